"""Which rows, columns and figures the memorandum prints. The PDF carries the same data, and no other."""

from compliance.assessment.calculation import Calculation
from compliance.formula.values import Rows
from compliance.intake.meaning import SCOPE, YEAR
from compliance.rulebook.fields import UNCITED_BASES
from compliance.rulebook.quantities import Column
from compliance.rulebook.vocabulary import ROW_SETS


def rows_shown(calculation: Calculation) -> Rows:
    """Returns the experience of the scopes that the rule reads."""
    scopes = {scope for row_set, scope in ROW_SETS.items() if row_set in calculation.rule.names_used}
    return tuple(row for row in calculation.facts.rows if row.group in scopes)


def names_shown(calculation: Calculation) -> set[str]:
    """Returns the figures that lead to a result, or that the rule's text or the filing names.

    The others serve only the program's own checks.
    """
    rule = calculation.rule
    names = [*rule.file.headline, *calculation.facts.submitted.keys() & rule.steps.keys()]
    if rule.file.rate:
        names += rule.file.rate.supported
    names += [name for name, step in rule.steps.items() if step.basis not in UNCITED_BASES or step.cite or step.item]
    for check in rule.checks.values():
        if check.basis not in UNCITED_BASES:
            names += check.require.values_read
    if rule.file.is_method and not rule.file.is_filers_own:
        names += rule.steps
    return set(rule.reached_from(names))


def columns_used(calculation: Calculation, schedule: str | None = None) -> dict[str, Column]:
    """Returns the given columns that the calculation read. While its main figure is unknown, any may yet be needed."""
    rule = calculation.rule
    if schedule and rule.schedules[schedule].is_fitted:
        return dict(rule.whole.columns_of(schedule))
    needed_names = set(rule.names_used)
    if not any(map(calculation.names_needed_for, rule.file.headline)):
        # A figure that the filing states was held against the columns that would have given it.
        behind_stated_figures = rule.reached_from(filter(calculation.is_given, rule.steps))
        needed_names &= {name for cells in calculation.cells.values() for name in cells}.union(behind_stated_figures)
    columns = rule.columns_of(schedule)
    return {name: column for name, column in columns.items() if name in needed_names and name not in (YEAR, SCOPE)}
