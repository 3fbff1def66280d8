"""The memorandum's exhibits, in which every step is a live formula over input cells."""

from fractions import Fraction

from compliance.assessment.calculation import Calculation
from compliance.assessment.law_findings import no_law_statement
from compliance.assessment.outcome import Assessment
from compliance.engine.evaluation import Evaluation
from compliance.figures.reading import Figure
from compliance.formats.xlsx import Book, Cell, Sheet
from compliance.formula.printer import print_formula
from compliance.formula.spreadsheet import NO_VALUE, number_constant, or_no_value, without_noise
from compliance.formula.values import ABSENT, Value
from compliance.live_workbook.cells import defined_name
from compliance.live_workbook.live import LiveBook
from compliance.live_workbook.view import View
from compliance.results.wording import STATUS_WORDS, conclusion, describe_source, full_title, particulars, provenance
from compliance.rulebook.definitions import Check
from compliance.rulebook.step_formulas import step_formula

_TITLE = "Exhibits of the actuarial memorandum"
_HOW_TO_USE = (
    "Blue cells are inputs. Change one, and the steps and checks follow. n/a marks what is unknown or does not apply. "
    "Rows cannot be added here: add them to the filing, and write the workbook again."
)
_BLANK_WARNING = "An input cell is empty, and would count as zero. Fill it in before you use these figures."

# The title and the width of each column.
_STEP_COLUMNS = {
    "Item": 6,
    "Step": 38,
    "Value": 17,
    "Submitted": 17,
    "Agrees": 12,
    "Name in formulas": 26,
    "Formula": 48,
    "Source": 34,
}
_CHECK_COLUMNS = {
    "Check": 36,
    "Met, by the inputs as they now stand": 16,
    "Condition": 40,
    "Outcome as filed": 14,
    "Finding as filed": 58,
    "Source": 34,
}
_AGREES_AS_ROUNDED = "as rounded"
_STEP_VALUE_COLUMN = list(_STEP_COLUMNS).index("Value")


def exhibits_workbook(assessment: Assessment, calculation: Calculation) -> bytes:
    """Returns the exhibits as the content of an .xlsx file."""
    evaluation = Evaluation(calculation.rule, calculation.facts)
    book = Book(_TITLE)
    # These three are added before the sheets that their formulas read, so that they come first in the workbook.
    summary_sheet = book.sheet("Summary", widths=(46, 90))
    step_sheet = book.table_sheet("Steps", _STEP_COLUMNS)
    check_sheet = book.table_sheet("Checks", _CHECK_COLUMNS)
    live = LiveBook(book, evaluation)
    _write_steps(step_sheet, live.main, assessment)
    _write_checks(check_sheet, live.main, assessment)
    # The summary is written last, since it watches every input, and a formula may add one.
    _write_summary(summary_sheet, live, assessment)
    return book.close_and_read()


def _write_steps(sheet: Sheet, view: View, assessment: Assessment) -> None:
    evaluation = view.evaluation
    for name in evaluation.rule.step_order:
        step = evaluation.rule.steps[name]
        submitted_cell = Cell()
        agreement_cell = Cell()
        figure = evaluation.facts.submitted.get(name)
        if figure:
            submitted_cell = Cell(figure.value, evaluation.kind_of(name))
            has_passed = assessment.finding("submitted", name).status == "pass"
            agreement_cell = _agreement_cell(figure, evaluation.value(name), sheet.next_row + 1, has_passed=has_passed)
        row = sheet.add(
            step.item,
            step.label,
            view.step_cell(name)._replace(style="result"),
            submitted_cell,
            agreement_cell,
            Cell(defined_name(name), style="quiet"),
            Cell(step_formula(step), style="quiet"),
            Cell(provenance(step.cite, step.basis), style="quiet"),
        )
        sheet.name_cell(defined_name(name), row, _STEP_VALUE_COLUMN)


def _agreement_cell(figure: Figure, value: Value, row_number: int, *, has_passed: bool) -> Cell:
    """Returns the cell that says whether a step's value agrees with the submitted figure, within its rounding."""
    computed = f"C{row_number}"
    submitted = f"D{row_number}"
    if isinstance(figure.value, Fraction):
        excess = f"ABS({computed}-{submitted})-{number_constant(figure.rounding)}"
        agrees = f"{without_noise(excess, submitted)}<=0"
    else:
        agrees = f"{computed}={submitted}"
    disagreement = '"no"'
    shown = _agreement(figure, value)
    if has_passed and shown == "no" and isinstance(value, Fraction):
        # The filer's rounding explains the value that was checked, and says nothing of one that is changed here.
        is_unchanged = f"ABS({computed}-({float(value)!r}))<=ABS({computed})*1E-9"
        disagreement = f'IF({is_unchanged},"{_AGREES_AS_ROUNDED}","no")'
        shown = _AGREES_AS_ROUNDED
    formula = f'IF({computed}="{NO_VALUE}","{NO_VALUE}",IF({agrees},"yes",{disagreement}))'
    return Cell(shown, "text", formula=formula)


def _agreement(figure: Figure, value: Value) -> str:
    if isinstance(value, ABSENT):
        return NO_VALUE
    if figure.agrees_with(value):
        return "yes"
    return "no"


def _write_checks(sheet: Sheet, view: View, assessment: Assessment) -> None:
    """Writes the findings. Only those that come from the rule's checks have a live formula."""
    for finding in assessment.findings:
        message = finding.message
        if finding.kind == "data":
            # The exhibits are filed, and what the reader says of a sheet names columns that were not used.
            if not finding.is_open:
                continue
            message = "The check report has the details."
        met_cell = Cell()
        requirement = ""
        if finding.kind == "check":
            check = view.evaluation.rule.checks[finding.name]
            met_cell = _met_cell(check, view)
            requirement = print_formula(check.require.root)
        sheet.add(
            finding.label,
            met_cell,
            Cell(requirement, style="quiet"),
            STATUS_WORDS[finding.status],
            message,
            provenance(finding.citation, finding.basis),
        )


def _met_cell(check: Check, view: View) -> Cell:
    formula = f'IF({view.formula(check.require.root)},"met","not met")'
    if check.when:
        formula = f'IF({view.formula(check.when.root)},{formula},"{NO_VALUE}")'
    return Cell(_whether_met(check, view.evaluation), style="result", formula=or_no_value(formula))


def _whether_met(check: Check, evaluation: Evaluation) -> str:
    applies = evaluation.holds(check.when, "")
    if applies is not True:
        return NO_VALUE
    holds = evaluation.run(check.require, "")
    if isinstance(holds, ABSENT):
        return NO_VALUE
    if holds:
        return "met"
    return "not met"


def _write_summary(sheet: Sheet, live: LiveBook, assessment: Assessment) -> None:
    evaluation = live.main.evaluation
    standard = assessment.standard
    title = _TITLE
    if assessment.is_draft:
        title += " (DRAFT)"
    sheet.add(Cell(title, style="title"))
    sheet.add(Cell(" ", style="warning", formula=f'IF({live.blank_count()}>0,"{_BLANK_WARNING}"," ")'))
    for particular in particulars(assessment.filing.identity):
        sheet.add(particular.label, particular.text)
    sheet.add("Standard", f"{full_title(standard.file)} {standard.origin_note}")
    if standard.file.is_filers_own:
        sheet.add("What was checked", no_law_statement(standard.file, assessment.filing))
    else:
        sheet.add("Version", evaluation.rule.version.described)
    sheet.add("As filed", conclusion(assessment))
    sheet.add("How to use this workbook", _HOW_TO_USE)
    sheet.add()
    for name in evaluation.rule.file.headline:
        step = evaluation.rule.steps[name]
        sheet.add(step.label, Cell(evaluation.value(name), step.type, "figure", formula=defined_name(name)))
    sheet.add()
    _write_sources(sheet, assessment)


def _write_sources(sheet: Sheet, assessment: Assessment) -> None:
    """Writes where the rule comes from, what in it is not verified, and the hash of each file that was used."""
    standard = assessment.standard
    for source in standard.file.sources:
        sheet.add("Source", describe_source(source))
    for caveat in standard.file.unverified:
        sheet.add("Not verified", caveat)
    hashes = [*assessment.filing.hashes.items(), (f"rule {standard.file.id}", standard.sha256)]
    for name, digest in hashes:
        sheet.add(Cell(f"SHA-256 of {name}", style="quiet"), Cell(digest, style="quiet"))
