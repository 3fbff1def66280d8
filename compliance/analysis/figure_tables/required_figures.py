"""A table with holes would be taken for a whole one, so a figure that cannot be computed stops it."""

from collections.abc import Iterable

from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import resume
from compliance.engine.missing_inputs import explain_unknown
from compliance.errors import ComplianceError, quoted, suggestion
from compliance.formula.printer import print_formula
from compliance.formula.values import Unknown
from compliance.rulebook.rule import Rule


def require_figures(calculation: Calculation | None, names: Iterable[str], place: str) -> Calculation:
    """Returns the calculation, or raises ComplianceError if there is none or one of the steps is unknown."""
    if calculation is None:
        raise ComplianceError.at(place, "no rule is in force on that date. Correct filed_on.")
    for name in names:
        require_step(name, calculation.rule)
        value = calculation.values[name]
        if isinstance(value, Unknown):
            raise ComplianceError.at(place, f"{name} is unknown. {explain_unknown(value, resume(calculation))}")
    return calculation


def require_step(name: str, rule: Rule) -> None:
    """Refuses a name that is no step of the rule, or one for which the figures given have no use."""
    condition = rule.whole.steps[name].only_if if name in rule.whole.steps else None
    if condition and name not in rule.steps:
        raise ComplianceError(f"{name} is computed only if {print_formula(condition.root)}. Give those figures.")
    if name not in rule.steps:
        raise ComplianceError(f"{quoted(name)} is not a step. {suggestion(name, rule.steps)}")
