"""Compare, with a filing or a sheet."""

import re

import pytest
from playwright.sync_api import expect

from tests.support import EXAMPLES, flat, pdf_text
from tests.web.support import downloaded, faults_of, text_of, untidy_workbook, uploads

TWO_STATES = "State\tYear\tClaim count\nOhio\t2025\t120\nIowa\t2025\t630\n"


def contents_of(*paths):
    return {path.name: path.read_bytes() for path in paths}


def test_the_form_shows_no_key(client):
    assert re.findall(r"\w+_\w+|\w+=\w+", text_of(client.get("/compare/").text)) == []


def test_a_program_can_still_post_further_figures_by_name(client):
    reply = client.post("/compare/check", data={"life_years": "1500", "more": "k=500", "only": "buhlmann"}).json
    assert "Bühlmann credibility 75%" in flat(text_of(reply["html"]))


def test_a_bad_input_of_one_standard_is_shown_at_its_field(client):
    reply = client.post("/compare/check", data={"life_years": "1500", "buhlmann.inputs.k": "many"}).json
    assert [problem["field"] for problem in reply["problems"]] == ["buhlmann.inputs.k"]


def test_a_filing_must_come_with_its_table(client):
    filing, table = EXAMPLES / "fl-hmo.yaml", EXAMPLES / "fl-hmo-experience.csv"
    alone = client.post("/compare/check", data=uploads(contents_of(filing))).json
    assert "was not among the files" in alone["problems"][0]["message"]
    together = client.post("/compare/check", data=uploads(contents_of(filing, table))).json
    assert "Health: governs this filing Florida" in flat(text_of(together["html"]))


def test_a_filing_and_a_sheet_are_not_mixed(client):
    data = uploads(contents_of(EXAMPLES / "co-health.yaml")) | {"experience": TWO_STATES}
    assert "Remove one" in client.post("/compare/check", data=data).json["problems"][0]["message"]


def test_a_bad_cell_is_marked_in_the_grid(client):
    reply = client.post("/compare/check", data={"experience": "Year\tClaim count\n2024\t5\n2025\tmany\n"}).json
    assert reply["problems"][0]["field"] == "experience"
    assert "Cell B3" in reply["tables"]["experience"]["sheet"]


@pytest.mark.slow
def test_a_sheets_doubt_is_answered_by_a_click(page, address, tmp_path):
    page.goto(f"{address}compare/")
    page.get_by_text("Or take the block from").click()
    page.get_by_label("paste the table").fill(TWO_STATES)
    page.get_by_label("The block's line of business").select_option("Property and casualty")
    first_row = page.locator(".glance-table tr", has=page.locator("td")).first
    expect(first_row).to_contain_text("50%")  # the root of 750 / 3,000
    answer = page.get_by_role("button", name="Only Ohio counts")
    expect(answer).to_contain_text("120 in place of 750")
    answer.click()
    expect(first_row).to_contain_text("20%")
    assert "California 20%" in pdf_text(downloaded(page, "Comparison (PDF)", tmp_path))
    assert faults_of(page, 1280) == []


@pytest.mark.slow
def test_a_workbook_and_then_a_filing(page, address, tmp_path):
    page.goto(f"{address}compare/")
    page.get_by_text("Or take the block from").click()
    page.get_by_label("Upload your workbook").set_input_files(untidy_workbook(tmp_path / "exhibit.xlsx"))
    page.get_by_role("button", name="Use as Earned premium").click()  # Its title is misspelt.
    # The hidden row counts until its question is answered: (15,360 + 910) member months / 12.
    expect(page.locator(".glance-table tr", has_text="Colorado")).to_contain_text("1,355.83")
    expect(page.locator(".question.open")).to_contain_text("hidden")
    page.get_by_role("button", name="Remove the file").click()
    page.get_by_label("Choose a saved filing").set_input_files(EXAMPLES / "tx-medicare-supplement.yaml")
    expect(page.locator(".glance-table .own")).to_contain_text("Texas")
    page.get_by_role("button", name="Remove the filing").click()
    expect(page.get_by_text("Type a figure above")).to_be_visible()


@pytest.mark.slow
def test_a_doubt_of_one_standard_is_answered_by_a_click(page, address):
    page.goto(f"{address}compare/")
    page.get_by_text("Or take the block from").click()
    rows = ["Period\tLife years\tClaim count", "2023\t1400\t300", "2024\t1500\t400", "2025\t1600\t500"]
    page.get_by_label("paste the table").fill("\n".join([*rows, "2026 YTD (Jan-Jun)\t850\t320"]))
    page.get_by_label("The block's line of business").select_option("Health")
    answer = page.get_by_role("button", name="split evenly by months")
    expect(answer).to_contain_text("82.76% in place of 78.10%")  # the roots of 1,370 and 1,220 over 2,000
    answer.click()
    expect(page.locator(".glance-table tr", has_text="Colorado")).to_contain_text("82.76%")
    expect(answer).to_contain_text("Your answer")
    expect(page.locator("form")).not_to_contain_text("no effect")


def test_a_figure_typed_beside_a_sheet_of_several_rows_is_to_be_cleared(client):
    data = {"life_years": "2500", "claim_count": "640", "experience": "Year\tClaim count\n2024\t5\n2025\t7\n"}
    problems = client.post("/compare/check", data=data).json["problems"]
    assert [problem["field"] for problem in problems] == ["life_years", "claim_count"]
    assert "Clear this box, and add a column" in problems[0]["message"]


@pytest.mark.parametrize(
    ("data", "name"),
    [
        ({"life_years": "2,500"}, "2500-life-years-comparison.csv"),
        ({"experience": TWO_STATES, "state": "Ohio"}, "The-pasted-table-Ohio-comparison.csv"),
    ],
)
def test_a_download_is_named_after_its_block(client, data, name):
    assert f'"{name}"' in client.post("/compare/comparison.csv", data=data).headers["Content-Disposition"]
