"""Fills the form from a filing with `states`."""

import json
from collections.abc import Mapping
from typing import Any

from compliance.assessment.forms.state_filings import state_filings
from compliance.assessment.outcome import Unreadable
from compliance.errors import ComplianceError
from compliance.filing.model import Filing
from compliance.intake.inquiry import slug
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.rule import Rule
from compliance.web.form.tables import DIRECTIONS, directions_in, fields_of_table, table_keys
from compliance.web.form.values import (
    BENCHMARKS,
    CONFIRMED_ON,
    OTHER,
    SENSITIVITY,
    STATE_FIELD,
    TICKED,
    method_id,
    values_of,
    values_of_sections,
)
from compliance.web.many_states.entries import (
    KEPT,
    ONLY_OWN_SECTIONS,
    STANDARD,
    keys_taken_by,
    tick_of,
    with_prefix,
)

_SECTIONS_OF_TEXTS = ("filing", "actuary", "inputs", "submitted", "narrative", "readings")


def values_of_form(form: Filing, rulebook: Rulebook) -> dict[str, str]:
    """Returns the text of each field. Raises ComplianceError if an entry cannot be read, since it would be lost."""
    parts = state_filings(form, rulebook)
    problems = [problem for part in parts if isinstance(part, Unreadable) for problem in part.problems]
    if problems:
        raise ComplianceError(*dict.fromkeys(problems))
    filings = [part for part in parts if isinstance(part, Filing)]
    if any(filing.confirmed is False or filing.workbench for filing in filings):
        raise ComplianceError.at(form.file or "filing", "this is a reviewer's draft. Open it under Review.")

    standards = [rulebook.standard(filing.standard.text) for filing in filings]
    general = rulebook.standard(GENERAL)
    # Typed rows get their titles from a standard, and only a law knows its own columns.
    rule = next((standard for standard in standards if standard is not general), general).versions[-1]
    known_keys = frozenset[str]().union(*map(keys_taken_by, [general, *standards]))
    if form.standard.text:
        known_keys |= keys_taken_by(rulebook.standard(form.standard.text))
    shared = _values_with_fields(form, rule, known_keys)
    shared.pop(CONFIRMED_ON, None)  # It goes to each state, so that it stays with the rule that was compared.

    values = dict(shared)
    for entry, filing, standard in zip(form.states, filings, standards, strict=True):
        assert entry.filing is not None
        assert filing.form_part is not None
        merged = _values_with_fields(entry.filing, rule, known_keys)
        own = _own_texts(merged, shared, keys_taken_by(standard))
        own |= _own_tables(merged, shared, rule) | _own_sections(filing, form) | _own_extras(filing, form)
        if filing.form_part.is_standard_chosen:
            own[STANDARD] = standard.file.id
        values[tick_of(entry.state)] = TICKED
        values |= with_prefix(entry.state, own)
    return values


def _values_with_fields(filing: Filing, rule: Rule, known_keys: frozenset[str]) -> dict[str, str]:
    """Returns a filing's values, of which only those that no standard of the form knows are other entries."""
    values = {}
    for key, text in values_of(filing, rule).items():
        if key.removeprefix(OTHER) in known_keys:
            key = key.removeprefix(OTHER)
        values[key] = text
    values.pop(STATE_FIELD, None)
    for key in table_keys(rule, values):
        directions = directions_in(key, values)
        if "answers" in directions:
            # A file may spell a doubt otherwise than the page does, and a click would then answer it twice.
            directions["answers"] = {slug(doubt): answer for doubt, answer in directions["answers"].items()}
            values[key + DIRECTIONS] = json.dumps(directions)
    return values


def _own_texts(merged: Mapping[str, str], shared: Mapping[str, str], taken_keys: frozenset[str]) -> dict[str, str]:
    """Returns the entries in which a state differs, and the shared ones that it does without."""
    own = {}
    for key in dict.fromkeys((*merged, *shared)):
        filing_key = key.removeprefix(OTHER)
        is_a_text = filing_key.partition(".")[0] in _SECTIONS_OF_TEXTS or key == CONFIRMED_ON
        if not is_a_text or merged.get(key) == shared.get(key):
            continue
        if key not in merged:
            own[KEPT + filing_key] = json.dumps("")
        elif key in taken_keys or key == CONFIRMED_ON:
            own[key] = merged[key]
        else:
            own[OTHER + filing_key] = merged[key]
    return own


def _own_tables(merged: Mapping[str, str], shared: Mapping[str, str], rule: Rule) -> dict[str, str]:
    """Returns a state's own tables, and its own directions for reading a shared one."""
    own = {}
    for key in table_keys(rule, merged):
        is_the_shared_table = all(merged.get(name) == shared.get(name) for name in fields_of_table(key))
        directions, shared_directions = directions_in(key, merged), directions_in(key, shared)
        if is_the_shared_table and _can_be_laid_over(directions, shared_directions):
            if directions != shared_directions:
                own[KEPT + key] = json.dumps(_differences(directions, shared_directions))
        elif any(merged.get(name, "").strip() for name in fields_of_table(key)):
            own |= {name: merged[name] for name in (*fields_of_table(key), key + DIRECTIONS) if name in merged}
        else:
            own[KEPT + key] = json.dumps([])
    return own


def _can_be_laid_over(own: Mapping[str, Any], shared: Mapping[str, Any]) -> bool:
    """Tells whether a state's directions say something of all that the shared ones do."""
    for name, setting in shared.items():
        if name not in own:
            return False
        if isinstance(setting, dict) and not setting.keys() <= own[name].keys():
            return False
    return True


def _differences(own: Mapping[str, Any], shared: Mapping[str, Any]) -> dict[str, Any]:
    """Returns the settings that make `own` when they are laid over `shared`."""
    differences = {}
    for name, setting in own.items():
        if setting == shared.get(name):
            continue
        differences[name] = setting
        if isinstance(setting, dict):
            differences[name] = _differences(setting, shared.get(name, {}))
    return differences


def _own_sections(filing: Filing, form: Filing) -> dict[str, str]:
    own = {}
    sections = filing.sections[len(form.sections) :]
    if filing.sections[: len(form.sections)] != form.sections:
        sections = filing.sections
        own[ONLY_OWN_SECTIONS] = TICKED
    return own | values_of_sections(sections)


def _own_extras(filing: Filing, form: Filing) -> dict[str, str]:
    """Returns a state's own choice of the sensitivity and of other methods."""
    own = {}
    if filing.shows_sensitivity != form.shows_sensitivity:
        own[KEPT + SENSITIVITY] = json.dumps(str(filing.shows_sensitivity).lower())
    methods, shared_methods = _methods_of(filing), _methods_of(form)
    if methods is None or methods == shared_methods:
        return own
    own[KEPT + BENCHMARKS] = json.dumps(methods)
    if not any(methods.values()):
        own[KEPT + BENCHMARKS] = json.dumps(list(methods))  # A list takes the place of the shared methods.
    return own


def _methods_of(filing: Filing) -> dict[str, dict[str, str]] | None:
    if filing.benchmarks is None:
        return None
    return {
        method_id(benchmark): {name: entry.text for name, entry in benchmark.inputs.items()}
        for benchmark in filing.benchmarks
    }
