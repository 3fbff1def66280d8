"""Where in time the periods of a portfolio lie, wherever their order matters."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from compliance.errors import ComplianceError, counted, quoted
from compliance.estimation.period_codes import refuse_period_codes
from compliance.figures.period_labels import PeriodLabel, parse_label
from compliance.figures.periods import YEAR, Period

_LARGEST_TIME = 1e15
_SMALL_NUMBER = re.compile("[0-9]{1,3}")
_YEAR_AND_QUARTER = re.compile(r"(?P<year>(?:19|20)\d\d)(?P<quarter>[1-4])")


class Times(NamedTuple):
    """The periods of a portfolio on a line."""

    of_periods: list[float]
    step: float
    """From the last period to the next."""
    convention: str = ""


def times_of(period_names: Sequence[str], source: str) -> Times:
    """Places each period in time. Numbers and years stand for themselves, and other periods are counted from 1."""
    labels = [parse_period(name) for name in period_names]
    known_labels = [label for label in labels if label]
    are_all_known = len(known_labels) == len(labels)
    are_all_years = all(label.form == "year" for label in known_labels)
    if are_all_known and not are_all_years:
        times = _times_by_midpoint(period_names, known_labels, source)
    else:
        times = _times_by_number(period_names, labels, source)
    if len(set(times.of_periods)) < len(period_names):
        raise ComplianceError.at(source, "one period is written in two ways, such as 1 and 1.0. Use one.")
    return times


def parse_period(name: str) -> PeriodLabel | None:
    """Reads a period's label, which here may also be a quarter such as 20251."""
    if _SMALL_NUMBER.fullmatch(name):
        return None  # Trying every form of label on it would take as long as a large fit.
    match = _YEAR_AND_QUARTER.fullmatch(name)
    if match:
        return parse_label(f"{match['year']} Q{match['quarter']}")
    return parse_label(name)


def _times_by_number(names: Sequence[str], labels: Sequence[PeriodLabel | None], source: str) -> Times:
    numbers = [_period_number(name, label, source) for name, label in zip(names, labels, strict=True)]
    refuse_period_codes(names, source)
    gaps = [later - earlier for earlier, later in pairwise(sorted(numbers))]
    return Times(numbers, step=min(gaps, default=1))


def _period_number(name: str, label: PeriodLabel | None, source: str) -> float:
    with suppress(ValueError):
        number = float(name)
        if abs(number) < _LARGEST_TIME:
            return number
    if label and label.form == "year":
        return label.period.year
    raise ComplianceError.at(
        source,
        f"the period {quoted(name)} is no number, and the periods' order matters here. "
        "Write 1, 2, 3, or else years, quarters or months, such as 2025 Q1 or 2025-03.",
    )


def _times_by_midpoint(names: Sequence[str], labels: list[PeriodLabel], source: str) -> Times:
    """Places each period in time by its midpoint. The earliest is period 1."""
    for name, label in zip(names, labels, strict=True):
        if label.form in ("to_date", "and_prior"):
            raise ComplianceError.at(
                source, f"{quoted(name)} does not say which months it covers. Write 1/2026-6/2026."
            )
    periods = sorted({label.period for label in labels})
    if all(label.form in ("span", "year") for label in labels):
        unit_months = _commonest_length(periods)
        step = (periods[-1].months + unit_months) / (2 * unit_months)
    else:
        # A date, or a year such as 2024-25, only marks its period, and does not give its length.
        unit_months = shortest_gap(periods)
        step = 1
    times = [float(label.period.midpoint - periods[0].midpoint) / unit_months + 1 for label in labels]
    first_name = names[times.index(min(times))]
    convention = (
        f"Time runs between midpoints, in periods of {counted(unit_months, 'month')}. {quoted(first_name)} is period 1."
    )
    return Times(times, step, convention)


def _commonest_length(periods: Sequence[Period]) -> int:
    """Returns the months that most of the periods last. Of two lengths as common, it is the longer."""
    count_by_length = Counter(period.months for period in periods)
    return max(count_by_length, key=lambda months: (count_by_length[months], months))


def shortest_gap(periods: Sequence[Period]) -> int:
    """Returns the fewest months between the starts of two periods, or a year where that gives no length."""
    gaps = [later.first - earlier.first for earlier, later in pairwise(periods)]
    return min(gaps, default=0) or YEAR
