"""Rows keep their first and last month, however an exhibit writes them."""

from calendar import month_abbr

import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from tests.intake.support import asked, check
from tests.sheets.support import facts_of


def periods(table, standard="fl-hmo"):
    return [row.period.label for row in facts_of({"text": table}, standard).rows]


@pytest.mark.parametrize(
    ("title", "cell", "period"),
    [
        ("Period", "7/2024-6/2025", "Jul 2024-Jun 2025"),
        ("Period", "Prior (7/1/24-6/30/25)", "Jul 2024-Jun 2025"),
        ("Period", "Year Ending 6/30/2025", "Jul 2024-Jun 2025"),
        ("Year Ending", "6/30/2025", "Jul 2024-Jun 2025"),
        ("Twelve months ending June 30", "2025", "Jul 2024-Jun 2025"),
        ("From,To", "7/1/2024,6/30/2025", "Jul 2024-Jun 2025"),
        ("period_start,period_end", "2024-07,2025-06", "Jul 2024-Jun 2025"),
        ("Year", "2026 YTD (Jan-Jun)", "Jan-Jun 2026"),
        ("Year", "2026 thru 3/31", "Jan-Mar 2026"),
        ("Year,Months", "2026,5", "Jan-May 2026"),
        ("Accident Year", "2025", "2025"),
        ("Policy Year", "2024", "policy year 2024"),
    ],
)
def test_a_period_is_read(title, cell, period):
    assert periods(f"{title},Subscribers\n{cell},900\n") == [period]


@pytest.mark.parametrize(
    ("footnote", "period"),
    [
        ("Plan year 2025 is October 2024 through September 2025.", "Oct 2024-Sep 2025"),
        ("Years run from July 1 of the prior year through June 30 of the year shown.", "Jul 2024-Jun 2025"),
        ("Plan year 2025 runs from 4/1/2025 to 3/31/2026.", "Apr 2025-Mar 2026"),
    ],
)
def test_a_footnote_says_which_months_a_year_has(footnote, period):
    assert periods(f"Plan Year,Subscribers\n2024,800\n2025,900\nNote: {footnote}\n")[-1] == period


@pytest.mark.parametrize(
    ("label", "months"), [("2025", 24), ("7/2024-6/2025", 30), ("PY 2024", 30), ("2026 (6 months)", 15)]
)
def test_trend_runs_from_the_midpoint_to_the_middle_of_2027(label, months):
    result = check(f"Period,Incurred Claims,Subscribers\n{label},1000,900\n")
    assert result.values["projected_claims"] == pytest.approx(1000 * 1.1 ** (months / 12))


def monthly(last_month, claim_counts):
    """Returns a table with one life year in each month. `last_month` is counted from January of the year 0."""
    lines = ["Month,Claim Count,Member Months"]
    first_month = last_month - len(claim_counts) + 1
    for month, claim_count in enumerate(claim_counts, first_month):
        year, months_before = divmod(month, 12)
        lines.append(f"{month_abbr[months_before + 1]} {year},{claim_count},12")
    return "\n".join(lines)


@pytest.mark.slow
@given(st.integers(2024 * 12, 2026 * 12 + 6), st.lists(st.integers(50, 70), min_size=1, max_size=50))
def test_three_years_are_the_last_36_months_wherever_they_end(last, counts):
    result = check(monthly(last, counts), "co-health")
    assert result.values["counted_claims"] == sum(counts[-36:])
    assert result.values["total_life_years"] == len(counts[-36:])
    assert asked(result) == []


def test_months_are_gathered_into_calendar_years_where_the_law_counts_those():
    table = monthly(2026 * 12 + 2, [60] * 15)
    assert periods(table, "co-health") == ["Jan-Mar 2025", "Apr 2025-Mar 2026"]
    assert periods(table, "us-commercial-mlr") == ["2025", "Jan-Mar 2026"]
    assert asked(check(table, "us-commercial-mlr", inputs={})) == ["data.calendar_years"]


def test_a_comparison_counts_years_as_each_standard_does():
    filing = {
        "standard": "co-health",
        "experience": {"text": monthly(2026 * 12 + 2, [6000] * 15).replace(",12", ",2400")},
    }
    rows = {row.standard: row for row in compliance.compare(filing, average_deductible=0).rows}
    assert rows["us-commercial-mlr"].data_used == "Colorado 2025"  # The part of 2026 is no reporting year.
    assert "calendar" not in rows["co-health"].remark


@pytest.mark.parametrize("name", ["filed_on", "effective_on"])
def test_a_comparison_leaves_out_the_rows_after_a_date_that_is_typed(name):
    table = "Year,Life Years,Claim Count\n2024,500,100\n2025,500,100\n2026,500,100\n2027,500,100\n"
    filing = {"standard": "co-health", "experience": {"text": table}}
    (row,) = compliance.compare(filing, {name: "2026-01-01"}, only=["co-health"]).rows
    # 2024 and 2025 hold 200 of the 2,000 claims that full credibility takes.
    assert float(row.credibility) == pytest.approx(0.1**0.5)


@pytest.mark.parametrize("footnote", ["January through September only.", "The form was launched in August."])
def test_a_footnote_about_a_years_months_is_in_doubt(footnote):
    result = check(f"Year,Incurred Claims,Subscribers\n2024,900,800\n2025*,1000,900\n* {footnote}\n")
    assert asked(result) == ["data.period"]
