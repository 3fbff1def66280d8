"""The rule files that a filer attached to a PDF. They could say anything, so they are applied only on request."""

from collections.abc import Iterator
from contextlib import contextmanager

from compliance.assessment.findings import Finding
from compliance.errors import ComplianceError, Problem, listed
from compliance.filing.model import Filing
from compliance.rulebook.catalog import Rulebook


def with_attached_rules(filing: Filing, rulebook: Rulebook) -> Rulebook:
    """Returns the rulebook with the rule files that came with this filing, which prevail over any of the same id."""
    if filing.carried is None or not filing.carried.rule_files:
        return rulebook
    return Rulebook(rulebook.folders, attached=filing.carried.rule_files)


def unapplied_rule_files(filing: Filing, rulebook: Rulebook) -> list[str]:
    """Names the rule files that came with a filing, and that the reviewer has not asked for."""
    if filing.carried is None:
        return []
    return [name for name in filing.carried.rule_files if name not in rulebook.attached]


@contextmanager
def naming_unapplied_rules(filing: Filing, rulebook: Rulebook) -> Iterator[None]:
    """Adds to an error that the filing may need the rule that came with it."""
    try:
        yield
    except ComplianceError as error:
        file_names = unapplied_rule_files(filing, rulebook)
        if not file_names:
            raise
        raise ComplianceError(*error.details, Problem(filing.file or "", _not_applied(file_names))) from None


def findings_on_attached_rules(filing: Filing, rulebook: Rulebook) -> Iterator[Finding]:
    """Says which of the filer's rule files were passed over."""
    file_names = unapplied_rule_files(filing, rulebook)
    if file_names:
        yield Finding(
            kind="pages",
            name="attached_rules",
            status="note",
            subject="The filer's own rule was not applied",
            message=_not_applied(file_names),
        )


def _not_applied(file_names: list[str]) -> str:
    return (
        f"The PDF also carries the filer's own definition of a standard, in {listed(file_names)}, which was not "
        "applied. Read it, and if you accept it, add --attached-rules."
    )
