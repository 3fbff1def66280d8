"""What the title of a column means under one standard."""

import re
from collections.abc import Mapping, Sequence
from copy import copy
from functools import lru_cache
from typing import NamedTuple

from compliance.intake import trade_words as trade
from compliance.intake.meaning import PREMIUM_TREND, SCOPE, TREND, YEAR, Choice, Meaning, Role
from compliance.intake.places import OWN, Place, Places
from compliance.intake.spelling import with_spaces, without_line_number, words_of
from compliance.intake.title_grammar import LONGEST_TITLE, MOST_WORDS, field_of_label, meaning_of_words, narrowed
from compliance.patterns import lazy_pattern
from compliance.rulebook.quantities import Column
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.vocabulary import STANDARD_COLUMNS
from compliance.sheets.titles import key_of, parse_title

MISSOURI = "MO"
"""Also a title for months."""

_PIVOT_PREFIX = lazy_pattern(r"^sum of ", re.IGNORECASE)
_AFTER_A_CHOICE = lazy_pattern("(?:experience|life|lives|coverage)+$")
_PLURAL_ENDING = lazy_pattern("(?<=x)es$|(?<!s)s$")
_STARTS_WITH_A_CODE = lazy_pattern("..-")
_WHOSE_RATES = lazy_pattern(r"(?:\bat|@) (?P<whose>.+? (?:rates?|level))\b", re.IGNORECASE)
_SMALL_WORDS = frozenset({"of", "the", "in", "at", "and", "s"})
_WORDS_THAT_ALTER_A_PHRASE = trade.DERIVED | trade.FACTOR | trade.LESSENING
_NOT_OF_A_NET_AMOUNT = _WORDS_THAT_ALTER_A_PHRASE.union(
    trade.PREMIUM, trade.CLAIMS, {"fee", "fees", "tax", "taxes", "contribution", "contributions", "score", "scores"}
)


class _Phrase(NamedTuple):
    """The words of a title that a rule file gives for a field."""

    stems: set[str]
    field: str


class Vocabulary:
    """The titles, choices and places that one standard knows, in its experience or in one of its schedules.

    Attributes:
        columns: The standard's columns, by their names.
        added_fields: The names of those whose figures are added up over rows.
        is_experience: Whether the columns are those of experience, and not of a schedule.
        places: The places, with the standard's own state among them.
        fields_by_key: The fields of each usual title, by the title's key.
        meaning: Returns what a title says that its column holds.
    """

    def __init__(self, columns: Mapping[str, Column], file: RuleFile | None, filing_state: str | None = None) -> None:
        self.columns = columns
        self.added_fields = [name for name, column in columns.items() if column.is_added]
        self.is_experience = YEAR in columns and SCOPE in columns
        self.places = _places_of(file, filing_state)
        self.fields_by_key: dict[str, list[str]] = {}
        self._choices_by_key: dict[str, Choice] = {}
        self._phrases: list[_Phrase] = []
        self._phrases_of_net_amounts: list[_Phrase] = []
        further_titles: Mapping[str, list[str]] = {}
        if file:
            further_titles = file.titles
        self._parts_by_whole: dict[str, list[str]] = {}
        for field, column in columns.items():
            if column.part_of:
                self._parts_by_whole.setdefault(column.part_of, []).append(field)
            else:
                self._learn(field, column, further_titles.get(field, []))
        self._give_titles_to_required_fields()
        self._phrases.sort(key=lambda phrase: len(phrase.stems), reverse=True)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def with_places(self, places: Places) -> "Vocabulary":
        """Returns the same titles and choices, as another state sees them."""
        vocabulary = copy(self)
        vocabulary.places = places
        vocabulary.meaning = lru_cache(maxsize=4096)(vocabulary._meaning)
        return vocabulary

    def _learn(self, field: str, column: Column, further_titles: list[str]) -> None:
        """Records the titles, the choices and the phrases by which a field is known."""
        all_titles = [field, column.label, *column.titles, *further_titles]
        for key in dict.fromkeys(map(key_of, all_titles)):
            if key:
                self.fields_by_key.setdefault(key, []).append(field)
        if field != SCOPE:
            for choice in column.choices:
                if key_of(choice):
                    self._choices_by_key[key_of(choice)] = Choice(field, choice)
        if not column.is_added:
            return
        # The grammar already knows the usual titles of a standard column.
        phrase_titles = all_titles
        if field in STANDARD_COLUMNS:
            phrase_titles = further_titles
        for title in phrase_titles:
            stems = _stems(words_of(title))
            if stems and column.signs:
                self._phrases_of_net_amounts.append(_Phrase(stems, field))
            elif stems:
                self._phrases.append(_Phrase(stems, field))

    def _give_titles_to_required_fields(self) -> None:
        """Takes a title from an option, such as a shared file's, where another column has that title too."""
        for fields in self.fields_by_key.values():
            required = [field for field in fields if not self.columns[field].optional]
            if required:
                fields[:] = required

    def parts_of(self, field: str) -> list[str]:
        """Returns the standard's columns that are parts of a field."""
        return self._parts_by_whole.get(field, [])

    def meaning_of_field(self, field: str) -> Meaning:
        """Returns the meaning of a column that is called by a field's own name."""
        column = self.columns.get(field)
        if column and column.part_of:
            return Meaning(Role.PART, (column.part_of,), extra=words_of(field), part=field, is_exact=True)
        return Meaning(Role.WHOLE, (field,), is_exact=True)

    def net_amounts_named_in(self, title: str) -> list[str]:
        """Returns the net amounts that a title speaks of, as "Premium including risk adjustment" does."""
        stems = _stems(words_of(title))
        return list(dict.fromkeys(phrase.field for phrase in self._phrases_of_net_amounts if phrase.stems <= stems))

    def choice_in(self, text: str) -> Choice | None:
        """Finds the choice that a text names, as "Joint" and "Joint life experience" do."""
        key = key_of(text[:LONGEST_TITLE])
        if key in self._choices_by_key:
            return self._choices_by_key[key]
        return self._choices_by_key.get(_AFTER_A_CHOICE.sub("", key))

    def names_missouri(self, titles: Sequence[str]) -> bool:
        """Tells whether a row of titles has "MO" beside another place, so that it is the state and not the month."""
        if MISSOURI not in titles:
            return False
        return any(self.places.exactly(title) and not self.meaning(title).fields for title in titles)

    def _meaning(self, title: str) -> Meaning:
        """Returns what a title holds: by a usual title if it is one, and otherwise by its place and its words."""
        if title in self.columns:
            return self.meaning_of_field(title)
        title = without_line_number(_PIVOT_PREFIX.sub("", title[:LONGEST_TITLE]))
        exact_meaning = self._meaning_of_usual_title(title)
        if exact_meaning:
            return exact_meaning
        net_amount = self._meaning_of_net_amount(title)
        if net_amount:
            return net_amount
        deduction = self._meaning_of_deduction(title)
        if deduction:
            return deduction
        if not parse_title(title).words:
            return Meaning(Role.UNKNOWN)
        place = None
        rest = title
        if self.is_experience:
            place, rest = self.places.split(with_spaces(title))
        if place and self._may_be_an_ordinary_word(place):
            # In "State taxes", the place is part of the name of a figure of the rule's own.
            whole_title = self._meaning_by_phrase(title)
            if whole_title and whole_title.fields and whole_title.fields[0] not in STANDARD_COLUMNS:
                return whole_title
        choice, rest = self._split_off_choice(self._without_state_of_the_rates(rest))
        meaning = self._meaning_of_usual_title(rest) or self._meaning_by_grammar(rest)
        return meaning._replace(place=place, choice=choice)

    def _without_state_of_the_rates(self, title: str) -> str:
        """Drops the standard's own state from "at current TX rates", since those are the rates that are meant."""
        whose_rates = _WHOSE_RATES.search(title)
        if whose_rates is None:
            return title
        words = whose_rates["whose"]
        place, other_words = self.places.split(words)
        if place is None or place.scope != OWN:
            return title
        return title.replace(words, other_words)

    def _meaning_of_net_amount(self, title: str) -> Meaning | None:
        """Reads a title such as "Risk adjustment paid", unless it is that of claims, premium, a fee or a ratio."""
        if not self._phrases_of_net_amounts or parse_title(title).is_percent:
            return None
        place, rest = self.places.split(with_spaces(title))
        words = words_of(trade.LESS.sub("", rest, count=1))
        for phrase in self._phrases_of_net_amounts:
            signs = self.columns[phrase.field].signs
            if signs is None or not phrase.stems <= _stems(words):
                continue
            known_words = trade.AS_STATED.union(signs.plus, signs.minus, signs.neutral)
            extra = tuple(word for word in words if word not in known_words and not _stems((word,)) <= phrase.stems)
            if _NOT_OF_A_NET_AMOUNT.intersection(extra):
                return None
            if place and self._may_be_an_ordinary_word(place):
                place = None
            if extra:
                return Meaning(Role.UNSURE, (phrase.field,), place=place, extra=extra)
            return Meaning(Role.WHOLE, (phrase.field,), place=place)
        return None

    def _meaning_of_deduction(self, title: str) -> Meaning | None:
        """Reads a title such as "Less: taxes and fees", if the rest names a figure of the rule's own."""
        less = trade.LESS.match(title)
        if not less or not self.is_experience:
            return None
        meaning = self._meaning_by_phrase(title[less.end() :].lstrip(": "))
        if meaning and meaning.fields and meaning.fields[0] not in STANDARD_COLUMNS:
            return meaning._replace(is_a_deduction=True)
        return None

    def _may_be_an_ordinary_word(self, place: Place) -> bool:
        """Tells whether a place is the standard's own by a word such as "state", and not by a state's name."""
        names_the_state = bool(place.name and self.places.own_state)
        return place.scope == OWN and not names_the_state

    def _meaning_of_usual_title(self, title: str) -> Meaning | None:
        """Returns the meaning of a title that the rule or the trade commonly uses, or None for any other."""
        parsed = parse_title(title)
        fields = self.fields_by_key.get(parsed.key, [])
        if parsed.is_percent and any(self.columns[field].is_added for field in fields):
            return Meaning(Role.OTHER)
        if fields:
            return Meaning(Role.WHOLE, tuple(fields), is_exact=True)
        if not self.is_experience:
            return None
        field = field_of_label(parsed.words) or field_of_label(words_of(title))
        if field is None:
            return None
        return Meaning(Role.WHOLE, (field,), is_exact=True)

    def _split_off_choice(self, title: str) -> tuple[Choice | None, str]:
        """Returns the choice with which a title starts or ends, if any, and the title's other words."""
        if not self._choices_by_key:
            return None, title
        words = title.split()[:MOST_WORDS]
        for cut in range(1, len(words)):
            start = " ".join(words[:cut])
            end = " ".join(words[cut:])
            # "Single Life Years" keeps its "Life", and "Single Life Life Years" does not.
            choice_goes_on = words[cut].lower() == "life" and not self._meaning_of_usual_title(end)
            leading_choice = self.choice_in(start)
            if leading_choice and not choice_goes_on:
                return leading_choice, end
            trailing_choice = self.choice_in(end)
            if trailing_choice:
                return trailing_choice, start
        return None, title

    def _meaning_by_grammar(self, title: str) -> Meaning:
        if not self.is_experience:
            return Meaning(Role.UNKNOWN)
        meaning = self._meaning_by_phrase(title)
        if meaning is None:
            meaning = meaning_of_words(words_of(title), is_percent=parse_title(title).is_percent)
        known_fields = tuple(field for field in meaning.fields if field in self.columns)
        if meaning.fields and not known_fields:
            if meaning.fields[0] in (TREND, PREMIUM_TREND):
                return Meaning(Role.OTHER)
            return Meaning(Role.UNKNOWN)
        return meaning._replace(fields=known_fields)

    def _meaning_by_phrase(self, title: str) -> Meaning | None:
        """Finds the words of a title that the rule file gives, in any order and among others."""
        words = words_of(title)
        if parse_title(title).is_percent or _WORDS_THAT_ALTER_A_PHRASE.intersection(words):
            return None
        title_stems = _stems(words)
        for phrase in self._phrases:
            if phrase.stems <= title_stems:
                phrase_words = {word for word in words if _stems((word,)) <= phrase.stems}
                meaning = narrowed(phrase.field, words, phrase_words)
                return meaning._replace(is_clear=len(phrase.stems) > 1)
        for field, column in self.columns.items():
            if field not in STANDARD_COLUMNS and column.is_added and _ends_with_a_part_of(column.label, words):
                return Meaning(Role.PART, (field,), extra=words)
        return None


def _ends_with_a_part_of(label: str, words: tuple[str, ...]) -> bool:
    """Tells whether a title names one part of a figure such as "Taxes and fees", which may have a column for each."""
    if " and " not in label:
        return False
    for part in label.split(" and "):
        part_stems = _stems(words_of(part))
        if part_stems and part_stems <= _stems(words[-len(part_stems) :]):
            return True
    return False


def _stems(words: tuple[str, ...]) -> set[str]:
    """Returns the words that carry meaning, in the singular."""
    return {_PLURAL_ENDING.sub("", word) for word in words if word not in _SMALL_WORDS}


def _places_of(file: RuleFile | None, filing_state: str | None) -> Places:
    """Returns the places as a standard sees them. One that is no law takes the filing's state for its own."""
    if file is None or file.is_method:
        return Places(filing_state or "")
    code_in_id = ""
    if _STARTS_WITH_A_CODE.match(file.id):
        code_in_id = file.id[:2]
    return Places(file.jurisdiction, postal_code=file.postal_code or "", code_in_id=code_in_id)


@lru_cache(maxsize=256)
def vocabulary_of(
    rule: Rule, schedule: str | None = None, *, filing_state: str | None = None, is_by_state: bool = False
) -> Vocabulary:
    """Returns the vocabulary of a rule's experience, or of one of its schedules.

    With `is_by_state`, a national rule too takes the filing's state for its own, as it must in a form in many states.
    """
    if is_by_state and not vocabulary_of(rule, schedule).places.own_state:
        return vocabulary_of(rule, schedule).with_places(Places(filing_state or ""))
    return Vocabulary(rule.columns_of(schedule), rule.file, filing_state)
