"""The fitted curve, and those of the states that the user ticks."""

from collections.abc import Mapping
from typing import NamedTuple

from compliance.analysis.comparison.beside_states import Law, Sizing, laws_counting
from compliance.formats.chart_frame import round_ticks
from compliance.formats.charts import Chart, series_chart
from compliance.formats.grid import TextGrid
from compliance.results.comparison_words import coverage_of
from compliance.rulebook.catalog import Rulebook
from compliance.web.fitting.carrying import FittedStandard
from compliance.web.fitting.tasks import OTHER_MEASURE

_FITTED = "Fitted"
_TICKED_AT_FIRST = 4
_WIDTH = 468
_HEIGHT = 230
_SHARES_OF_THE_AXIS = (0.01, 0.05, 0.1, 0.25, 0.5, 1)


class Tick(NamedTuple):
    """A law that can be set beside the fit."""

    key: str
    label: str
    is_ticked: bool
    law: Law


class Curves(NamedTuple):
    """The chart, and its figures at a few sizes."""

    chart: Chart
    grid: TextGrid
    notes: list[str]


def state_ticks(measure: str, values: Mapping[str, str], rulebook: Rulebook) -> list[Tick]:
    """Returns the laws that count the measure. At first a few are ticked, of those that have a single curve."""
    if measure in ("", OTHER_MEASURE):
        return []
    laws = sorted(laws_counting(measure, rulebook), key=lambda law: law.row.variant is not None)
    ticks = []
    for position, law in enumerate(laws):
        key = f"beside.{law.row.standard.file.id}.{law.row.variant or ''}"
        is_ticked = position < _TICKED_AT_FIRST and law.row.variant is None
        if values.get("beside_for") == measure:
            is_ticked = key in values
        label = law.row.standard.file.title
        if law.row.variant:
            label += f" ({coverage_of(law.row)})"
        ticks.append(Tick(key, label, is_ticked, law))
    return ticks


def curves_of(fitted: FittedStandard, ticks: list[Tick], unit: str, rulebook: Rulebook) -> Curves:
    """Evaluates each standard's own rule along one axis, whose title is `unit`."""
    ticked = [tick for tick in ticks if tick.is_ticked]
    sizings = {_FITTED: Sizing(rulebook.standard(fitted.standard), fitted.size_name, fitted.inputs)}
    sizings |= {tick.label: tick.law.sizing for tick in ticked}
    largest = max([fitted.landmark, *(tick.law.full or 0 for tick in ticked)])
    end = round_ticks(0, max(largest, 1), intervals=5)[-1]
    series = {name: sizing.points(end, rulebook) for name, sizing in sizings.items()}

    sizes = sorted({max(round(end * share), 1) for share in _SHARES_OF_THE_AXIS})
    rows = []
    for name, sizing in sizings.items():
        rows.append([name, *(sizing.row_at(size, rulebook).credibility.text for size in sizes)])
    grid = TextGrid([unit, *(f"{size:,}" for size in sizes)], rows)

    notes = [f"{tick.label}. {reading}" for tick in ticked for reading in tick.law.readings]
    if ticked:
        notes.append("Each state's curve is for a block with one year of experience. Compare gives the rule in full.")
    chart = series_chart(series, _WIDTH, _HEIGHT, unit, is_share=True)
    return Curves(chart, grid, notes)
