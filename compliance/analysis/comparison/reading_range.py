"""How far a standard's Z, or its addition, moves under the other readings of its text and the filer's elections."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.shown import Shown
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import needed_names
from compliance.engine.readings import OtherReading, advice_on_untried_readings, other_readings
from compliance.engine.variants import varying_input
from compliance.errors import in_sentence
from compliance.figures.reading import Figure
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
    election_needs: tuple[str, ...]
    """The same of an election, such as the loss ratio on which a count of claims depends."""
    is_complete: bool
    """Whether every combination of readings was tried."""

    @property
    def is_spread(self) -> bool:
        return self.lowest.value != self.highest.value

    @property
    def lacks_an_input(self) -> bool:
        return bool(self.needs or self.election_needs)


def reading_range(evaluation: Evaluation, name: str) -> ReadingRange | None:
    """Returns the range of a step, or None if every reading and election gives the same figure.

    A reading that the filer chose is tried otherwise too, since an analyst wants to see what the choice is worth.
    """
    rule = evaluation.rule
    own_value = evaluation.value(name)
    readings = [reading for reading in rule.readings if name in rule.affected_by[reading]]
    if not isinstance(own_value, Fraction):
        return None

    by_default = Evaluation(rule, replace(evaluation.facts, readings={}), evaluation.assumed)
    elections = list(_other_elections(by_default, name))
    if not readings and not elections:
        return None

    extremes = [Extreme(own_value, Shown(own_value, evaluation.shown(name)), "")]
    needs = []
    election_needs = []
    for election, start in [("", by_default), *elections]:
        for alternative in _under_each_reading(start, evaluation, name, readings):
            value = alternative.evaluation.value(name)
            if isinstance(value, Fraction):
                text = alternative.evaluation.show(value, evaluation.kind_of(name), own_value)
                extremes.append(Extreme(value, Shown(value, text), f"{election} {alternative.in_words}".strip()))
            elif isinstance(value, Unknown) and election:
                election_needs += needed_names(value, rule, name)
            elif isinstance(value, Unknown):
                needs += needed_names(value, rule, name)
    found = ReadingRange(
        lowest=min(extremes, key=lambda extreme: extreme.value),
        highest=max(extremes, key=lambda extreme: extreme.value),
        needs=tuple(dict.fromkeys(needs)),
        election_needs=tuple(need for need in dict.fromkeys(election_needs) if need not in needs),
        is_complete=not advice_on_untried_readings(by_default, [name]),
    )
    if found.is_spread or found.lacks_an_input or not found.is_complete:
        return found
    return None


def elections_that_help(evaluation: Evaluation, name: str, needs: Collection[str]) -> tuple[tuple[str, str], ...]:
    """Returns each input, with its choice, under which an unknown step does without all that it now needs."""
    helpful = []
    for _, what_if in _other_elections(evaluation, name):
        value = what_if.value(name)
        if isinstance(value, Unknown) and not set(needs).isdisjoint(needed_names(value, evaluation.rule, name)):
            continue
        helpful += [
            (input_name, figure.text)
            for input_name, figure in what_if.facts.supplied.items()
            if figure != evaluation.facts.supplied.get(input_name)
        ]
    return tuple(helpful)


def _other_elections(evaluation: Evaluation, name: str) -> Iterator[tuple[str, Evaluation]]:
    """Yields each other choice that a law leaves to the filer, in words and as an evaluation.

    An election is an input with choices and a default. A choice without a default is a fact, such as the market.
    """
    rule = evaluation.rule
    if rule.file.is_method:
        return
    for input_name, quantity in rule.inputs.items():
        if quantity.default is None or input_name == varying_input(rule) or name not in rule.affected_by[input_name]:
            continue
        for choice in quantity.choices:
            if choice == evaluation.value(input_name) or _is_a_measure_not_given(choice, evaluation):
                continue
            facts = replace(
                evaluation.facts, supplied={**evaluation.facts.supplied, input_name: Figure(choice, choice)}
            )
            words = f"{quantity.label}: {in_sentence(quantity.worded(choice))}."
            yield words, Evaluation(rule.whole, facts, evaluation.assumed)


def _is_a_measure_not_given(choice: str, evaluation: Evaluation) -> bool:
    """Tells whether a choice names a column that no row has, as "average" names average_in_force.

    A filer cannot elect a measure that it does not give.
    """
    columns = [name for name in evaluation.rule.supplied_columns if f"{name}_".startswith(f"{choice}_")]
    return bool(columns) and not any(name in row.cells for name in columns for row in evaluation.facts.rows)


def _under_each_reading(start: Evaluation, in_use: Evaluation, name: str, readings: list[str]) -> list[OtherReading]:
    """Lists the combinations of readings. The nearest to those in use come first, so that they are the ones named."""
    what_ifs = [start, *(other.evaluation for other in other_readings(start, [name]))]
    alternatives = [_beside(in_use, what_if, readings) for what_if in what_ifs]
    return sorted(alternatives, key=lambda alternative: len(alternative.changes))


def _beside(evaluation: Evaluation, what_if: Evaluation, readings: list[str]) -> OtherReading:
    """Returns a what-if with those of its readings that differ from the ones in use."""
    changes = {name: str(what_if.value(name)) for name in readings if what_if.value(name) != evaluation.value(name)}
    return OtherReading(changes, what_if)
