"""What the page must replace of a table after an update."""

from collections.abc import Mapping

from flask import render_template

from compliance.reports.plain_words import PlainWords
from compliance.rulebook.rule import Rule
from compliance.web.form.tables import directions_in
from compliance.web.form.values import state_name
from compliance.web.grid.panel import sheet_panel
from compliance.web.grid.questions import Question
from compliance.web.live.tables import LiveTable


def news_of(
    table: LiveTable,
    rule: Rule,
    values: Mapping[str, str],
    words: PlainWords,
    *,
    questions: list[Question] | None,
    prefix: str = "",
) -> dict[str, str]:
    """Returns the new parts of a table whose fields start with `prefix`. A part that is absent stays as it is.

    `questions` is None where there was no result by which to weigh the doubts.
    """
    key = prefix + table.key
    news = {}
    memory = table.sealed_memory()
    if memory:
        news["memory"] = memory
    if table.was_read:
        panel = sheet_panel(table, directions_in(table.key, values), rule, state_name(rule, values), words)
        news["sheet"] = render_template("web/sheet.html", panel=panel._replace(key=key))
        news["questions"] = ""
    if questions is not None:
        news["questions"] = render_template("web/questions.html", key=key, questions=questions)
    return news
