"""The reply to a live update of a form: the result or the problems, and what has changed in each table."""

from collections.abc import Callable, Mapping
from http import HTTPStatus

from flask import Response, jsonify

from compliance.assessment.outcome import Assessment
from compliance.reports.plain_words import PlainWords
from compliance.rulebook.rule import Rule
from compliance.web.exchange.replies import refusal
from compliance.web.form.layout import unwanted_fields
from compliance.web.form.tables import DIRECTIONS
from compliance.web.form.values import FormFiling
from compliance.web.grid.news import news_of
from compliance.web.grid.questions import Question, questions_on
from compliance.web.live.check import LiveCheck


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
            key: news_of(table, rule, values, words, questions=_questions(key, check, words))
            for key, table in check.tables.items()
            if key + DIRECTIONS in values
        },
    }
    if check.assessment is None:
        fields = {problem: key for key, table in check.tables.items() for problem in table.problems}
        return jsonify(reply | refusal(check.problems, words.sentence, fields)), HTTPStatus.UNPROCESSABLE_ENTITY
    reply.update(show(check.assessment))
    return jsonify(reply), HTTPStatus.OK


def _questions(key: str, check: LiveCheck, words: PlainWords) -> list[Question] | None:
    if check.assessment is None:
        return None
    return questions_on(key, check.assessment.doubts, words)
