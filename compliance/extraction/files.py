"""Drafts a filing from files on disk, and saves it."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from compliance import limits
from compliance.errors import ComplianceError, Problem
from compliance.extraction.draft import Draft
from compliance.extraction.drafting import draft_filing
from compliance.filed_documents.model import FiledDocument
from compliance.filed_documents.reading import read_document
from compliance.files.disk import read_bytes, require_new, write_whole
from compliance.files.input_guard import note_input, refuse_an_input
from compliance.filing.carried import carries_a_filing
from compliance.filing.reader import is_filing
from compliance.rulebook.catalog import Rulebook

BY_HAND = (
    'To enter the figures by hand, run "compliance init STANDARD -o filing.yaml", '
    'or "compliance serve" and choose Review.'
)


class DraftedFiles(NamedTuple):
    """A draft, and what became of each file."""

    draft: Draft
    read: tuple[str, ...]
    unread: tuple[Problem, ...]


def draft_from_files(
    paths: Sequence[Path], rulebook: Rulebook, standard: str | None, output: Path | None
) -> DraftedFiles:
    """Drafts a filing from those files that can be read. Raises ComplianceError if none can."""
    if not paths:
        raise ComplianceError("no file was named. Give the filer's PDF, Word or Excel files.")
    for path in paths:
        note_input(path)
    if output is not None:
        refuse_an_input(output)
        require_new(output, ".yaml", ".yml")
    if standard is not None:
        rulebook.standard(standard)

    documents = []
    unread: list[Problem] = []
    for path, name in _names_of(paths).items():
        try:
            documents.append(_read(path, name))
        except ComplianceError as error:
            unread += error.details
    if not documents:
        raise ComplianceError(*unread, *_advice_for(unread))

    draft = draft_filing(documents, rulebook, standard)
    draft = replace(draft, cautions=(*_pointers_to_check(documents), *draft.cautions))
    if output is not None:
        write_whole(output, draft.as_yaml().encode())
    return DraftedFiles(draft, tuple(document.name for document in documents), tuple(unread))


def _names_of(paths: Sequence[Path]) -> dict[Path, str]:
    """Names each file as a letter would, without its folder, unless two files would then have one name."""
    distinct_paths = list(dict.fromkeys(paths))
    if len({path.name for path in distinct_paths}) < len(distinct_paths):
        return {path: str(path) for path in distinct_paths}
    return {path: path.name for path in distinct_paths}


def _read(path: Path, name: str) -> FiledDocument:
    # One byte more than the limit is enough for the reader to refuse the file.
    content = read_bytes(path, limits.FILED_BYTES + 1)
    if is_filing(content, name):
        raise ComplianceError.at(name, f'this is a filing already. Run "compliance check {path}".')
    return read_document(content, name)


def _advice_for(unread: Sequence[Problem]) -> list[str]:
    if all("compliance check" in problem.message for problem in unread):
        return []
    return [f"no file could be read, so nothing was drafted. {BY_HAND}"]


def _pointers_to_check(documents: Sequence[FiledDocument]) -> list[str]:
    return [
        f'{document.name} carries its filing, so it needs no draft. Run "compliance check" on it for the exact figures.'
        for document in documents
        # The first test spares most files the loading of a second PDF library.
        if b"/EmbeddedFile" in document.content and carries_a_filing(document.content)
    ]
