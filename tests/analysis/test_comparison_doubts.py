"""What a comparison asks about its block, and what it advises."""

import math

import pytest

import compliance
from compliance import ComplianceError
from tests.support import flat

# The last 36 months start in July 2023. Whole rows give 1,220 claims, and half of 2023 adds 150.
PART_YEAR = """Period,Life years,Claim count,In force
2023,1400,300,900
2024,1500,400,1100
2025,1600,500,1400
2026 YTD (Jan-Jun),850,320,1850
"""
YEARS = "Year,Life years,Incurred claims,Earned premium\n2024,1300,3600000,5000000\n2025,1500,3700000,5000000\n"
PRORATE = {"experience.answers.window": "prorate"}


def messages_of(comparison):
    return " ".join(note.message for note in comparison.data_notes)


def test_a_doubt_of_one_standard_is_put_with_its_effect(write):
    comparison = compliance.compare(write("e.csv", PART_YEAR), only=["co-health", "fl-hmo"])
    # The roots of 1,370 / 2,000 and of 1,220 / 2,000.
    assert "Colorado health rate filings: 82.76% in place of 78.10%" in messages_of(comparison)
    assert "set experience.answers.window to leave_out or prorate" in messages_of(comparison)
    colorado, florida = comparison.rows
    assert "the credibility is 82.76% in place of 78.10%" in colorado.remark
    assert not florida.remark


def test_a_doubt_that_changes_no_figure_is_not_put(write):
    large = PART_YEAR.replace(",400,", ",4000,")
    assert "answers.window" not in messages_of(compliance.compare(write("e.csv", large), only="co-health"))


def test_an_answer_that_moves_a_figure_is_stated_and_not_called_needless(write):
    comparison = compliance.compare(write("e.csv", PART_YEAR), PRORATE, only=["co-health", "fl-hmo"])
    assert comparison.rows[0].credibility == pytest.approx(math.sqrt(1370 / 2000))
    assert "The answer given is that such a row is split evenly by months." in messages_of(comparison)
    assert "no effect" not in messages_of(comparison)


def test_an_answer_that_no_standard_shown_asked_for_is_named(write):
    comparison = compliance.compare(write("e.csv", PART_YEAR), PRORATE, only="ma-loss-ratio-guarantee")
    assert 'The answer "window: prorate" has no effect' in messages_of(comparison)


@pytest.mark.parametrize(("state", "named"), [((), "within 2023"), (("state=OH",), "within Ohio 2023")])
def test_the_rows_go_by_the_blocks_state_and_never_by_the_standards(run, write, state, named):
    printed = flat(run("compare", write("e.csv", PART_YEAR), *state, "--only", "co-health", "--brief").stdout)
    assert printed.count(named) == 2
    assert "Colorado 2023" not in printed


def test_an_election_that_lacks_an_input_is_marked():
    row = compliance.compare(life_years=2500, claim_count=640, only="ca-credit").rows[0]
    assert row.other_readings == "A further election needs incurred claims and earned premium."


def test_a_measure_that_was_not_given_is_no_election():
    assert not compliance.compare(life_years=2500, only="me-credit").rows[0].other_readings
    assert not compliance.compare(in_force=1250, only="tx-medicare-supplement").rows[0].other_readings


def test_each_figure_typed_beside_several_rows_is_told_its_own_remedy(write):
    with pytest.raises(ComplianceError) as refusal:
        compliance.compare(write("e.csv", YEARS), life_years=2500, claim_count=640)
    life_years, claims = refusal.value.problems
    assert life_years.endswith("Leave it out here, since the rows have their own.")
    assert claims.endswith("Leave it out here, and add a column for it to the experience.")


def test_a_column_that_cannot_be_typed_is_asked_for_as_a_column(run, write):
    printed = flat(
        run("compare", write("e.csv", f"{YEARS}2023,1200,3500000,5000000\n"), "--only", "us-commercial-mlr").stdout
    )
    assert "as columns of the experience: quality_improvement, taxes_and_fees]" in printed


def test_a_state_without_rows_is_said_to_have_none(write):
    sheet = write("e.csv", "State,Year,In force\nTexas,2025,900\nIowa,2025,600\nNationwide,2025,1500\n")
    row = compliance.compare(sheet, state="OH", only="fl-hmo").rows[0]
    assert row.needs_in_words == "rows of Ohio (the experience has none)"
