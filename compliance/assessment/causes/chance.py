"""Estimates how often a figure that is wrong for some unknown reason would match a suspected mistake all the same."""

import math
from fractions import Fraction

from compliance.figures.kinds import Kind
from compliance.figures.reading import Figure

MOST_CHANCE = Fraction(1, 40)
"""The chances of all the suspects that may be named for one figure add up to less than this."""

_HALF = Fraction(1, 2)
_LEAST_RANGES: dict[Kind, Fraction] = {"credibility": Fraction(1), "change": Fraction(3, 10)}
"""A wrong Z may be anything from 0 to 1, and a wrong change may be many points off, however small the right one is."""
_RANGE_PER_GAP = 8
"""Wrong figures crowd around the right one. If an error is as likely to be of one order of size as of another, over a
factor of 50, those near a gap of 1 lie as densely as if all were spread over a range of 2 ln 50, or about 8."""


def chance_of_match(suspected: Fraction, right: Fraction, figure: Figure, kind: Kind) -> Fraction:
    """Returns the share of wrong figures, written to the digits of `figure`, that would be written as `suspected`."""
    gap = abs(suspected - right)
    if gap <= figure.rounding:
        return Fraction(1)
    widest_range = max(abs(right), gap, _LEAST_RANGES.get(kind, 0))
    return 2 * figure.rounding / min(widest_range, _RANGE_PER_GAP * gap)


class ChanceBudget:
    """Decides which suspects may be named for one figure, so that a match by chance stays rare.

    Suspects are offered nearest first. What is admitted depends on the figure's digits and never on its value, so the
    chance that a wrong figure hits any admitted suspect is at most the sum of their chances.
    """

    def __init__(self, right: Fraction, figure: Figure, kind: Kind) -> None:
        self._right = right
        self._figure = figure
        self._kind = kind
        self._left = MOST_CHANCE
        self._admitted: set[Fraction] = set()

    def admits(self, suspected: Fraction) -> bool:
        """Tells whether a suspect's value may be named, and spends its chance if so. Like figures pay once."""
        new_figures = self._wrong_figures_for(suspected) - self._admitted
        chance = sum(chance_of_match(written, self._right, self._figure, self._kind) for written in new_figures)
        if chance >= self._left:
            return False
        self._left -= chance
        self._admitted |= new_figures
        return True

    def could_admit(self, written: Fraction) -> bool:
        """Tells whether any further suspect could be named for a figure that was written as this value."""
        if written in self._admitted:
            return True
        return chance_of_match(written, self._right, self._figure, self._kind) < self._left

    def _wrong_figures_for(self, value: Fraction) -> set[Fraction]:
        """Returns how a value may be written, other than as the right one is. One just halfway has two ways."""
        unit = 2 * self._figure.rounding
        if not unit:
            return set()
        ways = {math.floor(value / unit + _HALF) * unit, math.ceil(value / unit - _HALF) * unit}
        return {written for written in ways if abs(written - self._right) > self._figure.rounding}
