"""A relation explains a column only if it fails without that column."""

from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.sheets.sums.amounts import Amount
from compliance.sheets.sums.column_arithmetic import is_product, parts_of, relation_of, signed_parts_of

DOLLARS = st.lists(st.integers(1000, 900_000), min_size=3, max_size=3)
HUNDREDTHS = st.lists(st.integers(-20, 140), min_size=3, max_size=3).filter(any)


def whole(values):
    return [Amount(value, 0.5) for value in values]


def hundredths(values):
    return [Amount(value / 100, 0.005) for value in values]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(DOLLARS, min_size=2, max_size=4), HUNDREDTHS)
def test_a_column_of_factors_or_percentages_is_never_a_part_of_a_sum_that_holds_without_it(parts, small):
    total = whole(map(sum, zip(*parts, strict=True)))
    columns = dict(enumerate(map(whole, parts)))
    with_small = {-1: hundredths(small), **columns}
    assert parts_of(total, with_small) == tuple(columns)
    assert -1 not in signed_parts_of(total, with_small, ())


def test_a_factor_is_dropped_from_a_sum_of_too_many_parts_to_search():
    columns = {part: whole([100 * part, 200 * part, 300 * part]) for part in range(1, 12)}
    assert parts_of(whole([6600, 13200, 19800]), {**columns, 12: hundredths([104, 105, 105])}) == tuple(columns)


def test_a_column_of_zeros_is_still_a_part():
    assert parts_of(whole([30, 70]), {0: whole([10, 30]), 1: whole([20, 40]), 2: whole([0, 0])}) == (0, 1, 2)


def test_a_percentage_is_not_the_difference_of_two_equal_columns():
    claims = whole([801200, 905600, 951900])
    assert relation_of(hundredths([0, 8, 7]), {0: claims, 1: claims}) is None


def test_a_factor_is_not_the_same_as_a_column_of_ones_nor_a_percentage_as_one_of_zeros():
    assert relation_of(hundredths([104, 105, 105]), {0: whole([1, 1, 1])}) is None
    assert relation_of(hundredths([3, 8, 7]), {0: whole([0, 0, 0])}) is None


def test_a_factor_is_not_within_a_product_that_holds_without_it():
    millions = whole([8, 9, 10])
    assert not is_product(millions, millions, hundredths([104, 105, 105]))
    assert is_product(whole([832, 945]), whole([800, 900]), hundredths([104, 105]))
