"""What comes of the form as it now stands: each state's outcome, the problems, and the shown state's result."""

from collections.abc import Mapping, Sequence

from flask import render_template

from compliance.assessment.forms.assessing import assess_states
from compliance.assessment.outcome import Assessment, Outcome, Unreadable
from compliance.errors import Problem, first_few
from compliance.states import State
from compliance.web.exchange.replies import shown_problems
from compliance.web.form.page import words_for
from compliance.web.live.views import ShownFinding, live_view
from compliance.web.many_states.entries import StatesForm, prefix_of
from compliance.web.many_states.layout import shared_fields


def outcomes_of(form: StatesForm) -> list[Outcome]:
    """Assesses the form from its files, as the command line would. Raises ComplianceError for a fault in all states."""
    filing = form.filing()
    return assess_states(filing.parsed(), form.rulebook)


def problems_of_states(
    form: StatesForm, outcomes: Sequence[Outcome], fields: Mapping[Problem, str]
) -> list[dict[str, str]]:
    """Returns each problem once, in the page's words. One that only some states have names them."""
    states_by_problem: dict[tuple[str, str], list[str]] = {}
    for outcome in outcomes:
        if not isinstance(outcome, Unreadable) or outcome.form_state is None:
            continue
        words = words_for(form.standards[outcome.form_state].versions[-1])
        for shown in shown_problems(outcome.problems, words.sentence, fields):
            states_by_problem.setdefault((shown["field"], shown["message"]), []).append(outcome.form_state.name)
    problems = []
    for (field, message), names in states_by_problem.items():
        if len(names) < len(outcomes) and not field.startswith("states."):
            message = f"For {first_few(names)}: {message}"
        problems.append({"field": field, "message": message})
    return problems


def shown_result(form: StatesForm, assessments: Sequence[Assessment]) -> str:
    """Returns the result of the state whose entries are on the page, if it has one."""
    for assessment in assessments:
        if form.shown and assessment.form_state == form.shown:
            view = live_view(assessment, words_for(assessment.standard.versions[-1]))
            shared = shared_fields(form)
            findings = [_leading_to_its_field(finding, form.shown, shared) for finding in view.findings]
            return render_template("web/live.html", live=view._replace(findings=findings))
    return ""


def _leading_to_its_field(finding: ShownFinding, state: State, shared: Mapping[str, object]) -> ShownFinding:
    if finding.target.startswith("narrative.") and finding.target not in shared:
        return finding._replace(target=prefix_of(state) + finding.target)
    return finding
