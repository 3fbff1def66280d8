"""Numbers as people write them in tables, turned into the one form that `read_number` takes."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from compliance.errors import ComplianceError, listed, quoted
from compliance.figures.kinds import RATIO_KINDS, Kind
from compliance.figures.reading import UnreadableFigure, with_minus
from compliance.patterns import lazy_pattern
from compliance.sheets.caption_units import scale_of_captions
from compliance.sheets.cell_formats import added_scale, hidden_scale, names_its_scale
from compliance.sheets.decimal_marks import decimal_mark
from compliance.sheets.sheet import Broken, Stored
from compliance.sheets.table import DecimalMark, TextTable
from compliance.sheets.titles import MILLIONS, THOUSANDS, parse_title

_Figure = TypeVar("_Figure")

_DASH = lazy_pattern(r"\$?\s*[-–—−]{1,2}")
_WORDS_FOR_UNKNOWN = frozenset({"na", "n/a", "n.a.", "nan", "null", "xxx"})
_SPACED_THOUSANDS = lazy_pattern(r"(?<![\d.,])\d{1,3}(?:[ '’]\d{3})+(?!\d)")
_TRAILING_MINUS = lazy_pattern(r"([\d$][\d$., ]*)-")
_EXPONENT = lazy_pattern(r"[-+]?\d{1,3}", re.ASCII)
_FIGURE = lazy_pattern(r"[-+−–($\s]*[.,]?\d[\d.,'’\sOo]*(?:[eE][-+]?\d+)?[-%)*\s]*")
_FOOTNOTE_MARK = lazy_pattern(r"(?<=[\d)%])\s*(?:[*†‡⁰¹²³⁴-⁹]+|\((?:[1-9]|[a-z])\)|\[(?:[1-9]|[a-z])\])$")
_SWAP_POINT_AND_COMMA = str.maketrans(".,", ",.")
_SCALE_WORDS = {THOUSANDS: "thousands", MILLIONS: "millions"}


def looks_like_figure(cell: str) -> bool:
    """Whether a cell seems to be meant as a number, even one that is mistyped or broken."""
    if isinstance(cell, (Stored, Broken)):
        return True
    if _FIGURE.fullmatch(cell) or _DASH.fullmatch(cell):
        return True
    return bool(_FIGURE.fullmatch(_FOOTNOTE_MARK.sub("", cell)))


def says_nothing(cell: str) -> bool:
    """Whether a cell is empty, or holds a word such as "n/a"."""
    return not cell or cell.lower() in _WORDS_FOR_UNKNOWN


class Numerals(NamedTuple):
    """How one column writes its numbers."""

    mark: DecimalMark = "point"
    scale: int = 0
    """The power of ten by which its numbers are multiplied."""
    is_percent: bool = False

    def read(self, cell: str, reader: Callable[[str], _Figure]) -> _Figure | None:
        """Reads a cell's plain form with `reader`, or returns None for a cell that says nothing.

        An error quotes the cell as it stands.
        """
        text = self.plain(cell)
        if not text:
            return None
        try:
            return reader(text)
        except UnreadableFigure as error:
            raise UnreadableFigure(str(error).replace(quoted(text), quoted(cell), 1)) from None

    def plain(self, cell: str) -> str:
        """Returns a cell's number with a decimal point, a leading minus, and the column's unit written into it."""
        if isinstance(cell, Broken):
            raise UnreadableFigure(str(cell))
        scale = self.scale
        if isinstance(cell, Stored):
            text = str(cell)
            scale = self._scale_left_for(cell)
        elif cell.isdigit():
            text = cell
        else:
            text = self._tidy(cell)

        if not text or text.endswith("%"):
            return text
        if scale:
            return _scaled(text, scale)
        if self.is_percent:
            return f"{text}%"
        return text

    def _scale_left_for(self, cell: Stored) -> int:
        """Returns the part of the column's scale that a workbook's number does not hold already."""
        if not self.scale or names_its_scale(cell):
            return 0
        return self.scale - hidden_scale(cell)

    def _tidy(self, cell: str) -> str:
        if cell.lower() in _WORDS_FOR_UNKNOWN:
            return ""
        if _DASH.fullmatch(cell):
            return "0"
        text = " ".join(_FOOTNOTE_MARK.sub("", cell).split())
        text = _SPACED_THOUSANDS.sub(lambda match: re.sub(r"\D", "", match[0]), text)
        trailing_minus = _TRAILING_MINUS.fullmatch(text)
        if trailing_minus:
            text = f"-{trailing_minus[1]}"
        text = with_minus(text.replace("–", "-"))
        if self.mark == "comma":
            return text.translate(_SWAP_POINT_AND_COMMA)
        return text


def _scaled(text: str, scale: int) -> str:
    """Adds a power of ten to a number's exponent. Text whose "e" starts no exponent is left to be refused."""
    digits, _, exponent = text.lower().partition("e")
    if not exponent:
        return f"{digits}e{scale}"
    if _EXPONENT.fullmatch(exponent):
        return f"{digits}e{int(exponent) + scale}"
    return text


def numerals_of(table: TextTable, kinds: Mapping[int, Kind], mark: DecimalMark | None = None) -> dict[int, Numerals]:
    """Finds how each column in `kinds` writes its numbers, and adds what was understood to the table.

    Without a `mark`, the decimal mark is judged from the cells.
    """
    if mark is None:
        mark = "point" if table.is_entered else decimal_mark(table, kinds)
    if mark == "comma":
        table.understood.append("Numbers have a decimal comma.")
    numerals = {}
    for column, kind in kinds.items():
        is_percent = parse_title(table.header[column]).is_percent and kind in (*RATIO_KINDS, "number")
        numerals[column] = Numerals(mark, _column_scale(table, column, kind), is_percent)
    table.understood.extend(_describe_units(table, numerals))
    return numerals


def _column_scale(table: TextTable, column: int, kind: Kind) -> int:
    """Returns the power of ten that a column's title gives, or for money the captions. A doubtful one is refused."""
    title = parse_title(table.header[column])
    if title.scale is None:
        raise ComplianceError.at(
            table.place(None, column), "M could mean thousands or millions. Write ($000s) or (millions)."
        )
    scale = title.scale
    if not scale and (kind == "money" or title.is_money):
        scale = scale_of_captions(table)
    if not scale and kind == "money" and column in table.beside_a_unit:
        raise ComplianceError.at(
            table.place(None, column),
            f"{quoted(table.beside_a_unit[column])} stands to the left, and may be meant for this column too. "
            "Repeat it here, or write ($) in its line.",
        )
    return scale


def _describe_units(table: TextTable, numerals: Mapping[int, Numerals]) -> Iterator[str]:
    """Yields a sentence for each unit in which some columns are read."""
    scaled = [column for column in numerals if numerals[column].scale]
    for power, word in _SCALE_WORDS.items():
        columns = [column for column in scaled if numerals[column].scale == power]
        if columns:
            sentence = f"In {word}, and so multiplied by {10**power:,}: {_list_titles(table, columns)}."
            if any(_holds_whole_amounts(table, column) for column in scaled):
                sentence += " Cells that hold the whole amount, and only show it so, are taken as they are."
            yield sentence
    scaled_by_format = [column for column in numerals if _is_scaled_by_format(table, column)]
    if scaled_by_format:
        yield f"Read in the unit that their cells show, such as K: {_list_titles(table, scaled_by_format)}."
    in_percent = [column for column in numerals if numerals[column].is_percent]
    if in_percent:
        yield f"In percent: {_list_titles(table, in_percent)}."


def _list_titles(table: TextTable, columns: Iterable[int]) -> str:
    return listed(quoted(table.header[column]) for column in columns)


def _holds_whole_amounts(table: TextTable, column: int) -> bool:
    """Whether any cell holds a whole amount, and only shows it in thousands or millions."""
    return any(isinstance(cell, Stored) and hidden_scale(cell) for cell in table.column(column))


def _is_scaled_by_format(table: TextTable, column: int) -> bool:
    if table.is_entered or table.delimiter:
        return False
    number_formats = {cell.number_format for cell in table.column(column) if isinstance(cell, Stored)}
    return any(map(added_scale, number_formats))
