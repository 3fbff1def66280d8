"""Writes each document to a file, in the format that the file's name asks for."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from compliance.analysis.comparison.compared import Compared
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError, listed
from compliance.files.disk import require_suffix, write_whole
from compliance.files.input_guard import refuse_an_input
from compliance.filing.named_files import note_inputs_of_batch
from compliance.formats.branding import Branding
from compliance.reports.letter.file_names import letter_paths
from compliance.reports.letter.model import Letter
from compliance.reports.rendering import (
    COMPARISON_SUFFIXES,
    LETTER_SUFFIXES,
    MEMORANDUM_SUFFIXES,
    PAGE,
    PDF,
    SUFFIXES,
    TEXT,
    WORD,
    backtest_as,
    comparison_as,
    competition_as,
    letter_as,
    memorandum_as,
    review_as,
    revision_as,
    rule_sheet_as,
)
from compliance.reports.review.model import Review
from compliance.results.models.backtest import Backtest
from compliance.results.models.competition import Competition
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard

if TYPE_CHECKING:
    from compliance.reports.memorandum.attachments import Attach
    from compliance.results.models.revision import Revision

_CHECK_SUFFIXES = (*SUFFIXES, WORD, TEXT)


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
    write_whole(output, rule_sheet_as(check_output(output), standard, branding))


def write_revision(revision: "Revision", output: Path, branding: Branding) -> None:
    """Writes a second version beside the first."""
    write_whole(output, revision_as(check_output(output, suffixes=(PDF, WORD, PAGE)), revision, branding))


def write_competition(result: Competition, output: Path, branding: Branding) -> None:
    """Writes the report of compete, which has no workbook."""
    write_whole(output, competition_as(_require_kind(output, (PDF, PAGE)), result, branding))


def write_backtest(result: Backtest, output: Path, branding: Branding) -> None:
    """Writes the report of backtest, which has no workbook."""
    write_whole(output, backtest_as(_require_kind(output, (PDF, PAGE)), result, branding))
