"""The entries that an objection rests on, for which an earlier version cannot speak."""

from compliance.assessment.findings import Finding
from compliance.assessment.outcome import Assessment
from compliance.reports.letter.model import Objection
from compliance.rulebook.rule import Rule


def figures_in_dispute(objection: Objection, assessment: Assessment) -> list[str]:
    """Returns the numbers under `inputs` that an objection is about, as against those that only lead up to it."""
    calculation = assessment.calculation
    if calculation is None:
        return []
    names = _names_tested(objection, assessment, calculation.rule)
    return [name for name in names if name in assessment.filing.inputs and calculation.number(name) is not None]


def inputs_behind(objection: Objection, assessment: Assessment) -> list[str]:
    """Returns all the entries under `inputs` that an objection's figures come from."""
    if assessment.calculation is None:
        return []
    rule = assessment.calculation.rule
    reached = rule.reached_from(_names_tested(objection, assessment, rule))
    return [name for name in assessment.filing.inputs if name in reached]


def _names_tested(objection: Objection, assessment: Assessment, rule: Rule) -> list[str]:
    findings = [finding for finding in assessment.findings if finding.id in objection.finding_ids]
    names = [name for finding in findings if finding.status != "missing" for name in _names_in(finding, rule)]
    return [name for name in dict.fromkeys(names) if name in rule.quantities]


def _names_in(finding: Finding, rule: Rule) -> tuple[str, ...]:
    if finding.kind == "check":
        return tuple(rule.checks[finding.name].require.names)
    if finding.kind == "note":
        return tuple(rule.notes[finding.name].when.names)
    if finding.kind in ("given", "submitted"):
        return (finding.name,)
    if finding.kind == "stated":
        return (finding.name.removeprefix("inputs."),)
    return ()
