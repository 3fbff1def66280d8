"""A portfolio of risks by period, checked and ready to fit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.errors import ComplianceError, Problems, counted, first_few, quoted
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.fit import Remarks
from compliance.estimation.keys import encode_pairs, refuse_repeats
from compliance.estimation.long_table import LongTable, read_long_table
from compliance.estimation.lookalikes import find_sums, find_total_risk, spelling_warnings, total_warnings
from compliance.estimation.sources.base import MOST_BAD_ROWS_NAMED, Flags, Places, Portfolio
from compliance.sheets.arrays import Codes, Floats, Labels

RISK_COLUMNS = ("risk", "period", "ratio", "loss", "weight")
"""The roles whose columns a user may name."""


class Tier(NamedTuple):
    """The nodes of one level, or the risks themselves."""

    title: str
    names: list[str]
    parents: Codes
    """For each node, its position in the tier above. In the top tier they are all 0."""


@dataclass(frozen=True, kw_only=True)
class Observations:
    """The usable rows of a portfolio. `risk`, `period`, `ratio` and `weight` have one entry a row."""

    source: str
    tiers: tuple[Tier, ...]
    """From the top; the last holds the risks."""
    period_names: list[str]
    risk: Codes
    period: Codes
    ratio: Floats
    weight: Floats
    remarks: Remarks
    measure: str = "ratio"
    """What the table gave: "ratio" or "loss"."""
    is_detrended: bool = False
    titles: Mapping[str, str] = field(default_factory=dict)
    """The columns that were read, by role. A table with columns for each period has only the risk."""

    @property
    def risk_names(self) -> list[str]:
        """The name of each risk, by its code."""
        return self.tiers[-1].names

    @cached_property
    def weight_by_risk(self) -> Floats:
        """Each risk's total weight."""
        return self.sum_by_risk(self.weight)

    def sum_by_risk(self, values: Floats) -> Floats:
        """Adds up a value of each row within each risk."""
        return np.bincount(self.risk, values, len(self.risk_names)).astype(np.float64, copy=False)

    def sum_by_period(self, values: Floats) -> Floats:
        """Adds up a value of each row within each period."""
        return np.bincount(self.period, values, len(self.period_names)).astype(np.float64, copy=False)

    def periods_by_risk(self) -> Codes:
        """Counts each risk's rows."""
        return np.bincount(self.risk, minlength=len(self.risk_names))


def read_observations(
    portfolio: Portfolio,
    chosen_titles: Mapping[str, str | None],
    levels: Sequence[str] = (),
    *,
    count_zero_weights: bool = False,
    may_have_one_period: bool = False,
    further_titles: Sequence[str] = (),
) -> Observations:
    """Reads each risk's ratio and weight in each period. `levels` are titles of columns that group the risks.

    `further_titles` are columns that the caller reads itself, so they are not reported as unused.
    """
    finder = ColumnFinder(portfolio, chosen_titles)
    label_titles = [finder.take(finder.match_title(level, "--level")) for level in levels]
    label_titles.append(finder.require("risk"))
    table = read_long_table(portfolio, finder, label_titles, may_have_one_period=may_have_one_period)
    for title in set(further_titles).intersection(finder.unused):
        finder.take(title)
    if not len(table.period):
        raise ComplianceError.at(portfolio.name, "there are no rows under the column names. Add the data.")

    remarks = finder.remarks()
    tiers, risk = _build_tiers(table.labels, label_titles, remarks)
    _refuse_repeated_periods(table, risk, table.labels[label_titles[-1]])
    weight = _checked_weights(table, remarks)
    ratio, is_used = _usable_ratios(table, weight, remarks, count_zero_weights)
    kept = slice(None) if is_used.all() else is_used  # a slice copies nothing
    observations = Observations(
        source=portfolio.name,
        tiers=tiers,
        period_names=table.period_names,
        risk=risk[kept].astype(np.intp),
        period=table.period[kept].astype(np.intp, copy=False),
        ratio=ratio[kept],
        weight=weight[kept],
        remarks=remarks,
        titles=finder.title_by_role,
        measure=table.measure,
    )
    for tier in tiers:
        remarks.warnings += spelling_warnings(tier.title, tier.names)
    _refuse_a_total(observations)
    _warn_of_totals(observations, has_weights=table.weight is not None)
    return observations


def require_two_risks(data: Observations, weight_by_risk: Floats) -> None:
    """Refuses a portfolio with fewer than two observed risks, and warns of any risk that was never observed."""
    if np.count_nonzero(weight_by_risk) < 2:
        raise ComplianceError.at(
            data.source,
            "fewer than two risks have an observation, so the variance between risks cannot be estimated. "
            "Add more risks.",
        )
    unobserved = [data.risk_names[code] for code in np.flatnonzero(weight_by_risk == 0)]
    if unobserved:
        data.remarks.warnings.append(f"Risks without an observation get the complement: {first_few(unobserved)}.")


def _build_tiers(labels: Mapping[str, Labels], titles: list[str], remarks: Remarks) -> tuple[tuple[Tier, ...], Codes]:
    """Returns the tiers from the top, and each row's code in the last of them."""
    top = labels[titles[0]]
    tiers = [Tier(titles[0], top.names, np.zeros(len(top), np.intp))]
    codes = top.codes
    for title in titles[1:]:
        column = labels[title]
        parent_codes = codes
        codes, first_rows = encode_pairs(parent_codes, column.codes, len(column))
        name_codes = column.codes[first_rows]
        if len(first_rows) > len(column):
            shared_names = [column.names[code] for code in np.flatnonzero(np.bincount(name_codes) > 1)]
            remarks.warnings.append(
                f"The same {title} stands under more than one {tiers[-1].title} ({first_few(shared_names)}). "
                "Each is taken as a separate one."
            )
        names = [column.names[code] for code in name_codes.tolist()]
        tiers.append(Tier(title, names, parent_codes[first_rows]))
    return tuple(tiers), codes


def _refuse_repeated_periods(table: LongTable, risk: Codes, risk_labels: Labels) -> None:
    def describe_row(row: int) -> str:
        return f"risk {quoted(risk_labels.at(row))} in period {table.period_names[table.period[row]]}"

    refuse_repeats(risk.astype(np.int64) * len(table.period_names) + table.period, describe_row, table.places)


def _checked_weights(table: LongTable, remarks: Remarks) -> Floats:
    """Returns each row's weight, which is 1 if the table has none. A negative weight is refused."""
    if table.weight is None:
        remarks.conventions.append("There is no column of weights, so every observation weighs 1.")
        return np.where(np.isnan(table.values), np.nan, 1.0)
    problems = Problems()
    for row in np.flatnonzero(table.weight < 0)[:MOST_BAD_ROWS_NAMED]:
        problems.add(table.places.of(row), f"the weight {table.weight[row]:g} is negative. Correct it.")
    problems.raise_any()
    return table.weight


def _usable_ratios(
    table: LongTable, weight: Floats, remarks: Remarks, count_zero_weights: bool
) -> tuple[Floats, Flags]:
    """Returns each row's ratio, and whether the row is used. The remarks tell of the rows that are not."""
    is_blank = np.isnan(table.values)
    is_weightless = weight == 0
    is_used = ~is_blank & (weight > 0)
    _warn_left_out(is_blank & (weight > 0), f"with a weight but no {table.measure}", table.places, remarks)
    _warn_left_out(~is_blank & np.isnan(weight), f"with a {table.measure} but no weight", table.places, remarks)

    ratio = table.values
    if table.measure == "loss":
        has_loss = ~is_blank & (table.values != 0)
        _warn_left_out(is_weightless & has_loss, "with a loss on a weight of zero", table.places, remarks)
        ratio = np.divide(table.values, weight, out=np.zeros(len(weight)), where=is_used)
        remarks.conventions.append("Each ratio is the loss over the weight.")

    if is_weightless.any():
        treatment = "taken as no observation"
        if count_zero_weights:
            treatment = "counted in the degrees of freedom"
            ratio = np.where(is_weightless, 0, ratio)
            is_used = is_used | is_weightless
        remarks.conventions.append(f"Rows of zero weight ({int(is_weightless.sum()):,}) are {treatment}.")
    return ratio, is_used


def _warn_left_out(is_left_out: Flags, description: str, places: Places, remarks: Remarks) -> None:
    count = int(is_left_out.sum())
    if count:
        first_place = places.of(int(is_left_out.argmax()))
        remarks.warnings.append(f"Left out: {counted(count, 'observation')} {description}, the first at {first_place}.")


def _refuse_a_total(data: Observations) -> None:
    total = find_total_risk(
        weight_by_risk=data.weight_by_risk, risk=data.risk, period=data.period, ratio=data.ratio, weight=data.weight
    )
    if total is not None:
        raise ComplianceError.at(
            data.source,
            f"in each period, the risk {quoted(data.risk_names[total])} is the total of the others. "
            'Remove its rows, or call it "Total".',
        )


def _warn_of_totals(data: Observations, *, has_weights: bool) -> None:
    """Warns of a risk that adds up the whole portfolio or its own group, on less proof than a refusal needs."""
    sizes = data.weight_by_risk if has_weights else data.sum_by_risk(data.ratio)
    found: set[int] = set()
    parents: Codes = np.arange(len(sizes))
    for tier in reversed(data.tiers):
        parents = tier.parents[parents]
        # The losses take a pass over every row, so they are added up only if some size matches.
        if len(find_sums([sizes], parents=parents)):
            losses = data.sum_by_risk(data.weight * data.ratio)
            found.update(find_sums([sizes], parents=parents, losses=losses).tolist())
    data.remarks.warnings += total_warnings(data.tiers[-1].title, [data.risk_names[code] for code in sorted(found)])
