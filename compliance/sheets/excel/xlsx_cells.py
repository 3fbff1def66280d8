"""One sheet of an .xlsx file, in a single pass over its XML.

openpyxl's streaming reader gives neither merged ranges nor hidden rows, and needs a second pass to see formulas.
"""

import re
from datetime import datetime
from functools import lru_cache
from string import ascii_uppercase
from typing import IO
from xml.parsers import expat

from compliance.sheets.cell_text import TextRun, date_text, describe_marks_left_out, tidy_text, without_raised_marks
from compliance.sheets.excel.xlsx_numbers import NOT_CALCULATED, BookSettings, CellStyle, NumberReader
from compliance.sheets.sheet import Merge, RawSheet, cell_address, error_cell, require_room

XML_TRUE = ("1", "true")
XML_FALSE = ("0", "false")
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")
_MOST_COLUMNS = 16_384
_MOST_ROWS = 1_048_576
_PLAIN_STYLE = CellStyle()


class SheetParser:
    """Builds a sheet from the events of an XML parser.

    The handlers run for every tag of a long extract, so they test the commonest tags first and make few calls.
    The tags are `c` for a cell, `v` for its value, `f` for its formula, `t` for text, and `r` for a run of text.
    """

    def __init__(self, settings: BookSettings, name: str) -> None:
        self._settings = settings
        self._name = name
        self._numbers = NumberReader(settings)

        # The sheet so far.
        self._rows: list[list[str]] = []
        self._cell_count = 0
        self._merges: list[Merge] = []
        self._hidden_rows: set[int] = set()
        self._hidden_columns: set[int] = set()
        self._filter_range: Merge | None = None
        self._is_filtered = False
        self._marked_addresses: list[str] = []

        # The row and the cell that are being read.
        self._row_index = -1
        self._column_index = -1
        self._row: list[str] = []
        self._cell_attributes: dict[str, str] = {}
        self._text_pieces: list[str] = []
        self._value: str | None = None
        self._has_formula = False
        self._runs: list[TextRun] = []
        self._is_raised = False

    def parse(self, part: IO[bytes], title: str, *, is_hidden: bool) -> RawSheet:
        """Reads a sheet's XML to its end, and returns the sheet."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start_tag
        parser.EndElementHandler = self._end_tag
        parser.CharacterDataHandler = self._text_pieces.append
        parser.ParseFile(part)
        return RawSheet(
            self._name,
            self._rows,
            understood=describe_marks_left_out(self._marked_addresses),
            title=title,
            merges=tuple(self._merges),
            hidden_rows=frozenset(self._hidden_rows),
            filtered_rows=self._filtered_rows(),
            hidden_columns=frozenset(self._hidden_columns),
            is_hidden=is_hidden,
        )

    def _filtered_rows(self) -> frozenset[int]:
        """Returns the hidden rows under the titles of an active filter. One without a range covers the sheet."""
        if not self._is_filtered:
            return frozenset()
        top, bottom = 0, len(self._rows)
        if self._filter_range:
            top, bottom = self._filter_range.top, self._filter_range.bottom
        return frozenset(row for row in self._hidden_rows if top < row <= bottom)

    def _start_tag(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell_attributes = attributes
            self._value = None
            self._has_formula = False
        elif tag in ("v", "t"):
            self._text_pieces.clear()
        elif tag == "f":
            self._has_formula = True
        elif tag == "row":
            self._start_row(attributes)
        elif ":" in tag:
            self._start_tag(tag.partition(":")[2], attributes)
        else:
            self._start_rare_tag(tag, attributes)

    def _start_row(self, attributes: dict[str, str]) -> None:
        if "r" in attributes:
            self._row_index = int(attributes["r"]) - 1
        else:
            self._row_index += 1
        self._row = []
        self._column_index = -1
        if _is_hidden(attributes, "ht"):
            self._hidden_rows.add(self._row_index)

    def _start_rare_tag(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "r":
            self._is_raised = False
        elif tag == "vertAlign":
            self._is_raised = attributes.get("val") == "superscript"
        elif tag == "mergeCell":
            self._merges.append(_parse_range(attributes["ref"]))
        elif tag == "col" and _is_hidden(attributes, "width"):
            start = int(attributes["min"]) - 1
            stop = min(int(attributes["max"]), _MOST_COLUMNS)
            self._hidden_columns.update(range(start, stop))
        elif tag == "autoFilter" and "ref" in attributes:
            self._filter_range = _parse_range(attributes["ref"])
        elif tag == "filterColumn" or (tag == "sheetPr" and attributes.get("filterMode") in XML_TRUE):
            self._is_filtered = True

    def _end_tag(self, tag: str) -> None:
        if tag == "v":
            self._value = "".join(self._text_pieces)
        elif tag == "c":
            self._end_cell()
        elif tag == "t":
            self._runs.append(TextRun("".join(self._text_pieces), self._is_raised))
            self._is_raised = False
        elif tag == "row" and self._row:
            self._end_row()
        elif ":" in tag:
            self._end_tag(tag.partition(":")[2])

    def _end_row(self) -> None:
        self._cell_count += len(self._row)
        require_room(self._row_index + 1, self._cell_count, self._name)
        while len(self._rows) <= self._row_index:
            self._rows.append([])
        self._rows[self._row_index] = self._row

    def _end_cell(self) -> None:
        address = self._cell_attributes.get("r")
        if address:
            self._column_index = _parse_column(address.rstrip("0123456789"))
        else:
            self._column_index += 1
        style = self._settings.styles.get(self._cell_attributes.get("s", "0"), _PLAIN_STYLE)
        text = self._cell_text(style)
        if style.is_centred_across:
            self._centre_across(has_text=bool(text))
        if not text:
            return
        if self._column_index == len(self._row):
            self._row.append(text)
        else:
            self._row.extend([""] * (self._column_index + 1 - len(self._row)))
            self._row[self._column_index] = text

    def _centre_across(self, *, has_text: bool) -> None:
        """Notes text that is centred across a selection. It stands over the empty cells after it, as if merged."""
        row, column = self._row_index, self._column_index
        if has_text:
            self._merges.append(Merge(top=row, left=column, bottom=row, right=column))
        elif self._merges:
            latest = self._merges[-1]
            if latest.bottom == row and latest.right == column - 1:
                self._merges[-1] = latest._replace(right=column)

    def _cell_text(self, style: CellStyle) -> str:
        kind = self._cell_attributes.get("t", "n")
        if kind == "inlineStr":
            return self._take_inline_string()
        value = self._value
        if not value:
            if kind == "n" and self._has_formula:
                return NOT_CALCULATED
            return ""
        if kind == "n":
            if self._has_formula:
                return self._numbers.read_formula_result(value, style)
            return self._numbers.read(value, style)
        if kind == "s":
            string_index = int(value)
            if string_index in self._settings.marked_strings:
                self._note_mark_left_out()
            return self._settings.shared_strings[string_index]
        return _text_of_rare_kind(kind, value, style)

    def _take_inline_string(self) -> str:
        text, had_mark = without_raised_marks(self._runs)
        self._runs = []
        if had_mark:
            self._note_mark_left_out()
        return text

    def _note_mark_left_out(self) -> None:
        self._marked_addresses.append(cell_address(self._row_index, self._column_index))


def _text_of_rare_kind(kind: str, value: str, style: CellStyle) -> str:
    """Returns the cell for an ISO date, a truth value, an error, or a formula's text."""
    if kind == "d":
        return date_text(datetime.fromisoformat(value).replace(tzinfo=None), style.number_format)
    if kind == "b":
        return str(value in XML_TRUE).lower()
    if kind == "e":
        return error_cell(value)
    return tidy_text(value)


def _is_hidden(attributes: dict[str, str], size_attribute: str) -> bool:
    """Whether a row or a column is hidden, or has no height or width."""
    return attributes.get("hidden") in XML_TRUE or attributes.get(size_attribute) == "0"


@lru_cache(maxsize=_MOST_COLUMNS)
def _parse_column(letters: str) -> int:
    """Returns the index of a column: 0 for A. Raises ValueError for one that Excel does not have."""
    number = 0
    for letter in letters:
        number = len(ascii_uppercase) * number + ord(letter) - ord("A") + 1
    if not 0 < number <= _MOST_COLUMNS:
        raise ValueError(letters)
    return number - 1


def _parse_range(reference: str) -> Merge:
    """Reads a range such as A1:C3. One without addresses, such as A:C, is taken for the whole first column."""
    corners = _ADDRESS.findall(reference)
    if not corners:
        return Merge(top=0, left=0, bottom=_MOST_ROWS - 1, right=0)
    left, top = corners[0]
    right, bottom = corners[-1]
    return Merge(top=int(top) - 1, left=_parse_column(left), bottom=int(bottom) - 1, right=_parse_column(right))
