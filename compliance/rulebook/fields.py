"""The typed leaves of a rule file: names, formulas, messages, numbers and dates."""

import keyword
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Annotated, Literal, TypeAlias

from pydantic import AfterValidator, PlainValidator

from compliance.errors import quoted
from compliance.figures.reading import UnreadableFigure, read_date, read_number
from compliance.formula.parser import parse
from compliance.formula.tree import Formula

Basis: TypeAlias = Literal["text", "excerpt", "paper", "data", "ours", "practice"]
"""What a provision rests on."""

BASIS_IN_WORDS: dict[Basis, str] = {
    "text": "rule text",
    "excerpt": "secondary excerpt",
    "paper": "published method, not law",
    "data": "fitted to data, not law",
    "ours": "our reading, not law",
    "practice": "ordinary practice, not law",
}
UNCITED_BASES: tuple[Basis, ...] = ("ours", "practice")
"""Those that rest on no text."""

MESSAGE_KEYS = (
    ("checks", "otherwise"),
    ("checks", "to_filer"),
    ("checks", "request"),
    ("notes", "say"),
    ("notes", "to_filer"),
    ("notes", "request"),
    ("inputs", "in_opening"),
    ("steps", "in_opening"),
)
"""Each section and key at which a Message stands."""

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
NAME_PATTERN = re.compile(r"[a-z][a-z0-9_]*")
_ID = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_POSTAL_CODE = re.compile(r"[A-Z]{2}")
_START_OF_A_NUMBER = re.compile(r"[-.\d]")
_RESERVED_WORDS = frozenset({*keyword.kwlist, "true", "false"})


@dataclass(frozen=True)
class Message:
    """Prose in which {name} stands for a figure."""

    source: str
    pieces: tuple[str, ...]
    """Text and names in turn, starting with text."""

    @property
    def names(self) -> tuple[str, ...]:
        """The names of the figures that it shows."""
        return self.pieces[1::2]

    def filled_in(self, text_of: Callable[[str], str]) -> str:
        """Returns the prose, with the text of each figure in place of its name."""
        pieces = list(self.pieces)
        pieces[1::2] = map(text_of, self.names)
        return "".join(pieces)


class Verbatim(str):
    """A table's cell that stays text even if it looks like a number, as the id 001 does."""


def _require_text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError("text is expected here. If it starts with { or [, put it in quotes or after >-.")
    return value


def _require_name(text: str) -> str:
    if not NAME_PATTERN.fullmatch(text) or text in _RESERVED_WORDS:
        raise ValueError(
            f"{quoted(text)} cannot be a name. Use lower-case letters, digits and _, and no reserved word."
        )
    return text


def _require_id(text: str) -> str:
    if not _ID.fullmatch(text):
        raise ValueError(f"{quoted(text)} cannot be an id. Use lower-case letters, digits and hyphens.")
    return text


def _require_postal_code(text: str) -> str:
    if not _POSTAL_CODE.fullmatch(text):
        raise ValueError(f"{quoted(text)} is not a postal code. Write the state's two capital letters.")
    return text


def _require_use_item(value: object) -> object:
    """Accepts a shared file's name, alone or with its arguments. Those are read when the file is filled in."""
    if isinstance(value, dict):
        return value
    return _require_id(_require_text(value))


def _on_one_line(text: str) -> str:
    return " ".join(text.split())


def _read_formula(value: object) -> Formula:
    return parse(_require_text(value))


def _read_message(value: object) -> Message:
    source = _on_one_line(_require_text(value))
    return Message(source, tuple(_PLACEHOLDER.split(source)))


def _read_number(value: object) -> Fraction:
    number, _rounding = read_number(_require_text(value))
    return number


def _read_date(value: object) -> date:
    return read_date(_require_text(value))


def _read_cell(value: object) -> Fraction | str | None:
    """Returns a table's cell as a number or a word. What starts like a number must be one."""
    if value is None:
        return None
    if isinstance(value, Verbatim):
        return str(value)
    text = _require_text(value)
    try:
        return _read_number(text)
    except UnreadableFigure:
        if _START_OF_A_NUMBER.match(text):
            raise
        return text


def _read_one_or_many(value: object) -> list[str | None]:
    if not isinstance(value, list):
        return [_text_or_none(value)]
    return [_text_or_none(item) for item in value]


def _text_or_none(value: object) -> str | None:
    if value is None:
        return None
    return _require_text(value)


NameField = Annotated[str, AfterValidator(_require_name)]
IdField = Annotated[str, AfterValidator(_require_id)]
PostalCodeField = Annotated[str, AfterValidator(_require_postal_code)]
UseField = Annotated[object, PlainValidator(_require_use_item)]
Prose = Annotated[str, AfterValidator(_on_one_line)]
FormulaField = Annotated[Formula, PlainValidator(_read_formula)]
MessageField = Annotated[Message, PlainValidator(_read_message)]
NumberField = Annotated[Fraction, PlainValidator(_read_number)]
DateField = Annotated[date, PlainValidator(_read_date)]
CellField = Annotated[Fraction | str | None, PlainValidator(_read_cell)]
OneOrMany = Annotated[list[str | None], PlainValidator(_read_one_or_many)]
