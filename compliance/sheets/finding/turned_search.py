"""Finds whether a grid's periods run across the top, and which rows each such table takes up."""

import re
from typing import NamedTuple

from compliance.figures.period_labels import parse_label, part_alone
from compliance.sheets.finding.captions import is_unit, starts_as_footnote
from compliance.sheets.finding.grid import Grid, filled_cells, is_datum
from compliance.sheets.finding.header_search import count_titles_in_row
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.table import TableExpectations

_LINE_NUMBER = re.compile(r"\(?\d{1,3}(?:\.\d\d?)?[a-d]?[.)]?")
_FOUR_DIGITS = re.compile(r"\d{4}", re.ASCII)
_MOST_ROWS = 2000
_ROWS_CHECKED_FOR_PERIODS = 3


class LabelledGrid(NamedTuple):
    """A grid whose rows each have a label on the left, and then a cell for each period."""

    grid: Grid
    labels_end: int
    """The first column of figures."""
    expected: TableExpectations

    def label_cells(self, row: int) -> list[str]:
        """Returns the cells before a row's figures."""
        return self.grid.rows[row][: self.labels_end]

    def label(self, row: int) -> str:
        """Returns the words before a row's figures, without the line's number."""
        text = " ".join(cell for cell in self.label_cells(row) if not _LINE_NUMBER.fullmatch(cell))
        return " ".join(text.split())

    def values(self, row: int) -> list[str]:
        """Returns the cells after a row's label."""
        return self.grid.rows[row][self.labels_end :]

    def has_figures(self, row: int) -> bool:
        """Whether any cell after a row's label looks like a number."""
        return any(map(looks_like_figure, self.values(row)))

    def is_measure(self, row: int) -> bool:
        """Whether a row's label is the title of a measure."""
        return self.expected.is_measure(self.label(row))


class TableRows(NamedTuple):
    """Where one table stands."""

    lines: list[int]
    """All its filled rows, with its titles and its footnotes."""
    header_top: int
    """The first of the lines over its periods that belong to them, or the row of periods itself."""
    period_row: int


def is_period(cell: str) -> bool:
    """Whether a cell names a period, with its year or without."""
    if not cell:
        return False
    return parse_label(cell) is not None or part_alone(cell) is not None


def find_labelled_grid(grid: Grid, expected: TableExpectations) -> LabelledGrid | None:
    """Finds where the labels end and the periods begin. Returns None unless a row of periods stands over measures."""
    if expected.is_period_title is None or len(grid.filled_rows) > _MOST_ROWS:
        return None
    for row in grid.top_rows:
        period_columns = [column for column, cell in enumerate(grid.rows[row]) if is_period(cell)]
        if not period_columns or period_columns[0] == 0:
            continue
        labelled = LabelledGrid(grid, period_columns[0], expected)
        if _holds_periods(labelled, row) and _heads_a_table(labelled, row, len(period_columns)):
            return labelled
    return None


def divide_into_tables(labelled: LabelledGrid) -> list[TableRows]:
    """Divides the filled rows among the tables, each of which has a row of periods."""
    period_rows = _find_period_rows(labelled)
    header_tops = [_find_header_top(labelled, period_rows[0])]
    starts = [0]
    for position in range(1, len(period_rows)):
        earliest = period_rows[position - 1] + 1
        header_top = max(_find_header_top(labelled, period_rows[position]), earliest)
        header_tops.append(header_top)
        starts.append(max(_find_first_title(labelled, header_top), earliest))
    stops = [*starts[1:], len(labelled.grid.rows)]

    tables = []
    for start, stop, header_top, period_row in zip(starts, stops, header_tops, period_rows, strict=True):
        lines = [row for row in labelled.grid.filled_rows if start <= row < stop]
        tables.append(TableRows(lines, header_top, period_row))
    return tables


def _heads_a_table(labelled: LabelledGrid, period_row: int, period_count: int) -> bool:
    """Whether the measures run down the side of a row of periods, rather than along some row of titles."""
    grid = labelled.grid
    rows_below = [row for row in grid.top_rows if row > period_row]
    for row in rows_below[:_ROWS_CHECKED_FOR_PERIODS]:
        if any(map(parse_label, labelled.label_cells(row))):
            return False  # periods run down the side as well

    measure_rows = [row for row in rows_below if labelled.is_measure(row)]
    if period_count == 1 and not any(looks_like_figure(grid.cell(row, labelled.labels_end)) for row in measure_rows):
        return False
    titles_across = _most_titles_in_a_row(labelled, period_row)
    if titles_across > 1:
        return len(measure_rows) >= titles_across
    if measure_rows:
        return True
    # A table of one measure may name it once, over the periods or beside them.
    return any(labelled.is_measure(row) for row in grid.top_rows if row <= period_row)


def _most_titles_in_a_row(labelled: LabelledGrid, period_row: int) -> int:
    """Returns the most known titles that stand side by side, in the row of periods or in a row without data."""
    grid = labelled.grid
    rows = [row for row in grid.top_rows if row == period_row or not any(map(is_datum, grid.rows[row]))]
    return max(count_titles_in_row(grid, row, labelled.expected) for row in rows)


def _holds_periods(labelled: LabelledGrid, row: int) -> bool:
    """Whether a row's values are periods. Its label is weighed too, since counts near 2,000 look like years."""
    cells = filled_cells(labelled.values(row))
    periods = [cell for cell in cells if is_period(cell)]
    if not periods or len(periods) < len(cells) / 2:
        return False
    label = labelled.label(row)
    if not label or labelled.expected.is_period(label):
        return True
    bare_years = {int(cell) for cell in periods if _FOUR_DIGITS.fullmatch(cell)}
    if _are_consecutive(bare_years):
        return True
    if labelled.expected.is_title(label):
        return False
    if len(cells) == 1:
        return not label.endswith(":") and row == _first_row_with_data(labelled)
    return len(periods) > 1 and not bare_years


def _are_consecutive(years: set[int]) -> bool:
    return len(years) > 1 and max(years) - min(years) == len(years) - 1


def _first_row_with_data(labelled: LabelledGrid) -> int | None:
    for row in labelled.grid.filled_rows:
        if any(map(is_datum, labelled.values(row))):
            return row
    return None


def _find_period_rows(labelled: LabelledGrid) -> list[int]:
    """Finds one row for each table. Of rows of periods that follow each other, as years over quarters, the last."""
    period_rows: list[int] = []
    has_figures_since = False
    for row in labelled.grid.filled_rows:
        if not _holds_periods(labelled, row) or _holds_counts(labelled, row, period_rows):
            if labelled.has_figures(row):
                has_figures_since = True
        elif period_rows and not has_figures_since:
            period_rows[-1] = row
        else:
            period_rows.append(row)
            has_figures_since = False
    return period_rows


def _holds_counts(labelled: LabelledGrid, row: int, period_rows: list[int]) -> bool:
    """Whether a row that looks like years is a measure's figures, since they are not the first table's periods."""
    if not period_rows:
        return False
    return labelled.is_measure(row) and labelled.values(row) != labelled.values(period_rows[0])


def _find_header_top(labelled: LabelledGrid, period_row: int) -> int:
    top = period_row
    while top > 0 and _belongs_to_periods(labelled, top - 1):
        top -= 1
    return top


def _belongs_to_periods(labelled: LabelledGrid, row: int) -> bool:
    """Whether a line over the periods says more of them, as bands do, or the years over quarters."""
    cells = filled_cells(labelled.values(row))
    if not cells or all(map(is_unit, cells)):
        return False
    label = labelled.label(row)
    if label:
        return labelled.expected.is_title(label)
    if any(looks_like_figure(cell) and not is_period(cell) for cell in cells):
        return False
    return len(cells) > 1 or is_period(cells[0])


def _find_first_title(labelled: LabelledGrid, header_top: int) -> int:
    """Returns the row at which a later table starts: after the figures and the footnotes of the one above."""
    first_row = header_top
    rows_above = [row for row in labelled.grid.filled_rows if row < header_top]
    for row in reversed(rows_above):
        if labelled.has_figures(row) or starts_as_footnote(labelled.grid.rows[row]):
            break
        first_row = row
    return first_row
