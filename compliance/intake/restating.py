"""A row's premium at current rates and its developed claims, as rules/shared/restated-experience.yaml has them."""

from collections.abc import Mapping
from fractions import Fraction

from compliance.figures.kinds import Scalar
from compliance.intake.meaning import AT_CURRENT_RATES, CLAIMS, COMPLETION, DEVELOPMENT, ON_LEVEL, PREMIUM
from compliance.rulebook.vocabulary import DEVELOPED_CLAIMS, RESTATED_PREMIUM


def restated_premium(cells: Mapping[str, Scalar]) -> Fraction | None:
    """Returns a row's premium at current rates: as given, or else earned premium times the on-level factor."""
    at_current_rates = cells.get(AT_CURRENT_RATES)
    if isinstance(at_current_rates, Fraction):
        return at_current_rates
    premium = cells.get(PREMIUM)
    if not isinstance(premium, Fraction):
        return None
    return premium * factor_in(cells, ON_LEVEL)


def developed_claims(cells: Mapping[str, Scalar]) -> Fraction | None:
    """Returns a row's claims, times its development factor and over its completion factor."""
    claims = cells.get(CLAIMS)
    if not isinstance(claims, Fraction):
        return None
    return claims * factor_in(cells, DEVELOPMENT) / factor_in(cells, COMPLETION)


def number_in(cells: Mapping[str, Scalar], name: str) -> Fraction | None:
    """Returns a row's number in a column, which may be one of the two that are worked out here."""
    amount = cells.get(name)
    if isinstance(amount, Fraction):
        return amount
    if name == RESTATED_PREMIUM:
        return restated_premium(cells)
    if name == DEVELOPED_CLAIMS:
        return developed_claims(cells)
    return None


def factor_in(cells: Mapping[str, Scalar], name: str) -> Fraction:
    """Returns one of a row's factors, or 1 where it is missing or zero."""
    factor = cells.get(name)
    if isinstance(factor, Fraction) and factor != 0:
        return factor
    return Fraction(1)
