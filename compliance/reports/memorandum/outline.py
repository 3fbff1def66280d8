"""The memorandum's sections, in order."""

from collections.abc import Collection
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.filing.model import OPINION, is_written
from compliance.formats.narrative import narrative_html

_FIRST_NARRATIVE = "scope"
_NARRATIVE_AFTER = {"experience": "data", "standard": "credibility"}
"""The parts of the narrative that belong beside a computed section."""
_APPENDIX_LETTERS = "AB"


class Section(NamedTuple):
    """One section. The template fills in those that hold no narrative."""

    key: str
    title: str
    number: str = ""
    """An appendix has a letter."""
    source: str = ""
    narrative: str = ""
    """HTML."""
    gap: str = ""
    """What must still be written, where the section is required and empty."""


def outline(assessment: Assessment, calculation: Calculation, *, without: Collection[str]) -> dict[str, Section]:
    """Returns the sections by their keys. `without` names the computed ones that would be empty."""
    narrative = _narrative_sections(assessment, calculation)
    sections = []
    if _FIRST_NARRATIVE in narrative:
        sections.append(narrative.pop(_FIRST_NARRATIVE))
    for key, title in _computed_titles(calculation).items():
        if key not in without:
            sections.append(Section(key, title))
        if _NARRATIVE_AFTER.get(key) in narrative:
            sections.append(narrative.pop(_NARRATIVE_AFTER[key]))
    sections += narrative.values()
    for number, section in enumerate(assessment.filing.sections, 1):
        sections.append(Section(f"own-{number}", section.title, narrative=narrative_html(section.text)))
    sections.append(_opinion_section(assessment.filing.opinion))

    numbered = [section._replace(number=str(number)) for number, section in enumerate(sections, 1)]
    appendices = [
        Section("sources", "Computation" if calculation.rule.file.is_filers_own else "Sources and computation"),
        Section("checklist", _title_of_checklist(calculation)),
    ]
    for letter, appendix in zip(_APPENDIX_LETTERS, appendices, strict=True):
        if appendix.key not in without:
            numbered.append(appendix._replace(number=letter))
    return {section.key: section for section in numbered}


def narrative_key(name: str) -> str:
    """Returns the key of the section that holds one part of the actuary's narrative."""
    if name == OPINION:
        return "certification"
    return f"narrative-{name}"


def _opinion_section(opinion: str) -> Section:
    section = Section(narrative_key(OPINION), "Opinion")
    if is_written(opinion):
        return section._replace(narrative=narrative_html(opinion))
    return section


def _computed_titles(calculation: Calculation) -> dict[str, str]:
    file = calculation.rule.file
    titles = {
        "experience": "Experience",
        "standard": "The credibility standard",
        "calculation": "Calculation",
        "checks": "Tests under the rule",
        "sensitivity": "Sensitivity",
    }
    if file.is_method:
        titles["checks"] = "Tests"
    if file.is_method and not file.is_filers_own:
        titles["standard"] = "The method"
    return titles


def _title_of_checklist(calculation: Calculation) -> str:
    if calculation.rule.file.is_method:
        return "Where each disclosure is made"
    return "Where each requirement is addressed"


def _narrative_sections(assessment: Assessment, calculation: Calculation) -> dict[str, Section]:
    """Returns the parts that are written, and a gap for each that must be. What the rule requires comes first."""
    definitions = sorted(calculation.rule.narrative.items(), key=lambda item: not item[1].required)
    sections = {}
    for name, definition in definitions:
        if name == OPINION:
            continue
        section = Section(narrative_key(name), definition.label, source=definition.cite if definition.required else "")
        text = calculation.facts.narrative.get(name, "")
        if is_written(text):
            sections[name] = section._replace(narrative=narrative_html(text))
        elif definition.required and assessment.finding("narrative", name).status == "missing":
            sections[name] = section._replace(gap=definition.ask)
    return sections
