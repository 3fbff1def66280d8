"""Rows whose periods overlap, as a year does its quarters, and that would count some months twice."""

from collections.abc import Callable, Iterable

from compliance.errors import first_few
from compliance.figures.periods import Period, months_covered
from compliance.intake.inquiry import Inquiry, Question
from compliance.intake.rows.record import Record, grouped, in_use, spots_of


def ask_about_overlaps(records: list[Record], inquiry: Inquiry) -> None:
    for own in grouped(in_use(records), lambda record: record.series).values():
        by_period = {period: rows for period, rows in grouped(own, lambda record: record.period).items() if period}
        if clashing := _clashing(by_period):
            _ask({period: by_period[period] for period in clashing}, inquiry)


def _clashing(by_period: dict[Period, list[Record]]) -> list[Period]:
    periods, found = sorted(by_period), set()
    for position, period in enumerate(periods):
        for other in periods[position + 1 :]:
            if other.first > period.last:
                break
            if any(_are_the_same_business(one, two) for one in by_period[period] for two in by_period[other]):
                found |= {period, other}
    return sorted(found)


def _are_the_same_business(one: Record, other: Record) -> bool:
    """Two plans may be reported for different periods."""
    labels = [(label, other.labels.get(title)) for title, label in one.labels.items()]
    return not any(label and theirs and label != theirs for label, theirs in labels)


def _ask(by_period: dict[Period, list[Record]], inquiry: Inquiry) -> None:
    options = {
        "earliest": _without_overlaps(by_period, lambda period: (period.first, -period.months)),
        "latest": _without_overlaps(by_period, lambda period: (-period.last, -period.months)),
        "shortest": _without_overlaps(by_period, lambda period: (period.months, period.first)),
    }
    meanings = {name: f"only {_named(kept)} count{'s' if len(kept) == 1 else ''}" for name, kept in options.items()}
    choices: dict[str, str] = {}
    for name, kept in sorted(options.items(), key=lambda option: -months_covered(option[1])):
        if all(options[other] != kept for other in choices):
            choices[name] = meanings[name]
    choices["add"] = "they are different business, and all count"
    records = [record for own in by_period.values() for record in own]
    scope = records[0].scope
    text = f"Among the {scope} rows, these periods overlap: {_named(by_period)}."
    advice = "Keep rows that cover each month once." if records[0].table.is_typed else ""
    answer = inquiry.ask(
        Question("overlap", scope, text, choices, spots_of(records), advice=advice, also_accepts=meanings)
    )
    for record in records:
        if answer != "add" and record.period not in options[answer]:
            record.leave_out("set_aside", "Its months are in another row")


def _without_overlaps(periods: Iterable[Period], order: Callable[[Period], tuple[int, int]]) -> list[Period]:
    kept: list[Period] = []
    for period in sorted(periods, key=order):
        if not any(map(period.overlaps, kept)):
            kept.append(period)
    return sorted(kept)


def _named(periods: Iterable[Period]) -> str:
    return first_few(period.label for period in periods)
