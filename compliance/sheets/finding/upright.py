"""The tables of a grid whose titles run across the top, one under another."""

from bisect import bisect_left
from itertools import pairwise

from compliance.errors import counted, quoted
from compliance.figures.period_labels import part_alone
from compliance.sheets.finding.captions import add_captions, split_footnotes, starts_as_footnote
from compliance.sheets.finding.grid import (
    ROWS_SEARCHED,
    Grid,
    filled_cells,
    first_filled_column,
    is_datum,
    padded,
    text_of,
)
from compliance.sheets.finding.header_lines import Header
from compliance.sheets.finding.header_search import HeaderInRun, find_headers
from compliance.sheets.sheet import place_on, require_room
from compliance.sheets.table import A_HEADING, THE_COLUMN_TITLES, TableExpectations, TextTable

_MOST_ROWS_ABOVE_A_HEADER = 2 * ROWS_SEARCHED


def upright_tables(grid: Grid, expected: TableExpectations) -> list[TextTable]:
    """Divides a grid's filled rows among its headers, and returns a table for each."""
    headers = find_headers(grid, expected)
    edges = [0]
    for later_header in headers[1:]:
        edges.append(bisect_left(grid.filled_rows, _first_row_of_table(grid, later_header)))
    edges.append(len(grid.filled_rows))
    tables = []
    for (header, _run), (start, stop) in zip(headers, pairwise(edges), strict=True):
        tables.append(_make_table(grid, header, grid.filled_rows[start:stop]))
    return tables


def _first_row_of_table(grid: Grid, header_in_run: HeaderInRun) -> int:
    """Returns the row at which a later table starts. Of the lines between two, footnotes belong to the upper one."""
    first_row = header_in_run.header.lines[0]
    rows_above = [row for row in header_in_run.run if row < first_row]
    for row in reversed(rows_above):
        if starts_as_footnote(grid.rows[row]):
            break
        first_row = row
    return first_row


def _make_table(grid: Grid, header: Header, lines: list[int]) -> TextTable:
    """Makes the table that takes up these filled rows, with its captions."""
    sheet = grid.sheet
    titles = list(header.titles)
    title_rows = [row for row in lines[:_MOST_ROWS_ABOVE_A_HEADER] if row < header.lines[0]]
    rows_below, footnote_rows = split_footnotes(grid, [row for row in lines if row > header.lines[-1]], len(titles))

    def place(row: int | None, column: int | None) -> str:
        if row is None:
            line = sheet.row_number(header.lines[-1]) - 1
        else:
            line = table.row_lines[row]
        words = f"{sheet.name}, row {line + 1}"
        if column is None:
            return place_on(sheet, words, line, None)
        if titles[column]:
            words += f", column {quoted(titles[column])}"
        else:
            words += f", column {table.letters(column)}"
        return place_on(sheet, words, line, grid.left + column)

    table = TextTable(
        name=sheet.name, header=titles, rows=[], place=place, sheet=sheet, beside_a_unit=header.beside_a_unit
    )
    table.surroundings.update(dict.fromkeys(header.lines, THE_COLUMN_TITLES))
    body = _pick_out_body(table, grid, header, rows_below)
    if sheet.delimiter:
        table.ragged = _find_ragged_rows(grid, header, body)

    widest_row = max((len(grid.rows[row]) for row in body), default=0)
    width = max(len(titles), widest_row)
    require_room(len(body), len(body) * width, sheet.name)
    titles.extend([""] * (width - len(titles)))
    table.rows = [padded(grid.rows[row], width) for row in body]
    table.row_lines = body
    if sheet.middle:
        table.row_lines = [sheet.row_number(row) - 1 for row in body]
    table.column_lines = list(range(grid.left, grid.left + width))
    add_captions(table, grid, title_rows, footnote_rows)
    return table


def _pick_out_body(table: TextTable, grid: Grid, header: Header, rows_below: list[int]) -> list[int]:
    """Returns the rows that hold the table's data, and notes its breaks, headings and repeated titles on it."""
    body: list[int] = []
    header_cells = [grid.rows[row] for row in header.lines]
    may_have_headings = len(header.titles) != 1
    previous_row = header.lines[-1]
    for row in rows_below:
        if body and row > previous_row + 1:
            table.breaks.add(len(body))
        previous_row = row
        cells = grid.rows[row]
        if cells in header_cells:
            table.surroundings[row] = THE_COLUMN_TITLES
        elif (
            may_have_headings and _is_heading(cells) and not _is_a_label_without_figures(grid, row, header, rows_below)
        ):
            table.surroundings[row] = A_HEADING
            _add_heading(table, len(body), text_of(cells))
        else:
            body.append(row)
    return body


def _add_heading(table: TextTable, first_row: int, heading: str) -> None:
    """Notes a heading. Those that follow each other are joined."""
    if first_row in table.headings:
        table.headings[first_row] += f", {heading}"
    else:
        table.headings[first_row] = heading


def _is_heading(cells: list[str]) -> bool:
    """Whether a row holds one cell of words, which names neither a period nor a total."""
    if len(cells) > 1 and cells[0] and cells[1]:
        return False  # settles nearly every row of a long table at once
    words = filled_cells(cells)
    if len(words) != 1:
        return False
    text = words[0]
    if is_datum(text) or part_alone(text):
        return False
    return any(map(str.isalpha, text)) and not text.lower().strip(" :").endswith("total")


def _is_a_label_without_figures(grid: Grid, row: int, header: Header, rows_below: list[int]) -> bool:
    """Whether a lone word is one of a group's rows, whose figures are empty, and so no heading.

    It labels figures elsewhere in its column, and the next row starts in that column too, after the group's own.
    """
    column = first_filled_column(grid.rows[row])
    if column <= first_filled_column(header.titles) or row + 1 not in rows_below:
        return False
    next_cells = grid.rows[row + 1]
    if first_filled_column(next_cells) != column or is_datum(next_cells[column]):
        return False
    word = grid.rows[row][column]
    return any(grid.cell(other, column) == word and any(map(is_datum, grid.rows[other])) for other in rows_below)


def _find_ragged_rows(grid: Grid, header: Header, body: list[int]) -> dict[int, str]:
    """Finds a text file's short or long rows. They have probably shifted, which puts figures under the wrong names."""
    titled_columns = [column for column, title in enumerate(header.titles) if title]
    titled_width = max(titled_columns, default=0) + 1
    header_width = len(header.titles)
    messages = {}
    for position, row in enumerate(body):
        cells = grid.rows[row]
        if len(cells) == header_width:
            continue
        if len(cells) < titled_width or any(cells[titled_width:]):
            messages[position] = (
                f"this has {counted(len(cells), 'cell')} under {counted(titled_width, 'column')}. "
                "Give each column one cell, and write numbers without commas or in quotes."
            )
    return messages
