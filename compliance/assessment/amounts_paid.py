"""Judges a check of a refund, a rebate or a remittance where the amount paid was left blank."""

from dataclasses import replace
from fractions import Fraction

from compliance.assessment.findings import Finding
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.figures.reading import Figure

_PAID = "_paid"
_HALF_A_DOLLAR = Fraction(1, 2)


def allow_for_blank_payment(finding: Finding, evaluation: Evaluation, *, is_reviewers: bool) -> Finding:
    """Keeps a blank amount paid from counting as zero.

    The check still fails if the filer says that nothing is owed, or if the filer's own filing states neither amount.
    """
    if finding.status not in ("fail", "review"):
        return finding
    owed = _step_with_blank_payment(finding.name, evaluation)
    if owed is None:
        return finding

    paid = owed + _PAID
    stated = evaluation.facts.submitted.get(owed)
    label = in_sentence(evaluation.rule.steps[owed].label)
    if stated and _covers(stated, owed, evaluation):
        message = (
            f"The filing states the {label} as {stated.text}, which is taken as the amount to be paid. "
            f"Payment itself was not checked. To check it, give the input {paid}."
        )
        return Finding(
            kind=finding.kind,
            name=finding.name,
            status="pass",
            subject=finding.subject,
            message=message,
            citation=finding.citation,
            basis=finding.basis,
        )

    is_unknown = stated.value != 0 if stated else is_reviewers
    if finding.status == "fail" and is_unknown:
        message = (
            f"The {label} comes to {evaluation.shown(owed)}, and the amount paid or to be paid is not entered. "
            f"Supply the input {paid}. If the filing provides for none, enter 0."
        )
        return replace(finding, status="missing", message=message, concerns_filer=False)
    return replace(finding, message=f"{finding.message} The input {paid} is blank.")


def _step_with_blank_payment(check_name: str, evaluation: Evaluation) -> str | None:
    """Finds a step such as `rebate` that the check compares with an input `rebate_paid`, which the filing lacks."""
    rule = evaluation.rule
    names = rule.checks[check_name].require.names
    for name in names:
        paid = name + _PAID
        is_a_pair = name in rule.steps and paid in names and paid in rule.inputs
        if is_a_pair and evaluation.kind_of(name) == "money" and not isinstance(evaluation.value(paid), Fraction):
            return name
    return None


def _covers(stated: Figure, owed: str, evaluation: Evaluation) -> bool:
    """Tells whether the stated amount would be enough. Like a payment, it may be rounded to the dollar."""
    amount = evaluation.value(owed)
    if not isinstance(stated.value, Fraction) or not isinstance(amount, Fraction):
        return False
    return stated.value > 0 and stated.value + min(_HALF_A_DOLLAR, stated.rounding) >= amount
