"""Periods that look like numbers and are codes, such as 9912 for December 1999.

As numbers they would stand in the wrong order, or the wrong distance apart. Several readings of a code are often
possible, so they are refused and not guessed.
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import gcd

from compliance.errors import ComplianceError, quoted
from compliance.figures.periods import YEAR

_CENTURY = 100
_MOST_YEARS_ACROSS_CENTURY = 10
_FEWEST_YEARS_UNUSED = 20
_FIRST_SHORT_YEAR = 1950
_QUARTER = 3
_MOST_STEPS_A_PERIOD = 3
_TWO_DIGITS = re.compile(r"[0-9]{1,2}(?:\.0+)?")

_YY = r"(?P<year>\d\d)"
_YYYY = r"(?P<year>(?:19|20)\d\d)"
_MM = r"(?P<month>0[1-9]|1[0-2])"
_DD = r"(?:0[1-9]|[12]\d|3[01])"
_Q = r"(?P<quarter>[1-4])"
_LAYOUTS_BY_WIDTH = {
    3: (_YY + _Q, _Q + _YY),
    4: (_YY + _MM, _MM + _YY),
    5: (_Q + _YYYY,),
    6: (_MM + _YYYY, _YY + _MM + _DD, _MM + _DD + _YY),
    8: (_MM + _DD + _YYYY, _DD + _MM + _YYYY),
}
# A spreadsheet turns 2024.10 into 2024.1.
_DECIMAL_LAYOUTS = (rf"{_YYYY}\.{_Q}", rf"{_YYYY}\.(?P<month>0[1-9]|1[0-2]?)")


def refuse_period_codes(period_names: Sequence[str], source: str) -> None:
    """Refuses numbers that stand for dates, where reading them as numbers would misplace a period."""
    if len(period_names) < 2:
        return
    _refuse_years_across_a_century(period_names, source)
    _refuse_months_and_quarters(period_names, source)


def _refuse_years_across_a_century(period_names: Sequence[str], source: str) -> None:
    """Refuses 98, 99, 00, 01. They lie close together across 100, and leave one gap far wider than any other."""
    if not all(_TWO_DIGITS.fullmatch(name) for name in period_names):
        return
    numbers = sorted(int(float(name)) for name in period_names)
    gap_across = numbers[0] + _CENTURY - numbers[-1]
    *other_gaps, widest_gap = sorted(later - earlier for earlier, later in pairwise(numbers))
    stands_out = widest_gap > max(_FEWEST_YEARS_UNUSED, 2 * max(other_gaps, default=0))
    if stands_out and gap_across <= _MOST_YEARS_ACROSS_CENTURY:
        raise ComplianceError.at(
            source,
            f"the periods look like two-digit years that cross a century, so {numbers[0]:02} would come before "
            f"{numbers[-1]}. Write the years with four digits, such as {1900 + numbers[-1]} and {2000 + numbers[0]}.",
        )


def _refuse_months_and_quarters(period_names: Sequence[str], source: str) -> None:
    """Refuses codes that make a regular series as dates, and another series as numbers."""
    for layout, codes in _possible_layouts(period_names):
        matches = [match for match in map(re.compile(layout).fullmatch, codes) if match]
        if len(matches) < len(codes):
            continue
        in_order = sorted(zip(map(_month_of, matches), period_names, strict=True))
        months = [month for month, _ in in_order]
        names = [name for _, name in in_order]
        if _is_regular(months) and not _are_in_proportion(months, [float(name) for name in names]):
            raise ComplianceError.at(
                source,
                f"the periods from {quoted(names[0])} to {quoted(names[-1])} look like codes for months or quarters, "
                "which as numbers stand in the wrong order or the wrong distance apart. Write them as in 2025-03 or "
                "2025 Q1, or number them 1, 2, 3.",
            )


def _possible_layouts(names: Sequence[str]) -> list[tuple[str, Sequence[str]]]:
    """Returns each pattern that the names could have, with the names as it would see them."""
    if not all(name.isdecimal() for name in names):
        return [(layout, names) for layout in _DECIMAL_LAYOUTS]
    # A code that was kept as a number has lost its leading zeros.
    longest = max(map(len, names))
    layouts: list[tuple[str, Sequence[str]]] = []
    for width, patterns in _LAYOUTS_BY_WIDTH.items():
        if longest == width or 3 <= longest == width - 1:
            padded = [name.zfill(width) for name in names]
            layouts += [(pattern, padded) for pattern in patterns]
    return layouts


def _month_of(code: re.Match[str]) -> int:
    """Returns the number of a code's month, counted from the year 0."""
    year = int(code["year"])
    if year < _CENTURY:
        year = _FIRST_SHORT_YEAR + (year - _FIRST_SHORT_YEAR) % _CENTURY
    if "quarter" in code.groupdict():
        return YEAR * year + _QUARTER * int(code["quarter"])
    month = code["month"]
    if month == "1":
        month = "10"
    return YEAR * year + int(month)


def _is_regular(months: Sequence[int]) -> bool:
    """Tells whether rising months follow one another in steps of at most a year, with few left out."""
    gaps = [later - earlier for earlier, later in pairwise(months)]
    step = gcd(*gaps)
    return min(gaps) > 0 and step <= YEAR and sum(gaps) <= _MOST_STEPS_A_PERIOD * step * len(gaps)


def _are_in_proportion(months: Sequence[int], numbers: Sequence[float]) -> bool:
    """Tells whether the numbers rise evenly with the months, so that either reading gives the same fit."""
    rate = (numbers[-1] - numbers[0]) / (months[-1] - months[0])
    misses = [numbers[0] + rate * (month - months[0]) - number for month, number in zip(months, numbers, strict=True)]
    return rate > 0 and max(map(abs, misses)) < rate / 2
