"""The account of a sheet: what became of each row and column, and what is in doubt."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

Standing: TypeAlias = Literal["used", "explained", "set_aside", "in_doubt"]


class AccountEntry(NamedTuple):
    """A column of the sheet, a row, or a run of rows that fared alike."""

    first: str
    """A row's number, or a column's letters."""
    last: str
    """The same as `first`, except in a run of rows."""
    size: int
    """How many rows it stands for. Those of a long table need not be next to each other."""
    label: str
    standing: Standing
    reason: str
    used_as: str = ""
    """A column's field, or a row's scopes."""
    doubts: tuple[str, ...] = ()
    """The ids of the doubts that touch it."""
    named_by: str = ""
    """For a column of the table, the words by which `columns` and `leave_out` name it."""
    can_be_picked: bool = False
    """For a row of the table, whether `skip_rows` and `use_rows` can act on it."""
    is_surrounding: bool = False
    """Whether it is a title, a footnote or another line that is no row of the table."""
    could_give: str = ""
    """For a column, the field that its title speaks of, whether or not it is used."""
    is_reworked: bool = False
    """For a column, whether it is multiplied, taken off or one of several valuations, which naming it would undo."""


@dataclass(frozen=True)
class TableAccount:
    """What became of each row and column of one table."""

    table: str
    """The filing's key for it: "experience", or "schedules.NAME"."""
    name: str
    sheet: str
    rows: tuple[AccountEntry, ...]
    columns: tuple[AccountEntry, ...]
    is_turned: bool = False
    """Whether its periods run across the sheet, so that the sheet's rows are the table's columns."""
    is_condensed: bool = False
    """Whether like rows were added up before it was read."""


@dataclass(frozen=True)
class Doubt:
    """A question that the sheet leaves open, and the answer that was taken."""

    table: str
    """The filing's key for the table, as in a TableAccount."""
    id: str
    """The key under which the user answers."""
    kind: str
    label: str
    question: str
    choices: Mapping[str, str]
    """Each answer, and what it means."""
    taken: str
    """The user's answer, or else the first choice."""
    is_answered: bool
    is_open_ended: bool = False
    """Whether the truth may be none of the choices, so that any figure from the rows could be wrong."""
    advice: str = ""
    """What to do, beside or in place of an answer."""
    can_be_answered: bool = True
    further_choices: Mapping[str, str] = field(default_factory=dict)
    """Answers that are too many to try, each with what it means."""
    disagreement: str = ""
    """Where the table disagrees with itself, both figures in words for its author. No answer settles that."""
