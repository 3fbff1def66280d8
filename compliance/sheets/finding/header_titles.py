"""Joins the lines of a header into one title a column: wrapped words, bands, and units.

A band is a cell whose words stand over several columns, as a state's name does over that state's measures.
"""

from collections import Counter
from collections.abc import Collection

from compliance.sheets.finding.captions import is_numbering, is_unit, without_dashes
from compliance.sheets.finding.grid import Grid, is_datum
from compliance.sheets.table import TableExpectations
from compliance.sheets.titles import key_of


def join_titles(grid: Grid, lines: list[int], expected: TableExpectations) -> list[str]:
    """Returns each column's title: its words from the top down, and then its unit.

    The lines are joined from the lowest up, since what a band covers depends on the titles under it.
    """
    width = max(len(grid.rows[row]) for row in lines)
    titles = [""] * width
    units = [""] * width
    for row in reversed(lines):
        if is_numbering(grid.words(row).values()):
            continue
        for column, word in _words_over_columns(grid, row, titles, expected).items():
            if is_unit(word):
                units[column] = word
            elif word != titles[column]:
                titles[column] = f"{word} {titles[column]}".strip()
    for column, unit in enumerate(units):
        if unit and titles[column]:
            titles[column] += f" {unit}"
    return titles


def repeating_groups(titles: list[str], expected: TableExpectations) -> list[list[int]]:
    """Returns the runs of columns in which no title stands twice, from the first title that is repeated.

    Each may have a band of its own. Columns of periods and untitled ones are in none.
    """
    keys = [key_of(title) or title for title in titles]
    key_counts = Counter(keys)
    repeated_columns = [column for column, key in enumerate(keys) if key and key_counts[key] > 1]
    if not repeated_columns:
        return []
    groups: list[list[int]] = []
    for column in range(repeated_columns[0], len(keys)):
        if not keys[column] or expected.is_period(titles[column]):
            continue
        if not groups or any(keys[earlier] == keys[column] for earlier in groups[-1]):
            groups.append([])
        groups[-1].append(column)
    return groups


def has_one_band_in_each(band_columns: Collection[int], groups: list[list[int]]) -> bool:
    """Whether there are several groups, and exactly one band stands within each."""
    if len(groups) < 2 or len(band_columns) != len(groups):
        return False
    return all(group[0] <= column <= group[-1] for column, group in zip(band_columns, groups, strict=True))


def _words_over_columns(grid: Grid, row: int, lower_titles: list[str], expected: TableExpectations) -> dict[int, str]:
    """Returns, for each column, the words of this line that stand over it."""
    words = without_dashes(grid.words(row))
    groups = repeating_groups(lower_titles, expected)
    bands = _unmerged_bands(grid, row, words, groups, expected)
    if has_one_band_in_each(bands, groups):
        spread = {column: word for column, word in words.items() if column not in bands}
        for band, group in zip(bands.values(), groups, strict=True):
            spread.update(dict.fromkeys(group, band))
        return spread

    spread = {}
    for column, word in words.items():
        last_column = grid.last_column_under(row, column)
        if last_column is None:
            last_column = _last_column_reached(words, column, lower_titles, expected)
        for covered in range(column + 1, min(last_column + 1, len(lower_titles))):
            if lower_titles[covered] or is_unit(word):
                spread[covered] = word
        spread[column] = word
    return spread


def _unmerged_bands(
    grid: Grid, row: int, words: dict[int, str], groups: list[list[int]], expected: TableExpectations
) -> dict[int, str]:
    """Returns the words that may each stand over a whole group, though their cells are not merged."""
    if not groups:
        return {}
    last_grouped = groups[-1][-1]
    bands = {}
    for column, word in words.items():
        if column > last_grouped or grid.is_merged_across(row, column) or is_unit(word):
            continue
        if is_datum(word) or not expected.is_period(word):
            bands[column] = word
    return bands


def _last_column_reached(
    words: dict[int, str], column: int, lower_titles: list[str], expected: TableExpectations
) -> int:
    """Returns the last column that the words of a cell which is not merged stand over."""
    for next_column in range(column + 1, len(lower_titles)):
        if next_column in words:
            return next_column - 1
        if not _reaches(words[column], lower_titles[column], lower_titles[next_column], expected):
            return next_column - 1
    return len(lower_titles) - 1


def _reaches(band: str, title_below: str, title: str, expected: TableExpectations) -> bool:
    """Whether words that are not merged also stand over a title to their right, as they do once saved as CSV."""
    if not title or not title_below:
        return False
    if is_unit(band) or expected.is_period(band):
        return False
    if expected.is_place(band) or key_of(band) in expected.jargon.bands:
        return True
    # What is left is a measure's name, over titles that need one.
    if not expected.stands_alone(band) or expected.stands_alone(title) or expected.is_period(title):
        return False
    if expected.is_title(f"{band} {title_below}") != expected.is_title(f"{band} {title}"):
        return True
    return not expected.stands_alone(title_below)
