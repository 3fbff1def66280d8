"""A table's sheet as a grid, drawn from its account."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.errors import capitalized, in_sentence
from compliance.intake.account import AccountEntry, TableAccount
from compliance.reports.plain_words import PlainWords
from compliance.rulebook.vocabulary import SCOPES
from compliance.sheets.sheet import RawSheet, SheetPlace, column_letters
from compliance.sheets.table import A_FOOTNOTE, A_HEADING, A_TITLE, THE_COLUMN_TITLES, Directions
from compliance.web.grid.cells import ShownCell, shown_rows, with_overflow
from compliance.web.grid.controls import A_LABEL, Options, Tick, UseAs, tick, use_as

_MOST_ROWS = 2100
_MOST_ROWS_UNREAD = 60
_MOST_ROWS_SEARCHED_FOR_LABELS = 200_000
_MOST_COLUMNS = 250
_CAPTIONS = (A_TITLE, A_HEADING, A_FOOTNOTE)
_GOES_WITHOUT_SAYING = ("Empty", A_LABEL)
_LETTERS = {column_letters(index): index for index in range(_MOST_COLUMNS)}


@dataclass
class Line:
    """A row or a column of the sheet, with what became of it."""

    name: str
    """Its number, or its letters."""
    is_hidden: bool
    standing: str = ""
    note: str = ""
    doubts: list[str] = field(default_factory=list)
    lists: list[UseAs] = field(default_factory=list)
    """Several where one column of the sheet holds several figures, a row for each."""
    tick: Tick | None = None
    is_at_fault: bool = False
    is_caption: bool = False
    holds_titles: bool = False


class Grid(NamedTuple):
    """The part of a sheet that one table takes up."""

    sheet: str
    rows: dict[int, Line]
    columns: dict[int, Line]
    cells: dict[int, list[ShownCell]]
    faults: set[tuple[int | None, int | None]]
    """The row and the column of each problem."""
    is_turned: bool
    remark: str


class GridMaker(NamedTuple):
    """Makes the grids of one of the form's tables."""

    uses: dict[str, Options]
    directions: Directions
    faults: Sequence[SheetPlace]
    own_state: str
    words: PlainWords

    def of_sheet(self, sheet: RawSheet) -> Grid:
        """Returns the top of a sheet on which no table was found."""
        return self._bare_grid(sheet, range(min(len(sheet.rows), _MOST_ROWS_UNREAD)), _all_columns(sheet))

    def of_table(self, sheet: RawSheet, account: TableAccount, *, is_alone: bool) -> Grid:
        """Returns a table with its controls. One that is alone on its sheet is shown with all that is around it."""
        if sheet.middle and (sheet.middle.line_count <= _MOST_ROWS_SEARCHED_FOR_LABELS or not account.is_condensed):
            sheet = sheet.whole()
        row_entries = list(_by_index(account.rows))
        column_entries = list(_by_index(account.columns))
        rows, columns = range(len(sheet.rows)), _all_columns(sheet)
        if not is_alone:
            rows = _span(index for index, _ in row_entries)
            columns = _span(index for index, _ in column_entries)
            if account.is_turned:
                # Its titles stand to the left of its first period, and have no entry of their own.
                columns = range(max(columns.start - 1, 0), columns.stop)
        most_rows = _MOST_ROWS_UNREAD if account.is_condensed else _MOST_ROWS
        grid = self._bare_grid(sheet, rows[:most_rows], columns)._replace(is_turned=account.is_turned)

        if account.is_condensed:
            row_entries = [(index, entry) for index, entry in row_entries if entry.is_surrounding]
            grid = grid._replace(
                remark=f"Only the first {most_rows} rows are shown, without ticks, since a table this long is added "
                "up by its labels. To choose rows, use the list over a column of labels."
            )
        elif len(rows) > most_rows:
            grid = grid._replace(remark=f"Only the first {most_rows:,} rows are shown. All were read.")
        for index, entry in row_entries:
            if index in grid.rows and any(sheet.rows[index]):
                self._enter(entry, grid.rows[index], sheet, account, index)
        for index, entry in column_entries:
            if index in grid.columns:
                self._enter(entry, grid.columns[index], sheet, account, index)
        for index, line in grid.rows.items():
            if line.is_caption or not line.standing:
                grid.cells[index] = with_overflow(grid.cells[index], columns)
        return grid

    def _bare_grid(self, sheet: RawSheet, rows: range, columns: range) -> Grid:
        faults = {(place.row, place.column) for place in self.faults if place.sheet == sheet.title}
        row_lines = {row: Line(str(sheet.row_number(row)), row in sheet.hidden_rows) for row in rows}
        column_lines = {column: Line(column_letters(column), column in sheet.hidden_columns) for column in columns}
        for row, column in faults:
            if row in row_lines:
                row_lines[row].is_at_fault = True
            if column in column_lines:
                column_lines[column].is_at_fault = True
        cells = shown_rows(sheet, rows, columns)
        return Grid(sheet.title, row_lines, column_lines, cells, faults, is_turned=False, remark="")

    def _enter(self, entry: AccountEntry, line: Line, sheet: RawSheet, account: TableAccount, index: int) -> None:
        """Gives a line what its entry in the account says, and its control."""
        line.doubts += entry.doubts
        if entry.named_by:
            cells = _texts_along(sheet, account, index) if entry.reason == A_LABEL else []
            line.lists.append(use_as(entry, self.uses, self.directions, cells, is_at_fault=line.is_at_fault))
        if line.standing == "used":
            return
        line.standing = entry.standing
        line.is_caption = entry.reason in _CAPTIONS
        line.holds_titles = entry.reason == THE_COLUMN_TITLES
        line.note = self._note(entry)
        if line.lists and not line.lists[-1].chosen:
            line.note = ""  # What was made of a column whose title is at fault is only a guess.
        if not entry.named_by:
            line.tick = tick(entry, line.name, sheet.title)

    def _note(self, entry: AccountEntry) -> str:
        """Returns why a line is not used, or else whose experience it is."""
        if entry.reason in _GOES_WITHOUT_SAYING:
            return ""
        if entry.standing != "used":
            return self.words.sentence(entry.reason)
        scopes = entry.reason if entry.named_by else entry.used_as
        words_by_scope = {SCOPES[0]: self.own_state or "counts"}
        names = [words_by_scope.get(scope, scope) for scope in scopes.split(", ")]
        whose = capitalized(self.words(", ".join(names)))
        if entry.named_by or not entry.reason:
            return whose
        if scopes == SCOPES[1]:
            whose = "Other states"
        return f"{whose}: {in_sentence(entry.reason)}"


def _all_columns(sheet: RawSheet) -> range:
    return range(min(max(map(len, sheet.rows), default=0), _MOST_COLUMNS))


def _span(indexes: Iterable[int]) -> range:
    all_indexes = list(indexes)
    return range(min(all_indexes, default=0), max(all_indexes, default=-1) + 1)


def _by_index(entries: Iterable[AccountEntry]) -> Iterator[tuple[int, AccountEntry]]:
    """Yields each entry with its index on the sheet, and a run of rows once for each row."""
    for entry in entries:
        if entry.first.isdigit():
            yield from ((index, entry) for index in range(int(entry.first) - 1, int(entry.last)))
        elif entry.first in _LETTERS:
            yield _LETTERS[entry.first], entry


def _texts_along(sheet: RawSheet, account: TableAccount, column: int) -> list[str]:
    """Returns the texts of a column in the rows of figures. A turned table's rows are not chosen by a label."""
    if account.is_turned:
        return []
    indexes = [index for index, entry in _by_index(account.rows) if entry.can_be_picked]
    if account.is_condensed:
        rows = sheet.rows[min(indexes, default=0) :]
    else:
        rows = [sheet.rows[index] for index in indexes]
    return [cells[column] for cells in rows if column < len(cells)]
