"""Periods lie where their months do, and a total is no risk."""

import pandas as pd
import pytest

import compliance

RATIOS = {"A": [10, 13, 14, 18, 19], "B": [20, 21, 25, 25, 30], "C": [5, 9, 9, 14, 14]}


def portfolio(periods):
    rows = [
        (risk, period, ratio, 1) for risk, own in RATIOS.items() for period, ratio in zip(periods, own, strict=True)
    ]
    return pd.DataFrame(rows, columns=["risk", "period", "ratio", "weight"])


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


def with_total(name):
    frame = portfolio([1, 2, 3, 4, 5])
    total = frame.groupby("period", as_index=False).agg({"ratio": "mean", "weight": "sum"}).assign(risk=name)
    return pd.concat([frame, total])


def test_a_data_frames_totals_are_left_out_as_a_files_are():
    assert [risk.risk for risk in compliance.fit("buhlmann", with_total("Total All Classes")).risks] == list(RATIOS)


def test_a_total_by_another_name_is_refused_with_a_remedy_that_works():
    with pytest.raises(compliance.ComplianceError, match=r'"Book" is the total of the others.*call it "Total"'):
        compliance.fit("buhlmann", with_total("Book"))
    assert len(compliance.fit("buhlmann", with_total("Total")).risks) == len(RATIOS)


def test_one_name_in_two_cases_gets_a_warning():
    frame = portfolio([1, 2, 3, 4, 5]).replace({"risk": {"C": "a"}})
    assert '"A" and "a"' in " ".join(compliance.fit("buhlmann", frame).warnings)
