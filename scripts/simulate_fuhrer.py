"""Fits simulated books whose parameters are known, and prints each estimator's error and its intervals' coverage.

    python scripts/simulate_fuhrer.py [--books 200]

A member's claims are the product of independent factors of mean 1: one for the group, one for the group's year, one for
the member, and one for the member's year. So the true k1, k2 and k3 follow from the four variances.
"""

import argparse
from typing import NamedTuple

import numpy as np

from compliance.estimation.fit import Remarks
from compliance.estimation.fuhrer.members import Members, MemberYear
from compliance.estimation.fuhrer.moments import ESTIMATORS
from compliance.estimation.fuhrer.parameters import FuhrerRequest, fit_fuhrer

GROUP_VARIANCE = 0.05
GROUP_YEAR_VARIANCE = 0.01
MEMBER_VARIANCE = 1.0
MEMBER_YEAR_VARIANCE = 1.5
MEAN_CLAIMS = 5000
MEAN_SIZE = 40
RESAMPLES = 200


class Design(NamedTuple):
    """A kind of book."""

    groups: int = 200
    size_spread: float = 0
    """The standard deviation of the logarithm of a group's size."""
    heavy_tails: bool = False
    """Whether a member's year is lognormal, and not gamma. Its variance is 1.5 either way."""
    turnover: float = 0
    trend: float = 0


REAL_BOOK = Design(size_spread=1.3, heavy_tails=True, turnover=0.2, trend=0.08)
DESIGNS = {
    "Equal sizes": Design(),
    "Heavy tails": Design(heavy_tails=True),
    "Skewed sizes": Design(size_spread=1.3),
    "Turnover of 20%": Design(turnover=0.2),
    "Trend of 8%": Design(trend=0.08),
    "All four": REAL_BOOK,
    "All four, 50 groups": REAL_BOOK._replace(groups=50),
    "All four, 1,000 groups": REAL_BOOK._replace(groups=1000),
}


def true_constants():
    """Returns k1, k2 and k3. The mean square of a product of independent factors is the product of theirs."""
    group = 1 + GROUP_VARIANCE
    group_in_a_year = group * (1 + GROUP_YEAR_VARIANCE)
    variance = group_in_a_year * (1 + MEMBER_VARIANCE) * (1 + MEMBER_YEAR_VARIANCE) - 1
    return np.array([group * (1 + MEMBER_VARIANCE) - 1, group - 1, group_in_a_year - 1]) / variance


def simulate(design, seed):
    """Returns the members of one book who stay for both years."""
    generator = np.random.default_rng(seed)

    def gamma(variance, count):
        return generator.gamma(1 / variance, variance, count)

    def lognormal(spread, count):
        return generator.lognormal(-(spread**2) / 2, spread, count)

    enrolled = np.ceil(MEAN_SIZE * lognormal(design.size_spread, design.groups)).astype(int)
    sizes = generator.binomial(enrolled, 1 - design.turnover)
    sizes = sizes[sizes > 0]
    group = np.repeat(np.arange(len(sizes)), sizes)
    lasting = MEAN_CLAIMS * gamma(GROUP_VARIANCE, len(sizes))[group] * gamma(MEMBER_VARIANCE, len(group))
    years = []
    for name, level in (("2024", 1), ("2025", 1 + design.trend)):
        if design.heavy_tails:
            luck = lognormal(np.sqrt(np.log(1 + MEMBER_YEAR_VARIANCE)), len(group))
        else:
            luck = gamma(MEMBER_YEAR_VARIANCE, len(group))
        years.append(MemberYear(name, level * lasting * gamma(GROUP_YEAR_VARIANCE, len(sizes))[group] * luck, None))
    leavers = int(enrolled.sum()) - len(group)
    return Members(
        source="a simulation",
        first_year=years[0],
        second_year=years[1],
        group=group,
        group_sizes=sizes.astype(float),
        leavers=leavers,
        joiners=leavers,
        remarks=Remarks(),
    )


def fits_of(design, estimator, books, resamples=0):
    """Fits one book for each seed from 0. Both estimators get the same books."""
    request = FuhrerRequest(estimator=estimator, replicates=resamples)
    return [fit_fuhrer(simulate(design, seed), request) for seed in range(books)]


def constants_of(fits):
    """Returns k1, k2 and k3, in a row for each fit."""
    return np.array([[fit.parameters[name] for name in ("k1", "k2", "k3")] for fit in fits])


def errors_of(fits):
    """Returns the root mean square errors of k1, k2 and k3."""
    return np.sqrt(((constants_of(fits) - true_constants()) ** 2).mean(axis=0))


def coverage_of(fits):
    """Returns the shares of the intervals that hold the true k1, k2 and k3."""
    truth = true_constants()
    intervals = [fit.tables["intervals"] for fit in fits]
    return np.mean([(interval["low"] <= truth) & (truth <= interval["high"]) for interval in intervals], axis=0)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--books", type=int, default=200, help="How many books of each kind to simulate.")
    books = parser.parse_args().books
    print("The true k1, k2 and k3 are {:.4f}, {:.4f} and {:.4f}.\n".format(*true_constants()))
    print("| Book | Estimator | Mean k1 | Error of k1 | Error of k3 | k3 ≤ 0 | Coverage of k1, k2, k3 |")
    print("|---|---|---|---|---|---|---|")
    for name, design in DESIGNS.items():
        for estimator in ESTIMATORS:
            fits = fits_of(design, estimator, books, RESAMPLES)
            k1, _, k3 = constants_of(fits).T
            k1_error, _, k3_error = errors_of(fits)
            coverage = ", ".join(f"{share:.0%}" for share in coverage_of(fits))
            figures = f"{k1.mean():.3f} | {k1_error:.3f} | {k3_error:.4f} | {np.mean(k3 <= 0):.0%} | {coverage}"
            print(f"| {name} | `{estimator}` | {figures} |", flush=True)


if __name__ == "__main__":
    main()
