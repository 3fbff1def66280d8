"""Where a period is written once above its rows, tells which of the rows below belong to it."""

from collections.abc import Sequence

from compliance.figures.period_labels import part_alone
from compliance.intake.columns.layout import Layout
from compliance.sheets.sums.amounts import amount_in


class Carrying:
    """Judges the rows of one table that give no period of their own."""

    def __init__(self, layout: Layout, is_dated: Sequence[bool], part_column: int | None = None) -> None:
        """`is_dated` tells for each row whether it gives its period. `part_column` holds months or quarters."""
        self._layout = layout
        self._table = layout.table
        self._part_column = part_column
        self._naming_columns = _naming_columns(layout)
        self._last_dated_row = max((row for row, dated in enumerate(is_dated) if dated), default=0)

    def continues_the_row_above(self, row: int) -> bool:
        """Tells whether a row belongs to the period above it, as under a cell that was merged down."""
        table = self._table
        if table.is_entered or table.row_counts or row in table.headings:
            return False
        labelled_columns = self._labelled_columns(row)
        if row not in table.breaks:
            return bool(labelled_columns or self.part_in(row))
        if part_alone(self.part_in(row)):
            return True
        if row < self._last_dated_row:
            return bool(labelled_columns)
        # An empty row under the last period may end the table. Only a label that earlier rows have shows it to go on.
        return any(self._stands_in_an_earlier_row(row, column) for column in labelled_columns)

    def is_spare(self, row: int) -> bool:
        """Tells whether a row has no label and only zeros, as unused formulas leave. It ends no period's rows."""
        if self._labelled_columns(row) or self.part_in(row) or row in self._table.headings:
            return False
        if row in self._table.breaks:
            return False
        cells = self._table.rows[row]
        numerals = self._layout.numerals
        amounts = [amount_in(cells[column], numerals[column]) for column in numerals if cells[column]]
        return bool(amounts) and all(amount and amount.value == 0 for amount in amounts)

    def part_in(self, row: int) -> str:
        """Returns a row's cell in the column of months or quarters. Empty where the table has none."""
        if self._part_column is None:
            return ""
        return self._table.rows[row][self._part_column]

    def _labelled_columns(self, row: int) -> list[int]:
        return [column for column in self._naming_columns if self._table.rows[row][column]]

    def _stands_in_an_earlier_row(self, row: int, column: int) -> bool:
        rows = self._table.rows
        return any(earlier[column] == rows[row][column] for earlier in rows[:row])


def _naming_columns(layout: Layout) -> list[int]:
    """Returns the columns whose words name a row. Where words lead the table, those after a figure are remarks."""
    columns = [*layout.labels, *layout.words]
    first_figure = layout.first_figure
    is_led_by_words = min(layout.words) < first_figure
    if is_led_by_words:
        return [column for column in columns if column < first_figure]
    return columns
