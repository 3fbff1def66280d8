"""Sentences that a reviewer can send as they are."""

import pytest

import compliance
from tests.reports.letter.support import WRONG_Z, colorado, only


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
