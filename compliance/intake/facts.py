"""A filing's figures, given their types by the rule that will judge them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from compliance.errors import quoted, suggestion
from compliance.figures.reading import Figure, UnreadableFigure, read_choice, read_figure
from compliance.filing.model import Entries, Filing, TypedTable
from compliance.formula.values import Rows
from compliance.intake.remarks import Remark
from compliance.intake.tabular import Reading, columns_of, read_experience, read_schedule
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
    part_years: frozenset[tuple[str, int | None]] = frozenset()

    @property
    def every_row(self) -> Rows:
        return (*self.rows, *(row for rows in self.schedules.values() for row in rows))


def read_facts(filing: Filing, rule: Rule) -> Facts:
    reading = Reading()
    problems = reading.problems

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
    facts = Facts(
        supplied,
        read_experience(filing.experience, columns_of(rule), reading),
        section(filing.submitted, "a computed figure", figures, _read_submitted),
        section(filing.narrative, "a narrative section", rule.narrative, lambda _, text: text),
        section(filing.readings, "a reading", rule.readings, lambda each, text: read_choice(text, list(each.choices))),
        {name: _read_schedule(name, table, rule, reading) for name, table in filing.schedules.items()},
        (*filing.understood, *reading.understood),
        tuple(reading.remarks),
        frozenset(reading.part_years),
    )
    problems.raise_any()
    return facts


def _read_schedule(name: str, table: TypedTable, rule: Rule, reading: Reading) -> Rows:
    if name in rule.schedules:
        return read_schedule(name, table, columns_of(rule, name), reading)
    remedy = suggestion(name, rule.schedules)
    reading.problems.add(table.place, f"{quoted(name)} is not a schedule of {rule.file.id}. {remedy}")
    return ()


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
