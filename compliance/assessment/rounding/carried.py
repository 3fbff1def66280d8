"""The ways in which a filer may have rounded a figure, and then gone on calculating with it."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from compliance.assessment.rounding.branches import is_normal_deviate, is_prescribed
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.figures.kinds import RATIO_KINDS
from compliance.figures.reading import Figure
from compliance.figures.showing import scaled_half_up

_MOST_WAYS = 256
COARSEST_CARRIED = Fraction(1, 2)
"""A figure such as 1.2E+06 may agree with the recomputed one, but nobody calculates with it."""
_MOST_MOVED_AT_TWO_DIGITS = Fraction(1, 20)
_HUNDREDTH = Fraction(1, 100)
_NEAR_ENOUGH_TO_HALFWAY = Fraction(1, 1000)


class CarriedCalculation(NamedTuple):
    """A calculation in which some figures were rounded on the way."""

    what_if: Evaluation
    phrases: Mapping[str, str]
    """By the name of each rounded step, such as "the submitted 0.63 (credibility)"."""
    names_needed: frozenset[str]
    """All that the calculation rests on, down to the rounded steps."""


class _Rounder(NamedTuple):
    """One way to round a step."""

    rounded: Callable[[Fraction], Fraction]
    words: str
    """The words of a custom are followed by the figure that it gives."""
    is_as_submitted: bool = False
    rarity: int = 0
    """Where several customs give the filer's figure, the most usual is named."""


def ways_of_carrying(
    names: Collection[str], evaluation: Evaluation, carriable: Mapping[str, Figure], *, with_customs: bool
) -> Iterator[CarriedCalculation]:
    """Yields each calculation of `names` that rounds something on the way, the simplest first.

    `carriable` holds the submitted figures that may be used as they are printed. The customs are to take a normal
    deviate from a table, and a full standard as a whole number.
    """
    rule = evaluation.rule
    rounders_by_step = {}
    for name in rule.reached_from(names):
        if name in rule.steps and isinstance(evaluation.value(name), Fraction):
            rounders = _as_submitted(name, evaluation, carriable)
            if with_customs:
                rounders += _customary(name, evaluation)
            if rounders:
                rounders_by_step[name] = rounders
    if not rounders_by_step:
        return

    ways = islice(_choices(list(reversed(rounders_by_step.items())), names, {}, evaluation), _MOST_WAYS)
    for chosen in sorted(filter(None, ways), key=_complexity):
        yield _calculated_with(chosen, names, evaluation)


def is_too_coarse(name: str, figure: Figure, evaluation: Evaluation) -> bool:
    """Tells a figure such as 1 for 1.4, which agrees to its one digit, but is no ordinary rounding to go on with."""
    value = evaluation.value(name)
    if not isinstance(value, Fraction) or not isinstance(figure.value, Fraction):
        return False
    if evaluation.kind_of(name) in RATIO_KINDS or figure.text.endswith("%"):
        return False
    return abs(figure.value - value) > _MOST_MOVED_AT_TWO_DIGITS * abs(value)


def values_as_submitted(evaluation: Evaluation, carriable: Mapping[str, Figure]) -> dict[str, Fraction]:
    """Returns those of some submitted figures that a filer may carry on with, and that differ from the exact ones."""
    values = {}
    for name, figure in carriable.items():
        if not isinstance(figure.value, Fraction) or figure.rounding > COARSEST_CARRIED:
            continue
        if figure.value != evaluation.value(name) and not is_prescribed(name, evaluation):
            values[name] = figure.value
    return values


def _as_submitted(name: str, evaluation: Evaluation, carriable: Mapping[str, Figure]) -> list[_Rounder]:
    figure = carriable.get(name)
    if figure is None:
        return []
    submitted_value = values_as_submitted(evaluation, {name: figure}).get(name)
    if submitted_value is None:
        return []
    label = in_sentence(evaluation.rule.steps[name].label)
    return [_Rounder(lambda _: submitted_value, f"the submitted {figure.text} ({label})", is_as_submitted=True)]


def _customary(name: str, evaluation: Evaluation) -> list[_Rounder]:
    if evaluation.is_given(name) or is_prescribed(name, evaluation):
        return []
    if name in evaluation.rule.full_standards:
        return [
            _Rounder(_to_places(0), "a full standard rounded to", rarity=1),
            _Rounder(lambda value: Fraction(math.ceil(value)), "a full standard rounded up to", rarity=1),
        ]
    if is_normal_deviate(evaluation.rule.steps[name]):
        words = "a table's normal deviate of"
        return [
            _Rounder(_to_places(3), words),
            _Rounder(_to_places(2), words, rarity=2),
            _Rounder(_halfway_between_entries, words, rarity=2),
        ]
    return []


def _to_places(places: int) -> Callable[[Fraction], Fraction]:
    return lambda value: Fraction(scaled_half_up(value, places), 10**places)


def _halfway_between_entries(deviate: Fraction) -> Fraction:
    """Returns 2.575 for 2.5758, as one reads it from a table of two places. Far from halfway, nobody does."""
    halfway = math.floor(deviate / _HUNDREDTH) * _HUNDREDTH + _HUNDREDTH / 2
    if abs(deviate - halfway) < _NEAR_ENOUGH_TO_HALFWAY:
        return halfway
    return deviate


def _choices(
    open_steps: Sequence[tuple[str, list[_Rounder]]],
    names: Collection[str],
    chosen: dict[str, _Rounder],
    evaluation: Evaluation,
) -> Iterator[dict[str, _Rounder]]:
    """Yields each choice of a rounder for some of the steps, which run from the last to the first.

    A step that only feeds figures which are taken as submitted makes no difference, and so is passed over.
    """
    if not open_steps:
        yield chosen
        return
    (name, rounders), *earlier_steps = open_steps
    if name in _names_needed(names, chosen, evaluation):
        for rounder in rounders:
            yield from _choices(earlier_steps, names, {**chosen, name: rounder}, evaluation)
    yield from _choices(earlier_steps, names, chosen, evaluation)


def _names_needed(names: Collection[str], chosen: Mapping[str, _Rounder], evaluation: Evaluation) -> frozenset[str]:
    taken_as_submitted = {name for name, rounder in chosen.items() if rounder.is_as_submitted}
    return frozenset(evaluation.rule.reached_from(names, not_beyond=taken_as_submitted))


def _complexity(chosen: Mapping[str, _Rounder]) -> tuple[int, int, int]:
    """The filer's own figures are known to exist, and a custom is only supposed."""
    customs = [rounder for rounder in chosen.values() if not rounder.is_as_submitted]
    return len(customs), sum(custom.rarity for custom in customs), len(chosen)


def _calculated_with(
    chosen: Mapping[str, _Rounder], names: Collection[str], evaluation: Evaluation
) -> CarriedCalculation:
    """Rounds each chosen step in turn, from the first, so that one rounding works on the result of another."""
    what_if = evaluation
    phrases = {}
    for name, rounder in reversed(list(chosen.items())):
        value = what_if.value(name)
        if not isinstance(value, Fraction):
            continue
        rounded_value = rounder.rounded(value)
        if rounded_value == value:
            continue
        what_if = what_if.assuming({name: rounded_value})
        phrases[name] = rounder.words
        if not rounder.is_as_submitted:
            phrases[name] += f" {what_if.shown(name)}"
    return CarriedCalculation(what_if, phrases, _names_needed(names, chosen, evaluation))
