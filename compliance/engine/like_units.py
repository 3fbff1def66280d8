"""Writes a formula's constants in the unit of the figures that they stand beside."""

from dataclasses import replace
from fractions import Fraction

from compliance.engine.evaluation import Evaluation
from compliance.figures.kinds import PERCENT_KINDS
from compliance.formula.tree import Arithmetic, Call, Comparison, Constant, Node, names_in


def in_like_units(node: Node, evaluation: Evaluation) -> Node:
    """Writes the 0.45 that a loss ratio is compared with as 45%."""
    if not isinstance(node, Comparison):
        return node
    if isinstance(node.right, Constant):
        return replace(node, right=_in_unit_of(node.left, node.right, evaluation))
    if isinstance(node.left, Constant):
        return replace(node, left=_in_unit_of(node.right, node.left, evaluation))
    return node


def with_percentages(node: Node, evaluation: Evaluation) -> Node:
    """Writes the 0.6 that is multiplied by a weight, or the 0.25 that is the floor of one, as a percentage."""
    if isinstance(node, Arithmetic) and node.operator != "**":
        left = _decimal_in_unit_of(node.right, node.left, evaluation)
        return replace(node, left=left, right=_decimal_in_unit_of(node.left, node.right, evaluation))
    if isinstance(node, Call) and node.function in ("min", "max"):
        return replace(node, arguments=tuple(_decimal_in_unit_of(node, part, evaluation) for part in node.arguments))
    return node


def _decimal_in_unit_of(other: Node, part: Node, evaluation: Evaluation) -> Node:
    if isinstance(part, Constant) and isinstance(part.value, Fraction) and 0 < part.value < 1:
        return _in_unit_of(other, part, evaluation)
    return part


def _in_unit_of(other: Node, constant: Constant, evaluation: Evaluation) -> Constant:
    """Writes a constant as a percentage, where the figures that it stands beside are percentages."""
    kinds = [evaluation.kind_of(name) for name in names_in(other)]
    if not kinds or not PERCENT_KINDS.issuperset(kinds) or not isinstance(constant.value, Fraction):
        return constant
    return replace(constant, text=evaluation.show(constant.value, kinds[0]))
