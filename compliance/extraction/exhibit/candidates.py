"""Hands each table that may hold experience to the sheet reader, and keeps what that makes of it."""

import base64
import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import islice
from pathlib import PurePosixPath
from typing import NamedTuple

from compliance.errors import ComplianceError
from compliance.extraction.exhibit.captions import lines_of, sentences_in
from compliance.figures.periods import Period
from compliance.filed_documents.cells import is_amount, is_period
from compliance.filed_documents.model import FiledDocument, Table
from compliance.filed_documents.spreadsheet import cell_text
from compliance.files.document import Tree
from compliance.filing.model import EnteredTable
from compliance.intake.experience import ExperienceReader
from compliance.intake.meaning import PERIOD_FIELDS, SCOPE, Role
from compliance.intake.places import OWN
from compliance.intake.table_facts import TableFacts
from compliance.intake.terms import Terms
from compliance.sheets.delimited import read_delimited
from compliance.sheets.sheet import RawSheet
from compliance.sheets.table import Directions
from compliance.sheets.workbook import Workbook

WHOSE_TABLE = "meaning_whose"
"""The id of the sheet reader's doubt whether a title says whose experience a table is."""

_NAME = "the exhibit"
_COLUMN_IN_A_PLACE = re.compile(r'"([^"]+)"$')
_NOT_EXPERIENCE = re.compile(
    r"\b(?:project(?:ed|ions?)|forecasts?|sensitivity|scenarios?|illustrat\w+|anticipated|budget(?:ed)?|pro forma"
    r"|durational|hypothetical|future|rate (?:increase |change )?history|history of rate|superseded|industry"
    r"|(?:prior|previous|last|earlier|original)(?:ly)? (?:filing|filed|priced|pricing)|expected)\b",
    re.IGNORECASE,
)
_EXPERIENCE = re.compile(r"\b(?:historical|actual|past|experience (?:and|&|with))\b|\band project", re.IGNORECASE)
_ROWS_SEARCHED = 100
_MOST_COLUMNS_LEFT_OUT = 4


class CellKey(NamedTuple):
    """Which figure of the experience a value is."""

    column: str
    scope: str
    period: Period
    choices: tuple[str, ...] = ()
    """Whatever else sets its row apart under the standard, such as a plan."""


@dataclass(frozen=True, eq=False)
class Candidate:
    """A table or a sheet, with what the sheet reader made of it."""

    document: FiledDocument
    source: Table | RawSheet
    lines: Sequence[Sequence[str]]
    """Its captions, titles and rows."""
    facts: TableFacts = field(default_factory=TableFacts)
    problem: str = ""
    """Why it could not be read, where it has no facts."""
    left_out: tuple[str, ...] = ()
    """The titles of the columns without which alone it could be read."""
    refusal: str = ""
    """What the reader said of the first of those."""
    guess: str = ""
    """What was assumed about whose experience it is, as a sentence."""

    @cached_property
    def cells(self) -> Mapping[CellKey, Fraction]:
        """The figures that were read."""
        return cells_of(self.facts)

    @cached_property
    def captions(self) -> list[str]:
        """What it is called, from the top down."""
        if isinstance(self.source, Table):
            return list(self.source.captions)
        captions = [self.source.title]
        for line in self.lines:
            filled = [cell for cell in line if cell]
            if len(filled) > 1:
                break
            captions += filled
        return [caption for caption in captions if caption]

    @cached_property
    def suspicion(self) -> str:
        """The words that call it something other than experience, such as a projection. Empty if there are none."""
        names = self.captions
        if isinstance(self.source, Table) and self.source.lead:
            names = [sentences_in(self.source.lead)[-1], *names]
        for name in reversed(names):
            if _EXPERIENCE.search(name):
                break
            if _NOT_EXPERIENCE.search(name):
                return name
        return ""

    @property
    def has_amounts(self) -> bool:
        """Whether it has several figures other than percentages, as a form of names and dates has not."""
        amounts = (cell for line in self.lines for cell in line if is_amount(cell) and "%" not in cell)
        return len(list(islice(amounts, 2))) == 2

    @property
    def stray_words(self) -> str:
        """The first label under a printed table's periods that stands in a column of figures, or else nothing."""
        if not isinstance(self.source, Table):
            return ""
        rows = [row.cells for row in self.source.rows]
        dated = [position for position, cells in enumerate(rows) if any(map(is_period, cells[:2]))]
        if not dated:
            return ""
        last = rows[dated[-1]]
        for cells in rows[dated[-1] + 1 :]:
            for above, cell, following in zip(last, cells, cells[1:], strict=False):
                if is_amount(above) and is_amount(following) and " " in cell and cell[0].isalpha():
                    return cell
        return ""

    @property
    def rows(self) -> set[tuple[str, Period]]:
        """The scope and the period of each row that was read."""
        return {(key.scope, key.period) for key in self.cells}

    @property
    def entry(self) -> dict[str, Tree]:
        """What a filing gives as its experience to have this read."""
        entry: dict[str, Tree] = {"text": text_of(self.lines)}
        if isinstance(self.source, RawSheet):
            name = PurePosixPath(self.document.name.replace("\\", "/")).name
            entry = {"file": name, "content": base64.b64encode(self.document.content).decode()}
            if self.source.title:
                entry["sheet"] = self.source.title
        return entry | directions_for(self.facts, self.left_out)


def candidates_in(documents: Sequence[FiledDocument], terms: Terms) -> Iterator[Candidate]:
    """Yields each table and sheet that has periods, and a title of a figure that the standard takes."""
    for document in documents:
        for sheet in document.sheets:
            lines = [[cell_text(cell) for cell in row] for row in sheet.rows]
            cells = [cell for line in lines[:_ROWS_SEARCHED] for cell in line if cell]
            if _has_periods(cells, terms) and _has_measures(cells, terms):
                yield _read(Candidate(document, sheet, lines), sheet, terms)
        for position, table in enumerate(document.tables):
            if _may_hold_experience(table, terms):
                printed_lines = lines_of(table, document.tables[:position], terms.vocabulary.places)
                yield _read(Candidate(document, table, printed_lines), sheet_of(text_of(printed_lines)), terms)


def with_caption(candidate: Candidate, caption: str, terms: Terms) -> Candidate:
    """Reads a printed table again, with one more line right above its titles."""
    first = next(position for position, line in enumerate(candidate.lines) if len(line) > 1)
    lines = [*candidate.lines[:first], [caption], *candidate.lines[first:]]
    return _read(Candidate(candidate.document, candidate.source, lines), sheet_of(text_of(lines)), terms)


def text_of(lines: Sequence[Sequence[str]]) -> str:
    """Returns lines as the text of a CSV file."""
    file = io.StringIO()
    width = max(map(len, lines))
    csv.writer(file, lineterminator="\n").writerows([*line, *[""] * (width - len(line))] for line in lines)
    return file.getvalue()


def sheet_of(text: str) -> RawSheet:
    """Reads text as a filing's is read."""
    return read_delimited(text.encode(errors="replace"), _NAME)


def reader_of(source: RawSheet | Workbook, left_out: Sequence[str], terms: Terms) -> ExperienceReader:
    """Returns the reader that a filing would get for a sheet or a whole workbook."""
    directions = Directions(leave_out=left_out)
    if isinstance(source, Workbook):
        return ExperienceReader(EnteredTable(book=source, directions=directions), terms)
    return ExperienceReader(EnteredTable(sheet=source, directions=directions), terms)


def read_as_titled(read: ExperienceReader, answers: Mapping[str, str]) -> TableFacts:
    """Reads a table as the experience of the place that its title mentions. Raises ComplianceError.

    Left to itself, the sheet reader takes a lone table for the state's and asks. Here it may be one of several.
    """
    facts = read(answers)
    for doubt in facts.doubts:
        if doubt.id == WHOSE_TABLE and doubt.taken == OWN:
            return read({**answers, doubt.id: next(choice for choice in doubt.choices if choice != OWN)})
    return facts


def directions_for(facts: TableFacts, left_out: Sequence[str]) -> dict[str, Tree]:
    """Returns the keys with which a filing has a table read again as it was: the answers, and the columns left out."""
    directions: dict[str, Tree] = {}
    answers: dict[str, Tree] = {doubt.id: doubt.taken for doubt in facts.doubts if doubt.is_answered}
    if answers:
        directions["answers"] = answers
    if left_out:
        directions["leave_out"] = list(left_out)
    return directions


def cells_of(facts: TableFacts) -> dict[CellKey, Fraction]:
    """Returns the figures of the rows that have a period."""
    cells = {}
    for row in facts.rows:
        choices = tuple(value for name, value in sorted(row.cells.items()) if isinstance(value, str) and name != SCOPE)
        for column, value in row.cells.items():
            if row.period and isinstance(value, Fraction) and column not in PERIOD_FIELDS:
                cells[CellKey(column, row.group, row.period, choices)] = value
    return cells


def _may_hold_experience(table: Table, terms: Terms) -> bool:
    """A quick test, since a rate manual has hundreds of tables."""
    if not table.header:
        return False
    titles = table.header[-1]
    if any(map(is_period, titles)) and _has_measures([cell for row in table.rows for cell in row.cells[:2]], terms):
        return True
    if not _has_measures(titles, terms):
        return False
    return _has_periods([*titles, *(cell for row in table.rows[:4] for cell in row.cells[:3])], terms)


def _has_periods(cells: Sequence[str], terms: Terms) -> bool:
    """Whether any cell is a period, or the title of a column of them."""
    if any(map(is_period, cells)):
        return True
    titles = [cell for cell in cells if cell[:1].isalpha()]
    return any(name in PERIOD_FIELDS for title in titles for name in terms.vocabulary.meaning(title).fields)


def _has_measures(titles: Sequence[str], terms: Terms) -> bool:
    vocabulary = terms.vocabulary
    for title in titles:
        if any(map(str.isalpha, title)):
            meaning = vocabulary.meaning(title)
            fields = [name for name in meaning.fields if name not in (*PERIOD_FIELDS, SCOPE)]
            if fields and meaning.role is not Role.OTHER:
                return True
    return False


def _read(candidate: Candidate, sheet: RawSheet, terms: Terms) -> Candidate:
    """Reads a candidate. If the reader refuses a column's title or cells, it is tried without that column."""
    left_out: list[str] = []
    first_problem = ""
    while len(left_out) <= _MOST_COLUMNS_LEFT_OUT:
        try:
            facts = read_as_titled(reader_of(sheet, left_out, terms), {})
        except ComplianceError as error:
            first_problem = first_problem or error.details[0].message
            titles = [title for title in _titles_refused(error) if title not in left_out]
            if not titles:
                break
            left_out.append(titles[0])
            continue
        if left_out and not cells_of(facts):
            break
        return replace(candidate, facts=facts, left_out=tuple(left_out), refusal=first_problem)
    return replace(candidate, problem=first_problem)


def _titles_refused(error: ComplianceError) -> Iterator[str]:
    for problem in error.details:
        title = _COLUMN_IN_A_PLACE.search(problem.place)
        if title:
            yield title[1]
