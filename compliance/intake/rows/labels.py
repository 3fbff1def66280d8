"""The words that tell the rows of a table apart, and the names that tell tables apart."""

from itertools import pairwise

from compliance.intake.columns.layout import Layout
from compliance.intake.columns.meanings import plain
from compliance.intake.meaning import SCOPE
from compliance.sheets.sums.total_labels import says_total
from compliance.sheets.table import TextTable


def filled_down(layout: Layout, column: int) -> list[str]:
    """Returns each row's label in a column.

    A label that stands only on the first of its rows, as in a pivot table, holds for those below it.
    """
    table = layout.table
    cells = table.column(column)
    if not _has_labels_on_first_rows_only(layout, column, cells):
        return cells
    labels = []
    label_above = ""
    for row, cell in enumerate(cells):
        if cell or row in table.headings:
            label_above = cell
        labels.append(label_above)
        if says_total(label_above):
            label_above = ""
    return labels


def _has_labels_on_first_rows_only(layout: Layout, column: int, cells: list[str]) -> bool:
    """Tells whether a column names each group once, on its first row, as a pivot table does."""
    table = layout.table
    if table.is_entered or table.row_counts or column > layout.first_figure:
        return False
    if not cells or not cells[0]:
        return False
    if any(cell and cell == following for cell, following in pairwise(cells)):
        return False
    labels_over_gaps = [cell for cell, following in pairwise(cells) if cell and not following]
    if plain(table.header[column]) == SCOPE:
        # An empty scope is documented as the state's own, so one label above it proves no pattern.
        return len(labels_over_gaps) > 1
    return bool(labels_over_gaps)


def key_for(table: TextTable, column: int) -> str:
    """Returns the title under which records keep a column's labels: its own if that is unique, or else its letters."""
    title = table.header[column]
    if title and table.header.count(title) == 1:
        return title
    return f"column {table.letters(column)}"


def headings_by_row(table: TextTable) -> list[str]:
    """Returns the heading under which each row stands."""
    headings = []
    heading_above = ""
    for row in range(len(table.rows)):
        heading_above = table.headings.get(row, heading_above)
        headings.append(heading_above)
    return headings


def names_of(table: TextTable) -> list[str]:
    """Returns the lines above a table, the nearest first, and then the name of its sheet."""
    names = list(reversed(table.titles))
    if table.sheet and table.sheet.title:
        names.append(table.sheet.title)
    return names


def block_name(table: TextTable, tables: list[TextTable]) -> str:
    """Returns what tells a table from the others. Empty where it is the only one."""
    other_tables = [other_table for other_table in tables if other_table is not table]
    if not other_tables:
        return ""
    is_alone_on_its_sheet = all(other_table.sheet is not table.sheet for other_table in other_tables)
    if is_alone_on_its_sheet and table.sheet:
        return table.sheet.title
    for name in names_of(table):
        if any(name not in names_of(other_table) for other_table in other_tables):
            return name
    if not table.rows:
        return f"the table at {table.short_place(None)}"
    return f"the table at {table.short_place(0, 0)}"
