"""Reports what became of the records: their faults as problems, and their rows in the account."""

from compliance.figures.periods import YEAR
from compliance.figures.showing import show
from compliance.intake.inquiry import Inquiry, Spot
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS
from compliance.intake.places import ELSEWHERE, OWN
from compliance.intake.rows.picking import SKIPPED
from compliance.intake.rows.pieces import meets_any, scope_in_the_rule
from compliance.intake.rows.record import Fault, Record, in_use

_MOST_BAD_CELLS = 1000


def report_faults(records: list[Record], inquiry: Inquiry) -> None:
    """Adds the faults of the records to the problems: all at once, in the order of the sheet."""
    tables = list(dict.fromkeys(record.table for record in records))
    in_sheet_order = sorted(records, key=lambda record: (tables.index(record.table), record.row))
    fault_count = 0
    for record in in_sheet_order:
        faults = [*record.faults, *_exposure_faults(record)]
        faults.sort(key=lambda fault: fault[0] or 0)
        for column, message in faults:
            inquiry.problems.add(record.table.place(record.row, column), message)
        fault_count += len(faults)
        if fault_count > _MOST_BAD_CELLS:
            place = record.table.place(record.row, None)
            inquiry.problems.add(place, "reading stopped here. Correct the cells above first.")
            return


def _exposure_faults(record: Record) -> list[Fault]:
    """Returns a fault of the whole row if its member months and its life years disagree."""
    member_months = record.number(MEMBER_MONTHS)
    stated_years = record.figures.get(LIFE_YEARS)
    if member_months is None or stated_years is None:
        return []
    worked_years = member_months / YEAR
    if stated_years.agrees_with(worked_years):
        return []
    message = (
        f"{show(member_months, 'number')} member months are {show(worked_years, 'number')} life years, "
        f"not {show(stated_years.value, 'number')}. Correct one, or give only one."
    )
    return [(None, message)]


def enter_rows_in_account(records: list[Record], inquiry: Inquiry) -> None:
    """Settles each row. It is used if any of its records is."""
    scopes_by_row: dict[Spot, list[str]] = {}
    reasons = _reasons_of_parts_of_the_nation(in_use(records))
    for record in records:
        if record.scope != ELSEWHERE or record.fate is None or record.is_left_out_as(SKIPPED):
            inquiry.pickable.add(record.spot)
        if record.fate:
            inquiry.fates.setdefault(record.spot, record.fate)
        else:
            scopes_by_row.setdefault(record.spot, []).append(scope_in_the_rule(record))
    for spot, scopes in scopes_by_row.items():
        inquiry.settle(spot, "used", reasons.get(spot, ""), used_as=", ".join(dict.fromkeys(scopes)))


def _reasons_of_parts_of_the_nation(records: list[Record]) -> dict[Spot, str]:
    """Says of each row that is added up into the nationwide rows that it is only a part of them."""
    periods = {record.period for record in records if record.scope == ELSEWHERE}
    reasons = {}
    for record in records:
        if record.scope == ELSEWHERE:
            reasons[record.spot] = "Added to the state's rows to make the nationwide figures"
        elif record.scope == OWN and meets_any(record.period, periods):
            reasons.setdefault(record.spot, "Also added to the nationwide figures")
    return reasons


def label_in_account(record: Record) -> str:
    """Returns the words by which the account names a record's row: its period and its own labels."""
    words = []
    if record.period:
        words.append(record.period.label)
    if record.words:
        words.append(record.words)
    return " ".join(words)
