"""Goes through a document, and tells for each passage what its heading, caption or sheet says of it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from compliance.errors import quoted
from compliance.extraction.figures.statements import Search
from compliance.extraction.tokens import plain_words, tokens_of
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.patterns import lazy_pattern

_SHEET = lazy_pattern(r"sheet (.*), (?:cells?|rows?) ")
_NAMED_CLASS = lazy_pattern(r"\b(?i:class(?: of business)?):? (?:[A-Z]|[IVX]+|\d\d?)\b")
_LONGEST_CAPTION = 200
_FIRST_YEAR = 1990


class Titles(NamedTuple):
    """The words over a passage. Any of them may be empty."""

    sheet: str
    heading: str
    caption: str
    """The words that lead into its table or its list."""


class Setting(NamedTuple):
    """Where a passage stands."""

    titles: Titles
    rows_above: int
    """How many rows of its table come before it."""


class Bearing(NamedTuple):
    """What a setting means for the figures in it."""

    doubts: tuple[str, ...]
    words: frozenset[str]
    heading_words: frozenset[str]
    other_scopes: frozenset[str]
    """Those of the words that point to other experience than the filing's own."""
    is_of_another_case: bool
    """Whether they are history, or results under other assumptions."""


def settings_in(document: FiledDocument) -> Iterator[tuple[Passage, Setting]]:
    """Yields each passage of the body with its setting."""
    heading = ""
    caption = ""
    sheet = ""
    rows_above = 0
    for passage in document.passages:
        if passage.kind == "margin":
            continue
        if passage.location.is_in_a_workbook and _sheet_of(passage) != sheet:
            sheet = _sheet_of(passage)
            heading = caption = ""
        if passage.kind == "row":
            yield passage, Setting(Titles(sheet, heading, caption), rows_above)
            rows_above += 1
            continue
        rows_above = 0
        if passage.kind == "heading":
            heading = passage.text
            caption = ""
        leads_in = caption.endswith(":")
        if not leads_in:
            caption = ""
        yield passage, Setting(Titles(sheet, heading, caption), 0)
        is_list_item = leads_in and len(passage.text) < _LONGEST_CAPTION / 2 and not passage.text.endswith(":")
        if passage.kind == "paragraph" and not is_list_item:
            caption = _last_sentence(passage.text)


def _sheet_of(passage: Passage) -> str:
    match = _SHEET.match(passage.location.part)
    if match is None:
        return passage.location.part
    return match[1]


def _last_sentence(text: str) -> str:
    """Returns a paragraph's last sentence, or all of a caption such as "Table 2. Rate history"."""
    if len(text) < _LONGEST_CAPTION / 2:
        return text
    return text[-_LONGEST_CAPTION:].rpartition(". ")[2]


def bearing_of(titles: Titles, search: Search) -> Bearing:
    """Returns what the words over a passage mean for its figures."""
    doubts = []
    words_of = {title: [token.word for token in tokens_of(title, search.state)] for title in titles}
    is_of_another_case = False
    for title, title_words in words_of.items():
        words = set(title_words)
        is_set_apart = bool(words & (plain_words("earlier") | plain_words("supposed")))
        if is_set_apart or _names_an_earlier_filing(title_words, search.effective_year):
            doubts.append(f"It stands under {quoted(title)}, so it may not be of this filing.")
        elif words & plain_words("parts"):
            doubts.append(f"It stands under {quoted(title)}, so it may be one part of a whole.")
        if is_set_apart and words.isdisjoint(plain_words("present")):
            is_of_another_case = True
    return Bearing(
        doubts=tuple(doubts),
        words=frozenset(word for words in words_of.values() for word in words),
        heading_words=frozenset(words_of[titles.heading]),
        other_scopes=_other_scopes(titles, search),
        is_of_another_case=is_of_another_case,
    )


def _other_scopes(titles: Titles, search: Search) -> frozenset[str]:
    """A name such as "Class B" only says what is filed, unless the rule also uses the experience of a class."""
    text = "\t".join(titles)
    if not any(name.startswith("class_") for name in search.labels.wanted):
        text = _NAMED_CLASS.sub("", text)
    return plain_words("other_scopes").intersection(token.word for token in tokens_of(text, search.state))


def _names_an_earlier_filing(words: Sequence[str], effective_year: str) -> bool:
    """Tells "Current assumptions" and "2024 filing". A filing may be named for the year before it takes effect."""
    for first, second in pairwise(words):
        if second not in ("filing", "review", "assumption"):
            continue
        if first == "current" or (first.isdigit() and _FIRST_YEAR < int(first) < int(effective_year or "9999") - 1):
            return True
    return False
