"""Where in a table a figure comes from."""

from typing import NamedTuple

from compliance.intake.meaning import Choice
from compliance.intake.places import Place


class Tag(NamedTuple):
    """What a column's title says of all its figures."""

    place: Place | None = None
    choice: Choice | None = None
    period: str = ""
    band: str = ""
    """Words that we do not know, over a group of columns whose titles repeat."""

    @property
    def scope(self) -> str:
        """The scope of its place. It is empty where the title names no place."""
        if self.place is None:
            return ""
        return self.place.scope


class Term(NamedTuple):
    """One column's share in an amount."""

    column: int
    sign: int = 1
    factor: int | None = None
    """The column of a factor that is applied to it."""
    divides: bool = False
    """Whether that factor divides it."""
    per: str = ""
    """The exposure by which it is multiplied, if it is an amount for each member."""


class Source(NamedTuple):
    """The column, or the columns, that give one field under one tag."""

    field: str
    columns: tuple[int, ...]
    """Several are added up."""
    tag: Tag
    taken_off: tuple[int, ...] = ()
    """Those of its columns that are subtracted, whatever their sign."""
    reversed_columns: tuple[int, ...] = ()
    """Those of its columns whose sign is reversed."""
    takes_the_latest: bool = False
    """Whether its columns are the valuations of a triangle."""
    is_a_level: bool = False
    """Whether it is a mean over the period, which is multiplied by the period's years."""
    per: str = ""
    """The field by which it is multiplied, if it is an amount for each unit of that."""
    amendments: tuple[Term, ...] = ()
    """Offsets that are added to it, and parts of it that have a factor of their own."""

    @property
    def amending_columns(self) -> list[int]:
        """The columns of its offsets, and of the factors of its parts."""
        columns = []
        for term in self.amendments:
            if term.factor is None:
                columns.append(term.column)
            else:
                columns.append(term.factor)
        return columns


def columns_used_by(sources: list[Source]) -> list[int]:
    """Returns the columns of all the sources."""
    return [column for source in sources for column in (*source.columns, *source.amending_columns)]


def sources_by_field(sources: list[Source], tag: Tag) -> dict[str, Source]:
    """Returns the sources that have one tag."""
    return {source.field: source for source in sources if source.tag == tag}


def in_column_order(sources: list[Source]) -> list[Source]:
    """Returns the sources as they stand in the table, from left to right."""
    return sorted(sources, key=lambda source: source.columns)
