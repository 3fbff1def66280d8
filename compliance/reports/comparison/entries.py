"""The rows of a comparison as a document names and groups them. States that adopt one model can share an entry."""

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import groupby
from typing import NamedTuple

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.errors import listed
from compliance.formula.row_labels import describe_rows
from compliance.results.comparison_words import Description, coverage_of, description_of
from compliance.rulebook.schema import RuleFile


class Entry(NamedTuple):
    """One row, or several that differ only in their state."""

    rows: tuple[ComparedRow, ...]
    name: str
    """The jurisdictions, with as much more as tells the entry from the others of its line of business."""

    @property
    def row(self) -> ComparedRow:
        return self.rows[0]

    @property
    def place(self) -> str:
        """The jurisdictions by name, or the title of a method."""
        return _place_of(self.rows)

    @property
    def subject(self) -> str:
        """What the law is about. It is empty for a method."""
        return _subject_of(self.row.standard.file)

    @property
    def title(self) -> str:
        """The name that needs no heading over it, without a coverage."""
        if self.subject:
            return f"{self.place}: {self.subject}"
        return self.place

    @property
    def description(self) -> Description:
        if len(self.rows) > 1:
            return _without_its_state(self.row)
        return description_of(self.row.rule)


def entries_of(rows: Sequence[ComparedRow], *, shares_rows: bool = True) -> list[Entry]:
    """Names the rows. With `shares_rows`, those that say the same of one model become one entry."""
    groups: dict[Hashable, list[ComparedRow]] = {}
    for position, row in enumerate(rows):
        key: Hashable = position
        if shares_rows and row.standard.file.adopts:
            key = _all_but_the_state(row)
        groups.setdefault(key, []).append(row)

    files = [standard.file for standard in dict.fromkeys(row.standard for row in rows)]
    laws_in_a_place = Counter((file.line, file.jurisdiction) for file in files)
    entries = []
    for group in groups.values():
        file = group[0].standard.file
        name = _place_of(group)
        is_ambiguous = file.adopts or laws_in_a_place[file.line, file.jurisdiction] > 1
        if is_ambiguous and _subject_of(file):
            name += f": {_subject_of(file)}"
        if group[0].variant:
            name += f" ({coverage_of(group[0])})"
        entries.append(Entry(tuple(group), name))
    return entries


def under_headings(entries: Sequence[Entry], compared: Compared) -> list[tuple[str, list[Entry]]]:
    """Groups the entries by their line of business, in the order in which they stand."""
    grouped = groupby(entries, key=lambda entry: group_heading(entry.row, compared))
    return [(heading, list(members)) for heading, members in grouped]


def group_heading(row: ComparedRow, compared: Compared) -> str:
    """Returns the row's line of business, and whether that governs the filing."""
    file = row.standard.file
    if file.is_filers_own:
        return "The filer's own standard, which is not law"
    if file.is_method:
        return "Methods, which are not law"
    if row.governs:
        return f"{file.line}: governs this filing"
    if row.same_line is None:
        return file.line
    if not row.same_line:
        return f"{file.line}: another line of business, for comparison only"
    if row.governs is None:
        return f"{compared.line}: this block's line of business"
    return f"{file.line}: same line of business, for comparison only"


def remark_of(row: ComparedRow) -> str:
    """Returns the row's remark without the citation that a doubt about calendar years has, as the row has its own."""
    calendar_years = row.rule.file.calendar_years
    if calendar_years is None:
        return row.remark
    return row.remark.replace(f" ({calendar_years.cite})", "")


def _place_of(rows: Sequence[ComparedRow]) -> str:
    if rows[0].standard.file.is_method:
        return rows[0].standard.file.title
    return listed(dict.fromkeys(row.standard.file.jurisdiction for row in rows))


def _subject_of(file: RuleFile) -> str:
    if file.is_method:
        return ""
    return file.title.removeprefix(file.jurisdiction).strip(" :,")


def _without_its_state(row: ComparedRow) -> Description:
    state = row.standard.file.jurisdiction
    return Description(*(text.replace(state, "the state") for text in description_of(row.rule)))


def _all_but_the_state(row: ComparedRow) -> Hashable:
    """Returns all that a document prints of a row, but for its state, its citation and its source."""
    file = row.standard.file
    standing = (file.adopts, file.line, row.variant, row.governs, row.standard.amendment_note, row.reservations)
    figures = (row.credibility, row.adjustment, row.reading_range, row.measures, row.estimate)
    data = (describe_rows(row.rows_counted), describe_rows(row.rows_weighted), row.needs, remark_of(row))
    return standing, figures, data, _without_its_state(row)


def entries_with_figures(compared: Compared, *, shares_rows: bool = True) -> list[Entry]:
    """Returns the entries that have a Z or an addition."""
    return [entry for entry in entries_of(compared.rows, shares_rows=shares_rows) if entry.row.has_figure]


def entries_without_figures(compared: Compared, *, shares_rows: bool = True) -> list[Entry]:
    """Returns the entries that lack an input, or have no rule in force."""
    return [entry for entry in entries_of(compared.rows, shares_rows=shares_rows) if not entry.row.has_figure]
