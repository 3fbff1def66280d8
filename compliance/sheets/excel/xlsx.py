"""The parts of an .xlsx file, in transitional or Strict Open XML: its sheets' names, its styles and its words."""

import io
import posixpath
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from compliance import limits
from compliance.errors import ComplianceError
from compliance.sheets.cell_text import TextRun, tidy_text, without_raised_marks
from compliance.sheets.excel.xlsx_cells import XML_FALSE, XML_TRUE, SheetParser
from compliance.sheets.excel.xlsx_numbers import BookSettings, CellStyle
from compliance.sheets.sheet import RawSheet, require_room

_WORKBOOK_PART = "xl/workbook.xml"
_RELATIONS_PART = "xl/_rels/workbook.xml.rels"
_OTHER_ARCHIVES = {
    "xl/workbook.bin": "an Excel Binary Workbook (.xlsb)",
    "content.xml": "an OpenDocument file",
    "word/document.xml": "a Word document",
    "Index/Document.iwa": "a Numbers file",
}
_SHORTEST_ROW_BYTES = 20
_PIECE_BYTES = 1_000_000


class _Part(NamedTuple):
    """A file in the archive that the workbook refers to."""

    kind: str
    path: str


class Xlsx:
    """An open .xlsx file."""

    def __init__(self, content: bytes, name: str) -> None:
        self._archive = ZipFile(io.BytesIO(content))
        self._refuse_unreadable(name)
        self._workbook = fromstring(self._archive.read(_WORKBOOK_PART))
        relations = fromstring(self._archive.read(_RELATIONS_PART))
        self._parts = {relation.attrib["Id"]: _part_of(relation) for relation in relations}
        self._sheet_paths: dict[str, str] = {}
        self.hidden_titles: set[str] = set()
        for sheet in self._workbook.iterfind("{*}sheets/{*}sheet"):
            part = self._parts[_relation_id(sheet)]
            if part.kind == "worksheet":
                self._sheet_paths[sheet.attrib["name"]] = part.path
            if sheet.get("state", "visible") != "visible":
                self.hidden_titles.add(sheet.attrib["name"])
        self.titles = list(self._sheet_paths)

    def read(self, title: str, name: str) -> RawSheet:
        """Reads the sheet that has this title. Messages will call it by `name`."""
        path = self._sheet_paths[title]
        self._refuse_too_long(path, name)
        with self._archive.open(path) as file:
            return SheetParser(self._settings, name).parse(file, title, is_hidden=title in self.hidden_titles)

    def _refuse_unreadable(self, name: str) -> None:
        """Refuses an archive that unpacks too far, or that belongs to another program."""
        # zipfile stops at the size that an entry declares, so the sum can be trusted.
        if sum(entry.file_size for entry in self._archive.infolist()) > limits.UNPACKED_BYTES:
            raise ComplianceError.at(
                name,
                f"unpacked, this is over the limit of {limits.UNPACKED_BYTES // limits.MEGABYTE:,} MB. "
                "Save the sheet that is needed by itself.",
            )
        paths = set(self._archive.namelist())
        if _WORKBOOK_PART in paths:
            return
        for path, kind in _OTHER_ARCHIVES.items():
            if path in paths:
                raise ComplianceError.at(name, f"this is {kind}, which is not read. Save the table as .xlsx or CSV.")

    def _refuse_too_long(self, path: str, name: str) -> None:
        """Refuses a sheet that is over the limits by counting its tags, which is much faster than parsing them."""
        if self._archive.getinfo(path).file_size < _SHORTEST_ROW_BYTES * limits.ROWS:
            return
        row_count = value_count = 0
        with self._archive.open(path) as file:
            for piece in iter(lambda: file.read(_PIECE_BYTES), b""):
                row_count += piece.count(b"</row>")
                value_count += piece.count(b"</v>") + piece.count(b"</is>")
                require_room(min(row_count, value_count), value_count, name)

    @cached_property
    def _settings(self) -> BookSettings:
        calculation = self._attributes_of("calcPr")
        is_manual = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in XML_FALSE
        may_be_stale = is_manual or calculation.get("calcCompleted") in XML_FALSE
        strings = list(self._shared_strings())
        return BookSettings(
            shared_strings=[text for text, _ in strings],
            marked_strings={index for index, (_, had_mark) in enumerate(strings) if had_mark},
            styles=self._styles(),
            counts_from_1904=self._attributes_of("workbookPr").get("date1904") in XML_TRUE,
            # Programs that write formulas without calculating them store 0, and set one of these flags.
            zeros_are_doubtful=may_be_stale or calculation.get("fullCalcOnLoad") in XML_TRUE,
            may_be_stale=may_be_stale,
        )

    def _attributes_of(self, tag: str) -> dict[str, str]:
        element = self._workbook.find(f"{{*}}{tag}")
        if element is None:
            return {}
        return element.attrib

    def _find_path(self, kind: str) -> str | None:
        """Returns the path of the first part of this kind that the archive really holds."""
        paths = set(self._archive.namelist())
        for part in self._parts.values():
            if part.kind == kind and part.path in paths:
                return part.path
        return None

    def _shared_strings(self) -> Iterator[tuple[str, bool]]:
        """Yields each text that cells refer to, and whether a raised footnote mark was left out of it."""
        path = self._find_path("sharedStrings")
        if path is None:
            return
        with self._archive.open(path) as file:
            for _, element in iterparse(file):
                if element.tag.endswith("}si"):
                    yield _read_shared_string(element)
                    element.clear()

    def _styles(self) -> dict[str, CellStyle]:
        from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

        path = self._find_path("styles")
        if path is None:
            return {}
        root = fromstring(self._archive.read(path))
        number_formats = dict(BUILTIN_FORMATS)
        for custom_format in root.iterfind("{*}numFmts/{*}numFmt"):
            number_formats[int(custom_format.attrib["numFmtId"])] = custom_format.get("formatCode", "")
        styles = {}
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
            number_format = number_formats.get(int(style.get("numFmtId", "0")), "General")
            styles[str(index)] = CellStyle(
                number_format=number_format,
                is_date=is_date_format(number_format),
                is_centred_across=style.find("{*}alignment[@horizontal='centerContinuous']") is not None,
            )
        return styles


def _part_of(relation: Element) -> _Part:
    kind = relation.attrib["Type"].rpartition("/")[2]
    path = posixpath.normpath(posixpath.join("/xl", relation.attrib["Target"])).lstrip("/")
    return _Part(kind, path)


def _relation_id(sheet: Element) -> str:
    """Returns the id of a sheet's part. Its namespace differs between transitional and Strict files."""
    return next(value for attribute, value in sheet.items() if attribute.endswith("}id"))


def _read_shared_string(item: Element) -> tuple[str, bool]:
    # Nearly every string is in one font, and searching it for runs would take most of the time.
    is_in_one_font = len(item) == 1 and item[0].tag.endswith("}t")
    if is_in_one_font:
        return tidy_text(item[0].text or ""), False
    runs = [TextRun(item.findtext("{*}t") or "", is_raised=False)]
    for run in item.iterfind("{*}r"):
        is_raised = run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
        runs.append(TextRun(run.findtext("{*}t") or "", is_raised))
    return without_raised_marks(runs)
