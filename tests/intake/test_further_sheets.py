"""Where the program chooses a sheet by itself, the other visible sheets are not passed over in silence."""

import pytest

from tests.intake.support import HEADER, RIGHT, TWO_YEARS, asked, check, values, workbook

FACTORS = "Year,Completion Factor,On-Level Factor\n2024,1.000,1.100\n2025,0.800,1.000"
ADJUSTED = {"projected_premium": 4000100 * 1.1 + 5000300, "projected_claims": 3200200 * 1.331 + 4100400 / 0.8 * 1.21}
TEXAS = "tx-medicare-supplement"
NATION = "Year,Earned Premium,Incurred Claims,In Force\n2024,40000700,30000300,9000\n2025,50000900,41000100,9500"


def check_book(tmp_path, sheets, **directions):
    return check({"file": str(workbook(tmp_path / "book.xlsx", **sheets)), **directions})


@pytest.mark.parametrize(
    "other",
    [
        FACTORS,
        "Measure,2024,2025\nCompletion Factor,1.000,0.800\nOn-Level Factor,1.100,1.000",
        f"{HEADER}\n2023,3000700,2900100,1000",
    ],
)
def test_a_table_beside_the_experience_sheet_is_a_question(tmp_path, other):
    assert "data.hidden" in asked(check_book(tmp_path, {"Experience": TWO_YEARS, "More": other}))


@pytest.mark.parametrize(("answer", "expected"), [("read_too", ADJUSTED), ("leave_out", RIGHT)])
def test_each_answer_about_a_sheet_of_factors_gives_its_figures(tmp_path, answer, expected):
    sheets = {"Experience": TWO_YEARS, "Factors": FACTORS}
    result = check_book(tmp_path, sheets, answers={"hidden_sheet_factors": answer})
    assert values(result, expected) == pytest.approx(expected)
    assert asked(result) == []


@pytest.mark.parametrize("first_title", ["Experience", "Data"])
@pytest.mark.parametrize(
    "other",
    [
        "Prepared by the pricing team\nFigures are unaudited",
        "Assumption,Value\nAnnual trend,10%\nTarget loss ratio,80%",
        "Year,Rate Change\n2024,5%\n2025,7%",
        "Effective Date,Approved Increase\n1/1/2024,5%\n7/1/2025,7%",
        "Year,Loss Ratio\n2024,80.0%\n2025,82.0%",
        "Year,Reviewer\n2024,Pat\n2025,Sam",
        "",
    ],
)
def test_a_sheet_that_changes_nothing_asks_nothing(tmp_path, first_title, other):
    result = check_book(tmp_path, {first_title: TWO_YEARS, "More": other})
    assert values(result) == pytest.approx(RIGHT)
    assert asked(result) == []


@pytest.mark.parametrize("first_title", ["Experience", "Data"])
@pytest.mark.parametrize("title", ["IBNR", "Pharmacy Rebates", "Reinsurance Recoveries"])
def test_amounts_that_adjust_the_claims_from_another_sheet_are_a_question(tmp_path, first_title, title):
    sheets = {first_title: TWO_YEARS, "More": f"Year,{title}\n2024,10100\n2025,400300"}
    assert asked(check_book(tmp_path, sheets)) == ["data.column"]
    result = check_book(tmp_path, sheets, answers={"column_on_sheet_more": "leave_out"})
    assert values(result) == pytest.approx(RIGHT)
    assert asked(result) == []


def test_a_sheet_that_the_user_names_is_read_alone(tmp_path):
    result = check_book(tmp_path, {"Experience": TWO_YEARS, "Factors": FACTORS}, sheet="Experience")
    assert values(result) == pytest.approx(RIGHT)
    assert asked(result) == []


def test_the_sheets_of_a_starter_workbook_ask_nothing(tmp_path):
    sheets = {"Filing": "Key,Value\nstandard,fl-hmo", "Experience": TWO_YEARS, "Workings": FACTORS}
    assert asked(check_book(tmp_path, sheets)) == []


@pytest.mark.parametrize(
    ("note", "expected"),
    [("Nationwide figures exclude Texas", ["data.state"]), ("Nationwide figures include Texas.", [])],
)
def test_a_note_on_a_sheet_of_its_own_may_take_the_state_out_of_the_nation(tmp_path, note, expected):
    own = TWO_YEARS.replace("Subscribers", "Policies In Force")
    path = workbook(tmp_path / "book.xlsx", Texas=own, Nationwide=NATION, Notes=note)
    result = check({"file": str(path)}, TEXAS)
    under_the_table = workbook(tmp_path / "one.xlsx", Texas=own, Nationwide=f"{NATION}\n\n{note}")
    assert asked(result) == asked(check({"file": str(under_the_table)}, TEXAS)) == expected
