"""Each function has a worked example, a line in the manual, and a spreadsheet form that gives the same value."""

import shutil
import subprocess

import openpyxl
import pytest
import yaml

import compliance
from compliance.formula.functions import FUNCTIONS
from compliance.formula.parser import parse
from compliance.formula.printer import print_formula
from compliance.formula.tree import Call, walk
from tests.support import ROOT

EXPERIENCE = [{"year": 2022, "claim_count": 10}, {"year": 2024, "claim_count": 20}, {"year": 2025, "claim_count": 60}]
# For each function: a formula that calls it and gives a number, and that number, by hand or from printed tables.
EXAMPLES = {
    "min": ("min(3, 2, 4)", 2),
    "max": ("max(3, 2, 4)", 4),
    "abs": ("abs(2 - 5)", 3),
    "sqrt": ("sqrt(2.25)", 1.5),
    "round": ("round(0.125, 2)", 0.13),
    "normal_cdf": ("normal_cdf(1)", 0.8413447461),
    "normal_density": ("normal_density(1)", 0.2419707245),
    "normal_quantile": ("normal_quantile(0.975)", 1.9599639845),
    # With the shapes 2 and 1, the distribution function is x squared.
    "beta_quantile": ("beta_quantile(0.36, 2, 1)", 0.6),
    "gamma_quantile": ("gamma_quantile(0.5, 1)", 0.693147180559945),  # ln 2
    "date": ("month_of(date(2026, 3, 4))", 3),
    "add_days": ("month_of(add_days(date(2026, 1, 31), 29))", 3),
    "year_of": ("year_of(date(2026, 3, 4))", 2026),
    "month_of": ("month_of(date(2026, 11, 4))", 11),
    "day_of": ("day_of(date(2026, 11, 4))", 4),
    "total": ("total(claim_count, state_rows)", 90),
    "latest": ("latest(claim_count, state_rows)", 60),
    "yearly_mean": ("yearly_mean(claim_count, state_rows)", 30),
    "where": ("total(claim_count, where(claim_count < 50, state_rows))", 30),
    "latest_years": ("total(claim_count, latest_years(state_rows, 3))", 80),
    "earliest_years": ("total(claim_count, earliest_years(state_rows, 2))", 10),
    "year_back": ("total(claim_count, year_back(state_rows, 1))", 20),
    "first_year": ("first_year(state_rows)", 2022),
    "last_year": ("last_year(state_rows)", 2025),
    "last_day": ("month_of(last_day(state_rows))", 12),
    "years_spanned": ("years_spanned(state_rows)", 4),
    "months_covered": ("months_covered(state_rows)", 36),
    "months_from_midpoint": ("latest(months_from_midpoint(date(2026, 10, 31)), state_rows)", 15),
    "period_total": ("total(claim_count / period_total(claim_count), state_rows)", 3),
    "bracket": ('bracket(25, scale, "n", "z")', 0.5),
    "interpolate": ('interpolate(25, scale, "n", "z")', 0.875),
    "lookup": ('lookup(scale, "z", 10)', 0.5),
    "given": ("1 if given(share) else 2", 1),
    "rounding": ("rounding(share)", 0.005),
    "not_stated": ("not_stated() if share > 1 else 7", 7),
}
EXPECTED = pytest.approx({function: value for function, (_, value) in EXAMPLES.items()}, abs=1e-9)


@pytest.fixture
def arguments(tmp_path):
    """The filing and the rule, in which each example is a step."""
    steps = {
        f"uses_{function}": {"label": function, "type": "number", "basis": "ours", "formula": formula}
        for function, (formula, _) in EXAMPLES.items()
    }
    rule = {
        "format": 1,
        "id": "zz-functions",
        "title": "Every function",
        "jurisdiction": "Nowhere",
        "line": "Health",
        "authority": {"citation": "ZZ 1", "kind": "regulation"},
        "summary": "One step for each function.",
        "sources": [{"title": "Made up", "kind": "text", "dated": "never"}],
        "versions": [{"name": "Only"}],
        "headline": ["uses_min"],
        "inputs": {"share": {"label": "Share", "type": "ratio"}},
        "tables": {"scale": {"label": "Scale", "basis": "ours", "columns": ["n", "z"], "rows": [[10, 0.5], [30, 1]]}},
        "steps": steps,
    }
    (tmp_path / "rule.yaml").write_text(yaml.safe_dump(rule, sort_keys=False))
    filing = {"standard": "zz-functions", "experience": EXPERIENCE, "inputs": {"share": "0.25"}}
    return {"filing": filing, "rules": tmp_path / "rule.yaml"}


@pytest.mark.parametrize("function", FUNCTIONS)
def test_each_function_has_an_example_that_can_be_printed(function):
    assert function in EXAMPLES, f"Add a formula that calls {function} to EXAMPLES, with its value by hand."
    root = parse(EXAMPLES[function][0]).root
    assert function in [node.function for node in walk(root) if isinstance(node, Call)]
    assert print_formula(root)


@pytest.mark.parametrize("function", FUNCTIONS)
def test_each_function_is_in_the_manual(function):
    manual = (ROOT / "docs" / "formulas.md").read_text(encoding="utf-8")
    is_listed = f"`{function}(" in manual
    assert is_listed, f"Add {function} to a table of functions in docs/formulas.md."


def test_each_function_gives_its_examples_value(arguments):
    values = compliance.check(**arguments).values
    assert {function: values[f"uses_{function}"] for function in EXAMPLES} == EXPECTED


def test_each_function_has_a_spreadsheet_form(arguments, tmp_path):
    compliance.memo(output=tmp_path / "exhibits.xlsx", **arguments)
    cells = cells_of_examples(openpyxl.load_workbook(tmp_path / "exhibits.xlsx"))
    assert [function for function, formula in cells.items() if not formula.startswith("=")] == []


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_each_spreadsheet_form_gives_its_examples_value(arguments, tmp_path):
    path = tmp_path / "exhibits.xlsx"
    compliance.memo(output=path, **arguments)
    # openpyxl saves no cached values, so LibreOffice has to compute every cell.
    openpyxl.load_workbook(path).save(path)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "recalculated", path]
    subprocess.run(command, check=True, capture_output=True)
    assert cells_of_examples(openpyxl.load_workbook(tmp_path / "recalculated" / path.name, data_only=True)) == EXPECTED


def cells_of_examples(workbook):
    cells = {}
    for function in EXAMPLES:
        ((sheet, address),) = workbook.defined_names[f"uses_{function}"].destinations
        cells[function] = workbook[sheet][address.replace("$", "")].value
    return cells
