"""What Prepare and the workbench share: the variables of a standard's form, and the reply to its errors."""

from collections.abc import Mapping
from http import HTTPStatus

from flask import Response, jsonify, render_template, request

from compliance.errors import ComplianceError
from compliance.reports.plain_words import PlainWords
from compliance.results.wording import describe_source
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.web.exchange.replies import refusal
from compliance.web.form import layout as form_layout
from compliance.web.form.switching import SET_ASIDE, labels_set_aside
from compliance.web.plain_words import plain_words
from compliance.web.settings import current_settings


def words_for(rule: Rule) -> PlainWords:
    """Returns the page's wording for a rule."""
    return plain_words(rule, current_settings().standards)


def form_context(standard: Standard, values: Mapping[str, str]) -> dict[str, object]:
    """Returns the variables that form_parts.html needs."""
    rule = standard.versions[-1]
    words = words_for(rule)
    set_aside = {key: text for key, text in values.items() if key.startswith(SET_ASIDE)}
    return {
        "standard": standard,
        "standards": current_settings().standards,
        "words": words,
        "sources": [describe_source(source) for source in standard.file.sources],
        "fields": form_layout.fields_by_section(rule, values, words),
        "unwanted": form_layout.unwanted_fields(rule, values),
        "other_fields": form_layout.other_fields(rule, values, words),
        "implied": form_layout.implied_entries(rule, values),
        "tables": form_layout.table_fields(rule, values, words),
        "set_aside": set_aside,
        "set_aside_labels": labels_set_aside(set_aside, words),
        "values": values,
    }


def refuse_in_plain_words(error: ComplianceError) -> tuple[Response, int]:
    """Gives the problems of a form in the page's words."""
    if request.method == "GET":
        return Response(render_template("web/problem.html", problems=error.details)), HTTPStatus.UNPROCESSABLE_ENTITY
    reply = refusal(error.details)
    for standard in current_settings().standards:
        if standard.file.id == (request.view_args or {}).get("name"):
            reply = refusal(error.details, words_for(standard.versions[-1]).sentence)
    return jsonify(reply), HTTPStatus.UNPROCESSABLE_ENTITY
