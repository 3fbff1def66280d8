"""All that the page shows of one table: its grids, its problems with their cures, and the choice of its sheet."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from compliance.errors import ComplianceError, Problem, quoted
from compliance.filing.model import EnteredTable
from compliance.formats.plain_text import strip_control_characters
from compliance.reports.plain_words import PlainWords
from compliance.rulebook.rule import Rule
from compliance.sheets.sheet import RawSheet, SheetPlace
from compliance.sheets.table import Directions
from compliance.sheets.workbook import Workbook, is_workbook
from compliance.web.exchange.replies import FILING_NAME
from compliance.web.form.tables import schedule_of
from compliance.web.grid.controls import NOT_USED, USE, single_uses, uses_under
from compliance.web.grid.lines import Grid, GridMaker, Line
from compliance.web.live.tables import LiveTable

_MOST_PROBLEMS = 12
_MOST_GRIDS = 24


class Cure(NamedTuple):
    """A button that does what a tick or a list would."""

    label: str
    names: list[str]
    use: str = ""
    """The option of a list. Empty where a row is left out."""


class SheetProblem(NamedTuple):
    """A problem as it stands above the grid."""

    where: str
    message: str
    cures: list[Cure]
    anchor: str = ""
    """What marks its place in a grid."""

    @property
    def is_about_decimals(self) -> bool:
        """Whether the choice of a decimal mark is worth offering."""
        return "decimal" in self.message


class SheetPanel(NamedTuple):
    """What is shown of one table."""

    key: str
    grids: list[Grid]
    problems: list[SheetProblem]
    problems_not_shown: int
    sheet_titles: list[str]
    """Empty unless the table is in a workbook."""
    directions: Mapping[str, Any]
    is_pasted: bool
    single_uses: list[str]


def sheet_panel(
    table: LiveTable, directions: Mapping[str, Any], rule: Rule, own_state: str, words: PlainWords
) -> SheetPanel:
    """Returns the panel of a table that has just been read."""
    entered = _opened(table)
    maker = GridMaker(
        uses=uses_under(rule, schedule_of(table.key)),
        directions=entered.directions if entered else Directions(),
        faults=[problem.place for problem in table.problems if isinstance(problem.place, SheetPlace)],
        own_state=own_state,
        words=words,
    )
    grids = []
    if entered:
        titles = [account.sheet for account in table.accounts]
        for account in table.accounts[:_MOST_GRIDS]:
            sheet = _sheet_of(entered, account.sheet)
            grids.append(maker.of_table(sheet, account, is_alone=titles.count(account.sheet) == 1))
        if not grids:
            grids = [maker.of_sheet(sheet) for sheet in _sheets_without_a_table(entered)]
    return SheetPanel(
        key=table.key,
        grids=grids,
        problems=[_shown_problem(problem, grids, words) for problem in table.problems[:_MOST_PROBLEMS]],
        problems_not_shown=len(table.problems[_MOST_PROBLEMS:]),
        sheet_titles=_sheet_titles(table),
        directions=directions,
        is_pasted=table.source is None,
        single_uses=single_uses(rule, schedule_of(table.key)),
    )


def _opened(table: LiveTable) -> EnteredTable | None:
    try:
        return table.entered
    except ComplianceError:
        return None


def _sheet_of(entered: EnteredTable, title: str) -> RawSheet:
    if entered.book:
        return entered.book.read(title)
    assert entered.sheet is not None  # Only a sheet has an account.
    return entered.sheet


def _sheets_without_a_table(entered: EnteredTable) -> list[RawSheet]:
    if entered.sheet:
        return [entered.sheet]
    if not entered.book:
        return []
    sheets = map(entered.book.sheet_if_read, entered.book.visible[:_MOST_GRIDS])
    return [sheet for sheet in sheets if sheet and sheet.rows]


def _sheet_titles(table: LiveTable) -> list[str]:
    if table.source is None or not is_workbook(table.source.content):
        return []
    try:
        return Workbook(table.source.content, table.source.name).titles
    except ComplianceError:
        return []


def _shown_problem(problem: Problem, grids: list[Grid], words: PlainWords) -> SheetProblem:
    message = words.sentence(strip_control_characters(problem.message))
    place = problem.place
    if isinstance(place, SheetPlace):
        for grid in grids:
            row = grid.rows.get(-1 if place.row is None else place.row)
            column = grid.columns.get(-1 if place.column is None else place.column)
            is_in_grid = (row or place.row is None) and (column or place.column is None)
            if grid.sheet == place.sheet and is_in_grid:
                where = _describe_place(row, column, grid, grids)
                anchor = f"{place.sheet}/{place.row}/{place.column}"
                return SheetProblem(where, message, _cures(problem, row, column, grid, words), anchor)
    if place.startswith(FILING_NAME) and ", row " not in place:
        return SheetProblem("", message, [])
    return SheetProblem(words.sentence(place), message, [])


def _describe_place(row: Line | None, column: Line | None, grid: Grid, grids: list[Grid]) -> str:
    where = ""
    if row and column:
        where = f"Cell {column.name}{row.name}"
    elif row:
        where = f"Row {row.name}"
    elif column:
        where = f"Column {column.name}"
    if any(other.sheet != grid.sheet for other in grids):
        where += f" of {quoted(grid.sheet)}"
    return where


def _cures(problem: Problem, row: Line | None, column: Line | None, grid: Grid, words: PlainWords) -> list[Cure]:
    """Returns the clicks that get past a problem: leaving out its period, or saying what its title means."""
    ticked, listed, noun = row, column, "row"
    if grid.is_turned:
        ticked, listed, noun = column, row, "column"
    if ticked and ticked.tick:
        return [Cure(f"Leave out {noun} {ticked.name}", ticked.tick.names)]
    if not listed or len(listed.lists) != 1:
        return []
    names = listed.lists[0].names
    cures = [Cure(f"Use as {words.label(name)}", names, USE + name) for name in problem.candidates]
    return [*cures, Cure("Do not use it", names, NOT_USED)]
