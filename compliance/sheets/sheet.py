"""Cells of text: as they stand in a file, and as a table with a header."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from compliance import limits
from compliance.errors import ComplianceError

ERROR_CODES = ("#REF!", "#N/A", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!")


class Stored(str):
    """A workbook's number in full. It has a decimal point, whatever the cell shows."""

    __slots__ = ("number_format",)
    number_format: str


class Broken(str):
    """A cell that has no value. Its text says why, and what to do."""

    __slots__ = ()


@dataclass(frozen=True)
class RawSheet:
    name: str
    rows: list[list[str]]
    """Empty ones too, so that a row's number is its position."""
    delimiter: str = ""
    """Empty for a workbook."""
    understood: tuple[str, ...] = ()


@dataclass
class TextTable:
    name: str
    header: list[str]
    rows: list[Sequence[str]]
    place: Callable[[int | None, int | None], str]
    """Of a row and a column, by position. No row means the header; no column, the whole row."""
    delimiter: str = ""
    is_typed: bool = False
    """Whether it was typed into a filing, where an unknown name is an error."""
    headings: dict[int, str] = field(default_factory=dict)
    """By the first row that stands under each."""
    captions: list[str] = field(default_factory=list)
    """The titles above and the footnotes below."""
    titles: list[str] = field(default_factory=list)
    """Those of them that stand above."""
    beside_a_unit: dict[int, str] = field(default_factory=dict)
    """The columns over which a unit to their left may be merged, each with that unit."""
    understood: list[str] = field(default_factory=list)
    """What the reader did beyond taking the cells as they stand."""

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]

    def near(self, row: int | None, column: int | None = None) -> str:
        """A place without the file's name."""
        return self.place(row, column).removeprefix(f"{self.name}, ")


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
            "Add the rows up by year, and remove unused columns."
        )
