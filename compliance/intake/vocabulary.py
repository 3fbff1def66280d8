"""What the title of a column means under one standard."""

import re
from collections.abc import Mapping
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from compliance.intake import trade_words as trade
from compliance.intake.places import Place, Places
from compliance.rulebook.definitions import Column
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START, STATE
from compliance.sheets.titles import key_of, parse_title

YEAR, SCOPE = "year", "scope"
PREMIUM, CLAIMS, CLAIM_COUNT = "earned_premium", "incurred_claims", "claim_count"
AT_CURRENT_RATES, ON_LEVEL = "premium_at_current_rates", "on_level_factor"
DEVELOPMENT, COMPLETION = "development_factor", "completion_factor"
PERIOD_FIELDS = (YEAR, PERIOD_START, PERIOD_END)

_LONGEST_TITLE = 200
_MOST_WORDS = 12
_PIVOT_PREFIX = re.compile(r"^sum of ", re.IGNORECASE)


class Role(Enum):
    """How a column stands to the figure that it speaks of."""

    WHOLE = auto()
    PART = auto()
    UNSURE = auto()
    """Its title has words that we do not know."""
    ULTIMATE = auto()
    PAID = auto()
    RESERVE = auto()
    OTHER = auto()
    """A figure of the trade that no standard takes, such as written premium or a loss ratio."""
    UNKNOWN = auto()


class Choice(NamedTuple):
    field: str
    value: str


class Meaning(NamedTuple):
    role: Role
    fields: tuple[str, ...] = ()
    """Two for "Claims", which may be dollars or a count."""
    place: Place | None = None
    choice: Choice | None = None
    extra: tuple[str, ...] = ()
    """The words that narrow it, such as "pharmacy"."""
    is_exact: bool = False
    is_named: bool = False
    """Whether the user said so, under `columns`."""


class Vocabulary:
    def __init__(self, columns: Mapping[str, Column], file: RuleFile | None) -> None:
        self.columns = columns
        self.is_experience = YEAR in columns and SCOPE in columns
        is_law = file is not None and not file.is_method
        self.places = (
            Places(file.jurisdiction, file.id[:2] if file.id[2:3] == "-" else "") if file and is_law else Places()
        )
        self.keys: dict[str, list[str]] = {}
        self._choices: dict[str, Choice] = {}
        for name, column in columns.items():
            titles = (name, column.label, *column.titles, *(file.titles.get(name, ()) if file else ()))
            for key in dict.fromkeys(filter(None, map(key_of, titles))):
                self.keys.setdefault(key, []).append(name)
            if name != SCOPE:
                self._choices |= {key_of(choice): Choice(name, choice) for choice in column.choices if key_of(choice)}
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def choice_in(self, text: str) -> Choice | None:
        return self._choices.get(key_of(text[:_LONGEST_TITLE]).removesuffix("experience"))

    def _meaning(self, title: str) -> Meaning:
        title = _PIVOT_PREFIX.sub("", title[:_LONGEST_TITLE])
        if title in self.columns:
            return Meaning(Role.WHOLE, (title,), is_exact=True)
        if (exact := self._exactly(title)) or not parse_title(title).words:
            return exact or Meaning(Role.UNKNOWN)
        place, rest = self.places.split(title) if self.is_experience else (None, title)
        choice, rest = self._split_choice(rest)
        found = self._exactly(rest) or (self._by_grammar(rest) if self.is_experience else Meaning(Role.UNKNOWN))
        return found._replace(place=place, choice=choice)

    def _exactly(self, title: str) -> Meaning | None:
        parsed = parse_title(title)
        names = self.keys.get(parsed.key, [])
        if parsed.is_percent and any(self.columns[name].is_added for name in names):
            return Meaning(Role.OTHER)
        if names:
            return Meaning(Role.WHOLE, tuple(names), is_exact=True)
        name = _label_field(parsed.words) if self.is_experience else None
        return Meaning(Role.WHOLE, (name,), is_exact=True) if name else None

    def _split_choice(self, title: str) -> tuple[Choice | None, str]:
        words = parse_title(title).words[:_MOST_WORDS]
        for cut in range(1, len(words) if self._choices else 0):
            for start, rest in ((words[:cut], words[cut:]), (words[cut:], words[:cut])):
                if choice := self.choice_in(" ".join(start)):
                    return choice, " ".join(rest)
        return None, title

    def _by_grammar(self, title: str) -> Meaning:
        parsed = parse_title(title)
        found = (
            _measure(parsed.words, is_percent=parsed.is_percent)
            if len(parsed.words) <= _MOST_WORDS
            else Meaning(Role.UNKNOWN)
        )
        fields = tuple(name for name in found.fields if name in self.columns)
        return found._replace(fields=fields) if fields or not found.fields else Meaning(Role.UNKNOWN)


@lru_cache(maxsize=256)
def vocabulary_of(rule: Rule, schedule: str | None = None) -> Vocabulary:
    return Vocabulary(rule.columns_of(schedule), rule.file)


def names_a_measure(title: str) -> bool:
    """Whether a title has a noun of its own, as "Earned premium" has and "Earned" or "Total" has not."""
    nouns = trade.PREMIUM | trade.CLAIMS | trade.UNITS_IN_FORCE | trade.FACTOR | trade.DERIVED
    return bool((nouns | {"months", "years", "members", "lives"}) & set(parse_title(title[:_LONGEST_TITLE]).words))


def qualifies(words_over: str) -> bool:
    """Whether words over a title are all known to change its meaning, as "Paid" or "At current rates" do."""
    words = set(parse_title(words_over[:_LONGEST_TITLE]).words)
    changing = trade.OTHER_MEASURES | trade.DERIVED | trade.PAID | trade.ULTIMATE | trade.PARTS | trade.AVERAGE
    is_changed = bool(words & changing or trade.AT_CURRENT_RATES.search(" ".join(parse_title(words_over).words)))
    return is_changed and all(word in changing or word in trade.AS_STATED or len(word) == 1 for word in words)


def _label_field(words: tuple[str, ...]) -> str | None:
    text = " ".join(words)
    if trade.STATE_TITLES.fullmatch(text):
        return STATE
    plain = {word for word in words if not word.isdigit()}
    if not plain or not plain <= trade.PERIOD_WORDS:
        return None
    says_its_length = bool({"year", "years", "yr", "months", "quarter", "qtr"} & plain) or text.startswith("month end")
    if plain & trade.STARTS and not says_its_length:
        return PERIOD_START
    if plain & trade.ENDS and not says_its_length:
        return PERIOD_END
    return YEAR if plain & trade.PERIOD_NOUNS and plain != {"months"} else None


def _measure(words: tuple[str, ...], *, is_percent: bool) -> Meaning:
    present, text = set(words), " ".join(words)
    if present & trade.FACTOR or (is_percent and "complete" in present):
        return _factor(present, text)
    if is_percent or present & trade.DERIVED:
        return Meaning(Role.OTHER)
    if re.search(r"\b(?:member|mbr|mem) (?:months?|mos|mths)\b", text):
        return _narrowed("member_months", words, {"member", "mbr", "mem", "month", "months", "mos", "mths"})
    if re.search(r"\b(?:life|member) (?:years|yrs)\b", text):
        return _narrowed("life_years", words, {"life", "member", "years", "yrs"})
    if present & trade.PREMIUM:
        return _premium(words, text)
    if present & (trade.CLAIMS | trade.ULTIMATE | trade.RESERVES | trade.PAID) or "incurred" in present:
        return _claims(words, text)
    if present & trade.UNITS_IN_FORCE and not present & {"id", "key", "type"} and not _is_an_id(words):
        name = "average_in_force" if present & trade.AVERAGE else "in_force"
        return _narrowed(name, words, trade.UNITS_IN_FORCE | trade.COUNTING | trade.AVERAGE | {"december", "dec"})
    if present & trade.BENEFITS and present <= trade.PARTS | trade.AS_STATED:
        return Meaning(Role.PART, (CLAIMS,), extra=words)
    is_known = present & (trade.OTHER_MEASURES | {"expense", "expenses", "cost", "costs"})
    return Meaning(Role.OTHER if is_known else Role.UNKNOWN)


def _is_an_id(words: tuple[str, ...]) -> bool:
    """Such as "Policy", "Policy number" or "Policy form", as opposed to "Policy count" and "Policies"."""
    is_singular = bool({"policy", "subscriber", "certificate", "cert", "contract"} & set(words))
    return is_singular and not {"count", "counts", "cnt", "ct", "force", "inforce"} & set(words)


def _factor(present: set[str], text: str) -> Meaning:
    if present & (trade.OTHER_MEASURES - {"cumulative", "age"}):
        return Meaning(Role.OTHER)
    if present & {"completion", "complete"}:
        return Meaning(Role.WHOLE, (COMPLETION,))
    if trade.AT_CURRENT_RATES.search(text) or "olf" in present:
        return Meaning(Role.WHOLE, (ON_LEVEL,))
    if present & {"development", "dev", "ldf", "cdf", "ultimate", "ibnr"}:
        return Meaning(Role.WHOLE, (DEVELOPMENT,))
    return Meaning(Role.OTHER if "age" in present else Role.UNKNOWN)


def _premium(words: tuple[str, ...], text: str) -> Meaning:
    if set(words) & (trade.CLAIMS | trade.AVERAGE | trade.RESERVES | trade.PAID | {"force", "inforce"}):
        return Meaning(Role.OTHER)
    if trade.AT_CURRENT_RATES.search(text):
        return _narrowed(
            AT_CURRENT_RATES, words, trade.PREMIUM | {"restated", "crl", "rerated", "adjusted", "approved"}
        )
    return _narrowed(PREMIUM, words, trade.PREMIUM)


def _claims(words: tuple[str, ...], text: str) -> Meaning:
    present = set(words)
    if (
        present & (trade.AVERAGE | {"id", "key", "type", "date", "month", "year", "quarter", "status"})
        and "to date" not in text
    ):
        return Meaning(Role.OTHER if present & trade.AVERAGE else Role.UNKNOWN)
    if present & trade.COUNTING:
        return _narrowed(CLAIM_COUNT, words, trade.CLAIMS | trade.COUNTING | trade.ULTIMATE)
    known = (
        trade.CLAIMS
        | trade.ULTIMATE
        | trade.RESERVES
        | trade.PAID
        | {"incl", "including", "excl", "excluding", "but", "not"}
    )
    found = _narrowed(CLAIMS, words, known)
    if found.role is Role.OTHER:
        return found
    if present & trade.ULTIMATE or re.search(r"\b(?:incl|including|with|and|plus) (?:ibnr|ibnp|reserves?)\b", text):
        return found._replace(role=Role.ULTIMATE)
    if re.search(r"\b(?:excl|excluding)\b", text):
        return found if present & trade.RESERVES else found._replace(role=Role.UNSURE)
    if "not reported" in text or "not paid" in text or (present & trade.RESERVES and "incurred" not in present):
        return found._replace(role=Role.RESERVE)
    if present & trade.PAID and "incurred" not in present:
        return found._replace(role=Role.PAID)
    is_money = bool(present & {"incurred", "loss", "losses", "amount", "cost", "costs", "expense"})
    return found if is_money else found._replace(fields=(CLAIMS, CLAIM_COUNT))


def _narrowed(field: str, words: tuple[str, ...], own: frozenset[str] | set[str]) -> Meaning:
    """By what a title says beyond its measure's own words."""
    extra = tuple(word for word in words if word not in own and word not in trade.AS_STATED)
    is_dated = any(word.isdigit() or word in trade.PERIOD_WORDS for word in extra)
    if set(extra) & (trade.OTHER_MEASURES - ({"months", "age"} if is_dated and field == CLAIMS else set())):
        return Meaning(Role.OTHER)
    if not extra:
        return Meaning(Role.WHOLE, (field,))
    is_a_part = bool(trade.PARTS & set(extra)) and all(word in trade.PARTS or len(word) < 3 for word in extra)
    return Meaning(Role.PART if is_a_part else Role.UNSURE, (field,), extra=extra)
