"""The public results of the commands on rules, and what every result says of its rule."""

from compliance.results.models.base import RESULT_FORMAT, Public
from compliance.rulebook.fields import Basis


class Source(Public):
    title: str
    kind: str
    dated: str
    address: str


class Version(Public):
    name: str
    starts: str | None
    ends: str | None


class RuleInfo(Public):
    id: str
    title: str
    jurisdiction: str
    line: str
    kind: str
    citation: str
    summary: str
    versions: list[Version]
    sources: list[Source]
    unverified: list[str]
    bundled: bool
    sha256: str


class RuleEntry(Public):
    section: str
    name: str
    label: str
    details: list[str]
    citation: str
    basis: Basis | None
    table: list[list[str]] = []


class RuleSheet(Public):
    """One standard in readable form."""

    format: int = RESULT_FORMAT
    rule: RuleInfo
    entries: list[RuleEntry]


class ExampleResult(Public):
    standard: str
    name: str
    passed: bool
    failures: list[str]
