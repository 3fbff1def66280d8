"""The waiting periods that a condition requires between two dates."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import resume
from compliance.formula.tree import Call, Comparison, Formula, Name


class ShortWait(NamedTuple):
    """Two dates that are too close together."""

    start_name: str
    end_name: str
    days: int
    earliest_end: date


def short_waits(condition: Formula, calculation: Calculation) -> Iterator[ShortWait]:
    """Yields the wait that is too short, where a condition is `add_days(start, days) <= end` or its mirror."""
    comparison = condition.root
    if not isinstance(comparison, Comparison) or comparison.operator not in ("<=", ">="):
        return
    limit, end = comparison.left, comparison.right
    if comparison.operator == ">=":
        limit, end = end, limit
    if not (isinstance(limit, Call) and limit.function == "add_days" and isinstance(end, Name)):
        return
    start = limit.arguments[0]
    if not isinstance(start, Name):
        return
    first_day, last_day, earliest_end = (resume(calculation).run(node, "") for node in (start, end, limit))
    if not (isinstance(first_day, date) and isinstance(last_day, date) and isinstance(earliest_end, date)):
        return
    if first_day <= last_day < earliest_end:
        yield ShortWait(start.name, end.name, (last_day - first_day).days, earliest_end)
