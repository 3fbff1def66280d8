"""Evaluates a checked formula exactly, with unknown as a third truth value."""

import operator
from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import Any, Protocol

from compliance.figures.periods import month_of
from compliance.formula import lookups
from compliance.formula.arithmetic import power
from compliance.formula.functions import FROM_MIDPOINT, FUNCTIONS, is_over_rows
from compliance.formula.tree import (
    Arithmetic,
    Call,
    Comparison,
    Conditional,
    Constant,
    Logic,
    Name,
    Negative,
    Node,
    Not,
)
from compliance.formula.values import ABSENT, Need, Row, Undefined, Unknown, Value, absence_among


class Scope(Protocol):
    """What a formula's names stand for."""

    @property
    def bracket_shift(self) -> int:
        """Zero, except to ask what a neighbouring bracket would have given."""

    def value(self, name: str, row: Row | None = None) -> Value: ...

    def is_given(self, name: str, row: Row | None = None) -> bool: ...

    def accumulates(self, term: Node) -> bool:
        """Whether a formula of columns adds up over time, as claims do and a count in force does not."""

    def rounding(self, name: str) -> Fraction: ...

    def compared(self, left: Fraction, right: Fraction) -> None:
        """Told of each pair whose order decided something."""


_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": power,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def evaluate(node: Node, scope: Scope, row: Row | None = None) -> Value:
    """Raises Undefined where the arithmetic has no answer."""
    if type(node) is Name:
        return scope.value(node.name, row)
    if type(node) is Constant:
        return node.value
    return _EVALUATORS[type(node)](node, scope, row)


def _negative(node: Negative, scope: Scope, row: Row | None) -> Value:
    value = evaluate(node.operand, scope, row)
    return -value if isinstance(value, Fraction) else value


def _not(node: Not, scope: Scope, row: Row | None) -> Value:
    value = evaluate(node.operand, scope, row)
    return not value if isinstance(value, bool) else value


def _arithmetic(node: Arithmetic, scope: Scope, row: Row | None) -> Value:
    left, right = evaluate(node.left, scope, row), evaluate(node.right, scope, row)
    if node.operator == "/" and right == 0:
        raise Undefined("it divides by zero", node.right)
    if not (type(left) is Fraction is type(right)) and (absent := absence_among((left, right))):
        # A figure that gets no weight is not needed: full credibility asks for no complement.
        weightless = node.operator == "*" and 0 in (left, right)
        return Fraction(0) if weightless and isinstance(absent, Unknown) and not absent.faults else absent
    result: Fraction = _OPERATORS[node.operator](left, right)
    return result


def _comparison(node: Comparison, scope: Scope, row: Row | None) -> Value:
    left, right = evaluate(node.left, scope, row), evaluate(node.right, scope, row)
    if type(left) is Fraction and type(right) is Fraction:
        scope.compared(left, right)
    elif absent := absence_among((left, right)):
        return absent
    return bool(_OPERATORS[node.operator](left, right))


def _logic(node: Logic, scope: Scope, row: Row | None) -> Value:
    decisive = node.operator == "or"
    values = []
    for operand in node.operands:
        values.append(evaluate(operand, scope, row))
        if values[-1] is decisive:
            return decisive
    return absence_among(values) or not decisive


def _conditional(node: Conditional, scope: Scope, row: Row | None) -> Value:
    condition = evaluate(node.condition, scope, row)
    if isinstance(condition, ABSENT):
        return condition
    return evaluate(node.then if condition else node.otherwise, scope, row)


def _call(node: Call, scope: Scope, row: Row | None) -> Value:
    function = FUNCTIONS[node.function]
    if function.parameters == ("name",) and isinstance(subject := node.arguments[0], Name):
        return scope.is_given(subject.name, row) if node.function == "given" else scope.rounding(subject.name)
    if node.function == FROM_MIDPOINT and row:
        return _months_from_midpoint(row, evaluate(node.arguments[0], scope, row))
    arguments: list[Any]
    if is_over_rows(function):
        rows = evaluate(node.arguments[1], scope, row)
        if not isinstance(rows, tuple):
            return rows
        rows = function.rows_read(rows)
        values = [evaluate(node.arguments[0], scope, each) for each in rows]
        arguments = [rows, values]
        if node.function == "yearly_mean":
            arguments.append(scope.accumulates(node.arguments[0]))
    else:
        arguments = values = [evaluate(argument, scope, row) for argument in node.arguments]
    if absent := absence_among(values):
        return absent
    if function.apply is None:
        return lookups.bracket(*arguments, shift=scope.bracket_shift, compared=scope.compared)
    try:
        return function.apply(*arguments)
    except Undefined as error:
        error.culprit = error.culprit or node
        raise


def _months_from_midpoint(row: Row, day: Value) -> Value:
    """To the first of the day's month."""
    if row.period and isinstance(day, date):
        return month_of(day) - row.period.midpoint
    undated = [] if row.period else [Unknown((Need("experience", "year", (row.label,)),))]
    return absence_among([day, *undated]) or day


_EVALUATORS: dict[type, Callable[[Any, Scope, Row | None], Value]] = {
    Negative: _negative,
    Not: _not,
    Arithmetic: _arithmetic,
    Comparison: _comparison,
    Logic: _logic,
    Conditional: _conditional,
    Call: _call,
}
