"""What each column of one table holds, once that is settled."""

from dataclasses import dataclass

from compliance.intake.columns.sources import Source
from compliance.sheets.numerals import Numerals
from compliance.sheets.table import TextTable


@dataclass(frozen=True)
class Layout:
    """What each column of a table holds."""

    table: TextTable
    sources: list[Source]
    words: dict[int, str]
    """The columns of periods, places and choices, each with its field."""
    labels: list[int]
    """Other columns that tell rows apart, such as a plan."""
    left_out: set[int]
    """The columns that the filing names under `leave_out`."""
    numerals: dict[int, Numerals]
    """How each column of the sources writes its numbers."""

    def columns_of(self, *fields: str) -> list[int]:
        """Returns the columns of words that give any of the fields."""
        return [column for column, field in self.words.items() if field in fields]

    @property
    def first_figure(self) -> int:
        """The leftmost column of the sources. It lies beyond the table where there is none."""
        return min(self.numerals, default=len(self.table.header))
