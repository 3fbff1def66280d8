"""Dates rows by columns of periods: one that gives whole periods, and perhaps one of months or quarters."""

import re
from collections import Counter
from typing import NamedTuple

from compliance.errors import quoted
from compliance.figures.period_labels import parse_label, part_alone
from compliance.figures.periods import YEAR
from compliance.figures.single_periods import QUARTER
from compliance.intake.columns.layout import Layout
from compliance.intake.inquiry import Inquiry
from compliance.intake.periods.carrying import Carrying
from compliance.intake.periods.column import PeriodColumn
from compliance.intake.periods.of_rows import RowPeriod
from compliance.intake.periods.outline import Outline
from compliance.intake.periods.resolving import resolve_labels
from compliance.intake.periods.title_hints import title_hints
from compliance.patterns import lazy_pattern
from compliance.sheets.sheet import Broken
from compliance.sheets.table import TextTable

_HOW_TO_WRITE = "Write it as 2025, 2025 Q1, Jan 2025 or 7/2024-6/2025."
_HOW_TO_SKIP = "If the row is not experience, name it under skip_rows."
_OF_THE_EVENT = lazy_pattern("accident|incur|service|loss|policy|experience", re.IGNORECASE)
_MOST_DIGITS_OF_A_PART = 2


class DatedRows(NamedTuple):
    """The periods of one table."""

    rows: list[RowPeriod]
    """One for each of the table's rows."""
    label_columns: list[int]
    """Columns of periods that do not date the rows, and so only label them."""


def date_by_columns(layout: Layout, columns: list[int], inquiry: Inquiry) -> DatedRows:
    """Dates the rows by the finest of the columns, narrowed by any column of months or quarters."""
    table = layout.table
    part_columns = [column for column in columns if _holds_parts(table, column)]
    whole_columns = [column for column in columns if column not in part_columns]
    if not whole_columns:
        whole_columns = [part_columns[0]]
    main_column = min(whole_columns, key=lambda column: _rank(table, column))
    part_column = min(part_columns, key=lambda column: title_hints(table.header[column]).months or YEAR, default=None)
    rows = _ColumnWalk(layout, main_column, part_column, inquiry).row_periods()
    label_columns = [
        column for column in whole_columns if column != main_column and not _agrees_with(rows, table.column(column))
    ]
    return DatedRows(rows, label_columns)


def _holds_parts(table: TextTable, column: int) -> bool:
    """Tells whether a column holds parts of a year, such as "Q1" or "March", and no period that is whole."""
    cells = set(filter(None, table.column(column)))
    is_titled_as_parts = title_hints(table.header[column]).months in (1, QUARTER)
    has_named_parts = any(map(part_alone, cells))
    has_numbered_parts = is_titled_as_parts and any(map(_is_a_part_number, cells))
    return (has_named_parts or has_numbered_parts) and not any(map(parse_label, cells))


def _is_a_part_number(cell: str) -> bool:
    return cell.isdecimal() and len(cell) <= _MOST_DIGITS_OF_A_PART


def _rank(table: TextTable, column: int) -> tuple[bool, int, bool, int]:
    """Sorts the finest column first. Of two alike, that of the event goes before the calendar's."""
    labels = list(filter(None, map(parse_label, set(table.column(column)))))
    fewest_months = min((label.period.months for label in labels), default=YEAR)
    is_of_the_event = bool(_OF_THE_EVENT.search(table.header[column]))
    return not labels, fewest_months, not is_of_the_event, column


def _agrees_with(rows: list[RowPeriod], cells: list[str]) -> bool:
    """Tells whether each period in the cells overlaps that of its row."""
    for row, cell in zip(rows, cells, strict=True):
        label = parse_label(cell)
        if label and row.period and not label.period.overlaps(row.period):
            return False
    return True


class _ColumnWalk:
    """Goes down the column that dates the rows, and carries each period on to the rows that stand under it."""

    def __init__(self, layout: Layout, main_column: int, part_column: int | None, inquiry: Inquiry) -> None:
        self._layout = layout
        self._table = layout.table
        self._main_column = main_column
        self._part_column = part_column
        self._cells = self._table.column(main_column)
        has_parts = part_column is not None
        self._resolved = resolve_labels(
            PeriodColumn(self._table, main_column, self._cells, inquiry, has_parts=has_parts)
        )
        is_dated = [cell in self._resolved.periods for cell in self._cells]
        self._outline = Outline(layout, main_column, is_dated)
        self._carrying = Carrying(layout, is_dated, part_column)
        self._label_counts: Counter[tuple[str, ...]] = Counter()
        if has_parts:
            self._label_counts.update(map(self._labels_of, range(len(self._cells))))

    def row_periods(self) -> list[RowPeriod]:
        """Returns the period of each row. One that names none may take that of a row above it."""
        rows: list[RowPeriod] = []
        period_above: RowPeriod | None = None
        for row, cell in enumerate(self._cells):
            row_period = self._period_in(cell)._replace(outer_words=self._outline.outer_words.get(row, ""))
            if row_period.period:
                period_above = row_period
            elif period_above and part_alone(cell):
                row_period = self._narrowed(period_above._replace(words=cell), cell, self._main_column)
            elif period_above and row in self._outline.inner_rows:
                row_period = period_above._replace(words=cell)
            elif period_above and not cell and self._carrying.continues_the_row_above(row):
                row_period = self._carried(row, period_above, previous_row=_last_with_a_period(rows))
            elif not self._carrying.is_spare(row):
                period_above = None
            rows.append(self._narrowed_by_part_column(row, row_period))
        return rows

    def _period_in(self, cell: str) -> RowPeriod:
        """Returns what a cell says by itself."""
        resolved = self._resolved
        if cell in resolved.faults:
            fault = (self._main_column, resolved.faults[cell])
            return RowPeriod(resolved.periods[cell], resolved.labels[cell], fault=fault)
        if cell in resolved.periods:
            return RowPeriod(resolved.periods[cell], resolved.labels[cell])
        if isinstance(cell, Broken):
            return RowPeriod(fault=(self._main_column, str(cell)))
        if not cell:
            return RowPeriod()
        message = f"{quoted(cell)} is not a year or a period. {_HOW_TO_WRITE} {_HOW_TO_SKIP}"
        return RowPeriod(words=cell, fault=(self._main_column, message))

    def _carried(self, row: int, period_above: RowPeriod, *, previous_row: RowPeriod) -> RowPeriod:
        """Returns the period of a row whose cell is empty."""
        if self._carrying.part_in(row):
            return period_above._replace(is_carried=False, words="")
        # A label that stands more often than once a year belongs to the quarter or month above it.
        if self._label_counts[self._labels_of(row)] > len(self._resolved.periods):
            return previous_row._replace(is_carried=True, words="")
        return period_above._replace(is_carried=True, words="")

    def _labels_of(self, row: int) -> tuple[str, ...]:
        return tuple(self._table.rows[row][column] for column in self._layout.labels)

    def _narrowed_by_part_column(self, row: int, whole: RowPeriod) -> RowPeriod:
        column = self._part_column
        if column is None or column == self._main_column:
            return whole
        cell = self._table.rows[row][column]
        if not cell:
            return whole
        return self._narrowed(whole, cell, column)

    def _narrowed(self, whole: RowPeriod, cell: str, column: int) -> RowPeriod:
        """Returns the part of a year that a cell names or numbers. A period that is no year stays as it is."""
        if whole.period is None or whole.period.months != YEAR:
            return whole
        named_part = part_alone(cell)
        if named_part:
            return whole.narrowed_to(*named_part)
        length = title_hints(self._table.header[column]).months or 1
        if _is_a_part_number(cell) and 1 <= int(cell) <= YEAR // length:
            return whole.narrowed_to((int(cell) - 1) * length, length)
        noun = "month" if length == 1 else "quarter"
        return whole._replace(words=cell, fault=(column, f"{quoted(cell)} is not a {noun}. Write it as its number."))


def _last_with_a_period(rows: list[RowPeriod]) -> RowPeriod:
    return next(row for row in reversed(rows) if row.period)
