"""The life years at which a block's claims are likely to be near their true mean, with and without pooling."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from compliance.errors import ComplianceError, with_advice
from compliance.estimation.fit import Fitted
from compliance.estimation.full_standard.bootstrap import CONFIDENCE, MOST_BUNDLES, relative_variance_intervals
from compliance.estimation.full_standard.member_years import MemberYears
from compliance.estimation.full_standard.spread import Sums, sums_of
from compliance.figures.periods import YEAR
from compliance.progress import Tracker
from compliance.sheets.arrays import Floats

_USUAL_POOLING_POINTS = (1_000_000, 500_000, 250_000, 100_000, 50_000, 25_000)
_ALLOWED_REPLICATES = range(100, 1_000_001)
_RULING_SHARE = 0.25
_LEAST_RELATIVE_VARIANCE = 1e-12  # anything less is the rounding of floats
_LEAST_SHARE = 1e-6


@dataclass(frozen=True, kw_only=True)
class StandardRequest:
    """How near to the true mean the claims are to be, how surely, and what else is wanted."""

    probability: float
    tolerance: float
    pooling_points: Sequence[float]
    replicates: int
    seed: int


def fit_full_standard(data: MemberYears, request: StandardRequest, track: Tracker) -> Fitted:
    """Estimates the standard (z ÷ tolerance)² (σ ÷ μ)², in life years."""
    _check_request(request)
    deviate = NormalDist().inv_cdf((1 + request.probability) / 2)
    multiple = (deviate / request.tolerance) ** 2
    caps = [np.inf, *_pooling_points(data, request)]
    sums = Sums(*np.array([sums_of(np.minimum(data.claims, cap), data.life_years) for cap in caps]).T)
    _require_variation(data, sums, caps)
    data.remarks.conventions.append(
        "The standard is (z ÷ tolerance)² (σ ÷ μ)² life years, with a two-sided z. It takes the rows as independent "
        "and a block's total as normal, and allows for chance alone, not for errors in trend."
    )
    if len(caps) > 1:
        data.remarks.conventions.append(
            "A pooling point caps each row's claims, and is not prorated for a part year. A pooled standard suits "
            "only experience that is pooled at the same point."
        )

    variation = np.sqrt(sums.relative_variance)
    standards = multiple * sums.relative_variance
    low, high = multiple * _intervals(data, caps, request, track).T
    _warn_of_one_claim(data, multiple)
    pooling = {
        "pooling_point": np.array([np.nan, *caps[1:]]),
        "share_pooled": 1 - sums.x / sums.x[0],
        "mean": sums.mean,
        "standard_deviation": variation * sums.mean,
        "coefficient_of_variation": variation,
        "full_standard": standards,
        "full_standard_low": low,
        "full_standard_high": high,
    }
    parameters = {
        "probability": request.probability,
        "tolerance": request.tolerance,
        "normal_deviate": deviate,
        "observations": len(data.claims),
        "observations_without_claims": int(np.count_nonzero(data.claims == 0)),
        "life_years": float(sums.e[0]),
        "mean": float(sums.mean[0]),
        "standard_deviation": float(variation[0] * sums.mean[0]),
        "coefficient_of_variation": float(variation[0]),
        "full_standard": float(standards[0]),
        "full_standard_low": _or_none(low[0]),
        "full_standard_high": _or_none(high[0]),
        "full_standard_member_months": float(YEAR * standards[0]),
    }
    return Fitted(
        model="full-standard",
        estimator="moments",
        parameters=parameters,
        tables={"pooling": pooling},
        remarks=data.remarks,
    )


def _or_none(value: float) -> float | None:
    if np.isnan(value):
        return None
    return float(value)


def _check_request(request: StandardRequest) -> None:
    for option, value, usual in (("probability", request.probability, 90), ("tolerance", request.tolerance, 5)):
        if not _LEAST_SHARE <= value <= 1 - _LEAST_SHARE:
            raise ComplianceError.at(option, f"{value:g} is not between 0 and 1. Write {usual}% or {usual / 100}.")
    if not all(0 < point < np.inf for point in request.pooling_points):
        raise ComplianceError.at("pooling_point", "this must be above zero. Give an amount such as 100000.")
    if request.replicates and request.replicates not in _ALLOWED_REPLICATES:
        raise ComplianceError.at("bootstrap", "this takes from 100 to 1,000,000 resamples, or 0 for none. Try 1000.")
    if request.seed < 0:
        raise ComplianceError.at("seed", "this is negative. Give 0 or more.")


def _pooling_points(data: MemberYears, request: StandardRequest) -> list[float]:
    """Returns those that were asked for, or else the usual ones that cap the largest claims and not the common."""
    if request.pooling_points:
        return sorted(set(request.pooling_points), reverse=True)
    common_claim = np.median(data.claims[data.claims > 0])
    return [float(point) for point in _USUAL_POOLING_POINTS if common_claim < point < data.claims.max()]


def _require_variation(data: MemberYears, sums: Sums, caps: list[float]) -> None:
    for cap, total, squares, plain_squares in zip(caps, sums.x, sums.squares, sums.xx, strict=True):
        if total > 0 and squares > _LEAST_RELATIVE_VARIANCE * plain_squares:
            continue
        if cap == np.inf:
            message = "every row has the same claims for its months, so there is no variance. Check the claims."
        else:
            message = f"pooled at {cap:,g}, the claims do not vary or are not above zero. Give a higher pooling point."
        raise ComplianceError.at(data.source, message)


def _intervals(data: MemberYears, caps: list[float], request: StandardRequest, track: Tracker) -> Floats:
    if not request.replicates:
        return np.full((len(caps), 2), np.nan)
    ends = relative_variance_intervals(data.claims, data.life_years, caps, request.replicates, request.seed, track)
    resampled = "the rows"
    if len(data.claims) > MOST_BUNDLES:
        resampled = f"{MOST_BUNDLES:,} random bundles of the rows"
    data.remarks.conventions.append(
        f"The intervals are {CONFIDENCE:.0%} studentized bootstrap intervals, from {request.replicates:,} resamples of "
        f"{resampled}, with the seed {request.seed}. No resample holds a claim larger than the data's, so on heavy "
        "tails the unpooled standard is most often too low. On simulated lognormal claims, its interval held the truth "
        "61% to 86% of the time, and that of a pooled standard 87% to 96%."
    )
    if np.isnan(ends).any():
        data.remarks.warnings.append("Too few rows differ for an interval, so it is left out where it has no value.")
    return ends


def _warn_of_one_claim(data: MemberYears, multiple: float) -> None:
    mean = data.claims.sum() / data.life_years.sum()
    squares = (data.claims - mean * data.life_years) ** 2
    row = int(squares.argmax())
    share = squares[row] / squares.sum()
    if share <= _RULING_SHARE:
        return
    # The warning goes into a public memorandum, so it gives no member's amount.
    warning = f"One claim rules the result: {data.places.row_label(row)} gives {share:.0%} of the variance."
    others = sums_of(np.delete(data.claims, row), np.delete(data.life_years, row))
    if others.x > 0 and len(data.claims) > 2:
        warning += f" Without it the standard is {abs(multiple * others.relative_variance):,.0f} life years."
    advice = "Check it, and consider a pooling point."
    if np.isclose(others.x, data.claims[row], rtol=1e-4):
        warning += " It equals the sum of the others."
        advice = "Remove it if it is a total."
    data.remarks.warnings.append(with_advice(warning, advice))
