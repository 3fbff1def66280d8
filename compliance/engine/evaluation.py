"""One pass of a rule over a filing's facts. Each name is computed once, when it is first needed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Self, TypeAlias

from compliance.engine.searches import search_fewest, search_least
from compliance.engine.showing import Rivals, kind_of, rivals_beside, show_value
from compliance.engine.usage import usage_of
from compliance.figures.kinds import Kind
from compliance.figures.reading import Figure
from compliance.figures.showing import show
from compliance.formula.arithmetic import bounded
from compliance.formula.evaluator import evaluate
from compliance.formula.rewriting import settled
from compliance.formula.tree import Constant, Formula, Node
from compliance.formula.values import (
    NOT_APPLICABLE,
    Need,
    NotStated,
    Row,
    Rows,
    Undefined,
    Unknown,
    Value,
    absence_among,
)
from compliance.intake.facts import Facts
from compliance.rulebook.quantities import Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.tables import RuleTable
from compliance.rulebook.tailoring import tailored
from compliance.rulebook.vocabulary import FILING_DATES, ROW_SETS

_NO_INPUT = Constant(True, "true")  # as the culprit of a fault, it blames the rule

Assumptions: TypeAlias = Mapping[str, Value | Formula]
"""Values or formulas that take the place of a step's, an input's or a reading's own."""


@dataclass(eq=False)
class Evaluation:
    """Computes a rule's figures on demand, and remembers them.

    It changes as it is asked, so it is never handed to a report: see `assessment.calculation` for its frozen form.
    """

    rule: Rule
    """A whole rule is tailored to the facts. To have one tailored anew to other facts, pass its `whole`."""
    facts: Facts
    assumed: Assumptions = field(default_factory=dict)
    bracket_shift: int = 0
    """Zero, except to ask what a neighbouring bracket of each table would have given."""

    values: dict[str, Value] = field(default_factory=dict, init=False)
    """Every name that was needed so far."""
    cells: dict[Row, dict[str, Value]] = field(default_factory=dict, init=False)
    """Every cell that was read or computed."""
    faults: dict[str, Undefined] = field(default_factory=dict, init=False)
    """Arithmetic without an answer, by the step, column or check in which it arose."""
    trials: dict[str, int] = field(default_factory=dict, init=False)
    """For a step that seeks the fewest that meet a condition, the last number that it tried."""
    comparisons: dict[tuple[int, int], Rivals] = field(default_factory=dict, init=False)
    _under_readings: dict[frozenset[tuple[str, str]], Self] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        if self.rule.tailored_from is None and self.rule.deciding_names:
            self.rule = tailored(self.rule, usage_of(self.rule, self.facts))

    def assuming(self, assumed: Assumptions) -> Self:
        """Returns a what-if, in which some names have other values or formulas."""
        return self._what_if({**self.assumed, **assumed}, changed_names=assumed)

    def under_readings(self, choices: Mapping[str, str]) -> Self:
        """Returns the what-if for other readings. Every figure and check that fails asks for the same ones."""
        key = frozenset(choices.items())
        if key not in self._under_readings:
            self._under_readings[key] = self.assuming(choices)
        return self._under_readings[key]

    def shifting_brackets(self, shift: int) -> Self:
        """Returns a what-if, in which each table is read `shift` brackets further on."""
        what_if = self._what_if(self.assumed, changed_names=self.rule.tables)
        what_if.bracket_shift = shift
        return what_if

    def value(self, name: str, row: Row | None = None) -> Value:
        """Returns the value of a name, or of a column in one row."""
        if row is not None and name in self.rule.columns:
            return self._cell(name, row)
        value = self.values.get(name)
        if value is None:
            value = self._compute(name)
            self.values[name] = value
        return value

    def compute_every_step(self) -> None:
        for name in self.rule.step_order:
            self.value(name)

    def run(self, formula: Formula | Node, owner: str, row: Row | None = None) -> Value:
        """Returns a formula's value. Arithmetic without an answer is unknown, and is recorded against `owner`."""
        if isinstance(formula, Formula):
            formula = formula.root
        try:
            value = evaluate(formula, self, row)
            if type(value) is Fraction:
                return bounded(value)
            return value
        except Undefined as error:
            return self._record_fault(owner, error)

    def value_of_part(self, node: Node, row: Row | None = None) -> Value:
        """Returns the value of a part of a formula. Arithmetic without an answer is unknown, and is not recorded."""
        try:
            return evaluate(node, self, row)
        except Undefined:
            return Unknown()

    def holds(self, condition: Formula | None, owner: str) -> Value:
        """Returns whether a condition holds, which may be unknown. Where there is no condition, it holds."""
        if condition is None:
            return True
        return self.run(condition, owner)

    def is_given(self, name: str, row: Row | None = None) -> bool:
        """Tells whether the filing itself states a name, a cell or a set of rows."""
        if row is not None and name in self.rule.columns:
            return name in row.cells
        if name in self.rule.columns:
            return any(name in any_row.cells for any_row in self.facts.every_row)
        if name in self.rule.row_sets:
            return isinstance(self.value(name), tuple)
        return name in self.facts.supplied

    def accumulates(self, term: Node) -> bool:
        return self.rule.accumulates(term)

    def rows_of_period(self, row: Row) -> Rows:
        return tuple(other for other in self.facts.every_row if (other.group, other.period) == (row.group, row.period))

    def as_applied(self, formula: Formula) -> Node:
        """Returns a column's formula, without the branch for an optional column that every row, or none, gives."""
        is_given_by_column = {}
        for name in self.rule.optional_columns:
            presence = {name in row.cells for row in self.facts.rows}
            if len(presence) < 2:
                is_given_by_column[name] = True in presence
        return settled(formula.root, is_given_by_column)

    def rounding(self, name: str) -> Fraction:
        """Returns how far a supplied figure may lie from the number that it was rounded from."""
        if name in self.facts.supplied:
            return self.facts.supplied[name].rounding
        return Fraction(0)

    def compared(self, left: Fraction, right: Fraction) -> None:
        """Remembers that the order of two numbers decided something, so that they are never shown alike."""
        # A whole number is always shown exactly.
        if left.denominator != 1:
            self._add_rival(left, right)
        if right.denominator != 1:
            self._add_rival(right, left)

    def kind_of(self, name: str) -> Kind:
        return kind_of(name, self.rule)

    def shown(self, name: str, row: Row | None = None) -> str:
        """Returns the value of a name as text."""
        return self.show(self.value(name, row), self.kind_of(name))

    def show(self, value: Value, kind: Kind, *rivals: Fraction) -> str:
        """Returns a value as text, apart from `rivals` and from every number that it was compared with."""
        return show_value(value, kind, self.comparisons, rivals)

    def shown_beside(self, name: str, figure: Figure) -> str:
        """Returns the value of a name as text, to stand beside the filer's figure for it."""
        value = self.value(name)
        kind = self.kind_of(name)
        return self.show(value, kind, *rivals_beside(figure, value, kind))

    def _add_rival(self, number: Fraction, rival: Fraction) -> None:
        key = number.as_integer_ratio()
        rivals = self.comparisons.get(key, ())
        if rival not in rivals:
            self.comparisons[key] = (*rivals, rival)

    def _what_if(self, assumed: Assumptions, changed_names: Iterable[str]) -> Self:
        """Starts another evaluation from the known values that the change cannot reach."""
        stale_names: set[str] = set()
        for name in changed_names:
            stale_names |= self.rule.affected_by[name]

        what_if = type(self)(self.rule, self.facts, assumed, self.bracket_shift)
        what_if.values = self._values_still_true(stale_names)
        if not self.faults and stale_names.isdisjoint(self.rule.columns):
            what_if.cells = {row: cells.copy() for row, cells in self.cells.items()}
        what_if.comparisons = self.comparisons.copy()
        return what_if

    def _values_still_true(self, stale_names: set[str]) -> dict[str, Value]:
        """Returns the values that a what-if can keep. It must meet a fault itself, in order to record it."""
        kept = self.values.copy()
        for name in stale_names.intersection(kept):
            del kept[name]
        if self.faults:
            return {name: value for name, value in kept.items() if type(value) is not Unknown}
        return kept

    def _compute(self, name: str) -> Value:
        rule = self.rule
        if name in self.assumed:
            return self._assumed_value(name)
        if name in rule.steps:
            return self._step(name, rule.steps[name])
        if name in self.facts.supplied:
            return self.facts.supplied[name].value
        if name in rule.inputs:
            return self._default_input(name)
        if name in rule.readings:
            return self.facts.readings.get(name, rule.readings[name].default)
        if name in rule.tables:
            return self._table(name, rule.tables[name])
        if name in FILING_DATES:
            return _lacking("filing", name)
        if name in rule.schedules:
            return self.facts.schedules.get(name) or _lacking("schedules", name)
        if name not in ROW_SETS and name in rule.whole.quantities:
            return NOT_APPLICABLE
        scope = ROW_SETS[name]
        rows = tuple(row for row in self.facts.rows if row.group == scope)
        return rows or _lacking("rows", scope)

    def _assumed_value(self, name: str) -> Value:
        assumed = self.assumed[name]
        if not isinstance(assumed, Formula):
            return assumed
        # A what-if formula may start from the true value, as in "credibility ** 2".
        other_assumptions = dict(self.assumed)
        del other_assumptions[name]
        return self._what_if(other_assumptions, changed_names=[name]).run(assumed, name)

    def _default_input(self, name: str) -> Value:
        default = self.rule.inputs[name].default_value
        if default is None:
            return _lacking("inputs", name)
        return default

    def _step(self, name: str, step: Step) -> Value:
        if step.when:
            applies = self.run(step.when, name)
            if applies is False:
                return NOT_APPLICABLE
            if applies is not True:
                return applies
        if name in self.facts.supplied:
            return self.facts.supplied[name].value

        try:
            value = self._value_of_formula(name, step)
        except Undefined as error:
            if step.may_be_given and isinstance(error, NotStated):
                return Unknown((Need("inputs", name, because=str(error)),))
            return self._record_fault(name, error)

        if step.may_be_given and isinstance(value, Unknown):
            return _offering_instead(name, value)
        return value

    def _value_of_formula(self, name: str, step: Step) -> Value:
        """Evaluates a step's formula, and then the search for which that gives the upper end. Raises Undefined."""
        value = evaluate(step.formula.root, self)
        if type(value) is not Fraction:
            return value

        value = bounded(value)
        if step.fewest_where:
            value = search_fewest(self, name, step.fewest_where, most=value)
        if step.least_where and isinstance(value, Fraction):
            value = search_least(self, name, step.least_where, high=value)

        if step.type == "credibility" and isinstance(value, Fraction) and not 0 <= value.numerator <= value.denominator:
            raise Undefined(f"it comes to {show(value, step.type)}, which is no credibility", _NO_INPUT)
        return value

    def _table(self, name: str, table: RuleTable) -> Value:
        """Builds a rule's table from the rows whose conditions hold."""
        outcomes = [self.run(condition, name) for condition in table.conditions]
        absence = absence_among(outcomes)
        if absence:
            return absence
        return table.lookup_table(name, tuple(outcome is True for outcome in outcomes))

    def _cell(self, name: str, row: Row) -> Value:
        known_cells = self.cells.setdefault(row, {})
        value = known_cells.get(name)
        if value is None:
            value = self._compute_cell(name, row)
            known_cells[name] = value
        return value

    def _compute_cell(self, name: str, row: Row) -> Value:
        column = self.rule.columns[name]
        if column.is_supplied and name in row.cells:
            return row.cells[name]
        if column.formula:
            return self.run(column.formula, name, row)
        if column.default_value is not None:
            return column.default_value
        section = "column" if row.number else "experience"
        return Unknown((Need(section, name, (row.label,)),))

    def _record_fault(self, owner: str, error: Undefined) -> Unknown:
        # The traceback would keep every frame of the evaluator alive for as long as the result is kept.
        self.faults.setdefault(owner, error.with_traceback(None))
        return Unknown(faults=(owner,))


def _lacking(section: str, name: str) -> Unknown:
    return Unknown((Need(section, name),))


def _offering_instead(step_name: str, unknown: Unknown) -> Unknown:
    """Adds to each need that the step itself may be supplied in its place."""
    needs = tuple(need._replace(or_else=(*need.or_else, step_name)) for need in unknown.needs)
    return Unknown(needs, unknown.faults)
