"""What a saved review holds so that the web page can show it again. None of it changes a figure or a finding."""

from compliance.files.document import Schema
from compliance.filing.evidence import Evidence


class WorkbenchNotes(Schema):
    unconfirmed: list[str] = []
    """The keys of the entries that a person has yet to compare with the filer's files."""
    without_place: list[str] = []
    """The keys of the entries that were confirmed, though no place in the filer's files is known for them."""
    set_aside: list[Evidence] = []
    """What was found, but was misread or is about something else."""
    cautions: list[str] = []
    first_version: str = ""
    """The saved review of the filer's earlier version. The letter asks about what that leaves open."""
    pictures: dict[str, str] = {}
    """A PNG in Base64, by its file, page and box."""
