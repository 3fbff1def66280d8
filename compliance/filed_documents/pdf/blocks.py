"""Divides the lines of a column of text into those of tables and those of prose."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from compliance.filed_documents.pdf.breaks import is_of_another_table
from compliance.filed_documents.pdf.lines import Line

# These are in heights of a line.
_WIDEST_GAP = 2.6
_GAP_ABOVE_A_HEADER = 0.9
_TIGHT_GAP = 0.45
_OVERLAP = -0.2

_SECTION = re.compile(r"(?:\d\d?|[A-Z]|[IVX]+)\. +[A-Z]|(?i:exhibit|table|part|appendix|attachment|schedule) \w+\b")
_MOST_LONE_LINES = 5
_MOST_LINES_ABOVE = 4


class Block(NamedTuple):
    """Lines that follow one another."""

    lines: list[Line]
    is_table: bool


def blocks_of(lines: list[Line]) -> Iterator[Block]:
    """Yields the blocks from the top down. Every line of several pieces is in a table."""
    done = 0
    position = 0
    while position < len(lines):
        if len(lines[position].pieces) == 1:
            position += 1
            continue
        stop = _end_of_table(lines, position)
        start = _start_of_table(lines, position, stop, done)
        if start > done:
            yield Block(lines[done:start], is_table=False)
        yield Block(lines[start:stop], is_table=True)
        done = position = stop
    if done < len(lines):
        yield Block(lines[done:], is_table=False)


def _end_of_table(lines: list[Line], first: int) -> int:
    """Returns the position after a table's last line."""
    last = first
    widest = lines[first]
    has_figures = widest.has_figures
    for position in range(first + 1, len(lines)):
        line = lines[position]
        if position - last > _MOST_LONE_LINES + 1 or _gap(lines[position - 1], line) > _widest_gap(line, widest):
            break
        if len(line.pieces) == 1:
            if _SECTION.match(line.texts[0]) and _gap(lines[position - 1], line) > _TIGHT_GAP:
                break
            if not _fits_a_cell(line, widest) and not _is_a_heading_among_rows(lines, position, widest):
                break
            continue
        if not _is_the_next_row(lines, last, position):
            if _starts_another(lines, last, position, has_figures=has_figures):
                break
            if _has_other_columns(lines, first, last, position):
                break
        last = position
        has_figures = has_figures or line.has_figures
        if len(line.pieces) >= len(widest.pieces):
            widest = line
    stop = last + 1
    while stop < len(lines) and _is_end_of_a_cell(lines[stop], lines[stop - 1], widest):
        stop += 1
    return stop


def _widest_gap(line: Line, widest: Line) -> float:
    """Returns how far a line may be from the one above it. A full row may be further, as rows can be tall."""
    if line.has_figures and len(line.pieces) + 1 >= len(widest.pieces) and len(line.pieces) > 2:
        return 2 * _WIDEST_GAP
    return _WIDEST_GAP


def _is_the_next_row(lines: list[Line], last: int, position: int) -> bool:
    """A quick test for most lines of a table: figures close under as many others, and ending where those end."""
    above, line = lines[last], lines[position]
    if position > last + 1 or not line.has_figures or len(line.pieces) != len(above.pieces):
        return False
    if _gap(above, line) > _GAP_ABOVE_A_HEADER:
        return False
    return line.pieces[-1].left < above.right and above.pieces[-1].left < line.right


def _has_other_columns(lines: list[Line], first: int, last: int, position: int) -> bool:
    """Whether a line of several pieces is neither the rest of a wrapped row nor a row under the table's columns."""
    line = lines[position]
    if _is_drawn_within(line, lines[last]) or _gap(lines[position - 1], line) < _OVERLAP:
        return False
    later = lines[position : position + _MOST_LINES_ABOVE + 1]
    return is_of_another_table(lines[first : last + 1], lines[last + 1 : position], later)


def _starts_another(lines: list[Line], last: int, position: int, *, has_figures: bool) -> bool:
    """Whether a line of several pieces starts another table than that whose last such line is at `last`."""
    line = lines[position]
    widest_gap = max(_gap(lines[index], lines[index + 1]) for index in range(last, position))
    if line.has_figures:
        return widest_gap > _GAP_ABOVE_A_HEADER and not _are_aligned(lines[last], line)
    if _is_drawn_within(line, lines[last]):
        return False
    if not has_figures:
        if lines[last].height > 1.2 * line.height:
            return True
        if lines[last].left > line.pieces[0].right:
            return False
        return widest_gap > 2 * _GAP_ABOVE_A_HEADER or (position > last + 1 and widest_gap > 1.5 * _GAP_ABOVE_A_HEADER)
    is_wrapped = position + 1 < len(lines) and _gap(line, lines[position + 1]) < 0 and lines[position + 1].has_figures
    if is_wrapped:
        return False
    if len(line.pieces) > 2 and len(lines[last].pieces) > 2 and not any(text.endswith(":") for text in line.texts):
        return position > last + 1 or widest_gap > _GAP_ABOVE_A_HEADER or not line.texts[0][0].islower()
    return widest_gap > _GAP_ABOVE_A_HEADER and not _are_aligned(lines[last], line)


def _are_aligned(upper: Line, lower: Line) -> bool:
    """Whether most pieces of the shorter line stand over or under one piece of the other."""
    fewer, more = sorted((upper.pieces, lower.pieces), key=len)
    aligned = 0
    for piece in fewer:
        aligned += sum(other.left < piece.right and piece.left < other.right for other in more) == 1
    return 2 * aligned > len(fewer) or not upper.has_figures


def _start_of_table(lines: list[Line], first: int, stop: int, earliest: int) -> int:
    """Returns the position of a table's first line, which may hold only the top of one wrapped title."""
    widest = max(lines[first:stop], key=lambda line: len(line.pieces))
    start = first
    while start > max(earliest, first - _MOST_LINES_ABOVE):
        line, below = lines[start - 1], lines[start]
        gap = _gap(line, below)
        if gap < _OVERLAP or (gap < _GAP_ABOVE_A_HEADER and _is_top_of_a_title(line, below, widest)):
            start -= 1
        else:
            break
    return start


def is_crowded_header(line: Line, row: Line) -> bool:
    """Whether a lone line is as wide as the first row under it, as titles are that have no room between them."""
    if not row.has_figures or len(line.texts[0].split()) < len(row.pieces) or len(row.pieces) < 3:
        return False
    return (
        abs(line.left - row.left) < 2 * line.height and row.pieces[-1].left < line.right < row.right + 4 * line.height
    )


def _is_top_of_a_title(line: Line, below: Line, widest: Line) -> bool:
    if abs(line.height - below.height) > 0.1 * below.height or line.texts[0].endswith((".", ":")):
        return False
    if is_crowded_header(line, below):
        return True
    if line.left > widest.pieces[0].right:
        # A caption is centred on the table, and is drawn before all of it.
        is_centred = abs(line.left + line.right - widest.left - widest.right) < 4 * line.height
        return not is_centred or _fits_a_cell(line, widest) or _is_drawn_within(line, below)
    is_short = line.right < widest.pieces[1].left and len(line.texts[0].split()) <= 2
    return is_short and _gap(line, below) < _TIGHT_GAP / 2 and not below.has_figures and len(below.pieces) > 2


def _fits_a_cell(line: Line, widest: Line) -> bool:
    """Whether a lone piece stands over at most one of the pieces of a full line."""
    return sum(piece.left < line.right and line.left < piece.right for piece in widest.pieces) <= 1


def _is_a_heading_among_rows(lines: list[Line], position: int, widest: Line) -> bool:
    """Whether a long lone line stands between two rows of one table, as a heading over the later rows does."""
    if position + 1 == len(lines) or lines[position].texts[0].endswith((".", ":")):
        return False
    following = lines[position + 1]
    return following.has_figures and len(following.pieces) == len(widest.pieces) > 2


def _is_end_of_a_cell(line: Line, above: Line, widest: Line) -> bool:
    if len(line.pieces) > 1 or not _fits_a_cell(line, widest):
        return False
    gap = _gap(above, line)
    if gap < _OVERLAP or _is_drawn_within(line, above):
        return True
    if gap > _TIGHT_GAP or abs(line.height - above.height) > 0.05 * above.height:
        return False
    text = line.texts[0]
    return line.left > widest.pieces[0].right or text[0].islower() or text[:4].isdigit() or len(above.pieces) == 1


def _is_drawn_within(line: Line, other: Line) -> bool:
    """Whether a line's first piece was drawn between two pieces of another, as the rest of a wrapped cell is."""
    return other.pieces[0].start < line.pieces[0].start < other.pieces[-1].start


def _gap(upper: Line, lower: Line) -> float:
    return (lower.top - upper.bottom) / (lower.bottom - lower.top)
