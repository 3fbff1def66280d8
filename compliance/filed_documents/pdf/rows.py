"""Joins the lines of a table's body into rows, so that a wrapped label stays with its figures."""

import re
from itertools import pairwise

from compliance.filed_documents.cells import is_period
from compliance.filed_documents.pdf.lines import Line
from compliance.filed_documents.pdf.pieces import is_next_line

_IS_UNFINISHED = re.compile(
    r"(?:[-–/,&]|\b(?:(?:sub)?totals?|all|average|and|of|at|to|through|thru|in|for|by|per|on|ending|ended|from))$", re.I
)
_ENDS_A_TOTAL = re.compile(r"(?:sub)?totals?$|average$", re.IGNORECASE)
_GOES_ON_WITH_A_TOTAL = re.compile(r"[a-z(\d]|(?:All|CY|AY|FY|Years?|Experience|Period|Jan)\b")
_IS_A_REST = re.compile(r"[a-z(]|Combined$")
_WIDEST_LEADING = 1.6
"""The distance between two lines of one cell, in heights of a line."""
_LEAST_PADDING = 0.9
"""In points: by how much two rows must be further apart than two lines of a cell, to be told by that."""


def rows_of(lines: list[Line]) -> list[list[Line]]:
    """Returns the lines of each row."""
    anchors = _anchors(lines)
    if len(anchors) == len(lines) or not anchors:
        return [[line] for line in lines]
    pitches = [lines[lower].bottom - lines[upper].bottom for upper, lower in pairwise(anchors) if lower == upper + 1]
    row_pitch = min(pitches, default=None)
    if row_pitch is None:
        row_pitch = max(lower.bottom - upper.bottom for upper, lower in pairwise(lines))
    rows: list[list[Line]] = []
    above: list[Line] = []
    start = 0
    for anchor in [*anchors, len(lines)]:
        loose = lines[start:anchor]
        below = lines[anchor : anchor + 1]
        while loose and above and _belongs_above(loose[0], above, [*loose[1:], *below], row_pitch):
            above.append(loose.pop(0))
        while loose and below and _belongs_below(loose[-1], below, row_pitch):
            below.insert(0, loose.pop())
        rows += [[line] for line in loose]
        if below:
            rows.append(below)
        above = below
        start = anchor + 1
    return rows


def _anchors(lines: list[Line]) -> list[int]:
    """Returns the positions of the lines that each make a row: those with figures, and those with a label."""
    margin = min(line.pieces[0].right for line in lines)
    anchors: list[int] = []
    for position, line in enumerate(lines):
        has_a_label = len(line.pieces) > 1 and line.left < margin
        if line.has_figures or (has_a_label and not _is_part_of_a_neighbour(lines, position)):
            anchors.append(position)
    return anchors


def _is_part_of_a_neighbour(lines: list[Line], position: int) -> bool:
    line = lines[position]
    if position > 0 and line.pieces[0].start < lines[position - 1].pieces[-1].start:
        return True
    following = lines[position + 1 : position + 2]
    return any(lower.has_figures and lower.pieces[0].start < line.pieces[-1].start for lower in following)


def _belongs_above(line: Line, row: list[Line], later: list[Line], row_pitch: float) -> bool:
    pitch = line.bottom - row[-1].bottom
    if pitch > _WIDEST_LEADING * line.height:
        return False
    if _overlap(row[-1], line):
        return True
    if later and _overlap(line, later[0]):
        return False
    starts = [piece.start for member in row for piece in member.pieces]
    next_start = min((lower.pieces[0].start for lower in later if lower.has_figures), default=max(starts) + 1)
    # A page that is drawn cell by cell draws the whole of a label before its figures.
    if min(starts) < line.pieces[0].start < max(starts) < next_start:
        return True
    if later and later[0].bottom - line.bottom < pitch - _LEAST_PADDING:
        return False
    if pitch < row_pitch - _LEAST_PADDING or not later:
        return True
    label = _label_of(row)
    if _ENDS_A_TOTAL.search(label):
        # A total is often followed by the heading of the next rows.
        return bool(_GOES_ON_WITH_A_TOTAL.match(line.texts[0]))
    if line.left > row[0].pieces[0].right or _IS_UNFINISHED.search(label):
        return True
    return bool(_IS_A_REST.match(line.texts[0])) and not _IS_UNFINISHED.search(line.texts[0])


def _belongs_below(line: Line, row: list[Line], row_pitch: float) -> bool:
    pitch = row[0].bottom - line.bottom
    if pitch > _WIDEST_LEADING * line.height or (line.is_larger_than(row[0]) and is_period(row[0].texts[0])):
        return False
    if _overlap(line, row[0]) or pitch < row_pitch - _LEAST_PADDING:
        return True
    if is_next_line(line.pieces[0], row[0].pieces[0]) and _IS_A_REST.match(row[0].texts[0]):
        return True
    has_no_label = all(member.left > line.right for member in row)
    return has_no_label or bool(_IS_UNFINISHED.search(line.texts[0])) or row[0].texts[0][0].islower()


def _label_of(row: list[Line]) -> str:
    return [line for line in row if line.left < row[0].pieces[0].right][-1].texts[0]


def _overlap(upper: Line, lower: Line) -> bool:
    """Whether two lines share some height, as a cell that is centred beside a wrapped one does with its lines."""
    return lower.bottom - upper.bottom < 0.75 * min(upper.height, lower.height)
