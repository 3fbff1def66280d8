"""Hachemeister's model: each risk has a trend line, which is weighted against the portfolio's."""

from typing import NamedTuple

import numpy as np

from compliance.errors import ComplianceError, counted
from compliance.estimation.fit import Fitted, choose
from compliance.estimation.hierarchy import require_two_risks
from compliance.estimation.layers import Layer, between_variance, divide
from compliance.estimation.observations import Observations
from compliance.estimation.times import times_of
from compliance.progress import Tracker, unwatched
from compliance.sheets.arrays import Floats

_MOST_ITERATIONS = 1000
_TOLERANCE = 1e-9
_LEAST_NOISE = 1e-24  # relative to the square of the ratios: below this, the points lie on their lines


class _Lines(NamedTuple):
    """Each risk's least squares, in standardized time: a level at the barycenter, and a slope."""

    information: Floats
    score: Floats
    has_line: np.typing.NDArray[np.bool_]
    coefficients: Floats
    """Only of the risks that have a line."""
    noise: float


def fit_regression(
    data: Observations, intercept: str | None = None, estimator: str | None = None, track: Tracker = unwatched
) -> Fitted:
    intercept = choose("intercept", intercept, ("origin", "barycenter"))
    at_origin = intercept == "origin"
    estimator = choose(
        f"estimator at the {intercept}", estimator, ("iterative",) if at_origin else ("unbiased", "iterative")
    )
    weight = data.by_risk(data.weight)
    require_two_risks(data, weight)
    times = times_of(data.periods, data.source)
    time = np.array(times.of_periods, np.float64)[data.period]
    center = float(np.average(time, weights=data.weight))
    spread = float(np.sqrt(np.average((time - center) ** 2, weights=data.weight))) or 1.0
    lines = _own_lines(data, (time - center) / spread)
    between, collective = _full_covariance(data, lines, track) if at_origin else _separate(data, lines, estimator)
    credibility, adjusted = _blend(lines, between, collective, separately=not at_origin)

    to_origin = np.array([[1, -center / spread], [0, 1 / spread]])
    basis = to_origin if at_origin else np.diag([1, 1 / spread])
    own = np.full((data.risk_count, 2), np.nan)
    own[lines.has_line] = lines.coefficients @ to_origin.T
    adjusted, collective = adjusted @ to_origin.T, to_origin @ collective
    next_period = float(time.max() + times.step)
    if times.convention:
        data.remarks.conventions.append(times.convention)
    data.remarks.conventions.append(
        "Intercepts are at period 0. A risk's credibility is the mean of its matrix's two eigenvalues."
    )
    parameters = {
        "intercept": intercept,
        "observations": len(data.risk),
        "collective_intercept": float(collective[0]),
        "collective_slope": float(collective[1]),
        "within_variance": lines.noise,
        "between_covariance": (basis @ between @ basis.T).tolist(),
        "barycenter": center,
        "next_period": next_period,
    }
    risks = {
        "risk": data.tiers[-1].names,
        "weight": weight,
        "own_intercept": own[:, 0],
        "own_slope": own[:, 1],
        "credibility": np.clip(np.trace(credibility, axis1=1, axis2=2) / 2, 0, 1),
        "intercept": adjusted[:, 0],
        "slope": adjusted[:, 1],
        "estimate": adjusted @ [1, next_period],
        "credibility_matrix": basis @ credibility @ np.linalg.inv(basis),
    }
    return Fitted("regression", estimator, parameters, {"risks": risks}, data.remarks)


def _own_lines(data: Observations, time: Floats) -> _Lines:
    w, y = data.weight, data.ratio
    periods, weight = data.by_risk(), data.by_risk(w)
    has_line = periods > 1
    if has_line.sum() < 2 or periods.max() < 3:
        raise ComplianceError(
            f"{data.source}: a trend needs two risks with two periods or more, and one with three. Add periods."
        )
    if single := int((periods == 1).sum()):
        data.remarks.conventions.append(
            f"With one period, {counted(single, 'risk')} had no line to fit. Each still gets an estimate."
        )
    mean_time, mean = divide(data.by_risk(w * time), weight), divide(data.by_risk(w * y), weight)
    offset, deviation = time - mean_time[data.risk], y - mean[data.risk]
    slope = divide(data.by_risk(w * offset * deviation), data.by_risk(w * offset**2) * has_line)
    squares = float((w * (deviation - slope[data.risk] * offset) ** 2).sum())
    if squares <= _LEAST_NOISE * float((w * y**2).sum()):
        raise ComplianceError(f"{data.source}: every risk lies exactly on its own line, so there is nothing to weight.")
    cross = weight * mean_time
    return _Lines(
        np.stack([weight, cross, cross, data.by_risk(w * time**2)], axis=1).reshape(-1, 2, 2),
        np.stack([weight * mean, data.by_risk(w * time * y)], axis=1),
        has_line,
        np.stack([mean - slope * mean_time, slope], axis=1)[has_line],
        squares / float((periods[has_line] - 2).sum()),
    )


def _full_covariance(data: Observations, lines: _Lines, track: Tracker) -> tuple[Floats, Floats]:
    """The iteration runs about the barycenter, which gives the same lines and is better conditioned."""
    data.remarks.conventions.append("Intercept and slope are weighted together, by Hachemeister's iteration.")
    own = lines.coefficients
    errors = lines.noise * _inverse(lines.information[lines.has_line])
    collective, shrunk = own.mean(axis=0), own - own.mean(axis=0)
    scale = np.sqrt((own.var(axis=0) + np.diagonal(errors.min(axis=0)).clip(0)).sum())
    between = np.zeros((2, 2))
    for _ in track(range(_MOST_ITERATIONS), _MOST_ITERATIONS, "Iterating"):
        earlier, between = between, _covariance(shrunk.T @ (own - collective) / (len(own) - 1))
        precision = _inverse(between + errors)
        collective = np.linalg.solve(precision.sum(axis=0), np.einsum("ijk,ik->j", precision, own))
        shrunk = np.einsum("ijk,ik->ij", precision, own - collective) @ between
        if np.abs(between - earlier).max() <= _TOLERANCE * scale**2:
            break
    else:
        data.remarks.warnings.append("The iteration did not settle, so its last digits are unsure. Try the barycenter.")
    if np.abs(between).max() <= 1e3 * _TOLERANCE * scale**2:
        data.remarks.warnings.append("The lines differ no more than chance explains, so credibility is 0.")
        between = np.zeros((2, 2))
    return between, collective


def _separate(data: Observations, lines: _Lines, estimator: str) -> tuple[Floats, Floats]:
    data.remarks.conventions.append("The level at the portfolio's barycenter and the slope are weighted separately.")
    variances, collective = np.zeros(2), np.zeros(2)
    for index, name in enumerate(("levels", "slopes")):
        weight = lines.information[lines.has_line, index, index]
        layer = Layer(weight, lines.coefficients[:, index], np.zeros(len(weight), np.intp), 1, lines.noise)
        variances[index] = max(between_variance(layer, estimator), 0)
        if not variances[index]:
            data.remarks.warnings.append(f"The {name} differ no more than chance explains, so their credibility is 0.")
        collective[index] = layer.parent_means(layer.credibility(variances[index]) if variances[index] else weight)[0]
    return np.diag(variances), collective


def _blend(lines: _Lines, between: Floats, collective: Floats, *, separately: bool) -> tuple[Floats, Floats]:
    """In a form that needs no line of the risk's own, so that one period is enough."""
    information, surprise = lines.information.copy(), lines.score - lines.information @ collective
    if separately:
        information[lines.has_line] *= np.eye(2)
        surprise[lines.has_line] = np.einsum("ijk,ik->ij", information[lines.has_line], lines.coefficients - collective)
    gain = between @ _inverse(information @ between + lines.noise * np.eye(2))
    return gain @ information, collective + np.einsum("ijk,ik->ij", gain, surprise)


def _covariance(matrix: Floats) -> Floats:
    values, vectors = np.linalg.eigh((matrix + matrix.T) / 2)
    nearest: Floats = (vectors * values.clip(0)) @ vectors.T
    return nearest


def _inverse(matrices: Floats) -> Floats:
    """Of many 2 by 2 matrices, far faster than a general solver."""
    a, b, c, d = matrices.reshape(-1, 4).T
    inverse: Floats = (np.stack([d, -b, -c, a], axis=1) / (a * d - b * c)[:, None]).reshape(-1, 2, 2)
    return inverse
