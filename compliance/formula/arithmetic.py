"""Roots, powers and rounding on fractions: exact where an exact answer exists."""

from decimal import Context, Decimal
from fractions import Fraction
from math import isqrt

from compliance.figures.showing import scaled_half_up
from compliance.formula.values import Undefined

_DIGITS = 50
"""How many digits a root or a power carries where it is no fraction."""
LARGEST_EXPONENT = 1000

_CONTEXT = Context(prec=_DIGITS)
_LARGEST_MAGNITUDE_BITS = 1000  # within the range of JSON readers
# The size of a power is only estimated before it is computed, so this limit is generous. `bounded` has the last word.
_LARGEST_ESTIMATED_BITS = 4 * _LARGEST_MAGNITUDE_BITS
_LONGEST_EXACT_BITS = 8000
_MOST_ROUNDING_PLACES = 20
_OUT_OF_RANGE = "its result is too large or too small to carry"


def square_root(value: Fraction) -> Fraction:
    """Returns the square root: exact for the square of a fraction, and otherwise cut off after 50 or more places."""
    if value < 0:
        raise Undefined("it takes the square root of a negative number")
    # The root of n/d is the root of n*d, over d. The integer root is exact for a perfect square.
    scale = 10**_DIGITS
    return Fraction(isqrt(value.numerator * value.denominator * scale * scale), value.denominator * scale)


def power(base: Fraction, exponent: Fraction) -> Fraction:
    """Returns `base` to the power `exponent`: exact where that is a fraction of fair length, and else to 50 digits."""
    if abs(exponent) > LARGEST_EXPONENT:
        raise Undefined(f"it has an exponent beyond {LARGEST_EXPONENT:,}")
    if base == 0:
        return _power_of_zero(exponent)
    if base < 0 and exponent.denominator != 1:
        raise Undefined("it takes a root of a negative number")
    if abs(_magnitude_bits(base) * exponent) > _LARGEST_ESTIMATED_BITS:
        raise Undefined(_OUT_OF_RANGE)
    root = _exact_root(base, exponent.denominator)
    if root is not None and _length_bits(root) * abs(exponent.numerator) <= _LONGEST_EXACT_BITS:
        return bounded(root**exponent.numerator)
    return bounded(Fraction(_CONTEXT.power(_as_decimal(base), _as_decimal(exponent))))


def round_half_up(value: Fraction, places: Fraction) -> Fraction:
    """Rounds to a number of decimal places. Halves go away from zero."""
    whole_places = whole_number(places, "the places to round to", 0, _MOST_ROUNDING_PLACES)
    return Fraction(scaled_half_up(value, whole_places), 10**whole_places)


def whole_number(value: Fraction, what: str, least: int, most: int) -> int:
    """Returns `value` as an integer from `least` to `most`, or raises Undefined with a message about `what`."""
    numerator, denominator = value.as_integer_ratio()
    if denominator != 1 or not least <= numerator <= most:
        raise Undefined(f"{what} must be a whole number from {least} to {most}")
    return numerator


def bounded(value: Fraction) -> Fraction:
    """Returns `value`, cut to 50 digits if it is very long, so that a chain of steps cannot grow it without end.

    Raises Undefined if it is too large or too close to zero to be written to JSON.
    """
    length = _length_bits(value)
    if length <= _LARGEST_MAGNITUDE_BITS:
        return value
    if abs(_magnitude_bits(value)) > _LARGEST_MAGNITUDE_BITS:
        raise Undefined(_OUT_OF_RANGE)
    if length <= _LONGEST_EXACT_BITS:
        return value
    return Fraction(_as_decimal(value))


def _power_of_zero(exponent: Fraction) -> Fraction:
    if exponent < 0:
        raise Undefined("it raises zero to a negative power")
    if exponent == 0:
        return Fraction(1)
    return Fraction(0)


def _exact_root(value: Fraction, degree: int) -> Fraction | None:
    """Returns the root of that degree if it is a fraction."""
    if degree == 1 or value == 1:
        return value
    # The smallest power of this degree, other than 1, is 2 ** degree.
    if degree > _length_bits(value):
        return None
    root = Fraction(_integer_root(value.numerator, degree), _integer_root(value.denominator, degree))
    if root**degree != value:
        return None
    return root


def _integer_root(number: int, degree: int) -> int:
    """Returns the floor of a root, by Newton's method from above."""
    bits_of_root = (number.bit_length() + degree - 1) // degree
    root: int = 1 << bits_of_root
    while True:
        closer = ((degree - 1) * root + number // root ** (degree - 1)) // degree
        if closer >= root:
            return root
        root = closer


def _as_decimal(value: Fraction) -> Decimal:
    return _CONTEXT.divide(Decimal(value.numerator), Decimal(value.denominator))


def _length_bits(value: Fraction) -> int:
    """Returns the length of the longer of the numerator and the denominator."""
    numerator, denominator = value.as_integer_ratio()
    return (abs(numerator) | denominator).bit_length()


def _magnitude_bits(value: Fraction) -> int:
    """Returns the logarithm of the size to base 2, to within 1."""
    return value.numerator.bit_length() - value.denominator.bit_length()
