"""Risks that may not be risks of their own: one name in two spellings, or the total of the others."""

from collections.abc import Sequence

import numpy as np

from compliance.errors import ComplianceError, first_few, listed, quoted
from compliance.sheets.arrays import Codes, Floats

_MOST_NAMES_COMPARED = 50_000
_ROUNDING_OF_WEIGHTS, _ROUNDING_OF_RATIOS = 1e-3, 1e-2


def spelt_in_two_ways(title: str, names: Sequence[str]) -> list[str]:
    """A warning, if any names differ only in case or in spaces. Among very many, they are ids."""
    spellings: dict[str, list[str]] = {}
    for name in dict.fromkeys(names[:_MOST_NAMES_COMPARED]):
        spellings.setdefault("".join(name.casefold().split()), []).append(name)
    alike = first_few((listed(map(quoted, own)) for own in spellings.values() if len(own) > 1), separator="; ")
    if not alike:
        return []
    return [f"Under {quoted(title)}, names differ only in case or spaces ({alike}). Each is taken as a separate one."]


def refuse_a_total(
    source: str, names: Sequence[str], risk: Codes, period: Codes, ratio: Floats, weight: Floats
) -> None:
    """A risk that holds half of each period's weight, at the period's mean ratio, adds up the others."""
    if len(names) < 3 or not len(risk):
        return
    by_risk = np.bincount(risk, weight)
    largest = int(by_risk.argmax())
    if not np.isclose(2 * by_risk[largest], by_risk.sum(), rtol=_ROUNDING_OF_WEIGHTS):
        return
    own = risk == largest
    weights, losses = (np.bincount(period, values)[period[own]] for values in (weight, weight * ratio))
    is_half = np.allclose(2 * weight[own], weights, rtol=_ROUNDING_OF_WEIGHTS, atol=0)
    is_the_mean = np.allclose(ratio[own] * weights, losses, rtol=_ROUNDING_OF_RATIOS, atol=0)
    if is_half and is_the_mean and own.sum() > 1 and np.ptp(ratio) > 2 * _ROUNDING_OF_RATIOS * np.abs(ratio).max():
        raise ComplianceError(
            f"{source}: in each period, the risk {quoted(names[largest])} is the total of the others. "
            'Remove its rows, or call it "Total".'
        )
