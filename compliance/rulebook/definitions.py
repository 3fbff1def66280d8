"""What a rule defines beside its figures and tables: parameters, readings, checks, notes and narrative."""

from typing import Literal, Self

from pydantic import model_validator

from compliance.errors import quoted
from compliance.files.document import Schema
from compliance.rulebook.fields import (
    UNCITED_BASES,
    Basis,
    FormulaField,
    MessageField,
    NameField,
    Prose,
)


class Cited(Schema):
    """A provision, with what it rests on."""

    cite: str = ""
    basis: Basis

    @model_validator(mode="after")
    def _cite_what_is_not_ours(self) -> Self:
        if self.basis not in UNCITED_BASES and not self.cite:
            raise ValueError('this has no citation. Add "cite:", or write "basis: ours".')
        return self


class Parameter(Cited):
    """A figure of the law, stated once. Its value is put into formulas and prose at load."""

    label: Prose
    value: str
    about: Prose = ""


class Conditioned(Schema):
    """An entry that may be for some filings only."""

    only_if: FormulaField | None = None
    """Where this does not hold of a filing, no output shows the entry."""


class Schedule(Schema):
    """A table that a filing supplies beside its experience, such as a census."""

    label: Prose
    about: Prose = ""
    is_fitted: bool = False
    """A fit writes its rows. So a blank form leaves it out, and a memorandum carries it whole."""


class Reading(Schema):
    """A passage of the law that can be read in more than one way."""

    label: Prose
    about: Prose
    cite: str
    choices: dict[str, Prose]
    default: str

    @model_validator(mode="after")
    def _default_is_a_choice(self) -> Self:
        if self.default not in self.choices:
            raise ValueError(f"the default {quoted(self.default)} is not among the choices. Use one of them.")
        return self


class ConditionalMessage(Schema):
    """What to say when a condition holds."""

    when: FormulaField
    say: Prose
    to_filer: Prose = ""
    """What a letter of objections says in place of `say`, which is for the reviewer."""


class Effect(Schema):
    """The other way of doing what a check is about, so that its effect on the rate can be shown."""

    say: Prose
    assume: dict[NameField, FormulaField]


class Objectionable(Conditioned, Cited):
    """An entry that may lead to an objection, with its words for the letter."""

    to_filer: MessageField | None = None
    """What was found, where the entry's own message holds advice that is not for the filer."""
    request: MessageField | None = None


class Check(Objectionable):
    """A requirement that a filing passes or fails."""

    label: Prose
    when: FormulaField | None = None
    unneeded: Prose = ""
    require: FormulaField
    otherwise: MessageField
    severity: Literal["fail", "review", "missing"] = "fail"
    only_review: list[ConditionalMessage] = []
    effect: Effect | None = None


class Note(Objectionable):
    """A remark that is made when its condition holds. Unlike a check, it shows nothing otherwise."""

    label: Prose
    when: FormulaField
    say: MessageField
    severity: Literal["note", "review"] = "note"
    qualifies: NameField | None = None
    """The check on whose pass it casts doubt, which the memorandum then shows as open to judgment."""


class NarrativeSection(Cited):
    """A part of the memorandum that the actuary writes."""

    label: Prose
    ask: Prose
    when: FormulaField | None = None
    required: bool = True
    required_if: FormulaField | None = None
    """A condition, like an `only_if`, under which a section that is otherwise advised is required."""


class Disclosure(Cited):
    """A requirement that the memorandum meets by itself, without narrative."""

    label: Prose
    shown_in: Literal["summary", "standard", "calculation", "certification"]
