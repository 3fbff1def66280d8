"""Scales the estimates of several cells so that together they come to the estimate for their total."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.figure_tables.required_figures import require_figures
from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import freeze
from compliance.engine.evaluation import Evaluation
from compliance.errors import ComplianceError, listed
from compliance.figures.reading import Figure
from compliance.formula.values import Row
from compliance.intake.facts import Facts
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import COMPLEMENT, ESTIMATE, EXPOSURE, OBSERVED, WEIGHT

_AVERAGED = (OBSERVED, COMPLEMENT)
_WEIGHTS = (WEIGHT, EXPOSURE)


class Cell(NamedTuple):
    """One row of the user's table, and its figures."""

    labels: tuple[str, ...]
    calculation: Calculation
    place: str


class Normalization(NamedTuple):
    """The calculation for the total, and the cells' estimates scaled to it."""

    total: Calculation
    factor: Fraction
    estimates: tuple[Fraction, ...]
    weight_name: str


def normalize(cells: Sequence[Cell], column_names: Collection[str], table_name: str) -> Normalization:
    """Normalizes the cells of a table. `column_names` are the inputs that differ by row."""
    weight_name = _weight_name(cells[0].calculation.rule, column_names, table_name)
    for cell in cells:
        if any(cell.calculation.number(name) is None for name in (weight_name, ESTIMATE, *_AVERAGED)):
            message = f"normalizing needs {weight_name}, observed and complement in each row."
            raise ComplianceError.at(cell.place, message)

    calculations = [cell.calculation for cell in cells]
    weights = _numbers(weight_name, calculations)
    estimates = _numbers(ESTIMATE, calculations)
    weighted_sum = _weighted_sum(estimates, weights)
    if weighted_sum == 0:
        raise ComplianceError.at(table_name, "the cells' weighted estimates add up to zero, so they cannot be scaled.")

    total = _calculate_total(calculations, weights, column_names, table_name)
    require_figures(total, [ESTIMATE], f"{table_name}, in total")
    (total_estimate,) = _numbers(ESTIMATE, [total])
    factor = total_estimate * sum(weights) / weighted_sum
    return Normalization(total, factor, tuple(estimate * factor for estimate in estimates), weight_name)


def _weight_name(rule: Rule, column_names: Collection[str], table_name: str) -> str:
    weight_names = [name for name in _WEIGHTS if name in column_names and name in rule.suppliable]
    if not weight_names or not rule.weights_an_estimate:
        raise ComplianceError.at(
            table_name, f"normalizing needs a method, and a column {listed(_WEIGHTS, 'or')}. Add it."
        )
    return weight_names[0]


def _calculate_total(
    calculations: list[Calculation], weights: list[Fraction], column_names: Collection[str], table_name: str
) -> Calculation:
    """Applies the method to all the cells as one block."""
    first = calculations[0]
    supplied = dict(first.facts.supplied)
    for name in _AVERAGED:
        supplied[name] = Figure(_weighted_mean(_numbers(name, calculations), weights), "")
    for name in column_names:
        if name in _AVERAGED or name not in first.rule.suppliable:
            continue
        total = _total_of_input(name, calculations)
        if total is not None:
            supplied[name] = Figure(total, "")
        elif len({calculation.values[name] for calculation in calculations}) > 1:
            message = f"{name} differs by cell, so the total has none. Give one value for all."
            raise ComplianceError.at(table_name, message)

    rows = tuple(Row(row.group, None, row.cells) for calculation in calculations for row in calculation.facts.rows)
    facts = Facts(supplied=supplied, rows=rows, readings=first.facts.readings)
    return freeze(Evaluation(first.rule.whole, facts))


def _total_of_input(name: str, calculations: list[Calculation]) -> Fraction | None:
    """Adds up an amount, or averages a figure for each unit over those units. Returns None for any other input."""
    if any(calculation.number(name) is None for calculation in calculations):
        return None
    quantity = calculations[0].rule.quantities[name]
    figures = _numbers(name, calculations)
    if quantity.adds_up:
        return sum(figures, Fraction(0))
    if not quantity.per:
        return None
    units = _numbers(quantity.per, calculations)
    if not any(units):
        return None
    return _weighted_mean(figures, units)


def _numbers(name: str, calculations: list[Calculation]) -> list[Fraction]:
    numbers = []
    for calculation in calculations:
        number = calculation.number(name)
        if number is None:
            raise ComplianceError(f"normalizing needs {name} in each row. Add it.")
        numbers.append(number)
    return numbers


def _weighted_sum(figures: list[Fraction], weights: list[Fraction]) -> Fraction:
    return sum((figure * weight for figure, weight in zip(figures, weights, strict=True)), Fraction(0))


def _weighted_mean(figures: list[Fraction], weights: list[Fraction]) -> Fraction:
    return _weighted_sum(figures, weights) / sum(weights)
