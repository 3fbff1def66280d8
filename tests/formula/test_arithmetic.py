"""Roots, powers and rounding, at the edges of what is exact and of what is allowed."""

from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.formula.arithmetic import bounded, power, square_root
from compliance.formula.values import Undefined
from tests.formula.support import error_of, value_of

OUT_OF_RANGE = "its result is too large or too small to carry"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("sqrt(0)", 0),
        ("0 ** 0", 1),
        ("0 ** 1", 0),
        ("0 ** 0.5", 0),
        ("1.065 ** 0", 1),
        ("1 ** 1000", 1),
        ("(255 / 254) ** 1000", F(255**1000, 254**1000)),
        ("1 ** 0.123", 1),
        ("(-1 / 3) ** 3", F(-1, 27)),
        ("(-3) ** -2", F(1, 9)),
        ("(1 / 9) ** 0.5", F(1, 3)),
        ("(8 / 27) ** (2 / 3)", F(4, 9)),
        ("(1 / 3) ** 600", F(1, 3**600)),
        ("(3 / 2) ** 1000", F(3**1000, 2**1000)),
        ("2 ** 1000", 2**1000),
        ("1.21 ** 2.5", F("1.61051")),
        ("-2 ** 2", -4),
        ("round(2.5, 0)", 3),
        ("round(0.125, 2)", F("0.13")),
        ("round(-0.125, 2)", F("-0.13")),
        ("round(1 / 3, 20)", F("0.33333333333333333333")),
    ],
)
def test_an_exact_answer_is_exact(formula, value):
    assert value_of(formula) == value


@given(st.fractions(F(1, 1000), 1000, max_denominator=1000), st.integers(2, 12))
def test_the_root_of_a_power_is_exact(base, degree):
    assert power(base**degree, F(1, degree)) == base


@pytest.mark.parametrize(("base", "degree"), [(F(10), 2), (F(9, 2), 2), (F(30), 3), (F("1.065"), 12)])
def test_any_other_root_is_good_to_48_digits(base, degree):
    assert abs(power(base, F(1, degree)) ** degree / base - 1) < F(1, 10**47)


def test_a_square_root_is_cut_off_after_fifty_places():
    assert square_root(F(2)) == F("1.41421356237309504880168872420969807856967187537694")


def test_a_power_too_long_to_keep_is_good_to_45_digits():
    base = F("1.000001")
    result = power(base, F(1000))
    assert 0 < abs(result / base**1000 - 1) < F(1, 10**45)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("sqrt(-0.001)", "it takes the square root of a negative number"),
        ("(-0.25) ** 0.5", "it takes a root of a negative number"),
        ("0 ** -0.5", "it raises zero to a negative power"),
        ("1 ** -1001", "it has an exponent beyond 1,000"),
        ("9 ** 9 ** 9", "it has an exponent beyond 1,000"),
        ("date(2026, 2, 30)", "there is no such date"),
        ("4 ** 501", OUT_OF_RANGE),
        ("0.25 ** 501", OUT_OF_RANGE),
        ("(10 ** 300) ** 999.5", OUT_OF_RANGE),
        ("round(1, 0.5)", "the places to round to must be a whole number from 0 to 20"),
        ("round(1, -1)", "the places to round to must be a whole number from 0 to 20"),
        ("round(1, 21)", "the places to round to must be a whole number from 0 to 20"),
    ],
)
def test_arithmetic_without_an_answer_says_why(formula, reason):
    assert str(error_of(formula)) == reason


@pytest.mark.parametrize("value", [F(2**1001), F(-(2**1001)), F(1, 2**1001)], ids=["large", "negative", "small"])
def test_a_step_beyond_two_to_the_thousand_has_no_answer(value):
    with pytest.raises(Undefined, match=OUT_OF_RANGE):
        bounded(value)


def test_a_fraction_stays_exact_up_to_8000_bits_and_then_keeps_fifty_digits():
    assert bounded(1 + F(1, 2**7999)) == 1 + F(1, 2**7999)
    assert bounded(1 + F(1, 2**8000)) == 1
    assert bounded(F(1, 3) + F(1, 2**8000)) == F("0." + "3" * 50)


@given(st.fractions(min_value=0))
def test_the_root_of_a_square_is_exact(value):
    assert square_root(value * value) == value
