"""The words that tell the rows of a table apart."""

from itertools import pairwise

from compliance.intake.columns.layout import Layout
from compliance.intake.columns.meanings import plain
from compliance.sheets.table import TextTable
from compliance.sheets.totals import says_total


def filled_down(layout: Layout, column: int) -> list[str]:
    """A label that stands only on the first of its rows, as in a pivot table, holds for those below it."""
    table, cells = layout.table, layout.table.column(column)
    if not _is_sparse(layout, column, cells):
        return cells
    filled, above = [], ""
    for row, cell in enumerate(cells):
        if cell or row in table.headings:
            above = cell
        filled.append(above)
        if says_total(above):
            above = ""
    return filled


def _is_sparse(layout: Layout, column: int, cells: list[str]) -> bool:
    table = layout.table
    if table.is_typed or table.row_counts or column > layout.first_figure or not cells or not cells[0]:
        return False
    if any(cell and cell == following for cell, following in pairwise(cells)):
        return False
    starts = [cell for cell, following in pairwise(cells) if cell and not following]
    # An empty scope is documented as the state's own, so one label above it proves no pattern.
    return len(starts) > (1 if plain(table.header[column]) == "scope" else 0)


def key_for(table: TextTable, column: int) -> str:
    is_unique = table.header[column] and table.header.count(table.header[column]) == 1
    return table.header[column] if is_unique else f"column {table.letters(column)}"


def headings_by_row(table: TextTable) -> list[str]:
    headings, above = [], ""
    for row in range(len(table.rows)):
        above = table.headings.get(row, above)
        headings.append(above)
    return headings


def names_of(table: TextTable) -> list[str]:
    """The lines above a table, the nearest first, and then the name of its sheet."""
    return [*reversed(table.titles), *([table.sheet.title] if table.sheet and table.sheet.title else [])]


def block_name(table: TextTable, tables: list[TextTable]) -> str:
    """What tells a table from the others. Empty where it is the only one."""
    others = [other for other in tables if other is not table]
    if not others:
        return ""
    own = [name for name in names_of(table) if not all(name in names_of(other) for other in others)]
    is_alone_on_its_sheet = all(other.sheet is not table.sheet for other in others)
    if is_alone_on_its_sheet and table.sheet:
        return table.sheet.title
    return own[0] if own else f"the table at {table.near(0, 0) if table.rows else table.near(None)}"
