"""What comes of checking a filing: a frozen Assessment, or the reasons why it could not be read."""

from dataclasses import dataclass
from typing import TypeAlias

from compliance.assessment.calculation import Calculation
from compliance.assessment.doubts import WeighedDoubt
from compliance.assessment.findings import Finding, FindingKind, Heading, Verdict, verdict_of
from compliance.errors import Problem
from compliance.filing.model import Filing
from compliance.intake.account import TableAccount
from compliance.rulebook.standard import Standard
from compliance.states import State


@dataclass(frozen=True, kw_only=True)
class Assessment:
    """A filing's figures and findings. It is data: it holds no evaluator, and no report can change it."""

    filing: Filing
    standard: Standard
    calculation: Calculation | None
    """None where no version of the rule is in force."""
    findings: tuple[Finding, ...]
    """Worst first."""
    left_out: tuple[str, ...] | None = None
    """The checks that the few figures given to `calc` did not reach. None for a whole filing."""
    doubts: tuple[WeighedDoubt, ...] = ()
    account: tuple[TableAccount, ...] = ()
    """What became of each row and column of the filing's tables."""
    named_benchmarks: tuple[Standard, ...] = ()
    """The methods that the filing asks to see beside its rule."""
    earlier: "Assessment | None" = None
    """The filer's earlier version, where the review holds it and its letter follows the letter on that."""

    @property
    def file(self) -> str | None:
        return self.filing.file

    @property
    def form_state(self) -> State | None:
        """Its state, if it is one of several that a form gave."""
        return self.filing.form_state

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.findings)

    @property
    def heading(self) -> Heading:
        if any(finding.is_open or finding.status == "pass" for finding in self.findings):
            return self.verdict
        return "computed"

    @property
    def is_draft(self) -> bool:
        """Whether the memorandum is not yet fit to sign: something fails, is missing or is in doubt."""
        if any(finding.kind in ("data", "draft", "pages") and finding.is_open for finding in self.findings):
            return True
        return any(finding.status in ("fail", "missing") for finding in self.findings)

    def finding(self, kind: FindingKind, name: str) -> Finding:
        """Returns one finding. Raises KeyError if there is none."""
        for finding in self.findings:
            if finding.kind == kind and finding.name == name:
                return finding
        raise KeyError((kind, name))


@dataclass(frozen=True)
class Unreadable:
    """A filing that could not be read, and why."""

    file: str | None
    problems: tuple[Problem, ...]
    verdict: Verdict = "error"
    heading: Heading = "error"
    form_state: State | None = None
    """Set where only one state of a form could not be read."""

    @property
    def messages(self) -> tuple[str, ...]:
        """Each problem as a sentence that starts with its place."""
        return tuple(str(problem) for problem in self.problems)


Outcome: TypeAlias = Assessment | Unreadable


def name_of(outcome: Outcome, unnamed: str = "filing") -> str:
    """Returns the name of a filing's file, with its state if the file has several."""
    name = outcome.file or unnamed
    if outcome.form_state is None:
        return name
    return f"{name} ({outcome.form_state.name})"
