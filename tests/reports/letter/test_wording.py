"""Sentences that a reviewer can send as they are."""

import pytest

import compliance
from tests.reports.letter.support import WRONG_Z, colorado, only, texas


def test_the_limits_of_a_formula_are_in_words():
    requirement = only(WRONG_Z).paragraphs[0].text
    assert requirement.endswith("− 500) ÷ (2,000 − 500), but no less than 0% and no more than 100%.")
    basis = only(colorado("64%")).paragraphs[0].text
    assert basis.endswith("the lower of credibility by life years and credibility by claims.")


def test_a_short_notice_gives_the_days_and_the_earliest_date():
    """November has 13 days left and December 31, so January 1 is day 45, and January 16 is day 60."""
    filing = colorado("50%") | {
        "filing": {"filed_on": "2026-11-17", "effective_on": "2027-01-01"},
        "inputs": {"proposed_rate_change": "12.5%"},
    }
    objections = {objection.id: objection for objection in compliance.letter(filing).objections}
    text = objections["increase_filed_in_time"].text
    assert "there are 45 days" in text
    assert "is January 16, 2027." in text
    assert "days before it is used" not in text  # the heading has said so


@pytest.mark.parametrize(("proposal", "count"), [("0.77", 1), ("0.767", 1), ("0.78", 2)])
def test_a_proposal_that_is_the_filers_own_rate_rounded_follows_from_the_error(proposal, count):
    """The factor is 66% / 60% = 1.1, and is filed as 1.3950. That gives 0.55 x 1.395 = 0.76725."""
    filing = {
        "standard": "nc-credit",
        "experience": [{"year": "2025", "earned_premium": "100000", "incurred_claims": "66000", "claim_count": "1082"}],
        "inputs": {"expense_ratio": "40%", "current_rate": "0.55", "proposed_rate": proposal},
        "submitted": {"rate_adjustment_factor": "1.3950"},
    }
    objections = compliance.letter(filing).objections
    assert len(objections) == count
    assert "maximum_rate" in objections[-1].finding_ids


def california(standard, **parts):
    """The root of 750 / 3,000 is 50%, and that of 750 / 1,200 is 79.1%."""
    inputs = {"line_of_business": "homeowners", "stated_full_standard": standard}
    rows = [{"year": "2025", "claim_count": "750"}]
    return {"standard": "ca-property-casualty", "experience": rows, "inputs": inputs, **parts}


@pytest.mark.parametrize(
    "filing",
    [
        california("1200", submitted={"credibility": "79.1%"}),
        california("500", submitted={"credibility": "100%"}),
        texas({"credibility": "75%"}, stated_full_standard="1500"),  # (1,250 - 500) / (1,500 - 500)
    ],
)
def test_a_stated_standard_that_gives_the_wrong_credibility_belongs_to_that_objection(filing):
    objection = only(filing)
    assert objection.finding_ids == ("submitted.credibility", "stated_standard_agrees")
    assert "The stated figure accounts for the filed credibility." in objection.text
    assert "Please also correct the stated standard for full credibility." in objection.text


def test_a_stated_standard_that_does_not_give_the_filed_credibility_is_asked_about_under_the_law():
    _, on_standard = compliance.letter(california("1200", submitted={"credibility": "60%"})).objections
    assert on_standard.paragraphs[0].text == "This question arises under 10 CCR 2644.23(b)."


def test_the_exception_for_three_years_under_the_minimum_is_cited_and_the_rebate_is_said_once():
    """Each year has 78% on 2,000 life years, so nothing is added, and 2% of $1,000,000 is owed."""
    row = {"life_years": "2000", "earned_premium": "1000000", "incurred_claims": "780000"}
    row |= {"quality_improvement": "0", "taxes_and_fees": "0"}
    filing = {
        "standard": "us-commercial-mlr",
        "experience": [{"year": year, **row} for year in ("2023", "2024", "2025")],
        "inputs": {"market": "individual"},
        "submitted": {"credibility_adjustment": "3.48%"},
    }
    text = only(filing).text
    assert "Under 45 CFR 158.232(a), (d), this figure" in text
    assert "the rebate is $0, in place of the $20,000 that we find." in text
