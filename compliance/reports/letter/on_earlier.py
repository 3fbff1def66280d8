"""Drafts a question on each earlier objection that would otherwise leave the letter without having been answered."""

from collections.abc import Iterator, Sequence

from compliance.assessment.outcome import Assessment
from compliance.reports.letter.case import Case
from compliance.reports.letter.model import BASIS, FILED, REQUEST, Objection, as_list, sentences
from compliance.reports.revision.differences import NOT_STATED, differences
from compliance.reports.revision.judging import Answer, Judge, ids_in
from compliance.results.models.revision import Change

_MOST_CHANGES_LISTED = 12
_CAUTION = "Drop this question if you are satisfied with the filer's reply."


def questions_on_earlier(
    sent: Sequence[Objection], first: Assessment, second: Assessment, drafts: Sequence[Objection]
) -> Iterator[Objection]:
    """Yields the questions. `sent` are the objections to the first version, and `drafts` those to the second."""
    judge = Judge(first, second, differences(first, second), drafts)
    raised_again = {raised_id for draft in drafts for raised_id in ids_in(draft)}
    for objection in sent:
        # The reviewer's own objections are repeated as she wrote them.
        if not objection.finding_ids or not raised_again.isdisjoint(ids_in(objection)):
            continue
        answer = judge.answer_to(objection)
        if answer.standing in ("to_judge", "partly"):
            yield Objection(
                # Under the objection's own id, to drop the question would also drop the error if it came back.
                id=f"earlier.{objection.id}",
                heading=objection.heading,
                text="\n".join(_paragraphs(objection, answer, first)),
                caution=f"{answer.reason}\n{_CAUTION}",
                number=objection.number,
            )


def _paragraphs(objection: Objection, answer: Answer, first: Assessment) -> Iterator[str]:
    yield f"{BASIS} This question follows from objection {objection.number} of our earlier letter."
    # A reading is the reviewer's choice, so the filer cannot be asked why it changed.
    changes = [change for change in answer.changed_under if change.part != "readings"]
    if not changes:
        yield f"{FILED} We cannot tell from the revised filing whether that objection is answered in full."
        yield f"{REQUEST} How does the revised filing answer it? Please say where, and give the present figures."
        return
    lines = [_describe(change) for change in changes[:_MOST_CHANGES_LISTED]]
    if len(changes) > _MOST_CHANGES_LISTED:
        lines.append(f"And {len(changes) - _MOST_CHANGES_LISTED} more.")
    opening = "In the revised filing the objection is gone only because the data has changed, as follows."
    yield as_list(sentences(FILED, _earlier_figures(objection, first), opening), lines)
    yield f"{REQUEST} Why did the data change? Please reconcile the two versions, and support the revised data."


def _earlier_figures(objection: Objection, first: Assessment) -> str:
    cause = next(finding for finding in first.findings if finding.id == objection.finding_ids[0])
    if cause.kind != "submitted" or first.calculation is None or first.calculation.number(cause.name) is None:
        return ""
    case = Case(first, first.calculation)
    return (
        f"The earlier version stated the {case.named(cause.name)} as {case.filed('submitted', cause.name)}. "
        f"From its data we found it to be {case.recomputed(cause.name)}."
    )


def _describe(change: Change) -> str:
    if change.first == NOT_STATED:
        return f"{change.label}: added as {change.second}."
    if change.second == NOT_STATED:
        return f"{change.label}: was {change.first}, and is no longer given."
    return f"{change.label}: from {change.first} to {change.second}."
