"""Loads phrases.yaml, which holds all the words by which figures, choices, lines and sections are known."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import yaml
from pydantic import Field

from compliance.files.document import Schema

_ALTERNATIVES = re.compile(r"\{([^{}]*)\}")


class Becomes(Schema):
    """The figure that the same words mean in another kind of filing."""

    figure: str
    if_found: list[str] = Field(default_factory=list)
    unless_found: list[str] = Field(default_factory=list)


class FigurePhrases(Schema):
    """What filers call one figure. The head of phrases.yaml explains each key."""

    says: list[str] = Field(default_factory=list)
    otherwise: list[str] = Field(default_factory=list)
    perhaps: list[str] = Field(default_factory=list)
    beside: dict[str, list[str]] = Field(default_factory=dict)
    like: str | None = None
    never: str = ""
    unsure: str = ""
    else_is: str | None = None
    within: tuple[str, str] | None = None
    rivals: list[str] = Field(default_factory=list)
    becomes: Becomes | None = None


class ChoicePhrases(Schema):
    """The words that tell each choice of one input."""

    near: str = ""
    says: dict[str, list[str]]


class TradePhrases(Schema):
    """The whole file."""

    word_lists: dict[str, str]
    same_words: dict[str, str]
    idioms: dict[str, list[str]]
    lines: dict[str, list[str]]
    identity: dict[str, list[str]]
    figures: dict[str, FigurePhrases]
    kinds_of_word: dict[str, str]
    gists: dict[str, list[str]]
    other_figures: list[str]
    credibility_in_words: dict[str, list[str]]
    choices: dict[str, ChoicePhrases]
    sections: dict[str, list[str]]
    section_hints: dict[str, list[str]]
    section_texts: dict[str, list[str]]


@cache
def trade_phrases() -> TradePhrases:
    """Returns the file's content."""
    text = Path(__file__).with_name("phrases.yaml").read_text(encoding="utf-8")
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return TradePhrases.model_validate(yaml.load(text, loader))


@cache
def word_list(name: str) -> frozenset[str]:
    """Returns one of the file's lists of words."""
    return frozenset(trade_phrases().word_lists[name].split())


def spelled_out(phrase: str) -> Iterator[str]:
    """Yields each phrase that braces stand for: "{rate|} change" gives "rate change" and " change"."""
    match = _ALTERNATIVES.search(phrase)
    if match is None:
        yield phrase
        return
    for alternative in match[1].split("|"):
        yield from spelled_out(phrase[: match.start()] + alternative + phrase[match.end() :])
