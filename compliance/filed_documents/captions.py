"""Finds the lines that speak of a table: its captions, the paragraph that leads up to it, and its notes."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from compliance.filed_documents.model import Passage, Table

_PASSAGES_SEARCHED = 12
_MOST_CAPTIONS = 5
_MOST_NOTES = 4
_LONGEST_CAPTION = 130
_NUMBERED_CAPTION = re.compile(r"(?:table|exhibit|appendix|attachment|schedule|part)\s+[\w.-]{1,6}\s*[-–—:.]", re.I)
_STARTS_AN_EXHIBIT = re.compile(r"(?:exhibit|appendix|attachment|schedule)\s+\w", re.IGNORECASE)
_MOST_WORDS_IN_A_SHORT_SENTENCE = 8


class PlacedTable(NamedTuple):
    """A table, with the positions of its first passage and of that after its last."""

    table: Table
    start: int
    stop: int


def with_surroundings(placed: PlacedTable, passages: Sequence[Passage]) -> Table:
    """Returns a table with what stands around it."""
    table, start, stop = placed
    before = [passage for passage in passages[max(start - _PASSAGES_SEARCHED, 0) : start] if passage.kind != "margin"]
    captions: list[Passage] = []
    lead = ""
    for passage in reversed(before):
        if passage.kind == "row" or len(captions) == _MOST_CAPTIONS:
            break
        if captions and passage.location.page != captions[0].location.page:
            break
        if _is_caption(passage):
            if lead and passage.kind != "heading":
                break
            captions.insert(0, passage)
            if _STARTS_AN_EXHIBIT.match(passage.text):
                break
        elif lead or any(caption.kind == "heading" for caption in captions):
            lead = lead or passage.text
            break
        else:
            lead = passage.text
    texts = tuple(caption.text for caption in captions)
    return table._replace(captions=texts, lead=lead, notes=_notes(passages, stop))


def _is_caption(passage: Passage) -> bool:
    text = passage.text
    if passage.kind == "heading" or _NUMBERED_CAPTION.match(text):
        return True
    if len(text) > _LONGEST_CAPTION:
        return False
    return not text.endswith((".", ":")) or len(text.split()) <= _MOST_WORDS_IN_A_SHORT_SENTENCE


def _notes(passages: Sequence[Passage], stop: int) -> tuple[str, ...]:
    """Returns the paragraphs under a table, without those that are captions of the next one."""
    notes: list[Passage] = []
    for passage in passages[stop : stop + _MOST_NOTES]:
        if passage.kind == "row":
            while notes and _is_caption(notes[-1]):
                notes.pop()
        if passage.kind != "paragraph" or _NUMBERED_CAPTION.match(passage.text):
            break
        notes.append(passage)
    return tuple(note.text for note in notes)
