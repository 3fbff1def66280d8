"""Keeps other states' rows from counting as this state's."""

from compliance.errors import first_few, quoted
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry, Question, short_name, with_first
from compliance.intake.places import ELSEWHERE, NATIONWIDE, OWN, THE_REST, UNKNOWN, Place, Places
from compliance.intake.rows.nation import ask_about_a_small_nation, complete_the_nation, count_listed_states_once
from compliance.intake.rows.record import Record, grouped, in_use, leave_out_all, rows_named, spots_of
from compliance.intake.rows.table_places import has_asked_whose_table
from compliance.intake.rows.totals import A_TOTAL
from compliance.rulebook.vocabulary import STATE

OTHER_STATES_DOUBT = "state_others"
"""The id of the question whether the states on a sheet make up the nation."""

_MOST_STATES_OFFERED = 3


def settle_states(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    """Leaves out other states' records, unless they are to be added up as nationwide experience."""
    _ask_about_unknown_places(in_use(records), inquiry)
    if places.own_state:
        complete_the_nation(records, inquiry)
        ask_about_a_small_nation(records, inquiry)
        if not any(record.scope == NATIONWIDE for record in in_use(records)):
            count_listed_states_once(records, inquiry)
    else:
        _choose_states_that_count(in_use(records), inquiry)
    elsewhere = _of_other_states(in_use(records))
    if not elsewhere:
        return
    other_scopes = {record.scope for record in in_use(records)} - {ELSEWHERE}
    state_names = first_few(_state_names(elsewhere))
    table = elsewhere[0].table
    if not other_scopes and not has_asked_whose_table(inquiry):
        inquiry.problems.add(
            table.place(elsewhere[0].row, None),
            f"the rows are those of {state_names}, and none is of {places.own_state or 'one state'}. "
            "Give that state's experience, or choose another standard.",
        )
    elif _ask_whether_labels_are_no_states(elsewhere, state_names, inquiry):
        _take_as_the_states_own(elsewhere)
        return
    elif _ask_whether_they_make_the_nation(records, other_scopes, state_names, inquiry):
        inquiry.say(table, f"Nationwide experience is the state's own together with that of {state_names}.")
        return
    inquiry.say(table, f"Not counted, since they are not the state's own: the rows of {state_names}.")
    leave_out_all(elsewhere, "explained", "Another state's")


def _of_other_states(records: list[Record]) -> list[Record]:
    return [record for record in records if record.scope == ELSEWHERE]


def _state_names(records: list[Record]) -> list[str]:
    return list(dict.fromkeys(record.place_name for record in records))


def _ask_about_unknown_places(records: list[Record], inquiry: Inquiry) -> None:
    unknown = [record for record in records if record.scope == UNKNOWN]
    has_state_rows = any(record.scope == OWN for record in records)
    for label, labelled in grouped(unknown, lambda record: record.place_name).items():
        answer = inquiry.ask(_question_about_unknown_place(label, labelled, has_state_rows=has_state_rows))
        for record in labelled:
            if answer == "leave_out":
                record.leave_out("set_aside", "Not known to be the state's")
            elif answer == "other_states":
                record.place = THE_REST
            else:
                record.place = Place(answer)


def _question_about_unknown_place(label: str, records: list[Record], *, has_state_rows: bool) -> Question:
    """Returns the question whose experience is in rows that name no known place."""
    choices = {
        "leave_out": "they are left out",
        OWN: "they are the state's own",
        NATIONWIDE: "they are nationwide",
        "other_states": "they are all the other states together",
    }
    if not has_state_rows:
        choices = with_first(OWN, choices)
    if label:
        text = f"These rows are marked {quoted(label)}, which may be a place: {rows_named(records)}."
    else:
        text = f"These rows name no state: {rows_named(records)}."
    return Question(kind="state", subject=label or "empty", text=text, choices=choices, spots=spots_of(records))


def _choose_states_that_count(records: list[Record], inquiry: Inquiry) -> None:
    """Counts the one state that the rows name, or asks which. Under a method or national rule, none is another's."""
    elsewhere = _of_other_states(records)
    of_named_states = [record for record in elsewhere if record.place != THE_REST]
    states = _state_names(of_named_states)
    if not states:
        return
    if len(states) == 1 and not any(record.scope == OWN for record in records):
        inquiry.own_states = tuple(states)
        _take_as_the_states_own(of_named_states)
        return
    meanings = {state: f"only {state} counts" for state in states}
    choices = {"add": "all are added up"}
    for state in states[:_MOST_STATES_OFFERED]:
        choices[state] = meanings[state]
    table_name = short_name(of_named_states[0].table)
    every_name = _state_names(elsewhere)
    question = Question(
        kind="state",
        subject="which",
        text=f"{table_name} has rows of {first_few(every_name)}. Nothing says whose experience is meant.",
        choices=choices,
        spots=spots_of(of_named_states),
        also_accepts=meanings,
    )
    answer = inquiry.ask(question)
    if answer == "add":
        inquiry.own_states = tuple(every_name)
        _take_as_the_states_own(elsewhere)
    else:
        inquiry.own_states = (answer,)
        _take_as_the_states_own([record for record in of_named_states if record.place_name == answer])


def _take_as_the_states_own(records: list[Record]) -> None:
    """Makes records count as the state's. Their states stay on as labels, and no later step doubts that they add up."""
    for record in records:
        record.labels[STATE] = record.place_name
        record.place = Place(OWN)
        record.is_in_a_total = True


def _ask_whether_labels_are_no_states(elsewhere: list[Record], state_names: str, inquiry: Inquiry) -> bool:
    """Asks where the user left out the column of states. That could mean to add all up, which takes a second word."""
    layout = elsewhere[0].layout
    columns = [column for column in layout.columns_of(STATE) if column in layout.left_out]
    if not columns:
        return False
    table = layout.table
    question = Question(
        kind="state",
        subject=f"left out {plain(table.header[columns[0]])}",
        text=f"{table.title_of(columns[0])} is named under leave_out, but it holds other states: {state_names}.",
        choices={"own_only": "only the state's own rows count", "add": "the labels are no states, and all rows count"},
        spots=spots_of(elsewhere),
    )
    return inquiry.ask(question) == "add"


def _ask_whether_they_make_the_nation(
    records: list[Record], other_scopes: set[str], state_names: str, inquiry: Inquiry
) -> bool:
    """Asks where the state's rows stand beside others', and none is nationwide. "All other states" needs no asking."""
    if NATIONWIDE in other_scopes or OWN not in other_scopes:
        return False
    elsewhere = _of_other_states(in_use(records))
    totals = [record for record in records if record.period and record.is_left_out_as(A_TOTAL)]
    if any(record.place == THE_REST for record in (*elsewhere, *totals)):
        return True
    question = Question(
        kind="state",
        subject="others",
        text=f"{short_name(elsewhere[0].table)} has rows of {state_names}, and none that is nationwide.",
        choices={
            "leave_out": "they are left out",
            NATIONWIDE: "these states and the standard's own make up the nation",
        },
        spots=spots_of(elsewhere),
    )
    return inquiry.ask(question) == NATIONWIDE
