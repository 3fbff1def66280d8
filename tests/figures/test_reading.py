"""The value and the rounding of each way to write a figure, and the whole message for each mistake."""

from datetime import date
from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.figures.reading import Figure, UnreadableFigure, as_name, read_figure, read_number, with_minus

CHOICES = ("Accident health", "accident_health", "joint_life")


@pytest.mark.parametrize(
    ("text", "kind", "value", "rounding"),
    [
        ("1250", "count", "1250", "0.5"),
        ("1,250", "count", "1250", "0.5"),
        ("1250.0", "count", "1250", "0.05"),
        ("2025", "year", "2025", "0.5"),
        ("$1,234.50", "money", "1234.5", "0.005"),
        ("1.234", "money", "1.234", "0.0005"),
        ("+7", "number", "7", "0.5"),
        ("−7.5", "number", "-7.5", "0.05"),
        ("(1,234)", "money", "-1234", "0.5"),
        ("$-12", "money", "-12", "0.5"),
        ("$ -12", "money", "-12", "0.5"),
        ("(2.5)%", "change", "-0.025", "0.0005"),
        ("12e1", "number", "120", "5"),
        ("1.5E3", "money", "1500", "50"),
        ("25e-3", "number", "0.025", "0.0005"),
        ("1e60", "number", "1e60", "5e59"),
        ("9" * 60, "number", "9" * 60, "0.5"),
        ("5%", "number", "0.05", "0.005"),
        ("$5", "number", "5", "0.5"),
        ("61.3%", "credibility", "0.613", "0.0005"),
        ("250%", "ratio", "2.5", "0.005"),
        ("1.99", "ratio", "1.99", "0.005"),
        ("-0.99", "change", "-0.99", "0.005"),
        ("1", "credibility", "1", "0.005"),
        ("3", "factor", "3", "0.005"),
        (".65", "ratio", "0.65", "0.005"),
        ("-2.5%", "change", "-0.025", "0.0005"),
        ("$0.5", "rate", "0.5", "0.005"),
    ],
)
def test_a_number_may_be_out_by_half_its_last_digit_and_a_ratio_by_half_a_point_at_most(text, kind, value, rounding):
    assert read_figure(f" {text} ", kind) == Figure(F(value), text, F(rounding))


def test_a_number_of_no_stated_kind_may_have_any_sign():
    assert read_number("$1,000") == (1000, F("0.5"))


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("Any words", "text", "Any words"),
        ("1/31/2027", "date", date(2027, 1, 31)),
        ("No", "flag", False),
        ("YES", "flag", True),
        ("accident_health", "choice", "accident_health"),
        ("Joint - Life", "choice", "joint_life"),
    ],
)
def test_what_is_no_number_is_exact(text, kind, value):
    assert read_figure(text, kind, CHOICES) == Figure(value, text, 0)


@pytest.mark.parametrize(
    ("text", "kind", "computed", "agrees"),
    [
        ("1,250", "money", F("1250.5"), True),
        ("1,250", "money", F("1249.5"), True),
        ("1,250", "money", F("1250.51"), False),
        ("1,250", "money", F("1249.49"), False),
        ("-5%", "change", F("0.05"), False),
        ("-5%", "change", F("-0.054"), True),
        ("0.68", "ratio", F("0.685"), True),
        ("0.68", "ratio", F("0.6851"), False),
        ("0.680", "ratio", F("0.6849"), False),
        ("1", "ratio", F("0.6"), False),
        ("0.7", "ratio", F("0.694"), False),
        ("0.5", "rate", F("0.534"), False),
        ("0", "money", None, False),
        ("yes", "flag", True, True),
        ("yes", "flag", False, False),
        ("joint life", "choice", "joint_life", True),
        ("joint life", "choice", "accident_health", False),
        ("1/31/2027", "date", date(2027, 1, 31), True),
        ("1/31/2027", "date", date(2027, 2, 1), False),
        ("seven", "text", F(7), False),
    ],
)
def test_a_figure_agrees_with_what_could_be_rounded_to_it(text, kind, computed, agrees):
    assert read_figure(text, kind, CHOICES).agrees_with(computed) is agrees


@pytest.mark.parametrize(
    ("text", "kind", "message"),
    [
        ("2", "ratio", "would mean 200%. For a percentage, add the sign: 2%."),
        ("-1", "change", "would mean -100%. For a percentage, add the sign: -1%."),
        ("5%", "money", "does not fit here. Write dollars."),
        ("$5", "count", "does not fit here. Write a whole number."),
        ("1,050", "factor", "does not fit here. Write a factor, such as 1.05."),
        ("12.5", "count", "is not a count. Write a whole number, such as 1250."),
        ("1.000", "count", "is not a count. Write a whole number, such as 1250."),
        ("25", "year", "is not a year. Write four digits, such as 2025."),
        ("nan", "number", "is not a number. Write a number."),
        ("inf", "number", "is not a number. Write a number."),
        ("1_000", "number", "is not a number. Write a number."),
        ("2026-02-30", "date", "is not a date. Write it as 2027-01-31, 1/31/2027 (month first) or January 31, 2027."),
        ("2025.5", "year", "is not a year. Write four digits, such as 2025."),
        ("1012.5", "year", "is not a year. Write four digits, such as 2025."),
        ("1e-61", "number", "is out of range. Keep the exponent within 60."),
        ("$", "money", "is not a number. Write dollars."),
        ("١٢", "money", "is not a number. Write dollars."),
        ("O", "money", "is not a number. Write dollars."),
        ("1.2.3", "money", "is not a number. Write dollars."),
        ("1 or 2", "money", "is not a number. Write dollars."),
        ("1O", "money", "is not a number (is the O a zero?)"),
        ("1o", "money", "is not a number (is the O a zero?)"),
        ("0,65", "ratio", "is not a number. Use a point for decimals, and commas only between thousands."),
        ("#REF!", "money", "is not a number, but a spreadsheet's error. Correct the formula behind it."),
        (
            "####",
            "money",
            "is not a number. The column was too narrow when this was copied: widen it, and copy it again.",
        ),
        ("maybe", "flag", "is not a yes or a no. Write true or false."),
        ("joint_lif", "choice", 'is not one of the choices. Did you mean "joint_life"?'),
        ("31/1/2027", "date", "is not a date. Write it as 2027-01-31, 1/31/2027 (month first) or January 31, 2027."),
    ],
)
def test_a_mistake_is_quoted_with_its_remedy(text, kind, message):
    with pytest.raises(UnreadableFigure) as raised:
        read_figure(text, kind, CHOICES)
    assert str(raised.value) == f'"{text}" {message}'


def test_a_number_has_at_most_sixty_characters():
    with pytest.raises(UnreadableFigure, match="is too long"):
        read_number("9" * 61)


def test_words_become_a_name():
    assert as_name(" Joint - Life ") == "joint_life"


@pytest.mark.parametrize(("text", "rewritten"), [("$(1,234)", "-$1,234"), ("1,234", "1,234"), ("(a)", "(a)")])
def test_only_a_number_in_brackets_gets_a_minus_sign(text, rewritten):
    assert with_minus(text) == rewritten


@pytest.mark.slow
@given(st.text(), st.sampled_from(["number", "ratio", "count", "date", "year", "flag", "money"]))
def test_any_text_is_read_or_refused(text, kind):
    try:
        assert read_figure(text, kind).text == text.strip()
    except UnreadableFigure as error:
        assert str(error)  # noqa: PT017
