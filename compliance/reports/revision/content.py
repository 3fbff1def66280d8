"""What is said of a second version, in every format."""

from collections.abc import Iterator

from compliance.assessment.outcome import Assessment
from compliance.errors import counted, listed
from compliance.formats.grid import TextGrid
from compliance.reports.revision.answers import objection_standings
from compliance.reports.revision.differences import differences
from compliance.results.models.revision import Part, Revision, Standing

STANDING_WORDS: dict[Standing, str] = {
    "answered": "Answered",
    "partly": "Partly answered",
    "stands": "Not answered",
    "to_judge": "For you to judge",
    "new": "New",
}
_PART_TITLES: dict[Part, str] = {
    "filing": "The filing",
    "experience": "Experience",
    "inputs": "Assumptions and the request",
    "readings": "Readings",
    "submitted": "The filer's results",
    "results": "Recomputed results",
    "narrative": "Narrative",
}


def revision_of(first: Assessment, second: Assessment) -> Revision:
    """Sets a second version beside the first."""
    changes = differences(first, second)
    return Revision(
        first_file=first.file,
        second_file=second.file,
        first_verdict=first.verdict,
        second_verdict=second.verdict,
        cautions=list(_cautions(first, second)),
        objections=objection_standings(first, second, changes),
        changes=changes,
    )


def summary(revision: Revision) -> str:
    """Counts the objections by their standing, and the changes."""
    standings = [objection.standing for objection in revision.objections]
    old_count = len(standings) - standings.count("new")
    counts = [
        f"{standings.count(standing)} {words.lower()}"
        for standing, words in STANDING_WORDS.items()
        if standing in standings and standing != "new"
    ]
    sentences = ["The first version drew no objection."]
    if old_count:
        sentences = [f"The first version drew {counted(old_count, 'objection')}: {listed(counts)}."]
    if "new" in standings:
        sentences.append(f"The second draws {counted(standings.count('new'), 'new objection')}.")
    if not revision.changes:
        sentences.append("No change was found in what was compared.")
    return " ".join(sentences)


def tables_of_changes(revision: Revision) -> list[TextGrid]:
    """Returns a table for each part of the filing that changed. Its first column is headed by the part."""
    tables = []
    for part, title in _PART_TITLES.items():
        rows = [[change.label, change.first, change.second] for change in revision.changes if change.part == part]
        if rows:
            tables.append(TextGrid([title, "First version", "Second version"], rows))
    return tables


def _cautions(first: Assessment, second: Assessment) -> Iterator[str]:
    companies = [assessment.filing.identity.company or "" for assessment in (first, second)]
    if all(companies) and companies[0].casefold().split() != companies[1].casefold().split():
        yield "The two name different companies, so they may not be versions of one filing."
    first_day, second_day = first.filing.identity.filed_on, second.filing.identity.filed_on
    if first_day and second_day and second_day < first_day:
        yield "The second version is dated before the first. See that they are in the right order."
    for which, assessment in (("first", first), ("second", second)):
        if assessment.filing.confirmed is False:
            yield f"The {which} version is not confirmed, so a change may only be a misreading of its documents."
        if any(finding.id == "pages.figures" for finding in assessment.findings):
            yield f"The pages of the {which} version differ from the filing that it carries, which is compared here."
    if first.filing.is_reviewers or second.filing.is_reviewers:
        yield "Only the entries of the reviews were compared, and not the rest of the filer's documents."
