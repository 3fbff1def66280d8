"""The parsed form of a formula."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias


class FormulaError(ValueError):
    """The message says what is wrong and what to write; the caller adds the place."""


@dataclass(frozen=True, slots=True)
class Constant:
    value: Fraction | str | bool
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Negative:
    operand: Node


@dataclass(frozen=True, slots=True)
class Not:
    operand: Node


@dataclass(frozen=True, slots=True)
class Arithmetic:
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class Comparison:
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class Logic:
    operator: str
    operands: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Conditional:
    condition: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple[Node, ...]


Node: TypeAlias = Constant | Name | Negative | Not | Arithmetic | Comparison | Logic | Conditional | Call


@dataclass(frozen=True, eq=False)
class Formula:
    source: str
    root: Node

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.root)

    @cached_property
    def values_read(self) -> tuple[str, ...]:
        """Its names, but for those of which it asks only whether they were given."""
        asked = [each.arguments[0] for each in walk(self.root) if isinstance(each, Call) and each.function == "given"]
        read = (each for each in walk(self.root) if not any(each is other for other in asked))
        return tuple(dict.fromkeys(each.name for each in read if isinstance(each, Name)))


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Negative() | Not():
            return (node.operand,)
        case Arithmetic() | Comparison():
            return (node.left, node.right)
        case Logic():
            return node.operands
        case Conditional():
            return (node.condition, node.then, node.otherwise)
        case Call():
            return node.arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def settled(node: Node, given: Mapping[str, bool]) -> Node:
    """Of `a if given(name) else b`, the branch that is taken, where it is known whether `name` is given."""
    match node:
        case Conditional(Call("given", (Name(name),)), then, otherwise) if name in given:
            return settled(then if given[name] else otherwise, given)
    return node


def names_in(node: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(inner.name for inner in walk(node) if isinstance(inner, Name)))
