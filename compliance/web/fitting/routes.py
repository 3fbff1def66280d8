"""The addresses of Fit. Every request brings the file again, and it is only ever held in memory."""

from http import HTTPStatus

from flask import Blueprint, Response, abort, render_template

from compliance import resources
from compliance.web.exchange.replies import download
from compliance.web.fitting.laws import laws_to_test
from compliance.web.fitting.tasks import TASKS
from compliance.web.settings import current_settings

pages = Blueprint("fit", __name__, url_prefix="/fit")


@pages.get("/")
def page() -> str:
    """Shows the form."""
    return render_template("web/fit/page.html", tasks=TASKS.values(), laws=laws_to_test(current_settings().standards))


@pages.post("/example/<task>")
def example(task: str) -> Response:
    """Sends a task's bundled data, which the page then uploads as it would the user's own."""
    if task not in TASKS:
        abort(HTTPStatus.NOT_FOUND)
    path = resources.EXAMPLES / "data" / TASKS[task].example
    return download(path.stem, path.suffix, [".csv"], path.read_bytes)


@pages.post("/check")
def check() -> Response:
    """Sends the lists of columns, then the progress of the work, and then its result."""
    # NumPy and Arrow are slow to load, and the other tabs need neither.
    from compliance.web.fitting.work import streamed_result

    return streamed_result()


@pages.post("/<any(result, standard):document>.<kind>")
def file(document: str, kind: str) -> Response | tuple[Response, int]:
    """Sends the result, or the fit as a rule file."""
    from compliance.web.fitting.work import result_file

    return result_file(document, f".{kind}")
