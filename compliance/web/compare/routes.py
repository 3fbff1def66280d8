"""Compare: a filing, a sheet or a few figures under every standard."""

from http import HTTPStatus
from pathlib import PurePath

from flask import Blueprint, Response, jsonify, render_template, request

from compliance.analysis.comparison.compared import Compared
from compliance.analysis.comparison.comparing import compare
from compliance.analysis.comparison.selection import lines_of_business, select_line, select_standards
from compliance.assessment.assignments import assigned_entries
from compliance.errors import ComplianceError, counted
from compliance.filing.model import Entry, Filing
from compliance.intake.experience import EXPERIENCE
from compliance.reports import rendering
from compliance.reports.comparison.page import comparison_page
from compliance.states import all_states
from compliance.web.compare.sheet import ComparedSheet
from compliance.web.exchange.replies import Refused, download, field_place, refusal, shown_problems
from compliance.web.exchange.uploads import Uploads
from compliance.web.file_problems import in_page_words, refusing_in_page_words
from compliance.web.form import layout as form_layout
from compliance.web.form.file_names import comparison_stem
from compliance.web.settings import current_settings

pages = Blueprint("compare", __name__, url_prefix="/compare")

# The label and the advice of each figure that every standard gets.
_FIELDS = {
    "life_years": ("Life years", "Over the experience period."),
    "claim_count": ("Claims", "Their number, over the same period."),
    "in_force": ("Policies in force", "Or certificates, or subscribers."),
    "observed": ("Observed value", "Optional, such as 80%. Each Z weights it against the complement."),
    "complement": ("Complement", "Such as 70%."),
    "average_deductible": ("Average deductible", "Optional, for the federal minimum loss ratio."),
}
_SIZES = ("life_years", "claim_count", "in_force")
_STATE_FIELD = "state"
# Programs may post any other figures here, as NAME=VALUE. The page itself has a labelled field for each.
_MORE_FIELD = "more"
_WHERE_TO_CORRECT = "To change an entry of the filing, open it under Prepare and save it again."


@pages.get("/")
def page() -> str:
    """Shows the form."""
    standards = current_settings().standards
    compared_standards = [standard for standard in standards if standard.file.comparison]
    own_fields = [
        form_layout.fields_behind_credibility(standard, standards, _FIELDS) for standard in compared_standards
    ]
    return render_template(
        "web/compare.html",
        fields=_FIELDS,
        lines=[(line, line) for line in lines_of_business(compared_standards)],
        states=[(state.name, state.name) for state in all_states()],
        own_fields=[group for group in own_fields if group.fields],
        table=form_layout.TableField("A sheet of experience", "", []),
        values={},
    )


@pages.post("/check")
def check() -> tuple[Response, int]:
    """Shows the block under each standard, and the grid of its sheet."""
    sheet = ComparedSheet(request.form)
    try:
        compared = _compare_form(sheet)
    except ComplianceError as error:
        reply = sheet.reply(None)
        reply |= refusal(error.details, sheet.words.sentence, dict.fromkeys(sheet.problems, EXPERIENCE))
        return jsonify(reply), HTTPStatus.UNPROCESSABLE_ENTITY
    except Refused as refused:
        return jsonify(sheet.reply(None) | {"problems": refused.problems}), HTTPStatus.UNPROCESSABLE_ENTITY
    view = comparison_page(compared)
    if sheet.is_given:
        # Its doubts stand above the sheet, where they can be answered.
        view = view._replace(data_notes=sheet.notes_on(compared))
    figure_count = sum(row.has_figure for row in compared.rows)
    html = render_template("web/compared.html", page=view)
    status = f"There is a figure in {counted(figure_count, 'row')}."
    return jsonify(sheet.reply(compared) | {"html": html, "status": status}), HTTPStatus.OK


@pages.post("/comparison.<kind>")
def report(kind: str) -> Response | tuple[Response, int]:
    """Sends the comparison as a file."""
    sheet = ComparedSheet(request.form)
    try:
        compared = _compare_form(sheet)
    except ComplianceError as error:
        return jsonify(refusal(error.details, sheet.words.sentence)), HTTPStatus.UNPROCESSABLE_ENTITY
    branding = current_settings().branding
    suffix = f".{kind}"
    suffixes = rendering.COMPARISON_SUFFIXES
    return download(_stem(compared), suffix, suffixes, lambda: rendering.comparison_as(suffix, compared, branding))


def _stem(compared: Compared) -> str:
    """Names a download after the product or the file, or else after the sizes that were typed."""
    block = PurePath(compared.file).stem
    if compared.filing and compared.filing.identity.product:
        block = compared.filing.identity.product
    sizes = [f"{compared.values[name].text} {name}" for name in _SIZES if name in compared.values]
    return comparison_stem(block or " ".join(sizes[:2]).replace(",", ""), compared.state)


def _compare_form(sheet: ComparedSheet) -> Compared:
    rulebook = current_settings().rulebook
    selection = []
    if request.form.get("only"):
        selection.append(request.form["only"])
    standards = select_standards(rulebook, selection)
    line = select_line(rulebook, request.form.get("line"), field_place("line"))
    entries = _form_entries()
    filing = _uploaded_filing(sheet)
    try:
        return compare(filing or sheet.entered(), entries, rulebook, standards, line=line, with_curves=True)
    except ComplianceError as error:
        places_of_fields = {entry.place for entry in entries.values()}
        if filing is None or all(problem.place in places_of_fields for problem in error.details):
            raise
        problems = shown_problems(in_page_words(error.details, filing))
        if any(problem.place != filing.file for problem in error.details):
            problems.append({"field": "", "message": _WHERE_TO_CORRECT})
        raise Refused(problems) from None


def _uploaded_filing(sheet: ComparedSheet) -> Filing | None:
    uploads = Uploads()
    if not uploads.files:
        return None
    if sheet.is_given:
        raise ComplianceError("There is both a filing and a sheet. Remove one of them.")
    filing_names = uploads.filing_names()
    if len(filing_names) != 1:
        raise ComplianceError(
            "Choose one saved filing, together with any tables that it names. "
            "A workbook of experience alone goes under “A sheet of experience”."
        )
    with refusing_in_page_words():
        return uploads.filing(filing_names[0])


def _form_entries() -> dict[str, Entry]:
    # The field for one standard's own input starts with the standard's id.
    own_prefixes = tuple(f"{standard.file.id}." for standard in current_settings().standards)
    entries = {}
    for name, text in request.form.items():
        is_a_figure = name in _FIELDS or name == _STATE_FIELD or name.startswith(own_prefixes)
        if is_a_figure and text.strip():
            entries[name] = Entry(text.strip(), field_place(name))
    more_place = field_place(_MORE_FIELD)
    more_entries = assigned_entries(request.form.get(_MORE_FIELD, "").split(), f"{more_place}, ")
    repeated_names = [name for name in more_entries if name in entries]
    if repeated_names:
        raise ComplianceError.at(more_place, f"{repeated_names[0]} has its own field. Keep one.")
    return entries | more_entries
