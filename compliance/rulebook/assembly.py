"""Builds each version of a standard from its file and the shared files that it uses."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

from compliance.errors import ComplianceError, Problems
from compliance.files.document import Document, KeyPath
from compliance.formula.rewriting import settled
from compliance.formula.tree import Formula
from compliance.rulebook.definitions import Cited
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import Definitions, RuleFile, SharedFile
from compliance.rulebook.shared_options import fitted_to
from compliance.rulebook.vocabulary import FILING_DATES, OPTIONAL_COLUMNS, ROW_SETS, STANDARD_COLUMNS, without_minimum

# No name may stand twice within either group: formulas see the first side by side, and the second names findings.
_FORMULA_SECTIONS = ("inputs", "readings", "schedules", "columns", "tables", "steps")
_FINDING_SECTIONS = ("checks", "notes")
_RESTATING_FILE = "restated-experience"
_RESTATED_COLUMNS = ("restated_premium", "developed_claims")


class ValidatedFile(NamedTuple):
    """A rule file, and the document that knows its lines."""

    file: RuleFile
    document: Document


class SharedUse(NamedTuple):
    """A shared file without arguments, as one rule uses it."""

    name: str
    position: int
    """In the rule's `use`."""
    file: SharedFile
    document: Document


class _Part(NamedTuple):
    """A set of definitions, and where it stands: a whole file, or one version within a file."""

    definitions: Definitions
    document: Document
    path: KeyPath = ()

    def place(self, *path: str | int) -> str:
        return self.document.place(*self.path, *path)


def assemble(
    files: Sequence[ValidatedFile], shared: Sequence[SharedUse], *, is_trusted: bool = False
) -> tuple[Rule, ...]:
    """Returns the checked versions of a standard, oldest first.

    `files` holds the rule once for each version where their parameters differ, and otherwise once for all.
    The formulas of a trusted rule are not checked.
    """
    file, document = files[0]
    problems = Problems()
    positions = sorted(range(len(file.versions)), key=lambda position: file.versions[position].starts or date.min)
    for earlier_position, later_position in pairwise(positions):
        earlier = file.versions[earlier_position]
        later = file.versions[later_position]
        if not earlier.ends or not later.starts or later.starts <= earlier.ends:
            problems.add(
                document.place("versions", later_position),
                f'this overlaps "{earlier.name}". Give the earlier one an "ends:" before the later "starts:".',
            )
    if len(files) == 1:
        files = [files[0] for _ in positions]
    rules = []
    for position in positions:
        with problems.gathering():
            rules.append(_VersionBuilder(files[position], position, shared).build(is_trusted=is_trusted))
    problems.raise_any()
    return tuple(rules)


class _VersionBuilder:
    """Merges the rule's own definitions, then the shared ones, then those of one version."""

    def __init__(self, source: ValidatedFile, position: int, shared: Sequence[SharedUse]) -> None:
        self._file = source.file
        self._version = source.file.versions[position]
        self._shared = shared
        self._file_part = _Part(source.file, source.document)
        self._version_part = _Part(self._version, source.document, ("versions", position))
        conditions = source.file.use_only_if
        shared_parts = [
            _Part(fitted_to(use.file, source.file, conditions.get(use.name)), use.document) for use in shared
        ]
        self._parts = [self._file_part, *shared_parts, self._version_part]
        self._sections: dict[str, dict[str, Any]] = {section: {} for section in Definitions.model_fields}
        self._defining_parts: dict[tuple[str, str], _Part] = {}
        self._problems = Problems()

    def build(self, *, is_trusted: bool) -> Rule:
        redefined_columns = self._redefined_optional_columns()
        for name, column in STANDARD_COLUMNS.items():
            if name not in redefined_columns:
                self._sections["columns"][name] = column
        for name in self._file.may_be_negative:
            self._sections["columns"][name] = without_minimum(name)
        for name in self._version.parameters:
            self._defining_parts["parameters", name] = self._version_part
        for part in self._parts:
            for section in self._sections:
                for name, definition in getattr(part.definitions, section).items():
                    self._add(part, section, name, definition)
        self._problems.raise_any()
        if redefined_columns:
            self._keep_out_of_restating(redefined_columns)
        rule = Rule(file=self._file, version=self._version, tailored_from=None, **self._sections)
        if is_trusted:
            return rule

        from compliance.rulebook.checking.consistency import check_consistency

        self._check_needs(rule)
        try:
            check_consistency(rule, self._place)
        except RecursionError:
            raise ComplianceError.at(self._place("steps"), "the chain of steps is too long. Shorten it.") from None
        return rule

    def _place(self, *path: str | int) -> str:
        """Returns the place of a part of the rule, in whichever file or version defined it."""
        part = self._file_part
        if len(path) > 1:
            part = self._defining_parts.get((str(path[0]), str(path[1])), part)
        return part.place(*path)

    def _add(self, part: _Part, section: str, name: str, definition: object) -> None:
        is_shared = isinstance(part.definitions, SharedFile)
        if is_shared and section in _FORMULA_SECTIONS and self._is_replaced_by_the_rule(name):
            return
        if self._file.is_filers_own:
            definition = _as_ordinary_practice(definition)
        is_version = part is self._version_part
        replaces_an_entry = is_version and (section, name) in self._defining_parts
        clash = self._describe_clash(section, name)
        if clash and not replaces_an_entry:
            self._problems.add(part.place(section, name), f"{clash} Rename one.")
        # A rule's own wording of a narrative section comes before a shared one.
        elif name not in self._sections[section] or is_version:
            self._sections[section][name] = definition
            self._defining_parts[section, name] = part

    def _is_replaced_by_the_rule(self, name: str) -> bool:
        quantity = self._file.steps.get(name) or self._file.inputs.get(name)
        return quantity is not None and quantity.replaces_shared

    def _describe_clash(self, section: str, name: str) -> str:
        """Returns a sentence that says how the name is already taken, or nothing if it is free."""
        for rival_section in _sections_sharing_names_with(section):
            if (rival_section, name) in self._defining_parts:
                return f"{name} is already defined ({self._place(rival_section, name)})."
        is_built_in = name in self._sections["columns"] or name in ROW_SETS or name in FILING_DATES
        if section in _FORMULA_SECTIONS and is_built_in:
            return f"{name} is a name that every rule already has."
        return ""

    def _redefined_optional_columns(self) -> set[str]:
        defined_names: set[str] = set()
        for part in self._parts:
            for section in _FORMULA_SECTIONS:
                defined_names.update(getattr(part.definitions, section))
        return defined_names.intersection(OPTIONAL_COLUMNS)

    def _keep_out_of_restating(self, redefined_columns: set[str]) -> None:
        """Keeps a shared formula from taking a rule's own completion_factor, say, for the standard one."""
        columns = self._sections["columns"]
        for name in _RESTATED_COLUMNS:
            if name not in columns or not columns[name].formula:
                continue
            definitions = self._defining_parts["columns", name].definitions
            if isinstance(definitions, SharedFile) and definitions.shared == _RESTATING_FILE:
                formula = columns[name].formula
                root = settled(formula.root, dict.fromkeys(redefined_columns, False))
                columns[name] = columns[name].model_copy(update={"formula": Formula(formula.source, root)})

    def _check_needs(self, rule: Rule) -> None:
        for name in self._file.use_only_if.keys() - {use.name for use in self._shared}:
            message = f'{name} is not under "use" as a shared file without arguments. Add it there, or remove this.'
            self._problems.add(self._file_part.place("use_only_if", name), message)
        for use in self._shared:
            for name, needed in use.file.needs.items():
                if name not in rule.quantities or rule.quantities[name].type != needed.type:
                    message = f"{use.name} needs {name}, of type {needed.type}. {needed.about}"
                    self._problems.add(self._file_part.place("use", use.position), message)
        self._problems.raise_any()


def _as_ordinary_practice(definition: object) -> object:
    """Keeps a shared definition from being called our reading, in a standard that has no law to read."""
    if isinstance(definition, Cited) and definition.basis == "ours":
        return definition.model_copy(update={"basis": "practice"})
    return definition


def _sections_sharing_names_with(section: str) -> tuple[str, ...]:
    if section in _FORMULA_SECTIONS:
        return _FORMULA_SECTIONS
    if section in _FINDING_SECTIONS:
        return _FINDING_SECTIONS
    return ()
