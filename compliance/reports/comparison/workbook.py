"""The comparison as a workbook, with each standard's curve as a chart on its own axis."""

import math
import re
from typing import Any

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.analysis.curves import Curve, Point
from compliance.analysis.shown import Shown
from compliance.formats.xlsx import Book, Cell, Sheet
from compliance.reports.comparison.accounts import Account, accounts_of, accounts_without_credibility
from compliance.reports.comparison.entries import Entry, entries_with_figures, entries_without_figures, group_heading
from compliance.reports.comparison.figures import result_of
from compliance.reports.comparison.notes import TITLE, data_notes, footnotes, review_notes, subject_of
from compliance.reports.comparison.row_notes import note_on
from compliance.results.comparison_words import coverage_of

_NAME_WIDTHS = {"Jurisdiction or method": 20, "Standard": 26}
_FIGURE_WIDTHS = {
    "Line of business": 16,
    "Z": 11,
    "Added to the loss ratio": 10,
    "Lowest reading": 11,
    "Highest reading": 11,
    "Measure": 14,
    "Has": 12,
    "Full at": 12,
    "Short by": 12,
}
_RESULT_WIDTHS = {"Weighted result": 12, "Of": 14}
_NOTE_WIDTHS = {"Note": 18}
_WORD_WIDTHS = {"Citation": 18, "Our source": 18, "Formula": 26, "Counted": 20, "Period": 20, "Complement": 20}
_POINT_COLUMN_WIDTHS = {"Standard": 32, "Measure": 22, "Size": 14, "Z, or addition": 12}
_NAME_COLUMN, _MEASURE_COLUMN, _SIZE_COLUMN, _VALUE_COLUMN = range(4)
_POINTS_NOT_PRINTED = "This sheet holds the points behind the charts. They are not printed."
_MOST_NOTES_IN_VIEW = 2
_CHARTS_ACROSS = 3
_CHARTS_DOWN_A_PAGE = 3
_PIXELS_IN_A_ROW = 20
_CHART_SIZE = {"width": 400, "height": 260}
_LINE = {"line": {"color": "#17324D", "width": 1.5}}
_DOT = {"marker": {"type": "circle", "size": 8, "fill": {"color": "#B4530A"}, "border": {"none": True}}}

_Line = dict[str, str | Shown | None]
"""The contents of a line's cells, by the titles of their columns."""


def comparison_workbook(compared: Compared) -> bytes:
    """Returns the figures, the standards in words, those that need more, the charts and their points."""
    book = Book(TITLE)
    # A workbook is for sorting and filtering, so each state keeps a row of its own.
    entries = entries_with_figures(compared, shares_rows=False)
    _add_figures(book, entries, compared)

    in_words = book.table_sheet("In words", _NAME_WIDTHS | _WORD_WIDTHS | {"This block": 30})
    for account in accounts_of(entries, compared):
        statements = [*account.figures, f"Data used: {account.data_used}.", *account.remarks]
        in_words.add(*_words_of(account), "\n".join(statements))
    for account in accounts_without_credibility(compared):
        in_words.add(*_words_of(account), "It uses no credibility.")
    lacking = accounts_of(entries_without_figures(compared, shares_rows=False), compared)
    if lacking:
        sheet = book.table_sheet("Need more", _NAME_WIDTHS | _WORD_WIDTHS | {"What it needs": 30})
        for account in lacking:
            sheet.add(*_words_of(account), account.needs or " ".join(account.remarks))

    _add_charts(book, entries_with_figures(compared))
    return book.close_and_read()


def _add_figures(book: Book, entries: list[Entry], compared: Compared) -> None:
    widths = _NAME_WIDTHS | _FIGURE_WIDTHS
    if any(result_of(entry.row) for entry in entries):
        widths |= _RESULT_WIDTHS
    widths |= _NOTE_WIDTHS
    sheet = book.sheet("Comparison", list(widths.values()))
    # What is open in the data bears on every figure, so it is read first.
    for note in data_notes(compared):
        sheet.add_across(Cell(note, style="result"), len(widths))
    header_row = sheet.add_header(widths)
    sheet.native.repeat_rows(header_row)
    if header_row <= _MOST_NOTES_IN_VIEW:
        sheet.native.freeze_panes(header_row + 1, 0)

    lines = [line for entry in entries for line in _lines_of(entry, compared)]
    formats = {title: _format_of_column([line.get(title) for line in lines]) for title in widths}
    for line in lines:
        sheet.add(*(_cell(line.get(title), formats[title]) for title in widths))
    sheet.native.autofilter(header_row, 0, sheet.next_row - 1, len(widths) - 1)
    sheet.add()
    for note in (subject_of(compared), *review_notes(compared), *footnotes(compared)):
        sheet.add_across(Cell(note), len(widths))


def _words_of(account: Account) -> tuple[str, ...]:
    return account.entry.place, account.entry.row.standard.file.title, *account.citations[0], *account.description


def _add_charts(book: Book, entries: list[Entry]) -> None:
    charts = book.sheet("Charts")
    points = book.table_sheet("Curves", _POINT_COLUMN_WIDTHS)
    curves = [(_with_coverage(entry.title, entry.row), entry.row.curve) for entry in entries if entry.row.curve]
    for position, (name, curve) in enumerate(curves):
        down, across = divmod(position, _CHARTS_ACROSS)
        offset = {"x_offset": across * _CHART_SIZE["width"], "y_offset": down * _CHART_SIZE["height"]}
        charts.native.insert_chart(0, 0, _chart(points, name, curve), offset)
    _break_pages_between_charts(charts, len(curves))
    _leave_out_of_print(points)


def _with_coverage(name: str, row: ComparedRow) -> str:
    if row.variant:
        return f"{name} ({coverage_of(row)})"
    return name


def _break_pages_between_charts(sheet: Sheet, chart_count: int) -> None:
    rows_on_a_page = _CHARTS_DOWN_A_PAGE * _CHART_SIZE["height"] // _PIXELS_IN_A_ROW
    page_count = math.ceil(chart_count / (_CHARTS_ACROSS * _CHARTS_DOWN_A_PAGE))
    sheet.native.set_h_pagebreaks([page * rows_on_a_page for page in range(1, page_count)])


def _leave_out_of_print(points: Sheet) -> None:
    """Prints one line in place of the points, which would fill dozens of pages."""
    column = len(points.widths)
    points.add_columns(1, len(_POINTS_NOT_PRINTED))
    points.put(0, column, Cell(_POINTS_NOT_PRINTED, style="quiet"))
    points.native.print_area(0, column, 0, column)


def _lines_of(entry: Entry, compared: Compared) -> list[_Line]:
    """Returns a line for each of the standard's measures, or one if it has none."""
    row = entry.row
    lowest, highest = row.allowance, row.allowance
    if row.reading_range:
        lowest, highest = row.reading_range.lowest.figure, row.reading_range.highest.figure
    line: _Line = {
        "Jurisdiction or method": entry.place,
        "Standard": _with_coverage(row.standard.file.title, row),
        "Line of business": group_heading(row, compared),
        "Z": row.credibility,
        "Added to the loss ratio": row.adjustment,
        "Lowest reading": lowest,
        "Highest reading": highest,
        "Note": note_on(row, compared),
    }
    if row.estimate and row.estimate.figure.value is not None:
        line |= {"Weighted result": row.estimate.figure, "Of": row.estimate.label}
    sizes: list[_Line] = [
        {"Measure": measure.label, "Has": measure.have, "Full at": measure.full, "Short by": measure.shortfall}
        for measure in row.measures
    ]
    return [line | size for size in sizes] or [line]


def _format_of_column(contents: list[str | Shown | None]) -> str:
    """Returns one number format for a column, with as many places as the text of any of its figures has."""
    texts = [content.text for content in contents if isinstance(content, Shown)]
    places = max(map(len, re.findall(r"\.(\d+)", " ".join(texts))), default=0)
    return f"#,##0.{'0' * places}".removesuffix(".")


def _cell(content: str | Shown | None, number_format: str) -> Cell:
    if not isinstance(content, Shown):
        return Cell(content)
    if content.value is None:
        return Cell()
    if content.text.endswith("%"):
        number_format += "%"
    return Cell(content.value, "number", number_format=number_format)


def _chart(sheet: Sheet, name: str, curve: Curve) -> Any:
    """Writes a curve's points on the sheet, and returns the chart that plots them."""
    rows = [_add_point(sheet, name, curve.measure, point) for point in curve.points]
    own_row = _add_point(sheet, f"{name}: this block", curve.measure, curve.here)

    chart = sheet.book.native.add_chart({"type": "scatter", "subtype": "straight"})
    chart.add_series(_series(sheet, rows[0], rows[-1]) | _LINE)
    chart.add_series(_series(sheet, own_row, own_row) | _DOT)
    # Names go by reference, since the library would take one that starts with = for a formula.
    chart.set_title({"name": [sheet.name, own_row, _NAME_COLUMN], "name_font": {"size": 10}})
    chart.set_x_axis({"name": [sheet.name, own_row, _MEASURE_COLUMN], "min": 0, "num_format": "#,##0"})
    chart.set_y_axis(_y_axis(curve))
    chart.set_legend({"none": True})
    chart.set_size(_CHART_SIZE)
    return chart


def _add_point(sheet: Sheet, name: str, measure: str, point: Point) -> int:
    size, value = point
    return sheet.add(name, measure, Cell(size, "number"), Cell(value, "credibility"))


def _series(sheet: Sheet, first_row: int, last_row: int) -> dict[str, object]:
    return {
        "categories": [sheet.name, first_row, _SIZE_COLUMN, last_row, _SIZE_COLUMN],
        "values": [sheet.name, first_row, _VALUE_COLUMN, last_row, _VALUE_COLUMN],
    }


def _y_axis(curve: Curve) -> dict[str, object]:
    axis: dict[str, object] = {
        "min": 0,
        "num_format": "0%",
        "major_gridlines": {"visible": True, "line": {"color": "#DDDDDD"}},
    }
    if curve.is_adjustment:
        return axis | {"name": "Added to the loss ratio"}
    return axis | {"max": 1, "major_unit": 0.25}
