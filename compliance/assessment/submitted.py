"""Holds each figure that the filer reported against the recomputed one."""

from collections.abc import Iterator
from fractions import Fraction

from compliance.assessment.causes.search import likely_cause
from compliance.assessment.causes.suspects import other_practices
from compliance.assessment.findings import Explained, Finding, Judgment
from compliance.assessment.rounding.filers_rounding import FilersRounding
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_unknown
from compliance.engine.readings import OtherReading, advice_on_untried_readings, other_readings
from compliance.figures.reading import Figure
from compliance.formula.values import NOT_APPLICABLE, Unknown
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.definitions import ConditionalMessage

_MOST_READINGS_WITH_ROUNDING = 8
_FULL_ONLY_BY_ROUNDING = "Full credibility is claimed, but it holds only by rounding."


def check_submitted(evaluation: Evaluation, rulebook: Rulebook, rounding: FilersRounding) -> Iterator[Finding]:
    """Yields a finding for each submitted figure, in the order of the rule's steps. `rounding` learns each outcome."""
    for name in evaluation.rule.step_order:
        figure = evaluation.facts.submitted.get(name)
        if figure is None:
            continue
        judgment = _judge(name, figure, evaluation, rulebook, rounding)
        rounding.record(name, figure, judgment.status)
        yield judgment.as_finding("submitted", name, evaluation.rule.steps[name])


def _judge(name: str, figure: Figure, evaluation: Evaluation, rulebook: Rulebook, rounding: FilersRounding) -> Judgment:
    value = evaluation.value(name)
    kind = evaluation.kind_of(name)
    if isinstance(value, Unknown):
        return Judgment(
            "missing",
            f"Submitted {figure.text}, which cannot be recomputed. {describe_unknown(value, evaluation.rule)}",
        )
    if value is NOT_APPLICABLE:
        return Judgment(
            "review",
            f"Submitted {figure.text}, but this step does not apply to the filing. Ask how it was used.",
        )

    recomputed = evaluation.shown_beside(name, figure)
    origin = "given as an input" if name in evaluation.facts.supplied else "recomputed"
    both_figures = f"Submitted {figure.text}; {origin} {recomputed}."
    explanation = Judgment("pass", "")
    if not figure.agrees_with(value):
        explanation = _explain_difference(name, figure, evaluation, rulebook, rounding)
    is_full_by_rounding = kind == "credibility" and figure.value == 1 and value != 1
    if is_full_by_rounding and explanation.status == "pass":
        explanation = _judge_full_by_rounding(name, figure, evaluation, rounding)
    return explanation._replace(message=f"{both_figures} {explanation.message}".strip())


def _judge_full_by_rounding(name: str, figure: Figure, evaluation: Evaluation, rounding: FilersRounding) -> Judgment:
    """Under a method, 1,082 claims meet a standard of 1,082.2. Under a law, nearly full is not full."""
    explanation = rounding.explain_figure(name, figure._replace(rounding=Fraction(0)), evaluation)
    if explanation and not explanation.reservation and evaluation.rule.file.is_method:
        return Judgment("pass", explanation.how)
    return Judgment("review", _FULL_ONLY_BY_ROUNDING, _FULL_ONLY_BY_ROUNDING)


def _explain_difference(
    name: str, figure: Figure, evaluation: Evaluation, rulebook: Rulebook, rounding: FilersRounding
) -> Judgment:
    """Judges a figure that differs. It fails unless rounding, another reading or the rule's own leeway allows it."""
    explanation = rounding.explain_figure(name, figure, evaluation)
    if explanation and not explanation.reservation:
        return Judgment("pass", explanation.how)

    readings_tried: list[OtherReading] = []
    for reading in other_readings(evaluation, [name]):
        if figure.agrees_with(reading.evaluation.value(name)):
            return _agrees_under(reading, name, figure, "which agrees.")
        if len(readings_tried) < _MOST_READINGS_WITH_ROUNDING:
            readings_tried.append(reading)
    if explanation:
        for_filer = explanation.how if explanation.disputed_figures else explanation.text
        return Judgment("review", explanation.text, for_filer)
    for reading in readings_tried:
        is_moved_by_reading = reading.evaluation.value(name) != evaluation.value(name)
        if is_moved_by_reading and rounding.explain_figure(name, figure, reading.evaluation):
            return _agrees_under(reading, name, figure, "which agrees but for rounding on the way.")

    for practice in other_practices(name, evaluation):
        if figure.agrees_with(practice.what_if.value(name)) or rounding.explain_figure(name, figure, practice.what_if):
            return Judgment("review", practice.cause, practice.cause, Explained(causes=(practice.cause,)))

    leeway = next(reasons_it_may_differ(name, evaluation), None)
    if leeway:
        return Judgment("review", leeway.say, leeway.to_filer)
    advice = advice_on_untried_readings(evaluation, [name])
    if advice:
        return Judgment("review", advice)
    likely = likely_cause(name, figure, evaluation, rulebook, rounding.accepted)
    return Judgment("fail", likely.sentence, likely.sentence, Explained(causes=likely.causes))


def _agrees_under(reading: OtherReading, name: str, figure: Figure, how_it_agrees: str) -> Judgment:
    shown = reading.evaluation.shown_beside(name, figure)
    return Judgment(
        "review",
        f"Under {reading.described} it is {shown}, {how_it_agrees} {reading.remedy}",
        explained=Explained(readings=tuple(reading.changes.items())),
    )


def reasons_it_may_differ(name: str, evaluation: Evaluation) -> Iterator[ConditionalMessage]:
    """Yields the rule's reasons why the figure, or one that it rests on, may lawfully differ."""
    own_step = evaluation.rule.steps.get(name)
    inherits_leeway = own_step is None or own_step.inherits_leeway
    for used_name in evaluation.rule.reached_from([name]):
        step = evaluation.rule.steps.get(used_name)
        if step is None or step.may_differ is None:
            continue
        if not inherits_leeway and used_name != name and not _is_disputed(used_name, evaluation):
            continue
        if evaluation.run(step.may_differ.when, used_name) is True:
            yield step.may_differ


def _is_disputed(name: str, evaluation: Evaluation) -> bool:
    figure = evaluation.facts.submitted.get(name)
    return figure is not None and not figure.agrees_with(evaluation.value(name))
