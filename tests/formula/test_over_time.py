"""The functions of rows, on calendar years, part years and rows without a period."""

from datetime import date
from fractions import Fraction as F

import pytest

from compliance.formula.values import Need, Row, Unknown, are_calendar_years
from tests.formula.support import GAP, error_of, months, row_of, value_of

# Each row pays a different power of ten, so that a total shows which rows were taken. 2023 is missing.
YEARS = (row_of(2024, paid=100), row_of(2021, paid=1), row_of(2025, paid=1000), row_of(2022, paid=10))
WITH_A_HALF_YEAR = (row_of(2025, paid=120, heads=100), row_of(months((2026, 1), (2026, 6)), paid=90, heads=400))
UNDATED = (row_of(None, paid=5), row_of(None, paid=7))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("total(paid, rows)", 1111),
        ("latest(paid, rows)", 1000),
        ("total(paid, where(paid > 10, rows))", 1100),
        ("total(paid, where(false, rows))", 0),
        ("total(paid, latest_years(rows, 1))", 1000),
        ("total(paid, latest_years(rows, 3))", 1100),
        ("total(paid, latest_years(rows, 4))", 1110),
        ("total(paid, earliest_years(rows, 1))", 1),
        ("total(paid, earliest_years(rows, 3))", 11),
        ("total(paid, year_back(rows, 0))", 1000),
        ("total(paid, year_back(rows, 1))", 100),
        ("total(paid, year_back(rows, 2))", 0),
        ("first_year(rows)", 2021),
        ("last_year(rows)", 2025),
        ("years_spanned(rows)", 5),
        ("last_day(rows)", date(2025, 12, 31)),
        ("yearly_mean(paid, rows)", F(1111, 4)),
        ("total(gap, rows)", GAP),
        ("total(paid, gap)", GAP),
    ],
)
def test_each_window_takes_the_calendar_years_worked_out_by_hand(formula, value):
    assert value_of(formula, rows=YEARS) == value


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        # 210 in 18 months is 140 in 12.
        ("yearly_mean(paid, rows)", 140),
        # 100 for 12 months and 400 for 6.
        ("yearly_mean(heads, rows)", 200),
        ("total(paid, latest_years(rows, 1))", 90),
        ("last_day(rows)", date(2026, 6, 30)),
    ],
)
def test_a_half_year_counts_for_six_months(formula, value):
    assert value_of(formula, rows=WITH_A_HALF_YEAR) == value


def test_a_row_that_starts_a_month_before_the_window_is_left_out():
    rows = (row_of(months((2024, 12), (2025, 1)), paid=1), row_of(months((2025, 2), (2025, 12)), paid=10))
    assert value_of("total(paid, latest_years(rows, 1))", rows=rows) == 10


@pytest.mark.parametrize("formula", ["yearly_mean(paid, rows)", "latest(paid, rows)"])
def test_rows_without_a_period_count_as_one_year(formula):
    assert value_of(formula, rows=UNDATED) == 12


@pytest.mark.parametrize("function", ["first_year", "last_year", "last_day"])
def test_rows_without_a_period_have_no_dates(function):
    assert value_of(f"{function}(rows)", rows=UNDATED) == Unknown((Need("experience", "year"),))


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("last_year(where(false, rows))", "no row is selected"),
        ("yearly_mean(paid, where(false, rows))", "no row is selected"),
        ("latest_years(rows, 0)", "the number of years must be a whole number from 1 to 1000"),
        ("earliest_years(rows, 1.5)", "the number of years must be a whole number from 1 to 1000"),
        ("year_back(rows, -1)", "the number of years must be a whole number from 0 to 1000"),
    ],
)
def test_a_window_without_an_answer_says_why(formula, reason):
    assert str(error_of(formula, rows=YEARS)) == reason


def test_only_january_to_december_is_a_calendar_year():
    assert are_calendar_years(YEARS + UNDATED)
    assert not are_calendar_years(WITH_A_HALF_YEAR)


def test_a_row_is_named_by_its_number_or_its_period():
    rows = [Row("census", None, {}, 3), WITH_A_HALF_YEAR[1], UNDATED[0]]
    assert [(row.label, row.year) for row in rows] == [
        ("census row 3", None),
        ("state Jan-Jun 2026", 2026),
        ("state", None),
    ]
