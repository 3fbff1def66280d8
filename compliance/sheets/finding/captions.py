"""The lines around a table that hold none of its figures: titles, footnotes, units and the columns' numbers."""

import re
from collections.abc import Iterable, Sequence

from compliance.errors import ComplianceError, first_few, quoted
from compliance.figures.period_labels import parse_label
from compliance.sheets.finding.grid import Grid, filled_cells, text_of
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.sheet import Broken
from compliance.sheets.table import A_FOOTNOTE, A_TITLE, TextTable
from compliance.sheets.titles import parse_title

_MOST_QUOTED = 8
_COLUMN_NUMBER = re.compile(r"(?:[(\[](?:\d\d?|[A-Za-z])[)\]]|-\d\d?)(?:\s*[-=+*/x×÷].*)?|=.*")
_FOOTNOTE_START = re.compile(r"[*†‡#¹²³⁴]|[(\[]?\w[)\]]|(?:notes?|sources?)\b", re.IGNORECASE)
_PROSE = re.compile(r"[^\W\d]{2}\S* +\S*[^\W\d]{2}")


def is_unit(cell: str) -> bool:
    """Whether a cell gives a unit and nothing else, as ($000s) and % do."""
    if not cell or cell.isdigit() or re.search("[-–—]", cell):
        return False
    title = parse_title(cell)
    return title.has_unit and not title.key and "total" not in title.words


def is_numbering(cells: Iterable[str]) -> bool:
    """Whether a line numbers the columns, as (1), (2), (3) = (2) / (1) does. Excel stores an entered (1) as -1."""
    numbers = filled_cells(cells)
    if len(numbers) < 2 or not all(map(_COLUMN_NUMBER.fullmatch, numbers)):
        return False
    first, second = numbers[:2]
    return first[1:2] in "1aA" and second[1:2] in "2bB"


def is_numbering_or_units(cells: Iterable[str]) -> bool:
    """Whether a line only numbers the columns, or only gives their units. An empty line passes too."""
    words = filled_cells(cells)
    return is_numbering(words) or all(map(is_unit, words))


def without_dashes(words: dict[int, str]) -> dict[int, str]:
    """Returns a line of units without its dashes, which say that a column has none. Any other line is unchanged."""
    undashed = {column: word for column, word in words.items() if word.strip("-–—")}
    if undashed and all(map(is_unit, undashed.values())):
        return undashed
    return words


def starts_as_footnote(row: Sequence[str]) -> bool:
    """Whether a filled row starts with a footnote's mark, or with a word such as "Note"."""
    first_cell = filled_cells(row)[0]
    return bool(_FOOTNOTE_START.match(first_cell)) and not isinstance(first_cell, Broken)


def split_footnotes(grid: Grid, rows: list[int], width: int) -> tuple[list[int], list[int]]:
    """Divides the rows under a table's titles into its body and the footnotes at its end."""
    end = len(rows)
    while end > 0 and _is_footnote(grid, rows[end - 1], width):
        end -= 1
    return rows[:end], rows[end:]


def add_captions(table: TextTable, grid: Grid, title_rows: list[int], footnote_rows: list[int]) -> None:
    """Notes the lines above and below a table on it. Figures above it are refused, since they would be lost."""
    for row in title_rows:
        if _holds_stray_figures(grid.rows[row]):
            raise ComplianceError.at(
                f"{table.name}, row {row + 1}",
                "there are figures above the column names, which would be lost. Move them below, or remove the row.",
            )
    table.titles = [text_of(grid.rows[row]) for row in title_rows]
    table.footnotes = [text_of(grid.rows[row]) for row in footnote_rows]
    _note_left_out(table, grid, title_rows, role=A_TITLE, side="above")
    _note_left_out(table, grid, footnote_rows, role=A_FOOTNOTE, side="below")


def _is_footnote(grid: Grid, row: int, width: int) -> bool:
    """Whether a table's last line is a footnote. One with figures is not, so that a typo in its year is an error."""
    cells = filled_cells(grid.rows[row])
    if parse_label(cells[0]):
        return False
    is_marked = starts_as_footnote(cells)
    figure_count = sum(map(looks_like_figure, cells))
    if is_marked and looks_like_figure(cells[0]):
        figure_count -= 1  # a mark such as (1)
    is_prose = len(cells) == 1 or any(_PROSE.search(cell) for cell in cells[:2])
    if figure_count == 0:
        return is_prose or len(cells) != width

    # In a text file, a comma cuts a sentence into cells, one of which may be a number.
    is_split_sentence = bool(grid.sheet.delimiter) and len(grid.rows[row]) != width and bool(_PROSE.search(cells[0]))
    return figure_count == 1 and is_prose and (is_marked or is_split_sentence)


def _holds_stray_figures(row: list[str]) -> bool:
    """Whether a line above the titles holds several figures, and is no caption."""
    cells = filled_cells(row)
    if sum(map(looks_like_figure, cells)) < 2 or is_numbering_or_units(cells):
        return False
    return not _PROSE.search(cells[0]) and not cells[0].endswith(":")


def _note_left_out(table: TextTable, grid: Grid, rows: list[int], *, role: str, side: str) -> None:
    if not rows:
        return
    table.surroundings.update(dict.fromkeys(rows, role))
    descriptions = [f"row {grid.sheet.row_number(row)} ({quoted(text_of(grid.rows[row]))})" for row in rows]
    table.understood.append(f"Left out, {side} the table: {first_few(descriptions, _MOST_QUOTED)}.")
