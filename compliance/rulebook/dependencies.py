"""Finds the names that formulas read, and follows one name to the next."""

from collections.abc import Callable, Iterable

from compliance.formula.tree import Formula
from compliance.rulebook.quantities import Step


def follow_links(names: Iterable[str], links_of: Callable[[str], Iterable[str]]) -> list[str]:
    """Returns the names and all that their links lead to, each after those that it links to."""
    ordered: list[str] = []
    _add_linked(names, links_of, set(), ordered)
    return ordered


def _add_linked(
    names: Iterable[str], links_of: Callable[[str], Iterable[str]], seen: set[str], ordered: list[str]
) -> None:
    for name in names:
        if name not in seen:
            seen.add(name)
            _add_linked(links_of(name), links_of, seen, ordered)
            ordered.append(name)


def names_used_by_step(name: str, step: Step) -> list[str]:
    """Lists the names that a step needs for its value, apart from those in `fewest_where`."""
    names = names_read_by([step.when, step.formula])
    if step.least_where:
        # The search's condition names the step itself, for the value that is being tried.
        searched_names = names_read_by([step.least_where.start, step.least_where.holds])
        names += [searched_name for searched_name in searched_names if searched_name != name]
    return names


def names_read_by(formulas: Iterable[Formula | None]) -> list[str]:
    """Lists the names whose values some formulas read. A formula that is absent reads none."""
    return [name for formula in formulas if formula for name in formula.values_read]
