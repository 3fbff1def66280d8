"""The months that a portfolio's periods cover, since a standard's window is counted in years."""

from collections.abc import Sequence
from itertools import pairwise

from compliance.errors import ComplianceError, quoted
from compliance.estimation.fit import Remarks
from compliance.estimation.times import parse_period, shortest_gap, times_of
from compliance.figures.periods import YEAR, Period, calendar_year
from compliance.sheets.titles import key_of

_MONTHS_BY_TITLE = {"year": YEAR, "calendaryear": YEAR, "quarter": 3, "month": 1}
_FIRST_MONTH_OF_NUMBERED_PERIODS = calendar_year(2001).first
_WIDEST_NUMBERING = 1000


def periods_of(names: Sequence[str], title: str, source: str, remarks: Remarks) -> list[Period]:
    """Returns the period that each name stands for. `title` is that of their column, if they have one."""
    times = times_of(names, source).of_periods
    labels = [label for label in map(parse_period, names) if label]
    if len(labels) < len(names):
        return _numbered(times, title, source, remarks)
    periods = [label.period for label in labels]
    if any(label.form not in ("span", "year") for label in labels):
        # A date only marks its period, which lasts until the next.
        months = shortest_gap(sorted(periods))
        periods = [Period(period.first, period.first + months - 1) for period in periods]
    for (earlier, earlier_name), (later, later_name) in pairwise(sorted(zip(periods, names, strict=True))):
        if later.first <= earlier.last:
            raise ComplianceError.at(
                source,
                f"the periods {quoted(earlier_name)} and {quoted(later_name)} overlap, so one cannot test the other. "
                "Give periods that share no month.",
            )
    return periods


def _numbered(numbers: Sequence[float], title: str, source: str, remarks: Remarks) -> list[Period]:
    steps = [number - min(numbers) for number in numbers]
    if max(steps) > _WIDEST_NUMBERING or not all(float(step).is_integer() for step in steps):
        raise ComplianceError.at(
            source, "the periods' numbers do not count them. Write 1, 2, 3, or else years, quarters or months."
        )
    months = _MONTHS_BY_TITLE.get(key_of(title))
    if months is None:
        months = YEAR
        remarks.warnings.append(
            "The periods are only numbered, so each is taken as a year in a standard's window. "
            "If they are not years, write them as in 2025 Q1 or 2025-03."
        )
    starts = [_FIRST_MONTH_OF_NUMBERED_PERIODS + months * int(step) for step in steps]
    return [Period(start, start + months - 1) for start in starts]
