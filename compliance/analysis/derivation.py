"""All that some figures rest on, down to the rows: the steps with their numbers, the columns and the inputs."""

from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.plain_steps import columns_as_applied, working_of_steps
from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import resume
from compliance.assessment.rounding.branches import nodes_taken
from compliance.engine.evaluation import Evaluation
from compliance.engine.plain_working import PlainWorking, plain_reasons
from compliance.formula.functions import FUNCTIONS
from compliance.formula.printer import Notation
from compliance.formula.tree import Call, Name, Node, names_in
from compliance.formula.values import ABSENT, Rows


class DerivedStep(NamedTuple):
    """One step on the way."""

    name: str
    working: PlainWorking
    rows: Rows
    """Those that its own formula reads."""
    tables: tuple[str, ...] = ()


class Derivation(NamedTuple):
    """What some formulas rest on, in the order of the calculation."""

    steps: list[DerivedStep]
    columns: dict[str, Node]
    """The formula of each computed column."""
    inputs: list[str]


def derivation_of(
    formulas: Iterable[Node], calculation: Calculation, notation: Notation, not_beyond: Collection[str] = ()
) -> Derivation:
    """Follows the branches that were taken. The steps in `not_beyond`, and those that are given, get no working."""
    evaluation = resume(calculation)
    rule = calculation.rule
    columns = columns_as_applied(calculation)
    names = [name for formula in formulas for name in _names_taken(formula, evaluation)]
    for name in names:
        used_names: Iterable[str] = ()
        if name in columns:
            used_names = names_in(columns[name])
        elif name in rule.steps and name not in not_beyond and not calculation.is_given(name):
            used_names = _names_behind_step(name, evaluation)
        names += [used_name for used_name in dict.fromkeys(used_names) if used_name not in names]

    known_names = {name for name in names if not isinstance(calculation.values.get(name), ABSENT)}
    workings = working_of_steps(calculation, notation)
    steps = []
    for name in rule.step_order:
        if name not in known_names:
            continue
        if name in not_beyond or name not in workings:
            steps.append(DerivedStep(name, PlainWorking(), ()))
        elif rule.steps[name].fewest_where:
            steps.append(DerivedStep(name, _working_of_search(name, evaluation, notation), ()))
        else:
            formula = rule.steps[name].formula.root
            tables = tuple(used for used in dict.fromkeys(_names_taken(formula, evaluation)) if used in rule.tables)
            steps.append(DerivedStep(name, workings[name], _rows_read(formula, evaluation), tables))
    return Derivation(
        steps=steps,
        columns={name: formula for name, formula in columns.items() if name in known_names},
        inputs=[name for name in (*rule.inputs, "effective_on") if name in known_names],
    )


def _names_behind_step(name: str, evaluation: Evaluation) -> Iterator[str]:
    step = evaluation.rule.steps[name]
    yield from _names_taken(step.formula.root, evaluation)
    if step.fewest_where:
        yield from _names_taken(step.fewest_where.root, evaluation)
    if step.least_where:
        yield from step.least_where.holds.names


def _names_taken(formula: Node, evaluation: Evaluation) -> Iterator[str]:
    for node in nodes_taken(formula, evaluation):
        if isinstance(node, Name):
            yield node.name
        elif isinstance(node, Call) and FUNCTIONS[node.function].is_over_rows:
            yield from names_in(node.arguments[0])


def _rows_read(formula: Node, evaluation: Evaluation) -> Rows:
    rows: Rows = ()
    for node in nodes_taken(formula, evaluation):
        if isinstance(node, Call) and FUNCTIONS[node.function].is_over_rows:
            row_set = evaluation.value_of_part(node.arguments[-1])
            if isinstance(row_set, tuple):
                rows += tuple(FUNCTIONS[node.function].rows_read(row_set))
    return tuple(dict.fromkeys(rows))


def _working_of_search(name: str, evaluation: Evaluation, notation: Notation) -> PlainWorking:
    """Tells why each smaller number fell short."""
    condition = evaluation.rule.steps[name].fewest_where
    assert condition is not None
    reasons = []
    for number in range(1, evaluation.trials.get(name, 0) + 1):
        statements = plain_reasons(condition.root, evaluation.assuming({name: Fraction(number)}), notation)
        if statements:
            reasons.append(f"with {number}, {' and '.join(statements)}")
    if not reasons:
        return PlainWorking()
    return PlainWorking(reasons=("; ".join(reasons),))
