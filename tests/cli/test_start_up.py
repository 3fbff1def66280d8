"""What a plain check may import. The benchmarks show what that saves."""

import subprocess
import sys

import pytest

from tests.support import EXAMPLES

HEAVY_LIBRARIES = {"pandas", "numpy", "scipy", "pyarrow", "openpyxl", "weasyprint", "matplotlib", "jinja2", "rich"}
HEAVY_LIBRARIES |= {"docx", "lxml", "PIL", "resvg_py"}
NOT_FOR_A_PLAIN_CHECK = {
    "compliance.analysis.filing_analysis",
    "compliance.assessment.examples",
    "compliance.estimation",
    "compliance.filing.reviewers_schema",
    "compliance.live_workbook",
    "compliance.rulebook.checking.consistency",
    "compliance.sheets.html_table",
    "compliance.sheets.excel.xlsx",
    "compliance.web",
    "multiprocessing",
}
SEARCH_OF_A_SHEET = {"compliance.sheets.finding.layout", "compliance.sheets.condensing"}
ONLY_FOR_JSON = {"compliance.results.models", "compliance.analysis.steps"}


def imported_by_check(example, *options):
    command = [sys.executable, "-X", "importtime", "-m", "compliance", "check", EXAMPLES / example, *options]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    return {line.rpartition("|")[2].strip() for line in lines}


@pytest.mark.slow
def test_a_check_of_typed_rows_imports_neither_the_search_of_a_sheet_nor_the_public_models():
    imported = imported_by_check("tx-medicare-supplement.yaml")
    assert "pydantic" in imported
    assert not imported & (HEAVY_LIBRARIES | NOT_FOR_A_PLAIN_CHECK | SEARCH_OF_A_SHEET | ONLY_FOR_JSON)


@pytest.mark.slow
@pytest.mark.parametrize("output_format", ["json", "csv"])
def test_a_check_of_a_short_csv_file_imports_no_heavy_library(output_format):
    imported = imported_by_check("fl-hmo.yaml", "--format", output_format)
    assert imported >= ONLY_FOR_JSON | {"compliance.sheets.finding.layout"}
    assert not imported & (HEAVY_LIBRARIES | NOT_FOR_A_PLAIN_CHECK)
