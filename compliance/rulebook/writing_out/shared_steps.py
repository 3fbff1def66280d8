"""Fills in the shared files that take arguments, and adds their entries to the rule that uses them."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from compliance.errors import ComplianceError, Problems, quoted, suggestion
from compliance.files.document import Document, KeyPath, Tree
from compliance.rulebook.fields import NAME_PATTERN
from compliance.rulebook.schema import Definitions
from compliance.rulebook.writing_out.merging import Merger, RuleEntries, entries_at
from compliance.rulebook.writing_out.substitution import Replacement, Substitution, WrittenNumber

_HEADER_KEYS = ("format", "shared", "arguments")
_ARGUMENT_KEYS = ("about", "default", "kind")
_ARGUMENT_KINDS = ("formula", "text")


class SharedCall(NamedTuple):
    """One item of a rule's `use`, whose shared file takes arguments."""

    shared: Document
    arguments: RuleEntries
    path: KeyPath
    """Where the item stands in the rule."""


def takes_arguments(shared: Document) -> bool:
    """Whether the shared file must be filled in for each rule, where another is used as it stands."""
    return "arguments" in entries_at(shared.tree)


def check_declarations(shared: Document) -> None:
    """Refuses a shared file whose arguments are badly declared. Its entries are checked within each rule."""
    problems = Problems()
    allowed_keys = (*_HEADER_KEYS, *Definitions.model_fields)
    for key in entries_at(shared.tree):
        if key not in allowed_keys:
            problems.add(shared.place(key), f"{quoted(key)} is not a key here. {suggestion(key, allowed_keys)}")
    for name in entries_at(shared.tree, "arguments"):
        declaration = entries_at(shared.tree, "arguments", name)
        for key in declaration:
            if key not in _ARGUMENT_KEYS:
                message = f"{quoted(key)} is not a key here. {suggestion(key, _ARGUMENT_KEYS)}"
                problems.add(shared.place("arguments", name, key), message)
        if declaration.get("kind", "formula") not in _ARGUMENT_KINDS:
            problems.add(shared.place("arguments", name, "kind"), "this is not allowed. Use formula or text.")
    problems.raise_any()


class SharedEntries:
    """Adds the entries of shared files to a rule whose parameters have been put in."""

    def __init__(self, rule: Document, tree: RuleEntries, substitution: Substitution) -> None:
        self._rule = rule
        self._tree = dict(tree)
        self._rule_substitution = substitution
        self._merger = Merger(rule)
        self._added: set[tuple[str, str]] = set()

    def document(self) -> Document:
        """Returns the rule with all that has been added."""
        return self._merger.document(self._tree)

    def add(self, call: SharedCall) -> None:
        """Adds the entries of one shared file."""
        arguments = self._arguments_of(call)
        problems = Problems()
        replacements = self._replacements(call, arguments)
        substitution = Substitution(replacements, partial(self._place_in_shared, call), problems)
        for section in Definitions.model_fields:
            for shared_name, entry in entries_at(call.shared.tree, section).items():
                filled_entry = entries_at(substitution.in_tree(entry, (section, shared_name)))
                # An entry that is named after an argument gets its name from the rule.
                name = arguments.get(shared_name, shared_name)
                self._add_entry(call, (section, shared_name), name, filled_entry)
        problems.raise_any()

    def _arguments_of(self, call: SharedCall) -> dict[str, str]:
        """Returns the text of every argument: the rule's, or else the default."""
        declared = entries_at(call.shared.tree, "arguments")
        shared_name = entries_at(call.shared.tree)["shared"]
        problems = Problems()
        for name in call.arguments:
            if name not in declared:
                message = f"{shared_name} takes no {quoted(name)}. {suggestion(name, declared)}"
                problems.add(self._rule.place(*call.path, name), message)
        problems.raise_any()
        arguments = {}
        for name in declared:
            declaration = entries_at(declared, name)
            text = call.arguments.get(name, declaration.get("default"))
            if isinstance(text, str):
                arguments[name] = text
            else:
                message = f'{shared_name} needs one value for {name}. Add "{name}:". {declaration.get("about") or ""}'
                problems.add(self._rule.place(*call.path), message.strip())
        problems.raise_any()
        return arguments

    def _replacements(self, call: SharedCall, arguments: Mapping[str, str]) -> dict[str, Replacement]:
        replacements = {}
        for name, text in arguments.items():
            if entries_at(call.shared.tree, "arguments", name).get("kind") == "text":
                words = self._rule_substitution.in_prose(text, (*call.path, name))
                replacements[name] = Replacement(in_prose=words, in_formula=f'"{words}"')
            else:
                replacements[name] = self._formula_replacement(text)
        return replacements

    def _formula_replacement(self, formula: str) -> Replacement:
        number = WrittenNumber.read(formula) or self._rule_substitution.number_named(formula)
        if number:
            return Replacement.of_number(number)
        if NAME_PATTERN.fullmatch(formula):
            return Replacement(in_prose=formula, in_formula=formula, in_message=f"{{{formula}}}")
        filled_formula = self._rule_substitution.in_formula(formula)
        return Replacement(in_prose=filled_formula, in_formula=f"({filled_formula})")

    def _add_entry(self, call: SharedCall, shared_path: tuple[str, str], name: str, shared_entry: RuleEntries) -> None:
        section = shared_path[0]
        if (section, name) in self._added:
            message = f"an earlier item of use already defines {name}. Give this one another name."
            raise ComplianceError.at(self._rule.place(*call.path), message)
        self._added.add((section, name))
        rule_entries = entries_at(self._tree, section)
        changes = entries_at(rule_entries, name)
        if "formula" in changes and "replaces_shared" not in changes:
            message = (
                f"{name} gets its formula from a shared file ({self._rule.place(*call.path)}). "
                'Remove this one, or add "replaces_shared: true".'
            )
            raise ComplianceError.at(self._rule.place(section, name, "formula"), message)
        find_place = partial(self._place_in_shared, call, *shared_path)
        if name not in rule_entries:
            self._merger.borrow((section, name), find_place)
        entry = self._merger.overlay(shared_entry, changes, (section, name), find_place)
        if section == "steps" and "basis" not in entry:
            entry = {**self._citation_of_arguments(call, name), **entry}
        self._tree[section] = {**rule_entries, name: entry}

    def _place_in_shared(self, call: SharedCall, *path: str | int) -> str:
        """Names both files, since either an argument or the shared file may be at fault."""
        return f"{self._rule.place(*call.path)} ({call.shared.place(*path)})"

    def _citation_of_arguments(self, call: SharedCall, step_name: str) -> dict[str, Tree]:
        """Returns the citation and basis of the parameters and tables that the rule passed."""
        cited_entries = []
        for text in call.arguments.values():
            for section in ("parameters", "tables"):
                if str(text) in entries_at(self._tree, section):
                    cited_entries.append(entries_at(self._tree, section, str(text)))
        bases = {str(entry.get("basis")) for entry in cited_entries}
        if len(bases) != 1:
            message = f'the step {step_name} has no citation. Under "steps:", give it "cite:" and "basis:".'
            raise ComplianceError.at(self._rule.place(*call.path), message)
        citations = dict.fromkeys(str(entry["cite"]) for entry in cited_entries if entry.get("cite"))
        return {"cite": "; ".join(citations), "basis": bases.pop()}
