"""Findings on figures that could not be computed."""

from collections.abc import Iterator

from compliance.assessment.findings import Finding, Judgment
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_fault, describe_unknown
from compliance.formula.values import Unknown


def findings_on_faults(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a finding for each piece of arithmetic that had no answer."""
    for owner, fault in evaluation.faults.items():
        quantity = evaluation.rule.quantities.get(owner)
        yield Finding(
            kind="undefined",
            name=owner,
            status="missing",
            subject=quantity.label if quantity else owner,
            message=describe_fault(owner, evaluation),
            for_filer=f"We cannot compute this from the filing's data, since {fault}.",
        )


def findings_on_lead_figure(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a finding if the rule's first headline figure lacks an input.

    Without it, a filing that supports no figure at all could pass for want of checks.
    """
    rule = evaluation.rule
    name = _lead_figure(evaluation)
    value = evaluation.value(name)
    if not isinstance(value, Unknown) or not value.needs:
        return
    if name in evaluation.facts.submitted:  # the finding on the submitted figure says the same
        return
    yield Judgment("missing", describe_unknown(value, rule)).as_finding("unknown", name, rule.steps[name])


def _lead_figure(evaluation: Evaluation) -> str:
    """Returns the first headline figure. Under a filer's own standard, it is the first that is unknown, if any is.

    Such a standard holds only the results that the filing sets out to reach, and has no check that would ask for them.
    """
    headline = evaluation.rule.file.headline
    if evaluation.rule.file.is_filers_own:
        for name in headline:
            if isinstance(evaluation.value(name), Unknown):
                return name
    return headline[0]
