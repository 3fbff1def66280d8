"""A pivot table's one column of labels, in which periods and other labels stand within each other."""

from itertools import pairwise

from compliance.intake.columns.layout import Layout
from compliance.sheets.sums.amounts import Amount, added, amount_in
from compliance.sheets.sums.total_labels import says_total

_MOST_ROWS = 5000
_ZERO = Amount(0, 0)


class Outline:
    """The levels of a pivot table's rows. Indentation is lost in a file, so they are known by adding up."""

    def __init__(self, layout: Layout, column: int, is_period: list[bool]) -> None:
        """`is_period` tells for each row whether its cell in the column is a period."""
        self.inner_rows: set[int] = set()
        """The rows that break down the period above them."""
        self.outer_words: dict[int, str] = {}
        """For a row with a period, the label above that it breaks down."""
        table = layout.table
        if table.is_entered or not layout.numerals or len(table.rows) > _MOST_ROWS:
            return
        self._layout = layout
        self._cells = table.column(column)
        self._is_period = is_period
        label_rows = [row for row in range(len(table.rows)) if self._is_label(row)]
        if not label_rows:
            return
        self._amounts = _largest_column(layout)
        self._find_inner_rows(set(label_rows))
        self._find_outer_words([row for row in label_rows if row not in self.inner_rows])

    def _is_label(self, row: int) -> bool:
        cell = self._cells[row]
        return bool(cell) and not self._is_period[row] and not says_total(cell)

    def _has_figures(self, row: int) -> bool:
        cells = self._layout.table.rows[row]
        return any(cells[column] for column in self._layout.numerals)

    def _find_inner_rows(self, label_rows: set[int]) -> None:
        for row, is_period in enumerate(self._is_period):
            if not is_period:
                continue
            rows_below = self._unbroken_run_below(row, label_rows)
            if self._has_figures(row):
                rows_below = self._rows_adding_up_to(row, rows_below)
            self.inner_rows.update(rows_below)

    def _unbroken_run_below(self, row: int, label_rows: set[int]) -> list[int]:
        run = []
        following = row + 1
        while following in label_rows and following not in self._layout.table.breaks:
            run.append(following)
            following += 1
        return run

    def _find_outer_words(self, label_rows: list[int]) -> None:
        for row, next_label_row in pairwise([*label_rows, len(self._cells)]):
            period_rows = [below for below in range(row + 1, next_label_row) if self._is_period[below]]
            starts_right_below = bool(period_rows) and period_rows[0] == row + 1
            if starts_right_below and self._rows_adding_up_to(row, period_rows):
                self.outer_words.update(dict.fromkeys(range(row, next_label_row), self._cells[row]))

    def _rows_adding_up_to(self, row: int, run: list[int]) -> list[int]:
        """Returns the start of a run of rows that comes to the row's figure. Empty where none does."""
        stated = self._amounts[row]
        if stated is None or not stated.value:
            return []
        sum_so_far = _ZERO
        for count, member in enumerate(run, 1):
            sum_so_far = added([sum_so_far, self._amounts[member] or _ZERO])
            # A single row is no sum of rounded figures, so it must be the same.
            if count == 1 and stated.value != sum_so_far.value:
                continue
            if stated.is_near(sum_so_far):
                return run[:count]
        return []


def _largest_column(layout: Layout) -> list[Amount | None]:
    """Returns the amounts of the column with the largest figures, which are the least likely to add up by chance."""
    columns = []
    for column, numerals in layout.numerals.items():
        columns.append([amount_in(cell, numerals) for cell in layout.table.column(column)])
    return max(columns, key=lambda amounts: sum(abs(amount.value) for amount in amounts if amount))
