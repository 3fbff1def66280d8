"""The map: a tile for each state, which shows what is known of its law."""

from typing import NamedTuple

from flask import Blueprint, render_template, request

from compliance.results.models.state_survey import KNOWLEDGE_WORDS, Knowledge, SurveyEntry
from compliance.results.state_survey import lines_in, survey
from compliance.web.settings import current_settings

pages = Blueprint("map", __name__, url_prefix="/states")

_GAP = ".."
_LAYOUT = """
    AK .. .. .. .. .. .. .. .. .. ME
    .. .. .. .. .. WI .. .. .. VT NH
    WA ID MT ND MN IL MI .. NY MA ..
    OR NV WY SD IA IN OH PA NJ CT RI
    CA UT CO NE MO KY WV VA MD DE ..
    .. AZ NM KS AR TN NC SC DC .. ..
    .. .. .. OK LA MS AL GA .. .. ..
    HI .. .. TX .. .. .. .. FL .. ..
"""


class Tile(NamedTuple):
    """One state on the map."""

    code: str
    name: str
    statuses: list[Knowledge]
    """The first gives the tile its look."""


@pages.get("/")
def page() -> str:
    """Shows the map and the entries behind it, for one line of business or for all."""
    standards = current_settings().standards
    entries = survey(standards)
    lines = lines_in(entries)
    chosen_line = None
    if request.args.get("line"):
        entries = survey(standards, line=request.args["line"])
        chosen_line = entries[0].line
    researched = [entry for entry in entries if entry.status != "not_researched"]
    return render_template(
        "web/map.html",
        lines=lines,
        chosen_line=chosen_line,
        tiles=[_tile(code, entries) for code in _LAYOUT.split()],
        of_states=[entry for entry in researched if entry.state],
        of_no_state=[entry for entry in researched if not entry.state],
        knowledge=KNOWLEDGE_WORDS,
    )


def _tile(code: str, entries: list[SurveyEntry]) -> Tile | None:
    """Returns a state's tile, or None for a gap. It is "not researched" only if all the lines shown are."""
    if code == _GAP:
        return None
    of_state = [entry for entry in entries if entry.state == code]
    found = {entry.status for entry in of_state}
    if len(found) > 1:
        found.discard("not_researched")
    return Tile(code, of_state[0].jurisdiction, [status for status in KNOWLEDGE_WORDS if status in found])
