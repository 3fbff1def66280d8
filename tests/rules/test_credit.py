"""California's renewals, New Mexico's replaced rule, and the unit of a credit rate."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from tests.support import example, flat, made_up_rule

CENTS = st.integers(min_value=1, max_value=1500)


def memorandum(filing, folder):
    path = folder / "memorandum.html"
    compliance.memo(filing, path)
    return flat(path.read_text(encoding="utf-8"))


@settings(max_examples=40, derandomize=True, deadline=None)
@given(claims=st.integers(min_value=60, max_value=120), current=CENTS, proposed=CENTS)
def test_an_upward_rate_is_raised_only_to_a_new_case_rate_a_tenth_above_it(claims, current, proposed):
    # In cents, and whole: 1,000 x (1 + 1.2 x (loss ratio - 55%)).
    new_case_rate = 1000 + 12 * (claims - 55)
    result = compliance.calc(
        "ca-credit",
        {
            "coverage": "life",
            "life_years": 40000,
            "presumptive_loss_ratio": "55%",
            "prima_facie_rate": 10,
            "earned_premium": 100,
            "incurred_claims": claims,
            "current_deviation": "upward",
            "current_rate": (1000 + current) / 100,
            "proposed_rate": (1000 + proposed) / 100,
        },
    )
    statuses = {found.status for found in result.findings if found.id in ("maximum_rate", "upward_increase")}
    may_rise = new_case_rate >= Fraction(11, 10) * (1000 + current)
    is_lawful = 1000 + proposed <= new_case_rate and (proposed <= current or may_rise)
    assert ("pass" in statuses) == is_lawful


@pytest.mark.parametrize("name", ["current_rate", "redetermined_on"])
def test_a_renewal_that_lacks_a_fact_does_not_pass(name):
    filing = example("ca-credit-renewal.yaml")
    del filing["inputs"][name]
    assert compliance.check(filing).verdict == "incomplete"


def test_a_sound_filing_in_new_mexico_is_for_review_once_the_rule_is_replaced():
    filing = example("nm-credit.yaml")
    filing["filing"].update(filed_on="2025-03-11", effective_on="2025-07-01")
    result = compliance.check(filing)
    assert result.verdict == "review"
    assert result.values["new_case_rate"] == pytest.approx(0.5495)


def test_the_memorandum_gives_the_unit_of_a_rate_from_the_table(tmp_path):
    text = memorandum(example("ca-credit-renewal.yaml"), tmp_path)
    assert "requests a rate of $26.00 per $1,000 of initial amount for" in text


def test_a_stated_prima_facie_rate_is_given_no_unit(tmp_path):
    filing = example("ca-credit.yaml")
    filing["inputs"]["prima_facie_rate"] = "0.51"
    assert "requests a rate of 0.46 for" in memorandum(filing, tmp_path)


def test_the_letter_gives_the_unit_of_a_rate_from_the_table():
    filing = example("ca-credit-renewal.yaml")
    filing["inputs"]["proposed_rate"] = "30.40"
    (objection,) = compliance.letter(filing).objections
    assert "Rates are per $1,000 of initial amount." in objection.text


def test_a_unit_must_be_a_step_with_choices(tmp_path):
    rule = made_up_rule(tmp_path, rate={"supported": ["credibility"], "unit": "credibility"})
    with pytest.raises(compliance.ComplianceError, match="cannot be used here"):
        compliance.calc("zz-test", {"claim_count": 625}, rules=rule)


def test_the_memorandum_in_texas_opens_with_the_proposed_rate(tmp_path):
    opening = "A rate of 2.40 is proposed, where the presumptive rate is 2.00."
    assert opening in memorandum(example("tx-credit.yaml"), tmp_path)
