"""What the workbench shows beside its form: the verdict, the objections, and what a second version changed."""

from collections.abc import Mapping

from flask import render_template

from compliance.assessment.assess import assess
from compliance.assessment.outcome import Assessment
from compliance.errors import counted
from compliance.filing.reader import filing_in
from compliance.reports.letter.content import letter_of
from compliance.reports.letter.objections import objections_of
from compliance.reports.plain_words import PlainWords
from compliance.reports.review.content import review_of
from compliance.reports.revision.content import revision_of
from compliance.reports.revision.page import revision_page
from compliance.results.models.revision import Revision
from compliance.rulebook.catalog import Rulebook
from compliance.web.live.views import live_view
from compliance.web.workbench.review_filing import FIRST_VERSION


def outcome_of(
    assessment: Assessment, values: Mapping[str, str], rulebook: Rulebook, words: PlainWords
) -> dict[str, object]:
    """Returns the parts of the reply to a live update."""
    view = live_view(assessment, words)
    letter = letter_of(assessment)
    revision = revision_in(assessment, values, rulebook)
    objections = render_template(
        "web/objections.html",
        letter=letter,
        fingerprints={draft.id: draft.fingerprint for draft in objections_of(assessment)},
        stale_edits={edit.id: edit for edit in letter.stale_edits},
        words=words,
    )
    return {
        "html": render_template("web/checked.html", live=view, figures=review_of(assessment).figures),
        "verdict": render_template("web/verdict.html", live=view, letter=letter),
        "objections": objections,
        "revision": render_template("web/revised.html", changes=revision and revision_page(revision)),
        "status": f"{view.conclusion} The letter has {counted(len(letter.objections), 'objection')}.",
        "glance": view.glance,
        "idleSections": [
            finding.name
            for finding in assessment.findings
            if finding.kind == "narrative" and finding.status == "not_applicable"
        ],
    }


def revision_in(assessment: Assessment, values: Mapping[str, str], rulebook: Rulebook) -> Revision | None:
    """Returns what changed, if the form is that of a second version."""
    if not values.get(FIRST_VERSION):
        return None
    first = assessment.earlier or assess(filing_in(values[FIRST_VERSION]), rulebook)
    return revision_of(first, assessment)
