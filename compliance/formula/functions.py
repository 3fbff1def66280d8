"""The functions that a formula may call: each one's types, its meaning, and how it reads in words."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction
from typing import Literal, NoReturn, TypeAlias

from compliance.formula import distributions, lookups, over_time
from compliance.formula.arithmetic import round_half_up, square_root, whole_number
from compliance.formula.values import NotStated, Rows, Undefined, Value, ValueType

Parameter: TypeAlias = ValueType | Literal["name", "column", "key", "number per row", "flag per row"]


FROM_MIDPOINT = "months_from_midpoint"
"""The one function that reads the period of the row in which it stands."""


@dataclass(frozen=True)
class Function:
    parameters: tuple[Parameter, ...]
    result: ValueType
    apply: Callable[..., Value] | None
    """None where the evaluator itself must do the work."""
    phrase: str = ""
    repeats_last: bool = False
    rows_read: Callable[[Rows], Rows] = lambda rows: rows
    """For a function of each row: the rows that it reads. `apply` gets these, and their values."""


def _total(_rows: Rows, values: list[Fraction]) -> Fraction:
    return sum(values[1:], values[0]) if values else Fraction(0)


def _date(year: Fraction, month: Fraction, day: Fraction) -> date:
    try:
        return date(*(whole_number(part, "each part of a date", 1, 9999) for part in (year, month, day)))
    except ValueError:
        raise Undefined("there is no such date") from None


def _add_days(start: date, days: Fraction) -> date:
    try:
        return start + timedelta(whole_number(days, "the number of days", -100_000, 100_000))
    except OverflowError:
        raise Undefined("there is no such date") from None


def _not_stated() -> NoReturn:
    raise NotStated("")


_TABLE_BY_KEY: tuple[Parameter, ...] = ("number", "table", "column", "column")
_OVER_ROWS: tuple[Parameter, ...] = ("number per row", "rows")

FUNCTIONS = {
    "min": Function(("number", "number"), "number", min, repeats_last=True),
    "max": Function(("number", "number"), "number", max, repeats_last=True),
    "abs": Function(("number",), "number", abs),
    "sqrt": Function(("number",), "number", square_root),
    "round": Function(("number", "number"), "number", round_half_up, "{0} rounded to {1} places"),
    "normal_cdf": Function(("number",), "number", distributions.normal_cdf),
    "normal_density": Function(("number",), "number", distributions.normal_density),
    "normal_quantile": Function(("number",), "number", distributions.normal_quantile),
    "beta_quantile": Function(("number", "number", "number"), "number", distributions.beta_quantile),
    "date": Function(("number", "number", "number"), "date", _date),
    "add_days": Function(("date", "number"), "date", _add_days, "{1} days after {0}"),
    "year_of": Function(("date",), "number", lambda day: Fraction(day.year), "year of {0}"),
    "month_of": Function(("date",), "number", lambda day: Fraction(day.month), "month of {0}"),
    "total": Function(_OVER_ROWS, "number", _total, "sum of {0} over {1}"),
    "latest": Function(
        _OVER_ROWS, "number", _total, "{0} in the latest period of {1}", rows_read=over_time.latest_period
    ),
    "yearly_mean": Function(_OVER_ROWS, "number", over_time.yearly_mean, "yearly mean of {0} over {1}"),
    "where": Function(
        ("flag per row", "rows"),
        "rows",
        lambda rows, flags: tuple(row for row, chosen in zip(rows, flags, strict=True) if chosen),
        "those of {1} where {0}",
    ),
    "latest_years": Function(("rows", "number"), "rows", over_time.latest_years, "the latest {1} years of {0}"),
    "earliest_years": Function(("rows", "number"), "rows", over_time.earliest_years, "the first {1} years of {0}"),
    "year_back": Function(("rows", "number"), "rows", over_time.year_back, "the year {1} before the last of {0}"),
    "first_year": Function(("rows",), "number", over_time.first_year, "first year of {0}"),
    "last_year": Function(("rows",), "number", over_time.last_year, "last year of {0}"),
    "last_day": Function(("rows",), "date", over_time.last_day, "last day of {0}"),
    "years_spanned": Function(("rows",), "number", over_time.years_spanned, "years spanned by {0}"),
    FROM_MIDPOINT: Function(("date",), "number", None, "months from the period's midpoint to {0}"),
    "bracket": Function(_TABLE_BY_KEY, "number", None, "{3} in {1}, in the bracket of {2} that holds {0}"),
    "interpolate": Function(_TABLE_BY_KEY, "number", lookups.interpolate, "{3} in {1}, interpolated on {2} at {0}"),
    "lookup": Function(("table", "column", "key"), "number", lookups.lookup, "{1} in {0} for {2}", repeats_last=True),
    "given": Function(("name",), "flag", None, "{0} is given"),
    "rounding": Function(("name",), "number", None, "the rounding of {0}"),
    "not_stated": Function((), "number", _not_stated, "a figure from the filing"),
}


def is_over_rows(function: Function) -> bool:
    return function.parameters[:1] in (("number per row",), ("flag per row",))
