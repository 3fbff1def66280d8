"""The totals of a table whose rows have no periods, and how far any total can be believed."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction

from compliance.errors import first_few, quoted
from compliance.figures.showing import show
from compliance.sheets.numerals import Numerals
from compliance.sheets.sums.amounts import amount_in
from compliance.sheets.sums.subtotals import Line, Mismatch, Subtotals
from compliance.sheets.sums.total_labels import RANGE_OF_YEARS, says_average, says_total
from compliance.sheets.table import TextTable

MOST_REPORTED = 20
_MOST_ROWS_ADDED_UNASKED = 2000
_FEWEST_DIGITS_BEYOND_CHANCE = 4


def are_beyond_chance(values: Iterable[float]) -> bool:
    """Whether figures have too many digits to agree with others by accident, as 300 does with 100 and 200."""
    significant_digits = [f"{abs(value):.12g}".replace(".", "").strip("0") for value in values]
    return sum(map(len, significant_digits)) >= _FEWEST_DIGITS_BEYOND_CHANCE


def is_beyond_chance(line: Line, added_columns: Sequence[str]) -> bool:
    """Whether a line's figures in these columns have too many digits to be a sum by accident."""
    return are_beyond_chance(line.amounts[column].value for column in added_columns)


def describe_mismatch(place: str, mismatch: Mismatch) -> str:
    """Returns the warning for a total that differs from the sum of its rows."""
    stated = _show_float(mismatch.stated)
    sum_of_rows = _show_float(mismatch.found)
    return f"{place}: the total is {stated}, but the rows add up to {sum_of_rows}."


def find_summary_rows(
    table: TextTable, label_columns: Sequence[int], summed: Mapping[int, Numerals]
) -> tuple[set[int], list[str]]:
    """Returns the rows that summarise others, and a warning for each total that does not agree.

    The rows stay in the table, and a sentence that names them is added to what was understood.
    """
    labelled = _find_labelled_summaries(table, label_columns)
    is_long = len(table.rows) > _MOST_ROWS_ADDED_UNASKED
    if is_long and not labelled:
        return set(), []
    lines = []
    for row, cells in enumerate(table.rows):
        lines.append(_as_line(cells, label_columns, summed, is_summary=row in labelled))
    subtotals = Subtotals(lines, only_labelled_totals=is_long)

    summaries = dict(labelled)
    for row in subtotals.sums:
        if row not in labelled and _is_grand_total(row, lines, subtotals):
            summaries[row] = " ".join(table.rows[row][column] for column in label_columns).strip()
    warnings = _describe_mismatches(table, labelled, subtotals)
    if summaries:
        descriptions = (f"{table.short_place(row)} ({quoted(summaries[row])})" for row in sorted(summaries))
        sentence = f"Not counted: {first_few(descriptions, MOST_REPORTED)}."
        if warnings:
            sentence += " A total does not agree with its rows."
        elif subtotals.sums:
            sentence += " Totals agree."
        table.understood.append(sentence)
    return set(summaries), warnings[:MOST_REPORTED]


def _show_float(value: float) -> str:
    """Shows a float without its binary noise."""
    return show(Fraction(f"{value:.15g}"), "number")


def _find_labelled_summaries(table: TextTable, label_columns: Iterable[int]) -> dict[int, str]:
    """Finds the rows whose labels call them totals or averages, in order, each with that label."""
    columns = [table.column(column) for column in label_columns]
    neighbours = {heading.lower() for heading in table.headings.values()}
    for cells in columns:
        neighbours.update(label.lower() for label in set(cells))
    summaries = {}
    for cells in columns:
        summary_labels = _summary_labels_among(set(cells), neighbours)
        if summary_labels:
            summaries.update({row: cell for row, cell in enumerate(cells) if cell in summary_labels})
    return dict(sorted(summaries.items()))


def _summary_labels_among(labels: set[str], neighbours: Collection[str]) -> set[str]:
    """Returns those of a column's labels that call a row a summary. Where all of them would, none does."""
    summary_labels = {label for label in labels if says_total(label, neighbours) or says_average(label)}
    ranges = {label for label in labels if RANGE_OF_YEARS.fullmatch(label)}
    # One range of years sums up the single years. Several are periods of their own.
    if len(ranges) == 1:
        summary_labels |= ranges
    if summary_labels == labels:
        return set()
    return summary_labels


def _as_line(
    cells: Sequence[str], label_columns: Sequence[int], summed: Mapping[int, Numerals], *, is_summary: bool
) -> Line:
    """Returns a row as the search for sums takes it. Each column is named by its position."""
    amounts = {}
    for column, numerals in summed.items():
        amount = amount_in(cells[column], numerals)
        if amount is not None:
            amounts[str(column)] = amount
    labels = {str(column): cells[column] for column in label_columns}
    return Line(period=None, labels=labels, amounts=amounts, says_total=is_summary)


def _is_grand_total(row: int, lines: Sequence[Line], subtotals: Subtotals) -> bool:
    """Whether a sum without a label is surely a total.

    Without periods to repeat the pattern, only a first or last row that adds up all the others is taken for one.
    """
    row_sum = subtotals.sums[row]
    if row not in (0, len(lines) - 1) or row_sum.differing:
        return False
    member_count = len(row_sum.members)
    covers_all = member_count >= 2 and member_count + len(subtotals.sums) >= len(lines)
    return covers_all and is_beyond_chance(lines[row], row_sum.added_columns)


def _describe_mismatches(table: TextTable, labelled: Mapping[int, str], subtotals: Subtotals) -> list[str]:
    warnings = []
    for row, label in labelled.items():
        agrees = row in subtotals.sums and not subtotals.sums[row].differing
        if agrees or says_average(label):
            continue
        mismatch = subtotals.mismatch(row)
        if mismatch is not None:
            warnings.append(describe_mismatch(table.place(row, int(mismatch.column)), mismatch))
    return warnings
