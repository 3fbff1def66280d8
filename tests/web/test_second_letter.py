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
    second.values[OLDER] = "66.4%"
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
