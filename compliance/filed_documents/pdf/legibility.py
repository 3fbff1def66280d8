"""Tells the pages whose text cannot be trusted, or is only a picture."""

import re
from collections.abc import Mapping
from enum import Enum
from typing import Any

from pypdfium2 import raw

from compliance.errors import first_few
from compliance.filed_documents.pdf.characters import Characters
from compliance.filed_documents.refusals import BY_HAND, refusal

_NO_LETTER = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffd\ue000-\uf8ff]")
_MOST_SHARE_OF_NO_LETTERS = 0.2
_SAMPLES = 8
_FEWEST_CHARACTERS = 200
"""A scan may have a line or two of real text, which was stamped on it."""
_CHARACTERS_OF_A_FULL_PAGE = 2500
_SHARE_OF_A_SCAN = 0.5
_SHARE_OF_AN_EXHIBIT = 0.08
_OUTLINES_OF_A_TEXT = 300
_MOST_OBJECTS_SEARCHED = 60


class Flaw(Enum):
    """Why a page, or a part of it, is not read. The value says so of some pages."""

    SCAN = "only a picture"
    RECOGNIZED = "a picture with text that a machine guessed from it, in which a digit may be wrong"
    UNMAPPED = "text in a font that does not say which letters it draws"
    PICTURE = "a picture beside the text"


def flaw_of(page: Any, characters: Characters) -> Flaw | None:
    """Returns what keeps a page from being read in full, if anything does."""
    text = characters.text
    step = len(text) // _SAMPLES + 1
    samples = [index for index in range(step // 2, len(text), step) if not text[index].isspace()]
    if samples:
        is_mostly_unmapped = 2 * sum(map(characters.is_unmapped, samples)) > len(samples)
        if is_mostly_unmapped or len(_NO_LETTER.findall(text)) > _MOST_SHARE_OF_NO_LETTERS * len(text):
            return Flaw.UNMAPPED
        if characters.is_invisible(samples[len(samples) // 2]):
            return Flaw.RECOGNIZED
    if len(text) > _CHARACTERS_OF_A_FULL_PAGE:
        return None
    share = _share_of_pictures(page, characters, in_full=len(text) < _FEWEST_CHARACTERS)
    if len(text) < _FEWEST_CHARACTERS:
        if share > _SHARE_OF_A_SCAN or raw.FPDFPage_CountObjects(page) > _OUTLINES_OF_A_TEXT:
            return Flaw.SCAN
        if share > 0 and not text.strip():
            return Flaw.SCAN
    if share > _SHARE_OF_AN_EXHIBIT:
        return Flaw.PICTURE
    return None


def _share_of_pictures(page: Any, characters: Characters, *, in_full: bool) -> float:
    """Returns the share of a page that pictures cover. Unless `in_full`, a page of many objects is not searched."""
    count = raw.FPDFPage_CountObjects(page)
    if count > _MOST_OBJECTS_SEARCHED and not in_full:
        return 0
    handle = page.raw
    kinds = {raw.FPDFPageObj_GetType(raw.FPDFPage_GetObject(handle, index)) for index in range(count)}
    if kinds.isdisjoint((raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM)):
        return 0
    area = 0.0
    for picture in page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE]):
        left, bottom, right, top = picture.get_bounds()
        area += (right - left) * (top - bottom)
    width, height = characters.frame.size
    return area / max(width * height, 1)


def cautions_about(flaws: Mapping[int, Flaw], name: str, *, has_text: bool) -> tuple[str, ...]:
    """Returns a sentence for each kind of flaw, with its pages. Raises ComplianceError if no page could be read."""
    if not has_text:
        remedy = "Ask the filer for the Word file, or for a PDF that was saved from it"
        if Flaw.UNMAPPED in flaws.values():
            raise refusal(name, f"this PDF holds {Flaw.UNMAPPED.value}", remedy)
        if Flaw.RECOGNIZED in flaws.values():
            raise refusal(name, f"this PDF is a scan: each page is {Flaw.RECOGNIZED.value}", remedy)
        raise refusal(name, "this PDF is a scan, or holds no text for another reason", remedy)
    cautions = []
    for flaw in Flaw:
        pages = [str(page) for page, found in flaws.items() if found is flaw]
        if not pages:
            continue
        subject = f"Page {pages[0]} of {name} holds"
        if len(pages) > 1:
            subject = f"Pages {first_few(pages, 12)} of {name} hold"
        cautions.append(f"{subject} {flaw.value}. That was not read: if it matters, {BY_HAND}.")
    return tuple(cautions)
