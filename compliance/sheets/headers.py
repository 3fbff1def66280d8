"""Column titles: their words, their units, and the fields that they name."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from compliance.figures.kinds import Kind

_SCALES = [
    (re.compile(pattern), power)
    for pattern, power in (
        (r"\b(?:in )?(?:millions?|mm|mil)\b|(?<![\d,])['’]?000,000(?:['’]?s)?(?![\d,])(?: omitted)?", 6),
        (r"\b(?:in )?thousands?\b", 3),
        (
            r"(?:\bin )?(?<![\d,.])(?:1,?(?=000['’]?s)|(?<=\$)1,?|['’])?000(?:['’]?s)?(?![\d,])(?: omitted)?",
            3,
        ),
        (r"(?<=[$(])k\b|\bk(?=\$)", 3),
    )
]
# To insurers M is a thousand, and to others a million.
_DOUBTFUL_SCALE = re.compile(r"(?<=[$(])m\b|\bm(?=\$)")
_DOLLARS = re.compile(r"\$|\b(?:of |in )?(?:usd|dollars)\b")
_REFERENCE = re.compile(r"[(\[](?:\d\d?|[a-z])[)\]]|[*†‡¹²³⁴]")
_BESIDE_A_HEADING = re.compile(r"^(?:exhibit|table) \w+\W+|\(incl[^)]*\)", re.IGNORECASE)
_FILLERS = frozenset({"of", "the", "in", "total"})


class Title(NamedTuple):
    key: str
    """Its words alone, without case, spaces or punctuation."""
    words: tuple[str, ...]
    scale: int | None
    """A power of ten; None where the title's unit could mean two things."""
    is_money: bool
    is_percent: bool

    @property
    def has_unit(self) -> bool:
        return self.scale != 0 or self.is_money or self.is_percent


@lru_cache(maxsize=4096)
def parse_title(title: str) -> Title:
    text = " ".join(title.lower().replace("_", " ").split())
    is_money = bool(_DOLLARS.search(text))
    text, doubts = _DOUBTFUL_SCALE.subn(" ", text)
    scale = None if doubts else 0
    for pattern, power in _SCALES:
        text, found = pattern.subn(" ", text)
        scale = power if found and scale == 0 else scale
    text = _REFERENCE.sub(" ", _DOLLARS.sub(" ", text)).replace("#", " number ").replace("&", " and ")
    words = tuple(re.findall(r"[^\W_]+", text))
    return Title(_key(words), words, scale, is_money, "%" in text)


def key_of(title: str) -> str:
    return parse_title(title).key


def _key(words: Iterable[str]) -> str:
    return "".join(word for word in words if word not in _FILLERS).replace("inforce", "force")


class Field(NamedTuple):
    name: str
    kind: Kind
    titles: tuple[str, ...] = ()
    """Besides its name."""
    choices: Mapping[str, str] = {}
    """Each way of writing a choice, and the choice."""
    default: str | None = None
    adds_up: bool = False
    is_level: bool = False
    """A count at a moment, which does not add up over time."""


class Tag(NamedTuple):
    field: str
    choice: str


class Vocabulary:
    """The fields that a table may hold."""

    def __init__(self, fields: Iterable[Field]) -> None:
        self.fields = {field.name: field for field in fields}
        self._by_key: dict[str, list[str]] = {}
        self._tags: dict[str, Tag] = {}
        for field in self.fields.values():
            for key in dict.fromkeys(map(key_of, (field.name, *field.titles))):
                self._by_key.setdefault(key, []).append(field.name)
            self._tags.update({key_of(word): Tag(field.name, choice) for word, choice in field.choices.items()})
        self._by_key.pop("", None)
        self._tags.pop("", None)

    @property
    def keys(self) -> Mapping[str, list[str]]:
        return self._by_key

    def tag(self, text: str) -> Tag | None:
        """The choice that a heading such as "Nationwide experience" names."""
        return self._tags.get(key_of(_BESIDE_A_HEADING.sub("", text)).removesuffix("experience"))

    def tags_within(self, text: str) -> set[Tag]:
        words = parse_title(text).words
        phrases = (" ".join(words[at : at + length]) for at in range(len(words)) for length in (1, 2, 3))
        return {self._tags[key] for phrase in phrases if len(key := key_of(phrase)) > 5 and key in self._tags}

    def named_by(self, title: str) -> tuple[list[str], Tag | None]:
        """The fields that a title could mean, and the choice that it adds, as "Nationwide premium" does."""
        if title in self.fields:
            return [title], None
        parsed = parse_title(title)
        if parsed.key in self._by_key:
            return self._by_key[parsed.key], None
        for cut in range(1, min(len(parsed.words), 12)):
            before, after = " ".join(parsed.words[:cut]), " ".join(parsed.words[cut:])
            for heading, rest in ((before, after), (after, before)):
                if (tag := self.tag(heading)) and key_of(rest) in self._by_key:
                    return self._by_key[key_of(rest)], tag
        return [], None
