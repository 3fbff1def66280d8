"""The three journeys, in Chromium."""

import re

import openpyxl
import pytest
from playwright.sync_api import expect

import compliance
from tests.support import EXAMPLES, MISTAKEN, pdf_text
from tests.web.support import downloaded, drop_on, figure

pytestmark = pytest.mark.slow

PASTED = (
    "Year\tEarned Premium ($000s)\tIncurred Claims ($000s)\tSubscribers\n"
    "2024\t4,000\t3,200\t\n2025\t5,000\t4,100\t1,250\n"
)


def test_prepare(page, address, tmp_path):
    page.get_by_role("link", name="Florida HMO").click()
    page.get_by_label("Company", exact=True).fill("Example Société (fictional)")
    page.get_by_label("Effective date", exact=True).fill("1/1/2027")
    page.get_by_label("paste the table").fill(PASTED)
    expect(figure(page, "Credibility")).to_have_text("50%")

    trend = page.get_by_label("Annual trend", exact=True)
    trend.fill("6")
    expect(trend).to_have_accessible_description(re.compile("Error: .* add the sign: 6%"))
    expect(trend).to_have_value("6")
    expect(page.locator(".headline")).to_have_count(0)
    trend.fill("6%")
    page.get_by_label("Target loss ratio").fill("85%")
    expect(figure(page, "Indicated rate change")).to_have_text("8.02%")  # Florida's worked case

    assert "Example Société (fictional)" in pdf_text(downloaded(page, "Memorandum (PDF)", tmp_path))
    assert "Steps" in openpyxl.load_workbook(downloaded(page, "Exhibits", tmp_path)).sheetnames
    filing = downloaded(page, "Save the filing", tmp_path)
    assert compliance.check(filing).values["indicated_rate_change"] == pytest.approx(0.080197, abs=5e-7)
    page.goto(address)
    page.get_by_label("Or open a filing").set_input_files(filing)
    expect(figure(page, "Indicated rate change")).to_have_text("8.02%")
    expect(page.get_by_label("paste the table")).to_have_value(PASTED)


def test_unsaved_work_is_not_left_without_asking(page):
    page.get_by_role("link", name="Florida HMO").click()
    page.get_by_label("Company", exact=True).click()  # A browser asks only a user who has touched the page.
    page.keyboard.type("Example")
    with page.context.expect_page():
        page.get_by_role("link", name="Compare").click()
    expect(page.get_by_label("Company", exact=True)).to_have_value("Example")
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()


def test_a_filing_and_its_table_can_be_opened_in_turn_and_a_bad_upload_gives_no_result(page, write):
    page.get_by_label("Or open a filing").set_input_files(EXAMPLES / "fl-hmo.yaml")
    expect(page.get_by_role("alert")).to_contain_text("fl-hmo-experience.csv was not among the files")
    page.get_by_label("Or open a filing").set_input_files(EXAMPLES / "fl-hmo-experience.csv")
    expect(figure(page, "Credibility")).to_have_text("61.33%")  # (1,420 - 500) / 1,500
    page.get_by_label("Upload your workbook").set_input_files(write("e.xlsx", b"PK\x03\x04"))
    expect(page.locator(".faults")).to_contain_text("cannot be read as a workbook")
    expect(page.locator(".headline")).to_have_count(0)


def test_review(page, write, tmp_path):
    page.get_by_role("link", name="Review", exact=True).click()
    page.get_by_label("Drop filings").set_input_files([*MISTAKEN, EXAMPLES / "fl-hmo.yaml", write("bad.yaml", "a: [")])
    expect(page.get_by_role("heading", level=2)).to_have_text("5 filings: 2 could not be read and 3 failed")
    drop_on(page, "h1", EXAMPLES / "fl-hmo-experience.csv")
    expect(page.get_by_role("heading", level=2)).to_have_text("5 filings: 1 could not be read, 3 failed and 1 passed")

    filing = page.locator(".filing", has_text="nc-square-root-left-out.yaml")
    filing.locator("summary").first.click()
    expect(filing.locator(".findings")).to_contain_text("the square root was left out")
    step = filing.locator(".step", has_text="Item 4.")
    step.locator("summary").press("Enter")
    expect(step.get_by_text("1,082").last).to_be_visible()
    filing.get_by_role("button", name="Copy the objections").click()
    expect(filing.get_by_text("Copied.")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").split("\n\n")[1].startswith("1. Credibility of the case")
    assert "Draft objections" in pdf_text(downloaded(page, "Report (PDF)", tmp_path))


def test_compare_by_keyboard(page, tmp_path):
    for key in ("Tab", "Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_text("Type a figure above")).to_be_visible()
    for key in ("Tab", "Enter", "Tab"):  # the link that skips to the content, and then the one to the help
        page.keyboard.press(key)
    for text in ("1,280", "500", "1250"):
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    expect(page.locator(".glance-table tr", has_text="Florida")).to_contain_text("50%")
    curve = page.get_by_role("img", name="North Carolina: credit unemployment")
    expect(curve).to_contain_text("67.98%")
    page.locator("#claim_count").fill("1082")
    expect(curve).not_to_contain_text("67.98%")
    page.get_by_label("Show").select_option("Medicare supplement")
    expect(page.locator(".curves").get_by_role("img")).to_have_count(3)  # Texas, Maryland, and its five followers
    assert "+10 points" in pdf_text(downloaded(page, "Comparison (PDF)", tmp_path))
    page.locator("#life_years").fill("-3")
    expect(page.locator("#life_years")).to_have_attribute("aria-invalid", "true")


def test_a_state_without_a_rule_leads_to_the_filers_own_standard(page, tmp_path):
    page.get_by_role("link", name="Arizona").click()
    page.get_by_label("paste the table").fill("State\tYear\tMember months\nAZ\t2025\t6,000\nNV\t2025\t9,000\n")
    expect(page.get_by_label("Size for full credibility")).to_be_hidden()
    page.get_by_label("Credibility formula").select_option(label="square root")
    page.get_by_label("Measure of size").select_option("member_months")
    page.get_by_label("Size for full credibility").fill("24,000")
    expect(figure(page, "Credibility")).to_have_text("50%")
    expect(page.locator("[name='inputs.k']")).to_be_hidden()
    expect(page.locator(".conclusion")).to_contain_text("no law applied")
    saved = compliance.check(downloaded(page, "Save the filing", tmp_path))
    assert (saved.state, saved.values["credibility"]) == ("AZ", 0.5)
