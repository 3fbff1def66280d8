"""A filing as it was entered, with the place of each value."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from hashlib import sha256
from typing import TYPE_CHECKING, Annotated, NamedTuple

from pydantic import BeforeValidator, Field

from compliance.errors import Problem, quoted
from compliance.figures.reading import UnreadableFigure
from compliance.files.document import Schema
from compliance.filing.dates import OptionalDate
from compliance.sheets.sheet import RawSheet
from compliance.sheets.table import Directions, TableExpectations, TextTable
from compliance.sheets.workbook import Workbook
from compliance.states import State, find_state

if TYPE_CHECKING:
    from compliance.filing.evidence import Evidence
    from compliance.filing.letter import LetterEntries
    from compliance.filing.workbench import WorkbenchNotes

FILING_FORMAT = 1
OPINION = "opinion"
"""The part of the narrative that any filing may have. It is printed above the signature."""


def read_state(text: str) -> State:
    """Returns the state that a text stands for, or raises UnreadableFigure."""
    state = find_state(text)
    if state is None:
        raise UnreadableFigure(f"{quoted(text)} is not a state. Give one state's name or postal code, such as AZ.")
    return state


def _state_unless_blank(text: object) -> str | None:
    if not text:
        return None
    return read_state(str(text)).name


_StateName = Annotated[str | None, BeforeValidator(_state_unless_blank)]


# The filing and its signer. These have no docstrings, which pydantic would publish in the filing's JSON Schema.
class Identity(Schema):
    company: str | None = Field(None, title="Company")
    product: str | None = Field(None, title="Product")
    state: _StateName = Field(None, title="State")
    tracking_number: str | None = Field(None, title="Tracking number")
    naic_code: str | None = Field(None, title="NAIC company code")
    prior_tracking_number: str | None = Field(None, title="Tracking number of the prior filing")
    filed_on: OptionalDate = Field(None, title="Filing date")
    effective_on: OptionalDate = Field(None, title="Effective date")


class Actuary(Schema):
    name: str | None = Field(None, title="Name")
    designations: str | None = Field(None, title="Designations")
    employer: str | None = Field(None, title="Employer")
    address: str | None = Field(None, title="Address")
    phone: str | None = Field(None, title="Telephone")


class Entry(NamedTuple):
    """One value as the user gave it, and where."""

    text: str
    """Empty where the key was left blank."""
    place: str


Entries = Mapping[str, Entry]
_BLANK = Entry(text="", place="")


class EnteredRow(NamedTuple):
    """One row that was written into the filing itself."""

    place: str
    cells: Entries


class TableSource(NamedTuple):
    """The file in which a table stands."""

    name: str
    content: bytes


@dataclass(frozen=True)
class EnteredTable:
    """Rows written into the filing, a sheet that it names, or a workbook of which it names no sheet."""

    rows: tuple[EnteredRow, ...] = ()
    place: str = ""
    sheet: RawSheet | None = None
    directions: Directions = field(default_factory=Directions)
    book: Workbook | None = None
    source: TableSource | None = None
    """None for rows or text that stand in the filing itself."""
    sheets_of_schedules: frozenset[str] = frozenset()
    """The titles of those sheets of `book` that the filing reads as schedules."""

    @property
    def origin(self) -> object:
        """What the tables have in common that hold the very same rows, whatever their directions."""
        return self.sheet or id(self.book or self.rows)

    def laid_out(self, expected: TableExpectations) -> TextTable:
        """Returns the table's titles and cells: those found on its sheet, or else its rows."""
        if self.sheet:
            from compliance.sheets.finding.layout import find_table

            return find_table(self.sheet, expected)
        return self.as_text()

    def as_text(self) -> TextTable:
        """Returns the rows that were written into the filing as a table, with a column for each key that any has."""
        header = list(dict.fromkeys(name for row in self.rows for name in row.cells))
        texts = [_texts_under(header, row) for row in self.rows]
        return TextTable(self.place, header, list(texts), partial(self._place_of, header))

    def _place_of(self, header: list[str], row_position: int | None, column_position: int | None) -> str:
        """Returns the place of a cell, or of a row. That of a column is the place of its first cell."""
        rows = self.rows
        if row_position is not None:
            rows = (self.rows[row_position],)
        if column_position is not None:
            name = header[column_position]
            for row in rows:
                if name and name in row.cells:
                    return row.cells[name].place
        return rows[0].place


def _texts_under(header: list[str], row: EnteredRow) -> list[str]:
    return [row.cells.get(name, _BLANK).text for name in header]


class Benchmark(NamedTuple):
    """A method to set beside the filing's standard, with the inputs that the filing gives it."""

    method: Entry
    inputs: Entries


class OwnSection(NamedTuple):
    """A section of the memorandum that the actuary adds to those of the rule."""

    title: str
    text: str


class PrintedLine(NamedTuple):
    """A line on a page of a PDF."""

    page: int
    text: str
    """It has a tab wherever a wide gap parts two words."""


class Carried(NamedTuple):
    """What came with a filing that was attached to a PDF."""

    attachment: str
    """The filing's name there."""
    rule_files: Mapping[str, bytes]
    lines: tuple[PrintedLine, ...]
    """Those of the first pages."""
    is_stamped_draft: bool
    pages_written_over: tuple[int, ...]
    """Those of the first pages on which an annotation could hide or replace what is printed."""
    is_altered: bool = False
    """Whether a reviewer has changed the filing since, so that its figures need not be those of the pages."""


class SharedName(NamedTuple):
    """A name in a section of a filing, such as an input."""

    section: str
    name: str


class StateEntry(NamedTuple):
    """One entry under `states`, laid over the rest of the file."""

    state: State
    filing: "Filing | None"
    """None where the entry has problems. It still holds all that is shared, whether or not its standard takes it."""
    problems: tuple[Problem, ...] = ()
    names_a_standard: bool = False
    own_names: frozenset[SharedName] = frozenset()
    """What the entry itself gives."""


class FormPart(NamedTuple):
    """How one state's filing came out of a form in many states."""

    state: State
    states: tuple[State, ...]
    """All those of the form."""
    shares_experience: bool
    """Whether another state reads the same rows in the same way."""
    is_standard_chosen: bool
    """False where the state got the general standard for want of another."""
    lines: frozenset[str]
    """The lines of business of the laws that the form names."""
    not_taken: tuple[SharedName, ...] = ()
    """The shared entries that the state's standard has no use for."""


@dataclass(frozen=True)
class Filing:
    """All that a filing holds, with its figures still as text."""

    file: str | None
    """None where the filing came from Python values or from the command line."""
    standard: Entry
    identity: Identity
    actuary: Actuary
    experience: EnteredTable
    inputs: Entries
    submitted: Entries
    narrative: Entries
    readings: Entries
    files: Mapping[str, bytes]
    """The filing itself, then each file that it names, by the path that it gives."""
    schedules: Mapping[str, EnteredTable] = field(default_factory=dict)
    benchmarks: tuple[Benchmark, ...] | None = None
    """None where the filing leaves the choice of methods open."""
    understood: tuple[str, ...] = ()
    """What was made of the file itself, apart from its tables."""
    sections: tuple[OwnSection, ...] = ()
    rule_confirmed_on: date | None = None
    """When the actuary compared the rule with the current law."""
    shows_sensitivity: bool = False
    """Whether the memorandum shows the result under other readings and credibilities."""
    confirmed: bool | None = None
    """Whether a person has compared the entries with the filer's documents. None where the filing does not say."""
    sections_seen: Entries = field(default_factory=dict)
    """The reviewer's mark on each section of the filer's narrative."""
    evidence: "tuple[Evidence, ...]" = ()
    letter: "LetterEntries | None" = None
    workbench: "WorkbenchNotes | None" = None
    carried: Carried | None = None
    """What else its PDF held, for a filing that came out of a memorandum."""
    states: tuple[StateEntry, ...] = ()
    """Where there are any, the rest is only what they share, and the standard may be blank."""
    form_part: FormPart | None = None

    @property
    def form_state(self) -> State | None:
        """Its state, if it is one of several that a form gave."""
        if self.form_part is None:
            return None
        return self.form_part.state

    @property
    def earlier_version(self) -> str:
        """The saved review of the version whose letter this one's follows. It is empty if there is none."""
        if self.letter and self.letter.follows and self.workbench:
            return self.workbench.first_version
        return ""

    @property
    def is_reviewers(self) -> bool:
        """Whether a reviewer made it from the filer's documents, so that it need not hold the filer's narrative."""
        return self.confirmed is not None or bool(self.sections_seen)

    def without_review(self) -> "Filing":
        """Returns the filing without what only a reviewer may say of it."""
        return replace(self, confirmed=None, sections_seen={}, evidence=(), letter=None, workbench=None)

    @property
    def opinion(self) -> str:
        """The actuary's opinion, as she typed it."""
        return self.narrative.get(OPINION, _BLANK).text

    @property
    def hashes(self) -> dict[str, str]:
        """The SHA-256 of each of its files."""
        return {name: sha256(content).hexdigest() for name, content in self.files.items()}


def is_written(text: str | None) -> bool:
    """Tells whether a text says anything. A blank, or a placeholder such as "...", does not."""
    return text is not None and any(map(str.isalnum, text))
