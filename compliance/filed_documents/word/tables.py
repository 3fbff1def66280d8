"""Reads a Word table, or lines that tabs or spaces set out as one, into rows under their titles."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from compliance.filed_documents.cells import header_of, holds_figures, is_amount, joined
from compliance.filed_documents.model import Location, Table, TableRow
from compliance.filed_documents.word.text import Styles, attribute, children
from compliance.sheets.finding.captions import is_numbering

_MOST_COLUMNS = 64
"""Word allows 63."""
_MOST_HEADER_ROWS = 5
_SPACED_CELL = re.compile(r"(?:\$ +)?\S+(?: \S+)*")


class Cell(NamedTuple):
    """A cell with the columns that it covers."""

    text: str
    start: int
    stop: int
    is_continued: bool = False
    """Whether it is the lower part of a cell that is merged down."""


class Row(NamedTuple):
    """A row's cells, and its place in the file."""

    cells: list[Cell]
    location: Location

    @property
    def texts(self) -> list[str]:
        """The texts of its filled cells."""
        return [cell.text for cell in self.cells if cell.text]


def rows_in(table: Element, styles: Styles, number: int) -> list[Row]:
    """Returns the rows of a Word table, without those whose deletion is tracked."""
    rows: list[Row] = []
    for row in children(table, "tr"):
        if row.find("{*}trPr/{*}del") is not None:
            continue
        cells = []
        column = _count_in(row.find("{*}trPr/{*}gridBefore"), 0)
        for cell in children(row, "tc"):
            text = ""
            for paragraph in children(cell, "p"):
                for line in styles.read(paragraph).text.split("\n"):
                    text = joined(text, " ".join(line.split()))
            merge = cell.find("{*}tcPr/{*}vMerge")
            stop = column + max(_count_in(cell.find("{*}tcPr/{*}gridSpan"), 1), 1)
            cells.append(Cell(text, column, stop, merge is not None and attribute(merge) != "restart"))
            column = stop
        rows.append(Row(cells, Location(part=f"table {number}, row {len(rows) + 1}")))
    return [row for row in rows if row.texts]


def _count_in(element: Element | None, default: int) -> int:
    text = attribute(element)
    if not text.isdecimal():
        return default
    return min(int(text), _MOST_COLUMNS)


def typed_rows(lines: list[tuple[str, Location]]) -> list[Row]:
    """Returns the rows of a table that was typed with tabs, or with spaces in a typewriter's font."""
    if any("\t" in text for text, _ in lines):
        rows = [[cell.strip() for cell in text.split("\t")] for text, _ in lines]
        filled_rows = [[cell for cell in row if cell] for row in rows]
        # A typist presses the tab key as often as it takes, so only cells that are filled can be counted.
        if len(set(map(len, rows))) > 1 and len(set(map(len, filled_rows))) == 1:
            rows = filled_rows
        return [
            Row([Cell(text, column, column + 1) for column, text in enumerate(row)], location)
            for row, (_, location) in zip(rows, lines, strict=True)
        ]
    matches = [list(_SPACED_CELL.finditer(text)) for text, _ in lines]
    fullest = max(reversed(matches), key=len)
    typed = []
    for line, (_, location) in zip(matches, lines, strict=True):
        columns = list(range(len(line)))
        if len(line) < len(fullest):
            columns = [_nearest(match, fullest) for match in line]
        cells = [Cell(" ".join(match[0].split()), at, at + 1) for match, at in zip(line, columns, strict=True)]
        typed.append(Row(cells, location))
    return typed


def _nearest(match: re.Match[str], fullest: list[re.Match[str]]) -> int:
    overlaps = [min(match.end(), other.end()) - max(match.start(), other.start()) for other in fullest]
    return overlaps.index(max(overlaps))


def table_of(rows: list[Row]) -> Table:
    """Returns a table under its titles. Rows of one cell above the titles become its captions."""
    captions = []
    while len(rows) > 1 and len(rows[0].texts) == 1 and rows[0].cells[0].text and len(rows[0].cells) == 1:
        captions.append(rows[0].texts[0])
        rows = rows[1:]
    width = max(row.cells[-1].stop for row in rows)
    header_size = _header_size(rows)
    body = _body_cells(rows[header_size:], width)
    kept = [column for column in range(width) if any(cells[column] for cells in body)]
    header: tuple[tuple[str, ...], ...] = ()
    if header_size:
        header = _header(rows[:header_size], kept)
    table_rows = [
        TableRow(tuple(cells[column] for column in kept), row.location)
        for cells, row in zip(body, rows[header_size:], strict=True)
    ]
    return Table(header, tuple(table_rows), captions=tuple(captions))


def _header_size(rows: list[Row]) -> int:
    has_figures = [holds_figures(row.texts) for row in rows]
    if not any(has_figures):
        return 0
    size = has_figures.index(True)
    while size > 1 and len(rows[size - 1].texts) == 1 and rows[size - 1].cells[0].text:
        size -= 1
    full_rows = [row for row in rows[size:] if len(row.texts) > 1]
    if size > _MOST_HEADER_ROWS or 2 * sum(has_figures) <= len(full_rows):
        return 0
    is_a_list = len(full_rows[0].texts) == 2 and size > 1
    if is_a_list or any(row.texts[0].endswith(":") for row in rows[:size]):
        return 0
    return size


def _body_cells(rows: list[Row], width: int) -> list[list[str]]:
    """Returns each row's text by column. A label that is merged down is repeated, and a figure is not."""
    body: list[list[str]] = []
    for row in rows:
        cells = [""] * width
        for cell in row.cells:
            cells[cell.start] = joined(cells[cell.start], cell.text)
            if cell.is_continued and body and not is_amount(body[-1][cell.start]):
                cells[cell.start] = body[-1][cell.start]
        # Financial tables keep a sign in a cell of its own, to line it up.
        for column in range(1, width):
            if cells[column - 1] == "$" and is_amount(cells[column]):
                cells[column - 1 : column + 1] = ["", f"${cells[column]}"]
            elif cells[column] in ("%", ")", ")%", "%)") and is_amount(cells[column - 1]):
                cells[column - 1 : column + 1] = [cells[column - 1] + cells[column], ""]
        body.append(cells)
    return body


def _header(rows: list[Row], kept: list[int]) -> tuple[tuple[str, ...], ...]:
    titles = [""] * len(kept)
    bands = []
    for row in rows:
        if is_numbering(row.texts):
            continue
        band_line = [""] * len(kept)
        for cell in row.cells:
            covered = [position for position, column in enumerate(kept) if cell.start <= column < cell.stop]
            if len(covered) > 1 and row is not rows[-1]:
                band_line[covered[0] : covered[-1] + 1] = [cell.text] * len(covered)
            elif covered:
                titles[covered[0]] = joined(titles[covered[0]], cell.text)
        if any(band_line):
            bands.append(band_line)
    return header_of(titles, bands)
