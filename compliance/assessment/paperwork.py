"""Looks for the narrative and the actuary's particulars that a rule requires."""

from collections.abc import Iterator

from compliance.assessment.findings import Finding, Judgment
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import describe_unknown
from compliance.errors import Problems, listed, quoted, suggestion
from compliance.filing.model import Filing, is_written
from compliance.formula.values import NOT_APPLICABLE, Unknown, Value
from compliance.rulebook.definitions import NarrativeSection
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import Attestation

ACTUARY_IDENTITY = "identity"
ACTUARY_MARK = "actuary"
"""The name under which a reviewer marks the actuary's particulars, as if they were a section."""

_JUDGMENT_OF_MARK = {
    "present": Judgment("pass", "The reviewer marked it present."),
    "absent": Judgment("missing", "The reviewer marked it absent."),
    "inadequate": Judgment("review", "The reviewer marked it inadequate."),
}


def check_paperwork(evaluation: Evaluation, filing: Filing) -> list[Finding]:
    """Returns the findings on the narrative, and on the actuary where the rule asks who that is."""
    _refuse_marks_on_unknown_sections(filing, evaluation.rule)
    findings = list(_check_narrative(evaluation, filing))
    attestation = evaluation.rule.file.actuary
    if attestation:
        findings.append(_check_actuary(filing, attestation))
    if attestation and attestation.must_certify:
        findings.append(_note_on_certification(filing, attestation))
    return findings


def _refuse_marks_on_unknown_sections(filing: Filing, rule: Rule) -> None:
    known_names = list(rule.narrative)
    if rule.file.actuary:
        known_names.append(ACTUARY_MARK)
    problems = Problems()
    for name, mark in filing.sections_seen.items():
        if name not in known_names:
            problems.add(
                mark.place, f"{quoted(name)} is not a section of this standard. {suggestion(name, known_names)}"
            )
    problems.raise_any()


def _mark_on(name: str, filing: Filing) -> str:
    """Returns the reviewer's mark on a section, or nothing."""
    if name in filing.sections_seen:
        return filing.sections_seen[name].text
    return ""


def _check_narrative(evaluation: Evaluation, filing: Filing) -> Iterator[Finding]:
    advised_sections = {}
    for name, section in evaluation.rule.narrative.items():
        applies = evaluation.holds(section.when, f"narrative.{name}")
        if section.required or _mark_on(name, filing):
            yield _finding_on_section(name, section, applies, evaluation, filing)
        elif applies is True and not is_written(evaluation.facts.narrative.get(name)):
            advised_sections[name] = section
    if advised_sections and not filing.is_reviewers:
        yield _finding_on_advised_sections(advised_sections)


def _finding_on_section(
    name: str, section: NarrativeSection, applies: Value, evaluation: Evaluation, filing: Filing
) -> Finding:
    judgment = _judge_section(name, section, applies, evaluation, filing)
    return Finding(
        kind="narrative",
        name=name,
        status=judgment.status,
        subject=section.label,
        message=judgment.message,
        citation=section.cite,
        basis=section.basis,
        for_filer=_request_for_section(section, applies, _mark_on(name, filing)),
        concerns_filer=_was_looked_for(name, filing),
    )


def _was_looked_for(name: str, filing: Filing) -> bool:
    """Tells whether a gap is known to be the filer's. Otherwise the reviewer may only not have entered the text."""
    return bool(_mark_on(name, filing)) or (filing.carried is not None and not filing.is_reviewers)


def _request_for_section(section: NarrativeSection, applies: Value, mark: str) -> str:
    if mark == "inadequate":
        return f"Please expand it. {section.ask}"
    if applies is True:
        return f"Please add it. {section.ask}"
    return f"Please add it, if it applies. {section.ask}"


def _judge_section(
    name: str, section: NarrativeSection, applies: Value, evaluation: Evaluation, filing: Filing
) -> Judgment:
    if applies is False or applies is NOT_APPLICABLE:
        return Judgment("not_applicable", "Not required of this filing.")
    mark = _mark_on(name, filing)
    if mark == "absent" and not section.required:
        return Judgment("note", "The reviewer marked it absent. The standard advises it, and does not require it.")
    if mark:
        return _JUDGMENT_OF_MARK[mark]
    if is_written(evaluation.facts.narrative.get(name)):
        return Judgment("pass", "Present. Whether it suffices is for the reader to judge.")
    if isinstance(applies, Unknown):
        lacking = describe_unknown(applies, evaluation.rule)
        return Judgment("missing", f"It is not known whether this is required. {lacking}")
    if filing.is_reviewers:
        return _not_yet_marked(name)
    return Judgment("missing", f"Write narrative.{name}. {section.ask}")


def _not_yet_marked(name: str) -> Judgment:
    return Judgment("missing", f"Not yet marked. Set sections_seen.{name} to present, absent or inadequate.")


def _finding_on_advised_sections(sections: dict[str, NarrativeSection]) -> Finding:
    # Each source is named once, without the paragraph that follows its comma.
    sources = dict.fromkeys(section.cite.split(",")[0] for section in sections.values() if section.cite)
    return Finding(
        kind="narrative",
        name="advised",
        status="note",
        subject="Advised narrative",
        message=f"This standard does not require them, but consider adding under narrative: {listed(sections)}.",
        citation="; ".join(sources),
    )


def _note_on_certification(filing: Filing, attestation: Attestation) -> Finding:
    """Tells what must be certified. Whether a text does so is for a person to judge."""
    if filing.is_reviewers:
        advice = "See that the filer's actuary does so."
    elif is_written(filing.opinion):
        advice = "See that your opinion says so. The program does not read it, and adds nothing to it."
    else:
        advice = "The filing has no opinion. Write yours under narrative.opinion, or in the space above your signature."
    return Finding(
        kind="actuary",
        name="certification",
        status="note",
        subject="What the actuary must certify",
        message=f"The rule has the actuary certify {attestation.certification}. {advice}",
        citation=attestation.cite,
        basis=attestation.basis,
    )


def _check_actuary(filing: Filing, attestation: Attestation) -> Finding:
    absent_fields = [field for field in attestation.must_state if not is_written(getattr(filing.actuary, field))]
    mark = _mark_on(ACTUARY_MARK, filing)
    if mark:
        judgment = _JUDGMENT_OF_MARK[mark]
    elif not absent_fields:
        judgment = Judgment("pass", f"Stated: {listed(attestation.must_state)}.")
    elif filing.is_reviewers:
        judgment = _not_yet_marked(ACTUARY_MARK)
    else:
        keys = listed(f"actuary.{field}" for field in absent_fields)
        judgment = Judgment("missing", f"Supply {keys}.")
    return Finding(
        kind="actuary",
        name=ACTUARY_IDENTITY,
        status=judgment.status,
        subject="The actuary's particulars",
        message=judgment.message,
        citation=attestation.cite,
        basis=attestation.basis,
        for_filer=f"Please state the actuary's {listed(absent_fields or attestation.must_state)}.",
        concerns_filer=_was_looked_for(ACTUARY_MARK, filing),
    )
