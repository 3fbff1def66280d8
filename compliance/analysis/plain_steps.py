"""The steps, columns and checks of a calculation, as a memorandum tells them."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import resume
from compliance.engine.evaluation import Evaluation
from compliance.engine.plain_working import (
    PlainWorking,
    formula_with_limits_in_words,
    plain_formula,
    plain_reasons,
    plain_working,
)
from compliance.formula.functions import PERIOD_TOTAL
from compliance.formula.printer import Notation
from compliance.formula.rewriting import Settler, with_parts_replaced
from compliance.formula.tree import Call, Conditional, Constant, Formula, Node, children
from compliance.formula.values import ABSENT, Row

__all__ = [
    "PlainWorking",
    "columns_as_applied",
    "figures_behind",
    "formula_in_words",
    "value_by_formula",
    "working_of_steps",
]


def working_of_steps(calculation: Calculation, notation: Notation) -> dict[str, PlainWorking]:
    """Returns the working of each step that was computed. Only one that gives a number by arithmetic has a formula."""
    evaluation = resume(calculation)
    workings = {}
    for name, step in calculation.rule.steps.items():
        if isinstance(calculation.values[name], ABSENT) or calculation.is_given(name):
            continue
        if step.type == "flag":
            workings[name] = PlainWorking(reasons=plain_reasons(step.formula.root, evaluation, notation))
        elif step.fewest_where or step.least_where:
            workings[name] = PlainWorking()
        elif step.is_number:
            workings[name] = plain_working(step.formula.root, evaluation, notation)
        else:
            workings[name] = PlainWorking(reasons=plain_working(step.formula.root, evaluation, notation).reasons)
    return workings


def figures_behind(condition: Formula, calculation: Calculation, notation: Notation) -> tuple[str, ...]:
    """Returns the comparisons that settle a condition, whichever way it came out."""
    return plain_reasons(condition.root, resume(calculation), notation)


def formula_in_words(name: str, calculation: Calculation, notation: Notation) -> str:
    """Returns how a step is determined: by the case that arose where that is arithmetic, and otherwise in full."""
    step = calculation.rule.steps[name]
    evaluation = resume(calculation)
    if step.fewest_where:
        most = plain_formula(step.formula.root, evaluation, notation)
        return f"the fewest, up to {most}, for which {plain_formula(step.fewest_where.root, evaluation, notation)}"
    if step.least_where:
        return f"the least for which {plain_formula(step.least_where.holds.root, evaluation, notation)}"
    working = plain_working(step.formula.root, evaluation, notation)
    if not step.is_number or not working.formula:
        return plain_formula(step.formula.root, evaluation, notation)
    formula = formula_with_limits_in_words(step.formula.root, step.type, evaluation, notation)
    if working.reasons:
        return f"{formula}, since {' and '.join(working.reasons)}"
    return formula


def value_by_formula(name: str, calculation: Calculation) -> str | None:
    """Returns what a step that the filing states would have been by its formula, where that can be had."""
    what_if = resume(calculation).assuming({name: calculation.rule.steps[name].formula})
    value = what_if.value(name)
    if isinstance(value, ABSENT):
        return None
    given = calculation.number(name)
    if given is None:
        return what_if.show(value, calculation.kind_of(name))
    return what_if.show(value, calculation.kind_of(name), given)


def columns_as_applied(calculation: Calculation) -> dict[str, Node]:
    """Returns the formula of each computed column, without the factors and the cases that no row has."""
    evaluation = resume(calculation)
    columns = calculation.rule.columns
    factors = [name for name, column in columns.items() if column.default_value == 1]
    # A row without a factor that others give has 1 for it, so one formula serves all rows.
    settler = Settler(
        given={name: True for name in factors if evaluation.is_given(name)},
        defaults={name: Constant(Fraction(1), "1") for name in factors if not evaluation.is_given(name)},
    )
    formulas = {}
    for name, column in columns.items():
        if column.formula:
            rows = [row for row, cells in calculation.cells.items() if name in cells]
            formula = with_parts_replaced(column.formula.root, partial(_simpler_in_rows, rows, evaluation))
            formulas[name] = settler.settle(formula, in_row=True)
    return formulas


def _simpler_in_rows(rows: list[Row], evaluation: Evaluation, node: Node) -> Node | None:
    """Returns the branch that all the rows take, or the term of a period's total where each period has one row."""
    if isinstance(node, Conditional):
        outcomes = {evaluation.assuming({}).run(node.condition, "", row) for row in rows}
        if outcomes == {True}:
            return _as_stand_in(node.then)
        if outcomes == {False}:
            return _as_stand_in(node.otherwise)
    is_a_period_total = isinstance(node, Call) and node.function == PERIOD_TOTAL
    if is_a_period_total and all(len(evaluation.rows_of_period(row)) == 1 for row in rows):
        return _as_stand_in(children(node)[0])
    return None


def _as_stand_in(node: Node) -> Node:
    """Lets a 0 or a 1 that is left over be dropped where it changes nothing."""
    if isinstance(node, Constant):
        return replace(node, is_stand_in=True)
    return node
