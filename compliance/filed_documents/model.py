"""What was read of one of the filer's files."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from compliance.sheets.sheet import RawSheet

Span: TypeAlias = tuple[int, int]
"""A run of a PDF page's characters: the index of its first, and that after its last."""


class Box(NamedTuple):
    """A rectangle on a page as it is shown, in points from the top left corner."""

    left: float
    top: float
    right: float
    bottom: float


class Location(NamedTuple):
    """Where something stands in its file."""

    page: int | None = None
    """Counted from 1, in a PDF."""
    part: str = ""
    """In a file that has no pages, as "sheet Rates, cell C4", "table 2, row 3" or "paragraph 12"."""

    @property
    def is_in_a_workbook(self) -> bool:
        """Whether it is on a sheet that has a name."""
        return self.part.startswith("sheet ")


class Passage(NamedTuple):
    """A heading, a paragraph, or one line of a table or of a list of labels and values."""

    kind: Literal["heading", "paragraph", "row", "margin"]
    """A margin is a running head or foot."""
    text: str
    """Wrapped lines are joined by a space. The cells of a row are parted by tabs, empty ones too."""
    location: Location
    column_titles: tuple[str, ...] = ()
    """For a row under a header, the title over each of its cells."""
    spans: tuple[Span, ...] = ()
    """In a PDF, the page's characters from which the text was made, in its order."""


class TableRow(NamedTuple):
    """One row of a table, with each wrapped cell joined."""

    cells: tuple[str, ...]
    location: Location
    box: Box | None = None


class Table(NamedTuple):
    """A table of a PDF or a Word file, whole even where it runs over a page."""

    header: tuple[tuple[str, ...], ...]
    """Its last line has a title for each column. A line above that holds the words that stand over periods."""
    rows: tuple[TableRow, ...]
    boxes: tuple[tuple[int, Box], ...] = ()
    """In a PDF, each page on which it stands, with its place there."""
    captions: tuple[str, ...] = ()
    """The headings and short lines right above it, from the top down."""
    lead: str = ""
    """The paragraph that leads up to it."""
    notes: tuple[str, ...] = ()
    """The paragraphs right under it."""
    running_heads: tuple[str, ...] = ()
    """The lines in the margins of its first page."""


@dataclass(frozen=True)
class FiledDocument:
    """One file, in reading order."""

    name: str
    content: bytes
    passages: tuple[Passage, ...]
    cautions: tuple[str, ...] = ()
    """What the reviewer must know of the reading, such as the pages that hold only pictures."""
    tables: tuple[Table, ...] = ()
    sheets: tuple[RawSheet, ...] = ()
    """The visible sheets of a workbook, or the one of a CSV file. The sheet reader finds their tables itself."""
