"""Makes one exhibit of several tables, where the sheet reader finds in it exactly what it found in each alone."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.errors import ComplianceError
from compliance.extraction.exhibit.candidates import (
    Candidate,
    cells_of,
    directions_for,
    read_as_titled,
    reader_of,
    sheet_of,
    text_of,
)
from compliance.figures.periods import Period
from compliance.files.document import Tree
from compliance.intake.table_facts import TableFacts
from compliance.intake.terms import Terms
from compliance.sheets.sheet import RawSheet
from compliance.sheets.workbook import Workbook


class Joined(NamedTuple):
    """Tables that a filing gives as one experience."""

    parts: tuple[Candidate, ...]
    entry: dict[str, Tree]
    facts: TableFacts

    @property
    def rows(self) -> set[tuple[str, Period]]:
        """The scope and the period of each row."""
        return {row for part in self.parts for row in part.rows}


def with_table(joined: Joined, other: Candidate, terms: Terms) -> Joined | None:
    """Returns an exhibit with one more table, or None if together they are read otherwise than apart."""
    parts = (*joined.parts, other)
    expected = {**other.cells, **cells_of(joined.facts)}
    left_out = list(dict.fromkeys(title for part in parts for title in part.left_out))
    for entry, source in _ways_to_join(parts):
        read = reader_of(source, left_out, terms)
        try:
            facts = read_as_titled(read, {})
            if any(part.suspicion for part in parts):
                # A projection that only restates the exhibit's own periods holds their factors.
                answers = {doubt.id: "count" for doubt in facts.doubts if doubt.kind == "later_rows"}
                facts = read_as_titled(read, answers)
        except ComplianceError:
            continue
        if cells_of(facts) != expected:
            continue
        return Joined(parts, entry | directions_for(facts, left_out), facts)
    return None


def _ways_to_join(parts: Sequence[Candidate]) -> Iterator[tuple[dict[str, Tree], RawSheet | Workbook]]:
    """Yields a filing's entry with what it opens: the workbook that has all the tables, and then their text."""
    document = parts[0].document
    if len(document.sheets) > 1 and all(part.document is document for part in parts):
        entry = parts[0].entry
        yield {"file": entry["file"], "content": entry["content"]}, Workbook(document.content, document.name)
    if any(map(_has_more_than_text, parts)):
        return
    lines: list[Sequence[str]] = []
    for part in parts:
        if lines:
            lines.append(())
        if isinstance(part.source, RawSheet) and part.source.title:
            lines.append((part.source.title,))
        lines += part.lines
    text = text_of(lines)
    yield {"text": text}, sheet_of(text)


def _has_more_than_text(candidate: Candidate) -> bool:
    """Whether a sheet has what its text would lose: hidden rows or columns, or a middle that was not loaded."""
    sheet = candidate.source
    return isinstance(sheet, RawSheet) and bool(sheet.hidden_rows or sheet.hidden_columns or sheet.middle)
