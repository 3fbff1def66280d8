"""The few words beside a figure that tell how it differs from its neighbours."""

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.figures.periods import YEAR
from compliance.formula.row_labels import describe_rows
from compliance.formula.values import Rows
from compliance.results.comparison_words import rows_in_words
from compliance.rulebook.vocabulary import SCOPES


def note_on(row: ComparedRow, compared: Compared) -> str:
    """Returns such as "nationwide 2025; for review", or nothing for a plain figure on all of the block's rows."""
    parts = [_rows_that_differ(row, compared), _why_nothing_is_added(row)]
    if row.reservations:
        parts.append("for review")
    if row.remark or _is_range_cut_short(row):
        parts.append("see remark")
    return "; ".join(part for part in parts if part)


def _is_range_cut_short(row: ComparedRow) -> bool:
    """Tells whether a range is shown that leaves out a reading or an election for lack of an input."""
    found = row.reading_range
    return found is not None and found.is_spread and found.lacks_an_input


def _rows_that_differ(row: ComparedRow, compared: Compared) -> str:
    """Names the rows on which the size was counted, unless they are all of the block's own."""
    rows = _rows_measured(row)
    own_rows = tuple(data_row for data_row in compared.experience if data_row.group == SCOPES[0])
    if not rows or describe_rows(rows) == describe_rows(own_rows):
        return ""
    words = rows_in_words(rows, compared)
    if all(data_row.group == SCOPES[0] for data_row in rows):
        words = describe_rows(rows, {})
    months = sum(period.months for period in {data_row.period for data_row in rows} if period)
    if 0 < months < YEAR:
        return f"{words}, part of a year"
    return words


def _rows_measured(row: ComparedRow) -> Rows:
    """Leaves out a scope that was read only to decide whose experience is used."""
    scopes = {data_row.group for data_row in row.rows_weighted}
    return tuple(data_row for data_row in row.rows_counted if data_row.group in scopes) or row.rows_counted


def _why_nothing_is_added(row: ComparedRow) -> str:
    if row.adjustment is None or row.adjustment.value != 0:
        return ""
    if row.is_not_credible:
        return "not credible"
    shortfalls = [measure.shortfall.value for measure in row.measures if measure.shortfall]
    if not shortfalls:
        return ""
    if any(shortfalls):
        return "not fully credible"
    return "fully credible"
