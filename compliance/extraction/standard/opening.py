"""The first passages of a filer's documents, and the state that they name."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from compliance.errors import listed
from compliance.extraction.sightings import Sighting, Spot, first_passages
from compliance.filed_documents.model import FiledDocument
from compliance.patterns import lazy_pattern
from compliance.states import State, find_state, state_name_pattern

STATE = "filing.state"
TITLE_PASSAGES = 8

_OPENING_PASSAGES = 60
"""A filing names its state and its line at the start. Later passages also speak of others."""

_WEIGHT_IN_TITLE = 3
_WEIGHT_AS_ADDRESSEE = 10
_CLEAR_LEAD = 3
_CHARACTERS_OF_CONTEXT = 45

_BEFORE_THE_ADDRESSEE = lazy_pattern(
    r"(?:^|\t)(?:(?:filing )?state|jurisdiction)(?: of filing)?[:\t ]+$", re.IGNORECASE
)
_AFTER_THE_ADDRESSEE = lazy_pattern(r" (?:department|division|office|bureau|insurance (?:dep|div|adm))", re.IGNORECASE)
_BEFORE_A_HOME_STATE = lazy_pattern(r"(?:domicil\w*|incorporated|home office|organized)\b[^.]*$", re.IGNORECASE)
_STATE_BY_CODE = lazy_pattern(r"(?:^|\t)(?i:(?:filing )?state|jurisdiction)[:\t ]+([A-Z]{2})(?:$|\t)")


def opening_of(documents: Sequence[FiledDocument]) -> Iterator[tuple[int, Spot]]:
    """Yields the first passages of each document, each with its position there."""
    for document in documents:
        yield from enumerate(first_passages(document, _OPENING_PASSAGES))


def state_of(opening: Sequence[tuple[int, Spot]]) -> tuple[State | None, Sighting | None]:
    """Returns the state that the documents speak of most, and its weightiest mention."""
    weights: Counter[State] = Counter()
    best: dict[State, tuple[int, Spot]] = {}
    for position, whole in opening:
        for state, weight, spot in _states_in(whole, is_title=position < TITLE_PASSAGES):
            weights[state] += weight
            if state not in best or weight > best[state][0]:
                best[state] = (weight, spot)
    if not weights:
        return None, None
    (state, weight), *others = weights.most_common()
    rivals = [other.name for other, other_weight in others if other_weight * _CLEAR_LEAD > weight]
    sighting = Sighting(STATE, state.name, best[state][1])
    if rivals:
        return state, sighting.doubted(f"The documents also name {listed(rivals[:_CLEAR_LEAD])}.")
    if weight <= _WEIGHT_IN_TITLE:
        return state, sighting.doubted(f"The documents name {state.name} only in passing.")
    return state, sighting


def _states_in(whole: Spot, *, is_title: bool) -> Iterator[tuple[State, int, Spot]]:
    text = whole.passage.text
    by_code = _STATE_BY_CODE.search(text)
    if by_code:
        state = find_state(by_code[1])
        if state:
            yield state, _WEIGHT_AS_ADDRESSEE, whole.at(*by_code.span(1))
    for match in state_name_pattern().finditer(text):
        state = find_state(match[0])
        before = text[max(0, match.start() - _CHARACTERS_OF_CONTEXT) : match.start()]
        if state is None or _BEFORE_A_HOME_STATE.search(before):
            continue
        weight = 1
        if _BEFORE_THE_ADDRESSEE.search(before) or _AFTER_THE_ADDRESSEE.match(text, match.end()):
            weight = _WEIGHT_AS_ADDRESSEE
        elif is_title:
            weight = _WEIGHT_IN_TITLE
        yield state, weight, whole.at(*match.span())
