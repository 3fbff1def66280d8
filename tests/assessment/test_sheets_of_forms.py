"""The one sheet that the states of a form share."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.intake.experience import ExperienceReader
from compliance.states import find_state
from tests.assessment.support import ROOT_OF_CLAIMS, SHEET, by_state, form
from tests.support import finding


def test_a_bad_cell_of_one_state_leaves_the_others_in_no_doubt():
    results = by_state(form(["AZ", "NV"], experience={"text": SHEET.replace("400", "4oo")}))
    assert (results["NV"].verdict, results["AZ"].verdict) == ("error", "pass")


def test_a_state_only_on_the_sheet_is_noted_and_one_only_in_the_form_is_an_error():
    results = by_state(form(["AZ", "NV", "UT"]))
    assert "Florida, Texas" in finding(results["AZ"], "data.unlisted_states").message
    assert "none is of Utah" in results["UT"].errors[0]


def test_rows_of_no_state_pass_in_no_state_until_the_filer_says_so():
    experience = {"text": "Year,Claim count\n2025,100\n"}
    assert {result.verdict for result in compliance.check_all(form(["AZ", "NV"], experience=experience))} == {"review"}
    experience["answers"] = {"state_shared": "same"}
    assert {result.verdict for result in compliance.check_all(form(["AZ", "NV"], experience=experience))} == {"pass"}


def test_a_scope_beside_the_state_still_names_the_state():
    text = "Scope,State,Year,Claim count\nstate,AZ,2025,100\nstate,NV,2025,400\n"
    assert {result.verdict for result in compliance.check_all(form(["AZ", "NV"], experience={"text": text}))} == {
        "pass"
    }


@pytest.mark.parametrize(
    ("further_row", "answers", "nationwide"),
    [
        ("", {}, None),
        ("", {"state_others": "nationwide"}, 3050),  # 700 + 800 + 1,250 + 300
        ("Nationwide,2025,3050,270\n", {"state_others": "nationwide"}, 3050),
        ("Nationwide,2025,4000,400\n", {"state_others": "nationwide"}, 4000),
        ("All other states,2025,50,10\n", {}, 3100),
    ],
)
def test_the_states_make_the_nation_only_if_the_filer_says_so_and_never_twice(further_row, answers, nationwide):
    # Texas has too few policies to stand alone, so it rates on the nation where there is one.
    text = "State,Year,Incurred claims,In force\nAZ,2025,700,70\nNV,2025,800,80\nFL,2025,1250,90\nTX,2025,300,30\n"
    filing = form(
        {"AZ": {}, "TX": "tx-medicare-supplement"}, experience={"text": text + further_row, "answers": answers}
    )
    filing |= {"filing": {"effective_on": "2027-01-01"}, "inputs": {"annual_trend": "0%"}}
    result = by_state(filing)["TX"]
    assert result.values["used_nationwide"] == (nationwide is not None)
    assert result.values["projected_claims"] == (nationwide or 300)


def test_a_nation_that_lacks_a_state_of_the_form_is_noted():
    experience = {"text": SHEET, "answers": {"state_others": "nationwide"}}
    result = by_state(form({"UT": {}, "TX": "tx-medicare-supplement"}, experience=experience))["TX"]
    assert "none of Utah" in finding(result, "data.absent_states").message


def test_the_records_of_a_plain_sheet_are_made_once(monkeypatch):
    calls = []
    make_records = ExperienceReader._make_records
    monkeypatch.setattr(ExperienceReader, "_make_records", lambda *given: calls.append(1) or make_records(*given))
    assert len(compliance.check_all(form(["AZ", "NV", "FL", "TX"], standard="general"))) == 4
    assert len(calls) == 1


STANDARDS = {"CO": "co-health", "FL": "fl-hmo", "TX": "tx-medicare-supplement"}
CODES = ["AZ", "NV", "IN", "OR", "ME", "MA", "WV", "VA", *STANDARDS]
CAPTIONS = ["", "Exhibit 1", "Arizona and other states", "Nevada", "Nationwide excluding Oregon", "ME dental in force"]
FURTHER_LABELS = ["Nationwide", "Total", "All other states", "Unassigned", "", "Excluding AZ", "Wyoming"]
FURTHER_LABELS += ["Total other states", "Nationwide excl. Texas", "All states except FL"]


@st.composite
def untidy_forms(draw):
    codes = draw(st.lists(st.sampled_from(CODES), min_size=2, max_size=4, unique=True))
    years = draw(st.sampled_from([[2025], [2024, 2025]]))
    has_subtotals, is_merged, has_scopes = (draw(st.booleans()) for _ in range(3))
    rows = []
    for code in codes:
        label = draw(st.sampled_from(find_state(code).spellings))
        own = [[label, year, *(draw(st.integers(101, 999)) * size for size in (997, 701, 1, 31))] for year in years]
        if is_merged and len(own) > 1:
            own[1][0] = ""
        rows += own
        if has_subtotals:
            rows.append([f"{code} Total", "", *(sum(row[column] for row in own) for column in range(2, 6))])
    for label in draw(st.lists(st.sampled_from(FURTHER_LABELS), max_size=1)):
        summed = rows[draw(st.sampled_from([0, len(years)])) :]
        for year in years[: draw(st.integers(1, 2))]:
            sums = [sum(row[column] for row in summed if row[1] == year) for column in range(2, 6)]
            rows.append([label, year, *sums])
    if draw(st.integers(0, 5)) == 0:
        rows[0][3] = "tbd?"
    rows.insert(0, ["State", "Year", "Earned premium", "Incurred claims", "Claim count", "Member months"])
    if has_scopes:
        scope = draw(st.sampled_from(["state", ""]))
        rows = [[scope if position else "Scope", *row] for position, row in enumerate(rows)]
    text = "\n".join([draw(st.sampled_from(CAPTIONS)), *(",".join(map(str, row)) for row in rows)])
    directions = draw(st.sampled_from([{}, {"answers": {"state_others": "nationwide"}}, {"skip_rows": [4]}]))
    trends = {code: f"{draw(st.integers(0, 9))}%" for code in codes}
    return {"text": text, **directions}, trends


@pytest.mark.slow
@settings(max_examples=120)
@given(untidy_forms())
def test_each_states_result_is_that_of_the_state_filed_alone(drawn):
    experience, trends = drawn
    experience["answers"] = {**experience.get("answers", {}), "state_shared": "same"}
    shared_inputs = {"target_loss_ratio": "65%", "complement_rate_change": "3%"}
    entries = {
        code: {"standard": STANDARDS.get(code, "general"), "inputs": {"annual_trend": trend}}
        for code, trend in trends.items()
    }
    entries["UT"] = {"standard": "general", "inputs": {}}
    shared = {"filing": {"effective_on": "2027-01-01"}, "experience": experience}
    results = by_state({**shared, "inputs": {**shared_inputs, **ROOT_OF_CLAIMS}, "states": entries})
    for code, entry in entries.items():
        inputs = {**shared_inputs, **entry["inputs"], **({} if code in STANDARDS else ROOT_OF_CLAIMS)}
        identity = {**shared["filing"], "state": code}
        (alone,) = compliance.check_all({**shared, **entry, "filing": identity, "inputs": inputs})
        assert apart_from_the_form(results[code]) == apart_from_the_form(alone)


def apart_from_the_form(result):
    """Returns all of a result but what only a form can give rise to."""
    of_forms = ("rule.not_taken", "data.unlisted_states", "data.absent_states", "data.answer", "data.answered")
    findings = [item for item in result.findings if item.id not in of_forms]
    rows = [(row.first, row.standing, row.reason) for table in result.account for row in table.rows]
    doubts = [doubt for doubt in result.doubts if doubt.id != "state_shared"]
    return result.verdict, result.errors, result.values, result.understood, findings, rows, doubts
