"""Tells where one table gives way to another that stands close under it."""

from itertools import takewhile

from compliance.filed_documents.cells import is_amount, is_period
from compliance.filed_documents.pdf.lines import Line
from compliance.filed_documents.pdf.pieces import Piece

# These are in heights of a line.
_SAME_EDGE = 0.65
"""A closing bracket or a percent sign may hang out of a column by this much."""
_FURTHER_APART = 0.3

_LINES_COMPARED = 40
_FEWEST_WORDS_IN_A_SENTENCE = 4


def is_of_another_table(above: list[Line], between: list[Line], later: list[Line]) -> bool:
    """Whether the first of the `later` lines has columns of its own.

    `above` are the table's lines so far, and `between` are the lone lines after those.
    """
    line = later[0]
    rows = [row for row in above[-_LINES_COMPARED:] if len(row.pieces) > 1]
    figure_rows = [row for row in rows if row.has_figures]
    if _leads_to_a_full_row(later, figure_rows) or _has_a_period(line, figure_rows):
        return False
    if any(_is_heading_or_prose(lone, above[-1], line) for lone in between):
        return True
    if _is_a_header_under_a_list(rows, later):
        return True
    if not figure_rows or any(_stand_one_to_one(row, line) for row in figure_rows):
        return False
    return _leaves_the_columns(rows, later, is_apart=bool(between) or _is_set_apart(rows, line))


def _leaves_the_columns(rows: list[Line], later: list[Line], *, is_apart: bool) -> bool:
    """Whether two signs show that a line is no row of the table. One is too few, as a total may be set carelessly."""
    line = later[0]
    lines_up = _lines_up(line, rows)
    starts_a_run = len(later) > 1 and _stand_one_to_one(line, later[1])
    has_own_columns = starts_a_run and not lines_up and not _lines_up(later[1], rows)
    if not line.has_figures:
        if not starts_a_run or is_period(line.texts[0]):
            return False
        return is_apart or (has_own_columns and later[1].has_figures)
    has_stray_label = _has_a_label_among_figures(line, rows)
    if lines_up:
        return is_apart and has_stray_label and len(line.pieces) == 2
    return is_apart or has_stray_label or has_own_columns


def _overlap(piece: Piece, other: Piece) -> bool:
    return other.left < piece.right and piece.left < other.right


def _stand_one_to_one(upper: Line, lower: Line) -> bool:
    return len(upper.pieces) == len(lower.pieces) and all(map(_overlap, upper.pieces, lower.pieces))


def _leads_to_a_full_row(later: list[Line], figure_rows: list[Line]) -> bool:
    """Whether a row of three or more of the table's columns comes at once, or after rows that lack some cells."""
    for line in takewhile(lambda line: line.has_figures, later):
        if len(line.pieces) > 2 and any(_stand_one_to_one(row, line) for row in figure_rows):
            return True
    return False


def _has_a_period(line: Line, figure_rows: list[Line]) -> bool:
    """Whether a line has figures and a period, which stands under the label of an earlier row."""
    if not line.has_figures or not is_period(line.texts[0]):
        return False
    return any(_overlap(row.pieces[0], line.pieces[0]) for row in figure_rows)


def _is_heading_or_prose(lone: Line, above: Line, below: Line) -> bool:
    """Whether a lone line is in larger type than the rows around it, or is a sentence that is no part of a cell."""
    if lone.is_larger_than(above) and lone.is_larger_than(below):
        return True
    text = lone.texts[0]
    if not text.endswith((".", ":")) or len(text.split()) < _FEWEST_WORDS_IN_A_SENTENCE:
        return False
    if lone.right < above.left:
        return True
    # A note on one row is in smaller type, or close under that row.
    if above.is_larger_than(lone) or lone.top - above.bottom < _FURTHER_APART * lone.height:
        return False
    return lone.left < above.pieces[0].right and text[0].isupper() and text.endswith(".")


def _is_a_header_under_a_list(rows: list[Line], later: list[Line]) -> bool:
    """Whether three or more titles follow rows that are each a label and its value."""
    line = later[0]
    if line.has_figures or len(line.pieces) < 3 or any(text.endswith(":") for text in line.texts):
        return False
    if any(len(row.pieces) > 2 for row in rows):
        return False
    if not any(row.has_figures or row.texts[0].endswith(":") for row in rows):
        return False
    return any(lower.has_figures and len(lower.pieces) > 2 for lower in later)


def _is_set_apart(rows: list[Line], line: Line) -> bool:
    """Whether a line is further from the last row than that is from the one before."""
    pitch = 1.5 * line.height
    if len(rows) > 1:
        pitch = rows[-1].bottom - rows[-2].bottom
    return line.bottom - rows[-1].bottom > pitch + _FURTHER_APART * line.height


def _has_a_label_among_figures(line: Line, rows: list[Line]) -> bool:
    """Whether a line starts with words that stand under a column of figures, and not under the labels."""
    label = line.pieces[0]
    if not label.text[0].isalpha() or is_amount(label.text):
        return False
    under = [piece for row in rows if row.has_figures for piece in row.pieces if _overlap(piece, label)]
    return bool(under) and all(is_amount(piece.text) for piece in under)


def _lines_up(line: Line, rows: list[Line]) -> bool:
    """Whether at least half of the cells after a line's label are set as the cells of a column above them are."""
    cells = [piece for piece in line.pieces[1:] if any(map(str.isalnum, piece.text))]
    return 2 * sum(_is_in_a_column(cell, rows) for cell in cells) >= len(cells)


def _is_in_a_column(cell: Piece, rows: list[Line]) -> bool:
    """Whether a cell shares an edge or its middle with one above it, or is the first under a title."""
    body = [piece for row in rows if row.has_figures for piece in row.pieces[1:]]
    slack = _SAME_EDGE * (cell.bottom - cell.top)
    for piece in body:
        left, right = piece.left - cell.left, piece.right - cell.right
        if min(abs(left), abs(right), abs(left + right) / 2) < slack:
            return True
    titles = [piece for row in rows if not row.has_figures for piece in row.pieces if _overlap(piece, cell)]
    return any(not any(_overlap(title, piece) for piece in body) for title in titles)
