"""A filing's figures, given their types by the rule that will judge them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from compliance.errors import Problems, quoted, suggestion
from compliance.figures.reading import Figure, UnreadableFigure, read_choice, read_figure
from compliance.filing.model import Entries, Filing
from compliance.formula.values import Rows
from compliance.intake.account import Doubt, TableAccount
from compliance.intake.experience import EXPERIENCE, ExperienceReader
from compliance.intake.reading import TableReader, TableReading
from compliance.intake.remarks import Remark, merged
from compliance.intake.schedules import ScheduleReader
from compliance.intake.terms import terms_of
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.definitions import Quantity, Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import FILING_DATES

_Spec = TypeVar("_Spec")
_Read = TypeVar("_Read")


@dataclass(frozen=True)
class Facts:
    supplied: Mapping[str, Figure] = field(default_factory=dict)
    """Inputs, given steps and the filing's dates."""
    rows: Rows = ()
    submitted: Mapping[str, Figure] = field(default_factory=dict)
    narrative: Mapping[str, str] = field(default_factory=dict)
    readings: Mapping[str, str] = field(default_factory=dict)
    """Only those that the user chose."""
    schedules: Mapping[str, Rows] = field(default_factory=dict)
    understood: tuple[str, ...] = ()
    """How the files and tables were read."""
    remarks: tuple[Remark, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    accounts: tuple[TableAccount, ...] = ()
    readers: Mapping[str, TableReader] = field(default_factory=dict, compare=False)
    """By the filing's key for each table."""

    def answering(self, doubt: Doubt, answer: str) -> "Facts":
        """The same facts, with the rows that another answer gives. Raises ComplianceError."""
        rows = self.readers[doubt.table]({doubt.id: answer}).rows
        if doubt.table == EXPERIENCE:
            return replace(self, rows=rows)
        return replace(self, schedules={**self.schedules, doubt.table.partition(".")[2]: rows})

    @property
    def every_row(self) -> Rows:
        return (*self.rows, *(row for rows in self.schedules.values() for row in rows))


def read_facts(filing: Filing, rule: Rule) -> Facts:
    problems = Problems()

    def section(
        entries: Entries, what: str, specs: Mapping[str, _Spec], read: Callable[[_Spec, str], _Read]
    ) -> dict[str, _Read]:
        values = {}
        for name, entry in entries.items():
            if name not in specs:
                remedy = _belongs_elsewhere(name, rule) or suggestion(name, specs)
                problems.add(entry.place, f"{quoted(name)} is not {what} of {rule.file.id}. {remedy}")
            elif entry.text:
                try:
                    values[name] = read(specs[name], entry.text)
                except UnreadableFigure as error:
                    problems.add(entry.place, error)
        return values

    supplied = section(filing.inputs, "an input", rule.suppliable, Quantity.read)
    for name in FILING_DATES:
        if day := getattr(filing.identity, name):
            supplied[name] = Figure(day, str(day))
    figures = {name: step for name, step in rule.steps.items() if step.type != "rows"}
    readers = _readers(filing, rule, problems)
    tables: dict[str, TableReading] = {}
    for key, read in readers.items():
        with problems.gathering():
            tables[key] = read({})
    submitted = section(filing.submitted, "a computed figure", figures, _read_submitted)
    narrative = section(filing.narrative, "a narrative section", rule.narrative, lambda _, text: text)
    readings = section(
        filing.readings, "a reading", rule.readings, lambda spec, text: read_choice(text, list(spec.choices))
    )
    problems.raise_any()
    return Facts(
        supplied=supplied,
        rows=tables[EXPERIENCE].rows,
        submitted=submitted,
        narrative=narrative,
        readings=readings,
        schedules={name: tables[f"schedules.{name}"].rows for name in filing.schedules},
        understood=(*filing.understood, *(line for table in tables.values() for line in table.understood)),
        remarks=merged(remark for table in tables.values() for remark in table.remarks),
        doubts=tuple(doubt for table in tables.values() for doubt in table.doubts),
        accounts=tuple(account for table in tables.values() for account in table.accounts),
        readers=readers,
    )


def _readers(filing: Filing, rule: Rule, problems: Problems) -> dict[str, TableReader]:
    terms = terms_of(rule, filing.identity.filed_on, filing.identity.effective_on)
    readers: dict[str, TableReader] = {EXPERIENCE: ExperienceReader(filing.experience, terms)}
    for name, table in filing.schedules.items():
        if name in rule.schedules:
            readers[f"schedules.{name}"] = ScheduleReader(name, table, vocabulary_of(rule, name))
        else:
            remedy = suggestion(name, rule.schedules)
            problems.add(table.place, f"{quoted(name)} is not a schedule of {rule.file.id}. {remedy}")
    return readers


def _read_submitted(step: Step, text: str) -> Figure:
    """Without the step's limits: a figure beyond them is a failed check, not a bad file."""
    return read_figure(text, step.type, step.choices)


def _belongs_elsewhere(name: str, rule: Rule) -> str:
    for section, names in (
        ("filing", FILING_DATES),
        ("inputs", rule.inputs),
        ("experience", rule.supplied_columns),
        ("submitted", rule.steps),
        ("readings", rule.readings),
        ("schedules", rule.schedules),
    ):
        if name in names:
            return f'It belongs under "{section}".'
    return ""
