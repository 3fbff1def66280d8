"""Rewrites a formula's tree: settles the choices that are known beforehand, or gives names other names."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from compliance.formula.functions import FUNCTIONS
from compliance.formula.tree import (
    Arithmetic,
    Call,
    Comparison,
    Conditional,
    Constant,
    Logic,
    Name,
    Negative,
    Node,
    Not,
)


@dataclass(frozen=True, kw_only=True)
class Settler:
    """Takes out of a formula what a filing does not use."""

    given: Mapping[str, bool]
    """The answer to given(name), for the names that have one beforehand."""
    given_in_some_rows: frozenset[str] = frozenset()
    """The columns for which given(name) is true of the filing, but differs from row to row."""
    choices: Mapping[str, str | bool] = field(default_factory=dict)
    """The values of choices and flags that are known beforehand."""
    defaults: Mapping[str, Constant] = field(default_factory=dict)
    """The number that takes the place of each absent figure."""

    def settle(self, node: Node, *, in_row: bool = False) -> Node:
        """Returns the formula without the branches that are not taken, and without terms that change nothing."""
        match node:
            case Name(name) if name in self.defaults:
                return replace(self.defaults[name], is_stand_in=True)
            case Conditional():
                return self._settle_conditional(node, in_row)
            case Arithmetic(operator, left, right):
                return _simplified(operator, self.settle(left, in_row=in_row), self.settle(right, in_row=in_row))
            case Call("given" | "rounding"):
                return node
            case Call(function, (term, rows)) if FUNCTIONS[function].is_over_rows:
                return Call(function, (self.settle(term, in_row=True), self.settle(rows, in_row=in_row)))
        return _with_children(node, lambda child: self.settle(child, in_row=in_row))

    def decide(self, condition: Node, *, in_row: bool = False) -> bool | None:
        """Returns whether a condition holds, or None where that is not known beforehand."""
        match condition:
            case Constant(bool() as value):
                return value
            case Call("given", (Name(name),)):
                if in_row and name in self.given_in_some_rows:
                    return None
                return self.given.get(name)
            case Name(name) if name in self.choices:
                return self.choices[name] is True
            case Comparison(operator, Name(name), Constant(word)) if name in self.choices:
                return (self.choices[name] == word) == (operator == "==")
            case Not(operand):
                return _opposite(self.decide(operand, in_row=in_row))
            case Logic(operator, operands):
                return _combined(operator, [self.decide(operand, in_row=in_row) for operand in operands])
        return None

    def _settle_conditional(self, node: Conditional, in_row: bool) -> Node:
        is_met = self.decide(node.condition, in_row=in_row)
        if is_met is None:
            node = replace(node, condition=self._open_part_of(node.condition, in_row))
            return _with_children(node, lambda child: self.settle(child, in_row=in_row))
        branch = self.settle(node.then if is_met else node.otherwise, in_row=in_row)
        if isinstance(branch, Constant):
            return replace(branch, is_stand_in=True)
        return branch

    def _open_part_of(self, condition: Node, in_row: bool) -> Node:
        """Returns an undecided `and` or `or` without its known operands, which cannot change its outcome."""
        if not isinstance(condition, Logic):
            return condition
        operands = tuple(operand for operand in condition.operands if self.decide(operand, in_row=in_row) is None)
        if len(operands) == 1:
            return operands[0]
        return Logic(condition.operator, operands)


def settled(node: Node, given: Mapping[str, bool]) -> Node:
    """Returns the branch of `a if given(name) else b` that is taken, where `given` says whether `name` is given."""
    match node:
        case Conditional(Call("given", (Name(name),)), then, otherwise) if name in given:
            if given[name]:
                return settled(then, given)
            return settled(otherwise, given)
    return node


def renamed(node: Node, new_names: Mapping[str, str]) -> Node:
    """Returns the formula with some of its names replaced by others."""
    if isinstance(node, Name):
        return Name(new_names.get(node.name, node.name))
    return _with_children(node, lambda child: renamed(child, new_names))


def with_numbers(node: Node, numbers: Mapping[Node, Fraction]) -> Node:
    """Returns the formula with numbers in place of some of its parts."""
    if node in numbers:
        return Constant(numbers[node], str(numbers[node]))
    return _with_children(node, lambda child: with_numbers(child, numbers))


def with_parts_replaced(node: Node, replacement_of: Callable[[Node], Node | None]) -> Node:
    """Returns the formula with another part wherever `replacement_of` gives one. That part is looked through too."""
    replacement = replacement_of(node)
    if replacement is not None:
        return with_parts_replaced(replacement, replacement_of)
    return _with_children(node, lambda child: with_parts_replaced(child, replacement_of))


def with_answers(node: Node, given: Mapping[str, bool]) -> Node:
    """Returns the formula with true or false in place of given(name), for the names in `given`."""
    match node:
        case Call("given", (Name(name),)) if name in given:
            return Constant(given[name], str(given[name]).lower())
    return _with_children(node, lambda child: with_answers(child, given))


def _with_children(node: Node, rewrite: Callable[[Node], Node]) -> Node:
    match node:
        case Negative(operand):
            return Negative(rewrite(operand))
        case Not(operand):
            return Not(rewrite(operand))
        case Arithmetic(operator, left, right):
            return Arithmetic(operator, rewrite(left), rewrite(right))
        case Comparison(operator, left, right):
            return Comparison(operator, rewrite(left), rewrite(right))
        case Logic(operator, operands):
            return Logic(operator, tuple(map(rewrite, operands)))
        case Conditional(condition, then, otherwise):
            return Conditional(rewrite(condition), rewrite(then), rewrite(otherwise))
        case Call(function, arguments):
            return Call(function, tuple(map(rewrite, arguments)))
    return node


def _simplified(operator: str, left: Node, right: Node) -> Node:
    """Joins two terms, but leaves out a stand-in that changes nothing, and a term that a stand-in makes zero."""
    if _stands_in_for(right, 0) and operator in ("+", "-"):
        if isinstance(left, Constant):
            # The 1 of "1 + trend" has nothing left to say.
            return replace(left, is_stand_in=True)
        return left
    if _stands_in_for(right, 1) and operator in ("*", "/", "**"):
        return left
    if _stands_in_for(left, 0) and operator == "+":
        return right
    if _stands_in_for(left, 1) and operator == "*":
        return right
    if _stands_in_for(left, 0) and operator == "*":
        return left
    if _stands_in_for(right, 0) and operator == "*":
        return right
    return Arithmetic(operator, left, right)


def _stands_in_for(node: Node, number: int) -> bool:
    return isinstance(node, Constant) and node.is_stand_in and node.value == number


def _opposite(outcome: bool | None) -> bool | None:
    if outcome is None:
        return None
    return not outcome


def _combined(operator: str, outcomes: list[bool | None]) -> bool | None:
    """One true operand decides an `or`, and one false operand an `and`."""
    deciding_outcome = operator == "or"
    if deciding_outcome in outcomes:
        return deciding_outcome
    if None in outcomes:
        return None
    return not deciding_outcome
