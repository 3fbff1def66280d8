"""A workbook's number as text: in full, and with the digits that its cell shows."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from compliance.sheets.sheet import Broken, Stored, error_cell

_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_PLACEHOLDERS = re.compile(r"[#0?,]*[#0?](?:\.(?P<places>[#0?]*))?(?P<commas>,*)|\.(?P<bare>[#0?]+)")
_SECTION = re.compile(rf"(?:{_LITERALS.pattern}|[^;])*")
_DECORATION = re.compile(r'[_*].|\[[^\]]*\]|["\\]|General')
_WRITTEN_SCALES = {"k": 3, "thousand": 3, "thousands": 3, "mm": 6, "mil": 6, "million": 6, "millions": 6}
_DOUBTFUL_M = Broken("this cell's format adds an M, which could mean thousands or millions. Use K or MM.")
_GENERAL_WIDTH = 11
_WIDE = Context(prec=800, rounding=ROUND_HALF_UP)


class _Format(NamedTuple):
    is_percent: bool
    fewest: int | None
    """Decimal places. None where the format leaves them open."""
    most: int
    scale: int
    """The power of ten by which trailing commas divide."""
    is_scientific: bool


def stored(value: float, number_format: str) -> Stored | Broken:
    """Excel keeps 15 digits; what lies beyond them is binary noise."""
    if not isfinite(value):
        return error_cell("#NUM!")
    number = Decimal(value) if isinstance(value, int) else Decimal(f"{value:.15g}")
    style, unit = _format(number_format), _written_unit(number_format)
    if unit == "m" and not style.scale:
        return _DOUBTFUL_M
    if shift := 2 if style.is_percent else added_scale(number_format):
        number = number.scaleb(shift, _WIDE)
    cell = Stored(f"{number:f}" + "%" * (style.is_percent or unit == "%"))
    cell.number_format = number_format
    return cell


def shows_a_day(number_format: str) -> bool:
    letters = _LITERALS.sub("", number_format).lower()
    return "d" in letters or "m" not in letters


def hidden_scale(cell: Stored) -> int:
    """3 for a cell that holds dollars and shows thousands."""
    return _format(cell.number_format).scale + added_scale(cell.number_format)


def names_its_scale(cell: Stored) -> bool:
    return _written_unit(cell.number_format) in _WRITTEN_SCALES


def added_scale(number_format: str) -> int:
    """3 for a cell that holds 4 and shows 4K."""
    written = _WRITTEN_SCALES.get(_written_unit(number_format))
    return written - _format(number_format).scale if written else 0


def as_shown(cell: Stored) -> str:
    number = Decimal(cell.removesuffix("%"))
    style = _format(cell.number_format, negative=number < 0)
    sign = "%" * cell.endswith("%")
    if style.is_scientific:
        return f"{number:.{style.most}e}{sign}"
    scale = style.scale + added_scale(cell.number_format)
    number = number.scaleb(-scale, _WIDE)
    most = style.most if style.fewest is not None else max(_GENERAL_WIDTH - 1 - len(str(abs(int(number)))), 0)
    whole, _, decimals = f"{number.quantize(Decimal(1).scaleb(-most), context=_WIDE):f}".partition(".")
    decimals = decimals.rstrip("0").ljust(style.fewest or 0, "0")
    return whole + (f".{decimals}" if decimals else "") + (f"e{scale}" if scale else "") + sign


def in_full(cell: Stored) -> str:
    """As it is shown, where that loses nothing."""
    shown = as_shown(cell)
    is_same = Decimal(shown.removesuffix("%")) == Decimal(cell.removesuffix("%"))
    return shown if is_same and "e" not in shown else str(cell)


@lru_cache(maxsize=512)
def _written_unit(code: str) -> str:
    """The word or sign that a format prints after the digits."""
    section = _DECORATION.sub("", match[0]) if (match := _SECTION.match(code)) else ""
    return unit[1].lower() if (unit := re.search(r"([A-Za-z]+|%)[\s)$]*$", section)) else ""


@lru_cache(maxsize=512)
def _format(code: str, *, negative: bool = False) -> _Format:
    sections = _LITERALS.sub("", code).split(";")
    section = sections[1] if negative and len(sections) > 1 else sections[0]
    match = None if "/" in section else _PLACEHOLDERS.search(section)
    if not match:
        return _Format("%" in section, None, 0, 0, False)
    places = (match["places"] or match["bare"] or "")[:30]
    scale = 3 * len((match["commas"] or "")[:4])
    return _Format("%" in section, len(places.rstrip("#?")), len(places), scale, bool(re.search("[eE][-+]", section)))
