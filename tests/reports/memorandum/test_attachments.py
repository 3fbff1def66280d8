"""What a memorandum's PDF carries."""

import openpyxl
import pytest
from pypdf import PdfReader

import compliance
from compliance.assessment.assess import assess, assess_source
from compliance.filing.reader import parse_filing
from compliance.formula.values import ABSENT
from compliance.reports.memorandum.used_filing import used_filing
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES, MADE_UP_RULE, MISTAKEN, PASSING, example_filings, pdf_text

RULEBOOK = Rulebook()
SHEET = """\
Month,Member ID,Broker Commission,Earned Premium,Incurred Claims,Member Months,Claim Count,Completion Factor
2025-01,SECRET-1,7771,1000,700,1,1,0.99
2025-02,SECRET-2,7772,1100,650,1,2,0.97
2025-03,SECRET-3,7773,1200,900,1,1,0.90
"""
FILING = """\
standard: co-health   # PRIVATE REMARK
filing: {effective_on: 2027-01-01}
experience: {file: data/claims.csv, leave_out: [Broker Commission]}
inputs: {annual_trend: 6%, target_loss_ratio: 80%, complement_rate_change: 5%}
"""


@pytest.fixture
def filing(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "claims.csv").write_text(SHEET)
    (tmp_path / "filing.yaml").write_text(FILING)
    return tmp_path / "filing.yaml"


def attached_to(path):
    return {name: contents[0] for name, contents in PdfReader(path).attachments.items()}


def assert_same_figures(assessment):
    calculation = assessment.calculation
    again = assess(parse_filing(used_filing(assessment, calculation), "used.yaml", None), RULEBOOK)
    for name, step in calculation.rule.steps.items():
        value = calculation.values[name]
        if step.is_number and not isinstance(value, ABSENT):
            assert float(again.calculation.values[name]) == pytest.approx(float(value), rel=1e-12), name
    return again


@pytest.mark.parametrize(
    "path", [*PASSING, *MISTAKEN, EXAMPLES / "exhibit" / "filing.yaml"], ids=lambda path: path.name
)
def test_the_used_filing_gives_the_same_figures_and_verdict(path):
    assessment = assess_source(path, RULEBOOK, {})
    assert assert_same_figures(assessment).verdict == assessment.verdict


@pytest.mark.slow
def test_the_used_filing_of_each_example_in_the_rules_gives_the_same_figures():
    for standard in RULEBOOK.standards():
        for index in range(len(standard.file.examples)):
            assessment = assess(example_filings(standard, index)[-1], RULEBOOK)
            if assessment.calculation:
                assert_same_figures(assessment)


@pytest.mark.parametrize("period", ["Policy Year 2024", "7/2024-6/2025", "2025 Q1"])
def test_a_period_keeps_its_months(period):
    filing = {
        "standard": "fl-hmo",
        "filing": {"effective_on": "2027-01-01"},
        "experience": {"text": f"Period,Incurred Claims,Earned Premium,Subscribers\n{period},1000,1300,600"},
        "inputs": {"annual_trend": "10%"},
    }
    assessment = assess_source(filing, RULEBOOK, {})
    assert assessment.calculation.number("projected_claims") > 1000
    assert_same_figures(assessment)


@pytest.mark.slow
def test_by_default_nothing_travels_that_was_not_used(filing, tmp_path):
    result = compliance.memo(filing, tmp_path / "memo.pdf")
    ((name, content),) = attached_to(tmp_path / "memo.pdf").items()
    for secret in (b"SECRET", b"777", b"Commission", b"PRIVATE", b"claims.csv"):
        assert secret not in content
    (tmp_path / name).write_bytes(content)
    assert compliance.check(tmp_path / name).values == pytest.approx(result.values)


@pytest.mark.slow
def test_she_can_attach_her_own_files_too_or_nothing(filing, tmp_path, run):
    told = run("memo", filing, "-o", tmp_path / "all.pdf", "--attach", "all").stderr
    assert attached_to(tmp_path / "all.pdf").keys() == {"filing-as-used.yaml", "filing.yaml", "claims.csv"}
    assert "claims.csv" in told
    compliance.memo(filing, tmp_path / "none.pdf", attach="none")
    assert attached_to(tmp_path / "none.pdf") == {}


def test_a_page_does_not_claim_attachments(filing, tmp_path):
    compliance.memo(filing, tmp_path / "memo.html")
    assert "attached" not in (tmp_path / "memo.html").read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_printed_command_runs_on_the_saved_attachments(tmp_path, run, monkeypatch):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "zz.yaml").write_text(MADE_UP_RULE)
    filing = {"standard": "zz-test", "experience": [{"year": 2025, "claim_count": 900}]}
    compliance.memo(filing, tmp_path / "memo.pdf", rules=tmp_path / "rules")
    (tmp_path / "saved").mkdir()
    monkeypatch.chdir(tmp_path / "saved")
    for name, content in attached_to(tmp_path / "memo.pdf").items():
        (tmp_path / "saved" / name).write_bytes(content)
    text = pdf_text(tmp_path / "memo.pdf")
    assert "compliance check filing-as-used.yaml --rules zz.yaml" in text
    assert "60%" in run("check", "filing-as-used.yaml", "--rules", "zz.yaml").stdout


def test_an_unknown_choice_is_refused(filing, tmp_path):
    with pytest.raises(compliance.ComplianceError, match="attach: this is not a choice"):
        compliance.memo(filing, tmp_path / "memo.pdf", attach="some")


def test_a_projected_year_that_she_counted_is_counted_in_the_attachment_too():
    sheet = "Year,Earned Premium,Incurred Claims,Subscribers\n2025,1300,1000,1400\n2026 Projected,1400,1300,1300"
    filing = {
        "standard": "fl-hmo",
        "filing": {"filed_on": "2026-09-01", "effective_on": "2027-01-01"},
        "experience": {"text": sheet, "use_rows": ["3"]},
        "inputs": {"annual_trend": "0%"},
    }
    assessment = assess_source(filing, RULEBOOK, {})
    assert assessment.calculation.number("projected_claims") == 2300
    assert_same_figures(assessment)


def test_the_exhibits_name_no_column_that_was_not_used(tmp_path):
    sheet = "Year,Earned Premium,Incurred Claims,Secret Margin\n2024,1300,1000,1071\n2025,1400,1100,1210"
    compliance.memo({"standard": "fl-hmo", "experience": {"text": sheet}}, tmp_path / "exhibits.xlsx")
    cells = [
        cell.value for sheet in openpyxl.load_workbook(tmp_path / "exhibits.xlsx") for row in sheet for cell in row
    ]
    assert "Earned premium" in cells
    assert [cell for cell in cells if "Secret" in str(cell)] == []
