"""Something that was seen in one of the filer's documents, and the evidence that it becomes."""

from typing import NamedTuple

from compliance.filed_documents.locating import box_of, box_text, location_of
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.filing.evidence import Evidence

TOO_ROUND = "It is too round to be held against a calculation, so it is not entered."
"""The doubt that keeps a value out of the draft. Written out, it would be checked to the dollar."""

_CHARACTERS_BEFORE = 130
_CHARACTERS_AFTER = 70


class Spot(NamedTuple):
    """Some characters of a passage."""

    document: FiledDocument
    passage: Passage
    start: int
    end: int

    @property
    def text(self) -> str:
        """Those characters."""
        return self.passage.text[self.start : self.end]

    def at(self, start: int, end: int) -> "Spot":
        """Returns other characters of the same passage."""
        return self._replace(start=start, end=end)


def first_passages(document: FiledDocument, count: int) -> list[Spot]:
    """Returns a spot for the whole of each of a document's first passages."""
    return [Spot(document, passage, 0, len(passage.text)) for passage in document.passages[:count]]


class Sighting(NamedTuple):
    """One value for one entry of a filing, at one spot."""

    key: str
    value: str | None
    spot: Spot
    doubts: tuple[str, ...] = ()
    """Each is a sentence. The more there are, the less likely it is."""
    has_a_loose_label: bool = False
    """Whether its words mean this figure only where no others do."""

    def doubted(self, *doubts: str) -> "Sighting":
        """Returns the same sighting with further doubts."""
        return self._replace(doubts=(*self.doubts, *doubts))

    def as_evidence(self) -> Evidence:
        """Returns the sighting as a filing records it."""
        location = location_of(self.spot.passage, self.spot.start)
        return Evidence(
            about=self.key,
            value=self.value,
            file=self.spot.document.name,
            page=location.page,
            part=location.part or None,
            box=box_text(box_of(*self.spot)),
            words=_words_around(self.spot),
            doubt=" ".join(dict.fromkeys(self.doubts)) or None,
        )


def _words_around(spot: Spot) -> str:
    """Returns the whole words on either side of a spot, with a bar between the cells of a row."""
    text = spot.passage.text
    before = text[: spot.start]
    after = text[spot.end :]
    if len(before) > _CHARACTERS_BEFORE:
        before = "... " + before[-_CHARACTERS_BEFORE:].partition(" ")[2]
    if len(after) > _CHARACTERS_AFTER:
        after = after[:_CHARACTERS_AFTER].rpartition(" ")[0] + " ..."
    cells = (before + spot.text + after).split("\t")
    return " | ".join(" ".join(cell.split()) for cell in cells if cell.strip())
