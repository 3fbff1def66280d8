"""A file that is dropped anywhere on a page goes where it belongs."""

import pytest
from playwright.sync_api import expect

from tests.support import EXAMPLES
from tests.web.bench import word_file
from tests.web.support import drop_on, figure

pytestmark = pytest.mark.slow

FILING = EXAMPLES / "tx-medicare-supplement.yaml"
SHEET = EXAMPLES / "fl-hmo-experience.csv"


def test_the_first_page_opens_a_filing(page):
    drop_on(page, "h1", FILING)
    expect(page.get_by_role("heading", level=1)).to_contain_text("Texas")


def test_prepare_takes_a_sheet_as_its_experience(page, address):
    page.goto(f"{address}prepare/fl-hmo")
    drop_on(page, "h1", SHEET)
    expect(figure(page, "Credibility")).to_have_text("61.33%")  # (1,420 - 500) / 1,500


def test_compare_tells_a_filing_from_a_sheet(page, address):
    page.goto(f"{address}compare/")
    drop_on(page, "h1", FILING)
    expect(page.locator(".glance-table .own")).to_contain_text("Texas")
    page.get_by_role("button", name="Remove the filing").click()
    drop_on(page, "h1", SHEET)
    expect(page.locator(".glance-table tr", has_text="Florida")).to_contain_text("61.33%")


def test_the_workbench_takes_an_exhibit_only_on_its_table(page, address, write):
    page.goto(f"{address}review/under/fl-hmo")
    drop_on(page, "[data-table=experience]", SHEET)
    expect(page.locator(".glance")).to_contain_text("61.33%")
    drop_on(page, "h1", write("cover.docx", word_file("The target loss ratio is 65.0%.")))
    expect(page.get_by_text("Read so far: cover.docx")).to_be_visible()


def test_a_page_without_a_form_stays_as_it_is(page, address):
    page.goto(f"{address}states/")
    drop_on(page, "h1", FILING)
    expect(page.get_by_role("heading", level=1)).to_have_text("What is known of each state")
