"""The comparison as a document: the figures on one scale, each standard in words, and each standard's curve."""

from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.formats.charts import Chart, curve_chart
from compliance.reports.comparison.accounts import Account, accounts_of, accounts_without_credibility
from compliance.reports.comparison.entries import Entry, entries_with_figures, entries_without_figures, under_headings
from compliance.reports.comparison.figures import (
    ComparedTable,
    allowance_of,
    cells_of,
    figure_table,
    range_of,
    result_of,
    result_title,
)
from compliance.reports.comparison.notes import data_notes, footnotes, review_notes, subject_of
from compliance.reports.comparison.row_notes import note_on
from compliance.resources import program_version

_PANEL_SIZE = (124, 78)  # in points


class Bar(NamedTuple):
    """A Z and its range, each as a share of the scale."""

    value: float
    lowest: float
    highest: float


class FigureLine(NamedTuple):
    """One entry of the table of figures."""

    name: str
    figure: str
    bar: Bar | None
    """None for a standard that has no Z."""
    range: str
    measures: list[tuple[str, str, str, str]]
    result: str
    governs: bool
    note: str


class Panel(NamedTuple):
    """One standard's curve."""

    title: str
    chart: Chart
    line: str
    """Its line of business, or nothing for a method."""


class ComparisonPage(NamedTuple):
    """The variable `page` of the comparison's templates."""

    subject: str
    data_notes: list[str]
    figures: list[tuple[str, list[FigureLine]]]
    """Under their headings. So are the accounts."""
    result_title: str
    review_notes: list[str]
    accounts: list[tuple[str, list[Account]]]
    lacking: list[Account]
    without_credibility: list[Account]
    panels: list[Panel]
    notes: list[str]
    generator: str
    # Only a firm's copy of an earlier release's template reads the rest.
    tables: list[ComparedTable]
    jurisdictions: dict[str, str]
    gaps: list[str]
    footnotes: list[str]


def comparison_page(compared: Compared) -> ComparisonPage:
    """Lays a comparison out."""
    entries = entries_with_figures(compared)
    groups = under_headings(entries, compared)
    title_of_results = result_title(entries)
    lacking = accounts_of(entries_without_figures(compared), compared)
    notes_on_data = data_notes(compared)
    notes = footnotes(compared)
    return ComparisonPage(
        subject=subject_of(compared),
        data_notes=notes_on_data,
        figures=[
            (heading, [_figure_line(entry, title_of_results, compared) for entry in members])
            for heading, members in groups
        ],
        result_title=title_of_results,
        review_notes=review_notes(compared),
        accounts=[(heading, accounts_of(members, compared)) for heading, members in groups],
        lacking=lacking,
        without_credibility=accounts_without_credibility(compared),
        panels=_panels(entries),
        notes=notes,
        generator=program_version(),
        tables=[figure_table(entries, compared)],
        jurisdictions={},
        gaps=[f"{account.entry.title}: {account.needs or ' '.join(account.remarks)}" for account in lacking],
        footnotes=notes_on_data + review_notes(compared) + notes,
    )


def _figure_line(entry: Entry, title_of_results: str, compared: Compared) -> FigureLine:
    row = entry.row
    return FigureLine(
        name=entry.name,
        figure=allowance_of(row),
        bar=_bar_of(row),
        range=range_of(row),
        measures=[cells_of(measure) for measure in row.measures],
        result=result_of(row, title_of_results),
        governs=bool(row.governs),
        note=note_on(row, compared),
    )


def _bar_of(row: ComparedRow) -> Bar | None:
    credibility = row.credibility.value
    if credibility is None:
        return None
    ends: tuple[Fraction, Fraction] = (credibility, credibility)
    if row.reading_range:
        ends = (row.reading_range.lowest.value, row.reading_range.highest.value)
    return Bar(float(credibility), float(ends[0]), float(ends[1]))


def _panels(entries: list[Entry]) -> list[Panel]:
    panels = []
    for entry in entries:
        row = entry.row
        if row.curve:
            chart = curve_chart(row.curve, *_PANEL_SIZE, allowance_of(row))
            line = "" if row.standard.file.is_method else row.standard.file.line
            panels.append(Panel(entry.name, chart, line))
    return panels
