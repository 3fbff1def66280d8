"""Text to a formula, and back again."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.formula.parser import parse
from compliance.formula.printer import print_formula
from compliance.formula.tree import FormulaError
from tests.formula.support import value_of


@pytest.mark.parametrize(
    ("formula", "hint"),
    [
        ("x ^ 2", r"\*\*"),
        ("x / 1,500", "without commas"),
        ("65%", "as a decimal"),
        ("x.real", "not allowed"),
        ("x[0]", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("1 +", "not a formula"),
        ("1+" * 600 + "1", "characters long"),
        ("-" * 50 + "1", "nested"),
    ],
)
def test_what_is_no_formula_gets_a_hint(formula, hint):
    with pytest.raises(FormulaError, match=hint):
        parse(formula)


sums = st.recursive(
    st.integers(1, 99).map(str),
    lambda inner: st.builds("({} {} {})".format, inner, st.sampled_from("+-*"), inner) | inner.map("(-{})".format),
    max_leaves=8,
)


@given(sums)
def test_printing_drops_only_needless_brackets(text):
    assert value_of(print_formula(parse(text).root)) == eval(text)


@given(st.text() | st.text("x1.,()+-*/<>= \"'\\ifelsnotad"))
def test_any_text_is_parsed_or_refused(text):
    try:
        assert parse(text).source == " ".join(text.split())
    except FormulaError as error:
        assert str(error)  # noqa: PT017


@settings(max_examples=300)
@given(st.text() | st.text("ab1.+-*/()<>= ,'\"_ifels"))
def test_any_formula_is_parsed_or_refused(text):
    with suppress(FormulaError):
        assert parse(text).source == " ".join(text.split())
