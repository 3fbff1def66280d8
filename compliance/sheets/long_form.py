"""A table with a row for each measure, as "Year, Measure, Value", spread into a column for each."""

from collections import Counter
from dataclasses import replace

from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.table import Expected, TextTable

_MOST_MEASURES = 60
_ROWS_SAMPLED = 300


def spread_by_measure(table: TextTable, expected: Expected) -> TextTable:
    """The same table, unless one column names the measures. Their figures stand in one column, or in one a place."""
    if table.is_turned or table.ragged or table.headings or not table.sheet or table.sheet.middle:
        return table
    of_figures = [
        column
        for column, title in enumerate(table.header)
        if not expected.is_period(title) and any(looks_like_figure(row[column]) for row in table.rows[:_ROWS_SAMPLED])
    ]
    for measure in range(max(of_figures, default=0)):
        values = [column for column in of_figures if column > measure]
        titles = [table.header[column] for column in values]
        are_values = all(map(expected.is_place, titles)) or (len(values) == 1 and not expected.is_measure(titles[0]))
        names = list(dict.fromkeys(table.column(measure))) if are_values else []
        if len(names) <= _MOST_MEASURES and sum(map(expected.is_measure, names)) > 1:
            return _spread(table, measure, names, values, are_places=expected.is_place(titles[0]))
    return table


def _spread(table: TextTable, measure: int, names: list[str], values: list[int], *, are_places: bool) -> TextTable:
    labels = [
        column for column in range(values[0]) if column != measure and _tells_groups_apart(table, column, measure)
    ]
    lines = [(group, value) for value in values for group in _groups(table, measure, labels)]
    firsts = [min(group.values()) for group, _ in lines]
    width = len(labels) + 1

    def place(row: int | None, column: int | None) -> str:
        if column is None or column < width:
            own = labels[column] if column is not None and column < len(labels) else None
            return table.place(None if row is None else firsts[row], own)
        name = names[column - width]
        if row is None:
            return table.place(table.column(measure).index(name), measure)
        return table.place(lines[row][0].get(name, firsts[row]), lines[row][1])

    rows = [
        [
            *(table.rows[first][column] for column in labels),
            table.header[value] if are_places else "",
            *(table.rows[group[name]][value] if name in group else "" for name in names),
        ]
        for first, (group, value) in zip(firsts, lines, strict=True)
    ]
    later = {table.row_lines[row] for row in set(range(len(table.rows))) - set(firsts)}
    return replace(
        table,
        header=[*(table.header[column] for column in labels), "", *names],
        rows=list(rows),
        place=place,
        row_lines=[table.row_lines[first] for first in firsts],
        column_lines=[table.column_lines[column] for column in (*labels, *[values[0]] * (len(names) + 1))],
        breaks=set(),
        surroundings=table.surroundings | dict.fromkeys(later, "Read with the first row that has its labels"),
        understood=[*table.understood, f"Each row gives the figure that {table.title_of(measure)} names."],
    )


def _tells_groups_apart(table: TextTable, column: int, measure: int) -> bool:
    """A column of line numbers or units only goes with the measure."""
    pairs = set(zip(table.column(measure), table.column(column), strict=True))
    return len(pairs) > len(dict(pairs)) or len({label for _, label in pairs}) == 1


def _groups(table: TextTable, measure: int, labels: list[int]) -> list[dict[str, int]]:
    """For each set of labels, the row of each measure."""
    groups: dict[tuple[object, ...], dict[str, int]] = {}
    seen: Counter[tuple[object, ...]] = Counter()
    for row, cells in enumerate(table.rows):
        key = (table.is_hidden_row(row), *(cells[column] for column in labels))
        # A measure that stands twice starts another row, so that neither figure is lost.
        groups.setdefault((seen[*key, cells[measure]], *key), {})[cells[measure]] = row
        seen[*key, cells[measure]] += 1
    return list(groups.values())
