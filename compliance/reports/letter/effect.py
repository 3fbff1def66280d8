"""The paragraphs of an objection on what its figures would be otherwise: the readings, and the effect on the rate."""

from collections.abc import Sequence
from fractions import Fraction

from compliance.analysis.alternatives import MovingReading, calculated_with
from compliance.analysis.consequences import Error
from compliance.analysis.rate import difference_from_rate, rate_unit
from compliance.assessment.findings import Finding
from compliance.assessment.statements import figures_stated
from compliance.errors import listed
from compliance.figures.units import in_our_unit
from compliance.formula.values import Value
from compliance.reports.letter.case import Case
from compliance.reports.letter.rates import show_gap

_MOST_FIGURES_OF_A_READING = 3
_NOT_YET_KNOWN = "We cannot tell the effect until this is answered."


def describe_reading(moving: MovingReading, main_names: Sequence[str], cause: Finding, case: Case) -> str:
    """Names the reading that was taken and the other one, with the other figures. Those in dispute come first."""
    reading = case.rule.readings[moving.name]
    taken = reading.choices[str(case.calculation.values[moving.name])]
    names = [name for name in main_names if name in moving.values] or list(moving.values)
    outcomes = [
        f"the {case.named(name)} would be {case.shown(moving.values[name], name)} in place of "
        f"{case.recomputed(name, moving.values[name])}"
        for name in names[:_MOST_FIGURES_OF_A_READING]
    ]
    if cause in moving.tests_met:
        outcomes.append("this objection would not arise")
    if not outcomes:
        outcomes.append("not all of the consequences above would arise")
    return (
        f"{reading.label} ({reading.cite}). Our reading: {case.plain(taken)} "
        f"Another reading: {case.plain(reading.choices[moving.choice])} On that reading, {listed(outcomes)}."
    )


def describe_effect(error: Error, case: Case) -> str:
    """Says what an error does to the rate, or that this cannot be told."""
    rate_name = case.rate_name
    if rate_name is None:
        return "We cannot work out the effect from the figures that we have."
    if error.assumed:
        return _effect_of_assuming(error, rate_name, case)

    rate = f"{case.named(rate_name)} of {case.recomputed(rate_name)}"
    names = _names_tested(error, case)
    proposed_name = case.file.rate.proposed if case.file.rate else None
    if proposed_name and proposed_name in names and rate_name in names:
        gap = _gap(case.calculation.values[proposed_name], rate_name, case)
        if gap:
            return f"The proposal is {gap} the {rate}."
    if rate_name in names:
        return f"At issue is the {rate}."
    return f"We have not changed the {rate} for this. Your answer may change the rate that can be supported."


def describe_unit(case: Case) -> str:
    """Says in what unit the rates are, where the rule knows it."""
    unit = rate_unit(case.calculation)
    if not unit or case.rate_name is None or case.calculation.kind_of(case.rate_name) == "change":
        return ""
    return f"Rates are {unit}."


def describe_effect_of_statements(finding: Finding, case: Case) -> str:
    """Says what the rate would be with each other figure that the documents state for an input or a step."""
    name = finding.name.partition(".")[2]
    rate_name = case.rate_name
    if finding.kind != "stated" or rate_name is None or case.calculation.number(name) is None:
        return _NOT_YET_KNOWN
    outcomes = []
    for figure in figures_stated(finding.name, case.assessment.filing, case.rule):
        other_rate = calculated_with({name: figure.value}, case.calculation).values[rate_name]
        if name != rate_name and _gap(other_rate, rate_name, case):
            stated = in_our_unit(figure, case.calculation.kind_of(name))
            outcomes.append(f"{case.shown(other_rate, rate_name)} with {stated}")
    if not outcomes:
        return _NOT_YET_KNOWN
    return f"We find the {case.named(rate_name)} to be {case.recomputed(rate_name)}. It would be {listed(outcomes)}."


def _names_tested(error: Error, case: Case) -> Sequence[str]:
    if error.cause.kind == "check":
        return case.rule.checks[error.cause.name].require.names
    return ()


def _effect_of_assuming(error: Error, rate_name: str, case: Case) -> str:
    label = case.named(rate_name)
    if rate_name in error.carried_on and error.cause.kind == "submitted":
        filed_rate = error.carried_on[rate_name].value
        gap = _gap(filed_rate, rate_name, case)
        if gap and _is_all_or_nothing(filed_rate, rate_name, case):
            return (
                f"The filed {label} is {case.shown(filed_rate, rate_name)}, and ours is {case.recomputed(rate_name)}."
            )
        return f"The filed {label} is {gap or 'the same as'} our {case.recomputed(rate_name)}."

    other_rate = calculated_with(error.assumed, case.calculation).values[rate_name]
    if not isinstance(other_rate, Fraction):
        return f"We find the {label} to be {case.recomputed(rate_name)}, and cannot work out what this does to it."
    gap = _gap(other_rate, rate_name, case)
    if not gap:
        return f"By itself, this leaves the {label} at {case.recomputed(rate_name)}."
    other = case.shown(other_rate, rate_name)
    calculated = case.recomputed(rate_name, other_rate)
    outcome = f"{_opening(error, case)}, the {label} is {other}"
    if _is_all_or_nothing(other_rate, rate_name, case):
        return f"{outcome}, in place of the {calculated} {_of_the_base(error)}."
    return f"{outcome}. That is {gap} the {calculated} {_of_the_base(error)}."


def _is_all_or_nothing(other_rate: Value, rate_name: str, case: Case) -> bool:
    """Tells whether one of two rates is 0, so that their difference would only repeat the other."""
    return 0 in (other_rate, case.calculation.values[rate_name])


def _of_the_base(error: Error) -> str:
    if error.cause.kind == "given":
        return "that the filed figure gives"
    if error.cause.kind == "submitted":
        return "that we find"
    return "that results otherwise"


def _opening(error: Error, case: Case) -> str:
    cause = error.cause
    if cause.kind == "given":
        return f"With our figure for the {case.named(cause.name)}"
    if cause.kind == "submitted":
        return f"With the {case.named(cause.name)} as filed"
    effect = case.rule.checks[cause.name].effect
    assert effect is not None
    return effect.say


def _gap(other_rate: Value, rate_name: str, case: Case) -> str:
    """Returns words such as "1.2 points above". They are empty where there is no difference."""
    difference = difference_from_rate(other_rate, rate_name, case.calculation)
    if not difference.value:
        return ""
    size = difference.text.lstrip("+-")
    if case.calculation.kind_of(rate_name) == "money":
        size = f"${size}"
    if case.calculation.kind_of(rate_name) == "rate" and isinstance(difference.value, Fraction):
        size = show_gap(difference.value)
    if difference.value > 0:
        return f"{size} above"
    return f"{size} below"
