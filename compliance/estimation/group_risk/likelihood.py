"""The probability of a plan's claims under each rating factor, computed in place of the paper's simulation.

The claims are a sum of independent Bernoulli amounts. A small problem is convolved class by class, in logs. A large
one is tilted so that the observed total is its mean, which keeps the wanted probability far above rounding error, and
is then inverted by FFT.
"""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit, gammaln, xlog1py, xlogy

from compliance.sheets.arrays import Floats

Whole: TypeAlias = NDArray[np.int64]

_MOST_TERMS_CONVOLVED = 20_000_000
_FINEST_EXACT_GRID = 8192
_STEPS_IN_A_MEAN_CLAIM = 400
_MOST_STEPS_IN_A_CLAIM = 50_000
_BAND = 0.005
_LARGEST_ODDS_IN_SERIES = 0.8
_NEGLIGIBLE, _NOISE = 1e-17, 1e-12


class Lives(NamedTuple):
    """Classes of lives that are alike. Each life is exposed for one year."""

    number: Floats
    probability: Floats
    sum_insured: Floats

    @property
    def expected(self) -> float:
        """The expected claims at a factor of 1."""
        return float(self.cost(np.ones(1))[0])

    def cost(self, factors: Floats) -> Floats:
        """The expected claims under each factor."""
        amounts = self.number * self.sum_insured
        return np.array([amounts @ np.minimum(1, factor * self.probability) for factor in factors])


def of_count(lives: Lives, claims: int, factors: Floats) -> Floats:
    """Log likelihoods."""
    return _log_probability(lives, np.ones(len(lives.number), np.int64), claims, claims, factors)


def of_amount(lives: Lives, amount: float, factors: Floats) -> Floats:
    """Log likelihoods: of the amount itself where the sums insured allow, else of the band of 0.5% around it."""
    if (unit := common_unit(lives)) is not None:
        total = round(amount / unit)
        if abs(total * unit - amount) > 0.005:
            return np.full(len(factors), -np.inf)
        return _log_probability(lives, np.rint(lives.sum_insured / unit).astype(np.int64), total, total, factors)
    if amount == 0:
        return _log_probability(lives, (lives.sum_insured > 0).astype(np.int64), 0, 0, factors)
    expected = lives.number * lives.probability
    mean = float(expected @ lives.sum_insured / expected.sum())
    unit = max(
        min(amount, mean) / _STEPS_IN_A_MEAN_CLAIM, min(amount, lives.sum_insured.max()) / _MOST_STEPS_IN_A_CLAIM
    )
    low, high = (round(amount * (1 + side * _BAND) / unit) for side in (-1, 1))
    steps = np.rint(np.minimum(lives.sum_insured / unit, high + 1)).astype(np.int64)
    return _log_probability(lives, steps, low, high, factors)


def common_unit(lives: Lives) -> float | None:
    """The amount of which every sum insured is a small multiple."""
    cents = np.rint(np.minimum(lives.sum_insured, 1e15) * 100).astype(np.int64)
    unit = int(np.gcd.reduce(cents)) or 1
    return unit / 100 if cents.max() <= _FINEST_EXACT_GRID * unit else None


def _log_probability(lives: Lives, steps: Whole, low: int, high: int, factors: Floats) -> Floats:
    """That the claims, each of so many steps, come to between `low` and `high`."""
    counted = (steps > 0) & (lives.number > 0) & (lives.probability > 0)
    classes, index = np.unique(np.stack([steps[counted], lives.probability[counted]]), axis=1, return_inverse=True)
    count, steps, base = np.bincount(index.ravel(), lives.number[counted]), classes[0].astype(np.int64), classes[1]
    if low > count @ steps:
        return np.full(len(factors), -np.inf)
    # A life whose claim would be too large by itself must have had none.
    fits = steps <= high
    spared = np.array([xlog1py(count[~fits], -np.minimum(1, factor * base[~fits])).sum() for factor in factors])
    count, steps, base = count[fits], steps[fits], base[fits]
    terms = (np.minimum(count, high // steps) + 1)[1:].sum() * (high + 1) * len(factors)
    if max(terms, (high + 1) * len(factors)) <= _MOST_TERMS_CONVOLVED:
        rest = _convolved(count, steps, np.minimum(1, np.outer(base, factors)), low, high, len(factors))
    else:
        rest = np.array([_inverted(count, steps, np.minimum(1, factor * base), low, high) for factor in factors])
    total: Floats = spared + rest
    return total


def _convolved(count: Floats, steps: Whole, chances: Floats, low: int, high: int, width: int) -> Floats:
    table = np.full((high + 1, width), -np.inf)
    table[0] = 0
    for position, (lives, step, chance) in enumerate(zip(count, steps, chances, strict=True)):
        claims = np.arange(int(min(lives, high // step)) + 1)[:, None]
        ways = gammaln(lives + 1) - gammaln(claims + 1) - gammaln(lives - claims + 1)
        binomial = ways + xlogy(claims, chance) + xlog1py(lives - claims, -chance)
        earlier, table = table, np.full_like(table, -np.inf)
        if position == 0:
            table[claims[:, 0] * step] = binomial
        for start, term in zip(claims[:, 0] * step, binomial, strict=True) if position else ():
            np.logaddexp(table[start:], earlier[: high + 1 - start] + term, out=table[start:])
    total: Floats = np.logaddexp.reduce(table[low:], axis=0)
    return total


def _inverted(count: Floats, steps: Whole, chance: Floats, low: int, high: int) -> float:
    certain = chance >= 1
    shift = int(count[certain] @ steps[certain])
    count, steps, chance, low, high = count[~certain], steps[~certain], chance[~certain], low - shift, high - shift
    most = int(count @ steps)
    if high < 0 or low > most:
        return -np.inf
    if not most:
        return 0.0
    log_odds, low, high = np.log(chance) - np.log1p(-chance), max(low, 0), min(high, most)
    untilted_mean = float(count @ (steps * chance))
    tilt = _tilt(count, steps, log_odds, min(max(min(max(untilted_mean, low), high), 0.5), most - 0.5))
    tilted = log_odds + tilt * steps
    variance = count @ (steps.astype(float) ** 2 * expit(tilted) * expit(-tilted))
    # Wide enough, by Bernstein's inequality, that nothing of weight wraps round onto the band.
    size = 1 << int(min(24 * steps.max() + 9 * np.sqrt(variance) + high - low, most + 1)).bit_length()
    totals = np.arange(low, high + 1)
    chances = np.fft.irfft(np.exp(_log_transform(count, steps, tilted, size)), size)[totals % size]
    if not (likely := chances > _NOISE).any():
        return -np.inf
    normaliser = count @ (np.log1p(-chance) + np.logaddexp(0, tilted))
    return float(normaliser + np.logaddexp.reduce(np.log(chances[likely]) - tilt * totals[likely]))


def _tilt(count: Floats, steps: Whole, log_odds: Floats, target: float) -> float:
    """Newton's method on the log of the mean, kept inside a bracket. Any tilt near the root is as good as it."""
    tilt, low, high = 0.0, -1e3, 1e3
    for _ in range(200):
        chance = expit(log_odds + tilt * steps)
        mean, variance = count @ (steps * chance), count @ (steps.astype(float) ** 2 * chance * (1 - chance))
        if abs(mean - target) <= 0.01 * np.sqrt(variance):
            break
        low, high = (tilt, high) if mean < target else (low, tilt)
        step = np.log(target / mean) * mean / variance if mean > 1e-200 and variance > 1e-200 else np.inf
        tilt = tilt + step if low < tilt + step < high else (low + high) / 2
    return tilt


def _log_transform(count: Floats, steps: Whole, log_odds: Floats, size: int) -> NDArray[Any]:
    """The log of the characteristic function. One FFT of the series of log(1 + odds z) serves nearly all classes."""
    angles = -2j * np.pi * np.arange(size // 2 + 1) / size
    odds, flipped = np.exp(-np.abs(log_odds)), log_odds > 0
    direct = odds > _LARGEST_ODDS_IN_SERIES
    transform = np.zeros(len(angles), complex)
    for lives, step, chance in zip(count[direct], steps[direct], expit(log_odds[direct]), strict=True):
        transform += lives * np.log(1 - chance + chance * np.exp(angles * step) + _NEGLIGIBLE)
    # A life that more likely claims than not is a certain claim, less a rare refund.
    count, odds, flipped, steps = count[~direct], odds[~direct], flipped[~direct], steps[~direct]
    transform += angles * (int(count[flipped] @ steps[flipped]) % size) - count @ np.log1p(odds)
    signed, terms, series, power = np.where(flipped, -steps, steps), count * odds, np.zeros(size), 1
    while len(terms):
        series += np.bincount(power * signed % size, terms, size) / power
        left = np.abs(terms := -terms * odds) > _NEGLIGIBLE
        signed, terms, odds, power = signed[left], terms[left], odds[left], power + 1
    return transform + np.fft.rfft(series)
