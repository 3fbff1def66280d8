"""Which standard a draft is put under."""

import pytest

from tests.extraction.support import draft_of, seen


@pytest.mark.parametrize(
    ("title", "text", "standard"),
    [
        ("Texas credit life rates", "This is filed under 28 TAC 3.5601.", "tx-credit"),
        ("Texas Medicare supplement rates", "This is filed under 28 TAC 3.3307.", "tx-medicare-supplement"),
        ("Maine credit life rates", "Under 02-031 CMR chapter 220, premium is net of each refund.", "me-credit"),
        ("Maine Medicare supplement refund", "It follows 02-031 CMR chapter 275.", "me-medicare-supplement-refund"),
        ("Maine Medicare supplement rates", "This is filed under 02-031 CMR chapter 275.", "general"),
        ("Maryland credit life rates", "This is filed under COMAR 31.13.01.18.", "md-credit"),
        ("Maryland Medicare supplement refund", "It follows COMAR 31.10.06.11.", "md-medicare-supplement-refund"),
        ("Connecticut Medicare supplement refund", "It is for 2025.", "ct-medicare-supplement-refund"),
        ("Connecticut Medicare supplement rates", "This is filed under section 38a-495a.", "general"),
        ("Connecticut dental rates", "We ask for an increase.", "general"),
        ("New York group life monitoring report", "It is made under 11 NYCRR 59.7(a).", "ny-group-life"),
        ("New York term life rates", "We ask for an increase.", "general"),
    ],
)
def test_the_line_and_the_purpose_choose_among_a_states_rules(title, text, standard):
    assert [value for value, _ in seen(draft_of(title, text), "standard")] == [standard]


@pytest.mark.parametrize(
    ("text", "standard", "is_certain"),
    [
        ("Texas Medicare supplement rates, under 28 TAC §3.3307", "tx-medicare-supplement", True),
        ("Texas Medigap rates", "tx-medicare-supplement", False),
        ("North Carolina credit unemployment rates, under 11 NCAC 16 .0504", "nc-credit-unemployment", True),
        ("North Carolina credit life rates, under 11 NCAC 16 .0403", "nc-credit", True),
        ("Dental rates for the Wyoming Department of Insurance", "general", True),
        ("Dental rates for the Wyoming Department of Insurance, which meet 45 CFR 158.210", "general", False),
        ("Medical Loss Ratio and Rebate, for the Nebraska Department of Insurance", "us-commercial-mlr", False),
        ("MLR report to the Colorado Division of Insurance, for health plans", "us-commercial-mlr", False),
        ("Medical Loss Ratio report, Part 1, for members under Medicare age", "us-commercial-mlr", False),
        ("Medicare Advantage Medical Loss Ratio report", "us-medicare-advantage-mlr", False),
        ("Part D health plan MLR report, under 42 CFR 423.2410", "us-part-d-mlr", True),
        ("Homeowners rates for the Maine Bureau of Insurance", "general", False),
        ("A company domiciled in Texas files Medigap rates with the Wyoming Insurance Department", "general", True),
    ],
)
def test_the_standard_comes_with_its_evidence_and_a_guess_is_called_one(text, standard, is_certain):
    draft = draft_of(text)
    assert seen(draft, "standard") == [(standard, is_certain)]
    assert any("is a guess" in caution for caution in draft.cautions) != is_certain


def test_documents_that_name_no_state_get_the_general_standard_and_a_caution():
    draft = draft_of("Annual trend|5%")
    assert draft.tree["standard"] == "general"
    assert "name no state" in draft.cautions[0]


def test_a_chosen_standard_is_used_with_a_caution_where_another_is_cited():
    draft = draft_of("Texas Medicare supplement rates, under 28 TAC 3.3307", standard="general")
    assert draft.tree["standard"] == "general"
    assert "point to another standard" in draft.cautions[0]
