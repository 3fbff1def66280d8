"""The actuary's text as HTML. No character is markup, so every sign that was typed is printed."""

import re
from itertools import groupby, pairwise

from markupsafe import Markup, escape

_BLANK_LINES = re.compile(r"\n[ \t]*\n\s*")
_STARTS_AN_ITEM = re.compile(r"\s*(?:[-*+•–]|\(?(?:\d{1,2}|[a-zA-Z]|[ivx]{1,4})[.)])\s")
_STARTS_WITH_A_SIGN = re.compile(r"\s*[>#=<|]")
_RULE_UNDER_A_HEADER = re.compile(r"\s*\|?(?:\s*:?-+:?\s*\|)+(?:\s*:?-+:?\s*)?")
_FIGURE = re.compile(r"[-+−–($\s]*\d[\d,.]*\s*[%)]*|[-–]?")
_STOPS_IN_A_SENTENCE = re.compile(r"(?:[^\W\d_]|,)$")
_LEAST_SHARE_OF_A_FULL_LINE = 0.75
_NARROWEST_EDITOR = 60
_WIDEST_EDITOR = 130


def narrative_html(text: str) -> Markup:
    """Returns the text as paragraphs and tables. A blank line starts a paragraph."""
    blocks: list[Markup] = []
    for block in _BLANK_LINES.split("\n".join(text.splitlines()).strip("\n")):
        lines = [line.rstrip(" ") for line in block.split("\n")]
        for separator, run in groupby(lines, key=_cell_separator):
            blocks += _blocks_of(list(run), separator)
    return Markup("\n").join(blocks)


def _cell_separator(line: str) -> str:
    if "\t" in line.strip():
        return "\t"
    if "|" in line:
        return "|"
    return ""


def _blocks_of(lines: list[str], separator: str) -> list[Markup]:
    """Makes a table of cells that were pasted from a spreadsheet, or drawn with bars under a ruled header."""
    if separator == "\t" and len(lines) > 1:
        return [_table([line.split("\t") for line in lines])]
    if separator == "|" and len(lines) > 1 and _RULE_UNDER_A_HEADER.fullmatch(lines[1]):
        drawn_lines = [lines[0], *lines[2:]]
        return [_table([line.strip().removeprefix("|").removesuffix("|").split("|") for line in drawn_lines])]
    return _paragraphs(_unwrapped(lines))


def _table(rows: list[list[str]]) -> Markup:
    width = max(map(len, rows))
    header, *body = ([cell.strip() for cell in row] + [""] * (width - len(row)) for row in rows)
    classes = []
    for column in range(width):
        holds_figures = column > 0 and all(_FIGURE.fullmatch(row[column]) for row in body)
        classes.append("figure" if holds_figures else "")

    def row_html(cells: list[str], tag: str) -> Markup:
        cell_template = Markup(f'<{tag} class="{{}}">{{}}</{tag}>')
        return Markup("<tr>{}</tr>").format(Markup().join(map(cell_template.format, classes, cells)))

    body_html = Markup().join(row_html(row, "td") for row in body)
    return Markup("<table><thead>{}</thead><tbody>{}</tbody></table>").format(row_html(header, "th"), body_html)


def _unwrapped(lines: list[str]) -> list[str]:
    """Joins the lines that an editor broke at its margin. They are known by a long line that stops in mid-sentence."""
    margin = max(map(len, lines))
    is_wrapped = any(len(line) >= _NARROWEST_EDITOR and _STOPS_IN_A_SENTENCE.search(line) for line in lines[:-1])
    if not is_wrapped or margin > _WIDEST_EDITOR:
        return lines
    joined = [lines[0]]
    for previous, line in pairwise(lines):
        starts_afresh = _STARTS_AN_ITEM.match(line) or _STARTS_WITH_A_SIGN.match(line)
        if len(previous) >= _LEAST_SHARE_OF_A_FULL_LINE * margin and not starts_afresh:
            joined[-1] += " " + line.lstrip()
        else:
            joined.append(line)
    return joined


def _paragraphs(lines: list[str]) -> list[Markup]:
    """Returns a paragraph for each item of a list, which keeps its own mark, and one for each run of other lines."""
    paragraphs = []
    for is_an_item, run in groupby(lines, key=lambda line: bool(_STARTS_AN_ITEM.match(line))):
        if is_an_item:
            paragraphs += [Markup('<p class="item">{}</p>').format(line) for line in run]
        else:
            paragraphs.append(Markup("<p>{}</p>").format(Markup("<br>").join(map(escape, run))))
    return paragraphs
