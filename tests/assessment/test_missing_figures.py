"""A filing that lacks a figure: the rest is computed, and it does not pass."""

import pytest

import compliance
from tests.support import example, finding


def test_an_unknown_input_is_named_and_the_rest_is_still_computed():
    filing = example("nc-credit.yaml")
    del filing["inputs"]["expense_ratio"]
    result = compliance.check(filing)
    assert result.verdict == "incomplete"
    assert result.values["rate_adjustment_factor"] is None
    assert result.values["weighted_loss_ratio"] == pytest.approx(0.668050, abs=5e-7)
    assert "expense_ratio" in finding(result, "maximum_rate").message


def test_an_empty_cell_is_not_zero():
    filing = example("nc-credit.yaml")
    filing["experience"][1]["claim_count"] = None
    result = compliance.check(filing)
    assert result.values["credibility"] is None
    assert "claim_count for state 2024" in finding(result, "minimum_credibility").message


def test_zero_premium_is_a_finding_that_names_the_column():
    result = compliance.calc("nc-credit", claim_count=150, earned_premium=0, incurred_claims=5)
    assert result.verdict == "incomplete"
    assert "Correct earned_premium" in finding(result, "undefined.case_loss_ratio").message


def test_calc_leaves_out_what_it_was_not_asked():
    result = compliance.calc("tx-medicare-supplement", in_force=1250)
    assert result.verdict == "pass"
    assert "anticipated_loss_ratio" in result.left_out


def test_calc_does_not_pass_a_rate_that_it_could_not_check():
    plan = {"coverage": "life", "plan_type": "line_of_credit", "class_of_business": "C", "insured_lives": "single"}
    result = compliance.calc("ca-credit", plan, life_years=100, proposed_rate=50)
    assert result.verdict == "incomplete"
    assert "life_table has no single for line_of_credit, C" in finding(result, "maximum_rate").message


@pytest.mark.parametrize("standard", [rule.id for rule in compliance.list_rules()])
def test_an_empty_filing_never_passes(standard):
    assert compliance.check({"standard": standard}).verdict == "incomplete"
