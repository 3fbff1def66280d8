"""What templates/revision_parts.html draws."""

from typing import NamedTuple

from compliance.assessment.findings import Status
from compliance.formats.grid import TextGrid
from compliance.reports.revision.content import STANDING_WORDS, summary, tables_of_changes
from compliance.results.models.revision import ObjectionStanding, Revision, Standing

_COLOURED_AS: dict[Standing, Status] = {
    "answered": "pass",
    "partly": "review",
    "stands": "fail",
    "to_judge": "review",
    "new": "fail",
}


class StandingRow(NamedTuple):
    """One objection, with its standing in words and the status whose colour it takes."""

    objection: ObjectionStanding
    outcome: str
    status: Status


class RevisionPage(NamedTuple):
    revision: Revision
    summary: str
    rows: list[StandingRow]
    tables: list[TextGrid]


def revision_page(revision: Revision) -> RevisionPage:
    """Returns the revision in the words of a document."""
    rows = [
        StandingRow(objection, STANDING_WORDS[objection.standing], _COLOURED_AS[objection.standing])
        for objection in revision.objections
    ]
    return RevisionPage(revision, summary(revision), rows, tables_of_changes(revision))
