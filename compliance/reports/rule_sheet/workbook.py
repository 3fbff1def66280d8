"""A rule as a workbook, with a column for its reader's verdict on each step."""

from compliance.formats.grid import TextGrid
from compliance.formats.xlsx import Book, Cell, new_sheet
from compliance.reports.rule_sheet.page import RulePage

_VERDICT = "Agrees with the text?"
_PROVISION_COLUMN_WIDTHS = {
    "Section": 12,
    "Name": 24,
    "Label": 28,
    "As encoded": 64,
    "Rests on": 30,
    _VERDICT: 12,
    "Comment": 28,
}
_PARTICULARS_COLUMN_WIDTHS = (16, 120)
_TABLE_COLUMN_WIDTH = 18


def rule_workbook(page: RulePage) -> bytes:
    """Returns the workbook: a sheet about the standard, a sheet of its provisions, and one for each table."""
    book = Book(page.title)
    standard_sheet = book.sheet("Standard", _PARTICULARS_COLUMN_WIDTHS)
    for particular in page.particulars:
        standard_sheet.add(*particular)

    verdict_column = list(_PROVISION_COLUMN_WIDTHS).index(_VERDICT)
    sheet = book.table_sheet("Provisions", _PROVISION_COLUMN_WIDTHS)
    to_fill_in = Cell(style="entry")
    for section, provisions in page.sections.items():
        for provision in provisions:
            encoded = "\n".join("".join(detail) for detail in provision.details)
            row = sheet.add(section, provision.name, provision.label, encoded, provision.source, to_fill_in, to_fill_in)
            verdicts = {"validate": "list", "source": ["yes", "no", "unsure"]}
            sheet.native.data_validation(row, verdict_column, row, verdict_column, verdicts)
            if provision.table:
                _add_table_sheet(book, provision.name, provision.table)
    return book.close_and_read()


def _add_table_sheet(book: Book, name: str, table: TextGrid) -> None:
    sheet = new_sheet(book, name)
    sheet.add_columns(len(table.header), _TABLE_COLUMN_WIDTH)
    sheet.add_header(table.header)
    for row in table.rows:
        cells = [Cell(text, "text") for text in row]
        sheet.add(*cells)
