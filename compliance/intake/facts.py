"""A filing's figures, given their types by the rule that will judge them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar

from compliance.errors import Problems, quoted, suggestion
from compliance.figures.reading import Figure, UnreadableFigure, read_choice, read_figure
from compliance.filing.model import OPINION, EnteredTable, Entries, Filing, Identity
from compliance.formula.rewriting import Settler
from compliance.formula.values import Row, Rows
from compliance.intake.account import Doubt, TableAccount
from compliance.intake.experience import EXPERIENCE, ExperienceReader
from compliance.intake.places import NATIONWIDE, OWN
from compliance.intake.remarks import Remark, merged
from compliance.intake.rows.pieces import meets_any
from compliance.intake.schedules import SCHEDULE_PREFIX, ScheduleReader
from compliance.intake.table_facts import TableFacts, TableReader
from compliance.intake.terms import Terms
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.definitions import Reading
from compliance.rulebook.quantities import Quantity, Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import FILING_DATES

CREDIBILITY = "credibility"
"""The name of the step that is a rule's Z."""
_WORDS_FOR_NONE = ("none", "n/a")

_Spec = TypeVar("_Spec")
_Value = TypeVar("_Value")

ReaderMaker = Callable[[str, EnteredTable, Rule, Terms], TableReader]
"""Stands in for `table_reader`, where a caller has read the same table before."""


@dataclass(frozen=True)
class Facts:
    """All that a filing states, as a rule can compute with it."""

    supplied: Mapping[str, Figure] = field(default_factory=dict)
    """Inputs, given steps and the filing's dates."""
    rows: Rows = ()
    """The experience."""
    ungathered_rows: Rows = ()
    """Its months or quarters themselves, where `rows` gathers them into years."""
    is_nation_added_up: bool = False
    """Whether the nationwide rows were made by adding the state's own to those of the other states."""
    column_rounding: Mapping[str, Fraction] = field(default_factory=dict)
    """For each column of factors in the experience, half a unit of the last place to which it is printed."""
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
        """Returns the same facts, with the rows that another answer to a doubt gives. Raises ComplianceError."""
        read_table = self.readers[doubt.table]
        rows = read_table({doubt.id: answer}).rows
        if doubt.table == EXPERIENCE:
            return replace(self, rows=rows, ungathered_rows=())
        schedule = doubt.table.removeprefix(SCHEDULE_PREFIX)
        return replace(self, schedules={**self.schedules, schedule: rows})

    def rows_added_into(self, rows_read: Collection[Row]) -> Rows:
        """Returns the state's rows that were added into any nationwide row among `rows_read`."""
        if not self.is_nation_added_up:
            return ()
        periods = {row.period for row in self.rows if row.group == NATIONWIDE and row in rows_read}
        return tuple(row for row in self.rows if row.group == OWN and meets_any(row.period, periods))

    @property
    def every_row(self) -> Rows:
        """The rows of the experience, and then those of each schedule."""
        rows = list(self.rows)
        for schedule_rows in self.schedules.values():
            rows += schedule_rows
        return tuple(rows)


def read_facts(filing: Filing, rule: Rule, make_reader: ReaderMaker | None = None) -> Facts:
    """Reads a filing's text and tables as the figures of a rule. Raises one ComplianceError with every problem."""
    problems = Problems()
    sections = _SectionReader(rule, problems)
    supplied = sections.read(_without_stated_blanks(filing.inputs, rule), "an input", rule.suppliable, Quantity.read)
    supplied |= _dates_of(filing)

    readers = _table_readers(filing, rule, supplied, problems, make_reader or table_reader)
    tables: dict[str, TableFacts] = {}
    for key, read_table in readers.items():
        with problems.gathering():
            tables[key] = read_table({})

    computed_figures = {name: step for name, step in rule.steps.items() if step.type != "rows"}
    submitted_entries = dict(filing.submitted)
    if states_no_credibility(filing):
        del submitted_entries[CREDIBILITY]
    submitted = sections.read(submitted_entries, "a computed figure", computed_figures, _read_submitted)
    narrative_names = dict.fromkeys((*rule.narrative, OPINION))
    narrative = sections.read(filing.narrative, "a narrative section", narrative_names, lambda _, text: text)
    readings = sections.read(filing.readings, "a reading", rule.readings, _read_chosen_reading)
    problems.raise_any()

    understood = list(filing.understood)
    for table in tables.values():
        understood += table.understood
    return Facts(
        supplied=supplied,
        rows=tables[EXPERIENCE].rows,
        ungathered_rows=tables[EXPERIENCE].ungathered_rows,
        is_nation_added_up=tables[EXPERIENCE].is_nation_added_up,
        column_rounding=tables[EXPERIENCE].column_rounding,
        submitted=submitted,
        narrative=narrative,
        readings=readings,
        schedules={name: tables[SCHEDULE_PREFIX + name].rows for name in filing.schedules},
        understood=tuple(understood),
        remarks=merged(remark for table in tables.values() for remark in table.remarks),
        doubts=tuple(doubt for table in tables.values() for doubt in table.doubts),
        accounts=tuple(account for table in tables.values() for account in table.accounts),
        readers=readers,
    )


class _SectionReader:
    """Reads the sections of a filing that hold one value a name, and gathers their problems."""

    def __init__(self, rule: Rule, problems: Problems) -> None:
        self._rule = rule
        self._problems = problems

    def read(
        self, entries: Entries, noun: str, specs: Mapping[str, _Spec], read_value: Callable[[_Spec, str], _Value]
    ) -> dict[str, _Value]:
        """Returns the value of each entry that is filled in. `noun` says in a message what the section holds."""
        values = {}
        for name, entry in entries.items():
            if name not in specs:
                remedy = self._point_to_its_section(name) or suggestion(name, specs)
                self._problems.add(entry.place, f"{quoted(name)} is not {noun} of {self._rule.file.id}. {remedy}")
            elif entry.text:
                try:
                    values[name] = read_value(specs[name], entry.text)
                except UnreadableFigure as error:
                    self._problems.add(entry.place, error)
        return values

    def _point_to_its_section(self, name: str) -> str:
        """Returns a sentence that says where a name belongs. It is empty if the rule does not know the name."""
        rule = self._rule
        names_by_section: dict[str, Mapping[str, object]] = {
            "filing": Identity.model_fields,
            "inputs": rule.inputs,
            "experience": rule.supplied_columns,
            "submitted": rule.steps,
            "readings": rule.readings,
            "schedules": rule.schedules,
        }
        for section, names in names_by_section.items():
            if name in names:
                return f'It belongs under "{section}".'
        return ""


def _without_stated_blanks(inputs: Entries, rule: Rule) -> Entries:
    """Takes "none" for a blank, in an input whose blank says something."""
    return {
        name: entry
        for name, entry in inputs.items()
        if not (entry.text.lower() in _WORDS_FOR_NONE and name in rule.inputs and rule.inputs[name].blank_says)
    }


def states_no_credibility(filing: Filing) -> bool:
    """Tells whether a reviewer has entered "none" for the filer's credibility."""
    entry = filing.submitted.get(CREDIBILITY)
    return filing.is_reviewers and entry is not None and entry.text.lower() in _WORDS_FOR_NONE


def _dates_of(filing: Filing) -> dict[str, Figure]:
    dates = {}
    for name in FILING_DATES:
        day = getattr(filing.identity, name)
        if day:
            dates[name] = Figure(day, str(day))
    return dates


def _idle_parts(rule: Rule, supplied: Mapping[str, Figure]) -> frozenset[str]:
    """Returns the columns that are parts of another, and whose `only_if` the filing's inputs rule out."""
    settler = Settler(given={name: name in supplied for name in rule.suppliable})
    conditions = {name: column.only_if for name, column in rule.columns.items() if column.part_of and column.only_if}
    return frozenset(name for name, condition in conditions.items() if settler.decide(condition.root) is False)


def table_reader(key: str, table: EnteredTable, rule: Rule, terms: Terms) -> TableReader:
    """Returns the reader of the experience or of a schedule, by the filing's key for it."""
    if key == EXPERIENCE:
        return ExperienceReader(table, terms)
    name = key.removeprefix(SCHEDULE_PREFIX)
    return ScheduleReader(name, table, vocabulary_of(rule, name))


def _table_readers(
    filing: Filing, rule: Rule, supplied: Mapping[str, Figure], problems: Problems, make_reader: ReaderMaker
) -> dict[str, TableReader]:
    """Returns a reader for the experience and for each schedule, by the filing's key for it."""
    terms = Terms(
        vocabulary=vocabulary_of(rule, filing_state=filing.identity.state, is_by_state=filing.form_part is not None),
        filed_on=filing.identity.filed_on,
        effective_on=filing.identity.effective_on,
        rule=rule,
        idle_parts=_idle_parts(rule, supplied),
        form_part=filing.form_part,
    )
    tables = {EXPERIENCE: filing.experience}
    for name, table in filing.schedules.items():
        if name in rule.schedules:
            tables[SCHEDULE_PREFIX + name] = table
        else:
            remedy = suggestion(name, rule.schedules)
            problems.add(table.place, f"{quoted(name)} is not a schedule of {rule.file.id}. {remedy}")
    return {key: make_reader(key, table, rule, terms) for key, table in tables.items()}


def _read_submitted(step: Step, text: str) -> Figure:
    """Reads a submitted figure without the step's limits: one beyond them is a failed check, not a bad file."""
    return read_figure(text, step.type, step.choices)


def _read_chosen_reading(reading: Reading, text: str) -> str:
    return read_choice(text, list(reading.choices))
