"""The calculation as the memorandum shows it: the assumptions, the steps, and the rule's tests."""

from typing import NamedTuple

from markupsafe import Markup

from compliance.analysis.plain_steps import PlainWorking, figures_behind, value_by_formula, working_of_steps
from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import Status
from compliance.assessment.outcome import Assessment
from compliance.formula.values import NOT_APPLICABLE, Unknown
from compliance.reports.memorandum.evidence import STEPS_IN_THE_EXHIBIT
from compliance.reports.memorandum.used_data import names_shown
from compliance.reports.voice import Voice, with_unit
from compliance.rulebook.fields import UNCITED_BASES

_OUTCOMES: dict[Status, str] = {
    "pass": "Met",
    "fail": "Not met",
    "review": "Open to judgment",
    "missing": "Not determined",
}


class Line(NamedTuple):
    """One step of the calculation."""

    item: str
    label: str
    remark: str
    formula: Markup
    figures: Markup
    reason: Markup
    result: str
    citation: str
    is_prescribed: bool


class Assumption(NamedTuple):
    """An input, and whether it was given or is the default."""

    label: str
    shown: str
    origin: str


class Test(NamedTuple):
    """One requirement of the rule that the figures must meet."""

    label: str
    citation: str
    figures: Markup
    status: Status
    outcome: str


def assumptions(calculation: Calculation, voice: Voice) -> list[Assumption]:
    """Lists the inputs that have a value, but for an election that was not made and the citation of the standard."""
    rule = calculation.rule
    lines = []
    for name, quantity in rule.inputs.items():
        value = calculation.values[name]
        if isinstance(value, Unknown) or name == rule.file.authority.cited_in:
            continue
        if value is not False or calculation.is_given(name):
            origin = "given" if calculation.is_given(name) else "default"
            lines.append(Assumption(quantity.label, voice.figure(name), origin))
    return lines


def lines(assessment: Assessment, calculation: Calculation, voice: Voice) -> list[Line]:
    """Returns the steps that apply, in order. Markup is safe here, since the printer has escaped every word."""
    rule = calculation.rule
    workings = working_of_steps(calculation, voice.notation)
    departures = stated_figures(assessment, calculation)
    step_lines = []
    shown_names = names_shown(calculation)
    for name in rule.step_order:
        if name not in shown_names:
            continue
        value = calculation.values[name]
        # In a finished memorandum, a step without a value is one that the result does not need.
        if value is NOT_APPLICABLE or (isinstance(value, Unknown) and not assessment.is_draft):
            continue
        if name in STEPS_IN_THE_EXHIBIT and not calculation.is_given(name):
            continue
        step = rule.steps[name]
        working = workings.get(name, PlainWorking())
        # What is said of a step that may be given is advice on giving it.
        remark = "" if step.may_be_given else step.about
        if calculation.is_given(name):
            remark = "As stated."
        if name in departures:
            remark += f" The calculation would otherwise give {departures[name]}."
        figures = working.figures
        if figures in (working.formula, calculation.shown(name)):
            figures = ""
        step_lines.append(
            Line(
                item=step.item,
                label=step.label,
                remark=remark,
                formula=Markup(working.formula),
                figures=Markup(figures),
                reason=Markup(" and ".join(working.reasons)),
                result=voice.figure(name),
                citation=step.cite,
                is_prescribed=step.basis not in UNCITED_BASES and rule.readings.keys().isdisjoint(step.formula.names),
            )
        )
    return step_lines


def tests(assessment: Assessment, calculation: Calculation, voice: Voice) -> list[Test]:
    """Returns the checks that the rule's text sets and that apply to this filing."""
    notes = [calculation.rule.notes[finding.name] for finding in assessment.findings if finding.kind == "note"]
    rule_tests = []
    for name, check in calculation.rule.checks.items():
        status = assessment.finding("check", name).status
        if check.basis in UNCITED_BASES or status not in _OUTCOMES:
            continue
        conditions = []
        if status != "missing":
            conditions.append(check.require)
        for note in notes:
            if note.qualifies == name and status == "pass":
                conditions.append(note.when)
        if len(conditions) > 1:
            status = "review"
        comparisons = [
            text for condition in conditions for text in figures_behind(condition, calculation, voice.notation)
        ]
        figures = Markup("<br>".join(dict.fromkeys(comparisons)))
        rule_tests.append(Test(check.label, check.cite, figures, status, _OUTCOMES[status]))
    return rule_tests


def stated_figures(assessment: Assessment, calculation: Calculation) -> dict[str, str]:
    """Returns what the calculation gives for each step that the filing states otherwise."""
    figures = {}
    for finding in assessment.findings:
        if finding.kind == "given" and finding.name in calculation.rule.steps:
            by_formula = value_by_formula(finding.name, calculation)
            if by_formula is not None:
                figures[finding.name] = with_unit(by_formula, calculation.kind_of(finding.name))
    return figures
