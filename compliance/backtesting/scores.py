"""How near the predictions came, and whether their differences are beyond chance."""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from compliance.backtesting.predictions import Prediction
from compliance.estimation.rank_correlation import kendall_tau
from compliance.sheets.arrays import Codes, Floats

MOST_RANKED = 60_000
"""Of more predictions, Kendall's tau takes a sample of about so many."""

_CHANCE_OF_A_FALSE_DIFFERENCE = 0.05
_DEGREES_AS_GOOD_AS_NORMAL = 2000
_DIGITS_OF_A_TIE = 10
_ROUNDING_NOISE = 1e-12


class Outcome(NamedTuple):
    """What happened in one period to the risks that are tested in it."""

    risks: Codes
    weight: Floats
    ratio: Floats
    ranked: Codes
    """The positions, among these, of the predictions that count in Kendall's tau."""
    past_mean: float


class Tally:
    """One predictor's errors, added up period by period."""

    def __init__(self, risk_count: int, large_error: float) -> None:
        self.squares_by_risk = np.zeros(risk_count)
        self.large_errors = 0
        self.credibility = 0.0
        self._large_error = large_error
        self._misses: list[Floats] = []
        self._modifications: list[Floats] = []

    def add(self, prediction: Prediction, outcome: Outcome) -> None:
        """Scores the predictions of one period."""
        predicted = prediction.ratio[outcome.risks]
        error = outcome.ratio - predicted
        self.squares_by_risk[outcome.risks] += outcome.weight * error**2
        self.large_errors += int(np.count_nonzero(abs(error) > (self._large_error + _ROUNDING_NOISE) * abs(predicted)))
        self.credibility += float(prediction.credibility[outcome.risks].sum())
        if outcome.past_mean > 0:
            ranked = outcome.ranked[predicted[outcome.ranked] > 0]
            self._misses.append(outcome.ratio[ranked] / predicted[ranked])
            self._modifications.append(predicted[ranked] / outcome.past_mean)

    def tau(self) -> float | None:
        """Returns Kendall's tau of actual ÷ predicted on predicted ÷ mean."""
        if not self._misses:
            return None
        modifications = np.concatenate(self._modifications).round(_DIGITS_OF_A_TIE)
        return kendall_tau(modifications, np.concatenate(self._misses).round(_DIGITS_OF_A_TIE))


class Excess(NamedTuple):
    """An interval for how much larger one squared error is than another."""

    low: float
    high: float
    verdict: str


class Chance:
    """Compares predictors risk by risk, since the periods of one risk are not independent."""

    def __init__(self, weight_by_risk: Floats, predictor_count: int) -> None:
        self._share = weight_by_risk / weight_by_risk.sum()
        self._total_weight = float(weight_by_risk.sum())
        self.effective_risks = float(1 / (self._share**2).sum())
        """How many risks of equal weight would tell as much."""
        # The best is picked after the fact, so the chance is shared among all the pairs.
        pairs = predictor_count * (predictor_count - 1) // 2
        self._degrees = max(self.effective_risks - 1, 1)
        self._deviate = _deviate(_CHANCE_OF_A_FALSE_DIFFERENCE / pairs, self._degrees)

    def excess(self, tally: Tally, best: Tally) -> Excess:
        """Returns how much worse a predictor is than the best."""
        if tally is best:
            return Excess(0.0, 0.0, "best")
        if np.allclose(tally.squares_by_risk, best.squares_by_risk, rtol=_ROUNDING_NOISE, atol=0):
            return Excess(0.0, 0.0, "same")
        differences = (tally.squares_by_risk - best.squares_by_risk) / self._total_weight
        mean = float(differences.sum())
        variance = float(((differences - mean * self._share) ** 2).sum()) * (self._degrees + 1) / self._degrees
        margin = self._deviate * variance**0.5
        verdict = "worse" if mean > margin else "within chance"
        return Excess(mean - margin, mean + margin, verdict)


def _deviate(chance: float, degrees: float) -> float:
    """Returns the two-sided point of Student's t."""
    if degrees > _DEGREES_AS_GOOD_AS_NORMAL:
        return NormalDist().inv_cdf(1 - chance / 2)
    from scipy.special import stdtrit  # slow to load, and large portfolios do without it

    return float(stdtrit(degrees, 1 - chance / 2))
