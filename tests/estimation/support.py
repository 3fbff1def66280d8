"""What the tests of estimation share."""

import numpy as np
import pandas as pd

import compliance
from tests.support import EXAMPLES

HACHEMEISTER = EXAMPLES / "data" / "hachemeister.csv"
MEMBERS = EXAMPLES / "data" / "members.csv"


def book(ratios, weights=None):
    """Lays out a matrix of risks by periods, in which NaN is an absence."""
    ratios = np.array(ratios, float)
    weights = np.broadcast_to(1.0 if weights is None else weights, ratios.shape)
    risk, period = np.nonzero(~np.isnan(ratios))
    return {"risk": risk, "period": 2021 + period, "ratio": ratios[risk, period], "weight": weights[risk, period]}


RATIOS = {"A": [10, 13, 14, 18, 19], "B": [20, 21, 25, 25, 30], "C": [5, 9, 9, 14, 14]}


def portfolio(periods):
    """Returns three rising risks, with these names for their five periods."""
    rows = [
        (risk, period, ratio, 1) for risk, own in RATIOS.items() for period, ratio in zip(periods, own, strict=True)
    ]
    return pd.DataFrame(rows, columns=["risk", "period", "ratio", "weight"])


def price(lives_and_claims, **options):
    """Fits the group risk model to plans, each given as its lives and its number of claims."""
    plans = [
        {"plan": plan, "lives": lives, "sum_insured": 1000, "claim_probability": 0.01}
        for plan, (lives, _) in lives_and_claims.items()
    ]
    claims = [
        {"plan": plan, "claim_count": count, "claim_amount": 1000 * count}
        for plan, (_, count) in lives_and_claims.items()
    ]
    return compliance.fit("group-risk", plans, claims=claims, **options)


def members_frame(first, second):
    """Lays out two years of claims, each by group and member. Members are numbered within their group."""
    group, member = (index.ravel() for index in np.indices(np.shape(first)))
    years = [{"year": year, "claims": np.ravel(claims)} for year, claims in ((2024, first), (2025, second))]
    return pd.concat(pd.DataFrame({"group": group, "member": member, **year}) for year in years)


def skewed(groups, size, seed=1):
    """Returns two years of skewed claims with equal means, each by group and member."""
    generator = np.random.default_rng(seed)
    health = generator.gamma(8, 1 / 8, (groups, 1)) * generator.gamma(2, 1 / 2, (groups, size))
    first, second = (1000 * health * generator.lognormal(0, 1, (groups, size)) for _ in range(2))
    return first, second * first.mean() / second.mean()
