"""Tells a state's postal code from the same two letters as a word: Indiana from the "in" of "Policies in force"."""

import re

from compliance.patterns import lazy_pattern
from compliance.states import state_name_pattern

LENGTH_OF_A_POSTAL_CODE = 2
FEWEST_CODES_THAT_PROVE_STATES = 3
"""One or two codes, such as "MA", may stand for something else."""

_PRECEDES_THE_WORD = {
    "CO": r"\b(?:ins|insurance|life|assurance)\.? $",
    "ID": r"\b(?:member|mbr|subscriber|policy|certificate|insured|person|enrollee|claim|clm|group|plan|form) $",
    "MO": r"(?:\b(?:member|mbr|per) |/ ?)$",
}
_FOLLOWS_THE_WORD = {
    "AS": r" (?:of|at)\b",
    "CO": r"[ -](?:pay|insurance)",
    "IN": r"[ -](?:force|network|patient|thousands?|millions?|dollars|all states|other states)\b",
}
_WORDS_THAT_JOIN = frozenset({"AS", "IN", "OR"})
"""These are ordinary words wherever they join two others."""

_ANOTHER_WORD_FOLLOWS = lazy_pattern(r"\s+([\w$(]+)")
_ANOTHER_WORD_PRECEDES = lazy_pattern(r"([^\W_]+)\s+$")
_LEADS_TO_A_STATE = frozenset({"ex", "x", "excl", "exc", "excluding", "excludes", "except", "without", "than", "of"})
_MAY_LEAD_TO_A_STATE = frozenset({"and", "vs", "versus", "for", "from", "in", "total", "non", "less", "minus"})


def is_an_ordinary_word(letters: re.Match[str]) -> bool:
    """Tells whether the words around two letters show that they are no postal code there."""
    code = letters[0].upper()
    before = letters.string[: letters.start()]
    after = letters.string[letters.end() :]
    if code in _PRECEDES_THE_WORD and re.search(_PRECEDES_THE_WORD[code], before, re.IGNORECASE):
        return True
    if code in _FOLLOWS_THE_WORD and re.match(_FOLLOWS_THE_WORD[code], after, re.IGNORECASE):
        return True
    return code in _WORDS_THAT_JOIN and _joins_other_words(before, letters[0], after)


def _joins_other_words(before: str, letters: str, after: str) -> bool:
    """Tells "Premium in Ohio" and "CHANGE IN RESERVES" from "IN Premium" and "Nationwide excluding IN claims"."""
    following = _ANOTHER_WORD_FOLLOWS.match(after)
    if following is None:
        return False
    if state_name_pattern().match(after.lstrip()):
        return True
    preceding = _ANOTHER_WORD_PRECEDES.search(before)
    if preceding is None or preceding[1].lower() in _LEADS_TO_A_STATE:
        return False
    if not letters.isupper():
        return True
    # Capitals mark a code, unless the words around it are in capitals too.
    is_among_capitals = preceding[1].isupper() and following[1] == following[1].upper()
    return is_among_capitals and preceding[1].lower() not in _MAY_LEAD_TO_A_STATE
