"""The functions of rows that follow their periods: windows, means and dates."""

from collections.abc import Sequence
from fractions import Fraction

from compliance.figures.periods import YEAR, Period, calendar_year, months_covered
from compliance.formula.arithmetic import whole_number
from compliance.formula.values import Need, Row, Rows, Undefined, Unknown, Value

NO_PERIOD = Unknown((Need("experience", "year"),))
_UNDATED = calendar_year(0)
_LONGEST_SPAN_YEARS = 1000


def span_of(row: Row) -> Period:
    """Rows without a period count as one year, numbered 0."""
    return row.period or _UNDATED


def latest_period(rows: Rows) -> Rows:
    last = _last_month(rows)
    return tuple(row for row in rows if span_of(row).last == last)


def latest_years(rows: Rows, count: Fraction) -> Rows:
    """The rows that lie wholly within twelve months a year, counted back from the last month."""
    before_the_window = _last_month(rows) - YEAR * _years_wanted(count, least=1)
    return tuple(row for row in rows if span_of(row).first > before_the_window)


def earliest_years(rows: Rows, count: Fraction) -> Rows:
    cutoff = _years(rows)[0] + _years_wanted(count, least=1)
    return tuple(row for row in rows if span_of(row).year < cutoff)


def year_back(rows: Rows, count: Fraction) -> Rows:
    year = _years(rows)[-1] - _years_wanted(count, least=0)
    return tuple(row for row in rows if span_of(row).year == year)


def first_year(rows: Rows) -> Value:
    year = _years(rows)[0]
    return Fraction(year) if year else NO_PERIOD


def last_year(rows: Rows) -> Value:
    year = _years(rows)[-1]
    return Fraction(year) if year else NO_PERIOD


def last_day(rows: Rows) -> Value:
    period = latest_period(rows)[0].period
    return period.last_day if period else NO_PERIOD


def years_spanned(rows: Rows) -> Fraction:
    years = _years(rows)
    return Fraction(years[-1] - years[0] + 1)


def yearly_mean(rows: Rows, values: Sequence[Fraction], accumulates: bool) -> Fraction:
    """An amount that accumulates is spread over the months. A level, such as a count in force, is weighted by them."""
    months = months_covered(_spans(rows))
    if accumulates:
        return sum(values, Fraction(0)) * YEAR / months
    return sum((value * span_of(row).months for row, value in zip(rows, values, strict=True)), Fraction(0)) / months


def _spans(rows: Rows) -> list[Period]:
    if not rows:
        raise Undefined("no row is selected")
    return list(map(span_of, rows))


def _last_month(rows: Rows) -> int:
    return max(span.last for span in _spans(rows))


def _years(rows: Rows) -> list[int]:
    return sorted({span.year for span in _spans(rows)})


def _years_wanted(count: Fraction, least: int) -> int:
    return whole_number(count, "the number of years", least, _LONGEST_SPAN_YEARS)
