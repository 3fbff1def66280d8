"""Reads a table that follows the rule's own numbered items, where a line may say no more than "(3) times (4)"."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from compliance.extraction.figures.statements import Search
from compliance.extraction.figures.values import value_for
from compliance.extraction.figures.wanted import Wanted
from compliance.extraction.sightings import Sighting, Spot
from compliance.extraction.tokens import plain_words, tokens_of
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.patterns import lazy_pattern
from compliance.rulebook.quantities import Step

_ITEM = lazy_pattern(r"\t*(?:(?:[Ii]tem|[Ll]ine) )?\(?(\d\d?|[A-Za-z])[.):]*\s")
_DECIMALS_ALONE = lazy_pattern(r"\d{3,4}")
_FEWEST_AGREEING_ITEMS = 3
_LOST_POINT = "Its decimal point seems to be the last of the dots that lead to it."


def find_by_item(documents: Sequence[FiledDocument], search: Search) -> Iterator[Sighting]:
    """Yields the figures of each table in which several lines have both the number and the name of a rule's item."""
    items = {
        wanted.quantity.item.lower(): wanted
        for wanted in search.labels.wanted.values()
        if isinstance(wanted.quantity, Step) and wanted.quantity.item
    }
    # A step that only repeats an input, under the same label, is the filer's statement of that input.
    inputs = {wanted.quantity.label: wanted for wanted in search.labels.wanted.values() if wanted.section == "inputs"}
    if not items:
        return
    for document in documents:
        for is_table, passages in groupby(document.passages, key=lambda passage: passage.kind == "row"):
            if not is_table:
                continue
            lines = [line for row in passages for line in _numbered(row, items)]
            if sum(_names(row, wanted, search) for row, wanted in lines) >= _FEWEST_AGREEING_ITEMS:
                for row, wanted in lines:
                    yield from _figure_of(document, row, wanted, search)
                    if wanted.quantity.label in inputs:
                        yield from _figure_of(document, row, inputs[wanted.quantity.label], search)


def _numbered(row: Passage, items: Mapping[str, Wanted]) -> Iterator[tuple[Passage, Wanted]]:
    number = _ITEM.match(row.text)
    if number and number[1].lower() in items:
        yield row, items[number[1].lower()]


def _names(row: Passage, wanted: Wanted, search: Search) -> bool:
    """Tells whether a line has most of the words of an item's label."""
    label = {token.word for token in tokens_of(wanted.quantity.label)} - plain_words("fillers")
    shared = label.intersection(token.word for token in tokens_of(row.text, search.state))
    return 2 * len(shared) > len(label)


def _figure_of(document: FiledDocument, row: Passage, wanted: Wanted, search: Search) -> Iterator[Sighting]:
    tokens = tokens_of(row.text, search.state, row.text.rstrip("\t").rfind("\t") + 1)
    if len(tokens) != 1:
        return
    token = tokens[0]
    doubt = "It is known by the number of its line, which is that of an item of the rule."
    value = value_for(wanted, token, ())
    if value is None and _DECIMALS_ALONE.fullmatch(token.word):
        value = value_for(wanted, token._replace(kind="number", word=f".{token.word}"), ())
        doubt = f"{doubt} {_LOST_POINT}"
    if value:
        yield Sighting(wanted.key, value.text, Spot(document, row, token.start, token.end), (doubt, *value.doubts))
