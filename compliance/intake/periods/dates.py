"""The months of a label that gives only where its period starts or ends, such as "6/30/2025"."""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from compliance.errors import counted, first_few, quoted
from compliance.figures.period_labels import PeriodLabel, first_month, last_month
from compliance.figures.periods import YEAR, Period, ending_in
from compliance.figures.single_periods import QUARTER
from compliance.intake.inquiry import Question, short_name
from compliance.intake.periods.column import GIVE_START_AND_END, PeriodColumn
from compliance.intake.periods.title_hints import TitleHints

_USUAL_LENGTHS = (1, QUARTER, YEAR // 2, YEAR)
_OFFERED_LENGTHS = (YEAR, QUARTER, 1)
_ACCEPTED_LENGTHS = range(1, 10 * YEAR + 1)
_MOST_EXAMPLES = 2


def dates_among(column: PeriodColumn) -> dict[str, PeriodLabel]:
    """Returns the labels that mark one edge of a period: dates, and months under a title such as "Year ending"."""
    are_months_edges = _are_months_edges(column)
    dates = {}
    for text, label in column.labels.items():
        is_a_month = label.form == "span" and label.period.months == 1
        if label.form == "date" or (is_a_month and are_months_edges):
            dates[text] = label
    return dates


def _are_months_edges(column: PeriodColumn) -> bool:
    """Tells whether a label such as "Jun 2025" starts or ends a longer period."""
    hints = column.hints
    if hints.months == 1:
        return False
    if hints.marks_an_edge or hints.is_to_date:
        return True
    months = {label.period.last for label in column.labels.values()}
    are_years_apart = len({month % YEAR for month in months}) == 1
    return len(months) > 1 and are_years_apart


def faults_of_dates(dates: dict[str, PeriodLabel]) -> dict[str, str]:
    """Returns a message for each second date in one month: its day and month may be the other way round."""
    faults = {}
    first_in_month: dict[int, PeriodLabel] = {}
    for text, label in dates.items():
        earlier = first_in_month.setdefault(label.period.first, label)
        if label.day and earlier.day and earlier.day != label.day:
            faults[text] = (
                f"{quoted(text)} is in the same month as {earlier.day}. "
                "Give each row its month, quarter or year, and write a date as 2025-12-31."
            )
    return faults


def periods_of_dates(dates: dict[str, PeriodLabel], column: PeriodColumn) -> dict[str, Period]:
    """Returns the period that each date starts or ends."""
    if not dates:
        return {}
    hints = column.hints
    if _are_monthly(dates, hints):
        return {text: label.period for text, label in dates.items()}
    are_starts = _are_starts(dates, hints)
    edge_of = first_month if are_starts else last_month
    edges = {text: edge_of(label) for text, label in dates.items()}
    if hints.is_to_date:
        return {text: Period(edge - edge % YEAR, edge) for text, edge in edges.items()}
    if hints.months:
        periods = _periods_of_length(hints.months, edges, are_starts=are_starts)
    else:
        length = _length_between(edges, dates, column, are_starts=are_starts)
        periods = _periods_of_length(length, edges, are_starts=are_starts)
        periods = _settle_overlaps(periods, column, are_starts=are_starts)
    _describe(periods, column, are_starts=are_starts)
    return periods


def _are_monthly(dates: dict[str, PeriodLabel], hints: TitleHints) -> bool:
    if hints.is_to_date:
        return False
    if hints.months is not None:
        return hints.months == 1
    return _usual_gap(label.period.last for label in dates.values()) == 1


def _are_starts(dates: dict[str, PeriodLabel], hints: TitleHints) -> bool:
    """Tells whether the dates start their periods: by the title, or since each is the first of a month."""
    if hints.marks_the_start:
        return True
    if hints.marks_the_end:
        return False
    days_of_the_month = {label.day.day for label in dates.values() if label.day}
    return days_of_the_month == {1}


def _usual_gap(months: Iterable[int]) -> int | None:
    """Returns the commonest distance from one month to the next. A tie goes to a usual length, then to the longer."""
    gaps = Counter(later - earlier for earlier, later in pairwise(sorted(set(months))))
    return max(gaps, key=lambda gap: (gaps[gap], gap in _USUAL_LENGTHS, gap), default=None)


def _periods_of_length(length: int, edges: dict[str, int], *, are_starts: bool) -> dict[str, Period]:
    if are_starts:
        return {text: Period(first, first + length - 1) for text, first in edges.items()}
    return {text: ending_in(last, length) for text, last in edges.items()}


def _length_between(
    edges: dict[str, int], dates: dict[str, PeriodLabel], column: PeriodColumn, *, are_starts: bool
) -> int:
    """Returns how many months a row covers, where the title does not say."""
    gap = _usual_gap(edges.values())
    have_days = all(label.day for label in dates.values())
    is_titled = column.hints.marks_an_edge or "year" in column.title.lower()
    if gap in _USUAL_LENGTHS and (have_days or is_titled):
        return gap
    if have_days and _bound_calendar_years(edges.values(), are_starts=are_starts):
        return YEAR
    if column.year_end and gap is None:
        return YEAR
    return _ask_for_length(next(iter(dates)), column)


def _bound_calendar_years(edges: Iterable[int], *, are_starts: bool) -> bool:
    """Tells whether every start is in January, or every end in December."""
    if are_starts:
        return all(first % YEAR == 0 for first in edges)
    return all(last % YEAR == YEAR - 1 for last in edges)


def _ask_for_length(example: str, column: PeriodColumn) -> int:
    """Asks how many months each row covers, and returns that number."""
    lengths = {f"{months}_months": months for months in (*_OFFERED_LENGTHS, *_ACCEPTED_LENGTHS)}
    meanings = {answer: f"each row covers {counted(months, 'month')}" for answer, months in lengths.items()}
    advice = ""
    if column.table.is_entered:
        advice = GIVE_START_AND_END
    question = Question(
        kind="period",
        subject="length",
        text=f"In {short_name(column.table)}, {quoted(example)} does not say how many months its row covers.",
        choices={answer: meanings[answer] for answer, months in lengths.items() if months in _OFFERED_LENGTHS},
        spots=column.spots,
        advice=advice,
        also_accepts=meanings,
    )
    return lengths[column.inquiry.ask(question)]


def _settle_overlaps(periods: dict[str, Period], column: PeriodColumn, *, are_starts: bool) -> dict[str, Period]:
    """Asks about dates that are not evenly spaced, and returns the periods that the answer gives.

    After years that end in December, a row for 30 June may be half a year, or twelve months.
    """
    shortened = _shortened_to_fit(periods.values(), are_starts=are_starts)
    if not shortened:
        return periods
    whole, short = next(iter(shortened.items()))
    question = Question(
        kind="period",
        subject="uneven dates",
        text=(
            f"In {short_name(column.table)}, the dates are not evenly spaced: "
            f"a row could be {short.label} or {whole.label}."
        ),
        choices={"between_dates": "each row runs from one date to the next", "same_length": "all rows are as long"},
        spots=column.spots,
    )
    if column.inquiry.ask(question) == "same_length":
        return periods
    return {text: shortened.get(period, period) for text, period in periods.items()}


def _shortened_to_fit(periods: Iterable[Period], *, are_starts: bool) -> dict[Period, Period]:
    """Returns, for each period that reaches past the neighbouring date, the part of it that does not."""
    shortened = {}
    for earlier, later in pairwise(sorted(set(periods))):
        if not earlier.overlaps(later):
            continue
        if are_starts:
            shortened[earlier] = Period(earlier.first, later.first - 1)
        else:
            shortened[later] = Period(earlier.last + 1, later.last)
    return shortened


def _describe(periods: dict[str, Period], column: PeriodColumn, *, are_starts: bool) -> None:
    if all(period.is_calendar_year for period in periods.values()):
        return
    examples = first_few((f"{quoted(text)} is {period.label}" for text, period in periods.items()), _MOST_EXAMPLES)
    if are_starts:
        column.say(f"Each date starts its period: {examples}.")
    else:
        column.say(f"Each date ends its period: {examples}.")
