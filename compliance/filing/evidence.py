"""Where in the filer's own documents an entry of a reviewer's filing was found."""

from compliance.files.document import Schema


class Evidence(Schema):
    """One place in the filer's documents at which an entry of the filing was found."""

    about: str
    """The entry's key, as submitted.credibility, inputs.annual_trend, narrative.trend, standard or experience."""
    value: str | None = None
    """What stands there, as a filing would give it."""
    file: str
    page: int | None = None
    """Counted from 1, in a PDF."""
    part: str | None = None
    """The place in a file that has no pages, as "sheet Rates, cell C4" or "paragraph 12"."""
    box: str | None = None
    """For a picture of the place: its left, top, right and bottom on the page, in points."""
    words: str | None = None
    """The words around it."""
    doubt: str | None = None
    """Why it may not be what it was taken for. None where the words leave no doubt."""

    @property
    def place(self) -> str:
        """The place as a letter names it."""
        parts = [self.file]
        if self.page is not None:
            parts.append(f"page {self.page}")
        if self.part:
            parts.append(self.part)
        return ", ".join(parts)
