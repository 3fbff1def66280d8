"""A table with a row for each measure, as "Year, Measure, Value", spread into a column for each."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.table import TableExpectations, TextTable

_MOST_MEASURES = 60
_ROWS_SAMPLED = 300


class _LongForm(NamedTuple):
    """Where a table in long form keeps its measures and their figures."""

    measure_column: int
    measures: list[str]
    value_columns: list[int]
    has_column_per_place: bool
    """Whether the titles of the value columns say whose figures they hold."""


class _WideRow(NamedTuple):
    """Where the figures of one row of the spread table come from."""

    rows_by_measure: dict[str, int]
    value_column: int

    @property
    def first_row(self) -> int:
        return min(self.rows_by_measure.values())


def spread_by_measure(table: TextTable, expected: TableExpectations) -> TextTable:
    """Returns the table with a column for each measure if one of its columns names them, and otherwise unchanged.

    Their figures may stand in one column, or in one for each place.
    """
    if table.sheet is None or table.sheet.middle:
        return table
    if table.is_turned or table.ragged or table.headings:
        return table
    form = _find_long_form(table, expected)
    if form is None:
        return table
    return _Spreader(table, form).spread()


def _find_long_form(table: TextTable, expected: TableExpectations) -> _LongForm | None:
    sample = table.rows[:_ROWS_SAMPLED]
    figure_columns = []
    for column, title in enumerate(table.header):
        if not expected.is_period(title) and any(looks_like_figure(row[column]) for row in sample):
            figure_columns.append(column)

    for measure_column in range(max(figure_columns, default=0)):
        value_columns = [column for column in figure_columns if column > measure_column]
        titles = [table.header[column] for column in value_columns]
        are_places = all(map(expected.is_place, titles))
        is_one_unnamed_column = len(titles) == 1 and not expected.is_measure(titles[0])
        if not are_places and not is_one_unnamed_column:
            continue
        measures = list(dict.fromkeys(table.column(measure_column)))
        if len(measures) <= _MOST_MEASURES and sum(map(expected.is_measure, measures)) > 1:
            return _LongForm(
                measure_column=measure_column,
                measures=measures,
                value_columns=value_columns,
                has_column_per_place=are_places,
            )
    return None


class _Spreader:
    """Makes the spread table. Its columns are the labels, an untitled one for the place, and then the measures."""

    def __init__(self, table: TextTable, form: _LongForm) -> None:
        self._table = table
        self._form = form
        self._label_columns = [column for column in range(form.value_columns[0]) if self._tells_groups_apart(column)]
        groups = self._group_rows()
        self._wide_rows = [_WideRow(group, column) for column in form.value_columns for group in groups]

    def spread(self) -> TextTable:
        table, form = self._table, self._form
        first_rows = [wide_row.first_row for wide_row in self._wide_rows]
        later_rows = set(range(len(table.rows))) - set(first_rows)
        later_lines = {table.row_lines[row] for row in later_rows}
        label_titles = [table.header[column] for column in self._label_columns]
        source_columns = self._label_columns + [form.value_columns[0]] * (1 + len(form.measures))
        explanation = f"Each row gives the figure that {table.title_of(form.measure_column)} names."
        return replace(
            table,
            header=[*label_titles, "", *form.measures],
            rows=[self._cells_of(wide_row) for wide_row in self._wide_rows],
            place=self._place,
            row_lines=[table.row_lines[row] for row in first_rows],
            column_lines=[table.column_lines[column] for column in source_columns],
            breaks=set(),
            surroundings=table.surroundings | dict.fromkeys(later_lines, "Read with the first row that has its labels"),
            understood=[*table.understood, explanation],
        )

    def _tells_groups_apart(self, column: int) -> bool:
        """Whether a column labels the rows. One of line numbers or units only goes with the measure, and does not."""
        if column == self._form.measure_column:
            return False
        measures = self._table.column(self._form.measure_column)
        labels = self._table.column(column)
        varies_within_a_measure = len(set(zip(measures, labels, strict=True))) > len(self._form.measures)
        return varies_within_a_measure or len(set(labels)) == 1

    def _group_rows(self) -> list[dict[str, int]]:
        """Returns, for each set of labels, the row of each measure."""
        groups: dict[object, dict[str, int]] = {}
        occurrences: Counter[object] = Counter()
        for row, cells in enumerate(self._table.rows):
            labels = tuple([cells[column] for column in self._label_columns])
            key = (labels, self._table.is_hidden_row(row))
            measure = cells[self._form.measure_column]
            # A measure that stands twice starts another group, so that neither figure is lost.
            occurrences[key, measure] += 1
            group = groups.setdefault((key, occurrences[key, measure]), {})
            group[measure] = row
        return list(groups.values())

    def _cells_of(self, wide_row: _WideRow) -> list[str]:
        first_cells = self._table.rows[wide_row.first_row]
        cells = [first_cells[column] for column in self._label_columns]
        if self._form.has_column_per_place:
            cells.append(self._table.header[wide_row.value_column])
        else:
            cells.append("")
        for measure in self._form.measures:
            row = wide_row.rows_by_measure.get(measure)
            if row is None:
                cells.append("")
            else:
                cells.append(self._table.rows[row][wide_row.value_column])
        return cells

    def _place(self, row: int | None, column: int | None) -> str:
        """Names a cell of the spread table by where it stands in the long one."""
        label_count = len(self._label_columns)
        if column is not None and column > label_count:
            return self._place_of_measure(row, self._form.measures[column - label_count - 1])
        source_row = None
        if row is not None:
            source_row = self._wide_rows[row].first_row
        source_column = None
        if column is not None and column < label_count:
            source_column = self._label_columns[column]
        return self._table.place(source_row, source_column)

    def _place_of_measure(self, row: int | None, measure: str) -> str:
        if row is None:
            measure_column = self._form.measure_column
            return self._table.place(self._table.column(measure_column).index(measure), measure_column)
        wide_row = self._wide_rows[row]
        return self._table.place(wide_row.rows_by_measure.get(measure, wide_row.first_row), wide_row.value_column)
