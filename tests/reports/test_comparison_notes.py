"""The first table of a comparison tells where a figure differs in kind from its neighbours."""

import re
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from tests.support import flat
from tests.web.support import text_of

GROWING = "Year,Earned premium,In force\n2023,400000,2100\n2024,900000,800\n2025,1200000,1250\n"
HALF_YEAR = (
    "Period,Earned premium,Member months\n"
    "1/2024-12/2024,900000,3000\n1/2025-12/2025,1100000,6000\n1/2026-6/2026,600000,3300\n"
)
FISCAL = "Period,Earned premium\n7/2023-6/2024,700000\n7/2024-6/2025,1300000\n"
STATES = "State,Year,In force,Claim count\nOhio,2025,800,120\nIowa,2025,1700,630\nAll other states,2025,900,50\n"
CREDIT = {"life_years": 9600, "claim_count": 105}


def only_row(*arguments, **named):
    (row,) = compliance.compare(*arguments, **named).rows
    return row


def line_of(name, printed):
    return flat(next(line for line in printed.stdout.splitlines() if line.startswith(f"  {name}")))


@pytest.mark.parametrize(
    ("sheet", "premium", "period"),
    [(GROWING, 1200000, "2025"), (HALF_YEAR, 1100000, "2025"), (FISCAL, 1300000, "Jul 2024-Jun 2025")],
    ids=["years", "half year", "fiscal years"],
)
def test_west_virginia_measures_the_latest_full_year(run, write, sheet, premium, period):
    path = write("block.csv", sheet)
    row = only_row(path, only="wv-loss-ratio-guarantee")
    assert (row.credibility, row.measures[0].observed) == (1, premium)
    assert f" 0 {period}" in line_of("West Virginia", run("compare", path, "--only", "wv-loss-ratio-guarantee"))


def test_a_named_year_stands(write):
    path = write("block.csv", GROWING)
    assert only_row(path, only="MA").credibility == 0.5  # (1,250 - 500) / 1,500
    assert only_row(path, only="MA", calendar_year=2023).credibility == 1


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.lists(st.integers(1, 3000), min_size=1, max_size=4))
def test_earlier_years_never_move_massachusetts(counts):
    rows = [{"year": 2020 + position, "in_force": count} for position, count in enumerate(counts)]
    row = only_row({"standard": "fl-hmo", "experience": rows}, only="MA")
    assert row.credibility == pytest.approx(min(1, max(0, (counts[-1] - 500) / 1500)))


def test_the_filings_own_standard_gives_what_its_check_gives():
    rows = [{"year": 2024, "in_force": 2000}, {"year": 2025, "in_force": 500}]
    assert only_row({"standard": "ma-loss-ratio-guarantee", "experience": rows}, only="MA").credibility == 1


def test_medicare_takes_the_full_year_before_a_half_year(write):
    """The table gives 5.3 points at 6,000 member months."""
    row = only_row(write("block.csv", HALF_YEAR), only="us-medicare-advantage-mlr")
    assert (row.adjustment, row.remark) == (0.053, "")


def test_life_years_count_as_member_months():
    assert only_row(life_years=500, only="us-medicare-advantage-mlr").adjustment == 0.053


@pytest.mark.parametrize(("member_months", "note"), [(4799, "not credible"), (360001, "fully credible")])
def test_no_points_are_told_apart(run, member_months, note):
    line = line_of("Federal", run("compare", f"member_months={member_months}", "--only", "us-part-d-mlr"))
    assert re.search(rf"\+0 points .*\d {note}", line)


def test_a_row_that_counts_the_nation_says_so(run, write):
    path = write("block.csv", STATES)
    printed = run("compare", path, "state=OH", "--only", "Texas", "--only", "Florida", "--brief")
    assert line_of("Texas", printed).endswith("3,400 2,000 0 nationwide 2025")
    assert line_of("Florida", printed).endswith("800 2,000 1,200")


def test_a_replaced_rule_is_marked_in_every_output(run, tmp_path):
    printed = run("compare", "life_years=9600", "--only", "nm-credit", "--brief", "-o", tmp_path / "c.html")
    assert line_of("New Mexico (life)", printed).endswith("for review")
    comparison = compliance.compare(life_years=9600, only="nm-credit", output=tmp_path / "c.xlsx")
    cells = [str(cell) for row in openpyxl.load_workbook(tmp_path / "c.xlsx")["Comparison"].values for cell in row]
    assert "for review" in cells
    page = text_of((tmp_path / "c.html").read_text(encoding="utf-8"))
    for text in (printed.stdout, page, " ".join(cells), comparison.rows[0].remark):
        assert "reportedly been replaced" in flat(text)


@pytest.mark.parametrize(("filed_on", "words"), [(date(2025, 3, 10), None), (date(1990, 1, 1), "took effect")])
def test_the_mark_follows_the_filing_date(filed_on, words):
    row = only_row(life_years=9600, coverage="life", filed_on=filed_on, only="nm-credit")
    if words:
        assert words in row.remark
    else:
        assert row.remark == ""


@pytest.mark.parametrize(("basis", "credibility"), [("life_years", 0.65), ("claim_count", 0.85)])
def test_the_range_covers_the_insurers_election(basis, credibility):
    """Maine's table gives 65% from 9,600 life years, and 85% from 103 claims."""
    row = only_row(**CREDIT, coverage="life", credibility_basis=basis, only="me-credit")
    assert (row.credibility, row.lowest, row.highest) == (credibility, 0.65, 0.85)


def test_an_election_without_its_data_makes_no_range():
    assert only_row(life_years=9600, coverage="life", only="me-credit").other_readings == ""


def test_an_open_question_heads_the_workbook_and_says_how_to_answer(write, tmp_path):
    compliance.compare(write("block.csv", STATES), only="Florida", output=tmp_path / "c.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "c.xlsx")["Comparison"]
    assert "Ohio, Iowa, all other states" in sheet["A1"].value
    assert sheet["A1"].value.endswith("as in state=OH.")
    assert sheet["D2"].value == "Z"


@pytest.mark.parametrize(
    ("sheet", "subject"),
    [
        (GROWING, "block.csv: 2023-2025"),
        ("State,Year,In force\nTexas,2025,800\n", "block.csv: Texas 2025"),
        (STATES, "block.csv: all states together 2025"),
    ],
    ids=["none", "one", "several"],
)
def test_the_heading_names_the_sheets_state(run, write, sheet, subject):
    assert run("compare", write("block.csv", sheet), "--only", "Florida").stdout.splitlines()[1] == subject


def test_a_column_of_the_workbook_has_one_number_format(tmp_path):
    compliance.compare(life_years=1212.5, claim_count=912, in_force=725, only=["CO", "FL"], output=tmp_path / "c.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "c.xlsx")["Comparison"]
    formats = [{cell.number_format for cell in sheet[column][1:4]} for column in "DI"]
    assert formats == [{"#,##0.00%"}, {"#,##0.0"}]


def test_the_file_is_named_last(run, tmp_path):
    printed = run("compare", "in_force=725", "--only", "FL", "-o", tmp_path / "c.csv")
    assert printed.output.splitlines()[-1].startswith("Wrote ")
    assert "Wrote" not in printed.stdout
