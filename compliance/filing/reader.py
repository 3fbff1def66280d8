"""Reads a filing from YAML, JSON, a workbook or Python values, with the tables that it names."""

import io
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

from compliance import limits
from compliance.errors import ComplianceError, Problems
from compliance.files.data_frames import exact_frame_text, is_data_frame
from compliance.files.disk import files_under, read_within
from compliance.files.document import Document
from compliance.files.fit_notice import has_the_notice, was_written_by_a_fit
from compliance.files.loading import document_from, parse_document
from compliance.filing.carried import advice_to_extract, is_pdf, unpack
from compliance.filing.model import (
    FILING_FORMAT,
    Benchmark,
    EnteredTable,
    Entry,
    Filing,
    OwnSection,
    SharedName,
    StateEntry,
    is_written,
)
from compliance.filing.python_tables import as_frame_or_rows, with_plain_tables
from compliance.filing.schema import FilingFile, LoneTable
from compliance.filing.tables import Fetch, TableOpener, beside_schedules, entries_of, inline_table
from compliance.filing.workbook import holds_a_filing, sheets_not_read, workbook_document
from compliance.sheets.delimited import read_delimited
from compliance.sheets.workbook import WORKBOOK_SUFFIXES, Workbook, is_workbook, read_sheet

if TYPE_CHECKING:
    from compliance.filing.states import StateDocument

_FILING_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm")
_PDF_SUFFIX = ".pdf"
_WORD_SUFFIXES = (".docx", ".doc")
_TABLE_SUFFIXES = (".csv", ".tsv")


def find_filings(paths: Iterable[Path]) -> list[Path]:
    """Returns the paths, each folder replaced by the filings in it, and none twice.

    A folder without filings is kept, so that reading it reports the fact.
    """
    filings = []
    for path in paths:
        filings.extend(_filings_under(path) or [path])
    return list(dict.fromkeys(filings))


def read_filing(source: Path | Mapping[str, object]) -> Filing:
    """Reads a filing from a file, or from the same keys and values given by a Python program."""
    if not isinstance(source, Path):
        document = document_from(with_plain_tables(source, "filing"), "filing")
        return _filing_of(document, None, partial(_fetch_from_folder, Path()))
    if os.path.isdir(source):
        raise ComplianceError.at(source, "this is a folder, not a filing. Name a .yaml, .json or .xlsx file.")
    size_limit = limits.DOCUMENT_BYTES
    if source.suffix.lower() in (*WORKBOOK_SUFFIXES, _PDF_SUFFIX):
        size_limit = limits.TABLE_BYTES
    return parse_filing(read_within(source, size_limit), str(source), partial(_fetch_from_folder, source.parent))


def is_filing(content: bytes, name: str) -> bool:
    """Tells a filing from a table or a report, by its name and, for a workbook, by its sheets."""
    suffix = PurePosixPath(name.lower()).suffix
    if suffix not in _FILING_SUFFIXES or has_the_notice(content):
        return False
    return suffix not in WORKBOOK_SUFFIXES or holds_a_filing(io.BytesIO(content))


def parse_filing(content: bytes, name: str, fetch: Fetch) -> Filing:
    """Reads a filing from a file's content. `fetch` gets the files that it names."""
    if is_pdf(content):
        return _filing_carried_by(content, name)
    if name.lower().endswith(_WORD_SUFFIXES):
        raise ComplianceError.at(name, f"a Word file holds no filing. {advice_to_extract(name)}")
    if is_workbook(content):
        book = Workbook(content, name)
        return _filing_of(workbook_document(book, content), name, fetch, book)
    if name.lower().endswith(_TABLE_SUFFIXES):
        raise ComplianceError.at(
            name, f'a CSV file holds only experience. Name it in a filing: "experience: {Path(name).name}".'
        )
    return _filing_of(parse_document(content, name), name, fetch)


def filing_in(text: str) -> Filing:
    """Reads the earlier version that a review holds, which holds all its own tables."""
    return parse_filing(text.encode(errors="replace"), "first version", _fetch_nothing)


def _fetch_nothing(path: str, place: str) -> tuple[str, bytes]:
    raise ComplianceError.at(place, "no file can be named here. Paste the table, or upload it.")


def read_table(source: Path | object, sheet: str | None = None) -> EnteredTable:
    """Reads a table by itself: a file, a DataFrame, a Series, a list of dicts or a dict of lists."""
    if isinstance(source, Path):
        content = read_within(source, limits.TABLE_BYTES)
        return EnteredTable(place=str(source), sheet=read_sheet(content, str(source), sheet))
    table = as_frame_or_rows(source, "data")
    if is_data_frame(table):
        content = exact_frame_text(table, "data").encode()
        return EnteredTable(place="data", sheet=read_delimited(content, "data"))
    document = document_from({"table": table}, "data")
    return inline_table(document, document.validate(LoneTable).table, "table")


def _filings_under(path: Path) -> list[Path]:
    if not os.path.isdir(path):
        return []
    files = files_under(path, _FILING_SUFFIXES)
    filings = [file for file in files if file.suffix.lower() not in WORKBOOK_SUFFIXES or holds_a_filing(file)]
    filings = [file for file in filings if not _is_a_saved_fit(file)]
    # Beside filings, a PDF is most often the memorandum or the report of one of them.
    return filings or files_under(path, (_PDF_SUFFIX,))


def _is_a_saved_fit(file: Path) -> bool:
    try:
        return was_written_by_a_fit(file)
    except ComplianceError:
        return False  # reading it as a filing reports the fault, and the batch goes on


def _filing_carried_by(pdf: bytes, name: str) -> Filing:
    """Reads the filing that is attached to a PDF. It is the filer's, so it cannot speak for the reviewer."""
    unpacked = unpack(pdf, name)
    attachment_name = f"{name}, attachment {unpacked.carried.attachment}"
    if is_pdf(unpacked.content):
        raise ComplianceError.at(attachment_name, "this is another PDF, and no filing. Ask the filer for another copy.")
    filing = parse_filing(unpacked.content, attachment_name, unpacked.fetch)
    return replace(filing.without_review(), file=name, files={Path(name).name: pdf}, carried=unpacked.carried)


def _filing_of(document: Document, file_name: str | None, fetch: Fetch, book: Workbook | None = None) -> Filing:
    """Validates a filing and reads its tables. `book` is the filing itself, where that is a workbook."""
    document.require_format(FILING_FORMAT)
    if isinstance(document.tree, dict) and document.tree.get("states") is not None:
        return _form_of(document, file_name, fetch, book)
    return _plain_filing_of(document, file_name, TableOpener(document, fetch, book), book)


def _form_of(document: Document, file_name: str | None, fetch: Fetch, book: Workbook | None) -> Filing:
    """Reads what the states share, and then each state's filing. A table that they share is opened once."""
    from compliance.filing.states import state_documents, with_a_standard

    tables = TableOpener(document, fetch, book)
    form = _plain_filing_of(with_a_standard(document), file_name, tables, book)
    documents = state_documents(document)
    if form.identity.state not in (None, *(state_document.state.name for state_document in documents)):
        message = f"{form.identity.state} is not under states. Add it there, or remove this."
        raise ComplianceError.at(document.place("filing", "state"), message)
    entries = []
    for state_document in documents:
        try:
            entries.append(_state_entry(state_document, file_name, tables.of_state(state_document), book))
        except ComplianceError as error:
            entries.append(StateEntry(state_document.state, None, problems=error.details))
    return replace(form, states=tuple(entries))


def _state_entry(
    document: "StateDocument", file_name: str | None, tables: TableOpener, book: Workbook | None
) -> StateEntry:
    from compliance.filing.states import with_a_standard

    filing = _plain_filing_of(with_a_standard(document), file_name, tables, book)
    if filing.identity.state != document.state.name:
        message = f"this entry is for {document.state.name}. Remove this key."
        raise ComplianceError.at(document.place("filing", "state"), message)
    own_names = [
        SharedName(section, name)
        for section, names in document.entry.items()
        if isinstance(names, dict)
        for name in names
    ]
    names_a_standard = bool(document.entry.get("standard"))
    return StateEntry(document.state, filing, names_a_standard=names_a_standard, own_names=frozenset(own_names))


def _plain_filing_of(document: Document, file_name: str | None, tables: TableOpener, book: Workbook | None) -> Filing:
    if isinstance(document.tree, dict) and document.tree.keys() <= FilingFile.model_fields.keys():
        return _with_its_tables(document.validate(FilingFile), document, file_name, tables, book)

    from compliance.filing.reviewers_schema import ReviewersFilingFile

    # This schema has every key, so it also reports one that is misspelt.
    file = document.validate(ReviewersFilingFile)
    return file.add_review_to(_with_its_tables(file, document, file_name, tables, book))


def _with_its_tables(
    file: FilingFile, document: Document, file_name: str | None, tables: TableOpener, book: Workbook | None
) -> Filing:
    problems = Problems()
    schedules = {}
    for name, rows in file.schedules.items():
        with problems.gathering():
            schedules[name] = tables.read_schedule(name, rows)
    with problems.gathering():
        experience = tables.read_experience(file.experience)
    problems.raise_any()

    short_name = Path(file_name or f"{document.name}.json").name
    return Filing(
        file=file_name,
        standard=Entry(file.standard, document.place("standard")),
        identity=file.filing,
        actuary=file.actuary,
        experience=beside_schedules(experience, schedules),
        inputs=entries_of(document, file.inputs, "inputs"),
        submitted=entries_of(document, file.submitted, "submitted"),
        narrative=entries_of(document, file.narrative, "narrative"),
        readings=entries_of(document, file.readings, "readings"),
        files={short_name: document.content, **tables.files_read},
        schedules=schedules,
        benchmarks=_benchmarks_of(document, file),
        understood=_notes_on_the_file(document, book, tables.sheets_read),
        sections=_own_sections_of(file),
        rule_confirmed_on=file.rule_confirmed_on,
        shows_sensitivity=file.sensitivity,
        confirmed=file.confirmed,
        sections_seen=entries_of(document, dict(file.sections_seen), "sections_seen"),
    )


def _own_sections_of(file: FilingFile) -> tuple[OwnSection, ...]:
    """Returns the actuary's further sections, without those that a starter left blank."""
    return tuple(
        OwnSection(title=" ".join(section.title.split()), text=(section.text or "").strip())
        for section in file.sections
        if section.title and is_written(section.title)
    )


def _benchmarks_of(document: Document, file: FilingFile) -> tuple[Benchmark, ...] | None:
    if file.benchmarks is None:
        return None
    benchmarks = []
    for method, inputs in file.benchmarks.items():
        method_entry = Entry(method, document.place("benchmarks", method))
        benchmarks.append(Benchmark(method_entry, entries_of(document, inputs or {}, "benchmarks", method)))
    return tuple(benchmarks)


def _notes_on_the_file(document: Document, book: Workbook | None, sheets_read: set[str]) -> tuple[str, ...]:
    if book:
        return sheets_not_read(book, sheets_read)
    if document.encoding:
        return (f"The filing was read as {document.encoding}.",)
    return ()


def _fetch_from_folder(folder: Path, relative_path: str, place: str) -> tuple[str, bytes]:
    path = folder / relative_path
    if not os.path.isfile(path):
        raise ComplianceError.at(
            place, f"there is no file {path}. Give the path of a CSV file or a workbook, relative to the filing."
        )
    return str(path), read_within(path, limits.TABLE_BYTES)
