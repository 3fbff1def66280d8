"""Settles which of the values that were seen goes into the draft, and which are kept beside it.

It goes by the words alone, and never by what a value would do to the verdict.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction

from compliance.extraction.sightings import Sighting
from compliance.figures.reading import UnreadableFigure, read_number

_MOST_PLACES_OF_A_VALUE = 3
_MOST_VALUES_IN_DOUBT = 3
_MOST_CERTAIN_VALUES = 2
_SEVERAL = "The documents give several figures under such words, perhaps for different plans or data."


def settle(sightings: Iterable[Sighting], main_keys: Collection[str]) -> dict[str, list[Sighting]]:
    """Returns the sightings to keep for each key, with the one to use first.

    Two values of a main figure contradict each other. Those of another are more likely of different data.
    """
    by_key: defaultdict[str, list[Sighting]] = defaultdict(list)
    for sighting in _without_remaining_weights(list(sightings)):
        by_key[sighting.key].append(sighting)
    settled = {key: _settled(seen, is_main=key in main_keys) for key, seen in by_key.items()}
    chosen = [seen[0] for seen in settled.values()]
    return {key: [seen[0], *_without_taken(seen[1:], chosen)] for key, seen in settled.items()}


def _without_taken(others: Sequence[Sighting], chosen: Sequence[Sighting]) -> list[Sighting]:
    """Drops a doubted second value whose number is chosen, at least as surely, for another figure."""
    kept = []
    for other in others:
        takers = [first for first in chosen if _is_at_one_spot(first, other) and len(first.doubts) <= len(other.doubts)]
        if not other.doubts or not takers:
            kept.append(other)
    return kept


def _is_at_one_spot(first: Sighting, second: Sighting) -> bool:
    return first.spot.passage is second.spot.passage and first.spot.start == second.spot.start


def is_same_value(first: str | None, second: str | None) -> bool:
    """Tells whether two values are one, though either may have fewer digits."""
    try:
        first_number, first_rounding = read_number(first or "")
        second_number, second_rounding = read_number(second or "")
    except UnreadableFigure:
        return _letters_of(first) == _letters_of(second)
    if first_rounding == second_rounding:
        return first_number == second_number
    return abs(first_number - second_number) <= max(first_rounding, second_rounding)


def _letters_of(text: str | None) -> str:
    return "".join(filter(str.isalnum, (text or "").lower()))


def _settled(sightings: Sequence[Sighting], *, is_main: bool) -> list[Sighting]:
    groups = _grouped_by_value(sightings)
    certain = [group for group in groups if not group[0].doubts]
    doubtful = [group for group in groups if group[0].doubts]
    if len(certain) > _MOST_CERTAIN_VALUES or (len(certain) > 1 and not is_main):
        certain = [[sighting.doubted(_SEVERAL) for sighting in group] for group in certain]
    elif certain and not is_main:
        doubtful = []
    elif certain:
        # Beside a plain statement, a figure with several doubts is noise.
        doubtful = [group for group in doubtful if len(group[0].doubts) == 1]
    kept = [*certain, *doubtful[:_MOST_VALUES_IN_DOUBT]]
    return [sighting for group in kept for sighting in group[:_MOST_PLACES_OF_A_VALUE]]


def _grouped_by_value(sightings: Sequence[Sighting]) -> list[list[Sighting]]:
    """Returns the places of each value. The surest come first, and then those with the most digits or places."""
    groups: list[list[Sighting]] = []
    for sighting in sorted(sightings, key=_precedence_of):
        for group in groups:
            if is_same_value(group[0].value, sighting.value):
                group.append(sighting)
                break
        else:
            groups.append([sighting])
    order = {id(sighting): position for position, sighting in enumerate(sightings)}
    groups.sort(key=lambda group: (len(group[0].doubts), -len(group), min(order[id(member)] for member in group)))
    return [_without_weaker(group) for group in groups]


def _without_weaker(group: list[Sighting]) -> list[Sighting]:
    """A value that is certain in one place needs none of the places where it is in doubt."""
    if group[0].doubts:
        return group
    return [sighting for sighting in group if not sighting.doubts]


def _precedence_of(sighting: Sighting) -> tuple[int, bool, Fraction]:
    """A memorandum's digits are the ones that were printed, so they come before those of a workbook's cell."""
    _, rounding = _number_in(sighting) or (0, Fraction(0))
    return len(sighting.doubts), sighting.spot.passage.location.is_in_a_workbook, rounding


def _number_in(sighting: Sighting) -> tuple[Fraction, Fraction] | None:
    """Returns a sighting's number and its rounding, or None for a choice, a name or a date."""
    try:
        return read_number(sighting.value or "")
    except UnreadableFigure:
        return None


def _without_remaining_weights(sightings: list[Sighting]) -> list[Sighting]:
    """Drops a "complement of credibility" that is 1 - Z, since filers give that name to the weight as well."""
    remainders = set()
    for sighting in sightings:
        if sighting.key.endswith("credibility") and not sighting.doubts:
            credibility = _number_in(sighting)
            if credibility:
                remainders.add(1 - credibility[0])
    return [sighting for sighting in sightings if not _is_a_remainder(sighting, remainders)]


def _is_a_remainder(sighting: Sighting, remainders: Collection[Fraction]) -> bool:
    if "complement" not in sighting.key:
        return False
    complement = _number_in(sighting)
    if complement is None:
        return False
    number, rounding = complement
    return any(abs(number - remainder) <= rounding for remainder in remainders)
