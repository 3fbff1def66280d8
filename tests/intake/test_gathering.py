"""Months and quarters are gathered into years."""

from fractions import Fraction as F

import pytest

from tests.sheets.support import facts_of, figures, remarks


@pytest.mark.parametrize(
    "labels",
    [
        ["2025 Q1", "2025Q2", "Q3 2025", "4Q25"],
        ["3/31/2025", "6/30/2025", "9/30/2025", "12/31/2025"],
        ["2025-01-01", "2025-04-01", "2025-07-01", "2025-10-01"],
    ],
)
def test_quarters_roll_up(write, labels):
    cells = ["100,10,1.2,20,30", "100,30,1.0,40,30", "300,20,1.0,60,30", "500,25,1.1,40,30"]
    rows = [f"{label},{row}" for label, row in zip(labels, cells, strict=True)]
    header = "Quarter,Premium,Policies,On-level factor,Average in force,Member months"
    facts = facts_of(write("e.csv", "\n".join([header, *reversed(rows)])))
    # The factor is (120 + 100 + 300 + 550) / 1,000.
    names = ("earned_premium", "in_force", "on_level_factor", "average_in_force", "life_years")
    assert (figures(facts, *names), remarks(facts)) == ([("state", 2025, 1000, 25, F("1.07"), 40, 10)], {})


def test_months_are_gathered_back_from_the_last_and_the_rest_is_flagged(write):
    rows = [f"{year},{month},10,{month}" for year, last in ((2024, 12), (2025, 9)) for month in range(1, last + 1)]
    facts = facts_of(write("e.csv", "\n".join(["Year,Month,Premium,Policies", *rows])))
    assert figures(facts, "earned_premium", "in_force") == [("state", 2024, 90, 9), ("state", 2025, 120, 9)]
    assert [row.label for row in facts.rows] == ["state Jan-Sep 2024", "state Oct 2024-Sep 2025"]
    assert remarks(facts)["data.part_year"].startswith("state Jan-Sep 2024 has 9 of 12 months.")


def test_an_empty_month_leaves_the_year_unknown(write):
    facts = facts_of(write("e.csv", "Month,Premium,Policies\nJan-25,10,\nFeb-25,,7\n"))
    assert figures(facts, "earned_premium", "in_force") == [("state", 2025, None, 7)]
