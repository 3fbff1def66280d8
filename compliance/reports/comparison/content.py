"""What a comparison says, for the terminal, the page and the workbook alike."""

import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import PurePath
from typing import NamedTuple

from compliance.analysis.comparison.compared import Compared, ComparedMeasure, ComparedRow
from compliance.analysis.shown import Shown
from compliance.errors import in_sentence
from compliance.filing.model import Entry as GivenValue
from compliance.filing.model import Identity
from compliance.formats.plain_text import clipped
from compliance.reports.comparison.entries import Entry, entries_of, remark_of, under_headings
from compliance.reports.plain_words import capitalized, choice_words, report_words
from compliance.results.comparison_words import (
    Description,
    coverage_of,
    data_used,
    needs_in_words,
    readings_in_words,
    rows_in_words,
    source_in_words,
)
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import COMPLEMENT, OBSERVED

TITLE = "Credibility under each standard"
NOT_COMPUTED = "Standards that need more"
NO_CREDIBILITY = "Standards that use no credibility"
IN_WORDS = "What each standard says"
_HEADER = ("Standard", "Z", "Other readings", "Measure", "Has", "Full at", "Short by")
_NO_MEASURE = ("", "", "", "")
_MOST_NEEDS_LISTED = 3


class Group(NamedTuple):
    """The lines of a table under one heading."""

    heading: str
    rows: list[tuple[str, ...]]


class ComparedTable(NamedTuple):
    """The figures of the standards, as text."""

    caption: str
    header: tuple[str, ...]
    groups: list[Group]


class Account(NamedTuple):
    """One standard in words, with its figure for each coverage."""

    entry: Entry
    citations: list[tuple[str, str]]
    """For each jurisdiction, its citation and our source."""
    figures: list[str]
    description: Description
    data_used: str
    remarks: list[str]
    needs: str


def figure_table(entries: Sequence[Entry], compared: Compared) -> ComparedTable:
    """Returns the table of figures. It has a column of results only where half of the standards give one."""
    header = (*_HEADER, result_title(entries))
    width = len(_HEADER) + bool(header[-1])
    groups = []
    for heading, members in under_headings(entries, compared):
        lines = [line[:width] for entry in members for line in _lines_of(entry, header[-1])]
        groups.append(Group(heading, lines))
    return ComparedTable(caption="", header=header[:width], groups=groups)


def entries_with_figures(compared: Compared, *, shares_rows: bool = True) -> list[Entry]:
    """Returns the entries that have a Z or an addition."""
    return [entry for entry in entries_of(compared.rows, shares_rows=shares_rows) if entry.row.has_figure]


def entries_without_figures(compared: Compared, *, shares_rows: bool = True) -> list[Entry]:
    """Returns the entries that lack an input, or have no rule in force."""
    return [entry for entry in entries_of(compared.rows, shares_rows=shares_rows) if not entry.row.has_figure]


def accounts_of(entries: Sequence[Entry], compared: Compared) -> list[Account]:
    """Describes each standard once, however many coverages it has."""
    by_standards = groupby(entries, key=lambda entry: [row.standard for row in entry.rows])
    names_results = not result_title(entries_with_figures(compared))
    return [_account(list(coverages), compared, names_results=names_results) for _, coverages in by_standards]


def accounts_without_credibility(compared: Compared) -> list[Account]:
    """Describes the laws that have neither a Z nor an addition."""
    return accounts_of(entries_of(compared.without_credibility, shares_rows=False), compared)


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


def subject_of(compared: Compared) -> str:
    """Says whose experience is compared, and which figures were given beside it."""
    parts = []
    names = [PurePath(compared.file).name]
    if compared.filing:
        identity = compared.filing.identity
        names = [name for name in (identity.company, identity.product) if name] or names
    if compared.filing or compared.file:
        title = clipped(", ".join(names), 100) or "The filing"
        parts.append(f"{title}: {clipped(rows_in_words(compared.experience, compared), 100)}")
    given = [_given_in_words(name, value, compared) for name, value in compared.values.items()]
    if given:
        parts.append(capitalized("; ".join(given)))
    return ". ".join(parts)


def data_notes(compared: Compared) -> list[str]:
    """Returns what is open or odd in the data, without the keys of a filing."""
    if not compared.rows:
        return []
    words = report_words(compared.rows[0].rule)
    return [f"{note.label}. {words.sentence(note.message)}" for note in compared.data_notes]


def footnotes(compared: Compared) -> list[str]:
    """Returns the notes on the figures, on the weighting and on the rules."""
    entries = entries_with_figures(compared)
    standards = dict.fromkeys(row.standard for row in compared.rows)
    notes = []
    if any(entry.row.adjustment for entry in entries):
        notes.append("A standard that shows points has no Z. It adds them to the loss ratio of a small block.")
    if len(standards) > 1:
        notes.append("Each standard counts its own rows and periods, so one measure can differ from line to line.")
    if any(entry.row.reading_range for entry in entries):
        notes.append("Where the text of a law bears several readings, the range runs from the lowest to the highest.")
    if result_title(entries):
        notes.append(compared.weighting)
        notes += _needs_of_results(entries, compared)
    has_a_law = not all(standard.file.is_method for standard in standards)
    if has_a_law and all(row.governs is None for row in compared.rows):
        notes.append(
            "Each legal standard governs only its own line of business; on any other it is for comparison only."
        )
    if has_a_law:
        notes.append("The law may have changed since the date of a source.")
    if any(standard.file.unverified for standard in standards):
        notes.append("Some provisions were not verified against current law." if has_a_law else "Not all was verified.")
    return notes + [_origin_of(standard) for standard in standards if standard.origin_note]


def _origin_of(standard: Standard) -> str:
    """Returns the note on a rule that is not as bundled, with the rule's title in place of its id."""
    return re.sub(rf"^{re.escape(standard.file.id)}(?= )", lambda _: f"“{standard.file.title}”", standard.origin_note)


def _account(coverages: list[Entry], compared: Compared, *, names_results: bool) -> Account:
    entry = coverages[0]
    rows = [coverage.row for coverage in coverages]
    citations = []
    for row in entry.rows:
        citation = row.rule.file.authority.citation
        if len(entry.rows) > 1:
            citation = f"{row.rule.file.jurisdiction}: {citation}"
        citations.append((citation, source_in_words(row.rule)))
    needs = [capitalized(needs_in_words(row.needs, row.rule, compared)) for row in rows]
    remarks = _by_coverage([_remarks_on(row, compared) for row in rows], rows)
    if names_results:
        remarks += [_with_coverage(f"Its own result is {result_of(row)}.", row) for row in rows if result_of(row)]
    return Account(
        entry=entry,
        citations=citations,
        figures=[_with_coverage(_figure_with_range(row), row) for row in rows if row.has_figure],
        description=entry.description,
        data_used="; ".join(_by_coverage([data_used(row, compared) for row in rows], rows)),
        remarks=remarks,
        needs="; ".join(_by_coverage(needs, rows)),
    )


def _figure_with_range(row: ComparedRow) -> str:
    if row.reading_range and row.reading_range.is_spread:
        return f"{allowance_of(row)} ({range_of(row)})"
    return allowance_of(row)


def _remarks_on(row: ComparedRow, compared: Compared) -> str:
    remarks = [readings_in_words(row, compared), row.standard.amendment_note]
    # The remark on a row that lacks something repeats its needs, by their keys.
    if row.remark and not row.needs:
        remarks.append(report_words(row.rule).sentence(remark_of(row)))
    return " ".join(remark for remark in remarks if remark)


def _by_coverage(texts: list[str], rows: list[ComparedRow]) -> list[str]:
    """Returns a text once if it holds for every coverage, and else each with the name of its coverage."""
    if len(set(texts)) == 1:
        return [text for text in texts[:1] if text]
    return [_with_coverage(text, row) for text, row in zip(texts, rows, strict=True) if text]


def _with_coverage(text: str, row: ComparedRow) -> str:
    if row.variant:
        return f"{capitalized(coverage_of(row))}: {text}"
    return text


def _needs_of_results(entries: Sequence[Entry], compared: Compared) -> list[str]:
    lacking = [
        (entry, entry.row.estimate.needs) for entry in entries if entry.row.estimate and entry.row.estimate.needs
    ]
    if len({name for _, needs in lacking for name in needs}) > _MOST_NEEDS_LISTED:
        return ["Where there is no result, the standard needs more inputs for one."]
    if not lacking:
        return []
    phrases = dict.fromkeys(needs_in_words(needs, entry.row.rule, compared) for entry, needs in lacking)
    return [f"Where there is no result, the standard needs {'; or '.join(phrases)}."]


def _lines_of(entry: Entry, title_of_results: str) -> list[tuple[str, ...]]:
    """Returns a line for each of the row's measures. The first also holds its name and its figures."""
    row = entry.row
    measures = [cells_of(measure) for measure in row.measures] or [_NO_MEASURE]
    first_line = (entry.name, allowance_of(row), range_of(row), *measures[0], result_of(row, title_of_results))
    return [first_line, *(("", "", "", *cells, "") for cells in measures[1:])]


def _given_in_words(dotted_name: str, value: GivenValue, compared: Compared) -> str:
    """Returns a NAME=VALUE by its label, with its scope or the one standard for which it is meant."""
    parts = dotted_name.split(".")
    prefix, name = parts[0], parts[-1]
    rules = [row.rule for row in compared.rows if row.standard.file.id == prefix]
    whose = ""
    if rules:
        whose = f" for {rules[0].file.title}"
    elif prefix != name and prefix not in ("inputs", "readings", "filing"):
        whose = f" ({prefix.replace('-', ' ')})"

    label = choice_words(name)
    if name in Identity.model_fields:
        label = Identity.model_fields[name].title or label
    # These two go to every standard, so one method's word for them, such as "prior mean", would mislead.
    if not rules and dotted_name not in (OBSERVED, COMPLEMENT):
        rules = [row.rule for row in compared.rows]
    for rule in rules:
        named = rule.quantities.get(name) or rule.readings.get(name)
        if named:
            label = named.label
            break
    return f"{in_sentence(label)}{whose}: {clipped(choice_words(value.text), 60)}"


def _known_text(figure: Shown | None) -> str:
    if figure is None or figure.value is None:
        return ""
    return figure.text


def _points(figure: Shown) -> str:
    return figure.text.removesuffix("%")
