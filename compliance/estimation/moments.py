"""The variances and covariances of one member, and of two members of a group, over two years."""

from typing import NamedTuple

import numpy as np

from compliance.estimation.members import Members
from compliance.sheets.arrays import Floats


class Moments(NamedTuple):
    mean_1: float
    mean_2: float
    a11: float
    a12: float
    b11: float
    b12: float

    @property
    def ks(self) -> tuple[float, float, float]:
        k1, k2, k3 = np.divide([self.a12, self.b12, self.b11], self.a11).tolist()
        return k1, k2, k3


def group_sums(members: Members, first: Floats, second: Floats) -> Floats:
    """All that the moments need of each group. They add up over groups, which makes resampling cheap."""
    size, total_1, total_2 = members.sizes, members.by_group(first), members.by_group(second)
    squares, products = members.by_group(first * first), members.by_group(first * second)
    return np.array(
        [
            size,
            size * (size - 1),
            total_1,
            total_2,
            squares,
            products,
            total_1**2 - squares,
            total_1 * total_2 - products,
        ]
    )


def moments_of(sums: Floats) -> Moments:
    count, pairs, total_1, total_2, squares, products, pair_squares, pair_products = sums
    mean_1, mean_2 = total_1 / count, total_2 / count
    moments = (
        mean_1,
        mean_2,
        squares / count - mean_1**2,
        products / count - mean_1 * mean_2,
        pair_squares / pairs - mean_1**2,
        pair_products / pairs - mean_1 * mean_2,
    )
    return Moments(*map(float, moments))
