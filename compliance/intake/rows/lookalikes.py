"""Tells when a row that equals a sum of others may be one of them all the same, as half of an allocation is."""

from typing import NamedTuple

from compliance.intake.rows.record import Record
from compliance.intake.rows.sums import RecordSum, Sums
from compliance.patterns import lazy_pattern

_COUNTER = lazy_pattern(r"\d+|\b[A-Z]\b")
_ANY_COUNTER = "\0"


class Likeness(NamedTuple):
    """Why a sum may be an ordinary row."""

    reason: str
    is_likely_a_total: bool


def likeness_to_members(record_sums: list[RecordSum], namesakes: list[Record], sums: Sums) -> Likeness | None:
    """Returns what makes some sums under one label look like ordinary rows. `namesakes` are all that label's rows."""
    if all(map(_is_of_their_series, record_sums)):
        return Likeness("is labeled like one of them", is_likely_a_total=False)
    if not all(map(_could_be_named_like_them, record_sums)):
        return None
    plain_count = sum(sums.sum_of(record) is None for record in namesakes)
    if plain_count >= len(record_sums):
        return Likeness("its label marks no sum in other periods", is_likely_a_total=False)
    if all(map(_is_in_one_proportion, record_sums)):
        return Likeness("all its figures are in one proportion to theirs, as in an allocation", is_likely_a_total=True)
    return None


def _names_of(record: Record) -> tuple[str, ...]:
    return record.block, record.heading, *record.labels.values()


def _is_of_their_series(record_sum: RecordSum) -> bool:
    """Tells whether only a number or a letter tells a sum's labels from its members', as with 2023 or Plan G."""
    names = [_names_of(record) for record in (record_sum.total, *record_sum.members)]
    if names[0] in names[1:]:
        return False
    patterns = {tuple(_COUNTER.sub(_ANY_COUNTER, name) for name in of_record) for of_record in names}
    return len(patterns) == 1


def _could_be_named_like_them(record_sum: RecordSum) -> bool:
    """A row without a label among rows that have one is set apart by the layout, and not by arithmetic alone."""
    return bool(record_sum.total.words) or not all(member.words for member in record_sum.members)


def _is_in_one_proportion(record_sum: RecordSum) -> bool:
    """Tells whether each member is the same share of the sum in every column, within their rounding."""
    total = record_sum.total
    fields = record_sum.added_fields
    if len(fields) < 2:
        return False
    largest = max(fields, key=lambda name: abs(total.amount(name)))
    for member in record_sum.members:
        share = member.amount(largest) / total.amount(largest)
        for name in fields:
            # The share is itself worked out from rounded figures.
            rounding = 2 * sum(record.figures[name].rounding for record in (total, member) if name in record.figures)
            if abs(member.amount(name) - share * total.amount(name)) > rounding:
                return False
    return True
