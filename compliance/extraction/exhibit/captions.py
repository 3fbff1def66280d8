"""Chooses the words around a printed table that go with it to the sheet reader: its units, and whose it is."""

import re
from collections.abc import Iterator, Sequence

from compliance.filed_documents.model import FiledDocument, Table
from compliance.intake.places import OWN, Places

_UNIT = re.compile(
    r"\bin \$? ?(?:thousands|millions)\b|(?<![\d,.])000(?:['’]?s| omitted)\b|\$ ?(?:000|thousands|millions|MM?|K)\b"
    r"|\(000\)|\b(?:thousands|millions) of dollars\)",
    re.IGNORECASE,
)
_UNIT_OF_ALL_MONEY = re.compile(
    r"\b(?:amounts|figures|dollars) (?:are )?(?:shown )?in (?:thousands|millions)(?: of dollars)?(?=[.,)]|$)", re.I
)
_SENTENCE_END = re.compile(r"(?<=[a-z\d)%][.:]) +(?=[A-Z])")
_STARTS_ANEW = re.compile(r"(?:exhibit|table|figure|appendix|attachment|schedule)\b", re.IGNORECASE)
_ROWS_SEARCHED = 9


def sentences_in(text: str) -> list[str]:
    """Returns a paragraph's sentences. There is always one at least."""
    return _SENTENCE_END.split(text)


def lines_of(table: Table, earlier: Sequence[Table], places: Places) -> list[Sequence[str]]:
    """Returns a table as a sheet would hold it. `earlier` are the tables before it in its file."""
    body = [*table.header, *(row.cells for row in table.rows)]
    captions = list(table.captions)
    units = list(_units_around(table))
    if not units and not _names_a_unit([captions, *body]):
        units = _units_of_its_exhibit(table, earlier)
    labels = [*captions[-2:], *table.header[-1], *(row.cells[0] for row in table.rows[:_ROWS_SEARCHED])]
    if not any(map(places.within, labels)):
        # Experience that says nothing of its place is the state's, so only another place needs saying.
        for text in (sentences_in(table.lead)[-1], *table.running_heads):
            place = places.within(text)
            if place and place.scope != OWN:
                captions.append(text)
                break
    return [*([text] for text in dict.fromkeys([*units, *captions])), *body]


def unit_elsewhere(document: FiledDocument, lines: Sequence[Sequence[str]]) -> str:
    """Returns a sentence of a file that gives a unit, if a table in that file has none. It may be meant for that."""
    if _names_a_unit(lines):
        return ""
    captions = {caption for table in document.tables for caption in table.captions}
    for passage in document.passages:
        text = passage.text
        if passage.kind != "row" and ("thousands" in text or "millions" in text) and text not in captions:
            sentences = list(filter(_UNIT.search, sentences_in(text)))
            if sentences:
                return sentences[0]
    return ""


def _names_a_unit(lines: Sequence[Sequence[str]]) -> bool:
    return any(_UNIT.search(cell) for line in lines for cell in line)


def _units_around(table: Table) -> Iterator[str]:
    texts = [*table.running_heads, *sentences_in(table.lead)[-3:]]
    for note in table.notes:
        texts += sentences_in(note)
    for text in filter(_UNIT.search, texts):
        clause = _UNIT_OF_ALL_MONEY.search(text)
        # The sheet reader refuses any other sentence that has a unit, since that may hold for some columns only.
        yield clause[0] if clause else text


def _units_of_its_exhibit(table: Table, earlier: Sequence[Table]) -> list[str]:
    """Returns the unit in the heading of an exhibit of which a table is a later part, on the same page."""
    for before in reversed(earlier):
        is_on_one_page = before.rows[-1].location.page == table.rows[0].location.page
        if not is_on_one_page or table.lead or any(map(_STARTS_ANEW.match, table.captions)):
            break
        # The last caption is the earlier part's own, unless it starts the exhibit.
        headings = [*before.captions[:-1], *filter(_STARTS_ANEW.match, before.captions[-1:])]
        units = list(filter(_UNIT.search, headings))
        if units:
            return units
        table = before
    return []
