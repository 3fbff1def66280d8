"""A memorandum's PDF, checked by the filing that it carries."""

import io
from functools import cache
from pathlib import Path

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

import compliance
from compliance.assessment.assess import assess_source
from compliance.formats.branding import Branding
from compliance.formats.pdf.engines import render_pdf
from compliance.reports.memorandum.attachments import attachments
from compliance.reports.rendering import memorandum_as
from compliance.rulebook.catalog import Rulebook
from tests.assessment.support import findings_by_id
from tests.support import EXAMPLES, ROOT

pytestmark = pytest.mark.slow

USED = "filing-as-used.yaml"
# Texas gives 1,250 policies a credibility of (1,250 - 500) / 1,500, which is 50%.
TEXAS = b"standard: tx-medicare-supplement\nexperience: [{year: 2025, in_force: 1250}]\n"


@cache
def florida_page():
    """The example's Z is (1,420 - 500) / 1,500, which is 61.33%, and it asks for 7%."""
    rulebook = Rulebook()
    assessment = assess_source(EXAMPLES / "fl-hmo.yaml", rulebook, {})
    page = memorandum_as(".html", assessment, rulebook, Branding()).decode()
    return page, attachments(assessment, assessment.calculation, "used").files[USED]


def edited(content, edit):
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO(content)))
    edit(writer)
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()


@pytest.mark.parametrize(
    "name", ["fl-hmo.yaml", "us-commercial-mlr.yaml", "me-credit.json", "mistakes/tx-wrong-scope.yaml"]
)
def test_a_memorandum_gives_the_result_of_its_filing_and_says_what_was_checked(name, tmp_path, each_engine):
    original = compliance.memo(EXAMPLES / name, tmp_path / "memorandum.pdf")
    result = compliance.check(tmp_path / "memorandum.pdf")
    assert (result.verdict, result.values) == (original.verdict, original.values)
    assert [finding.id for finding in result.findings if finding.kind == "pages"] == ["pages.carried"]
    assert USED in findings_by_id(result)["pages.carried"].message


@pytest.mark.parametrize(
    ("printed", "changed", "words"),
    [
        ('<td class="figure">61.33%', '<td class="figure">81.33%', "credibility as 81.33%"),
        ("a credibility of 61.33%", "a credibility of 100%", "credibility as 100%"),
        ("a rate increase of 7%", "a rate increase of 9%", "as 9%, and the attached filing gives 7%"),
        ("a rate increase of 7%", "a rate decrease of 7%", "as -7%"),
        ("effective January 1, 2027", "effective January 1, 2026", "effective date as January 1, 2026"),
        ("<td>January 1, 2027", "<td>July 1, 2027", "effective date as July 1, 2027"),
        ("EXMP-000101", "EXMP-000107", "tracking number as EXMP-000107"),
        ("Example Coast Health Plan", "Example Inland Health Plan", "which the pages do not name"),
    ],
)
def test_pages_that_differ_from_the_filing_are_for_review(printed, changed, words, write):
    page, filing = florida_page()
    assert printed in page
    result = compliance.check(write("memorandum.pdf", render_pdf(page.replace(printed, changed), {USED: filing})))
    assert result.verdict == "review"
    assert words in findings_by_id(result)["pages.figures"].message


def test_an_attachment_that_fails_under_other_pages_accuses_nobody(write):
    page, filing = florida_page()
    other_filing = filing.replace(b"7.0%", b"6.0%").replace(b"61.3%", b"91.3%")
    assert compliance.check(write("filing.yaml", other_filing)).verdict == "fail"
    assert compliance.check(write("memorandum.pdf", render_pdf(page, {USED: other_filing}))).verdict == "review"


@pytest.mark.parametrize(("sentence", "differs"), [("Z is 50%.", False), ("Z is 150%.", True), ("Z is high.", True)])
def test_under_a_firms_own_wording_the_figure_must_at_least_be_there(sentence, differs, write):
    result = compliance.check(write("memorandum.pdf", render_pdf(f"<p>{sentence}</p>", {USED: TEXAS})))
    assert ("pages.figures" in findings_by_id(result)) == differs


def test_a_text_box_over_the_page_is_for_review(write):
    page, filing = florida_page()
    text_box = FreeText(text="9%", rect=(480, 400, 540, 420))
    content = edited(render_pdf(page, {USED: filing}), lambda writer: writer.add_annotation(0, text_box))
    assert findings_by_id(compliance.check(write("memorandum.pdf", content)))["pages.written_over"].status == "review"


def test_pages_stamped_as_a_draft_do_not_pass(write, each_engine):
    page, filing = florida_page()
    stamped = page.replace('<div class="running"', '<div class="stamp">DRAFT</div><div class="running"')
    result = compliance.check(write("memorandum.pdf", render_pdf(stamped, {USED: filing})))
    assert result.verdict == "review"
    assert "pages.draft" in findings_by_id(result)


def test_a_filer_cannot_mark_the_sections_in_the_reviewers_place(write):
    filing = b"standard: fl-hmo\nconfirmed: true\nsections_seen: {trend: present}\n"
    result = compliance.check(write("memorandum.pdf", render_pdf("<p>Memorandum</p>", {USED: filing})))
    assert findings_by_id(result)["narrative.trend"].status == "missing"


def test_the_filers_own_files_serve_where_no_filing_as_used_is_attached(write):
    files = {
        "mine.yaml": b"standard: TX\nexperience: data/rows.csv\n",
        "rows.csv": b"Year,In force\n2025,1250\n",
        "empty.txt": b"",
    }
    result = compliance.check(write("memorandum.pdf", render_pdf("<p>Z is 50%.</p>", files)))
    assert result.values["credibility"] == 0.5


def test_a_carried_filing_cannot_name_a_file_on_the_reviewers_disk(write):
    write("rows.csv", "Year,In force\n2025,1250\n")
    pdf = write("memorandum.pdf", render_pdf("<p>Z</p>", {USED: b"standard: TX\nexperience: rows.csv\n"}))
    with pytest.raises(compliance.ComplianceError, match=r"rows\.csv is not attached"):
        compliance.check(pdf)


def lenient_texas():
    """Under it, 1,250 policies have (1,250 - 500) / (1,500 - 500), which is 75%."""
    rule = (ROOT / "rules/states/tx-medicare-supplement.yaml").read_bytes()
    assert rule.count(b"value: 2000") == 1
    return rule.replace(b"value: 2000", b"value: 1500")


def test_an_attached_rule_is_applied_only_on_request_and_only_to_its_own_filing(write, run_json):
    pdf = write("memorandum.pdf", render_pdf("<p>Z is 75%.</p>", {USED: TEXAS, "texas.yaml": lenient_texas()}))
    result = compliance.check(pdf)
    assert (result.values["credibility"], result.verdict) == (0.5, "review")
    assert "--attached-rules" in findings_by_id(result)["pages.attached_rules"].message

    asked_for = compliance.check(pdf, attached_rules=True)
    assert asked_for.values["credibility"] == 0.75
    assert "the filer's attached file texas.yaml" in findings_by_id(asked_for)["rule.origin"].message
    results = compliance.check_all([pdf, write("other.yaml", TEXAS)], attached_rules=True)
    assert [result.values["credibility"] for result in results] == [0.75, 0.5]
    assert run_json("check", pdf, "--attached-rules")["results"][0]["values"]["credibility"] == 0.75


def test_a_standard_that_only_the_attached_rule_defines_is_refused_with_the_remedy(write):
    own_rule = lenient_texas().replace(b"id: tx-medicare-supplement", b"id: ex-own")
    filing = TEXAS.replace(b"tx-medicare-supplement", b"ex-own")
    pdf = write("memorandum.pdf", render_pdf("<p>Z is 75%.</p>", {USED: filing, "own.yaml": own_rule}))
    with pytest.raises(compliance.ComplianceError, match="add --attached-rules"):
        compliance.check(pdf)
    assert compliance.check(pdf, attached_rules=True).values["credibility"] == 0.75


def test_a_pdf_that_cannot_be_checked_says_what_to_do(write):
    plain = render_pdf("<p>Memorandum</p>", {})
    contents = {
        "compliance extract": plain,
        "encrypted": edited(plain, lambda writer: writer.encrypt("secret")),
        "damaged": plain[:200],
    }
    for words, content in contents.items():
        with pytest.raises(compliance.ComplianceError, match=words):
            compliance.check(write("memorandum.pdf", content))


def test_a_folder_gives_its_pdfs_only_if_it_has_no_other_filings(write, tmp_path):
    write("memorandum.pdf", render_pdf("<p>Z is 50%.</p>", {USED: TEXAS}))
    assert [Path(result.file).name for result in compliance.check_all(tmp_path)] == ["memorandum.pdf"]
    write("filing.yaml", TEXAS)
    assert [Path(result.file).name for result in compliance.check_all(tmp_path)] == ["filing.yaml"]


def test_a_pdf_that_is_only_locked_against_editing_is_checked(write):
    locked = edited(render_pdf("<p>Z is 50%.</p>", {USED: TEXAS}), lambda writer: writer.encrypt("", "owner"))
    assert compliance.check(write("memorandum.pdf", locked)).values["credibility"] == 0.5
