"""The check report, as a PDF, a page and a workbook."""

import shutil

import openpyxl
import pytest

from compliance.reports.review.content import review_of
from tests.support import EXAMPLES, MISTAKEN, assessed, pdf_text


def test_each_finding_has_its_effect_on_the_rate():
    """Z of 0.45 gives 0.51 x (1 - 0.45 x 0.1447) = 0.476791, where 0.65 gives 0.462032."""
    effects = {found.id: found.effect for found in review_of(assessed(MISTAKEN[0])).findings}
    assert effects["submitted.credibility"] == (
        "With the submitted figure, the maximum rate is 0.476791 in place of 0.462032 (+0.014759)."
    )
    assert "0.476791" in effects["credibility_basis"]
    assert "+0.017968" in effects["maximum_rate"]


@pytest.mark.slow
def test_the_report_sets_submitted_beside_recomputed_and_numbers_the_objections(run, tmp_path):
    outcome = run("check", MISTAKEN[1], "-o", tmp_path / "r.pdf")
    assert (outcome.exit_code, outcome.stdout[:4]) == (1, "FAIL")
    text = pdf_text(tmp_path / "r.pdf")
    assert "Credibility of the case 13.9% 37.23% Fail" in text
    assert "1. Credibility of the case Requirement. As we understand 11 NCAC 16 .0401(6), .0403(4)" in text
    assert "The filing states the rate adjustment factor as 1.081. From its data we find 1.1134." in text


def test_a_batch_is_worst_first_and_a_bad_file_stops_nothing(run, write, tmp_path):
    folder = write("in/c-broken.yaml", "standard: [").parent
    shutil.copy(EXAMPLES / "nc-credit.yaml", folder / "a-good.yaml")
    shutil.copy(MISTAKEN[1], folder / "b-wrong.yaml")
    for suffix in ("html", "xlsx"):
        assert run("check", folder, "-o", tmp_path / f"r.{suffix}").exit_code == 2
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert page.index("c-broken") < page.index("b-wrong") < page.index("a-good")
    workbook = openpyxl.load_workbook(tmp_path / "r.xlsx", data_only=True)
    assert [cell.value for cell in workbook["Summary"]["A"]] == ["Verdict", "Error", "Fail", "Pass"]
    assert [cell.value for cell in workbook["Figures"][2]][2:4] == [0.139, pytest.approx(0.372333, abs=1e-6)]
