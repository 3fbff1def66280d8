"""A label with its number, and the judgment of the words around them.

A figure is certain only if every word near it is known to be harmless. No list of misleading words could be complete.
"""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from compliance.errors import in_sentence, quoted
from compliance.extraction.figures.values import Value, value_for
from compliance.extraction.figures.wanted import Fit, Label, Labels, Meaning, Wanted
from compliance.extraction.tokens import OWN_STATE, Token, plain_words
from compliance.states import State

_PRINTED_WORD = re.compile(r"[a-z]+|(?<![\d.])%")
_MOST_UNKNOWN_WORDS = 5


class Search(NamedTuple):
    """What the search for one filing's figures goes by."""

    labels: Labels
    state: State | None
    effective_year: str
    """Empty until it is known. A figure for any other year may be history."""


class Statement(NamedTuple):
    """A value that some words give to a figure."""

    wanted: Wanted
    value: str
    token: Token
    doubts: tuple[str, ...]
    fit: Fit


class Surroundings(NamedTuple):
    """The words that bear on one label and its number."""

    near: Sequence[Token]
    """Those that say what the figure is of. They are none of the label's own."""
    unknown: Sequence[str]
    """Those of them that are not known to be harmless, as printed."""
    printed: str
    """The text from the label to just after the number."""
    wider_words: frozenset[str]
    """The plain words of the whole sentence or row."""
    doubts: tuple[str, ...] = ()
    following: Sequence[Token] = ()
    """Those of `near` that follow the number. They may open another thought, so they only leave a doubt."""


@cache
def misleading_words() -> frozenset[str]:
    """Returns the words beside which a figure is not the one that this filing uses."""
    return plain_words("earlier") | plain_words("supposed") | plain_words("denied") | plain_words("limits")


@cache
def harmless_words() -> frozenset[str]:
    """Returns the words that may stand around a label and leave no doubt."""
    return plain_words("fillers") | plain_words("links") | plain_words("nouns")


def unknown_among(tokens: Iterable[Token], text: str, search: Search) -> list[str]:
    """Returns the words, years and codes that might make a figure another one, as they are printed."""
    harmless = harmless_words()
    unknown = []
    for token in tokens:
        if token.kind in ("period", "date"):
            is_unknown = not search.effective_year or search.effective_year not in token.word
        else:
            is_unknown = token.kind == "word" and token.word not in harmless
        if is_unknown:
            unknown.append(text[token.start : token.end])
    return unknown


def statement_of(label: Label, token: Token, around: Surroundings, search: Search) -> Statement | None:
    """Returns what a label says with a number, or None if the number is not of a wanted figure."""
    near_words = {near.word for near in around.near}
    leading_words = {near.word for near in around.near if near not in around.following}
    if len(around.unknown) > _MOST_UNKNOWN_WORDS or not leading_words.isdisjoint(misleading_words()):
        return None
    printed_words = _PRINTED_WORD.findall(around.printed.lower())
    fitting = _fitting_meanings(label.meanings, token, near_words, printed_words)
    if not fitting:
        return None
    (wanted, fit, value), *rivals = fitting
    doubts = [*around.doubts, *value.doubts]
    if fit == Fit.PERHAPS:
        doubts.append(f"The words do not say plainly that it is the {_name_of(wanted)}.")
    for rival, rival_fit, _ in rivals:
        if rival is not wanted and rival_fit == fit and rival.section == wanted.section:
            doubts.append(f"It may be the {_name_of(rival)}.")
    unknown = [*around.unknown, *sorted(near_words.intersection(wanted.phrases.unsure.split()))]
    unknown += sorted(around.wider_words & wanted.never & plain_words("scopes"))
    if is_a_size_of_the_law(wanted, value, search):
        if "full" in around.wider_words and (unknown or doubts):
            return None
        doubts.append("The rule has the same figure, so it may be quoted from there.")
    if unknown:
        doubts.append(f"Check what this figure refers to, since the words near it include {quoted(' '.join(unknown))}.")
    statement = Statement(wanted, value.text, token, tuple(doubts), fit)
    return _narrowed(statement, near_words, around.wider_words, search)


def is_a_size_of_the_law(wanted: Wanted, value: Value, search: Search) -> bool:
    """Tells whether a count is one of the rule's own thresholds."""
    is_a_size = wanted.section == "submitted" and wanted.quantity.type in ("count", "number")
    return is_a_size and value.text.replace(",", "") in search.labels.figures_of_the_law


def _fitting_meanings(
    meanings: Sequence[Meaning], token: Token, near_words: set[str], printed_words: Sequence[str]
) -> list[tuple[Wanted, Fit, Value]]:
    """Returns the figures that the number could be, the likeliest first. An input comes before a step."""
    fitting = []
    for wanted, fit in meanings:
        if wanted is None or not near_words.isdisjoint(wanted.never):
            continue
        value = value_for(wanted, token, printed_words)
        if value:
            fitting.append((wanted, fit, value))
    return sorted(fitting, key=lambda meaning: (meaning[1], meaning[0].section))


def _narrowed(statement: Statement, near_words: set[str], wider_words: frozenset[str], search: Search) -> Statement:
    """Allows for a narrower figure of the rule: near the word "class", a credibility may be that of the class."""
    for narrower, words in search.labels.narrower_than(statement.wanted):
        if not words <= wider_words:
            continue
        is_nationwide = OWN_STATE in words and "nationwide" in near_words
        if words <= near_words and not is_nationwide:
            doubt = f"It may be the {_name_of(statement.wanted)}."
            return statement._replace(wanted=narrower, doubts=(*statement.doubts, doubt))
        statement = statement._replace(doubts=(*statement.doubts, f"It may be the {_name_of(narrower)}."))
    return statement


def _name_of(wanted: Wanted) -> str:
    return in_sentence(wanted.quantity.label)
