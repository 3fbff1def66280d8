"""The public result of extract."""

from compliance.results.models.base import RESULT_FORMAT, ErrorDetail, Public


class PossibleStandard(Public):
    """A standard that may apply, and what speaks for it."""

    id: str
    title: str
    reason: str


class Found(Public):
    """One place at which an entry or a section was found."""

    key: str
    label: str
    value: str | None
    in_draft: bool
    """Whether this is the value that the draft uses."""
    file: str
    page: int | None
    part: str | None
    box: str | None
    place: str
    words: str | None
    doubt: str | None


class NotFound(Public):
    """An entry or a section that most such filings have."""

    key: str
    label: str


class Extraction(Public):
    """A filing that was drafted from a filer's documents, with the place of each entry."""

    format: int = RESULT_FORMAT
    standard: str
    standards: list[PossibleStandard]
    files: list[str]
    unread: list[ErrorDetail]
    found: list[Found]
    not_found: list[NotFound]
    cautions: list[str]
    filing: dict[str, object]
    """The draft, which `check` takes as it is."""

    def __repr__(self) -> str:
        keys = {found.key for found in self.found}
        return f"<Extraction under {self.standard}: {len(keys)} found, {len(self.not_found)} not found>"

    __str__ = __repr__
