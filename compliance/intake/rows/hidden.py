"""The rows that a sheet does not show, since they are hidden or behind a filter."""

from compliance.intake.inquiry import Inquiry, Question, with_first
from compliance.intake.rows.record import (
    Record,
    grouped,
    in_use,
    leave_out_all,
    rows_named,
    spots_of,
)

_CHOICES_FOR_HIDDEN_ROWS = {"count": "they count like any other", "leave_out": "they are left out"}


def ask_about_hidden_rows(records: list[Record], inquiry: Inquiry) -> None:
    """Asks whether rows that the sheet does not show count. Until answered, hidden ones do and filtered ones do not."""
    hidden = [record for record in records if record.table.is_hidden_row(record.row)]
    if hidden:
        inquiry.note_hidden(f"Hidden or filtered out: {rows_named(hidden)}.")
    for is_filtered, group in grouped(in_use(hidden), _is_filtered).items():
        if is_filtered:
            _ask_about_rows_behind_a_filter(group, inquiry)
        else:
            _ask_about_rows_hidden_by_hand(group, inquiry)


def _is_filtered(record: Record) -> bool:
    table = record.table
    if table.sheet is None or table.is_turned:
        return False
    return table.row_lines[record.row] in table.sheet.filtered_rows


def _ask_about_rows_behind_a_filter(records: list[Record], inquiry: Inquiry) -> None:
    question = Question(
        kind="hidden",
        subject="filtered rows",
        text=f"A filter hides these rows: {rows_named(records)}.",
        choices=with_first("leave_out", _CHOICES_FOR_HIDDEN_ROWS),
        spots=spots_of(records),
    )
    if inquiry.ask(question) == "leave_out":
        leave_out_all(records, "set_aside", "Filtered out")


def _ask_about_rows_hidden_by_hand(records: list[Record], inquiry: Inquiry) -> None:
    if all(record.is_in_a_total for record in records):
        return  # A total that covers them shows that they belong.
    question = Question(
        kind="hidden",
        subject="rows",
        text=f"These are hidden: {rows_named(records)}.",
        choices=_CHOICES_FOR_HIDDEN_ROWS,
        spots=spots_of(records),
    )
    if inquiry.ask(question) == "leave_out":
        leave_out_all(records, "set_aside", "Hidden")
