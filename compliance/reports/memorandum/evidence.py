"""The exhibit of the study on which a company's own full standard rests."""

from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.figures.showing import show
from compliance.formats.grid import grid_of_columns
from compliance.formula.values import Row, Rows
from compliance.reports.exhibits import BLANK, shown_column
from compliance.reports.memorandum.tables import Exhibit, cut_to_length
from compliance.rulebook.vocabulary import STANDARD_EVIDENCE

_HEADER = ["Pooling point", "Probability", "Tolerance", "Mean", "Standard deviation", "Life years", "95% interval"]
# The exhibit shows these steps' figures, and their formulas only pick a row of it or change a unit.
STEPS_IN_THE_EXHIBIT = frozenset(
    {"evidence_deviate", "evidence_tolerance", "evidence_variation", "supported_size", "supported_measure"}
)
_SENTENCES_BY_OPEN_FINDING = {
    "evidence_consistent": "A standard in the table does not follow from the figures beside it.",
    "evidence_fits_standard": "The credibility in this filing does not rest on a full standard in life years.",
    "alternate_standard_proposed": (
        "It is proposed as an alternate standard, which the department must judge. The indicated rate change "
        "follows the rule's own credibility."
    ),
    "evidence_without_proposal": "No alternate standard is proposed, so no figure in this filing rests on it.",
}


class StandardEvidence(NamedTuple):
    """The study's table, and the paragraphs that follow it."""

    exhibit: Exhibit
    conclusion: str
    method: str
    warnings: str


def standard_evidence(assessment: Assessment, calculation: Calculation) -> StandardEvidence | None:
    """Returns the evidence, if the filing has any."""
    rows = calculation.facts.schedules.get(STANDARD_EVIDENCE)
    if not rows or "supported_standard" not in calculation.rule.steps:
        return None
    columns = [
        [_pooling_point(row) for row in rows],
        shown_column([row.cells.get("study_probability") for row in rows], "ratio"),
        shown_column([row.cells.get("study_tolerance") for row in rows], "ratio"),
        [_number(row, "study_mean", places=2) for row in rows],
        [_number(row, "study_deviation", places=2) for row in rows],
        [_number(row, "study_standard") for row in rows],
        [_interval(row) for row in rows],
    ]
    grid = grid_of_columns(_HEADER, columns)
    note = f"The life years for full credibility, from the claims of one life year. {_words(rows, 'study_data')}"
    return StandardEvidence(
        exhibit=cut_to_length(Exhibit(calculation.rule.schedules[STANDARD_EVIDENCE].label, grid, note.strip())),
        conclusion=_conclusion(assessment, calculation),
        method=_words(rows, "study_method"),
        warnings=_words(rows, "study_warnings"),
    )


def _conclusion(assessment: Assessment, calculation: Calculation) -> str:
    supported = calculation.values.get("supported_standard")
    sentences = ["The study gives no standard for the claims of this filing."]
    if isinstance(supported, Fraction):
        claims = "Without pooling"
        if calculation.values.get("evidence_pooling_point"):
            claims = f"For claims pooled at ${calculation.shown('evidence_pooling_point').lstrip('$')}"
        sentences = [f"{claims}, the study supports a standard of {show(supported, 'number', places=0)} life years."]
    sentences.append(departure_from_evidence(assessment, calculation))
    open_ids = {finding.id for finding in assessment.findings if finding.is_open}
    sentences += [sentence for name, sentence in _SENTENCES_BY_OPEN_FINDING.items() if name in open_ids]
    return " ".join(filter(None, sentences))


def departure_from_evidence(assessment: Assessment, calculation: Calculation) -> str:
    """Returns the sentence that sets the filing's full standard beside the study's, where the two differ."""
    statuses = {finding.id: finding.status for finding in assessment.findings}
    if statuses.get("standard_matches_evidence") != "review" or "supported_size" not in calculation.rule.steps:
        return ""
    used = calculation.shown("full_standard")
    supported = calculation.shown("supported_size")
    measure = calculation.shown("supported_measure")
    return f"This filing uses a full standard of {used} {measure}, where the company's study supports {supported}."


def _words(rows: Rows, name: str) -> str:
    return " ".join(dict.fromkeys(str(row.cells[name]) for row in rows if name in row.cells))


def _number(row: Row, name: str, places: int = 0) -> str:
    value = row.cells.get(name)
    if isinstance(value, Fraction):
        return show(value, "number", places=places)
    return BLANK


def _pooling_point(row: Row) -> str:
    if not row.cells.get("study_pooling_point"):
        return "None"
    return f"${_number(row, 'study_pooling_point')}"


def _interval(row: Row) -> str:
    if "study_low" not in row.cells:
        return BLANK
    return f"{_number(row, 'study_low')} to {_number(row, 'study_high')}"
