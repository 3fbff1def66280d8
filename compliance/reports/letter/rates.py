"""A premium rate as a letter shows it: in dollars, with few places, and never above its value."""

import math
from collections.abc import Sequence
from fractions import Fraction

from compliance.figures.showing import number_shown, show
from compliance.reports.voice import with_unit

_PLACES_OF_CENTS = 2
_USUAL_PLACES = 3


def in_dollars(text: str) -> str:
    """Returns the digits of a rate with their sign."""
    return with_unit(text, "money")


def show_rate(rate: Fraction, rivals: Sequence[Fraction]) -> str:
    """Returns a rate apart from its rivals. It may be a maximum, so it gains a place where it would be rounded up."""
    if (rate * 10**_PLACES_OF_CENTS).denominator == 1:
        return in_dollars(show(rate, "rate"))
    text = show(rate, "rate", rivals, _USUAL_PLACES)
    if number_shown(text) <= rate:
        return in_dollars(text)
    places = len(text.partition(".")[2]) + 1
    while _rounded_down(rate, places) != rate and _rounded_down(rate, places) in rivals:
        places += 1
    return in_dollars(show(_rounded_down(rate, places), "rate", places=places))


def _rounded_down(rate: Fraction, places: int) -> Fraction:
    return Fraction(math.floor(rate * 10**places), 10**places)


def show_gap(gap: Fraction) -> str:
    """Returns the size of a difference between two rates."""
    size = abs(gap)
    if (size * 10**_PLACES_OF_CENTS).denominator == 1:
        return in_dollars(show(size, "rate"))
    return in_dollars(show(size, "rate", [Fraction(0)], _USUAL_PLACES))
