"""A filing that was drafted from the filer's documents, which decides nothing until a person has confirmed it."""

from collections.abc import Iterator

from compliance.assessment.findings import Finding
from compliance.filing.model import Filing
from compliance.rulebook.rule import Rule

_NOT_YET = "This is no failure yet, since the entries have not been confirmed."


def held_until_confirmed(findings: list[Finding]) -> list[Finding]:
    """Returns the findings of an unconfirmed draft: one that says so, and the rest without a failure."""
    unconfirmed = Finding(
        kind="draft",
        name="unconfirmed",
        status="review",
        subject="The draft is not confirmed",
        message="A program took these entries from the filer's documents, and may have misread them. Compare each "
        'with its place, correct it if need be, and then write "confirmed: true".',
        concerns_filer=False,
    )
    return [unconfirmed, *(finding.withheld(_NOT_YET) for finding in findings)]


def findings_on_blanks(filing: Filing, rule: Rule) -> Iterator[Finding]:
    """Asks a reviewer about each blank that would excuse the filer from a test, since the figure may be overlooked."""
    if not filing.is_reviewers or filing.carried:
        return
    for name, figure in rule.inputs.items():
        is_entered = name in filing.inputs and filing.inputs[name].text
        if figure.blank_says and not is_entered:
            yield Finding(
                kind="unknown",
                name=name,
                status="missing",
                subject=figure.label,
                message=f'Enter the filer\'s figure as inputs.{name}. If {figure.blank_says}, enter "none".',
                concerns_filer=False,
            )
