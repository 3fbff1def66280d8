"""A filing's table as the text of a field, which must read as the table does."""

import csv
import io
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from compliance.errors import ComplianceError, first_few
from compliance.figures.period_labels import parse_label
from compliance.filing.model import EnteredTable
from compliance.intake.places import Places
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.quantities import Column
from compliance.sheets.cell_formats import hidden_scale
from compliance.sheets.sheet import STALE_CAUSE, Broken, RawSheet, Stale, Stored, column_letters, error_code
from compliance.sheets.titles import parse_title

_LONGEST_TITLE = 200


class _UnitTitle(NamedTuple):
    """A cell that names a unit, such as "Premium ($000s)"."""

    row: int
    column: int
    scale: int
    """The unit, as a power of ten."""

    def is_title_of(self, row: int, column: int) -> bool:
        is_above = self.column == column and self.row < row
        return is_above or self.row == row


def names_its_rows(title: str) -> bool:
    """Tells whether the name of a sheet says whose its figures are, or of when."""
    return Places().within(title) is not None or parse_label(title) is not None


def sheets_text(sheets: Sequence[RawSheet]) -> str:
    """Returns the sheets as delimited text, one under another.

    A lone sheet's rows keep their numbers, unless its name must stand above them.
    """
    rows: list[list[str]] = []
    for sheet in sheets:
        if len(sheets) > 1 or names_its_rows(sheet.title):
            if rows:
                rows.append([])
            rows.append([sheet.title])
        rows += _text_rows(sheet.whole())
    file_delimiter = sheets[0].delimiter
    if file_delimiter:
        return _delimited(rows, file_delimiter)
    return _delimited(_of_equal_width(rows), "\t")


def titles_for(table: EnteredTable, vocabulary: Vocabulary) -> tuple[dict[str, str], dict[str, list[str]]]:
    """Returns a title in words for each key of typed rows, and the directions for titles that would be misread."""
    titles = {}
    named_columns = {}
    for name in dict.fromkeys(name for row in table.rows for name, cell in row.cells.items() if cell.text):
        column = vocabulary.columns.get(name)
        titles[name] = column.label if column else name.replace("_", " ").capitalize()
        if column and vocabulary.meaning(column.label) != vocabulary.meaning(name):
            named_columns[name] = [column.label]
    return titles, named_columns


def entered_rows_text(table: EnteredTable, columns: Mapping[str, Column], titles: Mapping[str, str]) -> str:
    """Returns the rows that were typed into a filing, as a table with tabs between its cells."""
    filled_rows = []
    for row in table.rows:
        texts = {name: cell.text for name, cell in row.cells.items() if cell.text}
        if texts:
            filled_rows.append(texts)
    if not filled_rows:
        return ""
    header = list(dict.fromkeys(name for texts in filled_rows for name in texts))
    # Defaults are written out, since in an exhibit an empty cell among filled ones is questioned.
    defaults = {name: column.default or "" for name, column in columns.items()}
    rows = [[titles[name] for name in header]]
    for texts in filled_rows:
        with_defaults = defaults | texts
        rows.append([_in_words(with_defaults.get(name, ""), columns.get(name)) for name in header])
    return _delimited(rows, "\t")


def _in_words(text: str, column: Column | None) -> str:
    if column and text in column.choices:
        return text.replace("_", " ")
    return text


def _of_equal_width(rows: Sequence[list[str]]) -> list[list[str]]:
    """Makes every row end at the last column that holds anything. An empty row becomes an empty line."""
    width = max((column + 1 for row in rows for column, cell in enumerate(row) if cell), default=0)
    equal_rows = []
    for row in rows:
        if any(row):
            padded_row = row + [""] * width
            equal_rows.append(padded_row[:width])
        else:
            equal_rows.append([])
    return equal_rows


def _text_rows(sheet: RawSheet) -> list[list[str]]:
    _refuse_hidden_cells(sheet)
    unit_titles = _unit_titles(sheet)
    text_rows = []
    for row, cells in enumerate(sheet.rows):
        text_rows.append([_cell_text(sheet, row, column, unit_titles) for column in range(len(cells))])
    return text_rows


def _unit_titles(sheet: RawSheet) -> list[_UnitTitle]:
    """Finds the cells that name a unit. Only a workbook needs them, since only its cells can hide a scale."""
    if sheet.delimiter:
        return []
    titles = []
    for row, cells in enumerate(sheet.rows):
        for column, cell in enumerate(cells):
            if type(cell) is not str:  # Its subclasses are numbers, dates and errors.
                continue
            scale = parse_title(cell[:_LONGEST_TITLE]).scale
            if scale:
                titles.append(_UnitTitle(row, column, scale))
    return titles


def _cell_text(sheet: RawSheet, row: int, column: int, unit_titles: Sequence[_UnitTitle]) -> str:
    """Returns text that reads as the cell does, and refuses a cell that text cannot stand for."""
    cell = sheet.rows[row][column]
    if isinstance(cell, Stale):
        raise ComplianceError.at(_cell_place(sheet, row, column), STALE_CAUSE)
    if isinstance(cell, Broken):
        code = error_code(cell)
        if not code:
            raise ComplianceError.at(_cell_place(sheet, row, column), cell)
        return code
    if not unit_titles or not isinstance(cell, Stored):
        return cell
    shown_scale = hidden_scale(cell)
    if not shown_scale:
        return cell
    # The cell holds dollars and shows thousands. As text, it must be in the unit of its title.
    title_scales = {title.scale for title in unit_titles if title.is_title_of(row, column)}
    if title_scales != {shown_scale}:
        raise ComplianceError.at(
            _cell_place(sheet, row, column), "it is not clear in which unit this is. Copy the table, and paste it here."
        )
    return f"{Decimal(cell).scaleb(-shown_scale):f}"


def _cell_place(sheet: RawSheet, row: int, column: int) -> str:
    return f"{sheet.name}, row {row + 1}, column {column_letters(column)}"


def _refuse_hidden_cells(sheet: RawSheet) -> None:
    """Refuses a sheet that hides anything. Text cannot say that a row is hidden, so it would count without a word."""
    hidden_parts = []
    for row in sorted(sheet.hidden_rows):
        if row < len(sheet.rows) and any(sheet.rows[row]):
            hidden_parts.append(f"row {row + 1}")
    for column in sorted(sheet.hidden_columns):
        if any(cells[column] for cells in sheet.rows if column < len(cells)):
            hidden_parts.append(f"column {column_letters(column)}")
    if hidden_parts:
        raise ComplianceError.at(
            sheet.name,
            f"these are hidden or filtered out: {first_few(hidden_parts)}. "
            "Show those that belong and delete the others, or copy what belongs and paste it here.",
        )


def _delimited(rows: Sequence[Sequence[str]], delimiter: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return text.getvalue().rstrip("\n") + "\n"
