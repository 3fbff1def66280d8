"""The tab Fit, in a browser."""

import json

import pytest
import xlsxwriter
from playwright.sync_api import expect

import compliance
from tests.web.support import downloaded, faults_of, figure

pytestmark = pytest.mark.slow

BOOK = [("A", 1, 1), ("A", 2, 5), ("B", 1, 9), ("B", 2, 5), ("C", 1, 11), ("C", 2, 11)]


def parameter(page, label):
    return page.locator(".parameters tr", has_text=label).locator("td.figure")


def open_fit(page, task):
    page.get_by_role("link", name="Fit", exact=True).click()
    page.get_by_role("radio", name=task).check()


def test_a_workbook_with_titles_of_its_own_is_fitted_and_carried_into_a_filing(page, tmp_path):
    path = tmp_path / "book.xlsx"
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Made up")
        sheet = book.add_worksheet("Groups")
        sheet.write_row(0, 0, ["<b>Employer</b>", "Year", "Cost ratio", "Lives"])
        for row, (name, year, ratio) in enumerate(BOOK, start=1):
            sheet.write_row(row, 0, [name, 2023 + year, ratio, 1000])
    open_fit(page, "Bühlmann-Straub")
    page.get_by_label("Upload your workbook").set_input_files(path)
    expect(page.locator(".problems")).to_contain_text("Choose one under “Sheet”")
    page.get_by_label("Sheet", exact=True).select_option("Groups")
    expect(page.get_by_label("Period", exact=True)).to_have_value("Year")
    expect(page.locator(".preview")).to_contain_text("<b>Employer</b>")
    for label, title in (("Risk", "<b>Employer</b>"), ("Ratio", "Cost ratio"), ("Weight", "Lives")):
        page.get_by_label(label, exact=True).select_option(title)
    # Within: 1,000 × 16 / 3. Between: 16 - 8 / 3. So k is 400.
    expect(parameter(page, "k, the weight")).to_have_text("400.000")
    expect(page.locator(".results")).not_to_contain_text("Colorado")
    page.get_by_label("The weight counts").select_option("Life years")
    expect(page.locator(".fit-chart")).to_contain_text("Colorado")

    assert json.loads(downloaded(page, "Result (JSON)", tmp_path).read_text())["k"] == pytest.approx(400)
    standard = downloaded(page, "Save the standard", tmp_path)
    saved = compliance.calc("book-buhlmann", rules=standard, risk="A")
    assert saved.values["credibility"] == pytest.approx(2000 / 2400)

    page.get_by_role("button", name="Carry into Prepare").click()
    page.get_by_text("More inputs, which few").click()
    page.locator("[name='inputs.measured_size']").fill("1200")
    expect(figure(page, "Credibility")).to_have_text("75%")
    assert "Variance between risks" in downloaded(page, "Memorandum (page)", tmp_path).read_text()
    filing = downloaded(page, "Save the filing", tmp_path)
    assert compliance.check(filing).values["credibility"] == pytest.approx(0.75)


@pytest.mark.parametrize("task", ["Bühlmann-Straub", "Fuhrer's parameters", "A standard for full", "A back-test"])
def test_each_example_works_by_keyboard_in_a_narrow_window(page, task):
    page.set_viewport_size({"width": 400, "height": 800})
    open_fit(page, task)
    page.get_by_role("button", name="Try an example").press("Enter")
    expect(page.locator(".fit-chart svg").first).to_be_visible()
    assert faults_of(page, 400) == []
    page.get_by_role("button", name="Carry into Prepare").press("Enter")
    expect(page.locator("nav [aria-current]")).to_have_text("Prepare")
    expect(page.locator("#outcome .conclusion")).to_be_visible()
    expect(page.locator(".problems")).to_be_empty()


def test_a_removed_file_leaves_no_result(page):
    open_fit(page, "Bühlmann-Straub")
    page.get_by_role("button", name="Try an example").click()
    expect(page.locator(".parameters")).to_be_visible()
    page.get_by_role("button", name="Remove the file").click()
    expect(page.locator(".results")).to_be_empty()
    expect(page.locator(".file-fields")).to_be_empty()


def test_long_work_shows_a_bar_and_gives_way_to_a_change(page):
    open_fit(page, "A standard for full")
    page.get_by_label("Resamples for the interval").fill("1,000,000")
    page.get_by_role("button", name="Try an example").click()
    expect(page.get_by_role("progressbar", name="Resampling")).to_be_visible()
    page.get_by_label("Resamples for the interval").fill("0")
    expect(parameter(page, "95% interval")).to_have_text("none")
    expect(page.locator(".progress")).to_be_hidden()
