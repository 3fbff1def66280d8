"""Prepare for one form in many states: the page, its live update and its downloads."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from pathlib import Path

from flask import Blueprint, Response, abort, jsonify, render_template, request

from compliance import resources
from compliance.assessment.outcome import Assessment, Outcome
from compliance.errors import ComplianceError, first_few
from compliance.filing.model import Filing
from compliance.filing.reader import read_filing
from compliance.intake.experience import EXPERIENCE
from compliance.reports import rendering
from compliance.reports.memorandum.of_states import state_memoranda
from compliance.reports.review.content import review_of
from compliance.results.wording import batch_tally
from compliance.states import State
from compliance.web.exchange.replies import Refused, download, fragment, shown_problems
from compliance.web.form import layout as form_layout
from compliance.web.form.file_names import file_stem
from compliance.web.form.page import form_context, words_for
from compliance.web.form.values import STATE_FIELD, attach_in, saved_text, sections_in
from compliance.web.many_states.entries import StatesForm
from compliance.web.many_states.layout import DRAWN, changed_parts, unwanted_fields
from compliance.web.many_states.opening import values_of_form
from compliance.web.many_states.outcome import outcomes_of, problems_of_states, shown_result
from compliance.web.many_states.summary import summary_lines
from compliance.web.many_states.tables import read_tables
from compliance.web.settings import current_settings
from compliance.web.states.choosing import chosen_state

pages = Blueprint("many_states", __name__, url_prefix="/prepare/many-states")

_EXAMPLE_FOLDER = resources.EXAMPLES / "many-states"
_FORM = "many_states/form.html"
_ZIP = ".zip"


@pages.get("")
def blank() -> str:
    """Shows the form, blank or with the example."""
    values = {}
    name = request.args.get("example")
    if name:
        if name not in _examples():
            abort(HTTPStatus.NOT_FOUND, "There is no such example.")
        values = values_of_form(read_filing(_examples()[name]), current_settings().rulebook)
    return render_template("web/many_states/page.html", **_page_context(values))


def opened_form(filing: Filing) -> Response:
    """Shows the form, filled in from a filing with `states`."""
    values = values_of_form(filing, current_settings().rulebook)
    return fragment(_FORM, f"Opened {filing.file}.", **_page_context(values))


@pages.post("/form")
def refilled() -> Response:
    """Shows the form with the values of a draft."""
    values = {key: text for key, text in request.form.items() if not key.startswith(DRAWN)}
    return fragment(_FORM, "The draft is open.", **_page_context(values))


@pages.post("/check")
def check() -> tuple[Response, int]:
    """Shows the summary and the shown state's result. One state's error leaves the others' figures standing."""
    form = _posted_form()
    outcomes: list[Outcome] = []
    fault = None
    if form.standards:
        try:
            outcomes = outcomes_of(form)
        except ComplianceError as error:
            fault = error
    assessments = [outcome for outcome in outcomes if isinstance(outcome, Assessment)]
    tables = read_tables(form, assessments)
    problems = problems_of_states(form, outcomes, tables.problems)
    if fault:
        problems = shown_problems(fault.details, words_for(form.general.versions[-1]).sentence, tables.problems)
    tally = ""
    if outcomes:
        tally = _tally(outcomes)
    html = render_template(
        "web/many_states/summary.html",
        lines=summary_lines(outcomes),
        tally=tally,
        undecided=form.undecided,
        shown=form.shown,
    )
    reply = jsonify(
        html=html,
        status=tally,
        problems=problems,
        parts={**changed_parts(form, tables.in_sheet), "result": shown_result(form, assessments)},
        tables=tables.news,
        unwanted=unwanted_fields(form),
        holdsFiles=form.shared_filing().can_hold_its_files,
    )
    return reply, HTTPStatus.UNPROCESSABLE_ENTITY if problems else HTTPStatus.OK


@pages.post("/filing.yaml")
def filing() -> Response:
    """Sends the one filing for all states. It is not checked, so that work in progress can be saved."""
    form = _posted_form()
    return download(_stem("filing", form), ".yaml", [".yaml"], lambda: saved_text(form.filing()))


@pages.post("/memoranda.<kind>")
def memoranda(kind: str) -> Response:
    """Sends every state's memorandum in one zip, or none, so that no state is missed unnoticed."""
    suffix = f".{kind}"
    if suffix not in rendering.MEMORANDUM_SUFFIXES:
        abort(HTTPStatus.NOT_FOUND)
    form = _posted_form()
    outcomes = _outcomes_to_print(form)

    def make_content() -> bytes:
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as members:
            for state, content in _memoranda(suffix, form, outcomes).items():
                members.writestr(_stem(_title(suffix), form, state) + suffix, content)
        return archive.getvalue()

    return download(_stem("memoranda", form), _ZIP, [_ZIP], make_content)


@pages.post("/in/<code>/memorandum.<kind>")
def memorandum(code: str, kind: str) -> Response:
    """Sends one state's memorandum, or its exhibits as a workbook."""
    form = _posted_form()
    state = chosen_state(code)
    if state not in form.standards:
        raise ComplianceError(f"Tick {state.name} first.")
    outcomes = _outcomes_to_print(form, state)
    suffix = f".{kind}"
    stem = _stem(_title(suffix), form, state)
    return download(stem, suffix, rendering.MEMORANDUM_SUFFIXES, lambda: _memoranda(suffix, form, outcomes)[state])


@pages.post("/summary.<kind>")
def summary(kind: str) -> Response:
    """Sends the summary, followed by each state's findings, for the actuary's own file."""
    form = _posted_form()
    reviews = [review_of(outcome)._replace(objections=(), for_reviewer=()) for outcome in _outcomes_to_print(form)]
    branding = current_settings().branding
    suffix = f".{kind}"
    stem = _stem("summary", form)
    return download(stem, suffix, rendering.SUFFIXES, lambda: rendering.review_as(suffix, reviews, branding))


def _examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_EXAMPLE_FOLDER.glob("*.yaml"))}


def _posted_form() -> StatesForm:
    return StatesForm(request.form, current_settings().rulebook)


def _tally(outcomes: Sequence[Outcome]) -> str:
    return batch_tally([outcome.heading for outcome in outcomes]).replace("filing", "state")


def _outcomes_to_print(form: StatesForm, only: State | None = None) -> list[Outcome]:
    """Returns the outcomes, unless a standard is still to be chosen or an entry has an error."""
    undecided = [state.name for state in form.undecided if only in (None, state)]
    if undecided:
        raise ComplianceError(f"Choose the standard for {first_few(undecided)} first.")
    try:
        outcomes = [outcome for outcome in outcomes_of(form) if only in (None, outcome.form_state)]
    except ComplianceError as error:
        raise Refused(shown_problems(error.details, words_for(form.general.versions[-1]).sentence)) from None
    problems = problems_of_states(form, outcomes, {})
    if problems:
        raise Refused(problems)
    return outcomes


def _memoranda(suffix: str, form: StatesForm, outcomes: Sequence[Outcome]) -> dict[State, bytes]:
    contents = {}
    branding = current_settings().branding
    for made in state_memoranda(suffix, outcomes, form.rulebook, branding, attach_in(form.shared)):
        state = made.outcome.form_state
        assert state is not None
        if made.content is None:
            words = words_for(form.standards[state].versions[-1])
            raise Refused([{"field": "", "message": f"For {state.name}: {words(text)}"} for text in made.problems])
        contents[state] = made.content
    return contents


def _title(suffix: str) -> str:
    return "exhibits" if suffix == rendering.WORKBOOK else "memorandum"


def _stem(document: str, form: StatesForm, state: State | None = None) -> str:
    values = form.shared
    if state:
        values = form.values_in(state) | {STATE_FIELD: state.name}
    return file_stem(document, form.general.versions[-1], values)


def _page_context(values: Mapping[str, str]) -> dict[str, object]:
    """Returns the variables of the form's template. The first update finds the states in the sheet."""
    form = StatesForm(values, current_settings().rulebook)
    rule = form.general.versions[-1]
    experience = form_layout.table_fields(rule, form.shared, words_for(rule))[EXPERIENCE]
    return form_context(form.general, form.shared) | {
        "experience": experience._replace(about="One table for all states, with a column that names the state."),
        "examples": list(_examples()),
        "parts": changed_parts(form, []),
        "methods": form_layout.methods(form.general, current_settings().standards, form.shared),
        "sections": sections_in(form.shared),
    }
