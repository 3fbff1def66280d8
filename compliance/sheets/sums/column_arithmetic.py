"""Whether one column is the sum, the product or the ratio of others."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import islice, permutations, product
from typing import NamedTuple, TypeAlias

from compliance.sheets.sums.amounts import BINARY_NOISE, ZERO, Amount, added

Series: TypeAlias = Sequence[Amount | None]
"""A column's amounts, row by row, with None for a cell that has none."""

_MOST_PARTS_SEARCHED = 10
_MOST_PARTS_SIGNED = 7
_MOST_COLUMNS_SEARCHED = 24
_RATIO_SCALES = (1, 100, 1000, 12, 1 / 12, 12_000)
"""A ratio may be plain, in percent or per thousand, and may turn months into years or years into months."""

# The signs with which a column may enter a sum.
_LEFT_OUT = 0
_ADDED = 1
_TAKEN_OFF = -1


class Relation(NamedTuple):
    """How a column follows from some others."""

    wording: str
    """With a {} for each of the columns."""
    columns: tuple[int, ...]


def at_finest_rounding(series: Series) -> Series:
    """Gives each amount the finest rounding of any. A column is printed to one precision, though 1.10 stores 1.1."""
    finest = min((amount.rounding for amount in series if amount), default=0)
    return [Amount(amount.value, finest) if amount else None for amount in series]


def is_sum(total: Series, parts: Sequence[Series]) -> bool:
    """Whether a column is the sum of some others. An empty part counts as nothing."""
    return _agrees(total, map(_sum_of_row, zip(*parts, strict=True)))


def is_product(result: Series, first_factor: Series, second_factor: Series) -> bool:
    """Whether a column is the product of two others."""
    return _agrees(result, map(multiplied, first_factor, second_factor))


def parts_of(total: Series, candidates: Mapping[int, Series]) -> tuple[int, ...]:
    """Finds the most columns, two at least, that add up to `total`. Returns an empty tuple where none do.

    Of too many candidates, only the sum of them all is tried.
    """
    signs: Sequence[int] = (_LEFT_OUT, _ADDED)
    if len(candidates) > _MOST_PARTS_SEARCHED:
        signs = (_ADDED,)
    return max(_find_sums(total, candidates, dict.fromkeys(candidates, signs)), key=len, default=())


def signed_parts_of(total: Series, candidates: Mapping[int, Series], added_only: Collection[int]) -> tuple[int, ...]:
    """Finds the fewest columns, of the first few, that come to `total` if any but `added_only` may be taken off."""
    signs: dict[int, Sequence[int]] = {}
    for column in islice(candidates, _MOST_PARTS_SIGNED):
        if column in added_only:
            signs[column] = (_LEFT_OUT, _ADDED)
        else:
            signs[column] = (_LEFT_OUT, _ADDED, _TAKEN_OFF)
    return min(_find_sums(total, candidates, signs), key=len, default=())


def relation_of(series: Series, others: Mapping[int, Series]) -> Relation | None:
    """Finds how a column follows from the first few of the others, trying the simplest relations first."""
    candidates = dict(islice(others.items(), _MOST_COLUMNS_SEARCHED))
    for column, figures in candidates.items():
        if is_sum(series, [figures]):
            return Relation("The same as {}", (column,))
        if _agrees(series, _running_total(figures)):
            return Relation("The running total of {}", (column,))
    parts = parts_of(series, candidates)
    if parts:
        placeholders = " and ".join(["{}"] * len(parts))
        return Relation(f"The sum of {placeholders}", parts)
    for top, bottom in permutations(candidates, 2):
        if any(_is_ratio(series, candidates[top], candidates[bottom], scale) for scale in _RATIO_SCALES):
            return Relation("The ratio of {} to {}", (top, bottom))
    for first, second in permutations(candidates, 2):
        if is_sum(candidates[first], [series, candidates[second]]):
            return Relation("{} less {}", (first, second))
        if first < second and is_product(series, candidates[first], candidates[second]):
            return Relation("{} times {}", (first, second))
    return None


def _is_ratio(result: Series, top: Series, bottom: Series, scale: float) -> bool:
    ratios = (divided(numerator, denominator, scale) for numerator, denominator in zip(top, bottom, strict=True))
    return _agrees(result, ratios)


def _find_sums(
    total: Series, candidates: Mapping[int, Series], signs: Mapping[int, Sequence[int]]
) -> Iterator[tuple[int, ...]]:
    """Yields the sets of two or more columns that come to `total` under some of the signs that each may have."""
    for chosen_signs in _signs_that_fit_one_row(total, candidates, signs):
        used_signs = {column: sign for column, sign in zip(signs, chosen_signs, strict=True) if sign != _LEFT_OUT}
        if len(used_signs) < 2:
            continue
        parts = []
        for column, sign in used_signs.items():
            parts.append([_with_sign(amount, sign) for amount in candidates[column]])
        if is_sum(total, parts):
            yield tuple(used_signs)


def _signs_that_fit_one_row(
    total: Series, candidates: Mapping[int, Series], signs: Mapping[int, Sequence[int]]
) -> Iterator[tuple[int, ...]]:
    """Yields the choices of signs that give the first total which is not zero. That sifts out nearly all the others."""
    totals = [(row, amount) for row, amount in enumerate(total) if amount and amount.value]
    if not totals:
        return
    row, stated = totals[0]
    amounts = {column: candidates[column][row] or ZERO for column in signs}
    terms = [[sign * amounts[column].value for sign in signs[column]] for column in signs]
    tolerance = stated.rounding + added(amounts.values()).rounding + BINARY_NOISE * abs(stated.value)
    # Both products run in the same order, so each sum meets the signs that made it.
    for chosen_signs, value in zip(product(*signs.values()), map(sum, product(*terms)), strict=True):
        if abs(value - stated.value) <= tolerance:
            yield chosen_signs


def _agrees(stated: Series, computed: Iterable[Amount | None]) -> bool:
    """Whether no row differs, most of the stated amounts were compared, and not all of those are zero.

    It stops at the first row that differs, which is nearly always the first.
    """
    agreeing_values = []
    for stated_amount, computed_amount in zip(stated, computed, strict=True):
        if stated_amount and computed_amount:
            if not stated_amount.is_near(computed_amount):
                return False
            agreeing_values.append(stated_amount.value)
    stated_count = sum(amount is not None for amount in stated)
    return len(agreeing_values) > stated_count / 2 and any(agreeing_values)


def _sum_of_row(amounts: Sequence[Amount | None]) -> Amount | None:
    if not any(amounts):
        return None
    return added(filter(None, amounts))


def _with_sign(amount: Amount | None, sign: int) -> Amount | None:
    if amount is None:
        return None
    return Amount(sign * amount.value, amount.rounding)


def multiplied(first: Amount | None, second: Amount | None) -> Amount | None:
    """Returns a product with its rounding, or None where an amount is missing."""
    if first is None or second is None:
        return None
    rounding = abs(first.value) * second.rounding + abs(second.value) * first.rounding
    return Amount(first.value * second.value, rounding)


def divided(top: Amount | None, bottom: Amount | None, scale: float = 1) -> Amount | None:
    """Returns a ratio with its rounding, or None where there is none."""
    if top is None or bottom is None or bottom.value == 0:
        return None
    ratio = top.value / bottom.value
    rounding = scale * (top.rounding + abs(ratio) * bottom.rounding) / abs(bottom.value)
    return Amount(scale * ratio, rounding)


def _running_total(series: Series) -> Iterator[Amount | None]:
    """Yields the totals one by one, since a comparison nearly always stops at the first."""
    total = ZERO
    for amount in series:
        if amount is None:
            yield None
        else:
            total = added([total, amount])
            yield total
