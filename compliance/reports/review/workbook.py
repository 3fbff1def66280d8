"""The check report as a workbook: one row for each filing, figure, finding and objection."""

from collections.abc import Sequence

from compliance.formats.xlsx import Book, Cell, Sheet
from compliance.reports.review.model import FigureComparison, Review

# Each sheet's titles, with the width of their columns.
_SUMMARY = {
    "Verdict": 12,
    "Filing": 34,
    "Company": 30,
    "Standard": 24,
    "Checks": 30,
    "Objections": 11,
    "First matter": 56,
}
_STATES = {
    "State": 18,
    "Verdict": 12,
    "Standard": 30,
    "Z": 10,
    "Indication": 14,
    "Which figure": 26,
    "Open": 56,
    "Filing": 34,
}
_FIGURES = {"Filing": 40, "Figure": 46, "Submitted": 14, "Recomputed": 16, "Difference": 16, "Outcome": 16}
_FINDINGS = {"Filing": 26, "Outcome": 14, "Check": 28, "Finding": 52, "Effect on the rate": 30, "Source": 28, "Id": 20}
_OBJECTIONS = {"Filing": 34, "Number": 9, "Draft objection": 100, "Not for the letter": 50}
_LIMITS = {"Of": 50, "Not verified, or SHA-256": 110}


def review_workbook(reviews: Sequence[Review], tally: str) -> bytes:
    """Returns the workbook for one filing or for many."""
    book = Book(f"Review of credibility, {tally}")
    if any(review.summary for review in reviews):
        _add_states(book.table_sheet("States", _STATES), reviews)
    summary = book.table_sheet("Summary", _SUMMARY)
    figures = book.table_sheet("Figures", _FIGURES)
    findings = book.table_sheet("Findings", _FINDINGS)
    objections = book.table_sheet("Objections", _OBJECTIONS)
    limits = book.table_sheet("Limits", _LIMITS)

    for review in reviews:
        _add_summary(summary, review)
        for figure in review.figures:
            _add_figure(figures, review.file, figure)
        _add_findings(findings, review)
        for objection in review.objections:
            objections.add(review.file, objection.number, f"{objection.heading}\n{objection.text}", objection.caution)
        for matter in review.for_reviewer:
            objections.add(review.file, "", "", matter)
    _add_limits(limits, reviews)

    for sheet, titles in ((summary, _SUMMARY), (figures, _FIGURES), (findings, _FINDINGS), (objections, _OBJECTIONS)):
        sheet.native.autofilter(0, 0, sheet.next_row - 1, len(titles) - 1)
    return book.close_and_read()


def _add_states(sheet: Sheet, reviews: Sequence[Review]) -> None:
    for review in reviews:
        line = review.summary
        if line is None:
            continue
        figures = [
            Cell(_number_or_text(figure.number, figure.shown), figure.kind)
            for figure in (line.credibility, line.indication)
        ]
        matters = "\n".join(filter(None, (*line.open, line.passed_over)))
        sheet.add(
            line.state.name,
            review.verdict.capitalize(),
            review.checked_under,
            *figures,
            line.indication.label,
            matters,
            review.file,
        )


def _add_summary(sheet: Sheet, review: Review) -> None:
    sheet.add(
        review.verdict.capitalize(),
        review.file,
        review.company,
        review.checked_under,
        review.tally,
        len(review.objections),
        review.first_matter,
    )


def _add_figure(sheet: Sheet, file_name: str, figure: FigureComparison) -> None:
    difference = Cell()
    if figure.submitted_number is not None and figure.recomputed_number is not None:
        row = sheet.next_row + 1
        difference = Cell(figure.submitted_number - figure.recomputed_number, figure.kind, formula=f"C{row}-D{row}")
    submitted = Cell(_number_or_text(figure.submitted_number, figure.submitted), figure.kind)
    recomputed = Cell(_number_or_text(figure.recomputed_number, figure.recomputed), figure.kind)
    sheet.add(file_name, figure.label, submitted, recomputed, difference, figure.outcome)


def _number_or_text(number: float | None, text: str) -> float | str:
    if number is None:
        return text
    return number


def _add_findings(sheet: Sheet, review: Review) -> None:
    for error in review.errors:
        sheet.add(review.file, "Error", "The file could not be read", error)
    for finding in review.findings:
        sheet.add(
            review.file, finding.outcome, finding.label, finding.message, finding.effect, finding.source, finding.id
        )


def _add_limits(sheet: Sheet, reviews: Sequence[Review]) -> None:
    unverified_by_title = {review.title: review.unverified for review in reviews}
    for title, items in unverified_by_title.items():
        for item in items:
            sheet.add(title, item)
    for line in dict.fromkeys(line for review in reviews for line in review.hashes):
        sheet.add(line.label, line.text)
