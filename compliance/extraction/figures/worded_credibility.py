"""Finds a credibility that is stated in words, as in "The experience is fully credible". It always has a doubt."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from compliance.errors import quoted
from compliance.extraction.figures.hedges import CLAUSE_MARKS
from compliance.extraction.figures.setting import bearing_of, settings_in
from compliance.extraction.figures.statements import Search
from compliance.extraction.figures.wanted import Wanted
from compliance.extraction.phrases import spelled_out, trade_phrases
from compliance.extraction.sightings import Sighting, Spot
from compliance.extraction.skimming import sentences_of, words_in
from compliance.extraction.tokens import OWN_STATE, PhraseTree, Token, plain_words, tokens_of, words_of_phrase
from compliance.filed_documents.model import FiledDocument
from compliance.intake.facts import CREDIBILITY

_MOST_PASSAGES_READ = 500
_TELLING_WORDS = frozenset({"credible", "credibility", "weight"})
_ENDS_A_CLAUSE = CLAUSE_MARKS | {"since", "though", "therefore"}
_OF_ANY_BLOCK = frozenset({"a", "an", "any", "each", "only"})
_OPENS_A_CLAUSE = frozenset({"the", "we", "our", "it", "is", "are", "no", "full"})


def find_worded_credibility(documents: Sequence[FiledDocument], search: Search) -> Iterator[Sighting]:
    """Yields each place that gives the filing's own experience all of the weight, or none."""
    for document in documents:
        for passage, setting in islice(settings_in(document), _MOST_PASSAGES_READ):
            text = passage.text
            if _TELLING_WORDS.isdisjoint(words_in(text)) or bearing_of(setting.titles, search).is_of_another_case:
                continue
            for start, end in sentences_of(text):
                if text[end : end + 1] != "?" and not text[start:end].endswith("?"):
                    yield from _sightings_in(Spot(document, passage, start, end), search)


def _sightings_in(sentence: Spot, search: Search) -> Iterator[Sighting]:
    tokens = tokens_of(sentence.passage.text, search.state, sentence.start, sentence.end)
    if _states_a_condition(tokens, search):
        return
    subject: Sequence[Token] = ()
    for clause in _clauses_of(tokens):
        for first in range(len(clause)):
            after, values = _phrases().longest_at(clause, first)
            if not values:
                continue
            rest = [*clause[:first], *clause[after:]]
            # In "The manual rate is large, so it is fully credible", the subject is that of the clause before.
            if rest and rest[0].word in ("it", "they", "is", "are"):
                rest = [*subject, *rest]
            wanted = _figure_meant(clause[first:after], rest, search)
            if wanted:
                spot = sentence.at(clause[first].start, clause[after - 1].end)
                doubt = f"It is taken from the words {quoted(' '.join(spot.text.split()))}."
                yield Sighting(wanted.key, values[0], spot, (doubt,))
            break
        subject = [token for token in clause if token.word in _words_for_data()] or subject


def _states_a_condition(tokens: Sequence[Token], search: Search) -> bool:
    """Tells whether a sentence is of another time or case, or says what the standard is."""
    if any(token.word in plain_words("supposed") | plain_words("conditions") for token in tokens):
        return True
    if any(token.word == "prior" for token in tokens) and tokens[0].word != "as":
        return True
    numbers = {token.word.replace(",", "") for token in tokens if token.kind == "number"} - {"0"}
    return bool(numbers) and numbers <= search.labels.figures_of_the_law


def _clauses_of(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    start = 0
    for position, token in enumerate(tokens[:-1]):
        if token.word in _ENDS_A_CLAUSE or (token.word == "and" and tokens[position + 1].word in _OPENS_A_CLAUSE):
            yield tokens[start:position]
            start = position + 1
    yield tokens[start:]


def _figure_meant(phrase: Sequence[Token], rest: Sequence[Token], search: Search) -> Wanted | None:
    """Returns the credibility of which a phrase speaks, going by the rest of its clause."""
    figures = search.labels.wanted
    words = {token.word for token in rest}
    if _is_no_claim(phrase, rest):
        return None
    if words & plain_words("other_data"):
        return None
    if words & {"nationwide", "elsewhere"}:
        # Only a rule that may turn to nationwide data gives that data the filing's credibility.
        if f"{OWN_STATE}_{CREDIBILITY}" in figures and OWN_STATE not in words:
            return figures.get(CREDIBILITY)
        return None
    if "class" in words:
        return figures.get(f"class_{CREDIBILITY}")
    if OWN_STATE in words and f"{OWN_STATE}_{CREDIBILITY}" in figures:
        return figures[f"{OWN_STATE}_{CREDIBILITY}"]
    is_a_labelled_line = phrase[0].word == CREDIBILITY and not rest
    if is_a_labelled_line or words & plain_words("own_data"):
        return figures.get(CREDIBILITY)
    return None


def _is_no_claim(phrase: Sequence[Token], rest: Sequence[Token]) -> bool:
    """Tells whether a clause denies the phrase, or says it of any block, of the past or of one year's weight."""
    words = {token.word for token in rest}
    kinds = {token.kind for token in rest}
    if words & (plain_words("denied") | plain_words("earlier") | plain_words("short_of")):
        return True
    if rest and rest[0].word in _OF_ANY_BLOCK:
        return True
    if "number" in kinds and words & (plain_words("limits") | {"under", "over", "more"}):
        return True
    if phrase[-1].word == "weight" and ("period" in kinds or words & plain_words("times")):
        return True
    # "Full credibility" is a mere name, unless something is given it.
    is_a_name = phrase[0].word in ("full", "no", "0") and phrase[-1].word != "credible"
    return is_a_name and words.isdisjoint(plain_words("giving"))


@cache
def _words_for_data() -> frozenset[str]:
    return plain_words("own_data") | plain_words("other_data") | plain_words("other_scopes")


@cache
def _phrases() -> PhraseTree[str]:
    tree: PhraseTree[str] = PhraseTree()
    for value, phrases in trade_phrases().credibility_in_words.items():
        for phrase in phrases:
            for spelling in spelled_out(phrase):
                label, colon, answer = spelling.partition(":")
                tree.add([*words_of_phrase(label), *colon, *words_of_phrase(answer)], value)
    return tree
