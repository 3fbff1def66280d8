"""What became of each objection to a first version, and which objections are new."""

from collections.abc import Sequence

from compliance.assessment.outcome import Assessment
from compliance.reports.letter.content import letter_of
from compliance.reports.letter.model import Objection
from compliance.reports.letter.objections import objections_of
from compliance.reports.revision.judging import Answer, Judge, ids_in
from compliance.results.models.revision import Change, ObjectionStanding


def objection_standings(first: Assessment, second: Assessment, changes: Sequence[Change]) -> list[ObjectionStanding]:
    """Returns what became of each objection in the letter on the first version, and then the new ones."""
    first_letter = letter_of(first)
    judge = Judge(first, second, changes, objections_of(second))
    standings = [
        _standing(objection.number, objection, judge.answer_to(objection)) for objection in first_letter.objections
    ]
    raised_ids = {raised_id for objection in first_letter.objections for raised_id in ids_in(objection)}
    # What the reviewer chose to drop is not new, as long as nothing has changed in it.
    dropped_texts = {objection.text for objection in first_letter.dropped}
    for objection in letter_of(second).objections:
        if objection.finding_ids and objection.id not in raised_ids and objection.text not in dropped_texts:
            standings.append(_standing(None, objection, Answer("new", "It was not raised on the first version.")))
    return standings


def _standing(number: int | None, objection: Objection, answer: Answer) -> ObjectionStanding:
    return ObjectionStanding(
        number=number, id=objection.id, heading=objection.heading, standing=answer.standing, reason=answer.reason
    )
