"""The workbench's addresses. `name` is always a standard's."""

from dataclasses import replace

from flask import Blueprint, Response, g, render_template, request

from compliance import resources
from compliance.assessment.assess import assess
from compliance.assessment.attached_rules import with_attached_rules
from compliance.assessment.forms.state_filings import filing_of_state
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError
from compliance.filing.from_pdf import FromPdf
from compliance.filing.model import Entry
from compliance.reports import rendering
from compliance.reports.letter.content import letter_of
from compliance.reports.review.content import review_of
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule
from compliance.web.exchange.replies import download
from compliance.web.exchange.uploads import Uploads
from compliance.web.file_problems import refusing_in_page_words
from compliance.web.form.file_names import file_stem
from compliance.web.form.page import refuse_in_plain_words, words_for
from compliance.web.form.switching import values_under
from compliance.web.live.check import check_live
from compliance.web.live.reply import live_reply
from compliance.web.settings import current_settings
from compliance.web.workbench.letter_form import OF_THE_OFFICE
from compliance.web.workbench.opening import Opened, drafted, opened_filing
from compliance.web.workbench.our_pdf import ATTACHED_RULES, rulebook_for
from compliance.web.workbench.outcome import outcome_of, revision_in
from compliance.web.workbench.page import page_context, page_fragment
from compliance.web.workbench.rereading import joined
from compliance.web.workbench.review_filing import FIRST_VERSION_WHOLE, ReviewFiling, as_first_version
from compliance.web.workbench.sources import STANDARD, sources_in
from compliance.web.workbench.versions import copy_to_type_over, letter_that_follows, with_gaps_filled

pages = Blueprint("workbench", __name__, url_prefix="/review")
pages.register_error_handler(ComplianceError, refuse_in_plain_words)

_EXAMPLE_FOLDER = resources.EXAMPLES / "filer"


@pages.get("/under/<name>")
def blank(name: str) -> str:
    """Shows a standard's form, for entry by hand."""
    return render_template("web/review_page.html", **page_context(Opened(_rulebook().standard(name), {})))


@pages.get("/example")
def example() -> str:
    """Shows the draft of a fictional filer's files."""
    files = {path.name: path.read_bytes() for path in sorted(_EXAMPLE_FOLDER.glob("*.pdf"))}
    return render_template("web/review_page.html", **page_context(drafted(files, _rulebook(), None)))


@pages.post("/open")
def opened() -> Response:
    """Shows the form of the filing that `file` names among the uploads, or else a draft of the filer's files.

    Of one form in many states, `state` says which to show.
    """
    uploads = Uploads()
    name = request.args.get("file")
    if name in uploads.files:
        with refusing_in_page_words():
            return page_fragment(_first_filing(name, uploads))
    return page_fragment(drafted(uploads.documents(), _rulebook(), None))


@pages.post("/under/<name>/form")
def reread(name: str) -> Response:
    """Shows the form again, after the filer's files were added to, or after a change from the standard `from`."""
    values = request.form.to_dict()
    sources = sources_in(values)
    if request.args.get("from"):
        values = values_under(_rule(name), _rule(request.args["from"]), values)
        sources = replace(sources, checked=sources.checked | {STANDARD})
        values |= sources.as_values()
    files = Uploads().files
    if not files:
        return page_fragment(Opened(_rulebook().standard(name), values))

    is_chosen = STANDARD in sources.checked or STANDARD not in sources.asked
    fresh = drafted(files, _rulebook(), name if is_chosen else None)
    if not fresh.documents:
        return page_fragment(fresh._replace(standard=_rulebook().standard(name), values=values))
    if fresh.standard.file.id != name:
        values = values_under(fresh.standard.versions[-1], _rule(name), values)
    return page_fragment(fresh._replace(values=joined(values, fresh)))


@pages.post("/under/<name>/second")
def second_version(name: str) -> Response:
    """Shows the form of the filer's second version, which holds the present review as the first."""
    if ReviewFiling(_rule(name), request.form).unconfirmed:
        raise ComplianceError("Confirm every entry of this version first. The next one is measured against it.")
    first = _assess_form(name)
    uploads = Uploads()
    filing_names = uploads.filing_names()
    if len(filing_names) > 1:
        raise ComplianceError("There are several filings among these files. Choose one.")
    if filing_names:
        with refusing_in_page_words():
            second = _second_filing(filing_names[0], uploads)
    elif uploads.files:
        second = drafted(uploads.files, _rulebook(), name)
        second = second._replace(values=with_gaps_filled(second.values, request.form, first))
    else:
        second = Opened(_rulebook().standard(name), copy_to_type_over(request.form))
    office = {key: second.values.get(key) or request.form.get(key, "") for key in OF_THE_OFFICE}
    values = second.values | office | letter_that_follows(first, second.values)
    return page_fragment(second._replace(values=values | as_first_version(_rule(name), request.form)))


@pages.post("/under/<name>/check")
def check(name: str) -> tuple[Response, int]:
    """Shows the objections to the form as it now stands. No document is read, and no picture goes either way."""
    rule = _rule(name)
    review = ReviewFiling(rule, request.form)
    words = words_for(rule)
    return live_reply(
        check_live(review.form, rule, request.form, _rulebook()),
        review.form,
        rule,
        request.form,
        words,
        lambda assessment: outcome_of(assessment, request.form, _rulebook(), words),
        standings=[review.standings[evidence] for evidence in review.sources.evidence],
    )


@pages.post("/under/<name>/review.yaml")
def saved(name: str) -> Response:
    """Sends the whole review. It is not checked, so that work in progress can be saved."""
    return download(_stem("review", name), ".yaml", [".yaml"], ReviewFiling(_rule(name), request.form).saved)


@pages.post("/under/<name>/first-version.yaml")
def saved_first_version(name: str) -> Response:
    """Sends the review of the first version, as it stood when the second was added."""
    text = request.form.get(FIRST_VERSION_WHOLE, "").replace("\r\n", "\n")
    return download(_stem("first-review", name), ".yaml", [".yaml"], text.encode)


@pages.post("/under/<name>/letter.<kind>")
def letter(name: str, kind: str) -> Response:
    """Sends the letter of objections."""
    content = letter_of(_assess_form(name))
    branding = current_settings().branding
    suffix = f".{kind}"
    stem = _stem("letter", name)
    return download(stem, suffix, rendering.LETTER_SUFFIXES, lambda: rendering.letter_as(suffix, content, branding))


@pages.post("/under/<name>/check-report.<kind>")
def check_report(name: str, kind: str) -> Response:
    """Sends the report for the reviewer's own file."""
    reviews = [review_of(_assess_form(name))]
    branding = current_settings().branding
    suffix = f".{kind}"
    stem = _stem("check-report", name)
    return download(stem, suffix, rendering.SUFFIXES, lambda: rendering.review_as(suffix, reviews, branding))


@pages.post("/under/<name>/changes.<kind>")
def changes(name: str, kind: str) -> Response:
    """Sends the second version beside the first."""
    revision = revision_in(_assess_form(name), request.form, _rulebook())
    if revision is None:
        raise ComplianceError("Add the filer's second version first.")
    branding = current_settings().branding
    suffix = f".{kind}"
    suffixes = (rendering.PDF, rendering.WORD)
    return download(_stem("changes", name), suffix, suffixes, lambda: rendering.revision_as(suffix, revision, branding))


def _first_filing(name: str, uploads: Uploads) -> Opened:
    """Opens a filing, or the state of it that the request names."""
    filing = uploads.filing(name)
    rulebook = _rulebook()
    if request.form.get(ATTACHED_RULES):
        rulebook = with_attached_rules(filing, rulebook)
    if request.args.get("state"):
        filing = filing_of_state(filing, Entry(request.args["state"], place=""), rulebook)
    return opened_filing(filing, uploads.files, rulebook)


def _second_filing(name: str, uploads: Uploads) -> Opened:
    """Opens a later version. The reviewer's tick holds for its rule files only if they are the ones that she read."""
    filing = uploads.filing(name)
    rulebook = current_settings().rulebook
    if filing.carried and FromPdf.of(filing.carried).as_carried().rule_files == _rulebook().attached:
        rulebook = _rulebook()
    return opened_filing(filing, uploads.files, rulebook)


def _rulebook() -> Rulebook:
    if "rulebook" not in g:
        g.rulebook = rulebook_for(request.form, current_settings().rulebook)
    rulebook: Rulebook = g.rulebook
    return rulebook


def _rule(standard_name: str) -> Rule:
    return _rulebook().standard(standard_name).versions[-1]


def _stem(document: str, standard_name: str) -> str:
    return file_stem(document, _rule(standard_name), request.form)


def _assess_form(standard_name: str) -> Assessment:
    """Assesses the form from its files, as the command line would."""
    form = ReviewFiling(_rule(standard_name), request.form).form
    return assess(form.parsed(), _rulebook())
