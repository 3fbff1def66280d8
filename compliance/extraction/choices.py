"""Finds the inputs that are a choice among words, such as the coverage or the filer's own formula."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from compliance.extraction.phrases import ChoicePhrases, spelled_out, trade_phrases
from compliance.extraction.sightings import Sighting, Spot, first_passages
from compliance.extraction.skimming import sentences_of, words_in
from compliance.extraction.tokens import PhraseTree, Token, plain_word, plain_words, tokens_of, words_of_phrase
from compliance.filed_documents.model import FiledDocument
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.rule import Rule

_INFERRED = "It is taken from the wording, and is not stated as such."
_MOST_SENTENCES_READ = 60
"""For each input. A choice that a memorandum makes is made early, and long appendices only repeat its words."""
_MOST_PASSAGES_READ = 500
_PRIOR = "prior"
_ENDS_A_CLAUSE = frozenset({",", ";", "so", "but"})
_WORDS_OF_A_CHOICE = frozenset({"use", "basis", "based", "counted"})
_WORDS_OF_A_CHANGE = frozenset({"change", "changed", "unlike", "replace", "replacing", "now", "differ"})


class _Chooser(NamedTuple):
    """The words that tell the choices of one input."""

    key: str
    label_words: tuple[str, ...]
    own_words: dict[tuple[str, ...], str]
    """Each choice, by the rule's words for it."""
    phrases: PhraseTree[str]
    near: frozenset[str]
    first_words: frozenset[str]
    is_of_the_past: bool
    """Whether the input is what an earlier filing chose."""


def find_choices(documents: Sequence[FiledDocument], rule: Rule) -> list[Sighting]:
    """Returns each place that tells a choice. For each input, the choice that is told most often comes first."""
    choosers = [
        _chooser(f"{section}.{name}", quantity)
        for section, quantities in (("inputs", rule.inputs), ("submitted", rule.steps))
        for name, quantity in quantities.items()
        if quantity.type in ("choice", "flag")
    ]
    if not choosers:
        return []
    sightings: list[Sighting] = []
    for document in documents:
        for whole in first_passages(document, _MOST_PASSAGES_READ):
            words = set(words_in(whole.text))
            for chooser in choosers:
                if words.issuperset(chooser.label_words):
                    sightings += _stated(whole, chooser)
                if _may_tell(words, chooser) and len(sightings) < _MOST_SENTENCES_READ * len(choosers):
                    sightings += _inferred(whole, chooser)
    values = [(sighting.key, sighting.value) for sighting in sightings]
    return sorted(sightings, key=lambda sighting: -values.count((sighting.key, sighting.value)))


def _chooser(key: str, quantity: Quantity) -> _Chooser:
    own_words = {words_of_phrase(quantity.worded(choice)): choice for choice in quantity.choices}
    if quantity.type == "flag":
        own_words = {("yes",): "true", ("no",): "false"}
    name = key.partition(".")[2]
    label_words = words_of_phrase(quantity.label)
    is_of_the_past = name.startswith(f"{_PRIOR}_") or _tells_of_an_earlier_filing(label_words)
    known = trade_phrases().choices.get(name.removeprefix(f"{_PRIOR}_"), ChoicePhrases(says={}))
    phrases: PhraseTree[str] = PhraseTree()
    for words, choice in own_words.items():
        # The rule's own words will do for a choice that is not in phrases.yaml, if they are more than one.
        if not known.says and len(words) > 1 and key.startswith("inputs."):
            phrases.add(words, choice)
        for phrase in known.says.get(choice, ()):
            for spelling in spelled_out(phrase):
                phrases.add(words_of_phrase(spelling), choice)
    first_words = set(phrases.branches)
    if "sqrt" in first_words:
        first_words |= {"square", "√"}
        phrases.add(["√"], phrases.branches["sqrt"].meanings[0])
    if not all(map(str.isalpha, first_words)):
        first_words.add("day")
    near = frozenset(map(plain_word, known.near.split()))
    if is_of_the_past and near:
        near |= _WORDS_OF_A_CHOICE
    return _Chooser(key, label_words, own_words, phrases, near, frozenset(first_words), is_of_the_past)


def _may_tell(words: set[str], chooser: _Chooser) -> bool:
    return not words.isdisjoint(chooser.first_words) and (not chooser.near or not words.isdisjoint(chooser.near))


def _stated(whole: Spot, chooser: _Chooser) -> Iterator[Sighting]:
    """Yields the choice of a line that is just the input's label and one of its choices."""
    tokens = [token for token in tokens_of(whole.passage.text) if token.kind != "mark"]
    words = tuple(token.word for token in tokens)
    length = len(chooser.label_words)
    if words[:length] == chooser.label_words and words[length:] in chooser.own_words:
        spot = whole.at(tokens[length].start, tokens[-1].end)
        yield Sighting(chooser.key, chooser.own_words[words[length:]], spot)


def _inferred(whole: Spot, chooser: _Chooser) -> Iterator[Sighting]:
    text = whole.passage.text
    for start, end in sentences_of(text):
        if not _may_tell(set(words_in(text[start:end])), chooser):
            continue
        tokens = tokens_of(text, None, start, end)
        for position, token in enumerate(tokens):
            after, choices = chooser.phrases.longest_at(tokens, position)
            if choices and _is_of_its_time(tokens, position, chooser):
                spot = whole.at(token.start, tokens[after - 1].end)
                yield Sighting(chooser.key, choices[0], spot, (_INFERRED,))


def _is_of_its_time(tokens: Sequence[Token], position: int, chooser: _Chooser) -> bool:
    """Tells whether the words at a position are of the filing that the input is about, this one or an earlier one."""
    if not chooser.is_of_the_past:
        return not _is_set_aside(tokens[:position])
    words = [token.word for token in tokens]
    ends = [index for index, word in enumerate(words) if word in _ENDS_A_CLAUSE or word == "and"]
    start = max((index + 1 for index in ends if index < position), default=0)
    end = min((index for index in ends if index > position), default=len(words))
    # An opening such as "In the prior filing," belongs to the clause after it.
    if ends[:1] == [start - 1] and words[0] in ("in", "as", "under", _PRIOR):
        start = 0
    clause = words[start:end]
    # So does a closing such as ", as in earlier filings" or ", the basis last approved".
    closing = " ".join(words[end : end + 3])
    if closing.startswith((", as ", ", the basis", ", the same")):
        clause = words[start:]
    return _tells_of_an_earlier_filing(clause) and (plain_words("denied") | _WORDS_OF_A_CHANGE).isdisjoint(clause)


def _tells_of_an_earlier_filing(words: Sequence[str]) -> bool:
    """Tells "the last filing" and "previously" from "the last three years" and "the prior year"."""
    for word, next_word in pairwise([*words, ""]):
        if word in plain_words("earlier") and next_word in plain_words("of_a_filing"):
            return True
        is_a_span = next_word in plain_words("times") or next_word in ("period", "experience", "calendar", "two")
        if word == _PRIOR and not is_a_span and not next_word.isdigit():
            return True
    return False


def _is_set_aside(before: Sequence[Token]) -> bool:
    """Tells whether the clause so far denies what follows, or puts it in the past."""
    for token in reversed(before):
        if token.word in _ENDS_A_CLAUSE:
            return False
        if token.word in plain_words("denied") or token.word in plain_words("earlier"):
            return True
    return False
