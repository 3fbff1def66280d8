"""The sheets of a live workbook that its formulas read: inputs, rows, tables and working figures."""

from collections.abc import Mapping

from compliance.engine.evaluation import Evaluation
from compliance.formats.xlsx import Book, Cell, Sheet, new_sheet
from compliance.formula.spreadsheet import TableRanges
from compliance.formula.tree import Formula
from compliance.live_workbook.formula_analysis import EXPERIENCE, FormulaAnalysis
from compliance.live_workbook.input_sheet import InputSheet
from compliance.live_workbook.period_columns import PeriodColumns
from compliance.live_workbook.row_sheet import RowSheet
from compliance.live_workbook.table_sheet import RowCondition, write_table
from compliance.live_workbook.view import View
from compliance.rulebook.quantities import Column, Quantity

_WORKING_VALUE_COLUMN = 1


class LiveBook:
    """Adds a filing's inputs and rows to a workbook. All else is added when a formula first needs it.

    Attributes:
        main: Writes the formulas of the main calculation, in which nothing is assumed.
        row_sheets: The sheet of the experience and of each schedule, by name, if it has rows.
    """

    def __init__(self, book: Book, evaluation: Evaluation) -> None:
        self._book = book
        self._evaluation = evaluation
        self.analysis = FormulaAnalysis(evaluation)
        self.inputs = InputSheet(book, evaluation)
        self.row_sheets = _add_row_sheets(book, evaluation)
        self.periods = {sheet: PeriodColumns(sheet) for sheet in self.row_sheets.values()}
        self.main = View(live=self, evaluation=evaluation)
        self._tables: dict[str, TableRanges] = {}
        self._default_addresses: dict[str, str] = {}
        self._names_with_rounding: set[str] = set()
        self._workings: Sheet | None = None

    def add_working(self, label: str, cell: Cell) -> str:
        """Adds a cell to the sheet of working figures, and returns its address."""
        if self._workings is None:
            self._workings = self._book.sheet("Workings", widths=(70, 20), header=("Working figure", "Value"))
        row = self._workings.add(label, cell)
        return self._workings.address(row, _WORKING_VALUE_COLUMN)

    def default_of(self, name: str) -> str:
        """Returns the address of a cell that holds an input's default."""
        if name not in self._default_addresses:
            quantity = self._evaluation.rule.inputs[name]
            default = Cell(quantity.default_value, quantity.type)
            self._default_addresses[name] = self.add_working(f"Default of {name}", default)
        return self._default_addresses[name]

    def rounding_of(self, name: str) -> str:
        """Returns the name of an input cell that holds half a unit of a figure's last digit."""
        cell_name = f"rounding.{name}"
        if name not in self._names_with_rounding:
            self._names_with_rounding.add(name)
            quantity = self._evaluation.rule.quantities[name]
            half_unit = Quantity(label=f"{quantity.label}: half a unit of its last digit", type=quantity.type)
            self.inputs.add(cell_name, half_unit, self._evaluation.rounding(name), "as typed")
        return cell_name

    def table(self, name: str) -> TableRanges:
        """Returns the addresses of one of the rule's tables."""
        if name not in self._tables:
            table = self._evaluation.rule.tables[name]
            self._tables[name] = write_table(new_sheet(self._book, name), table, self._row_condition)
        return self._tables[name]

    def blank_count(self) -> str:
        """Returns the formula that counts the emptied cells among the inputs and the filed rows."""
        counts = [self.inputs.blank_count()]
        counts += [sheet.blank_count() for sheet in self.row_sheets.values()]
        return "+".join(counts)

    def _row_condition(self, condition: Formula) -> RowCondition:
        return RowCondition(
            formula=f"IFERROR({self.main.formula(condition.root)},FALSE)",
            holds=self.main.value_of(condition.root) is True,
        )


def _add_row_sheets(book: Book, evaluation: Evaluation) -> dict[str, RowSheet]:
    facts = evaluation.facts
    sheets = {}
    if facts.rows:
        sheets[EXPERIENCE] = RowSheet(new_sheet(book, EXPERIENCE), facts.rows, _experience_columns(evaluation))
    for name, rows in facts.schedules.items():
        if rows:
            sheets[name] = RowSheet(new_sheet(book, name), rows, evaluation.rule.columns_of(name))
    return sheets


def _experience_columns(evaluation: Evaluation) -> Mapping[str, Column]:
    """Returns the columns that the rule needs, and any other that the filing fills in."""
    rule = evaluation.rule
    names = {"year", "scope", *rule.names_used} - set(rule.optional_columns)
    for row in evaluation.facts.rows:
        names.update(row.cells)
    return {name: column for name, column in rule.supplied_columns.items() if name in names}
