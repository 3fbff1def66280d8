"""Sees that claims are trended once, where a column holds them after trend and its title does not say so."""

from itertools import permutations, product
from math import prod
from typing import TypeAlias

from compliance.intake.columns.candidates import Candidates
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.unused import looks_like_a_factor
from compliance.intake.inquiry import Question, column_spots, short_name
from compliance.intake.meaning import DEVELOPMENT, Role

_TOLERANCE = 0.002
"""What the rounding of printed factors explains, as a share."""
_LEAST_SPREAD_OF_A_TREND = 5 * _TOLERANCE
_GREATEST_LOAD = 1.5

_Powers: TypeAlias = dict[int, int]
"""For each column of a product, 1 if it multiplies and -1 if it divides."""


def strike_off_trended(claims: Candidates, factors: list[Candidates]) -> None:
    """Strikes off claims that are other claims times the trend, and perhaps times development and one load."""
    if len(claims.roles) < 2 or claims.named_by_the_user():
        return
    numbers = claims.numbers
    titled_as_trend = [column for column in numbers.columns if "trend" in claims.title_words(column)]
    trends = [column for column in titled_as_trend if _varies(column, numbers)]
    ways_to_develop = _ways_to_develop(factors)
    for trend, (before, after) in product(trends, permutations(claims.roles, 2)):
        if before not in claims.roles or claims.roles.get(after) not in (Role.ULTIMATE, Role.UNSURE):
            continue
        for development in ways_to_develop:
            load = _steady_load({after: 1, before: -1, trend: -1, **development}, numbers)
            if load:
                _strike_off(claims, before, after, trend, load)
                break


def _ways_to_develop(factors: list[Candidates]) -> list[_Powers]:
    """Returns the powers that take each factor out of developed claims again. The first way has no factor."""
    ways: list[_Powers] = [{}]
    for factor in factors:
        power = 1
        if factor.field == DEVELOPMENT:
            power = -1
        ways += [{column: power} for column in factor.roles]
    return ways


def _varies(column: int, numbers: NumberColumns) -> bool:
    """Tells whether a factor differs enough between rows for arithmetic to show where it was applied."""
    values = numbers.values(column)
    if not values or not looks_like_a_factor(column, numbers):
        return False
    return max(values) - min(values) > _LEAST_SPREAD_OF_A_TREND


def _steady_load(powers: _Powers, numbers: NumberColumns) -> float | None:
    """Returns the product of some columns, if it is the same in every row and could be a load on claims."""
    loads = []
    for row in zip(*(numbers[column] for column in powers), strict=True):
        values = [amount.value for amount in row if amount and amount.value]
        if len(values) == len(powers):
            loads.append(prod(value**power for value, power in zip(values, powers.values(), strict=True)))
    if len(loads) < 2 or max(loads) - min(loads) > _TOLERANCE:
        return None
    load = sum(loads) / len(loads)
    if 1 - _TOLERANCE < load < _GREATEST_LOAD:
        return load
    return None


def _strike_off(claims: Candidates, before: int, after: int, trend: int, load: float) -> None:
    table = claims.table
    title_of = table.title_of
    claims.strike_off(after, f"{title_of(before)} with {title_of(trend)} applied")
    if load < 1 + _TOLERANCE:
        return
    question = Question(
        kind="column",
        subject="load in trended claims",
        text=f"In {short_name(table)}, {title_of(after)} is {title_of(before)} with its factors "
        f"and a further {load - 1:.1%}.",
        choices={"leave_out": f"{title_of(before)} is used, and the table adds no load"},
        spots=column_spots(table, [after]),
        is_open_ended=True,
        advice="If the load should count and the filing gives it nowhere else, give it as claims_factor.",
    )
    claims.inquiry.ask(question)
