"""Figures as the search for sums and ratios sees them. They explain a sheet, and never reach a result."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from compliance.figures.reading import UnreadableFigure, read_number
from compliance.sheets.numerals import Numerals

BINARY_NOISE = 1e-12
"""The share of a figure by which arithmetic in floats may be off."""


class Amount(NamedTuple):
    """A figure that was rounded to be printed."""

    value: float
    rounding: float
    """How far the true figure may lie from it."""

    def is_near(self, other: "Amount") -> bool:
        """Whether rounding alone could explain the difference between two amounts."""
        noise = BINARY_NOISE * max(abs(self.value), abs(other.value))
        return abs(self.value - other.value) <= self.rounding + other.rounding + noise


ZERO = Amount(0, 0)


def amount_of(value: Fraction, rounding: Fraction) -> Amount:
    """Returns an exact figure and its rounding as an amount."""
    return Amount(float(value), float(rounding))


def amount_in(cell: str, numerals: Numerals) -> Amount | None:
    """Returns the amount in a cell, or None if it is empty or holds no number."""
    try:
        figure = numerals.read(cell, read_number)
    except UnreadableFigure:
        return None
    if figure is None:
        return None
    return amount_of(*figure)


def added(amounts: Iterable[Amount]) -> Amount:
    """Returns the sum of some amounts, whose roundings add up too."""
    value = rounding = 0.0
    for amount in amounts:
        value += amount.value
        rounding += amount.rounding
    return Amount(value, rounding)
