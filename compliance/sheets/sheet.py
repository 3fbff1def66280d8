"""Cells of text as they stand in a file, with what the file says of their arrangement."""

from collections.abc import Callable
from dataclasses import dataclass
from string import ascii_uppercase
from typing import NamedTuple

from compliance import limits
from compliance.errors import ComplianceError, with_advice

ERROR_CODES = ("#REF!", "#N/A", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!")
STALE_CAUSE = with_advice(
    "the workbook was saved under manual calculation, so the stored values of its formulas may be out of date.",
    "In Excel, set Formulas > Calculation Options to Automatic, and save it.",
)


class Stored(str):
    """A workbook's number in full. It has a decimal point, whatever the cell shows."""

    __slots__ = ("number_format",)
    number_format: str


class Stale(Stored):
    """The stored value of a formula that may not have been recalculated."""

    __slots__ = ()


class Repeated(Stored):
    """A figure that is merged down several rows, in those after the first. As an amount it counts once."""

    __slots__ = ()


class Broken(str):
    """A cell that has no value. Its text says why, and what to do."""

    __slots__ = ()


class MonthOnly(str):
    """A date whose cell shows no day, so that it stands for its month."""

    __slots__ = ()


class SheetPlace(str):
    """A place on a sheet as a message names it. It keeps its position, so that a page can mark it."""

    sheet: str
    """The name on the workbook's tab."""
    row: int | None
    """Counted from 0, as `column` is. None for a whole column."""
    column: int | None


def place_on(sheet: "RawSheet", words: str, row: int | None, column: int | None) -> SheetPlace:
    """Returns the words for a place, together with its position."""
    place = SheetPlace(words)
    place.sheet = sheet.title
    place.row = row
    place.column = column
    return place


class Merge(NamedTuple):
    """A merged range, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Middle(NamedTuple):
    """The lines of a long text file that are not split into cells, since they will only be added up."""

    content: memoryview
    rows_before: int
    """How many of the sheet's rows stand before it."""
    line_count: int
    read_whole: Callable[[], "RawSheet"]
    """Reads the file again, with every line split into cells."""


@dataclass(frozen=True, eq=False)
class RawSheet:
    """One sheet of a workbook, or one text file, before any table is looked for."""

    name: str
    """For messages: the file, and in a workbook the sheet."""
    rows: list[list[str]]
    """Empty ones too, so that a row's number is its position."""
    delimiter: str = ""
    """Empty for a workbook."""
    understood: tuple[str, ...] = ()
    """What the reader did beyond taking the cells as they stand."""
    title: str = ""
    """The name on a workbook's tab."""
    merges: tuple[Merge, ...] = ()
    hidden_rows: frozenset[int] = frozenset()
    filtered_rows: frozenset[int] = frozenset()
    """Those of the hidden rows that a filter hides."""
    hidden_columns: frozenset[int] = frozenset()
    is_hidden: bool = False
    middle: Middle | None = None
    """What `rows` lacks of a long text file."""

    def whole(self) -> "RawSheet":
        """Returns the sheet with all its rows, reading the middle of a long file if that was left out."""
        if self.middle:
            return self.middle.read_whole()
        return self

    def row_number(self, index: int) -> int:
        """Returns the number that the user sees beside the row at this index of `rows`."""
        if self.middle and index >= self.middle.rows_before:
            return index + 1 + self.middle.line_count
        return index + 1


def error_cell(code: str) -> Broken:
    """Returns the cell for a spreadsheet's error, such as #REF!."""
    return Broken(f"this cell holds the error {code}. Correct its formula, or clear it.")


def text_or_error_cell(text: str) -> str:
    """Returns the text as it is, or a broken cell if it spells a spreadsheet's error."""
    if text in ERROR_CODES:
        return error_cell(text)
    return text


def error_code(cell: Broken) -> str | None:
    """Returns the spreadsheet's error that a broken cell holds, or None if it is broken in another way."""
    for code in ERROR_CODES:
        if code in cell:
            return code
    return None


def column_letters(index: int) -> str:
    """Returns a column's name in a spreadsheet: A for 0, and AA for 26."""
    rounds, position = divmod(index, len(ascii_uppercase))
    if rounds > 0:
        return column_letters(rounds - 1) + ascii_uppercase[position]
    return ascii_uppercase[position]


def cell_address(row: int, column: int) -> str:
    """Returns a cell's name in a spreadsheet, such as B3, from indexes that start at 0."""
    return f"{column_letters(column)}{row + 1}"


def require_room(rows: int, cells: int, name: str) -> None:
    """Refuses a sheet that has more rows or more cells than the limits allow."""
    if rows > limits.ROWS or cells > limits.CELLS:
        raise ComplianceError.at(
            name,
            f"this is over the limit of {limits.ROWS:,} rows or {limits.CELLS:,} cells. "
            "Add the rows up by month, and remove unused columns.",
        )
