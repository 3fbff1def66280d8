"""Each step of a calculation, told in full: formula, numbers, value and source."""

from typing import Literal, NamedTuple, TypeAlias

from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import resume
from compliance.engine.trace import trace_step
from compliance.formula.printer import TEXT, Notation, print_formula
from compliance.formula.values import NOT_APPLICABLE, Unknown, Value
from compliance.rulebook.quantities import Step

StepStatus: TypeAlias = Literal["computed", "given", "unknown", "not_applicable"]


class ExplainedStep(NamedTuple):
    """One step, with its formula and its working printed."""

    name: str
    step: Step
    status: StepStatus
    value: Value
    shown: str
    formula: str
    working: str
    """The formula with its numbers; for a step without a value, the reason."""


def explain_steps(
    calculation: Calculation, notation: Notation = TEXT, *, branch_only: bool = False
) -> list[ExplainedStep]:
    """Explains every step in order. With `branch_only`, a formula leaves out the cases that did not arise."""
    evaluation = resume(calculation)
    explained_steps = []
    for name in calculation.rule.step_order:
        trace = trace_step(name, evaluation, notation, branch_only=branch_only)
        explained_steps.append(
            ExplainedStep(
                name=name,
                step=calculation.rule.steps[name],
                status=_status_of(name, calculation),
                value=calculation.values[name],
                shown=calculation.shown(name),
                formula=trace.formula,
                working=trace.working,
            )
        )
    return explained_steps


def column_formulas(calculation: Calculation, notation: Notation = TEXT) -> dict[str, str]:
    """Prints the formula of each computed column, as it applies to this filing's rows."""
    evaluation = resume(calculation)
    return {
        name: print_formula(evaluation.as_applied(column.formula), notation)
        for name, column in calculation.rule.columns.items()
        if column.formula
    }


def _status_of(name: str, calculation: Calculation) -> StepStatus:
    value = calculation.values[name]
    if value is NOT_APPLICABLE:
        return "not_applicable"
    if isinstance(value, Unknown):
        return "unknown"
    if calculation.is_given(name):
        return "given"
    return "computed"
