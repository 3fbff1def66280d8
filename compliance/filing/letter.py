"""What a reviewer's filing says of the letter of objections. docs/objections.md explains each key."""

from typing import Any, Self

from pydantic import PositiveInt, model_validator

from compliance.files.document import Schema
from compliance.filing.dates import OptionalDate


class _WithBlanks(Schema):
    @model_validator(mode="before")
    @classmethod
    def _take_a_blank_for_absent(cls, tree: Any) -> Any:
        if not isinstance(tree, dict):
            return tree
        return {key: value for key, value in tree.items() if value or key not in cls.model_fields}


class OwnObjection(_WithBlanks):
    heading: str = ""
    text: str = ""


class EditedObjection(OwnObjection):
    draft: str = ""
    """The fingerprint of the draft that was edited."""


class EarlierLetter(_WithBlanks):
    date: OptionalDate = None
    numbers: dict[str, PositiveInt] = {}
    """The number of each objection that was sent, by its id and by those of its consequences."""


class LetterEntries(_WithBlanks):
    sender: str = ""
    """The lines of the letterhead."""
    date: OptionalDate = None
    to: str = ""
    subject: str = ""
    reply_by: OptionalDate = None
    signer: str = ""
    """The lines under the place for the signature."""
    order: list[str] = []
    dropped: list[str] = []
    edited: dict[str, EditedObjection] = {}
    added: dict[str, OwnObjection] = {}
    follows: EarlierLetter | None = None
    """The letter on the filer's earlier version."""

    @model_validator(mode="after")
    def _reply_is_due_after_the_letter(self) -> Self:
        if self.date and self.reply_by and self.reply_by < self.date:
            raise ValueError("the reply is due before the date of the letter. Correct one of the two dates.")
        return self
