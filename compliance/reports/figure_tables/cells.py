"""Credibility by cell, as text and as CSV."""

from typing import NamedTuple

from compliance.analysis.figure_tables.cells import CellTable
from compliance.figures.kinds import Kind
from compliance.figures.showing import show
from compliance.formats import csv_text
from compliance.formats.terminal import columns
from compliance.formula.values import Value
from compliance.reports.exhibits import shown_column
from compliance.reports.figure_tables.framing import framed
from compliance.results.figures import NORMALIZED
from compliance.results.models.base import json_value
from compliance.rulebook.vocabulary import ESTIMATE

_PLACES_OF_THE_FACTOR = 5


class _Column(NamedTuple):
    title: str
    kind: Kind
    values: list[Value]


def cells_text(table: CellTable) -> str:
    """Returns the cells for the terminal."""
    text_columns = _label_columns(table)
    first_figure = len(text_columns)
    for column in _figure_columns(table):
        text_columns.append([column.title, *shown_column(column.values, column.kind)])
    lines = columns(list(zip(*text_columns, strict=True)), right=range(first_figure, len(text_columns)))
    if table.normalization:
        factor = show(table.normalization.factor, "number", places=_PLACES_OF_THE_FACTOR)
        lines += ["", f"Normalized, each estimate is multiplied by {factor}."]
    return framed(["", *lines], table.standard, table.remarks)


def cells_csv(table: CellTable) -> str:
    """Returns the cells as CSV, with unrounded figures."""
    csv_columns: list[list[object]] = [list(column) for column in _label_columns(table)]
    for column in _figure_columns(table):
        csv_columns.append([column.title, *map(json_value, column.values)])
    return csv_text.lines(zip(*csv_columns, strict=True))


def _label_columns(table: CellTable) -> list[list[str]]:
    """Returns the columns of labels, each starting with its title. Cells without labels are numbered."""
    label_columns = []
    for position, title in enumerate(table.label_titles):
        labels = [cell.labels[position] for cell in table.cells]
        label_columns.append([title, *labels])
    if not label_columns:
        numbers = range(1, len(table.cells) + 1)
        label_columns.append(["cell", *map(str, numbers)])

    if table.normalization:
        label_columns[0].append("Total")
        for column in label_columns[1:]:
            column.append("")
    return label_columns


def _figure_columns(table: CellTable) -> list[_Column]:
    calculations = [cell.calculation for cell in table.cells]
    if table.normalization:
        calculations.append(table.normalization.total)

    figure_columns = []
    for name in table.shown_steps:
        values = [calculation.values[name] for calculation in calculations]
        figure_columns.append(_Column(name, calculations[0].kind_of(name), values))
    if table.normalization:
        total = table.normalization.total.values[ESTIMATE]
        figure_columns.append(_Column(NORMALIZED, "number", [*table.normalization.estimates, total]))
    return figure_columns
