"""The tables of a grid whose periods run across the top, turned so that each period is a row."""

from collections import Counter

from compliance.errors import quoted
from compliance.figures.period_labels import part_alone
from compliance.sheets.finding.captions import add_captions, is_unit, split_footnotes
from compliance.sheets.finding.grid import Grid, filled_cells, padded
from compliance.sheets.finding.turned_search import (
    LabelledGrid,
    TableRows,
    divide_into_tables,
    find_labelled_grid,
    is_period,
)
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.sheet import column_letters, place_on, require_room
from compliance.sheets.table import A_HEADING, TableExpectations, TextTable

_WORDS_IN_A_FULL_LABEL = 4


def turned_tables(grid: Grid, expected: TableExpectations) -> list[TextTable]:
    """Returns a grid's tables, turned. There are none unless a row of periods stands over a column of titles."""
    labelled = find_labelled_grid(grid, expected)
    if labelled is None:
        return []
    return [_make_table(labelled, table_rows) for table_rows in divide_into_tables(labelled)]


def _make_table(labelled: LabelledGrid, table_rows: TableRows) -> TextTable:
    grid = labelled.grid
    lines, header_top, period_row = table_rows
    title_rows = [row for row in lines if row < header_top]
    header_rows = [row for row in lines if header_top <= row <= period_row]
    rows_below = [row for row in lines if row > period_row]
    body, footnote_rows = split_footnotes(grid, rows_below, len(grid.rows[period_row]))

    cells = _spread_rows(labelled, header_rows + body, period_row)
    titles = {row: _header_row_title(labelled, row, is_period_row=row == period_row) for row in header_rows}
    body_titles = _body_titles(labelled, body)
    titles.update(body_titles)
    columns = []
    for column in range(labelled.labels_end, len(cells[period_row])):
        if is_period(cells[period_row][column]) or any(looks_like_figure(cells[row][column]) for row in body_titles):
            columns.append(column)

    table = _turn(grid, cells, titles, columns)
    table.surroundings = {row: A_HEADING for row in body if row not in titles}
    table.understood.append(f"The periods run across the top, in row {period_row + 1}.")
    add_captions(table, grid, title_rows, footnote_rows)
    corner = labelled.label(period_row)
    if corner and not labelled.expected.is_period(corner):
        table.titles.append(corner)
    return table


def _turn(grid: Grid, cells: dict[int, list[str]], titles: dict[int, str], columns: list[int]) -> TextTable:
    """Makes a table with a column for each titled row of the grid, and a row for each of these columns."""
    titled_rows = list(titles)

    def place(row: int | None, column: int | None) -> str:
        parts = [grid.sheet.name]
        sheet_row = sheet_column = None
        if column is not None:
            sheet_row = titled_rows[column]
            parts.append(f"row {sheet_row + 1} ({quoted(titles[sheet_row])})")
        if row is not None:
            sheet_column = table.row_lines[row]
            parts.append(f"column {column_letters(sheet_column)}")
        return place_on(grid.sheet, ", ".join(parts), sheet_row, sheet_column)

    table = TextTable(
        name=grid.sheet.name,
        header=list(titles.values()),
        rows=[[cells[row][column] for row in titled_rows] for column in columns],
        place=place,
        sheet=grid.sheet,
        row_lines=[grid.left + column for column in columns],
        column_lines=titled_rows,
        is_turned=True,
        breaks={position for position in range(1, len(columns)) if columns[position] > columns[position - 1] + 1},
    )
    return table


def _spread_rows(labelled: LabelledGrid, rows: list[int], period_row: int) -> dict[int, list[str]]:
    """Returns the cells of each row at one width, with bands and merged periods written over all their columns."""
    grid = labelled.grid
    width = max(len(grid.rows[row]) for row in rows)
    require_room(width, width * len(rows), grid.sheet.name)
    cells = {}
    for row in rows:
        is_words_alone = not labelled.label(row) and not labelled.has_figures(row)
        cells[row] = _spread_row(labelled, row, width, is_band=row < period_row or is_words_alone)
    for row in rows:
        if row < period_row:
            _keep_off_totals(cells[row], padded(grid.rows[row], width), cells[period_row])
    return cells


def _spread_row(labelled: LabelledGrid, row: int, width: int, *, is_band: bool) -> list[str]:
    """Repeats a merged label over its range. On a sheet without merges, a band reaches up to the next one."""
    grid = labelled.grid
    words = grid.words(row)
    cells = list(padded(grid.rows[row], width))
    fills_gaps = is_band and not grid.sheet.merges
    for column in range(labelled.labels_end, width - 1):
        cell = cells[column]
        last_column = grid.last_column_under(row, column)
        if last_column is not None and column in words and _is_label(cell):
            for covered in range(column + 1, min(last_column + 1, width)):
                cells[covered] = cell
        if fills_gaps and not cells[column + 1]:
            cells[column + 1] = cell
    return cells


def _is_label(cell: str) -> bool:
    return is_period(cell) or not looks_like_figure(cell)


def _keep_off_totals(spread_cells: list[str], entered_cells: list[str], periods: list[str]) -> None:
    """Clears a period that was spread over a column without a finer one, such as a total."""
    for column, cell in enumerate(spread_cells):
        if not entered_cells[column] and not periods[column] and is_period(cell):
            spread_cells[column] = ""


def _header_row_title(labelled: LabelledGrid, row: int, *, is_period_row: bool) -> str:
    """Returns the title for the row of periods, or for a line over it. Periods without a title are given one."""
    label = labelled.label(row)
    if labelled.expected.is_period(label):
        return label
    if label and not is_period_row:
        return label
    cells = filled_cells(labelled.values(row))
    if any(map(part_alone, cells)):
        return "Month"
    if is_period_row or all(map(is_period, cells)):
        return "Year"
    return ""


def _body_titles(labelled: LabelledGrid, body: list[int]) -> dict[int, str]:
    """Returns the title of each row that has values: its place, any heading that it needs, its label and its units."""
    expected = labelled.expected
    label_counts = Counter(labelled.label(row) for row in body if any(labelled.values(row)))
    titles = {}
    place = ""
    heading = ""
    for row in body:
        label = labelled.label(row)
        if not any(labelled.values(row)):
            if expected.is_place(label) and not expected.stands_alone(label):
                place = label
                heading = ""
            else:
                heading = label
            continue
        label_cells = filled_cells(labelled.label_cells(row))
        if len(label_cells) > 1 and expected.is_place(label_cells[0]):
            place = label_cells[0]
            heading = ""
            label = label.removeprefix(place).strip()

        parts = []
        units = [cell for cell in labelled.values(row) if is_unit(cell)]
        if label:
            parts.append(place)
        if _needs_heading(label, heading, expected, is_repeated=label_counts[label] > 1):
            parts.append(heading)
        elif expected.stands_alone(heading) and expected.is_measure(label):
            units += [word for word in heading.split() if is_unit(word)]
        parts.append(label)
        parts.extend(dict.fromkeys(units))
        titles[row] = " ".join(filled_cells(parts))
    return titles


def _needs_heading(label: str, heading: str, expected: TableExpectations, *, is_repeated: bool) -> bool:
    """Whether a row's label is incomplete without the heading over it."""
    is_long_measure = expected.is_measure(label) and len(label.split()) >= _WORDS_IN_A_FULL_LABEL
    if not expected.stands_alone(label) and not is_long_measure:
        return bool(label)
    if expected.qualifies(heading):
        return True
    return is_repeated and not expected.stands_alone(heading)
