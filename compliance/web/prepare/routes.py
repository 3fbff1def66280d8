"""Prepare: a form that is generated from the rule, checked as it is filled in."""

from collections.abc import Mapping
from http import HTTPStatus

from flask import Blueprint, Response, abort, render_template, request

from compliance.assessment.assess import assess
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError
from compliance.filing.reader import read_filing
from compliance.reports import rendering
from compliance.reports.memorandum.attachments import describe_attachments
from compliance.reports.starter.form import SECTION_ADVICE
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.web.exchange.replies import download, fragment
from compliance.web.exchange.uploads import Uploads
from compliance.web.file_problems import refusing_in_page_words
from compliance.web.form import layout as form_layout
from compliance.web.form.file_names import file_stem
from compliance.web.form.page import form_context, refuse_in_plain_words, words_for
from compliance.web.form.switching import values_under
from compliance.web.form.values import (
    STATE_FIELD,
    attach_in,
    form_filing,
    saved_text,
    sections_in,
    values_of,
)
from compliance.web.live.check import check_live
from compliance.web.live.reply import live_reply
from compliance.web.live.views import live_view
from compliance.web.many_states.routes import opened_form
from compliance.web.prepare.examples import examples
from compliance.web.settings import current_settings
from compliance.web.states.choosing import chosen_state
from compliance.web.workbench.opening import opened_filing
from compliance.web.workbench.page import page_fragment

pages = Blueprint("prepare", __name__, url_prefix="/prepare")


@pages.get("/<name>")
def blank(name: str) -> str:
    """Shows the form of a standard: with an example, or blank but for the state that was chosen on the way."""
    standard = current_settings().rulebook.standard(name)
    values = {}
    if request.args.get("example"):
        values = _example_values(request.args["example"], standard)
    if request.args.get("state"):
        values[STATE_FIELD] = chosen_state(request.args["state"]).name
    return render_template("web/prepare.html", **_form_context(standard, values))


@pages.post("/")
def opened() -> Response:
    """Shows the form, filled in from an uploaded filing."""
    uploads = Uploads()
    filing_names = uploads.filing_names()
    if len(filing_names) != 1:
        raise ComplianceError(
            "Choose one saved filing, together with any tables that it names. "
            "To start from a workbook of experience, first choose a state or a standard below."
        )
    with refusing_in_page_words():
        return _form_of_file(filing_names[0], uploads)


@pages.post("/<name>/form")
def refilled(name: str) -> Response:
    """Shows a standard's form with the posted values: those of a draft, or of the standard that `from` names."""
    standard = current_settings().rulebook.standard(name)
    values = request.form.to_dict()
    if request.args.get("from"):
        values = values_under(standard.versions[-1], _rule(request.args["from"]), values)
    return fragment("form.html", f"The form is now that of {standard.file.title}.", **_form_context(standard, values))


@pages.post("/<name>/check")
def check(name: str) -> tuple[Response, int]:
    """Shows the figures and findings of the form as it now stands, and the grids of its tables."""
    rule = _rule(name)
    form = form_filing(rule, request.form)
    live_check = check_live(form, rule, request.form, current_settings().rulebook)
    words = words_for(rule)

    def show(assessment: Assessment) -> dict[str, str]:
        view = live_view(assessment, words)
        return {
            "html": render_template("web/live.html", live=view),
            "status": view.conclusion,
            "attached": words(describe_attachments(assessment, attach_in(request.form))),
            "glance": view.glance,
        }

    return live_reply(live_check, form, rule, request.form, words, show)


@pages.post("/<name>/filing.yaml")
def filing(name: str) -> Response:
    """Sends the form as a filing. It is not checked, so that work in progress can be saved."""
    form = form_filing(_rule(name), request.form)
    return download(_stem("filing", name), ".yaml", [".yaml"], lambda: saved_text(form))


@pages.post("/<name>/memorandum.<kind>")
def memorandum(name: str, kind: str) -> Response:
    """Sends the memorandum, or its exhibits as a workbook."""
    assessment = _assess_form(name)
    settings = current_settings()
    suffix = f".{kind}"
    attach = attach_in(request.form)
    title = "exhibits" if suffix == rendering.WORKBOOK else "memorandum"

    def make_content() -> bytes:
        return rendering.memorandum_as(suffix, assessment, settings.rulebook, settings.branding, attach)

    return download(_stem(title, name), suffix, rendering.MEMORANDUM_SUFFIXES, make_content)


@pages.post("/<name>/check-report.<kind>")
def check_report(name: str, kind: str) -> Response:
    """Sends the report for the actuary's own file, which holds every finding and caveat."""
    assessment = _assess_form(name)
    branding = current_settings().branding
    suffix = f".{kind}"

    def make_content() -> bytes:
        return rendering.check_report_as(suffix, assessment, branding)

    return download(_stem("check-report", name), suffix, rendering.SUFFIXES, make_content)


pages.register_error_handler(ComplianceError, refuse_in_plain_words)


def _form_of_file(file_name: str, uploads: Uploads) -> Response:
    """Returns the kind of form that holds all of the filing."""
    rulebook = current_settings().rulebook
    uploaded = uploads.filing(file_name)
    if uploaded.states:
        return opened_form(uploaded)
    if uploaded.confirmed is False or uploaded.workbench:
        # This form has no place for what is unconfirmed, and would let it pass.
        return page_fragment(opened_filing(uploaded, uploads.files, rulebook))
    standard = rulebook.standard(uploaded.standard.text, uploaded.standard.place)
    values = values_of(uploaded, standard.versions[-1])
    return fragment("form.html", f"Opened {file_name}.", **_form_context(standard, values))


def _rule(standard_name: str) -> Rule:
    return current_settings().rulebook.standard(standard_name).versions[-1]


def _stem(document: str, standard_name: str) -> str:
    return file_stem(document, _rule(standard_name), request.form)


def _assess_form(standard_name: str) -> Assessment:
    """Assesses the form from its files, as the command line would."""
    form = form_filing(_rule(standard_name), request.form)
    return assess(form.parsed(), current_settings().rulebook)


def _example_values(example_name: str, standard: Standard) -> dict[str, str]:
    paths = {example.name: example.path for example in examples() if example.standard == standard.file.id}
    if example_name not in paths:
        abort(HTTPStatus.NOT_FOUND, "This standard has no such example.")
    return values_of(read_filing(paths[example_name]), standard.versions[-1])


def _form_context(standard: Standard, values: Mapping[str, str]) -> dict[str, object]:
    """Returns the variables of the form's template."""
    return form_context(standard, values) | {
        "examples": [example for example in examples() if example.standard == standard.file.id],
        "methods": form_layout.methods(standard, current_settings().standards, values),
        "sections": sections_in(values),
        "advice": SECTION_ADVICE,
    }
