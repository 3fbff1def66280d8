"""The sheets of an Excel 97-2003 file, through xlrd."""

import io
from itertools import pairwise
from typing import Any

from compliance.sheets.cell_formats import stored
from compliance.sheets.cell_text import TextRun, date_text, describe_marks_left_out, tidy_text, without_raised_marks
from compliance.sheets.sheet import Merge, RawSheet, cell_address, error_cell

_SUPERSCRIPT = 1


class Xls:
    """An open .xls file."""

    def __init__(self, content: bytes) -> None:
        import xlrd

        self._book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.titles: list[str] = self._book.sheet_names()
        self.hidden_titles = {sheet.name for sheet in self._book.sheets() if sheet.visibility}

    def read(self, title: str, name: str) -> RawSheet:
        """Reads the sheet that has this title. Messages will call it by `name`."""
        sheet = self._book.sheet_by_name(title)
        rows = [list(map(self._cell_text, cells)) for cells in sheet.get_rows()]
        marked_addresses = []
        for (row, column), font_changes in sheet.rich_text_runlist_map.items():
            text, had_mark = without_raised_marks(self._text_runs(sheet.cell(row, column), font_changes))
            rows[row][column] = text
            if had_mark:
                marked_addresses.append(cell_address(row, column))
        while rows and not any(rows[-1]):
            rows.pop()
        merges = tuple(
            Merge(top=top, left=left, bottom=row_after - 1, right=column_after - 1)
            for top, row_after, left, column_after in sheet.merged_cells
        )
        return RawSheet(
            name,
            rows,
            understood=describe_marks_left_out(marked_addresses),
            title=title,
            merges=merges,
            hidden_rows=frozenset(row for row, info in sheet.rowinfo_map.items() if info.hidden),
            hidden_columns=frozenset(column for column, info in sheet.colinfo_map.items() if info.hidden),
            is_hidden=title in self.hidden_titles,
        )

    def _text_runs(self, cell: Any, font_changes: list[tuple[int, int]]) -> list[TextRun]:
        """Cuts a cell's text at each change of font, which xlrd gives as a position and a font's index."""
        first_font = self._book.xf_list[cell.xf_index].font_index
        edges = [(0, first_font), *font_changes, (len(cell.value), first_font)]
        runs = []
        for (start, font), (stop, _) in pairwise(edges):
            is_raised = self._book.font_list[font].escapement == _SUPERSCRIPT
            runs.append(TextRun(cell.value[start:stop], is_raised))
        return runs

    def _cell_text(self, cell: Any) -> str:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_NUMBER:
            return stored(cell.value, self._number_format(cell))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return date_text(xlrd.xldate_as_datetime(cell.value, self._book.datemode), self._number_format(cell))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value)).lower()
        return tidy_text(str(cell.value))

    def _number_format(self, cell: Any) -> str:
        style = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        if not style:
            return ""
        return style.format_str or ""
