"""The result of check and calc, for the terminal."""

from collections.abc import Iterator
from functools import lru_cache

from compliance.analysis.effects import message_with_effect
from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import OPEN_STATUSES, Finding, Status
from compliance.assessment.outcome import Assessment, name_of
from compliance.errors import listed
from compliance.formats.terminal import bullet, paragraph
from compliance.formula.values import NOT_APPLICABLE, Unknown
from compliance.results.wording import STATUS_HEADINGS, full_title, provenance, tally_with_limit
from compliance.rulebook.standard import Standard

_INDENT = "    "


def full_report(assessment: Assessment, *, explain: bool) -> str:
    """Returns every finding and the headline figures. With `explain`, it adds the data and every step."""
    file = assessment.standard.file
    lines = [
        f"{assessment.heading.upper()}  {name_of(assessment, file.id)}, {tally_with_limit(assessment)}",
        paragraph(full_title(file)),
    ]
    if assessment.left_out is None:
        lines += _findings(assessment, (*OPEN_STATUSES, "pass"))
        lines += _figures(assessment.calculation, only_known=False)
        lines += _findings(assessment, ("note", "not_applicable"))
    else:
        lines += _figures(assessment.calculation, only_known=True)
        lines += _findings(assessment, (*OPEN_STATUSES, "pass", "note"))
        left_out = listed([*assessment.left_out, "the narrative", "the filer's particulars"])
        lines += ["", paragraph(f"These were not checked, because they need more of the filing: {left_out}.")]

    if explain and assessment.calculation:
        from compliance.reports.check.explanation import explanation

        lines += explanation(assessment, assessment.calculation)
    return text_with_unverified(lines, assessment.standard)


def brief_report(assessment: Assessment) -> str:
    """Returns the verdict and only the findings that need attention, for one filing among many."""
    subject = f"{assessment.file} ({assessment.standard.file.id})"
    lines = [f"{assessment.heading.upper()}  {subject}, {tally_with_limit(assessment)}"]
    lines += [finding_in_brief(finding, assessment) for finding in assessment.findings if finding.needs_attention]
    return _text_of(lines)


def finding_in_brief(finding: Finding, assessment: Assessment) -> str:
    """Returns a finding with its status, for a list that has no headings."""
    status_word = STATUS_HEADINGS[finding.status].removesuffix("s")
    return "\n".join(_finding_in_full(finding, assessment, prefix=f"{status_word}: "))


@lru_cache(maxsize=64)
def unverified_text(standard: Standard) -> str:
    """Lists what was not verified in a standard. Returns nothing where all was."""
    if not standard.file.unverified:
        return ""
    subject = "the filer's own standard" if standard.file.is_filers_own else standard.file.id
    return _text_of([f"Not verified in {subject}", *map(bullet, standard.file.unverified)])


def text_with_unverified(lines: list[str], standard: Standard) -> str:
    """Joins the lines, and adds what was not verified in the standard."""
    unverified = unverified_text(standard)
    if unverified:
        return f"{_text_of(lines)}\n{unverified}"
    return _text_of(lines)


def _text_of(lines: list[str]) -> str:
    return "\n".join(lines) + "\n"


def _findings(assessment: Assessment, statuses: tuple[Status, ...]) -> Iterator[str]:
    for status in statuses:
        findings = [finding for finding in assessment.findings if finding.status == status]
        if findings:
            yield from ("", STATUS_HEADINGS[status])
        for finding in findings:
            yield from _finding(finding, assessment)


def _finding(finding: Finding, assessment: Assessment) -> list[str]:
    if finding.status == "pass" and finding.kind == "narrative":
        return [bullet(f"{finding.label} is present.")]
    if finding.status in ("pass", "not_applicable"):
        return [bullet(f"{finding.label}. {finding.message}")]
    return _finding_in_full(finding, assessment)


def _finding_in_full(finding: Finding, assessment: Assessment, prefix: str = "") -> list[str]:
    message = message_with_effect(finding, assessment.calculation)
    lines = [bullet(f"{prefix}{finding.label} [{finding.id}]"), paragraph(message, _INDENT)]
    source = provenance(finding.citation, finding.basis)
    if source:
        lines.append(paragraph(source, _INDENT))
    return lines


def _figures(calculation: Calculation | None, *, only_known: bool) -> list[str]:
    if calculation is None:
        return []
    figures = []
    for name in calculation.rule.file.headline:
        value = calculation.values[name]
        if value is NOT_APPLICABLE or (only_known and isinstance(value, Unknown)):
            continue
        shown = calculation.shown(name)
        needs = calculation.names_needed_for(name)
        if needs:
            shown += f" without {listed(needs)}"
        figures.append((f"  {calculation.rule.steps[name].label}  ", shown))
    if not figures:
        return []

    width = max(len(label) for label, _ in figures)
    lines = [paragraph(shown, label.ljust(width), " " * width) for label, shown in figures]
    return ["", "Figures", *lines]
