"""What an objection says of a figure that was submitted, or that was given in place of the rule's own."""

from collections.abc import Sequence

from compliance.analysis.alternatives import calculated_by_the_rule, calculated_with, errors_that_move
from compliance.analysis.consequences import Error
from compliance.analysis.plain_steps import formula_in_words
from compliance.assessment.findings import Finding
from compliance.errors import listed
from compliance.formula.values import ABSENT
from compliance.reports.letter.case import Case
from compliance.reports.letter.grounds import ground_of_question, is_failure, is_law, requirement
from compliance.reports.letter.on_readings import other_reading
from compliance.rulebook.fields import UNCITED_BASES


def by_the_rule(finding: Finding, case: Case) -> Case:
    """Returns the case in which a figure has the rule's own value. That is the filing's, unless it gives the figure."""
    if finding.kind != "given":
        return case
    return Case(case.assessment, calculated_by_the_rule(finding, case.calculation))


def ground_of_figure(finding: Finding, case: Case, *, rests_on_a_reading: bool) -> str:
    """Returns the first paragraph: the law's formula with its citation, or why this is only a question."""
    is_demand = is_failure(finding) or finding.kind == "given"
    if not is_law(finding, case.file) or isinstance(case.calculation.values[finding.name], ABSENT):
        return ground_of_question(finding, case.file)
    if not is_demand and not rests_on_a_reading:
        return ground_of_question(finding, case.file)
    formula = formula_in_words(finding.name, case.calculation, case.notation)
    statement = f"this figure is determined as follows: {formula}"
    if not any(map(str.isalpha, formula)):
        statement = f"this figure is {formula}"
    return requirement(finding, statement, is_our_reading=rests_on_a_reading)


def is_against_our_working(error: Error, case: Case) -> bool:
    """Tells whether a figure of the law differs only because an earlier step was not worked out in our way."""
    steps = [case.rule.steps[name] for name in error.assumed if name in case.rule.steps]
    return is_law(error.cause, case.file) and any(step.basis in UNCITED_BASES for step in steps)


def statement_of_figure(finding: Finding, case: Case) -> str:
    """Sets the filed figure beside ours."""
    name = finding.name
    if finding.kind == "given":
        ours = by_the_rule(finding, case).recomputed(name, case.calculation.values[name])
        return f"The filing uses {case.filed('inputs', name)} as the {case.named(name)}. From its data we find {ours}."
    stated = f"The filing states the {case.named(name)} as {case.filed('submitted', name)}."
    if isinstance(case.calculation.values[name], ABSENT):
        return f"{stated} On its data, we find that this figure does not apply."
    if case.calculation.is_given(name):
        return f"{stated} Its calculation uses {case.filed('inputs', name)}."
    return f"{stated} From its data we find {case.recomputed(name)}."


def explanation_of(finding: Finding, case: Case) -> str:
    """Returns what is known of how the difference came about."""
    reading = other_reading(finding, case)
    if reading:
        return f"The filed figure would follow from {reading}."
    return case.plain(finding.for_filer.replace("submitted", "filed"))


def remainder_after(error: Error, earlier_errors: Sequence[Error], case: Case) -> str:
    """Says what a figure would be even with the filer's earlier errors, which shows that this is another one."""
    name = error.cause.name
    if error.cause.kind != "submitted":
        return ""
    bearing = errors_that_move([name], earlier_errors, case.calculation)
    if not bearing:
        return ""
    assumed = {key: value for earlier in bearing for key, value in earlier.assumed.items()}
    value = calculated_with(assumed, case.calculation).values[name]
    labels = listed(case.named(earlier.cause.name) for earlier in bearing)
    shown = case.shown(value, name, case.calculation.facts.submitted[name].value)
    return f"Even with the {labels} as filed, it would be {shown}, so this is a separate matter."


def request_on_figure(finding: Finding, case: Case, *, rests_on_a_reading: bool) -> str:
    """Asks for a correction where the law leaves no room, and otherwise puts a question."""
    name = finding.name
    label = case.named(name)
    if isinstance(case.calculation.values[name], ABSENT):
        return f"How did the company use the {label}? Please explain, or remove the figure."
    ours = case.recomputed(name)
    if finding.kind == "given":
        ours = by_the_rule(finding, case).recomputed(name, case.calculation.values[name])
    revise = f"revise the figure to {ours} and carry the change through the filing"

    if rests_on_a_reading and (is_law(finding, case.file) or other_reading(finding, case)):
        return (
            f"How does the company read the rule for the {label}, and why? "
            f"Please show the calculation on that reading, or {revise}."
        )
    if is_law(finding, case.file) and is_failure(finding):
        return (
            f"Please correct the {label} to {ours} and carry the change through the filing, "
            f"or show how the filed figure meets {finding.citation}."
        )
    if is_law(finding, case.file) and finding.kind == "given":
        return f"On what ground does the company use another figure? Please support it, or {revise}."
    return f"How did the company derive the {label}? Please show the calculation, or {revise}."
