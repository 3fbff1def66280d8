"""No output replaces a file that the run named, found or tried to read."""

import shutil

import pytest
import xlsxwriter

import compliance
from compliance import ComplianceError
from tests.support import EXAMPLES

NAMING = "standard: fl-hmo\nexperience: exhibit.xlsx\n"


@pytest.fixture
def exhibit(tmp_path):
    path = tmp_path / "exhibit.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Year", "Subscribers"])
        sheet.write_row(1, 0, [2025, "many"])
    return path


def refused(run, output, *arguments):
    before = output.read_bytes()
    outcome = run(*arguments)
    return outcome.exit_code == 2 and "would be lost" in outcome.stderr and output.read_bytes() == before


@pytest.mark.parametrize(
    "filing",
    [
        NAMING,
        NAMING + "inputz: {}\n",
        NAMING + "inputs: {a\n",
        "standard: nowhere\nexperience: {file: .\\exhibit.xlsx}\n",
        "standard: fuhrer\nschedules: {census: exhibit.xlsx}\n",
    ],
    ids=["a bad cell", "an unknown key", "broken YAML", "an unknown standard", "a schedule"],
)
def test_a_table_is_kept_whatever_is_wrong_with_its_filing(run, write, exhibit, filing):
    assert refused(run, exhibit, "check", write("filing.yaml", filing), "-o", exhibit)


def test_a_table_is_kept_under_another_name(run, write, exhibit, tmp_path):
    (tmp_path / "link.xlsx").symlink_to(exhibit)
    filing = write("filing.yaml", "standard: fl-hmo\nformat: 9\nexperience: link.xlsx\n")
    assert refused(run, exhibit, "check", filing, "-o", exhibit)


def test_a_workbook_in_a_searched_folder_is_kept_but_our_report_is_renewed(run, write, exhibit, tmp_path):
    write("filing.yaml", "standard: fl-hmo\n")
    assert refused(run, exhibit, "check", tmp_path, "-o", exhibit)
    for _ in range(2):
        assert "Wrote" in run("check", tmp_path, "-o", tmp_path / "report.xlsx").stderr


@pytest.mark.parametrize("call", [compliance.memo, compliance.check, compliance.compare])
def test_a_table_that_a_dict_names_is_kept(write, call):
    table = write("rows.html", "Year,Subscribers\n2025,900\n")
    with pytest.raises(ComplianceError, match="would be lost"):
        call({"standard": "fl-hmo", "experience": table}, output=table)
    assert table.read_text() == "Year,Subscribers\n2025,900\n"


def test_a_firms_template_is_kept(run, write):
    template = write("look/memorandum.html", '{% extends "bundled/memorandum.html" %}')
    assert refused(run, template, "memo", EXAMPLES / "fl-hmo.yaml", "--templates", template.parent, "-o", template)


def test_an_input_of_one_call_may_be_the_output_of_the_next(tmp_path):
    table = shutil.copy(EXAMPLES / "fl-hmo-experience.csv", tmp_path / "rows.html")
    compliance.check({"standard": "fl-hmo", "experience": table})
    compliance.memo(EXAMPLES / "fl-hmo.yaml", table)
    assert "Actuarial memorandum" in table.read_text(encoding="utf-8")
