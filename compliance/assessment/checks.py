"""Runs a rule's own checks and notes."""

from collections.abc import Iterator
from dataclasses import replace

from compliance.assessment.findings import Explained, Finding, Judgment
from compliance.assessment.rounding.filers_rounding import FilersRounding
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_unknown
from compliance.engine.readings import advice_on_untried_readings, other_readings
from compliance.engine.working import reasons
from compliance.formula.values import NOT_APPLICABLE, Unknown
from compliance.rulebook.definitions import Check

_MET_ONLY_BY_ROUNDING = "So it is met only by rounding."


def run_checks(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a finding for each of the rule's checks."""
    for name, check in evaluation.rule.checks.items():
        judgment = _judge(name, check, evaluation)
        if judgment.status == "fail":
            judgment = _judge_under_other_readings(name, check, evaluation, failure=judgment)
        yield judgment.as_finding("check", name, check)


def allow_for_rounding(finding: Finding, evaluation: Evaluation, rounding: FilersRounding) -> Finding:
    """Judges an unmet check again with the filer's own rounded figures.

    If they meet it, a check of the law or of the proposal is a matter for review, and any other of ours passes.
    """
    if finding.status not in ("fail", "review") or not rounding.accepted:
        return finding
    check = evaluation.rule.checks[finding.name]

    def is_met(what_if: Evaluation) -> bool:
        return _judge(finding.name, check, what_if).status in ("pass", "not_applicable")

    is_law = check.basis != "ours" and not evaluation.rule.file.is_method
    explanation = rounding.explain_check(names_read_by(check), evaluation, is_met, is_law=is_law)
    if explanation is None:
        return finding
    if not is_law and not _tests_the_proposal(check, evaluation) and not explanation.reservation:
        message = f"{explanation.how} {_judge(finding.name, check, explanation.what_if).message}"
        return replace(finding, status="pass", message=message, for_filer="")
    reservation = explanation.reservation or _MET_ONLY_BY_ROUNDING
    for_filer = finding.for_filer
    if not explanation.disputed_figures:
        for_filer = f"{for_filer} This would not arise with {explanation.carried_figures}. {reservation}".strip()
    return replace(
        finding,
        status="review",
        message=f"{finding.message} {explanation.how} {reservation}",
        for_filer=for_filer,
        explained=finding.explained._replace(disputed_figures=explanation.disputed_figures),
    )


def run_notes(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a finding for each of the rule's notes whose condition holds."""
    for name, note in evaluation.rule.notes.items():
        if evaluation.run(note.when, name) is True:
            yield Finding(
                kind="note",
                name=name,
                status=note.severity,
                subject=note.label,
                message=note.say.filled_in(evaluation.shown),
                citation=note.cite,
                basis=note.basis,
            )


def names_read_by(check: Check) -> list[str]:
    """Lists the names that decide whether a check applies and whether it is met."""
    names = list(check.require.names)
    if check.when:
        names += check.when.names
    return names


def _tests_the_proposal(check: Check, evaluation: Evaluation) -> bool:
    """A proposal is what will be charged, so the exact figures must support it."""
    rate = evaluation.rule.file.rate
    return rate is not None and rate.proposed in check.require.names


def _judge(name: str, check: Check, evaluation: Evaluation) -> Judgment:
    applies = evaluation.holds(check.when, name)
    if applies is False and check.when:
        message = check.unneeded or f"Does not apply, since {reasons(check.when.root, evaluation)}."
        return Judgment("not_applicable", message)

    # Where it is unknown whether the check applies, it is just as unknown whether it is met.
    is_met = evaluation.run(check.require, name) if applies is True else applies
    if isinstance(is_met, Unknown):
        return Judgment("missing", describe_unknown(is_met, evaluation.rule))
    if is_met is NOT_APPLICABLE:
        return Judgment("not_applicable", check.unneeded or "It rests on a step that does not apply.")
    if is_met:
        return Judgment("pass", f"Met: {reasons(check.require.root, evaluation)}.")
    return _judge_unmet(name, check, evaluation)


def _judge_unmet(name: str, check: Check, evaluation: Evaluation) -> Judgment:
    message = check.otherwise.filled_in(evaluation.shown)
    for exception in check.only_review:
        # Where it is unknown whether the failure is only doubtful, it is doubtful.
        if evaluation.run(exception.when, name) is not False:
            return Judgment("review", f"{message} {exception.say}", exception.to_filer)
    return Judgment(check.severity, message)


def _judge_under_other_readings(name: str, check: Check, evaluation: Evaluation, failure: Judgment) -> Judgment:
    """Turns a failure into a matter for review, if some other reading of the law would clear it."""
    names = names_read_by(check)
    for reading in other_readings(evaluation, names):
        judgment = _judge(name, check, reading.evaluation)
        if judgment.status in ("pass", "not_applicable"):
            return Judgment(
                "review",
                f"{failure.message} Under {reading.described} it passes. {judgment.message} {reading.remedy}",
                explained=Explained(readings=tuple(reading.changes.items())),
            )
    advice = advice_on_untried_readings(evaluation, names)
    if advice:
        return Judgment("review", f"{failure.message} {advice}")
    return failure
