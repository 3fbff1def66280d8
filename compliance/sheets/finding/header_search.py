"""Finds the headers of the tables that stand one under another, with their titles across the top."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from compliance.figures.period_labels import parse_label
from compliance.sheets.finding.captions import is_numbering, is_numbering_or_units, is_unit, without_dashes
from compliance.sheets.finding.grid import ROWS_SEARCHED, Grid, filled_cells, first_filled_column, is_datum
from compliance.sheets.finding.header_lines import Header, count_known, header_at
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.table import TableExpectations

_MOST_TABLES = 200
_FEWEST_TITLES_OF_AN_UNKNOWN_TABLE = 3
_LAST_CHARACTER = itemgetter(slice(-1, None))
_STARTS_OF_A_COLUMN_NUMBER_OR_UNIT = ("(", "[", "-", "$")


class HeaderInRun(NamedTuple):
    """A header, and the run of rows without figures among which it stands."""

    header: Header
    run: list[int]


def find_headers(grid: Grid, expected: TableExpectations) -> list[HeaderInRun]:
    """Finds a header for each table, from the top down. Where none is recognised, the likeliest row is taken."""
    headers: list[HeaderInRun] = []
    for run in _runs_of_words(grid, expected):
        header = _best_header_in(grid, run, expected)
        if headers:
            starts_a_table = _starts_another_table(grid, header, run, headers[-1].header, expected)
        else:
            starts_a_table = _is_recognised(grid, header, expected)
        if starts_a_table:
            headers.append(HeaderInRun(header, run))
        if len(headers) == _MOST_TABLES:
            break
    if not headers:
        return [_guess_header(grid, expected)]
    return headers


def count_titles_in_row(grid: Grid, row: int, expected: TableExpectations) -> int:
    """Counts the cells of a row that the caller knows as titles, and that are not periods themselves."""
    return count_known((cell for cell in grid.rows[row] if cell and not parse_label(cell)), expected)


def _is_recognised(grid: Grid, header: Header, expected: TableExpectations) -> bool:
    """Whether a header has two known titles, or one and some sign that its rows are periods."""
    titles = filled_cells(header.titles)
    known_titles = [title for title in titles if expected.is_title(title)]
    if len(known_titles) != 1:
        return len(known_titles) > 1
    if len(titles) > 1 and expected.is_period(known_titles[0]):
        return True
    return _has_periods_below(grid, header, expected)


def _starts_another_table(
    grid: Grid, header: Header, run: list[int], previous: Header, expected: TableExpectations
) -> bool:
    # A printed report repeats its header on each page.
    is_repeated = header.titles == previous.titles and run == header.lines
    if is_repeated and not _follows_empty_row(grid, run[0]):
        return False
    if _is_recognised(grid, header, expected):
        return True
    # Titles that we do not know, after an empty row, start a table of something else.
    if expected.is_period_title is None or len(filled_cells(header.titles)) < _FEWEST_TITLES_OF_AN_UNKNOWN_TABLE:
        return False
    return any(_follows_empty_row(grid, row) for row in run)


def _follows_empty_row(grid: Grid, row: int) -> bool:
    return not any(grid.rows[row - 1])


def _has_periods_below(grid: Grid, header: Header, expected: TableExpectations) -> bool:
    """Whether the first row under a header of several cells starts with a period."""
    last_line = header.lines[-1]
    if expected.is_period_title is None or len(grid.words(last_line)) < 2:
        return False
    rows_below = [row for row in grid.top_rows if row > last_line]
    if not rows_below:
        return False
    first_cell = filled_cells(grid.rows[rows_below[0]])[0]
    return parse_label(first_cell) is not None


def _runs_of_words(grid: Grid, expected: TableExpectations) -> Iterator[list[int]]:
    """Yields each run of filled rows without data that stands over data, or the whole grid if it has no data."""
    run: list[int] = []
    next_rows = [*grid.filled_rows[1:], None]
    for row, next_row in zip(grid.filled_rows, next_rows, strict=True):
        if not _holds_data(grid, row, next_row, expected):
            run.append(row)
        elif run:
            yield run
            run = []
    if run and len(run) == len(grid.filled_rows):
        yield run


def _holds_data(grid: Grid, row: int, next_row: int | None, expected: TableExpectations) -> bool:
    """Whether a row belongs to a table's body. A header may hold numbers too: years, ages, or its columns' numbers."""
    cells = grid.rows[row]
    # Far down a long table a cheap test must do: two cells that end in a digit.
    if row > ROWS_SEARCHED and sum(map(str.isdigit, map(_LAST_CHARACTER, cells))) > 1:
        return True
    if not any(map(is_datum, reversed(cells))):
        return False
    if next_row is not None and _holds_periods_over_measures(grid, row, next_row, expected):
        return False

    first_column = first_filled_column(cells)
    first_cell = cells[first_column]
    if is_datum(first_cell) and not first_cell.startswith(_STARTS_OF_A_COLUMN_NUMBER_OR_UNIT):
        return next_row is None or not _holds_ages(grid, row, expected)
    if is_numbering(cells) or all(map(is_unit, without_dashes(grid.words(row)).values())):
        return False
    if next_row is not None and expected.is_period(first_cell):
        return parse_label(grid.cell(next_row, first_column)) is None
    return sum(map(is_datum, cells)) >= count_titles_in_row(grid, row, expected)


def _holds_periods_over_measures(grid: Grid, row: int, next_row: int, expected: TableExpectations) -> bool:
    """Whether all of a row's data are periods, each of which stands right over the title of a measure."""
    data = {column: cell for column, cell in grid.words(row).items() if is_datum(cell)}
    if not data or next_row != row + 1:
        return False
    if not all(map(parse_label, data.values())) or any(map(is_datum, grid.rows[next_row])):
        return False
    words_below = grid.words(next_row)
    return all(expected.is_measure(words_below.get(column, "")) for column in data)


def _holds_ages(grid: Grid, row: int, expected: TableExpectations) -> bool:
    """Whether a row's numbers are titles, such as 12, 24 and 36, under a measure that is merged over them."""
    if not grid.sheet.merges or row == 0:
        return False
    words = grid.words(row)
    if not words:
        return False
    first_column = min(words)
    word_above = grid.words(row - 1).get(first_column, "")
    return grid.is_merged_across(row - 1, first_column) and expected.is_measure(word_above)


def _best_header_in(grid: Grid, run: Sequence[int], expected: TableExpectations) -> Header:
    """Tries each row of a run as the main line, and returns the header with the most known titles."""

    def rank(header: Header) -> tuple[int, ...]:
        has_several_titles = len(filled_cells(header.titles)) > 1
        return count_known(header.titles, expected), has_several_titles, len(header.lines), -header.lines[0]

    candidates = run[:ROWS_SEARCHED]
    main_lines = [row for row in candidates if _may_be_main_line(grid, row)]
    if not main_lines:
        main_lines = [candidates[0]]
    return max((header_at(grid, row, candidates, expected) for row in main_lines), key=rank)


def _may_be_main_line(grid: Grid, row: int) -> bool:
    return not is_numbering_or_units(without_dashes(grid.words(row)).values())


def _guess_header(grid: Grid, expected: TableExpectations) -> HeaderInRun:
    main_line = _guess_main_line(grid, expected)
    run = []
    for row in grid.top_rows:
        if row <= main_line or is_numbering(grid.rows[row]) or all(map(is_unit, grid.words(row).values())):
            run.append(row)
    if _may_be_main_line(grid, main_line):
        return HeaderInRun(header_at(grid, main_line, run, expected), run)
    return HeaderInRun(Header(lines=[main_line], titles=list(grid.rows[main_line]), beside_a_unit={}), run)


def _guess_main_line(grid: Grid, expected: TableExpectations) -> int:
    """Returns the row with the most known titles, or else the first that is over half as wide as the widest."""
    widths = {row: len(filled_cells(grid.rows[row])) for row in grid.top_rows}
    title_counts = {}
    for row in grid.top_rows:
        count = count_titles_in_row(grid, row, expected)
        # One title beside a figure labels its row.
        if count == 1 and expected.is_period_title and any(map(looks_like_figure, grid.rows[row])):
            count = 0
        title_counts[row] = count
    if any(title_counts.values()):
        return max(grid.top_rows, key=lambda row: (title_counts[row], widths[row] > 1, -row))
    widest = max(widths.values())
    return min(row for row, width in widths.items() if width > widest / 2)
