"""Whether one column is the sum, the product or the ratio of others."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, permutations, product
from typing import NamedTuple, TypeAlias

from compliance.sheets.amounts import Amount, added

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
    sums = [added(filter(None, row)) if any(row) else None for row in zip(*parts, strict=True)]
    return _agree(total, sums)


def is_product(result: Series, one: Series, other: Series) -> bool:
    return _agree(result, [_times(left, right) for left, right in zip(one, other, strict=True)])


def is_ratio(result: Series, top: Series, bottom: Series, scale: float = 1) -> bool:
    return _agree(result, [_over(upper, lower, scale) for upper, lower in zip(top, bottom, strict=True)])


def parts_of(total: Series, candidates: Mapping[int, Series]) -> tuple[int, ...]:
    """The most columns, two at least, that add up to `total`. Empty where none do."""
    columns = list(candidates)
    sizes = range(len(columns), 1, -1) if len(columns) <= _MOST_PARTS_SEARCHED else [len(columns)]
    first = next((row for row, amount in enumerate(total) if amount and amount.value), None)
    if first is None:
        return ()
    for chosen in (each for size in sizes for each in combinations(columns, size)):
        in_first_row = added(candidates[column][first] or _NOTHING for column in chosen)
        if in_first_row.is_near(total[first] or _NOTHING) and is_sum(total, [candidates[column] for column in chosen]):
            return chosen
    return ()


def signed_parts_of(total: Series, candidates: Mapping[int, Series]) -> tuple[int, ...]:
    """Columns, from the first few, that come to `total` if some of them are taken off."""
    columns = list(candidates)[:_MOST_PARTS_SIGNED]
    first = next((row for row, amount in enumerate(total) if amount and amount.value), None)
    if first is None:
        return ()
    for signs in sorted(product((0, 1, -1), repeat=len(columns)), key=lambda signs: sum(map(abs, signs))):
        chosen = {column: sign for column, sign in zip(columns, signs, strict=True) if sign}
        in_first_row = added(_signed(candidates[column][first], sign) or _NOTHING for column, sign in chosen.items())
        if len(chosen) > 1 and in_first_row.is_near(total[first] or _NOTHING):
            parts = [[_signed(amount, sign) for amount in candidates[column]] for column, sign in chosen.items()]
            if is_sum(total, parts):
                return tuple(chosen)
    return ()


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
        if _starts_as_ratio(series, top, bottom) and any(
            is_ratio(series, top, bottom, scale) for scale in _RATIO_SCALES
        ):
            yield Relation("The ratio of {} to {}", (one, other))
    for one, other in permutations(others, 2):
        if is_sum(others[one], [series, others[other]]):
            yield Relation("{} less {}", (one, other))
        elif one < other and is_product(series, others[one], others[other]):
            yield Relation("{} times {}", (one, other))


def _starts_as_ratio(series: Series, top: Series, bottom: Series) -> bool:
    """A quick test on the first row, which spares most pairs the full one."""
    if not (series and series[0] and top[0] and bottom[0] and bottom[0].value):
        return True
    return any(series[0].is_near(_over(top[0], bottom[0], scale) or _NOTHING) for scale in _RATIO_SCALES)


def _agree(stated: Series, worked: Series) -> bool:
    pairs = [(one, other) for one, other in zip(stated, worked, strict=True) if one and other]
    is_mostly_known = 2 * len(pairs) > sum(map(bool, stated))
    return is_mostly_known and any(one.value for one, _ in pairs) and all(one.is_near(other) for one, other in pairs)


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
