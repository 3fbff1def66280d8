"""Judges whether a table writes its decimals with a point or with a comma."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from compliance.errors import ComplianceError, quoted
from compliance.figures.kinds import RATIO_KINDS, Kind
from compliance.patterns import lazy_pattern
from compliance.sheets.table import DecimalMark, TextTable
from compliance.sheets.titles import parse_title

_DIGITS = lazy_pattern(r"[\d.,]*\d")
_FITS_EITHER_MARK = lazy_pattern(r"[1-9]\d{0,2}(?P<separator>[.,])\d{3}")
_FITS_ONE_MARK: dict[DecimalMark, re.Pattern[str]] = {
    "point": lazy_pattern(r"\d*\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?"),
    "comma": lazy_pattern(r"\d*,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?"),
}
_SURELY_HAS_A_POINT = lazy_pattern(r"\$\d+\.\d\d|\d+\.\d\d?%")
_COMMAS_BEYOND_A_TYPO = 2
_NAME_THE_MARK = (
    'Write the figures without separators of thousands, or in a filing add "decimal: point" or "decimal: comma".'
)


class _Position(NamedTuple):
    row: int
    column: int


def decimal_mark(table: TextTable, kinds: Mapping[int, Kind]) -> DecimalMark:
    """Judges from the columns in `kinds` whether a table has decimal points or decimal commas.

    A table that mixes them is refused, and so is one between semicolons whose numbers fit either.
    """
    witnesses = _first_witnesses(table, kinds)
    with_comma, with_point, with_either = witnesses["comma"], witnesses["point"], witnesses[None]
    is_continental = table.delimiter == ";"
    # Elsewhere than among semicolons, a lone 1,25 is more likely a typo.
    has_decimal_commas = len(with_comma) >= _COMMAS_BEYOND_A_TYPO or (is_continental and bool(with_comma))
    if not has_decimal_commas:
        if is_continental and with_either and not with_point:
            raise ComplianceError.at(
                table.place(*with_either[0]),
                f"{_quote_cell(table, with_either[0])} could have thousands or decimals. {_NAME_THE_MARK}",
            )
        return "point"

    point = with_point[0] if with_point else _find_sure_point(table)
    if point is not None:
        raise ComplianceError.at(
            table.place(*with_comma[0]),
            f"{_quote_cell(table, with_comma[0])} has a decimal comma, but "
            f"{_quote_cell(table, point)} at {table.short_place(*point)} does not. Write all numbers alike.",
        )
    return "comma"


def _quote_cell(table: TextTable, position: _Position) -> str:
    return quoted(table.rows[position.row][position.column])


def _first_witnesses(table: TextTable, kinds: Mapping[int, Kind]) -> dict[DecimalMark | None, list[_Position]]:
    """Returns the first few cells that speak for each mark. Under None are those that either mark would explain."""
    witnesses: dict[DecimalMark | None, list[_Position]] = {"point": [], "comma": [], None: []}
    for column, kind in kinds.items():
        for row, mark in _marks_in_column(table, column, kind):
            if len(witnesses[mark]) < _COMMAS_BEYOND_A_TYPO:
                witnesses[mark].append(_Position(row, column))
    return witnesses


def _marks_in_column(table: TextTable, column: int, kind: Kind) -> Iterator[tuple[int, DecimalMark | None]]:
    """Yields each row whose number has a separator, with the mark that it speaks for, or None if it fits either."""
    mark_by_separator = _marks_settled_by_kind(table, column, kind)
    for row, cell in enumerate(table.column(column)):
        # A workbook's own numbers, whose types derive from str, say nothing of how its text is written.
        if type(cell) is not str or cell.isdigit():
            continue
        digits = _DIGITS.search(cell.replace(" ", ""))
        if digits is None:
            continue
        ambiguous = _FITS_EITHER_MARK.fullmatch(digits[0])
        if ambiguous:
            yield row, mark_by_separator.get(ambiguous["separator"])
            continue
        for mark, form in _FITS_ONE_MARK.items():
            if form.fullmatch(digits[0]):
                yield row, mark


def _marks_settled_by_kind(table: TextTable, column: int, kind: Kind) -> dict[str, DecimalMark]:
    """Returns the mark that the separator in 1,234 or 1.234 speaks for, where the column's kind settles it.

    A count has no decimals, and a factor no thousands.
    """
    if table.delimiter not in (";", "\t"):
        return {}
    if kind == "count" and parse_title(table.header[column]).scale == 0:
        return {",": "point", ".": "comma"}
    if kind in RATIO_KINDS:
        return {",": "comma", ".": "point"}
    return {}


def _find_sure_point(table: TextTable) -> _Position | None:
    """Finds a cell such as $1.25 in any column, since one that is not used also shows how the file writes numbers."""
    for row, cells in enumerate(table.rows):
        for column, cell in enumerate(cells):
            if type(cell) is str and _SURELY_HAS_A_POINT.fullmatch(cell):
                return _Position(row, column)
    return None
