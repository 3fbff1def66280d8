"""Makes a table of its lines, and joins one that runs over a page."""

import re
from collections.abc import Callable
from typing import NamedTuple

from compliance.filed_documents.cells import header_of, is_amount, joined
from compliance.filed_documents.model import Box, Location, Passage, Table, TableRow
from compliance.filed_documents.pdf.blocks import is_crowded_header
from compliance.filed_documents.pdf.columns import Columns
from compliance.filed_documents.pdf.header import header_over
from compliance.filed_documents.pdf.lines import Line
from compliance.filed_documents.pdf.pieces import Piece
from compliance.filed_documents.pdf.rows import rows_of

_MOST_HEADER_LINES = 12
_HAS_A_DIGIT = re.compile(r"\d")


class PageTable(NamedTuple):
    """A table as far as it stands on one page."""

    table: Table
    passages: list[Passage]
    columns: Columns
    lines: list[Line]


def table_of(lines: list[Line], page: int, shown: Callable[[Box], Box], earlier: PageTable | None) -> PageTable:
    """Reads a table. `earlier` ended the page before, and lends its columns and titles to one that goes on with it."""
    header_lines, body = _divided(lines)
    if earlier and not header_lines and _is_only_a_header(earlier.lines) and any(line.has_figures for line in body):
        header_lines = earlier.lines
    columns = Columns(body)
    location = Location(page)
    passages = []
    header: tuple[tuple[str, ...], ...] = ()
    if header_lines:
        found = header_over(header_lines, columns)
        header = header_of(found.titles, found.bands)
        if header_lines[0] is lines[0]:
            passages.append(_passage(header[-1], found.pieces, location, ()))
    elif earlier and _goes_on(earlier.columns, columns):
        header = earlier.table.header
        if len(columns) < len(earlier.columns):
            columns = earlier.columns
    titles: tuple[str, ...] = ()
    if header:
        titles = header[-1]
    rows = []
    for row_lines in rows_of(body):
        cells, stacks = _cells(row_lines, columns)
        rows.append(TableRow(cells, location, shown(_box_around(row_lines))))
        passages.append(_passage(cells, stacks, location, titles))
    table = Table(header, tuple(rows), boxes=((page, shown(_box_around(lines))),))
    return PageTable(table, passages, columns, lines)


def _divided(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """Returns the lines of the header, if there is one, and those of the body."""
    first = next((position for position, line in enumerate(lines) if line.has_figures), 0)
    start = first
    # The first row's label may start above its figures, and a heading may stand over the first rows.
    while start > 0 and _is_of_the_body(lines[start - 1], lines[start], lines[first], lines[: start - 1]):
        start -= 1
    header, body = lines[:start], lines[start:]
    if not header or len(header) > _MOST_HEADER_LINES or any(line.texts[0].endswith(":") for line in header):
        return [], lines
    full_lines = [line for line in body if len(line.pieces) > 1]
    if 2 * sum(line.has_figures for line in full_lines) <= len(full_lines):
        return [], lines
    if len(lines[first].pieces) == 2 and _lists_labels_and_values(header):
        return [], lines
    return header, body


def _lists_labels_and_values(lines: list[Line]) -> bool:
    full_lines = [line for line in lines if len(line.pieces) > 1]
    return len(full_lines) > 1 or any(_HAS_A_DIGIT.search(line.texts[-1]) for line in full_lines)


def _is_of_the_body(line: Line, below: Line, first_row: Line, above: list[Line]) -> bool:
    """Whether a line over the first figures is the top of their label or a heading, and so no title."""
    if below.bottom - line.bottom < 0.75 * line.height:
        return True
    start = line.pieces[0].start
    end_of_above = _last_start(above)
    if len(line.pieces) > 1:
        is_drawn_with_it = first_row.pieces[0].start < line.pieces[-1].start and start > end_of_above
        return is_drawn_with_it and bool(above) and len(line.pieces) < len(first_row.pieces) - 1
    if start < end_of_above or (not above and is_crowded_header(line, first_row)):
        return False
    if line.left < first_row.pieces[0].right:
        return True
    return bool(above) and line.top - above[-1].bottom > 0.45 * line.height and start > end_of_above + 3


def _last_start(lines: list[Line]) -> int:
    return max((line.pieces[-1].start for line in lines), default=-1)


def _is_only_a_header(lines: list[Line]) -> bool:
    is_wide = any(len(line.pieces) > 2 for line in lines)
    return is_wide and len(lines) <= _MOST_HEADER_LINES // 2 and not any(line.has_figures for line in lines)


def _goes_on(earlier: Columns, columns: Columns) -> bool:
    """Whether each column stands under another of the earlier table's, or all are moved alike, as by a gutter."""
    stretches = zip(columns.lefts, columns.rights, strict=True)
    reaches = [earlier.under(left, right) for left, right in stretches]
    if all(reaches) and len({reach.start for reach in reaches}) == len(reaches):
        return all(len(reach) == 1 for reach in reaches[1:])
    if len(columns) != len(earlier):
        return False
    shifts = [right - other for right, other in zip(columns.rights[1:], earlier.rights[1:], strict=True)]
    return len(shifts) > 1 and max(shifts) - min(shifts) < 12


def _cells(lines: list[Line], columns: Columns) -> tuple[tuple[str, ...], list[list[Piece]]]:
    if len(lines) == 1 and len(lines[0].pieces) == len(columns):
        return tuple(lines[0].texts), [lines[0].pieces]
    cells = [""] * len(columns)
    stacks: list[list[Piece]] = [[] for _ in cells]
    for line in lines:
        for piece in line.pieces:
            column = 0
            if len(lines) > 1 or len(line.pieces) > 1:
                column = columns.nearest(piece.left, piece.right)
            if is_amount(piece.text) and is_amount(cells[column]):
                # With a space between them, two figures could pass for one.
                cells[column] += f" and {piece.text}"
            else:
                cells[column] = joined(cells[column], piece.text)
            stacks[column].append(piece)
    return tuple(cells), stacks


def _passage(cells: tuple[str, ...], stacks: list[list[Piece]], location: Location, titles: tuple[str, ...]) -> Passage:
    spans = [(piece.start, piece.stop) for stack in stacks for piece in stack]
    return Passage("row", "\t".join(cells), location, titles, tuple(spans))


def _box_around(lines: list[Line]) -> Box:
    if len(lines) == 1:
        return Box(lines[0].left, lines[0].top, lines[0].right, lines[0].bottom)
    return Box(min(line.left for line in lines), lines[0].top, max(line.right for line in lines), lines[-1].bottom)
