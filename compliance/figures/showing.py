"""Exact values to text, never rounded so far that the text contradicts a verdict."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from compliance.figures.kinds import PERCENT_KINDS, PLACES_IN_A_PERCENT, Kind, Scalar

_MOST_PLACES = 60
_WHOLE_DOLLARS_FROM = 10_000
_CENTS_UNDER = 1000
_PLACES_OF_CENTS = 2
_SMALLEST_WITH_FOUR_DIGITS = 1000
_NONE_AND_ALL = ((0, 1), (1, 1))

_Ratio: TypeAlias = tuple[int, int]
"""A fraction's numerator and denominator, which are much quicker to work with than the fraction."""


class _Places(NamedTuple):
    """Decimal places, counted on the value itself: 4 shows a ratio as 37.23%."""

    fewest: int
    rounded: int
    in_full: int
    """A value that ends within this many places is shown whole."""


_PERCENT_PLACES = _Places(fewest=2, rounded=4, in_full=6)
_PLAIN_PLACES = _Places(fewest=0, rounded=2, in_full=6)
_PLACES_OF_KIND: dict[Kind, _Places] = {
    "ratio": _PERCENT_PLACES,
    "change": _PERCENT_PLACES,
    "credibility": _PERCENT_PLACES,
    "factor": _Places(fewest=2, rounded=4, in_full=6),
    "rate": _Places(fewest=2, rounded=6, in_full=6),
    "money": _Places(fewest=0, rounded=0, in_full=2),
}


def show(value: Scalar, kind: Kind, rivals: Iterable[Fraction] = (), places: int | None = None) -> str:
    """Returns a value as a figure of that kind is printed.

    `rivals` are numbers that it must stay visibly apart from, such as the limit that it just misses. `places`
    replaces the kind's usual decimal places, to align a column.
    """
    if value is True:
        return "yes"
    if value is False:
        return "no"
    if type(value) is not Fraction or kind == "year":
        return str(value)
    ratio = value.as_integer_ratio()
    if places is None:
        places = _usual_places(ratio, kind)
    if not _ends_within(ratio, places):
        rival_ratios = [rival.as_integer_ratio() for rival in rivals]
        if kind in PERCENT_KINDS:
            rival_ratios += _NONE_AND_ALL
        places = _places_to_tell_apart(ratio, rival_ratios, places)
    if kind == "money" and places == 1:
        places = _PLACES_OF_CENTS
    units = _scaled(ratio, places)
    if kind in PERCENT_KINDS:
        return _decimal_text(units, places - PLACES_IN_A_PERCENT) + "%"
    return _decimal_text(units, places)


def number_shown(text: str) -> Fraction:
    """Returns the number that a text from `show` stands for."""
    number = Fraction(text.replace(",", "").removesuffix("%"))
    if text.endswith("%"):
        return number / 100
    return number


def show_column(values: Sequence[Fraction], kind: Kind) -> list[str]:
    """Returns the values as text with the same places throughout, so that the figures align."""
    style = _PLACES_OF_KIND.get(kind)
    ratios = [value.as_integer_ratio() for value in values]
    if style and not all(_ends_within(ratio, style.in_full) for ratio in ratios):
        places = style.rounded
    else:
        places = max((_usual_places(ratio, kind) for ratio in ratios), default=0)
    return [show(value, kind, places=places) for value in values]


def scaled_half_up(value: Fraction, places: int) -> int:
    """Returns `value` in units of its last kept place. Halves go away from zero, as in Excel's ROUND."""
    return _scaled(value.as_integer_ratio(), places)


def _scaled(ratio: _Ratio, places: int) -> int:
    numerator, denominator = ratio
    scale: int = 10**places
    units = (2 * abs(numerator) * scale + denominator) // (2 * denominator)
    if numerator < 0:
        return -units
    return units


def _ends_within(ratio: _Ratio, places: int) -> bool:
    """Tells whether that many decimal places show a value exactly."""
    _, denominator = ratio
    scale: int = 10**places
    return scale % denominator == 0


def _usual_places(ratio: _Ratio, kind: Kind) -> int:
    numerator, denominator = ratio
    if kind == "money" and abs(numerator) >= _WHOLE_DOLLARS_FROM * denominator:
        return 0
    style = _PLACES_OF_KIND.get(kind, _PLAIN_PLACES)
    if denominator == 1:
        return style.fewest
    if _ends_within(ratio, style.in_full):
        places = style.fewest
        while not _ends_within(ratio, places):
            places += 1
        return places
    if kind == "money" and abs(numerator) < _CENTS_UNDER * denominator:
        return _PLACES_OF_CENTS
    places = style.rounded
    if style is _PLAIN_PLACES:
        # A small number keeps four significant digits.
        while places < _MOST_PLACES and abs(_scaled(ratio, places)) < _SMALLEST_WITH_FOUR_DIGITS:
            places += 1
    return places


def _places_to_tell_apart(ratio: _Ratio, rivals: Iterable[_Ratio], places: int) -> int:
    """Adds to `places` for each rival in turn, until the value no longer rounds to the same digits as that rival."""
    for rival in rivals:
        if rival == ratio:
            continue
        while places < _MOST_PLACES and _scaled(ratio, places) == _scaled(rival, places):
            places += 1
    return places


def _decimal_text(units: int, places: int) -> str:
    whole, decimals = divmod(abs(units), 10**places)
    text = f"{whole:,}"
    if places:
        text += f".{decimals:0{places}d}"
    if units < 0:
        return f"-{text}"
    return text
