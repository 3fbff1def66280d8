"""Decides which lines belong to a header: those above and below its main line that add to its titles."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.sheets.finding.captions import is_numbering, is_numbering_or_units, is_unit, without_dashes
from compliance.sheets.finding.grid import Grid, first_filled_column, is_datum
from compliance.sheets.finding.header_titles import has_one_band_in_each, join_titles, repeating_groups
from compliance.sheets.table import TableExpectations
from compliance.sheets.titles import parse_title

_MOST_LINES_ON_A_SIDE = 3
_MOST_WORDS_IN_A_BAND = 6


class Header(NamedTuple):
    """The titles of a table's columns, and where they stand."""

    lines: list[int]
    """The sheet's rows that it takes up."""
    titles: list[str]
    beside_a_unit: dict[int, str]
    """The columns over which a unit to their left may be merged, each with that unit."""


def header_at(grid: Grid, main_line: int, candidates: Sequence[int], expected: TableExpectations) -> Header:
    """Returns the header around a main line. `candidates` are the rows without figures around it."""
    lines = [main_line]
    candidates_below = [row for row in candidates if row > main_line]
    for row in candidates_below[:_MOST_LINES_ON_A_SIDE]:
        if not _continues_below(grid, lines, row, expected):
            break
        lines.append(row)
    for row in reversed(range(main_line - _MOST_LINES_ON_A_SIDE, main_line)):
        if row not in candidates or not _continues_above(grid, lines, row, expected):
            break
        lines.insert(0, row)
    titles = join_titles(grid, lines, expected)
    return Header(lines, titles, _columns_beside_a_unit(grid, lines, titles))


def count_known(titles: Iterable[str], expected: TableExpectations) -> int:
    """Counts the titles that the caller knows."""
    return sum(expected.is_title(title) for title in titles if title)


def _continues_below(grid: Grid, lines: list[int], row: int, expected: TableExpectations) -> bool:
    """Whether a row under a header's lines is one more of them."""
    words = without_dashes(grid.words(row))
    if is_numbering_or_units(words.values()):
        return True
    if row != lines[-1] + 1:
        return False
    if any(is_datum(word) and not word.isdigit() for word in words.values()):
        return False

    titles = join_titles(grid, lines, expected)
    first_titled = first_filled_column(titles)
    first_column = min(words)
    if first_column >= first_titled and _is_only_a_caption(grid, lines, words.get(first_titled), expected):
        return False
    if first_column > first_titled:
        if len(words) > 1 or grid.is_merged_across(lines[-1], first_column):
            return True
        # A place that stands alone is a heading over the first rows.
        return not expected.is_place(words[first_column])
    if len(words) == 1:
        return False
    longer_titles = join_titles(grid, [*lines, row], expected)
    return count_known(longer_titles, expected) > count_known(titles, expected)


def _is_only_a_caption(grid: Grid, lines: list[int], word_below: str | None, expected: TableExpectations) -> bool:
    """Whether the lines hold one cell of words which, judged by the word under it, is no title of a column."""
    words = [word for line in lines for word in grid.words(line).values() if not is_unit(word)]
    if len(words) != 1:
        return False
    word = words[0]
    if expected.is_place(word):
        return True
    if word_below is None:
        return not expected.is_period(word)
    is_wrapped_title = " " not in word and expected.is_period(f"{word} {word_below}")
    return not is_wrapped_title


def _continues_above(grid: Grid, lines: list[int], row: int, expected: TableExpectations) -> bool:
    """Whether the row over a header's lines is one more of them."""
    words = grid.words(row)
    if not words or is_numbering(words.values()):
        return True
    titles = join_titles(grid, lines, expected)
    if not any(titles):
        return False
    first_titled = first_filled_column(titles)
    if _stands_alone_in_the_corner(words, first_titled):
        return False
    if any(grid.is_merged_across(row, column) for column in words if column > first_titled):
        return True
    if _gives_each_group_a_band(words, titles, expected):
        return True
    if any(is_datum(word) or word.endswith(":") for word in words.values()):
        return False
    if all(map(is_unit, words.values())):
        return True
    return any(_completes(word, titles[column], expected) for column, word in words.items() if column < len(titles))


def _stands_alone_in_the_corner(words: dict[int, str], first_titled: int) -> bool:
    """Whether a line's only cell is where a caption starts: over the first title, or in a margin of one column."""
    if len(words) != 1:
        return False
    column = min(words)
    return column == first_titled or (column == 0 and first_titled == 1)


def _gives_each_group_a_band(words: dict[int, str], titles: list[str], expected: TableExpectations) -> bool:
    groups = repeating_groups(titles, expected)
    grouped_columns = {column for group in groups for column in group}
    return has_one_band_in_each([column for column in words if column in grouped_columns], groups)


def _completes(upper_words: str, title: str, expected: TableExpectations) -> bool:
    """Whether the words over a title are a part of it."""
    if len(upper_words.split()) > _MOST_WORDS_IN_A_BAND:
        return False
    if not title:
        return expected.is_title(upper_words) or expected.is_place(upper_words)
    joined = f"{upper_words} {title}"
    if expected.is_period(title):
        return expected.is_period(joined) and not expected.is_place(upper_words)
    if expected.is_place(upper_words) or expected.qualifies(upper_words) or expected.stands_alone(upper_words):
        return True
    if upper_words.isalpha() and title.isalpha():
        return True  # two words that were wrapped
    if expected.is_title(title):
        return False
    return upper_words.isalpha() or expected.is_title(joined)


def _columns_beside_a_unit(grid: Grid, lines: list[int], titles: list[str]) -> dict[int, str]:
    """Finds the columns that a scale to their left may be meant for.

    In a CSV file a merged unit stands in its first column alone, so the empty cells after it may be under it.
    """
    units = {}
    for row in lines:
        words = grid.words(row)
        open_unit = ""
        for column, title in enumerate(titles):
            if column in words and _is_scale(words[column]) and not grid.is_merged_across(row, column):
                open_unit = words[column]
            elif column in words or not title:
                open_unit = ""
            elif open_unit:
                units[column] = open_unit
    return units


def _is_scale(word: str) -> bool:
    return is_unit(word) and bool(parse_title(word).scale)
