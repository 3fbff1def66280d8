"""Whether one column is the sum, the product or the ratio of others.

A relation explains a column only if it needs that column. A factor of 1.04 fits within the rounding of any sum of
dollars, and is no part of it.
"""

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
_NEUTRAL_VALUES = (0, 1)
"""What stands for a column that is taken out of a sum, or out of a product."""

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
    return _agrees(total, _sums_of_rows(parts))


def is_product(result: Series, first_factor: Series, second_factor: Series) -> bool:
    """Whether a column is the product of two others, and needs both. A column of ones may be one of them."""
    if not _agrees(result, map(multiplied, first_factor, second_factor)):
        return False
    for factor, other in permutations((first_factor, second_factor)):
        if not _is_all(1, factor) and _agrees(result, other):
            return False
    return True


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
        if _follows(series, figures):
            return Relation("The same as {}", (column,))
        if _follows(series, _running_total(figures)):
            return Relation("The running total of {}", (column,))
    parts = parts_of(series, candidates)
    if parts and _follows(series, _sums_of_rows([candidates[part] for part in parts])):
        placeholders = " and ".join(["{}"] * len(parts))
        return Relation(f"The sum of {placeholders}", parts)
    for top, bottom in permutations(candidates, 2):
        if any(_is_ratio(series, candidates[top], candidates[bottom], scale) for scale in _RATIO_SCALES):
            return Relation("The ratio of {} to {}", (top, bottom))
    for first, second in permutations(candidates, 2):
        if _is_difference(series, candidates[first], candidates[second]):
            return Relation("{} less {}", (first, second))
        if first < second and _follows(series, map(multiplied, candidates[first], candidates[second])):
            return Relation("{} times {}", (first, second))
    return None


def _is_ratio(result: Series, top: Series, bottom: Series, scale: float) -> bool:
    ratios = (divided(numerator, denominator, scale) for numerator, denominator in zip(top, bottom, strict=True))
    return _follows(result, ratios)


def _is_difference(result: Series, whole: Series, taken_off: Series) -> bool:
    if not is_sum(whole, [result, taken_off]):
        return False
    return _is_all(0, result) or not is_sum(whole, [taken_off])


def _is_all(value: float, series: Series) -> bool:
    return all(amount.value == value for amount in series if amount)


def _find_sums(
    total: Series, candidates: Mapping[int, Series], signs: Mapping[int, Sequence[int]]
) -> Iterator[tuple[int, ...]]:
    """Yields the sets of two or more columns that come to `total` under some of the signs that each may have."""
    for chosen_signs in _signs_that_fit_one_row(total, candidates, signs):
        used_signs = {column: sign for column, sign in zip(signs, chosen_signs, strict=True) if sign != _LEFT_OUT}
        if len(used_signs) < 2:
            continue
        parts: dict[int, Series] = {}
        for column, sign in used_signs.items():
            parts[column] = [_with_sign(amount, sign) for amount in candidates[column]]
        if not is_sum(total, list(parts.values())):
            continue
        needed_parts = _needed_parts(total, parts)
        if len(needed_parts) > 1:
            yield needed_parts


def _needed_parts(total: Series, parts: Mapping[int, Series]) -> tuple[int, ...]:
    """Drops each part without which the sum still holds. A column of zeros stays, since it can hide nothing."""
    needed = dict(parts)
    for column in sorted(parts, key=lambda part: sum(abs(amount.value) for amount in parts[part] if amount)):
        others = [series for other, series in needed.items() if other != column]
        if not _is_all(0, parts[column]) and others and is_sum(total, others):
            del needed[column]
    return tuple(needed)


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
    """Whether no row differs, most of the stated amounts were compared, and not all of those are zero."""
    return bool(_agreeing_pairs(stated, computed))


def _follows(stated: Series, computed: Iterable[Amount | None]) -> bool:
    """Whether a column agrees with amounts that are exact enough to tell it from a column of zeros or of ones."""
    pairs = _agreeing_pairs(stated, computed)
    if not pairs:
        return False
    for neutral in _NEUTRAL_VALUES:
        would_agree_too = all(Amount(neutral, amount.rounding).is_near(worked) for amount, worked in pairs)
        if would_agree_too and not _is_all(neutral, stated):
            return False
    return True


def _agreeing_pairs(stated: Series, computed: Iterable[Amount | None]) -> list[tuple[Amount, Amount]]:
    """Returns each stated amount with the computed one, or nothing if the columns do not agree.

    It stops at the first row that differs, which is nearly always the first.
    """
    pairs = []
    for stated_amount, computed_amount in zip(stated, computed, strict=True):
        if stated_amount and computed_amount:
            if not stated_amount.is_near(computed_amount):
                return []
            pairs.append((stated_amount, computed_amount))
    stated_count = sum(amount is not None for amount in stated)
    if len(pairs) > stated_count / 2 and any(amount.value for amount, _ in pairs):
        return pairs
    return []


def _sums_of_rows(parts: Sequence[Series]) -> Iterator[Amount | None]:
    return map(_sum_of_row, zip(*parts, strict=True))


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
