"""Drafts the objections to a filing, and lists what is open but is no objection."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.analysis.consequences import errors_among
from compliance.assessment.findings import DISAGREEMENT, NOT_APPLIED, RULE_ORIGIN, UNREAD_STANDARD, Finding
from compliance.assessment.outcome import Assessment
from compliance.filing.letter import LetterEntries
from compliance.reports.letter import on_paperwork
from compliance.reports.letter.case import Case
from compliance.reports.letter.editing import apply_edits
from compliance.reports.letter.model import Objection
from compliance.reports.letter.on_earlier import questions_on_earlier
from compliance.reports.letter.on_errors import objection_to_error
from compliance.reports.letter.sorting import SortedFindings, sort_findings
from compliance.reports.plain_words import words_for

_KINDS_THAT_UNSETTLE = ("rule", "doubted", "unstated")
_HELD_BACK = "It is kept out of the letter, which is marked DRAFT, until the doubt about the data is settled."
_NOT_ENTERED = "If the filer's documents lack this, confirm the review, and the letter will ask for it."
_CAUTION_ON_A_DOUBT = "The data is in doubt in a way that could change these figures."


class Drafts(NamedTuple):
    """All that the open findings come to."""

    objections: tuple[Objection, ...]
    for_reviewer: tuple[str, ...]
    is_unsettled: bool
    """Whether the reviewer has something to settle before the objections can be trusted."""
    has_more_to_review: bool
    """Whether something that is no objection is still for review, so that it may yet become one."""


def objections_of(assessment: Assessment) -> tuple[Objection, ...]:
    """Returns the objections as drafted, before the reviewer has changed any."""
    return drafts_of(assessment).objections


def drafts_of(assessment: Assessment) -> Drafts:
    """Returns the objections, and the reviewer's list. Every open finding is in one or the other."""
    findings = sort_findings(assessment)
    objections: tuple[Objection, ...] = ()
    has_objections = findings.calculated or findings.others or findings.lacking
    if assessment.calculation and has_objections:
        objections = _objections(findings, Case(assessment, assessment.calculation))
    objections += _questions_on_earlier(assessment, objections)
    may_hide_an_objection = any(finding.kind in _KINDS_THAT_UNSETTLE for finding in findings.for_reviewer)
    kept_out = (*findings.for_reviewer, *findings.held_back, *findings.not_entered)
    return Drafts(
        objections=objections,
        for_reviewer=tuple(_for_reviewer(findings, assessment)),
        is_unsettled=assessment.filing.confirmed is False or bool(findings.held_back) or may_hide_an_objection,
        has_more_to_review=any(finding.status != "missing" for finding in kept_out),
    )


def _questions_on_earlier(assessment: Assessment, drafts: tuple[Objection, ...]) -> tuple[Objection, ...]:
    first = assessment.earlier
    if first is None:
        return ()
    sent = apply_edits(objections_of(first), first.filing.letter or LetterEntries()).objections
    return tuple(questions_on_earlier(sent, first, assessment, drafts))


def _objections(findings: SortedFindings, case: Case) -> tuple[Objection, ...]:
    errors = errors_among(findings.calculated, case.calculation)
    objections = [objection_to_error(error, errors[:position], case) for position, error in enumerate(errors)]
    objections = [_with_caution_on_doubts(objection, case.assessment) for objection in objections]
    for finding in findings.others:
        _add_other(finding, objections, case)
    if findings.lacking:
        objections.append(on_paperwork.request_for_data(findings.lacking, case))
    return tuple(objections)


def _with_caution_on_doubts(objection: Objection, assessment: Assessment) -> Objection:
    """Marks an objection that rests on a doubt which no answer can settle, and so could not be held back."""
    names = {finding.name for finding in assessment.findings if finding.id in objection.finding_ids}
    if any(weighed.needs_review and names & weighed.unsure_names for weighed in assessment.doubts):
        return objection._replace(caution=f"{_CAUTION_ON_A_DOUBT}\n{objection.caution}".strip())
    return objection


def _add_other(finding: Finding, objections: list[Objection], case: Case) -> None:
    if finding.kind in ("narrative", "actuary"):
        objections.append(on_paperwork.objection_to_section(finding, case))
        return
    if finding.kind == "experience" and finding.name == DISAGREEMENT:
        objections.append(on_paperwork.objection_to_exhibit(finding, case))
        return
    if finding.kind == "stated":
        figure_id = finding.name.replace("inputs.", "given.")
        for position, objection in enumerate(objections):
            if figure_id in objection.finding_ids:
                objections[position] = on_paperwork.with_statement(objection, finding, case)
                return
    objections.append(on_paperwork.objection_to_statement(finding, case))


def _for_reviewer(findings: SortedFindings, assessment: Assessment) -> Iterator[str]:
    words = words_for(assessment)
    on_the_rule = [
        finding
        for finding in assessment.findings
        if finding.kind == "rule" and finding.name in (RULE_ORIGIN, NOT_APPLIED, UNREAD_STANDARD)
    ]
    for matters, remark in (
        (findings.for_reviewer, ""),
        (findings.held_back, _HELD_BACK),
        (findings.not_entered, _NOT_ENTERED),
        (on_the_rule, ""),
    ):
        for finding in matters:
            yield f"{words(finding.label)}. {words.sentence(finding.message)} {remark}".strip()
