"""How far a figure can move within the digits to which the filing prints its factors."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.rounding.branches import is_normal_deviate, is_prescribed
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.figures.kinds import RATIO_KINDS
from compliance.figures.reading import Figure
from compliance.formula.values import Row, Value

_ROUNDING_OF_THREE_PLACES = Fraction(5, 10_000)


class PrintedFigure(NamedTuple):
    """A figure, or one scope's column of factors, whose true value may lie anywhere within its rounding."""

    name: str
    rounding: Fraction
    words: str
    value: Fraction | None = None
    """None for a column."""
    scope: str = ""


class Range(NamedTuple):
    """The calculations that give the least and the most that a figure can be."""

    name: str
    lowest: Evaluation
    highest: Evaluation
    moved_by: tuple[PrintedFigure, ...]

    def holds(self, figure: Figure) -> bool:
        """Tells whether some value in the range rounds to the figure."""
        low, high = self.lowest.value(self.name), self.highest.value(self.name)
        if not (isinstance(low, Fraction) and isinstance(high, Fraction) and isinstance(figure.value, Fraction)):
            return False
        return low - figure.rounding <= figure.value <= high + figure.rounding


def printed_factors(name: str, evaluation: Evaluation) -> list[PrintedFigure]:
    """Lists the factors on which a step rests, and the ratios that the filing gives in place of their calculation."""
    printed = []
    for used_name in evaluation.rule.reached_from([name]):
        if used_name in evaluation.facts.column_rounding:
            printed += _column_in_each_scope(used_name, evaluation)
        elif used_name != name and _is_a_printed_ratio(used_name, evaluation):
            printed.append(as_printed(used_name, evaluation.facts.supplied[used_name], evaluation))
    return printed


def as_printed(name: str, figure: Figure, evaluation: Evaluation) -> PrintedFigure:
    """Returns a single figure with the rounding of its digits."""
    assert isinstance(figure.value, Fraction)
    label = in_sentence(evaluation.rule.quantities[name].label)
    return PrintedFigure(name=name, rounding=figure.rounding, words=f"the {label}", value=figure.value)


def range_of(name: str, evaluation: Evaluation, printed: Sequence[PrintedFigure]) -> Range:
    """Returns the range of a step. Over so short a distance each figure pulls one way, so two corners bound it."""
    at_rest = _shifted(evaluation, dict.fromkeys(printed, 0))
    directions = {}
    for figure in printed:
        directions[figure] = _direction(at_rest.value(name), _shifted(at_rest, {figure: 1}).value(name))
    reversed_directions = {figure: -direction for figure, direction in directions.items()}
    return Range(
        name=name,
        lowest=_shifted(evaluation, reversed_directions),
        highest=_shifted(evaluation, directions),
        moved_by=tuple(figure for figure, direction in directions.items() if direction),
    )


def _column_in_each_scope(name: str, evaluation: Evaluation) -> list[PrintedFigure]:
    """Takes the scopes apart, since one may stand above a fraction's line and another below."""
    column = evaluation.rule.columns[name]
    rows = [row for row in evaluation.facts.rows if name in row.cells]
    factors = [row.cells[name] for row in rows]
    if all(factor == 1 for factor in factors):
        return []
    rounding = evaluation.facts.column_rounding[name]
    words = f"each {in_sentence(column.label)}"
    scopes = dict.fromkeys(row.group for row in rows)
    return [PrintedFigure(name=name, rounding=rounding, words=words, scope=scope) for scope in scopes]


def _is_a_printed_ratio(name: str, evaluation: Evaluation) -> bool:
    """Tells a computed ratio that was copied from an exhibit, such as 64.6%, from a selection, such as 65%."""
    figure = evaluation.facts.supplied.get(name)
    if figure is None or not isinstance(figure.value, Fraction) or figure.rounding > _ROUNDING_OF_THREE_PLACES:
        return False
    kind = evaluation.kind_of(name)
    step = evaluation.rule.steps.get(name)
    if step is None:
        return kind == "factor" and figure.value != 1
    if is_normal_deviate(step) or is_prescribed(name, evaluation):
        return False
    return kind in RATIO_KINDS or figure.text.endswith("%")


def _direction(before: Value, after: Value) -> int:
    if not isinstance(before, Fraction) or not isinstance(after, Fraction):
        return 0
    return (after > before) - (after < before)


def _shifted(evaluation: Evaluation, directions: Mapping[PrintedFigure, int]) -> Evaluation:
    """Returns a what-if in which each figure is moved by its rounding: up for 1, down for -1, and not at all for 0."""
    assumed = {}
    shifts_by_scope: dict[str, dict[str, Fraction]] = {}
    for figure, direction in directions.items():
        shift = direction * figure.rounding
        if figure.value is not None:
            assumed[figure.name] = figure.value + shift
        elif shift:
            shifts_by_scope.setdefault(figure.scope, {})[figure.name] = shift
    if not shifts_by_scope:
        return evaluation.assuming(assumed)
    rows = tuple(_shifted_row(row, shifts_by_scope.get(row.group, {})) for row in evaluation.facts.rows)
    return Evaluation(evaluation.rule, replace(evaluation.facts, rows=rows), {**evaluation.assumed, **assumed})


def _shifted_row(row: Row, shifts: Mapping[str, Fraction]) -> Row:
    cells = dict(row.cells)
    for name, shift in shifts.items():
        value = cells.get(name)
        # A factor of 1 says that the row needs no adjustment, and so is exact.
        if isinstance(value, Fraction) and value != 1:
            cells[name] = value + shift
    return replace(row, cells=cells)
