"""The loss ratio of each period, as the memorandum's chart plots it."""

from collections.abc import Collection, Iterable
from fractions import Fraction
from itertools import groupby

from compliance.figures.periods import Period
from compliance.formula.values import Rows
from compliance.intake.restating import developed_claims, restated_premium


def loss_ratios(rows: Rows, columns: Collection[str] | None = None) -> dict[str, list[tuple[Period, Fraction]]]:
    """Returns, by scope, developed claims over restated premium for each period that has both in all its rows.

    With `columns`, it reads no others.
    """
    ratios_by_scope: dict[str, list[tuple[Period, Fraction]]] = {}
    for (scope, period), period_rows in groupby(rows, key=lambda row: (row.group, row.period)):
        cells_of_rows = [row.cells for row in period_rows]
        if columns is not None:
            cells_of_rows = [{name: cells[name] for name in columns if name in cells} for cells in cells_of_rows]
        claims = total_if_known(map(developed_claims, cells_of_rows))
        premium = total_if_known(map(restated_premium, cells_of_rows))
        if period and premium and claims is not None:
            ratios_by_scope.setdefault(scope, []).append((period, claims / premium))
    return ratios_by_scope


def total_if_known(amounts: Iterable[object]) -> Fraction | None:
    """Adds amounts up. One that is missing leaves the total unknown."""
    total = Fraction(0)
    for amount in amounts:
        if not isinstance(amount, Fraction):
            return None
        total += amount
    return total
