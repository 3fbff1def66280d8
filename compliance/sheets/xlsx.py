"""The parts of an .xlsx file, in transitional or Strict Open XML: its sheets' names, its styles and its words."""

import io
import posixpath
from collections.abc import Iterator
from functools import cached_property
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from compliance import limits
from compliance.errors import ComplianceError
from compliance.sheets.cell_text import tidy_text, without_raised_marks
from compliance.sheets.sheet import RawSheet, require_room
from compliance.sheets.xlsx_cells import BookSettings, CellStyle, SheetParser

_WORKBOOK = "xl/workbook.xml"
_OTHER_ARCHIVES = {
    "xl/workbook.bin": "an Excel Binary Workbook (.xlsb)",
    "content.xml": "an OpenDocument file",
    "word/document.xml": "a Word document",
    "Index/Document.iwa": "a Numbers file",
}
_SHORTEST_ROW_BYTES = 20
_PIECE_BYTES = 1_000_000


class Xlsx:
    def __init__(self, content: bytes, name: str) -> None:
        self._archive = ZipFile(io.BytesIO(content))
        self._refuse_unreadable(name)
        self._workbook = fromstring(self._archive.read(_WORKBOOK))
        relations = fromstring(self._archive.read("xl/_rels/workbook.xml.rels"))
        self._parts = {each.attrib["Id"]: (each.attrib["Type"].rpartition("/")[2], _path(each)) for each in relations}
        self._sheets: dict[str, str] = {}
        self.hidden: set[str] = set()
        for sheet in self._workbook.iterfind("{*}sheets/{*}sheet"):
            kind, path = self._parts[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if kind == "worksheet":
                self._sheets[sheet.attrib["name"]] = path
            if sheet.get("state", "visible") != "visible":
                self.hidden.add(sheet.attrib["name"])
        self.titles = list(self._sheets)

    def read(self, title: str, name: str) -> RawSheet:
        self._refuse_too_long(self._sheets[title], name)
        with self._archive.open(self._sheets[title]) as part:
            return SheetParser(self._settings, name).parse(part, title, is_hidden=title in self.hidden)

    def _refuse_unreadable(self, name: str) -> None:
        parts = set(self._archive.namelist())
        # zipfile stops at the size that an entry declares, so the sum can be trusted.
        if sum(entry.file_size for entry in self._archive.infolist()) > limits.UNPACKED_BYTES:
            raise ComplianceError(
                f"{name}: unpacked, this is over the limit of {limits.UNPACKED_BYTES // limits.MEGABYTE:,} MB. "
                "Save the sheet that is needed by itself."
            )
        for part, kind in _OTHER_ARCHIVES.items():
            if part in parts and _WORKBOOK not in parts:
                raise ComplianceError(f"{name}: this is {kind}, which is not read. Save the table as .xlsx or CSV.")

    def _refuse_too_long(self, path: str, name: str) -> None:
        """Counting tags takes a fraction of the time that parsing them does."""
        if self._archive.getinfo(path).file_size < _SHORTEST_ROW_BYTES * limits.ROWS:
            return
        rows = values = 0
        with self._archive.open(path) as part:
            while piece := part.read(_PIECE_BYTES):
                rows += piece.count(b"</row>")
                values += piece.count(b"</v>") + piece.count(b"</is>")
                require_room(min(rows, values), values, name)

    @cached_property
    def _settings(self) -> BookSettings:
        calculation, properties = self._attributes("calcPr"), self._attributes("workbookPr")
        is_manual = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in ("0", "false")
        may_be_stale = is_manual or calculation.get("calcCompleted") in ("0", "false")
        words = list(self._shared_strings())
        return BookSettings(
            words=[text for text, _ in words],
            marked_words={index for index, (_, has_mark) in enumerate(words) if has_mark},
            styles=self._styles(),
            counts_from_1904=properties.get("date1904") in ("1", "true"),
            # Programs that write formulas without calculating them store 0, and set one of these flags.
            zeros_are_doubtful=may_be_stale or calculation.get("fullCalcOnLoad") in ("1", "true"),
            may_be_stale=may_be_stale,
        )

    def _attributes(self, tag: str) -> dict[str, str]:
        element = self._workbook.find(f"{{*}}{tag}")
        return {} if element is None else element.attrib

    def _part(self, kind: str) -> str | None:
        names = set(self._archive.namelist())
        return next((path for own, path in self._parts.values() if own == kind and path in names), None)

    def _shared_strings(self) -> Iterator[tuple[str, bool]]:
        if (path := self._part("sharedStrings")) is None:
            return
        with self._archive.open(path) as part:
            for _, element in iterparse(part):
                if element.tag.endswith("}si"):
                    yield _rich_text(element)
                    element.clear()

    def _styles(self) -> dict[str, CellStyle]:
        from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

        if (path := self._part("styles")) is None:
            return {}
        root = fromstring(self._archive.read(path))
        codes = dict(BUILTIN_FORMATS)
        for each in root.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(each.attrib["numFmtId"])] = each.get("formatCode", "")
        styles = {}
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
            code = codes.get(int(style.get("numFmtId", "0")), "General")
            is_centred = style.find("{*}alignment[@horizontal='centerContinuous']") is not None
            styles[str(index)] = CellStyle(code, is_date=is_date_format(code), is_centred_across=is_centred)
        return styles


def _path(relation: Element) -> str:
    return posixpath.normpath(posixpath.join("/xl", relation.attrib["Target"])).lstrip("/")


def _rich_text(item: Element) -> tuple[str, bool]:
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return tidy_text(item[0].text or ""), False
    runs = [(item.findtext("{*}t") or "", False)]
    for run in item.iterfind("{*}r"):
        is_raised = run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
        runs.append((run.findtext("{*}t") or "", is_raised))
    return without_raised_marks(runs)
