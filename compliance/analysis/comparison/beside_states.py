"""A fitted standard's credibility by size, beside that of the laws which count the same measure."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from compliance.analysis.comparison.compared import ComparedRow
from compliance.analysis.comparison.comparing import compare
from compliance.filing.model import Entry
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

# A law that counts two measures may have a reading, under one of these names, that takes one of them alone.
_READING_FOR_MEASURE = {"life_years": "life_years", "member_months": "life_years", "claim_count": "claims"}
_ANY_SIZE = 1200


class Sizing(NamedTuple):
    """A standard with all that it needs for a Z, but for the block's size."""

    standard: Standard
    size_name: str
    """The name under which the size is given."""
    values: Mapping[str, str]
    variant: str | None = None

    def row_at(self, size: float, rulebook: Rulebook, *, with_curve: bool = False) -> ComparedRow:
        """Returns what the standard gives a block of this size."""
        return next(row for row in self.rows_at(size, rulebook, with_curve) if row.variant == self.variant)

    def rows_at(self, size: float, rulebook: Rulebook, with_curve: bool) -> Sequence[ComparedRow]:
        """Returns a row for each of the standard's variants."""
        texts = {**self.values, self.size_name: f"{size:f}"}
        entries = {name: Entry(text, name) for name, text in texts.items()}
        return compare(None, entries, rulebook, [self.standard], with_curves=with_curve).rows

    def points(self, end: float, rulebook: Rulebook) -> list[tuple[float, float]]:
        """Returns the curve up to the size `end`, in the unit in which the size is given."""
        curve = self.row_at(end, rulebook, with_curve=True).curve
        if curve is None:
            return []
        own_end = curve.here[0]
        return [(float(size / own_end) * end, float(value)) for size, value in curve.points if size <= own_end]


class Law(NamedTuple):
    """A law, or one of its variants, whose Z follows from one measure."""

    sizing: Sizing
    row: ComparedRow
    full: float | None
    """The size for full credibility, in the unit of that measure."""
    readings: tuple[str, ...]
    """What was assumed so that the one measure decides, in the rule's words."""


def laws_counting(measure: str, rulebook: Rulebook) -> list[Law]:
    """Returns the laws that give a Z from this measure and nothing else."""
    laws = []
    for standard in rulebook.standards():
        if standard.file.comparison and not standard.file.is_method:
            laws += _variants_counting(measure, standard, rulebook)
    return laws


def _variants_counting(measure: str, standard: Standard, rulebook: Rulebook) -> list[Law]:
    choice = _READING_FOR_MEASURE.get(measure, "")
    readings = {name: reading for name, reading in standard.versions[-1].readings.items() if choice in reading.choices}
    assumed = tuple(f"{reading.label}: {reading.choices[choice]}" for reading in readings.values())
    sizing = Sizing(standard, measure, {f"{standard.file.id}.{name}": choice for name in readings})
    laws = []
    for row in sizing.rows_at(_ANY_SIZE, rulebook, with_curve=True):
        curve = row.curve
        if curve is None or curve.is_adjustment or curve.in_proportion or not curve.here[0]:
            continue
        full = None
        if curve.full:
            full = float(curve.full / curve.here[0] * _ANY_SIZE)
        laws.append(Law(sizing._replace(variant=row.variant), row, full, assumed))
    return laws
