"""Finds where each section that a rule asks for seems to be. Only a person can say whether it is adequate."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from compliance.extraction.phrases import spelled_out, trade_phrases
from compliance.extraction.section_texts import support_for_sections
from compliance.extraction.sightings import Sighting, Spot
from compliance.extraction.skimming import Sieve
from compliance.extraction.tokens import PhraseTree, Token, plain_word, plain_words, tokens_of, words_of_phrase
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.patterns import lazy_pattern
from compliance.rulebook.rule import Rule
from compliance.states import State

_ENTRY_OF_CONTENTS = lazy_pattern(r"(?:\.{3,}|(?: \.){3,}|…|\t) ?\d{1,3}\s*$")
_NUMBERING = r"(?:(?:Section |Item )?\(?(?:\d+(?:\.\d+)*|[IVX]+|[A-Za-z])[.):]+\s+|\d+(?:\.\d+)*\s+)?"
_RUN_IN_HEADING = lazy_pattern(rf"({_NUMBERING}[A-Z][\w ,/&’'-]{{2,55}}?)(?:[.:?] | [–—] |\t)(?=\s*[A-Z].{{15}})")
_LONE_LINE = lazy_pattern(rf"({_NUMBERING}[A-Z][\w ,/&’'-]{{2,60}})[:?]?$|\d\d?\. [A-Z][\w ,/&’'-]{{2,40}}\.$")
_CAPTION = lazy_pattern(r"(?i:table|exhibit|figure|attachment|appendix) \w{1,4}\b")
_MOST_WORDS_OF_A_RUN_IN = 8
_MOST_PASSAGES_READ = 500
_SHORTEST_TEXT = 60
_MOST_TABS_AFTER_A_HEADING = 2
_RULES_REMEMBERED = 16
_MOST_PARTS_WEIGHED = 60
_PASSAGES_WEIGHED = 6
_CHARACTERS_WEIGHED = 1200
_WEIGHT_OF_A_NAME = 3
_WEIGHT_OF_A_HINT = 1.5
_LEAST_WEIGHT = 2.2
_MOST_WEIGHT_OF_A_TEXT = 4


class _Part(NamedTuple):
    """A heading, and the start of the text under it."""

    spot: Spot
    doubts: tuple[str, ...]
    text: str

    @property
    def heading(self) -> str:
        return self.spot.text


def find_sections(documents: Sequence[FiledDocument], rule: Rule, state: State | None) -> list[Sighting]:
    """Returns the likeliest heading for each section, by its own words and those under it."""
    names, sieve = _names_of_sections(rule)
    parts = [part for document in documents for part in _parts_of(document, sieve)]
    named = []
    for part in parts:
        tokens = tokens_of(part.spot.passage.text, state, part.spot.start, part.spot.end)
        named.append(_sections_named([token for token in tokens if token.kind == "word"], names))
    support = support_for_sections(rule, [part.text for part in parts])
    found = [_likeliest(name, parts, named, support[name]) or _in_the_text(name, documents) for name in rule.narrative]
    return [sighting for sighting in found if sighting]


def _likeliest(
    name: str, parts: Sequence[_Part], named: Sequence[dict[str, float]], support: Sequence[float]
) -> Sighting | None:
    weights = [_weight_of(name, part, named[index], support[index]) for index, part in enumerate(parts)]
    possible = [index for index, weight in enumerate(weights) if name in named[index] or weight >= _LEAST_WEIGHT]
    if not possible:
        return None
    best = max(possible, key=weights.__getitem__)
    sighting = Sighting(f"narrative.{name}", None, parts[best].spot, parts[best].doubts)
    if name not in named[best]:
        return sighting.doubted("The heading does not name it, but the words under it suggest it.")
    if named[best][name] < 1 / 2:
        return sighting.doubted("The heading may be about something else.")
    if max(support) - support[best] >= _LEAST_WEIGHT:
        return sighting.doubted("The words under another heading suit it better.")
    return sighting


def _weight_of(name: str, part: _Part, named: dict[str, float], support: float) -> float:
    weight = min(support, _MOST_WEIGHT_OF_A_TEXT) + support / 10
    if name in named:
        return weight + _WEIGHT_OF_A_NAME * (named[name] + 1 / 2) - len(part.doubts)
    if _CAPTION.match(part.heading):
        return 0
    if any(hint in part.heading.lower() for hint in trade_phrases().section_hints.get(name, ())):
        weight += _WEIGHT_OF_A_HINT
    # A heading that plainly names another section is less likely to stand over this one too.
    return weight - max(named.values(), default=0)


def _in_the_text(name: str, documents: Sequence[FiledDocument]) -> Sighting | None:
    """Finds a paragraph with the words that such a section holds, where no heading names it."""
    for words in trade_phrases().section_texts.get(name, ()):
        for document in documents:
            for passage in document.passages[:_MOST_PASSAGES_READ]:
                if passage.kind != "paragraph" or len(passage.text) < _SHORTEST_TEXT:
                    continue
                start = passage.text.lower().find(words)
                if start >= 0:
                    spot = Spot(document, passage, start, start + len(words))
                    return Sighting(f"narrative.{name}", None, spot, ("No heading names it.",))
    return None


@lru_cache(maxsize=_RULES_REMEMBERED)
def _names_of_sections(rule: Rule) -> tuple[PhraseTree[str], Sieve]:
    names: PhraseTree[str] = PhraseTree()
    all_words = []
    for name, section in rule.narrative.items():
        for phrase in (section.label, name.replace("_", " "), *trade_phrases().sections.get(name, ())):
            for spelling in spelled_out(phrase):
                names.add(words_of_phrase(spelling), name)
                all_words.append([plain_word(word) for word in spelling.split()])
    return names, Sieve(all_words)


def _sections_named(words: Sequence[Token], names: PhraseTree[str]) -> dict[str, float]:
    """Returns each section that a heading names, with the share of its telling words that do so."""
    idle = plain_words("fillers") | {"and", "description", "actuarial", "section", "state"}
    telling = {position for position, token in enumerate(words) if token.word not in idle and len(token.word) > 1}
    shares: dict[str, float] = {}
    position = 0
    while position < len(words):
        after, sections = names.longest_at(words, position)
        for name in sections:
            shares[name] = shares.get(name, 0) + len(telling & set(range(position, after))) / max(1, len(telling))
        position = max(after, position + 1)
    return shares


def _parts_of(document: FiledDocument, sieve: Sieve) -> Iterator[_Part]:
    """Yields each heading with its text. Far into a long document, only those that may name a section are read."""
    body = [passage for passage in document.passages if passage.kind != "margin"]
    headings = list(_headings_in(body))
    for count, (position, heading, doubts) in enumerate(headings):
        if count >= _MOST_PARTS_WEIGHED and not sieve.lets_through(heading):
            continue
        end = position + _PASSAGES_WEIGHED
        if count + 1 < len(headings):
            end = min(end, headings[count + 1][0])
        text = ""
        if count < _MOST_PARTS_WEIGHED:
            text = " ".join(passage.text for passage in body[position:end])[:_CHARACTERS_WEIGHED]
        yield _Part(Spot(document, body[position], 0, len(heading)), doubts, text)


def _headings_in(body: Sequence[Passage]) -> Iterator[tuple[int, str, tuple[str, ...]]]:
    """Yields each heading that has text under it. The entries of a contents page have none."""
    for position, passage in enumerate(body):
        if passage.kind == "row" and passage.text.count("\t") > _MOST_TABS_AFTER_A_HEADING and passage.column_titles:
            continue
        if passage.location.is_in_a_workbook or _ENTRY_OF_CONTENTS.search(passage.text[-12:]):
            continue
        heading = None
        if passage.kind == "heading" or _LONE_LINE.match(passage.text.rstrip("\t")):
            if _has_text(body[position + 1 : position + 3], passage):
                heading = passage.text.rstrip("\t")
        else:
            run_in = _RUN_IN_HEADING.match(passage.text)
            if run_in and len(run_in[1].split()) <= _MOST_WORDS_OF_A_RUN_IN:
                heading = run_in[1]
        if heading is None:
            continue
        doubts = []
        if passage.kind != "heading":
            doubts.append("It is not set as a heading.")
        if passage.kind == "heading" and body[position + 1].kind == "heading":
            doubts.append("Another heading follows it at once.")
        if _CAPTION.match(heading):
            doubts += ["It is the title of an exhibit.", "It may hold no explanation."]
        yield position, heading, tuple(doubts)


def _has_text(following: Sequence[Passage], heading: Passage) -> bool:
    for passage in following:
        if _ENTRY_OF_CONTENTS.search(passage.text[-12:]) and passage.kind != "row":
            return False
        if passage.kind == "heading" and heading.kind != "heading":
            return False
        if passage.kind == "row" and heading.kind == "heading":
            return True
        if passage.kind == "paragraph" and not _LONE_LINE.match(passage.text):
            return True
    return False
