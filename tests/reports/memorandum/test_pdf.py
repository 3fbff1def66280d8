"""The memorandum as a PDF that is fit to file."""

import os
import shlex
import subprocess
import sys

import pytest
from pypdf import PdfReader

import compliance
from tests.support import EXAMPLES, example, pdf_pages, pdf_text


@pytest.mark.slow
def test_the_pdf_shows_the_worked_case(run, tmp_path):
    assert run("memo", EXAMPLES / "nc-credit.yaml", "-o", tmp_path / "m.pdf").exit_code == 0
    text = pdf_text(tmp_path / "m.pdf")
    for words in ("Example Credit Life", "37.23%", "74.47%", "66.81%", "1.1134", "Item 15", "Signature", "2008"):
        assert words in text
    assert "DRAFT" not in text


@pytest.mark.slow
def test_users_text_stays_text(tmp_path):
    filing = example("nc-credit.yaml")
    typed = '<img src="x.png"> {{ 7 * 7 }} </style>'
    filing["filing"]["company"] = filing["narrative"]["scope"] = filing["actuary"]["name"] = typed
    compliance.memo(filing, tmp_path / "m.pdf")
    assert pdf_text(tmp_path / "m.pdf").count(typed) >= 3


@pytest.fixture(scope="module")
def florida(tmp_path_factory):
    path = tmp_path_factory.mktemp("memo") / "m.pdf"
    compliance.memo(EXAMPLES / "fl-hmo.yaml", path)
    return path


@pytest.mark.slow
def test_the_pdf_is_fit_to_file(florida):
    reader, pages = PdfReader(florida), pdf_pages(florida)
    assert {tuple(page.mediabox) for page in reader.pages} == {(0, 0, 612, 792)}
    assert not reader.is_encrypted
    assert florida.stat().st_size < 3_000_000
    assert ("Summary" in pages[0], "Contents" in pages[0] or "Contents" in pages[1]) == (True, True)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Example Coast Health Plan" in page
    bookmarks = [each.title for each in reader.outline[1] if not isinstance(each, list)]
    assert bookmarks[2:6] == ["1. Scope and purpose", "2. Experience", "3. Data", "4. The credibility standard"]
    (retention,) = [title.partition(".")[0] for title in bookmarks if title.endswith(". Retention")]
    assert f"Retention Fla. Admin. Code 69O-191.055(2), item 4 {retention} " in " ".join(pages)


@pytest.mark.slow
def test_the_attachments_run_again_to_the_same_result(florida, run, write, tmp_path, monkeypatch):
    for name, (content,) in PdfReader(florida).attachments.items():
        write(name, content)
    monkeypatch.chdir(tmp_path)
    command = pdf_text(florida).partition("and run compliance ")[2].partition(".yaml")[0] + ".yaml"
    assert run(*shlex.split(command)).exit_code == 0
    assert compliance.check("filing-as-used.yaml").values == compliance.check(EXAMPLES / "fl-hmo.yaml").values


@pytest.mark.slow
@pytest.mark.parametrize("suffix", [".pdf", ".xlsx"])
def test_the_same_inputs_give_the_same_bytes(tmp_path, suffix):
    for name, folder in (("1", EXAMPLES), ("2", EXAMPLES.parent)):
        filing = (EXAMPLES / "ca-credit.yaml").relative_to(folder)
        command = [sys.executable, "-m", "compliance", "memo", filing, "-o", tmp_path / f"{name}{suffix}"]
        subprocess.run(command, cwd=folder, env={**os.environ, "PYTHONHASHSEED": name}, check=True, capture_output=True)
    assert (tmp_path / f"1{suffix}").read_bytes() == (tmp_path / f"2{suffix}").read_bytes()


@pytest.mark.slow
def test_long_names_and_forty_years_stay_on_the_page(tmp_path, use_engine):
    use_engine("weasyprint")
    import weasyprint

    filing = example("tx-medicare-supplement.yaml")
    filing["filing"].update(company="Société Générale d'Exemple " * 20, product="W" * 300, tracking_number="9" * 200)
    filing["experience"] = [
        {**row, "year": year, "earned_premium": 9_876_543_210, "average_in_force": 123_456.5}
        for row in filing["experience"][1::2]
        for year in range(1986, 2026)
    ]
    filing["submitted"] = dict.fromkeys(
        ("credibility", "state_credibility", "indicated_rate_change", "projected_loss_ratio"), "1%"
    )
    filing["narrative"]["scope"] = "Z" * 500 + "\n\n|a|b|\n|-|-|\n|" + "x" * 300 + "|1|\n"
    for suffix in ("html", "pdf"):
        compliance.memo(filing, tmp_path / f"m.{suffix}")
    pages = pdf_pages(tmp_path / "m.pdf")
    assert "Société Générale" in pages[0]
    assert sum("Year Earned premium" in page for page in pages) >= 2
    for page in weasyprint.HTML(tmp_path / "m.html").render().pages:
        edges = [box.position_x + box.width for box in page._page_box.descendants() if hasattr(box, "text")]
        assert max(edges) <= page.width - 90


@pytest.mark.slow
def test_her_text_reaches_the_pdf_as_typed(tmp_path):
    filing = example("nc-credit.yaml")
    typed = ["0.613*7.5% + 0.387*6.5%", "> 500 lives", "# of claims", "- 5% for savings", "2025. A year", "![a](a.png)"]
    filing["narrative"]["scope"] = "\n".join(typed)
    compliance.memo(filing, tmp_path / "m.pdf")
    assert " ".join(typed) in pdf_text(tmp_path / "m.pdf")
