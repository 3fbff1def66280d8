"""One sheet of an .xlsx file, in a single pass over its XML.

openpyxl's streaming reader gives neither merged ranges nor hidden rows, and needs a second pass to see formulas.
"""

import re
from datetime import datetime
from functools import lru_cache
from typing import IO, NamedTuple
from xml.parsers import expat

from compliance.sheets.cell_formats import stored
from compliance.sheets.cell_text import date_text, marks_left_out, tidy_text, without_raised_marks
from compliance.sheets.sheet import Broken, Merge, RawSheet, Stale, Stored, column_letters, error_cell, require_room

_NOT_CALCULATED = Broken("this formula has no stored value. Open the file in Excel, and save it.")
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")
_LAST_COLUMN = 16_383
_NUMBERS_REMEMBERED = 200_000


class CellStyle(NamedTuple):
    number_format: str = "General"
    is_date: bool = False
    is_centred_across: bool = False


class BookSettings(NamedTuple):
    words: list[str]
    marked_words: set[int]
    """Those from which a raised footnote mark was left out."""
    styles: dict[str, CellStyle]
    counts_from_1904: bool
    zeros_are_doubtful: bool
    may_be_stale: bool


_PLAIN = CellStyle()


class SheetParser:
    def __init__(self, settings: BookSettings, name: str) -> None:
        self._settings, self._name = settings, name
        self._rows: list[list[str]] = []
        self._merges: list[Merge] = []
        self._hidden_rows: set[int] = set()
        self._hidden_columns: set[int] = set()
        self._filter_range: Merge | None = None
        self._is_filtered = False
        self._marked: list[str] = []
        self._numbers: dict[tuple[str, str], str] = {}
        self._cells = 0
        self._row_index = self._column = -1
        self._row: list[str] = []
        self._cell: dict[str, str] = {}
        self._pieces: list[str] = []
        self._value: str | None = None
        self._runs: list[tuple[str, bool]] = []
        self._has_formula = self._is_raised = False

    def parse(self, part: IO[bytes], title: str, *, is_hidden: bool) -> RawSheet:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._pieces.append
        parser.ParseFile(part)
        within = self._filter_range or Merge(0, 0, len(self._rows), 0)
        filtered = (row for row in self._hidden_rows if self._is_filtered and within.top < row <= within.bottom)
        return RawSheet(
            self._name,
            self._rows,
            understood=marks_left_out(self._marked),
            title=title,
            merges=tuple(self._merges),
            hidden_rows=frozenset(self._hidden_rows),
            filtered_rows=frozenset(filtered),
            hidden_columns=frozenset(self._hidden_columns),
            is_hidden=is_hidden,
        )

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell, self._value, self._has_formula = attributes, None, False
        elif tag in ("v", "t"):
            self._pieces.clear()
        elif tag == "f":
            self._has_formula = True
        elif tag == "row":
            self._row_index = int(attributes["r"]) - 1 if "r" in attributes else self._row_index + 1
            self._row, self._column = [], -1
            if _is_hidden(attributes, "ht"):
                self._hidden_rows.add(self._row_index)
        elif ":" in tag:
            self._start(tag.partition(":")[2], attributes)
        else:
            self._start_other(tag, attributes)

    def _start_other(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "r":
            self._is_raised = False
        elif tag == "vertAlign":
            self._is_raised = attributes.get("val") == "superscript"
        elif tag == "mergeCell":
            self._merges.append(_range(attributes["ref"]))
        elif tag == "col" and _is_hidden(attributes, "width"):
            self._hidden_columns.update(
                range(int(attributes["min"]) - 1, min(int(attributes["max"]), _LAST_COLUMN + 1))
            )
        elif tag == "autoFilter" and "ref" in attributes:
            self._filter_range = _range(attributes["ref"])
        elif tag == "filterColumn" or (tag == "sheetPr" and attributes.get("filterMode") in ("1", "true")):
            self._is_filtered = True

    def _end(self, tag: str) -> None:
        if tag == "v":
            self._value = "".join(self._pieces)
        elif tag == "c":
            self._end_cell()
        elif tag == "t":
            self._runs.append(("".join(self._pieces), self._is_raised))
            self._is_raised = False
        elif tag == "row" and self._row:
            self._cells += len(self._row)
            require_room(self._row_index + 1, self._cells, self._name)
            self._rows.extend([] for _ in range(self._row_index + 1 - len(self._rows)))
            self._rows[self._row_index] = self._row
        elif ":" in tag:
            self._end(tag.partition(":")[2])

    def _end_cell(self) -> None:
        address = self._cell.get("r")
        self._column = _column_index(address.rstrip("0123456789")) if address else self._column + 1
        style = self._settings.styles.get(self._cell.get("s", "0"), _PLAIN)
        text = self._text(style)
        if style.is_centred_across:
            self._centre_across(has_text=bool(text))
        if text:
            if self._column != len(self._row):
                self._row.extend([""] * (self._column + 1 - len(self._row)))
                self._row[self._column] = text
            else:
                self._row.append(text)

    def _centre_across(self, *, has_text: bool) -> None:
        """Text that is centred across a selection stands over the empty cells after it, as a merged cell does."""
        row, column = self._row_index, self._column
        if has_text:
            self._merges.append(Merge(row, column, row, column))
        elif self._merges and self._merges[-1][2:] == (row, column - 1):
            self._merges[-1] = self._merges[-1]._replace(right=column)

    def _text(self, style: CellStyle) -> str:
        kind, value = self._cell.get("t", "n"), self._value
        if kind == "inlineStr":
            (text, has_mark), self._runs = without_raised_marks(self._runs), []
            self._note_mark(has_mark)
            return text
        if not value:
            return _NOT_CALCULATED if self._has_formula and kind == "n" else ""
        if kind == "n":
            return self._formula_value(value, style) if self._has_formula else self._number(value, style)
        if kind == "s":
            self._note_mark(int(value) in self._settings.marked_words)
            return self._settings.words[int(value)]
        if kind == "d":
            return date_text(datetime.fromisoformat(value).replace(tzinfo=None), style.number_format)
        if kind == "b":
            return "true" if value in ("1", "true") else "false"
        return error_cell(value) if kind == "e" else tidy_text(value)

    def _formula_value(self, value: str, style: CellStyle) -> str:
        if self._settings.zeros_are_doubtful and float(value) == 0:
            return _NOT_CALCULATED
        number = self._number(value, style)
        if not (self._settings.may_be_stale and isinstance(number, Stored)):
            return number
        stale = Stale(number)
        stale.number_format = number.number_format
        return stale

    def _number(self, value: str, style: CellStyle) -> str:
        """Equal cells share one text, which saves most of the time and memory on a long extract."""
        if (known := self._numbers.get(key := (value, style.number_format))) is not None:
            return known
        if style.is_date:
            text = self._date(float(value), style)
        else:
            text = stored(int(value) if value.isdigit() else float(value), style.number_format)
        if len(self._numbers) < _NUMBERS_REMEMBERED:
            self._numbers[key] = text
        return text

    def _date(self, serial: float, style: CellStyle) -> str:
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

        try:
            moment = from_excel(serial, MAC_EPOCH if self._settings.counts_from_1904 else WINDOWS_EPOCH)
        except (OverflowError, ValueError):
            return Broken("this number is formatted as a date, and is too large for one. Format it as a number.")
        return date_text(moment, style.number_format)

    def _note_mark(self, has_mark: bool) -> None:
        if has_mark:
            self._marked.append(f"{column_letters(self._column)}{self._row_index + 1}")


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or attributes.get(size) == "0"


@lru_cache(maxsize=_LAST_COLUMN + 1)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = 26 * index + ord(letter) - ord("A") + 1
    if not 0 < index <= _LAST_COLUMN + 1:
        raise ValueError(letters)
    return index - 1


def _range(reference: str) -> Merge:
    corners = _ADDRESS.findall(reference) or [("A", "1"), ("A", "1048576")]
    (left, top), (right, bottom) = corners[0], corners[-1]
    return Merge(int(top) - 1, _column_index(left), int(bottom) - 1, _column_index(right))
