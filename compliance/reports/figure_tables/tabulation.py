"""An underwriter's table, as text and as CSV."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.figure_tables.tabulation import Tabulation
from compliance.figures.kinds import PERCENT_KINDS, Kind
from compliance.figures.reading import UnreadableFigure, read_number
from compliance.figures.showing import show
from compliance.formats import csv_text
from compliance.formats.terminal import columns, paragraph
from compliance.formula.values import Value
from compliance.reports.exhibits import shown_column
from compliance.reports.figure_tables.framing import framed
from compliance.results.models.base import JsonValue, json_value

_PERCENT_PLACES = 3  # one decimal of a percentage, as underwriters' tables have it


class _Column(NamedTuple):
    title: str
    step_name: str
    values: list[Value]


def tabulation_text(table: Tabulation) -> str:
    """Returns the table for the terminal."""
    rule = next(iter(table.cases.values())).rule
    side = table.axes[0]
    text_columns = [[side.name, *side.values]]
    for column in _figure_columns(table):
        text_columns.append([column.title, *_shown(column.values, rule.steps[column.step_name].type)])
    lines = columns(list(zip(*text_columns, strict=True)), right=range(len(text_columns)))

    subject = "; ".join(rule.steps[name].label for name in table.shown_steps)
    if table.fixed:
        subject += ", at " + ", ".join(f"{name}={entry.text}" for name, entry in table.fixed.items())
    return framed([paragraph(subject), "", *lines], table.standard, table.remarks)


def tabulation_csv(table: Tabulation) -> str:
    """Returns the table as CSV, with unrounded figures."""
    side = table.axes[0]
    header = [side.name]
    csv_columns = [[_number_or_text(text) for text in side.values]]
    for column in _figure_columns(table):
        header.append(column.title)
        csv_columns.append([json_value(value) for value in column.values])
    return csv_text.table(header, zip(*csv_columns, strict=True))


def _figure_columns(table: Tabulation) -> list[_Column]:
    """Returns a column for each shown step, under each value of the input that runs across the top."""
    side = table.axes[0]
    if len(table.axes) == 1:
        calculations = [table.cases[value,] for value in side.values]
        return [
            _Column(name, name, [calculation.values[name] for calculation in calculations])
            for name in table.shown_steps
        ]

    top = table.axes[1]
    figure_columns = []
    for top_value in top.values:
        calculations = [table.cases[side_value, top_value] for side_value in side.values]
        for name in table.shown_steps:
            title = f"{top.name}={top_value}"
            if len(table.shown_steps) > 1:
                title += f" {name}"
            figure_columns.append(_Column(title, name, [calculation.values[name] for calculation in calculations]))
    return figure_columns


def _shown(values: Sequence[Value], kind: Kind) -> list[str]:
    numbers = [value for value in values if isinstance(value, Fraction)]
    if kind in PERCENT_KINDS and len(numbers) == len(values):
        return [show(number, kind, places=_PERCENT_PLACES) for number in numbers]
    return shown_column(values, kind)


def _number_or_text(text: str) -> JsonValue:
    """Lets what was entered as a number go out as one."""
    try:
        number, _ = read_number(text)
    except UnreadableFigure:
        return text
    return json_value(number)
