"""A title's words as the trade would spell them out: IncClaims and INCRD_CLM_AMT are incurred claims."""

import re
from functools import cache, lru_cache

from compliance.intake import trade_words as trade
from compliance.sheets.titles import parse_title

_SHORTEST_PREFIX = 4
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_LINE_NUMBER = re.compile(r"^\s*(?:line )?\(?\d\d?(?:\.\d\d?[a-z]?\.?|[a-z]?[.)])\s+(?=[^\W\d])", re.IGNORECASE)
_LAST_DAY = re.compile(
    r"\b(?:\d\d?/(?:28|29|30|31)(?:/\d\d(?:\d\d)?)?|(?:mar|jun|sep|dec)[a-z]*\.? 3[01])\b",
    re.IGNORECASE,
)
_RATIO_OF_LETTERS = re.compile(r"\b[a-z] ?/ ?[a-z]\b", re.IGNORECASE)


def without_line_number(title: str) -> str:
    return _LINE_NUMBER.sub("", title)


def parted(title: str) -> str:
    """With spaces where a program's names have capitals or underscores."""
    return _HUMP.sub(" ", title).replace("_", " ")


@lru_cache(maxsize=4096)
def words_of(title: str) -> tuple[str, ...]:
    text = _RATIO_OF_LETTERS.sub(" ratio ", _LAST_DAY.sub(" ending ", parted(without_line_number(title))))
    text = " ".join(map(_spelt_out, parse_title(text).words))
    for phrase, plain in trade.PHRASES:
        text = phrase.sub(plain, text)
    return tuple(text.split())


def _spelt_out(word: str) -> str:
    if word in trade.ALL or not word.isalpha():
        return word
    if word in trade.SHORT_FORMS:
        return trade.SHORT_FORMS[word]
    # Only a word without vowels, but for one or two at its start, can be a skeleton.
    is_a_skeleton = len(word) > 2 and not re.search("[aeiou]", word[2:])
    if is_a_skeleton and (whole := _by_skeleton().get(_skeleton(word))):
        return whole
    if len(word) < _SHORTEST_PREFIX:
        return word
    return next((whole for whole in trade.OFTEN_SHORTENED if whole.startswith(word)), word)


def _skeleton(word: str) -> str:
    return re.sub(r"(.)\1", r"\1", word[0] + re.sub("[aeiou]", "", word[1:]))


@cache
def _by_skeleton() -> dict[str, str]:
    return {_skeleton(word): word for word in reversed(trade.OFTEN_SHORTENED)}
