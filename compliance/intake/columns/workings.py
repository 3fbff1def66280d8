"""Finds how an exhibit works out one column from others, as in "paid / completion factor + capitation"."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Term
from compliance.sheets.sums.amounts import ZERO, Amount, added
from compliance.sheets.sums.column_arithmetic import divided, multiplied

Working: TypeAlias = tuple[Term, ...]
"""The terms that add up to a column."""

_MOST_WORKINGS_TRIED = 1100
_ROWS_FOR_EACH_BREAK = 6
"""A working may break in one row, and in one more for each so many rows."""


class Break(NamedTuple):
    """A row in which a working does not give the stated figure."""

    row: int
    stated: float
    worked: float


class Fit(NamedTuple):
    """How well a working gives a column."""

    working: Working
    breaks: list[Break]
    is_shown: bool
    """Whether each of its terms and factors makes a difference in some row that agrees."""


def find_fits(
    result: int, columns: Sequence[int], factors: Mapping[int, bool], numbers: NumberColumns, signed: Sequence[int] = ()
) -> list[Fit]:
    """Returns the workings that give `result` in all rows, or in all but a few. The best comes first.

    `factors` tells for each factor whether it divides. Only the columns in `signed` may be taken off.
    """
    fits = []
    for working in _workings(result, columns, factors, signed):
        fit = _fit(result, working, numbers)
        if fit:
            fits.append(fit)
    return sorted(fits, key=lambda fit: (len(fit.breaks), not fit.is_shown, len(factors_in(fit.working))))


def factors_in(working: Working) -> list[int]:
    """Returns the factor of each term that has one."""
    return [term.factor for term in working if term.factor is not None]


def change_by(amendment: Term, position: int, numbers: NumberColumns) -> float:
    """Returns what an amendment adds in one row. A part that has a factor is in the amount once already."""
    worked = _work_out((amendment,), position, numbers)
    if worked is None:
        return 0
    if amendment.factor is None:
        return worked.value
    return worked.value - (numbers[amendment.column][position] or ZERO).value


def _workings(
    result: int, columns: Sequence[int], factors: Mapping[int, bool], signed: Sequence[int]
) -> Iterator[Working]:
    """Yields each way to add up the columns nearest to the result, as they stand or with a factor."""
    ways_by_column: list[list[Term | None]] = []
    count = 1
    for column in sorted(set(columns) - {result}, key=lambda column: abs(column - result)):
        ways = [None, Term(column)]
        if column in signed:
            ways.append(Term(column, sign=-1))
        else:
            ways += [Term(column, factor=factor, divides=divides) for factor, divides in factors.items()]
        count *= len(ways)
        if count > _MOST_WORKINGS_TRIED:
            break
        ways_by_column.append(ways)
    for terms in product(*ways_by_column):
        working = tuple(sorted(filter(None, terms), key=lambda term: term.column))
        if len(working) > 1 or factors_in(working):
            yield working


def _fit(result: int, working: Working, numbers: NumberColumns) -> Fit | None:
    """Returns None as soon as too many rows differ, which is nearly always at the second."""
    stated_amounts = numbers[result]
    most_breaks = 1 + len(stated_amounts) // _ROWS_FOR_EACH_BREAK
    breaks = []
    agreeing = []
    for position, stated in enumerate(stated_amounts):
        worked = _work_out(working, position, numbers)
        if stated is None or worked is None:
            continue
        if not stated.is_near(worked):
            breaks.append(Break(numbers.compared_rows[position], stated.value, worked.value))
        elif stated.value:
            agreeing.append(position)
        if len(breaks) > most_breaks:
            return None
    if not agreeing or len(agreeing) < len(breaks):
        return None
    is_shown = all(any(_matters(term, position, numbers) for position in agreeing) for term in working)
    return Fit(working, breaks, is_shown)


def _work_out(working: Working, position: int, numbers: NumberColumns) -> Amount | None:
    """Returns what a working comes to in one row. An empty term is nothing, and an empty factor leaves it unknown."""
    if not any(numbers[term.column][position] for term in working):
        return None
    amounts = []
    for term in working:
        amount: Amount | None = numbers[term.column][position] or ZERO
        if term.factor is not None and term.divides:
            amount = divided(amount, numbers[term.factor][position])
        elif term.factor is not None:
            amount = multiplied(amount, numbers[term.factor][position])
        if amount is None:
            return None
        amounts.append(Amount(term.sign * amount.value, amount.rounding))
    return added(amounts)


def _matters(term: Term, position: int, numbers: NumberColumns) -> bool:
    amount = numbers[term.column][position]
    if amount is None or amount.value == 0:
        return False
    if term.factor is None:
        return True
    factor = numbers[term.factor][position]
    return factor is not None and factor.value != 1
