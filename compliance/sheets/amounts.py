"""Figures as the search for sums and ratios sees them. They explain a sheet, and never reach a result."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from compliance.figures.reading import UnreadableFigure, read_number
from compliance.sheets.numerals import Numerals

BINARY_NOISE = 1e-12


class Amount(NamedTuple):
    value: float
    rounding: float
    """How far the true figure may lie from it."""

    def is_near(self, other: "Amount") -> bool:
        noise = BINARY_NOISE * max(abs(self.value), abs(other.value))
        return abs(self.value - other.value) <= self.rounding + other.rounding + noise


def amount_of(value: Fraction, rounding: Fraction) -> Amount:
    return Amount(float(value), float(rounding))


def amount_in(cell: str, numerals: Numerals) -> Amount | None:
    """None for a cell that is empty, or that holds no number."""
    try:
        figure = numerals.read(cell, read_number)
    except UnreadableFigure:
        return None
    return amount_of(*figure) if figure else None


def added(amounts: Iterable[Amount]) -> Amount:
    value = rounding = 0.0
    for amount in amounts:
        value += amount.value
        rounding += amount.rounding
    return Amount(value, rounding)
