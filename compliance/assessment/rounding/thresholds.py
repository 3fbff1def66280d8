"""Finds a threshold that lies between the exact figures and the rounded ones."""

from collections.abc import Iterable, Iterator

from compliance.assessment.rounding.branches import nodes_taken
from compliance.engine.evaluation import Evaluation
from compliance.formula.tree import Call, Comparison, Constant, Node
from compliance.formula.values import ABSENT, Value
from compliance.rulebook.definitions import Check
from compliance.rulebook.quantities import Step


def legal_threshold_before(names: Iterable[str], exact: Evaluation, rounded: Evaluation) -> str:
    """Returns the label of a step on the way to `names` that the law decides otherwise once figures are rounded."""
    if exact.rule.file.is_method:
        return ""
    for name in exact.rule.reached_from(names):
        step = exact.rule.steps.get(name)
        if step and _is_decided_otherwise(step, exact, rounded, counts_rounding_by_law=True):
            return step.label
    return ""


def legal_threshold_after(name: str, exact: Evaluation, rounded: Evaluation) -> str:
    """Returns the label of a legal check, or else of a later step, that is decided otherwise once `name` is rounded."""
    if exact.rule.file.is_method:
        return ""
    legal_checks = [check for check in exact.rule.checks.values() if check.basis != "ours"]
    check_label = check_decided_otherwise(legal_checks, exact, rounded)
    if check_label:
        return check_label
    later_names = exact.rule.affected_by[name] - {name}
    for later_name in exact.rule.step_order:
        step = exact.rule.steps[later_name]
        # Any change can move the last digit that the law keeps. The checks tell whether that matters.
        if later_name in later_names and _is_decided_otherwise(step, exact, rounded, counts_rounding_by_law=False):
            return step.label
    return ""


def check_decided_otherwise(checks: Iterable[Check], exact: Evaluation, rounded: Evaluation) -> str:
    """Returns the label of a check that only one of two evaluations meets, or nothing."""
    for check in checks:
        if _is_unmet(check, exact) != _is_unmet(check, rounded):
            return check.label
    return ""


def _is_unmet(check: Check, evaluation: Evaluation) -> bool:
    if check.when and evaluation.value_of_part(check.when.root) is not True:
        return False
    return evaluation.value_of_part(check.require.root) is False


def _is_decided_otherwise(step: Step, exact: Evaluation, rounded: Evaluation, *, counts_rounding_by_law: bool) -> bool:
    for node in _nodes_of(step, exact):
        if isinstance(node, Call) and node.function == "round" and not counts_rounding_by_law:
            continue
        decision = _decision(node, exact)
        if decision is not None and decision != _decision(node, rounded):
            return True
    return False


def _nodes_of(step: Step, evaluation: Evaluation) -> Iterator[Node]:
    if step.when:
        yield from nodes_taken(step.when.root, evaluation)
        if evaluation.value_of_part(step.when.root) is not True:
            return
    yield from nodes_taken(step.formula.root, evaluation)


def _decision(node: Node, evaluation: Evaluation) -> Value | None:
    """Returns how a comparison, a bracket, the law's rounding, a cap or a floor came out. Other nodes give None."""
    match node:
        case Comparison() | Call("bracket" | "round"):
            outcome = evaluation.value_of_part(node)
            if isinstance(outcome, ABSENT):
                return None
            return outcome
        case Call("min" | "max", arguments):
            limits = [argument.value for argument in arguments if isinstance(argument, Constant)]
            return evaluation.value_of_part(node) in limits
    return None
