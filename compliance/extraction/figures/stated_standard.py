"""Finds the size that a filer says earns full credibility, where no label names it. It always has a doubt."""

from collections.abc import Iterator, Sequence
from itertools import islice

from compliance.extraction.figures.setting import bearing_of, settings_in
from compliance.extraction.figures.statements import Search
from compliance.extraction.figures.values import value_for
from compliance.extraction.sightings import Sighting, Spot
from compliance.extraction.skimming import has_number, sentences_of, words_in
from compliance.extraction.tokens import Token, plain_words, tokens_of
from compliance.filed_documents.model import FiledDocument

_MOST_PASSAGES_READ = 500
_MOST_WORDS_BETWEEN = 7
_TELLING_WORDS = frozenset({"credible", "credibility", "weight"})
_FULL = frozenset({"full", "100%"})
_JOINS_TWO_SIZES = frozenset({"and", "or", "as", "well"})
_DOUBT = "The words only suggest that it is the standard for full credibility."


def with_stated_standard(
    figures: Sequence[Sighting], documents: Sequence[FiledDocument], search: Search
) -> list[Sighting]:
    """Adds the sizes of the standard, and drops any result for which one of them was taken."""
    sizes = list(_find_sizes(documents, search))
    spots = {(id(size.spot.passage), size.spot.start) for size in sizes}
    kept = [
        figure
        for figure in figures
        if not figure.key.startswith("submitted.") or (id(figure.spot.passage), figure.spot.start) not in spots
    ]
    return kept + sizes


def _find_sizes(documents: Sequence[FiledDocument], search: Search) -> Iterator[Sighting]:
    """Yields the sizes in sentences such as "It takes 1,082 claims to be fully credible"."""
    wanted = search.labels.wanted.get("stated_full_standard")
    if wanted is None:
        return
    for document in documents:
        for passage, setting in islice(settings_in(document), _MOST_PASSAGES_READ):
            text = passage.text
            if not has_number(text) or _TELLING_WORDS.isdisjoint(words_in(text)):
                continue
            if bearing_of(setting.titles, search).is_of_another_case:
                continue
            for start, end in sentences_of(text):
                for token in _sizes_in(tokens_of(text, search.state, start, end)):
                    value = value_for(wanted, token, ())
                    if value:
                        spot = Spot(document, passage, token.start, token.end)
                        yield Sighting(wanted.key, value.text, spot, (_DOUBT, *value.doubts))


def _sizes_in(tokens: Sequence[Token]) -> Iterator[Token]:
    words = [token.word for token in tokens]
    if _FULL.isdisjoint(words) or _TELLING_WORDS.isdisjoint(words) or "prior" in words:
        return
    lead_start = 0
    follows_a_size = False
    for position, token in enumerate(tokens):
        if token.kind != "number" or token.word.endswith("%"):
            continue
        lead = words[lead_start:position]
        # A standard may be two sizes, as in "2,000 life years and 2,000 claims".
        is_a_second_size = follows_a_size and _only_joins(lead)
        follows_a_size = is_a_second_size or _leads_to_the_standard(lead, words[position + 1 :])
        if follows_a_size:
            yield token
        lead_start = position + 1


def _only_joins(lead: Sequence[str]) -> bool:
    return not _JOINS_TWO_SIZES.isdisjoint(lead) and set(lead) <= _JOINS_TWO_SIZES | plain_words("units")


def _leads_to_the_standard(lead: Sequence[str], rest: Sequence[str]) -> bool:
    """Tells whether the words before a number say that full credibility takes so many, and not that the block has."""
    near = [word for word in lead[-_MOST_WORDS_BETWEEN:] if word not in ("both", "for")]
    if near[-2:] == ["at", "least"]:
        near = near[:-2]
    if not near or not plain_words("denied").isdisjoint(near) or _is_a_shortfall(rest):
        return False
    if near[-1] == "at":
        return not _FULL.isdisjoint(near)
    return near[-1] in plain_words("demanding") and not _FULL.isdisjoint([*near, *rest])


def _is_a_shortfall(rest: Sequence[str]) -> bool:
    """Tells "needs 870 more claims" from "needs 2,000 or more"."""
    return bool(rest) and rest[0] in ("more", "further", "additional")
