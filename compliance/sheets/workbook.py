"""The sheets of an .xlsx or .xls file, as text.

openpyxl and xlrd are slower than calamine, but tell a cell's number format, and an error from an empty cell.
"""

import io
import re
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from math import isfinite
from typing import Any

from compliance import limits
from compliance.documents.decoding import OLD_OFFICE, ZIP
from compliance.errors import ComplianceError, listed, quoted, suggestion
from compliance.sheets.cell_formats import stored
from compliance.sheets.delimited import read_delimited
from compliance.sheets.sheet import Broken, RawSheet, error_cell, require_room

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")
_NOT_CALCULATED = Broken("this formula has no stored value. Open the file in Excel, and save it.")
_AWAITS_CALCULATION = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, OLD_OFFICE))


def read_sheet(content: bytes, name: str, sheet: str | None, usual: str = "") -> RawSheet:
    """`usual` is the sheet to take where none is named."""
    if is_workbook(content):
        return open_workbook(content, name).choose(sheet, usual)
    if sheet:
        raise ComplianceError(f"{name}: this is no workbook, so it has no sheet {quoted(sheet)}. Name no sheet.")
    return read_delimited(content, name)


def open_workbook(content: bytes, name: str) -> "Workbook":
    with _refusing_damage(name):
        return (_Xlsx if content.startswith(ZIP) else _Xls)(content, name)


class Workbook(ABC):
    name: str
    titles: list[str]

    def find(self, title: str) -> str | None:
        return next((each for each in self.titles if each.strip().lower() == title.strip().lower()), None)

    def choose(self, title: str | None, usual: str = "") -> RawSheet:
        if found := self.find(title or usual):
            return self.read(found)
        if title:
            raise ComplianceError(f"{self.name}: there is no sheet {quoted(title)}. {suggestion(title, self.titles)}")
        with _refusing_damage(self.name):
            filled = [each for each in self.titles if len(self.titles) == 1 or any(map(any, self._rows(each)))]
        if len(filled) == 1:
            return self.read(filled[0])
        raise ComplianceError(
            f"{self.name}: any of the sheets {listed(map(quoted, filled), 'or')} could be meant. "
            'Name one: with "sheet:" in a filing, or with --sheet.'
            if filled
            else f"{self.name}: the workbook is empty. Add a row of column names, then the figures."
        )

    def read(self, title: str) -> RawSheet:
        name, rows, cells = f"{self.name}, sheet {quoted(title)}", [], 0
        with _refusing_damage(self.name):
            for row in self._rows(title):
                cells += len(row)
                rows.append(row)
                require_room(len(rows), cells, name)
            self._mark_uncalculated(title, rows)
        return RawSheet(name, rows)

    @abstractmethod
    def _rows(self, title: str) -> Iterator[list[str]]: ...

    @abstractmethod
    def _mark_uncalculated(self, title: str, rows: list[list[str]]) -> None: ...


class _Xlsx(Workbook):
    def __init__(self, content: bytes, name: str) -> None:
        from zipfile import ZipFile

        self.name, self._content = name, content
        with ZipFile(io.BytesIO(content)) as archive:
            # zipfile stops at the size that an entry declares, so the sum can be trusted.
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
                raise ComplianceError(
                    f"{name}: unpacked, this is over the limit of {limits.UNPACKED_BYTES // limits.MEGABYTE:,} MB. "
                    "Save the sheet that is needed by itself."
                )
            # Programs that write formulas without calculating them store 0, and set this flag.
            self._zeros_are_doubtful = bool(_AWAITS_CALCULATION.search(archive.read("xl/workbook.xml")))
        self._values = self._load(data_only=True)
        self._formulas: Any = None
        self._doubtful: set[tuple[int, int]] = set()
        self.titles = [sheet.title for sheet in self._values.worksheets]

    def _load(self, *, data_only: bool) -> Any:
        import openpyxl

        return openpyxl.load_workbook(io.BytesIO(self._content), read_only=True, data_only=data_only, keep_links=False)

    @staticmethod
    def _cells(book: Any, title: str) -> Any:
        book[title].reset_dimensions()  # some programs declare too few
        return book[title].iter_rows()

    def _rows(self, title: str) -> Iterator[list[str]]:
        from openpyxl.cell.read_only import EMPTY_CELL

        self._doubtful = set()
        for number, cells in enumerate(self._cells(self._values, title)):
            row = [""] * len(cells)
            for index, cell in enumerate(cells):
                if cell is EMPTY_CELL:
                    continue
                value = cell.value
                if cell.data_type == "n" and (value is None or (value == 0 and self._zeros_are_doubtful)):
                    self._doubtful.add((number, index))
                if value is not None:
                    row[index] = error_cell(value) if cell.data_type == "e" else _text(value, cell.number_format)
            yield row

    def _mark_uncalculated(self, title: str, rows: list[list[str]]) -> None:
        if not self._doubtful:
            return
        self._formulas = self._formulas or self._load(data_only=False)
        for number, cells in enumerate(self._cells(self._formulas, title)):
            for index, cell in enumerate(cells):
                if cell.data_type == "f" and (number, index) in self._doubtful:
                    rows[number][index] = _NOT_CALCULATED


class _Xls(Workbook):
    def __init__(self, content: bytes, name: str) -> None:
        import xlrd

        self.name = name
        self._book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.titles = self._book.sheet_names()

    def _rows(self, title: str) -> Iterator[list[str]]:
        for cells in self._book.sheet_by_name(title).get_rows():
            yield list(map(self._cell, cells))

    def _cell(self, cell: Any) -> str:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, self._book.datemode), "")
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            style = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
            return _text(cell.value, style.format_str if style else "")
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, "")

    def _mark_uncalculated(self, title: str, rows: list[list[str]]) -> None:
        """This format stores a value with every formula."""


def _text(value: object, number_format: str | None) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return stored(value, number_format or "") if isfinite(value) else error_cell("#NUM!")
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), str(value)).replace("\r\n", "\n").strip()


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except ComplianceError:
        raise
    except Exception:  # the libraries raise nearly anything on a damaged file
        raise ComplianceError(
            f"{name}: this cannot be read as a workbook. Open it in Excel, and save it as .xlsx without a password."
        ) from None
