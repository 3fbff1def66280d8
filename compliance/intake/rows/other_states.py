"""Keeps other states' rows from counting as this state's."""

from compliance.errors import first_few, quoted
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.places import ELSEWHERE, NATIONWIDE, OWN, THE_REST, UNKNOWN, Place, Places
from compliance.intake.rows.record import Record, grouped, in_use, rows_named, spots_of
from compliance.rulebook.vocabulary import STATE


def settle_states(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    """Other states' records stay in use only where they are to be added up as nationwide experience."""
    _ask_about_unknown(in_use(records), inquiry)
    others = [record for record in in_use(records) if record.scope == ELSEWHERE]
    if not others:
        return
    if not places.own_state and _count_as_own(others, in_use(records), inquiry):
        return
    ours = [record for record in in_use(records) if record.scope != ELSEWHERE]
    names = first_few(dict.fromkeys(record.place.name for record in others if record.place))
    table = others[0].table
    if not ours and "meaning_whose" not in inquiry.doubts:
        inquiry.problems.add(
            table.place(others[0].row, None),
            f"the rows are those of {names}, and none is of {places.own_state or 'one state'}. "
            "Give that state's experience, or choose another standard.",
        )
    elif _are_counted_by_direction(others, names, inquiry):
        _take_as_own(others)
        return
    elif _make_the_nation(others, ours, names, inquiry):
        inquiry.say(table, f"Nationwide experience is the state's own together with that of {names}.")
        return
    inquiry.say(table, f"Not counted, since they are not the state's own: the rows of {names}.")
    for record in others:
        record.leave_out("explained", "Another state's")


def _ask_about_unknown(records: list[Record], inquiry: Inquiry) -> None:
    unknown = [record for record in records if record.scope == UNKNOWN]
    has_own = any(record.scope == OWN for record in records)
    for place, own in grouped(unknown, lambda record: record.place or Place(UNKNOWN)).items():
        choices = {"leave_out": "they are left out", OWN: "they are the state's own"}
        if not has_own:
            choices = dict(reversed(choices.items()))
        choices[NATIONWIDE] = "they are nationwide"
        choices["other_states"] = "they are all the other states together"
        said = f"are marked {quoted(place.name)}, which may be a place" if place.name else "name no state"
        text = f"These rows {said}: {rows_named(own)}."
        answer = inquiry.ask(Question("state", place.name or "empty", text, choices, spots_of(own)))
        for record in own:
            if answer == "leave_out":
                record.leave_out("set_aside", "Not known to be the state's")
            else:
                record.place = THE_REST if answer == "other_states" else Place(answer)


def _count_as_own(others: list[Record], records: list[Record], inquiry: Inquiry) -> bool:
    """Under a method or a national rule, no state is another's."""
    named = [record for record in others if record.place != THE_REST]
    states = list(dict.fromkeys(record.place.name for record in named if record.place))
    if len(states) > 1 or (states and any(record.scope == OWN for record in records)):
        text = (
            f"This standard has no state of its own, and {short_name(named[0].table)} has rows of {first_few(states)}."
        )
        only = {name: f"only {name} counts" for name in states}
        choices = {"add": "all are added up"} | {name: only[name] for name in states[:3]}
        answer = inquiry.ask(Question("state", "which", text, choices, spots_of(named), also_accepts=only))
        named = others if answer == "add" else [own for own in named if own.place and own.place.name == answer]
    _take_as_own(named)
    others[:] = [record for record in others if record.scope == ELSEWHERE]
    return not others


def _take_as_own(records: list[Record]) -> None:
    for record in records:
        record.labels[STATE] = record.place.name if record.place else ""
        record.place, record.is_in_a_total = Place(OWN), True


def _are_counted_by_direction(others: list[Record], names: str, inquiry: Inquiry) -> bool:
    """To leave out a column of states could be meant to add all states up, which takes a second word."""
    layout = others[0].layout
    columns = [column for column in layout.columns_of(STATE) if column in layout.left_out]
    if not columns:
        return False
    title = layout.table.title_of(columns[0])
    text = f"{title} is named under leave_out, but it holds other states: {names}."
    choices = {"own_only": "only the state's own rows count", "add": "the labels are no states, and all rows count"}
    subject = plain(layout.table.header[columns[0]])
    return inquiry.ask(Question("state", f"left out {subject}", text, choices, spots_of(others))) == "add"


def _make_the_nation(others: list[Record], ours: list[Record], names: str, inquiry: Inquiry) -> bool:
    scopes = {record.scope for record in ours}
    if NATIONWIDE in scopes or OWN not in scopes:
        return False
    if any(record.place == THE_REST for record in others):
        return True
    text = f"{short_name(others[0].table)} has rows of {names}, and none that is nationwide."
    choices = {"leave_out": "they are left out", NATIONWIDE: "these states and the standard's own make up the nation"}
    return inquiry.ask(Question("state", "others", text, choices, spots_of(others))) == NATIONWIDE
