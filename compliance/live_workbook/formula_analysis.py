"""What must be known of a formula before it can be put in a cell."""

from collections.abc import Iterable
from fractions import Fraction

from compliance.engine.evaluation import Evaluation
from compliance.errors import ComplianceError
from compliance.formula.checker import Checker
from compliance.formula.functions import FROM_MIDPOINT, FUNCTIONS_OF_THE_CURRENT_ROW
from compliance.formula.tree import Call, Constant, Name, Node, children, names_in
from compliance.formula.values import ABSENT, Rows
from compliance.rulebook.checking.consistency import symbols_of
from compliance.rulebook.quantities import Column, Step

EXPERIENCE = "experience"
"""The name of the filing's own rows, among the names of the rule's schedules."""

_FUNCTIONS_THAT_NEED_PERIODS = ("first_year", "last_year", "last_day", FROM_MIDPOINT)
_FUNCTIONS_THAT_VISIT_ROWS = ("total", "latest", "yearly_mean", "where")


class FormulaAnalysis:
    """Answers questions about a rule's formulas, as they apply to one filing."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._rule = evaluation.rule
        self._checker = Checker(symbols_of(evaluation.rule))
        self._row_checker = Checker(self._checker.symbols, per_row=True)
        self._may_lack_by_name: dict[str, bool] = {}

    def type_of(self, node: Node) -> str:
        """Returns the type of the node's value, such as "number" or "rows"."""
        if self._reads_a_row(node):
            return self._row_checker.infer(node).type
        return self._checker.infer(node).type

    def is_whole(self, node: Node) -> bool:
        """Tells whether the node is a whole constant, a count or a year, which a spreadsheet compares exactly."""
        if isinstance(node, Constant):
            return isinstance(node.value, Fraction) and node.value.denominator == 1
        return isinstance(node, Name) and self._evaluation.kind_of(node.name) in ("count", "year")

    def may_lack(self, node: Node) -> bool:
        """Tells whether some inputs would leave the node without a value.

        A figure that was given is taken to stay given, so that most formulas need no guard.
        """
        match node:
            case Name(name):
                if name not in self._may_lack_by_name:
                    self._may_lack_by_name[name] = self._name_may_lack(name)
                return self._may_lack_by_name[name]
            case Call("given" | "rounding"):
                return False
            case Call("lookup" | "not_stated"):
                return True
            case Call(function) if function in _FUNCTIONS_THAT_NEED_PERIODS and self._has_row_without_period():
                return True
        return any(map(self.may_lack, children(node)))

    def depends_on(self, node: Node, names: Iterable[str]) -> bool:
        """Tells whether a change to one of the names could change the node's value."""
        for name in names:
            affected_names = self._rule.affected_by[name]
            if any(used_name in affected_names for used_name in names_in(node)):
                return True
        return False

    def source_of(self, rows: Node) -> str:
        """Returns the name of the schedule from which a set of rows is drawn, or else EXPERIENCE."""
        match rows:
            case Name(name) if name in self._rule.steps:
                return self.source_of(self._rule.steps[name].formula.root)
            case Name(name) if name in self._rule.schedules:
                return name
            case Name():
                return EXPERIENCE
        sources = {self.source_of(child) for child in children(rows) if self.type_of(child) == "rows"}
        if len(sources) > 1:
            raise ComplianceError("a workbook cannot choose between rows of two sheets. Choose between their totals.")
        return sources.pop()

    def table_name(self, node: Node) -> str:
        """Returns the name of the table that a look-up reads."""
        if not isinstance(node, Name):
            raise ComplianceError("a workbook cannot choose between two tables. Choose between the two look-ups.")
        return node.name

    def _has_row_without_period(self) -> bool:
        return not all(row.period for row in self._evaluation.facts.rows)

    def _reads_a_row(self, node: Node) -> bool:
        """Tells whether the node has a value only within one row."""
        match node:
            case Name(name):
                return name in self._rule.columns
            case Call(function) if function in _FUNCTIONS_THAT_VISIT_ROWS:
                return False
            case Call(function) if function in FUNCTIONS_OF_THE_CURRENT_ROW:
                return True
        return any(map(self._reads_a_row, children(node)))

    def _name_may_lack(self, name: str) -> bool:
        if name in self._rule.columns:
            return self._column_may_lack(name, self._rule.columns[name])
        if name in self._rule.tables:
            return False
        if isinstance(self._evaluation.value(name), ABSENT):
            return True
        if name in self._rule.steps:
            return self._step_may_lack(name, self._rule.steps[name])
        return False

    def _step_may_lack(self, name: str, step: Step) -> bool:
        if step.when or step.fewest_where or step.least_where:
            return True
        if self._evaluation.is_given(name):
            return False
        return self.may_lack(step.formula.root)

    def _column_may_lack(self, name: str, column: Column) -> bool:
        rows = self._rows_with(column)
        if column.formula:
            is_beyond_a_table = any(isinstance(self._evaluation.value(name, row), ABSENT) for row in rows)
            return is_beyond_a_table or self.may_lack(self._evaluation.as_applied(column.formula))
        if column.default is not None:
            return False
        return not rows or any(name not in row.cells for row in rows)

    def _rows_with(self, column: Column) -> Rows:
        facts = self._evaluation.facts
        if column.schedule:
            return facts.schedules.get(column.schedule, ())
        return facts.rows
