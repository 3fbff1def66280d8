"""A rule file as a whole: its identity, versions and examples. docs/rule-keys.md explains each key."""

from typing import Literal, Self

from pydantic import Field, model_validator

from compliance.figures.kinds import Kind
from compliance.files.document import Schema
from compliance.rulebook.definitions import (
    Check,
    Cited,
    ConditionalMessage,
    Conditioned,
    Disclosure,
    NarrativeSection,
    Note,
    Parameter,
    Reading,
    Schedule,
)
from compliance.rulebook.fields import (
    DateField,
    FormulaField,
    IdField,
    NameField,
    OneOrMany,
    PostalCodeField,
    Prose,
    UseField,
)
from compliance.rulebook.quantities import Column, Input, Step
from compliance.rulebook.tables import RuleTable
from compliance.states import State, state_named, state_with_code

RULE_FORMAT = 1


class Definitions(Schema):
    """The sections that a rule file, a version and a shared file may all have."""

    inputs: dict[NameField, Input] = {}
    readings: dict[NameField, Reading] = {}
    schedules: dict[NameField, Schedule] = {}
    columns: dict[NameField, Column] = {}
    tables: dict[NameField, RuleTable] = {}
    steps: dict[NameField, Step] = {}
    checks: dict[NameField, Check] = {}
    notes: dict[NameField, Note] = {}
    narrative: dict[NameField, NarrativeSection] = {}
    disclosures: dict[NameField, Disclosure] = {}


class Needed(Schema):
    """A figure that a shared file uses, and leaves to the rule to define."""

    type: Kind
    about: Prose


class SharedFile(Definitions):
    """Definitions that several rules use as they stand. One that takes arguments becomes part of each rule."""

    format: str
    shared: IdField
    needs: dict[NameField, Needed] = {}
    """What a rule that uses this file must define."""


class Version(Definitions):
    """The rule as it stood for a time. Its entries add to or replace the file's own."""

    name: Prose
    starts: DateField | None = None
    ends: DateField | None = None
    parameters: dict[NameField, Parameter] = {}

    @model_validator(mode="after")
    def _starts_before_it_ends(self) -> Self:
        if self.starts and self.ends and self.ends < self.starts:
            raise ValueError("the version ends before it starts. Correct its dates.")
        return self

    @property
    def period(self) -> str:
        """Its dates, in words."""
        period = "start date unknown"
        if self.starts:
            period = f"from {self.starts}"
        if self.ends:
            period += f", until {self.ends}"
        return period

    @property
    def described(self) -> str:
        """Its name with its dates."""
        return f"{self.name} ({self.period})"


class Authority(Schema):
    """The law or the paper that a rule encodes."""

    citation: str
    kind: Literal["regulation", "statute", "manual", "method"]
    cited_in: NameField | None = None
    """For a standard that each filer sets for itself: the input in which a filing says where it comes from."""

    @model_validator(mode="after")
    def _a_filers_standard_is_no_law(self) -> Self:
        if self.cited_in and self.kind != "method":
            raise ValueError('a standard that the filer sets is no law. Write "kind: method", or remove "cited_in:".')
        return self


class Source(Schema):
    """A text that was read in writing the rule."""

    title: Prose
    kind: Literal["text", "excerpt", "paper", "data"]
    dated: str
    address: str = ""


class Attestation(Cited):
    """What the law has the actuary state and certify."""

    must_state: list[Literal["name", "designations", "employer", "address", "phone"]]
    must_certify: list[Prose]

    @property
    def certification(self) -> str:
        """All that the actuary must certify, as the end of a sentence."""
        return "; ".join(statement.rstrip(".") for statement in self.must_certify)


class CalendarYears(Cited):
    """The law counts calendar years, where a rule otherwise counts months."""

    about: Prose


class Measure(Conditioned):
    """One measure of a block's size, and the size at which it is fully credible."""

    label: Prose
    have: FormulaField
    full: FormulaField | None = None
    when: FormulaField | None = None


class ComparisonSetup(Schema):
    """How the rule is shown beside others."""

    measures: list[Measure]
    rows: NameField | None = None
    result: NameField | list[NameField] | None = None
    variants: NameField | None = None
    adjustment: NameField | None = None
    """The step that is added to a loss ratio, in a standard that has no Z."""
    remarks: list[ConditionalMessage] = []
    formula_in_words: Prose = ""
    counted: Prose = ""
    """What the size of a block is measured in, and whose experience counts."""
    period: Prose = ""
    complement: Prose = ""
    """What gets the weight 1 − Z, or a sentence that says that the law prescribes nothing."""

    @property
    def results(self) -> list[str]:
        """The steps that may be the weighted result. The first that is in use is."""
        if isinstance(self.result, str):
            return [self.result]
        return self.result or []


class RateSetup(Schema):
    """The figures on which a finding's effect on the rate is shown."""

    supported: list[NameField] = Field(min_length=1)
    """The first of these steps that is known is the rate."""
    proposed: NameField | None = None
    unit: NameField | None = None
    """A step of the type choice, whose words are the unit of the rates."""


class Example(Schema):
    """Cases with known answers. Lists run side by side, one case for each position."""

    name: Prose
    given: dict[str, OneOrMany] = {}
    experience: list[dict[str, str | None]] | None = None
    schedules: dict[str, list[dict[str, str | None]]] = {}
    expect: dict[str, OneOrMany] = {}
    findings: dict[str, OneOrMany] = {}

    @model_validator(mode="after")
    def _can_fail(self) -> Self:
        if not self.expect and not self.findings:
            raise ValueError('this example expects nothing. Add "expect:" or "findings:".')
        lengths = {len(values) for part in (self.given, self.expect, self.findings) for values in part.values()}
        # A single value serves every case.
        case_counts = lengths - {1}
        if len(case_counts) > 1 or 0 in lengths:
            raise ValueError("the lists of one example differ in length. Give each case one value in each.")
        return self


class RuleFile(Definitions):
    """A standard, with its model, parameters and arguments already put in."""

    format: str
    id: IdField
    title: Prose
    jurisdiction: Prose
    postal_code: PostalCodeField | None = None
    takes_short_names: bool | None = None
    """Whether the jurisdiction's name and postal code stand for this bundled rule. Unset, they do if it is alone."""
    adopts: IdField | None = None
    read_in_part: list[NameField] = []
    """The only entries of the model that were read in the state's own text, where the rest were not."""
    citations: dict[NameField, str] = {}
    """The state's citation for each one that its model asks for."""
    line: Prose
    suits: list[Prose] = []
    """For a method that is made for some lines only, those lines as the rules name them."""
    authority: Authority
    summary: Prose
    sources: list[Source] = Field(min_length=1)
    unverified: list[Prose] = []
    versions: list[Version] = Field(min_length=1)
    parameters: dict[NameField, Parameter] = {}
    use: list[UseField] = []
    use_only_if: dict[IdField, FormulaField] = {}
    """For a shared file without arguments, the `only_if` of all its entries."""
    calendar_years: CalendarYears | None = None
    titles: dict[NameField, list[Prose]] = {}
    """Further headers for the standard columns, in the words of this line of business."""
    may_be_negative: list[Literal["earned_premium"]] = []
    """The standard columns in which this rule takes a negative figure, though other rules refuse one."""
    headline: list[NameField] = Field(min_length=1)
    rate: RateSetup | None = None
    actuary: Attestation | None = None
    comparison: ComparisonSetup | None = None
    examples: list[Example] = []

    @model_validator(mode="before")
    @classmethod
    def _is_no_saved_table(cls, tree: object) -> object:
        if isinstance(tree, dict) and tree.keys() == {"rows"}:
            raise ValueError(
                'this is evidence for a standard, and no rule. Name it in a filing, as "standard_evidence" under '
                '"schedules".'
            )
        return tree

    @model_validator(mode="after")
    def _citations_go_with_a_model(self) -> Self:
        if self.citations and not self.adopts:
            raise ValueError('"citations:" are for a model rule. Name one with "adopts:", or remove them.')
        if self.read_in_part and not self.adopts:
            raise ValueError('"read_in_part:" is for a model rule. Name one with "adopts:", or remove it.')
        return self

    def is_unsuited_to(self, law: "RuleFile") -> bool:
        """Tells whether this method was made for other lines than a law's. A method has no line to go by."""
        return bool(self.suits) and not law.is_method and law.line not in self.suits

    @property
    def is_method(self) -> bool:
        """Whether it applies no law: it is a published method, or the filer's own standard."""
        return self.authority.kind == "method"

    @property
    def is_filers_own(self) -> bool:
        """Whether each filing sets the standard for itself, so that only its arithmetic can be checked."""
        return self.authority.cited_in is not None

    @property
    def state(self) -> State | None:
        """The state whose law it is, if it is that of a state that we know."""
        if self.is_method:
            return None
        return state_with_code(self.postal_code or "") or state_named(self.jurisdiction)
