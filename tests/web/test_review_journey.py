"""The regulator's journey in Chromium, from the filer's PDF to the letter."""

import re

import docx
import pytest
from playwright.sync_api import expect

import compliance
from tests.support import EXAMPLES, MISTAKEN, pdf_text
from tests.web.bench import pdf_without_text, word_file
from tests.web.support import downloaded, faults_of

pytestmark = pytest.mark.slow

MEMORANDUM = EXAMPLES / "filer" / "memorandum.pdf"


def drop(page, address, *paths):
    page.goto(f"{address}review/")
    page.get_by_label("Drop filings").set_input_files(paths)


def confirm_all(page):
    """By keyboard, as the button leads from one entry to the next."""
    expect(page.locator(".confirming")).to_contain_text("still to confirm")
    while page.locator(".confirm input:not(:checked)").count():
        page.get_by_role("button", name="Go to the next").press("Enter")
        page.keyboard.press("Space")
    expect(page.locator(".confirming")).to_contain_text("confirmed.")


def headings(page):
    page.wait_for_selector(".results[aria-busy]", state="detached")
    return page.locator(".objections h3").all_inner_texts()


def test_from_the_filers_pdf_to_the_letter_and_back(page, address, tmp_path):
    drop(page, address, MEMORANDUM)
    expect(page.get_by_role("heading", level=1)).to_contain_text("Colorado")
    verdict = page.locator(".conclusion")
    expect(verdict).to_contain_text("Review.")
    trend = page.locator("[data-entry='inputs.annual_trend']")
    expect(trend.get_by_role("img")).to_have_count(2)
    assert trend.get_by_role("img").first.evaluate("picture => picture.naturalWidth") > 500

    posts = []
    page.on("request", lambda request: posts.append(request))
    trend.get_by_label("Annual trend", exact=True).fill("3.0%")
    trend.get_by_role("button", name="Use 2.0%").click()
    expect(trend.get_by_label("Annual trend", exact=True)).to_have_value("2.0%")
    confirm_all(page)
    expect(verdict).to_contain_text("Fail.")
    assert {request.url.rpartition("/")[2] for request in posts} == {"check"}
    assert not any("iVBOR" in request.post_data or "%PDF" in request.post_data for request in posts)

    objections = page.locator(".objections > li")
    on_trend = page.locator(".objections > [data-objection='stated.inputs.annual_trend']")
    expect(on_trend).to_contain_text("3.0%")
    trend.get_by_role("checkbox", name="raise no objection").check()
    expect(on_trend).to_have_count(0)
    trend.get_by_role("checkbox", name="raise no objection").uncheck()
    page.get_by_role("group", name="Credibility of the combined data").get_by_label("Absent").check()
    expect(objections).to_have_count(3)

    first, second, third = headings(page)
    objections.last.get_by_role("button", name="Move up").press("Enter")
    assert headings(page) == [first, third, second]
    page.keyboard.press("Enter")
    assert headings(page) == [third, first, second]
    objections.last.get_by_role("button", name="Drop").press("Enter")
    assert headings(page) == [third, first]
    page.keyboard.press("Enter")  # The focus is now on "Restore".
    assert headings(page) == [third, first, second]
    on_trend.get_by_role("button", name="Edit").press("Enter")
    page.keyboard.press("Control+a")
    page.keyboard.type("Which trend is it, <b>2%</b>", delay=5)
    headings(page)  # An update in the middle of a sentence must not close the editor.
    page.keyboard.type(" or 3%?")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(on_trend.locator(".shown")).to_have_text("Which trend is it, <b>2%</b> or 3%?")
    page.get_by_role("button", name="Add an objection").press("Enter")
    for text in ("Rate tables", "Please send them."):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(objections).to_have_count(4)
    page.get_by_label("Signed by").fill("Pat Example")

    text = downloaded(page, "Letter (text)", tmp_path).read_text(encoding="utf-8")
    word = " ".join(each.text for each in docx.Document(downloaded(page, "Letter (Word)", tmp_path)).paragraphs)
    for letter in (" ".join(text.split()), word, pdf_text(downloaded(page, "Letter (PDF)", tmp_path))):
        assert re.search("Example Mesa.*64%.*Which trend is it.*Please send them.*Pat Example", letter, re.DOTALL)
        assert "DRAFT" not in letter
    assert "Check report" in pdf_text(downloaded(page, "Check report", tmp_path))

    left = (headings(page), page.get_by_role("img").count())
    saved = downloaded(page, "Save the review", tmp_path)
    result = compliance.check(saved)
    assert (result.verdict, result.values["credibility"]) == ("fail", 0.5)  # the root of 500 / 2,000
    drop(page, address, saved)
    expect(verdict).to_contain_text("Fail.")
    assert (headings(page), page.get_by_role("img").count()) == left


def test_a_misread_cell_is_corrected_and_a_second_version_answers_an_objection(page, address, write):
    page.goto(f"{address}review/")
    page.get_by_role("link", name="Try an example").click()
    table = page.get_by_label("paste the table")
    as_read = table.input_value()
    for misread, corrected in (("185", "405"), ("500", "720"), ("5,628", "5,640"), ("15,360", "15,372")):
        page.locator(".cells").get_by_role("cell", name=misread, exact=True).click()
        page.keyboard.type(f"{corrected}\n")
        page.wait_for_selector(".results[aria-busy]", state="detached")
    assert '2025,"505,800","348,700",405,"5,640"' in table.input_value()
    expect(page.locator(".glance")).to_contain_text("Credibility: 60%")  # the root of 720 / 2,000
    table.fill(as_read)
    confirm_all(page)
    expect(page.locator(".conclusion")).to_contain_text("Fail.")

    reply = word_file("Revised memorandum for Colorado", "We assign the experience a credibility of 50%.")
    page.get_by_label("Drop the filer's next version").set_input_files(write("reply.docx", reply))
    expect(page.get_by_role("heading", level=1)).to_contain_text("second version")
    expect(page.locator("[data-entry='submitted.credibility'] mark")).to_have_text("50%")
    confirm_all(page)
    expect(page.get_by_role("group", name="Against the first version")).to_contain_text(re.compile("64%.*50%", re.S))


def test_a_scan_leads_to_entry_by_hand(page, address, write):
    drop(page, address, write("scan.pdf", pdf_without_text()))
    expect(page.locator(".faults")).to_contain_text("scan.pdf")
    page.get_by_label("Standard", exact=True).select_option("fl-hmo")
    page.get_by_role("checkbox", name="Confirmed").click()  # She means the standard that she has just chosen.
    expect(page.get_by_role("heading", level=1)).to_contain_text("Florida")
    page.get_by_label("paste the table").fill("Year\tSubscribers\n2025\t1,250\n")
    page.locator("[name='submitted.credibility']").fill("62.5%")
    expect(page.locator("[data-objection='submitted.credibility']")).to_contain_text("50%")  # (1,250 - 500) / 1,500


def test_a_file_too_large_to_send_leaves_entry_by_hand_in_reach(page, address, write):
    page.goto(f"{address}review/")
    page.evaluate("document.body.dataset.largestUpload = 1000")
    page.get_by_label("Drop filings").set_input_files(MEMORANDUM)
    expect(page.get_by_role("alert")).to_contain_text("over the limit")
    page.get_by_role("button", name="Enter by hand").click()
    expect(page.get_by_role("heading", name="Objections")).to_be_visible()


def test_one_filing_of_many_opens_in_the_workbench(page, address):
    drop(page, address, *MISTAKEN)
    filing = page.locator(".filing", has_text="nc-square-root-left-out.yaml")
    filing.locator("summary").first.click()
    filing.get_by_role("button", name="Open in the workbench").click()
    expect(page.locator(".objections")).to_contain_text("square root")


@pytest.mark.parametrize("width", [400, 1400])
def test_the_workbench_fits_its_window_and_axe_finds_nothing_serious(page, address, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto(f"{address}review/example")
    confirm_all(page)
    page.locator(".objections > li").last.get_by_role("button", name="Drop").click()
    expect(page.get_by_role("button", name="Restore")).to_be_visible()
    page.get_by_role("button", name="Add an objection").click()
    faults = faults_of(page, width)
    page.get_by_role("button", name="Type the next version").click()
    page.locator("[data-part=revision] h2").first.wait_for()
    assert faults + faults_of(page, width) == []


def test_saving_the_first_version_leaves_the_second_unsaved(page, address, tmp_path):
    page.goto(f"{address}review/under/fl-hmo")
    page.get_by_role("button", name="Type the next version").click()
    downloaded(page, "Save the first version", tmp_path)
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()


def test_a_draft_that_is_opened_on_the_first_page_moves_to_the_tab_review(page, write):
    page.get_by_label("Or open a filing").set_input_files(write("draft.yaml", "standard: fl-hmo\nconfirmed: false"))
    expect(page.locator("header [aria-current]")).to_have_text("Review")


def test_a_wording_that_the_figures_have_overtaken_is_renewed_or_discarded(page, address):
    page.goto(f"{address}review/under/fl-hmo")
    page.get_by_label("paste the table").fill("Year\tSubscribers\n2025\t1,250\n")
    submitted = page.locator("[name='submitted.credibility']")
    submitted.fill("62.5%")
    objection = page.locator(".objections > [data-objection='submitted.credibility']")
    expect(objection).to_contain_text("62.5%")
    objection.get_by_role("button", name="Edit").click()
    objection.get_by_label("Text", exact=True).fill("Explain your figure.")
    objection.get_by_role("button", name="Done").click()
    submitted.fill("70%")
    objection.get_by_role("button", name="Use my earlier wording").click()
    expect(objection.locator(".shown")).to_have_text("Explain your figure.")
    objection.get_by_role("button", name="Discard my wording").click()
    expect(objection.locator(".shown")).to_contain_text("70%")


def test_to_uphold_a_figure_beside_a_blank_entry_enters_it(page, address, write):
    # Texas gives 1,250 policies a credibility of (1,250 - 500) / 1,500, which is 50%.
    draft = """
standard: tx-medicare-supplement
confirmed: false
experience: [{year: 2025, in_force: 1250}]
evidence: [{about: submitted.credibility, value: 70%, file: memo.pdf, page: 1, doubt: It may be a weight.}]
"""
    drop(page, address, write("draft.yaml", draft))
    confirm_all(page)
    expect(page.locator(".conclusion")).to_contain_text("Review.")
    page.get_by_role("checkbox", name="It is about this figure").check()
    expect(page.locator("[id='submitted.credibility']")).to_have_value("70%")
    expect(page.locator(".conclusion")).to_contain_text("Fail.")
