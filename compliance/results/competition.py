"""A study as its public result, with the paper's figures where they are of the same thing."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from compliance.competition import published
from compliance.competition.published import Business
from compliance.competition.scores import Errors
from compliance.competition.study import PAPERS_MODELS, Contest, Study
from compliance.results.models import competition as models
from compliance.sheets.arrays import Floats

_DECIMALS_OF_A_FITTED_SHARE = 12


def competition_of(study: Study) -> models.Competition:
    """Returns the public result of a study, with each figure's mean and range over the seeds."""
    design = study.design
    return models.Competition(
        models=study.models,
        plans=study.plan_count,
        years=design.years,
        runs=design.runs,
        seeds=list(design.seed_range),
        observe=design.observe,
        contests=[_contest(contest, study) for contest in study.contests],
        errors=[_accuracy(position, study) for position in range(len(study.models))],
        prior=_prior_shares(study),
        by_claim_count=_by_claim_count(study),
        conventions=[*_conventions(study), *study.remarks.conventions],
        warnings=study.remarks.warnings,
    )


def _is_comparable_with_paper(study: Study) -> bool:
    return study.uses_papers_plans and study.design.years == published.YEARS


def _spread(values_by_seed: ArrayLike, papers_value: float | None) -> models.Spread:
    """Sums a figure up over the seeds in which it has a value."""
    values = np.asarray(values_by_seed)
    known = values[np.isfinite(values)].tolist()
    if not known:
        return models.Spread(mean=None, low=None, high=None, paper=papers_value)
    return models.Spread(mean=sum(known) / len(known), low=min(known), high=max(known), paper=papers_value)


def _accuracy(position: int, study: Study) -> models.Accuracy:
    name = study.models[position]
    papers_figures = {}
    if _is_comparable_with_paper(study) and name in published.ERRORS:
        papers_figures = published.ERRORS[name]._asdict()
    spreads = {}
    for figure in Errors._fields:
        values_by_seed = [getattr(errors[position], figure) for errors in study.errors_by_seed]
        spreads[figure] = _spread(values_by_seed, papers_figures.get(figure))
    return models.Accuracy(model=name, **spreads)


def _contest(contest: Contest, study: Study) -> models.Contest:
    names = [study.models[position] for position in contest.line_up.positions]
    is_alone = contest.line_up.kind == "alone"
    table_number = None
    papers_table: Mapping[str, Business] = {}
    if _is_comparable_with_paper(study):
        table_number, papers_table = _find_papers_table(names, is_alone=is_alone)

    # By seed and model.
    premiums = np.array([winnings.premium for winnings in contest.winnings_by_seed])
    costs = np.array([winnings.underlying_cost for winnings in contest.winnings_by_seed])
    with np.errstate(invalid="ignore", divide="ignore"):
        ratios = premiums / costs
        shares = _shares_won(premiums, is_alone=is_alone)
    standings = []
    for position, name in enumerate(names):
        papers_figures = _papers_standing(name, papers_table, is_alone=is_alone)
        standing = models.Standing(
            model=name,
            premium=_spread(premiums[:, position], papers_figures.get("premium")),
            underlying=_spread(costs[:, position], papers_figures.get("underlying")),
            premium_to_underlying=_spread(ratios[:, position], papers_figures.get("premium_to_underlying")),
            share_won=_spread(shares[:, position], papers_figures.get("share_won")),
        )
        standings.append(standing)
    return models.Contest(kind=contest.line_up.kind, paper_table=table_number, standings=standings)


def _shares_won(premiums: Floats, *, is_alone: bool) -> Floats:
    """Returns each model's share of its market's premium. Alone, each model is a market of its own."""
    market_premiums = premiums if is_alone else premiums.sum(axis=1, keepdims=True)
    return premiums / market_premiums


def _find_papers_table(names: list[str], *, is_alone: bool) -> tuple[str | None, Mapping[str, Business]]:
    """Finds the paper's table of the same contest. Returns its number and its figures, or None and nothing."""
    if is_alone:
        if published.ALONE.keys() & names:
            return published.ALONE_TABLE, published.ALONE
        return None, {}
    for number, table in published.CONTESTS_BY_TABLE.items():
        if table.keys() == set(names):
            return number, table
    return None, {}


def _papers_standing(name: str, table: Mapping[str, Business], *, is_alone: bool) -> dict[str, float]:
    """Returns those of a standing's figures that the paper's table gives for a model."""
    if name not in table:
        return {}
    premium, cost = table[name]
    figures: dict[str, float] = {"premium": premium, "underlying": cost}
    if cost:
        figures["premium_to_underlying"] = premium / cost
    if is_alone:
        figures["share_won"] = 1
    else:
        figures["share_won"] = premium / sum(business.premium for business in table.values())
    return figures


def _prior_shares(study: Study) -> list[models.PriorShare]:
    """Sets the fitted prior beside the true one, in which each plan's factor is counted at the nearest point."""
    if study.mean_prior is None:
        return []
    factors, fitted_shares = study.mean_prior
    geometric_midpoints = np.sqrt(factors[1:] * factors[:-1])
    nearest_points = np.searchsorted(geometric_midpoints, study.true_factors)
    true_shares = np.bincount(nearest_points, minlength=len(factors)) / study.plan_count
    return [
        models.PriorShare(rating_factor=factor, fitted=round(fitted, _DECIMALS_OF_A_FITTED_SHARE), true=true)
        for factor, fitted, true in zip(factors, fitted_shares, true_shares, strict=True)
    ]


def _by_claim_count(study: Study) -> list[models.ByCount]:
    means = study.by_claim_count
    return [
        models.ByCount(
            claim_count=claim_count,
            quotes=round(means.quotes[claim_count]),
            underlying=float(means.underlying_cost[claim_count]),
            premiums=dict(zip(study.models, means.premiums[claim_count].tolist(), strict=True)),
        )
        for claim_count in np.flatnonzero(means.quotes).tolist()
    ]


def _conventions(study: Study) -> list[str]:
    design = study.design
    conventions = [
        f"Amounts are for {design.years} years, and are spread over all quotes, won or not. The cheapest model wins a "
        "plan, and those that tie share it. A share won is by premium.",
        "Errors are measured on one further history of each plan. The relative spread is the standard deviation of the "
        "premium's error, over that of the actual claims' error.",
    ]
    if study.mean_prior is not None:
        smoothed = ""
        if design.smoothing:
            smoothed = f", smoothed by {design.smoothing:g}"
        conventions.append(
            f"The Bayesian model observes the claim {design.observe}. "
            f"Its prior is fitted to a history of its own{smoothed}."
        )
    if set(study.models) - set(PAPERS_MODELS):
        conventions.append(
            "A rule's Z weights the mean claims of the years that it uses against the expected claims. It sees each "
            "life as one policy, and the expected claims as premium. A state's rule is used here outside its purpose."
        )
    return conventions
