"""Ranks the standards that may apply, and says how sure the first is."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.errors import listed
from compliance.extraction.draft import StandardCandidate
from compliance.extraction.sightings import Sighting
from compliance.extraction.standard.law_fit import LawFit, fits_of
from compliance.extraction.standard.opening import opening_of, state_of
from compliance.filed_documents.model import FiledDocument
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.standard import Standard
from compliance.states import State

STANDARD = "standard"


class Choice(NamedTuple):
    """The standards that may apply, the likeliest first, and what was seen of the first and of the state."""

    candidates: tuple[StandardCandidate, ...]
    sightings: tuple[Sighting, ...]
    cautions: tuple[str, ...]
    state: State | None


def choose_standard(documents: Sequence[FiledDocument], rulebook: Rulebook, chosen: str | None) -> Choice:
    """Returns the standards that may apply. One that the user has `chosen` comes first."""
    opening = list(opening_of(documents))
    state, state_sighting = state_of(opening)
    laws = list(rulebook.laws_of_no_state())
    if state:
        laws += rulebook.laws_of(state)
    weighed = list(fits_of(laws, documents, opening))
    fits = [fit for fit in weighed if _may_apply(fit)]
    hinted = [fit for fit in weighed if not _may_apply(fit) and (fit.citation or fit.subject)]
    fits.sort(key=lambda fit: fit.rank, reverse=True)

    candidates = [_candidate(fit.law, fit.reason) for fit in fits]
    candidates.append(_candidate(rulebook.standard(GENERAL), _reason_for_general(state, fits, rulebook)))
    candidates += [_candidate(fit.law, fit.reason) for fit in hinted]
    listed_ids = {candidate.id for candidate in candidates}
    for law in laws:
        if law.file.state and law.file.id not in listed_ids:
            candidates.append(_candidate(law, f"It is a rule of the same state, for {law.file.line.lower()}."))
    sightings = []
    if state_sighting:
        sightings.append(state_sighting)
    if chosen is not None:
        return _as_chosen(rulebook.standard(chosen), Choice(tuple(candidates), tuple(sightings), (), state))

    doubts = _doubts_of_choice(fits, state_sighting, candidates, has_laws=bool(state and rulebook.laws_of(state)))
    if not fits:
        doubts += tuple(f"{fit.reason} That may be only in passing." for fit in hinted)
    spot = None
    if fits:
        spot = fits[0].citation or fits[0].subject or fits[0].line
    elif state_sighting:
        spot = state_sighting.spot
    if spot:
        sightings.insert(0, Sighting(STANDARD, candidates[0].id, spot, doubts))
    cautions = []
    if doubts:
        cautions.append(f"The standard is a guess: {candidates[0].title}. {' '.join(doubts)}")
    return Choice(tuple(candidates), tuple(sightings), tuple(cautions), state)


def _as_chosen(standard: Standard, found: Choice) -> Choice:
    """Puts the user's standard first, and warns where the documents point to another."""
    others = tuple(candidate for candidate in found.candidates if candidate.id != standard.file.id)
    likeliest = found.candidates[0]
    cautions = []
    if likeliest.id not in (standard.file.id, GENERAL):
        cautions.append(f"The documents point to another standard: {likeliest.title}. {likeliest.reason}")
    return found._replace(candidates=(_candidate(standard, "You chose it."), *others), cautions=tuple(cautions))


def _candidate(standard: Standard, reason: str) -> StandardCandidate:
    return StandardCandidate(id=standard.file.id, title=standard.file.title, reason=reason)


def _reason_for_general(state: State | None, fits: Sequence[LawFit], rulebook: Rulebook) -> str:
    if fits:
        return "It checks the arithmetic alone, where no rule applies."
    if state is None:
        return "The documents name no state, and cite no rule that is known here."
    if rulebook.laws_of(state):
        return f"The documents name {state.name}, but none of its rules here, nor their lines of business."
    return f"The documents name {state.name}, which has no rule here."


def _doubts_of_choice(
    fits: Sequence[LawFit], state: Sighting | None, candidates: Sequence[StandardCandidate], *, has_laws: bool
) -> tuple[str, ...]:
    if not fits:
        if state is None or has_laws:
            return (candidates[0].reason,)
        return state.doubts
    if fits[0].citation is None:
        return (fits[0].reason,)
    rivals = [fit.law.file.authority.citation for fit in fits[1:] if fit.citation]
    if rivals:
        return (f"The documents also cite {listed(rivals)}.",)
    if fits[0].line is None:
        return ("The documents cite the rule, but do not open with its line of business.",)
    others = [fit for fit in fits[1:] if fit.names_its_program or not fits[0].names_its_program]
    closer = [fit.law.file.title for fit in others if fit.is_the_subject or fit.title_share > fits[0].title_share]
    if closer:
        return (f"The documents' words also suit another rule: {closer[0]}.",)
    if fits[0].law.file.state is None and state:
        return (f"The rule is not that of {state.value}, and may be cited only in passing.",)
    return ()


def _may_apply(fit: LawFit) -> bool:
    """A law of no state is often cited in passing, so its subject must also be that of the documents."""
    if fit.lacks_its_purpose:
        return False
    if fit.law.file.state is None:
        return fit.is_the_subject or (fit.citation is not None and fit.title_share > 1 / 2)
    return fit.citation is not None or fit.line is not None
