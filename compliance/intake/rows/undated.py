"""Rows without a period or without figures, among rows that have them: workings, spare rows, or mistakes."""

from fractions import Fraction

from compliance.errors import first_few
from compliance.figures.periods import Period
from compliance.intake.inquiry import Inquiry, Question, short_name, with_first
from compliance.intake.meaning import PERIOD_FIELDS
from compliance.intake.places import OWN
from compliance.intake.rows.record import Record, grouped, groups_to_be_added, in_use, rows_named
from compliance.intake.rows.totals import A_TOTAL
from compliance.sheets.table import TextTable

_NO_YEAR = "this row has no year, and would be added to other rows. Give each row its year."
_NO_COLUMN_OF_YEARS = 'no column is known as the year. Name it under columns, as in "year: column A".'
_WORKINGS = "Workings, without a period"
_WITHOUT_A_PERIOD = "Without a period"
_SMALLEST_SHARE_THAT_MATTERS = Fraction(1, 200)


def leave_out_empty_rows(records: list[Record]) -> None:
    """Leaves out the rows without figures. The only row of its period stays, and its figures are then unknown."""
    periods_with_figures: dict[TextTable, set[Period]] = {}
    empty_records = []
    for record in records:
        if not record.has_cells or _is_spare(record):
            empty_records.append(record)
        elif record.period:
            periods_with_figures.setdefault(record.table, set()).add(record.period)
    for record in empty_records:
        table = record.table
        if not record.columns or table.is_entered or record.row in table.ragged:
            continue
        if record.period is None or any(map(record.period.holds, periods_with_figures.get(table, ()))):
            record.leave_out("explained", "No figures")


def _is_spare(record: Record) -> bool:
    """Tells whether a row has neither a period nor a label, and only zeros, in a table that has periods."""
    if record.period or record.words or record.faults or not record.layout.columns_of(*PERIOD_FIELDS):
        return False
    return bool(record.figures) and all(figure.value == 0 for figure in record.figures.values())


def settle_undated(records: list[Record], inquiry: Inquiry) -> None:
    """Decides for each row without a period, in a table that has periods, whether it is a mistake or workings."""
    dated_scopes = {record.scope for record in records if record.period}
    for (table, _tag), table_records in grouped(records, lambda record: (record.table, record.tag)).items():
        if table.is_entered or not any(record.period for record in table_records):
            continue
        undated = [record for record in in_use(table_records) if record.period is None]
        for record in undated:
            # Another scope may have one row for all its years.
            needs_a_period = record.scope in dated_scopes or record.scope == OWN
            if needs_a_period or record.when.fault:
                _settle(record, table_records, inquiry)
        _note_workings(table, undated, inquiry)


def _note_workings(table: TextTable, records: list[Record], inquiry: Inquiry) -> None:
    workings = [record.description for record in records if record.is_left_out_as(_WORKINGS)]
    if not workings:
        return
    line = f"Left out, as workings without a period: {first_few(workings)}."
    inquiry.say(table, line)
    inquiry.note("rows_left_out", "Rows left out", f"{short_name(table)}: {line}")


def _settle(record: Record, table_records: list[Record], inquiry: Inquiry) -> None:
    """Settles a row without a period: it is asked about, is a fault, or is left out as workings."""
    dated = [neighbour for neighbour in table_records if neighbour.period]
    records_above = [neighbour for neighbour in table_records if neighbour.row < record.row]
    is_full = _count_filled_amounts(record) >= max(map(_count_filled_amounts, dated))
    is_sizeable = _is_sizeable(record, dated)
    looks_like_experience = is_full and is_sizeable
    follows_a_dated_row = bool(records_above) and records_above[-1].period is not None
    touches_the_data = _touches_the_data(record, dated)

    # The search for totals took this period from the row, since no row of another period has its label.
    carried_period = record.when.period
    if carried_period and follows_a_dated_row and looks_like_experience:
        _ask_whether_carried(record, carried_period, dated, inquiry)
    elif touches_the_data and (looks_like_experience or _has_a_mistyped_year(record) or not record.words):
        if not record.when.fault:
            record.faults.insert(0, (None, _NO_YEAR))
    elif is_sizeable and (is_full or touches_the_data) and not _end_with_a_total(records_above):
        _ask_whether_experience(record, inquiry)
    else:
        record.leave_out("explained", _WORKINGS)


def _has_a_mistyped_year(record: Record) -> bool:
    """Tells whether one word with a digit stands in place of the period."""
    words = record.when.words
    return len(words.split()) == 1 and any(map(str.isdigit, words))


def _touches_the_data(record: Record, dated: list[Record]) -> bool:
    """Tells whether a dated row that is no total stands right above or below, with no empty row between."""
    for neighbour in dated:
        is_adjacent = abs(neighbour.row - record.row) == 1
        if not is_adjacent or neighbour.is_marked_total:
            continue
        lower_row = max(neighbour.row, record.row)
        if lower_row not in record.table.breaks:
            return True
    return False


def _end_with_a_total(records: list[Record]) -> bool:
    """Tells whether a total closes the records, with no dated row after it."""
    for record in reversed(records):
        if record.is_left_out_as(A_TOTAL):
            return True
        if record.period:
            return False
    return False


def _amount_fields(record: Record) -> list[str]:
    return [name for name in record.columns if "factor" not in name]


def _count_filled_amounts(record: Record) -> int:
    """Counts the amounts that stand in the row. Factors do not count, since they are often left blank."""
    cells = record.table.rows[record.row]
    count = 0
    for name in _amount_fields(record):
        if any(cells[column] for column in record.columns[name]):
            count += 1
    return count


def _is_sizeable(record: Record, dated: list[Record]) -> bool:
    """Tells whether any amount is large enough to be experience, beside those of the dated rows."""
    for name in _amount_fields(record):
        size = abs(record.amount(name))
        largest = max(abs(neighbour.amount(name)) for neighbour in dated)
        if size >= 1 and size >= largest * _SMALLEST_SHARE_THAT_MATTERS:
            return True
    return False


def _ask_whether_carried(record: Record, period: Period, dated: list[Record], inquiry: Inquiry) -> None:
    """Asks whether a row without a period belongs to the one above it, and dates it or leaves it out."""
    choices = {"count": f"it belongs to {period.label}", "leave_out": "it is left out"}
    if not any(neighbour.when.is_carried for neighbour in dated):
        choices = with_first("leave_out", choices)
    question = Question(
        kind="undated",
        subject=_subject_of(record),
        text=f"This row has no period, and no row of another period has its label: {rows_named([record])}.",
        choices=choices,
        spots=[record.spot],
    )
    if inquiry.ask(question) == "count":
        record.period = period
    else:
        record.leave_out("set_aside", _WITHOUT_A_PERIOD)


def _ask_whether_experience(record: Record, inquiry: Inquiry) -> None:
    question = Question(
        kind="undated",
        subject=_subject_of(record),
        text=f"This row has figures like those of the experience, but no period: {rows_named([record])}.",
        choices={"leave_out": "it is no experience"},
        spots=[record.spot],
        is_open_ended=True,
        advice="If it is experience, give it its year.",
    )
    inquiry.ask(question)
    record.leave_out("set_aside", _WITHOUT_A_PERIOD)


def _subject_of(record: Record) -> str:
    return f"{record.block} {record.table.short_place(record.row)}"


def refuse_undated_sums(records: list[Record]) -> None:
    """Faults a row without a period that would be added to others.

    One row may lack its year. Several would be added up, though they may be years.
    """
    dated_scopes = {record.scope for record in in_use(records) if record.period}
    undated = [record for record in in_use(records) if record.period is None and not record.faults]
    second_rows = {group[1] for group in groups_to_be_added(undated)}
    for record in undated:
        if record.scope not in dated_scopes and record not in second_rows:
            continue
        if record.table.is_entered or record.layout.columns_of(*PERIOD_FIELDS):
            record.faults.append((None, _NO_YEAR))
        else:
            record.faults.append((None, _NO_COLUMN_OF_YEARS))
