"""A row's premium at current rates and its developed claims, as rules/shared/restated-experience.yaml has them."""

from collections.abc import Mapping
from fractions import Fraction

from compliance.figures.kinds import Scalar


def restated_premium(cells: Mapping[str, Scalar]) -> Fraction | None:
    if isinstance(given := cells.get("premium_at_current_rates"), Fraction):
        return given
    premium = cells.get("earned_premium")
    return premium * factor_in(cells, "on_level_factor") if isinstance(premium, Fraction) else None


def developed_claims(cells: Mapping[str, Scalar]) -> Fraction | None:
    if not isinstance(claims := cells.get("incurred_claims"), Fraction):
        return None
    return claims * factor_in(cells, "development_factor") / factor_in(cells, "completion_factor")


def factor_in(cells: Mapping[str, Scalar], name: str) -> Fraction:
    factor = cells.get(name)
    return factor if isinstance(factor, Fraction) and factor else Fraction(1)
