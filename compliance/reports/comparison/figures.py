"""A comparison's figures as text, for the terminal, the page and the workbook alike."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

from compliance.analysis.comparison.compared import Compared, ComparedMeasure, ComparedRow
from compliance.analysis.shown import Shown
from compliance.errors import in_sentence
from compliance.reports.comparison.entries import Entry, under_headings
from compliance.reports.comparison.row_notes import note_on

_HEADER = ("Standard", "Z", "Other readings", "Measure", "Has", "Full at", "Short by")
_NO_MEASURE = ("", "", "", "")


class Group(NamedTuple):
    """The lines of a table under one heading."""

    heading: str
    rows: list[tuple[str, ...]]


class ComparedTable(NamedTuple):
    """The figures of the standards, as text."""

    caption: str
    header: tuple[str, ...]
    groups: list[Group]


def figure_table(entries: Sequence[Entry], compared: Compared) -> ComparedTable:
    """Returns the table of figures. It has a column of results, and one of notes, only where they are needed."""
    title_of_results = result_title(entries)
    header = (*_HEADER, title_of_results, note_title(entries, compared))
    groups = []
    for heading, members in under_headings(entries, compared):
        lines = [line for entry in members for line in _lines_of(entry, title_of_results, compared)]
        groups.append(Group(heading, [tuple(compress(line, header)) for line in lines]))
    return ComparedTable(caption="", header=tuple(compress(header, header)), groups=groups)


def note_title(entries: Sequence[Entry], compared: Compared) -> str:
    """Returns the title of the column of notes, or nothing if no row has one."""
    if any(note_on(entry.row, compared) for entry in entries):
        return "Note"
    return ""


def allowance_of(row: ComparedRow) -> str:
    """Returns the row's Z, or the points that it adds."""
    if row.adjustment:
        return f"+{_points(row.adjustment)} points"
    return row.credibility.text


def range_of(row: ComparedRow) -> str:
    """Returns such as "56.57% to 100%", or nothing where every reading gives one figure."""
    found = row.reading_range
    if found is None:
        return ""
    if not found.is_spread:
        return "may differ"
    if row.adjustment:
        return f"+{_points(found.lowest.figure)} to +{_points(found.highest.figure)} points"
    return f"{found.lowest.figure.text} to {found.highest.figure.text}"


def result_title(entries: Sequence[Entry]) -> str:
    """Returns the name of the weighted results, or nothing if too few standards give one to fill a column."""
    rows = [entry.row for entry in entries if result_of(entry.row)]
    if not rows or 2 * len(rows) < len(entries):
        return ""
    labels = {row.estimate.label for row in rows if row.estimate and not row.adjustment}
    if len(labels) == 1:
        return labels.pop()
    return "Weighted result"


def result_of(row: ComparedRow, title: str = "") -> str:
    """Returns the row's result, with its name where that is not `title`. One that is not known is empty."""
    if row.estimate is None or row.estimate.figure.value is None:
        return ""
    if row.estimate.label == title:
        return row.estimate.figure.text
    return f"{row.estimate.figure.text} {in_sentence(row.estimate.label)}"


def cells_of(measure: ComparedMeasure) -> tuple[str, str, str, str]:
    """Returns a measure's name, the block's size, the full standard and the shortfall."""
    full = "never"
    if measure.full:
        full = _known_text(measure.full)
    return measure.label, _known_text(measure.have), full, _known_text(measure.shortfall)


def _lines_of(entry: Entry, title_of_results: str, compared: Compared) -> list[tuple[str, ...]]:
    """Returns a line for each of the row's measures. The first also holds its name and its figures."""
    row = entry.row
    measures = [cells_of(measure) for measure in row.measures] or [_NO_MEASURE]
    last_cells = (result_of(row, title_of_results), note_on(row, compared))
    first_line = (entry.name, allowance_of(row), range_of(row), *measures[0], *last_cells)
    return [first_line, *(("", "", "", *cells, "", "") for cells in measures[1:])]


def _known_text(figure: Shown | None) -> str:
    if figure is None or figure.value is None:
        return ""
    return figure.text


def _points(figure: Shown) -> str:
    return figure.text.removesuffix("%")
