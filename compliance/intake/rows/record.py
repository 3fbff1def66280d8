"""One row's figures for one place, on their way from the sheet to the rule."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeVar

from compliance.errors import first_few, quoted
from compliance.figures.periods import Period
from compliance.figures.reading import Figure
from compliance.intake.account import Standing
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.sources import Tag
from compliance.intake.inquiry import Fate, Spot, where
from compliance.intake.periods.of_rows import RowPeriod
from compliance.intake.places import OWN, Place
from compliance.sheets.table import TextTable

_Key = TypeVar("_Key", bound=Hashable)

Fault = tuple[int | None, str]
"""A column, or None for the whole row, and the message."""

NOTHING = Figure(Fraction(0), "0")
INNER_LABEL, OUTER_LABEL = "inner label", "outer label"


@dataclass(eq=False)
class Record:
    layout: Layout
    row: int
    tag: Tag
    columns: dict[str, tuple[int, ...]]
    """For each field of numbers, the columns that give it."""
    when: RowPeriod
    period: Period | None
    figures: dict[str, Figure]
    faults: list[Fault]
    """They become errors only if the record is used."""
    labels: dict[str, str]
    """By the title of their column. One that is left out under the same label above is filled in."""
    own_words: tuple[str, ...]
    """The labels that stand in the row itself."""
    heading: str = ""
    block: str = ""
    """The name of its table, where there are several."""
    choices: tuple[object, ...] = ()
    place: Place | None = None
    """None where nothing says whose it is."""
    says_total: bool = False
    is_in_a_total: bool = False
    """Whether a total on the sheet shows that it adds to the other rows of its period."""
    summed: set[str] = field(default_factory=set)
    """The fields that such a total adds up."""
    is_joined: bool = False
    """Whether its figures went to a record of another table."""
    fate: Fate | None = None
    """None while it is in use."""
    spot: Spot = field(init=False)

    def __post_init__(self) -> None:
        self.spot = Spot(self.table, "row", self.row)

    @property
    def table(self) -> TextTable:
        return self.layout.table

    @property
    def span(self) -> Period:
        """For steps that see only records with a period."""
        return self.period or Period(0, 0)

    @property
    def scope(self) -> str:
        return self.place.scope if self.place else OWN

    @property
    def series(self) -> tuple[object, ...]:
        """What the records that may be added up have in common, but for their period."""
        return (self.place if self.place and self.scope != OWN else None), self.choices

    @property
    def has_cells(self) -> bool:
        cells = self.table.rows[self.row]
        return any(cells[column] for columns in self.columns.values() for column in columns)

    @property
    def words(self) -> str:
        return " ".join(dict.fromkeys(filter(None, self.own_words)))

    @property
    def named(self) -> str:
        """Its row, and its own labels."""
        near = self.table.near(self.row)
        return f"{near} ({quoted(self.words)})" if self.words else near

    def number(self, name: str) -> Fraction | None:
        figure = self.figures.get(name)
        return figure.value if figure and isinstance(figure.value, Fraction) else None

    def amount(self, name: str) -> Fraction:
        """Zero where it is unknown: for comparing sizes, and never for a result."""
        return self.number(name) or Fraction(0)

    def leave_out(self, standing: Standing, reason: str) -> None:
        self.fate = Fate(standing, reason)


def total_of(name: str, records: Iterable[Record]) -> Fraction:
    return sum((record.amount(name) for record in records), Fraction(0))


def in_use(records: Iterable[Record]) -> list[Record]:
    return [record for record in records if record.fate is None]


def grouped(records: Iterable[Record], key: Callable[[Record], _Key]) -> dict[_Key, list[Record]]:
    groups: dict[_Key, list[Record]] = {}
    for record in records:
        groups.setdefault(key(record), []).append(record)
    return groups


def of_one_period(records: Iterable[Record]) -> list[list[Record]]:
    """The groups of two or more records that would be added up."""
    groups = grouped(in_use(records), lambda record: (record.series, record.period))
    return [group for group in groups.values() if len(group) > 1]


def labels_but(title: str, record: Record) -> tuple[object, ...]:
    others = [(other, label) for other, label in record.labels.items() if other != title]
    return record.table, record.heading, *others


def spots_of(records: Iterable[Record]) -> list[Spot]:
    return list(dict.fromkeys(record.spot for record in records))


def rows_named(records: Iterable[Record]) -> str:
    """Such as "exhibit.csv, row 4, row 5"."""
    names: list[str] = []
    table = None
    for spot in spots_of(records):
        is_same_sheet = table is not None and table.name == spot.table.name
        names.append(spot.table.near(spot.position) if is_same_sheet else where(spot.table, spot.position))
        table = spot.table
    return first_few(dict.fromkeys(names))
