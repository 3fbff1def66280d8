"""The words that every format uses for the same things."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.assessment.findings import HEADINGS_WORST_FIRST, Heading, Status
from compliance.assessment.outcome import Assessment
from compliance.errors import capitalized, counted, listed
from compliance.files.document import Schema
from compliance.rulebook.fields import BASIS_IN_WORDS, Basis
from compliance.rulebook.schema import RuleFile, Source
from compliance.rulebook.vocabulary import STATE

STATUS_HEADINGS: dict[Status, str] = {
    "fail": "Failed",
    "review": "For review",
    "missing": "Missing",
    "pass": "Passed",
    "note": "Notes",
    "not_applicable": "Does not apply",
}
STATUS_WORDS: dict[Status, str] = {
    "fail": "Fail",
    "review": "Review",
    "missing": "Missing",
    "pass": "Pass",
    "note": "Note",
    "not_applicable": "Does not apply",
}
_HEADING_WORDS: dict[Heading, str] = {
    "error": "could not be read",
    "fail": "failed",
    "review": "for review",
    "incomplete": "incomplete",
    "pass": "passed",
    "computed": "with nothing to check",
}
_TALLIED: dict[Status, str] = {"fail": "failed", "review": "for review", "missing": "missing", "pass": "passed"}
SOURCE_KINDS = {"text": "Rule text", "excerpt": "Secondary excerpt", "paper": "Paper", "data": "Data"}
_CONCLUSIONS = {
    "pass": "Every check that applies passed.",
    "review": "No check failed, but a person must judge what is marked for review.",
    "incomplete": "No conclusion can be drawn until what is missing has been supplied.",
    "fail": "The filing does not meet the standard as it is encoded here.",
}
_CONCLUSIONS_WITHOUT_LAW = {
    **_CONCLUSIONS,
    "pass": "The arithmetic agrees with the filer's own standard.",
    "fail": "A figure of the filing does not follow from the filer's own standard.",
}
_SHOWN_ONLY_IF_GIVEN = (STATE, "naic_code", "prior_tracking_number")
ARITHMETIC_ONLY = "arithmetic only, no law applied"
"""It stands beside each verdict under a filer's own standard, which could otherwise be taken for compliance."""


class Labelled(NamedTuple):
    """A line of a table of particulars."""

    label: str
    text: str


def tally(assessment: Assessment) -> str:
    """Counts the checks, as in "5 checks: 1 failed and 4 passed"."""
    statuses = _statuses_of_checks(assessment)
    if not statuses:
        return "nothing was checked"
    counts = [f"{statuses.count(status)} {words}" for status, words in _TALLIED.items() if status in statuses]
    return f"{counted(len(statuses), 'check')}: {listed(counts)}"


def tally_with_limit(assessment: Assessment) -> str:
    """Returns the tally, and says so if it rests on no law."""
    if assessment.standard.file.is_filers_own:
        return f"{tally(assessment)}; {ARITHMETIC_ONLY}"
    return tally(assessment)


def batch_tally(headings: Sequence[Heading], noun: str = "filing") -> str:
    """Counts the filings, as in "3 filings: 1 failed and 2 passed"."""
    counts = []
    for heading in HEADINGS_WORST_FIRST:
        if heading in headings:
            counts.append(f"{headings.count(heading):,} {_HEADING_WORDS[heading]}")
    return f"{counted(len(headings), noun)}: {listed(counts)}"


def conclusion(assessment: Assessment) -> str:
    """Says in a sentence what the verdict means."""
    if assessment.standard.file.is_filers_own:
        return _conclusion_without_law(assessment)
    if not _statuses_of_checks(assessment):
        return "The figures were computed. No check applies to them."
    return f"{_CONCLUSIONS[assessment.verdict]} ({tally(assessment).capitalize()}.)"


def _conclusion_without_law(assessment: Assessment) -> str:
    if not _statuses_of_checks(assessment):
        return "The figures were computed by the filer's own standard. No law was applied, and nothing was checked."
    sentence = _CONCLUSIONS_WITHOUT_LAW[assessment.verdict]
    passed_kinds = {finding.kind for finding in assessment.findings if finding.status == "pass"}
    if assessment.verdict == "pass" and passed_kinds == {"narrative"}:
        sentence = "The figures were computed by the filer's own standard, and the narrative that it needs is there."
    return f"{sentence} No law was applied. ({tally(assessment).capitalize()}.)"


def typeset(message: str) -> str:
    """Puts the printer's signs in place of <=, >= and !=."""
    return message.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ").replace(" != ", " ≠ ")


def particulars(fields: Schema) -> list[Labelled]:
    """Lists the fields of a filing's identity or of its actuary, each under its title."""
    lines = []
    for name, field in type(fields).model_fields.items():
        value = getattr(fields, name) or ""
        if name in _SHOWN_ONLY_IF_GIVEN and not value:
            continue
        lines.append(Labelled(field.title or name, str(value)))
    return lines


def hashes(assessment: Assessment) -> list[Labelled]:
    """Lists the SHA-256 of each input file and of the rule."""
    lines = [Labelled(name, digest) for name, digest in assessment.filing.hashes.items()]
    lines.append(Labelled(f"Rule {assessment.standard.file.id}", assessment.standard.sha256))
    return lines


def full_title(file: RuleFile) -> str:
    """Returns a standard's title with its citation."""
    if file.is_filers_own:
        return f"{file.title}: no law is applied."
    if file.is_method:
        return f"{file.title}: a method, not law. {file.authority.citation}."
    return f"{file.title} ({file.authority.citation})"


def provenance(citation: str, basis: Basis | None) -> str:
    """Returns a citation, with how far it can be relied on."""
    if basis is None:
        return citation
    words = BASIS_IN_WORDS[basis]
    if citation:
        return f"{citation} ({words})"
    return capitalized(words)


def describe_source(source: Source) -> str:
    """Returns a line for a list of sources."""
    line = f"{SOURCE_KINDS[source.kind]}: {source.title} ({source.dated})."
    if source.address:
        return f"{line} {source.address}"
    return line


def _statuses_of_checks(assessment: Assessment) -> list[Status]:
    return [finding.status for finding in assessment.findings if finding.status in _TALLIED]
