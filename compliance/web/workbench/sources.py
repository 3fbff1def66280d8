"""What was found in the filer's files, and what the reviewer has made of it, as the form holds them.

review.found      the evidence, the entries to confirm and the cautions, as JSON
review.pictures   the pictures, as JSON. The page sends them only to save the review or to draw the form again
checked.KEY       ticked once a person has compared that entry with the filer's files
dismissed.N       ticked where the Nth piece of evidence is not about its figure
upheld.N          ticked where it was in doubt, and is about its figure
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from pydantic import BaseModel, Field, RootModel, ValidationError

from compliance.errors import ComplianceError
from compliance.files.document import Schema
from compliance.filing.evidence import Evidence
from compliance.web.form.values import TICKED

STANDARD = "standard"
FOUND = "review.found"
PICTURES = "review.pictures"
CHECKED = "checked."
DISMISSED = "dismissed."
UPHELD = "upheld."

_Model = TypeVar("_Model", bound=BaseModel)


class _Found(Schema):
    evidence: list[Evidence] = Field(default_factory=list)
    asked: list[str] = Field(default_factory=list)
    undrafted: list[str] = Field(default_factory=list)
    cautions: list[str] = Field(default_factory=list)
    table_as_read: str = ""


class _Pictures(RootModel[dict[str, str]]):
    pass


@dataclass(frozen=True, kw_only=True)
class Sources:
    """Where the entries came from. It is empty where they were entered by hand."""

    evidence: tuple[Evidence, ...] = ()
    dismissed: frozenset[Evidence] = frozenset()
    upheld: frozenset[Evidence] = frozenset()
    asked: tuple[str, ...] = ()
    """The keys of the entries that a person must confirm."""
    undrafted: frozenset[str] = frozenset()
    """The keys of the entries that came blank, though something was found. The reviewer did not clear them."""
    checked: frozenset[str] = frozenset()
    cautions: tuple[str, ...] = ()
    table_as_read: str = ""
    """What `table_mark` gave before the reviewer changed the exhibit."""
    pictures: Mapping[str, str] = field(default_factory=dict)

    def about(self, key: str) -> list[Evidence]:
        """Returns the evidence on one entry."""
        return [evidence for evidence in self.evidence if evidence.about == key]

    def as_values(self) -> dict[str, str]:
        """Returns the fields of the form that hold all this."""
        found = _Found(
            evidence=list(self.evidence),
            asked=list(self.asked),
            undrafted=sorted(self.undrafted),
            cautions=list(self.cautions),
            table_as_read=self.table_as_read,
        )
        values = {
            FOUND: found.model_dump_json(exclude_none=True),
            PICTURES: _Pictures(dict(self.pictures)).model_dump_json(),
        }
        values |= {CHECKED + key: TICKED for key in self.checked}
        for number, evidence in enumerate(self.evidence):
            if evidence in self.dismissed:
                values[f"{DISMISSED}{number}"] = TICKED
            if evidence in self.upheld:
                values[f"{UPHELD}{number}"] = TICKED
        return values


def sources_in(values: Mapping[str, str]) -> Sources:
    """Returns the sources that a form holds."""
    found = held_json(_Found, values, FOUND)
    numbered = list(enumerate(found.evidence))
    return Sources(
        evidence=tuple(found.evidence),
        dismissed=frozenset(evidence for number, evidence in numbered if values.get(f"{DISMISSED}{number}")),
        upheld=frozenset(evidence for number, evidence in numbered if values.get(f"{UPHELD}{number}")),
        asked=tuple(found.asked),
        undrafted=frozenset(found.undrafted),
        checked=frozenset(key for key in found.asked if values.get(CHECKED + key)),
        cautions=tuple(found.cautions),
        table_as_read=found.table_as_read,
        pictures=held_json(_Pictures, values, PICTURES).root,
    )


def without_sources(values: Mapping[str, str]) -> dict[str, str]:
    """Returns the form's other values."""
    own_keys = (FOUND, PICTURES, CHECKED, DISMISSED, UPHELD)
    return {key: text for key, text in values.items() if not key.startswith(own_keys)}


def held_json(model: type[_Model], values: Mapping[str, str], key: str) -> _Model:
    """Returns what one of the form's hidden fields holds."""
    try:
        return model.model_validate_json(values.get(key) or "{}")
    except ValidationError:
        raise ComplianceError("The review did not arrive whole. Open it again from its saved file.") from None
