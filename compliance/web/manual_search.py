"""Finds the sections of the manual that hold some words."""

import unicodedata
from functools import cache
from textwrap import shorten
from typing import NamedTuple

from compliance import resources
from compliance.formats.markdown_page import read_markdown

_MOST_RESULTS = 20
_EXCERPT_LENGTH = 240
_WEIGHT_OF_A_TITLE = 5
_MOST_COUNTED = 4
"""A long section would otherwise win by repeating a word."""


class Passage(NamedTuple):
    """One section of a page."""

    topic: str
    """As `help_address` takes it."""
    title: str
    paragraphs: tuple[str, ...]


class Match(NamedTuple):
    topic: str
    title: str
    excerpt: str


def search_manual(query: str) -> list[Match]:
    """Returns the sections that hold every word of the query, the best first."""
    words = _folded(query).split()
    if not words:
        return []
    found = [passage for passage in _passages() if _holds_all(passage, words)]
    found.sort(key=lambda passage: _score(passage, words), reverse=True)
    return [Match(passage.topic, passage.title, _excerpt(passage, words)) for passage in found[:_MOST_RESULTS]]


def _folded(text: str) -> str:
    """Drops capitals, accents and joining marks, so that "buhlmann" finds Bühlmann and "on level" finds on-level."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    unaccented = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return unaccented.replace("-", " ").replace("_", " ")


def _holds_all(passage: Passage, words: list[str]) -> bool:
    text = _folded(" ".join((passage.title, *passage.paragraphs)))
    return all(word in text for word in words)


def _score(passage: Passage, words: list[str]) -> tuple[bool, int]:
    """Ranks the manual's own pages before the many pages of the standards, and then by how often the words occur."""
    title = _folded(passage.title)
    text = _folded(" ".join(passage.paragraphs))
    count = 0
    for term in {*words, " ".join(words)}:
        count += _WEIGHT_OF_A_TITLE * title.count(term) + min(text.count(term), _MOST_COUNTED)
    return not passage.topic.startswith("standards/"), count


def _excerpt(passage: Passage, words: list[str]) -> str:
    """Returns the start of the paragraph that holds the most of the words."""
    best = max(passage.paragraphs, key=lambda text: sum(word in _folded(text) for word in words), default="")
    return shorten(best, _EXCERPT_LENGTH, placeholder=" …")


@cache
def _passages() -> list[Passage]:
    passages = []
    for path in sorted(resources.DOCS.rglob("*.md")):
        page_name = path.relative_to(resources.DOCS).with_suffix("").as_posix()
        headings = read_markdown(path.read_text(encoding="utf-8")).headings
        for heading in headings:
            title = heading.title
            if heading.level > 1:
                title = f"{headings[0].title}: {heading.title}"
            passages.append(Passage(f"{page_name}#{heading.anchor}", title, heading.paragraphs))
    return passages
