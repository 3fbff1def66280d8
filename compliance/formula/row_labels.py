"""A set of rows in words."""

from collections.abc import Mapping

from compliance.figures.periods import Period, runs_of
from compliance.formula.values import Rows
from compliance.patterns import lazy_pattern

# "state 2023-2025", "state Jul-Dec 2023" and "state Jul 2024 to Jun 2025", but not within a quoted title.
_STATE_BEFORE_A_PERIOD = lazy_pattern(
    r'\bstate (?=(?:[A-Z]\w{1,8}(?:-[A-Z]\w\w)? )?\d{4}\b)(?=[^"]*(?:"[^"]*"[^"]*)*$)'
)


def describe_rows(rows: Rows, names_of_groups: Mapping[str, str] | None = None) -> str:
    """Names the rows by group and period, as in "state 2021, 2023-2025; class Jul 2024-Jun 2025"."""
    periods_by_group: dict[str, list[Period]] = {}
    for row in rows:
        periods = periods_by_group.setdefault(row.group, [])
        if row.period:
            periods.append(row.period)

    descriptions = []
    for group, periods in periods_by_group.items():
        labels = ", ".join(run.label for run in runs_of(periods))
        if names_of_groups is None:
            descriptions.append(f"{group} {labels or 'rows'}")
        else:
            descriptions.append(f"{names_of_groups.get(group, '')} {labels}".strip() or "All")
    return "; ".join(descriptions) or "no rows"


def with_state_named(text: str, state: str) -> str:
    """Returns "Florida 2023-2025" for "state 2023-2025", or the period alone where `state` is empty."""
    return f"{state} ".lstrip().join(_STATE_BEFORE_A_PERIOD.split(text))
