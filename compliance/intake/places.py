"""Whose experience a label, a title or a heading says that figures are."""

import csv
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from compliance.rulebook.vocabulary import SCOPE_WORDS, SCOPES

OWN, NATIONWIDE, CLASS = SCOPES
ELSEWHERE = "elsewhere"
UNKNOWN = "unknown"
"""The scope of a label that stands among places and is none that we know."""

_LONGEST_TEXT = 200
_AROUND_A_PLACE = re.compile(
    r"^(?:exhibit|table|section|part) [\w.-]+\W+|\(?\bincl(?:uding|\.)?\b.*|\b(?:experience|only|data|business)$"
    r"|^(?:issue |situs )?state(?: of\b|[:,])|^scope[:,]"
)
_NATIONWIDE = re.compile(
    r"\b(?:nation-? ?wide|country-? ?wide|all[- ]states|united states|company-? ?wide|national experience|total us)\b",
    re.IGNORECASE,
)
_WITHOUT = (
    r"\b(?:e?xcl?(?:uding|udes|\.)?|e?x|non|not|less|minus|net of|other than|outside(?: of)?|without|w/o|except)[\s.-]+"
)
_THE_REST = re.compile(
    r"\b(?:(?:all )?(?:other|remaining) states|rest of (?:the )?(?:country|nation|us))\b", re.IGNORECASE
)
_INCLUDING = r"(?:incl\w*|inc|with|w/|and|plus|vs?|versus|experience|data)\W"
_COMPANY = r"(?:insurance|mutual|life|assurance|casualty|farm bureau|company|inc|corp)\b"
_BOTH = re.compile(r"\b(?:and|vs?|versus)\b|[&/]", re.IGNORECASE)


class Place(NamedTuple):
    scope: str
    """One of the scopes, or ELSEWHERE."""
    name: str = ""


THE_REST = Place(ELSEWHERE, "all other states")


class State(NamedTuple):
    code: str
    name: str
    abbreviation: str


@cache
def _states() -> list[State]:
    with Path(__file__).with_name("states.csv").open(encoding="utf-8", newline="") as file:
        return [State(**row) for row in csv.DictReader(file)]


@cache
def _state_names() -> re.Pattern[str]:
    names = sorted((state.name for state in _states()), key=len, reverse=True)
    return re.compile(rf"\b(?:{'|'.join(names)})\b", re.IGNORECASE)


class Places:
    """The places as one standard sees them. A method or a national rule has no state of its own."""

    def __init__(self, jurisdiction: str = "", code: str = "") -> None:
        state = next((state for state in _states() if state.name.lower() == jurisdiction.lower()), None)
        self.own_state = state.name if state else ""
        self._exact = {_plain(word): Place(scope) for scope in SCOPES for word in (scope, *SCOPE_WORDS[scope])}
        self._exact |= dict.fromkeys(("cw", "usa", "nw"), Place(NATIONWIDE))
        self._exact |= dict.fromkeys(("all other", "all others"), THE_REST)
        for each in _states():
            place = Place(OWN, each.name) if each is state else Place(ELSEWHERE, each.name)
            self._exact |= dict.fromkeys(map(_plain, filter(None, each)), place)
        own_words = [word for word in (jurisdiction, state.code if state else code) if word]
        self._exact |= {_plain(word): Place(OWN, jurisdiction) for word in own_words if _plain(word) not in self._exact}
        self._own_code = re.compile(rf"\b{state.code}\b" if state else "(?!)")
        self._without_own = re.compile(
            rf"{_WITHOUT}(?:{'|'.join(map(re.escape, own_words)) or '(?!)'})\b", re.IGNORECASE
        )
        own = "|".join(map(re.escape, own_words)) or "(?!)"
        self._related_to_own = re.compile(
            rf"(?:{_NATIONWIDE.pattern})\W+(?!{_INCLUDING})(?:[^\W\d][\w/.]*\W+){{1,2}}(?:{own})\b", re.IGNORECASE
        )
        self.exactly = lru_cache(maxsize=4096)(self._exactly)
        self.within = lru_cache(maxsize=4096)(self._within)

    def _exactly(self, text: str) -> Place | None:
        """For text that names a place and nothing else, such as "TX" or "Exhibit 2: Nationwide experience"."""
        text = " ".join(text[:_LONGEST_TEXT].lower().split())
        if place := self._exact.get(_plain(text)):
            return place
        bare = _plain(_AROUND_A_PLACE.sub("", re.sub(r"\([^)]*(?:\$|000)[^)]*\)", "", text).strip()))
        if place := self._exact.get(bare) or self._exact.get(re.sub(r"^total | total$", "", bare)):
            return place
        if _NATIONWIDE.fullmatch(bare):
            return Place(NATIONWIDE)
        rest = _NATIONWIDE.sub("", self._without_own.sub("", text))
        return THE_REST if _THE_REST.fullmatch(bare) or (self._without_own.search(text) and not _plain(rest)) else None

    def _within(self, text: str) -> Place | None:
        """The one place that longer text speaks of, such as "Nationwide - Plan G"."""
        if place := self.exactly(text):
            return place
        text = re.sub(r"\bincl(?:uding|\.)?\b.*", "", text[:_LONGEST_TEXT], flags=re.IGNORECASE)
        if self._without_own.search(text) or _THE_REST.search(text):
            return THE_REST
        if match := self._related_to_own.search(text):
            return Place(UNKNOWN, match[0])  # the words between may take the state out, or put it in
        found = {place for place, _ in self._mentions(text)}
        scopes = {place.scope for place in found}
        if len(found) > 1 and _BOTH.search(text):
            return None
        for scope in (NATIONWIDE, CLASS, OWN):
            if scope in scopes:
                return next(place for place in found if place.scope == scope)
        return found.pop() if len(found) == 1 else None

    def split(self, title: str) -> tuple[Place | None, str]:
        """A column's title as its place and its other words."""
        is_related = self._related_to_own.search(title) or self._without_own.search(title)
        words = [] if is_related else title[:_LONGEST_TEXT].split()
        for cut in range(len(words) - 1, 0, -1):
            for start, rest in ((words[:cut], words[cut:]), (words[-cut:], words[:-cut])):
                phrase = " ".join(start)
                place = self.exactly(phrase)
                is_a_word = place and place.name and len(_plain(phrase)) < 5 and _plain(phrase).upper() not in phrase
                if place and not is_a_word and not (_plain(phrase) == "in" and place.scope == ELSEWHERE):
                    return place, " ".join(rest)
        if not (place := self.within(title)):
            return None, title
        remainder = _THE_REST.sub(" ", self._without_own.sub(" ", title))
        remainder = self._related_to_own.sub(" ", remainder)
        for _, mention in self._mentions(remainder):
            remainder = remainder.replace(mention, " ")
        return place, remainder

    def _mentions(self, text: str) -> list[tuple[Place, str]]:
        found = []
        for match in (*_NATIONWIDE.finditer(text), *_state_names().finditer(text)):
            place = self._exact.get(_plain(match[0]), Place(NATIONWIDE))
            is_a_company = re.match(rf"\s+{_COMPANY}", text[match.end() :], re.IGNORECASE) or re.search(
                rf"\b(?:{_COMPANY}|plan|shield),? of $", text[: match.start()], re.IGNORECASE
            )
            if not is_a_company or place.scope == OWN:
                found.append((place, match[0]))
        found += [(self._exact[match[0].lower()], match[0]) for match in self._own_code.finditer(text)]
        found += [(Place(OWN), match[0]) for match in re.finditer(r"\bstatewide\b", text, re.IGNORECASE)]
        found += [(Place(CLASS), match[0]) for match in re.finditer(r"\bclass of business\b", text, re.IGNORECASE)]
        # Another state's initials count only where they stand apart, as in "GA - Plan G".
        for piece in re.split(r" [-–|] |[,:()_]", text):
            if re.fullmatch("[A-Z]{2}", piece.strip()) and (apart := self._exact.get(piece.strip().lower())):
                found.append((apart, piece.strip()))
        return found


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.lower().replace(".", "")))
