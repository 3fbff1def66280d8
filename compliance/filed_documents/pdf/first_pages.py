"""The lines of a PDF's first pages as a reader sees them, whatever the order in which they were drawn."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from compliance.filed_documents.pdf.opening import opened

_WIDEST_SPACE = 1.2
_NARROWEST_SPACE = 0.12
_SAME_LINE = 0.4
"""These three are shares of a character's height."""
_LEAST_SLANT = 0.1
"""In radians."""
_ANNOTATIONS_THAT_COVER = (
    pdfium.FPDF_ANNOT_FREETEXT,
    pdfium.FPDF_ANNOT_SQUARE,
    pdfium.FPDF_ANNOT_STAMP,
    pdfium.FPDF_ANNOT_INK,
    pdfium.FPDF_ANNOT_STRIKEOUT,
    pdfium.FPDF_ANNOT_REDACT,
)


class PrintedPage(NamedTuple):
    """The text of one page."""

    lines: list[str]
    """From the top, with a tab wherever a wide gap parts two words."""
    slanted_text: str
    """What is printed at an angle, as a stamp is."""
    is_written_over: bool
    """Whether it has an annotation that could hide or replace what is printed."""


class _Character(NamedTuple):
    text: str
    left: float
    right: float
    middle: float
    height: float


def first_pages(content: bytes, name: str, count: int) -> list[PrintedPage]:
    """Returns the text of up to `count` pages. Raises ComplianceError if the PDF cannot be opened."""
    with opened(content, name) as document:
        return [_printed_page(document[index]) for index in range(min(count, len(document)))]


def _printed_page(page: Any) -> PrintedPage:
    text_page = page.get_textpage()
    level_characters = []
    slanted_text = ""
    for index in range(text_page.count_chars()):
        text = chr(pdfium.FPDFText_GetUnicode(text_page, index))
        if text.isspace():
            continue
        if abs(math.sin(pdfium.FPDFText_GetCharAngle(text_page, index))) > _LEAST_SLANT:
            slanted_text += text
            continue
        left, bottom, right, top = text_page.get_charbox(index, loose=True)
        level_characters.append(_Character(text, left, right, (top + bottom) / 2, top - bottom))
    lines = [_text_of(line) for line in _lines_of(level_characters)]
    return PrintedPage(lines, slanted_text, _is_written_over(page))


def _lines_of(characters: list[_Character]) -> Iterator[list[_Character]]:
    line: list[_Character] = []
    for character in sorted(characters, key=lambda character: -character.middle):
        if line and line[0].middle - character.middle > _SAME_LINE * character.height:
            yield line
            line = []
        line.append(character)
    if line:
        yield line


def _text_of(line: list[_Character]) -> str:
    text = ""
    previous_end = math.inf
    for character in sorted(line, key=lambda character: character.left):
        gap = character.left - previous_end
        if gap > _WIDEST_SPACE * character.height:
            text += "\t"
        elif gap > _NARROWEST_SPACE * character.height:
            text += " "
        text += character.text
        previous_end = character.right
    return text


def _is_written_over(page: Any) -> bool:
    subtypes = []
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        annotation = pdfium.FPDFPage_GetAnnot(page, index)
        subtypes.append(pdfium.FPDFAnnot_GetSubtype(annotation))
        pdfium.FPDFPage_CloseAnnot(annotation)
    return any(subtype in _ANNOTATIONS_THAT_COVER for subtype in subtypes)
