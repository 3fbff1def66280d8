"""What the title of a column means under one standard."""

import re
from collections.abc import Mapping
from functools import lru_cache

from compliance.intake import trade_words as trade
from compliance.intake.meaning import SCOPE, YEAR, Choice, Meaning, Role
from compliance.intake.places import OWN, Places
from compliance.intake.spelling import parted, without_line_number, words_of
from compliance.intake.title_grammar import LONGEST_TITLE, MOST_WORDS, label_field, measure_of, narrowed
from compliance.rulebook.definitions import Column
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.vocabulary import STANDARD_COLUMNS
from compliance.sheets.titles import key_of, parse_title

_PIVOT_PREFIX = re.compile(r"^sum of ", re.IGNORECASE)
_SMALL_WORDS = frozenset({"of", "the", "in", "at", "and", "s"})


class Vocabulary:
    def __init__(self, columns: Mapping[str, Column], file: RuleFile | None) -> None:
        self.columns = columns
        self.is_experience = YEAR in columns and SCOPE in columns
        self.places = Places()
        if file and not file.is_method:
            self.places = Places(file.jurisdiction, file.id[:2] if file.id[2:3] == "-" else "")
        self.keys: dict[str, list[str]] = {}
        self._choices: dict[str, Choice] = {}
        self._phrases: list[tuple[set[str], str]] = []
        for name, column in columns.items():
            self._learn(name, column, file.titles.get(name, []) if file else [])
        self._phrases.sort(key=lambda phrase: -len(phrase[0]))
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def _learn(self, name: str, column: Column, further_titles: list[str]) -> None:
        titles = [name, column.label, *column.titles]
        for key in dict.fromkeys(filter(None, map(key_of, [*titles, *further_titles]))):
            self.keys.setdefault(key, []).append(name)
        if name != SCOPE:
            self._choices |= {key_of(choice): Choice(name, choice) for choice in column.choices if key_of(choice)}
        if column.is_added:
            own = further_titles if name in STANDARD_COLUMNS else [*titles, *further_titles]
            self._phrases += [(stems, name) for title in own if (stems := _stems(words_of(title)))]

    def choice_in(self, text: str) -> Choice | None:
        key = key_of(text[:LONGEST_TITLE])
        return self._choices.get(key) or self._choices.get(re.sub("(?:experience|life|lives|coverage)+$", "", key))

    def _meaning(self, title: str) -> Meaning:
        if title in self.columns:
            return Meaning(Role.WHOLE, (title,), is_exact=True)
        title = without_line_number(_PIVOT_PREFIX.sub("", title[:LONGEST_TITLE]))
        if (exact := self._exactly(title)) or not parse_title(title).words:
            return exact or Meaning(Role.UNKNOWN)
        place, rest = self.places.split(parted(title)) if self.is_experience else (None, title)
        is_a_plain_word = place and place.scope == OWN and (not place.name or not self.places.own_state)
        if is_a_plain_word and (own := self._by_phrase(title)) and own.fields and own.fields[0] not in STANDARD_COLUMNS:
            return own  # as in "State taxes"
        choice, rest = self._split_choice(rest)
        found = self._exactly(rest) or self._by_grammar(rest)
        return found._replace(place=place, choice=choice)

    def _exactly(self, title: str) -> Meaning | None:
        parsed = parse_title(title)
        names = self.keys.get(parsed.key, [])
        if parsed.is_percent and any(self.columns[name].is_added for name in names):
            return Meaning(Role.OTHER)
        if names:
            return Meaning(Role.WHOLE, tuple(names), is_exact=True)
        name = (label_field(parsed.words) or label_field(words_of(title))) if self.is_experience else None
        return Meaning(Role.WHOLE, (name,), is_exact=True) if name else None

    def _split_choice(self, title: str) -> tuple[Choice | None, str]:
        words = title.split()[:MOST_WORDS] if self._choices else []
        for cut in range(1, len(words)):
            for start, rest in ((words[:cut], words[cut:]), (words[cut:], words[:cut])):
                # "Single Life Years" keeps its "Life", and "Single Life Life Years" does not.
                is_longer = start == words[:cut] and rest[0].lower() == "life" and not self._exactly(" ".join(rest))
                if (choice := self.choice_in(" ".join(start))) and not is_longer:
                    return choice, " ".join(rest)
        return None, title

    def _by_grammar(self, title: str) -> Meaning:
        if not self.is_experience:
            return Meaning(Role.UNKNOWN)
        found = self._by_phrase(title) or measure_of(words_of(title), is_percent=parse_title(title).is_percent)
        fields = tuple(name for name in found.fields if name in self.columns)
        return found._replace(fields=fields) if fields or not found.fields else Meaning(Role.UNKNOWN)

    def _by_phrase(self, title: str) -> Meaning | None:
        """By the words of a title that the rule file gives, in any order and among others."""
        words = words_of(title)
        present = _stems(words)
        if parse_title(title).is_percent or set(words) & (trade.DERIVED | trade.FACTOR | trade.LESSENING):
            return None
        for stems, name in self._phrases:
            if stems <= present:
                own = {word for word in words if _stems((word,)) <= stems}
                found = narrowed(name, words, own)
                return found._replace(is_clear=len(stems) > 1)
        for name, column in self.columns.items():
            # A figure such as "Taxes and fees" may stand in a column for each.
            if name not in STANDARD_COLUMNS and column.is_added and " and " in column.label:
                parts = [_stems(words_of(part)) for part in column.label.split(" and ")]
                if any(part and part <= _stems(words[-len(part) :]) for part in parts):
                    return Meaning(Role.PART, (name,), extra=words)
        return None


def _stems(words: tuple[str, ...]) -> set[str]:
    return {re.sub("(?<=x)es$|(?<!s)s$", "", word) for word in words if word not in _SMALL_WORDS}


@lru_cache(maxsize=256)
def vocabulary_of(rule: Rule, schedule: str | None = None) -> Vocabulary:
    return Vocabulary(rule.columns_of(schedule), rule.file)
