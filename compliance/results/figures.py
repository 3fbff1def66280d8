"""An underwriter's table, and credibility by cell, as the public Figures."""

from collections.abc import Iterable

from compliance.analysis.figure_tables.cells import CellTable
from compliance.analysis.figure_tables.tabulation import Tabulation
from compliance.assessment.calculation import Calculation
from compliance.results.models.base import JsonValue, json_value
from compliance.results.models.figures import FigureRow, Figures

NORMALIZED = "normalized"


def figures_of_tabulation(table: Tabulation) -> Figures:
    """Returns a row for each combination of values."""
    names = [axis.name for axis in table.axes]
    rows = []
    for case, calculation in table.cases.items():
        labels = dict(zip(names, case, strict=True))
        rows.append(FigureRow(labels=labels, values=_values(calculation, table.shown_steps)))
    file = table.standard.file
    return Figures(standard=file.id, rows=rows, remarks=list(table.remarks), unverified=file.unverified)


def figures_of_cells(table: CellTable) -> Figures:
    """Returns a row for each cell and, where the cells were normalized, their total."""
    normalization = table.normalization
    rows = []
    for position, cell in enumerate(table.cells):
        values = _values(cell.calculation, table.shown_steps)
        if normalization:
            values[NORMALIZED] = json_value(normalization.estimates[position])
        rows.append(FigureRow(labels=dict(zip(table.label_titles, cell.labels, strict=True)), values=values))

    total, factor = None, None
    if normalization:
        total = _values(normalization.total, table.shown_steps)
        factor = float(normalization.factor)
    return Figures(
        standard=table.standard.file.id,
        rows=rows,
        total=total,
        normalization_factor=factor,
        remarks=list(table.remarks),
        unverified=table.standard.file.unverified,
    )


def _values(calculation: Calculation, names: Iterable[str]) -> dict[str, JsonValue]:
    return {name: json_value(calculation.values[name]) for name in names}
