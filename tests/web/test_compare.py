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
