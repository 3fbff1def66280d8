"""Hands the figures of the records that count on to be gathered, each under its scope in the rule."""

from collections.abc import Iterator
from fractions import Fraction

from compliance.figures.kinds import Scalar
from compliance.figures.periods import YEAR, Period
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS, SCOPE
from compliance.intake.periods.gathering import PeriodFigures
from compliance.intake.places import ELSEWHERE, NATIONWIDE, OWN
from compliance.intake.rows.record import Record


def scope_in_the_rule(record: Record) -> str:
    """Returns the scope under which a record counts. Other states' are in use only where they make up the nation."""
    if record.scope == ELSEWHERE:
        return NATIONWIDE
    return record.scope


def pieces_of(records: list[Record]) -> Iterator[PeriodFigures]:
    """Yields each record's figures. Where other states make up the nation, the state's own count there too."""
    periods_elsewhere = {record.period for record in records if record.scope == ELSEWHERE}
    for record in records:
        yield _piece_of(record, scope_in_the_rule(record))
        if record.scope == OWN and meets_any(record.period, periods_elsewhere):
            yield _piece_of(record, NATIONWIDE)


def meets_any(period: Period | None, periods: set[Period | None]) -> bool:
    """Tells whether a period overlaps any of several. Rows without a period meet only each other."""
    if period is None:
        return None in periods
    return any(candidate.overlaps(period) for candidate in periods if candidate)


def _piece_of(record: Record, scope: str) -> PeriodFigures:
    cells: dict[str, Scalar] = {name: figure.value for name, figure in record.figures.items()}
    if record.place:
        cells[SCOPE] = scope
    member_months = cells.get(MEMBER_MONTHS)
    if isinstance(member_months, Fraction):
        cells[LIFE_YEARS] = member_months / YEAR
    return PeriodFigures(scope, record.period, cells, record.table.place(record.row, None))
