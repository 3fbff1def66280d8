"""One form in many states, on the page."""

import io
import re
import zipfile

import pytest
from playwright.sync_api import expect

from compliance.assessment.forms.assessing import assess_states
from compliance.filing.reader import read_filing
from compliance.rulebook.catalog import Rulebook
from compliance.states import all_states
from tests.support import pdf_text
from tests.web.support import downloaded, faults_of, posted_by, text_of
from tests.web.test_plain_words import keys_in

BASE = "/prepare/many-states"
# Under a standard of 1,600 claims, Arizona's 400 give Z = 50% and Ohio's 100 give 25%.
SHEET = """\
State,Year,Earned Premium,Incurred Claims,Claim Count,Member Months,Subscribers
AZ,2025,1000000,780000,400,9100,700
CO,2025,910000,610000,500,6000,450
FL,2025,2300000,1700000,930,21000,1250
OH,2025,420000,330000,100,3300,260
"""
OWN_STANDARD = {
    "inputs.credibility_formula": "square_root",
    "inputs.credibility_measure": "claim_count",
    "inputs.full_standard": "1600",
}
BY_HAND = """\
standard: general
filing: {company: Example Mutual (fictional), product: EX-7, filed_on: 2026-08-03, effective_on: 2027-01-01}
experience: {file: sheet.csv, answers: {state-others: nationwide}}
inputs: {credibility_formula: square_root, credibility_measure: claim_count, full_standard: 1600, annual_trend: 0%,
  target_loss_ratio: 65%, complement_rate_change: 4%, proposed_rate_change: 5%}
sections: [{title: History, text: Rates last changed in 2022.}]
sensitivity: true
benchmarks: [limited-fluctuation]
states:
  AZ: {submitted: {credibility: 60%}}
  Colorado:
    standard: co-health
    filing: {tracking_number: EXMP-CO-1, effective_on: 2027-04-01}
    inputs: {complement_rate_change: 6%, proposed_rate_change: }
    narrative: {collateral_data: The other states.}
    rule_confirmed_on: 2026-08-01
    sections: [{title: Colorado only, text: A note.}]
    sensitivity: false
    benchmarks: []
  FL: fl-hmo
  OH: {experience: {skip_rows: [2]}}
  NV:
    experience: [{year: 2025, earned_premium: 500000, incurred_claims: 300000, claim_count: 16}]
  TX: {experience: {text: "Year,Earned Premium,Incurred Claims,Claim Count\\n2025,100000,70000,64"}}
"""


def form_of(*codes, **further):
    ticks = {f"states.{code}": "true" for code in codes}
    return {"experience": SHEET, "experience.directions": "{}", **OWN_STANDARD, **ticks, **further}


def summary_in(markup):
    rows = re.findall(r"<tr.*?</tr>", markup, flags=re.DOTALL)[1:]
    cells = [[text_of(cell) for cell in re.findall(r"<t[hd].*?</t[hd]>", row, flags=re.DOTALL)] for row in rows]
    return {state: rest for state, *rest in cells}


def contents_of(path):
    """Returns all that decides each state's memorandum."""
    contents = {}
    for outcome in assess_states(read_filing(path), Rulebook()):
        filing, calculation = outcome.filing, outcome.calculation
        contents[outcome.form_state.code] = (
            outcome.standard.file.id,
            {name: calculation.shown(name) for name in calculation.rule.step_order},
            [(finding.id, finding.status) for finding in outcome.findings],
            (filing.identity, filing.sections, filing.shows_sensitivity, filing.rule_confirmed_on),
            [standard.file.id for standard in outcome.named_benchmarks],
            {name: entry.text for name, entry in filing.narrative.items()},
        )
    return contents


def files_of(text):
    return {"files": [(io.BytesIO(text.encode()), "form.yaml"), (io.BytesIO(SHEET.encode()), "sheet.csv")]}


def test_the_states_of_a_sheet_are_offered_though_a_cell_is_bad(client):
    reply = client.post(f"{BASE}/check", data=form_of(experience=SHEET.replace("780000", "78OOOO"))).json
    assert posted_by(reply["parts"]["choice"])["states_in_sheet"] == "AZ CO FL OH"


def test_the_example_passes_in_every_state(client):
    [link] = re.findall(rf'href="({BASE}\?example=[^"]*)"', client.get(BASE).text)
    reply = client.post(f"{BASE}/check", data=posted_by(client.get(link).text)).json
    assert [line[1] for line in summary_in(reply["html"]).values()] == ["Pass"] * 4


def test_no_line_is_guessed_and_nothing_is_printed_until_it_is_chosen(client):
    form = form_of("AZ", "CO")
    reply = client.post(f"{BASE}/check", data=form | {"shown_state": "CO"}).json
    assert "Choose it for this state" in text_of(reply["parts"]["result"])
    assert keys_in(text_of(reply["parts"]["result"])) == []
    summary = summary_in(reply["html"])
    assert summary["Colorado"][0].startswith("Choose its standard")
    assert summary["Arizona"][0] == "Own standard, no law"
    refused = client.post(f"{BASE}/memoranda.docx", data=form)
    assert refused.json["problems"][0]["message"] == "Choose the standard for Colorado first."


def test_one_states_error_is_put_at_its_field_and_leaves_the_others_standing(client):
    form = form_of("AZ", "OH", **{"states.OH.inputs.full_standard": "many"})
    reply = client.post(f"{BASE}/check", data=form).json
    assert [problem["field"] for problem in reply["problems"]] == ["states.OH.inputs.full_standard"]
    summary = summary_in(reply["html"])
    assert (summary["Arizona"][2], summary["Ohio"][1:3]) == ("50%", ["Error", ""])
    assert client.post(f"{BASE}/memoranda.html", data=form).status_code == 422


def test_an_error_in_what_is_shared_is_told_once(client):
    reply = client.post(f"{BASE}/check", data=form_of("AZ", "OH", **{"inputs.annual_trend": "6"})).json
    assert [problem["field"] for problem in reply["problems"]] == ["inputs.annual_trend"]


def test_a_doubt_is_asked_once_with_its_effects_in_the_state_that_it_touches(client):
    for directions in ("{}", '{"answers": {"state_others": "nationwide"}}'):
        form = form_of("AZ", "OH", experience=SHEET + SHEET.splitlines()[-1], **{"experience.directions": directions})
        questions = text_of(client.post(f"{BASE}/check", data=form).json["tables"]["experience"]["questions"])
        assert questions.count("repeats row") == 1
        assert "The effects are those in Ohio" in questions


def test_a_state_that_names_the_shared_file_itself_gets_none_of_the_shared_answers(client):
    text = BY_HAND.replace("AZ: {submitted: {credibility: 60%}}", "AZ: {experience: {file: sheet.csv}}")
    values = posted_by(client.post("/prepare/", data=files_of(text)).json["html"])
    assert (values["states.AZ.experience.file"], values["states.AZ.experience.directions"]) == ("sheet.csv", "{}")


def test_entries_that_no_ticked_state_takes_wait_and_are_not_saved(client):
    form = form_of("FL", **{"states.FL.standard": "fl-hmo", "states.AZ.filing.tracking_number": "EXMP-AZ"})
    parts = client.post(f"{BASE}/check", data=form).json["parts"]
    assert posted_by(parts["shared"])["inputs.full_standard"] == "1600"
    assert posted_by(parts["state"])["states.AZ.filing.tracking_number"] == "EXMP-AZ"
    saved = client.post(f"{BASE}/filing.yaml", data=form).text
    assert "full_standard" not in saved
    assert "EXMP-AZ" not in saved


def test_a_comparison_with_the_law_does_not_pass_to_another_standard(client):
    own = {"states.CO.entered_under": "co-health", "states.CO.rule_confirmed_on": "2026-08-01"}
    for standard, is_kept in (("co-health", True), ("general", False)):
        saved = client.post(f"{BASE}/filing.yaml", data=form_of("CO", **own, **{"states.CO.standard": standard}))
        assert ("2026-08-01" in saved.text) is is_kept


@pytest.mark.slow
def test_a_filing_written_by_hand_is_opened_and_saved_whole(client, tmp_path):
    (tmp_path / "sheet.csv").write_text(SHEET)
    (tmp_path / "form.yaml").write_text(BY_HAND)
    expected = contents_of(tmp_path / "form.yaml")
    values = posted_by(client.post("/prepare/", data=files_of(BY_HAND)).json["html"])
    # Each state's fields are drawn in turn, so that all it holds must pass through them.
    for code in expected:
        reply = client.post(f"{BASE}/check", data=values | {"shown_state": code, "drawn.state": ""}).json
        assert reply["problems"] == []
        assert keys_in(text_of(" ".join([reply["html"], *reply["parts"].values()]))) == []
        kept = {key: text for key, text in values.items() if not re.match(r"states\.\w+\.(?!standard$)", key)}
        values = kept | posted_by(reply["parts"]["state"])
    (tmp_path / "saved.yaml").write_bytes(client.post(f"{BASE}/filing.yaml", data=values).data)
    assert contents_of(tmp_path / "saved.yaml") == expected


def test_a_state_whose_entry_cannot_be_read_stops_the_opening(client):
    reply = client.post("/prepare/", data=files_of(BY_HAND.replace("FL: fl-hmo", "FL: {inptus: {}}")))
    assert "inptus" in reply.json["problems"][0]["message"]


def test_the_workbench_never_opens_such_a_filing_without_its_states(client):
    refused = client.post("/review/open?file=form.yaml", data=files_of(BY_HAND))
    assert "many states" in refused.json["problems"][0]["message"]
    opened = posted_by(client.post("/review/open?file=form.yaml&state=CO", data=files_of(BY_HAND)).json["html"])
    assert (opened["filing.tracking_number"], opened["inputs.complement_rate_change"]) == ("EXMP-CO-1", "6%")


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


@pytest.mark.slow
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
    page.screenshot(path=tmp_path / "wide.png", full_page=True)
    assert faults_of(page, 1280) == []

    page.goto(address)
    page.get_by_label("Or open a filing").set_input_files(saved)
    expect(page.locator(".by-state")).to_have_text(summary, use_inner_text=True)
    expect(page.get_by_label("add up to nationwide")).to_be_checked()
    page.set_viewport_size({"width": 400, "height": 800})
    page.screenshot(path=tmp_path / "narrow.png", full_page=True)
    assert faults_of(page, 400) == []


@pytest.mark.slow
def test_fifty_states_are_set_up_in_a_few_clicks_and_kept_as_a_draft(page, address, tmp_path):
    rows = [
        f"{state.name},{year},{1_000_000 + 1013 * number + year},{600_000 + 977 * number + year},200"
        for number, state in enumerate(all_states()[:50])
        for year in (2024, 2025)
    ]
    page.goto(address.rstrip("/") + BASE)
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
    page.screenshot(path=tmp_path / "fifty.png", full_page=True)

    page.goto(address)
    page.get_by_role("button", name="Continue it").click()
    expect(credibilities).to_have_text(["50%"] * 50)


@pytest.mark.slow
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


@pytest.mark.slow
def test_review_shows_each_states_result_and_letter(page, tmp_path):
    (tmp_path / "sheet.csv").write_text(SHEET)
    (tmp_path / "form.yaml").write_text(BY_HAND)
    page.get_by_role("link", name="Review", exact=True).click()
    page.get_by_label("Drop filings").set_input_files([tmp_path / "form.yaml", tmp_path / "sheet.csv"])
    expect(cell(page, "Arizona", "verdict")).to_have_text("Fail")  # It states 60% for 50%.
    expect(cell(page, "Nevada", "Z")).to_have_text("10%")  # The root of 16 / 1,600.
    expect(cell(page, "Arizona", "open")).to_have_text("Fail: Credibility, as submitted.")
    arizona = page.locator("details.filing", has_text="form.yaml, Arizona")
    arizona.locator("summary").first.click()
    expect(arizona.locator("[id^=objections]")).to_contain_text("60%")
    page.screenshot(path=tmp_path / "review.png", full_page=True)
    page.set_viewport_size({"width": 400, "height": 800})
    assert faults_of(page, 400) == []
    arizona.get_by_role("button", name="Open in the workbench").click()
    letter = downloaded(page, "Letter (PDF)", tmp_path)
    assert letter.name == "EX-7-Arizona-letter.pdf"
    assert "60%" in pdf_text(letter)
