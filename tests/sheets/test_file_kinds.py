"""Files that are not what they seem are read, or refused with their cause."""

import base64
import zipfile

import pytest

from compliance import ComplianceError, limits
from tests.intake.support import RIGHT, TWO_YEARS, asked, check, values, workbook
from tests.support import finding

STRICT = {
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main": "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships": (
        "http://purl.oclc.org/ooxml/officeDocument/relationships"
    ),
}


def rewritten(path, replacements):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            for old, new in replacements.items():
                text = text.replace(old, new)
            archive.writestr(name, text)
    return path


def test_strict_open_xml_is_read(tmp_path):
    path = rewritten(workbook(tmp_path / "e.xlsx", Data=TWO_YEARS), STRICT)
    assert values(check(path)) == pytest.approx(RIGHT)


def test_html_saved_as_xls_is_read(write):
    rows = "".join(f"<tr><td>{line.replace(',', '</td><td>')}</td></tr>" for line in TWO_YEARS.splitlines())
    assert values(check(write("e.xls", f"<html><body><table>{rows}</table></body></html>"))) == pytest.approx(RIGHT)


def test_values_saved_under_manual_calculation_are_in_doubt(tmp_path):
    def manual(book):
        book.set_calc_mode("manual")
        book.worksheets()[0].write_formula(2, 3, "=1200+50", None, 1250)

    result = check(workbook(tmp_path / "e.xlsx", manual, Data=TWO_YEARS))
    assert asked(result) == ["data.stale"]
    assert "manual calculation" in finding(result, "data.stale").message


def test_a_raised_footnote_mark_is_no_digit(tmp_path):
    def marked(book):
        book.worksheets()[0].write_rich_string(2, 3, "1250", book.add_format({"font_script": 1}), "1")

    assert values(check(workbook(tmp_path / "e.xlsx", marked, Data=TWO_YEARS))) == pytest.approx(RIGHT)


@pytest.mark.slow
def test_formatted_empty_cells_do_not_count_toward_the_limits(tmp_path, monkeypatch):
    def formatted(book):
        for row in range(500):
            book.worksheets()[0].write_blank(row, 16383, None, book.add_format({"bold": True}))

    monkeypatch.setattr(limits, "ROWS", 100)
    monkeypatch.setattr(limits, "CELLS", 100)
    assert values(check(workbook(tmp_path / "e.xlsx", formatted, Data=TWO_YEARS))) == pytest.approx(RIGHT)


def test_a_workbook_past_the_row_limit_is_refused_before_it_is_parsed(tmp_path, monkeypatch):
    path = workbook(tmp_path / "e.xlsx", Data="Year\n" + "2025\n" * 200)
    rewritten(path, {"<sheetData>": "<sheetData><<"})  # a parser would stumble over this first
    monkeypatch.setattr(limits, "ROWS", 100)
    with pytest.raises(ComplianceError, match="over the limit of 100 rows"):
        check(path)


def test_a_filing_may_hold_its_workbook(tmp_path):
    content = base64.encodebytes(workbook(tmp_path / "e.xlsx", Data=TWO_YEARS).read_bytes()).decode()
    assert values(check({"file": "not on disk.xlsx", "content": content})) == pytest.approx(RIGHT)
    with pytest.raises(ComplianceError, match="damaged"):
        check({"file": "e.xlsx", "content": "?" + content})
