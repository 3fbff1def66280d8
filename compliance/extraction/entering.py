"""Enters the settled values in a filing, and makes sure that the filing can be read."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from compliance.errors import ComplianceError
from compliance.extraction.phrases import FigurePhrases, trade_phrases
from compliance.extraction.sightings import TOO_ROUND, Sighting
from compliance.filing.reader import read_filing
from compliance.intake.experience import EXPERIENCE
from compliance.intake.facts import read_facts
from compliance.rulebook.standard import Standard

_SECTIONS = ("filing", "inputs", "submitted")
_MOST_DOUBTS = 2
"""A value with more stays in the evidence, and is not entered."""


def entries_of(settled: Mapping[str, Sequence[Sighting]], main_keys: Collection[str]) -> dict[str, dict[str, str]]:
    """Returns the sections of a filing, with the first value of each key."""
    sections: dict[str, dict[str, str]] = {}
    for key, sightings in settled.items():
        section, _, name = key.partition(".")
        sighting = next((sighting for sighting in sightings if TOO_ROUND not in sighting.doubts), None)
        if section not in _SECTIONS or sighting is None or len(sighting.doubts) > _MOST_DOUBTS:
            continue
        # The calculation can do without an intermediate result, and a wrong one would become an objection.
        is_intermediate = section == "submitted" and key not in main_keys
        if is_intermediate and len(sighting.doubts) > 1:
            continue
        if section == "inputs" and _has_a_rival(name, settled, sections.get(section, {})):
            continue
        sections.setdefault(section, {})[name] = str(sighting.value)
    return sections


def _has_a_rival(name: str, settled: Mapping[str, Sequence[Sighting]], entered: Collection[str]) -> bool:
    """Tells whether another form of an input is entered, or is surer. A filing has only one complement."""
    doubt_count = len(settled[f"inputs.{name}"][0].doubts)
    for rival in trade_phrases().figures.get(name, FigurePhrases()).rivals:
        seen = settled.get(f"inputs.{rival}")
        if rival in entered or (seen and len(seen[0].doubts) < doubt_count):
            return True
    return False


def without_refused_entries(tree: dict[str, Any], standard: Standard) -> tuple[dict[str, Any], list[str]]:
    """Returns the filing without what `check` would refuse to read, and a caution for each such entry."""
    if not _problem_of(tree, standard):
        return tree, []
    kept = {key: value for key, value in tree.items() if key not in (*_SECTIONS, EXPERIENCE)}
    cautions = []
    for subject, key, entries in _entries_by_worth(tree):
        trial = {**kept, key: {**kept.get(key, {}), **entries}}
        problem = _problem_of(trial, standard)
        if problem:
            cautions.append(f"{subject} was left out of the draft, since it could not be used: {problem}")
        else:
            kept = trial
    return {key: kept[key] for key in tree if key in kept}, cautions


def _entries_by_worth(tree: Mapping[str, Any]) -> list[tuple[str, str, dict[str, Any]]]:
    """Returns each entry with its name and its section. The exhibit needs the state, and outweighs a stray date."""
    entries = []
    for section in _SECTIONS:
        for name, value in tree.get(section, {}).items():
            entries.append((f"The entry {value}", section, {name: value}))
    entries.sort(key=lambda entry: "state" not in entry[2])
    if EXPERIENCE in tree:
        has_state = "state" in tree.get("filing", {})
        entries.insert(int(has_state), ("The exhibit", EXPERIENCE, tree[EXPERIENCE]))
    return entries


def _problem_of(tree: Mapping[str, Any], standard: Standard) -> str:
    """Returns the first reason why a filing cannot be read, or nothing."""
    try:
        filing = read_filing(tree)
        read_facts(filing, standard.in_force_on(filing.identity.filed_on) or standard.versions[-1])
    except ComplianceError as error:
        return error.details[0].message
    return ""
