"""Prepare's form, as the page posts it: what it saves, and what it carries to another standard."""

import io

import lxml.html
import pytest
import yaml
from pypdf import PdfReader

import compliance
from compliance.filing.reader import read_filing
from compliance.web.exchange import sealing
from compliance.web.live import tables as live_tables
from tests.intake.support import workbook
from tests.support import EXAMPLES
from tests.web.support import PREMIUM, opened_in_prepare, posted_by, text_of, update, uploaded


def saved(client, write, values, standard="co-health"):
    return write("elsewhere.yaml", client.post(f"/prepare/{standard}/filing.yaml", data=values).data)


def test_the_saved_filing_holds_the_workbook_and_the_choices(client, book, write):
    values = uploaded(book, columns=PREMIUM, skip_rows=["Exhibit 2!6"], answers={"hidden_rows": "leave_out"})
    book.unlink()
    path = saved(client, write, values)
    assert compliance.check(path).values["credibility"] == pytest.approx(((500 - 90) / 2000) ** 0.5)
    assert (
        saved(client, write, posted_by(opened_in_prepare(client, {"a.yaml": path.read_bytes()})))
        .read_bytes()
        .count(b"!6")
        == 1
    )


def test_nothing_of_an_opened_filing_is_lost(client, write):
    filing = {
        "format": "1",
        "standard": "fl-hmo",
        "filing": {"company": "Two\nlines", "state": "Georgia"},
        "inputs": {"anual_trend": "5%", "claims_load": "2%"},
        "narrative": {"opinion": "In my opinion.", "history": "One\nTwo"},
        "readings": {"unheard_of": "yes"},
        "sections": [{"title": "B", "text": "2"}, {"title": "A", "text": "1"}],
        "benchmarks": {"buhlmann": {"k": "500", "q": "1"}, "tx-medicare-supplement": {}},
        "rule_confirmed_on": "2026-09-01",
        "sensitivity": "true",
        "experience": {
            "text": "Yr,N\n2025,7\n",
            "columns": {"year": ["Yr"]},
            "keep": {"Yr": ["2025"]},
            "decimal": "point",
        },
        "schedules": {"census": {"text": "a,b\n1,2\n"}},
    }
    form = opened_in_prepare(client, {"a.yaml": yaml.safe_dump(filing).encode()})
    assert yaml.load(saved(client, write, posted_by(form), "fl-hmo").read_text(), yaml.BaseLoader) == filing


def test_a_filing_that_wants_no_other_method_still_wants_none(client, write):
    form = opened_in_prepare(client, {"a.yaml": b"standard: fl-hmo\nbenchmarks: []"})
    assert read_filing(saved(client, write, posted_by(form), "fl-hmo")).benchmarks == ()


def test_a_filing_that_is_a_workbook_keeps_its_sheet(client, write, tmp_path):
    path = workbook(tmp_path / "f.xlsx", Filing="Key,Value\nstandard,fl-hmo", Experience="Year,Subscribers\n2025,1250")
    form = opened_in_prepare(client, {"f.xlsx": path.read_bytes()})
    assert compliance.check(saved(client, write, posted_by(form), "fl-hmo")).values["credibility"] == 0.5


def test_entries_follow_to_another_standard_and_back_but_a_confirmation_does_not(client):
    colorado = posted_by(client.get("/prepare/co-health?example=exhibit").text) | {"rule_confirmed_on": "2026-09-01"}
    form = client.post("/prepare/general/form?from=co-health", data=colorado).json["html"]
    general = posted_by(form)
    assert (general["filing.state"], general["inputs.annual_trend"]) == ("Colorado", "2%")
    assert general["experience.content"] == colorado["experience.content"]
    assert "rule_confirmed_on" not in client.post("/prepare/general/filing.yaml", data=general).text
    assert "problems" not in update(client, general, "general")
    assert "Uses collateral data (input)" in text_of(form)
    back = posted_by(client.post("/prepare/co-health/form?from=general", data=general).json["html"])
    assert {key: back[key] for key in colorado} == colorado


def test_a_sheet_is_read_again_only_when_something_that_bears_on_it_changes(client, book, monkeypatch):
    values = uploaded(book, columns=PREMIUM)
    values["experience.memory"] = update(client, values)["tables"]["experience"]["memory"]
    typed = values | {"inputs.annual_trend": "3%"}
    afresh = update(client, typed | {"experience.memory": ""})
    for change in ({"filing.filed_on": "2025-01-01"}, uploaded(book, columns=PREMIUM, skip_rows=[6])):
        assert (
            update(client, values | change)["html"]
            == update(client, values | change | {"experience.memory": ""})["html"]
        )

    monkeypatch.setattr(live_tables, "table_reader", None)
    recalled = update(client, typed)
    assert recalled["html"] == afresh["html"]
    assert recalled["tables"]["experience"] == {"questions": afresh["tables"]["experience"]["questions"]}


def test_only_what_this_process_sealed_is_opened():
    sealed = sealing.seal([1, 2])
    signature, _, body = sealed.partition(".")
    other_body = sealing.seal([3]).partition(".")[2]
    attempts = (sealed, f"{signature}.{other_body}", f".{body}", "é.", "")
    assert list(map(sealing.unseal, attempts)) == [[1, 2], None, None, None, None]


@pytest.mark.parametrize(
    "damage",
    [
        {"experience.content": "?"},
        {"experience.directions": "["},
        {"experience.directions": '{"skip_rows": {"a": 1}}'},
        {"experience.directions": '{"file": "/etc/hostname"}'},
    ],
)
def test_damaged_fields_of_a_table_are_refused(client, book, damage):
    assert client.post("/prepare/co-health/check", data=uploaded(book) | damage).status_code == 422


def test_a_program_may_still_post_further_settings(client):
    values = {"experience": "Yr,Heads\n2025,1250\n", "further": "experience: {columns: {year: Yr, in_force: Heads}}"}
    assert "Credibility 50%" in text_of(update(client, values, "fl-hmo")["html"])


@pytest.mark.parametrize(
    ("standard", "values", "name"),
    [
        ("fl-hmo", {"filing.product": 'Société "HMO"/7'}, "Societe-HMO-7-Florida-filing.yaml"),
        ("general", {"filing.product": "EX-1", "filing.state": "NM"}, "EX-1-New-Mexico-filing.yaml"),
        ("general", {}, "filing.yaml"),
    ],
)
def test_a_download_is_named_for_the_form_and_the_state(client, standard, values, name):
    reply = client.post(f"/prepare/{standard}/filing.yaml", data=values)
    assert reply.headers["Content-Disposition"] == f'attachment; filename="{name}"'


def test_what_the_rule_rests_on_stands_before_the_first_field_of_the_filing(client):
    rule = yaml.safe_load((EXAMPLES.parent / "rules/states/co-health.yaml").read_text(encoding="utf-8"))
    before_the_fields = text_of(client.get("/prepare/co-health").text.partition("<fieldset")[0])
    for words in (rule["sources"][0]["title"], rule["sources"][0]["dated"], *rule["unverified"]):
        assert " ".join(words.split()) in before_the_fields


@pytest.mark.slow
@pytest.mark.parametrize(
    ("attach", "sentence", "carries_workbook", "count"),
    [
        ("", "a copy of the filing", False, 1),
        ("all", "Rate study.xlsx in full", True, 3),
        ("none", "Nothing", False, 0),
    ],
)
def test_the_pdf_carries_what_the_page_says(client, book, attach, sentence, carries_workbook, count):
    values = uploaded(book, columns=PREMIUM) | {"attach": attach}
    attached = PdfReader(io.BytesIO(client.post("/prepare/co-health/memorandum.pdf", data=values).data)).attachments
    assert sentence in update(client, values)["attached"]
    assert ("Rate study.xlsx" in attached, len(attached)) == (carries_workbook, count)


def test_the_check_report_holds_the_open_question(client, book):
    reply = client.post("/prepare/co-health/check-report.html", data=uploaded(book, columns=PREMIUM))
    assert reply.headers["Content-Disposition"].endswith('"Colorado-check-report.html"')
    assert "These are hidden" in reply.text


def test_narrative_that_another_standard_does_not_take_is_saved_as_a_section_and_returns_once(client):
    typed = {"narrative.morbidity": "My words.", "sections.1.title": "Reliance", "sections.1.text": "On Finance."}
    general = posted_by(client.post("/prepare/general/form?from=fl-hmo", data=typed).json["html"])
    saved = yaml.safe_load(client.post("/prepare/general/filing.yaml", data=general).text)
    assert [section["text"] for section in saved["sections"]] == ["On Finance.", "My words."]
    back = posted_by(client.post("/prepare/fl-hmo/form?from=general", data=general).json["html"])
    assert {key: text for key, text in back.items() if text and key.startswith(("narrative.", "sections."))} == typed


def test_the_states_experience_goes_by_the_states_name(client):
    values = {"experience": "Year,Earned Premium,Incurred Claims,Subscribers\n2024,900,700,2100\n2025,950,720,2200\n"}
    values |= {"inputs.annual_trend": "0%", "inputs.target_loss_ratio": "80%", "filing.effective_on": "2027-01-01"}
    shown = text_of(update(client, values, "fl-hmo")["html"])
    assert ("Florida 2024-2025" in shown, "state 2024" in shown) == (True, False)


def test_the_proposed_rate_change_is_a_main_input_even_where_it_is_optional(client):
    assert 'name="inputs.proposed_rate_change"' in client.get("/prepare/general").text.partition("More inputs")[0]


@pytest.mark.parametrize(("state", "is_shown"), [("FL", False), ("Georgia", True)])
def test_an_opened_filings_state_is_kept_and_is_shown_only_if_it_is_not_the_rules(client, state, is_shown):
    form = opened_in_prepare(client, {"a.yaml": f"standard: fl-hmo\nfiling: {{state: {state}}}".encode()})
    assert ("Other entries of the opened filing" in form) == is_shown
    assert posted_by(form)["other.filing.state"] in ("Florida", state)


@pytest.mark.parametrize("standard", [rule.id for rule in compliance.list_rules()])
def test_the_field_for_the_opinion_is_never_folded_away(client, standard):
    (field,) = lxml.html.fromstring(client.get(f"/prepare/{standard}").text).xpath("//*[@name='narrative.opinion']")
    assert field.xpath("ancestor::details") == []
