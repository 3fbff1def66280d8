"""An objection and a letter, as plain text, which is small and can cross processes."""

from collections.abc import Sequence
from hashlib import sha256
from typing import Literal, NamedTuple

REQUIREMENT = "Requirement."
STANDARD = "Standard."
BASIS = "Basis."
FILED = "Filed."
ARITHMETIC = "Arithmetic."
CONSEQUENCES = "Consequences."
READINGS = "Readings."
EFFECT = "Effect on the rate."
REQUEST = "Request."
_LEADS = (REQUIREMENT, STANDARD, BASIS, FILED, ARITHMETIC, CONSEQUENCES, READINGS, EFFECT, REQUEST)
ITEM = "- "
_FINGERPRINT_LENGTH = 10


class Paragraph(NamedTuple):
    """One line of an objection's text, with the list that follows it."""

    lead: str
    text: str
    items: list[str]


class Objection(NamedTuple):
    """One numbered part of the letter."""

    id: str
    """That of the finding on its cause."""
    heading: str
    text: str
    """A line for each paragraph. A line that starts with "- " is an item of a list."""
    caution: str = ""
    """For the reviewer, and no part of the letter. Each matter has a line."""
    finding_ids: tuple[str, ...] = ()
    """The cause first."""
    origin: Literal["drafted", "edited", "added"] = "drafted"
    number: int = 0
    """Its number in the letter. A draft has none yet, unless it asks about an earlier objection."""

    @property
    def fingerprint(self) -> str:
        """What an edit records of its draft, so that a later change of the draft is noticed."""
        return sha256(f"{self.heading}\n{self.text}".encode(errors="replace")).hexdigest()[:_FINGERPRINT_LENGTH]

    @property
    def paragraphs(self) -> list[Paragraph]:
        """The text as a document sets it."""
        paragraphs: list[Paragraph] = []
        for line in filter(None, map(str.strip, self.text.splitlines())):
            if line.startswith(ITEM) and paragraphs:
                paragraphs[-1].items.append(line.removeprefix(ITEM))
                continue
            lead = next((lead for lead in _LEADS if f"{line} ".startswith(f"{lead} ")), "")
            paragraphs.append(Paragraph(lead, line.removeprefix(lead).strip(), []))
        return paragraphs


class StaleEdit(NamedTuple):
    """An edit that is kept out of the letter, since its draft has changed or is gone."""

    id: str
    heading: str
    text: str
    is_gone: bool


class Letter(NamedTuple):
    """One filing's letter. The last three fields are for the reviewer, and no part of it."""

    file: str
    sender: tuple[str, ...]
    date: str
    to: tuple[str, ...]
    subject: str
    opening: tuple[str, ...]
    objections: tuple[Objection, ...]
    closing: tuple[str, ...]
    signer: tuple[str, ...]
    is_draft: bool
    state: str = ""
    """The postal code, where it is on one state of a form."""
    dropped: tuple[Objection, ...] = ()
    stale_edits: tuple[StaleEdit, ...] = ()
    for_reviewer: tuple[str, ...] = ()
    """Whatever is open but is no objection, and whatever was dropped or has gone stale."""


def sentences(*parts: str) -> str:
    """Joins the parts of a paragraph, of which some may be empty."""
    return " ".join(part for part in parts if part)


def as_list(opening: str, items: Sequence[str]) -> str:
    """Returns a paragraph with its list. Without items there is no paragraph."""
    if not items:
        return ""
    return "\n".join([opening, *(f"{ITEM}{item}" for item in items)])
