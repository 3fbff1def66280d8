"""One error is one objection, and it says all that a filer needs. The expected figures are worked by hand."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.assessment.assess import assess
from compliance.filing.model import Carried
from compliance.filing.reader import read_filing
from compliance.reports.letter.content import letter_of
from compliance.rulebook.kept_rulebooks import rulebook_for
from tests.intake.doubtful_tables import DOUBTFUL
from tests.reports.letter.support import WRONG_Z, colorado, evidence, only, texas
from tests.support import EXAMPLES, example, made_up_rule
from tests.web.keys import keys_in


def grouped(filing, **options):
    return [objection.finding_ids for objection in compliance.letter(filing, **options).objections]


def test_a_wrong_z_its_result_and_the_proposal_are_one_objection():
    objection = only(WRONG_Z)  # 75% x 20% + 25% x 4% = 16%
    assert objection.finding_ids == (
        "submitted.credibility",
        "submitted.indicated_rate_change",
        "rate_change_supported",
    )
    for words in (
        "28 TAC 3.3307(d)(3)",
        "states the credibility as 0.75 (that is, 75%). From its data we find 50%.",
        "= 1,250 (rows: Texas 2025).",
        "(1,250 − 500) ÷ (2,000 − 500))) = 50%.",
        "The filed indicated rate change is 4 points above our 12%.",
        "Please correct the credibility to 50%",
        "If our figures stand, please support the proposed change, or lower the change to 12%",
    ):
        assert words in objection.text


def test_a_result_that_the_wrong_z_does_not_give_is_a_second_objection():
    first, second = compliance.letter(texas({"credibility": "75.0%", "indicated_rate_change": "18.3%"})).objections
    assert (first.id, second.id) == ("submitted.credibility", "submitted.indicated_rate_change")
    assert "Even with the credibility as filed, it would be 16%" in second.text


def test_a_proposal_above_even_the_filers_own_indication_is_a_second_objection():
    filing = texas({"credibility": "75.0%"}, proposed_rate_change="19%")
    assert grouped(filing) == [("submitted.credibility",), ("rate_change_supported",)]
    assert "even with the credibility as filed" in compliance.letter(filing).objections[1].text


def test_a_result_of_two_errors_together_is_no_third_objection():
    submitted = {"credibility": "75.0%", "experience_rate_change": "32.0%", "indicated_rate_change": "25.0%"}
    letter = compliance.letter(texas(submitted))  # 75% x 32% + 25% x 4% = 25%
    assert len(letter.objections) == 2
    assert "Part of this comes from the filed rate change that the experience indicates." in letter.objections[0].text


def test_one_mistake_that_shows_in_two_figures_is_one_objection():
    filing = texas({"state_credibility": "79.06%", "credibility": "79.06%"})  # the root of 1,250 / 2,000
    assert grouped(filing) == [("submitted.state_credibility", "submitted.credibility")]


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(5600, 9900))
def test_a_wrong_z_is_one_objection_though_the_filer_went_on_with_more_digits(basis_points):
    z = basis_points / 10_000
    filing = texas({"credibility": f"{z:.0%}", "indicated_rate_change": f"{z * 0.2 + (1 - z) * 0.04:.3%}"})
    assert grouped(filing) == [("submitted.credibility", "submitted.indicated_rate_change")]


def test_a_choice_of_method_is_the_cause_of_the_figures_that_it_moves():
    ids = only(EXAMPLES / "mistakes" / "ca-claims-under-45-percent.yaml").finding_ids
    assert (ids[0], ids[1], ids[-1]) == ("credibility_basis", "submitted.credibility", "maximum_rate")


@pytest.mark.parametrize("credibility", ["80%", "93%"])
def test_a_reading_is_named_with_its_figure_and_put_as_a_question(credibility):
    objection = only(colorado(credibility))
    assert "Life years alone. On that reading, the credibility would be 80% in place of 50%." in objection.text
    assert objection.text.startswith("Basis. As we read")
    assert "?" in objection.text.splitlines()[-1]
    assert "What partial credibility is measured on" in objection.caution
    assert ("None of the readings" in objection.text) == (credibility == "93%")


def test_a_reading_that_moves_nothing_is_not_named():
    assert "yearly count" not in only(colorado("80%")).text


def test_a_test_of_our_own_cites_no_law():
    objection = only(texas(proposed_rate_change="15%"))
    assert "Requirement" not in objection.text
    assert "TAC" not in objection.text
    assert "The proposal is 3 points above the indicated rate change of 12%." in objection.text
    assert "not on the rule's words" in objection.caution


def test_a_difference_that_lies_in_our_own_working_is_a_question():
    rows = [
        {"year": year, "life_years": "4000", "earned_premium": "9", "incurred_claims": "5"} for year in (2024, 2025)
    ]
    filing = {"standard": "ca-credit", "experience": rows, "inputs": {"coverage": "life"}}
    assert "Requirement" not in only({**filing, "submitted": {"total_life_years": "4,000"}}).text


def test_a_given_figure_shows_the_rules_own_and_the_test_that_it_hides():
    filing = texas(projected_loss_ratio="84%", annual_trend="0%")
    filing["filing"] = {"effective_on": "2027-01-01"}
    filing["experience"][0] |= {"earned_premium": "1000", "incurred_claims": "770"}
    text = only(filing).text  # 50% x (77 / 70 - 1) + 50% x 4% = 7%
    assert "The filing uses 84% as the projected loss ratio. From its data we find 77%." in text
    assert "With our figure, the proposed change of 12% is above the indicated 7%." in text


def test_a_figure_is_cited_only_at_a_place_that_holds_it():
    filing = {**texas({"credibility": "75%"}), "evidence": [evidence("0.75", 3), evidence("50%", 9)]}
    objection = only(filing)
    assert "as 75% (memo_v2.pdf, page 3)." in objection.text
    assert objection.finding_ids == ("submitted.credibility", "stated.submitted.credibility")


def test_two_figures_for_one_input_are_shown_in_like_units_with_the_other_rate():
    places = [{**evidence(value, 2), "about": "inputs.complement_rate_change"} for value in ("4%", "0.060")]
    text = only({**texas(), "evidence": places}).text  # 50% x 20% + 50% x 6% = 13%
    assert "as 4% (memo_v2.pdf, page 2) and 6.0% (memo_v2.pdf, page 2)" in text
    assert "It would be 13% with 6.0%." in text


def test_what_the_reviewer_has_not_entered_is_no_objection_but_is_listed():
    letter = compliance.letter({"standard": "fl-hmo", "experience": [{"year": "2025", "in_force": "1250"}]})
    assert letter.objections == ()
    listed = " ".join(letter.for_reviewer)
    assert "Morbidity" in listed
    assert "Proposed rate change" in listed


def test_a_confirmed_review_asks_once_for_all_the_lacking_data():
    objection = only({**texas(), "confirmed": "true"})
    assert objection.id == "lacking_data"
    assert "- Loss ratio anticipated over the whole rating period." in objection.text


def test_a_review_of_one_of_our_own_memoranda_asks_for_the_lacking_data():
    filing = read_filing(texas())
    carried = Carried._make([()] * len(Carried._fields))
    assessment = assess(filing, rulebook_for(()))
    letter = letter_of(replace(assessment, filing=replace(filing, carried=carried)))
    assert [objection.id for objection in letter.objections] == ["lacking_data"]


def test_only_a_marked_section_is_an_objection():
    filing = example("fl-hmo.yaml")
    del filing["narrative"]
    filing |= {"confirmed": "true", "sections_seen": {"benefits": "absent", "morbidity": "inadequate"}}
    assert sorted(grouped(filing)) == [("narrative.benefits",), ("narrative.morbidity",)]


def test_a_failure_that_rests_on_our_doubt_is_held_back_and_the_letter_is_a_draft():
    text = "Year,Premium,Claims,Policies in force\n2024,90,70,1100\n2025,98,75,1700\n2025,99,77,1250\n"
    letter = compliance.letter({**texas({"credibility": "80%"}), "experience": {"text": text}})
    assert (letter.objections, letter.is_draft) == ((), True)
    assert any("Credibility" in matter and "kept out of the letter" in matter for matter in letter.for_reviewer)


@pytest.mark.parametrize("name", DOUBTFUL)
def test_a_doubt_about_a_sheet_is_for_the_reviewer_and_in_plain_words(name):
    filing = {**example("fl-hmo.yaml"), "experience": {"text": DOUBTFUL[name][0]}, "submitted": {}, "confirmed": "true"}
    letter = compliance.letter(filing)
    assert not any(objection.id.startswith("data.") for objection in letter.objections)
    assert letter.for_reviewer
    assert keys_in(" ".join(letter.for_reviewer)) == []


def test_a_rule_without_words_for_the_filer_still_gives_an_objection(tmp_path):
    filing = {"standard": "zz-test", "experience": [{"claim_count": "625"}]}
    letter = compliance.letter(filing, rules=made_up_rule(tmp_path))
    assert "It is 50%, under 56%." in letter.objections[0].text
    assert any("own rule" in matter for matter in letter.for_reviewer)


def test_a_request_that_names_no_figure_of_the_rule_is_refused(tmp_path):
    check = {"label": "A", "require": "credibility > 0", "otherwise": "No.", "request": "Use {z}.", "basis": "ours"}
    with pytest.raises(compliance.ComplianceError, match="request"):
        compliance.check({"standard": "zz-test"}, rules=made_up_rule(tmp_path, checks={"own": check}))


def test_an_objection_on_the_notice_names_no_reading_that_moves_only_the_rate():
    filing = example("co-health.yaml")
    filing["filing"]["filed_on"] = "2026-12-15"
    objection = only(filing)
    assert objection.finding_ids == ("increase_filed_in_time",)
    assert "reading" not in str(objection).lower()
