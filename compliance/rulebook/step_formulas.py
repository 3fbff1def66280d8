"""A step's formula as it is printed, with the search that the step makes."""

from functools import lru_cache

from compliance.formula.printer import TEXT, Notation, print_formula
from compliance.formula.tree import Formula
from compliance.rulebook.quantities import Step


def step_formula(step: Step, notation: Notation = TEXT) -> str:
    """Prints a step's formula. For a step that searches, it says what is sought."""
    formula = _printed(step.formula, notation)
    if step.fewest_where:
        condition = _printed(step.fewest_where, notation)
        return f"the fewest, from 1, at which {condition}; else {formula}"
    if step.least_where:
        start = _printed(step.least_where.start, notation)
        condition = _printed(step.least_where.holds, notation)
        return f"the least value from {start} to {formula} at which {condition}"
    return formula


@lru_cache(maxsize=4096)
def _printed(formula: Formula, notation: Notation) -> str:
    """Prints a formula once, however many filings of a batch show it."""
    return print_formula(formula.root, notation)
