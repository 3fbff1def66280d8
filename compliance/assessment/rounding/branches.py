"""The parts of a formula that one evaluation went through, and whether they hold only the law's own figures."""

from collections.abc import Iterator

from compliance.engine.evaluation import Evaluation
from compliance.formula.functions import FUNCTIONS
from compliance.formula.tree import Arithmetic, Call, Conditional, Constant, Name, Node, children
from compliance.rulebook.quantities import Step

_FUNCTIONS_THAT_GIVE_THE_LAWS_FIGURE = ("lookup", "bracket", "not_stated")


def nodes_taken(node: Node, evaluation: Evaluation) -> Iterator[Node]:
    """Yields a node and those inside it, but for the branches not taken and what is worked out row by row."""
    yield node
    if isinstance(node, Conditional):
        parts = [node.condition, *_branches_taken(node, evaluation)]
    elif isinstance(node, Call) and FUNCTIONS[node.function].is_over_rows:
        parts = [node.arguments[-1]]
    else:
        parts = list(children(node))
    for part in parts:
        yield from nodes_taken(part, evaluation)


def is_prescribed(name: str, evaluation: Evaluation) -> bool:
    """Tells whether a step is a figure that the law states. The filing may select it, but does no arithmetic on it."""
    step = evaluation.rule.steps.get(name)
    if step is None or step.basis == "ours" or evaluation.rule.file.is_method:
        return False
    return _holds_only_stated_figures(step.formula.root, evaluation)


def is_normal_deviate(step: Step) -> bool:
    """Tells whether a step is a normal deviate, which filers read from a printed table."""
    root = step.formula.root
    return isinstance(root, Call) and root.function == "normal_quantile"


def _holds_only_stated_figures(node: Node, evaluation: Evaluation) -> bool:
    match node:
        case Constant():
            return True
        case Call(function):
            return function in _FUNCTIONS_THAT_GIVE_THE_LAWS_FIGURE
        case Name(name):
            return is_prescribed(name, evaluation)
        case Arithmetic():
            return all(_holds_only_stated_figures(part, evaluation) for part in children(node))
        case Conditional():
            return all(_holds_only_stated_figures(part, evaluation) for part in _branches_taken(node, evaluation))
    return False


def _branches_taken(node: Conditional, evaluation: Evaluation) -> list[Node]:
    """Returns the one branch that was taken, or both where the condition is not known."""
    is_met = evaluation.value_of_part(node.condition)
    if is_met is True:
        return [node.then]
    if is_met is False:
        return [node.otherwise]
    return [node.then, node.otherwise]
