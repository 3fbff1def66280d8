"""Adds up the records of one period, and gathers months and quarters into years."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from compliance.errors import ComplianceError
from compliance.figures import exact
from compliance.figures.kinds import Scalar
from compliance.figures.periods import YEAR, Period, runs_of
from compliance.formula.values import Row, Rows
from compliance.intake.meaning import COMPLETION, DEVELOPMENT, SCOPE
from compliance.intake.meaning import YEAR as YEAR_FIELD
from compliance.intake.restating import factor_in, number_in
from compliance.rulebook.quantities import Column
from compliance.rulebook.vocabulary import SCOPES

PeriodSums = dict[tuple[str, Period | None], dict[str, Fraction]]
"""For a scope and a period, the sum of each column."""


class PeriodFigures(NamedTuple):
    """A record's figures, ready to be gathered."""

    scope: str
    period: Period | None
    cells: dict[str, Scalar]
    place: str
    """Where its row stands on the sheet."""


def sums_by_period(rows: Rows, names: Sequence[str]) -> PeriodSums:
    """Adds up the named columns by scope and period. A column that any of a period's rows lacks has no sum there."""
    groups: dict[tuple[str, Period | None], list[Row]] = {}
    for row in rows:
        groups.setdefault((row.group, row.period), []).append(row)
    return {key: _sums(names, group) for key, group in groups.items()}


class Gatherer:
    """Makes the rows that a rule sees: one for each scope, year, set of choices and set of factors."""

    def __init__(self, columns: Mapping[str, Column], *, into_calendar_years: bool) -> None:
        self._columns = columns
        self._into_calendar_years = into_calendar_years
        fields = [name for name in columns if name not in (YEAR_FIELD, SCOPE)]
        self._choice_fields = [name for name in fields if columns[name].choices]
        self._added_fields = [name for name in fields if columns[name].is_added]
        self._factor_fields = [name for name in fields if not columns[name].choices and not columns[name].is_added]
        self._has_rolled_up = False
        self.rows_as_entered: Rows = ()
        """Where any months or quarters were gathered into a longer period, all the rows before that was done."""

    def rows(self, pieces: Iterable[PeriodFigures]) -> Rows:
        """Returns the gathered rows in order of scope and period, so that the order of entry changes nothing."""
        gathered = []
        by_period = self._added_up_by_period(pieces)
        for group in self._grouped_by_year(by_period):
            gathered += self._rolled_up(group)
        if self._has_rolled_up:
            self.rows_as_entered = tuple(map(_as_row, sorted(by_period, key=_scope_and_period)))
        gathered.sort(key=_scope_and_period)
        return tuple(map(_as_row, gathered))

    def _choices_of(self, piece: PeriodFigures) -> tuple[Scalar | None, ...]:
        return tuple(piece.cells.get(name, self._columns[name].default) for name in self._choice_fields)

    def _added_up_by_period(self, pieces: Iterable[PeriodFigures]) -> list[PeriodFigures]:
        """Adds up the pieces of one period. Those with different factors stay apart. What one lacks, the sum lacks."""
        groups: dict[tuple[object, ...], list[PeriodFigures]] = {}
        for piece in pieces:
            factors = [piece.cells.get(name) for name in self._factor_fields]
            groups.setdefault((piece.scope, piece.period, self._choices_of(piece), *factors), []).append(piece)
        sums = []
        for group in groups.values():
            cells = {name: cell for name, cell in group[0].cells.items() if name not in self._added_fields}
            cells.update(_sums(self._added_fields, group))
            sums.append(group[0]._replace(cells=cells))
        return sums

    def _grouped_by_year(self, pieces: list[PeriodFigures]) -> list[list[PeriodFigures]]:
        """Groups the pieces that lie within the same twelve months. Any other piece is a group by itself."""
        year_ends = {scope: self._end_of_latest_year(scope, pieces) for scope in SCOPES}
        groups: dict[object, list[PeriodFigures]] = {}
        for index, piece in enumerate(pieces):
            year = _year_holding(piece.period, year_ends[piece.scope])
            if year is None:
                groups[index] = [piece]
            else:
                groups.setdefault((piece.scope, self._choices_of(piece), year), []).append(piece)
        return list(groups.values())

    def _end_of_latest_year(self, scope: str, pieces: list[PeriodFigures]) -> int:
        """Returns the month from which a scope's years are counted back: its last, or else that year's December."""
        last_month = max((piece.period.last for piece in pieces if piece.scope == scope and piece.period), default=0)
        if not self._into_calendar_years:
            return last_month
        months_to_december = YEAR - 1 - last_month % YEAR
        return last_month + months_to_december

    def _rolled_up(self, pieces: list[PeriodFigures]) -> list[PeriodFigures]:
        """Returns one piece for each unbroken run of months within a year."""
        periods = {piece.period for piece in pieces if piece.period}
        if len(periods) < 2:
            return pieces
        self._has_rolled_up = True
        rolled_up = []
        for run in runs_of(periods):
            parts = [piece for piece in pieces if piece.period and run.holds(piece.period)]
            rolled_up.append(self._piece_for_run(run, parts))
        return rolled_up

    def _piece_for_run(self, run: Period, parts: list[PeriodFigures]) -> PeriodFigures:
        first = parts[0]
        cells = {name: first.cells[name] for name in (SCOPE, *self._choice_fields) if name in first.cells}
        for name in self._added_fields:
            amount = self._amount_over_run(name, run, parts)
            if amount is not None:
                cells[name] = amount
        for name in self._factor_fields:
            if any(name in part.cells for part in parts):
                cells[name] = self._factor_over_run(name, run, parts)
        return first._replace(period=run, cells=cells)

    def _amount_over_run(self, name: str, run: Period, parts: list[PeriodFigures]) -> Fraction | None:
        """Returns the parts' sum, their mean by months, or the last of them, as the column declares."""
        over_a_year = self._columns[name].over_a_year
        if over_a_year == "last":
            parts = [part for part in parts if part.period and part.period.last == run.last]
        amounts = _numbers(name, parts)
        if amounts is None:
            return None
        if over_a_year == "mean":
            shares = [Fraction((part.period or run).months, run.months) for part in parts]
            return _sum_of_products(amounts, shares)
        return sum(amounts, Fraction(0))

    def _factor_over_run(self, name: str, run: Period, parts: list[PeriodFigures]) -> Scalar:
        """Returns the factor that, times the year's amount, gives the sum of the same for its parts."""
        values = [part.cells.get(name, self._columns[name].default_value) for part in parts]
        if len(set(values)) == 1 and values[0] is not None:
            return values[0]
        factors = [value for value in values if isinstance(value, Fraction)]
        weights = self._weights_of_factor(name, parts)
        if not sum(weights) or len(factors) < len(values):
            message = f"{name} varies within {parts[0].scope} {run.label}. Give one value for the year."
            raise ComplianceError.at(parts[-1].place, message)
        return _sum_of_products(factors, weights) / sum(weights)

    def _weights_of_factor(self, name: str, parts: list[PeriodFigures]) -> list[Fraction]:
        """Returns the amount that a factor applies to in each part. Empty where any of those is unknown."""
        applies_to = self._columns[name].per
        if not applies_to:
            return []
        amounts = []
        for part in parts:
            amount = number_in(part.cells, applies_to)
            if amount is None:
                return []
            amounts.append(amount)
        if name not in (DEVELOPMENT, COMPLETION):
            return amounts
        # Claims are divided by their completion factor, so both factors are weighted by the completed claims.
        return [amount / factor_in(part.cells, COMPLETION) for amount, part in zip(amounts, parts, strict=True)]


def _year_holding(period: Period | None, latest_year_end: int) -> tuple[int, int] | None:
    """Returns how many years back a part of a year lies, with its lag. None for a period that is no such part."""
    if period is None or period.months >= YEAR:
        return None
    years_back = (latest_year_end - period.last) // YEAR
    starts_in_an_earlier_year = (latest_year_end - period.first) // YEAR != years_back
    if starts_in_an_earlier_year:
        return None
    return years_back, period.lag


def _scope_and_period(piece: PeriodFigures) -> tuple[int, ...]:
    if piece.period is None:
        return (SCOPES.index(piece.scope),)
    return SCOPES.index(piece.scope), piece.period.last, piece.period.first


def _as_row(piece: PeriodFigures) -> Row:
    cells = dict(piece.cells)
    if piece.period:
        cells[YEAR_FIELD] = Fraction(piece.period.year)
    return Row(piece.scope, piece.period, cells)


def _sums(names: Iterable[str], rows: Sequence[Row | PeriodFigures]) -> dict[str, Fraction]:
    """Returns the sum of each named column that all the rows have."""
    sums = {}
    for name in names:
        if name not in rows[0].cells:
            continue
        numbers = _numbers(name, rows)
        if numbers is not None:
            sums[name] = exact.total(numbers)
    return sums


def _numbers(name: str, rows: Sequence[Row | PeriodFigures]) -> list[Fraction] | None:
    """Returns each row's number in a column. None where any row lacks one."""
    numbers = []
    for row in rows:
        cell = row.cells.get(name)
        if type(cell) is not Fraction:
            return None
        numbers.append(cell)
    return numbers


def _sum_of_products(values: list[Fraction], weights: list[Fraction]) -> Fraction:
    return sum((value * weight for value, weight in zip(values, weights, strict=True)), Fraction(0))
