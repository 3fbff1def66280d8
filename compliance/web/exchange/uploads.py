"""The files that came with a request."""

from pathlib import PureWindowsPath

from flask import request

from compliance.errors import ComplianceError
from compliance.filing.carried import carries_a_filing
from compliance.filing.model import Filing
from compliance.filing.reader import is_filing, parse_filing


class Uploads:
    """The files of this request. A filing can name only these: the machine's own files are never opened.

    Attributes:
        files: Each file's content, by its name. A second, different file of one name is kept as "filing (2).yaml".
        fetched: The names of the files that a filing has asked for.
    """

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.fetched: set[str] = set()
        self._ambiguous_names: set[str] = set()
        for upload in request.files.getlist("files"):
            # A Windows path takes both kinds of slash, so it finds the name in either kind of path.
            self._add(PureWindowsPath(upload.filename or ""), upload.read())

    def filing_names(self) -> list[str]:
        """Returns the names of those files that are filings, or PDFs that carry one."""
        return [name for name, content in self.files.items() if is_filing(content, name) or carries_a_filing(content)]

    def documents(self) -> dict[str, bytes]:
        """Returns the files that could be a filer's own memorandum or exhibit."""
        filing_names = self.filing_names()
        return {name: content for name, content in self.files.items() if name not in filing_names}

    def filing(self, name: str) -> Filing:
        """Parses one of the files as a filing, which may name the others. Raises ComplianceError."""
        return parse_filing(self.files[name], name, self.fetch)

    def fetch(self, path: str, named_at: str) -> tuple[str, bytes]:
        """Returns the name and content of the file that a filing names at the place `named_at`.

        A browser sends no folders, so only the last part of the path counts.
        """
        wanted_name = PureWindowsPath(path).name
        name = self._find(wanted_name)
        if not name:
            raise ComplianceError.at(
                named_at, f"{wanted_name} was not among the files. Add it, together with the filing."
            )
        if name in self._ambiguous_names:
            raise ComplianceError.at(named_at, f"two different files are named {name}. Clear the files, and add one.")
        self.fetched.add(name)
        return name, self.files[name]

    def _add(self, path: PureWindowsPath, content: bytes) -> None:
        name = path.name
        copy_number = 1
        while name in self.files and self.files[name] != content:
            self._ambiguous_names.add(path.name)
            copy_number += 1
            name = f"{path.stem} ({copy_number}){path.suffix}"
        self.files[name] = content

    def _find(self, wanted_name: str) -> str | None:
        """Finds the file of exactly this name, or else one whose name differs only in its capitals."""
        if wanted_name in self.files:
            return wanted_name
        for name in self.files:
            if name.lower() == wanted_name.lower():
                return name
        return None
