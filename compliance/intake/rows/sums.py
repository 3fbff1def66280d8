"""Finds the records that are sums of others, by adding up."""

from collections.abc import Mapping
from typing import NamedTuple

from compliance.intake.places import OWN, THE_REST, UNKNOWN
from compliance.intake.rows.record import Record
from compliance.rulebook.quantities import Column
from compliance.sheets.sums.amounts import amount_of
from compliance.sheets.sums.subtotals import Line, Mismatch, Subtotals
from compliance.sheets.sums.totals import is_beyond_chance


class RecordSum(NamedTuple):
    """A record that adds up others."""

    total: Record
    members: list[Record]
    """None of them is a sum itself."""
    added_fields: tuple[str, ...]
    is_exact: bool
    """False where it adds up in some columns, and differs in others."""


class Sums:
    """The sums among records, by their periods, labels and figures as they stood when the search was made."""

    def __init__(self, records: list[Record], specs: Mapping[str, Column], *, only_marked: bool) -> None:
        """With `only_marked`, a record is tried as a sum only if its labels call it a total."""
        self._records = records
        self._positions = {record: position for position, record in enumerate(records)}
        self._choice_fields = [name for name, spec in specs.items() if spec.choices]
        added_fields = [name for name, spec in specs.items() if spec.is_added]
        level_fields = [name for name in added_fields if specs[name].over_a_year != "sum"]
        self._lines = [_as_line(record, added_fields) for record in records]
        self._subtotals = Subtotals(self._lines, level_fields, only_labelled_totals=only_marked)

    def sum_of(self, record: Record) -> RecordSum | None:
        """Returns what a record adds up. None where it is no sum, or stands for something of its own."""
        subtotal = self._subtotals.sums.get(self._positions[record])
        if subtotal is None:
            return None
        members = [self._records[position] for position in subtotal.members]
        if record.period and (
            _has_a_place_of_its_own(record, members) or self._has_a_choice_of_its_own(record, members)
        ):
            return None
        is_exact = all(_may_hold_the_rest(name, members) for name in subtotal.differing)
        return RecordSum(total=record, members=members, added_fields=subtotal.added_columns, is_exact=is_exact)

    def exact_sum_of(self, record: Record) -> RecordSum | None:
        """Returns what a record adds up, if it does so in every column."""
        record_sum = self.sum_of(record)
        if record_sum and record_sum.is_exact:
            return record_sum
        return None

    def is_beyond_chance(self, record_sum: RecordSum) -> bool:
        """Tells whether a sum has too many digits to add up by accident."""
        return is_beyond_chance(self._lines[self._positions[record_sum.total]], record_sum.added_fields)

    def mismatch_of(self, record: Record) -> Mismatch | None:
        """Returns where a total that does not add up differs from the likeliest set of rows."""
        return self._subtotals.mismatch(self._positions[record])

    def _has_a_choice_of_its_own(self, record: Record, members: list[Record]) -> bool:
        """Tells whether a record states another coverage or plan than its members, and does not call itself a total."""
        if record.is_marked_total:
            return False
        states_a_choice = any(name in record.figures for name in self._choice_fields)
        return states_a_choice and any(member.choices != record.choices for member in members)


def _may_hold_the_rest(name: str, members: list[Record]) -> bool:
    """Tells whether a row that the user left out has an unreadable cell, which may make up the rest of a total."""
    for member in members:
        faulty_columns = {column for column, _ in member.faults}
        if member.is_skipped and faulty_columns.intersection(member.columns.get(name, ())):
            return True
    return False


def _has_a_place_of_its_own(record: Record, members: list[Record]) -> bool:
    """Tells whether a record is another place's than its members. The nation is no subtotal of the states."""
    if record.place is None or record.scope == UNKNOWN:
        return False
    if record.place == THE_REST and len({member.place for member in members}) > 1:
        return False
    are_areas_of_the_state = record.scope == OWN and all(member.scope == UNKNOWN for member in members)
    if are_areas_of_the_state:
        return False
    return any(member.outside_place != record.outside_place for member in members)


def _as_line(record: Record, added_fields: list[str]) -> Line:
    """Returns a record as the search sees it. One that is left out has no amounts, and so is in no sum."""
    amounts = {}
    if record.fate is None:
        for name in added_fields:
            number = record.number(name)
            if number is not None:
                amounts[name] = amount_of(number, record.figures[name].rounding)
    # A total may cover the rows of one place, table and so on. The null character keeps these keys from any title.
    labels = {
        "\0place": str(record.place),
        "\0table": str(id(record.table)),
        "\0heading": record.heading,
        "\0hidden": str(record.table.is_hidden_row(record.row)),
        "\0tag": f"{record.tag.place} {record.tag.choice} {record.tag.band}",
        **record.labels,
    }
    return Line(
        period=record.period,
        labels=labels,
        amounts=amounts,
        says_total=record.is_marked_total,
        is_ordinary=record.is_ordinary,
    )
