"""The workbench's form: each entry beside the places at which it was found."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from compliance.filing.evidence import Evidence
from compliance.intake.experience import EXPERIENCE
from compliance.reports.plain_words import PlainWords
from compliance.rulebook.rule import Rule
from compliance.web.form import layout as form_layout
from compliance.web.form.layout import Field
from compliance.web.form.values import OTHER, as_option
from compliance.web.workbench.pictures import place_of
from compliance.web.workbench.review_filing import ReviewFiling
from compliance.web.workbench.sources import STANDARD
from compliance.web.workbench.statements import CELL, NARRATIVE

_ORDER_OF_SECTIONS = ("submitted", "inputs", "readings", "filing", "actuary")
_BASE64 = re.compile(r"[A-Za-z0-9+/]+=*")


class Place(NamedTuple):
    """One piece of evidence as it is shown."""

    number: int
    where: str
    value: str
    """As the field takes it."""
    shown: str
    words: list[str]
    """The words before the figure, the figure, and the words after it."""
    doubt: str
    picture: str
    is_dismissed: bool
    is_upheld: bool
    standing: str


class Card(NamedTuple):
    """One entry to confirm."""

    key: str
    field: Field
    places: list[Place]
    has_rivals: bool


class Cards:
    """Lays out what was found for one form."""

    def __init__(self, review: ReviewFiling, rule: Rule, values: Mapping[str, str], words: PlainWords) -> None:
        self._review = review
        self._words = words
        sections = form_layout.fields_by_section(rule, values, words)
        fields = [field for name in _ORDER_OF_SECTIONS for field in sections.get(name, ())]
        self._fields = {
            field.key.removeprefix(OTHER): field for field in fields + form_layout.other_fields(rule, values, words)
        }

    def of_entries(self) -> list[Card]:
        """Returns a card for each entry that was found, with the figures first."""
        cards = []
        for key, field in self._fields.items():
            if key in self._review.asked:
                places = self.places(key)
                cards.append(Card(key, field, places, has_rivals=len({place.value for place in places}) > 1))
        return cards

    def of_standard(self) -> list[Place]:
        return [place for place in self.places(STANDARD) if place.standing == "used"]

    def of_exhibit(self) -> list[Place]:
        return self.places(EXPERIENCE)

    def of_section(self, name: str) -> list[Place]:
        return self.places(NARRATIVE + name)

    def of_cells(self) -> dict[str, list[Place]]:
        """Returns the places of each cell in which two exhibits disagree, by its description."""
        keys = dict.fromkeys(evidence.about for evidence in self._review.sources.evidence)
        return {self._describe_cell(key): self.places(key) for key in keys if key.startswith(CELL)}

    def places(self, key: str) -> list[Place]:
        """Returns the places at which one entry was found."""
        numbered = enumerate(self._review.sources.evidence)
        return [self._place(number, evidence) for number, evidence in numbered if evidence.about == key]

    def _place(self, number: int, evidence: Evidence) -> Place:
        sources = self._review.sources
        options = {}
        if evidence.about in self._fields:
            options = dict(self._fields[evidence.about].options)
        value = as_option(evidence.value or "", list(options))
        picture = sources.pictures.get(place_of(evidence), "")
        return Place(
            number=number,
            where=evidence.place,
            value=value,
            shown=options.get(value, value),
            words=_around(evidence.value or "", (evidence.words or "").replace("\t", " │ ")),
            doubt=self._words.sentence(evidence.doubt or ""),
            picture=picture if _BASE64.fullmatch(picture) else "",
            is_dismissed=evidence in sources.dismissed,
            is_upheld=evidence in sources.upheld,
            standing=self._review.standings[evidence],
        )

    def _describe_cell(self, key: str) -> str:
        column, _, row = key.removeprefix(CELL).partition(".")
        scope, _, period = row.partition(".")
        if scope == "state":
            scope = self._words.own_scope
        return f"{self._words.label(column)}, {scope} {period}"


def _around(value: str, words: str) -> list[str]:
    """Splits the words at the figure. If it stands there twice, neither is marked, since it may be the wrong one."""
    matches = list(re.finditer(rf"(?<![\w.,]){re.escape(value)}(?![.,]?\w)", words))
    if not value or len(matches) != 1:
        return [words, "", ""]
    return [words[: matches[0].start()], value, words[matches[0].end() :]]
