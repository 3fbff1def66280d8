"""The replies that the page's script understands: a piece of the page, a list of problems, or a file."""

import re
from collections.abc import Callable, Iterable, Mapping
from http import HTTPStatus
from itertools import islice
from threading import Lock

from flask import Response, abort, jsonify, render_template
from werkzeug.exceptions import HTTPException

from compliance.errors import ComplianceError, Problem
from compliance.formats.plain_text import strip_control_characters

FILING_NAME = "filing.yaml"
_MOST_PROBLEMS = 100
_PLACE_OF_A_FIELD = re.compile(
    rf"{re.escape(FILING_NAME)}(?:, line \d+)?, (?P<key>[\w.-]+)(?:, (?P<within>.*))?", re.DOTALL
)
_PLAIN_FIRST_WORD = re.compile(r"[a-z]+ ")
_MEDIA_TYPES = {
    ".pdf": "application/pdf",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".html": "text/html",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".txt": "text/plain",
    ".csv": "text/csv",
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".zip": "application/zip",
}
_rendering_lock = Lock()  # WeasyPrint is not made for threads.


class Refused(Exception):
    """Problems that are already as the page shows them, each with its `field` and its `message`."""

    def __init__(self, problems: list[dict[str, str]]) -> None:
        super().__init__()
        self.problems = problems


def field_place(key: str) -> str:
    """Returns the place under which a problem finds its way back to its field."""
    return f"{FILING_NAME}, {key}"


def _capitalized(message: str) -> str:
    """Gives the message a capital, unless it starts with a key or a file's name."""
    if _PLAIN_FIRST_WORD.match(message):
        return message[0].upper() + message[1:]
    return message


def problems_of(error: Exception) -> tuple[int, tuple[Problem, ...]]:
    """Returns the status and the problems with which to answer an error of any kind."""
    if isinstance(error, ComplianceError):
        return HTTPStatus.UNPROCESSABLE_ENTITY, error.details
    if isinstance(error, HTTPException):
        return error.code or HTTPStatus.BAD_REQUEST, (Problem(place="", message=error.description or error.name),)
    fault = f"A fault in this program ({type(error).__name__}: {error}). Please report it."
    return HTTPStatus.INTERNAL_SERVER_ERROR, (Problem(place="", message=fault),)


def refusal(
    problems: Iterable[Problem],
    reword: Callable[[str], str] = _capitalized,
    fields: Mapping[Problem, str] | None = None,
) -> dict[str, object]:
    """Returns the reply to bad input."""
    return {"problems": shown_problems(problems, reword, fields)}


def shown_problems(
    problems: Iterable[Problem],
    reword: Callable[[str], str] = _capitalized,
    fields: Mapping[Problem, str] | None = None,
) -> list[dict[str, str]]:
    """Returns each problem with the key of its field, if it has one.

    `fields` gives the key for problems whose place does not, such as those in an uploaded file.
    """
    shown = []
    for problem in islice(problems, _MOST_PROBLEMS):
        field = (fields or {}).get(problem, "")
        # A problem that is shown beside its field loses the file, line and key, and keeps any row and column.
        match = _PLACE_OF_A_FIELD.fullmatch(problem.place)
        if match:
            field = match["key"]
            problem = Problem(place=match["within"] or "", message=problem.message)
        shown.append({"field": field, "message": reword(strip_control_characters(str(problem)))})
    return shown


def fragment(template: str, announcement: str, **context: object) -> Response:
    """Returns a piece of the page, with an announcement for a screen reader to read out."""
    return jsonify(html=render_template(f"web/{template}", **context), status=announcement)


def download(name: str, suffix: str, suffixes: Iterable[str], make_content: Callable[[], bytes]) -> Response:
    """Returns a file for the browser to save. A suffix that is not among `suffixes` is a page that does not exist."""
    if suffix not in suffixes:
        abort(HTTPStatus.NOT_FOUND)
    with _rendering_lock:
        content = make_content()
    response = Response(content, mimetype=_MEDIA_TYPES[suffix])
    response.headers["Content-Disposition"] = f'attachment; filename="{name}{suffix}"'
    return response
