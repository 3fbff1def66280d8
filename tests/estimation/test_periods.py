"""Periods lie where their months do, and a code that a number would misplace is refused."""

import numpy as np
import pytest

import compliance
from compliance import ComplianceError
from compliance.estimation.times import parse_period
from compliance.figures.period_labels import parse_label
from tests.estimation.support import book, portfolio


@pytest.mark.parametrize(
    "periods",
    [
        [202411, 202412, 202501, 202502, 202503],
        [20243, 20244, 20251, 20252, 20253],
        ["2024 Q3", "2024 Q4", "2025 Q1", "2025 Q2", "2025 Q3"],
        [f"7/{year}-6/{year + 1}" for year in range(2020, 2025)],
        [f"6/30/{year}" for year in range(2020, 2025)],
    ],
)
def test_periods_in_a_row_are_one_apart(periods):
    fit = compliance.fit("regression", portfolio(periods), intercept="barycenter")
    # The least-squares slopes are 2.3, 2.4 and 2.3.
    assert ([risk.own_slope for risk in fit.risks], fit.next_period) == (pytest.approx([2.3, 2.4, 2.3]), 6)


def test_half_a_year_lies_at_its_own_midpoint():
    fit = compliance.fit("regression", portfolio([2022, 2023, 2024, 2025, "Jan-Jun 2026"]), intercept="barycenter")
    assert (fit.barycenter, fit.next_period) == (pytest.approx((1 + 2 + 3 + 4 + 4.75) / 5), 5.5)


def with_periods(names):
    data = book(np.random.default_rng(1).normal(np.arange(10, 22)[:, None], 1, (12, len(names))))
    return {**data, "period": np.array(names)[data["period"] - 2021]}


@pytest.mark.parametrize("names", [["98", "99", "00", "01"], [98, 99, 0, 1], [90, 95, 0, 5]])
def test_two_digit_years_across_a_century_are_refused_only_where_order_matters(names):
    data = with_periods(names)
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.fit("buhlmann", data, detrend=True)
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.fit("regression", data)
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.backtest(data)
    assert compliance.fit("buhlmann", data).k == pytest.approx(compliance.fit("buhlmann", with_periods(range(4))).k)


@pytest.mark.parametrize("names", [range(1, 101), range(100), range(96, 100), range(0, 100, 30), [1, 2, 3, 60]])
def test_periods_that_only_count_keep_their_order(names):
    assert compliance.fit("buhlmann", with_periods(names), detrend=True).detrended_to == str(names[-1])


def test_fuhrer_does_not_take_the_year_00_as_the_first():
    data = {"group": [1, 1, 2, 2], "member": [1, 1, 2, 2], "year": ["99", "00"] * 2, "claims": [1, 2, 3, 5]}
    with pytest.raises(ComplianceError, match="four digits"):
        compliance.fit("fuhrer", data)


def test_the_short_cut_for_numbered_periods_skips_no_label():
    names = [str(number).zfill(digits) for digits in (1, 2, 3) for number in range(10**digits)] + ["2024"]
    assert [parse_period(name) for name in names] == [parse_label(name) for name in names]


@pytest.mark.parametrize(
    "codes",
    [
        "9911 9912 0001 0002",
        "9911 9912 1 2",
        "9812 9912 0012 0112",
        "2411 2412 2501 2502",
        "2011 2012 2101 2102",
        "1124 1224 0125 0225",
        "112024 122024 12025 22025",
        "243 244 251 252",
        "32024 42024 12025 22025",
        "2024.3 2024.4 2025.1 2025.2",
        "2024.1 2024.11 2024.12 2025.01",
        "241130 241231 250131 250228",
        "11302024 12312024 1312025 2282025",
    ],
)
def test_codes_for_months_and_quarters_are_refused_only_where_order_matters(codes):
    data = with_periods(codes.split())
    with pytest.raises(ComplianceError, match="look like codes for months or quarters"):
        compliance.fit("regression", data)
    assert compliance.fit("buhlmann", data).k == pytest.approx(compliance.fit("buhlmann", with_periods(range(4))).k)


@pytest.mark.parametrize(
    "names", ["2001 2002 2004 2012", "2401 2402 2403", "2212 2312 2412", "101 102 103", "2023.5 2024.5 2025.5"]
)
def test_numbers_that_mean_the_same_as_codes_keep_their_order(names):
    names = names.split()
    assert compliance.fit("buhlmann", with_periods(names[::-1]), detrend=True).detrended_to == names[-1]
