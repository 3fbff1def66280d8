"""The variance within a risk where its losses are counts, so that one period a risk is enough."""

import numpy as np

from compliance.errors import ComplianceError, Problems, quoted
from compliance.estimation.observations import Observations
from compliance.estimation.sources.base import MOST_BAD_ROWS_NAMED, Flags
from compliance.sheets.arrays import Floats

PROCESSES = ("poisson", "binomial")

_MOST_DECIMALS = 12
_NOISE = 1e-6  # enough for a ratio that was kept in single precision
_MOST_LIKELY_FREQUENCY = 100
_MOST_LIKELY_RATIO = 1
_MOST_LIKELY_DISPERSION = 2
_DEVIATE = 3
_HUNDRED = 100
_MOST_CHANCE_OF_ROUND_COUNTS = 1e-3


def variance_of_counts(data: Observations, process: str, weight: Floats, mean: Floats) -> float:
    """Returns the variance of one unit of weight under the process. `weight` and `mean` are each risk's."""
    _require_counts(data, process)
    if process == "poisson":
        frequency = max(float(weight @ mean / weight.sum()), 0.0)
        _remark_on_frequency(data, frequency, float(weight.sum()))
        return frequency

    _require_trials(data, weight)
    data.remarks.conventions.append(
        "The counts are taken as binomial, so the variance within a risk is the sum of n q (1 - q) over that of n - 1, "
        "for each risk's trials n and rate q."
    )
    rate = np.clip(mean, 0, 1)
    return float(weight @ (rate * (1 - rate)) / (weight[weight > 0] - 1).sum())


def warn_of_wider_spread(data: Observations, assumed: float, observed: float, degrees_of_freedom: int) -> None:
    """Warns where risks of several periods show far more variance than their process allows."""
    limit = max(_MOST_LIKELY_DISPERSION, (1 + _DEVIATE / np.sqrt(2 * degrees_of_freedom)) ** 2)
    if assumed > 0 and observed > limit * assumed:
        data.remarks.warnings.append(
            f"From period to period the risks show {observed / assumed:,.1f} times the variance that the process "
            "allows, so their credibility is too high. Fit without --process."
        )


def _remark_on_frequency(data: Observations, frequency: float, total_weight: float) -> None:
    """States the claims that the data implies, since Z rests on their number, and warns if they seem too many."""
    data.remarks.conventions.append(
        "The counts are taken as Poisson, so the variance within a risk is the mean. "
        f"The data implies {frequency * total_weight:,.0f} claims in all, on a weight of {total_weight:,.10g}."
    )
    # Only a ratio can be on another scale than its weight.
    is_ratio = data.measure == "ratio"
    if is_ratio:
        data.remarks.conventions.append(
            "Each ratio is taken as claims to one unit of weight, and not to 100 or to 1,000. "
            "If that total is not your number of claims, Z is wrong."
        )
    remedy = "Z is too high: divide them by 100 or 1,000, or give the counts in a column titled loss."
    if is_ratio and frequency > _MOST_LIKELY_RATIO:
        data.remarks.warnings.append(
            f"The ratios are read as {frequency:,.2f} claims to one unit of weight, on average. If they are per 100 or "
            f"per 1,000, {remedy} If they are amounts and not counts, the Poisson variance does not hold."
        )
    elif is_ratio and _are_whole_hundreds(data):
        data.remarks.warnings.append(
            f"Each ratio times its weight is a multiple of 100. If the ratios are per 100 or per 1,000, {remedy}"
        )
    elif frequency > _MOST_LIKELY_FREQUENCY:
        data.remarks.warnings.append(
            f"There are {frequency:,.0f} claims to a unit of weight. If these are amounts and not counts, "
            "the Poisson variance does not hold."
        )


def _are_whole_hundreds(data: Observations) -> bool:
    """Tells whether the implied counts are all multiples of 100, beyond what chance and rounding explain."""
    counts = data.ratio * data.weight
    slack = _slack_of_counts(data)
    if (np.abs(counts - _HUNDRED * (counts / _HUNDRED).round()) > slack).any():
        return False
    chances = np.minimum(1, (2 * slack[counts > 0] + 1) / _HUNDRED)
    return bool(chances.prod() < _MOST_CHANCE_OF_ROUND_COUNTS)


def _slack_of_counts(data: Observations) -> Floats:
    """Returns how far each row's ratio times its weight may be from its count, through the rounding of the ratio."""
    slack = np.full(len(data.ratio), _NOISE)
    # Without weights, a ratio is itself the count.
    if data.measure == "ratio" and (data.weight != 1).any():
        slack += data.weight * (_rounding_of(data.ratio) + _NOISE * data.ratio)
    return slack


def _require_counts(data: Observations, process: str) -> None:
    """Refuses each row whose loss cannot be a number of claims."""
    counts = data.ratio * data.weight
    slack = _slack_of_counts(data)
    problems = Problems()

    def report(is_bad: Flags, reason: str) -> None:
        for row in np.flatnonzero(is_bad)[:MOST_BAD_ROWS_NAMED]:
            problems.add(
                data.source,
                f"risk {quoted(data.risk_names[data.risk[row]])} in period {data.period_names[data.period[row]]} has "
                f"{counts[row]:,.10g} claims on a weight of {data.weight[row]:,.10g}, {reason}. "
                "Give counts of claims, or fit without --process.",
            )

    report(counts < 0, "which is negative")
    report((counts > 0) & (np.abs(counts - counts.round()) > slack), "which is no whole number")
    if process == "binomial":
        report(data.ratio > 1, "which is more than one a trial")
    problems.raise_any()


def _rounding_of(ratios: Floats) -> float:
    """Returns how far the ratios may have been rounded: half a unit of the last decimal place that any of them uses."""
    for decimals in range(_MOST_DECIMALS):
        if np.allclose(ratios, ratios.round(decimals), rtol=1e-14, atol=0):
            return 0.5 / 10.0**decimals
    return 0.0


def _require_trials(data: Observations, weight: Floats) -> None:
    under_one = np.flatnonzero((weight > 0) & (weight < 1))
    if len(under_one):
        raise ComplianceError.at(
            data.source,
            f"risk {quoted(data.risk_names[under_one[0]])} has a weight of {weight[under_one[0]]:g}, which is less "
            "than one trial. Give the numbers of trials as weights, or use the Poisson process.",
        )
    if weight.max() <= 1:
        raise ComplianceError.at(
            data.source, "no risk has more than one trial, so the variance within a risk is unknown. Add the weights."
        )
