"""Follows each walk-through in Chromium, so that the manual and the page keep the same labels."""

import re

import docx
import pytest

import compliance
from scripts.walk_throughs import RATE_STUDY, Reader, follow_actuary, follow_analyst, follow_regulator
from tests.support import flat, pdf_pages, pdf_text

pytestmark = pytest.mark.slow


def test_the_actuary_gets_the_same_summary_as_on_the_command_line(page, tmp_path):
    reader = Reader("actuary", page, tmp_path)
    memorandum, saved_filing = follow_actuary(reader)
    assert reader.unused_labels == set()
    assert page.locator(".cells tbody tr", has_text="Legacy").locator(".note").inner_text() == "Hidden"

    compliance.memo(RATE_STUDY.with_name("filing.yaml"), tmp_path / "from-the-command.pdf")
    assert pdf_pages(memorandum)[0] == pdf_pages(tmp_path / "from-the-command.pdf")[0]
    assert "DRAFT" not in pdf_text(memorandum)
    assert compliance.check(saved_filing).verdict == "pass"


def test_the_regulator_gets_a_letter_with_four_objections(page, tmp_path):
    reader = Reader("regulator", page, tmp_path)
    letter, saved_review = follow_regulator(reader)
    assert reader.unused_labels == set()

    text = flat(" ".join(paragraph.text for paragraph in docx.Document(letter).paragraphs))
    assert re.search(r"4 objections.*64%.*we find 50%.*11\.67%.*September 2, 2026.*Example Reviewer", text)
    assert not compliance.letter(saved_review).is_draft


def test_the_analyst_gets_a_report_and_a_workbook(page, tmp_path):
    reader = Reader("analyst", page, tmp_path)
    report, workbook = follow_analyst(reader)
    assert reader.unused_labels == set()

    assert re.search(r"Colorado 70% .{0,90} 77% Florida \[2025\] 60% .{0,60} 76%", pdf_text(report))
    assert workbook.suffix == ".xlsx"
