"""One form in many states: the entries, the standards and the shared names."""

import pandas as pd
import pytest
from openpyxl import Workbook

import compliance
from compliance import ComplianceError
from compliance.rulebook.catalog import Rulebook
from compliance.states import all_states
from tests.assessment.support import ROOT_OF_CLAIMS, SHEET, by_state, form, ids
from tests.support import EXAMPLES, finding


def credibilities(filing):
    return {state: result.values.get("credibility") for state, result in by_state(filing).items()}


def test_each_state_gets_its_own_rows_and_its_own_overrides():
    filing = form({"AZ": {}, "Nevada": {"inputs": {"full_standard": 400}}, "FL": {"standard": "fl-hmo"}})
    assert credibilities(filing) == {"AZ": 0.25, "NV": 1, "FL": 0.5}  # 10 / 40; 20 / 20; 750 / 1,500


@pytest.mark.parametrize("states", [{"AZ": None, "NV": "general"}, ["AZ", "NV"], "AZ, NV"])
def test_states_that_change_nothing_can_be_listed_in_short(states):
    assert credibilities(form(states)) == {"AZ": 0.25, "NV": 0.5}


def test_a_blank_takes_a_shared_value_away():
    filing = form({"AZ": {"submitted": {"credibility": None}}, "NV": {}}, submitted={"credibility": "50%"})
    results = by_state(filing)
    assert "submitted.credibility" not in ids(results["AZ"])
    assert finding(results["NV"], "submitted.credibility").status == "pass"


def test_an_entry_may_bring_a_data_frame_of_its_own():
    own = pd.DataFrame({"year": [2025], "claim_count": [900]})
    assert credibilities(form({"AZ": {}, "UT": {"experience": own}})) == {"AZ": 0.25, "UT": 0.75}


def test_another_file_keeps_the_shared_columns_but_not_the_rows_to_skip():
    shared = {"text": "State,Year,N\nAZ,2024,7\nAZ,2025,100\n", "columns": {"claim_count": "N"}, "skip_rows": [2]}
    filing = form({"AZ": {}, "NV": {"experience": {"text": "Year,N\n2025,400\n"}}}, experience=shared)
    assert credibilities(filing) == {"AZ": 0.25, "NV": 0.5}


def test_a_workbook_can_be_a_form(tmp_path):
    book = Workbook()
    book.active.title = "Filing"
    keys = [(f"inputs.{name}", value) for name, value in ROOT_OF_CLAIMS.items()]
    keys += [("states.AZ", None), ("states.NV.experience.keep.Year", "2025"), ("states.FL.standard", "fl-hmo")]
    for row in [("Key", "Value"), *keys, ("states.NV.submitted.credibility", 0.5)]:
        book.active.append(row)
    book.active.cell(book.active.max_row, 2).number_format = "0.0%"
    sheet = book.create_sheet("Experience")
    for line in [*SHEET.splitlines(), "NV,2024,500,790"]:
        sheet.append(line.split(","))
    book.save(tmp_path / "form.xlsx")
    assert credibilities(tmp_path / "form.xlsx") == {"AZ": 0.25, "NV": 0.5, "FL": 0.5}
    assert "50.0%" in finding(by_state(tmp_path / "form.xlsx")["NV"], "submitted.credibility").message


@pytest.mark.parametrize(
    ("states", "message"),
    [
        ({}, "give each state a line"),
        ({"ZZ": {}}, 'states.ZZ: "ZZ" is not a state'),
        ({"AZ": {}, "Arizona": {}}, "Arizona is given twice"),
        ({"AZ": [1]}, "an entry has the keys of a filing"),
        ({"AZ": {"states": {"NV": {}}}}, "states.AZ.states: this cannot differ by state"),
    ],
)
def test_a_bad_list_of_states_is_one_error(states, message):
    (result,) = compliance.check_all(form(states))
    assert (result.verdict, result.state) == ("error", None)
    assert message in result.errors[0]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"input": {}}, 'states.NV.input: "input" is not a key here'),
        ({"inputs": {"full_standard": "many"}}, "states.NV.inputs.full_standard"),
        ({"inputs": {"uses_collateral_data": "true"}}, "is not an input of general"),
        ({"standard": "nv-none"}, "states.NV.standard"),
        ({"experience": "absent.csv"}, "there is no file absent.csv"),
        ({"filing": {"state": "UT"}}, "this entry is for Nevada"),
    ],
)
def test_one_states_trouble_names_its_place_and_does_not_stop_the_others(entry, message):
    results = by_state(form({"NV": entry, "AZ": {}}))
    assert message in results["NV"].errors[0]
    assert results["AZ"].values["credibility"] == 0.25


def test_the_files_law_goes_only_to_its_own_state():
    results = by_state(form(["FL", "AZ", "TX"], standard="fl-hmo"))
    assert [result.standard for result in results.values()] == ["fl-hmo", "general", "general"]
    # Texas has no rule for health, so its rules are only pointed out.
    assert results["TX"].verdict == "pass"
    assert "rule.not_applied" in ids(results["TX"])
    assert results["TX"].summary.passed_over is None


def test_the_summary_names_the_line_of_a_rule_where_the_forms_is_unknown():
    summary = by_state(form({"TX": {"standard": "general"}}))["TX"].summary
    assert summary.passed_over.endswith("were not applied (Credit insurance, Medicare supplement)")


def test_the_summary_says_what_is_missing():
    summary = by_state(form({"AZ": {}, "TX": {"standard": "tx-medicare-supplement"}}))["TX"].summary
    assert any(matter.startswith("Supply") and "proposed_rate_change" in matter for matter in summary.open)


def test_a_rule_of_the_forms_line_withholds_a_pass_until_a_standard_is_chosen():
    unchosen = by_state(form(["FL"], standard="co-health"))["FL"]
    assert (unchosen.standard, unchosen.verdict) == ("general", "review")
    assert "fl-hmo" in finding(unchosen, "rule.not_chosen").message
    assert by_state(form({"FL": {"standard": "general"}}, standard="co-health"))["FL"].verdict == "pass"
    assert by_state(form(["FL"]))["FL"].verdict == "review"


def test_a_national_rule_reads_each_states_own_rows():
    text = "State,Year,Life years\nAZ,2025,1000\nNV,2025,5000\n"
    results = by_state({"standard": "us-commercial-mlr", "experience": {"text": text}, "states": ["AZ", "NV", "UT"]})
    assert [results[state].values["base_factor"] for state in ("AZ", "NV")] == [0.083, 0.037]
    assert results["UT"].verdict == "error"


def test_what_a_standard_does_not_take_is_named_and_is_no_error():
    result = by_state(form({"AZ": {}, "FL": "fl-hmo"}))["FL"]
    assert "inputs.full_standard" in finding(result, "rule.not_taken").message


def test_a_shared_name_that_no_state_takes_is_an_error():
    (result,) = compliance.check_all(form({"AZ": {}, "FL": "fl-hmo"}, inputs={"ful_standard": 1}))
    assert 'Did you mean "full_standard"?' in result.errors[0]


def test_a_shared_complement_gets_the_finding_of_a_plain_filing_where_the_law_sets_it():
    inputs = {"complement_rate_change": "4%", "annual_trend": "7%"}
    alone = compliance.check({"standard": "fl-hmo", "experience": {"text": SHEET}, "inputs": inputs})
    in_form = by_state(form({"AZ": {}, "FL": "fl-hmo"}, inputs=inputs))["FL"]
    assert any("complement" in item.label.lower() and item.status != "pass" for item in alone.findings)
    assert [item for item in in_form.findings if item.id != "data.unlisted_states"] == alone.findings


def test_a_typed_column_of_one_standard_is_no_error_under_another():
    rows = [
        {"state": "AZ", "year": 2025, "claim_count": 100},
        {"state": "NV", "year": 2025, "life_years": 1000, "quality_improvement": 5},
    ]
    results = by_state(form({"AZ": {}, "NV": "us-commercial-mlr"}, experience=rows))
    assert results["AZ"].values["credibility"] == 0.25
    assert "experience.quality_improvement" in finding(results["AZ"], "rule.not_taken").message


def test_functions_of_one_filing_need_a_state():
    filing = form(["AZ", "NV"])
    for call in (compliance.check, compliance.letter, compliance.compare, lambda one: compliance.changes(one, one)):
        with pytest.raises(ComplianceError, match="one form in many states"):
            call(filing)
    assert compliance.check(filing, state="nevada").values["credibility"] == 0.5
    assert compliance.compare(filing, state="NV", only="general").rows[0].credibility == 0.5
    with pytest.raises(ComplianceError, match="Utah is not under states"):
        compliance.check(filing, state="UT")
    with pytest.raises(ComplianceError, match="is not for Utah"):
        compliance.check(EXAMPLES / "fl-hmo.yaml", state="UT")


def test_a_reading_goes_to_the_states_that_have_it_and_some_state_must():
    name, reading = next(iter(Rulebook().standard("co-health").versions[-1].readings.items()))
    choice = list(reading.choices)[-1]
    filing = form({"AZ": {}, "CO": "co-health"}, experience={"text": SHEET.replace("NV", "CO")})
    results = by_state(filing, readings={name: choice})
    assert (results["CO"].readings[name], results["AZ"].verdict) == (choice, "pass")
    assert "no state's standard" in compliance.check_all(filing, readings={"none": "x"})[0].errors[0]


def test_the_names_of_laws_are_those_that_loading_gives():
    rulebook = Rulebook()
    for state in all_states():
        loaded = [(law.file.id, law.file.title, law.file.line) for law in rulebook.laws_of(state)]
        assert rulebook.law_names_of(state) == loaded
