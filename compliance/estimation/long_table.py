"""Reads risks by period as one row an observation, whether the table is long or has columns for each period."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from compliance.errors import ComplianceError, quoted
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.sources.base import Places, Portfolio
from compliance.figures.reading import as_name
from compliance.sheets.arrays import Codes, Floats, Labels
from compliance.sheets.titles import parse_title

_WIDE_TITLE = re.compile(r"(?P<prefix>[a-z]*)[_.]?(?P<period>\d+)[_.]?(?P<suffix>[a-z]*)")
_ROLE_BY_WIDE_WORD = {
    "": "ratio",
    "ratio": "ratio",
    "r": "ratio",
    "loss": "loss",
    "weight": "weight",
    "w": "weight",
    "exposure": "weight",
}


@dataclass(frozen=True, kw_only=True)
class LongTable:
    """A row for each risk and period."""

    labels: Mapping[str, Labels]
    """The risk and the levels above it, by title."""
    period_names: list[str]
    period: Codes
    measure: str
    """What `values` are: "ratio" or "loss"."""
    values: Floats
    weight: Floats | None
    places: Places


def read_long_table(
    portfolio: Portfolio, finder: ColumnFinder, label_titles: list[str], *, may_have_one_period: bool
) -> LongTable:
    """Reads the table as a long one if it has a column of periods, or needs none, and otherwise as a wide one."""
    period_title = finder.find("period")
    if period_title:
        return _read_long(portfolio, finder, label_titles, period_title)
    if may_have_one_period and not _find_wide_titles(portfolio.name, finder.unused):
        return _read_long(portfolio, finder, label_titles, None)
    return _read_wide(portfolio, finder, label_titles)


def _read_long(
    portfolio: Portfolio, finder: ColumnFinder, label_titles: list[str], period_title: str | None
) -> LongTable:
    """Reads a table that has one row for each risk and period."""
    measure, measure_title = _find_measure(finder)
    weight_title = finder.find("weight")
    number_titles = [measure_title]
    if weight_title:
        number_titles.append(weight_title)
    if period_title:
        columns = portfolio.read([*label_titles, period_title], number_titles)
        period_names, period = columns.labels[period_title].names, columns.labels[period_title].codes
    else:
        columns = portfolio.read(label_titles, number_titles)
        period_names, period = ["1"], np.zeros(len(columns.numbers[measure_title]), np.intp)
    weight = None
    if weight_title:
        weight = columns.numbers[weight_title]
    return LongTable(
        labels=columns.labels,
        period_names=period_names,
        period=period,
        measure=measure,
        values=columns.numbers[measure_title],
        weight=weight,
        places=columns.places,
    )


def _find_measure(finder: ColumnFinder) -> tuple[str, str]:
    """Returns what is measured, and its column's title. A ratio comes first, unless the user named the loss."""
    if not finder.is_chosen("loss"):
        ratio_title = finder.find("ratio")
        if ratio_title:
            return "ratio", ratio_title
    loss_title = finder.find("loss")
    if loss_title:
        return "loss", loss_title
    return "ratio", finder.require("ratio")


def _read_wide(portfolio: Portfolio, finder: ColumnFinder, label_titles: list[str]) -> LongTable:
    """Stacks the periods' columns under one another."""
    titles = _find_wide_titles(portfolio.name, finder.unused)
    measure = _wide_measure(portfolio.name, titles)
    stray_weight = finder.find("weight", "exposure")
    if stray_weight:
        raise ComplianceError.at(
            portfolio.name, f"{quoted(stray_weight)} has no period. Name weights as in weight_2024."
        )
    periods = list(titles[measure])
    measure_titles = [finder.take(titles[measure][period]) for period in periods]
    weight_titles = []
    if "weight" in titles:
        unmatched = titles["weight"].keys() ^ set(periods)
        if unmatched:
            raise ComplianceError.at(
                portfolio.name, f"period {min(unmatched)} lacks its {measure} or its weight. Add the column."
            )
        weight_titles = [finder.take(titles["weight"][period]) for period in periods]

    columns = portfolio.read(label_titles, [*measure_titles, *weight_titles])
    row_count = len(columns.labels[label_titles[-1]].codes)
    weight = None
    if weight_titles:
        weight = np.concatenate([columns.numbers[title] for title in weight_titles])
    return LongTable(
        labels={title: _repeated(column, len(periods)) for title, column in columns.labels.items()},
        period_names=periods,
        period=np.repeat(np.arange(len(periods)), row_count),
        measure=measure,
        values=np.concatenate([columns.numbers[title] for title in measure_titles]),
        weight=weight,
        places=columns.places.renumbered(lambda row: row % row_count),
    )


def _find_wide_titles(source: str, titles: list[str]) -> dict[str, dict[str, str]]:
    """Returns by role and period such titles as ratio_2024 and weight_2024, or r1 and w1. A bare 2024 is a ratio."""
    titles_by_role: dict[str, dict[str, str]] = {}
    for title in titles:
        match = _WIDE_TITLE.fullmatch(as_name(" ".join(parse_title(title).words)))
        if not match:
            continue
        role = _ROLE_BY_WIDE_WORD.get(match["prefix"] + match["suffix"])
        if not role:
            continue
        title_by_period = titles_by_role.setdefault(role, {})
        if match["period"] in title_by_period:
            raise ComplianceError.at(source, f"two columns give the {role} of period {match['period']}. Keep one.")
        title_by_period[match["period"]] = title
    return titles_by_role


def _wide_measure(source: str, titles_by_role: Mapping[str, object]) -> str:
    for measure in ("ratio", "loss"):
        if measure in titles_by_role:
            return measure
    raise ComplianceError.at(
        source,
        "there is no column period. Name it with --period TITLE, "
        "or give each period its own columns, such as ratio_2024 and weight_2024.",
    )


def _repeated(column: Labels, times: int) -> Labels:
    return Labels(np.tile(column.codes, times), column.distinct)
