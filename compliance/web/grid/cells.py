"""A sheet's cells much as Excel shows them."""

import re
from datetime import date
from typing import NamedTuple

from compliance.sheets.cell_formats import as_shown, hidden_scale
from compliance.sheets.sheet import Broken, MonthOnly, RawSheet, Stored, error_code

_LONGEST_TEXT = 200
_NUMBER = re.compile(r"(-?)(\d+)(.*)")
_SCALE = re.compile(r"e\d+")
_LOOKS_LIKE_A_FIGURE = re.compile(r"[-($]*\d[\d,.]*[%)]*")


class ShownCell(NamedTuple):
    """One cell of the grid."""

    column: int
    text: str
    is_figure: bool
    columns_spanned: int = 1
    rows_spanned: int = 1


def shown_rows(sheet: RawSheet, rows: range, columns: range) -> dict[int, list[ShownCell]]:
    """Returns the cells of a part of a sheet, by their row. A merged range is one cell."""
    spans = {}
    covered: set[tuple[int, int]] = set()
    for merge in sheet.merges:
        if merge.top not in rows or merge.left not in columns:
            continue
        merged_rows = range(merge.top, min(merge.bottom + 1, rows.stop))
        merged_columns = range(merge.left, min(merge.right + 1, columns.stop))
        spans[merge.top, merge.left] = len(merged_columns), len(merged_rows)
        covered.update((row, column) for row in merged_rows for column in merged_columns)

    cells_by_row = {}
    for row in rows:
        texts = sheet.rows[row] + [""] * (columns.stop - len(sheet.rows[row]))
        cells = []
        for column in columns:
            if (row, column) in covered and (row, column) not in spans:
                continue
            text = shown_text(texts[column])
            is_figure = _LOOKS_LIKE_A_FIGURE.fullmatch(text) is not None
            cells.append(ShownCell(column, text, is_figure, *spans.get((row, column), (1, 1))))
        cells_by_row[row] = cells
    return cells_by_row


def with_overflow(cells: list[ShownCell], columns: range) -> list[ShownCell]:
    """Lets a title or a footnote that stands alone run on to the right, so that it does not widen its column."""
    filled = [cell for cell in cells if cell.text]
    is_whole_row = sum(cell.columns_spanned for cell in cells) == len(columns)
    if len(filled) != 1 or not is_whole_row or any(cell.rows_spanned > 1 for cell in cells):
        return cells
    lone_cell = filled[0]
    cells_before = [cell for cell in cells if cell.column < lone_cell.column]
    return [*cells_before, lone_cell._replace(columns_spanned=columns.stop - lone_cell.column)]


def shown_text(cell: str) -> str:
    """Returns a cell with the digits, the separators and the dollar sign of its format."""
    if isinstance(cell, Stored):
        return _shown_number(cell)
    if isinstance(cell, Broken):
        return error_code(cell) or "(no value)"
    if isinstance(cell, MonthOnly):
        return f"{date.fromisoformat(cell):%b %Y}"
    return cell[:_LONGEST_TEXT]


def _shown_number(cell: Stored) -> str:
    text = as_shown(cell)
    if hidden_scale(cell):
        text = _SCALE.sub("", text)
    parts = _NUMBER.fullmatch(text)
    if parts is None:
        return text
    sign, whole, rest = parts.groups()
    if ",#" in cell.number_format or ",0" in cell.number_format:
        whole = f"{int(whole):,}"
    if "$" in cell.number_format:
        sign += "$"
    return f"{sign}{whole}{rest}"
