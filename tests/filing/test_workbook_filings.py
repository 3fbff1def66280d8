"""A filing as one workbook."""

from datetime import date

import openpyxl
import pytest

import compliance
from compliance import ComplianceError
from tests.support import EXAMPLES, example, finding

WORKED = {
    "filing.effective_on": date(2027, 1, 1),
    "inputs.annual_trend": 0.06,
    "inputs.target_loss_ratio": 0.85,
}


def filled(tmp_path, standard, values, rows=(), formats=None):
    """The starter, filled in as a user would."""
    path = tmp_path / "filing.xlsx"
    compliance.init(standard, path)
    book = openpyxl.load_workbook(path)
    left = dict(values)
    for sheet in book:
        for row in sheet.iter_rows(min_row=4, max_col=4):
            key = row[3].value
            if key in left:
                row[1].value = left.pop(key)
                row[1].number_format = (formats or {}).get(key, row[1].number_format)
    assert left == {}
    for number, row in enumerate(rows, 2):
        titles = [cell.value.lower().replace(" ", "_").replace("-", "_") for cell in book["Experience"][1]]
        for name in row.keys() & set(titles):
            book["Experience"].cell(number, titles.index(name) + 1, row[name])
    book.save(path)
    return path


def florida(tmp_path, formats=None, **more):
    rows = [
        {"year": 2024, "earned_premium": 4_000_000, "incurred_claims": 3_200_000},
        {"year": 2025, "earned_premium": 5_000_000, "incurred_claims": 4_100_000, "in_force": 1250},
    ]
    return filled(tmp_path, "fl-hmo", {**WORKED, **more}, rows, formats)


def test_a_filled_starter_gives_floridas_worked_case(tmp_path):
    values = compliance.check(florida(tmp_path)).values
    assert (values["credibility"], round(values["indicated_rate_change"], 6)) == (0.5, 0.080197)


@pytest.mark.parametrize("name", ["tx-medicare-supplement.yaml", "ca-credit.yaml"])
def test_a_workbook_gives_what_yaml_gives(tmp_path, name):
    filing = example(name)
    values = {
        f"{section}.{key}": text
        for section, part in filing.items()
        if isinstance(part, dict)
        for key, text in part.items()
    }
    result = compliance.check(filled(tmp_path, filing["standard"], values, filing["experience"]))
    assert (result.verdict, result.values) == ("pass", compliance.check(EXAMPLES / name).values)


@pytest.mark.parametrize("rule", compliance.list_rules(), ids=lambda rule: rule.id)
def test_every_starter_is_read(tmp_path, rule):
    compliance.init(rule.id, tmp_path / "a.xlsx")
    result = compliance.check(tmp_path / "a.xlsx")
    assert (result.verdict, [each.id for each in result.findings if each.id.startswith("data.")]) == ("incomplete", [])


def test_the_starter_offers_the_choices(tmp_path):
    compliance.init("tx", tmp_path / "a.xlsx")
    lists = [
        each.formula1 for each in openpyxl.load_workbook(tmp_path / "a.xlsx")["Inputs"].data_validations.dataValidation
    ]
    assert '"individual,group"' in lists


def test_every_command_reads_it(run, tmp_path):
    path = florida(tmp_path)
    assert run("memo", path, "-o", tmp_path / "exhibits.xlsx").exit_code == 0
    assert "50%" in run("compare", path).stdout
    assert [result.file for result in compliance.check_all(tmp_path)] == [str(path)]
    assert "would be lost" in run("memo", path, "-o", path).stderr


@pytest.mark.parametrize(
    ("number_format", "status"), [("0.0%", "pass"), ("0.00%", "fail"), ("0.000", "pass"), ("General", "fail")]
)
def test_a_submitted_figure_has_the_digits_that_its_cell_shows(tmp_path, number_format, status):
    key = "submitted.indicated_rate_change"
    result = compliance.check(florida(tmp_path, {key: number_format}, **{key: 0.0804}))
    assert finding(result, key).status == status


def test_an_input_keeps_the_digits_that_its_cell_hides(tmp_path):
    path = florida(tmp_path, {"inputs.annual_trend": "0%"}, **{"inputs.annual_trend": 0.0625})
    assert compliance.check(path).values["annual_trend"] == 0.0625


def test_errors_name_the_sheet_and_the_row(tmp_path):
    with pytest.raises(ComplianceError) as error:
        compliance.check(florida(tmp_path, **{"inputs.annual_trend": "=1/20", "inputs.target_loss_ratio": "#REF!"}))
    uncalculated, broken = sorted(error.value.problems, key=lambda problem: "#REF!" in problem)
    assert 'filing.xlsx, sheet "Inputs", row ' in broken
    assert uncalculated.endswith("this formula has no stored value. Open the file in Excel, and save it.")
