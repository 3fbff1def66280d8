"""The doubts that the rest of a sentence casts on a figure in one of its clauses."""

from collections.abc import Container, Iterator, Sequence
from itertools import pairwise

from compliance.errors import quoted
from compliance.extraction.figures.arithmetic import word_at
from compliance.extraction.figures.statements import Search, unknown_among
from compliance.extraction.tokens import Token, plain_words

CLAUSE_MARKS = frozenset({",", ";", "—", "but", "because", "while", "whereas", "although", "so", "which", "where"})
MAY_BELONG_ELSEWHERE = "The figure may belong to other words of the sentence."

_SETS_A_CASE = frozenset({"with", "at", "assume", "use", "give", "afterchange"})
_ENDS_OF_THE_SCALE = frozenset({"100%", "100.0%", "0%", "1.00", "1.000"})


def doubts_of_sentence(
    text: str, tokens: Sequence[Token], clause: range, labelled: Container[int], search: Search
) -> Iterator[str]:
    """Yields each doubt. `clause` runs to the figure's end, and `labelled` holds the positions of all labels."""
    hedge = _first_hedge(tokens, clause, labelled)
    if hedge:
        yield f"The sentence says {quoted(text[hedge.start : hedge.end])}, so the figure may not be this filing's."
    opening = _opening_that_narrows(text, tokens, clause, labelled, search)
    if opening:
        yield f"The sentence opens with {quoted(opening)}, which may make it another figure."
    words = [token.word for token in tokens]
    if word_at(tokens, clause.start - 1) in ("which", "where") or "respectively" in words:
        yield MAY_BELONG_ELSEWHERE
    number_count = sum(token.kind == "number" for token in tokens)
    speaks_of_credibility = "credibility" in words or "credible" in words
    if speaks_of_credibility and number_count > 1 and "=" not in words and not _ENDS_OF_THE_SCALE.isdisjoint(words):
        yield "The sentence may describe the standard, and not this filing."


def is_supposed(tokens: Sequence[Token]) -> bool:
    """Tells whether a whole sentence is of a case that did not happen, as "Had we used ..., it would be 5%"."""
    words = [token.word for token in tokens]
    return "would" in words and (word_at(tokens, 0) in ("if", "had", "were") or ("had", "we") in pairwise(words))


def _first_hedge(tokens: Sequence[Token], clause: range, labelled: Container[int]) -> Token | None:
    """Finds a word of the past or of a supposed case, or a denial in what is left of the figure's clause."""
    telling = plain_words("earlier") | plain_words("supposed")
    is_in_the_clause = True
    for position, token in enumerate(tokens):
        if position >= clause.stop:
            # In "6%, down from 7% last year", the past is that of the other figure.
            if token.word in plain_words("comparisons"):
                return None
            is_in_the_clause = is_in_the_clause and token.word not in CLAUSE_MARKS
            if is_in_the_clause and token.word in plain_words("denied"):
                return token
        if token.word in telling and position not in labelled:
            return token
    return None


def _opening_that_narrows(
    text: str, tokens: Sequence[Token], clause: range, labelled: Container[int], search: Search
) -> str:
    """Returns opening words such as "For drugs" or "With a trend of 8%", which limit what the sentence says."""
    words = [token.word for token in tokens]
    if "," not in words or not (words[0] in plain_words("prepositions") or words[0] in _SETS_A_CASE):
        return ""
    opening = tokens[: words.index(",")]
    printed = text[opening[0].start : opening[-1].end]
    has_a_percentage = any(token.word.endswith("%") for token in opening)
    if words[0] in _SETS_A_CASE and has_a_percentage:
        return printed
    unlabelled = [token for position, token in enumerate(opening) if position not in labelled]
    if clause.start and unknown_among(unlabelled, text, search):
        return printed
    return ""
