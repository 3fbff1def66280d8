"""A second version on the workbench: what is carried over, and the letter that follows the first."""

import pytest
import yaml

import compliance
from tests.reports.letter.support import WRONG_Z, texas
from tests.web.bench import opened, word_file
from tests.web.support import text_of

OLDER = "inputs.mature_loss_ratio"
REPLY = {"reply.docx": word_file("The proposed rate change is 15.0%.")}


@pytest.fixture
def first(client):
    """It draws objections to 63.8%, which is under 65%, and to 15%, which is over 12%. The third is her own."""
    filing = texas(proposed_rate_change="15.0%", market="individual", mature_loss_ratio="63.8%") | {
        "confirmed": "true",
        "letter": {
            "date": "2026-12-01",
            "dropped": ["lacking_data"],
            "added": {"own-1": {"heading": "Rate history", "text": "Please give it."}},
        },
    }
    return opened(client, {"first.yaml": yaml.safe_dump(filing).encode()}, "first.yaml")


def next_version(bench):
    """She again does without the data that the filing lacks."""
    copy = bench.then("second")
    copy.values["review.edits"] = copy.values["review.edits"].replace('"dropped":[]', '"dropped":["lacking_data"]')
    return copy


def headings_in(letter):
    return [line for line in letter.splitlines() if line[:1].isdigit()]


def test_a_figure_under_objection_is_asked_for_and_not_carried_over(first):
    second = first.then("second", REPLY)
    assert (second.values[OLDER], second.values["inputs.target_loss_ratio"]) == ("", "70%")
    assert f"checked.{OLDER}" in second.ticks
    shown = text_of(second.confirm().post("check").json["revision"])
    assert "3 objections: 3 for you to judge" in shown
    assert "“Target loss ratio”" in shown  # the proposal stands only against figures that were carried over
    letter = second.post("letter.txt").text
    assert letter.startswith("DRAFT")
    assert "63.8%" not in letter
    second.values |= {OLDER: "66.4%", "submitted.credibility": "50%"}
    assert not second.post("letter.txt").text.startswith("DRAFT")


def test_a_consequence_that_outlasts_its_cause_keeps_the_number(client):
    """Z is corrected to 50% and the indication to 12%, but the proposal stays at 16%."""
    filing = WRONG_Z | {"confirmed": "true", "letter": {"dropped": ["lacking_data"]}}
    first = opened(client, {"first.yaml": yaml.safe_dump(filing).encode()}, "first.yaml")
    second = next_version(first)
    second.values |= {"submitted.credibility": "50%", "submitted.indicated_rate_change": "12%"}
    letter = second.post("letter.txt").text
    assert headings_in(letter)[0].startswith("1. Whether the proposed rate change is supported")
    assert "Objection 1 remains open" in letter


def test_the_second_letter_follows_the_first_and_keeps_its_numbers(first, write):
    second = next_version(first)
    second.values |= {OLDER: "66.4%", "submitted.credibility": "51.3%"}
    letter = second.post("letter.txt").text
    assert "This letter follows ours of December 1, 2026" in letter
    assert "Objections 2 and 3 remain open, and keep their numbers. Objection 4 is new." in letter
    assert headings_in(letter) == [headings_in(first.post("letter.txt").text)[1], "3. Rate history", "4. Credibility"]
    assert second.reopened().post("letter.txt").text == letter
    saved = compliance.letter(write("second.yaml", second.saved()))
    assert [objection.number for objection in saved.objections] == [2, 3, 4]


def test_a_third_letter_takes_no_number_that_was_used(first):
    second = next_version(first)
    second.values |= {
        OLDER: "66.4%",
        "review.edits": second.values["review.edits"].replace('"dropped":[', '"dropped":["own-1",'),
    }
    third = next_version(second)
    third.values["submitted.credibility"] = "51.3%"
    assert [heading[0] for heading in headings_in(third.post("letter.txt").text)] == ["2", "4"]


def test_a_saved_second_review_opens_with_the_same_ticks(first):
    second = first.then("second", REPLY).confirm()
    again = second.reopened()
    assert sorted(again.ticks) == sorted(second.ticks)
    assert set(again.ticks) <= set(again.values)


@pytest.fixture
def wrong_z(client):
    filing = WRONG_Z | {"confirmed": "true", "letter": {"dropped": ["lacking_data"]}}
    return opened(client, {"first.yaml": yaml.safe_dump(filing).encode()}, "first.yaml")


@pytest.fixture
def with_new_data(wrong_z):
    """The filer keeps its 75%, and now has 1,625 policies: (1,625 - 500) / 1,500 is 75%."""
    second = next_version(wrong_z)
    second.values["experience"] = second.values["experience"].replace("1250", "1625")
    return second


def test_a_figure_that_was_kept_over_new_data_draws_a_question_with_both_counts(with_new_data, write):
    letter = with_new_data.post("letter.txt").text
    assert headings_in(letter) == ["1. Credibility"]
    for words in ("Objection 1 remains open", "to be 50%", "from 1,250 to 1,625", "Why did the data change?"):
        assert words in letter
    assert "New" not in text_of(with_new_data.post("check").json["revision"])
    assert with_new_data.reopened().post("letter.txt").text == letter
    (saved,) = compliance.letter(write("second.yaml", with_new_data.saved())).objections
    assert (saved.number, "from 1,250 to 1,625" in saved.text) == (1, True)


def test_dropping_the_question_does_not_drop_the_error_if_it_comes_back(with_new_data):
    values = with_new_data.values
    (question_id,) = with_new_data.objections()
    values["review.edits"] = values["review.edits"].replace('"dropped":[', f'"dropped":["{question_id}",')
    assert "We raise no objection" in with_new_data.post("letter.txt").text
    values["experience"] = values["experience"].replace("1625", "1250")
    assert with_new_data.objections() == ["submitted.credibility"]


def test_a_question_that_was_sent_is_repeated_in_a_third_letter(with_new_data):
    letter = next_version(with_new_data).post("letter.txt").text
    assert headings_in(letter) == ["1. Credibility"]
    assert "from 1,250 to 1,625" in letter


@pytest.mark.parametrize(
    ("credibility", "indicated", "is_asked"), [("", "12%", True), ("50%", "", True), ("50%", "12%", False)]
)
def test_a_figure_that_is_no_longer_stated_is_asked_about_and_a_corrected_one_is_not(
    wrong_z, credibility, indicated, is_asked
):
    second = next_version(wrong_z)
    second.values |= {
        "submitted.credibility": credibility,
        "submitted.indicated_rate_change": indicated,
        "inputs.proposed_rate_change": "12%",
    }
    assert ("How does the revised filing answer it?" in second.post("letter.txt").text) == is_asked


def test_a_first_version_that_cannot_be_checked_makes_the_letter_a_draft(with_new_data):
    review = yaml.safe_load(with_new_data.saved())
    review["workbench"]["first_version"] = "standard: no-such-standard"
    letter = compliance.letter(review)
    assert letter.is_draft
    assert "cannot be checked" in letter.for_reviewer[0]
