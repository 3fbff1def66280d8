"""A table of text that any format can draw."""

from math import ceil
from typing import NamedTuple


class TextGrid(NamedTuple):
    """A header and rows, with every figure already shown as text."""

    header: list[str]
    rows: list[list[str]]
    text_columns: int = 1
    """How many leading columns hold words, not figures."""
    has_total: bool = False
    """Whether the last row adds up the others."""

    def in_pieces(self, most_columns: int) -> list["TextGrid"]:
        """Splits a table that is too wide for a page into even pieces, each of which repeats the columns of words."""
        figure_count = len(self.header) - self.text_columns
        room = most_columns - self.text_columns
        if figure_count <= room or room < 1:
            return [self]
        width = ceil(figure_count / ceil(figure_count / room))
        pieces = []
        for start in range(self.text_columns, len(self.header), width):
            header, *rows = (
                line[: self.text_columns] + line[start : start + width] for line in (self.header, *self.rows)
            )
            pieces.append(self._replace(header=header, rows=rows))
        return pieces


def grid_of_columns(header: list[str], columns: list[list[str]], text_columns: int = 1) -> TextGrid:
    """Returns the table that has these columns, which are all of one length."""
    return TextGrid(header, [list(row) for row in zip(*columns, strict=True)], text_columns)
