"""The public result of check and calc."""

from typing import TYPE_CHECKING, Literal

from compliance.assessment.findings import FindingKind, Heading, Status, Verdict
from compliance.errors import counted
from compliance.results.frames import frame_of
from compliance.results.models.accounts import Account, Doubt
from compliance.results.models.analysis import Analysis
from compliance.results.models.base import ErrorDetail, JsonValue, Public
from compliance.results.models.rules import RuleInfo, Version
from compliance.rulebook.fields import Basis

if TYPE_CHECKING:
    from pandas import DataFrame


class RateEffect(Public):
    """The rate as it would be otherwise, beside the rate as it was calculated."""

    step: str
    value: float | None
    in_place_of: float
    message: str


class Finding(Public):
    """One thing that was checked or noticed."""

    id: str
    status: Status
    label: str
    message: str
    citation: str
    basis: Basis | None
    kind: FindingKind | None = None
    effect: RateEffect | None = None


class Step(Public):
    name: str
    item: str | None
    label: str
    status: Literal["computed", "given", "unknown", "not_applicable"]
    value: JsonValue
    shown: str
    formula: str
    working: str
    citation: str
    basis: Basis


class StateSummary(Public):
    """One state's line in the summary of a form."""

    state: str
    standard: str | None
    credibility: float | None
    indication: float | None
    indication_step: str | None
    """The step that gives the indication. It may be a rate change, a rate or a refund."""
    indication_label: str | None
    open: list[str]
    passed_over: str | None
    """Says that a rule of the state exists and was not applied."""


class Result(Public):
    """One filing's verdict, figures and findings."""

    file: str | None
    standard: str | None = None
    verdict: Verdict
    heading: Heading | None = None
    """The verdict, or "computed" where nothing was checked. It is None only in JSON that an earlier release saved."""
    errors: list[str] = []
    values: dict[str, JsonValue] = {}
    findings: list[Finding] = []
    left_out: list[str] = []
    readings: dict[str, str] = {}
    understood: list[str] = []
    steps: list[Step] = []
    version: Version | None = None
    rule: RuleInfo | None = None
    hashes: dict[str, str] = {}
    account: list[Account] = []
    doubts: list[Doubt] = []
    error_details: list[ErrorDetail] = []
    analysis: Analysis | None = None
    state: str | None = None
    """The postal code of the state that the filing names."""
    summary: StateSummary | None = None
    """Only for one state of a form in many states."""

    def to_frame(self) -> "DataFrame":
        """Returns the calculation as a DataFrame, with a row for each step and a column for each field of a step.

        Example:
            >>> import compliance
            >>> steps = compliance.calc("fl-hmo", in_force=1250).to_frame()
            >>> steps.set_index("name").loc["credibility", "shown"]
            '50%'
        """
        return frame_of([step.model_dump() for step in self.steps], Step.model_fields)

    def __repr__(self) -> str:
        subject = " under ".join(name for name in (self.file, self.standard) if name)
        if self.summary:
            subject += f" in {self.state}"
        if self.errors:
            return f"<Result of {subject}: {self.verdict}, {counted(len(self.errors), 'problem')}>"
        return f"<Result of {subject}: {self.heading or self.verdict}, {counted(len(self.findings), 'finding')}>"

    __str__ = __repr__
