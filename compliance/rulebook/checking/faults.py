"""What a check of a rule finds."""

from typing import NamedTuple

from compliance.files.document import KeyPath


class Fault(NamedTuple):
    """Something that is wrong with a rule, before its file and line are looked up."""

    path: KeyPath
    """The keys that lead to the part at fault."""
    message: str
