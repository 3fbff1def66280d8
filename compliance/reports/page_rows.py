"""An assessment's figures, steps and findings as rows of HTML, for the memorandum and the web page."""

from fractions import Fraction
from typing import NamedTuple

from markupsafe import Markup

from compliance.analysis.effects import message_with_effect
from compliance.analysis.steps import ExplainedStep, explain_steps
from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import Finding
from compliance.formula.printer import HTML, SINCE
from compliance.reports.exhibits import headline_labels
from compliance.reports.voice import choice_in_words
from compliance.results.wording import STATUS_WORDS, Labelled, provenance, typeset


class StepRow(NamedTuple):
    """One step of the calculation."""

    item: str
    name: str
    label: str
    formula: Markup
    working: Markup
    shown: str
    about: str
    source: str
    applies: bool


class FindingRow(NamedTuple):
    """One finding."""

    status: str
    outcome: str
    label: str
    message: str
    source: str


def finding_row(finding: Finding, calculation: Calculation | None) -> FindingRow:
    """Returns a finding as a page shows it."""
    return FindingRow(
        status=finding.status,
        outcome=STATUS_WORDS[finding.status],
        label=finding.label,
        message=typeset(message_with_effect(finding, calculation)),
        source=provenance(finding.citation, finding.basis),
    )


def headline_rows(calculation: Calculation) -> list[Labelled]:
    """Returns the rule's headline figures, and the proposed rate if the filing gives one."""
    labels = headline_labels(calculation, if_given=", as given in the filing")
    return [Labelled(label, choice_in_words(calculation.shown(name))) for name, label in labels.items()]


def step_rows(calculation: Calculation) -> list[StepRow]:
    """Returns every step. Each formula shows only the case that arose."""
    return [_step_row(explained) for explained in explain_steps(calculation, HTML, branch_only=True)]


def _step_row(explained: ExplainedStep) -> StepRow:
    step = explained.step
    formula = "" if explained.status == "given" else explained.formula
    shown = choice_in_words(explained.shown) if step.type == "choice" else explained.shown
    # Markup is safe here, since the printer has escaped every word.
    return StepRow(
        item=step.item,
        name=choice_in_words(explained.name),
        label=step.label,
        formula=Markup(formula),
        working=Markup(_working_of(explained)),
        shown=shown,
        about=step.about,
        source=provenance(step.cite, step.basis),
        applies=explained.status != "not_applicable",
    )


def _working_of(explained: ExplainedStep) -> str:
    """Returns the working with its opening, or nothing where it would only repeat the formula or the result."""
    plain_working = Markup(explained.working).striptags().replace("−", "-").strip("“”")
    if plain_working == choice_in_words(explained.shown) or explained.working == explained.formula:
        return ""
    if explained.status != "computed":
        return explained.working
    is_a_search = explained.step.fewest_where or explained.step.least_where
    # After a formula that ends in its reason, an equals sign would seem to belong to the reason.
    ends_in_a_reason = SINCE in explained.formula
    if isinstance(explained.value, Fraction) and not is_a_search and not ends_in_a_reason:
        return f"= {explained.working}"
    return f"Here: {explained.working}"
