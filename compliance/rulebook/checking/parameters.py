"""Checks at load that parameters are used, and that they and the names with a hidden meaning are not misused."""

from collections.abc import Collection, Iterator

from compliance.errors import Problems
from compliance.files.document import Document, KeyPath
from compliance.rulebook.checking.faults import Fault
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.vocabulary import CREDIBILITY, HIDDEN_MEANINGS

# Prose may write {jurisdiction} for the name of the state.
_RESERVED_NAMES = ("jurisdiction",)


def check_parameters_are_used(file: RuleFile, document: Document, used_names: Collection[str]) -> None:
    """Refuses a parameter that nothing refers to, since a change to it would change nothing."""
    paths: list[KeyPath] = [("parameters", name) for name in file.parameters]
    for index, version in enumerate(file.versions):
        paths += [("versions", index, "parameters", name) for name in version.parameters]
    problems = Problems()
    for path in paths:
        name = path[-1]
        if name not in used_names:
            message = f"nothing uses this parameter. Write {name} in a formula or {{{name}}} in prose, or remove it."
            problems.add(document.place(*path), message)
    problems.raise_any()


def clashing_parameters(rule: Rule) -> Iterator[Fault]:
    """Finds the parameters whose names mean something else in the rule."""
    taken_names = {*rule.quantities, *rule.readings, *rule.tables, *rule.row_sets, *rule.file.citations}
    for name in rule.parameters:
        if name in taken_names or name in _RESERVED_NAMES:
            message = f"{name} already names something else in this rule. Rename the parameter."
            yield Fault(("parameters", name), message)
        elif name in HIDDEN_MEANINGS:
            message = f"the program takes {name} for {HIDDEN_MEANINGS[name]}. Rename the parameter."
            yield Fault(("parameters", name), message)


def misused_names(rule: Rule) -> Iterator[Fault]:
    """Finds the names with a hidden meaning that cannot bear it.

    The first release loaded such files, so only one with parameters or a model, which that release did not have, is
    held to all of this. In any other, `Rule.weights_an_estimate` keeps the meaning from being applied.
    """
    if CREDIBILITY in rule.steps and rule.steps[CREDIBILITY].type != "credibility":
        message = 'the step credibility is a Z. Write "type: credibility".'
        yield Fault(("steps", CREDIBILITY, "type"), message)
    if not rule.parameters and not rule.file.adopts:
        return
    for section, quantities in (("inputs", rule.inputs), ("steps", rule.steps)):
        for name, meaning in HIDDEN_MEANINGS.items():
            if name in quantities and not quantities[name].is_number:
                message = f"the program takes {name} for {meaning}. Make it a number, or rename it."
                yield Fault((section, name, "type"), message)
