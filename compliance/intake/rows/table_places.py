"""Says whose a whole table is, by the lines above it and the name of its sheet."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.errors import quoted
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, short_name, slug, with_first
from compliance.intake.places import ELSEWHERE, NATIONWIDE, OWN, THE_REST, UNKNOWN, Place, Places
from compliance.intake.postal_codes import FEWEST_CODES_THAT_PROVE_STATES, LENGTH_OF_A_POSTAL_CODE
from compliance.intake.rows.labels import names_of
from compliance.intake.rows.record import Record, spots_of
from compliance.sheets.table import TextTable

_WHOSE = "whose"
"""The subject of the question about a table's name."""


class _NamedPlace(NamedTuple):
    place: Place
    name: str
    """The title, or the name of a sheet, that speaks of the place."""


def place_by_table_names(records_by_table: dict[TextTable, list[Record]], places: Places, inquiry: Inquiry) -> None:
    """Gives the place that a table's name speaks of to those of its records that have none yet."""
    named_places = _places_of_tables(list(records_by_table), places, inquiry)
    has_unnamed_tables = len(named_places) < len(records_by_table)
    do_tables_differ = has_unnamed_tables or len({named.place for named in named_places.values()}) > 1
    for table, records in records_by_table.items():
        unplaced = [record for record in records if record.place is None]
        if table not in named_places or not unplaced:
            continue
        named = named_places[table]
        place = named.place
        if has_unnamed_tables and _may_be_no_state(named, named_places.values(), places):
            place = _ask_whose_table(named, unplaced, places, inquiry)
        elif do_tables_differ:
            if place.scope != UNKNOWN:
                say_whose(table, named.name, place)
        elif _is_sure(named, places):
            if place.scope != OWN:
                say_whose(table, named.name, place)
        else:
            have_rows_their_own_places = len(unplaced) < len(records)
            may_any_state_count = place.scope == ELSEWHERE and not places.own_state
            if have_rows_their_own_places or may_any_state_count:
                continue
            place = _ask_whose_table(named, unplaced, places, inquiry)
        for record in unplaced:
            record.place = place


def _may_be_no_state(named: _NamedPlace, all_named: Iterable[_NamedPlace], places: Places) -> bool:
    """Tells whether only a short form makes a table another state's, where "MA" may be Medicare Advantage.

    The short forms are surely states if a table names the standard's own, or if there are several.
    """
    place = named.place
    if place.scope != ELSEWHERE or place == THE_REST or not places.own_state:
        return False
    if place.name.lower() in named.name.lower():
        return False
    states = {rival.place for rival in all_named if rival.place.scope in (OWN, ELSEWHERE)}
    return len(states) < FEWEST_CODES_THAT_PROVE_STATES and all(state.scope != OWN for state in states)


def _is_sure(named: _NamedPlace, places: Places) -> bool:
    """Tells whether a name settles the place, though no table of another place stands beside it."""
    if named.place.scope == OWN:
        return True
    return named.place.scope != ELSEWHERE and places.exactly(named.name) is not None


def _places_of_tables(tables: list[TextTable], places: Places, inquiry: Inquiry) -> dict[TextTable, _NamedPlace]:
    """Returns the place of each table whose names speak of one, or set it apart from the state's table."""
    named_places = {}
    for table in tables:
        names = [name for name in names_of(table) if not inquiry.directions.dismisses(name)]
        named = _place_in_names(names, places)
        if named:
            named_places[table] = named
    # Beside a table that is titled with the state alone, one with another title is not taken for the state's.
    state_headers = [table.header for table, named in named_places.items() if _is_titled_state(table, named, places)]
    for table in tables:
        if table not in named_places and table.titles and table.header in state_headers:
            named_places[table] = _place_beside_the_state(table.titles[-1])
    return named_places


def _is_titled_state(table: TextTable, named: _NamedPlace, places: Places) -> bool:
    """Tells whether the line right above a table names the standard's state, and nothing else."""
    is_nearest_title = bool(table.titles) and table.titles[-1] == named.name
    return named.place.scope == OWN and is_nearest_title and places.exactly(named.name) is not None


def _place_beside_the_state(title: str) -> _NamedPlace:
    if trade.WHOLE_COMPANY.search(title):
        return _NamedPlace(Place(NATIONWIDE), title)
    return _NamedPlace(Place(UNKNOWN, title), title)


def _place_in_names(names: list[str], places: Places) -> _NamedPlace | None:
    """Finds the place that a table's names speak of. A name that is a place goes before one that mentions one."""
    names = _without_initials(names, places)
    mentions = []
    for name in names:
        exact_place = places.exactly(name)
        if exact_place:
            return _NamedPlace(exact_place, name)
        place = places.within(name)
        if place:
            mentions.append(_NamedPlace(place, name))
    if not mentions:
        return None
    # Another state yields to the standard's own, unless it stands in the nearest name.
    mentions_the_state = any(mention.place.scope == OWN for mention in mentions)
    if mentions_the_state and mentions[0].name != names[0]:
        mentions = [mention for mention in mentions if mention.place.scope != ELSEWHERE]
    return mentions[0]


def _without_initials(names: list[str], places: Places) -> list[str]:
    """Drops the two-letter names that are initials of words in a name that speaks of the standard's state.

    A sheet named HI, under a title that speaks of the state's hospital indemnity, is named for that.
    """
    names_of_the_state = [name for name in names if _speaks_of_the_state(name, places)]
    initials = " ".join(map(_initials, names_of_the_state))
    kept = []
    for name in names:
        is_initials = len(name) == LENGTH_OF_A_POSTAL_CODE and name.upper() in initials
        if name in names_of_the_state or not is_initials:
            kept.append(name)
    return kept


def _speaks_of_the_state(name: str, places: Places) -> bool:
    place = places.within(name)
    return place is not None and place.scope == OWN


def _initials(name: str) -> str:
    return "".join(word[0] for word in name.upper().split())


def _ask_whose_table(named: _NamedPlace, records: list[Record], places: Places, inquiry: Inquiry) -> Place:
    """Asks whether a table is of the place that it names or of the state itself, and returns that place."""
    place, name = named
    answer_as_named = "leave_out" if place.scope == ELSEWHERE else place.scope
    choices = {OWN: "the rows are the state's own", answer_as_named: f"the rows are {_whose(place)}"}
    if places.exactly(name):
        choices = with_first(answer_as_named, choices)
    question = Question(
        kind="meaning",
        subject=_WHOSE,
        text=f"In {short_name(records[0].table)}, {quoted(name)} speaks of {place.name or place.scope} experience.",
        choices=choices,
        spots=spots_of(records),
    )
    if inquiry.ask(question) == OWN:
        return Place(OWN)
    return place


def has_asked_whose_table(inquiry: Inquiry) -> bool:
    """Tells whether the user is already asked if a table's name says whose it is."""
    return slug(f"meaning {_WHOSE}") in inquiry.doubts


def say_whose(table: TextTable, line: str, place: Place) -> None:
    """Tells the user whose the rows under a title or a heading are taken to be."""
    table.understood.append(f"The rows under {quoted(line)} are {_whose(place)}.")


def _whose(place: Place) -> str:
    if place.scope == ELSEWHERE:
        return f"those of {place.name}"
    if place.scope == OWN:
        return "the state's own"
    if place.scope == NATIONWIDE:
        return "nationwide"
    return "those of the class of business"
