"""A finding, and the verdict that findings add up to."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

from compliance.intake.remarks import Remark
from compliance.rulebook.definitions import Check
from compliance.rulebook.fields import Basis
from compliance.rulebook.quantities import Step

Status: TypeAlias = Literal["pass", "fail", "review", "missing", "not_applicable", "note"]
Verdict: TypeAlias = Literal["error", "fail", "review", "incomplete", "pass"]
Heading: TypeAlias = Verdict | Literal["computed"]
"""The word over a result. A run that checked nothing has the verdict pass, but must not be seen to have passed."""
FindingKind: TypeAlias = Literal[
    "check",  # one of the rule's own checks
    "note",  # one of the rule's own notes
    "submitted",  # a figure that the filer reported, against the recomputed one
    "narrative",  # a section that the actuary must write
    "actuary",  # the actuary's particulars
    "given",  # a step that the filing states in place of the rule's own figure
    "reading",  # a reading of the law that was chosen over the default
    "experience",  # something odd in the rows
    "data",  # how a table was read, or a doubt about it
    "unknown",  # the lead figure cannot be computed for lack of an input
    "undefined",  # arithmetic without an answer
    "rule",  # the rule file itself: its origin, its version, and whether it is the state's law
    "draft",  # the filing was drafted from the filer's documents, and is not yet confirmed
    "stated",  # the filer's documents give two different figures for one thing
    "doubted",  # they may give a figure that is not in use, and which would change the result
    "unstated",  # a review lacks the filer's credibility, or other figures of the filer's
    "pages",  # the pages of one of our PDFs, against the filing that it carries
]

VERDICTS_WORST_FIRST: tuple[Verdict, ...] = ("error", "fail", "review", "incomplete", "pass")
HEADINGS_WORST_FIRST: tuple[Heading, ...] = (*VERDICTS_WORST_FIRST, "computed")
STATUSES_WORST_FIRST: tuple[Status, ...] = ("fail", "review", "missing", "pass", "note", "not_applicable")
OPEN_STATUSES: tuple[Status, ...] = ("fail", "review", "missing")

_VERDICT_BY_STATUS: dict[Status, Verdict] = {"fail": "fail", "review": "review", "missing": "incomplete"}
_KINDS_NAMED_BY_THE_RULE: tuple[FindingKind, ...] = ("check", "note")
_KINDS_THAT_NEED_ATTENTION: tuple[FindingKind, ...] = ("given", "reading", "experience", "data", "pages")
RULE_ORIGIN = "origin"
NO_LAW = "no_law"
UNSUITED_METHOD = "unsuited_method"
CONFIRMED = "confirmed"
NOT_APPLIED = "not_applied"
UNREAD_STANDARD = "unread_standard"
NOT_TAKEN = "not_taken"
DISAGREEMENT = "disagreement"


class Explained(NamedTuple):
    """What is known to account for a finding."""

    readings: tuple[tuple[str, str], ...] = ()
    """Each reading, with the choice under which the matter would not arise."""
    causes: tuple[str, ...] = ()
    """The rule's words for the mistakes or the other practices that give a submitted figure."""
    disputed_figures: str = ""
    """The labels of the submitted figures, themselves for review, with which a check would be met."""


_UNEXPLAINED = Explained()


@dataclass(frozen=True, kw_only=True, slots=True)
class Finding:
    """One thing that was checked or noticed."""

    kind: FindingKind
    name: str
    """Which one of its kind: the name of the check, the step, the section or the reading."""
    status: Status
    subject: str
    """What it is about, in the trade's words."""
    message: str
    citation: str = ""
    basis: Basis | None = None
    """None for a remark on the data or the rule file, which rests on no provision."""
    for_filer: str = ""
    """What a letter says of it, beyond the figures and the request that the letter works out by itself."""
    explained: Explained = _UNEXPLAINED
    concerns_filer: bool = True
    """False for what only the reviewer can settle, which is no matter for a letter."""
    is_withheld_failure: bool = False
    """Whether it is for review only because the figures that failed may not be the filer's."""
    lines_of_business: tuple[str, ...] = ()
    """Those of the state's standards that it says were passed over."""

    @property
    def id(self) -> str:
        """The name by which users' programs and a rule's examples know it."""
        if self.kind in _KINDS_NAMED_BY_THE_RULE:
            return self.name
        return f"{self.kind}.{self.name}"

    @property
    def label(self) -> str:
        """Its heading in a list of findings."""
        if self.kind == "submitted":
            return f"{self.subject}, as submitted"
        if self.kind == "narrative" and self.status != "note":
            return f"Narrative: {self.subject}"
        return self.subject

    @property
    def is_open(self) -> bool:
        """Whether it keeps the filing from passing."""
        return self.status in OPEN_STATUSES

    @property
    def needs_attention(self) -> bool:
        """Whether even a summary must show it: it is open, or it tells of something that the figures rest on."""
        if self.is_open or self.kind in _KINDS_THAT_NEED_ATTENTION:
            return True
        return self.kind == "rule" and self.name in (RULE_ORIGIN, NO_LAW, NOT_APPLIED, UNREAD_STANDARD, NOT_TAKEN)

    def withheld(self, reason: str) -> "Finding":
        """Turns a failure into a matter for review, where the figures that failed may not be the filer's."""
        if self.status != "fail":
            return self
        return replace(self, status="review", message=f"{self.message} {reason}", is_withheld_failure=True)

    def as_remark(self, first_place: str) -> str:
        """Returns the message for the foot of a table of many cases, with the first case that it concerns."""
        if self.kind == "rule" and self.name == NO_LAW:  # it concerns them all
            return self.message
        return f"First at {first_place}: {self.message}"


class Judgment(NamedTuple):
    """How a check or a submitted figure came out, before it is given its name and citation."""

    status: Status
    message: str
    for_filer: str = ""
    explained: Explained = _UNEXPLAINED

    def as_finding(self, kind: FindingKind, name: str, provision: Check | Step) -> Finding:
        """Returns the finding on a check or a step, under that one's label and citation."""
        return Finding(
            kind=kind,
            name=name,
            status=self.status,
            subject=provision.label,
            message=self.message,
            citation=provision.cite,
            basis=provision.basis,
            for_filer=self.for_filer,
            explained=self.explained,
        )


def finding_of(remark: Remark) -> Finding:
    """Turns a remark of the table reader into a finding."""
    return Finding(kind="data", name=remark.name, status=remark.status, subject=remark.label, message=remark.message)


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    """Returns the verdict that the worst of the findings calls for."""
    return worst(_VERDICT_BY_STATUS.get(finding.status, "pass") for finding in findings)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Returns the worst of several verdicts."""
    return min(verdicts, key=VERDICTS_WORST_FIRST.index, default="pass")
