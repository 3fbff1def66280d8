"""Rows without a period or without figures, among rows that have them: workings, spare rows, or mistakes."""

from fractions import Fraction

from compliance.errors import first_few
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.meaning import PERIOD_FIELDS
from compliance.intake.places import OWN
from compliance.intake.rows.record import Record, grouped, in_use, of_one_period, rows_named, spots_of
from compliance.intake.rows.totals import A_TOTAL

NO_YEAR = "this row has no year, and would be added to other rows. Give each row its year."
WORKINGS = "Workings, without a period"

_SMALLEST_SHARE_THAT_MATTERS = Fraction(1, 200)


def leave_out_empty_rows(records: list[Record]) -> None:
    """A dated row stays if it is the only one of its period, whose figures are then unknown."""
    covered = {(record.table, record.period) for record in records if record.has_cells}
    for record in records:
        if record.has_cells or not record.columns or record.table.is_typed or record.row in record.table.ragged:
            continue
        period = record.period
        if period is None or any(table is record.table and own and period.holds(own) for table, own in covered):
            record.leave_out("explained", "No figures")


def settle_undated(records: list[Record], inquiry: Inquiry) -> None:
    dated_scopes = {record.scope for record in records if record.period}
    for (table, _), own in grouped(records, lambda record: (record.table, record.tag)).items():
        if table.is_typed or not any(record.period for record in own):
            continue
        undated = [record for record in in_use(own) if record.period is None]
        for record in undated:
            if record.scope in dated_scopes or record.scope == OWN or record.when.fault:
                _settle(record, own, inquiry)
        if workings := [record.named for record in undated if record.fate and record.fate.reason == WORKINGS]:
            line = f"Left out, as workings without a period: {first_few(workings)}."
            inquiry.say(table, line)
            inquiry.note("rows_left_out", "Rows left out", f"{short_name(table)}: {line}")


def _settle(record: Record, table: list[Record], inquiry: Inquiry) -> None:
    dated = [other for other in table if other.period]
    above = next((other for other in reversed(table) if other.row < record.row), None)
    is_joined = _touches_the_data(record, table)
    is_closed = _is_below_a_total(record, table)
    is_full = _filled(record) >= max(map(_filled, dated))
    is_sizeable = _is_sizeable(record, dated)
    is_mistyped = any(map(str.isdigit, record.when.words)) and len(record.when.words.split()) == 1
    if record.when.period and above and above.period and is_full and is_sizeable:
        _ask_whether_carried(record, table, inquiry)
    elif is_joined and (is_mistyped or (is_sizeable and is_full) or not record.words):
        if not record.when.fault:
            record.faults.insert(0, (None, NO_YEAR))
    elif is_sizeable and not is_closed and (is_full or is_joined):
        text = f"This row has figures like those of the experience, but no period: {rows_named([record])}."
        advice = "If it is experience, give it its year."
        subject = f"{record.block} {record.table.near(record.row)}"
        choices = {"leave_out": "it is no experience"}
        inquiry.ask(Question("undated", subject, text, choices, [record.spot], is_open_ended=True, advice=advice))
        record.leave_out("set_aside", "Without a period")
    else:
        record.leave_out("explained", WORKINGS)


def _ask_whether_carried(record: Record, table: list[Record], inquiry: Inquiry) -> None:
    period = record.when.period
    choices = {"count": f"it belongs to {period.label if period else ''}", "leave_out": "it is left out"}
    if not any(other.when.is_carried and other.period for other in table):
        choices = dict(reversed(choices.items()))
    text = f"This row has no period, and no other row has its label: {rows_named([record])}."
    subject = f"{record.block} {record.table.near(record.row)}"
    if inquiry.ask(Question("undated", subject, text, choices, spots_of([record]))) == "count":
        record.period = period
    else:
        record.leave_out("set_aside", "Without a period")


def _touches_the_data(record: Record, table: list[Record]) -> bool:
    breaks = record.table.breaks
    for other in table:
        is_next = abs(other.row - record.row) == 1 and max(other.row, record.row) not in breaks
        if is_next and other.period and not other.says_total:
            return True
    return False


def _is_below_a_total(record: Record, table: list[Record]) -> bool:
    for other in reversed([other for other in table if other.row < record.row]):
        if other.fate and other.fate.reason == A_TOTAL:
            return True
        if other.period:
            return False
    return False


def _filled(record: Record) -> int:
    """How many of its amounts stand in the row. Factors are often left blank."""
    cells = record.table.rows[record.row]
    return sum(any(cells[at] for at in columns) for name, columns in record.columns.items() if "factor" not in name)


def _is_sizeable(record: Record, dated: list[Record]) -> bool:
    for name in record.columns:
        number = record.number(name)
        largest = max(abs(other.amount(name)) for other in dated)
        if number and "factor" not in name and abs(number) >= max(largest * _SMALLEST_SHARE_THAT_MATTERS, Fraction(1)):
            return True
    return False


def refuse_undated_sums(records: list[Record]) -> None:
    """One row may lack its year. Several would be added up, though they may be years."""
    dated_scopes = {record.scope for record in in_use(records) if record.period}
    undated = [record for record in in_use(records) if record.period is None and not record.faults]
    repeated = [record for group in of_one_period(undated) for record in group[1:2]]
    for record in undated:
        if record.scope in dated_scopes or record in repeated:
            has_column = record.table.is_typed or record.layout.columns_of(*PERIOD_FIELDS)
            unknown = 'no column is known as the year. Name it under columns, as in "year: column A".'
            record.faults.append((None, NO_YEAR if has_column else unknown))
