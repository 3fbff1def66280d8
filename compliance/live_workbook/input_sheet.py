"""The sheet of inputs. Each has a named cell, which the user may change."""

from compliance.engine.evaluation import Evaluation
from compliance.formats.xlsx import Book, Cell
from compliance.formats.xlsx_validation import restrict
from compliance.formula.spreadsheet import NO_VALUE
from compliance.formula.values import ABSENT, Unknown
from compliance.live_workbook.cells import defined_name
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.vocabulary import FILING_DATES

_VALUE_COLUMN = 1


class InputSheet:
    """Holds the rule's inputs, the filing's dates, the readings, and the steps that the filing may give."""

    def __init__(self, book: Book, evaluation: Evaluation) -> None:
        self._sheet = book.sheet(
            "Inputs", widths=(58, 18, 30, 18), header=("Input", "Value", "Name in formulas", "From")
        )
        rule = evaluation.rule
        for name in (*rule.inputs, *FILING_DATES):
            if name in rule.deciding_inputs:
                self._add_fixed(name, rule.quantities[name], evaluation.value(name))
            else:
                self.add(name, rule.quantities[name], evaluation.value(name), _origin_of(name, evaluation))
        for name, reading in rule.readings.items():
            choice = Quantity(label=reading.label, type="choice", choices=list(reading.choices))
            self.add(name, choice, evaluation.value(name), "reading")
        self.steps_with_input = [name for name in rule.steps if _needs_input_cell(name, evaluation)]
        for name in self.steps_with_input:
            figure = evaluation.facts.supplied.get(name)
            if figure:
                self.add(step_input_name(name), rule.steps[name], figure.value, "given")
            else:
                self.add(step_input_name(name), rule.steps[name], NO_VALUE, "not given")

    def add(self, name: str, quantity: Quantity, value: object, origin: str) -> None:
        """Adds a named input. `origin` tells the reader where its value came from."""
        row = self._add_named(name, quantity.label, Cell(value, quantity.type, "input"), origin)
        # Formulas guard only against the inputs that are n/a now. MIN and SUM would silently skip any other.
        may_lack = isinstance(value, ABSENT) or value == NO_VALUE
        restrict(self._sheet, (row, _VALUE_COLUMN), (row, _VALUE_COLUMN), quantity, may_lack=may_lack)

    def _add_fixed(self, name: str, quantity: Quantity, value: object) -> None:
        """Adds an input that chose the workbook's formulas, so that a change to its cell could not be followed."""
        self._add_named(name, quantity.label, Cell(value, quantity.type), "fixed by the filing")

    def _add_named(self, name: str, label: str, cell: Cell, origin: str) -> int:
        row = self._sheet.add(label, cell, defined_name(name), origin)
        self._sheet.name_cell(defined_name(name), row, _VALUE_COLUMN)
        return row

    def blank_count(self) -> str:
        """Returns the formula that counts the inputs that have been emptied."""
        last_row = self._sheet.next_row - 1
        return f"COUNTBLANK({self._sheet.span((1, _VALUE_COLUMN), (last_row, _VALUE_COLUMN))})"


def step_input_name(step_name: str) -> str:
    """Returns the name of the cell in which a step's value may be given instead of computed."""
    return f"given.{step_name}"


def _origin_of(name: str, evaluation: Evaluation) -> str:
    if evaluation.is_given(name):
        return "given"
    if isinstance(evaluation.value(name), Unknown):
        return "not given"
    return "default"


def _needs_input_cell(step_name: str, evaluation: Evaluation) -> bool:
    """Tells whether a step was given, or could be given and has no value otherwise."""
    if not evaluation.rule.steps[step_name].may_be_given:
        return False
    return evaluation.is_given(step_name) or isinstance(evaluation.value(step_name), Unknown)
