"""Whether a portfolio's level moves from period to period, and its ratios restated at one level.

Both compare each risk with itself, so that risks which join, leave or grow neither look like trend nor hide it.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from compliance.errors import ComplianceError, first_few, quoted
from compliance.estimation.layers import divide_or_zero
from compliance.estimation.observations import Observations
from compliance.estimation.tables import Table
from compliance.estimation.times import times_of
from compliance.sheets.arrays import Codes, Floats

# Each of the two tests gives a false alarm once in 200 at most.
_DEVIATE_OF_ONE_TAIL = 2.576
_DEVIATE_OF_TWO_TAILS = 2.807
_MOST_PERIODS_RESTATED = 2000
_TOLERANCE = 1e-11


class Detrended(NamedTuple):
    """A portfolio at the level of its last period."""

    data: Observations
    last_period: str
    periods: Table
    """Each period in order of time, with the factor by which its ratios were multiplied."""


def describe_movement(data: Observations, weight_by_risk: Floats, deviation: Floats) -> str | None:
    """Says how the periods' means move, if they do beyond chance. `deviation` is each row's from its risk's mean.

    One test looks for a steady slope, and one for any difference between periods. Chance is measured by each risk's
    own variance, since under a pooled one a single large claim would pass for a bad year.
    """
    # One array holds each product in turn, since fresh memory takes longer than the arithmetic.
    product = data.weight * deviation
    excess = data.sum_by_period(product)
    product *= deviation
    observed_risks = data.risk
    if not data.weight.all():
        observed_risks = data.risk[data.weight > 0]
    degrees_of_freedom = np.maximum(np.bincount(observed_risks, minlength=len(weight_by_risk)) - 1, 1)
    own_variance = data.sum_by_risk(product) / degrees_of_freedom
    if not own_variance.any():
        return None
    excess_variance = data.sum_by_period(_weigh(own_variance, data.risk, data.weight, out=product))

    times = _centred_times(data)
    if times is not None:
        weighted_time = _weigh(times, data.period, data.weight, out=product)
        mean_time = divide_or_zero(data.sum_by_risk(weighted_time), weight_by_risk)
        slope = excess @ times
        slope_variance = excess_variance @ times**2 - (own_variance * weight_by_risk * mean_time**2).sum()
        is_measurable = slope_variance > _TOLERANCE * (excess_variance @ times**2)
        if is_measurable and slope**2 > _DEVIATE_OF_TWO_TAILS**2 * slope_variance:
            if slope > 0:
                return "rise over time"
            return "fall over time"

    chi_square = divide_or_zero(excess**2, excess_variance).sum()
    if chi_square > _chi_square_limit(max(int(np.count_nonzero(excess_variance)) - 1, 1)):
        return "move from period to period"
    return None


def detrend(data: Observations) -> Detrended:
    """Restates each period's ratios at the level of the last period."""
    times = np.array(times_of(data.period_names, data.source).of_periods)
    in_order = times.argsort()
    has_weight = data.sum_by_period(data.weight) > 0
    periods = in_order[has_weight[in_order]]
    names = [data.period_names[code] for code in periods]
    _require_enough_to_restate(data, len(periods))

    position_by_code = np.zeros(len(times), np.intp)
    position_by_code[periods] = np.arange(len(periods))
    by_position = replace(data, period=position_by_code[data.period], period_names=names)
    factors = _restating_factors(by_position)
    data.remarks.conventions.append(
        f"Each period's ratios are restated at the level of period {names[-1]}, by comparing the same risks. "
        "The means, variances and estimates stand at that level, with no trend beyond it."
    )
    restated = replace(data, ratio=data.ratio * factors[by_position.period], is_detrended=True)
    return Detrended(restated, names[-1], {"period": names, "factor": factors})


def _weigh(value_by_code: Floats, codes: Codes, weight: Floats, out: Floats) -> Floats:
    """Fills `out` with each row's weight times the value of its code."""
    value_by_code.take(codes, out=out, mode="clip")  # the default mode fills a copy first
    out *= weight
    return out


def _centred_times(data: Observations) -> Floats | None:
    """Returns each period's time about their mean, unless the periods' names give no order."""
    try:
        times = np.array(times_of(data.period_names, data.source).of_periods, np.float64)
    except ComplianceError:
        return None
    return times - float(times.mean())


def _chi_square_limit(degrees_of_freedom: int) -> float:
    """Returns the 99.5th percentile by Wilson and Hilferty's cube, which spares every fit the loading of SciPy."""
    variance = 2 / (9 * degrees_of_freedom)
    return degrees_of_freedom * (1 - variance + _DEVIATE_OF_ONE_TAIL * math.sqrt(variance)) ** 3


def _require_enough_to_restate(data: Observations, period_count: int) -> None:
    if period_count > _MOST_PERIODS_RESTATED:
        raise ComplianceError.at(
            data.source, f"{period_count:,} periods are too many to restate. Gather them into months or years."
        )
    risk_count = int(np.count_nonzero(data.weight_by_risk))
    if np.count_nonzero(data.weight) < max(risk_count + period_count, 1):
        raise ComplianceError.at(
            data.source,
            "too few risks are seen in several periods to tell trend from chance. Add periods, or do not detrend.",
        )


def _restating_factors(data: Observations) -> Floats:
    """Finds the factors that make each period's mean equal the mean of its own risks over all their periods.

    The last period's is 1. Where each risk keeps its share of the weight, they are ratios of the periods' means.
    """
    # Only this option needs SciPy, which is slow to load.
    from scipy.sparse import csr_array

    shape = (len(data.period_names), len(data.risk_names))
    share_of_risk = divide_or_zero(data.weight, data.weight_by_risk[data.risk])
    shares = csr_array((share_of_risk, (data.period, data.risk)), shape)
    losses = csr_array((data.weight * data.ratio, (data.risk, data.period)), shape[::-1])
    # Each column spreads one period's losses over all periods, as its risks' weights are spread.
    links = (shares @ losses).toarray()
    _require_linked(links, data)
    balance = links - np.diag(links.sum(axis=0))
    factors = np.append(np.linalg.lstsq(balance[:-1, :-1], -balance[:-1, -1], rcond=None)[0], 1.0)
    if not (factors > 0).all():
        raise ComplianceError.at(
            data.source, "a period's level is not above zero. Check any negative ratios, or do not detrend."
        )
    return factors


def _require_linked(links: Floats, data: Observations) -> None:
    """Refuses periods that no chain of risks with losses ties to the last one."""
    from scipy.sparse.csgraph import connected_components

    _, component = connected_components(links > 0, connection="strong")
    unlinked = [quoted(data.period_names[position]) for position in np.flatnonzero(component != component[-1])]
    if unlinked:
        raise ComplianceError.at(
            data.source,
            f"{first_few(unlinked)} cannot be restated at the level of {quoted(data.period_names[-1])}: "
            "they share no risk with it, even through other periods, or the shared risks have no losses in one. "
            "Gather the periods into longer ones, or do not detrend.",
        )
