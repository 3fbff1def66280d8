"""Cuts text into words, numbers, dates and marks, with each word in the one form that phrases are compared in."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Generic, Literal, NamedTuple, TypeVar

from compliance.extraction.phrases import spelled_out, trade_phrases, word_list
from compliance.figures.dates import MONTHS
from compliance.patterns import lazy_pattern
from compliance.states import State, all_states

TokenKind = Literal["word", "number", "date", "period", "code", "pointer", "operator", "mark"]
"""A period is a year or a month. A code is a form's number or a citation. A pointer refers to a line or an exhibit."""

OWN_STATE = "state"
OTHER_STATE = "elsewhere"

_Meaning = TypeVar("_Meaning")

_MONTH = rf"(?:{'|'.join(sorted(MONTHS, key=len, reverse=True))})\.?"
_TOKEN = lazy_pattern(
    r"(?=\S)(?:"
    rf"(?P<date>{_MONTH} \d\d?(?:st|nd|rd|th)?,? \d{{4}}\b|\d\d?[ -]{_MONTH},?[ -]\d{{4}}\b"
    r"|\d\d?/\d\d?/(?:\d{4}|\d\d)\b|\d{4}[-/]\d\d[-/]\d\d\b|\d\d?-\d\d?-\d{4}\b)"
    rf"|(?P<period>(?:{_MONTH} |\d\d?/|[cfap]y ?)?(?:199\d|20(?!00)[0-6]\d)(?:[-–/](?:20)?\d\d)?(?![\d%]|[.,]\d))"
    r"|(?P<remainder>1(?:\.0+|00%)? ?[-−–] ?(?:z\d?|credibility)\b)"
    r"|(?P<numbered>ratio [1-3]\b(?![.,]\d|%)|a/e\b)"
    r"|(?P<short>l/r\b|w/o\b)"
    r"|(?P<pointer>\((?:\d\d?[a-z]?|[a-z])\)(?!%)|\[\w{1,3}\])"
    r"|(?P<code>(?!x\d)[a-z]+(?:-[a-z]+)*-?\d[\w-]*(?:\.\d+)*|\d+(?!x\b)[a-z][\w-]*(?:\.\d+)*|\d+(?:[-.]\d+){2,}(?!%))"
    r"|(?P<word>[^\W\d_]+(?:['’]s\b)?)"
    r"|(?P<number>(?:(?<![\w%)])[-+−–])?(?P<dollar>\$ ?)?-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?<!\w)(?=\.\d))(?:\.\d+)?"
    r"(?: ?%| percent\b(?!age)| ?pct\b| per cent\b| (?:million|billion|thousand)\b"
    r"|(?(dollar)(?: ?(?:mm?|mil|k|bn)|b)|mm?)\b)?)"
    r"|(?P<operator>[×*÷^+√−]|(?<![a-z\d])[-–]|(?<![a-z])/|[-–/](?![a-z]))"
    r"|(?P<mark>[=≈:;,()\[\]\t—<>≤≥%])"
    r")|(?P<tab>\t)",
    re.IGNORECASE,
)
_PERCENT_IN_LETTERS = lazy_pattern(r" ?(?:pct|per ?cent)", re.IGNORECASE)
_NUMBER_WORDS = {"three": "3", "six": "6", "twelve": "12", "eighteen": "18", "zero": "0"}
_SHORT_FORMS = {"l/r": ("loss", "ratio"), "w/o": ("without",)}
_SHORTEST_PLURAL = 4
_NAMED_BY_A_LETTER = ("plan", "option", "form", "tier", "area", "block", "product")
_BEFORE_A_NEGATIVE = frozenset({"of", "is", "by", "at", "=", ":", "be"})


class Token(NamedTuple):
    """One word, number or mark."""

    kind: TokenKind
    word: str
    """A word in its plain form. For any other kind, the text as it stands."""
    start: int
    end: int


class PhraseTree(Generic[_Meaning]):
    """Phrases that share their first words, so that all are tried in one walk."""

    def __init__(self) -> None:
        self.branches: dict[str, PhraseTree[_Meaning]] = {}
        self.meanings: list[_Meaning] = []

    def add(self, words: Sequence[str], meaning: _Meaning) -> None:
        """Gives a phrase one more meaning."""
        node = self
        for word in words:
            if word not in node.branches:
                node.branches[word] = PhraseTree()
            node = node.branches[word]
        if meaning not in node.meanings:
            node.meanings.append(meaning)

    def longest_at(self, tokens: Sequence[Token], first: int) -> tuple[int, list[_Meaning]]:
        """Returns the position after the longest phrase that starts at `first`, and its meanings, if any."""
        node = self
        longest: tuple[int, list[_Meaning]] = (first, [])
        for position in range(first, len(tokens)):
            if tokens[position].word not in node.branches:
                break
            node = node.branches[tokens[position].word]
            if node.meanings:
                longest = (position + 1, node.meanings)
        return longest


@lru_cache(maxsize=20_000)
def plain_word(word: str) -> str:
    """Returns a word in lower case and in the singular, or the word that stands for it."""
    word = word.lower().removesuffix("'s").removesuffix("’s")
    same_words = _same_words()
    if word in same_words:
        return same_words[word]
    if len(word) < _SHORTEST_PLURAL or word.endswith(("ss", "us", "is")):
        return word
    if word.endswith("ies"):
        return word.removesuffix("ies") + "y"
    return word.removesuffix("s")


@cache
def plain_words(list_name: str) -> frozenset[str]:
    """Returns one of the lists of words, each in its plain form."""
    return frozenset(map(plain_word, word_list(list_name)))


def tokens_of(text: str, state: State | None = None, start: int = 0, end: int | None = None) -> list[Token]:
    """Returns the tokens of a text, or of a part of it. `state` is the filing's own."""
    if end is None:
        end = len(text)
    tokens = _with_negatives(list(_bare_tokens(text, state, start, end)))
    return _with_idioms(tokens, _idioms(state))


@cache
def words_of_phrase(phrase: str) -> tuple[str, ...]:
    """Returns the plain words of a phrase that has no braces."""
    words = phrase.split()
    if not "".join(words).isalpha():
        return tuple(token.word for token in tokens_of(phrase) if token.kind in ("word", "number"))
    tokens = [Token("word", _NUMBER_WORDS.get(word.lower(), plain_word(word)), 0, 0) for word in words]
    return tuple(token.word for token in _with_idioms(tokens, _idioms(None)))


def _bare_tokens(text: str, state: State | None, start: int, end: int) -> Iterator[Token]:
    previous_word = ""
    for match in _TOKEN.finditer(text, start, end):
        if match.lastgroup == "short":
            yield from (Token("word", word, *match.span()) for word in _SHORT_FORMS[match[0].lower()])
            continue
        kind, word = _kind_and_word(match.lastgroup or "", match[0], previous_word)
        if state and match[0] == state.code:
            word = OWN_STATE
        previous_word = word
        yield Token(kind, word, match.start(), match.end())


def _kind_and_word(group: str, text: str, previous_word: str) -> tuple[TokenKind, str]:
    match group:
        case "word" if previous_word in _NAMED_BY_A_LETTER and len(text) == 1 and text.isupper():
            return "word", f"{previous_word} {text}"
        case "word":
            return _kind_of_word(plain_word(text))
        case "number" if previous_word in plain_words("pointers") and _could_number_a_part(text):
            return "pointer", text
        case "number":
            return "number", _PERCENT_IN_LETTERS.sub("%", text)
        case "date" | "period" | "code" | "pointer" | "operator":
            return group, text
        case "remainder":
            return "word", "remainder"
        case "numbered":
            return "word", "".join(filter(str.isalnum, text.lower()))
    return "mark", text.replace("\t", ":").replace("≈", "=")


def _kind_of_word(word: str) -> tuple[TokenKind, str]:
    if word in _NUMBER_WORDS:
        return "number", _NUMBER_WORDS[word]
    if word in plain_words("operators"):
        return "operator", word
    return "word", word


def _could_number_a_part(number: str) -> bool:
    return number.replace(".", "").isdigit() and not number.startswith(("0", "."))


def _with_negatives(tokens: list[Token]) -> list[Token]:
    """Reads "a change of (3.2%)" as a negative number. In "the trend (3.2%)" the brackets are only brackets."""
    for position in range(len(tokens) - 3, -1, -1):
        if tokens[position].word != "(":
            continue
        opening, number, closing = tokens[position : position + 3]
        follows_a_link = position == 0 or tokens[position - 1].word in _BEFORE_A_NEGATIVE
        if number.kind != "number" or closing.word != ")" or not follows_a_link:
            continue
        length = 3
        text = "-" + number.word.lstrip("-−–")
        if position + length < len(tokens) and tokens[position + length].word == "%":
            length += 1
            text += "%"
        tokens[position : position + length] = [Token("number", text, opening.start, tokens[position + length - 1].end)]
    return tokens


def _with_idioms(tokens: Sequence[Token], idioms: PhraseTree[str]) -> list[Token]:
    replaced = []
    position = 0
    while position < len(tokens):
        token = tokens[position]
        position += 1
        if token.word in idioms.branches:
            after, words = idioms.longest_at(tokens, position - 1)
            if words:
                token = Token("word", words[0], token.start, tokens[after - 1].end)
                position = after
        replaced.append(token)
    return replaced


@cache
def _same_words() -> dict[str, str]:
    return {word: plain for plain, words in trade_phrases().same_words.items() for word in (plain, *words.split())}


@cache
def _idioms(own_state: State | None) -> PhraseTree[str]:
    idioms: PhraseTree[str] = PhraseTree()
    if own_state:
        idioms.add([plain_word(word) for word in own_state.name.split()], OWN_STATE)
    for state in all_states():
        idioms.add([plain_word(word) for word in state.name.split()], OTHER_STATE)
    for word, phrases in trade_phrases().idioms.items():
        for phrase in phrases:
            for spelling in spelled_out(phrase):
                idioms.add([plain_word(part) for part in spelling.split()], word)
    return idioms
