"""The parsed form of a formula."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias


class FormulaError(ValueError):
    """A mistake in a formula. The message says what is wrong and what to write; the caller adds the place."""


@dataclass(frozen=True, slots=True)
class Constant:
    """A number, a quoted word, or true or false."""

    value: Fraction | str | bool
    text: str
    """As it was written, so that 0.50 keeps its last digit. A word is without its quotes."""
    is_stand_in: bool = False
    """Whether it stands for something that a filing did not give, and so may be dropped where it changes nothing."""


@dataclass(frozen=True, slots=True)
class Name:
    """A name, whose value the scope gives."""

    name: str


@dataclass(frozen=True, slots=True)
class Negative:
    """A number with a minus sign before it."""

    operand: Node


@dataclass(frozen=True, slots=True)
class Not:
    """The opposite of a condition."""

    operand: Node


@dataclass(frozen=True, slots=True)
class Arithmetic:
    """Two numbers joined by + - * / or **."""

    operator: str
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class Comparison:
    """Two values joined by < <= > >= == or !=."""

    operator: str
    left: Node
    right: Node


@dataclass(frozen=True, slots=True)
class Logic:
    """Two or more conditions, all joined by "and" or all by "or"."""

    operator: str
    operands: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Conditional:
    """A choice, written as `then if condition else otherwise`."""

    condition: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True, slots=True)
class Call:
    """A call of one of the functions in FUNCTIONS."""

    function: str
    arguments: tuple[Node, ...]


Node: TypeAlias = Constant | Name | Negative | Not | Arithmetic | Comparison | Logic | Conditional | Call


@dataclass(frozen=True, eq=False)
class Formula:
    """A formula's text, with its tree."""

    source: str
    root: Node

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names that it uses, each once, in order."""
        return names_in(self.root)

    @cached_property
    def values_read(self) -> tuple[str, ...]:
        """Its names, but for those of which it asks only whether they were given."""
        return tuple(dict.fromkeys(_names_whose_value_is_read(self.root)))


def children(node: Node) -> tuple[Node, ...]:
    """Returns the nodes directly inside `node`."""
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
    """Yields `node` and every node inside it, each before its children."""
    yield node
    for child in children(node):
        yield from walk(child)


def names_in(node: Node) -> tuple[str, ...]:
    """Returns the names that `node` uses, each once, in order."""
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def _names_whose_value_is_read(node: Node) -> Iterator[str]:
    if isinstance(node, Name):
        yield node.name
    elif not (isinstance(node, Call) and node.function == "given"):
        for child in children(node):
            yield from _names_whose_value_is_read(child)
