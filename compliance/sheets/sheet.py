"""Cells of text as they stand in a file, with what the file says of their arrangement."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from compliance import limits
from compliance.errors import ComplianceError

ERROR_CODES = ("#REF!", "#N/A", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!")
STALE_CAUSE = (
    "the workbook was saved under manual calculation, so the stored values of its formulas may be out of date. "
    "In Excel, set Formulas > Calculation Options to Automatic, and save it."
)


class Stored(str):
    """A workbook's number in full. It has a decimal point, whatever the cell shows."""

    __slots__ = ("number_format",)
    number_format: str


class Stale(Stored):
    """The stored value of a formula that may not have been recalculated."""

    __slots__ = ()


class Broken(str):
    """A cell that has no value. Its text says why, and what to do."""

    __slots__ = ()


class MonthOnly(str):
    """A date whose cell shows no day, so that it stands for its month."""

    __slots__ = ()


class Merge(NamedTuple):
    """A merged range, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Middle(NamedTuple):
    """The lines of a long text file that are not split into cells, since they will only be added up."""

    content: memoryview
    after_row: int
    """How many of the sheet's rows stand before it."""
    lines: int
    read_whole: Callable[[], "RawSheet"]


@dataclass(frozen=True, eq=False)
class RawSheet:
    name: str
    """For messages: the file, and in a workbook the sheet."""
    rows: list[list[str]]
    """Empty ones too, so that a row's number is its position."""
    delimiter: str = ""
    """Empty for a workbook."""
    understood: tuple[str, ...] = ()
    title: str = ""
    """The name on a workbook's tab."""
    merges: tuple[Merge, ...] = ()
    hidden_rows: frozenset[int] = frozenset()
    filtered_rows: frozenset[int] = frozenset()
    """Those of the hidden rows that a filter hides."""
    hidden_columns: frozenset[int] = frozenset()
    is_hidden: bool = False
    middle: Middle | None = None

    def whole(self) -> "RawSheet":
        return self.middle.read_whole() if self.middle else self

    def row_number(self, index: int) -> int:
        """As the user sees it."""
        is_after_middle = self.middle is not None and index >= self.middle.after_row
        return index + 1 + (self.middle.lines if self.middle and is_after_middle else 0)


def error_cell(code: str) -> Broken:
    return Broken(f"this cell holds the error {code}. Correct its formula, or clear it.")


def error_code(cell: Broken) -> str | None:
    return next((code for code in ERROR_CODES if code in cell), None)


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def require_room(rows: int, cells: int, name: str) -> None:
    if rows > limits.ROWS or cells > limits.CELLS:
        raise ComplianceError(
            f"{name}: this is over the limit of {limits.ROWS:,} rows or {limits.CELLS:,} cells. "
            "Add the rows up by month, and remove unused columns."
        )
