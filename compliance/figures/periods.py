"""Spans of whole months. A month is known by its number, counted from January of the year 0."""

from calendar import monthrange
from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from compliance.figures.dates import MONTH_NAMES

YEAR = 12


def month_number(year: int, month: int) -> int:
    return YEAR * year + month - 1


def month_of(day: date) -> int:
    return month_number(day.year, day.month)


def month_label(number: int) -> str:
    return f"{MONTH_NAMES[number % YEAR][:3].title()} {number // YEAR}"


class Period(NamedTuple):
    first: int
    last: int
    lag: int = 0
    """The months by which its midpoint follows its middle: for a policy year, half of the policies' term."""

    @property
    def months(self) -> int:
        return self.last - self.first + 1

    @property
    def year(self) -> int:
        """The year in which it ends."""
        return self.last // YEAR

    @property
    def is_calendar_year(self) -> bool:
        return self.months == YEAR and self.first % YEAR == 0 and not self.lag

    @property
    def midpoint(self) -> Fraction:
        """As a month number: 1 July for a calendar year."""
        return Fraction(self.first + self.last + 1, 2) + self.lag

    @property
    def first_day(self) -> date:
        return date(self.first // YEAR, self.first % YEAR + 1, 1)

    @property
    def last_day(self) -> date:
        month = self.last % YEAR + 1
        return date(self.year, month, monthrange(self.year, month)[1])

    @property
    def label(self) -> str:
        """Such as 2025, 2023-2025, Jan-Jun 2026 or Jul 2024-Jun 2025."""
        if self.lag:
            return f"policy year{'s' if self.months > YEAR else ''} {self._replace(lag=0).label}"
        if self.first % YEAR == 0 and self.months % YEAR == 0:
            return str(self.year) if self.months == YEAR else f"{self.first // YEAR}-{self.year}"
        if self.months == 1:
            return month_label(self.first)
        if self.first // YEAR == self.year:
            return f"{month_label(self.first)[:3]}-{month_label(self.last)}"
        return f"{month_label(self.first)}-{month_label(self.last)}"

    def holds(self, other: "Period") -> bool:
        return self.first <= other.first and other.last <= self.last

    def overlaps(self, other: "Period") -> bool:
        return self.first <= other.last and other.first <= self.last


def calendar_year(year: int) -> Period:
    return Period(month_number(year, 1), month_number(year, YEAR))


def ending_in(last: int, months: int = YEAR) -> Period:
    return Period(last - months + 1, last)


def runs_of(periods: Iterable[Period]) -> list[Period]:
    """The unbroken spans that the periods make together, in order."""
    runs: list[Period] = []
    for period in sorted(set(periods)):
        if runs and period.first <= runs[-1].last + 1:
            runs[-1] = runs[-1]._replace(last=max(runs[-1].last, period.last))
        else:
            runs.append(period)
    return runs


def months_covered(periods: Iterable[Period]) -> int:
    return sum(run.months for run in runs_of(periods))
