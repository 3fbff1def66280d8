"""Writes a rule file out in full: with its parameters' values in place, and the entries of its shared files."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from compliance.errors import Problems
from compliance.files.document import Document, KeyPath, Tree
from compliance.rulebook.writing_out.merging import RuleEntries, entries_at, items_of
from compliance.rulebook.writing_out.shared_steps import SharedCall, SharedEntries
from compliance.rulebook.writing_out.substitution import Replacement, Substitution, WrittenNumber

# An example states its figures itself. If it named a parameter, it would agree with a wrong value.
_KEYS_LEFT_AS_WRITTEN = frozenset({"examples", "use", "citations", "versions"})


class Expansion(NamedTuple):
    """A rule file written out in full."""

    by_version: Sequence[Document]
    """One document for each version, in the file's order, or a single one where all have the same parameters."""
    used_names: frozenset[str] = frozenset()
    """The parameters and citations that were put in somewhere."""


def expand(document: Document, calls: Sequence[SharedCall], citations: Mapping[str, Replacement]) -> Expansion:
    """Returns the rule written out in full.

    A file without parameters, arguments or a model is left as it is, so braces in its prose stay braces.
    """
    tree = entries_at(document.tree)
    versions = items_of(tree.get("versions"))
    versions_differ = any("parameters" in entries_at(version) for version in versions)
    if not ("parameters" in tree or "adopts" in tree or versions_differ or calls):
        return Expansion([document])

    problems = Problems()
    replacements = {"jurisdiction": Replacement(in_prose=str(tree.get("jurisdiction"))), **citations}
    replacements |= _parameters_at(document, tree, (), problems)
    substitutions = []
    for index, version in enumerate(versions):
        version_parameters = _parameters_at(document, version, ("versions", index), problems)
        substitutions.append(Substitution(replacements | version_parameters, document.place, problems))
    problems.raise_any()

    filled_tree = dict(tree)
    if versions:
        filled_tree["versions"] = [
            substitution.in_tree(versions[index], ("versions", index))
            for index, substitution in enumerate(substitutions)
        ]
    whole_file_substitutions = substitutions
    if not versions_differ:
        whole_file_substitutions = [Substitution(replacements, document.place, problems)]
    documents = []
    for substitution in whole_file_substitutions:
        with problems.gathering():
            documents.append(_written_out(document, filled_tree, calls, substitution))
    problems.raise_any()

    used_names: set[str] = set()
    for substitution in (*substitutions, *whole_file_substitutions):
        used_names |= substitution.used_names
    return Expansion(documents, frozenset(used_names))


def _parameters_at(document: Document, part: Tree, path: KeyPath, problems: Problems) -> dict[str, Replacement]:
    """Reads the values of the parameters of a file or of one version. Their other keys are validated later."""
    replacements = {}
    for name in entries_at(part, "parameters"):
        number = WrittenNumber.read(entries_at(part, "parameters", name).get("value"))
        if number:
            replacements[name] = Replacement.of_number(number)
        else:
            problems.add(
                document.place(*path, "parameters", name, "value"),
                'a parameter needs a number. Write it as "value: 2000", "value: 0.315" or "value: 65%".',
            )
    return replacements


def _written_out(
    document: Document, tree: RuleEntries, calls: Sequence[SharedCall], substitution: Substitution
) -> Document:
    filled_tree = dict(tree)
    for key, value in tree.items():
        if key not in _KEYS_LEFT_AS_WRITTEN:
            filled_tree[key] = substitution.in_tree(value, (key,))
    shared_entries = SharedEntries(document, filled_tree, substitution)
    for call in calls:
        shared_entries.add(call)
    return shared_entries.document()
