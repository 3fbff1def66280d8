"""The fictional filings that ship with the program, for the user to try."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from compliance import resources
from compliance.files.loading import parse_document
from compliance.filing.schema import FilingFile

_PATTERNS = ("*.yaml", "*.json", "exhibit/filing.yaml")


class Example(NamedTuple):
    """One example filing."""

    name: str
    """For its address."""
    standard: str
    title: str
    path: Path


@cache
def examples() -> tuple[Example, ...]:
    """Returns the examples that pass."""
    found = []
    for pattern in _PATTERNS:
        for path in sorted(resources.EXAMPLES.glob(pattern)):
            file = parse_document(path.read_bytes(), path.name).validate(FilingFile)
            name = path.stem
            title = file.filing.product or "A fictional filing"
            if path.parent != resources.EXAMPLES:
                name = path.parent.name
                title += ", from an untidy exhibit"
            found.append(Example(name, file.standard, title, path))
    return tuple(found)
