"""Reads a PDF's pages into passages and tables, in reading order."""

import re
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, NamedTuple

from compliance import limits
from compliance.filed_documents.captions import PlacedTable, with_surroundings
from compliance.filed_documents.model import Box, FiledDocument, Location, Passage, Table
from compliance.filed_documents.pdf.blocks import Block, blocks_of
from compliance.filed_documents.pdf.characters import Characters
from compliance.filed_documents.pdf.legibility import Flaw, cautions_about, flaw_of
from compliance.filed_documents.pdf.lines import Line, flows_of, lines_of
from compliance.filed_documents.pdf.margins import Margins
from compliance.filed_documents.pdf.opening import Frame, opened, turned
from compliance.filed_documents.pdf.paragraphs import TextStyle, paragraphs_of
from compliance.filed_documents.pdf.pieces import Piece, pieces_by_direction
from compliance.filed_documents.pdf.tables import PageTable, table_of
from compliance.filed_documents.refusals import too_large

_CONTINUED = re.compile(r"\b(?:continued|cont['’]?d|cont\.|cont(?=\)))", re.IGNORECASE)
_MOST_FOOTNOTES = 3
_FOOT_OF_A_PAGE = 0.7
"""A table that ends above this share of its page's height was not cut off by the page's end."""


class _Side(NamedTuple):
    """The text of a page that runs in one direction."""

    page: int
    frame: Frame
    turns: int
    pieces: list[Piece]

    @property
    def height(self) -> float:
        return self.frame._replace(turns=self.turns).size[1]


def read_pdf(content: bytes, name: str) -> FiledDocument:
    """Reads a PDF that opens without a password."""
    with opened(content, name) as document:
        sides, flaws = _read_pages(document, name)
    cautions = cautions_about(flaws, name, has_text=bool(sides))
    margins = Margins([(side.pieces, side.height) for side in sides])
    assembly = _Assembly(sides)
    for position, side in enumerate(sides):
        assembly.add_side(side, *margins.of_page(position))
    return FiledDocument(name, content, tuple(assembly.passages), cautions, assembly.tables())


def _read_pages(document: Any, name: str) -> tuple[list[_Side], dict[int, Flaw]]:
    if len(document) > limits.FILED_PAGES:
        raise too_large(name, f"{limits.FILED_PAGES:,} pages")
    sides = []
    flaws = {}
    character_count = 0
    for number in range(1, len(document) + 1):
        page = document[number - 1]
        characters = Characters(page)
        character_count += len(characters.text)
        if character_count > limits.FILED_CHARACTERS:
            raise too_large(name, f"{limits.FILED_CHARACTERS:,} characters")
        flaw = flaw_of(page, characters)
        if flaw:
            flaws[number] = flaw
        if flaw in (None, Flaw.PICTURE):
            for turns, pieces in pieces_by_direction(characters).items():
                if pieces:
                    sides.append(_Side(number, characters.frame, turns, pieces))
        page.close()
    return sides, flaws


class _Assembly:
    """Gathers the passages and tables of one page after another."""

    def __init__(self, sides: list[_Side]) -> None:
        self._sides = sides
        heights = sorted(
            piece.bottom - piece.top for side in sides for piece in side.pieces[::4] if len(piece.text) > 40
        )
        self._text_height = (heights or [12.0])[len(heights) // 2]
        self.passages: list[Passage] = []
        self._tables: list[PlacedTable] = []
        self._margins_by_page: dict[int | None, list[str]] = {}
        self._open_table: PageTable | None = None
        """The last table, as long as nothing has shown that it is at an end."""

    def add_side(self, side: _Side, head: list[Line], foot: list[Line]) -> None:
        """Adds the text of a page that runs in one direction."""
        pieces = side.pieces
        if head:
            pieces = [piece for piece in pieces if piece.top + piece.bottom > 2 * head[-1].bottom]
        if foot:
            pieces = [piece for piece in pieces if piece.top + piece.bottom < 2 * foot[0].top]
        self._add_margins(head, side.page)
        if pieces:
            for flow in flows_of(pieces):
                self._add_flow(lines_of(flow), side)
        self._add_margins(foot, side.page)

    def tables(self) -> tuple[Table, ...]:
        """Returns the tables, each with what stands around it."""
        tables = []
        for placed in self._tables:
            table = with_surroundings(placed, self.passages)
            first_page, _ = table.boxes[0]
            tables.append(table._replace(running_heads=tuple(self._margins_by_page.get(first_page, ()))))
        return tuple(tables)

    def _add_margins(self, lines: list[Line], page: int) -> None:
        for line in lines:
            for piece in line.pieces:
                self.passages.append(Passage("margin", piece.text, Location(page), spans=((piece.start, piece.stop),)))
                self._margins_by_page.setdefault(page, []).append(piece.text)

    def _add_flow(self, lines: list[Line], side: _Side) -> None:
        texts = [line.pieces[0] for line in lines if len(line.pieces) == 1] or lines[0].pieces
        left = min(piece.left for piece in texts)
        right = max(max(piece.right for piece in texts), left + 15 * self._text_height)
        style = TextStyle(self._text_height, left, right, self._is_known_word)
        earlier = self._open_table
        self._open_table = None
        blocks = list(blocks_of(lines))
        for block in blocks:
            if block.is_table:
                self._add_table(block, side, earlier)
                earlier = None
                continue
            paragraphs = list(paragraphs_of(block.lines, style, Location(side.page)))
            if earlier and not self._only_repeat_captions(paragraphs):
                earlier = None
            if block is not blocks[-1] or not self._may_be_footnotes(block, paragraphs, side):
                self._open_table = None
            self.passages += paragraphs

    def _add_table(self, block: Block, side: _Side, earlier: PageTable | None) -> None:
        found = table_of(block.lines, side.page, _shown_by(side), earlier)
        start = len(self.passages)
        self.passages += found.passages
        table = found.table
        if earlier and table.header:
            before = self._tables[-1]
            if table.header == before.table.header:
                table = before.table._replace(
                    rows=before.table.rows + table.rows, boxes=before.table.boxes + table.boxes
                )
                start = self._tables.pop().start
            elif len(found.passages) == len(table.rows):
                # Its header was left behind on the page before.
                start = self._tables.pop().start
        self._tables.append(PlacedTable(table, start, len(self.passages)))
        self._open_table = found

    def _only_repeat_captions(self, paragraphs: list[Passage]) -> bool:
        """Whether the lines at the top of a page say no more than that the last table goes on."""
        start = self._tables[-1].start
        captions = {passage.text for passage in self.passages[max(start - 6, 0) : start]}
        return all(passage.text in captions or _CONTINUED.search(passage.text) for passage in paragraphs)

    def _may_be_footnotes(self, block: Block, paragraphs: list[Passage], side: _Side) -> bool:
        if all(_CONTINUED.search(passage.text) for passage in paragraphs):
            return True
        if len(paragraphs) > _MOST_FOOTNOTES or any(passage.kind == "heading" for passage in paragraphs):
            return False
        is_small = all(line.height < 0.95 * self._text_height for line in block.lines)
        return is_small and block.lines[0].top > _FOOT_OF_A_PAGE * side.height

    def _is_known_word(self, word: str) -> bool:
        return word in self._words

    @cached_property
    def _words(self) -> set[str]:
        text = " ".join(piece.text for side in self._sides for piece in side.pieces if len(piece.text) > 7)
        return {word.strip(".,;:()") for word in set(text.lower().split())}


def _shown_by(side: _Side) -> Callable[[Box], Box]:
    """Returns the function that takes a box among upright text to its place on the page as that is shown."""
    width, height = side.frame._replace(turns=side.turns).size
    if side.turns == side.frame.turns:
        return lambda box: box
    return partial(turned, width=width, height=height, turns=side.frame.turns - side.turns)
