"""A studentized bootstrap of the relative variance. On heavy tails, plain percentiles fall short far more often."""

from collections.abc import Sequence

import numpy as np

from compliance.estimation.full_standard.spread import Sums, terms_of
from compliance.progress import Tracker
from compliance.sheets.arrays import Codes, Floats

CONFIDENCE = 0.95
MOST_BUNDLES = 2000
"""More rows are dealt at random into this many bundles, which are resampled whole, so a large book costs no more."""

_BATCH = 100
_MOST_UNUSABLE = 0.025
_LARGEST_LOGARITHM = 30
_SUM_COUNT = len(Sums._fields)


def relative_variance_intervals(
    claims: Floats, life_years: Floats, caps: Sequence[float], replicates: int, seed: int, track: Tracker
) -> Floats:
    """Returns the low and the high end for the claims under each cap. Both are NaN where the data gives none."""
    generator = np.random.default_rng(seed)
    bundle_count = min(len(claims), MOST_BUNDLES)
    order = np.lexsort((life_years, claims))  # so that the order of the rows has no bearing
    bundles = np.empty(len(claims), np.intp)
    bundles[order] = generator.permutation(len(claims)) % bundle_count
    scale = claims.mean()
    by_cap = [_bundled(terms_of(np.minimum(claims, cap) / scale, life_years), bundles) for cap in caps]

    pivots: list[list[Floats]] = [[] for _ in caps]
    starts = range(0, replicates, _BATCH)
    with np.errstate(divide="ignore", invalid="ignore"):
        estimates = [_logarithm_and_error(terms, np.ones((1, bundle_count))) for terms in by_cap]
        for start in track(starts, len(starts), "Resampling"):
            counts = _times_drawn(generator, min(_BATCH, replicates - start), bundle_count)
            for terms, (estimate, _), found in zip(by_cap, estimates, pivots, strict=True):
                logarithms, errors = _logarithm_and_error(terms, counts)
                found.append((logarithms - estimate) / errors)
    intervals = []
    for (estimate, error), found in zip(estimates, pivots, strict=True):
        intervals.append(_interval(estimate, error, np.concatenate(found)))
    return np.array(intervals)


def _bundled(terms: Floats, bundles: Codes) -> Floats:
    """Returns each bundle's sums, and then their products in pairs, by sum and bundle."""
    sums = np.array([np.bincount(bundles, term) for term in terms])
    return np.vstack([sums, (sums[:, None] * sums[None, :]).reshape(_SUM_COUNT**2, -1)])


def _times_drawn(generator: np.random.Generator, samples: int, bundle_count: int) -> Floats:
    draws = generator.integers(bundle_count, size=(samples, bundle_count))
    slots = draws + bundle_count * np.arange(samples)[:, None]
    return np.bincount(slots.ravel(), minlength=slots.size).reshape(slots.shape).astype(np.float64)


def _logarithm_and_error(terms: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """Returns the logarithm of each sample's relative variance, and its standard error by the delta method."""
    totals = terms @ counts.T
    sums = Sums(*totals[:_SUM_COUNT])
    products = totals[_SUM_COUNT:].reshape(_SUM_COUNT, _SUM_COUNT, -1)
    gradient = sums.gradient()
    variance = np.einsum("is,ijs,js->s", gradient, products, gradient)
    return np.log(sums.relative_variance), np.sqrt(variance)


def _interval(estimate: Floats, error: Floats, pivots: Floats) -> Floats:
    is_usable = np.isfinite(pivots)
    if 1 - is_usable.mean() > _MOST_UNUSABLE:
        return np.full(2, np.nan)
    ends: Floats = estimate - error * np.quantile(pivots[is_usable], [(1 + CONFIDENCE) / 2, (1 - CONFIDENCE) / 2])
    if not (np.abs(ends) < _LARGEST_LOGARITHM).all():
        return np.full(2, np.nan)
    return np.exp(ends)
