"""One row's figures for one place, on their way from the sheet to the rule."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from operator import attrgetter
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

ZERO = Figure(Fraction(0), "0")
"""The figure of a row that adds nothing to a sum. A missing figure would make the sum unknown."""

A_PART = "A part of another row"
"""The reason for leaving out a row whose figures another row includes."""

# The titles under which a record keeps the levels of a pivot table, which have no column of their own.
INNER_LABEL = "inner label"
OUTER_LABEL = "outer label"


@dataclass(eq=False)
class Record:
    """One row's figures under one tag. A row whose columns stand under several places or periods has several."""

    layout: Layout
    row: int
    tag: Tag
    columns: dict[str, tuple[int, ...]]
    """For each field of numbers, the columns that give it."""
    when: RowPeriod
    """What the sheet says of its period."""
    period: Period | None
    """The months for which it counts, which a step may change."""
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
    """Its value in each of the rule's columns of choices, such as the kind of coverage."""
    place: Place | None = None
    """None where nothing says whose it is."""
    is_marked_total: bool = False
    """Whether its labels call it a total."""
    is_ordinary: bool = False
    """Whether it is taken to be no total, even if it equals a sum of other rows."""
    is_in_a_total: bool = False
    """Whether a total on the sheet shows that it adds to the other rows of its period."""
    summed_fields: set[str] = field(default_factory=set)
    """The fields that such a total adds up."""
    is_joined: bool = False
    """Whether its figures went to a record of another table."""
    is_wanted: bool = False
    """Whether the filing names its row under `use_rows`, so that no step may leave it out."""
    is_skipped: bool = False
    """Whether the filing names its row under `skip_rows`. It still helps to explain a total."""
    overruled: Fate | None = None
    """What would have become of it, had it not been wanted."""
    fate: Fate | None = None
    """None while it is in use."""
    table: TextTable = field(init=False)
    spot: Spot = field(init=False)

    def __post_init__(self) -> None:
        self.table = self.layout.table
        self.spot = Spot(self.table, "row", self.row)

    def copy(self) -> "Record":
        """Returns a record that the steps can change without changing this one."""
        # This is several times as fast as the copy module, and is done for every row in every state of a form.
        record = object.__new__(Record)
        record.__dict__.update(self.__dict__)
        record.figures = dict(self.figures)
        record.faults = list(self.faults)
        record.labels = dict(self.labels)
        record.summed_fields = set(self.summed_fields)
        return record

    @property
    def known_period(self) -> Period:
        """Its period, for steps that see only records that have one."""
        return self.period or Period(0, 0)

    @property
    def scope(self) -> str:
        """The scope of its place. A record without a place is the state's own."""
        if self.place is None:
            return OWN
        return self.place.scope

    @property
    def place_name(self) -> str:
        """The name of its state, or the words that may be a place. Empty where nothing names one."""
        if self.place is None:
            return ""
        return self.place.name

    @property
    def outside_place(self) -> Place | None:
        """Its place, unless it is the state's own."""
        if self.place is None or self.place.scope == OWN:
            return None
        return self.place

    @property
    def series(self) -> tuple[object, ...]:
        """What the records that may be added up have in common, but for their period."""
        return self.outside_place, self.choices

    @property
    def figure_columns(self) -> list[int]:
        """All the columns that give its numbers."""
        return [column for columns in self.columns.values() for column in columns]

    @property
    def has_cells(self) -> bool:
        """Whether anything stands in the columns of its numbers."""
        cells = self.table.rows[self.row]
        return any(cells[column] for column in self.figure_columns)

    @property
    def words(self) -> str:
        """The labels of the row itself, as one text."""
        return " ".join(dict.fromkeys(filter(None, self.own_words)))

    @property
    def description(self) -> str:
        """Its row and its own labels, for a message."""
        row = self.table.short_place(self.row)
        if not self.words:
            return row
        return f"{row} ({quoted(self.words)})"

    def label(self, title: str) -> str:
        """Returns its label under a title. Empty where it has none."""
        return self.labels.get(title, "")

    def number(self, name: str) -> Fraction | None:
        """Returns its number for a field. None where that is unknown."""
        figure = self.figures.get(name)
        if figure and isinstance(figure.value, Fraction):
            return figure.value
        return None

    def amount(self, name: str) -> Fraction:
        """Returns its number, or zero where that is unknown: for comparing sizes, and never for a result."""
        return self.number(name) or Fraction(0)

    def leave_out(self, standing: Standing, reason: str) -> None:
        """Takes it out of use, with the reason that the account of the sheet will give."""
        if self.is_wanted:
            self.overruled = self.overruled or Fate(standing, reason)
        else:
            self.fate = Fate(standing, reason)

    def is_left_out_as(self, reason: str) -> bool:
        """Tells whether it was left out for this reason."""
        return self.fate is not None and self.fate.reason == reason


def leave_out_all(records: Iterable[Record], standing: Standing, reason: str) -> None:
    """Takes records out of use, all for one reason."""
    for record in records:
        record.leave_out(standing, reason)


def in_use(records: Iterable[Record]) -> list[Record]:
    """Returns the records that no step has left out."""
    return [record for record in records if record.fate is None]


def total_of(name: str, records: Iterable[Record]) -> Fraction:
    """Adds up a field, with zero for what is unknown: for comparing sizes, and never for a result."""
    return sum((record.amount(name) for record in records), Fraction(0))


def grouped(records: Iterable[Record], key: Callable[[Record], _Key]) -> dict[_Key, list[Record]]:
    """Groups records by a key. The groups, and the records in each, keep their order."""
    groups: dict[_Key, list[Record]] = {}
    for record in records:
        groups.setdefault(key(record), []).append(record)
    return groups


def grouped_by_table(records: Iterable[Record]) -> dict[TextTable, list[Record]]:
    """Groups records by the table that they come from."""
    return grouped(records, attrgetter("table"))


def groups_to_be_added(records: Iterable[Record]) -> list[list[Record]]:
    """Returns the groups of two or more records in use that share a series and a period, and so would be added up."""
    groups = grouped(in_use(records), attrgetter("series", "period"))
    return [group for group in groups.values() if len(group) > 1]


def groups_alike_but_for(title: str, records: Iterable[Record]) -> list[list[Record]]:
    """Groups the records that nothing tells apart but their label under one title."""
    groups = grouped(records, lambda record: (record.series, record.period, labels_except(title, record)))
    return list(groups.values())


def flattened(groups: Iterable[Iterable[Record]]) -> list[Record]:
    """Returns the records of all the groups as one list."""
    return [record for group in groups for record in group]


def label_titles(records: Iterable[Record]) -> list[str]:
    """Returns the titles under which any of the records has a label."""
    return list(dict.fromkeys(title for record in records for title in record.labels))


def labels_except(title: str, record: Record) -> tuple[object, ...]:
    """Returns a record's table, its heading, and all its labels but the one under a title."""
    other_labels = [(other_title, label) for other_title, label in record.labels.items() if other_title != title]
    return record.table, record.heading, *other_labels


def spots_of(records: Iterable[Record]) -> list[Spot]:
    """Returns the rows that the records come from, each once."""
    return list(dict.fromkeys(record.spot for record in records))


def rows_named(records: Iterable[Record]) -> str:
    """Names the first few rows for a message, as in "exhibit.csv, row 4, row 5"."""
    names = []
    previous_table_name = None
    for spot in spots_of(records):
        if spot.table.name == previous_table_name:
            names.append(spot.table.short_place(spot.position))
        else:
            names.append(where(spot.table, spot.position))
        previous_table_name = spot.table.name
    return first_few(dict.fromkeys(names))
