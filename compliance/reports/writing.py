"""Each document as a PDF, a page or a workbook: its bytes by the kind, and its file by the name."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from compliance.assessment.assess import Assessment
from compliance.assessment.comparison import Compared
from compliance.documents.files import require_suffix, write_whole
from compliance.documents.inputs import refuse_an_input
from compliance.errors import ComplianceError
from compliance.filing.named_files import note_inputs_of_batch
from compliance.reports.competition_models import Competition
from compliance.reports.pages.rendering import House, render_html, render_pdf
from compliance.reports.pages.rule import rule_page
from compliance.reports.printed import batch_tally
from compliance.reports.review import Review, worst_first
from compliance.reports.wording import generator
from compliance.rulebook.rule import Standard

PDF, PAGE, WORKBOOK = SUFFIXES = (".pdf", ".html", ".xlsx")
MOST_FILINGS_IN_DETAIL = 50


def check_output(output: Path, filings: Sequence[Path] = ()) -> str:
    """Refuses a name before long work is done. Returns the suffix."""
    suffix = require_suffix(output, *SUFFIXES)
    note_inputs_of_batch(filings, output)
    refuse_an_input(output)
    return suffix


def write_memorandum(assessment: Assessment, output: Path, house: House) -> None:
    write_whole(output, memorandum_as(check_output(output), assessment, house))


def write_review(reviews: Sequence[Review], output: Path, house: House) -> None:
    write_whole(output, review_as(check_output(output), reviews, house))


def write_comparison(compared: Compared, output: Path, house: House) -> None:
    write_whole(output, comparison_as(check_output(output), compared, house))


def write_rule(standard: Standard, output: Path, house: House) -> None:
    suffix, page = check_output(output), rule_page(standard)
    if suffix == WORKBOOK:
        from compliance.reports.workbooks.rule import rule_workbook

        write_whole(output, rule_workbook(page))
    else:
        write_whole(output, _page_as(suffix, render_html("rule.html", house, page=page)))


def write_competition(result: Competition, output: Path, house: House) -> None:
    from compliance.reports.pages.competition import competition_page

    html = render_html("competition.html", house, page=competition_page(result))
    write_whole(output, _page_as(require_suffix(output, PDF, PAGE), html))


def memorandum_as(suffix: str, assessment: Assessment, house: House) -> bytes:
    if (evaluation := assessment.evaluation) is None:
        raise ComplianceError(f"{assessment.file or 'filing'}: {assessment.findings[0].message}")
    if suffix == WORKBOOK:
        from compliance.reports.workbooks.exhibits import exhibits_workbook

        return exhibits_workbook(assessment, evaluation)
    from compliance.reports.pages.memorandum import attachments, memorandum

    attached = attachments(assessment)
    html = render_html("memorandum.html", house, memo=memorandum(assessment, evaluation, attached))
    return _page_as(suffix, html, attached)


def review_as(suffix: str, reviews: Sequence[Review], house: House) -> bytes:
    ordered, tally = worst_first(reviews), batch_tally([review.verdict for review in reviews])
    if suffix == WORKBOOK:
        from compliance.reports.workbooks.review import review_workbook

        return review_workbook(ordered, tally)
    with_matters = [review for review in ordered if review.verdict != "pass" or len(ordered) == 1]
    html = render_html(
        "review.html",
        house,
        reviews=ordered,
        tally=tally,
        detailed=with_matters[:MOST_FILINGS_IN_DETAIL],
        not_detailed=len(with_matters[MOST_FILINGS_IN_DETAIL:]),
        unverified={review.title: review.unverified for review in ordered if review.unverified},
        generator=generator(),
    )
    return _page_as(suffix, html)


def comparison_as(suffix: str, compared: Compared, house: House) -> bytes:
    if suffix == WORKBOOK:
        from compliance.reports.workbooks.comparison import comparison_workbook

        return comparison_workbook(compared)
    from compliance.reports.pages.comparison import comparison_page

    return _page_as(suffix, render_html("comparison.html", house, page=comparison_page(compared)))


def _page_as(suffix: str, html: str, attachments: Mapping[str, bytes] | None = None) -> bytes:
    return render_pdf(html, attachments or {}) if suffix == PDF else html.encode()
