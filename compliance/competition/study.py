"""The whole study: for each seed, calibrate on one history, then quote on others."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from compliance.competition.entrants import BAYESIAN, Bayesian, ByRule, Entrant
from compliance.competition.market import Histories, Plan, own_plans, papers_plans, simulate
from compliance.errors import ComplianceError
from compliance.estimation.fit import Remarks, choose
from compliance.estimation.group_risk.pricing import OBSERVED, require_smoothing
from compliance.progress import Tracker
from compliance.rulebook.catalog import Rulebook
from compliance.sheets.arrays import Floats

PAPERS_MODELS = (BAYESIAN, "group-risk-model-1", "group-risk-model-2", "group-risk-model-3")
_MOST_PLAN_YEARS = 20_000_000


class Design(NamedTuple):
    years: int = 5
    runs: int = 200
    seed: int = 1
    seeds: int = 5
    observe: str = "count"
    smoothing: float = 0


class Contest(NamedTuple):
    name: str
    members: tuple[int, ...]
    """Positions among the models. In the first contest each is alone."""
    won: Floats
    """By seed and member: the premium won, and the underlying cost of that business, over all quotes."""


@dataclass(frozen=True)
class Study:
    design: Design
    models: list[str]
    is_papers: bool
    plans: int
    contests: list[Contest]
    errors: Floats
    """By seed and model: premium over underlying, the mean absolute error, and the relative spread."""
    factors: Floats
    priors: Floats | None
    """By seed. None without the Bayesian model."""
    true_factors: Floats
    by_count: Floats
    """For each number of claims: the quotes, their mean underlying cost, and each model's mean premium."""
    remarks: Remarks


def run_study(models: Sequence[str], portfolio: object, design: Design, rulebook: Rulebook, track: Tracker) -> Study:
    remarks = Remarks()
    plans = papers_plans() if portfolio is None else own_plans(portfolio, remarks)
    _require_sound(design, plans)
    bayesian = Bayesian(design.observe, design.years, design.smoothing)
    entrants: list[Entrant] = [
        bayesian if typed.lower() == BAYESIAN else ByRule(typed, rulebook) for typed in models or PAPERS_MODELS
    ]
    names = [each.name for each in entrants]
    if len(set(names)) < len(names):
        raise ComplianceError("a model is named twice. Keep one.")
    underlying = np.array([plan.underlying.expected for plan in plans]) * design.years
    line_ups = _line_ups(len(entrants))
    won, errors, priors, tallies = [], [], [], []
    for seed in track(range(design.seed, design.seed + design.seeds), design.seeds, "Simulating"):
        # The paper's three sets of claims: to calibrate, to measure errors, and to compete.
        generator = np.random.default_rng(seed)
        first, second, third = (simulate(plans, runs, design.years, generator) for runs in (1, 1, design.runs))
        if bayesian in entrants:
            bayesian.calibrate(plans, first)
            priors.append(bayesian.prior)
        single, quotes = (
            np.array([each.quote(plans, claims) for each in entrants]) * design.years for claims in (second, third)
        )
        errors.append([_errors(premiums[:, 0], underlying, second.amounts.sum(axis=(1, 2))) for premiums in single])
        costs = np.broadcast_to(underlying[:, None], quotes.shape[1:])
        alone = np.concatenate([_winnings(quotes[[at]], costs) for at in range(len(entrants))])
        won.append([alone, *(_winnings(quotes[list(members)], costs) for _, members in line_ups[1:])])
        tallies.append(_tally(third, [np.ones(costs.shape), costs, *quotes]))
    remarks.warnings += [note for each in entrants if isinstance(each, ByRule) and (note := each.standard.origin_note)]
    return Study(
        design,
        names,
        portfolio is None,
        len(plans),
        [Contest(name, members, np.array([each[at] for each in won])) for at, (name, members) in enumerate(line_ups)],
        np.array(errors),
        bayesian.factors,
        np.array(priors) if priors else None,
        underlying / design.years / np.array([plan.census.expected for plan in plans]),
        _means_by_count(tallies),
        remarks,
    )


def _require_sound(design: Design, plans: list[Plan]) -> None:
    choose("observe", design.observe, OBSERVED)
    require_smoothing(design.smoothing)
    if min(design.years, design.runs, design.seeds) < 1 or design.seed < 0 or design.years > 100:
        raise ComplianceError(
            "years (at most 100), runs and seeds are 1 or more, and a seed is 0 or more. Correct them."
        )
    if len(plans) * design.runs * design.years > _MOST_PLAN_YEARS:
        raise ComplianceError(f"this would simulate over {_MOST_PLAN_YEARS:,} plan years at once. Use fewer runs.")
    if len(plans) < 2 or not any(plan.underlying.expected for plan in plans):
        raise ComplianceError("a study needs two plans or more, and some underlying cost. Add them to the portfolio.")


def _line_ups(count: int) -> list[tuple[str, tuple[int, ...]]]:
    everyone = tuple(range(count))
    pairs = [("pair", (0, other)) for other in everyone[1:]]
    return [("alone", everyone), *pairs, *([("all", everyone)] if count > 2 else [])]


def _winnings(quotes: Floats, costs: Floats) -> Floats:
    """The cheapest wins. Models that tie share the plan."""
    cheapest = np.isclose(quotes, quotes.min(axis=0), rtol=1e-12, atol=0)
    shares = cheapest / cheapest.sum(axis=0)
    return np.stack([(shares * each).mean(axis=(1, 2)) for each in (quotes, costs)], axis=1)


def _errors(premiums: Floats, underlying: Floats, actual: Floats) -> list[float]:
    error, noise = premiums - underlying, float((actual - underlying).std())
    return [
        premiums.sum() / underlying.sum(),
        np.abs(error).mean() / underlying.mean(),
        error.std() / noise if noise else np.nan,
    ]


def _tally(histories: Histories, figures: list[Floats]) -> Floats:
    counts = histories.counts.sum(axis=2).astype(np.int64).ravel()
    return np.stack([np.bincount(counts, each.ravel()) for each in figures], axis=1).astype(np.float64)


def _means_by_count(tallies: list[Floats]) -> Floats:
    sums = np.zeros((max(map(len, tallies)), tallies[0].shape[1]))
    for each in tallies:
        sums[: len(each)] += each
    sums[:, 1:] /= np.maximum(sums[:, :1], 1)
    return sums
