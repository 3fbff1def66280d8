"""A pivot table's one column of labels, in which periods and other labels stand within each other."""

from itertools import count, pairwise, takewhile

from compliance.intake.columns.layout import Layout
from compliance.sheets.sums.amounts import ZERO, Amount, added, amount_in
from compliance.sheets.sums.total_labels import says_total

_MOST_ROWS = 5000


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
        runs = {row: _run_below(row, label_rows) for row, is_period in enumerate(self._is_period) if is_period}
        usual_labels = self._usual_labels(list(runs.values()))
        for row, run in runs.items():
            if self._has_figures(row):
                self.inner_rows.update(self._rows_adding_up_to(row, run))
            else:
                self.inner_rows.update(self._up_to_an_empty_row(run, usual_labels))

    def _usual_labels(self, runs: list[list[int]]) -> set[str]:
        """Returns the labels that stand right under some period, with no empty row between."""
        return {self._cells[row] for run in runs for row in self._up_to_an_empty_row(run, set())}

    def _up_to_an_empty_row(self, run: list[int], usual_labels: set[str]) -> list[int]:
        """Returns the start of a run of labels. It goes on after an empty row only with one of the usual labels."""
        breaks = self._layout.table.breaks
        return list(takewhile(lambda row: row not in breaks or self._cells[row] in usual_labels, run))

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
        sum_so_far = ZERO
        for length, member in enumerate(run, 1):
            sum_so_far = added([sum_so_far, self._amounts[member] or ZERO])
            # A single row is no sum of rounded figures, so it must be the same.
            if length == 1 and stated.value != sum_so_far.value:
                continue
            if stated.is_near(sum_so_far):
                return run[:length]
        return []


def _run_below(row: int, label_rows: set[int]) -> list[int]:
    return list(takewhile(lambda below: below in label_rows, count(row + 1)))


def _largest_column(layout: Layout) -> list[Amount | None]:
    """Returns the amounts of the column with the largest figures, which are the least likely to add up by chance."""
    columns = []
    for column, numerals in layout.numerals.items():
        columns.append([amount_in(cell, numerals) for cell in layout.table.column(column)])
    return max(columns, key=lambda amounts: sum(abs(amount.value) for amount in amounts if amount))
