import html

import openpyxl
import pytest
import yaml

import compliance
from compliance import ComplianceError
from tests.support import EXAMPLES

# A fifth of 1,000 members have claims of 5,000: the squared variation is 4 x 1,000 / 999, and 384.146 times that 1,538.
CLAIMS = "member,claims\n" + "".join(f"secret{row},{5000 * (row % 5 == 0)}\n" for row in range(1000))


@pytest.fixture(scope="module")
def evidence(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    (folder / "claims.csv").write_text(CLAIMS)
    saved = folder / "standard.yaml"
    compliance.fit("full-standard", folder / "claims.csv", probability=0.95, tolerance=0.1, save=saved)
    return saved.read_text()


@pytest.fixture
def filing_with(tmp_path, evidence):
    def write(example, submitted=None, **inputs):
        tree = yaml.load((EXAMPLES / example).read_text(), yaml.BaseLoader)
        tree["inputs"] |= inputs
        tree |= {"schedules": {"standard_evidence": "standard.yaml"}, "submitted": submitted or {}}
        (tmp_path / "standard.yaml").write_text(evidence)
        (tmp_path / "filing.yaml").write_text(yaml.dump(tree))
        return tmp_path / "filing.yaml"

    return write


def statuses(result):
    return {finding.id: finding.status for finding in result.findings}


def test_the_evidence_holds_no_member(evidence):
    assert "study_standard: '1538'" in evidence
    assert "secret" not in evidence


def test_the_evidence_says_nothing_of_the_laws_thresholds(evidence):
    assert "threshold" not in evidence


def test_the_evidence_leaves_out_the_thresholds_of_the_laws(evidence):
    assert "threshold" not in evidence
    assert "laws" not in evidence


def test_a_filing_with_the_saved_standard_passes_and_its_folder_holds_one_filing(filing_with):
    filing = filing_with("general-blend.yaml", full_standard=12 * 1538)
    assert [result.verdict for result in compliance.check_all(filing.parent)] == ["pass"]


def test_a_standard_that_differs_from_its_evidence_is_for_review_and_the_memorandum_says_so(filing_with, tmp_path):
    filing = filing_with("general-blend.yaml", full_standard=12000)
    assert statuses(compliance.check(filing))["standard_matches_evidence"] == "review"
    compliance.memo(filing, tmp_path / "memo.html")
    page = (tmp_path / "memo.html").read_text()
    summary, _, sections = html.unescape(page).partition("<nav")
    # 12 x 1,538.12
    departure = "This filing uses a full standard of 12,000 member months, where the company's study supports 18,457."
    assert departure in summary
    assert f"supports a standard of 1,538 life years. {departure}" in sections
    assert "those of evidence" not in page
    assert "1,000 member-years, of which 800 had no claims" in page


def test_the_memorandum_keeps_the_facts_of_a_warning_and_not_its_advice(filing_with, tmp_path):
    filing = filing_with("general-blend.yaml")
    data = {"claims": [0, 0, 10, 20, 900], "MM": [12, 6, 12, 3, 12]}
    fit = compliance.fit("full-standard", data, bootstrap=0, save=tmp_path / "standard.yaml")
    assert "consider a pooling point" in " ".join(fit.warnings)
    compliance.memo(filing, tmp_path / "memo.html")
    page = (tmp_path / "memo.html").read_text()
    assert "One claim rules the result" in page
    assert "consider a pooling point" not in page
    assert "give their months" not in page


def test_the_evidence_keeps_no_advice_on_a_hidden_row(tmp_path):
    book = openpyxl.Workbook()
    for cells in (["claims"], [0], [10], [20], [45]):
        book.active.append(cells)
    book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "claims.xlsx")
    fit = compliance.fit("full-standard", tmp_path / "claims.xlsx", bootstrap=0, save=tmp_path / "standard.yaml")
    saved = " ".join((tmp_path / "standard.yaml").read_text().split())
    assert "Delete any" in " ".join(fit.warnings)
    assert "Hidden or filtered out" in saved
    assert "Delete any" not in saved


def test_an_alternate_standard_in_texas_stays_for_review(filing_with):
    filing = filing_with("tx-medicare-supplement.yaml", {"credibility": "100%"}, alternate_standard="true")
    found = statuses(compliance.check(filing))
    assert found["alternate_standard_proposed"] == found["submitted.credibility"] == "review"


@pytest.mark.slow
def test_the_pdf_repeats_the_result_by_itself(filing_with, tmp_path):
    filing = filing_with("general-blend.yaml", full_standard=12000)
    expected = statuses(compliance.check(filing))
    compliance.memo(filing, tmp_path / "memo.pdf")
    (tmp_path / "standard.yaml").unlink()
    assert expected.items() <= statuses(compliance.check(tmp_path / "memo.pdf")).items()


def test_evidence_is_taken_for_neither_a_rule_nor_a_filing(filing_with):
    saved = filing_with("general-blend.yaml").with_name("standard.yaml")
    with pytest.raises(ComplianceError, match="no rule"):
        compliance.list_rules(rules=saved)
    with pytest.raises(ComplianceError, match="a table, not a filing"):
        compliance.check(saved)
