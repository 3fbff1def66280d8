"""One form in many states, in Chromium."""

import zipfile

import pytest
from playwright.sync_api import expect

from compliance.filing.reader import read_filing
from compliance.states import all_states
from tests.support import pdf_text
from tests.web.many_states import BY_HAND, OWN_STANDARD, SHEET, contents_of
from tests.web.support import downloaded, faults_of

pytestmark = pytest.mark.slow


def cell(page, state, column):
    row = page.locator(".by-state tbody tr", has=page.get_by_role("rowheader", name=state, exact=True))
    return row.locator("td").nth(["standard", "verdict", "Z", "indication", "open"].index(column))


def fill_in_own_standard(page):
    shared = page.locator("[data-redrawn=shared]")
    for key, text in OWN_STANDARD.items():
        field = shared.locator(f"[name='{key}']")
        if key.endswith("full_standard"):
            field.fill(text)
        else:
            field.select_option(text)
    return shared


def test_from_one_sheet_to_every_memorandum_and_back(page, address, tmp_path):
    (tmp_path / "sheet.csv").write_text(SHEET + "OH,2024,390000,280000,0,3100,250\n" * 2)
    page.get_by_role("link", name="one form in many states").click()
    page.get_by_label("Upload your workbook").set_input_files(tmp_path / "sheet.csv")
    expect(page.get_by_text("The sheet holds 4 states.")).to_be_visible()
    page.get_by_role("button", name="Tick all", exact=True).click()
    expect(cell(page, "Colorado", "standard")).to_contain_text("Choose its standard")
    page.get_by_label("Standard in Florida").select_option("fl-hmo")
    page.get_by_label("by the form's line of business").select_option(label="Health")
    page.get_by_role("button", name="Fill them in").click()
    expect(cell(page, "Colorado", "standard")).to_contain_text("Colorado")

    shared = fill_in_own_standard(page)
    for label, text in {
        "Company": "Example Mutual (fictional)",
        "Product": "EX-7",
        "Effective date": "2027-01-01",
        "Annual trend": "0%",
        "Target loss ratio": "65%",
    }.items():
        shared.get_by_label(label, exact=True).fill(text)
    shared.locator("[name='inputs.complement_rate_change']").fill("4%")
    expect(cell(page, "Arizona", "Z")).to_have_text("50%")
    expect(cell(page, "Ohio", "Z")).to_have_text("25%")
    # Arizona's 78% against 65% indicates 20%, and half of that with half of 4% is 12%.
    expect(cell(page, "Arizona", "indication")).to_contain_text("12%")

    copies = page.get_by_role("group", name="Rows that may be copies")
    expect(copies).to_have_count(1)
    copies.get_by_role("button").first.click()
    expect(copies.locator("[aria-pressed=true]")).to_have_count(1)
    page.get_by_label("add up to nationwide").check()
    expect(cell(page, "Florida", "Z")).to_have_text("50%")  # 1,250 subscribers are half way from 500 to 2,000.

    own = page.locator("#one-state")
    own.get_by_label("Tracking number", exact=True).fill("EXMP-AZ-1")
    own.get_by_text("Inputs that differ").click()
    own.locator("[name$='inputs.complement_rate_change']").fill("10%")
    expect(cell(page, "Arizona", "indication")).to_contain_text("15%")
    page.get_by_role("link", name="Colorado", exact=True).click()
    expect(own.get_by_role("heading", name="What differs in Colorado")).to_be_visible()
    own.get_by_label("Tracking number", exact=True).fill("EXMP-CO-1")
    own.get_by_role("button", name="Add a section").click()
    own.get_by_label("Title of the section").fill("For Colorado alone")
    own.get_by_label("Text of the section").fill("A note.")

    memorandum = pdf_text(downloaded(page, "Colorado memorandum (PDF)", tmp_path))
    assert "EXMP-CO-1" in memorandum
    assert "For Colorado alone" in memorandum
    with zipfile.ZipFile(downloaded(page, "All memoranda (Word)", tmp_path)) as archive:
        states = ("Arizona", "Colorado", "Florida", "Ohio")
        assert archive.namelist() == [f"EX-7-{state}-memorandum.docx" for state in states]
        with zipfile.ZipFile(archive.open(archive.namelist()[0])) as arizona:
            text = arizona.read("word/document.xml").decode()
    assert "EXMP-AZ-1" in text
    assert "Colorado alone" not in text
    assert downloaded(page, "Summary (Excel)", tmp_path).name == "EX-7-summary.xlsx"
    saved = downloaded(page, "Save the filing", tmp_path)
    assert contents_of(saved)["AZ"][1]["indicated_rate_change"] == "15%"
    assert read_filing(saved).experience.directions.answers["state_others"] == "nationwide"
    summary = page.locator(".by-state").inner_text()
    assert faults_of(page, 1280) == []

    page.goto(address)
    page.get_by_label("Or open a filing").set_input_files(saved)
    expect(page.locator(".by-state")).to_have_text(summary, use_inner_text=True)
    expect(page.get_by_label("add up to nationwide")).to_be_checked()
    page.set_viewport_size({"width": 400, "height": 800})
    assert faults_of(page, 400) == []


def test_fifty_states_are_set_up_in_a_few_clicks_and_kept_as_a_draft(page, address):
    rows = [
        f"{state.name},{year},{1_000_000 + 1013 * number + year},{600_000 + 977 * number + year},200"
        for number, state in enumerate(all_states()[:50])
        for year in (2024, 2025)
    ]
    page.goto(f"{address}prepare/many-states")
    page.get_by_label("Keep a draft").check()
    page.get_by_label("paste the table").fill(
        "\n".join(["State,Year,Earned Premium,Incurred Claims,Claim Count", *rows])
    )
    page.get_by_role("button", name="Tick all", exact=True).click()
    page.get_by_label("by the form's line of business").select_option("general")
    page.get_by_role("button", name="Fill them in").click()
    expect(page.locator("select.undecided")).to_have_count(0)
    fill_in_own_standard(page)
    credibilities = page.locator(".by-state [data-title=Z]")
    expect(credibilities).to_have_text(["50%"] * 50)

    page.goto(address)
    page.get_by_role("button", name="Continue it").click()
    expect(credibilities).to_have_text(["50%"] * 50)


def test_a_state_can_have_a_table_of_its_own_with_its_own_grid(page, tmp_path):
    (tmp_path / "ohio.csv").write_text("Year,Incurred Claims,Claim Count\n2024,91000,48\n2025,40000,16\n")
    page.get_by_role("link", name="one form in many states").click()
    page.get_by_label("paste the table").fill(SHEET)
    page.get_by_label("Arizona", exact=True).check()
    page.get_by_label("Ohio", exact=True).check()
    expect(cell(page, "Ohio", "standard")).to_be_visible()
    fill_in_own_standard(page)
    page.get_by_role("button", name="Next state").click()
    own = page.locator("#one-state")
    own.get_by_text("Experience for Ohio alone").click()
    own.get_by_label("Upload your workbook").set_input_files(tmp_path / "ohio.csv")
    expect(cell(page, "Ohio", "Z")).to_have_text("20%")  # The root of 64 / 1,600.
    own.get_by_label("Use row 2").uncheck()
    expect(cell(page, "Ohio", "Z")).to_have_text("10%")
    for state in ("Arizona", "Ohio"):
        page.get_by_label("State shown").select_option(label=state)
        expect(own.get_by_role("heading", name=f"What differs in {state}")).to_be_visible()
    expect(own.get_by_label("Use row 2")).not_to_be_checked()
    saved = contents_of(downloaded(page, "Save the filing", tmp_path))
    assert [saved[code][1]["credibility"] for code in ("AZ", "OH")] == ["50%", "10%"]


def test_review_shows_each_states_result_and_letter(page, tmp_path):
    (tmp_path / "sheet.csv").write_text(SHEET)
    (tmp_path / "form.yaml").write_text(BY_HAND)
    page.get_by_role("link", name="Review", exact=True).click()
    page.get_by_label("Drop filings").set_input_files([tmp_path / "form.yaml", tmp_path / "sheet.csv"])
    expect(cell(page, "Arizona", "verdict")).to_have_text("Fail")  # It states 60% for 50%.
    expect(cell(page, "Nevada", "Z")).to_have_text("10%")  # The root of 16 / 1,600.
    expect(cell(page, "Arizona", "open")).to_have_text("Fail: Credibility, as submitted.")
    arizona = page.locator("details.filing", has_text="form.yaml (Arizona)")
    arizona.locator("summary").first.click()
    expect(arizona.locator("[id^=objections]")).to_contain_text("60%")
    page.set_viewport_size({"width": 400, "height": 800})
    assert faults_of(page, 400) == []
    arizona.get_by_role("button", name="Open in the workbench").click()
    letter = downloaded(page, "Letter (PDF)", tmp_path)
    assert letter.name == "EX-7-Arizona-letter.pdf"
    assert "60%" in pdf_text(letter)
