"""Leads from a state to its rules, or else to the filer's own standard."""

from collections.abc import Iterable
from typing import NamedTuple

from flask import Blueprint, render_template, url_for

from compliance.errors import ComplianceError
from compliance.figures.reading import UnreadableFigure
from compliance.filing.model import read_state
from compliance.results.models.state_survey import KNOWLEDGE_WORDS, SurveyEntry
from compliance.results.state_survey import survey
from compliance.rulebook.catalog import GENERAL
from compliance.rulebook.standard import Standard
from compliance.states import State, all_states
from compliance.web.form.page import words_for
from compliance.web.settings import current_settings

pages = Blueprint("choose", __name__, url_prefix="/states")


class StateLink(NamedTuple):
    """Where the choice of a state leads."""

    name: str
    address: str
    has_rules: bool


def state_links(standards: Iterable[Standard]) -> list[StateLink]:
    """Returns a link for each state: to the list of its rules or, if it has none, to the form that needs none."""
    states_with_rules = {standard.file.state for standard in standards}
    links = []
    for state in sorted(all_states(), key=lambda state: state.name):
        if state in states_with_rules:
            links.append(StateLink(state.name, url_for("choose.rules_of_state", code=state.code), has_rules=True))
        else:
            links.append(StateLink(state.name, _general_form_for(state), has_rules=False))
    return links


@pages.get("/<code>")
def rules_of_state(code: str) -> str:
    """Shows a state's rules and what else is known of its law, and the way on for any other line of business."""
    state = chosen_state(code)
    return render_template(
        "web/state.html",
        state=state,
        entries=[_in_plain_words(entry) for entry in survey(current_settings().standards, state.code)],
        knowledge=KNOWLEDGE_WORDS,
        general_form=_general_form_for(state),
    )


def chosen_state(text: str) -> State:
    """Returns the state that an address names, or raises ComplianceError."""
    try:
        return read_state(text)
    except UnreadableFigure as error:
        raise ComplianceError(str(error)) from None


def _in_plain_words(entry: SurveyEntry) -> SurveyEntry:
    """Puts labels in the place of keys, in what was not verified of a rule."""
    if entry.standard is None:
        return entry
    words = words_for(current_settings().rulebook.standard(entry.standard).versions[-1])
    return entry.model_copy(update={"unverified": [words(part) for part in entry.unverified]})


def _general_form_for(state: State) -> str:
    return url_for("prepare.blank", name=GENERAL, state=state.code)
