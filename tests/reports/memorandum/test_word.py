"""The memorandum as a Word file, also as LibreOffice reads it."""

from collections import Counter

import pytest
from lxml import etree, html

import compliance
from tests.formats.word.support import find, letters_and_digits, paragraphs, part, parts_named, schema_errors, text
from tests.support import EXAMPLES, MISTAKEN, PASSING, example, pdf_pages, saved_by_libreoffice

every_example = pytest.mark.parametrize("path", PASSING + MISTAKEN, ids=lambda path: path.name)


def test_memo_writes_a_word_file_with_a_firms_template_and_logo(run, write, tmp_path):
    letterhead = "{% block letterhead %}{{ super() }}<address>Example Consulting</address>{% endblock %}"
    template = write("firm/memorandum.html", '{% extends "bundled/memorandum.html" %}' + letterhead)
    logo = write("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><circle r="9"/></svg>')
    options = ["--templates", template.parent, "--logo", logo]
    assert run("memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / "m.DOCX", *options).exit_code == 0
    opening = paragraphs(part((tmp_path / "m.DOCX").read_bytes()))[:3]
    assert opening == [("Logo", ""), ("BodyText", "Example Consulting"), ("Title", "Actuarial memorandum")]


def test_the_user_is_told_that_a_stylesheet_does_not_reach_word(run, write, tmp_path):
    outcome = run("memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / "m.docx", "--stylesheet", write("f.css", "p {}"))
    assert "stylesheet does not apply" in outcome.stderr


def test_a_rule_sheet_is_not_written_for_word(run, tmp_path):
    outcome = run("rules", "show", "fl-hmo", "-o", tmp_path / "m.docx")
    assert "this document is not written for Word. End the name in .pdf, .html or .xlsx." in outcome.stderr
    assert not (tmp_path / "m.docx").exists()


@pytest.mark.slow
def test_the_actuarys_text_stays_text_and_the_bytes_repeat(tmp_path):
    filing = example("nc-credit.yaml")
    typed = '<img src="x.png"> { PAGE } </w:t> 0.613*7.5%'
    filing["filing"]["company"] = filing["narrative"]["scope"] = filing["actuary"]["name"] = typed
    compliance.memo(filing, tmp_path / "m.docx")
    compliance.memo(filing, tmp_path / "again.docx")
    content = (tmp_path / "m.docx").read_bytes()
    assert text(part(content)).count(typed) >= 3
    assert content == (tmp_path / "again.docx").read_bytes()


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    for path in PASSING + MISTAKEN:
        compliance.memo(path, folder / f"{path.stem}.docx")
        compliance.memo(path, folder / f"{path.stem}.html")
    return folder


@pytest.fixture(scope="module")
def opened(written):
    """The same folder, once LibreOffice has saved each file as flat XML and as a PDF."""
    for kind in ("fodt", "pdf"):
        saved_by_libreoffice(sorted(written.glob("*.docx")), kind, written)
    return written


@pytest.mark.slow
@every_example
def test_each_example_is_valid_and_only_a_draft_is_stamped(written, tmp_path, path):
    content = (written / f"{path.stem}.docx").read_bytes()
    assert schema_errors(content, tmp_path) == []
    stamps = [b'string="DRAFT"' in header for header in parts_named(content, "word/header")]
    assert stamps == [path in MISTAKEN] * 2


def page_as_word_shows_it(file):
    """The page's body without its charts, and with the numbers that CSS adds to captions and Word to headings."""
    body = html.parse(file, html.HTMLParser(encoding="utf-8")).find("body")
    for unseen in body.xpath(".//svg | .//*[@class='stamp']"):
        unseen.drop_tree()
    for name, label in (("exhibit", "Exhibit"), ("chart", "Figure")):
        for number, caption in enumerate(body.xpath(f".//h3[@class='{name}']"), start=1):
            caption.text = f"{label} {number}. {caption.text}"
    for heading in body.xpath(".//section/h2"):
        heading.text = heading.text.partition(". ")[2]
    return body


@pytest.mark.slow
@every_example
def test_libreoffice_reads_the_text_equations_and_fields_of_the_page(opened, path):
    page = page_as_word_shows_it(opened / f"{path.stem}.html")
    read = etree.parse(opened / f"{path.stem}.fodt").find("{*}body")
    counts = Counter(etree.QName(element).localname for element in read.iter("{*}*"))
    etree.strip_elements(read, "{*}binary-data", "{*}annotation", "{*}desc", "{*}title", with_tail=False)
    etree.strip_elements(read, "{*}table-of-content-source", "{*}config-item-set", with_tail=False)
    assert letters_and_digits("".join(read.itertext())) == letters_and_digits(page.text_content())

    # A fraction that is too wide for the page is written with ÷.
    unstacked = "".join(read.itertext()).count("÷") - page.text_content().count("÷")
    assert counts["mfrac"] + unstacked == len(page.find_class("fraction"))
    assert unstacked <= 1
    assert counts["msqrt"] == len(page.find_class("root"))
    assert counts["math"] == len(find(part((opened / f"{path.stem}.docx").read_bytes()), "//m:oMath"))
    assert counts["math"] >= len(page.find_class("side")) > 0
    assert counts["sequence"] == len(page.xpath(".//h3[@class='exhibit' or @class='chart']"))
    assert counts["table"] == len(page.xpath(".//table"))
    assert counts["table-of-content"] == len(page.xpath(".//nav"))


@pytest.mark.slow
@every_example
def test_libreoffice_numbers_the_pages_and_draws_each_equation(opened, path):
    pages = pdf_pages(opened / f"{path.stem}.pdf")
    for number, page in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in page
        assert "¿" not in page  # Its mark for an equation that it cannot read
