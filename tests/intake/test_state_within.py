"""Nationwide rows that may exclude the state never pass unasked, and the documents say what was added up."""

import pytest

import compliance
from tests.intake.support import asked, workbook
from tests.support import flat

HEADER = "Year,Earned Premium,Incurred Claims,Policies in Force"
TEXAS = f"{HEADER}\n2024,1410300,1011700,600\n2025,1622900,1230400,650"
LARGER = f"{HEADER}\n2024,2288300,1721400,900\n2025,2366000,1872000,950"
SMALLER = f"{HEADER}\n2024,1288300,921400,580\n2025,1366000,972000,630"


def filing_of(tmp_path, nation, own=TEXAS, **answers):
    path = workbook(tmp_path / "exhibit.xlsx", Texas=own, Nationwide=nation)
    return {
        "standard": "tx-medicare-supplement",
        "filing": {"filed_on": "2026-07-15", "effective_on": "2027-01-01"},
        "inputs": {"annual_trend": "5%", "target_loss_ratio": "72%", "complement_rate_change": "5%"},
        "experience": {"file": str(path), "answers": answers},
    }


def texas(*arguments, **answers):
    return compliance.check(filing_of(*arguments, **answers))


@pytest.mark.parametrize(
    "nation",
    [
        f"{LARGER}\n\nNote: Nationwide figures exclude Texas.",
        f"{LARGER}\n\n* TX is not included",
        f"{LARGER}\n\nCountrywide data includes every state but Texas",
        f"{LARGER}\n\n\n\n,,,,,,Texas business has been carved from the national figures.",
        f"These figures do not include the filing state\n{LARGER}",
    ],
)
def test_a_note_raises_the_question_and_each_answer_gives_its_figure(tmp_path, nation):
    assert asked(texas(tmp_path, nation)) == ["data.state"]
    for answer, policies in (("add", 650 + 950), ("included", 950)):
        result = texas(tmp_path, nation, state_in_nationwide=answer)
        assert (result.values["credibility"], asked(result)) == (pytest.approx((policies - 500) / 1500), [])


def test_the_note_may_stand_on_the_states_sheet(tmp_path):
    assert asked(texas(tmp_path, LARGER, f"{TEXAS}\n\nTexas is left out of the nationwide tab.")) == ["data.state"]


@pytest.mark.parametrize(
    "nation",
    [
        LARGER,
        f"{LARGER}\n\nNote: Nationwide figures include Texas.",
        f"{LARGER}\n\nNote: claims exclude expenses.",
        f"Texas rate filing - non-standardized plans\n{LARGER}",
    ],
)
def test_a_plain_nation_passes_plainly(tmp_path, nation):
    result = texas(tmp_path, nation)
    assert (result.values["credibility"], asked(result)) == (pytest.approx(0.3), [])


def test_a_nation_that_is_smaller_than_the_state_is_asked_about(tmp_path):
    assert asked(texas(tmp_path, SMALLER)) == ["data.state"]
    result = texas(tmp_path, SMALLER, state_in_nationwide="add")
    assert result.values["credibility"] == pytest.approx((650 + 630 - 500) / 1500)


def test_it_stops_no_result_that_rests_on_the_state_alone(tmp_path):
    fully_credible = TEXAS.replace(",600", ",2600").replace(",650", ",2650")
    assert asked(texas(tmp_path, SMALLER, fully_credible)) == []


def test_rows_that_were_added_into_the_nation_are_not_called_unused(tmp_path):
    filing = filing_of(tmp_path, f"{LARGER}\n\nNote: Nationwide figures exclude Texas.", state_in_nationwide="add")
    result = compliance.check(filing)
    assert "experience.left_out" not in [item.id for item in result.findings]
    assert "Added to the state's rows to make the nationwide figures" in [row.reason for row in result.account[1].rows]
    compliance.memo(filing, tmp_path / "memo.html")
    text = flat((tmp_path / "memo.html").read_text(encoding="utf-8"))
    assert "not used in the calculation" not in text
    assert "as part of the nationwide experience: 2024, 2025." in text
    assert "the experience of Texas added to that of the other states" in text
