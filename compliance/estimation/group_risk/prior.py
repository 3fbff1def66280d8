"""The distribution of the rating factor among plans, and what one plan's claims make of it."""

from typing import NamedTuple

import numpy as np

from compliance.sheets.arrays import Floats

USUAL_FACTORS = (0.05, 20.0, 63)
_MOST_ROUNDS = 20_000
_LEAST_GAIN = 1e-9
_LEAST_CHANCE = 1e-250  # so that a later plan is never ruled out by rounding


class Estimated(NamedTuple):
    probabilities: Floats
    log_likelihoods: list[float]
    """Of the whole portfolio, before each round."""
    has_converged: bool


def factor_grid(first: float, last: float, count: int) -> Floats:
    """Equal ratios apart, and short enough to be written to a file exactly."""
    return np.array([float(f"{factor:.10g}") for factor in np.geomspace(first, last, count)])


def estimate_prior(log_likelihoods: Floats, smoothing: float = 0) -> Estimated:
    """Maximum likelihood by EM, from an even start. In each round a point gives `smoothing` to its neighbours."""
    peaks = log_likelihoods.max(axis=1)
    likelihoods = np.exp(log_likelihoods - peaks[:, None])
    prior, history = np.full(likelihoods.shape[1], 1 / likelihoods.shape[1]), list[float]()
    for _ in range(_MOST_ROUNDS):
        marginal = likelihoods @ prior
        history.append(float(np.log(marginal).sum() + peaks.sum()))
        if len(history) > 1 and abs(history[-1] - history[-2]) < _LEAST_GAIN * len(marginal):
            return Estimated(prior, history, True)
        prior = np.maximum(prior * ((1 / marginal) @ likelihoods) / len(marginal), _LEAST_CHANCE)
        if smoothing:
            padded = np.pad(prior, 1, "edge")
            prior = (1 - smoothing) * prior + smoothing * (padded[:-2] + padded[2:]) / 2
    return Estimated(prior, history, False)


def posterior(prior: Floats, log_likelihoods: Floats) -> Floats:
    """A row for each plan. NaN where the prior allows no factor that could give its claims."""
    with np.errstate(divide="ignore", invalid="ignore"):
        joint = log_likelihoods + np.log(prior)
        weights = np.exp(joint - joint.max(axis=1, keepdims=True))
    shares: Floats = weights / weights.sum(axis=1, keepdims=True)
    return shares


def quantile(distributions: Floats, factors: Floats, share: float) -> Floats:
    found: Floats = factors[np.minimum((distributions.cumsum(axis=1) < share).sum(axis=1), len(factors) - 1)]
    return found
