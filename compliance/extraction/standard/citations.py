"""Finds where a filer's documents cite a law."""

import re
from collections.abc import Sequence

from compliance.extraction.sightings import Spot
from compliance.filed_documents.model import FiledDocument
from compliance.patterns import lazy_pattern

_CHARACTERS_OF_CONTEXT = 45
_FEWEST_DIGITS_IN_A_SECTION = 4

_SECTION_NUMBER = lazy_pattern(r"\.?\d[\dA-Za-z]*(?:[.:-]\d[\dA-Za-z]*)*")
_RANGE_OF_SECTIONS = lazy_pattern(r"(\.\d+)-(?=\d*\.\d)")
_LEADS_TO_A_SECTION = lazy_pattern(
    r"§|\b(?:[A-Z]\.?){3,5}\b|(?i:\b(?:section|rule|reg|regulation|code|chapter|part)s?\b)"
)


def citation_of(sections: Sequence[str], documents: Sequence[FiledDocument], whole_texts: Sequence[str]) -> Spot | None:
    """Finds one of a law's section numbers, where the words before it show that it is no amount."""
    for section in sections:
        for document, whole_text in zip(documents, whole_texts, strict=True):
            if section not in whole_text:
                continue
            for passage in document.passages:
                start = passage.text.find(section)
                if start >= 0 and _is_cited(passage.text, start, start + len(section)):
                    return Spot(document, passage, start, start + len(section))
    return None


def section_numbers(citation: str) -> list[str]:
    """Returns the numbers that tell a citation from others. Of a range, those are its ends."""
    numbers = _SECTION_NUMBER.findall(_RANGE_OF_SECTIONS.sub(r"\1 ", citation))
    telling = [number for number in numbers if sum(map(str.isdigit, number)) >= _FEWEST_DIGITS_IN_A_SECTION]
    # A federal rule is often cited by its part alone.
    for part in re.findall(r"CFR (\d+)\.", citation):
        telling += [f"CFR {part}", f"CFR Part {part}", f"CFR part {part}", f"CFR § {part}", f"C.F.R. § {part}"]
    return [*telling, *re.findall(r"(?i:chapter) \d{3,}|[A-Z]{2,}-\d+", citation), citation]


def _is_cited(text: str, start: int, end: int) -> bool:
    if text[end : end + 1].isdigit():
        return False
    if text[start].isalpha():
        return True
    if text[start].isdigit() and text[start - 1 : start].isdigit():
        return False
    return _LEADS_TO_A_SECTION.search(text[max(0, start - _CHARACTERS_OF_CONTEXT) : start]) is not None
