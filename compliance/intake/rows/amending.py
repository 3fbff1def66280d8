"""Puts offsets, and the factors of single parts, into a row's amounts.

It comes after the totals are found, since an exhibit's totals add up its columns as they stand.
"""

from fractions import Fraction

from compliance.figures.periods import YEAR
from compliance.figures.reading import Figure
from compliance.figures.showing import show
from compliance.intake.columns.sources import Source, Term
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import COMPLETION, DEVELOPMENT, LIFE_YEARS
from compliance.intake.rows.blanks import factors_of_empty_cells
from compliance.intake.rows.cells import CellReader
from compliance.intake.rows.making import member_months_in
from compliance.intake.rows.record import Record, grouped_by_table, in_use
from compliance.intake.vocabulary import Vocabulary

_ONE = Figure(Fraction(1), "1")


def amend_amounts(records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Applies the amendments of each source to the records that are in use."""
    for table_records in grouped_by_table(in_use(records)).values():
        layout = table_records[0].layout
        for source in layout.sources:
            for term in source.amendments:
                of_the_tag = [record for record in table_records if record.tag == source.tag]
                _amend(of_the_tag, source, term, CellReader(layout, vocabulary), inquiry)


def _amend(records: list[Record], source: Source, term: Term, reader: CellReader, inquiry: Inquiry) -> None:
    multipliers = _multipliers(records, term, reader, inquiry)
    for record in records:
        amount = reader.money(record.row, term.column, record.faults)
        figure = record.figures.pop(source.field, None)
        multiplier = multipliers.get(record)
        if figure is None or multiplier is None:
            continue
        change = _value_of(amount) * _value_of(multiplier)
        rounding = amount.rounding * abs(_value_of(multiplier)) + abs(_value_of(amount)) * multiplier.rounding
        total = _value_of(figure) + change
        record.figures[source.field] = Figure(total, show(total, "number"), figure.rounding + rounding)


def _multipliers(records: list[Record], term: Term, reader: CellReader, inquiry: Inquiry) -> dict[Record, Figure]:
    """Returns how many times a term's column is added in each record. A record is missing where that is unknown."""
    multipliers = dict.fromkeys(records, Figure(Fraction(term.sign), ""))
    if term.factor is not None:
        multipliers = _development(records, term.factor, reader, inquiry, divides=term.divides)
    if not term.per:
        return multipliers
    by_exposure = {}
    for record, multiplier in multipliers.items():
        exposure = member_months_in(record.figures)
        if not isinstance(exposure, Fraction):
            continue
        if term.per == LIFE_YEARS:
            exposure /= YEAR
        by_exposure[record] = Figure(_value_of(multiplier) * exposure, "", multiplier.rounding * exposure)
    return by_exposure


def _development(
    records: list[Record], column: int, reader: CellReader, inquiry: Inquiry, *, divides: bool
) -> dict[Record, Figure]:
    """Returns the share by which a factor raises its part, which is already in the amount once."""
    field = DEVELOPMENT
    if divides:
        field = COMPLETION
    figures = {record: reader.factor(record.row, column, field, record.faults) for record in records}
    factors = {record: _value_of(figure) for record, figure in figures.items() if figure}
    factors |= factors_of_empty_cells(field, column, records, factors, inquiry)
    shares = {}
    for record, factor in factors.items():
        rounding = (figures[record] or _ONE).rounding
        if divides:
            shares[record] = Figure(1 / factor - 1, "", rounding / factor**2)
        else:
            shares[record] = Figure(factor - 1, "", rounding)
    return shares


def _value_of(figure: Figure) -> Fraction:
    assert isinstance(figure.value, Fraction)
    return figure.value
