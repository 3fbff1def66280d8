"""A comparison says which rows make its block, and takes a sheet's directions as NAME=VALUE."""

import pytest

import compliance
from tests.support import flat

ROWS = """2024,{0},90000,45000,2500,8
2024,{1},40000,22000,150,12
2025,{0},95000,51000,2600,9
2025,{1},42000,25000,160,13
"""
KEEP = "experience.keep.Coverage"


@pytest.fixture
def sheet(tmp_path):
    def write(title="Coverage", labels=("Credit life", "14-day disability"), exposure="Life years"):
        path = tmp_path / "block.csv"
        path.write_text(f"Year,{title},Earned premium,Incurred claims,{exposure},Claim count\n" + ROWS.format(*labels))
        return path

    return write


@pytest.fixture
def printed():
    from click.testing import CliRunner

    from compliance.cli.comparing import compare

    return lambda *arguments: flat(CliRunner().invoke(compare, [*map(str, arguments)], catch_exceptions=False).output)


def life_years(path, values):
    return compliance.compare(path, values, only="tx-credit").rows[0].measures[0].observed


def statuses(path, **directions):
    filing = {"standard": "tx-credit", "experience": {"file": str(path), **directions}, "inputs": {"coverage": "life"}}
    return {finding.id: finding.status for finding in compliance.check(filing).findings}


@pytest.mark.parametrize(
    ("title", "labels"),
    [
        ("Coverage", ("Credit life", "14-day disability")),
        ("Coverage type", ("CL", "AH")),
        ("Product", ("Life", "Disability 30 day")),
        ("Product", ("Credit life", "Credit disability")),
    ],
)
def test_adding_different_choices_of_an_input_is_a_question(sheet, printed, title, labels):
    path = sheet(title, labels)
    assert statuses(path)["data.versions"] == "review"
    assert "takes one coverage at a time" in printed(path, "--only", "tx-credit")


@pytest.mark.parametrize(
    ("title", "labels"), [("Plan", ("Plan A", "Plan B")), ("Coverage", ("Single life", "Joint life"))]
)
def test_other_labels_that_are_added_are_named_without_a_question(sheet, printed, title, labels):
    path = sheet(title, labels)
    found = statuses(path)
    assert found["data.rows_added"] == "note"
    assert "data.versions" not in found
    above_the_table = printed(path, "--only", "tx-credit").partition("Other readings")[0]
    assert f'"{labels[0]}", "{labels[1]}" under "{title}" are added together' in above_the_table
    assert f'"experience.keep.{title}={labels[0]}"' in above_the_table


def test_keeping_one_coverage_settles_the_question_and_is_said(sheet, printed):
    assert not {"data.versions", "data.rows_added"} & statuses(sheet(), keep={"Coverage": "Credit life"}).keys()
    assert 'Only the rows with "Credit life"' in printed(sheet(), f"{KEEP}=Credit life", "--only", "tx-credit")
    answer = "experience.answers.versions_coverage=only_credit_life"
    assert 'only "Credit life" counts' in printed(sheet(), answer, "--only", "tx-credit")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({KEEP: "14-day disability"}, 150 + 160),
        ({KEEP: "[Credit life, 14-day disability]"}, 2500 + 150 + 2600 + 160),
        ({"experience.answers.versions_coverage": "only_14_day_disability"}, 150 + 160),
        ({"experience.skip_rows": "3,5", "experience.decimal": "point"}, 2500 + 2600),
    ],
)
def test_a_direction_beside_a_sheet_chooses_its_rows(sheet, values, expected):
    assert life_years(sheet(), values) == expected


def test_the_advice_on_an_unknown_column_can_be_typed(sheet, printed):
    path = sheet(exposure="Zed")
    assert "experience.columns.OUR_NAME=YOUR TITLE" in printed(path, "--only", "tx-credit")
    assert life_years(path, {"experience.columns.life_years": "Zed"}) == 2500 + 150 + 2600 + 160


@pytest.mark.parametrize(
    ("name", "message"),
    [("kep.Plan", "keep"), ("keep", "a name is missing"), ("decimal", "point or comma"), ("sheet.a", "takes no name")],
)
def test_a_wrong_direction_is_refused_with_its_remedy(sheet, name, message):
    with pytest.raises(compliance.ComplianceError, match=message):
        life_years(sheet(), {f"experience.{name}": "x"})


def test_typed_figures_are_said_once_to_be_of_one_year(sheet, printed):
    assert printed("life_years=1650", "claim_count=1260", "--only", "health").count("taken as one year's") == 1
    assert "taken as one year's" not in printed(sheet(), "--only", "tx-credit")


def test_a_sheet_with_only_claim_counts_is_offered_that_election(sheet, printed):
    path = sheet(exposure="Zed")
    assert "[credibility_basis=claim_count]" in printed(path, "--only", "me-credit")
    assert "credibility_basis" not in printed("in_force=100", "--only", "me-credit")


def test_the_standards_of_other_states_are_said_to_be_applied_to_the_one_block(sheet, printed):
    path = sheet("State", ("Texas", "Maine"))
    assert "applied to the one block of Texas" in printed(path, "state=TX", "--only", "me-credit")
    assert "one block" not in printed(path, "state=TX", "--only", "tx-credit")


def test_health_plans_are_not_taken_for_the_plans_of_a_credit_rule(sheet):
    notes = compliance.compare(sheet("Plan", ("HMO", "PPO")), only="ca-credit").data_notes
    assert [note.id for note in notes] == ["data.rows_added"]
