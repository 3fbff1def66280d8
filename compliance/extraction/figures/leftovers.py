"""Finds the figures that stand in one sentence with an entry's, and that nothing took.

A sentence is read for one figure. A second one may be a joint rate, another plan's ratio or the real total.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import takewhile
from typing import Literal, NamedTuple

from compliance.errors import listed
from compliance.extraction.settling import is_same_value
from compliance.extraction.sightings import Sighting
from compliance.extraction.skimming import sentences_of
from compliance.extraction.tokens import Token, plain_words, tokens_of
from compliance.figures.reading import UnreadableFigure, read_number

_Form = Literal["percentage", "amount", "count"]

_MOST_QUOTED = 6
_SPANS_OF_TIME = frozenset({"day", "week", "month", "quarter", "year"})
_WORDS_THAT_ADD = frozenset({"plus", "further", "additional", "total"})
_BEFORE_A_UNIT = frozenset({"per", "each", "/"})
_LEAST_COUNT = 10
"""A smaller whole number is mostly a part of a formula or of a name."""


class Leftovers(NamedTuple):
    """The further figures of one sentence, with the entry to which they are nearest."""

    sighting: Sighting
    figures: list[str]
    """As they are printed."""

    @property
    def remark(self) -> str:
        """The sentence that tells the reviewer of them."""
        figures = self.figures[:_MOST_QUOTED]
        if len(self.figures) > _MOST_QUOTED:
            figures.append("others")
        return f"The sentence also gives {listed(figures)}, which the draft does not use."


def find_leftovers(
    settled: Mapping[str, Sequence[Sighting]], seen: Sequence[Sighting], known: Collection[Fraction]
) -> Iterator[Leftovers]:
    """Yields each entry's leftovers. `known` are the numbers of the law and of the exhibit, which do not count."""
    kept = [sighting for sightings in settled.values() for sighting in sightings]
    accounted_for = {abs(number) for number in known}
    for sighting in kept:
        read = _number_in(sighting.value or "")
        if read:
            accounted_for.add(read[0])

    # A place that settling dropped, since the value is plainer elsewhere, may be the one that says more.
    repeats = [sighting for sighting in seen if _is_kept_elsewhere(sighting, settled.get(sighting.key, ()))]
    by_sentence: defaultdict[tuple[int, int, int], list[Sighting]] = defaultdict(list)
    for sighting in (*kept, *repeats):
        if sighting.key.startswith(("inputs.", "submitted.")):
            by_sentence[id(sighting.spot.passage), *_sentence_around(sighting)].append(sighting)
    for (_, start, end), sightings in by_sentence.items():
        yield from _leftovers_in(tokens_of(sightings[0].spot.passage.text, None, start, end), sightings, accounted_for)


def _is_kept_elsewhere(sighting: Sighting, kept: Sequence[Sighting]) -> bool:
    if any(other.spot.passage is sighting.spot.passage and other.spot.start == sighting.spot.start for other in kept):
        return False
    return any(is_same_value(other.value, sighting.value) for other in kept)


def _sentence_around(sighting: Sighting) -> tuple[int, int]:
    """Returns the bounds of its sentence. In a row, that ends with its cell."""
    text, position = sighting.spot.passage.text, sighting.spot.start
    cell_start = text.rfind("\t", 0, position) + 1
    cell = text[cell_start:].partition("\t")[0]
    for start, end in sentences_of(cell):
        if position < cell_start + end:
            return cell_start + start, cell_start + end
    return position, position


def _leftovers_in(
    tokens: Sequence[Token], sightings: Sequence[Sighting], accounted_for: Collection[Fraction]
) -> Iterator[Leftovers]:
    forms = {token.start: _form_of(token) for token in tokens if token.kind == "number"}
    entries = [sighting for sighting in sightings if sighting.spot.start in forms]
    taken = {sighting.spot.start for sighting in entries}
    found: dict[int, Leftovers] = {}
    for position, token in enumerate(tokens):
        if token.kind != "number" or token.start in taken or not _is_news(token, accounted_for):
            continue
        owners = [entry for entry in entries if forms[entry.spot.start] == forms[token.start]]
        if forms[token.start] == "count":
            following = tokens[position + 1 : position + 2]
            owners = _owners_of_a_count(token, following, owners, entries)
        if not owners or _is_a_unit(tokens, position) or _is_history(tokens, position):
            continue
        if _is_working(tokens, position, entries):
            continue
        owner = _nearest(token, owners)
        figures = found.setdefault(id(owner), Leftovers(owner, [])).figures
        printed = owner.spot.at(token.start, token.end).text
        if printed not in figures:
            figures.append(printed)
    yield from found.values()


def _form_of(token: Token) -> _Form:
    if token.word.endswith("%"):
        return "percentage"
    if "$" in token.word or "." in token.word:
        return "amount"
    return "count"


def _number_in(text: str) -> tuple[Fraction, Fraction] | None:
    """Returns a number without its sign, since the words may give that, and its rounding."""
    try:
        number, rounding = read_number(text)
    except UnreadableFigure:
        return None
    return abs(number), rounding


def _is_news(token: Token, accounted_for: Collection[Fraction]) -> bool:
    """Tells whether a number is none of those that are accounted for, even with fewer digits."""
    read = _number_in(token.word)
    if read is None:
        return False
    number, rounding = read
    if _form_of(token) == "count" and number < _LEAST_COUNT:
        return False
    return all(abs(number - other) > rounding for other in accounted_for)


def _owners_of_a_count(
    token: Token, following: Sequence[Token], counts: list[Sighting], entries: list[Sighting]
) -> list[Sighting]:
    """A number of claims or lives bears on any entry of its sentence, such as the credibility that it earns."""
    words = {after.word for after in following}
    if words & _SPANS_OF_TIME:
        return []
    if words & plain_words("units") or "," in token.word:
        return counts or entries
    return counts


def _is_a_unit(tokens: Sequence[Token], position: int) -> bool:
    """Tells whether a number is what a rate is quoted on, as in "per $100"."""
    return position > 0 and tokens[position - 1].word in _BEFORE_A_UNIT and tokens[position].word.endswith("00")


def _is_history(tokens: Sequence[Token], position: int) -> bool:
    """Tells whether a number's own clause gives it to an earlier filing, and does not add it to this one."""
    words = {token.word for token in _clause_of(tokens[position + 1 :])}
    words |= {token.word for token in _clause_of(tokens[:position][::-1])}
    return not words.isdisjoint(plain_words("earlier")) and words.isdisjoint(_WORDS_THAT_ADD)


def _clause_of(tokens: Sequence[Token]) -> Iterator[Token]:
    return takewhile(lambda token: token.kind != "number" and token.word not in (",", ";"), tokens)


def _is_working(tokens: Sequence[Token], position: int, entries: Sequence[Sighting]) -> bool:
    """Tells whether a number is a term of the arithmetic that leads to an entry."""
    neighbors = tokens[max(0, position - 1) : position + 2]
    is_a_term = any(neighbor.kind == "operator" for neighbor in neighbors)
    return is_a_term and any(entry.spot.start > tokens[position].start for entry in entries)


def _nearest(token: Token, entries: Sequence[Sighting]) -> Sighting:
    """Returns the last entry before a number, or else the first after it."""
    return min(entries, key=lambda entry: (entry.spot.start > token.start, abs(entry.spot.start - token.start)))
