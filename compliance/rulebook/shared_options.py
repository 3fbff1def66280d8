"""Fits a shared file's definitions to one rule: under the rule's condition, and clear of the rule's own names."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

from compliance.formula.rewriting import Settler, renamed, with_answers
from compliance.formula.tree import Formula, Logic
from compliance.rulebook.definitions import Conditioned
from compliance.rulebook.entry_formulas import with_formulas
from compliance.rulebook.fields import Message
from compliance.rulebook.quantities import Column, Input
from compliance.rulebook.schema import Definitions, RuleFile, SharedFile

_FIGURE_SECTIONS = ("inputs", "columns", "steps")
_FINDING_SECTIONS = ("checks", "notes")
_SECTIONS = (*_FIGURE_SECTIONS, *_FINDING_SECTIONS)
_FORMULA_SECTIONS = (*_FIGURE_SECTIONS, "readings", "schedules", "tables", "parameters")


def fitted_to(shared: SharedFile, file: RuleFile, condition: Formula | None) -> SharedFile:
    """Returns the shared file as the rule uses it. With a `condition`, every entry is in use only if that holds."""
    shared = _without_options_of_replaced_columns(shared, file)
    shared = _with_options_renamed(shared, file)
    if condition is None:
        return shared
    sections = {
        section: {name: _also_only_if(entry, condition) for name, entry in getattr(shared, section).items()}
        for section in _SECTIONS
    }
    return shared.model_copy(update=sections)


def _with_options_renamed(shared: SharedFile, file: RuleFile) -> SharedFile:
    """Puts the file's name before each optional entry whose name the rule uses, so that both keep their meanings.

    A shared file can thus gain an option without breaking a rule that was written before.
    """
    prefix = shared.shared.replace("-", "_") + "_"
    new_names = {name: prefix + name for name in _options(shared, _FIGURE_SECTIONS) & _own_figure_names(file)}
    clashing_findings = _options(shared, _FINDING_SECTIONS) & _names_defined(file, _FINDING_SECTIONS)
    if not new_names and not clashing_findings:
        return shared

    rename = partial(renamed, new_names=new_names)
    rename_message = partial(_renamed_message, new_names=new_names)
    sections: dict[str, dict[str, Any]] = {section: {} for section in _SECTIONS}
    for section, entries in sections.items():
        clashing_names = clashing_findings if section in _FINDING_SECTIONS else new_names.keys()
        for name, original in getattr(shared, section).items():
            entry = with_formulas(original, rename, rename_message)
            if name not in clashing_names:
                entries[name] = entry
            elif isinstance(entry, Column):
                # A sheet's titles are for the rule's own column.
                entries[prefix + name] = entry.model_copy(update={"titles": [], "label": f"{entry.label} (shared)"})
            else:
                entries[prefix + name] = entry
    return shared.model_copy(update=sections)


def _without_options_of_replaced_columns(shared: SharedFile, file: RuleFile) -> SharedFile:
    """Takes a column that the rule replaces as never given, and drops the entries that are in use only if it is."""
    replaced_names = [name for name in _replacing_names(file) if name in shared.columns]
    never_given = {name: False for name in replaced_names if shared.columns[name].may_be_given}
    if not never_given:
        return shared
    settler = Settler(given=never_given)
    answer = partial(with_answers, given=never_given)
    sections: dict[str, dict[str, Any]] = {section: {} for section in _SECTIONS}
    for section, entries in sections.items():
        for name, entry in getattr(shared, section).items():
            if entry.only_if is None or settler.decide(entry.only_if.root) is not False:
                entries[name] = with_formulas(with_formulas(entry, settler.settle), answer)
    return shared.model_copy(update=sections)


def _options(shared: SharedFile, sections: Collection[str]) -> set[str]:
    names = set()
    for section in sections:
        for name, entry in getattr(shared, section).items():
            if entry.only_if or (isinstance(entry, Input) and entry.optional):
                names.add(name)
    return names


def _own_figure_names(file: RuleFile) -> set[str]:
    return _names_defined(file, _FORMULA_SECTIONS) - _replacing_names(file)


def _replacing_names(file: RuleFile) -> set[str]:
    return {name for name, quantity in (*file.inputs.items(), *file.steps.items()) if quantity.replaces_shared}


def _names_defined(file: RuleFile, sections: Collection[str]) -> set[str]:
    parts: list[Definitions] = [file, *file.versions]
    return {name for part in parts for section in sections for name in getattr(part, section)}


def _renamed_message(message: Message, new_names: Mapping[str, str]) -> Message:
    pieces = list(message.pieces)
    pieces[1::2] = [new_names.get(name, name) for name in message.names]
    return Message(message.source, tuple(pieces))


def _also_only_if(entry: Conditioned, condition: Formula) -> Conditioned:
    if isinstance(entry, Column) and entry.part_of:
        # The rule's own steps may need the part, and its `only_if` alone decides whether it is read.
        return entry
    if entry.only_if:
        source = f"({condition.source}) and ({entry.only_if.source})"
        condition = Formula(source, Logic("and", (condition.root, entry.only_if.root)))
    return entry.model_copy(update={"only_if": condition})
