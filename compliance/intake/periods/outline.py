"""A pivot table's one column of labels, in which periods and other labels stand within each other."""

from compliance.intake.columns.layout import Layout
from compliance.sheets.amounts import Amount, added, amount_in
from compliance.sheets.totals import says_total

_MOST_ROWS = 5000


class Outline:
    """Indentation is lost in a file, so the levels are known by adding up."""

    def __init__(self, layout: Layout, column: int, is_period: list[bool]) -> None:
        self.inner_rows: set[int] = set()
        """The rows that break down the period above them."""
        self.outer_words: dict[int, str] = {}
        """For a row with a period, the label above that it breaks down."""
        table = layout.table
        self._cells, self._is_period = table.column(column), is_period
        words = [row for row, cell in enumerate(self._cells) if cell and not is_period[row] and not says_total(cell)]
        if not words or not layout.numerals or table.is_typed or len(table.rows) > _MOST_ROWS:
            return
        by_column = [
            [amount_in(cell, numerals) for cell in table.column(at)] for at, numerals in layout.numerals.items()
        ]
        self._amounts = max(by_column, key=lambda amounts: sum(abs(amount.value) for amount in amounts if amount))
        self._has_figures = [any(cells[at] for at in layout.numerals) for cells in table.rows]
        self._find_inner_rows(set(words), table.breaks)
        self._find_outer_words([row for row in words if row not in self.inner_rows])

    def _find_inner_rows(self, words: set[int], breaks: set[int]) -> None:
        for row in (row for row, is_period in enumerate(self._is_period) if is_period):
            run: list[int] = []
            while (following := row + len(run) + 1) in words and following not in breaks:
                run.append(following)
            self.inner_rows.update(self._adding_up_to(row, run) if self._has_figures[row] else run)

    def _find_outer_words(self, words: list[int]) -> None:
        for row, stop in zip(words, [*words[1:], len(self._cells)], strict=False):
            run = [other for other in range(row + 1, stop) if self._is_period[other]]
            if run[:1] == [row + 1] and self._adding_up_to(row, run):
                self.outer_words.update(dict.fromkeys(range(row, stop), self._cells[row]))

    def _adding_up_to(self, row: int, run: list[int]) -> list[int]:
        """The start of `run` that comes to the row's figure."""
        stated, so_far = self._amounts[row], Amount(0, 0)
        for count, other in enumerate(run, 1):
            so_far = added([so_far, self._amounts[other] or Amount(0, 0)])
            # A single row is no sum of rounded figures, so it must be the same.
            if stated and stated.value and stated.is_near(so_far) and (count > 1 or stated.value == so_far.value):
                return run[:count]
        return []
