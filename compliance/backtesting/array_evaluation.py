"""Evaluates a rule's formulas for every risk at once, in floats.

A number or a flag is an array by risk, or one value for all. NaN means "ask the exact engine", which also computes
every name that the experience cannot change. A set of rows is an array of flags by period and risk.
"""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from compliance.backtesting.book import Book
from compliance.engine.evaluation import Evaluation
from compliance.figures.periods import YEAR
from compliance.formula.tree import Arithmetic, Call, Comparison, Conditional, Constant, Logic, Name, Node, Not
from compliance.formula.values import ABSENT, LookupTable, Value
from compliance.rulebook.quantities import Step

OWN_ROWS = "state_rows"
# In floats, 0.1 + 0.7 falls short of 0.8. Numbers as near as this are equal, so a sum on a bracket's edge is in it.
_NEARNESS = 1e-13
_NO_WORD = ""
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class NoArrayForm(Exception):
    """The formula does something that only the exact engine can."""


@dataclass
class ArrayEvaluation:
    """A rule over each risk's first `period_count` periods."""

    exact: Evaluation
    """The same rule over any one risk."""
    book: Book
    period_count: int
    assumed: Mapping[str, Any] = field(default_factory=dict)
    _values: dict[str, Any] = field(default_factory=dict, init=False)

    def value(self, name: str) -> Any:
        """Returns the value of a name for each risk. Raises NoArrayForm."""
        if name not in self._values:
            with np.errstate(all="ignore"):
                self._values[name] = self._compute(name)
        return self._values[name]

    def _compute(self, name: str) -> Any:
        rule = self.exact.rule
        if name in self.assumed:
            return self.assumed[name]
        if name == OWN_ROWS:
            return self.book.is_observed[: self.period_count]
        if name in rule.columns:
            return self._column(name)
        if name in rule.steps and name in rule.affected_by[OWN_ROWS]:
            return self._step(name, rule.steps[name])
        if name in rule.tables and name in rule.affected_by[OWN_ROWS]:
            raise NoArrayForm
        return _as_float(self.exact.value(name))

    def _column(self, name: str) -> Any:
        column = self.exact.rule.columns[name]
        if column.is_supplied and name in self.book.columns:
            return self.book.columns[name][: self.period_count]
        if column.formula:
            return self._run(column.formula.root)
        if column.default_value is None:
            return np.nan
        return _as_float(column.default_value)

    def _step(self, name: str, step: Step) -> Any:
        applies = 1.0
        if step.when:
            applies = self._run(step.when.root)
        if not np.any(applies == 1):
            return np.nan
        if step.least_where:
            raise NoArrayForm
        if name in self.exact.facts.supplied:
            return _choose(applies, _as_float(self.exact.facts.supplied[name].value), np.nan)
        value = self._run(step.formula.root)
        if step.fewest_where:
            value = self._fewest(name, step.fewest_where.root, most=value)
        if step.type == "credibility":
            value = np.where((value >= 0) & (value <= 1), value, np.nan)
        return _choose(applies, value, np.nan)

    def _fewest(self, name: str, condition: Node, most: Any) -> Any:
        """Tries the numbers from the largest down, so that the fewest that meets the condition stays."""
        fewest = most
        for number in range(int(np.max(np.where(np.isfinite(most), most, 0))) - 1, 0, -1):
            trial = replace(self, assumed={**self.assumed, name: float(number)})
            fewest = np.where(number < most, _choose(trial._run(condition), float(number), fewest), fewest)
        return fewest

    def _run(self, node: Node) -> Any:
        match node:
            case Constant():
                return _as_float(node.value)
            case Name():
                return self.value(node.name)
            case Not():
                return 1 - self._run(node.operand)
            case Arithmetic():
                result = _ARITHMETIC[node.operator](self._run(node.left), self._run(node.right))
                return np.where(np.isinf(result), np.nan, result)
            case Comparison():
                return _compare(_COMPARISONS[node.operator], self._run(node.left), self._run(node.right))
            case Logic():
                return self._logic(node)
            case Conditional():
                return self._conditional(node)
            case Call():
                return self._call(node)
        return -self._run(node.operand)

    def _logic(self, node: Logic) -> Any:
        deciding = float(node.operator == "or")
        result: Any = 1 - deciding
        for operand in node.operands:
            flags = self._run(operand)
            undecided = np.where(np.isnan(flags), np.nan, result)
            result = np.where((flags == deciding) | (result == deciding), deciding, undecided)
            if np.all(result == deciding):
                return deciding
        return result

    def _conditional(self, node: Conditional) -> Any:
        condition = self._run(node.condition)
        if np.all(condition == 1):
            return self._run(node.then)
        if np.all(condition == 0):
            return self._run(node.otherwise)
        return _choose(condition, self._run(node.then), self._run(node.otherwise))

    def _call(self, node: Call) -> Any:
        first = node.arguments[0] if node.arguments else None
        if node.function == "given" and isinstance(first, Name):
            return self._is_given(first.name)
        arguments = [self._run(argument) for argument in node.arguments]
        if node.function in _PLAIN_FUNCTIONS:
            return _PLAIN_FUNCTIONS[node.function](*arguments)
        if node.function == "total":
            return _total(arguments[0], _as_rows(arguments[1]))
        if node.function == "latest":
            return _total(arguments[0], self._latest(_as_rows(arguments[1]), months=1, edge="last"))
        if node.function == "latest_years" and _are_counts(arguments[1], arguments[0]):
            return self._latest(_as_rows(arguments[0]), months=YEAR * arguments[1], edge="first")
        if node.function == "years_spanned":
            rows, years = _as_rows(arguments[0]), self._of_periods("year")
            return (rows * years).max(axis=0) - np.where(rows, years, np.inf).min(axis=0) + 1
        if node.function == "yearly_mean" and first:
            rows, months = _as_rows(arguments[1]), self._of_periods("months")
            scale = YEAR if self.exact.accumulates(first) else months
            return _total(arguments[0] * scale, rows) / _total(months, rows)
        raise NoArrayForm

    def _is_given(self, name: str) -> float:
        rule = self.exact.rule
        if name in rule.row_sets and name in rule.steps and name in rule.affected_by[OWN_ROWS]:
            _as_rows(self.value(name))
            return 1.0
        return float(self.exact.is_given(name))

    def _latest(self, rows: Any, months: Any, edge: str) -> Any:
        """Keeps the rows whose first or last month lies within so many months of each risk's last."""
        last_month = (rows * self._of_periods("last")).max(axis=0)
        return rows & (self._of_periods(edge) > last_month - months)

    def _of_periods(self, attribute: str) -> Any:
        return np.array([[getattr(period, attribute)] for period in self.book.periods[: self.period_count]], np.int32)


def _as_float(value: Value) -> Any:
    if isinstance(value, Fraction | bool):
        return float(value)
    if isinstance(value, ABSENT):
        return np.nan
    if isinstance(value, str | LookupTable):
        return value
    raise NoArrayForm


def _is_number(value: Any) -> bool:
    return bool(np.asarray(value).dtype.kind == "f")


def _as_rows(value: Any) -> Any:
    if _is_number(value):
        raise NoArrayForm
    return value


def _are_counts(years: Any, rows: Any) -> bool:
    """Tells whether each risk that has rows is to keep a whole number of years."""
    return bool(np.all(((years >= 1) & (years == np.floor(years))) | ~_as_rows(rows).any(axis=0)))


def _choose(condition: Any, then: Any, otherwise: Any) -> Any:
    if np.all(condition == 1):
        return then
    if _is_number(then) and _is_number(otherwise):
        return np.where(np.isnan(condition), np.nan, np.where(condition == 1, then, otherwise))
    if np.asarray(then).dtype.kind == np.asarray(otherwise).dtype.kind == "U":
        return np.where(np.isnan(condition), _NO_WORD, np.where(condition == 1, then, otherwise))
    if _is_number(then) or _is_number(otherwise) or np.isnan(condition).any():
        raise NoArrayForm
    return np.where(condition == 1, then, otherwise)


def _compare(relation: Callable[[Any, Any], Any], left: Any, right: Any) -> Any:
    if _is_number(left) != _is_number(right):
        return np.nan
    if not _is_number(left):
        return np.where((left == _NO_WORD) | (right == _NO_WORD), np.nan, relation(left, right))
    gap = left - right
    gap = np.where(abs(gap) <= _NEARNESS * abs(right), 0, gap)
    return np.where(np.isnan(gap), np.nan, relation(gap, 0))


def _total(values: Any, rows: Any) -> Any:
    return np.where(rows, values, 0.0).sum(axis=0)


def _table_column(table: Any, name: str) -> Any:
    if not isinstance(table, LookupTable) or name not in table.columns:
        raise NoArrayForm
    cells = [row[table.columns.index(name)] for row in table.rows]
    if not all(isinstance(cell, Fraction) for cell in cells):
        raise NoArrayForm
    return np.array(cells, float)


def _table_columns(table: Any, key_column: Any, result_column: Any) -> tuple[Any, Any]:
    if not isinstance(key_column, str) or not isinstance(result_column, str):
        raise NoArrayForm
    keys = _table_column(table, key_column)
    if (np.diff(keys) <= 0).any():
        raise NoArrayForm
    return keys, _table_column(table, result_column)


def _bracket(key: Any, *table_and_columns: Any) -> Any:
    edges, results = _table_columns(*table_and_columns)
    position = np.searchsorted(edges - _NEARNESS * abs(edges), key, side="right") - 1
    return np.where(np.isnan(key) | (position < 0), np.nan, results[position])


_PLAIN_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "bracket": _bracket,
    "interpolate": lambda key, *table_and_columns: np.interp(key, *_table_columns(*table_and_columns)),
    "not_stated": lambda: np.nan,
}
