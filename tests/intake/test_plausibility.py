"""Experience that can be read, but looks wrong, gets a note."""

import pytest

import compliance
from tests.support import MISTAKEN, PASSING, finding


@pytest.mark.parametrize(
    ("rows", "name", "words"),
    [
        ("2022,,9,6,,\n2025,,9,6,,", "gap", "none for 2023-2024"),
        ("2025,,9,6,,\n2025,,9,6,,", "repeated_rows", "e.csv, row 3 repeats row 2"),
        ("2025,,9,6,,\n2025,,8,6,,", "repeated_years", "added up for state 2025"),
        ("2025,,9,6,,\n2025,nationwide,8,6,,", "wider_scope", "earned_premium is 8, under the state's 9"),
        ("2025,,,,12000,1000", "exposure", "12,000 life years stand beside 1,000 in force"),
        ("2025,,5000,4100000,,", "loss_ratio", "claims are 82,000% of premium"),
    ],
)
def test_doubtful_data_gets_a_note(write, rows, name, words):
    table = write("e.csv", f"year,scope,earned_premium,incurred_claims,life_years,in_force\n{rows}\n")
    note = finding(compliance.check({"standard": "tx", "experience": table}), f"data.{name}")
    assert (note.status, words in note.message) == ("note", True)


@pytest.mark.parametrize(
    ("restated", "is_questioned"), [(1, True), (199, True), (200, False), (20_000, False), (1_100_000, True)]
)
def test_premium_at_current_rates_in_other_units_is_for_review(restated, is_questioned):
    row = {"year": 2025, "earned_premium": 1000, "premium_at_current_rates": restated, "incurred_claims": 700}
    result = compliance.check({"standard": "tx", "experience": [row]})
    statuses = [each.status for each in result.findings if each.id == "data.restated_premium"]
    assert statuses == (["review"] if is_questioned else [])


@pytest.mark.slow
def test_the_examples_get_no_note_on_their_data():
    results = compliance.check_all([*PASSING, *MISTAKEN])
    assert [note.id for result in results for note in result.findings if note.id.startswith("data.")] == []
