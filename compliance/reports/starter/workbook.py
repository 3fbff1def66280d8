"""A blank filing as one workbook, with explanations, drop-down choices and number formats."""

from collections.abc import Sequence

from compliance.figures.kinds import PERCENT_KINDS, Kind
from compliance.filing import workbook as layout
from compliance.filing.model import FILING_FORMAT
from compliance.formats.xlsx import Book, Cell, Sheet, new_sheet
from compliance.formats.xlsx_validation import restrict
from compliance.reports.starter.form import (
    SECTION_ADVICE,
    FormField,
    experience_fields,
    fields_in,
    form_fields,
    schedule_fields,
)
from compliance.results.wording import full_title
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard

_ROWS_PREPARED = 40
_TABLE_COLUMN_WIDTH = 20
_FIELD_WIDTHS = (44, 36, 70, 40)
_NARRATIVE_WIDTHS = (30, 80, 50, 30)
_VALUE_COLUMN = 1

_EXCEL_TEXT_FORMAT = "@"
# Each shows every digit that is likely to be typed, and adds as few as it can.
_NUMBER_FORMATS: dict[Kind, str] = {"year": "0", "text": _EXCEL_TEXT_FORMAT, "factor": "0.0#####"}
_NUMBER_FORMATS |= dict.fromkeys(PERCENT_KINDS, "0.0###%")
_ANY_TEXT = Quantity(label="", type="text")

_HOW_TO_FILL_IN = (
    "Fill in the yellow cells on each sheet, save, and run compliance check on this file. A blank is unknown."
)
_CONFIRMATION_ADVICE = "The day on which you compared this standard with the current law, such as 2026-09-01."
_SENSITIVITY_ADVICE = "Optional: yes adds the result under other readings and credibilities to the memorandum."
_OWN_SECTION_ADVICE = "Optional: a section of your own. For more, add rows with the next number in their keys."
_OWN_SECTIONS_PREPARED = 2
_BENCHMARKS_ADVICE = (
    "Optional: the methods to show beside the rule, separated by commas, or none. To give a method an input, "
    "leave this blank and add a row with a key such as benchmarks.buhlmann.k."
)


def starter_workbook(standard: Standard) -> bytes:
    """Returns a blank filing under the latest version of the standard, as the content of an .xlsx file."""
    rule = standard.versions[-1]
    book = Book(f"Filing under {standard.file.id}")
    filing_sheet = _add_filing_sheet(book, standard)
    _add_table_sheets(book, rule, filing_sheet)
    if not standard.file.is_method:
        _add_field(filing_sheet, label="Methods to show", key="benchmarks", advice=_BENCHMARKS_ADVICE)
        _add_field(filing_sheet, label="Rule confirmed on", key="rule_confirmed_on", advice=_CONFIRMATION_ADVICE)
    _add_field(filing_sheet, label="Show the sensitivity", key="sensitivity", advice=_SENSITIVITY_ADVICE)
    _add_input_sheet(book, rule)
    _add_submitted_sheet(book, rule)
    _add_narrative_sheet(book, rule)
    return book.close_and_read()


def _add_filing_sheet(book: Book, standard: Standard) -> Sheet:
    file = standard.file
    sheet = _add_field_sheet(book, layout.FILING_SHEET, full_title(file), advice=f"{file.summary} {_HOW_TO_FILL_IN}")
    sheet.add("Format", Cell(FILING_FORMAT, style="quiet"), "Leave this as it is.", Cell("format", style="quiet"))
    sheet.add("Standard", file.id, "For another standard, start a new workbook.", Cell("standard", style="quiet"))
    _add_fields(sheet, fields_in(form_fields(standard.versions[-1]), "filing", "actuary"))
    return sheet


def _add_table_sheets(book: Book, rule: Rule, filing_sheet: Sheet) -> None:
    """Adds a sheet for the experience and for each schedule, and the fields on the first sheet that name them."""
    experience_columns = experience_fields(rule)
    if experience_columns:
        _lay_out_table(book.sheet(layout.EXPERIENCE_SHEET), experience_columns)
        _add_source_fields(filing_sheet, key="experience", label="Experience", sheet_name=layout.EXPERIENCE_SHEET)
    for name, schedule in rule.schedules.items():
        if schedule.is_fitted:
            continue
        sheet = new_sheet(book, name, reserved=layout.FIELD_SHEETS)
        _lay_out_table(sheet, schedule_fields(rule, name))
        _add_source_fields(filing_sheet, key=f"schedules.{name}", label=schedule.label, sheet_name=sheet.name)


def _add_input_sheet(book: Book, rule: Rule) -> None:
    if rule.readings:
        sheet = _add_field_sheet(book, layout.INPUT_SHEET, "Inputs and readings", advice=SECTION_ADVICE["readings"])
    else:
        sheet = _add_field_sheet(book, layout.INPUT_SHEET, "Inputs", advice="")
    _add_fields(sheet, fields_in(form_fields(rule), "inputs", "readings"))


def _add_submitted_sheet(book: Book, rule: Rule) -> None:
    advice = f"{SECTION_ADVICE['submitted']} The digits that a cell shows count, so these cells keep what you type."
    sheet = _add_field_sheet(book, layout.SUBMITTED_SHEET, "Submitted figures", advice=advice)
    for field in fields_in(form_fields(rule), "submitted"):
        quantity = field.quantity
        if quantity.type not in ("choice", "flag"):
            quantity = _ANY_TEXT
        _add_field(sheet, label=field.quantity.label, key=field.key, advice=field.advice, quantity=quantity)


def _add_narrative_sheet(book: Book, rule: Rule) -> None:
    advice = "The actuary's own words, which are printed as typed. Alt+Enter, twice, starts a paragraph."
    sheet = _add_field_sheet(book, layout.NARRATIVE_SHEET, "Narrative", advice=advice, widths=_NARRATIVE_WIDTHS)
    _add_fields(sheet, fields_in(form_fields(rule), "narrative"))
    for number in range(1, _OWN_SECTIONS_PREPARED + 1):
        label = f"Further section {number}"
        _add_field(sheet, label=f"{label}: title", key=f"sections.{number}.title", advice=_OWN_SECTION_ADVICE)
        _add_field(sheet, label=f"{label}: text", key=f"sections.{number}.text", advice="")


def _add_field_sheet(book: Book, name: str, title: str, *, advice: str, widths: Sequence[int] = _FIELD_WIDTHS) -> Sheet:
    """Adds a sheet that will have one field in each row."""
    sheet = book.sheet(name, widths)
    sheet.add(Cell(title, style="title"))
    sheet.add_across(Cell(advice, style="quiet"), columns=3)
    sheet.add_header(("Field", layout.VALUE, "Explanation", layout.KEY))
    return sheet


def _add_fields(sheet: Sheet, fields: Sequence[FormField]) -> None:
    for field in fields:
        label = field.quantity.label
        if field.section == "actuary":
            label = f"Actuary: {label.lower()}"
        _add_field(sheet, label=label, key=field.key, advice=field.advice, quantity=field.quantity)


def _add_source_fields(sheet: Sheet, *, key: str, label: str, sheet_name: str) -> None:
    """Adds the two fields that say where a table is to be read."""
    _add_field(
        sheet,
        label=f"{label}: sheet",
        key=f"{key}.sheet",
        advice="You may name a sheet of your own, laid out as an exhibit.",
        value=sheet_name,
    )
    _add_field(
        sheet,
        label=f"{label}: other file",
        key=f"{key}.file",
        advice="Optional: a workbook or CSV file to read instead. For CSV, clear the sheet.",
    )


def _add_field(
    sheet: Sheet, *, label: str, key: str, advice: str, quantity: Quantity = _ANY_TEXT, value: str = ""
) -> None:
    row = sheet.add(label, _entry_cell(quantity, value), advice, Cell(key, style="quiet"))
    restrict(sheet, (row, _VALUE_COLUMN), (row, _VALUE_COLUMN), quantity)


def _entry_cell(quantity: Quantity, value: str = "") -> Cell:
    """Returns a yellow cell to fill in. Words stand on its left, and figures on its right."""
    number_format = _NUMBER_FORMATS.get(quantity.type, "")
    if quantity.type in ("text", "choice", "flag"):
        return Cell(value, style="entry", number_format=number_format)
    return Cell(value, quantity.type, style="entry", number_format=number_format)


def _lay_out_table(sheet: Sheet, columns: Sequence[FormField]) -> None:
    """Gives a sheet its column titles, with the advice in their comments, and blank rows to fill in."""
    sheet.add_columns(len(columns), _TABLE_COLUMN_WIDTH)
    sheet.keep_top_row()
    sheet.add_header(column.quantity.label for column in columns)
    blank_row = [_entry_cell(column.quantity) for column in columns]
    for _ in range(_ROWS_PREPARED):
        sheet.add(*blank_row)
    for position, column in enumerate(columns):
        sheet.native.write_comment(0, position, column.advice, {"x_scale": 2})
        if column.quantity.choices:
            restrict(sheet, (1, position), (_ROWS_PREPARED, position), column.quantity)
