"""A filer's second version beside the first."""

import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from tests.support import EXAMPLES


def texas(credibility="62.5%", in_force=1250, **keys):
    """Texas's Z is (policies - 500) / 1,500. So 1,250 give 50%, and the filer's 62.5% is 1,250 / 2,000."""
    return {
        "standard": "tx-medicare-supplement",
        "filing": {"company": "Example Mutual (fictional)"},
        "experience": [{"year": 2025, "in_force": in_force}],
        "submitted": {"credibility": credibility},
        "confirmed": True,
        **keys,
    }


def standing_of(first, second, objection_id="submitted.credibility"):
    [objection] = [
        objection for objection in compliance.changes(first, second).objections if objection.id == objection_id
    ]
    return objection


def test_a_corrected_figure_answers_its_objection():
    revision = compliance.changes(texas(), texas("0.50"))
    assert [(change.part, change.first, change.second) for change in revision.changes] == [
        ("submitted", "62.5%", "50%")
    ]
    assert (revision.objections[0].number, revision.objections[0].standing) == (1, "answered")


@given(st.integers(0, 100))
def test_only_the_right_figure_answers(percent):
    expected = "answered" if percent == 50 else "stands"
    assert standing_of(texas(), texas(f"{percent}%")).standing == expected


def test_a_figure_that_is_written_another_way_is_no_change():
    assert compliance.changes(texas("62.5%"), texas("0.625", in_force="1,250")).changes == []


def test_a_figure_that_is_left_out_answers_nothing():
    assert standing_of(texas(), texas(submitted={})).standing == "to_judge"
    assert standing_of(texas(), texas(experience=[])).standing == "to_judge"


def test_counts_that_were_changed_to_fit_the_figure_are_pointed_out():
    objection = standing_of(texas("60%"), texas("60%", in_force=1400))
    assert objection.standing == "to_judge"
    assert "from 1,250 to 1,400" in objection.reason


def test_an_unconfirmed_second_version_answers_nothing_yet():
    revision = compliance.changes(texas(), texas("50%", confirmed=False))
    assert revision.objections[0].standing == "to_judge"
    assert any("second version is not confirmed" in caution for caution in revision.cautions)


def test_a_new_error_is_a_new_objection():
    objection = standing_of(texas("50%"), texas("50%", in_force=1100))
    assert (objection.number, objection.standing) == (None, "new")


def test_an_objection_that_was_dropped_does_not_return_as_new():
    first = texas(letter={"dropped": ["submitted.credibility"]})
    assert "submitted.credibility" not in {objection.id for objection in compliance.changes(first, texas()).objections}


def test_the_reviewers_own_objection_is_left_to_the_reviewer():
    first = texas("50%", letter={"added": {"own-1": {"heading": "Lapses", "text": "Please support them."}}})
    assert standing_of(first, texas("50%"), "own-1").standing == "to_judge"


@pytest.mark.parametrize(
    ("first_mark", "second", "standing"),
    [
        ("absent", {"sections_seen": {"trend": "present"}}, "answered"),
        ("absent", {"sections_seen": {"trend": "inadequate"}}, "stands"),
        ("absent", {"confirmed": True}, "to_judge"),
        ("absent", {"narrative": {"trend": "It is 6%."}}, "answered"),
        ("inadequate", {"narrative": {"trend": "It is 6%."}}, "to_judge"),
    ],
)
def test_a_section_is_answered_only_when_it_was_seen(first_mark, second, standing):
    first = {"standard": "fl-hmo", "sections_seen": {"trend": first_mark}}
    assert standing_of(first, {"standard": "fl-hmo", **second}, "narrative.trend").standing == standing


def test_rewritten_narrative_is_a_change_and_rewrapped_narrative_is_not():
    first = {"standard": "fl-hmo", "narrative": {"trend": "It is 6%.", "scope": "One  form."}}
    second = {"standard": "fl-hmo", "narrative": {"trend": "It is 7%.", "scope": "One\nform."}}
    assert [(change.name, change.second) for change in compliance.changes(first, second).changes] == [
        ("trend", "Rewritten")
    ]


def test_filings_of_two_companies_are_not_taken_for_versions_without_a_word():
    second = texas(filing={"company": "Example Other Life (fictional)"})
    assert "different companies" in compliance.changes(texas(), second).cautions[0]


@pytest.mark.parametrize("path", sorted((EXAMPLES / "mistakes").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_filing_beside_itself_has_no_change_and_answers_nothing(path):
    revision = compliance.changes(path, path)
    assert revision.changes == []
    assert {objection.standing for objection in revision.objections} == {"stands"}


def test_the_command_prints_each_format_and_keeps_text_as_text(run, run_json, write, tmp_path):
    first = write("first.json", json.dumps(texas()))
    second = write("second.json", json.dumps(texas("50%", filing={"company": "=<b>Example</b>"})))
    assert "Answered: objection 1" in run("changes", first, second, "-o", tmp_path / "changes.html").stdout
    assert "=&lt;b&gt;Example" in (tmp_path / "changes.html").read_text(encoding="utf-8")
    assert run_json("changes", first, second)["objections"][0]["standing"] == "answered"
    rows = csv.DictReader(io.StringIO(run("changes", first, second, "--format", "csv").stdout))
    assert "'=<b>Example</b>" in [row["second"] for row in rows]


def north_carolina(credibility, benchmark, weighted, factor):
    """Z is the root of 150 / 1,082, which is 0.372. With loss ratios of 72% for the case and 60% for the class, the
    weighted ratio is 0.372 x 72% + 0.628 x 60%, which is 64.5%. The benchmark is 1 - 40%."""
    return {
        "standard": "nc-credit",
        "experience": [
            {"year": 2025, "scope": "state", "claim_count": 150, "earned_premium": 1000, "incurred_claims": 720},
            {"year": 2025, "scope": "class", "claim_count": 1082, "earned_premium": 10000, "incurred_claims": 6000},
        ],
        "inputs": {"expense_ratio": "40%"},
        "submitted": {
            "credibility": credibility,
            "benchmark_loss_ratio": benchmark,
            "weighted_loss_ratio": weighted,
            "rate_adjustment_factor": factor,
        },
    }


def test_what_remains_wrong_through_another_error_does_not_hold_an_objection_open():
    first = north_carolina("0.139", "55%", "61.7%", "1.121")
    second = north_carolina("0.372", "55%", "64.5%", "1.172")
    assert [objection.standing for objection in compliance.changes(first, second).objections] == ["answered", "stands"]


def test_a_correction_that_is_not_carried_through_answers_in_part():
    first = north_carolina("0.139", "60%", "61.7%", "1.028")
    second = north_carolina("0.372", "60%", "61.7%", "1.028")
    assert [objection.standing for objection in compliance.changes(first, second).objections] == ["partly"]


def test_a_request_for_data_that_is_still_lacking_is_not_new_as_well():
    standings = {objection.id: objection.standing for objection in compliance.changes(texas(), texas()).objections}
    assert standings["lacking_data"] == "stands"


def maine(*claims_by_plan):
    rows = [{"year": 2025, "plan": plan, "incurred_claims": claims} for plan, claims in claims_by_plan]
    return {"standard": "me-credit", "experience": rows}


@pytest.mark.parametrize(
    ("second", "changes"),
    [
        (maine(("single", 900), ("joint", 50)), [("Incurred claims, Maine 2025 (single)", "$700", "$900")]),
        (maine(("single", 700), ("joint", 60)), [("Incurred claims, Maine 2025 (joint)", "$50", "$60")]),
        (maine(("joint", 50), ("single", 700)), []),
    ],
)
def test_rows_that_share_a_period_are_each_compared(second, changes):
    found = compliance.changes(maine(("single", 700), ("joint", 50)), second).changes
    assert [(change.label, change.first, change.second) for change in found if change.part == "experience"] == changes


def test_rows_that_only_a_factor_keeps_apart_are_each_compared():
    def florida(claims):
        rows = [{"incurred_claims": claims, "development_factor": 1}, {"incurred_claims": 50, "development_factor": 2}]
        return {"standard": "fl-hmo", "experience": [{"year": 2025, **row} for row in rows]}

    (change,) = compliance.changes(florida(700), florida(900)).changes
    assert (change.label, change.first, change.second) == ("Incurred claims, Florida 2025 (row 1)", "$700", "$900")
