"""The checklist that maps each requirement to a section of the memorandum."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import Finding
from compliance.assessment.outcome import Assessment
from compliance.assessment.paperwork import ACTUARY_IDENTITY
from compliance.filing.model import is_written
from compliance.formula.values import NOT_APPLICABLE, Unknown, Value
from compliance.reports.memorandum.outline import Section, narrative_key
from compliance.results.wording import STATUS_WORDS
from compliance.rulebook.fields import UNCITED_BASES


class Requirement(NamedTuple):
    """One line of the checklist."""

    label: str
    source: str
    section: Section | None
    status: str
    outcome: str


class _State(NamedTuple):
    status: str
    """It chooses the colour. An empty one is neither good nor bad."""
    outcome: str


class _Line(NamedTuple):
    label: str
    source: str
    section_key: str
    state: _State


_PRESENT = _State("pass", "Present")
_SHOWN = _State("pass", "Shown")
_TO_BE_SIGNED = _State("", "To be signed")


def checklist(assessment: Assessment, calculation: Calculation, sections: Mapping[str, Section]) -> list[Requirement]:
    """Lists what the rule requires, and then what it advises."""
    lines = [*_required(assessment, calculation), *_advised(calculation, sections)]
    return [
        Requirement(
            label=line.label,
            source=line.source,
            section=sections.get(line.section_key),
            status=line.state.status,
            outcome=line.state.outcome,
        )
        for line in lines
    ]


def _required(assessment: Assessment, calculation: Calculation) -> Iterator[_Line]:
    rule = calculation.rule
    for name, section in rule.narrative.items():
        if section.required:
            state = _state_of_paperwork(assessment.finding("narrative", name))
            yield _Line(section.label, section.cite, narrative_key(name), state)
    for name in rule.step_order:
        step = rule.steps[name]
        if step.item and calculation.values[name] is not NOT_APPLICABLE:
            state = _state_of_step(calculation.values[name])
            yield _Line(f"Item {step.item}. {step.label}", step.cite, "calculation", state)
    for name, check in rule.checks.items():
        status = assessment.finding("check", name).status
        if check.basis not in UNCITED_BASES and status != "not_applicable":
            yield _Line(check.label, check.cite, "checks", _State(status, STATUS_WORDS[status]))

    attestation = rule.file.actuary
    if attestation:
        state = _state_of_paperwork(assessment.finding("actuary", ACTUARY_IDENTITY))
        yield _Line("The actuary's particulars", attestation.cite, "certification", state)
        # No program can tell whether her words certify what the rule asks, so the line claims only what is there.
        label = "Space for the actuary's opinion and signature"
        if is_written(assessment.filing.opinion):
            label = "Text of the actuary's opinion, and space for the signature"
        yield _Line(label, attestation.cite, "certification", _TO_BE_SIGNED)


def _advised(calculation: Calculation, sections: Mapping[str, Section]) -> Iterator[_Line]:
    for name, section in calculation.rule.narrative.items():
        if not section.required:
            key = narrative_key(name)
            state = _PRESENT if key in sections else _State("", "Not written")
            yield _Line(section.label, section.cite, key, state)
    for disclosure in calculation.rule.disclosures.values():
        state = _TO_BE_SIGNED if disclosure.shown_in == "certification" else _SHOWN
        yield _Line(disclosure.label, disclosure.cite, disclosure.shown_in, state)


def _state_of_paperwork(finding: Finding) -> _State:
    if finding.status == "pass":
        return _PRESENT
    return _State(finding.status, STATUS_WORDS[finding.status])


def _state_of_step(value: Value) -> _State:
    if isinstance(value, Unknown):
        return _State("missing", "Missing")
    return _SHOWN
