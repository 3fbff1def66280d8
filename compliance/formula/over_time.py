"""The functions of rows that follow their periods: windows, means and dates.

A row's year is the one in which its period ends. Each function raises Undefined if it is given no rows.
"""

from collections.abc import Sequence
from fractions import Fraction

from compliance.figures.periods import YEAR, Period, calendar_year, months_covered
from compliance.formula.arithmetic import whole_number
from compliance.formula.values import Need, Row, Rows, Undefined, Unknown, Value

_PERIOD_COLUMN = Need("experience", "year")
_NO_PERIOD = Unknown((_PERIOD_COLUMN,))
_YEAR_OF_UNDATED_ROWS = 0
_SPAN_OF_UNDATED_ROWS = calendar_year(_YEAR_OF_UNDATED_ROWS)
_LONGEST_SPAN_YEARS = 1000


def span_of(row: Row) -> Period:
    """Returns a row's period. Rows without one count as one year, numbered 0."""
    return row.period or _SPAN_OF_UNDATED_ROWS


def no_period_in(row: Row) -> Unknown:
    """Returns the value of a formula that needs the period of a row that has none."""
    return Unknown((_PERIOD_COLUMN._replace(rows=(row.label,)),))


def latest_period(rows: Rows) -> Rows:
    """Returns the rows that end in the last month."""
    last_month = _last_month(rows)
    return tuple(row for row in rows if span_of(row).last == last_month)


def latest_years(rows: Rows, count: Fraction) -> Rows:
    """Returns the rows that lie wholly within the last 12 × `count` months."""
    month_before_window = _last_month(rows) - YEAR * _whole_years(count, least=1)
    return tuple(row for row in rows if span_of(row).first > month_before_window)


def earliest_years(rows: Rows, count: Fraction) -> Rows:
    """Returns the rows of the first `count` years."""
    year_after_window = min(_years(rows)) + _whole_years(count, least=1)
    return tuple(row for row in rows if span_of(row).year < year_after_window)


def year_back(rows: Rows, count: Fraction) -> Rows:
    """Returns the rows of the year that is `count` years before the last. There may be none."""
    year = max(_years(rows)) - _whole_years(count, least=0)
    return tuple(row for row in rows if span_of(row).year == year)


def first_year(rows: Rows) -> Value:
    """Returns the earliest year, which is unknown if a row has no period."""
    return _year_if_dated(min(_years(rows)))


def last_year(rows: Rows) -> Value:
    """Returns the latest year, which is unknown if no row has a period."""
    return _year_if_dated(max(_years(rows)))


def last_day(rows: Rows) -> Value:
    """Returns the last day of the latest period, which is unknown if no row has one."""
    period = latest_period(rows)[0].period
    if period is None:
        return _NO_PERIOD
    return period.last_day


def years_spanned(rows: Rows) -> Fraction:
    """Counts the years from the first to the last, with both of those and any that have no row."""
    years = _years(rows)
    return Fraction(max(years) - min(years) + 1)


def month_count(rows: Rows) -> Fraction:
    """Counts the months that lie in the period of any row. Rows without a period count as one year."""
    return Fraction(months_covered(_spans(rows)))


def yearly_mean(rows: Rows, values: Sequence[Fraction], accumulates: bool) -> Fraction:
    """Returns the mean for twelve months of `values`, which has one for each row.

    An amount that accumulates is spread over the months. A level, such as a head count, is weighted by them.
    """
    months = months_covered(_spans(rows))
    weighted_sum = Fraction(0)
    for row, value in zip(rows, values, strict=True):
        if accumulates:
            weighted_sum += value * YEAR
        else:
            weighted_sum += value * span_of(row).months
    return weighted_sum / months


def _spans(rows: Rows) -> list[Period]:
    if not rows:
        raise Undefined("no row is selected")
    return [span_of(row) for row in rows]


def _last_month(rows: Rows) -> int:
    return max(span.last for span in _spans(rows))


def _years(rows: Rows) -> list[int]:
    return [span.year for span in _spans(rows)]


def _year_if_dated(year: int) -> Value:
    if year == _YEAR_OF_UNDATED_ROWS:
        return _NO_PERIOD
    return Fraction(year)


def _whole_years(count: Fraction, least: int) -> int:
    return whole_number(count, "the number of years", least, _LONGEST_SPAN_YEARS)
