"""The rows that the user chose by their labels, under `keep`."""

from collections.abc import Sequence

from compliance.errors import first_few, quoted, suggestion
from compliance.intake.columns.meanings import plain, titled
from compliance.intake.inquiry import Inquiry, Question
from compliance.intake.places import Places
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.picking import SKIPPED
from compliance.intake.rows.record import (
    INNER_LABEL,
    OUTER_LABEL,
    Record,
    grouped_by_table,
    in_use,
    leave_out_all,
    rows_named,
    spots_of,
)
from compliance.sheets.table import TextTable

HEADING = "heading"
"""What `keep` calls the labels that have no column: headings, the names of tables, and a pivot table's levels."""
_NOT_CHOSEN = "Not chosen under keep"


def apply_keep(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    """Leaves out the records that lack the labels which the user names under `keep`."""
    for title, wanted_labels in inquiry.directions.keep.items():
        _keep_by_title(title, wanted_labels, records, places, inquiry)


def _keep_by_title(
    title: str, wanted_labels: Sequence[str], records: list[Record], places: Places, inquiry: Inquiry
) -> None:
    """Keeps the rows that have one of the wanted labels under a title, and reports a label that no row has."""
    place_in_filing = f"{inquiry.directions.place}.keep.{title}"
    columns_by_table = {table: titled(table, title) for table in grouped_by_table(records)}
    if not any(columns_by_table.values()) and plain(title) != HEADING:
        titles = [header for table in columns_by_table for header in table.header if header]
        remedy = suggestion(title, [*titles, HEADING])
        inquiry.problems.add(place_in_filing, f"there is no column {quoted(title)}. {remedy}")
        return

    labels = {record: _labels_under(title, columns_by_table[record.table], record) for record in records}
    wanted_records: set[Record] = set()
    for wanted in wanted_labels:
        matching = [record for record in records if _is_among(wanted, labels[record], places)]
        wanted_records.update(matching)
        if not matching:
            present = dict.fromkeys(label for record in in_use(records) for label in labels[record] if label)
            inquiry.problems.add(place_in_filing, f"no row has {quoted(wanted)}. {suggestion(wanted, present)}")
    _restore_wanted_totals(wanted_records)

    for table, table_records in grouped_by_table(in_use(records)).items():
        if not any(labels[record] for record in table_records):
            _ask_about_table_without(title, table, table_records, inquiry)
            continue
        inquiry.say(
            table, f"Only the rows with {first_few(map(quoted, wanted_labels))} under {quoted(title)} are kept."
        )
        unwanted = [record for record in table_records if record not in wanted_records]
        leave_out_all(unwanted, "set_aside", _NOT_CHOSEN)


def _labels_under(title: str, columns: list[int], record: Record) -> list[str]:
    """Returns the labels by which `keep` may choose a record. Empty for one whose table has no such column."""
    pivot_levels = [record.label(INNER_LABEL), record.label(OUTER_LABEL)]
    if not columns:
        if plain(title) != HEADING:
            return []
        labels_around = [record.block, record.heading, *record.heading.split(", "), *pivot_levels]
        return list(filter(None, labels_around))
    column = columns[0]
    key = key_for(record.table, column)
    if key in record.labels:
        return [record.labels[key]]
    labels = [record.table.rows[record.row][column]]
    if record.period and column in record.layout.words:
        labels.append(str(record.period.year))
    return labels + pivot_levels


def _is_among(wanted: str, labels: list[str], places: Places) -> bool:
    """Tells whether any label is the wanted one, or names the same state, as "TX" does "Texas"."""
    place = places.exactly(wanted)
    is_a_state = place is not None and bool(place.name)
    for label in filter(None, labels):
        if plain(label) == plain(wanted):
            return True
        if is_a_state and places.exactly(label) == place:
            return True
    return False


def _restore_wanted_totals(wanted_records: set[Record]) -> None:
    """Puts dated records back in use where all that are wanted were left out: the user asks for the totals."""
    if in_use(wanted_records):
        return
    for record in wanted_records:
        if record.period and not record.is_left_out_as(SKIPPED):
            record.fate = None


def _ask_about_table_without(title: str, table: TextTable, records: list[Record], inquiry: Inquiry) -> None:
    question = Question(
        kind="meaning",
        subject=f"keep {records[0].block or table.name}",
        text=f"keep chooses by {quoted(title)}, which these rows lack: {rows_named(records)}.",
        choices={"count": "they all count", "leave_out": "they are left out"},
        spots=spots_of(records),
    )
    if inquiry.ask(question) == "leave_out":
        leave_out_all(records, "set_aside", _NOT_CHOSEN)
