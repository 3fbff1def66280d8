"""A workbook's number as text: in full, and with the digits that its cell shows."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from compliance.figures.kinds import PLACES_IN_A_PERCENT
from compliance.patterns import lazy_pattern
from compliance.sheets.sheet import Broken, Stored, error_cell

_LITERALS = lazy_pattern(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_PLACEHOLDERS = lazy_pattern(r"[#0?,]*[#0?](?:\.(?P<places>[#0?]*))?(?P<commas>,*)|\.(?P<bare>[#0?]+)")
_FIRST_SECTION = lazy_pattern(rf"(?:{_LITERALS.pattern}|[^;])*")
_DECORATION = lazy_pattern(r'[_*].|\[[^\]]*\]|["\\]|General')
_TRAILING_UNIT = lazy_pattern(r"([A-Za-z]+|%)[\s)$]*$")
_WRITTEN_SCALES = {"k": 3, "thousand": 3, "thousands": 3, "mm": 6, "mil": 6, "million": 6, "millions": 6}
_DOUBTFUL_M = Broken("this cell's format adds an M, which could mean thousands or millions. Use K or MM.")
_SCALE_OF_A_COMMA = 3
_MOST_SCALING_COMMAS = 4
_MOST_PLACES = 30
_GENERAL_DIGITS = 10
"""The General format shows eleven characters, of which one is the point."""
_WIDE = Context(prec=800, rounding=ROUND_HALF_UP)


class _Format(NamedTuple):
    """What a number format says of the digits. The defaults are those of General."""

    is_percent: bool
    fewest_places: int | None = None
    """None where the format leaves the decimal places open."""
    most_places: int = 0
    scale: int = 0
    """The power of ten by which trailing commas divide."""
    is_scientific: bool = False


def stored(value: float, number_format: str) -> Stored | Broken:
    """Returns a workbook's number as a cell, with all its digits and in the unit that its format adds."""
    if not isfinite(value):
        return error_cell("#NUM!")
    style = _parse_format(number_format)
    unit = _written_unit(number_format)
    if unit == "m" and not style.scale:
        return _DOUBTFUL_M

    number = _without_binary_noise(value)
    if style.is_percent:
        number = number.scaleb(PLACES_IN_A_PERCENT, _WIDE)
    elif unit in _WRITTEN_SCALES:
        number = number.scaleb(added_scale(number_format), _WIDE)
    text = f"{number:f}"
    if style.is_percent or unit == "%":
        text += "%"
    cell = Stored(text)
    cell.number_format = number_format
    return cell


def shows_a_day(number_format: str) -> bool:
    """Whether a date's format shows more than its month and its year."""
    letters = _LITERALS.sub("", number_format).lower()
    return "d" in letters or "m" not in letters


def hidden_scale(cell: Stored) -> int:
    """Returns the power of ten that a cell's format takes off: 3 for a cell that holds dollars and shows thousands."""
    return _parse_format(cell.number_format).scale + added_scale(cell.number_format)


def names_its_scale(cell: Stored) -> bool:
    """Whether a cell's format prints a unit such as K or "million" after the digits."""
    return _written_unit(cell.number_format) in _WRITTEN_SCALES


def added_scale(number_format: str) -> int:
    """Returns the power of ten that a format's unit adds: 3 for a cell that holds 4 and shows 4K."""
    written_scale = _WRITTEN_SCALES.get(_written_unit(number_format))
    if written_scale is None:
        return 0
    return written_scale - _parse_format(number_format).scale


def as_shown(cell: Stored) -> str:
    """Returns a cell's number with only the digits that it shows. A scale is written as an exponent, as in 1.2e3."""
    text = _digits_shown(Decimal(cell.removesuffix("%")), cell.number_format)
    if cell.endswith("%"):
        return f"{text}%"
    return text


def in_full(cell: Stored) -> str:
    """Returns a cell's number as it is shown where that loses nothing, and otherwise with all its digits."""
    shown = as_shown(cell)
    is_same_number = Decimal(shown.removesuffix("%")) == Decimal(cell.removesuffix("%"))
    if is_same_number and "e" not in shown:
        return shown
    return str(cell)


def _without_binary_noise(value: float) -> Decimal:
    """Keeps the 15 digits that Excel keeps. What lies beyond them is binary noise."""
    if isinstance(value, int):
        return Decimal(value)
    return Decimal(f"{value:.15g}")


def _digits_shown(number: Decimal, number_format: str) -> str:
    style = _parse_format(number_format, is_negative=number < 0)
    if style.is_scientific:
        return f"{number:.{style.most_places}e}"

    scale = style.scale + added_scale(number_format)
    number = number.scaleb(-scale, _WIDE)
    most_places = style.most_places
    if style.fewest_places is None:
        whole_digits = len(str(abs(int(number))))
        most_places = max(_GENERAL_DIGITS - whole_digits, 0)
    rounded = number.quantize(Decimal(1).scaleb(-most_places), context=_WIDE)

    text, _, decimals = f"{rounded:f}".partition(".")
    decimals = decimals.rstrip("0").ljust(style.fewest_places or 0, "0")
    if decimals:
        text += f".{decimals}"
    if scale:
        text += f"e{scale}"
    return text


@lru_cache(maxsize=512)
def _written_unit(number_format: str) -> str:
    """Returns the word or sign that a format prints after the digits, in lower case."""
    section = _FIRST_SECTION.match(number_format)
    if section is None:
        return ""
    unit = _TRAILING_UNIT.search(_DECORATION.sub("", section[0]))
    if unit is None:
        return ""
    return unit[1].lower()


@lru_cache(maxsize=512)
def _parse_format(number_format: str, *, is_negative: bool = False) -> _Format:
    """Reads the section of a format that applies. A second section, if there is one, is for negative numbers."""
    sections = _LITERALS.sub("", number_format).split(";")
    section = sections[0]
    if is_negative and len(sections) > 1:
        section = sections[1]

    placeholders = _PLACEHOLDERS.search(section)
    is_fraction = "/" in section
    if placeholders is None or is_fraction:
        return _Format(is_percent="%" in section)
    places = (placeholders["places"] or placeholders["bare"] or "")[:_MOST_PLACES]
    commas = placeholders["commas"] or ""
    return _Format(
        is_percent="%" in section,
        fewest_places=len(places.rstrip("#?")),
        most_places=len(places),
        scale=_SCALE_OF_A_COMMA * min(len(commas), _MOST_SCALING_COMMAS),
        is_scientific=bool(re.search("[eE][-+]", section)),
    )
