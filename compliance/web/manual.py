"""The manual, shown inside the page. Its addresses mirror the repository, so its own links work without a network."""

from functools import cache
from http import HTTPStatus
from pathlib import Path, PurePosixPath

from flask import Blueprint, abort, redirect, render_template, request, send_file, url_for
from werkzeug import Response

from compliance import resources
from compliance.formats.markdown_page import read_markdown
from compliance.web.manual_search import search_manual

pages = Blueprint("manual", __name__, url_prefix="/help")

_CONTENTS = "docs/README.md"
_PAGES_AT_THE_TOP = ("README.md", "CONTRIBUTING.md")
_FOLDERS = (resources.DOCS, resources.EXAMPLES, resources.RULES, resources.TEMPLATES)
_NOT_IN_THE_MANUAL = "The manual has no such page. Its contents are under Help, above."


@pages.app_template_global()
def help_address(topic: str) -> str:
    """Returns the address of a page of the manual, such as "tables", or of a section, such as "tables#periods"."""
    page_name, _, anchor = topic.partition("#")
    return url_for("manual.show", name=f"docs/{page_name}.md", _anchor=anchor or None)


@pages.app_template_global()
def has_help(topic: str) -> bool:
    """Tells whether the manual has this page. It has none for a user's own standard."""
    return f"docs/{topic}.md" in _files()


@pages.get("/")
def contents() -> Response:
    return redirect(url_for("manual.show", name=_CONTENTS))


@pages.get("/search")
def search() -> str:
    return render_template("web/manual_search.html", matches=search_manual(request.args.get("words", "")))


@pages.get("/<path:name>")
def show(name: str) -> Response | str:
    """Shows a page, a picture or a folder's list. Any other file, such as an example, is downloaded."""
    path = _files().get(name)
    if path is None:
        return _folder_page(name.rstrip("/"))
    if path.suffix == ".md":
        return render_template("web/manual.html", page=read_markdown(path.read_text(encoding="utf-8")))
    if path.suffix == ".png":
        return send_file(path, mimetype="image/png")
    return send_file(path, mimetype="application/octet-stream", as_attachment=True)


def _folder_page(folder: str) -> str:
    names = [name for name in _files() if name.startswith(f"{folder}/")]
    if not names:
        abort(HTTPStatus.NOT_FOUND, _NOT_IN_THE_MANUAL)
    links = {name.removeprefix(f"{folder}/"): url_for("manual.show", name=name) for name in names}
    return render_template("web/manual_folder.html", folder=PurePosixPath(folder).name, links=links)


@cache
def _files() -> dict[str, Path]:
    """Returns all that may be shown, by its name in an address. No path is ever made from a request."""
    top = resources.DOCS.parent
    paths = [top / name for name in _PAGES_AT_THE_TOP]
    for folder in _FOLDERS:
        paths += sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(top).as_posix(): path for path in paths}
