"""A loaded rule file, with all its versions."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from compliance.files.document import Document
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile


@dataclass(frozen=True, eq=False)
class Standard:
    """A rule file as loaded, with all its versions."""

    file: RuleFile
    """With the parameters of the latest version."""
    document: Document
    """It finds the place of any part of `file`, in the rule file or in its model. Its content is the rule file's."""
    sha256: str
    """Of the rule file's text, and that of its model and shared files."""
    versions: tuple[Rule, ...]
    """Oldest first."""
    origin_note: str
    """Empty for a bundled rule; else what every result must say about where the rule came from."""
    users_files: Mapping[str, bytes]
    """Those of its files that are the user's, by name."""
    amendment_note: str = ""
    """The figures that the user changed, with their source, in words that suit a memorandum or a letter."""

    def has_reading(self, name: str) -> bool:
        """Tells whether any of its versions declares a reading."""
        return any(name in rule.readings for rule in self.versions)

    def in_force_on(self, day: date | None) -> Rule | None:
        """Returns the version in force on a day, if any. Without a day it is the latest, as the assessment says."""
        if day is None:
            return self.versions[-1]
        for rule in self.versions:
            first_day = rule.version.starts or date.min
            last_day = rule.version.ends or date.max
            if first_day <= day <= last_day:
                return rule
        return None
