"""Findings on where a filing departs from the rule's own figure or default, which a reviewer should see at once."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from compliance.assessment.findings import Finding, Judgment, Status
from compliance.assessment.rounding.branches import is_prescribed
from compliance.assessment.rounding.carried import COARSEST_CARRIED, is_too_coarse
from compliance.assessment.rounding.filers_rounding import FilersRounding
from compliance.assessment.rounding.thresholds import check_decided_otherwise, legal_threshold_after
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_unknown
from compliance.figures.reading import Figure
from compliance.formula.values import NOT_APPLICABLE, Unknown
from compliance.rulebook.quantities import Step
from compliance.rulebook.rule import Rule


def findings_on_readings(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a note for each reading that was chosen over the default."""
    for name, choice in evaluation.facts.readings.items():
        reading = evaluation.rule.readings[name]
        if choice != reading.default:
            yield Finding(
                kind="reading",
                name=name,
                status="note",
                subject=reading.label,
                message=f"{name}={choice} was chosen over the default, {reading.default}. {reading.choices[choice]}",
                citation=reading.cite,
            )


def findings_on_given_steps(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a finding for each step that the filing states otherwise than the rule computes it."""
    for name in evaluation.facts.supplied:
        step = evaluation.rule.steps.get(name)
        if step is None:
            continue
        judgment = _judge_given_step(name, step, evaluation)
        if judgment is not None:
            yield judgment.as_finding("given", name, step)


def _judge_given_step(name: str, step: Step, evaluation: Evaluation) -> Judgment | None:
    """Compares a given step with what the rule would compute. Returns None where there is nothing to say."""
    other_inputs = dict(evaluation.facts.supplied)
    figure = other_inputs.pop(name)
    without_it = Evaluation(evaluation.rule, replace(evaluation.facts, supplied=other_inputs))
    computed_value = without_it.value(name)

    if computed_value is NOT_APPLICABLE:
        message = f"{name} is given as {figure.text}, but it does not apply to this filing and is not used."
        return Judgment("note", message)
    if computed_value == figure.value or _is_a_free_choice(step, evaluation.rule):
        return None
    status: Status = "review" if _calls_for_review(step, evaluation.rule) else "note"
    if isinstance(computed_value, Unknown):
        return _judge_unchecked(name, figure, computed_value, without_it, status)

    reason = ""
    if _is_rounded(name, figure, without_it):
        threshold = _threshold_crossed(name, without_it, evaluation.assuming({}))
        if not threshold:
            return None
        reason = f' The two differ only by rounding, but that decides "{threshold}".'
    shown = without_it.shown_beside(name, figure._replace(rounding=Fraction(0)))
    return Judgment(
        status,
        f"{name} is given as {figure.text}, and that is used. Left out, it would be {shown}.{reason}",
        reason.strip(),
    )


def _judge_unchecked(
    name: str, figure: Figure, unknown: Unknown, without_it: Evaluation, status: Status
) -> Judgment | None:
    """Judges a given step that cannot be computed. That is in order, unless the filing has all the rows for it."""
    rule = without_it.rule
    lacks_only_assumptions = all(need.section in ("inputs", "filing") and not need.because for need in unknown.needs)
    rests_on_rows = not rule.row_sets.keys().isdisjoint(rule.reached_from([name]))
    if status != "review" or not lacks_only_assumptions or not rests_on_rows:
        return None
    unknown = Unknown(tuple(need._replace(or_else=()) for need in unknown.needs), unknown.faults)
    return Judgment(
        status,
        f"{name} is given as {figure.text}, and that is used, but it cannot be held against the filing's own rows. "
        + describe_unknown(unknown, rule),
    )


def _is_rounded(name: str, figure: Figure, without_it: Evaluation) -> bool:
    """Tells whether a given figure is the computed one, but for ordinary rounding. The law's own figures have none."""
    if is_prescribed(name, without_it) or is_too_coarse(name, figure, without_it):
        return False
    figure = figure._replace(rounding=min(figure.rounding, COARSEST_CARRIED))
    if figure.agrees_with(without_it.value(name)):
        return True
    return FilersRounding().explain_figure(name, figure, without_it) is not None


def _threshold_crossed(name: str, exact: Evaluation, rounded: Evaluation) -> str:
    """Returns the label of what a rounded figure decides. It is the figure in use, so our own checks count too."""
    threshold = legal_threshold_after(name, exact, rounded)
    return threshold or check_decided_otherwise(exact.rule.checks.values(), exact, rounded)


def _calls_for_review(step: Step, rule: Rule) -> bool:
    if step.review_if_given_differs is None:
        return rule.file.is_filers_own or not rule.file.is_method
    return step.review_if_given_differs


def _is_a_free_choice(step: Step, rule: Rule) -> bool:
    """Tells whether the user may choose a step: a method's parameters are theirs, unless they were fitted."""
    if rule.file.is_filers_own:  # there the choices are inputs, and a step follows from the filing's rows
        return False
    return rule.file.is_method and step.basis != "data" and not step.review_if_given_differs
