"""The first page, on which a state or a standard is chosen."""

from collections.abc import Iterable

from flask import Blueprint, render_template

from compliance.rulebook.catalog import GENERAL
from compliance.rulebook.standard import Standard
from compliance.web.settings import current_settings
from compliance.web.states.choosing import state_links

pages = Blueprint("first", __name__)


@pages.get("/")
def page() -> str:
    """Shows the states and the standards."""
    standards = current_settings().standards
    return render_template("web/first.html", standards_by_heading=_by_heading(standards), states=state_links(standards))


def _by_heading(standards: Iterable[Standard]) -> dict[str, list[Standard]]:
    """Groups the standards by line of business, and the methods apart. The general one has a link of its own."""
    groups: dict[str, list[Standard]] = {}
    for standard in standards:
        if standard.file.id == GENERAL:
            continue
        heading = standard.file.line
        if standard.file.is_method and not standard.file.is_filers_own:
            heading = "Published methods, which are not law"
        groups.setdefault(heading, []).append(standard)
    return groups
