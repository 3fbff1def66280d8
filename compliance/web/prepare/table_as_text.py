"""The route that turns an uploaded table into text. The page keeps the file itself, but programs may post here."""

from flask import Blueprint, Response, jsonify, request

from compliance.errors import ComplianceError, Problem, listed
from compliance.filing.workbook import EXPERIENCE_SHEET
from compliance.sheets.sheet import RawSheet
from compliance.sheets.workbook import Workbook, is_workbook, read_sheet
from compliance.web.exchange.replies import field_place
from compliance.web.exchange.uploads import Uploads
from compliance.web.form.table_text import names_its_rows, sheets_text

pages = Blueprint("table", __name__, url_prefix="/prepare")


@pages.post("/table")
def table() -> Response:
    """Sends an uploaded table back as text for its field, so that the filing stays one file."""
    uploads = Uploads()
    if len(uploads.files) != 1:
        raise ComplianceError("Choose one CSV file or workbook.")
    file_name, content = uploads.files.popitem()
    try:
        return _table_reply(file_name, content, sheet_name=request.form.get("sheet") or None)
    except ComplianceError as error:
        # Each problem is shown beside the field, and keeps its place within the file.
        place = field_place(request.form.get("field", "experience"))
        raise ComplianceError(*(Problem(place, str(problem)) for problem in error.details)) from None


def _table_reply(file_name: str, content: bytes, sheet_name: str | None) -> Response:
    """Returns the table's text and the titles of the sheets, or the titles alone if the user must choose."""
    status = f"Read {file_name}."
    if not is_workbook(content):
        return jsonify(text=sheets_text([read_sheet(content, file_name, sheet_name)]), sheets=[], status=status)
    book = Workbook(content, file_name)
    sheets = _sheets_to_read(book, sheet_name)
    if sheets is None:
        return jsonify(sheets=book.titles, status=f"Choose one of the sheets {listed(book.titles, 'or')}.")
    return jsonify(text=sheets_text(sheets), sheets=book.titles, status=status)


def _sheets_to_read(book: Workbook, sheet_name: str | None) -> list[RawSheet] | None:
    """Finds the sheets that hold the table. Returns None if only the user can tell."""
    if sheet_name:
        return [book.named(sheet_name)]
    if book.find(EXPERIENCE_SHEET) in book.visible:
        return [book.named(EXPERIENCE_SHEET)]
    sheets = book.filled()
    if len(sheets) > 1 and not all(names_its_rows(sheet.title) for sheet in sheets):
        return None
    return sheets
