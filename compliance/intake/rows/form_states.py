"""Holds the states on a sheet against those under a form's `states`."""

from compliance.errors import first_few
from compliance.filing.model import FormPart
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.places import ELSEWHERE, OWN, THE_REST
from compliance.intake.rows.record import Record, in_use, rows_named, spots_of

_MOST_STATES_NAMED = 10


def hold_against_form(records: list[Record], form: FormPart, inquiry: Inquiry) -> None:
    """Says which states only the sheet or only the form has, and asks about rows that would count in every state."""
    if not records:
        return
    _ask_about_rows_of_no_state(in_use(records), form, inquiry)
    places = {record.place for record in records if record.place and record.scope in (OWN, ELSEWHERE)}
    on_the_sheet = {place.name for place in places - {THE_REST} if place.name}
    in_the_form = {state.name for state in form.states}
    table_name = short_name(records[0].table)
    if on_the_sheet - in_the_form:
        names = first_few(sorted(on_the_sheet - in_the_form), _MOST_STATES_NAMED)
        message = f"{table_name} has rows of {names}. A state gets a result only if it is listed under states."
        inquiry.note("unlisted_states", "States that are not filed", message)
    adds_up_the_nation = any(record.scope == ELSEWHERE for record in in_use(records))
    if adds_up_the_nation and in_the_form - on_the_sheet and THE_REST not in places:
        names = first_few(sorted(in_the_form - on_the_sheet), _MOST_STATES_NAMED)
        message = f"Nationwide experience is the sum of the states' rows, but {table_name} has none of {names}."
        inquiry.note("absent_states", "States without rows", message)


def _ask_about_rows_of_no_state(records: list[Record], form: FormPart, inquiry: Inquiry) -> None:
    unnamed = [record for record in records if record.scope == OWN and not record.place_name]
    if not unnamed or not form.shares_experience:
        return
    question = Question(
        kind="state",
        subject="shared",
        text=f"These rows name no state, so each state of the form counts them as its own: {rows_named(unnamed)}.",
        choices={"same": "the same rows count in every state"},
        spots=spots_of(unnamed),
        is_open_ended=True,
        advice="Add a column of states, or give each state its own experience in its entry.",
    )
    inquiry.ask(question)
