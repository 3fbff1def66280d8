"""The tables of an assessment as shown text, for any document to lay out."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.figures.kinds import Kind
from compliance.figures.showing import show, show_column
from compliance.formats.grid import TextGrid, grid_of_columns
from compliance.formula.values import NOT_APPLICABLE, LookupTable, Rows, Unknown, Value, are_calendar_years
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import FILING_DATES

BLANK = "–"


class Assumption(NamedTuple):
    """An input, a date or a reading, and where its value came from."""

    name: str
    label: str
    shown: str
    origin: str


def assumptions(calculation: Calculation) -> list[Assumption]:
    """Lists the inputs and dates that have a value, and then the readings."""
    rule = calculation.rule
    dates = [name for name in FILING_DATES if name in rule.names_used]
    lines = []
    for name in (*rule.inputs, *dates):
        if isinstance(calculation.values[name], Unknown):
            continue
        origin = "given" if calculation.is_given(name) else "default"
        label = rule.quantities[name].label
        lines.append(Assumption(name=name, label=label, shown=calculation.shown(name), origin=origin))
    for name, reading in rule.readings.items():
        origin = "reading, chosen" if name in calculation.facts.readings else "reading, default"
        lines.append(Assumption(name=name, label=reading.label, shown=calculation.shown(name), origin=origin))
    return lines


def headline_labels(calculation: Calculation, *, if_given: str) -> dict[str, str]:
    """Returns the label of each main figure that applies, and then the proposal's. `if_given` marks a given step."""
    rule = calculation.rule
    names = list(rule.file.headline)
    rate = rule.file.rate
    if rate and rate.proposed and calculation.is_given(rate.proposed):
        names.append(rate.proposed)
    labels = {}
    for name in names:
        if calculation.values[name] is NOT_APPLICABLE:
            continue
        labels[name] = rule.quantities[name].label
        if name in rule.steps and calculation.is_given(name):
            labels[name] += if_given
    return labels


def experience_grid(rule: Rule, rows: Rows) -> TextGrid:
    """Returns the rows of experience as they were read."""
    figures_by_column = {}
    for name, column in rule.supplied_columns.items():
        if not column.choices and name != "year" and _is_in_any(name, rows):
            figures_by_column[name] = [row.cells.get(name) for row in rows]
    return _grid_of_rows(rule, rows, figures_by_column)


def schedule_grids(calculation: Calculation) -> list[tuple[str, TextGrid]]:
    """Returns each schedule that has rows, with its label."""
    rule = calculation.rule
    grids = []
    for schedule_name, rows in calculation.facts.schedules.items():
        if not rows:
            continue
        header = ["Row"]
        columns = [[str(row.number) for row in rows]]
        for name, column in rule.columns_of(schedule_name).items():
            if _is_in_any(name, rows):
                header.append(column.label)
                columns.append(shown_column([row.cells.get(name) for row in rows], column.type))
        grids.append((rule.schedules[schedule_name].label, grid_of_columns(header, columns)))
    return grids


def computed_grid(calculation: Calculation) -> TextGrid:
    """Returns the columns that the rule computed, for the rows on which it did."""
    names = [name for name, column in calculation.rule.columns.items() if column.formula]
    rows, figures_by_column = computed_figures(names, calculation)
    return _grid_of_rows(calculation.rule, rows, figures_by_column)


def computed_figures(names: Sequence[str], calculation: Calculation) -> tuple[Rows, dict[str, list[Value | None]]]:
    """Returns the rows in which one of these columns was computed, and each column's figures in those rows."""
    figures_by_row = {}
    for row in calculation.facts.rows:
        cells = calculation.cells.get(row, {})
        figures = {name: cells[name] for name in names if isinstance(cells.get(name), Fraction)}
        if figures:
            figures_by_row[row] = figures
    figures_by_column = {}
    for name in names:
        if any(name in figures for figures in figures_by_row.values()):
            figures_by_column[name] = [figures.get(name) for figures in figures_by_row.values()]
    return tuple(figures_by_row), figures_by_column


def table_grid(table: LookupTable) -> TextGrid:
    """Returns one of a rule's own tables."""
    header = [name.replace("_", " ") for name in table.columns]
    if not table.rows:
        return TextGrid(header, [], text_columns=0)
    columns = [shown_column(cells, "number") for cells in zip(*table.rows, strict=True)]
    text_columns = sum(isinstance(cell, str) for cell in table.rows[0])
    return grid_of_columns(header, columns, text_columns)


def shown_column(values: Iterable[Value | None], kind: Kind) -> list[str]:
    """Shows the cells of a column, its numbers all with the same places."""
    cells = list(values)
    shown_numbers = iter(show_column([cell for cell in cells if isinstance(cell, Fraction)], kind))
    texts = []
    for cell in cells:
        if isinstance(cell, Fraction):
            texts.append(next(shown_numbers))
        elif isinstance(cell, bool | str | date):
            texts.append(show(cell, "text"))
        else:
            texts.append(BLANK)
    return texts


def _grid_of_rows(rule: Rule, rows: Rows, figures_by_column: Mapping[str, Sequence[Value | None]]) -> TextGrid:
    """Sets figures beside the words that tell their rows apart: scope, period and any choices."""
    period_title, periods = period_column(rows)
    header = ["Scope", period_title]
    columns = [[row.group for row in rows], periods]
    for name, column in rule.supplied_columns.items():
        if column.choices and name != "scope" and _is_in_any(name, rows):
            header.append(column.label)
            columns.append([str(row.cells.get(name, column.default or BLANK)) for row in rows])
    text_columns = len(columns)

    for name, figures in figures_by_column.items():
        header.append(rule.columns[name].label)
        columns.append(shown_column(figures, rule.columns[name].type))
    return grid_of_columns(header, columns, text_columns)


def _is_in_any(column_name: str, rows: Rows) -> bool:
    return any(column_name in row.cells for row in rows)


def period_column(rows: Rows) -> tuple[str, list[str]]:
    """Returns the title and the cells of the column that names each row's period."""
    title = "Year" if are_calendar_years(rows) else "Period"
    return title, [row.period.label if row.period else BLANK for row in rows]
