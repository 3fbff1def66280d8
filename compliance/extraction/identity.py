"""Finds the company, the product, and the numbers by which a filing is known."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from compliance.extraction.phrases import spelled_out, trade_phrases, word_list
from compliance.extraction.sightings import Sighting, Spot, first_passages
from compliance.figures.dates import parse_date
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.patterns import lazy_pattern

_OPENING_PASSAGES = 60
_TITLE_PASSAGES = 15
_LONGEST_NAME = 120
_SIGNS_OF_A_LABEL = (":", "\t", "SERFF", "NAIC", "racking", "RACKING", " no. ", " No. ", " ID ")
_LONGEST_TITLE = 90
_TRACKING_NUMBER = lazy_pattern(r"(?=[\w-]*\d)[A-Z0-9][\w-]{5,}")
_VALUE_OF = {
    "tracking_number": _TRACKING_NUMBER,
    "prior_tracking_number": _TRACKING_NUMBER,
    "naic_code": lazy_pattern(r"\d{5}\b"),
}
# A name runs to the end of its cell, or to the next label on its line.
_NAME = lazy_pattern(r"[A-Z][^\t:;|]*?(?=\s*(?:$|[\t;|]|\(?NAIC\b)|,? (?:[A-Z][a-z]+|SERFF)(?: [A-Za-z.]+){0,2}:)")
_BARE_SERFF_NUMBER = lazy_pattern(r"\b[A-Z][A-Z0-9]{3}-G?\d{6,10}\b")
_COMPANY = lazy_pattern(
    r"(?:(?:[A-Z][\w'’-]*|&|and|of),? ){1,7}?"
    r"(?:(?:Insurance|Assurance|Life|Casualty|Indemnity|Health|Mutual|HMO) (?:Company|Co\.|Corporation|Exchange)"
    r"|Health Plans?\b|(?:Life|Health|Mutual) Insurance$|HMO(?=, Inc))(?: of [A-Z]\w+)?(?:,? Inc\b\.?)?",
    re.IGNORECASE,
)
_ENDS_A_COMPANY = lazy_pattern(r"company|co\.|corporation|exchange|plan|hmo|insurance$", re.IGNORECASE)
_NO_PRODUCT = lazy_pattern(
    r"\b(?:company|inc|corporation|memorandum|department|division|bureau|office|unit|health plan|loss ratio)\b"
    r"|[:\t]|\.$|^\d{4} .* rates$",
    re.IGNORECASE,
)
_SUBJECT = lazy_pattern(r"(?:re|subject|regarding|line(?: of business)?)[:\t][:\t ]*", re.IGNORECASE)
_PART_OF_A_TITLE = lazy_pattern(r"[A-Z0-9](?:(?! [-–—] )[^,:;|·\t])*")
_AFTER_A_PRODUCT = lazy_pattern(r" (?:\(?forms? |rate (?:filing|revision|review|level|increase)).*", re.IGNORECASE)
_SPEAKS_OF_THE_PAST = lazy_pattern(r"\b(?:prior|previous|last|earlier|approved|replaces|supersedes)\b", re.IGNORECASE)


def find_identity(documents: Sequence[FiledDocument]) -> list[Sighting]:
    """Returns what the opening of each document says of whose filing it is."""
    sightings: list[Sighting] = []
    for document in documents:
        for position, whole in enumerate(first_passages(document, _OPENING_PASSAGES)):
            labelled = list(_labelled(whole))
            sightings += labelled
            if not any(sighting.key.endswith("tracking_number") for sighting in labelled):
                sightings += _unlabelled(whole, is_title=position < _TITLE_PASSAGES and not labelled)
        sightings += _from_the_title(document)
    certain_keys = {sighting.key for sighting in sightings if not sighting.doubts}
    return [sighting for sighting in sightings if not sighting.doubts or sighting.key not in certain_keys]


def _labelled(whole: Spot) -> Iterator[Sighting]:
    text = whole.passage.text
    if not any(sign in text for sign in _SIGNS_OF_A_LABEL):
        return
    for label in _label_pattern().finditer(text):
        name = label.lastgroup or ""
        value = _VALUE_OF.get(name, _NAME).match(text, label.end())
        if value is None or len(value[0]) > _LONGEST_NAME:
            continue
        before = text[: label.start()].rpartition("\t")[2].rpartition(". ")[2]
        is_in_a_title = whole.passage.kind == "heading" and before.strip()
        if name not in _VALUE_OF and (is_in_a_title or not _labels_a_name(label[0], whole.passage)):
            continue
        sighting = Sighting(f"filing.{name}", value[0], whole.at(*value.span()))
        if name == "tracking_number" and _SPEAKS_OF_THE_PAST.search(before):
            yield sighting._replace(key="filing.prior_tracking_number").doubted("It may be this filing's own number.")
        elif name in _VALUE_OF and not re.search(r"(?i)\b(?:state|company|group) $", before):
            yield sighting
        elif before.strip() or _is_a_header(text):
            yield sighting.doubted("The label may be part of another.")
        else:
            yield sighting


def _labels_a_name(label: str, passage: Passage) -> bool:
    """In a sentence, "the company" labels nothing. Nor does it in a row of a table with a header."""
    return ":" in label or ("\t" in label and len(passage.column_titles) <= 2)


def _is_a_header(text: str) -> bool:
    """Labels and values come in pairs, and a header such as "Company | Premium | Claims" has no digit."""
    cells = [cell for cell in text.split("\t") if cell.strip()]
    return len(cells) > 2 and ":" not in text and (len(cells) % 2 == 1 or not any(map(str.isdigit, text)))


def _unlabelled(whole: Spot, *, is_title: bool) -> Iterator[Sighting]:
    text = whole.passage.text
    number = _BARE_SERFF_NUMBER.search(text)
    if number and not _SPEAKS_OF_THE_PAST.search(text) and not _is_in_a_history(whole.passage):
        spot = whole.at(*number.span())
        yield Sighting("filing.tracking_number", number[0], spot, ("It looks like one, but has no label.",))
    if not is_title or not _ENDS_A_COMPANY.search(text):
        return
    for company in _COMPANY.finditer(text):
        start = _start_of_name(text, company.start(), company.end())
        if start is not None:
            spot = whole.at(start, company.end())
            yield Sighting("filing.company", text[start : company.end()], spot, ("It is named, but has no label.",))
            return


def _is_in_a_history(passage: Passage) -> bool:
    """A table that gives a tracking number beside a rate change lists earlier filings."""
    return len(passage.column_titles) > 2 and "%" in passage.text and "SERFF" not in passage.text


def _product_in(whole: Spot) -> Spot | None:
    """Returns the part of a title or a subject line that names a product, without its form or the kind of paper."""
    text = whole.passage.text
    subject = _SUBJECT.match(text)
    if subject is None and (whole.passage.kind not in ("heading", "paragraph") or whole.end >= _LONGEST_TITLE):
        return None
    for part in _PART_OF_A_TITLE.finditer(text, subject.end() if subject else 0):
        name = _AFTER_A_PRODUCT.sub("", part[0]).rstrip()
        if _names_a_product().search(name) and not _NO_PRODUCT.search(name):
            return whole.at(part.start(), part.start() + len(name))
    return None


@cache
def _names_a_product() -> re.Pattern[str]:
    names = [name for line, further in trade_phrases().lines.items() for name in (line, *further)]
    names += sorted(word_list("in_a_product"))
    return re.compile(rf"\b(?:{'|'.join(map(re.escape, names))})\b", re.IGNORECASE)


def _from_the_title(document: FiledDocument) -> Iterator[Sighting]:
    """Yields the first short line that names a line of business, and the first that is only a date."""
    titles = first_passages(document, _TITLE_PASSAGES)
    if not titles or titles[0].passage.location.is_in_a_workbook:
        return
    product = next(filter(None, map(_product_in, titles)), None)
    if product:
        yield Sighting("filing.product", product.text, product, ("It is in the title, but has no label.",))
    titles = [spot for spot in titles if spot.passage.kind in ("heading", "paragraph") and spot.end < _LONGEST_TITLE]
    for spot in titles:
        day = parse_date(spot.passage.text)
        if day:
            yield Sighting("filing.filed_on", day.isoformat(), spot, ("It is the document's date.", "It has no label."))
            break


def _start_of_name(text: str, start: int, end: int) -> int | None:
    """Returns where the run of capitalized words that ends at `end` starts, if it has more than two."""
    words = list(re.finditer(r"\S+", text[start:end]))
    name: list[re.Match[str]] = []
    for word in reversed(words):
        if not (word[0][0].isupper() or word[0] in ("&", "and", "of")):
            break
        name.insert(0, word)
    while name and not name[0][0][0].isupper():
        name.pop(0)
    if len(name) <= 2:
        return None
    return start + name[0].start()


@cache
def _label_pattern() -> re.Pattern[str]:
    """Returns a pattern for any label, with a group for each entry. The longest labels are tried first."""
    groups = []
    for name, phrases in trade_phrases().identity.items():
        spellings = {tuple(spelling.split()) for phrase in phrases for spelling in spelled_out(phrase)}
        labels = [r"\.? ?".join(map(re.escape, words)) for words in sorted(spellings, key=len, reverse=True)]
        groups.append(f"(?P<{name}>{'|'.join(labels)})")
    return re.compile(rf"\b(?:{'|'.join(groups)})(?![a-z])\.?(?: is)?[:#\t ]*", re.IGNORECASE)
