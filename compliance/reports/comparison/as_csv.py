"""A comparison as CSV. A standard with two measures has a row for each."""

from collections.abc import Iterator

from compliance.formats import csv_text
from compliance.results.models.comparison import Comparison, ComparisonRow

_LEADING_FIELDS = ("standard", "variant", "jurisdiction", "line", "credibility", "adjustment")
_MEASURE_TITLES = ("measure", "observed", "full_standard", "shortfall")
_TRAILING_FIELDS = ("estimate", "estimate_of", "governs", "same_line", "remark")
# These stand last, so that no column of an earlier release moves.
_DESCRIBING_FIELDS = (
    *("title", "citation", "formula_in_words", "counted", "period", "complement", "source_kind", "source_date"),
    *("lowest", "highest", "other_readings", "data_used", "needs_in_words"),
)


def comparison_csv(comparison: Comparison) -> str:
    """Returns the whole table, with its header."""
    header = (*_LEADING_FIELDS, *_MEASURE_TITLES, *_TRAILING_FIELDS, "needs", *_DESCRIBING_FIELDS)
    return csv_text.table(header, [line for row in comparison.rows for line in _lines_of(row)])


def _lines_of(row: ComparisonRow) -> Iterator[list[object]]:
    leading = [getattr(row, name) for name in _LEADING_FIELDS]
    trailing = [getattr(row, name) for name in _TRAILING_FIELDS]
    trailing.append(" ".join(row.needs + row.estimate_needs))
    trailing += [getattr(row, name) for name in _DESCRIBING_FIELDS]
    for measure in row.measures:
        yield [*leading, measure.label, measure.observed, measure.full_standard, measure.shortfall, *trailing]
    if not row.measures:
        yield leading + [None] * len(_MEASURE_TITLES) + trailing
