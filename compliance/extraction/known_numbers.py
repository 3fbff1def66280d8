"""Gathers the numbers that the law and the exhibit hold, which a filer's sentences often repeat."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

from compliance.errors import ComplianceError
from compliance.filing.reader import read_filing
from compliance.formula.tree import Constant, walk
from compliance.intake.facts import read_facts
from compliance.rulebook.rule import Rule

_LEAST_SIZE = 100
"""Tables hold so many factors and ratios that a stray figure would match one by chance. Only their sizes count."""


def known_numbers(tree: Mapping[str, Any], rule: Rule) -> set[Fraction]:
    """Returns the numbers in a rule's formulas, and the sizes in its tables and in a draft's experience."""
    cells = [cell for table in rule.tables.values() for row in table.rows for cell in row.cells]
    sizes = {cell for cell in (*cells, *_in_experience(tree, rule)) if isinstance(cell, Fraction)}
    return {*_in_formulas(rule), *(size for size in sizes if size >= _LEAST_SIZE)}


def _in_formulas(rule: Rule) -> Iterator[Fraction]:
    formulas = [step.formula for step in rule.steps.values()]
    formulas += [check.require for check in rule.checks.values()]
    for formula in formulas:
        for node in walk(formula.root):
            if isinstance(node, Constant) and isinstance(node.value, Fraction):
                yield node.value


def _in_experience(tree: Mapping[str, Any], rule: Rule) -> Iterator[Fraction]:
    """Yields each cell, and each column's total for each scope."""
    try:
        rows = read_facts(read_filing(tree), rule).rows
    except ComplianceError:
        return
    totals: defaultdict[tuple[str, str], Fraction] = defaultdict(Fraction)
    for row in rows:
        for name, cell in row.cells.items():
            if isinstance(cell, Fraction):
                totals[row.group, name] += cell
                yield cell
    yield from totals.values()
