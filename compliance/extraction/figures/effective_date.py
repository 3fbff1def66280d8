"""Finds the effective date where no label names it: filers often just say that the rates change on some day."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from compliance.extraction.figures.values import date_of
from compliance.extraction.phrases import word_list
from compliance.extraction.sightings import Sighting, Spot, first_passages
from compliance.extraction.skimming import sentences_of
from compliance.extraction.tokens import tokens_of
from compliance.filed_documents.model import FiledDocument
from compliance.patterns import lazy_pattern

EFFECTIVE_ON = "filing.effective_on"

_OPENING_PASSAGES = 60
_MAY_HOLD_A_DATE = lazy_pattern(r"20\d\d|/\d\d?/")
_LEADS_TO_A_START = lazy_pattern(
    r"\b(?:on|from|after|of|beginning|starting|commencing|effective|begins?|starts?|date|is|be)[:\s]+$", re.IGNORECASE
)
_NAMES_THE_DATE = lazy_pattern(r"\b(?:effective|eff|implementation)\b", re.IGNORECASE)


def find_unlabelled_effective_date(documents: Sequence[FiledDocument], filed_on: str | None) -> list[Sighting]:
    """Returns the earliest day, after the filing's own, from which the opening says that something applies."""
    sightings: list[Sighting] = []
    for document in documents:
        for whole in first_passages(document, _OPENING_PASSAGES):
            if _MAY_HOLD_A_DATE.search(whole.text):
                sightings += _starts_in(whole, is_dated=bool(filed_on))
    later = [sighting for sighting in sightings if str(sighting.value) > (filed_on or "")]
    if not filed_on:
        return later[:1]
    return sorted(later, key=lambda sighting: str(sighting.value))[:1]


def _starts_in(whole: Spot, *, is_dated: bool) -> Iterator[Sighting]:
    """In a form whose cells ran together, only the filing's date tells the effective date from its neighbours."""
    text = whole.passage.text
    for start, end in sentences_of(text):
        is_in_a_form = is_dated and "\t" in text[start:end] and _NAMES_THE_DATE.search(text, start, end)
        if not is_in_a_form and not _any_of("of_new_rates").search(text, start, end):
            continue
        for token in tokens_of(text, None, start, end):
            day = date_of(token)
            before = text[start : token.start]
            if day is None or _any_of("of_another_date").search(before):
                continue
            if is_in_a_form or _LEADS_TO_A_START.search(before):
                spot = whole.at(token.start, token.end)
                yield Sighting(EFFECTIVE_ON, day.text, spot, ("No label calls it the effective date.",))


@cache
def _any_of(list_name: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(sorted(word_list(list_name)))})s?\b", re.IGNORECASE)
