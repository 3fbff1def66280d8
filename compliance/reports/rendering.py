"""Each document as bytes, in the format that a suffix names.

A document's own modules are imported only when it is made, since Jinja and XlsxWriter are slow to load.
"""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from compliance.analysis.comparison.compared import Compared
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError
from compliance.formats.branding import Branding
from compliance.formats.html import render_html
from compliance.formats.pdf.engines import render_pdf
from compliance.reports.letter.as_text import letter_text
from compliance.reports.letter.model import Letter
from compliance.reports.review.content import review_of
from compliance.reports.review.model import Review, worst_first
from compliance.resources import program_version
from compliance.results.models.backtest import Backtest
from compliance.results.models.competition import Competition
from compliance.results.wording import batch_tally
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

if TYPE_CHECKING:
    from compliance.reports.memorandum.attachments import Attach
    from compliance.results.models.revision import Revision


PDF = ".pdf"
PAGE = ".html"
WORKBOOK = ".xlsx"
WORD = ".docx"
TEXT = ".txt"
CSV = ".csv"
SUFFIXES = (PDF, PAGE, WORKBOOK)
LETTER_SUFFIXES = (WORD, PDF, PAGE, TEXT)
MEMORANDUM_SUFFIXES = (PDF, WORD, PAGE, WORKBOOK)
COMPARISON_SUFFIXES = (PDF, WORD, PAGE, WORKBOOK, CSV)
MOST_FILINGS_IN_DETAIL = 50


def backtest_as(suffix: str, result: Backtest, branding: Branding) -> bytes:
    """Returns the report of backtest as a PDF or as a page."""
    from compliance.reports.backtest.page import backtest_page

    return _page_as(suffix, render_html("backtest.html", branding, page=backtest_page(result)))


def memorandum_as(
    suffix: str, assessment: Assessment, rulebook: Rulebook, branding: Branding, attach: "Attach" = "used"
) -> bytes:
    """Returns the memorandum in the format that a suffix names. Only a PDF carries attachments."""
    from compliance.analysis.sensitivity import sensitivity_asked_for

    calculation = assessment.calculation
    if calculation is None:
        raise ComplianceError.at(assessment.file or "filing", assessment.findings[0].message)
    if suffix == WORKBOOK:
        from compliance.live_workbook.exhibits import exhibits_workbook

        return exhibits_workbook(assessment, calculation)

    from compliance.reports.memorandum.attachments import attachments
    from compliance.reports.memorandum.page import Memorandum

    attached = attachments(assessment, calculation, attach if suffix == PDF else "none")
    sensitivity = sensitivity_asked_for(assessment, calculation, rulebook)
    memorandum = Memorandum(assessment, calculation, sensitivity, attached)
    return _page_as(suffix, render_html("memorandum.html", branding, memo=memorandum), attached.files)


def check_report_as(suffix: str, assessment: Assessment, branding: Branding) -> bytes:
    """Returns the report that an actuary keeps on file: every finding and caveat, and no objections."""
    return review_as(suffix, [review_of(assessment)._replace(objections=(), for_reviewer=())], branding)


def review_as(suffix: str, reviews: Sequence[Review], branding: Branding) -> bytes:
    """Returns the check report in the format that a suffix names."""
    ordered = worst_first(reviews)
    is_one_form = all(review.summary for review in reviews) and len({review.form for review in reviews}) == 1
    tally = batch_tally([review.verdict for review in reviews], "state" if is_one_form else "filing")
    if suffix == WORKBOOK:
        from compliance.reports.review.workbook import review_workbook

        return review_workbook(ordered, tally)

    # Among many filings, one that passed gets no pages of its own. Each state of one form does.
    with_pages = [review for review in ordered if review.verdict not in ("pass", "computed") or len(ordered) == 1]
    most_in_detail = MOST_FILINGS_IN_DETAIL
    if is_one_form:
        with_pages = ordered
        most_in_detail = len(ordered)
    html = render_html(
        "review.html",
        branding,
        reviews=ordered,
        tally=tally,
        has_other_files=not is_one_form,
        detailed=with_pages[:most_in_detail],
        not_detailed=len(with_pages[most_in_detail:]),
        unverified={review.title: review.unverified for review in ordered if review.unverified},
        generator=program_version(),
    )
    return _page_as(suffix, html)


def letter_as(suffix: str, letter: Letter, branding: Branding) -> bytes:
    """Returns a letter in the format that a suffix names. A file never holds two, which would go to one filer."""
    if suffix == TEXT:
        return letter_text(letter).encode()
    return _page_as(suffix, render_html("letter.html", branding, letter=letter))


def revision_as(suffix: str, revision: "Revision", branding: Branding) -> bytes:
    """Returns a second version beside the first, in the format that a suffix names."""
    from compliance.reports.revision.page import revision_page

    return _page_as(suffix, render_html("revision.html", branding, page=revision_page(revision)))


def comparison_as(suffix: str, compared: Compared, branding: Branding) -> bytes:
    """Returns a comparison in the format that a suffix names."""
    if suffix == WORKBOOK:
        from compliance.reports.comparison.workbook import comparison_workbook

        return comparison_workbook(compared)
    if suffix == CSV:
        from compliance.reports.comparison.as_csv import comparison_csv
        from compliance.results.comparison import comparison_of

        # Without the mark of its encoding, Excel would garble a name such as Bühlmann.
        return comparison_csv(comparison_of(compared)).encode("utf-8-sig")

    from compliance.reports.comparison.page import comparison_page

    return _page_as(suffix, render_html("comparison.html", branding, page=comparison_page(compared)))


def rule_sheet_as(suffix: str, standard: Standard, branding: Branding) -> bytes:
    """Returns the sheet on which a rule is held against the law, in the format that a suffix names."""
    from compliance.reports.rule_sheet.page import rule_page

    page = rule_page(standard)
    if suffix == WORKBOOK:
        from compliance.reports.rule_sheet.workbook import rule_workbook

        return rule_workbook(page)
    return _page_as(suffix, render_html("rule.html", branding, page=page))


def competition_as(suffix: str, result: Competition, branding: Branding) -> bytes:
    """Returns the report of compete as a PDF or as a page."""
    from compliance.reports.competition.page import competition_page

    return _page_as(suffix, render_html("competition.html", branding, page=competition_page(result)))


def _page_as(suffix: str, html: str, attachments: Mapping[str, bytes] | None = None) -> bytes:
    if suffix == PDF:
        return render_pdf(html, attachments or {})
    if suffix == WORD:
        from compliance.formats.word.document import render_word

        return render_word(html)
    return html.encode()
