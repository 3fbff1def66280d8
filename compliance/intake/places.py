"""Whose experience a label, a title or a heading says that figures are."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from compliance.intake.postal_codes import is_an_ordinary_word
from compliance.patterns import lazy_pattern
from compliance.rulebook.vocabulary import SCOPE_WORDS, SCOPES
from compliance.states import State, all_states, find_state, state_name_pattern, state_named, state_with_code

OWN, NATIONWIDE, CLASS = SCOPES
ELSEWHERE = "elsewhere"
"""The scope of another state than the standard's own."""
UNKNOWN = "unknown"
"""The scope of a label that stands among places and is none that we know."""

_LONGEST_TEXT = 200
_TEXTS_REMEMBERED = 4096
_LONGEST_NAME_THAT_MAY_BE_A_WORD = 4
_NEVER = "(?!)"
_ABBREVIATIONS_OF_THE_TRADE = frozenset({"Ind"})
"""On an exhibit, "Ind" is far more often individual business or the indication than it is Indiana."""

_AROUND_A_PLACE = lazy_pattern(
    r"^(?:exhibit|table|section|part) [\w.-]+\W+|\(?\bincl(?:uding|\.)?\b.*|\b(?:experience|only|data|business)$"
    r"|^(?:issue |situs )?state(?: of\b|[:,])|^scope[:,]"
)
_UNIT_IN_BRACKETS = lazy_pattern(r"\([^)]*(?:\$|000)[^)]*\)")
_TOTAL_AT_EITHER_END = lazy_pattern(r"^total | total$")
_WHAT_IS_INCLUDED = lazy_pattern(r"\bincl(?:uding|\.)?\b.*", re.IGNORECASE)
_NATIONWIDE = lazy_pattern(
    r"\b(?:nation-? ?wide|country-? ?wide|all[- ]states|united states|company-? ?wide|national experience|total us"
    r"|nat['’]?l(?! +(?:life|health|ins|mutual|assoc))|natl?wide|cn?trywide)\b",
    re.IGNORECASE,
)
_STATEWIDE = lazy_pattern(r"\bstatewide\b", re.IGNORECASE)
_CLASS_OF_BUSINESS = lazy_pattern(r"\bclass of business\b", re.IGNORECASE)
_THE_REST = lazy_pattern(
    r"\b(?:(?:all )?(?:other|remaining) states|rest of (?:the )?(?:country|nation|us))\b", re.IGNORECASE
)
_ENDS_WITH_AN_EXCLUSION = lazy_pattern(
    r"\b(?:e?xcl?(?:uding|udes|\.)?|e?x|non|not(?: in)?|less|minus|net of|other than|outside(?: of)?"
    r"|without|w/o|except)[\s.-]+$",
    re.IGNORECASE,
)
_INCLUDING = r"(?:incl\w*|inc|with|w/|and|plus|vs?|versus|experience|data)\W"
_ONE_OR_TWO_WORDS = r"(?:[^\W\d][\w/.]*\W+){1,2}"
_ENDS_WITH_A_RELATION_TO_THE_NATION = lazy_pattern(
    rf"(?:{_NATIONWIDE.pattern})\W+(?!{_INCLUDING}){_ONE_OR_TWO_WORDS}$", re.IGNORECASE
)
_COMPANY = r"(?:insurance|mutual|life|assurance|casualty|farm bureau|company|inc|corp)\b"
_COMPANY_FOLLOWS = lazy_pattern(rf"\s+{_COMPANY}", re.IGNORECASE)
_COMPANY_PRECEDES = lazy_pattern(rf"\b(?:{_COMPANY}|plan|shield),? of $", re.IGNORECASE)
_JOINS_TWO_PLACES = lazy_pattern(r"\b(?:and|vs?|versus)\b|[&/]", re.IGNORECASE)
_CAPITALS_THAT_STAND_APART = lazy_pattern(r"(?:^| [-–|] |[,:()_])\s*([A-Z]{2})(?=\s*(?:$| [-–|] |[,:()_]))")
_TWO_LETTERS = lazy_pattern(r"\b[A-Za-z]{2}\b")

_Span = tuple[int, int]


class Place(NamedTuple):
    """Whose experience some figures are."""

    scope: str
    """One of the scopes, ELSEWHERE or UNKNOWN."""
    name: str = ""
    """The state's name, or the words that are not known."""


THE_REST = Place(ELSEWHERE, "all other states")


class _Mention(NamedTuple):
    place: Place
    span: _Span


class Places:
    """The places as one standard sees them. A national rule has no state of its own, and a method has the filing's.

    Attributes:
        own_state: The name of the standard's state, or nothing.
        exactly: Finds the place that a text names, if it says nothing else.
        within: Finds the one place that a longer text speaks of.
    """

    def __init__(self, jurisdiction: str = "", postal_code: str = "", code_in_id: str = "") -> None:
        """Takes the standard's state from its declared `postal_code`, or else from its `jurisdiction`.

        Where neither gives a state, the jurisdiction and the two letters that start the id still mean its own rows.
        """
        self._state = _find_state(jurisdiction, postal_code)
        self._by_spelling = _places_by_spelling(self._state)
        self.own_state = ""
        own_spellings = [jurisdiction, code_in_id]
        if self._state:
            self.own_state = self._state.name
            own_spellings = [jurisdiction, self._state.name, self._state.code]
        own_spellings = [spelling for spelling in own_spellings if spelling]
        for spelling in own_spellings:
            self._by_spelling.setdefault(_plain(spelling), Place(OWN, self.own_state or jurisdiction))
        own_pattern = "|".join(map(re.escape, own_spellings)) or _NEVER
        self._own_spellings = lazy_pattern(rf"\b(?:{own_pattern})\b", re.IGNORECASE)
        self.exactly = lru_cache(maxsize=_TEXTS_REMEMBERED)(self._exactly)
        self.within = lru_cache(maxsize=_TEXTS_REMEMBERED)(self._within)

    def _exactly(self, text: str) -> Place | None:
        """Finds the place if text names nothing else, as in "TX" or "Exhibit 2: Nationwide experience"."""
        text = " ".join(text[:_LONGEST_TEXT].split())
        place = self._by_spelling.get(_plain(text))
        if place:
            return place
        without_unit = _UNIT_IN_BRACKETS.sub("", text.lower()).strip()
        core = _plain(_AROUND_A_PLACE.sub("", without_unit))
        for spelling in (core, _TOTAL_AT_EITHER_END.sub("", core)):
            if spelling in self._by_spelling:
                return self._by_spelling[spelling]
        if _NATIONWIDE.fullmatch(core):
            return Place(NATIONWIDE)
        if _THE_REST.fullmatch(core) or self._says_only_without_own(text):
            return THE_REST
        return None

    def _says_only_without_own(self, text: str) -> bool:
        """Tells whether text is no more than "Excluding Texas" or "Nationwide excluding Texas"."""
        exclusions = self._exclusions_of_own(text)
        return bool(exclusions) and not _plain(_NATIONWIDE.sub("", _blank_out(text, exclusions)))

    def _within(self, text: str) -> Place | None:
        """Finds the one place that longer text speaks of, such as "Nationwide - Plan G"."""
        place = self.exactly(text)
        if place:
            return place
        text = _WHAT_IS_INCLUDED.sub("", text[:_LONGEST_TEXT])
        if self._exclusions_of_own(text) or _THE_REST.search(text):
            return THE_REST
        relations = self._relations_to_own(text)
        if relations:
            # The words between may take the state out, or put it in.
            start, end = relations[0]
            return Place(UNKNOWN, text[start:end])
        places = list(dict.fromkeys(mention.place for mention in self._mentions(text)))
        if len(places) > 1 and _JOINS_TWO_PLACES.search(text):
            return None
        for scope in (NATIONWIDE, CLASS, OWN):
            for place in places:
                if place.scope == scope:
                    return place
        if len(places) == 1:
            return places[0]
        return None

    def among_states(self, text: str) -> Place | None:
        """Finds the place of a cell under a title such as "State", where any abbreviation is a state's."""
        place = self.within(text)
        if place:
            return place
        state = find_state(text)
        if state is None:
            return None
        return self.exactly(state.name)

    def split(self, title: str) -> tuple[Place | None, str]:
        """Returns the place that a column's title names, if any, and the title's other words."""
        speaks_of_a_relation = self._relations_to_own(title) or self._exclusions_of_own(title)
        if not speaks_of_a_relation:
            place, remainder = self._split_at_either_end(title)
            if place:
                return place, remainder
        place = self.within(title)
        if place is None:
            return None, title
        remainder = _blank_out(title, self._exclusions_of_own(title))
        remainder = _THE_REST.sub(" ", remainder)
        remainder = _blank_out(remainder, self._relations_to_own(remainder))
        return place, _blank_out(remainder, [mention.span for mention in self._mentions(remainder)])

    def _split_at_either_end(self, title: str) -> tuple[Place | None, str]:
        """Returns the longest place with which a title starts or ends, if any, and the title's other words."""
        words = title[:_LONGEST_TEXT].split()
        title = " ".join(words)
        for length in range(len(words) - 1, 0, -1):
            at_the_start = (0, len(" ".join(words[:length])))
            at_the_end = (len(title) - len(" ".join(words[-length:])), len(title))
            for start, end in (at_the_start, at_the_end):
                place = self.exactly(title[start:end])
                if place and not _may_be_an_ordinary_word(title, (start, end), place):
                    return place, _blank_out(title, [(start, end)]).strip()
        return None, title

    def is_spoken_of_in(self, text: str) -> bool:
        """Tells whether a text holds the name or the code of the standard's own state."""
        return bool(self._own_spellings_in(text))

    def _own_spellings_in(self, text: str) -> list[re.Match[str]]:
        """Finds the standard's own name and code in a text, in any case, but not the code where it is a word."""
        return [match for match in self._own_spellings.finditer(text) if not is_an_ordinary_word(match)]

    def _exclusions_of_own(self, text: str) -> list[_Span]:
        """Finds words such as "excluding Texas"."""
        return self._own_spellings_after(_ENDS_WITH_AN_EXCLUSION, text)

    def _relations_to_own(self, text: str) -> list[_Span]:
        """Finds words such as "Nationwide apart from Texas", of which we do not know those in the middle."""
        return self._own_spellings_after(_ENDS_WITH_A_RELATION_TO_THE_NATION, text)

    def _own_spellings_after(self, lead: re.Pattern[str], text: str) -> list[_Span]:
        spans = []
        for spelling in self._own_spellings_in(text):
            leading_words = lead.search(text[: spelling.start()])
            if leading_words:
                spans.append((leading_words.start(), spelling.end()))
        return spans

    def _mentions(self, text: str) -> list[_Mention]:
        """Finds all the words in a text that name a place."""
        mentions = []
        for match in (*_NATIONWIDE.finditer(text), *state_name_pattern().finditer(text)):
            place = self._by_spelling.get(_plain(match[0]), Place(NATIONWIDE))
            if place.scope == OWN or not _is_in_the_name_of_a_company(match):
                mentions.append(_Mention(place, match.span()))
        mentions += self._further_mentions_of_own(text)
        mentions += [_Mention(Place(OWN), match.span()) for match in _STATEWIDE.finditer(text)]
        mentions += [_Mention(Place(CLASS), match.span()) for match in _CLASS_OF_BUSINESS.finditer(text)]
        # Another state's initials count only where they stand apart, as in "GA - Plan G".
        for match in _CAPITALS_THAT_STAND_APART.finditer(text):
            code = match[1].lower()
            if code in self._by_spelling:
                mentions.append(_Mention(self._by_spelling[code], match.span(1)))
        return mentions

    def _further_mentions_of_own(self, text: str) -> list[_Mention]:
        """Finds the own state's code in capitals, and its name if that is not on our list of states."""
        if self._state is None:
            return []
        mentions = []
        for match in self._own_spellings_in(text):
            is_the_code = match[0] == self._state.code
            is_an_unlisted_name = match[0].lower() == self.own_state.lower() and self._state not in all_states()
            if is_the_code or is_an_unlisted_name:
                mentions.append(_Mention(Place(OWN, self.own_state), match.span()))
        return mentions


def speaks_of_the_nation(text: str) -> bool:
    """Tells whether a text has a word such as "nationwide"."""
    return bool(_NATIONWIDE.search(text))


def says_the_rest(text: str) -> bool:
    """Tells whether a text has words such as "all other states"."""
    return bool(_THE_REST.search(text))


@lru_cache(maxsize=_TEXTS_REMEMBERED)
def states_excluded_in(text: str) -> frozenset[str]:
    """Returns the names of the states that a text takes out, as "All states except TX and Ohio" does."""
    text = text[:_LONGEST_TEXT]
    codes = [match for match in _TWO_LETTERS.finditer(text) if match[0].isupper()]
    names: set[str] = set()
    for match in sorted((*state_name_pattern().finditer(text), *codes), key=lambda match: match.start()):
        state = state_with_code(match[0]) or state_named(match[0])
        if state and (names or _ENDS_WITH_AN_EXCLUSION.search(text[: match.start()])):
            names.add(state.name)
    return frozenset(names)


def _find_state(jurisdiction: str, postal_code: str) -> State | None:
    """Returns a standard's state. A declared code makes a state even of a jurisdiction that is not on our list."""
    state = state_with_code(postal_code) or state_named(jurisdiction)
    if state is None and postal_code:
        return State(code=postal_code.upper(), name=jurisdiction, abbreviation="")
    return state


def _places_by_spelling(own_state: State | None) -> dict[str, Place]:
    """Returns the place that each scope's word and each state's spelling stands for."""
    places = {}
    for scope in SCOPES:
        for word in (scope, *SCOPE_WORDS[scope]):
            places[_plain(word)] = Place(scope)
    places |= dict.fromkeys(("cw", "usa", "nw"), Place(NATIONWIDE))
    places |= dict.fromkeys(("all other", "all others"), THE_REST)
    for state in all_states():
        scope = ELSEWHERE
        if state == own_state:
            scope = OWN
        for spelling in state.spellings:
            if spelling not in _ABBREVIATIONS_OF_THE_TRADE:
                places[_plain(spelling)] = Place(scope, state.name)
    return places


def _may_be_an_ordinary_word(title: str, span: _Span, place: Place) -> bool:
    """Tells whether the part of a title that reads as a state may be a word, as "Mass" and "Total in" may."""
    if not place.name:
        return False
    start, end = span
    for letters in _TWO_LETTERS.finditer(title, start, end):
        if is_an_ordinary_word(letters):
            return True
    phrase = title[start:end]
    spelling = _plain(phrase)
    if len(spelling) > _LONGEST_NAME_THAT_MAY_BE_A_WORD:
        return False
    if spelling == "in" and place.scope == ELSEWHERE:
        return True
    is_in_capitals = spelling.upper() in phrase
    return not is_in_capitals


def _is_in_the_name_of_a_company(match: re.Match[str]) -> bool:
    """Tells whether a place stands as it does in "Ohio Mutual" or "Blue Shield of California"."""
    before = match.string[: match.start()]
    after = match.string[match.end() :]
    return bool(_COMPANY_FOLLOWS.match(after) or _COMPANY_PRECEDES.search(before))


def _blank_out(text: str, spans: Iterable[_Span]) -> str:
    """Returns a text with one space in the place of each span. The spans may overlap."""
    pieces = []
    position = 0
    for start, end in sorted(spans):
        if start >= position:
            pieces.append(text[position:start])
        position = max(position, end)
    pieces.append(text[position:])
    return " ".join(pieces)


@lru_cache(maxsize=1024)  # Each state of a form goes through the spellings of all.
def _plain(text: str) -> str:
    """Returns the words of a text in lower case, without punctuation."""
    return " ".join(re.findall(r"[^\W_]+", text.lower().replace(".", "")))
