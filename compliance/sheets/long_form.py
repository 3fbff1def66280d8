"""A table with a row for each measure, as "Year, Measure, Value", spread into a column for each."""

from collections import Counter
from dataclasses import replace

from compliance.errors import quoted
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.table import Expected, TextTable

_MOST_MEASURES = 60


def spread_by_measure(table: TextTable, expected: Expected) -> TextTable:
    """The same table, unless one column names the measures and the last holds their figures."""
    if table.is_turned or table.ragged or table.headings or not table.sheet or table.sheet.middle:
        return table
    value = max((column for column, title in enumerate(table.header) if title), default=0)
    titled = [column for column, title in enumerate(table.header) if expected.is_measure(title)]
    has_figures = [column for column in (*titled, value) if any(map(looks_like_figure, table.column(column)))]
    if has_figures != [value]:
        return table
    for column in range(value):
        names = list(dict.fromkeys(table.column(column)))
        if len(names) <= _MOST_MEASURES and sum(map(expected.is_measure, names)) > 1:
            return _spread(table, column, names, value)
    return table


def _spread(table: TextTable, measure: int, names: list[str], value: int) -> TextTable:
    labels = [column for column in range(value) if column != measure]
    groups: dict[tuple[object, ...], dict[str, int]] = {}
    seen: Counter[tuple[object, ...]] = Counter()
    for row, cells in enumerate(table.rows):
        key = (table.is_hidden_row(row), *(cells[column] for column in labels))
        # A measure that stands twice starts another row, so that neither figure is lost.
        groups.setdefault((seen[*key, cells[measure]], *key), {})[cells[measure]] = row
        seen[*key, cells[measure]] += 1
    members = list(groups.values())
    firsts = [min(own.values()) for own in members]

    def place(row: int | None, column: int | None) -> str:
        if column is None or column < len(labels):
            return table.place(None if row is None else firsts[row], None if column is None else labels[column])
        name = names[column - len(labels)]
        if row is None:
            return table.place(table.column(measure).index(name), measure)
        return table.place(members[row].get(name, firsts[row]), value)

    rows = [
        [
            *(table.rows[first][column] for column in labels),
            *(table.rows[own[name]][value] if name in own else "" for name in names),
        ]
        for first, own in zip(firsts, members, strict=True)
    ]
    later = {table.row_lines[row] for row in set(range(len(table.rows))) - set(firsts)}
    return replace(
        table,
        header=[*(table.header[column] for column in labels), *names],
        rows=list(rows),
        place=place,
        row_lines=[table.row_lines[first] for first in firsts],
        column_lines=[table.column_lines[column] for column in (*labels, *[value] * len(names))],
        breaks=set(),
        surroundings=table.surroundings | dict.fromkeys(later, "Read with the first row that has its labels"),
        understood=[*table.understood, f"Each row gives the figure that {quoted(table.header[measure])} names."],
    )
