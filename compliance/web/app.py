"""The application: its scripts and styles, its guards, and its replies to errors."""

import io
from http import HTTPStatus
from pathlib import PurePosixPath
from typing import IO, Any

import jinja2
from flask import Flask, Request, Response, abort, jsonify, render_template, request, send_from_directory

from compliance import limits, resources
from compliance.errors import Problem
from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard
from compliance.web import first_page, manual, reviewing
from compliance.web.compare import routes as comparing
from compliance.web.exchange.replies import Refused, problems_of, refusal
from compliance.web.fitting import routes as fitting
from compliance.web.many_states import routes as many_states
from compliance.web.prepare import routes as preparing
from compliance.web.prepare import table_as_text
from compliance.web.settings import Settings, keep_settings
from compliance.web.states import choosing
from compliance.web.states import map as state_map
from compliance.web.tabs import TABS
from compliance.web.workbench import routes as workbench

_BLUEPRINTS = (
    first_page.pages,
    choosing.pages,
    state_map.pages,
    preparing.pages,
    many_states.pages,
    table_as_text.pages,
    reviewing.pages,
    workbench.pages,
    comparing.pages,
    fitting.pages,
    manual.pages,
)
_LOCAL_HOSTS = ("127.0.0.1", "localhost")
_MOST_FORM_PARTS = 5000
# Flask would ask the Windows registry, which on some machines calls a script plain text. A browser then refuses it.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css"}
_SECURITY_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_TOO_LARGE = (
    f"This is over the limit of {limits.UPLOAD_BYTES // limits.MEGABYTE} MB, or of {_MOST_FORM_PARTS:,} files. "
    "Send fewer files, or use the command line."
)


class _InMemoryRequest(Request):
    """Keeps uploads in memory. Flask's own request would write a large one to a temporary file."""

    def _get_file_stream(self, *_arguments: Any, **_named: Any) -> IO[bytes]:
        return io.BytesIO()


def create_app(rulebook: Rulebook, branding: Branding) -> Flask:
    """Returns the application, with its journeys: Prepare, Review, Compare and Fit."""
    app = Flask(__name__, template_folder=resources.TEMPLATES, static_folder=None)
    app.request_class = _InMemoryRequest
    app.config.update(
        MAX_CONTENT_LENGTH=limits.UPLOAD_BYTES,
        MAX_FORM_MEMORY_SIZE=limits.UPLOAD_BYTES,
        MAX_FORM_PARTS=_MOST_FORM_PARTS,
    )
    app.jinja_options = {"undefined": jinja2.StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(largest_upload=limits.UPLOAD_BYTES, too_large=_TOO_LARGE, tabs=TABS)

    # Every rule is loaded now, so that a broken one stops the start and threads only read.
    standards = tuple(sorted(rulebook.standards(), key=_listing_order))
    keep_settings(app, Settings(rulebook=rulebook, branding=branding, standards=standards))

    app.before_request(_refuse_other_sites)
    app.after_request(_add_security_headers)
    app.register_error_handler(Refused, _refusal_reply)
    app.register_error_handler(Exception, _error_reply)
    for pages in _BLUEPRINTS:
        app.register_blueprint(pages)

    @app.get("/static/<path:name>")
    def static_file(name: str) -> Response:
        media_type = _STATIC_TYPES.get(PurePosixPath(name).suffix)
        if media_type is None:
            abort(HTTPStatus.NOT_FOUND)
        return send_from_directory(resources.TEMPLATES / "web" / "static", name, mimetype=media_type)

    @app.get("/formula.css")
    def formula_style() -> Response:
        return Response(render_template("formula.css"), mimetype="text/css")

    return app


def _listing_order(standard: Standard) -> tuple[bool, str, str]:
    """Puts the law before the methods, and sorts each by line of business and title."""
    return standard.file.is_method, standard.file.line, standard.file.title


def _refuse_other_sites() -> None:
    """Refuses a request that another site makes to this server through the user's browser."""
    host = request.headers.get("Host", "").lower()
    if not _is_local_host(host):
        abort(HTTPStatus.FORBIDDEN, "This page answers only at the address that was printed when it started.")
    if _is_sent_by_another_site(host):
        abort(HTTPStatus.FORBIDDEN, "This page takes no requests from another site.")


def _is_local_host(host: str) -> bool:
    name, _, port = host.partition(":")
    if port and not port.isdigit():
        return False
    return name in _LOCAL_HOSTS


def _is_sent_by_another_site(host: str) -> bool:
    origin = request.headers.get("Origin")
    if origin is not None and origin.lower() != f"http://{host}":
        return True
    if request.method == "GET":  # Another site may link to the page.
        return False
    return request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")


def _add_security_headers(response: Response) -> Response:
    response.headers.update(_SECURITY_HEADERS)
    return response


def _refusal_reply(refused: Refused) -> tuple[Response, int]:
    return jsonify(problems=refused.problems), HTTPStatus.UNPROCESSABLE_ENTITY


def _error_reply(error: Exception) -> tuple[Response, int]:
    """Returns a page that explains the error, or JSON if the request came from the page's script."""
    status, problems = problems_of(error)
    if status == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
        problems = (Problem(place="", message=_TOO_LARGE),)
    if request.method == "GET":
        return Response(render_template("web/problem.html", problems=problems)), status
    return jsonify(refusal(problems)), status
