"""The sheets of an Excel 97-2003 file, through xlrd."""

import io
from itertools import pairwise
from typing import Any

from compliance.sheets.cell_formats import stored
from compliance.sheets.cell_text import date_text, marks_left_out, tidy_text, without_raised_marks
from compliance.sheets.sheet import Merge, RawSheet, column_letters, error_cell

_SUPERSCRIPT = 1


class Xls:
    def __init__(self, content: bytes) -> None:
        import xlrd

        self._book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.titles: list[str] = self._book.sheet_names()
        self.hidden = {sheet.name for sheet in self._book.sheets() if sheet.visibility}

    def read(self, title: str, name: str) -> RawSheet:
        sheet = self._book.sheet_by_name(title)
        rows = [list(map(self._text, cells)) for cells in sheet.get_rows()]
        marked = []
        for (row, column), runs in sheet.rich_text_runlist_map.items():
            rows[row][column], has_mark = without_raised_marks(self._runs(sheet.cell(row, column), runs))
            if has_mark:
                marked.append(f"{column_letters(column)}{row + 1}")
        while rows and not any(rows[-1]):
            rows.pop()
        return RawSheet(
            name,
            rows,
            understood=marks_left_out(marked),
            title=title,
            merges=tuple(Merge(top, left, end - 1, stop - 1) for top, end, left, stop in sheet.merged_cells),
            hidden_rows=frozenset(row for row, info in sheet.rowinfo_map.items() if info.hidden),
            hidden_columns=frozenset(column for column, info in sheet.colinfo_map.items() if info.hidden),
            is_hidden=title in self.hidden,
        )

    def _runs(self, cell: Any, starts: list[tuple[int, int]]) -> list[tuple[str, bool]]:
        edges = [(0, self._book.xf_list[cell.xf_index].font_index), *starts, (len(cell.value), 0)]
        return [
            (cell.value[start:end], self._book.font_list[font].escapement == _SUPERSCRIPT)
            for (start, font), (end, _) in pairwise(edges)
        ]

    def _text(self, cell: Any) -> str:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value)).lower()
        if cell.ctype not in (xlrd.XL_CELL_DATE, xlrd.XL_CELL_NUMBER):
            return tidy_text(str(cell.value))
        style = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        number_format = (style.format_str if style else "") or ""
        if cell.ctype == xlrd.XL_CELL_DATE:
            return date_text(xlrd.xldate_as_datetime(cell.value, self._book.datemode), number_format)
        return stored(cell.value, number_format)
