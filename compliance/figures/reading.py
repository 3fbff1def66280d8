"""Text to exact values. No binary float is made on the way."""

import re
from collections.abc import Sequence
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from compliance import limits
from compliance.errors import quoted, suggestion
from compliance.figures import exact
from compliance.figures.dates import YEARS, parse_date
from compliance.figures.kinds import HOW_TO_WRITE, PERCENT_KINDS, PLACES_IN_A_PERCENT, RATIO_KINDS, Kind, Scalar
from compliance.patterns import lazy_pattern

FLAGS = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False}

_EXACT = Fraction(0)
_HALF = Fraction(1, 2)
# A ratio written as 0.7 is taken for 70%, and not for anything from 65% to 75%.
_WIDEST_RATIO_ROUNDING = Fraction(5, 1000)
# From these sizes on, a ratio without its % sign was more likely meant as a percentage.
_LIMITS_WITHOUT_PERCENT_SIGN = {"ratio": 2, "credibility": 2, "change": 1}

_KINDS_OF_PLAIN_DIGITS = frozenset({"money", "count", "number"})
_KINDS_WITH_PERCENT_SIGN = RATIO_KINDS | {"number"}
_KINDS_WITH_DOLLAR_SIGN = frozenset({"money", "rate", "number"})
_SMALL_KINDS = RATIO_KINDS | {"rate"}
"""Those that stay far below a thousand, so that a comma in one is more likely a decimal mark."""

_NUMBER = lazy_pattern(
    r"(?P<sign>[-+−]?)(?P<dollar>\$?) ?"
    r"(?P<whole>[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(?P<decimals>\d*))?"
    r"(?:[eE](?P<exponent>[-+]?\d+))?\s?(?P<percent>%?)",
    re.ASCII,
)
_POINT_AS_THOUSANDS = lazy_pattern(r"[1-9]\d{0,2}\.\d{3}")
_COMMA_AS_DECIMAL_MARK = lazy_pattern(r"-?[\d.]+,\d+\s?%?")
_NEGATIVE = lazy_pattern(
    r"(\$?) ?(?:"
    r"\( ?(\$?[\d.][^()]*?) ?\)(%?)"  # (1,234), $(1,234), ($1,234) or (5)%
    r"|(?<=\$)[-−]([\d.].*)"  # $-1,234
    r"|(?<=\$ )[-−]([\d.].*)"  # $ -1,234
    r")"
)


class UnreadableFigure(ValueError):
    """Text that is no figure of its kind. The message says what to write, and the caller adds the place."""


class Figure(NamedTuple):
    """A value, with the text from which it was read."""

    value: Scalar
    text: str
    rounding: Fraction = _EXACT
    """How far the true value may lie from `value`, given the digits that were entered."""

    def agrees_with(self, computed: object) -> bool:
        """Tells whether this figure could be `computed`, rounded. A value just halfway may be rounded either way."""
        if type(self.value) is Fraction and type(computed) is Fraction:
            return exact.is_within(computed, self.value, self.rounding)
        return self.value == computed


def read_figure(text: str, kind: Kind, choices: Sequence[str] = ()) -> Figure:
    """Reads text as a figure of that kind, or raises UnreadableFigure."""
    text = text.strip()
    if kind == "choice":
        return Figure(read_choice(text, choices), text)
    if kind == "text":
        return Figure(text, text)
    if kind == "date":
        return Figure(read_date(text), text)
    if kind == "flag":
        return Figure(_read_flag(text), text)
    value, rounding = read_number(text, kind)
    return Figure(value, text, rounding)


def as_name(words: str) -> str:
    """Returns words as a name in lower case with underscores: "Joint - Life" becomes joint_life."""
    return re.sub(r"[\s_-]+", "_", words.strip().lower())


def with_minus(text: str) -> str:
    """Rewrites an accountant's (1,234), or $-1,234, with a leading minus sign. Returns other text as it is."""
    match = _NEGATIVE.fullmatch(text)
    if match:
        return "-" + "".join(match.groups(""))
    return text


def read_choice(text: str, choices: Sequence[str]) -> str:
    """Returns the choice that `text` names, whatever its capitals, spaces and hyphens."""
    if text in choices:
        return text
    for choice in choices:
        if as_name(choice) == as_name(text):
            return choice
    raise UnreadableFigure(f"{quoted(text)} is not one of the choices. {suggestion(text, choices)}")


def read_date(text: str) -> date:
    """Returns the date that `text` gives, or raises UnreadableFigure."""
    day = parse_date(text)
    if day is None:
        raise UnreadableFigure(
            f"{quoted(text)} is not a date. Write it as 2027-01-31, 1/31/2027 (month first) or January 31, 2027."
        )
    return day


def read_number(text: str, kind: Kind = "number") -> tuple[Fraction, Fraction]:
    """Returns the number and its rounding, which is half a unit of its last digit. Raises UnreadableFigure."""
    if len(text) > limits.NUMBER_LENGTH:
        raise UnreadableFigure(f"{quoted(text)} is too long. Write at most {limits.NUMBER_LENGTH} digits.")
    # Most cells of a long table are plain digits, and need no pattern.
    if kind in _KINDS_OF_PLAIN_DIGITS and text.isascii() and text.isdigit():
        return Fraction(int(text)), _HALF
    match = _NUMBER.fullmatch(text) or _NUMBER.fullmatch(with_minus(text))
    if not match or not (match["whole"] or match["decimals"]):
        raise UnreadableFigure(f"{quoted(text)} is not a number{_hint(text, kind)}")
    value, rounding = _value_and_rounding(match, text)
    if _has_misplaced_sign(match, kind):
        raise UnreadableFigure(f"{quoted(text)} does not fit here. Write {HOW_TO_WRITE[kind]}.")
    _require_value_of_kind(value, text, kind)
    if kind in _SMALL_KINDS:
        rounding = min(rounding, _WIDEST_RATIO_ROUNDING)
    return value, rounding


def _read_flag(text: str) -> bool:
    if text.lower() not in FLAGS:
        raise UnreadableFigure(f"{quoted(text)} is not a yes or a no. Write true or false.")
    return FLAGS[text.lower()]


def _value_and_rounding(match: re.Match[str], text: str) -> tuple[Fraction, Fraction]:
    """Returns a number's exact value, and half a unit of its last digit."""
    sign, _, whole, decimals, exponent_text, percent = match.groups("")
    exponent = int(exponent_text or 0)
    if abs(exponent) > limits.EXPONENT:
        raise UnreadableFigure(f"{quoted(text)} is out of range. Keep the exponent within {limits.EXPONENT}.")
    digits = int(whole.replace(",", "") + decimals)
    if sign in ("-", "−"):
        digits = -digits
    places = len(decimals) - exponent
    if percent:
        places += PLACES_IN_A_PERCENT
    if places < 0:
        unit = 10**-places
        return Fraction(digits * unit), Fraction(unit, 2)
    units_in_one = 10**places
    return Fraction(digits, units_in_one), Fraction(1, 2 * units_in_one)


def _has_misplaced_sign(match: re.Match[str], kind: Kind) -> bool:
    """Tells whether a number has a percent sign, a dollar sign or a comma that its kind never has."""
    if match["percent"] and kind not in _KINDS_WITH_PERCENT_SIGN:
        return True
    if match["dollar"] and kind not in _KINDS_WITH_DOLLAR_SIGN:
        return True
    return kind in _SMALL_KINDS and "," in match["whole"]


def _require_value_of_kind(value: Fraction, text: str, kind: Kind) -> None:
    if kind in PERCENT_KINDS and "%" not in text and abs(value) >= _LIMITS_WITHOUT_PERCENT_SIGN[kind]:
        raise UnreadableFigure(
            f"{quoted(text)} would mean {float(value):,.0%}. For a percentage, add the sign: {text}%."
        )
    if kind == "count" and (value.denominator != 1 or _POINT_AS_THOUSANDS.fullmatch(text)):
        raise UnreadableFigure(f"{quoted(text)} is not a count. Write a whole number, such as 1250.")
    if kind == "year" and (value.denominator != 1 or value.numerator not in YEARS):
        raise UnreadableFigure(f"{quoted(text)} is not a year. Write four digits, such as 2025.")


def _hint(text: str, kind: Kind) -> str:
    """Returns the end of the sentence that says that `text` is not a number, and what to do."""
    if text.startswith("##"):
        return ". The column was too narrow when this was copied: widen it, and copy it again."
    if text.startswith("#"):
        return ", but a spreadsheet's error. Correct the formula behind it."
    if _has_letter_o_among_digits(text):
        return " (is the O a zero?)"
    if _COMMA_AS_DECIMAL_MARK.fullmatch(text):
        return ". Use a point for decimals, and commas only between thousands."
    return f". Write {HOW_TO_WRITE[kind]}."


def _has_letter_o_among_digits(text: str) -> bool:
    if not re.fullmatch(r"[\d,.$%Oo]+", text):
        return False
    return "o" in text.lower() and any(map(str.isdigit, text))
