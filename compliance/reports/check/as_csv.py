"""The results of check and calc as CSV: a row for each error, finding, step and unverified item.

Only a table that holds a form in many states has a last column of states, and rows of the summary.
"""

import csv
import io
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.formats import csv_text
from compliance.results.models.base import JsonValue
from compliance.results.models.check import Result, StateSummary


class _Item(NamedTuple):
    kind: str
    id: str | None = None
    status: str | None = None
    value: JsonValue = None
    message: str | None = None
    citation: str | None = None
    basis: str | None = None


_HEADER = ("file", "standard", "verdict", *_Item._fields)


def result_rows(result: Result) -> str:
    """Returns the lines of one filing, without the header."""
    if result.summary:
        items = (*_summary_items(result.summary), *_items(result))
        return csv_text.lines((result.file, result.standard, result.verdict, *item, result.state) for item in items)
    return csv_text.lines((result.file, result.standard, result.verdict, *item) for item in _items(result))


def under_header(rows_of_filings: Iterable[str]) -> str:
    """Joins the lines of several filings into one table."""
    return csv_text.lines([_HEADER]) + "".join(rows_of_filings)


def under_header_with_states(rows_of_filings: Iterable[str]) -> str:
    """Joins lines that each end with a state."""
    return csv_text.lines([(*_HEADER, "state")]) + "".join(rows_of_filings)


def with_empty_state(rows: str) -> str:
    """Adds an empty cell to the lines of a plain filing, to stand beside those of a form."""
    text = io.StringIO()
    # The cells are already safe for a spreadsheet, and csv_text would now take a negative number for a formula.
    writer = csv.writer(text, lineterminator="\n")
    writer.writerows([*row, ""] for row in csv.reader(io.StringIO(rows, newline="")))
    return text.getvalue()


def _summary_items(summary: StateSummary) -> Iterator[_Item]:
    yield _Item("summary", id="credibility", value=summary.credibility)
    yield _Item("summary", id="indication", value=summary.indication, message=summary.indication_label)
    yield _Item("summary", id="open", value=len(summary.open), message="; ".join(summary.open))
    if summary.passed_over:
        yield _Item("summary", id="passed_over", message=summary.passed_over)


def _items(result: Result) -> Iterator[_Item]:
    for error in result.errors:
        yield _Item("error", message=error)
    for finding in result.findings:
        yield _Item(
            "finding",
            id=finding.id,
            status=finding.status,
            message=finding.message,
            citation=finding.citation,
            basis=finding.basis,
        )
    for step in result.steps:
        yield _Item(
            "step",
            id=step.name,
            status=step.status,
            value=step.value,
            message=step.working,
            citation=step.citation,
            basis=step.basis,
        )
    if result.rule:
        for item in result.rule.unverified:
            yield _Item("unverified", message=item)
