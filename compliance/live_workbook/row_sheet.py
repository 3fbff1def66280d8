"""A sheet of experience, or of a schedule, which live formulas read."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial

from xlsxwriter.utility import xl_rowcol_to_cell

from compliance.figures.kinds import Kind
from compliance.figures.periods import Period
from compliance.formats.xlsx import Cell, Sheet
from compliance.formats.xlsx_validation import restrict
from compliance.formula.spreadsheet import NO_VALUE
from compliance.formula.values import Row, Rows, are_calendar_years
from compliance.live_workbook.cells import cell_value
from compliance.rulebook.quantities import Column

# The keys of a period's columns. Each has a space, so that no column of a rule can share it.
FIRST_DAY = "first day"
LAST_DAY = "last day"
LAG = "months of lag"

_HEADER_HEIGHT = 48
_COLUMN_WIDTH = 17


class RowSheet:
    """Holds the rows as they were filed. Computed and working columns are added on the right.

    Attributes:
        positions: The position of each filed column, by its name.
        has_periods: Whether some row is not a calendar year, so that each has a first and a last day.
    """

    def __init__(self, sheet: Sheet, rows: Rows, columns: Mapping[str, Column]) -> None:
        self.rows = rows
        self.positions: dict[str, int] = {}
        self.has_periods = not are_calendar_years(rows)
        self._sheet = sheet
        self._width = 0
        self._row_numbers = {row: number for number, row in enumerate(rows, start=1)}
        sheet.keep_top_row()
        sheet.native.set_row(0, _HEADER_HEIGHT)
        for name, column in columns.items():
            if name == "year" and self.has_periods:
                self._add_period_columns()
            else:
                self._add_filed_column(name, column)
        if "member_months" in columns:
            self._derive_life_years()
        self._filed_width = self._width

    def add_column(self, title: str, cell_of: Callable[[Row], Cell]) -> int:
        """Adds a column on the right, and returns its position."""
        cells = [cell_of(row) for row in self.rows]  # First, since a formula may add columns of its own.
        position = self._width
        self._width += 1
        self._sheet.add_columns(1, _COLUMN_WIDTH)
        self._sheet.put(0, position, Cell(title, "text", "header"))
        for row_number, cell in enumerate(cells, start=1):
            self._sheet.put(row_number, position, cell)
        return position

    def cell(self, position: int, row: Row) -> str:
        """Returns the address of a row's cell, for a formula on this sheet."""
        return str(xl_rowcol_to_cell(self._row_numbers[row], position, col_abs=True))

    def filed_cell(self, name: str, row: Row) -> str:
        """Returns the address of a row's cell in the filed column of this name."""
        return self.cell(self.positions[name], row)

    def cells_above(self, position: int, row: Row) -> str:
        """Returns the address of a column's cells above a row."""
        return self._sheet.span((1, position), (self._row_numbers[row] - 1, position))

    def column(self, position: int) -> str:
        """Returns the address of a column's cells, without its title."""
        return self._sheet.span((1, position), (len(self.rows), position))

    def blank_count(self) -> str:
        """Returns the formula that counts the filed cells that have been emptied."""
        return f"COUNTBLANK({self._sheet.span((1, 0), (len(self.rows), self._filed_width - 1))})"

    def _add_filed_column(self, name: str, column: Column) -> None:
        position = self.add_column(column.label, partial(_filed_cell, name, column))
        self.positions[name] = position
        has_gaps = any(_filed_cell(name, column, row).value == NO_VALUE for row in self.rows)
        restrict(self._sheet, (1, position), (len(self.rows), position), column, may_lack=has_gaps)

    def _add_period_columns(self) -> None:
        self._add_period_column(FIRST_DAY, "From", "date", lambda period: period.first_day)
        self._add_period_column(LAST_DAY, "To", "date", lambda period: period.last_day)
        if any(row.period and row.period.lag for row in self.rows):
            self._add_period_column(LAG, "Half of the policy term, in months", "number", lambda period: period.lag)
        self.positions["year"] = self.add_column("Year in which it ends", self._ending_year_cell)

    def _add_period_column(self, key: str, title: str, kind: Kind, value_of: Callable[[Period], object]) -> None:
        def input_cell(row: Row) -> Cell:
            if row.period is None:
                return Cell(NO_VALUE, kind, "input")
            return Cell(value_of(row.period), kind, "input")

        self.positions[key] = self.add_column(title, input_cell)

    def _ending_year_cell(self, row: Row) -> Cell:
        if row.period is None:
            return Cell(0, "year")
        return Cell(row.year, "year", formula=f"YEAR({self.filed_cell(LAST_DAY, row)})")

    def _derive_life_years(self) -> None:
        """Makes the life years follow the member months, in the rows that give those."""
        for row in self.rows:
            if "member_months" in row.cells:
                formula = f"{self.filed_cell('member_months', row)}/12"
                life_years = Cell(row.cells["life_years"], "number", formula=formula)
                self._sheet.put(self._row_numbers[row], self.positions["life_years"], life_years)


def _filed_cell(name: str, column: Column, row: Row) -> Cell:
    value: object
    if name in row.cells:
        value = row.cells[name]
    elif name == "year":
        value = Fraction(0)  # Formulas over years need a number. The format of a year shows zero as a dash.
    else:
        value = column.default_value
    return Cell(cell_value(value), column.type, "input")
