"""Reads the parts of a .docx file into passages and tables."""

import io
import re
import zlib
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import BadZipFile, ZipFile

from compliance import limits
from compliance.filed_documents.captions import PlacedTable, with_surroundings
from compliance.filed_documents.model import FiledDocument, Location, Passage, Table
from compliance.filed_documents.refusals import BY_HAND, damaged, refusal, too_large
from compliance.filed_documents.word.tables import Row, rows_in, table_of, typed_rows
from compliance.filed_documents.word.text import Styles, children, name_of

_PART = re.compile(r"word/(document|styles|footnotes|endnotes|header|footer)\d*\.xml")
_MARGIN_PARTS = {"header": "running head", "footer": "running foot"}
_LIST_MARK = re.compile(r"^\s*(\d\d?(?:\.\d\d?)*\.?|[A-Za-z][.)]|[IVX]+\.|\(\w{1,3}\)|[•◦▪·*-])\t+(?=[A-Za-z][^\t]*$)")
_GAP_BETWEEN_CELLS = re.compile(r"\S *\t\s*\S|[^\s.?!] {3,}\S|\d {2,}[$(]*\d")
_RULE = re.compile(r"[-=_\s]*")
_MOST_WORDS_IN_A_HEADING = 14


def read_word(content: bytes, name: str) -> FiledDocument:
    """Reads a Word file's text, tables, text boxes, footnotes and running heads."""
    try:
        return _read(content, name)
    except (BadZipFile, ParseError, zlib.error, EOFError, RuntimeError, ValueError, LookupError):
        raise damaged(name, "Word file") from None


def _read(content: bytes, name: str) -> FiledDocument:
    parts = _parts_of(content, name)
    styles = Styles(next(iter(parts.get("styles", ())), None))
    body = _Body(styles)
    for kind, part in _MARGIN_PARTS.items():
        for root in parts.get(kind, ()):
            body.add_loose_text(root, part, is_margin=True)
    document = parts["document"][0]
    body.add_blocks(document)
    body.end_typed_table()
    for kind in ("footnotes", "endnotes"):
        for root in parts.get(kind, ()):
            body.add_loose_text(root, kind, is_margin=False)
    if all(passage.kind == "margin" for passage in body.passages):
        raise refusal(name, "this Word file holds no text, and may be a scan", "Ask the filer for the original file")
    cautions = _cautions(document, styles, name)
    return FiledDocument(name, content, tuple(body.passages), cautions, body.tables())


def _parts_of(content: bytes, name: str) -> dict[str, list[Element]]:
    archive = ZipFile(io.BytesIO(content))
    entries = [entry for entry in archive.infolist() if _PART.fullmatch(entry.filename)]
    # zipfile stops at the size that an entry declares, so the sum can be trusted.
    if sum(entry.file_size for entry in entries) > limits.WORD_TEXT_BYTES:
        raise too_large(name, f"{limits.WORD_TEXT_BYTES // limits.MEGABYTE} MB of text, once it is unpacked")
    parts: dict[str, list[Element]] = {}
    for entry in entries:
        parts.setdefault(_PART.sub(r"\1", entry.filename), []).append(fromstring(archive.read(entry)))
    return parts


def _cautions(document: Element, styles: Styles, name: str) -> tuple[str, ...]:
    tags = {name_of(element) for element in document.iter()}
    cautions = []
    if tags & {"del", "ins", "moveFrom"}:
        cautions.append(f"{name} has tracked changes. It was read as if all were accepted.")
    if styles.has_hidden_text:
        cautions.append(f"{name} has hidden text, which was not read.")
    if tags & {"pic", "imagedata", "OLEObject", "altChunk"}:
        cautions.append(f"{name} holds pictures or embedded files. They were not read: if they matter, {BY_HAND}.")
    return tuple(cautions)


class _Body:
    """Gathers the passages and tables of a document, in its order."""

    def __init__(self, styles: Styles) -> None:
        self._styles = styles
        self.passages: list[Passage] = []
        self._tables: list[PlacedTable] = []
        self._typed_lines: list[tuple[str, Location]] = []
        self._paragraph_count = 0
        self._table_count = 0

    def tables(self) -> tuple[Table, ...]:
        """Returns the tables, each with what stands around it."""
        return tuple(with_surroundings(placed, self.passages) for placed in self._tables)

    def add_loose_text(self, root: Element, part: str, *, is_margin: bool) -> None:
        """Adds the paragraphs of a part that stands apart from the body."""
        for paragraph in children(root, "p"):
            for text in re.split(r"[\t\n]", self._styles.read(paragraph).text):
                passage = Passage("paragraph", " ".join(text.split()), Location(part=part))
                if is_margin:
                    passage = passage._replace(kind="margin")
                if passage.text:
                    self.passages.append(passage)

    def add_blocks(self, container: Element) -> None:
        """Adds the paragraphs and tables of the body, of a text box or of a cell."""
        for block in children(container, "p", "tbl"):
            if name_of(block) == "tbl":
                self._add_word_table(block)
                continue
            self._add_paragraph(block)
            for box in children(block, "txbxContent"):
                self.add_blocks(box)

    def end_typed_table(self) -> None:
        """Makes a table of the lines with tabs that have been gathered."""
        if self._typed_lines:
            self._add_table(typed_rows(self._typed_lines))
            self._typed_lines = []

    def _add_paragraph(self, element: Element) -> None:
        paragraph = self._styles.read(element)
        if not paragraph.text.strip():
            self.end_typed_table()
            return
        self._paragraph_count += 1
        location = Location(part=f"paragraph {self._paragraph_count}")
        for line in paragraph.text.split("\n"):
            line = _LIST_MARK.sub(r"\1 ", line)
            if _RULE.fullmatch(line):
                continue
            if _GAP_BETWEEN_CELLS.search(line):
                self._typed_lines.append((line, location))
                continue
            self.end_typed_table()
            words = line.split()
            passage = Passage("paragraph", " ".join(words), location)
            if len(words) <= _MOST_WORDS_IN_A_HEADING and (paragraph.is_heading or line.isupper()):
                passage = passage._replace(kind="heading")
            self.passages.append(passage)

    def _add_word_table(self, element: Element) -> None:
        self.end_typed_table()
        self._table_count += 1
        cells = list(children(element, "tc"))
        # A table of one cell, or one that holds tables, only arranges the page.
        if len(cells) == 1 or element.find(".//{*}tbl") is not None:
            for cell in cells:
                self.add_blocks(cell)
            return
        rows = rows_in(element, self._styles, self._table_count)
        if rows:
            self._add_table(rows)

    def _add_table(self, rows: list[Row]) -> None:
        table = table_of(rows)
        self.passages += [Passage("heading", caption, rows[0].location) for caption in table.captions]
        start = len(self.passages)
        titles: tuple[str, ...] = ()
        if table.header:
            titles = table.header[-1]
            self.passages.append(Passage("row", "\t".join(titles), rows[len(table.captions)].location))
        self.passages += [Passage("row", "\t".join(row.cells), row.location, titles) for row in table.rows]
        self._tables.append(PlacedTable(table, start, len(self.passages)))
