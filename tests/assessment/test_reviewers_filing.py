"""What a reviewer's confirmation, marks and evidence do to the findings."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from tests.assessment.support import findings_by_id

# Texas gives 1,250 policies a credibility of (1,250 - 500) / 1,500, which is 50%.
TEXAS = {
    "standard": "tx-medicare-supplement",
    "experience": [{"year": 2025, "in_force": 1250}],
    "submitted": {"credibility": "50%"},
}
FLORIDA = {"standard": "fl-hmo", "experience": [{"year": 2025, "in_force": 1250}]}


def findings_of(filing, **keys):
    return findings_by_id(compliance.check({**filing, **keys}))


def stated(*values, about="submitted.credibility", doubt=None):
    evidence = [
        {"about": about, "value": value, "file": "memo.pdf", "page": page} for page, value in enumerate(values, 1)
    ]
    if doubt:
        evidence[-1]["doubt"] = doubt
    return evidence


@given(st.integers(0, 100))
def test_an_unconfirmed_draft_is_for_review_whatever_its_figures(percent):
    result = compliance.check({**TEXAS, "submitted": {"credibility": f"{percent}%"}, "confirmed": False})
    assert result.verdict == "review"
    assert "fail" not in {finding.status for finding in result.findings}


def test_a_confirmed_draft_can_fail():
    assert compliance.check({**TEXAS, "submitted": {"credibility": "62.5%"}, "confirmed": True}).verdict == "fail"


def test_an_unconfirmed_draft_of_a_day_without_a_rule_is_still_for_review():
    assert compliance.check({**FLORIDA, "filing": {"filed_on": "2001-01-01"}, "confirmed": False}).verdict == "review"


@pytest.mark.parametrize(("mark", "status"), [("present", "pass"), ("Absent", "missing"), ("inadequate", "review")])
def test_a_mark_decides_a_required_section_and_the_actuarys_particulars(mark, status):
    assert findings_of(FLORIDA, sections_seen={"trend": mark})["narrative.trend"].status == status
    assert findings_of({"standard": "nc-credit"}, sections_seen={"actuary": mark})["actuary.identity"].status == status


def test_a_mark_prevails_over_text_that_was_entered():
    findings = findings_of(FLORIDA, narrative={"trend": "It is 6%."}, sections_seen={"trend": "inadequate"})
    assert findings["narrative.trend"].status == "review"


def test_a_section_that_is_not_marked_withholds_the_pass_and_says_how_to_mark_it():
    finding = findings_of(FLORIDA, sections_seen={"trend": "present"})["narrative.benefits"]
    assert finding.status == "missing"
    assert "sections_seen.benefits" in finding.message


@pytest.mark.parametrize(
    ("marks", "words"), [({"trnd": "present"}, 'Did you mean "trend"'), ({"trend": "seen"}, "inadequate")]
)
def test_a_mark_that_cannot_be_understood_is_refused(marks, words):
    with pytest.raises(compliance.ComplianceError, match=words):
        findings_of(FLORIDA, sections_seen=marks)


def test_two_figures_for_one_thing_are_both_named_with_their_places():
    finding = findings_of(TEXAS, evidence=stated("50%", "0.58"))["stated.submitted.credibility"]
    assert finding.status == "review"
    assert "50% (memo.pdf, page 1) and 58% (memo.pdf, page 2)" in finding.message


@pytest.mark.parametrize(
    ("values", "differ"),
    [
        (("50%", "0.500"), False),
        (("50%", "50.4%"), False),
        (("50%", "50.6%"), True),
        (("50%", "51%"), True),
        (("50%", "50.3%", "49.7%"), True),
    ],
)
def test_figures_differ_only_if_no_value_rounds_to_both(values, differ):
    assert ("stated.submitted.credibility" in findings_of(TEXAS, evidence=stated(*values))) == differ


def test_a_figure_that_was_in_doubt_contradicts_nothing_unless_it_is_the_one_in_use():
    assert "stated.submitted.credibility" not in findings_of(TEXAS, evidence=stated("50%", "58%", doubt="A prior one?"))
    assert "stated.submitted.credibility" in findings_of(TEXAS, evidence=stated("58%", "50%", doubt="A prior one?"))


def test_two_exhibits_that_disagree_in_a_cell_are_a_finding():
    about = "experience.in_force.state.2025"
    assert "for 2025" in findings_of(TEXAS, evidence=stated("1,250", "1,520", about=about))[f"stated.{about}"].label


def test_a_reviewers_blank_excuses_the_filer_from_no_test():
    younger_only = {"third_year_loss_ratio": "68%"}
    assert "unknown.mature_loss_ratio" not in findings_of(TEXAS, inputs=younger_only)
    assert findings_of(TEXAS, inputs=younger_only, confirmed=True)["unknown.mature_loss_ratio"].status == "missing"

    findings = findings_of(TEXAS, inputs={**younger_only, "mature_loss_ratio": "None"}, confirmed=True)
    assert "unknown.mature_loss_ratio" not in findings
    assert findings["mature_loss_ratio"].status == "not_applicable"


def test_a_review_without_the_filers_credibility_asks_the_reviewer_for_it():
    finding = findings_of(FLORIDA, confirmed=True)["unstated.credibility"]
    assert finding.status == "missing"
    assert "unstated.credibility" not in findings_of(FLORIDA)
    assert "unstated.credibility" not in findings_of(TEXAS, confirmed=True)


def test_a_credibility_that_the_filer_selected_counts_as_entered():
    inputs = {"credibility_formula": "selected", "selected_credibility": "40%"}
    assert "unstated.credibility" not in findings_of({"standard": "general"}, inputs=inputs, confirmed=True)


@pytest.mark.parametrize(("in_force", "status", "words"), [(1250, "review", "50%"), (2000, "note", "100%")])
def test_a_filer_who_states_no_credibility_is_asked_for_it_unless_it_is_full(in_force, status, words):
    experience = [{"year": 2025, "in_force": in_force}]
    findings = findings_of(FLORIDA, experience=experience, submitted={"credibility": "None"}, confirmed=True)
    assert findings["unstated.credibility"].status == status
    assert f"We compute {words}." in findings["unstated.credibility"].message


def test_only_a_reviewer_may_enter_none_for_the_credibility():
    with pytest.raises(compliance.ComplianceError, match="none"):
        findings_of(FLORIDA, submitted={"credibility": "none"})


@pytest.mark.parametrize(
    ("used", "doubted", "is_raised"),
    [("50%", "58%", True), ("58%", "50%", True), ("58%", "60%", False), ("50%", "50.2%", False)],
)
def test_a_doubted_result_is_raised_if_it_would_pass_or_fail_otherwise(used, doubted, is_raised):
    evidence = stated(used, doubted, doubt="A weight?")
    findings = findings_of(TEXAS, submitted={"credibility": used}, evidence=evidence)
    assert ("doubted.submitted.credibility" in findings) == is_raised


@pytest.mark.parametrize(("doubted", "is_raised"), [("7.0%", False), ("9.0%", True)])
def test_a_doubted_input_is_raised_if_it_would_decide_a_check(doubted, is_raised):
    inputs = {"annual_trend": "6%", "experience_rate_change": "10%", "proposed_rate_change": "8.0%"}  # half of each: 8%
    evidence = stated("8.0%", doubted, about="inputs.proposed_rate_change", doubt="Of one plan?")
    findings = findings_of(FLORIDA, inputs=inputs, evidence=evidence)
    assert ("doubted.inputs.proposed_rate_change" in findings) == is_raised


# 750 of California's 3,000 claims give 50%, and half of each amount makes 12,340,000.
CALIFORNIA = {
    "standard": "ca-property-casualty",
    "confirmed": True,
    "experience": [{"year": 2025, "claim_count": 750}],
    "inputs": {"projected_loss_and_defense": 12_680_000, "complement_loss_and_defense": 12_000_000},
}


@pytest.mark.parametrize("doubt", ["Of another plan?", None])
@pytest.mark.parametrize(
    ("name", "value", "is_raised"),
    [
        ("credibility", "58%", True),
        ("credibility", "50%", False),
        ("weighted_loss_and_defense", "12,300,000", False),
        ("weighted_loss_and_defense", "12,400,000", True),
        ("weighted_loss_and_defense", "12,340,500", True),
    ],
)
def test_a_figure_that_was_found_and_not_entered_is_raised_if_it_would_fail(name, value, is_raised, doubt):
    findings = findings_of(CALIFORNIA, evidence=stated(value, about=f"submitted.{name}", doubt=doubt))
    assert (f"doubted.submitted.{name}" in findings) == is_raised


def test_a_review_names_the_main_steps_that_were_not_compared():
    note = findings_of(CALIFORNIA, submitted={"credibility": "50%"})["unstated.other_figures"]
    assert note.status == "note"
    assert "entered: weighted loss and defense cost, 12,340,000" in note.message.replace("$", "")
    assert "credibility" not in note.message
    assert "rate tables" in note.message


def test_an_actuarys_own_filing_has_no_note_on_what_was_not_entered():
    assert "unstated.other_figures" not in findings_of(TEXAS)
