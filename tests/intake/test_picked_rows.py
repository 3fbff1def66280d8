"""Rows that a filing picks by their position."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance import ComplianceError
from tests.intake.support import HEADER, RIGHT, TWO_YEARS, asked, check, values, workbook

PLANS = "Year,Plan,Subscribers\n2025,A,610\n2025,B,725\n2025,C,190\n2025,Total,1525\n"


def subscribers(**experience):
    return check(experience).values["subscribers"]


@given(st.sets(st.sampled_from([2, 3, 4]), max_size=2))
def test_skipped_rows_do_not_count_and_their_total_stays_a_total(rows):
    counts = {2: 610, 3: 725, 4: 190}
    assert subscribers(text=PLANS, skip_rows=sorted(rows)) == 1525 - sum(counts[row] for row in rows)


def test_a_skipped_row_may_hold_a_bad_cell_and_is_named_in_a_note():
    result = check({"text": f"{TWO_YEARS}2023,4OO,n.a.x,900\n", "skip_rows": 4})
    assert values(result) == pytest.approx(RIGHT)
    assert ["row 4" in finding.message for finding in result.findings if finding.id == "data.rows_skipped"] == [True]


def test_a_total_that_is_made_to_count_is_for_review():
    result = check({"text": PLANS, "use_rows": [5], "skip_rows": [2, 3, 4]})
    assert (result.values["subscribers"], asked(result)) == (1525, ["data.rows_used"])


def test_another_states_row_cannot_be_made_to_count():
    assert subscribers(text="State,Year,Subscribers\nFL,2025,610\nGA,2025,725\n", use_rows=[3]) == 610


def test_keep_does_not_bring_back_a_skipped_row():
    assert subscribers(text=PLANS, keep={"Plan": "A"}, skip_rows=[2]) is None


def test_where_periods_run_across_a_column_is_skipped_by_its_letter():
    across = ",2024,2025\nEarned Premium,4000100,5000300\nSubscribers,1100,1250\n"
    assert subscribers(text=across, skip_rows="C") == 1100


@pytest.mark.slow
def test_a_row_is_picked_out_of_a_long_table():
    rows = "".join(f"2025,Group {number},1\n" for number in range(2100))
    assert subscribers(text=f"Year,Group,Subscribers\n{rows}", skip_rows=[1500]) == 2099


def test_among_several_sheets_a_row_needs_its_sheet(tmp_path):
    path = workbook(
        tmp_path / "e.xlsx", Florida=TWO_YEARS, Nationwide=f"{HEADER}\n2024,9000100,7200200,3100\n2025,9500300,1,4250"
    )
    assert subscribers(file=str(path), skip_rows="Florida!3") == 1100
    with pytest.raises(ComplianceError, match="several sheets have a row 3"):
        subscribers(file=str(path), skip_rows=3)


@pytest.mark.parametrize(
    ("directions", "message"),
    [({"skip_rows": 9}, 'no row of figures at "9"'), ({"skip_rows": 2, "use_rows": 2}, "both used and skipped")],
)
def test_a_position_that_cannot_be_followed_is_refused(directions, message):
    with pytest.raises(ComplianceError, match=message):
        subscribers(text=PLANS, **directions)


def messages(result):
    return " ".join(finding.message for finding in result.findings)


@pytest.mark.parametrize("answers", [{}, {"later_rows_2026": "leave_out"}])
@pytest.mark.parametrize("label", ["2026", "2026 Projected"])
def test_a_projection_that_is_made_to_count_is_nowhere_said_to_be_left_out(label, answers):
    result = check({"text": f"{TWO_YEARS}{label},6000700,4900100,1400\n", "use_rows": [4], "answers": answers})
    assert result.values["subscribers"] == 1400
    assert ("is left out" in messages(result), "not counted" in messages(result)) == (False, False)


def test_a_question_names_the_rows_that_count_whatever_its_answer():
    text = "Year,Plan,Subscribers\n2024,A,500\n2026,A,610\n2026,B,725\n"
    result = check({"text": text, "use_rows": [3]})
    assert (result.values["subscribers"], "Whatever the answer" in messages(result)) == (610, True)


def test_a_subtotal_that_counts_in_place_of_its_rows_has_their_period():
    text = (
        "Year,Plan,Earned Premium,Incurred Claims,Subscribers\n"
        "2024,A,3000000,2200100,800\n2024,B,1000100,1000100,300\n2024 subtotal,,4000100,3200200,1100\n"
        "2025,A,4000100,3000100,900\n2025,B,1000200,1100300,350\n2025 subtotal,,5000300,4100400,1250\n"
    )
    assert values(check({"text": text, "use_rows": [4], "skip_rows": [2, 3]})) == pytest.approx(RIGHT)


@pytest.mark.parametrize(("premium", "doubts"), [(12_000_900, 0), (12_500_900, 1)])
def test_a_skipped_row_with_a_bad_cell_explains_its_total_in_that_column_only(premium, doubts):
    text = f"{TWO_YEARS}2023,3000500,21O0000,900\nTotal,{premium},9400600,\n"
    assert len(asked(check({"text": text, "skip_rows": 4}))) == doubts
