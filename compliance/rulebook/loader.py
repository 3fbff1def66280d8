"""Loads one standard from its rule file, its model and its shared files."""

import re
from collections.abc import Mapping
from dataclasses import replace
from hashlib import sha256
from typing import NamedTuple

from compliance.errors import ComplianceError, Problem, quoted, suggestion
from compliance.files.document import Document, Tree
from compliance.files.loading import parse_document
from compliance.rulebook.assembly import SharedUse, ValidatedFile, assemble
from compliance.rulebook.checking.parameters import check_parameters_are_used
from compliance.rulebook.index.files import FileIndex, FileKey
from compliance.rulebook.schema import RULE_FORMAT, RuleFile, SharedFile
from compliance.rulebook.standard import Standard
from compliance.rulebook.writing_out.adoption import adopt, citations_of
from compliance.rulebook.writing_out.expansion import expand
from compliance.rulebook.writing_out.merging import entries_at, items_of
from compliance.rulebook.writing_out.shared_steps import SharedCall, check_declarations, takes_arguments
from compliance.rulebook.writing_out.substitution import Replacement

_TOP_LEVEL_KEY = re.compile(rb"\n[a-z]")
_KINDS_IN_WORDS = {"shared": "a shared file", "model": "a model rule"}


class _UseItem(NamedTuple):
    """One item of a rule's `use`."""

    position: int
    name: str
    arguments: Tree


class _SharedFiles(NamedTuple):
    """The shared files of one rule."""

    contents: dict[FileKey, bytes]
    calls: list[SharedCall]
    """Those that take arguments."""
    plain_items: list[_UseItem]


class StandardLoader:
    """Loads standards, and keeps the model and shared files that several of them need."""

    def __init__(self, index: FileIndex, *, trusts_bundled_files: bool = False) -> None:
        self._index = index
        self._trusts_bundled_files = trusts_bundled_files
        self._documents: dict[FileKey, Document] = {}
        self._shared_files: dict[str, SharedFile] = {}

    def load(self, rule_id: str) -> Standard:
        """Reads, expands, validates and checks the rule of this id."""
        rule_key = FileKey("id", rule_id)
        document = self._open(rule_key)
        contents = {rule_key: document.content}

        citations: Mapping[str, Replacement] = {}
        model_name = entries_at(document.tree).get("adopts")
        if isinstance(model_name, str):
            model_key = FileKey("model", model_name)
            model = self._included(model_key, document.place("adopts"))
            contents[model_key] = model.content
            citations = citations_of(document, model)
            document = adopt(document, model)

        shared = self._read_use(document)
        contents |= shared.contents
        standard = self._assembled(rule_id, document, shared, citations, contents)
        amendment_key = FileKey("amends", rule_id)
        if amendment_key not in self._index.paths:
            return standard

        from compliance.rulebook.writing_out.amendment import amend

        amendment = self._open(amendment_key)
        contents[amendment_key] = amendment.content
        amended = amend(document, standard, amendment)
        try:
            standard = self._assembled(rule_id, amended.document, shared, citations, contents)
        except ComplianceError as error:
            unfit = Problem(amendment.place(), "the rule does not load with this amendment. Check its figures.")
            raise ComplianceError(unfit, *error.details) from None
        return replace(standard, amendment_note=amended.note, origin_note=f"{standard.origin_note} {amended.note}")

    def _assembled(
        self,
        rule_id: str,
        document: Document,
        shared: _SharedFiles,
        citations: Mapping[str, Replacement],
        contents: Mapping[FileKey, bytes],
    ) -> Standard:
        expansion = expand(document, shared.calls, citations)
        files = [ValidatedFile(expanded.validate(RuleFile), expanded) for expanded in expansion.by_version]
        stated_id = files[0].file.id
        if stated_id != rule_id:
            raise ComplianceError.at(document.place("id"), f'write "id: {stated_id}" at the start of a line.')
        users_files = self._index.users_files(contents)
        is_trusted = self._trusts_bundled_files and not users_files
        versions = assemble(files, [self._shared_use(item) for item in shared.plain_items], is_trusted=is_trusted)
        check_parameters_are_used(files[0].file, document, expansion.used_names)
        return Standard(
            file=versions[-1].file,
            document=document,
            sha256=sha256(b"".join(contents.values())).hexdigest(),
            versions=versions,
            origin_note=self._index.origin_note(contents),
            users_files=users_files,
        )

    def _read_use(self, document: Document) -> _SharedFiles:
        """Opens the shared files that a rule uses."""
        files = _SharedFiles(contents={}, calls=[], plain_items=[])
        for item in _use_items(document):
            place = document.place("use", item.position)
            shared_key = self._shared_key(item, place)
            shared = self._included(shared_key, place)
            files.contents[shared_key] = shared.content
            if takes_arguments(shared):
                path = ("use", item.position, item.name)
                files.calls.append(SharedCall(shared, entries_at(item.arguments), path))
            elif item.arguments:
                message = f"{item.name} takes no arguments. Write its name alone."
                raise ComplianceError.at(place, message)
            else:
                files.plain_items.append(item)
        return files

    def _open(self, key: FileKey) -> Document:
        content = self._index.content(key)
        parsed_content = content
        if self._trusts_bundled_files and key not in self._index.users:
            parsed_content = _without_examples(content)
        document = replace(parse_document(parsed_content, str(self._index.paths[key])), content=content)
        document.require_format(RULE_FORMAT)
        return document

    def _included(self, key: FileKey, place: str) -> Document:
        """Returns the model or shared file that a rule names at `place`."""
        if key in self._documents:
            return self._documents[key]
        if key not in self._index.paths:
            remedy = suggestion(key.name, self._index.names(key.kind))
            raise ComplianceError.at(place, f"{quoted(key.name)} is not {_KINDS_IN_WORDS[key.kind]}. {remedy}")
        document = self._open(key)
        if key.kind == "shared" and takes_arguments(document):
            check_declarations(document)
        self._documents[key] = document
        return document

    def _shared_key(self, item: _UseItem, place: str) -> FileKey:
        """Returns the key of the shared file that an item of `use` means.

        A user's file without arguments may be older than the bundled one of its name that takes them. It cannot stand
        in for that one, so a rule that passes arguments still gets the bundled file.
        """
        key = FileKey("shared", item.name)
        hides_a_bundled_file = key.hidden_bundled_file in self._index.paths
        if item.arguments and hides_a_bundled_file and not takes_arguments(self._included(key, place)):
            return key.hidden_bundled_file
        return key

    def _shared_use(self, item: _UseItem) -> SharedUse:
        document = self._documents[FileKey("shared", item.name)]
        if item.name not in self._shared_files:
            self._shared_files[item.name] = document.validate(SharedFile)
        return SharedUse(name=item.name, position=item.position, file=self._shared_files[item.name], document=document)


def _without_examples(content: bytes) -> bytes:
    """Cuts off the examples, where they end the file. They are about half of its text."""
    before, _, examples = content.partition(b"\nexamples:")
    if _TOP_LEVEL_KEY.search(examples):
        return content
    return before + b"\n"


def _use_items(document: Document) -> list[_UseItem]:
    """Reads `use`. An item of the wrong shape is left to validation."""
    items = []
    for position, item in enumerate(items_of(entries_at(document.tree).get("use"))):
        if isinstance(item, str):
            items.append(_UseItem(position, item, None))
        elif isinstance(item, dict) and len(item) == 1:
            [(name, arguments)] = item.items()
            items.append(_UseItem(position, name, arguments))
        elif isinstance(item, dict):
            message = "an item names one shared file. Indent its arguments further, or put them in { }."
            raise ComplianceError.at(document.place("use", position), message)
    return items
