"""Which mistake is named for a wrong figure under the bundled laws."""

import re
from fractions import Fraction

import pytest

import compliance
from compliance.assessment.assess import assess_source
from compliance.assessment.causes.suspects import mistakes_known_to_the_rule
from compliance.assessment.freezing import resume
from compliance.rulebook.catalog import Rulebook
from tests.support import PASSING, example, finding


@pytest.mark.parametrize(
    ("standard", "values", "submitted", "cause"),
    [
        ("nc-credit", {"claim_count": 150}, "0.139", "square root was left out"),
        ("tx-medicare-supplement", {"in_force": 800, "nationwide.in_force": 1700}, "20%", "wrong scope"),
        ("me-credit", {"coverage": "life", "life_years": 9599}, "0.65", "neighbouring bracket"),
        ("me-credit", {"coverage": "life", "life_years": 9600, "claim_count": 200}, "1.00", "wrong measure"),
        ("fl-hmo", {"in_force": 1250}, "0.625", "Likely cause: the subscribers were divided by 2,000"),
        ("fl-hmo", {"in_force": 1250}, "0.63", "Likely cause: the subscribers were divided by 2,000"),
        ("fl-hmo", {"in_force": 1250, "life_years": 1900, "claim_count": 150}, "0.274", "Colorado's (co-health)"),
    ],
)
def test_a_failure_names_the_mistake_that_reproduces_it(standard, values, submitted, cause):
    found = finding(compliance.calc(standard, values, submitted={"credibility": submitted}), "submitted.credibility")
    assert found.status == "fail"
    assert cause in found.message


def test_no_cause_is_offered_where_none_fits():
    result = compliance.calc("nc-credit", claim_count=150, submitted={"credibility": "0.911"})
    assert finding(result, "submitted.credibility").message == "Submitted 0.911; recomputed 37.23%."


def test_no_cause_is_named_that_a_correct_figure_rules_out():
    # The root of 1,250 / 2,000 would give 11.6%, but the filer's own 50% shows that no root was taken.
    given = {"in_force": 1250, "experience_rate_change": "13.08%", "annual_trend": "6.125%"}
    messages = [
        finding(
            compliance.calc("fl-hmo", given, submitted={"indicated_rate_change": "11.62%", **more}),
            "submitted.indicated_rate_change",
        ).message
        for more in ({}, {"credibility": "50%"})
    ]
    assert ["square root" in message for message in messages] == [True, False]


def message_of(standard, name, submitted, **values):
    return finding(compliance.calc(standard, values, submitted=submitted), f"submitted.{name}").message


def test_a_standard_of_another_line_is_neither_suspected_nor_loaded():
    """North Carolina's credit rule gives the root of 150 / 1,082, which is 0.372333."""
    rulebook = Rulebook()
    experience = [{"year": 2025, "in_force": 1250, "claim_count": 150}]
    filing = {"standard": "fl-hmo", "experience": experience, "submitted": {"credibility": "0.372333"}}
    assessment = assess_source(filing, rulebook, {})
    assert not any("Likely cause" in found.message for found in assessment.findings)
    assert {standard.file.line for standard in rulebook._loaded.values()} == {"Health"}


def test_the_laws_of_a_line_are_found_from_their_text_as_loading_would_find_them():
    rulebook = Rulebook()
    laws = [standard for standard in rulebook.standards() if not standard.file.is_method]
    for line in {standard.file.line for standard in laws}:
        with_z = [law for law in laws if law.file.line == line and "credibility" in law.versions[-1].steps]
        assert list(rulebook.laws_with_credibility(line)) == with_z


def test_another_standard_is_tried_only_for_the_filings_own_coverage():
    """At 1,800 life years, Maine's table gives 25% for life and 75% for accident and health."""
    message = message_of("nm-credit", "credibility", {"credibility": "75.00%"}, coverage="life", life_years=1800)
    assert "me-credit" not in message


def test_the_next_bracket_at_two_places_is_told_as_a_fact_and_not_as_a_cause():
    message = message_of("me-credit", "credibility", {"credibility": "0.65"}, coverage="life", life_years=9599)
    assert message.endswith("60%. The submitted figure stands in the neighbouring bracket of the table, the one above.")


@pytest.mark.parametrize(("life_years", "submitted"), [(50_000, "1.0500"), (10, "-0.2500")])
def test_a_table_has_no_bracket_beyond_its_ends(life_years, submitted):
    message = message_of("me-credit", "credibility", {"credibility": submitted}, coverage="life", life_years=life_years)
    assert "bracket" not in message


@pytest.mark.parametrize("standard", ["fl-hmo", "tx-medicare-supplement", "co-health", "nc-credit", "me-credit"])
def test_one_row_of_the_state_is_never_blamed_for_years_scope_or_factors(standard):
    """Every mistake that a rule knows is made in turn, and each figure that it changes is submitted."""
    filing = example(next(path.name for path in PASSING if path.stem == standard))
    row = {"year": 2025, "earned_premium": 900_000, "incurred_claims": 610_000, "claim_count": 95, "life_years": 1900}
    filing["experience"] = [row | {"in_force": 1250, "average_in_force": 1100}]
    filing["submitted"] = {}
    if standard == "tx-medicare-supplement":
        filing["inputs"]["in_force_basis"] = "average"
    evaluation = resume(assess_source(filing, Rulebook(), {}).calculation)
    causes = set()
    for name in evaluation.rule.steps:
        for suspect in mistakes_known_to_the_rule(name, evaluation):
            value = suspect.what_if.value(name)
            if isinstance(value, Fraction) and value != evaluation.value(name):
                causes.add(suspect.cause)
    assert causes
    untrue = re.compile("several years|latest|More than|nationwide|development|current rates|restated|joint", re.I)
    assert [cause for cause in causes if untrue.search(cause)] == []


@pytest.mark.parametrize(("claims", "status"), [("4,400", "pass"), ("4,349", "review"), ("4,300", "fail")])
def test_claims_that_were_trended_by_the_half_year_accuse_nobody(claims, status):
    """At 10% to 1 July 2026, the year's 4,000 give 4,400. Its halves give 1,000 x 1.1^1.25 + 3,000 x 1.1^0.75."""
    filing = {
        "standard": "fl-hmo",
        "experience": [
            {"period_start": "2025-01", "period_end": "2025-06", "earned_premium": 3000, "incurred_claims": 1000},
            {"period_start": "2025-07", "period_end": "2025-12", "earned_premium": 3000, "incurred_claims": 3000},
        ],
        "inputs": {"annual_trend": "10%", "trend_to": "2026-07-01"},
        "submitted": {"projected_claims": claims},
    }
    statuses = {finding.id: finding.status for finding in compliance.check(filing).findings}
    assert statuses["submitted.projected_claims"] == status
