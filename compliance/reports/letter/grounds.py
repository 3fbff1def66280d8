"""What an objection may claim as its ground, and what the reviewer must be told about that."""

from collections.abc import Iterator

from compliance.assessment.findings import Finding
from compliance.reports.letter.model import BASIS, REQUIREMENT, STANDARD
from compliance.rulebook.schema import RuleFile

BASES_IN_LAW = ("text", "excerpt")
_CAUTION_WITHOUT_LAW = "No law was applied. This rests only on the arithmetic of the filer's own standard."
_CAUTION_ON_A_METHOD = "This rests on a published method, which is not law."
_CAUTIONS = {
    "excerpt": "This rests on a secondary excerpt. Check the current text before you send it.",
    "ours": "This rests on a reading or on ordinary practice, not on the rule's words, so it is put as a question.",
    "practice": "This rests on ordinary practice, which is not law, so it is put as a question.",
    "paper": _CAUTION_ON_A_METHOD,
    "data": "This rests on a fitted figure, which is not law.",
}


def is_law(finding: Finding, file: RuleFile) -> bool:
    """Tells whether a finding rests on the words of a law."""
    return not file.is_method and finding.basis in BASES_IN_LAW and bool(finding.citation)


def is_failure(finding: Finding) -> bool:
    """Tells whether a finding fails, or would once the draft is confirmed."""
    return finding.status == "fail" or finding.is_withheld_failure


def requirement(finding: Finding, statement: str, *, is_our_reading: bool = False) -> str:
    """Returns the paragraph that cites a law for a statement. Only a text that was read is cited outright."""
    if is_our_reading:
        return f"{BASIS} As we read {finding.citation}, {statement}."
    if finding.basis == "excerpt":
        return f"{REQUIREMENT} As we understand {finding.citation}, {statement}."
    return f"{REQUIREMENT} Under {finding.citation}, {statement}."


def ground_of_question(finding: Finding, file: RuleFile) -> str:
    """Returns the first paragraph of an objection that claims no breach of a law."""
    if file.is_filers_own:
        return f"{STANDARD} This concerns the filing's own method and figures. We cite no law for it."
    if file.is_method:
        source = finding.citation or file.authority.citation
        return f"{STANDARD} This concerns the method of {source}. We cite no law for it."
    if is_law(finding, file):
        return f"{BASIS} This question arises under {finding.citation}."
    return f"{BASIS} This question arises from our own analysis."


def cautions_on_ground(finding: Finding, file: RuleFile) -> Iterator[str]:
    """Yields what the reviewer must know of the ground before the objection is sent."""
    if file.is_filers_own:
        yield _CAUTION_WITHOUT_LAW
    elif file.is_method:
        yield _CAUTION_ON_A_METHOD
    elif finding.basis in _CAUTIONS:
        yield _CAUTIONS[finding.basis]
