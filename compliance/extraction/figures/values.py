"""Turns a number as the filer printed it into an entry of the wanted kind, with the same digits."""

import string
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from compliance.extraction.figures.wanted import Wanted
from compliance.extraction.phrases import word_list
from compliance.extraction.sightings import TOO_ROUND
from compliance.extraction.tokens import Token
from compliance.figures.dates import parse_date
from compliance.figures.kinds import PERCENT_KINDS, Kind
from compliance.figures.reading import UnreadableFigure, read_figure, read_number

_FACTORS_FOR_A_CHANGE = (Decimal("0.7"), Decimal("1.6"))
_USUAL_RANGE_OF_A_LOSS_RATIO = ("10%", "300%")
_USUAL_RANGE_OF_KIND = {"credibility": ("0%", "100%"), "factor": ("0", "10"), "rate": ("0", "100")}
_LENGTH_OF_A_SHORT_YEAR = 2
_DIGITS_OF_A_FLOAT = 12
_DIGITS_KEPT = 6
_DAYS_IN_A_MONTH = Fraction(1461, 48)
_SCALE_BY_INITIAL = {"k": 10**3, "t": 10**3, "m": 10**6, "b": 10**9}
_WORDS_OF_SIZE = frozenset({"claims", "years", "months", "force", "size"})


class Value(NamedTuple):
    """The text of an entry."""

    text: str
    doubts: tuple[str, ...] = ()


def value_for(wanted: Wanted, token: Token, printed_words: Collection[str]) -> Value | None:
    """Returns a token as a value of the wanted figure, or None if it cannot be one.

    `printed_words` are those from its label to just after it, in lower case. They may give its sign or its unit.
    """
    if wanted.quantity.type == "date":
        return date_of(token)
    if token.kind != "number":
        return None
    text = token.word.lower().replace(" ", "").replace("–", "-").replace("−", "-")
    if text.count("-") > 1:
        return None
    value = _number_of(wanted, text, printed_words)
    if value is None or not _is_plausible(wanted, value.text):
        return None
    return value


def months_between(first: Token, last: Token, wanted: Wanted) -> Value | None:
    """Returns the whole months from one date to another, if the wanted figure could be so many."""
    start, end = date_of(first), date_of(last)
    if start is None or end is None:
        return None
    days = (date.fromisoformat(end.text) - date.fromisoformat(start.text)).days
    months = str(round(days / _DAYS_IN_A_MONTH))
    if not _is_plausible(wanted, months):
        return None
    return Value(months)


def date_of(token: Token) -> Value | None:
    """Returns the day that a token names, if it names one."""
    if token.kind != "date":
        return None
    text = token.word
    start, slash, year = text.rpartition("/")
    if slash and len(year) == _LENGTH_OF_A_SHORT_YEAR and len(text) <= len("12/31/27"):
        text = f"{start}/20{year}"
    day: date | None = parse_date(text)
    if day is None:
        return None
    return Value(day.isoformat())


def _number_of(wanted: Wanted, text: str, printed_words: Collection[str]) -> Value | None:
    kind = wanted.quantity.type
    has_dollar_sign = "$" in text
    is_signed = text.startswith("+")
    text = text.replace("$", "").removeprefix("+")
    if has_dollar_sign and (kind not in ("money", "rate", "number") or _is_a_size(wanted)):
        return None
    if text[-1].isalpha():
        return _with_a_scale(text, kind)
    text = _without_float_digits(text)
    if kind not in PERCENT_KINDS:
        if text.endswith("%") and kind != "factor":
            return None
        return Value(text)
    if not text.endswith("%") and "%" in printed_words:
        text += "%"
    if not text.endswith("%") and ("." not in text or "," in text):
        return None
    if kind != "change":
        return Value(text)
    return _change_of(text, printed_words, is_signed=is_signed)


def written_out(digits: str, scale: int) -> str:
    """Returns a number times its scale, as 12,300,000 is of 12.3 and a million."""
    return f"{(Decimal(digits.replace(',', '')) * scale).normalize():,f}"


def _with_a_scale(text: str, kind: Kind) -> Value | None:
    """Writes out "12.3million", so that it is listed as seen."""
    if kind not in ("money", "count", "number"):
        return None
    digits = text.rstrip(string.ascii_lowercase)
    scale = _SCALE_BY_INITIAL[text[len(digits)]]
    return Value(written_out(digits, scale), ("Its last digits are not printed.", TOO_ROUND))


def _without_float_digits(text: str) -> str:
    """Shortens what a spreadsheet computed. Nobody printed its last digits, and no exact calculation matches them."""
    number = text.removesuffix("%")
    whole, _, decimals = number.partition(".")
    if len(decimals.lstrip("0")) + len(whole.lstrip("-0")) < _DIGITS_OF_A_FLOAT or "," in number or not decimals:
        return text
    places = max(2, _DIGITS_KEPT - len(whole.lstrip("-0")))
    return f"{Decimal(number):.{places}f}{text[len(number) :]}"


def _is_a_size(wanted: Wanted) -> bool:
    """Tells whether it counts claims, lives or months, though its type allows a fraction."""
    return wanted.quantity.type == "number" and not _WORDS_OF_SIZE.isdisjoint(wanted.name.split("_"))


def _change_of(text: str, printed_words: Collection[str], *, is_signed: bool) -> Value:
    least_factor, most_factor = _FACTORS_FOR_A_CHANGE
    if not text.endswith("%") and least_factor <= Decimal(text) <= most_factor:
        percent = f"{(Decimal(text) - 1).scaleb(2):f}%"
        if "trend" in printed_words and not {"annual", "annualized", "yearly"} & set(printed_words):
            return Value(percent, (f"The factor {text} may be for more than one year.",))
        return Value(percent)
    says_decrease = not word_list("decreases").isdisjoint(printed_words)
    if not says_decrease or text.startswith("-") or is_signed or "increase" in printed_words:
        return Value(text)
    return Value(f"-{text}")


def _is_plausible(wanted: Wanted, text: str) -> bool:
    quantity = wanted.quantity
    try:
        if wanted.section == "submitted":
            number = read_figure(text, quantity.type).value
        else:
            number = quantity.read(text).value
    except UnreadableFigure:
        return False
    usual_range = wanted.phrases.within or _USUAL_RANGE_OF_KIND.get(quantity.type)
    if usual_range is None and wanted.name.endswith("loss_ratio"):
        usual_range = _USUAL_RANGE_OF_A_LOSS_RATIO
    if usual_range is None or not isinstance(number, Fraction):
        return True
    least, most = (read_number(limit)[0] for limit in usual_range)
    return least <= number <= most
