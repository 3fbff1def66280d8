"""The rows that the user chose: with `keep`, with a filter, or by hiding them."""

from collections.abc import Sequence

from compliance.errors import first_few, quoted, suggestion
from compliance.intake.columns.meanings import plain, titled
from compliance.intake.inquiry import Inquiry, Question
from compliance.intake.places import Places
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.record import INNER_LABEL, OUTER_LABEL, Record, grouped, in_use, rows_named, spots_of
from compliance.sheets.table import TextTable

_HEADING = "heading"
"""What `keep` calls the labels that have no column: headings, the names of tables, and a pivot table's levels."""


def apply_keep(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    for title, wanted in inquiry.directions.keep.items():
        place = f"{inquiry.directions.place}.keep.{title}"
        columns = {table: titled(table, title) for table in dict.fromkeys(record.table for record in records)}
        if not any(columns.values()) and plain(title) != _HEADING:
            titles = [own for table in columns for own in table.header if own]
            inquiry.problems.add(place, f"there is no column {quoted(title)}. {suggestion(title, [*titles, _HEADING])}")
            continue
        labels = {record: _labels(record, columns[record.table], title) for record in records}
        for word in wanted:
            if not any(_matches(word, own, places) for own in labels.values()):
                present = dict.fromkeys(label for record in in_use(records) for label in labels[record] if label)
                inquiry.problems.add(place, f"no row has {quoted(word)}. {suggestion(word, present)}")
        _keep_only(records, labels, title, wanted, places, inquiry)


def _labels(record: Record, columns: list[int], title: str) -> list[str]:
    """Empty for a record whose table has no such column."""
    table = record.table
    outline = [record.labels.get(name, "") for name in (INNER_LABEL, OUTER_LABEL)]
    if not columns:
        around = [record.block, record.heading, *record.heading.split(", "), *outline]
        return list(filter(None, around)) if plain(title) == _HEADING else []
    if (key := key_for(table, columns[0])) in record.labels:
        return [record.labels[key]]
    year = str(record.period.year) if record.period and columns[0] in record.layout.words else ""
    return [table.rows[record.row][columns[0]], year, *outline]


def _matches(word: str, labels: list[str], places: Places) -> bool:
    place = places.exactly(word)
    return any(
        plain(word) == plain(label) or (place and place.name and place == places.exactly(label))
        for label in labels
        if label
    )


def _keep_only(
    records: list[Record],
    labels: dict[Record, list[str]],
    title: str,
    wanted: Sequence[str],
    places: Places,
    inquiry: Inquiry,
) -> None:
    is_wanted = {record: any(_matches(word, own, places) for word in wanted) for record, own in labels.items()}
    kept_totals = [record for record in records if record.fate and record.period and is_wanted[record]]
    if not any(is_wanted[record] for record in in_use(records)):
        for record in kept_totals:  # the user asks for the totals themselves
            record.fate = None
    for table, own in grouped(in_use(records), lambda record: record.table).items():
        if not any(labels[record] for record in own):
            _ask_without_the_column(table, own, title, inquiry)
            continue
        inquiry.say(table, f"Only the rows with {first_few(map(quoted, wanted))} under {quoted(title)} are kept.")
        for record in own:
            if not is_wanted[record]:
                record.leave_out("set_aside", "Not chosen under keep")


def _ask_without_the_column(table: TextTable, records: list[Record], title: str, inquiry: Inquiry) -> None:
    text = f"keep chooses by {quoted(title)}, which these rows lack: {rows_named(records)}."
    choices = {"count": "they all count", "leave_out": "they are left out"}
    question = Question("meaning", f"keep {records[0].block or table.name}", text, choices, spots_of(records))
    if inquiry.ask(question) == "leave_out":
        for record in records:
            record.leave_out("set_aside", "Not chosen under keep")


def ask_about_hidden_rows(records: list[Record], inquiry: Inquiry) -> None:
    hidden = [record for record in records if record.table.is_hidden_row(record.row)]
    if hidden:
        inquiry.note_hidden(f"Hidden or filtered out: {rows_named(hidden)}.")
    for is_filtered, own in grouped(in_use(hidden), _is_filtered).items():
        if not is_filtered and all(record.is_in_a_total for record in own):
            continue  # a total that covers them shows that they belong
        choices = {"count": "they count like any other", "leave_out": "they are left out"}
        if is_filtered:
            choices = dict(reversed(choices.items()))
        text = f"{'A filter hides these rows' if is_filtered else 'These are hidden'}: {rows_named(own)}."
        question = Question("hidden", "filtered rows" if is_filtered else "rows", text, choices, spots_of(own))
        if inquiry.ask(question) == "leave_out":
            for record in own:
                record.leave_out("set_aside", "Filtered out" if is_filtered else "Hidden")


def _is_filtered(record: Record) -> bool:
    table = record.table
    return table.sheet is not None and not table.is_turned and table.row_lines[record.row] in table.sheet.filtered_rows
