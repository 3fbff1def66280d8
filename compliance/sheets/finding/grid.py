"""A sheet, or a strip of its columns, with merged cells spread over what they cover."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from compliance.figures.period_labels import parse_label
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.sheet import Merge, RawSheet, Repeated, Stored, require_room

ROWS_SEARCHED = 100
"""How many rows are looked through for a table's titles."""
_RULED_LINE = "-–—=_ "


@dataclass(frozen=True, eq=False)
class Grid:
    """The cells among which tables are looked for. Its rows have the sheet's indexes, and its columns start at 0."""

    sheet: RawSheet
    rows: list[list[str]]
    """A label that is merged down stands in each of its rows. One that is merged across stands once."""
    left: int = 0
    """The sheet's column at which the strip starts."""

    @cached_property
    def filled_rows(self) -> list[int]:
        """The indexes of the rows that hold more than a ruled line."""
        # The last cell settles nearly every row of a long table, and is much cheaper to look at.
        return [index for index, row in enumerate(self.rows) if row and (row[-1].isalnum() or _has_content(row))]

    @cached_property
    def top_rows(self) -> list[int]:
        """The first of the filled rows, among which a table's titles must stand."""
        return self.filled_rows[:ROWS_SEARCHED]

    @cached_property
    def _merges_by_corner(self) -> dict[tuple[int, int], Merge]:
        return {(merge.top, merge.left - self.left): merge for merge in self.sheet.merges}

    def last_column_under(self, row: int, column: int) -> int | None:
        """Returns the column at which a cell that is merged across ends, or None for any other cell."""
        merge = self._merges_by_corner.get((row, column))
        if merge is None or merge.right <= merge.left:
            return None
        return merge.right - self.left

    def is_merged_across(self, row: int, column: int) -> bool:
        """Whether a cell starts a merged range of several columns."""
        return self.last_column_under(row, column) is not None

    def words(self, row: int) -> dict[int, str]:
        """Returns a row's filled cells by column, without those that only repeat a merged cell above."""
        cells = self.sheet.rows[row][self.left : self.left + len(self.rows[row])]
        return {column: " ".join(cell.split()) for column, cell in enumerate(cells) if cell}

    def cell(self, row: int, column: int) -> str:
        """Returns a cell, which is empty beyond the end of its row."""
        if column >= len(self.rows[row]):
            return ""
        return self.rows[row][column]

    def strip(self, start: int, stop: int | None) -> "Grid":
        """Returns the grid of some of the columns."""
        return replace(self, rows=[row[start:stop] for row in self.rows], left=self.left + start)


def grid_of(sheet: RawSheet) -> Grid:
    """Returns a sheet's grid, in which a cell that is merged down is repeated in each of its rows that is in use."""
    rows = list(sheet.rows)
    cells_covered = 0
    for merge in sheet.merges:
        if merge.top >= len(rows) or merge.left >= len(rows[merge.top]):
            continue
        cell = rows[merge.top][merge.left]
        if not cell:
            continue
        rows_below = range(merge.top + 1, min(merge.bottom + 1, len(rows)))
        cells_covered += len(rows_below) * (merge.left + 1)
        require_room(0, cells_covered, sheet.name)
        for index in rows_below:
            if any(sheet.rows[index]):
                rows[index] = list(padded(rows[index], merge.left + 1))
                rows[index][merge.left] = _as_repeated(cell)
    return Grid(sheet, rows)


def padded(row: list[str], width: int) -> list[str]:
    """Returns a row with empty cells added up to a width. One that is wide enough is returned itself, not a copy."""
    if len(row) >= width:
        return row
    return row + [""] * (width - len(row))


def filled_cells(cells: Iterable[str]) -> list[str]:
    """Returns the cells that are not empty."""
    return [cell for cell in cells if cell]


def first_filled_column(cells: Iterable[str]) -> int:
    """Returns the position of the first cell that is not empty, or 0 if all are."""
    for column, cell in enumerate(cells):
        if cell:
            return column
    return 0


def text_of(row: Sequence[str]) -> str:
    """Returns a row as one line of text, with commas between its cells."""
    return " ".join(", ".join(filled_cells(row)).split())


def is_datum(cell: str) -> bool:
    """Whether a cell holds a figure or a period, as opposed to words."""
    if not cell:
        return False
    return looks_like_figure(cell) or parse_label(cell) is not None


def _as_repeated(cell: str) -> str:
    if not isinstance(cell, Stored):
        return cell
    repeated = Repeated(cell)
    repeated.number_format = cell.number_format
    return repeated


def _has_content(row: list[str]) -> bool:
    return bool("".join(row).strip(_RULED_LINE))
