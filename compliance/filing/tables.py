"""Opens the tables of a filing: rows that are written into it, and the files and sheets that it names."""

import base64
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import PurePosixPath
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from compliance.errors import ComplianceError
from compliance.files.document import Document, Tree
from compliance.files.loading import parse_document
from compliance.filing.model import (
    EnteredRow,
    EnteredTable,
    Entries,
    Entry,
    TableSource,
)
from compliance.filing.schema import SavedRows, Section, TableFile, TableFiles
from compliance.filing.workbook import EXPERIENCE_SHEET
from compliance.sheets.delimited import read_delimited
from compliance.sheets.table import Directions
from compliance.sheets.workbook import Workbook, is_workbook, read_sheet

if TYPE_CHECKING:
    from compliance.filing.states import StateDocument

Fetch: TypeAlias = Callable[[str, str], tuple[str, bytes]]
"""Takes a path that a filing gives and its place there. Returns the file's name for messages, and its content."""

_LINE_IN_PLACE = re.compile(r", line \d+")
_YAML_SUFFIXES = (".yaml", ".yml")


def inline_table(document: Document, rows: list[Section], *keys: str | int) -> EnteredTable:
    """Returns the table that a list of rows makes. `keys` lead to the list, and give each cell its place."""
    entered_rows = tuple(
        EnteredRow(document.place(*keys, position), entries_of(document, row, *keys, position))
        for position, row in enumerate(rows)
    )
    return EnteredTable(rows=entered_rows, place=document.place(*keys))


def entries_of(document: Document, section: Section, *keys: str | int) -> Entries:
    return {name: Entry((text or "").strip(), document.place(*keys, name)) for name, text in section.items()}


class _OpenedTable(NamedTuple):
    """A table without directions, and the files and the filing's own sheets that were read for it."""

    table: EnteredTable
    files: dict[str, bytes]
    sheets: set[str]


class TableOpener:
    """Reads the tables of one filing, and remembers which files and sheets it opened for them."""

    def __init__(self, document: Document, fetch: Fetch, book: Workbook | None) -> None:
        """`book` is the filing itself, where that is a workbook."""
        self._document = document
        self._fetch = fetch
        self._book = book
        self.files_read: dict[str, bytes] = {}
        self.sheets_read: set[str] = set()
        self._typed_experience: EnteredTable | None = None
        self._opened: dict[tuple[str | None, ...], _OpenedTable] = {}

    def of_state(self, document: "StateDocument") -> "TableOpener":
        """Returns an opener for one state of this filing, which opens no table a second time."""
        opener = TableOpener(document, self._fetch, self._book)
        opener._opened = self._opened
        if not document.gives("experience"):
            opener._typed_experience = self._typed_experience
        return opener

    def read_experience(self, rows: list[Section]) -> EnteredTable:
        """Returns the experience: `rows`, or else the table that the filing names."""
        if rows or not self._section("experience"):
            self._typed_experience = self._typed_experience or inline_table(self._document, rows, "experience")
            return self._typed_experience
        table_file = self._table_files("experience").experience
        return self._open(table_file, EXPERIENCE_SHEET, self._document.place("experience"))

    def read_schedule(self, name: str, rows: list[Section]) -> EnteredTable:
        """Returns one schedule: `rows`, or else the table that the filing names."""
        if rows:
            return inline_table(self._document, rows, "schedules", name)
        table_file = self._table_files("schedules").schedules[name]
        return self._open(table_file, name.replace("_", " "), self._document.place("schedules", name))

    def _section(self, key: str) -> Tree:
        tree = self._document.tree
        if not isinstance(tree, dict):
            return None
        return tree.get(key)

    def _table_files(self, key: str) -> TableFiles:
        """Validates one section again, this time as the names of files."""
        return replace(self._document, tree={key: self._section(key)}).validate(TableFiles)

    def _open(self, table_file: TableFile, usual_sheet: str, place: str) -> EnteredTable:
        """Opens the sheet or the workbook of a table, and keeps the directions for reading it."""
        if not table_file.model_fields_set:
            return EnteredTable(place=place)
        directions = Directions(
            place=place,
            columns=table_file.columns,
            leave_out=table_file.leave_out,
            decimal=table_file.decimal,
            keep=table_file.keep,
            answers=table_file.answers,
            skip_rows=table_file.skip_rows,
            use_rows=table_file.use_rows,
        )
        key = (table_file.file, table_file.sheet, table_file.text, table_file.content, usual_sheet)
        if key not in self._opened:
            self._opened[key] = self._open_anew(table_file, usual_sheet, place)
        opened = self._opened[key]
        self.files_read |= opened.files
        self.sheets_read |= opened.sheets
        return replace(opened.table, place=place, directions=directions)

    def _open_anew(self, table_file: TableFile, usual_sheet: str, place: str) -> _OpenedTable:
        opener = TableOpener(self._document, self._fetch, self._book)
        return _OpenedTable(opener._find(table_file, usual_sheet, place), opener.files_read, opener.sheets_read)

    def _find(self, table_file: TableFile, usual_sheet: str, place: str) -> EnteredTable:
        if table_file.text is not None:
            if table_file.file or table_file.sheet or table_file.content:
                raise ComplianceError.at(place, "this has a text, and also names a file or a sheet. Keep one.")
            # The table's own rows are numbered in messages, and a line of the filing beside them would confuse.
            name = _LINE_IN_PLACE.sub("", place)
            return EnteredTable(sheet=read_delimited(table_file.text.encode(errors="replace"), name, in_full=False))
        if table_file.file:
            source = self._named_file(table_file.file, table_file.content, place)
            if table_file.file.lower().endswith(_YAML_SUFFIXES):
                return _saved_rows(source)
            if is_workbook(source.content) and not table_file.sheet:
                return EnteredTable(source=source, book=Workbook(source.content, source.name))
            sheet = read_sheet(source.content, source.name, table_file.sheet, in_full=False)
            return EnteredTable(source=source, sheet=sheet)
        if not self._book or table_file.content:
            raise ComplianceError.at(
                place, 'this names no file. Add "file:", with the path of a CSV file or a workbook.'
            )
        title = table_file.sheet or usual_sheet
        self.sheets_read.add(self._book.find(title) or "")
        source = TableSource(self._book.name, self._document.content)
        return EnteredTable(source=source, sheet=self._book.named(title))

    def _named_file(self, path: str, encoded_content: str | None, place: str) -> TableSource:
        """Returns the file that a table names: from within the filing if it is held there, and else from beside it."""
        if encoded_content is not None:
            return TableSource(path, _decoded(encoded_content, place))
        # A filing written on Windows must open elsewhere.
        relative_path = PurePosixPath(path.replace("\\", "/")).as_posix()
        name, content = self._fetch(relative_path, place)
        self.files_read[relative_path] = content
        return TableSource(name, content)


def beside_schedules(experience: EnteredTable, schedules: dict[str, EnteredTable]) -> EnteredTable:
    """Returns the experience, knowing which sheets of its workbook the schedules take."""
    if not experience.book or not experience.source:
        return experience
    titles = set()
    for name, schedule in schedules.items():
        if not schedule.source or schedule.source.content != experience.source.content:
            continue
        if schedule.sheet:
            titles.add(schedule.sheet.title)
        else:
            titles.add(experience.book.find(name.replace("_", " ")) or "")
    return replace(experience, sheets_of_schedules=frozenset(titles))


def _saved_rows(source: TableSource) -> EnteredTable:
    """Reads the table that a fit saved."""
    document = parse_document(source.content, source.name)
    return inline_table(document, document.validate(SavedRows).rows, "rows")


def _decoded(encoded_content: str, place: str) -> bytes:
    try:
        return base64.b64decode("".join(encoded_content.split()), validate=True)
    except ValueError:
        raise ComplianceError.at(
            place, 'the file that is held here is damaged. Remove "content:", and put the file beside the filing.'
        ) from None
