"""The lines around a table: its titles and footnotes, and the words in them that change what its figures mean."""

import re
from collections.abc import Sequence

from compliance.errors import ComplianceError, first_few, quoted
from compliance.sheets.headers import parse_title
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.periods import parse_period
from compliance.sheets.sheet import Broken, RawSheet, TextTable

NOT_A_YEARS_ACTUALS = re.compile(
    r"\b(?:ytd|itd|(?:year|inception)[- ]to[- ]date|cumulative|rolling|trailing|fiscal|pmpm|per member|projected"
    r"|forecast|budget|(?<![\d.,])(?:[1-9]|1[01]|three|six|nine) months(?! of run))\b",
    re.IGNORECASE,
)
_MOST_QUOTED = 8
_COLUMN_NUMBER = re.compile(r"[(\[](?:\d\d?|[A-Za-z])[)\]](?:\s*[-=+*/x×÷].*)?")
_FOOTNOTE_START = re.compile(r"[*†‡#]|[(\[]?\w[)\]]|(?:notes?|sources?)\b", re.IGNORECASE)
_PROSE = re.compile(r"[^\W\d]{2}\S* +\S*[^\W\d]{2}")


def is_unit(cell: str) -> bool:
    return bool(cell) and not cell.isdigit() and (title := parse_title(cell)).has_unit and not title.key


def belongs_to_header(row: list[str]) -> bool:
    cells = [cell for cell in row if cell]
    is_numbering = len(cells) > 1 and all(map(_COLUMN_NUMBER.fullmatch, cells)) and cells[0][1] in "1aA"
    return is_numbering or all(is_unit(cell) and not re.search("[-–—]", cell) for cell in cells)


def beside_a_unit(lines: list[list[str]], titles: list[str]) -> dict[int, str]:
    """A merged cell is stored in its first column alone, so the empty ones after a unit may stand under it."""
    found = {}
    for line in lines:
        unit = ""
        for at, title in enumerate(titles):
            if (cell := line[at] if at < len(line) else "") or not title:
                unit = cell if is_unit(cell) and parse_title(cell).scale else ""
            elif unit:
                found[at] = unit
    return found


def split_footnotes(sheet: RawSheet, rows: list[int], width: int, keep: int = -1) -> list[int]:
    """Takes them off the end of `rows`. A line with figures stays, so that a typo in its year is an error."""
    footnotes = []
    while rows and rows[-1] != keep:
        row = sheet.rows[rows[-1]]
        cells = [cell for cell in row if cell]
        marked = _FOOTNOTE_START.match(cells[0]) and not isinstance(cells[0], Broken)
        figures = sum(map(looks_like_figure, cells[1:] if marked else cells))
        is_split_sentence = bool(sheet.delimiter) and len(row) != width and bool(_PROSE.search(cells[0]))
        is_prose = any(_PROSE.search(cell) for cell in cells[:2]) or len(cells) == 1
        if parse_period(cells[0]) or figures > (1 if is_prose and (marked or is_split_sentence) else 0):
            break
        if not figures and not is_prose and len(cells) == width:
            break
        footnotes.append(rows.pop())
    return footnotes[::-1]


def with_captions(table: TextTable, sheet: RawSheet, above: list[int], footnotes: list[int]) -> TextTable:
    for index in above:
        if sum(map(looks_like_figure, filter(None, sheet.rows[index]))) > 1 and not _is_caption(sheet.rows[index]):
            raise ComplianceError(
                f"{sheet.name}, row {index + 1}: there are figures above the column names, which would be lost. "
                "Move them below, or remove the row."
            )
    table.delimiter, table.understood = sheet.delimiter, [*sheet.understood, *table.understood]
    for where, rows in (("above", above), ("below", footnotes)):
        texts = [text_of(sheet.rows[index]) for index in rows]
        table.captions += texts
        table.titles = table.titles if where == "below" else texts
        named = [f"row {index + 1} ({quoted(text)})" for index, text in zip(rows, texts, strict=True)]
        if named:
            table.understood.append(f"Left out, {where} the table: {first_few(named, _MOST_QUOTED)}.")
    return table


def _is_caption(row: list[str]) -> bool:
    cells = [cell for cell in row if cell]
    return belongs_to_header(row) or bool(_PROSE.search(cells[0]) or cells[0].endswith(":"))


def text_of(row: Sequence[str]) -> str:
    return " ".join(", ".join(filter(None, row)).split())
