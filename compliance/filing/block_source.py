"""Opens the file that a comparison is given, which may be a filing or a bare sheet of experience."""

from collections.abc import Mapping
from pathlib import Path

from compliance import limits
from compliance.errors import ComplianceError
from compliance.files.disk import read_within
from compliance.filing.assigned_directions import PREFIX, SHEET, directions_of
from compliance.filing.model import EnteredTable, Entries, Filing, TableSource
from compliance.filing.reader import is_filing, read_filing
from compliance.sheets.table import Directions
from compliance.sheets.workbook import WORKBOOK_SUFFIXES, Workbook, is_workbook, read_sheet

_TEXT_SUFFIXES = (".csv", ".tsv")


def read_block(
    source: Path | Mapping[str, object] | None, values: Entries, sheet: str | None
) -> tuple[Filing | EnteredTable | None, Entries]:
    """Returns the filing or the sheet, and the values without those that say how to read the sheet."""
    directed = {name: entry for name, entry in values.items() if name.startswith(PREFIX)}
    if isinstance(source, Path) and source.suffix.lower() in (*_TEXT_SUFFIXES, *WORKBOOK_SUFFIXES):
        file = TableSource(str(source), read_within(source, limits.TABLE_BYTES))
        if not is_filing(file.content, file.name):
            other_values = {name: entry for name, entry in values.items() if name not in directed}
            return _bare_sheet(file, _sheet_named(sheet, directed), directions_of(directed)), other_values
    if directed:
        message = "this says how to read a sheet. Name a sheet first, or write it under experience in the filing."
        raise ComplianceError.at(next(iter(directed.values())).place, message)
    if sheet is not None:
        raise ComplianceError.at("--sheet", "this chooses a sheet in a workbook of experience. Name one, or remove it.")
    if source is None:
        return None, values
    return read_filing(source), values


def _sheet_named(option: str | None, directed: Entries) -> str | None:
    if SHEET not in directed:
        return option
    if option is not None:
        raise ComplianceError.at(directed[SHEET].place, "the sheet is named twice. Keep one.")
    return directed[SHEET].text


def _bare_sheet(file: TableSource, title: str | None, directions: Directions) -> EnteredTable:
    if is_workbook(file.content) and not title:
        return EnteredTable(place=file.name, directions=directions, source=file, book=Workbook(file.content, file.name))
    sheet = read_sheet(file.content, file.name, title, in_full=False)
    return EnteredTable(place=file.name, directions=directions, source=file, sheet=sheet)
