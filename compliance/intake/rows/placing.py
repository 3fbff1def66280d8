"""Says whose each record is: by its column's title, its own cell, its heading, or its table's name."""

from collections.abc import Iterable

from compliance.errors import quoted
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.meaning import SCOPE
from compliance.intake.places import ELSEWHERE, NATIONWIDE, OWN, UNKNOWN, Place, Places
from compliance.intake.rows.labels import key_for, names_of
from compliance.intake.rows.record import INNER_LABEL, OUTER_LABEL, Record, grouped, labels_but, spots_of
from compliance.intake.spelling import words_of
from compliance.rulebook.vocabulary import SCOPES, STATE
from compliance.sheets.sheet import Broken
from compliance.sheets.table import TextTable


def assign_places(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    by_table = grouped(records, lambda record: record.table)
    for table, own in by_table.items():
        _from_columns(own, places)
        _from_other_labels(own, places)
        _from_headings(table, own, places)
    _from_names(by_table, places, inquiry)


def _from_columns(records: list[Record], places: Places) -> None:
    layout, table = records[0].layout, records[0].table
    above: dict[int, str] = {}
    for record in records:
        said = [record.tag.place]
        for column in layout.columns_of(SCOPE, STATE):
            cell = record.labels[key_for(table, column)]
            if cell:
                above[column] = cell
            said.append(_place_of_cell(record, column, cell, above.get(column, ""), places))
        record.place = _widest(filter(None, said))
    for column in layout.columns_of(SCOPE):
        _default_to_the_state(records, key_for(table, column))


def _default_to_the_state(records: list[Record], scope_title: str) -> None:
    """An empty scope may continue a merged cell. One whose period that scope already has is the state's, by default."""
    blank = [record for record in records if record.place == Place(UNKNOWN)]
    taken = {
        (record.period, labels_but(scope_title, record)) for record in records if record.scope not in (OWN, UNKNOWN)
    }
    if all((record.period, labels_but(scope_title, record)) in taken for record in blank):
        for record in blank:
            record.place = None


def _place_of_cell(record: Record, column: int, cell: str, above: str, places: Places) -> Place | None:
    table = record.table
    is_our_scope = plain(table.header[column]) == SCOPE
    if isinstance(cell, Broken):
        record.faults.append((column, str(cell)))
        return None
    if not cell:
        if table.is_typed:
            return None
        if not is_our_scope:
            return None if record.layout.columns_of(SCOPE) and record.layout.words[column] == STATE else Place(UNKNOWN)
        place_above = places.within(above)
        return Place(UNKNOWN) if place_above and place_above.scope != OWN else None
    if place := places.within(cell):
        return place
    if is_our_scope or table.is_typed:
        remedy = "Use state, nationwide or class." if is_our_scope else "Give its name or its initials."
        record.faults.append((column, f"{quoted(cell)} is not a {'choice' if is_our_scope else 'state'}. {remedy}"))
        return None
    return Place(UNKNOWN, cell)


def _widest(said: Iterable[Place]) -> Place | None:
    """Nationwide rows may each name their state. Another state's row is its own, whatever its scope says."""
    order = (*SCOPES[1:], ELSEWHERE, UNKNOWN, OWN)
    return min(said, key=lambda place: order.index(place.scope), default=None)


def _from_other_labels(records: list[Record], places: Places) -> None:
    """Such as "Nationwide - Plan G" in a column of plans, or a pivot table's indented states."""
    by_words = {}
    for record in records:
        outline = [record.labels.get(OUTER_LABEL, ""), record.labels.get(INNER_LABEL, ""), record.when.words]
        found = [(places.exactly(words) or _spelt_out(words, places), words) for words in filter(None, outline)]
        found += [
            (_spelt_out(words, places), words)
            for title, words in record.labels.items()
            if words and not trade.WITHIN_A_STATE & set(words_of(title))
        ]
        if record.place is None:
            by_words[record] = next(((place, words) for place, words in found if place), (None, ""))
    are_places = all(place or not record.period for record, (place, _) in by_words.items()) or any(
        place and place.scope == OWN for place, _ in by_words.values()
    )
    for record, (place, words) in by_words.items():
        # Among labels that are no places, "Washington" may be a county and "Nationwide Choice" a plan.
        is_doubtful = place and not are_places and (place.scope == ELSEWHERE or not places.exactly(words))
        record.place = Place(UNKNOWN, words) if is_doubtful else place


def _spelt_out(words: str, places: Places) -> Place | None:
    """Among other labels, "MA" may be Medicare Advantage and "All other" a plan."""
    place = places.within(words)
    is_clear = place and (place.scope != ELSEWHERE or place.name.lower() in words.lower() or "state" in words.lower())
    return place if is_clear else None


def _from_headings(table: TextTable, records: list[Record], places: Places) -> None:
    by_heading: dict[int, Place | None] = {}
    outer: Place | None = None
    has_places = any(map(places.within, table.headings.values()))
    for row, heading in table.headings.items():
        place = places.within(heading)
        if place:
            # A place that stands over another heading also stands over those that follow.
            outer = place if ", " in heading else None
            table.understood.append(f"The rows under {quoted(heading)} are {_described(place)}.")
        by_heading[row] = place or outer or (Place(UNKNOWN, heading) if has_places else None)
    for record in records:
        above = max((row for row in by_heading if row <= record.row), default=None)
        if above is not None:
            record.place = record.place or by_heading[above]


def _from_names(by_table: dict[TextTable, list[Record]], places: Places, inquiry: Inquiry) -> None:
    named = {}
    for table in by_table:
        names = [name for name in names_of(table) if not inquiry.directions.dismisses(name)]
        named[table] = _named_place(names, places)
    _place_the_rest(named, places)
    found = {named[table][0] for table in by_table}
    for table, records in by_table.items():
        place, name = named[table]
        unplaced = [record for record in records if record.place is None]
        if place is None or not unplaced:
            continue
        is_sure = place.scope == OWN or (place.scope != ELSEWHERE and places.exactly(name) is not None)
        if len(found) == 1 and not is_sure:
            if len(unplaced) < len(records) or (place.scope == ELSEWHERE and not places.own_state):
                continue
            place = _asked(place, name, unplaced, places, inquiry)
        elif place.scope != UNKNOWN and (place.scope != OWN or len(found) > 1):
            table.understood.append(f"The rows under {quoted(name)} are {_described(place)}.")
        for record in unplaced:
            record.place = place


def _place_the_rest(named: dict[TextTable, tuple[Place | None, str]], places: Places) -> None:
    """Beside a table that is titled with the state alone, one with another title is not taken for the state's."""
    titled = [
        table
        for table, (place, name) in named.items()
        if place and place.scope == OWN and table.titles[-1:] == [name] and places.exactly(name)
    ]
    for table, (place, _) in named.items():
        if place is None and table.titles and any(table.header == other.header for other in titled):
            name = table.titles[-1]
            named[table] = Place(NATIONWIDE) if trade.WHOLE_COMPANY.search(name) else Place(UNKNOWN, name), name


def _named_place(names: list[str], places: Places) -> tuple[Place | None, str]:
    """A name that is a place goes first. Another state in a longer title yields to the standard's own."""
    own_lines = [name for name in names if (place := places.within(name)) and place.scope == OWN]
    initials = " ".join("".join(word[0] for word in line.upper().split()) for line in own_lines)
    # A sheet named HI, under a title that speaks of the state's hospital indemnity, is named for that.
    names = [name for name in names if name in own_lines or len(name) != 2 or name.upper() not in initials]
    for name in names:
        if place := places.exactly(name):
            return place, name
    found = [(place, name) for name in names if (place := places.within(name))]
    is_also_ours = any(place.scope == OWN for place, _ in found)
    if is_also_ours and found[0][0].scope == ELSEWHERE and found[0][1] != names[0]:
        found = [(place, name) for place, name in found if place.scope != ELSEWHERE]
    return found[0] if found else (None, "")


def _asked(place: Place, name: str, records: list[Record], places: Places, inquiry: Inquiry) -> Place:
    theirs = "leave_out" if place.scope == ELSEWHERE else place.scope
    choices = {OWN: "the rows are the state's own", theirs: f"the rows are {_described(place)}"}
    if places.exactly(name):
        choices = dict(reversed(choices.items()))
    text = f"In {short_name(records[0].table)}, {quoted(name)} speaks of {place.name or place.scope} experience."
    answer = inquiry.ask(Question("meaning", "whose", text, choices, spots_of(records)))
    return Place(OWN) if answer == OWN else place


def _described(place: Place) -> str:
    if place.scope == ELSEWHERE:
        return f"those of {place.name}"
    return {OWN: "the state's own", NATIONWIDE: "nationwide"}.get(place.scope, "those of the class of business")
