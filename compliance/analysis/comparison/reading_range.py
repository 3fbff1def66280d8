"""How far a standard's Z, or its addition, moves under the other readings of its text."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.shown import Shown
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import needed_names
from compliance.engine.readings import OtherReading, advice_on_untried_readings, other_readings
from compliance.formula.values import Unknown


class Extreme(NamedTuple):
    """One end of a range."""

    value: Fraction
    figure: Shown
    reading: str
    """What the readings that give it mean. It is empty where the reading in use gives it."""


class ReadingRange(NamedTuple):
    """The least and the most that any reading gives."""

    lowest: Extreme
    highest: Extreme
    needs: tuple[str, ...]
    """What some reading lacks, so that its figure is not in the range."""
    is_complete: bool
    """Whether every combination of readings was tried."""

    @property
    def is_spread(self) -> bool:
        return self.lowest.value != self.highest.value


def reading_range(evaluation: Evaluation, name: str) -> ReadingRange | None:
    """Returns the range of a step, or None if every reading gives the same figure.

    A reading that the filer chose is tried otherwise too, since an analyst wants to see what the choice is worth.
    """
    rule = evaluation.rule
    own_value = evaluation.value(name)
    readings = [reading for reading in rule.readings if name in rule.affected_by[reading]]
    if not readings or not isinstance(own_value, Fraction):
        return None

    by_default = Evaluation(rule, replace(evaluation.facts, readings={}), evaluation.assumed)
    what_ifs = [by_default, *(other.evaluation for other in other_readings(by_default, [name]))]
    alternatives = [_beside(evaluation, what_if, readings) for what_if in what_ifs]
    # Of the readings that give one figure, the nearest to those in use is named.
    alternatives.sort(key=lambda alternative: len(alternative.changes))

    extremes = [Extreme(own_value, Shown(own_value, evaluation.shown(name)), "")]
    needs = []
    for alternative in alternatives:
        value = alternative.evaluation.value(name)
        if isinstance(value, Fraction):
            text = alternative.evaluation.show(value, evaluation.kind_of(name), own_value)
            extremes.append(Extreme(value, Shown(value, text), alternative.in_words))
        elif isinstance(value, Unknown):
            needs += needed_names(value, rule, name)
    found = ReadingRange(
        lowest=min(extremes, key=lambda extreme: extreme.value),
        highest=max(extremes, key=lambda extreme: extreme.value),
        needs=tuple(dict.fromkeys(needs)),
        is_complete=not advice_on_untried_readings(by_default, [name]),
    )
    if found.is_spread or found.needs or not found.is_complete:
        return found
    return None


def _beside(evaluation: Evaluation, what_if: Evaluation, readings: list[str]) -> OtherReading:
    """Returns a what-if with those of its readings that differ from the ones in use."""
    changes = {name: str(what_if.value(name)) for name in readings if what_if.value(name) != evaluation.value(name)}
    return OtherReading(changes, what_if)
