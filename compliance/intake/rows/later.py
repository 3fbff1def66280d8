"""Rows that are not experience: those after the filing date, and those marked as projected."""

from datetime import date

from compliance.errors import first_few, quoted
from compliance.figures.dates import MONTH_NAMES
from compliance.figures.periods import YEAR, Period, month_of
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question
from compliance.intake.rows.record import Record, grouped, in_use, rows_named, spots_of
from compliance.intake.terms import Terms

NOT_EXPERIENCE = "Not yet experience"

_MONTH_ANSWERS = [f"through_{name.lower()}" for name in MONTH_NAMES]


def leave_out_later_rows(records: list[Record], terms: Terms, inquiry: Inquiry) -> None:
    dated = [record for record in in_use(records) if record.period]
    day = terms.filed_on or terms.effective_on
    _leave_out_marked(dated, day, inquiry)
    if day:
        what = f"the {'filing' if terms.filed_on else 'effective'} date, {day}"
        _leave_out_unfinished(in_use(dated), day, what, inquiry)
    _ask_about_earlier_years(in_use(dated), inquiry)


def _mark_of(record: Record, inquiry: Inquiry) -> str:
    remark = record.when.label.remark if record.when.label else ""
    if trade.PROJECTED.search(remark) or trade.ESTIMATED.search(remark):
        return remark
    labels = [label for label in (*record.labels.values(), record.heading, record.block) if len(label) > 1]
    marks = [label for label in labels if trade.PROJECTED.search(label) or trade.ESTIMATED.search(label)]
    return next((mark for mark in marks if not inquiry.directions.dismisses(mark)), "")


def _leave_out_marked(records: list[Record], day: date | None, inquiry: Inquiry) -> None:
    by_mark = grouped(records, lambda record: _mark_of(record, inquiry))
    unmarked = by_mark.pop("", [])
    if not unmarked:
        return
    last_actual = max(record.span.last for record in unmarked)
    for mark, own in by_mark.items():
        is_projected = trade.PROJECTED.search(mark) is not None
        are_past = day is not None and any(record.span.last_day <= day for record in own)
        are_last = all(record.span.first > last_actual for record in own)
        if not are_past and (day or (is_projected and are_last)):
            _leave_out(own, f"they are marked {quoted(mark)}", inquiry)
            continue
        is_a_rival = any(record.span.overlaps(other.span) for record in own for other in unmarked)
        if not is_projected and are_past and not is_a_rival:
            continue  # a past year's claims are always an estimate
        choices = {"leave_out": "they are not experience", "count": "they count like any other"}
        if not is_projected and not is_a_rival:
            choices = dict(reversed(choices.items()))
        text = f"These rows are marked {quoted(mark)}: {rows_named(own)}."
        if inquiry.ask(Question("later_rows", mark, text, choices, spots_of(own))) == "leave_out":
            for record in own:
                record.leave_out("explained", NOT_EXPERIENCE)


def _leave_out_unfinished(records: list[Record], day: date, what: str, inquiry: Inquiry) -> None:
    unfinished = [record for record in records if record.span.last_day > day]
    if not unfinished:
        return
    has_others = len(unfinished) < len(records)
    future = [record for record in unfinished if record.span.first_day >= day or not record.has_cells]
    if has_others and future:
        _leave_out(future, f"they lie after {what}", inquiry)
    for period, own in grouped(in_use(unfinished), lambda record: record.span).items():
        _ask_about_unfinished(period, own, day, what, inquiry, has_others=has_others)


def _ask_about_unfinished(
    period: Period, records: list[Record], day: date, what: str, inquiry: Inquiry, *, has_others: bool
) -> None:
    ends = range(max(period.first, month_of(day) - YEAR), month_of(day))
    through = {_MONTH_ANSWERS[last % YEAR]: last for last in ends}
    choices = {"leave_out": "it is a projection, and is left out", "count": f"it counts for all of {period.label}"}
    if not has_others:
        choices = dict(reversed(choices.items()))
    meanings = {
        answer: f"it is experience through {MONTH_NAMES[last % YEAR].title()}" for answer, last in through.items()
    }
    if through:
        choices[list(through)[-1]] = meanings[list(through)[-1]]
    text = f"{period.label} ends after {what}, so it cannot all be experience: {rows_named(records)}."
    advice = (
        "Remove the row, or give period_start and period_end."
        if records[0].table.is_typed
        else "An earlier month may be named in the same way." * (len(through) > 1)
    )
    question = Question(
        "later_rows", period.label, text, choices, spots_of(records), advice=advice, also_accepts=meanings
    )
    answer = inquiry.ask(question)
    for record in records:
        if answer == "leave_out":
            record.leave_out("explained", NOT_EXPERIENCE)
        elif answer in through:
            record.period = period._replace(last=through[answer])


def _leave_out(records: list[Record], why: str, inquiry: Inquiry) -> None:
    for record in records:
        record.leave_out("explained", NOT_EXPERIENCE)
    periods = first_few(dict.fromkeys(record.span.label for record in records))
    message = f"The rows for {periods} are not counted as experience, since {why}."
    inquiry.say(records[0].table, message)
    inquiry.note("later_rows_left_out", "Rows that are not experience", message)


def _ask_about_earlier_years(records: list[Record], inquiry: Inquiry) -> None:
    lumped = [record for record in records if record.when.label and record.when.label.form == "and_prior"]
    if not lumped:
        return
    year = lumped[0].span.label
    text = f"These rows hold {year} together with earlier years, which they do not name: {rows_named(lumped)}."
    choices = {"as_that_year": f"they count as {year}", "leave_out": "they are left out"}
    advice = "Or write their first and last year, as in 2015-2019."
    if inquiry.ask(Question("period", "and prior", text, choices, spots_of(lumped), advice=advice)) == "leave_out":
        for record in lumped:
            record.leave_out("set_aside", "Its first year is not known")
