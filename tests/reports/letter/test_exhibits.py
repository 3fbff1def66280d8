"""An exhibit that disagrees with itself is a question to the filer, with both figures."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from tests.reports.letter.support import only

QUESTION = "experience.disagreement"
HEADER = "Year,Life years,Claim count,Earned premium,Incurred claims"
OFF_TOTAL = f"{HEADER}\n2024,700,200,500000,300000\n2025,580,300,600000,420000\nTotal,1280,500,1100000,750000\n"


def review(text, **experience):
    return {
        "standard": "co-health",
        "sections_seen": {"credibility": "present"},
        "experience": {"text": text, **experience},
    }


def with_column(title, first, second):
    """The loss ratios are 300 / 500 = 60% and 420 / 600 = 70%."""
    return f"{HEADER},{title}\n2024,700,200,500000,300000,{first}\n2025,580,300,600000,420000,{second}\n"


def question_in(filing):
    return next((objection for objection in compliance.letter(filing).objections if objection.id == QUESTION), None)


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        (OFF_TOTAL, ("750,000", "720,000")),
        (with_column("Loss ratio", "66.0%", "70.0%"), ("66.0% for 2024", "60.0%")),
        (with_column("Benefit Ratio", "60.0", "7.0"), ("7.0% for 2025", "70.0%")),
        (with_column("Loss ratio", "0.500", "0.900"), ("50.0% for 2024", "60.0%", "90.0% for 2025", "70.0%")),
        (with_column("On-level factor,Premium at current rates", "1.10,505000", "1.00,600000"), ("505,000", "550,000")),
    ],
)
def test_the_question_gives_both_figures(text, figures):
    question = question_in(review(text))
    assert all(figure in question.text for figure in figures)
    assert "Which figures are right" in question.text


def test_no_answer_about_the_reading_settles_it_but_she_can_drop_it():
    filing = review(OFF_TOTAL, answers={"total_row_4": "leave_out"})
    result = compliance.check(filing)
    assert [finding.id for finding in result.findings if finding.status == "review"] == [QUESTION]
    assert only(filing).id == QUESTION
    assert compliance.letter({**filing, "letter": {"dropped": [QUESTION]}}).objections == ()


def test_the_filer_gets_a_note_on_the_odd_ratio_and_no_question():
    filing = {"standard": "co-health", "experience": {"text": with_column("Loss ratio", "66.0%", "70.0%")}}
    statuses = {finding.id: finding.status for finding in compliance.check(filing).findings}
    assert statuses["data.printed_ratio"] == "note"
    assert QUESTION not in statuses


@given(st.lists(st.tuples(st.integers(20_000, 900_000), st.integers(300, 1200)), min_size=2, max_size=3))
def test_ratios_of_amounts_that_were_rounded_to_thousands_raise_no_question(rows):
    lines = [f"{HEADER},Loss ratio"]
    for number, (premium, per_mille) in enumerate(rows):
        claims = premium * per_mille / 1000
        lines.append(f"{2023 + number},500,200,{premium / 1000:.0f},{claims / 1000:.0f},{per_mille / 10:.1f}%")
    assert question_in(review("\n".join(lines))) is None


def test_a_letter_does_not_say_no_objection_while_something_is_for_review():
    twice = f"{HEADER}\n2025,640,250,500000,300000\n2025,640,250,500000,300000\n"
    (opening,) = compliance.letter(review(twice)).opening
    assert opening.endswith("Our review is not yet complete.")
    (opening,) = compliance.letter(review(twice, answers={"copies": "once"})).opening
    assert opening.endswith("We raise no objection in this letter.")
