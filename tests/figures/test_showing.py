"""A value is shown with the digits that its verdict needs."""

from fractions import Fraction as F

from hypothesis import given
from hypothesis import strategies as st

from compliance.figures.reading import read_figure
from compliance.figures.showing import show, show_column


def test_nearly_all_is_not_shown_as_all():
    assert show(F(99_999, 100_000) + F(1, 10**9), "credibility") == "99.999%"


def test_halves_round_up():
    assert show(F("2.345"), "money", places=2) == "2.35"


def test_a_column_shares_its_places():
    assert show_column([F(1), F("1.018")], "factor") == ["1.000", "1.018"]


@given(st.fractions(0, 1, max_denominator=10**9), st.integers(0, 100))
def test_a_shown_figure_stays_on_its_side_of_a_limit(value, percent):
    limit = F(percent, 100)
    shown = read_figure(show(value, "ratio", [limit]), "ratio").value
    assert (shown < limit, shown > limit) == (value < limit, value > limit)
