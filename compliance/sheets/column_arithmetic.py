"""Whether one column is the sum, the product or the ratio of others."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import permutations, product
from typing import NamedTuple, TypeAlias

from compliance.sheets.amounts import BINARY_NOISE, Amount, added

Series: TypeAlias = Sequence[Amount | None]

_MOST_PARTS_SEARCHED = 10
_MOST_PARTS_SIGNED = 7
_MOST_COLUMNS_SEARCHED = 24
_RATIO_SCALES = (1, 100, 1000, 12, 1 / 12, 12_000)
_NOTHING = Amount(0, 0)


class Relation(NamedTuple):
    wording: str
    """With a {} for each of the columns."""
    columns: tuple[int, ...]


def at_finest_rounding(series: Series) -> Series:
    """A column is printed to one precision, though a cell that holds 1.10 stores 1.1."""
    finest = min((amount.rounding for amount in series if amount), default=0)
    return [amount._replace(rounding=finest) if amount else None for amount in series]


def is_sum(total: Series, parts: Sequence[Series]) -> bool:
    """An empty part counts as nothing."""
    sums = (added(filter(None, row)) if any(row) else None for row in zip(*parts, strict=True))
    return _agree(total, sums)


def is_product(result: Series, one: Series, other: Series) -> bool:
    return _agree(result, map(_times, one, other))


def is_ratio(result: Series, top: Series, bottom: Series, scale: float = 1) -> bool:
    return _agree(result, (_over(upper, lower, scale) for upper, lower in zip(top, bottom, strict=True)))


def parts_of(total: Series, candidates: Mapping[int, Series]) -> tuple[int, ...]:
    """The most columns, two at least, that add up to `total`. Empty where none do."""
    signs = (0, 1) if len(candidates) <= _MOST_PARTS_SEARCHED else (1,)
    return max(_sums(total, candidates, dict.fromkeys(candidates, signs)), key=len, default=())


def signed_parts_of(total: Series, candidates: Mapping[int, Series], added_only: Collection[int]) -> tuple[int, ...]:
    """The fewest columns, of the first few, that come to `total` if some are taken off. None of `added_only` is."""
    signs = {column: (0, 1) if column in added_only else (0, 1, -1) for column in list(candidates)[:_MOST_PARTS_SIGNED]}
    return min(_sums(total, candidates, signs), key=len, default=())


def _sums(
    total: Series, candidates: Mapping[int, Series], signs: Mapping[int, Sequence[int]]
) -> Iterator[tuple[int, ...]]:
    """The sets of columns that come to `total` under some of their signs. One row sifts out nearly all the others."""
    row, stated = next(((row, amount) for row, amount in enumerate(total) if amount and amount.value), (0, None))
    if stated is None:
        return
    amounts = [candidates[column][row] or _NOTHING for column in signs]
    terms = ([sign * amount.value for sign in own] for amount, own in zip(amounts, signs.values(), strict=True))
    reach = stated.rounding + added(amounts).rounding + BINARY_NOISE * abs(stated.value)
    for chosen, value in zip(product(*signs.values()), map(sum, product(*terms)), strict=True):
        if abs(value - stated.value) <= reach:
            own = {column: sign for column, sign in zip(signs, chosen, strict=True) if sign}
            parts = [[_signed(amount, sign) for amount in candidates[column]] for column, sign in own.items()]
            if len(own) > 1 and is_sum(total, parts):
                yield tuple(own)


def _signed(amount: Amount | None, sign: int) -> Amount | None:
    return Amount(sign * amount.value, amount.rounding) if amount else None


def relation_of(series: Series, others: Mapping[int, Series]) -> Relation | None:
    """How a column follows from the others, if it does."""
    return next(_relations(series, dict(list(others.items())[:_MOST_COLUMNS_SEARCHED])), None)


def _relations(series: Series, others: Mapping[int, Series]) -> Iterator[Relation]:
    for column, figures in others.items():
        if is_sum(series, [figures]):
            yield Relation("The same as {}", (column,))
        elif is_sum(series, [_running_total(figures)]):
            yield Relation("The running total of {}", (column,))
    if parts := parts_of(series, others):
        yield Relation(f"The sum of {' and '.join(['{}'] * len(parts))}", parts)
    for one, other in permutations(others, 2):
        top, bottom = others[one], others[other]
        if any(is_ratio(series, top, bottom, scale) for scale in _RATIO_SCALES):
            yield Relation("The ratio of {} to {}", (one, other))
    for one, other in permutations(others, 2):
        if is_sum(others[one], [series, others[other]]):
            yield Relation("{} less {}", (one, other))
        elif one < other and is_product(series, others[one], others[other]):
            yield Relation("{} times {}", (one, other))


def _agree(stated: Series, worked: Iterable[Amount | None]) -> bool:
    """It stops at the first row that differs, which is nearly always the first."""
    agreeing = []
    for one, other in zip(stated, worked, strict=True):
        if one and other:
            if not one.is_near(other):
                return False
            agreeing.append(one.value)
    return 2 * len(agreeing) > sum(map(bool, stated)) and any(agreeing)


def _times(one: Amount | None, other: Amount | None) -> Amount | None:
    if one is None or other is None:
        return None
    return Amount(one.value * other.value, abs(one.value) * other.rounding + abs(other.value) * one.rounding)


def _over(top: Amount | None, bottom: Amount | None, scale: float) -> Amount | None:
    if top is None or bottom is None or not bottom.value:
        return None
    ratio = top.value / bottom.value
    return Amount(scale * ratio, scale * (top.rounding + abs(ratio) * bottom.rounding) / abs(bottom.value))


def _running_total(series: Series) -> Series:
    totals: list[Amount | None] = []
    so_far = _NOTHING
    for amount in series:
        so_far = added([so_far, amount or _NOTHING])
        totals.append(so_far if amount else None)
    return totals
