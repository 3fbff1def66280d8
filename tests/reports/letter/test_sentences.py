"""Each sentence of a letter can be signed. The expected figures are worked by hand."""

from datetime import date, timedelta
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.assessment.assess import assess
from compliance.filing.reader import read_filing
from compliance.reports.letter.rates import show_rate
from compliance.reports.review.content import review_of
from compliance.rulebook.kept_rulebooks import rulebook_for
from tests.reports.letter.support import WRONG_Z, colorado, evidence, only, texas
from tests.support import EXAMPLES, made_up_rule


def test_a_reading_that_gives_a_later_figure_is_an_objection_to_the_step_that_it_governs():
    inputs = {**texas()["inputs"], "proposed_rate_change": "16.8%"}  # 80% x 20% + 20% x 4%
    objection = only({**colorado(""), "inputs": inputs, "submitted": {"indicated_rate_change": "16.8%"}})
    assert objection.heading == "Credibility"
    for words in (
        "Basis. As we read 3 CCR",
        "from another reading of the rule (life years alone). The credibility would then be 80%, where we find 50%.",
        "= 50% (on our reading).",
        "Complement: 4%, as filed.",
        "read the rule for the credibility",
    ):
        assert words in objection.text
    for words in ("no provision", "stands or falls", "It holds", "the question of"):
        assert words not in objection.text


@pytest.mark.parametrize(
    ("asked", "is_kept"),
    [("Is there a waiver? Please cite it.", False), ("Please use that.", False), ("Why? Please add claims.", True)],
)
def test_a_consequences_request_stands_by_itself_or_is_left_out(tmp_path, asked, is_kept):
    check = {"label": "A", "require": "credibility > 0.6", "otherwise": "Low.", "request": asked, "basis": "ours"}
    filing = {"standard": "zz-test", "experience": [{"claim_count": "625"}], "submitted": {"credibility": "90%"}}
    objection = compliance.letter(filing, rules=made_up_rule(tmp_path, checks={"own": check})).objections[0]
    assert "own" in objection.finding_ids
    assert ("If our figures stand" in objection.text) == is_kept


@pytest.mark.parametrize(
    ("rate", "filed", "shown"),
    [
        ("0.615299", "0.646", "$0.615"),
        ("0.61572", "0.646", "$0.6157"),
        ("0.61512", "0.615", "$0.6151"),
        ("2/3", "0.7", "$0.6666"),
        ("0.61507", "0.615", "$0.61507"),
        ("0.5", "0.6", "$0.50"),
    ],
)
def test_a_rate_has_few_places(rate, filed, shown):
    assert show_rate(Fraction(rate), [Fraction(filed)]) == shown


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.fractions(0, 5, max_denominator=10**8))
def test_a_rate_is_never_rounded_up(rate):
    assert 0 <= rate - Fraction(show_rate(rate, []).removeprefix("$")) < Fraction(1, 2000)


def test_a_maximum_is_money_and_a_table_is_named_once():
    text = only(EXAMPLES / "mistakes" / "ca-claims-under-45-percent.yaml").text
    assert "lower the proposed rate to $0.462 or less" in text
    assert "Credibility = the table's figure for life years (9,660) = 65%" in text


def trended(years):
    rows = [{"year": year, "in_force": "1250", "earned_premium": "1000", "incurred_claims": "500"} for year in years]
    filing = texas({"projected_loss_ratio": "99%"}, annual_trend="10%", proposed_rate_change="-50%")
    del filing["inputs"]["projected_loss_ratio"]
    return only({**filing, "experience": rows, "filing": {"effective_on": "2027-01-01"}}).text


def test_each_periods_months_and_factor_are_shown():
    assert "Texas 2025: months of trend 24; trend factor 1.21; incurred claims $500; trended claims $605." in trended(
        [2025]
    )


def test_a_long_table_is_shown_by_its_ends():
    text = trended(range(2019, 2026))
    assert text.count(": months of trend") == 2
    assert "The 5 rows between" in text


@pytest.mark.parametrize(("other", "is_warned"), [("50.0%", True), ("60.0%", False)])
def test_the_reviewer_is_warned_of_evidence_that_agrees_with_our_figure(other, is_warned):
    places = [evidence("75%", 3), {**evidence(other, 9), "doubt": "It may be another credibility."}]
    objection = only({**texas({"credibility": "75%"}), "evidence": places})
    assert (f"also give {other} (memo_v2.pdf, page 9)" in objection.caution) == is_warned


@pytest.mark.parametrize(("days", "is_draft"), [(-2, True), (2, False)])
def test_a_reply_date_that_has_passed_makes_a_draft(days, is_draft):
    letter = compliance.letter({**WRONG_Z, "letter": {"reply_by": str(date.today() + timedelta(days))}})
    assert letter.is_draft == is_draft
    assert any("reply date" in matter for matter in letter.for_reviewer) == is_draft


def test_the_check_report_sets_figures_side_by_side_in_like_units():
    figures = review_of(assess(read_filing(WRONG_Z), rulebook_for(()))).figures
    assert ("75%", "50%") in [(figure.submitted, figure.recomputed) for figure in figures]


def test_a_count_that_the_rule_does_not_use_is_no_objection():
    filing = {
        "standard": "me-credit",
        "experience": [{"year": 2025, "life_years": 5600, "claim_count": 61}],
        "inputs": {"coverage": "life", "credibility_basis": "life_years"},
        "submitted": {"total_claim_count": "61"},
    }
    assert "submitted.total_claim_count" in [finding.id for finding in compliance.check(filing).findings]
    assert compliance.changes(filing, filing).objections == []
