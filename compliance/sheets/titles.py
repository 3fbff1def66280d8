"""Column titles: their words and their units."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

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
_REFERENCE = re.compile(r"=.*|[(\[](?:\d\d?|[a-z])[)\]]|[*†‡⁰¹²³⁴-⁹]")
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
