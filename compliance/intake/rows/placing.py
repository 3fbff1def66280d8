"""Says whose each record is: by its column's title, its own cell, its other labels, or its heading."""

from typing import NamedTuple

from compliance.errors import quoted
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import SCOPE
from compliance.intake.places import CLASS, ELSEWHERE, NATIONWIDE, OWN, UNKNOWN, Place, Places
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.record import INNER_LABEL, OUTER_LABEL, Record, grouped_by_table, labels_except
from compliance.intake.rows.table_places import place_by_table_names, say_whose
from compliance.intake.spelling import words_of
from compliance.rulebook.vocabulary import STATE
from compliance.sheets.sheet import Broken
from compliance.sheets.table import TextTable

# Nationwide rows may each name their state. Another state's row is its own, whatever its scope says.
_SCOPES_BY_PRECEDENCE = (NATIONWIDE, CLASS, ELSEWHERE, UNKNOWN, OWN)


class _PlaceInLabel(NamedTuple):
    place: Place
    label: str


def assign_places(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    """Gives each record the place that the nearest words name. One of which nothing is said keeps None."""
    records_by_table = grouped_by_table(records)
    for table, table_records in records_by_table.items():
        _place_by_columns(table_records, places)
        _place_by_other_labels(table_records, places)
        _place_by_headings(table, table_records, places)
    place_by_table_names(records_by_table, places, inquiry)


def _place_by_columns(records: list[Record], places: Places) -> None:
    """Goes by the titles over a record's figures, and by its cells in columns of scopes and states."""
    layout = records[0].layout
    titles = {column: key_for(layout.table, column) for column in layout.columns_of(SCOPE, STATE)}
    cells_above = dict.fromkeys(titles, "")
    for record in records:
        named_places = [record.tag.place]
        for column, title in titles.items():
            cell = record.labels[title]
            named_places.append(_place_of_cell(record, column, cell, cells_above[column], places))
            if cell:
                cells_above[column] = cell
        record.place = min(filter(None, named_places), key=_precedence, default=None)
    for column in layout.columns_of(SCOPE):
        _default_to_the_state(records, titles[column])


def _precedence(place: Place) -> tuple[int, bool]:
    """Within one scope, a state's name says more than the word "state"."""
    return _SCOPES_BY_PRECEDENCE.index(place.scope), not place.name


def _place_of_cell(record: Record, column: int, cell: str, cell_above: str, places: Places) -> Place | None:
    """Returns the place that a cell names. One that must name a place and does not adds a fault to the record."""
    if isinstance(cell, Broken):
        record.faults.append((column, str(cell)))
        return None
    if not cell:
        return _place_of_empty_cell(record, column, cell_above, places)
    if _is_titled_state(record.table, column):
        place = places.among_states(cell)
    else:
        place = places.within(cell)
    if place:
        return place
    if _is_titled_scope(record.table, column):
        record.faults.append((column, f"{quoted(cell)} is not a choice. Use state, nationwide or class."))
        return None
    if record.table.is_entered:
        record.faults.append((column, f"{quoted(cell)} is not a state. Give its name or its initials."))
        return None
    return Place(UNKNOWN, cell)


def _place_of_empty_cell(record: Record, column: int, cell_above: str, places: Places) -> Place | None:
    """Returns an unknown place if an empty cell leaves open whose the row is, and None if it changes nothing."""
    if record.table.is_entered:
        return None
    if _is_titled_scope(record.table, column):
        place_above = places.within(cell_above)
        may_continue_a_merged_cell = place_above is not None and place_above.scope != OWN
        if may_continue_a_merged_cell:
            return Place(UNKNOWN)
        return None
    is_a_state_beside_a_scope = record.layout.words[column] == STATE and record.layout.columns_of(SCOPE)
    if is_a_state_beside_a_scope:
        return None
    return Place(UNKNOWN)


def _is_titled_state(table: TextTable, column: int) -> bool:
    return bool(trade.STATE_TITLES.fullmatch(" ".join(words_of(table.header[column]))))


def _is_titled_scope(table: TextTable, column: int) -> bool:
    """Tells whether a column has the documented title, under which an empty cell is the state's own."""
    return plain(table.header[column]) == SCOPE


def _default_to_the_state(records: list[Record], scope_title: str) -> None:
    """Takes the empty scopes for the state's, where another scope already has each one's period and labels.

    Such a cell cannot be continuing a merged cell above it.
    """
    blank = [record for record in records if record.place == Place(UNKNOWN)]
    rows_of_other_scopes = {
        (record.period, labels_except(scope_title, record)) for record in records if record.scope not in (OWN, UNKNOWN)
    }
    if all((record.period, labels_except(scope_title, record)) in rows_of_other_scopes for record in blank):
        for record in blank:
            record.place = None


def _place_by_other_labels(records: list[Record], places: Places) -> None:
    """Goes by labels such as "Nationwide - Plan G" in a column of plans, or a pivot table's indented states."""
    mentions: dict[Record, _PlaceInLabel] = {}
    has_dated_row_without_a_place = False
    for record in records:
        if record.place is not None:
            continue
        mention = _place_in_labels(record, places)
        if mention:
            mentions[record] = mention
        elif record.period:
            has_dated_row_without_a_place = True
    names_the_state = any(mention.place.scope == OWN for mention in mentions.values())
    are_labels_places = names_the_state or not has_dated_row_without_a_place
    for record, (place, label) in mentions.items():
        # Among labels that are no places, "Washington" may be a county and "Nationwide Choice" a plan.
        is_doubtful = not are_labels_places and (place.scope == ELSEWHERE or not places.exactly(label))
        if is_doubtful:
            record.place = Place(UNKNOWN, label)
        else:
            record.place = place


def _place_in_labels(record: Record, places: Places) -> _PlaceInLabel | None:
    """Finds the first label that names a place: among a pivot table's levels, and then in the columns."""
    pivot_levels = (record.label(OUTER_LABEL), record.label(INNER_LABEL), record.when.words)
    for label in filter(None, pivot_levels):
        place = places.exactly(label) or _place_spelt_out(label, places)
        if place:
            return _PlaceInLabel(place, label)
    for title, label in record.labels.items():
        if not label or trade.WITHIN_A_STATE & set(words_of(title)):
            continue
        place = _place_spelt_out(label, places)
        if place:
            return _PlaceInLabel(place, label)
    return None


def _place_spelt_out(label: str, places: Places) -> Place | None:
    """Returns the place that a label clearly names. Here "MA" may be Medicare Advantage, and "All other" a plan."""
    place = places.within(label)
    if place is None or place.scope != ELSEWHERE:
        return place
    text = label.lower()
    if place.name.lower() in text or "state" in text:
        return place
    return None


def _place_by_headings(table: TextTable, records: list[Record], places: Places) -> None:
    heading_places = _places_of_headings(table, places)
    for record in records:
        heading_rows_above = [row for row in heading_places if row <= record.row]
        if record.place is None and heading_rows_above:
            record.place = heading_places[max(heading_rows_above)]


def _places_of_headings(table: TextTable, places: Places) -> dict[int, Place]:
    """Returns each heading's place by its first row. Empty where no heading names one."""
    if not any(map(places.within, table.headings.values())):
        return {}
    heading_places = {}
    outer_place = None
    for row, heading in table.headings.items():
        place = places.within(heading)
        if place is None:
            heading_places[row] = outer_place or Place(UNKNOWN, heading)
            continue
        heading_places[row] = place
        say_whose(table, heading, place)
        # A place that stands over another heading also stands over those that follow.
        stands_over_another_heading = ", " in heading
        outer_place = place if stands_over_another_heading else None
    return heading_places
