"""One form in many states, through the requests that its page makes."""

import re

import pytest

from tests.web.keys import keys_in
from tests.web.many_states import BY_HAND, OWN_STANDARD, SHEET, contents_of
from tests.web.support import posted_by, text_of, uploads

BASE = "/prepare/many-states"


def form_of(*codes, **further):
    ticks = {f"states.{code}": "true" for code in codes}
    return {"experience": SHEET, "experience.directions": "{}", **OWN_STANDARD, **ticks, **further}


def summary_in(markup):
    rows = re.findall(r"<tr.*?</tr>", markup, flags=re.DOTALL)[1:]
    cells = [[text_of(cell) for cell in re.findall(r"<t[hd].*?</t[hd]>", row, flags=re.DOTALL)] for row in rows]
    return {state: rest for state, *rest in cells}


def files_of(text):
    return uploads({"form.yaml": text.encode(), "sheet.csv": SHEET.encode()})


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
