"""A draft from a filer's documents as its public result."""

from compliance.extraction.files import DraftedFiles
from compliance.filing.evidence import Evidence
from compliance.results.models.base import ErrorDetail
from compliance.results.models.extraction import Extraction, Found, NotFound, PossibleStandard


def extraction_of(drafted: DraftedFiles) -> Extraction:
    """Returns the public form of a draft."""
    draft = drafted.draft
    return Extraction(
        standard=draft.standard_candidates[0].id,
        standards=[PossibleStandard(**candidate._asdict()) for candidate in draft.standard_candidates],
        files=list(drafted.read),
        unread=[ErrorDetail(place=problem.place, message=problem.message) for problem in drafted.unread],
        found=[_found(evidence, drafted) for evidence in draft.evidence],
        not_found=[NotFound(key=key, label=draft.labels[key]) for key in draft.not_found],
        cautions=list(draft.cautions),
        filing=draft.tree,
    )


def _found(evidence: Evidence, drafted: DraftedFiles) -> Found:
    draft = drafted.draft
    section = evidence.about.partition(".")[0]
    return Found(
        key=evidence.about,
        label=draft.labels.get(evidence.about) or draft.labels[section],
        in_draft=draft.uses(evidence),
        place=evidence.place,
        **evidence.model_dump(exclude={"about"}),
    )
