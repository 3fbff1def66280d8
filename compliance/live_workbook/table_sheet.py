"""A sheet for one of the rule's tables, which look-ups read."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from compliance.formats.xlsx import Cell, Sheet
from compliance.formula.spreadsheet import TableRanges
from compliance.formula.tree import Formula
from compliance.live_workbook.cells import cell_value
from compliance.rulebook.tables import RuleTable

_COLUMN_WIDTH = 18
_COLUMNS_UNDER_THE_TITLE = 6
_COLUMNS_BEFORE_SPARE_VALUES = 2


class RowCondition(NamedTuple):
    """The condition under which a row of a table stands."""

    formula: str
    holds: bool


class _StandIn(NamedTuple):
    """The row that is repeated in place of one whose condition fails."""

    row_number: int
    values: Sequence[object]


def write_table(sheet: Sheet, table: RuleTable, condition_of: Callable[[Formula], RowCondition]) -> TableRanges:
    """Writes the table, and returns the addresses of its parts.

    A row whose condition fails repeats the row above, which leaves every look-up as if it were not there.
    """
    column_count = max(len(table.columns) + 1, _COLUMNS_UNDER_THE_TITLE)
    sheet.add_columns(column_count, _COLUMN_WIDTH)
    sheet.add(Cell(table.label, style="title"))
    sheet.add_across(Cell(f"{table.about} {table.cite}".strip()), column_count)
    header_row = sheet.add(*(Cell(title, "text", "header") for title in table.columns))
    stand_in = _first_stand_in(table, first_row=header_row + 1)
    for row in table.rows:
        if row.when:
            stand_in = _add_conditional_row(sheet, row.cells, condition_of(row.when), stand_in)
        else:
            row_number = sheet.add(*(Cell(cell_value(value), "number") for value in row.cells))
            stand_in = _StandIn(row_number, row.cells)
    return _ranges(sheet, table, header_row)


def _first_stand_in(table: RuleTable, first_row: int) -> _StandIn:
    """Finds the stand-in for the top row, which has no row above it: the first row that has no condition."""
    for row_number, row in enumerate(table.rows, start=first_row):
        if not row.when:
            return _StandIn(row_number, row.cells)
    return _StandIn(first_row, table.rows[0].cells)


def _add_conditional_row(
    sheet: Sheet, values: Sequence[object], condition: RowCondition, stand_in: _StandIn
) -> _StandIn:
    """Adds a row that chooses between its own values, kept on the right, and the stand-in's.

    Returns the stand-in for the row below.
    """
    if condition.holds:
        shown_values = values
        remark = "This row stands only under a reading"
    else:
        shown_values = stand_in.values
        remark = "Under another reading this row is"
    cells = []
    for column, value in enumerate(values):
        spare_column = len(values) + _COLUMNS_BEFORE_SPARE_VALUES + column
        sheet.put(sheet.next_row, spare_column, Cell(cell_value(value), "number", "quiet"))
        spare_cell = xl_rowcol_to_cell(sheet.next_row, spare_column)
        stand_in_cell = xl_rowcol_to_cell(stand_in.row_number, column)
        formula = f"IF({condition.formula},{spare_cell},{stand_in_cell})"
        cells.append(Cell(cell_value(shown_values[column]), "number", formula=formula))
    row_number = sheet.add(*cells, Cell(remark, style="line"))
    return _StandIn(row_number, shown_values)


def _ranges(sheet: Sheet, table: RuleTable, header_row: int) -> TableRanges:
    first_row = header_row + 1
    last_row = sheet.next_row - 1
    last_column = len(table.columns) - 1
    return TableRanges(
        header=sheet.span((header_row, 0), (header_row, last_column)),
        body=sheet.span((first_row, 0), (last_row, last_column)),
        columns={
            title: sheet.span((first_row, column), (last_row, column)) for column, title in enumerate(table.columns)
        },
    )
