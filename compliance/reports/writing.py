"""Each document as a PDF, a page or a workbook: its bytes by the kind, and its file by the name.

A document's own modules are imported only when it is written, since Jinja and XlsxWriter are slow to load.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from compliance.analysis.compared import Compared
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError, listed
from compliance.files.disk import require_suffix, write_whole
from compliance.files.input_guard import refuse_an_input
from compliance.filing.named_files import note_inputs_of_batch
from compliance.formats.branding import Branding
from compliance.formats.html import render_html
from compliance.formats.pdf import render_pdf
from compliance.reports.letter.as_text import letter_text
from compliance.reports.letter.file_names import letter_paths
from compliance.reports.letter.model import Letter
from compliance.reports.review.content import Review, review_of, worst_first
from compliance.resources import program_version
from compliance.results.backtest_models import Backtest
from compliance.results.competition_models import Competition
from compliance.results.wording import batch_tally
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

if TYPE_CHECKING:
    from compliance.reports.memorandum.attachments import Attach
    from compliance.results.revision_models import Revision

PDF = ".pdf"
PAGE = ".html"
WORKBOOK = ".xlsx"
WORD = ".docx"
TEXT = ".txt"
CSV = ".csv"
SUFFIXES = (PDF, PAGE, WORKBOOK)
LETTER_SUFFIXES = (WORD, PDF, PAGE, TEXT)
_CHECK_SUFFIXES = (*SUFFIXES, WORD, TEXT)
MEMORANDUM_SUFFIXES = (PDF, WORD, PAGE, WORKBOOK)
COMPARISON_SUFFIXES = (PDF, WORD, PAGE, WORKBOOK, CSV)
MOST_FILINGS_IN_DETAIL = 50


def check_output(output: Path, filings: Sequence[Path] = (), suffixes: Sequence[str] = SUFFIXES) -> str:
    """Returns the suffix of an output file, or refuses its name. Call it before long work is done."""
    suffix = _require_kind(output, suffixes)
    note_inputs_of_batch(filings, output)
    refuse_an_input(output)
    return suffix


def names_a_letter(output: Path, filings: Sequence[Path], *, is_asked_for: bool = False) -> bool:
    """Tells whether the output of a check is the letter or the check report. It refuses a name that can be neither."""
    if is_asked_for:
        check_output(output, filings, LETTER_SUFFIXES)
        return True
    return check_output(output, filings, _CHECK_SUFFIXES) not in SUFFIXES


def _require_kind(output: Path, suffixes: Sequence[str]) -> str:
    if output.suffix.lower() == WORD and WORD not in suffixes:
        message = f"this document is not written for Word. End the name in {listed(suffixes, 'or')}."
        raise ComplianceError.at(output, message)
    return require_suffix(output, *suffixes)


def write_memorandum(
    assessment: Assessment, rulebook: Rulebook, output: Path, branding: Branding, attach: "Attach" = "used"
) -> None:
    """Writes the memorandum, or its exhibits if `output` is a workbook."""
    suffix = check_output(output, suffixes=MEMORANDUM_SUFFIXES)
    write_whole(output, memorandum_as(suffix, assessment, rulebook, branding, attach))


def write_review(reviews: Sequence[Review], output: Path, branding: Branding) -> None:
    """Writes the check report."""
    write_whole(output, review_as(check_output(output), reviews, branding))


def write_letters(letters: Sequence[Letter | None], output: Path, branding: Branding) -> list[tuple[Path, Letter]]:
    """Writes each letter to a file of its own, and returns where. None stands for a filing that could not be read."""
    drafted = [letter for letter in letters if letter]
    paths = [output] * len(drafted)
    if len(letters) > 1:
        paths = letter_paths([letter.file for letter in drafted], output, [letter.state for letter in drafted])
    suffixes = [check_output(path, suffixes=LETTER_SUFFIXES) for path in paths]
    for path, suffix, letter in zip(paths, suffixes, drafted, strict=True):
        write_whole(path, letter_as(suffix, letter, branding))
    return list(zip(paths, drafted, strict=True))


def write_comparison(compared: Compared, output: Path, branding: Branding) -> None:
    """Writes a comparison that was made with its curves."""
    write_whole(output, comparison_as(check_output(output, suffixes=COMPARISON_SUFFIXES), compared, branding))


def write_rule(standard: Standard, output: Path, branding: Branding) -> None:
    """Writes the sheet on which a rule is held against the law."""
    from compliance.reports.rule_sheet.page import rule_page

    suffix = check_output(output)
    page = rule_page(standard)
    if suffix == WORKBOOK:
        from compliance.reports.rule_sheet.workbook import rule_workbook

        write_whole(output, rule_workbook(page))
    else:
        write_whole(output, _page_as(suffix, render_html("rule.html", branding, page=page)))


def write_revision(revision: "Revision", output: Path, branding: Branding) -> None:
    """Writes a second version beside the first."""
    write_whole(output, revision_as(check_output(output, suffixes=(PDF, WORD, PAGE)), revision, branding))


def write_competition(result: Competition, output: Path, branding: Branding) -> None:
    """Writes the report of compete, which has no workbook."""
    from compliance.reports.competition.page import competition_page

    html = render_html("competition.html", branding, page=competition_page(result))
    write_whole(output, _page_as(_require_kind(output, (PDF, PAGE)), html))


def write_backtest(result: Backtest, output: Path, branding: Branding) -> None:
    """Writes the report of backtest, which has no workbook."""
    write_whole(output, backtest_as(_require_kind(output, (PDF, PAGE)), result, branding))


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
    """Returns the report that an actuary keeps for her own file: every finding and caveat, and no objections."""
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


def _page_as(suffix: str, html: str, attachments: Mapping[str, bytes] | None = None) -> bytes:
    if suffix == PDF:
        return render_pdf(html, attachments or {})
    if suffix == WORD:
        from compliance.formats.word.document import render_word

        return render_word(html)
    return html.encode()
