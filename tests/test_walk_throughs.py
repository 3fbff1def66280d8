"""Holds the figures of the manual's walk-throughs, and of their finished documents, to a hand calculation."""

import re
import shutil
import textwrap
from math import sqrt

import docx
import openpyxl
import pytest

import compliance
from scripts.walk_throughs import BLOCK, FILERS_MEMORANDUM, RATE_STUDY
from scripts.write_example_workbooks import write_workbooks
from tests.support import ROOT, finding, flat, pdf_text, printed

FOLDER = RATE_STUDY.parent


def text_of(name):
    return (ROOT / "docs" / f"walk-{name}.md").read_text(encoding="utf-8")


def results_on(name):
    """Returns the last column of a walk-through's table of arithmetic."""
    section = text_of(name).partition("## Check the figures")[2].partition("\n## ")[0]
    return [printed(result.replace(",", "")) for result in re.findall(r"\| ([\d,.%]+) \|$", section, re.MULTILINE)]


def yaml_on(name):
    return textwrap.dedent(re.search(r"```yaml\n(.*?) *```", text_of(name), re.DOTALL)[1])


def z_and_indication(result):
    return result.values["credibility"], result.values["indicated_rate_change"]


def word_text(path):
    return flat(" ".join(paragraph.text for paragraph in docx.Document(path).paragraphs))


def test_the_actuarys_figures_follow_from_the_exhibit():
    by_life_years = sqrt((3620 + 2380 + 3910 + 2570 + 4190 + 2770) / 12 / 2000)
    z = sqrt((131 + 87 + 146 + 95 + 158 + 103) / 2000)
    premium = 500_000 * 1.10 + 560_000 * 1.05 + 620_000
    claims = 330_000 * 1.03**4 + 375_000 * 1.03**3 + 410_000 * 1.03**2
    change = claims / premium / 0.62 - 1
    indication = z * change + (1 - z) * 0.03

    assert [by_life_years, z, premium, claims, claims / premium, change, indication] == results_on("actuary")
    result = compliance.check(FOLDER / "filing.yaml")
    assert z_and_indication(result) == pytest.approx((z, indication))


@pytest.mark.slow
def test_the_actuarys_memorandum_is_a_draft_only_until_the_question_is_answered(tmp_path):
    filing = (FOLDER / "filing.yaml").read_text(encoding="utf-8")
    shutil.copy(RATE_STUDY, tmp_path)
    unanswered = tmp_path / "filing.yaml"
    unanswered.write_text(filing.replace(yaml_on("actuary"), "experience: rate-study.xlsx\n"), encoding="utf-8")
    assert finding(compliance.check(unanswered), "data.hidden").status == "review"
    compliance.memo(unanswered, tmp_path / "draft.pdf")
    assert "DRAFT" in pdf_text(tmp_path / "draft.pdf")

    compliance.memo(FOLDER / "filing.yaml", tmp_path / "memorandum.pdf")
    memorandum = pdf_text(tmp_path / "memorandum.pdf")
    assert "DRAFT" not in memorandum
    assert re.search(r"69\.18%.*11\.58%.*credibility of 60%.*8\.15%", memorandum)


def test_the_regulators_figures_follow_from_the_filers_exhibit():
    life_years = (4620 + 5112 + 5628) / 12
    z = sqrt((148 + 167 + 185) / 2000)
    loss_ratio = (271_900 * 1.02**4 + 310_400 * 1.02**3 + 348_700 * 1.02**2) / (412_600 + 459_300 + 505_800)
    change = loss_ratio / 0.60 - 1
    indication = z * change + (1 - z) * 0.04
    filed_z = life_years / 2000
    filed_change = filed_z * change + (1 - filed_z) * 0.04

    assert [sqrt(life_years / 2000), z, change, indication, filed_z, filed_change] == results_on("regulator")
    assert f"{loss_ratio:.3%} ÷ 60%" in text_of("regulator")
    result = compliance.check(FOLDER / "confirmed.yaml")
    assert z_and_indication(result) == pytest.approx((z, indication))


@pytest.mark.slow
def test_the_draft_with_the_regulators_change_gives_the_same_letter_as_the_bundled_file(tmp_path):
    draft = tmp_path / "draft.yaml"
    compliance.extract(FILERS_MEMORANDUM, output=draft)
    confirmed = draft.read_text(encoding="utf-8").replace("confirmed: 'false'\n", yaml_on("regulator"))
    draft.write_text(confirmed, encoding="utf-8")
    letter = compliance.letter(draft, tmp_path / "letter.docx")
    bundled = compliance.letter(FOLDER / "confirmed.yaml", tmp_path / "bundled.docx")

    assert (len(letter.objections), letter.is_draft) == (4, False)
    assert letter.objections == bundled.objections
    assert re.search(r"credibility as 64%.*we find 50%.*13\.8%.*we find 11\.67%", word_text(tmp_path / "letter.docx"))


def test_the_analysts_figures_follow_from_the_exhibit():
    observed = (1102 + 1259 + 1399) / (1410 + 1560 + 1730)
    claims = 296 + 327 + 357
    colorado = sqrt(claims / 2000)
    by_the_year = sqrt(claims / 3 / 2000)
    florida = (1400 - 500) / (2000 - 500)
    in_colorado = colorado * observed + (1 - colorado) * 0.70
    in_florida = florida * observed + (1 - florida) * 0.70

    assert [observed, colorado, in_colorado, by_the_year, florida, in_florida] == results_on("analyst")


@pytest.mark.slow
def test_the_analysts_report_and_workbook_say_those_figures(run, tmp_path):
    for name in ("comparison.pdf", "comparison.xlsx"):
        run("compare", BLOCK, "observed=80%", "complement=70%", "--line", "health", "-o", tmp_path / name)
    figures = r"Colorado 70% 40\.41%.{0,90} 77% Florida \[2025\] 60% .{0,60} 76%"
    assert re.search(figures, pdf_text(tmp_path / "comparison.pdf"))

    rows = list(openpyxl.load_workbook(tmp_path / "comparison.xlsx", data_only=True).worksheets[0].values)
    for state, z, estimate in (("Colorado", 0.70, 0.77), ("Florida", 0.60, 0.76)):
        row = next(row for row in rows if state in row)
        assert pytest.approx(z) in row
        assert pytest.approx(estimate) in row


@pytest.mark.parametrize("bundled", [RATE_STUDY, BLOCK], ids=lambda path: path.name)
def test_a_bundled_workbook_is_what_its_script_writes(tmp_path, bundled):
    write_workbooks(tmp_path)
    fresh = openpyxl.load_workbook(tmp_path / bundled.name).active
    assert list(openpyxl.load_workbook(bundled).active.values) == list(fresh.values)
