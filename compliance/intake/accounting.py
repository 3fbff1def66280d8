"""Draws up the account of each table from what was done with its rows and columns."""

from collections.abc import Iterable

from compliance.intake.account import AccountEntry, TableAccount
from compliance.intake.columns.meanings import titled
from compliance.intake.inquiry import Fate, Inquiry, Spot, short_name
from compliance.sheets.finding.grid import text_of
from compliance.sheets.table import TextTable

_MOST_ROWS_LISTED_SINGLY = 300
_LONGEST_LABEL = 80
_EMPTY = Fate("explained", "Empty")


def account_of(table: TextTable, row_labels: dict[Spot, str], inquiry: Inquiry) -> TableAccount:
    """Returns the account of a table by the sheet's own rows and columns.

    So a table whose periods run across the sheet is turned back.
    """
    sheet_rows = _entries_of_rows(table, row_labels, inquiry)
    sheet_columns = _entries_of_columns(table, inquiry)
    if table.is_turned:
        sheet_rows, sheet_columns = sheet_columns, sheet_rows
    for line, description in table.surroundings.items():
        sheet_rows.append(_entry_of_surrounding_line(table, line, description))
    sheet_rows.sort(key=lambda entry: int(entry.first))
    if len(sheet_rows) > _MOST_ROWS_LISTED_SINGLY:
        sheet_rows = _merged_into_runs(sheet_rows)
    sheet_title = ""
    if table.sheet:
        sheet_title = table.sheet.title
    return TableAccount(
        table=inquiry.key,
        name=short_name(table),
        sheet=sheet_title,
        rows=tuple(sheet_rows),
        columns=tuple(sheet_columns),
        is_turned=table.is_turned,
        is_condensed=bool(table.row_counts),
    )


def _entries_of_rows(table: TextTable, row_labels: dict[Spot, str], inquiry: Inquiry) -> list[AccountEntry]:
    entries = []
    for row in range(len(table.rows)):
        spot = Spot(table, "row", row)
        size = 1
        if table.row_counts:
            size = table.row_counts[row]
        entries.append(_entry(spot, table.row_position(row), row_labels.get(spot, ""), inquiry, size=size))
    return entries


def _entries_of_columns(table: TextTable, inquiry: Inquiry) -> list[AccountEntry]:
    entries = []
    for column, title in enumerate(table.header):
        spot = Spot(table, "column", column)
        if title or spot in inquiry.fates:
            entry = _entry(spot, table.letters(column), title, inquiry)
            entries.append(entry._replace(named_by=_name_in_directions(table, column)))
    return entries


def _name_in_directions(table: TextTable, column: int) -> str:
    """Returns a column's title if no other has it, since a title outlasts a change of the sheet. Else its letters."""
    title = table.header[column]
    if title and titled(table, title) == [column]:
        return title
    return f"column {table.letters(column)}"


def _entry(spot: Spot, position: str, label: str, inquiry: Inquiry, size: int = 1) -> AccountEntry:
    fate = inquiry.fates.get(spot, _EMPTY)
    return AccountEntry(
        first=position,
        last=position,
        size=size,
        label=label[:_LONGEST_LABEL],
        standing=fate.standing,
        reason=fate.reason,
        used_as=fate.used_as,
        doubts=tuple(dict.fromkeys(inquiry.doubted.get(spot, ()))),
        can_be_picked=spot in inquiry.pickable,
        could_give=inquiry.candidate_fields.get(spot, ""),
        is_reworked=spot in inquiry.reworked,
    )


def _entry_of_surrounding_line(table: TextTable, line: int, description: str) -> AccountEntry:
    """Returns the entry of a title, a heading, a footnote or another line without figures."""
    if table.sheet:
        number = table.sheet.row_number(line)
        text = text_of(table.sheet.rows[line])
    else:
        number = line + 1
        text = ""
    return AccountEntry(
        first=str(number),
        last=str(number),
        size=1,
        label=text[:_LONGEST_LABEL],
        standing="explained",
        reason=description,
        is_surrounding=True,
    )


def _merged_into_runs(entries: Iterable[AccountEntry]) -> list[AccountEntry]:
    """Makes one entry of each run of rows that fared alike."""
    runs: list[AccountEntry] = []
    for entry in entries:
        if runs and _outcome(runs[-1]) == _outcome(entry):
            run = runs[-1]
            runs[-1] = run._replace(last=entry.last, size=run.size + entry.size, label="")
        else:
            runs.append(entry)
    return runs


def _outcome(entry: AccountEntry) -> tuple[object, ...]:
    return entry.standing, entry.reason, entry.used_as, entry.doubts, entry.can_be_picked, entry.named_by
