"""The reply to a live update of a form: the result or the problems, and what has changed in each table."""

from collections.abc import Callable, Mapping
from http import HTTPStatus

from flask import Response, jsonify, render_template

from compliance.assessment.outcome import Assessment
from compliance.reports.plain_words import PlainWords
from compliance.rulebook.rule import Rule
from compliance.web.exchange.file_names import state_of
from compliance.web.exchange.replies import refusal
from compliance.web.form.layout import unwanted_fields
from compliance.web.form.tables import DIRECTIONS, directions_in
from compliance.web.form.values import FormFiling
from compliance.web.grid.panel import sheet_panel
from compliance.web.grid.questions import questions_on
from compliance.web.live.check import LiveCheck
from compliance.web.live.tables import LiveTable


def live_reply(
    check: LiveCheck,
    form: FormFiling,
    rule: Rule,
    values: Mapping[str, str],
    words: PlainWords,
    show: Callable[[Assessment], Mapping[str, object]],
    **further: object,
) -> tuple[Response, int]:
    """Returns the reply, with what `show` makes of the assessment. What is `further` is sent even after an error.

    Only a table that is posted with its directions, as the page posts it, gets a grid.
    """
    reply: dict[str, object] = {
        **further,
        "unwanted": unwanted_fields(rule, values),
        "holdsFiles": form.can_hold_its_files,
        "tables": {
            key: news_of(table, check.assessment, rule, values, words)
            for key, table in check.tables.items()
            if key + DIRECTIONS in values
        },
    }
    if check.assessment is None:
        fields = {problem: key for key, table in check.tables.items() for problem in table.problems}
        return jsonify(reply | refusal(check.problems, words.sentence, fields)), HTTPStatus.UNPROCESSABLE_ENTITY
    reply.update(show(check.assessment))
    return jsonify(reply), HTTPStatus.OK


def news_of(
    table: LiveTable,
    assessment: Assessment | None,
    rule: Rule,
    values: Mapping[str, str],
    words: PlainWords,
    prefix: str = "",
) -> dict[str, str]:
    """Returns what the page must replace for a table, whose fields start with `prefix`. What is absent stays."""
    news = {}
    memory = table.sealed_memory()
    if memory:
        news["memory"] = memory
    if table.was_read:
        panel = sheet_panel(table, directions_in(table.key, values), rule, state_of(rule, values), words)
        news["sheet"] = render_template("web/sheet.html", panel=panel._replace(key=prefix + table.key))
        news["questions"] = ""
    if assessment:
        questions = questions_on(table.key, assessment.doubts, words)
        news["questions"] = render_template("web/questions.html", key=prefix + table.key, questions=questions)
    return news
