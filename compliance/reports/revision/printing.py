"""A second version beside the first, for the terminal and as CSV."""

from compliance.formats import csv_text
from compliance.formats.terminal import bullet, grid, paragraph
from compliance.reports.revision.content import STANDING_WORDS, summary, tables_of_changes
from compliance.results.models.revision import Revision

_CSV_HEADER = ("kind", "name", "label", "first", "second", "standing", "reason")


def revision_text(revision: Revision) -> str:
    """Returns the verdicts, the standing of each objection, and the changes."""
    lines = [
        f"First:  {revision.first_verdict.upper()}  {revision.first_file}",
        f"Second: {revision.second_verdict.upper()}  {revision.second_file}",
        paragraph(" ".join([summary(revision), *revision.cautions])),
    ]
    if revision.objections:
        lines += ["", "Objections"]
    for objection in revision.objections:
        number = f" {objection.number}" if objection.number else ""
        lines.append(bullet(f"{STANDING_WORDS[objection.standing]}: objection{number}, {objection.heading}"))
        lines.append(paragraph(objection.reason, "    "))
    for table in tables_of_changes(revision):
        lines += ["", *grid(table)]
    return "\n".join(lines) + "\n"


def revision_csv(revision: Revision) -> str:
    """Returns a row for each caution, objection and change."""
    rows: list[tuple[object, ...]] = [("verdict", "", "", revision.first_verdict, revision.second_verdict, "", "")]
    for caution in revision.cautions:
        rows.append(("caution", "", "", "", "", "", caution))
    for objection in revision.objections:
        rows.append(("objection", objection.id, objection.heading, "", "", objection.standing, objection.reason))
    for change in revision.changes:
        rows.append((change.part, change.name, change.label, change.first, change.second, "", ""))
    return csv_text.table(_CSV_HEADER, rows)
