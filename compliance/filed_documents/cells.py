"""What a cell's text looks like, as far as the layout of a table depends on it."""

import re
from collections.abc import Sequence
from functools import lru_cache

from compliance.figures.period_labels import parse_label
from compliance.sheets.finding.captions import is_numbering

_AMOUNT = re.compile(
    r"(?!(?:19|20)\d\d\**$|\(?\$?0{3}\)?$)[-+−–($ ]{0,4}\.?\d[\d,.]*[ %)KMx*†‡]{0,4}|\$? ?[-–—]|[Nn]/?[Aa]"
)
_YEAR_AND_MONTH = re.compile(r"(?:19|20)\d\d(?:0[1-9]|1[0-2])")

is_amount = _AMOUNT.fullmatch
"""Whether a cell holds a figure, or stands for one as a dash does. A year is none."""


@lru_cache(maxsize=4096)
def is_period(cell: str) -> bool:
    """Whether a cell names a year, a month or another span of time."""
    if is_amount(cell) and not _YEAR_AND_MONTH.fullmatch(cell):
        return False
    return parse_label(cell) is not None


def holds_figures(cells: Sequence[str]) -> bool:
    """Whether a row has a figure after its first cell, and so is no line of a header."""
    if not any(map(is_amount, cells[:0:-1])):
        return False
    if cells[-1].startswith(("(", "[")):
        return not is_numbering(cells) and not is_numbering(cells[1:])
    return True


def joined(upper: str, lower: str) -> str:
    """Joins two lines of one cell. A line that ends within "2021-2024" or "on-level" takes no space."""
    if not upper or not lower:
        return upper or lower
    if upper.endswith(("-", "–", "/")) and upper[-2:-1].isalnum():
        return upper + lower
    return f"{upper} {lower}"


def header_of(titles: Sequence[str], bands: Sequence[Sequence[str]]) -> tuple[tuple[str, ...], ...]:
    """Returns a table's header, from its columns' own titles and from lines that give the band over each column.

    A band becomes part of each title under it. Over periods, and over whole tables that stand side by side, it keeps
    its line, where the sheet reader looks for it.
    """
    if bands and (sum(map(is_period, titles)) > 1 or (titles[0] and titles.count(titles[0]) > 1)):
        return (*map(_once_each, bands), tuple(titles))
    whole_titles = list(titles)
    for line in reversed(bands):
        whole_titles = [joined(band, title) for band, title in zip(line, whole_titles, strict=True)]
    return (tuple(whole_titles),)


def _once_each(line: Sequence[str]) -> tuple[str, ...]:
    cells = list(line)
    for column in range(1, len(line)):
        if line[column] == line[column - 1]:
            cells[column] = ""
    return tuple(cells)
