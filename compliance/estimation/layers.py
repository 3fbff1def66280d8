"""One layer of a credibility model: how far its nodes differ, and the weight that each node's own mean earns."""

from typing import NamedTuple

import numpy as np

from compliance.sheets.arrays import Codes, Floats

_MOST_ITERATIONS = 200
_TOLERANCE = 1e-13


class Layer(NamedTuple):
    """Nodes without weight have the mean 0, which counts for nothing."""

    weight: Floats
    mean: Floats
    parents: Codes
    parent_count: int
    noise: float
    """The variance of a node's mean about its true value, for one unit of weight."""

    def by_parent(self, values: Floats) -> Floats:
        return np.bincount(self.parents, values, self.parent_count).astype(np.float64, copy=False)

    def parent_means(self, weight: Floats) -> Floats:
        return divide(self.by_parent(weight * self.mean), self.by_parent(weight))

    @property
    def freedom(self) -> Floats:
        """For each parent, its nodes with weight, less one."""
        return np.maximum(self.by_parent(np.sign(self.weight)) - 1, 0)

    def squares(self, weight: Floats) -> Floats:
        return self.by_parent(weight * (self.mean - self.parent_means(weight)[self.parents]) ** 2)

    def credibility(self, variance: float) -> Floats:
        return divide(self.weight * variance, self.weight * variance + self.noise)


def divide(top: Floats, bottom: Floats) -> Floats:
    """Zero where there is nothing to divide by."""
    quotient: Floats = np.divide(top, bottom, out=np.zeros(len(top)), where=bottom != 0)
    return quotient


def between_variance(layer: Layer, estimator: str) -> float:
    """It may be negative. Under one parent, all but the iterative estimator are the unbiased one."""
    total, freedom = layer.by_parent(layer.weight), layer.freedom
    informative = freedom > 0
    excess = (layer.squares(layer.weight) - freedom * layer.noise)[informative]
    scale = divide(layer.by_parent(layer.weight * (total[layer.parents] - layer.weight)), total)[informative]
    if estimator == "buhlmann-gisler":
        each = divide(excess, scale)
        return float(np.maximum(each, 0).mean() if (each > 0).any() else each.mean())
    pooled = float(excess.sum() / scale.sum())
    return _fixed_point(layer, pooled) if estimator == "iterative" and pooled > 0 else pooled


def _fixed_point(layer: Layer, start: float) -> float:
    """Bichsel and Straub's estimator: the variance that equals the credibility-weighted spread that it implies.

    Plain iteration crawls when credibility is low. The variance over that spread rises almost on a straight
    line, so secants, kept within a bracket, take a handful of steps.
    """
    freedom = layer.freedom.sum()

    def gap(variance: float) -> float:
        return float(variance * freedom / layer.squares(layer.credibility(variance)).sum() - 1)

    low, high = 0.0, np.inf
    previous, previous_gap = start, gap(start)
    current = start / (previous_gap + 1)
    for _ in range(_MOST_ITERATIONS):
        current_gap = gap(current)
        if abs(current - previous) <= _TOLERANCE * current or current_gap in (0, previous_gap):
            break
        low, high = (current, high) if current_gap < 0 else (low, current)
        secant = current - current_gap * (current - previous) / (current_gap - previous_gap)
        previous, previous_gap = current, current_gap
        current = secant if low < secant < high else min((low + high) / 2, 2 * current)
    return current
