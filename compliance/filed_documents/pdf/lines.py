"""Gathers a page's pieces into lines, and its lines into the columns of text in which they are read."""

import re
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter

from compliance.filed_documents.cells import holds_figures, is_amount
from compliance.filed_documents.pdf.pieces import Piece

_SAME_LINE = 0.3
"""As a share of a line's height."""
_LARGER_TYPE = 1.1
_LIST_MARK = re.compile(r"\d\d?(?:\.\d\d?)*[.)]?|[A-Za-z][.)]|[IVX]{1,5}\.|\(\w{1,3}\)|[•◦▪·*†‡\ue000-\uf8ff]")
_CAPTION_MARK = re.compile(r"(?:table|exhibit|appendix|attachment|schedule|part|section|figure) [\w.-]{1,5}[.:]?", re.I)
_SHORTEST_PROSE = 25
_FEWEST_LINES_OF_PROSE = 3
_LINES_IN_A_JUMP = 2


@dataclass(slots=True)
class Line:
    """The pieces that stand at one height, from left to right."""

    pieces: list[Piece]
    texts: list[str]
    top: float
    bottom: float
    has_figures: bool

    @property
    def height(self) -> float:
        """The height of its font."""
        return self.bottom - self.top

    @property
    def left(self) -> float:
        """Where its first piece starts."""
        return self.pieces[0].left

    @property
    def right(self) -> float:
        """Where its last piece ends."""
        return self.pieces[-1].right

    def is_larger_than(self, other: "Line") -> bool:
        """Whether it is in larger type, as a heading is."""
        return self.height > _LARGER_TYPE * other.height


def lines_of(pieces: list[Piece]) -> list[Line]:
    """Returns the lines on which pieces stand, from the top down."""
    groups: list[list[Piece]] = []
    lowest_bottom = float("-inf")
    for piece in sorted(pieces, key=attrgetter("bottom")):
        if piece.bottom > lowest_bottom:
            groups.append([piece])
            lowest_bottom = piece.bottom + _SAME_LINE * (piece.bottom - piece.top)
        else:
            groups[-1].append(piece)
    return [_line_of(group) for group in groups]


def _line_of(pieces: list[Piece]) -> Line:
    if len(pieces) > 1:
        pieces.sort(key=attrgetter("left"))
        pieces = _without_overprint(pieces)
        if "$" in [piece.text for piece in pieces]:
            pieces = _with_signs_joined(pieces)
    if len(pieces) == 2 and _is_list_item(*pieces):
        mark, item = pieces
        text = f"{mark.text} {item.text}"
        pieces = [Piece(text, mark.start, item.stop, mark.left, item.top, item.right, item.bottom, item.is_bold)]
    if len(pieces) == 2 and pieces[1].text.startswith(": "):
        # A typist lines the colons up.
        pieces[0].text += ":"
        pieces[1].text = pieces[1].text[2:]
    texts = [piece.text for piece in pieces]
    last = pieces[-1]
    return Line(pieces, texts, last.top, last.bottom, len(texts) > 1 and holds_figures(texts))


def _without_overprint(pieces: list[Piece]) -> list[Piece]:
    """Drops a piece that is printed again a hair to the side, which is how some programs make bold type."""
    later = [piece for before, piece in pairwise(pieces) if piece.text != before.text or piece.left - before.left > 1]
    return [pieces[0], *later]


def _with_signs_joined(pieces: list[Piece]) -> list[Piece]:
    """Gives each "$" to the number after it, where the two were not drawn one after the other."""
    kept = [pieces[0]]
    for piece in pieces[1:]:
        if kept[-1].text == "$" and is_amount(piece.text):
            piece.text = f"${piece.text}"
            kept.pop()
        kept.append(piece)
    return kept


def _is_list_item(mark: Piece, item: Piece) -> bool:
    is_near = item.left - mark.right < 4 * (item.bottom - item.top)
    if not is_near or not item.text[0].isalpha() or mark.start > item.start:
        return False
    return bool(_LIST_MARK.fullmatch(mark.text) or _CAPTION_MARK.fullmatch(mark.text))


def flows_of(pieces: list[Piece]) -> list[list[Piece]]:
    """Divides a page's pieces where the drawing goes back up to start another column of text.

    A table's cells go back up too, but not by far, or not from a column of prose.
    """
    flows = []
    start = 0
    for position in range(1, len(pieces)):
        before, piece = pieces[position - 1], pieces[position]
        if before.top <= piece.top or before.top - piece.top < _LINES_IN_A_JUMP * (piece.bottom - piece.top):
            continue
        if _starts_a_column(pieces[start:position], pieces[position:]):
            flows.append(pieces[start:position])
            start = position
    flows.append(pieces[start:])
    return flows


def _starts_a_column(earlier: list[Piece], later: list[Piece]) -> bool:
    first = later[0]
    beside = [piece for piece in earlier if piece.bottom > first.top]
    if any(piece.right > first.left for piece in beside):
        return False
    bottom = max(piece.bottom for piece in beside)
    column = []
    for piece in later:
        if piece.left < first.left - 4 * (first.bottom - first.top) or piece.top > bottom:
            break
        column.append(piece)
    # A cell of several lines is followed by the next row, at once and on the left.
    is_tall = len(beside) > 2 * _FEWEST_LINES_OF_PROSE
    if _count_prose(beside) >= _FEWEST_LINES_OF_PROSE:
        return is_tall or _count_prose(column) >= _FEWEST_LINES_OF_PROSE
    return is_tall and _count_prose(column) > 2 * _FEWEST_LINES_OF_PROSE


def _count_prose(pieces: list[Piece]) -> int:
    """Counts the long pieces that go on with a sentence."""
    return sum(len(piece.text) >= _SHORTEST_PROSE and piece.text[0].islower() for piece in pieces)
