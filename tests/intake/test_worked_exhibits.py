"""Exhibits that show their working beside the experience."""

import pytest

from tests.sheets.support import facts_of

# 1,000 x 1.0 x 1.2 = 1,200, and 2,000 x 1.5 x 1.1 = 3,300. A load of 10% makes them 1,320 and 3,630.
TRENDED = """Year,Earned premium,Reported losses,LDF,Trend factor,Ultimate losses
2024,5000,1000,1.000,1.200,{}
2025,6000,2000,1.500,1.100,{}
"""
FORM = """,PY1 2024,CY 2025
Earned premium,9000,9500
Less: taxes and fees,{},{}
Incurred claims,7000,7100
"""


def column(facts, name):
    return [row.cells[name] for row in facts.rows]


def test_ultimate_claims_that_hold_the_trend_are_not_trended_again():
    facts = facts_of({"text": TRENDED.format(1200, 3300)}, "general")
    assert column(facts, "incurred_claims") == [1000, 2000]
    assert column(facts, "development_factor") == [1, 1.5]
    assert not facts.doubts


def test_a_load_within_trended_claims_is_named():
    facts = facts_of({"text": TRENDED.format(1320, 3630)}, "general")
    assert column(facts, "incurred_claims") == [1000, 2000]
    assert "a further 10.0%" in facts.doubts[0].question


@pytest.mark.parametrize(("cells", "doubts"), [(("(300)", "(320)"), 1), ((300, 320), 0)])
def test_taxes_that_are_taken_off_are_positive_however_they_are_printed(cells, doubts):
    facts = facts_of({"text": FORM.format(*cells)}, "us-commercial-mlr")
    assert [row.year for row in facts.rows] == [2024, 2025]
    assert column(facts, "taxes_and_fees") == [300, 320]
    assert len(facts.doubts) == doubts


def test_a_loss_and_expense_ratio_is_no_factor_on_claims():
    text = "Year,Earned premium,Incurred losses,Loss and LAE ratio\n2024,5000,3000,66.0%\n2025,6000,3000,55.0%\n"
    assert all("claims_factor" not in row.cells for row in facts_of({"text": text}, "general").rows)


@pytest.mark.parametrize("title", ["Trend to 7/1/27", "Trend factor at 11.1% a year", "Trend factor (11.1% annually)"])
def test_a_trend_that_names_its_date_or_its_rate_is_applied_without_a_question(title):
    text = f"Year,Earned premium,Incurred claims,{title}\n2024,5000,3000,1.250\n2025,6000,3000,1.125\n"
    facts = facts_of({"text": text}, "general")
    assert column(facts, "trend_factor") == [1.25, 1.125]
    assert not facts.doubts
