"""A workbook in our style, in which text is always written as text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from fractions import Fraction
from textwrap import wrap
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from compliance.errors import ComplianceError
from compliance.figures.kinds import Kind
from compliance.formats.fixed_date import FIXED_DATE
from compliance.formats.plain_text import strip_control_characters
from compliance.formats.xlsx_printing import set_up_printing
from compliance.formula.spreadsheet import NO_VALUE
from compliance.formula.values import ABSENT
from compliance.resources import program_version

_NUMBER_FORMATS: dict[Kind, str] = {
    "count": "#,##0",
    "money": "#,##0.00",
    "rate": "0.00####",
    "factor": "0.0000##",
    "ratio": "0.00##%",
    "change": "0.00##%",
    "credibility": "0.00##%",
    "year": '0;;"–"',
    "date": "yyyy-mm-dd",
    "rows": '"rows: "0',
}
_STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"bold": True, "font_size": 14, "font_color": "#17324D", "text_wrap": False},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#17324D", "valign": "bottom"},
    "input": {"font_color": "#0000FF", "bg_color": "#FFFBE6"},
    "entry": {"font_color": "#0000FF", "bg_color": "#FFFBE6", "border": 1, "border_color": "#D9D9D9"},
    "result": {"bold": True},
    "figure": {"bold": True, "align": "left"},
    "quiet": {"font_color": "#666666"},
    "line": {"text_wrap": False},
    "warning": {"bold": True, "font_color": "#A31515", "text_wrap": False},
}
_FORMULA_STARTS = ("=", "+", "-", "@")
_SMALLEST_WITH_FIXED_PLACES = 0.001
_LINE_HEIGHT = 15
_SHARE_OF_WIDTH_FILLED = 0.95
_MOST_CHARACTERS_MEASURED = 5000
# Excel's own limits.
_LONGEST_TEXT = 32_767
_LONGEST_FORMULA = 8_192
_HIGHEST_ROW = 409
_LONGEST_SHEET_NAME = 31

_ROOM_FOR_CUT_REMARK = 20
_ROOM_FOR_SHEET_NUMBER = 4
_EXCEL_EPOCH = date(1899, 12, 30)


class Cell(NamedTuple):
    """What one cell holds, and how it looks."""

    value: object = None
    kind: Kind | None = None
    """A cell with a kind stands on the right, in that kind's number format."""
    style: str = ""
    formula: str = ""
    """With it, `value` is the cached result."""
    number_format: str = ""
    """It replaces the number format of the kind."""


class Book:
    """A workbook that is written in memory. `native` is XlsxWriter's own, for what this class does not offer."""

    def __init__(self, title: str) -> None:
        self._content = io.BytesIO()
        self._formats: dict[tuple[object, ...], Any] = {}
        self._sheets: list[Sheet] = []
        self.native = xlsxwriter.Workbook(self._content, {"in_memory": True})
        self.native.set_properties(
            {"title": title, "comments": program_version(), "created": FIXED_DATE.replace(tzinfo=None)}
        )

    def sheet(self, name: str, widths: Sequence[float] = (), header: Sequence[str] = ()) -> "Sheet":
        """Adds a sheet. Its header stays in view, and is repeated on each printed page."""
        sheet = Sheet(self, name, widths, header)
        self._sheets.append(sheet)
        return sheet

    def table_sheet(self, name: str, widths_by_title: Mapping[str, float]) -> "Sheet":
        """Adds a sheet that holds one table, from the width of each titled column."""
        return self.sheet(name, list(widths_by_title.values()), list(widths_by_title))

    def format(self, kind: Kind | None, style: str, *, quoted: bool = False, number_format: str = "") -> Any:
        """Returns XlsxWriter's format for a cell. A quoted cell stays text even when someone edits it."""
        key = (kind, style, quoted, number_format)
        if key not in self._formats:
            properties: dict[str, Any] = {"valign": "top", "text_wrap": True, "quote_prefix": quoted}
            if kind:
                properties |= {"num_format": _NUMBER_FORMATS.get(kind, "General"), "align": "right", "indent": 1}
            if number_format:
                properties["num_format"] = number_format
            self._formats[key] = self.native.add_format(properties | _STYLES[style])
        return self._formats[key]

    def close_and_read(self) -> bytes:
        """Closes the workbook, and returns the content of its file."""
        for sheet in self._sheets:
            set_up_printing(sheet.native, sheet.widths)
        self.native.close()
        return self._content.getvalue()


class Sheet:
    """A sheet that is filled from the top down. Rows and columns are counted from 0."""

    def __init__(self, book: Book, name: str, widths: Sequence[float], header: Sequence[str]) -> None:
        self.book = book
        self.name = name
        self.next_row = 0
        self.widths: list[float] = []
        self.native = book.native.add_worksheet(name)
        for width in widths:
            self.add_columns(1, width)
        if header:
            self.add_header(header)
            self.keep_top_row()

    def add_columns(self, count: int, width: float) -> None:
        """Gives the next columns on the right this width."""
        self.native.set_column(len(self.widths), len(self.widths) + count - 1, width)
        self.widths += [width] * count

    def keep_top_row(self) -> None:
        """Keeps the top row in view, and repeats it on each printed page."""
        self.native.freeze_panes(1, 0)
        self.native.repeat_rows(0)

    def add_header(self, titles: Iterable[str]) -> int:
        """Adds a row of column titles, and returns its number."""
        return self.add(*(Cell(title, style="header") for title in titles))

    def add(self, *cells: object) -> int:
        """Adds a row of cells or plain values, and returns its number."""
        row = [_as_cell(cell) for cell in cells]
        for column, cell in enumerate(row):
            self.put(self.next_row, column, cell)
        line_counts = map(_line_count, row, self.widths)
        return self._end_row(max(line_counts, default=1))

    def add_across(self, cell: Cell, columns: int) -> int:
        """Adds a row of one cell that is merged across several columns, and returns its number."""
        self.native.merge_range(self.next_row, 0, self.next_row, columns - 1, "", self.book.format(None, cell.style))
        self.put(self.next_row, 0, cell)
        return self._end_row(_line_count(cell, sum(self.widths[:columns])))

    def _end_row(self, line_count: int) -> int:
        row = self.next_row
        if line_count > 1:  # Not every spreadsheet fits a row to its wrapped text.
            self.native.set_row(row, min(_LINE_HEIGHT * line_count, _HIGHEST_ROW))
        self.next_row += 1
        return row

    def put(self, row: int, column: int, cell: Cell) -> None:
        """Writes one cell. Only its `formula` can become a formula; its `value` never does."""
        if len(cell.formula) > _LONGEST_FORMULA:
            raise ComplianceError("a formula of this rule is too long for a workbook. Split it into steps.")
        value = _stored_value(cell.value)
        quoted = not cell.formula and isinstance(value, str) and value.startswith(_FORMULA_STARTS)
        number_format = cell.number_format
        if cell.kind == "number" and not number_format:
            number_format = _plain_number_format(value)
        cell_format = self.book.format(cell.kind, cell.style, quoted=quoted, number_format=number_format)
        if cell.formula:
            error_code = self.native.write_formula(row, column, f"={cell.formula}", cell_format, value)
        elif isinstance(value, str) and value:
            error_code = self.native.write_string(row, column, value, cell_format)
        elif isinstance(value, bool):
            error_code = self.native.write_boolean(row, column, value, cell_format)
        elif isinstance(value, int | float):
            error_code = self.native.write_number(row, column, value, cell_format)
        else:
            error_code = self.native.write_blank(row, column, None, cell_format)
        if error_code:
            raise ComplianceError(f"sheet {self.name} would have more rows than Excel allows. Add the rows up by year.")

    def name_cell(self, name: str, row: int, column: int) -> None:
        """Gives a cell a name that every formula of the workbook can use."""
        self.book.native.define_name(name, f"={self.address(row, column)}")

    def address(self, row: int, column: int) -> str:
        """Returns a cell's absolute address, such as 'Inputs'!$B$2."""
        return f"'{self.name}'!{xl_rowcol_to_cell(row, column, row_abs=True, col_abs=True)}"

    def span(self, first: tuple[int, int], last: tuple[int, int]) -> str:
        """Returns the absolute address of the range between two cells, each given as its row and column."""
        return f"{self.address(*first)}:{xl_rowcol_to_cell(*last, row_abs=True, col_abs=True)}"


def new_sheet(book: Book, name: str, reserved: Sequence[str] = ("Workings",)) -> Sheet:
    """Adds a sheet titled after a name from a rule, with a number after it if that title is taken or reserved."""
    title = name.replace("_", " ").capitalize()[: _LONGEST_SHEET_NAME - _ROOM_FOR_SHEET_NUMBER]
    # Excel keeps "History" for itself.
    taken_titles = [*book.native.sheetnames, *reserved, "History"]
    if title.lower() in map(str.lower, taken_titles):
        title = f"{title} {len(taken_titles)}"
    return book.sheet(title)


def _as_cell(value: object) -> Cell:
    if isinstance(value, Cell):
        return value
    return Cell(value)


def _line_count(cell: Cell, width: float) -> int:
    """Estimates how many lines high a cell is, in a column of this width."""
    if cell.style == "title":
        return 2
    is_wrapped = _STYLES[cell.style].get("text_wrap", True)
    if not is_wrapped or not isinstance(cell.value, str):
        return 1
    letters_in_a_line = int(width * _SHARE_OF_WIDTH_FILLED)
    paragraphs = cell.value[:_MOST_CHARACTERS_MEASURED].split("\n")
    return sum(max(1, len(wrap(paragraph, letters_in_a_line))) for paragraph in paragraphs)


def _plain_number_format(value: object) -> str:
    """Returns a format that cuts a long fraction short. Other numbers get none, so a later fraction is never hidden."""
    if not isinstance(value, float) or value.is_integer() or abs(value) < _SMALLEST_WITH_FIXED_PLACES:
        return ""
    if abs(value) < 1:
        return "0.0#####"
    return "#,##0.0###"


def _stored_value(value: object) -> object:
    """Returns a value as the number, flag or text that a cell can hold. A set of rows becomes their count."""
    if isinstance(value, ABSENT):
        return NO_VALUE
    if isinstance(value, Fraction):
        return float(value)
    if isinstance(value, date):
        return (value - _EXCEL_EPOCH).days
    if isinstance(value, tuple):
        return len(value)
    if isinstance(value, str):
        return _storable_text(value)
    return value


def _storable_text(text: str) -> str:
    text = strip_control_characters(text)
    if len(text) <= _LONGEST_TEXT:
        return text
    return text[: _LONGEST_TEXT - _ROOM_FOR_CUT_REMARK] + " … (cut to fit)"
