"""A title's words as the trade would spell them out: IncClaims and INCRD_CLM_AMT are incurred claims."""

import re
from functools import cache, lru_cache

from compliance.intake import trade_words as trade
from compliance.patterns import lazy_pattern
from compliance.sheets.titles import parse_title

_SHORTEST_PREFIX = 4
_LETTERS_THAT_KEEP_THEIR_VOWELS = 2
_VOWEL = lazy_pattern("[aeiou]")
_DOUBLE_LETTER = lazy_pattern(r"(.)\1")
_START_OF_A_JOINED_WORD = lazy_pattern(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_LINE_NUMBER = lazy_pattern(r"^\s*(?:line )?\(?\d\d?(?:\.\d\d?[a-z]?\.?|[a-z]?[.)])\s+(?=[^\W\d])", re.IGNORECASE)
_LAST_DAY = lazy_pattern(
    r"\b(?:\d\d?/(?:28|29|30|31)(?:/\d\d(?:\d\d)?)?|(?:mar|jun|sep|dec)[a-z]*\.? 3[01])\b",
    re.IGNORECASE,
)
_SLASH_BEFORE_A_MEMBER = lazy_pattern(r"/ ?(?=(?:member|mbr)\W+(?:mo|mth|y))", re.IGNORECASE)
_RATIO_OF_LETTERS = lazy_pattern(r"\b[a-z] ?/ ?[a-z]\b", re.IGNORECASE)


def without_line_number(title: str) -> str:
    """Returns a title without the number of its line on a form, such as "1.2a"."""
    return _LINE_NUMBER.sub("", title)


def with_spaces(title: str) -> str:
    """Returns a title with spaces where a program's names have capitals or underscores."""
    return _START_OF_A_JOINED_WORD.sub(" ", title).replace("_", " ")


@lru_cache(maxsize=4096)
def words_of(title: str) -> tuple[str, ...]:
    """Returns the words of a title in lower case, with short forms spelt out and phrases in their usual form."""
    text = with_spaces(without_line_number(title))
    text = _LAST_DAY.sub(" ending ", text)
    text = _SLASH_BEFORE_A_MEMBER.sub(" per ", text)
    text = _RATIO_OF_LETTERS.sub(" ratio ", text)
    text = " ".join(map(_spell_out, parse_title(text).words))
    for phrase, usual_words in trade.PHRASES:
        text = phrase.sub(usual_words, text)
    return tuple(text.split())


def _spell_out(word: str) -> str:
    """Returns the trade's word that an abbreviation stands for, or else the word as it is."""
    if word in trade.ALL or not word.isalpha():
        return word
    if word in trade.SHORT_FORMS:
        return trade.SHORT_FORMS[word]
    if _may_be_a_skeleton(word):
        full_word = _words_by_skeleton().get(_skeleton(word))
        if full_word:
            return full_word
    if len(word) >= _SHORTEST_PREFIX:
        for full_word in trade.OFTEN_SHORTENED:
            if full_word.startswith(word):
                return full_word
    return word


def _may_be_a_skeleton(word: str) -> bool:
    """Tells whether a word has no vowels, but for one or two at its start."""
    ending = word[_LETTERS_THAT_KEEP_THEIR_VOWELS:]
    return bool(ending) and not _VOWEL.search(ending)


def _skeleton(word: str) -> str:
    """Returns a word's first letter and its other consonants, none doubled: "incurred" gives "incrd"."""
    consonants = word[0] + _VOWEL.sub("", word[1:])
    return _DOUBLE_LETTER.sub(r"\1", consonants)


@cache
def _words_by_skeleton() -> dict[str, str]:
    words: dict[str, str] = {}
    for word in trade.OFTEN_SHORTENED:
        words.setdefault(_skeleton(word), word)
    return words
