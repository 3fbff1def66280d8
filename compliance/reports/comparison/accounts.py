"""Each standard of a comparison in words, with its citation, its figures and what it needs."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.errors import capitalized
from compliance.reports.comparison.entries import Entry, entries_of, entries_with_figures, remark_of
from compliance.reports.comparison.figures import allowance_of, range_of, result_of, result_title
from compliance.reports.plain_words import report_words
from compliance.results.comparison_words import (
    Description,
    coverage_of,
    data_used,
    needs_in_words,
    readings_in_words,
    source_in_words,
)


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


def accounts_of(entries: Sequence[Entry], compared: Compared) -> list[Account]:
    """Describes each standard once, however many coverages it has."""
    by_standards = groupby(entries, key=lambda entry: [row.standard for row in entry.rows])
    names_results = not result_title(entries_with_figures(compared))
    return [_account(list(coverages), compared, names_results=names_results) for _, coverages in by_standards]


def accounts_without_credibility(compared: Compared) -> list[Account]:
    """Describes the laws that have neither a Z nor an addition."""
    return accounts_of(entries_of(compared.without_credibility, shares_rows=False), compared)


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


def elections_in_words(row: ComparedRow) -> list[str]:
    """Returns a sentence for each election that does without what the row needs."""
    return [f"The filer may instead elect {row.rule.inputs[name].worded(choice)}." for name, choice in row.elections]


def _remarks_on(row: ComparedRow, compared: Compared) -> str:
    remarks = [readings_in_words(row, compared), *elections_in_words(row), row.standard.amendment_note]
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
