"""What an objection says where another reading of the rule accounts for the filing."""

from compliance.analysis.alternatives import calculated_with
from compliance.analysis.consequences import Error
from compliance.analysis.plain_steps import formula_in_words
from compliance.assessment.findings import Finding
from compliance.errors import in_sentence, listed
from compliance.reports.letter.case import Case
from compliance.reports.letter.model import BASIS


def other_reading(finding: Finding, case: Case) -> str:
    """Returns words such as "another reading of the rule (life years alone)", or none if no reading accounts for it."""
    choices = [case.rule.readings[name].choices[choice] for name, choice in finding.explained.readings]
    if not choices:
        return ""
    words = "; ".join(in_sentence(case.plain(choice)).removesuffix(".") for choice in choices)
    return f"another reading of the rule ({words})"


def governed_step(error: Error, case: Case) -> str | None:
    """Returns the earlier step that is really in dispute, where a reading of it gives the filed figure."""
    cause = error.cause
    choices = dict(cause.explained.readings)
    if cause.kind != "submitted" or not choices or case.file.is_method:
        return None
    values = calculated_with(choices, case.calculation).values
    reached_names = case.rule.reached_from([cause.name])
    for name in case.rule.step_order:
        if name not in reached_names:
            continue
        if values[name] != case.calculation.values[name] and case.rule.steps[name].is_number:
            # A step that was itself filed has its own finding, or agrees with ours.
            return None if name in case.calculation.facts.submitted else name
    return None


def ground_of_step(name: str, cause: Finding, case: Case) -> str:
    """Returns the first paragraph, which cites the words that can be read in two ways."""
    citations = listed(dict.fromkeys(case.rule.readings[reading].cite for reading in dict(cause.explained.readings)))
    formula = formula_in_words(name, case.calculation, case.notation)
    return f"{BASIS} As we read {citations}, the {case.named(name)} is determined as follows: {formula}."


def step_as_read(name: str, cause: Finding, case: Case) -> str:
    """Says what the filer's reading makes of the step."""
    value = calculated_with(dict(cause.explained.readings), case.calculation).values[name]
    return (
        f"The {case.named(name)} would then be {case.shown(value, name)}, where we find {case.recomputed(name, value)}."
    )


def request_on_step(name: str, cause: Finding, case: Case) -> str:
    """Asks for the filer's reading of the step, or for figures that follow ours."""
    return (
        f"How does the company read the rule for the {case.named(name)}, and why? Please show the calculation on that "
        f"reading, or use {case.recomputed(name)} and revise the {case.named(cause.name)} to "
        f"{case.recomputed(cause.name)}."
    )
