"""The columns of numbers in one table, as series among which sums and ratios are sought."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from compliance.errors import ComplianceError
from compliance.figures.kinds import Kind
from compliance.figures.period_labels import parse_label
from compliance.figures.periods import runs_of
from compliance.sheets.numerals import Numerals, numerals_of
from compliance.sheets.sums.amounts import amount_in
from compliance.sheets.sums.column_arithmetic import Series, at_finest_rounding
from compliance.sheets.table import DecimalMark, TextTable

_MOST_ROWS_COMPARED = 300


class NumberColumns:
    """A table's columns of numbers, as they are printed.

    The numbers are floats, and of a long table only a sample. They serve to tell what a column is, and never reach
    a result.
    """

    def __init__(
        self, table: TextTable, columns: list[int], period_columns: list[int], decimal_mark: DecimalMark | None
    ) -> None:
        self.table = table
        self.columns = columns
        self._period_columns = period_columns
        self._decimal_mark = decimal_mark
        self._series: dict[int, Series] = {}

    def __getitem__(self, column: int) -> Series:
        """Returns a column's amounts, with None for a cell that holds no number."""
        if column not in self._series:
            amounts = [amount_in(self.table.rows[row][column], self._numerals[column]) for row in self.compared_rows]
            self._series[column] = at_finest_rounding(amounts)
        return self._series[column]

    def series_by_column(self, columns: Iterable[int]) -> dict[int, Series]:
        """Returns the amounts of several columns."""
        return {column: self[column] for column in columns}

    def values(self, column: int) -> list[float]:
        """Returns the numbers in a column, without its empty cells."""
        return [amount.value for amount in self[column] if amount]

    def size(self, column: int) -> float:
        """Returns the sum of a column's numbers, whatever their signs."""
        return sum(map(abs, self.values(column)))

    def ratios(self, top_column: int, bottom_column: int) -> list[float]:
        """Returns one column divided by another, for the rows in which that can be done."""
        pairs = zip(self[top_column], self[bottom_column], strict=True)
        return [top.value / bottom.value for top, bottom in pairs if top and bottom and bottom.value]

    def period_at(self, position: int) -> str:
        """Returns the period, as it is printed, of the row that has a position in every series."""
        cells = self.table.rows[self.compared_rows[position]]
        return " ".join(cells[column] for column in self._period_columns).strip()

    def has_only_whole_numbers(self, column: int) -> bool:
        """Tells whether no number in a column has a fraction."""
        return not any(value % 1 for value in self.values(column))

    @cached_property
    def are_monthly(self) -> bool:
        """Tells whether the rows are those of two or more months that follow each other."""
        for column in self._period_columns:
            labels = map(parse_label, set(self.table.column(column)))
            months = {label.period for label in labels if label and label.period.months == 1}
            if len(months) > 1 and len(runs_of(months)) == 1:
                return True
        return False

    @cached_property
    def compared_rows(self) -> list[int]:
        """Returns the rows with a period, since workings below a table follow no pattern.

        Of many rows it takes some from end to end, and always the last.
        """
        all_rows = range(len(self.table.rows))
        rows = [row for row in all_rows if self._has_a_period(row)]
        if not rows:
            rows = list(all_rows)
        step = len(rows) // _MOST_ROWS_COMPARED + 1
        return sorted(rows[::-step])

    def _has_a_period(self, row: int) -> bool:
        cells = self.table.rows[row]
        return any(parse_label(cells[column]) for column in self._period_columns)

    @cached_property
    def _numerals(self) -> dict[int, Numerals]:
        kinds: dict[int, Kind] = dict.fromkeys(self.columns, "number")
        try:
            return numerals_of(without_captions(self.table), kinds, self._decimal_mark)
        except ComplianceError:
            # The error is raised again if the column is one that is used.
            return dict.fromkeys(self.columns, Numerals(self._decimal_mark or "point"))


def without_captions(table: TextTable) -> TextTable:
    """Returns a copy whose figures no caption scales, and whose notes on what was understood are thrown away."""
    return replace(table, titles=[], footnotes=[], shared_captions=[], headings={}, beside_a_unit={}, understood=[])
