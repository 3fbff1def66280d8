"""Finds words about the basis of a column, such as "already at current rates", in its title or around its table."""

import re
from typing import NamedTuple

from compliance.intake import trade_words as trade
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    AVERAGE_IN_FORCE,
    CLAIM_COUNT,
    CLAIMS,
    IN_FORCE,
    LIFE_YEARS,
    MEMBER_MONTHS,
    PREMIUM,
)
from compliance.intake.spelling import words_of
from compliance.intake.title_grammar import LONGEST_TITLE
from compliance.patterns import lazy_pattern
from compliance.sheets.table import Directions, TextTable
from compliance.trade_terms import MOST_CAPTIONS


class Basis(NamedTuple):
    """The patterns, over plain lower-case words, that tell of one basis."""

    figure: str
    """The nouns of the figure."""
    sign: str
    """What is said of a figure that is on this basis."""
    factor: str = ""
    """The words before "factor" in the name of the factor that leads to it."""


_OF_CLAIMS = r"claims?(?! counts?)|loss(?:es)?(?! ratio)|incurred"
ON_LEVEL_BASIS = Basis(
    figure=r"premiums?|revenues?",
    sign=r"on ?level\w*|(?:current|present|today s|latest) (?:\w+ )?(?:rates?|levels?)|restated|re ?rated|crl"
    r"|(?:adjusted for|reflects?|includes?) (?:\w+ ){0,2}rate (?:changes?|increases?|actions?)",
    factor=r"on ?level|rate level|current level",
)
DEVELOPED_BASIS = Basis(
    figure=_OF_CLAIMS,
    sign=r"ultimate|completed|developed|(?:are|fully|already) complete|(?:adjusted|grossed up) for completion"
    r"|(?:incl\w*|with|plus|contains?|reflects?|loaded for|adjusted for) (?:\w+ ){0,4}(?:ibn[rp]|unreported)"
    r"|ibn[rp] (?:\w+ ){0,2}included",
    factor=r"completion|development",
)
TRENDED_BASIS = Basis(
    figure=_OF_CLAIMS,
    sign=r"trended|(?:incl\w*|after|with|reflects?|adjusted for) (?:\S+ ){0,2}(?:trend|inflation)"
    r"|trend (?:\w+ ){0,3}(?:applied|included)|projected (?:forward )?to (?!ultimate)\w+",
    factor=r"trend",
)
MEMBERS_BASIS = Basis(
    figure=r"in ?force|(?<!claim )counts?|enrollment|subscribers?|polic(?:y|ies)|certificates|contracts",
    sign=r"members?(?! months?| years?)|depend[ae]nts|spouses|covered (?:lives|persons)",
)

_END_OF_A_CLAUSE = lazy_pattern(r"[.;](?:\s|$)|,? but (?!not reported)")
_WORD = lazy_pattern(r"[^\W_]+")
_ALL_FIGURES = r"figures|amounts|values|data|experience"
_DENIAL = lazy_pattern(r"\b(?:not|no|never|before|prior to|without|excl\w*|to be|will be)\b")
_DENIAL_AFTER = lazy_pattern(r" (?:are|is) (?:not|excluded)\b")
_WORDS_THAT_A_DENIAL_REACHES = 5
_DONE = lazy_pattern(r"\b(?:already|been|was|were|after|includes?|reflects?)\b")
_NOT_TO_APPLY = lazy_pattern(
    r"\b(?:for (?:information|reference|illustration)|informational|(?:information|reference|memo) only"
    r"|already|been applied|not (?:to |be )+applied)\b"
)
_NAMED_FACTOR = lazy_pattern(r"\b(?:on ?level|level|completion|development|trend) factors?\b")

_OF_ANOTHER_FIGURE = frozenset(
    {"trended", "projected", "forecast", "budget", "expected", "annualized", "per", "ratio", "frequency", "severity"}
)
_OF_OTHER_MONEY = _OF_ANOTHER_FIGURE | {"written", "ceded", "billed", "allowed", "unearned", "manual", "proposed"}
_OF_PEOPLE = _OF_ANOTHER_FIGURE | {"member", "members", "membership", "dependents"}
_CHANGING_WORDS = {
    PREMIUM: _OF_OTHER_MONEY,
    AT_CURRENT_RATES: _OF_OTHER_MONEY - {"manual", "trended", "projected"},
    CLAIMS: _OF_OTHER_MONEY,
    CLAIM_COUNT: _OF_ANOTHER_FIGURE,
    MEMBER_MONTHS: _OF_ANOTHER_FIGURE,
    LIFE_YEARS: _OF_ANOTHER_FIGURE,
    IN_FORCE: _OF_PEOPLE,
    AVERAGE_IN_FORCE: _OF_PEOPLE,
}


def word_that_changes(title: str, field: str) -> str:
    """Returns the word by which a title names something other than a field. It is empty if there is none."""
    changing_words = _CHANGING_WORDS.get(field, frozenset())
    words = words_of(title[:LONGEST_TITLE])
    for position, word in enumerate(words):
        cites_a_source = word == "per" and not _starts_with_a_unit(words[position + 1 :])
        if word in changing_words and not cites_a_source and not _is_denied(" ".join(words[:position])):
            return word
    return ""


def word_that_kept_out(title: str) -> str:
    """Returns the word for which a title that names a figure was not taken for it. It is empty if there is none."""
    words = set(words_of(title[:LONGEST_TITLE]))
    for nouns, field in ((trade.PREMIUM, PREMIUM), (trade.CLAIMS, CLAIMS), (trade.UNITS_IN_FORCE, IN_FORCE)):
        if words & nouns:
            return word_that_changes(title, field)
    return ""


def _starts_with_a_unit(words: tuple[str, ...]) -> bool:
    """Tells "per 1,000" and "per policy" from "per ledger"."""
    units = trade.LIVES | trade.UNITS_IN_FORCE | trade.CLAIMS | {"thousand", "k", "life", "unit", "exposure", "capita"}
    return not words or words[0][0].isdigit() or words[0] in units


def title_tells_of(basis: Basis, title: str) -> bool:
    """Tells whether a title puts its own column on a basis."""
    text = _plain(title[:LONGEST_TITLE])
    return "factor" not in text and _affirms(basis, text)


def caption_on(basis: Basis, table: TextTable, directions: Directions) -> str:
    """Returns the heading or the footnote that puts a figure on a basis. It is empty if there is none."""
    lines = [*table.captions, *dict.fromkeys(table.headings.values())]
    for line in lines[:MOST_CAPTIONS]:
        clauses = map(_plain, _END_OF_A_CLAUSE.split(line))
        if not directions.dismisses(line) and any(_tells_of(basis, clause) for clause in clauses):
            return line
    return ""


def _tells_of(basis: Basis, clause: str) -> bool:
    if re.search(r"\bfactors?\b", clause):
        is_its_factor = bool(re.search(rf"(?:{basis.factor}) factor", clause)) or not _NAMED_FACTOR.search(clause)
        set_aside = _NOT_TO_APPLY.search(clause)
        if basis.factor and is_its_factor and set_aside and not _is_denied(clause[: set_aside.start()]):
            return basis is not TRENDED_BASIS or "trend" in clause
        if not _DONE.search(clause):
            return False  # It only says what the factor is for.
        clause = _NAMED_FACTOR.sub("factor", clause)
    names_the_figure = re.search(rf"\b(?:{basis.figure})\b", clause)
    speaks_of_all = basis.factor and re.search(rf"\b(?:{_ALL_FIGURES})\b", clause)
    return bool(names_the_figure or speaks_of_all) and _affirms(basis, clause)


def _affirms(basis: Basis, text: str) -> bool:
    for sign in re.finditer(rf"\b(?:{basis.sign})\b", text):
        is_denied = _is_denied(text[: sign.start()]) or _DENIAL.search(sign[0]) or _DENIAL_AFTER.match(text, sign.end())
        if not is_denied:
            return True
    return False


def _is_denied(text_before: str) -> bool:
    last_words = text_before.split()[-_WORDS_THAT_A_DENIAL_REACHES:]
    return bool(_DENIAL.search(" ".join(last_words)))


def _plain(text: str) -> str:
    return " ".join(_WORD.findall(text.lower())).replace("incurred but not reported", "ibnr")
