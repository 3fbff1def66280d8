"""Rows that are not experience: those after the filing date, and those marked as projected."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple

from compliance.errors import first_few, quoted
from compliance.figures.periods import YEAR, Period, month_of
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, with_first
from compliance.intake.rows.answers import through_answers
from compliance.intake.rows.record import Record, grouped, in_use, leave_out_all, rows_named, spots_of
from compliance.intake.terms import Terms

NOT_EXPERIENCE = "Not yet experience"


class _Horizon(NamedTuple):
    """The day after which nothing can be experience."""

    day: date
    description: str


def leave_out_later_rows(records: list[Record], terms: Terms, inquiry: Inquiry) -> None:
    """Leaves out projections, and asks about rows that may be. It also asks about rows such as "2019 and prior"."""
    dated = [record for record in in_use(records) if record.period]
    horizon = _horizon_of(terms)
    _leave_out_marked(dated, horizon, inquiry)
    if horizon:
        _leave_out_unfinished(in_use(dated), horizon, inquiry)
    _ask_about_earlier_years(in_use(dated), inquiry)


def _horizon_of(terms: Terms) -> _Horizon | None:
    if terms.filed_on:
        return _Horizon(terms.filed_on, f"the filing date, {terms.filed_on}")
    if terms.effective_on:
        return _Horizon(terms.effective_on, f"the effective date, {terms.effective_on}")
    return None


def _leave_out_marked(records: list[Record], horizon: _Horizon | None, inquiry: Inquiry) -> None:
    """Settles the rows that are marked as projected or estimated, where others are not."""
    by_mark = grouped(records, lambda record: _mark_of(record, inquiry))
    unmarked = by_mark.pop("", [])
    if not unmarked:
        return
    actual_periods = {record.known_period for record in unmarked}
    for mark, marked in by_mark.items():
        _settle_mark(mark, marked, actual_periods, horizon, inquiry)


def _mark_of(record: Record, inquiry: Inquiry) -> str:
    """Returns the words that call a record projected or estimated. Empty where there are none."""
    period_label = record.when.label
    if period_label and _is_a_mark(period_label.remark):
        return period_label.remark
    for label in (*record.labels.values(), record.heading, record.block):
        # A single letter is a mark only beside a period, as in "2026 P".
        if len(label) > 1 and _is_a_mark(label) and not inquiry.directions.dismisses(label):
            return label
    return ""


@lru_cache(maxsize=1024)
def _is_a_mark(text: str) -> bool:
    return bool(trade.PROJECTED.search(text) or trade.ESTIMATED.search(text))


def _settle_mark(
    mark: str, records: list[Record], actual_periods: set[Period], horizon: _Horizon | None, inquiry: Inquiry
) -> None:
    """Settles the rows that are marked as projected or estimated. Future ones are left out without a question."""
    periods = {record.known_period for record in records}
    is_projected = bool(trade.PROJECTED.search(mark))
    if horizon:
        are_in_the_future = all(period.last_day > horizon.day for period in periods)
    else:
        last_actual_month = max(period.last for period in actual_periods)
        are_in_the_future = is_projected and all(period.first > last_actual_month for period in periods)
    if are_in_the_future:
        _leave_out(records, f"they are marked {quoted(mark)}", inquiry)
        return

    overlap_actual_rows = any(period.overlaps(actual) for period in periods for actual in actual_periods)
    are_only_estimates = not is_projected and not overlap_actual_rows
    if are_only_estimates and horizon:
        return  # A past year's claims are always an estimate.
    choices = {"leave_out": "they are not experience", "count": "they count like any other"}
    if are_only_estimates:
        choices = with_first("count", choices)
    question = Question(
        kind="later_rows",
        subject=mark,
        text=f"These rows are marked {quoted(mark)}: {rows_named(records)}.",
        choices=choices,
        spots=spots_of(records),
    )
    if inquiry.ask(question) == "leave_out":
        leave_out_all(records, "explained", NOT_EXPERIENCE)


def _leave_out_unfinished(records: list[Record], horizon: _Horizon, inquiry: Inquiry) -> None:
    """Settles the rows whose periods end after the horizon. Where all rows do, none is left out unasked."""
    unfinished = [record for record in records if record.known_period.last_day > horizon.day]
    has_finished_rows = len(unfinished) < len(records)
    future = [record for record in unfinished if record.known_period.first_day >= horizon.day or not record.has_cells]
    if has_finished_rows and future:
        _leave_out(future, f"they lie after {horizon.description}", inquiry)
    for period, period_records in grouped(in_use(unfinished), lambda record: record.known_period).items():
        _ask_about_unfinished(period, period_records, horizon, inquiry, has_finished_rows=has_finished_rows)


def _ask_about_unfinished(
    period: Period, records: list[Record], horizon: _Horizon, inquiry: Inquiry, *, has_finished_rows: bool
) -> None:
    """Asks whether a period that ends after the horizon is left out, counts in full, or ends at an earlier month."""
    current_month = month_of(horizon.day)
    past_months = range(max(period.first, current_month - YEAR), current_month)
    through = through_answers(past_months, wording="it is experience through")
    choices = {"leave_out": "it is a projection, and is left out", "count": f"it counts for all of {period.label}"}
    if not has_finished_rows:
        choices = with_first("count", choices)
    if past_months:
        latest_answer = list(through.meanings)[-1]
        choices[latest_answer] = through.meanings[latest_answer]
    advice = ""
    if records[0].table.is_entered:
        advice = "Remove the row, or give period_start and period_end."
    elif len(past_months) > 1:
        advice = "An earlier month may be named in the same way."
    question = Question(
        kind="later_rows",
        subject=period.label,
        text=f"{period.label} ends after {horizon.description}, so it cannot all be experience: {rows_named(records)}.",
        choices=choices,
        spots=spots_of(records),
        advice=advice,
        also_accepts=through.meanings,
    )
    answer = inquiry.ask(question)
    if answer == "leave_out":
        leave_out_all(records, "explained", NOT_EXPERIENCE)
    elif answer in through.last_months:
        for record in records:
            record.period = period._replace(last=through.last_months[answer])


def _leave_out(records: list[Record], reason: str, inquiry: Inquiry) -> None:
    """Leaves out rows without asking, and tells the user why."""
    leave_out_all(records, "explained", NOT_EXPERIENCE)
    left_out = [record for record in records if record.fate]
    if not left_out:
        return
    periods = first_few(dict.fromkeys(record.known_period.label for record in left_out))
    rows = f"The rows for {periods}"
    if len(left_out) < len(records):
        rows = f"Some rows for {periods} ({rows_named(left_out)})"
    message = f"{rows} are not counted as experience, since {reason}."
    inquiry.say(records[0].table, message)
    inquiry.note("later_rows_left_out", "Rows that are not experience", message)


def _ask_about_earlier_years(records: list[Record], inquiry: Inquiry) -> None:
    """Asks whether rows such as "2019 and prior" count as that year, or are left out."""
    lumped = [record for record in records if record.when.label and record.when.label.form == "and_prior"]
    if not lumped:
        return
    year = lumped[0].known_period.label
    question = Question(
        kind="period",
        subject="and prior",
        text=f"These rows hold {year} together with earlier years, which they do not name: {rows_named(lumped)}.",
        choices={"as_that_year": f"they count as {year}", "leave_out": "they are left out"},
        spots=spots_of(lumped),
        advice="Or write their first and last year, as in 2015-2019.",
    )
    if inquiry.ask(question) == "leave_out":
        leave_out_all(lumped, "set_aside", "Its first year is not known")
