"""A check's outcome, and the verdict that outcomes add up to."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeAlias

from compliance.intake.remarks import Remark
from compliance.rulebook.fields import Basis

Status: TypeAlias = Literal["pass", "fail", "review", "missing", "not_applicable", "note"]
Verdict: TypeAlias = Literal["error", "fail", "review", "incomplete", "pass"]

VERDICTS_WORST_FIRST: tuple[Verdict, ...] = ("error", "fail", "review", "incomplete", "pass")
STATUSES_WORST_FIRST: tuple[Status, ...] = ("fail", "review", "missing", "pass", "note", "not_applicable")
OPEN: tuple[Status, ...] = ("fail", "review", "missing")
_VERDICT_OF: dict[Status, Verdict] = {"fail": "fail", "review": "review", "missing": "incomplete"}


class Finding(NamedTuple):
    id: str
    status: Status
    label: str
    message: str
    citation: str = ""
    basis: Basis | None = None
    """None for a remark on the data or the rule file, which rests on no provision."""
    for_filer: str = ""
    """The message for a letter to the filer, where the one above speaks of this program's keys and options."""


class Judged(NamedTuple):
    status: Status
    message: str
    for_filer: str = ""


def finding_of(remark: Remark) -> Finding:
    return Finding(id=remark.id, status=remark.status, label=remark.label, message=remark.message)


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    return worst(_VERDICT_OF.get(finding.status, "pass") for finding in findings)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=VERDICTS_WORST_FIRST.index, default="pass")
