"""Gives each column its title from the lines of a header, and finds the columns under each band.

A band is a title that stands over several columns. Its words are often narrower than they are, so its reach is told
from the titles that repeat under it, or from where it is centred.
"""

import re
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from compliance.filed_documents.cells import joined
from compliance.filed_documents.pdf.columns import Columns
from compliance.filed_documents.pdf.lines import Line
from compliance.filed_documents.pdf.pieces import Piece, is_next_line
from compliance.sheets.finding.captions import is_numbering

_COLUMN_NUMBER = re.compile(r"[(\[]\w\w?[)\]](?: ?=.*)?|[(\[]\w\w?[)\]] ?[-+x×*/÷] ?[(\[].*")
_TOUCH = 2.5
"""In points: how far two lines that are set close may reach into each other."""
_OFF_CENTRE = 0.3
"""How far a band may stand from the middle of its columns, as a share of a column's width."""


class Header(NamedTuple):
    """What stands over each column."""

    titles: list[str]
    bands: list[list[str]]
    """From the top down, lines that have the band over each column."""
    pieces: list[list[Piece]]
    """Those of each title."""


def header_over(lines: list[Line], columns: Columns) -> Header:
    """Reads a header from its lowest line up. It adds a column for a title that has no cell under it."""
    lines = [line for line in lines if not _numbers_the_columns(line)]
    piece_count = sum(len(line.pieces) for line in lines)
    cells = _unwrapped(lines)
    lines = _tiers(cells)
    if lines:
        lines[-1] = _cut_at_columns(lines[-1], columns)
        fullest = max(reversed(lines), key=lambda line: len(line.pieces))
        if not _in_order(fullest.pieces, columns):
            _add_empty_columns(fullest, columns)
    titles = [""] * len(columns)
    stacks: list[list[Piece]] = [[] for _ in titles]
    bands: list[list[str]] = []
    for line in reversed(lines):
        reaches = _reaches(line, columns, titles, is_by_cells=len(cells) < piece_count)
        band_line = [""] * len(columns)
        for piece, reach in reversed(list(zip(line.pieces, reaches, strict=True))):
            if len(reach) > 1:
                band_line[reach.start : reach.stop] = [piece.text.strip("-–—=<> ")] * len(reach)
                continue
            titles[reach.start] = joined(piece.text, titles[reach.start])
            stacks[reach.start].insert(0, piece)
            if len(columns.under(piece.left, piece.right)) <= 1:
                columns.widen(reach.start, piece)
        if any(band_line):
            bands.insert(0, band_line)
    return Header(titles, bands, stacks)


def _unwrapped(lines: list[Line]) -> list[Piece]:
    """Returns a header's pieces, with the lines of each cell joined where they were drawn one after the other."""
    cells: list[Piece] = []
    previous = None
    for piece in sorted((piece for line in lines for piece in line.pieces), key=attrgetter("start")):
        if previous and is_next_line(previous, piece):
            cell = cells[-1]
            left, right = min(cell.left, piece.left), max(cell.right, piece.right)
            cells[-1] = Piece(
                joined(cell.text, piece.text), cell.start, piece.stop, left, cell.top, right, piece.bottom
            )
        else:
            cells.append(piece)
        previous = piece
    return cells


def _tiers(cells: list[Piece]) -> list[Line]:
    """Returns the cells that stand side by side, however they are set within their row, from the top down."""
    tiers: list[Line] = []
    while cells:
        lowest = max(cells, key=lambda cell: (round(cell.bottom), -cell.top))
        beside = sorted((cell for cell in cells if cell.bottom > lowest.top + _TOUCH), key=attrgetter("left"))
        # A title that is merged down stands beside both a band and the titles under that.
        beside = [cell for cell in beside if not any(_stands_over(cell, other) for other in beside)] or [lowest]
        tiers.insert(0, Line(beside, [cell.text for cell in beside], lowest.top, lowest.bottom, has_figures=False))
        cells = [cell for cell in cells if cell not in beside]
    return tiers


def _stands_over(upper: Piece, lower: Piece) -> bool:
    return (
        upper.bottom < lower.top + _TOUCH
        and upper.left < lower.right
        and lower.left < upper.right
        and upper is not lower
    )


def _in_order(pieces: list[Piece], columns: Columns) -> list[range]:
    """Returns a column for each piece, if each has one but perhaps the first, and none stands over another's."""
    first = len(columns) - len(pieces)
    if first not in (0, 1):
        return []
    for column, piece in enumerate(pieces, first):
        under = columns.under(piece.left, piece.right)
        if not under.start <= column + 1 or not column <= under.stop or (under and column not in under):
            return []
    if first == 1 and pieces[0].left < columns.rights[0]:
        return []
    return [range(column, column + 1) for column in range(first, len(columns))]


def _numbers_the_columns(line: Line) -> bool:
    return line.texts[-1][0] in "([" and (is_numbering(line.texts) or all(map(_COLUMN_NUMBER.fullmatch, line.texts)))


def _cut_at_columns(line: Line, columns: Columns) -> Line:
    """Parts the titles on a header's lowest line that have no more than a space between them."""
    if len(line.pieces) >= len(columns):
        return line
    pieces = []
    for piece in line.pieces:
        for column in columns.under(piece.left, piece.right)[:-1]:
            letter_width = (piece.right - piece.left) / len(piece.text)
            spaces = {at: piece.left + at * letter_width for at, letter in enumerate(piece.text) if letter == " "}
            gap_left, gap_right = columns.rights[column] - letter_width, columns.lefts[column + 1]
            # The places of the spaces are only estimated, so one that just misses the gap may be the right one.
            misses = {at: max(gap_left - left, left - gap_right, 0) for at, left in spaces.items()}
            cuts = [(piece.text[at + 1].islower(), miss, at) for at, miss in misses.items() if miss <= letter_width]
            if not cuts:
                continue
            cut = min(cuts)[-1]
            pieces.append(replace(piece, text=piece.text[:cut], stop=piece.start + cut, right=spaces[cut]))
            piece = replace(
                piece, text=piece.text[cut + 1 :], start=piece.start + cut + 1, left=spaces[cut] + letter_width
            )
        pieces.append(piece)
    return replace(line, pieces=pieces, texts=[piece.text for piece in pieces])


def _add_empty_columns(line: Line, columns: Columns) -> None:
    """Adds a column for each title that stands between columns, neither of which lacks a title."""
    titled = {column for piece in line.pieces for column in columns.under(piece.left, piece.right)}
    homeless = []
    for piece in line.pieces:
        under = columns.under(piece.left, piece.right)
        neighbours = {under.start - 1, under.start}.intersection(range(len(columns)))
        if not under and neighbours <= titled:
            homeless.append(piece)
    for piece in homeless:
        columns.take(piece)


def _reaches(line: Line, columns: Columns, titles: list[str], *, is_by_cells: bool) -> list[range]:
    """Returns the columns over which each piece of a line stands.

    `is_by_cells` tells that wrapped titles have been joined, so that whatever stands over a title is a band.
    """
    pieces = line.pieces
    in_order = _in_order(pieces, columns)
    if in_order and (len(pieces) > 1 or not any(titles)):
        return in_order
    reaches = [_own_reach(piece, columns, titles) for piece in pieces]
    # The first column is under a band only where two tables stand side by side, and so both have it.
    first = int(titles.count(titles[0]) < 2)
    candidates = [position for position, reach in enumerate(reaches) if reach.start >= first and titles[reach.start]]
    if not candidates:
        return reaches
    bands = [pieces[position] for position in candidates]
    groups = _repeating_groups(bands, columns, titles)
    if not groups and (is_by_cells or any(len(reaches[position]) > 1 for position in candidates)):
        taken = {reach.start for position, reach in enumerate(reaches) if position not in candidates}
        groups = _centred_groups(bands, columns, [column for column in range(1, len(columns)) if column not in taken])
    for position, group in zip(candidates, groups, strict=False):
        reaches[position] = group
    return reaches


def _own_reach(piece: Piece, columns: Columns, titles: list[str]) -> range:
    under = columns.under(piece.left, piece.right)
    if len(under) > 1 and all(titles[column] for column in under):
        return under
    if len(under) > 1:
        # A long title reaches over the edge of its neighbour's figures.
        column = max(under, key=lambda at: min(piece.right, columns.rights[at]) - max(piece.left, columns.lefts[at]))
    else:
        column = columns.nearest(piece.left, piece.right)
    return range(column, column + 1)


def _repeating_groups(bands: list[Piece], columns: Columns, titles: list[str]) -> list[range]:
    """Returns a run of columns for each band, if the same titles recur under each."""
    if len({band.text for band in bands}) < max(len(bands), 2):
        return []
    first = next((title for title in titles if title and titles.count(title) == len(bands)), None)
    starts = [column for column, title in enumerate(titles) if title == first]
    if not starts:
        return []
    size = starts[1] - starts[0]
    groups = [range(start, min(start + size, len(titles))) for start in starts]
    if any(titles[group.start : group.stop] != titles[starts[0] : starts[1]] for group in groups):
        return []
    if all(columns.nearest(band.left, band.right) in group for band, group in zip(bands, groups, strict=True)):
        return groups
    return []


def _centred_groups(bands: list[Piece], columns: Columns, free: list[int]) -> list[range]:
    """Returns a run of columns for each band, on which it is centred. Several bands leave no column between them."""
    starts = free
    if len(bands) == 1:
        # Nothing bounds a lone band, so it gets the fewest columns that it can have.
        starts = free[::-1]
    for start in starts:
        groups = []
        for band in bands:
            group = _group_from(start, band, columns, free)
            if group is None:
                break
            groups.append(group)
            start = group.stop
        else:
            return groups
    return []


def _group_from(start: int, band: Piece, columns: Columns, free: list[int]) -> range | None:
    tolerance = _OFF_CENTRE * (columns.rights[-1] - columns.rights[0]) / (len(columns) - 1)
    under = columns.under(band.left, band.right)
    last = start
    while last in free and start <= under.start:
        off_centre = (columns.lefts[start] + columns.rights[last] - band.left - band.right) / 2
        if last > start and last + 1 >= under.stop and abs(off_centre) < tolerance:
            return range(start, last + 1)
        last += 1
    return None
