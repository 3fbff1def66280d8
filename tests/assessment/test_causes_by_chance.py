"""How often a random wrong figure gets a likely cause, and how often a true mistake does.

The filings are the rules' own examples and those of examples/. COMPLIANCE_CAUSES sets the number of draws for each
rate, and -s prints the rates.
"""

import os
import random
from dataclasses import replace
from fractions import Fraction
from functools import cache

import pytest

from compliance.assessment.assess import assess, assess_source
from compliance.assessment.causes.search import likely_cause
from compliance.assessment.freezing import resume
from compliance.errors import in_sentence
from compliance.figures.reading import Figure
from compliance.rulebook.catalog import Rulebook
from tests.support import PASSING, example_filings

pytestmark = pytest.mark.slow

DRAWS = int(os.environ.get("COMPLIANCE_CAUSES", "400"))
RULEBOOK = Rulebook()
KINDS = {
    "Z": ("credibility",),
    "ratios": ("ratio", "change", "factor"),
    "rates": ("rate",),
    "amounts": ("money", "count", "number"),
}


@cache
def calculations(rule_id):
    """Returns the figures of one case from each of a rule's examples, and as many copies of its whole filing's."""
    standard = RULEBOOK.standard(rule_id)
    chooser = random.Random(rule_id)
    filings = [chooser.choice(example_filings(standard, index)) for index in range(len(standard.file.examples))]
    found = [assess(filing, RULEBOOK).calculation for filing in filings]
    for path in PASSING:
        if path.stem == rule_id:
            found += [assess_source(path, RULEBOOK, {}).calculation] * len(filings)
    return [calculation for calculation in found if calculation]


def mistakes_behind(name, rule):
    steps = [used_name for used_name in rule.reached_from([name]) if used_name in rule.steps]
    return [(step, mistake) for step in steps for mistake in rule.steps[step].mistakes]


@cache
def figures_by_standard(kind):
    """Lists, for each standard, the figures of a kind that some known mistake could reach."""
    standards = []
    for rule_id in RULEBOOK.ids:
        figures = [
            (calculation, name)
            for calculation in calculations(rule_id)
            for name, step in calculation.rule.steps.items()
            if step.type in KINDS[kind]
            and isinstance(calculation.values[name], Fraction)
            and mistakes_behind(name, calculation.rule)
        ]
        if figures:
            standards.append(figures)
    return standards


def written(value, kind, places):
    """Rounds a figure to so many places. An amount gets two fewer, so that it starts with whole numbers."""
    unit = Fraction(1, 10**places)
    if kind == "amounts":
        unit *= 100
    rounded = round(Fraction(value) / unit) * unit
    return Figure(rounded, str(float(rounded)), unit / 2)


def cause_for(calculation, name, figure):
    evaluation = resume(calculation)
    evaluation.facts = replace(evaluation.facts, submitted={name: figure})
    return likely_cause(name, figure, evaluation, RULEBOOK, accepted={}).sentence


def anywhere(right, kind, chooser):
    if kind == "Z":
        return chooser.random()
    return right * chooser.uniform(0.5, 1.5)


def near_miss(right, kind, chooser):
    return right * chooser.uniform(0.9, 1.1)


def chance_rate(kind, places, draw):
    chooser = random.Random(f"{kind} {places}")
    named = []
    while len(named) < DRAWS:
        calculation, name = chooser.choice(chooser.choice(figures_by_standard(kind)))
        right = calculation.values[name]
        figure = written(draw(right, kind, chooser), kind, places)
        if not figure.agrees_with(right) and not (kind == "Z" and figure.value > 1):
            named.append("Likely cause" in cause_for(calculation, name, figure))
    return sum(named) / DRAWS


def recall(kind, places):
    chooser = random.Random(f"{kind} {places}")
    named = []
    while len(named) < DRAWS:
        calculation, name = chooser.choice(chooser.choice(figures_by_standard(kind)))
        step, mistake = chooser.choice(mistakes_behind(name, calculation.rule))
        evaluation = resume(calculation)
        if step in evaluation.facts.supplied or evaluation.holds(mistake.when, step) is not True:
            continue
        mistaken = evaluation.assuming({step: mistake.formula}).value(name)
        if isinstance(mistaken, Fraction):
            figure = written(mistaken, kind, places)
            if not figure.agrees_with(calculation.values[name]):
                named.append(in_sentence(mistake.cause) in cause_for(calculation, name, figure))
    return sum(named) / DRAWS


@pytest.mark.parametrize("draw", [anywhere, near_miss])
@pytest.mark.parametrize("places", [2, 3, 4])
def test_a_random_wrong_figure_seldom_gets_a_likely_cause(places, draw):
    rates = {kind: chance_rate(kind, places, draw) for kind in KINDS}
    print(f"\n{draw.__name__}, {places} places:", {kind: f"{rate:.1%}" for kind, rate in rates.items()})
    assert sum(rates.values()) / len(rates) <= 0.02
    assert max(rates.values()) <= 0.05  # a small sample of the worst rate, near 3%, may well come to 4%


@pytest.mark.parametrize(("places", "least_share"), [(2, 0.4), (3, 0.75), (4, 0.9)])
def test_a_true_mistake_is_named_where_the_digits_allow(places, least_share):
    shares = {kind: recall(kind, places) for kind in KINDS}
    print(f"\nrecall, {places} places:", {kind: f"{share:.0%}" for kind, share in shares.items()})
    assert sum(shares.values()) / len(shares) >= least_share
