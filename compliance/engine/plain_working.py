"""Prints a formula for a reader who knows the trade, and not the rule file."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.engine.evaluation import Evaluation
from compliance.engine.like_units import in_like_units, with_percentages
from compliance.engine.working import WorkingPrinter
from compliance.errors import listed
from compliance.figures.kinds import Kind
from compliance.formula.printer import Notation, Printed, Printer
from compliance.formula.tree import (
    Arithmetic,
    Call,
    Comparison,
    Conditional,
    Constant,
    Logic,
    Name,
    Node,
    names_in,
    walk,
)
from compliance.formula.values import Row

_LIMIT_WORDS = {"min": "no more than", "max": "no less than"}
_CHOICE_WORDS = {"min": "lower", "max": "higher"}


class PlainWorking(NamedTuple):
    """The case of a formula that arose. A part is empty where it would tell nothing."""

    formula: str = ""
    figures: str = ""
    reasons: tuple[str, ...] = ()
    """The comparisons of numbers that chose this case. The inputs' own choices go without saying."""


def plain_working(node: Node, evaluation: Evaluation, notation: Notation) -> PlainWorking:
    """Returns a formula with its names, then with its numbers, and the reasons for the case that arose."""
    with_both = _NamedFiguresPrinter(evaluation, notation)
    with_both.print(node)
    reasons = tuple(dict.fromkeys(with_both.reasons_for_choices))
    with_names = _PlainPrinter(evaluation, notation, shows_numbers=False)
    branch = with_names.branch_of(node)
    if isinstance(branch, Constant):
        return PlainWorking(reasons=reasons)
    formula = with_names.print(branch).text
    if isinstance(branch, Name):
        return PlainWorking(formula, reasons=reasons)
    return PlainWorking(formula, _PlainPrinter(evaluation, notation).print_whole_step(branch), reasons)


def formula_with_limits_in_words(node: Node, kind: Kind, evaluation: Evaluation, notation: Notation) -> str:
    """Returns the case of a formula that arose, with words in place of the `min` and `max` around it."""
    printer = _PlainPrinter(evaluation, notation, shows_numbers=False)
    node = printer.branch_of(node)
    limits: list[str] = []
    while isinstance(node, Call) and node.function in _LIMIT_WORDS:
        constants = [part for part in node.arguments if isinstance(part, Constant)]
        others = [part for part in node.arguments if not isinstance(part, Constant)]
        if len(constants) != 1 or len(others) != 1:
            break
        limits.insert(0, f"{_LIMIT_WORDS[node.function]} {evaluation.show(constants[0].value, kind)}")
        node = printer.branch_of(others[0])

    words = printer.print(node).text
    if isinstance(node, Call) and node.function in _CHOICE_WORDS:
        words = f"the {_CHOICE_WORDS[node.function]} of {listed(printer.print(part).text for part in node.arguments)}"
    if isinstance(node, Call) and node.function == "sqrt":
        words = f"the square root of ({printer.print(node.arguments[0]).text})"
    if limits:
        return f"{words}, but {listed(limits)}"
    return words


def plain_reasons(condition: Node, evaluation: Evaluation, notation: Notation) -> tuple[str, ...]:
    """Returns the comparisons of numbers that settle a condition, with each figure after its name."""
    return tuple(dict.fromkeys(_NamedFiguresPrinter(evaluation, notation).reasons(condition)))


def plain_formula(node: Node, evaluation: Evaluation, notation: Notation) -> str:
    """Returns a formula with all its cases, but for those that the filing's choices and the readings rule out."""
    return _WholeFormulaPrinter(evaluation, notation).print(node).text


class _WholeFormulaPrinter(Printer):
    def __init__(self, evaluation: Evaluation, notation: Notation) -> None:
        super().__init__(notation)
        self._evaluation = evaluation

    def print(self, node: Node) -> Printed:
        if isinstance(node, Conditional) and self._evaluation.rule.steps.keys().isdisjoint(names_in(node.condition)):
            is_met = self._evaluation.assuming({}).run(node.condition, "")
            if isinstance(is_met, bool):
                return self.print(node.then if is_met else node.otherwise)
        if isinstance(node, Logic) and self._by_readings(node) is None:
            open_operands = tuple(operand for operand in node.operands if self._by_readings(operand) is None)
            if len(open_operands) == 1:
                return self.print(open_operands[0])
            node = replace(node, operands=open_operands)
        return super().print(with_percentages(in_like_units(node, self._evaluation), self._evaluation))

    def _by_readings(self, condition: Node) -> bool | None:
        """Returns how the readings alone settle a condition, or None where the filing's figures have a say."""
        if isinstance(condition, Logic):
            outcomes = [self._by_readings(operand) for operand in condition.operands]
            deciding_outcome = condition.operator == "or"
            if deciding_outcome in outcomes:
                return deciding_outcome
        if set(names_in(condition)) <= self._evaluation.rule.readings.keys():
            return self._evaluation.assuming({}).run(condition, "") is True
        return None


class _PlainPrinter(WorkingPrinter):
    """Leaves out the conditions that only ask what the filing chose, and a factor that a choice made 1."""

    def branch_of(self, node: Node) -> Node:
        """Returns the part of a formula that gave its value."""
        if isinstance(node, Conditional):
            branch = self._chosen_branch(node)
            if branch is not None:
                return self.branch_of(branch)
        if isinstance(node, Arithmetic) and self._is_times_one(node):
            return self.branch_of(node.left)
        return node

    def _names_rows(self, name: str) -> bool:
        return self._evaluation.kind_of(name) == "rows" or name in self._evaluation.rule.row_sets

    def _is_times_one(self, node: Arithmetic) -> bool:
        if node.operator != "*":
            return False
        factor = self.branch_of(node.right)
        return isinstance(factor, Constant) and factor.value == 1

    def print(self, node: Node) -> Printed:
        if isinstance(node, Name) and self._names_rows(node.name):
            return Printed(self.notation.name(node.name))
        if isinstance(node, Arithmetic) and self._is_times_one(node):
            return self.print(node.left)
        if self.notation.in_like_units:
            node = with_percentages(node, self._evaluation)
        return super().print(node)

    def reasons(self, node: Node) -> list[str]:
        if isinstance(node, Name | Call):
            return []
        if isinstance(node, Comparison) and not isinstance(self._value(node.left), Fraction):
            return []
        return super().reasons(node)


class _NamedFiguresPrinter(_PlainPrinter):
    """Prints each figure after its name, and tells of an allowance for rounding in words."""

    def print(self, node: Node) -> Printed:
        if isinstance(node, Arithmetic) and node.operator in ("+", "-") and _is_for_rounding(node.right):
            return self.print(node.left)
        return super().print(in_like_units(node, self._evaluation))

    def reasons(self, node: Node) -> list[str]:
        statements = super().reasons(node)
        if isinstance(node, Comparison) and _is_for_rounding(node):
            return [f"{statement}, allowing for rounding" for statement in statements]
        return statements

    def _figure(self, node: Node, kind: Kind, row: Row | None = None) -> Printed:
        figure = super()._figure(node, kind, row)
        if not isinstance(self._value(node, row), Fraction):
            return figure
        return Printed(f"{Printer(self.notation).print(node).text} ({figure.text})")


def _is_for_rounding(node: Node) -> bool:
    return any(isinstance(part, Call) and part.function == "rounding" for part in walk(node))
