"""The letter between the form and the filing.

Its head has a field for each entry. What the reviewer did to the objections stands in `review.edits`, as JSON with the
filing's own keys.
"""

from collections.abc import Mapping
from typing import Any

from compliance.filing.letter import LetterEntries
from compliance.web.form.layout import Field
from compliance.web.form.values import typed_text
from compliance.web.workbench.sources import held_json

EDITS = "review.edits"
HEAD = (
    Field("letter.sender", "Your letterhead", "The department and its address.", lines=3),
    Field("letter.to", "Addressed to", "Left blank, it goes to the company, for its actuary's attention.", lines=3),
    Field("letter.date", "Date of the letter", "Left blank, it is today's."),
    Field("letter.reply_by", "Reply by", "Such as 2026-10-15."),
    Field("letter.subject", "Subject", "Left blank, it names the company, the product and the tracking number."),
    Field("letter.signer", "Signed by", "Your name and title.", lines=2),
)
OF_THE_OFFICE = ("letter.sender", "letter.to", "letter.signer")
"""What also holds for the letter on a later version."""
_EDIT_KEYS = {"order", "dropped", "edited", "added", "follows"}


def letter_in(values: Mapping[str, str]) -> dict[str, Any]:
    """Returns what goes under the filing's `letter`."""
    letter = {}
    for field in HEAD:
        text = typed_text(values, field.key)
        if text:
            letter[field.key.removeprefix("letter.")] = text
    edits = held_json(LetterEntries, values, EDITS)
    return letter | edits.model_dump(mode="json", include=_EDIT_KEYS, exclude_defaults=True)


def values_of_letter(letter: LetterEntries) -> dict[str, str]:
    """Returns the form's fields for the letter of an opened review."""
    values = {field.key: str(getattr(letter, field.key.removeprefix("letter.")) or "") for field in HEAD}
    return values | {EDITS: letter.model_dump_json(include=_EDIT_KEYS, exclude_none=True)}
