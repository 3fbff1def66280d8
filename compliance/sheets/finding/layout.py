"""Finds the tables on a sheet: stacked or side by side, with periods down the side or across the top."""

from collections import Counter
from itertools import pairwise

from compliance.errors import ComplianceError, Problems, first_few, quoted, with_advice
from compliance.sheets.finding.grid import Grid, filled_cells, grid_of, is_datum, text_of
from compliance.sheets.finding.long_form import spread_by_measure
from compliance.sheets.finding.period_cells import with_periods_in_full
from compliance.sheets.finding.turned import turned_tables
from compliance.sheets.finding.upright import upright_tables
from compliance.sheets.sheet import RawSheet
from compliance.sheets.table import A_HEADING, A_TITLE, TableExpectations, TextTable
from compliance.sheets.titles import key_of


def find_tables(sheet: RawSheet, expected: TableExpectations) -> list[TextTable]:
    """Finds the tables on a sheet, from left to right and from the top down. There is always one at least."""
    if expected.is_period_title:
        sheet = with_periods_in_full(sheet)
    grid = grid_of(sheet)
    if not grid.filled_rows:
        raise ComplianceError.at(sheet.name, "this is empty. Add a row of column names, then the figures.")

    tables: list[TextTable] = []
    for strip in _cut_into_strips(grid, expected):
        tables += turned_tables(strip, expected) or upright_tables(strip, expected)
    if expected.is_period_title:
        tables = [spread_by_measure(table, expected) for table in tables]
    for table in tables:
        table.jargon = expected.jargon
    tables[0].understood = [*sheet.understood, *tables[0].understood]
    _share_captions(tables, expected)
    return tables


def find_table(sheet: RawSheet, expected: TableExpectations) -> TextTable:
    """Finds a sheet's one table, for a caller that takes all rows alike.

    Tables with the same titles are joined. Headings are refused, since such a caller cannot follow them.
    """
    first, *later_tables = find_tables(sheet.whole(), expected)
    problems = Problems()
    for table in (first, *later_tables):
        for row, message in table.ragged.items():
            problems.add(table.place(row, None), message)
        for line, role in table.surroundings.items():
            if role == A_HEADING or (role == A_TITLE and table is not first):
                problems.add(
                    f"{sheet.name}, row {line + 1}",
                    f"{quoted(text_of(sheet.rows[line]))} stands alone among the rows. Give it a column of its own, "
                    "or, if the rows under it are of the same kind as those above, remove it.",
                )
        if table.header != first.header:
            problems.add(table.place(None, None), "another table starts here. Put it on a sheet of its own.")
    problems.raise_any()
    for table in later_tables:
        first.rows += table.rows
        first.row_lines += table.row_lines
    return first


def hidden_in(table: TextTable) -> list[str]:
    """Returns the warning that names a table's hidden columns and rows, for a caller that reads them like any other."""
    hidden = []
    for column, title in enumerate(table.header):
        if title and table.is_hidden_column(column):
            hidden.append(table.title_of(column))
    hidden += [table.short_place(row) for row in range(len(table.rows)) if table.is_hidden_row(row)]
    if not hidden:
        return []
    fact = f"Hidden or filtered out, and read like the rest: {first_few(hidden)}."
    return [with_advice(fact, "Delete any that do not belong.")]


def _cut_into_strips(grid: Grid, expected: TableExpectations) -> list[Grid]:
    """Returns a grid for each of the tables that stand side by side, or the whole grid if none do."""
    if expected.is_period_title is None:
        return [grid]
    cuts = _find_cuts(grid, expected)
    if not cuts:
        return [grid]
    starts = [0, *cuts]
    stops = [*cuts, None]
    strips = [grid.strip(start, stop) for start, stop in zip(starts, stops, strict=True)]
    return [strip for strip in strips if strip.filled_rows]


def _find_cuts(grid: Grid, expected: TableExpectations) -> list[int]:
    """Finds the columns at which another table starts, with periods and measures of its own."""
    top = [grid.rows[row] for row in grid.top_rows]
    width = max(map(len, top))
    used_columns = _columns_in_use(grid)
    starts = _period_columns(top, expected)
    if len(starts) < 2:
        starts = _label_columns(top, expected)
    cuts = []
    for previous_start, start in pairwise(starts):
        gaps = [column for column in range(previous_start + 1, min(start, width)) if column not in used_columns]
        if gaps:
            cuts.append(gaps[-1] + 1)
        elif any(_has_same_title_at(cells, previous_start, start) for cells in top):
            cuts.append(start)
    return cuts


def _columns_in_use(grid: Grid) -> set[int]:
    """Returns the columns that hold anything but a caption, which stands alone in its row."""
    columns: set[int] = set()
    for row in grid.top_rows:
        if len(filled_cells(grid.rows[row])) > 1:
            columns.update(grid.words(row))
    return columns


def _period_columns(rows: list[list[str]], expected: TableExpectations) -> list[int]:
    """Returns the columns in which a row of titles has a period that a measure follows. Of several, the first."""
    columns = set()
    for cells in rows:
        if any(map(is_datum, cells)):
            continue
        period_column = None
        for column, cell in enumerate(cells):
            if period_column is None:
                if expected.is_period(cell):
                    period_column = column
            elif expected.is_measure(cell):
                columns.add(period_column)
                period_column = None
    return sorted(columns)


def _label_columns(rows: list[list[str]], expected: TableExpectations) -> list[int]:
    """Returns the columns in which several measures each stand beside a figure, as they do where periods run across."""
    measure_counts: Counter[int] = Counter()
    for cells in rows:
        for column, (cell, next_cell) in enumerate(pairwise(cells)):
            if is_datum(next_cell) and not is_datum(cell) and expected.is_measure(cell):
                measure_counts[column] += 1
    return sorted(column for column, count in measure_counts.items() if count > 1)


def _has_same_title_at(cells: list[str], left: int, right: int) -> bool:
    if right >= len(cells):
        return False
    key = key_of(cells[left])
    return key != "" and key == key_of(cells[right])


def _share_captions(tables: list[TextTable], expected: TableExpectations) -> None:
    """Lets what stands over the first table or under the last speak for all, unless it names one of them."""
    captions = [*tables[0].titles, *tables[-1].footnotes]
    shared = [text for text in captions if not expected.is_place(text) and not expected.is_measure(text)]
    for table in tables:
        table.shared_captions = [text for text in shared if text not in table.captions]
