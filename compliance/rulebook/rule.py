"""One version of a standard, and what follows from its definitions."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from compliance.files.document import KeyPath
from compliance.formula.tree import Call, Constant, Formula, Logic, Name, Node, names_in, walk
from compliance.rulebook.definitions import (
    Check,
    Conditioned,
    Disclosure,
    NarrativeSection,
    Note,
    Parameter,
    Reading,
    Schedule,
)
from compliance.rulebook.dependencies import follow_links, names_read_by, names_used_by_step
from compliance.rulebook.quantities import Column, Input, Mistake, Quantity, Step
from compliance.rulebook.schema import RuleFile, Version
from compliance.rulebook.tables import RuleTable
from compliance.rulebook.vocabulary import (
    COMPLEMENT,
    CREDIBILITY,
    ESTIMATE,
    FILING_DATES,
    OBSERVED,
    OPTIONAL_COLUMNS,
    ROW_SETS,
    STANDARD_COLUMNS,
)

_LONGEST_WINDOW_YEARS = 100


class Usage(NamedTuple):
    """As much of a filing as decides which of a rule's entries are in use."""

    given: frozenset[str]
    given_in_some_rows: frozenset[str]
    """Those of the given columns that some rows lack."""
    choices: tuple[tuple[str, str | bool], ...]
    submitted: frozenset[str]


@dataclass(frozen=True, eq=False)
class Rule:
    """One version of a standard, with the shared definitions merged in. It is whole, or tailored to a filing."""

    file: RuleFile
    version: Version
    inputs: Mapping[str, Input]
    readings: Mapping[str, Reading]
    schedules: Mapping[str, Schedule]
    columns: Mapping[str, Column]
    tables: Mapping[str, RuleTable]
    steps: Mapping[str, Step]
    checks: Mapping[str, Check]
    notes: Mapping[str, Note]
    disclosures: Mapping[str, Disclosure]
    narrative: Mapping[str, NarrativeSection]
    tailored_from: "Rule | None" = None

    @property
    def whole(self) -> "Rule":
        """The rule with all its options, whether or not a filing takes them."""
        return self.tailored_from or self

    @cached_property
    def tailorings(self) -> dict[Usage, "Rule"]:
        """The forms of this rule that filings have needed so far."""
        return {}

    @cached_property
    def conditions(self) -> list[tuple[KeyPath, Formula]]:
        """Every `only_if` and `required_if`, with its path."""
        entries: list[tuple[KeyPath, Conditioned]] = []
        for section in ("inputs", "columns", "steps", "checks", "notes"):
            entries += [((section, name), entry) for name, entry in getattr(self, section).items()]
        for section in ("inputs", "steps"):
            for name, quantity in getattr(self, section).items():
                for index, mistake in enumerate(quantity.mistakes):
                    entries.append(((section, name, "mistakes", index), mistake))
        if self.file.comparison:
            measures = self.file.comparison.measures
            entries += [(("comparison", "measures", index), entry) for index, entry in enumerate(measures)]
        conditions = [((*path, "only_if"), entry.only_if) for path, entry in entries if entry.only_if]
        for name, narrative in self.narrative.items():
            if narrative.required_if:
                conditions.append((("narrative", name, "required_if"), narrative.required_if))
        return conditions

    def split_condition(self, entry: Conditioned) -> tuple[str | None, Node | None]:
        """Returns the shared file whose `use_only_if` stands over an entry, and the entry's own condition."""
        if entry.only_if is None:
            return None, None
        condition = entry.only_if.root
        for shared_name, shared_condition in self.file.use_only_if.items():
            if condition == shared_condition.root:
                return shared_name, None
            if isinstance(condition, Logic) and condition.operands[0] == shared_condition.root:
                return shared_name, condition.operands[-1]
        return None, condition

    @cached_property
    def optional_names(self) -> tuple[str, ...]:
        """The inputs and columns that formulas and outputs hold only where a filing gives them."""
        inputs = [name for name, quantity in self.inputs.items() if quantity.optional]
        columns = [name for name, column in self.columns.items() if column.optional or column.may_be_given]
        return (*inputs, *columns)

    @cached_property
    def conditional_figures(self) -> Mapping[str, Quantity]:
        """The computed columns and steps that have an `only_if`. Of these, given(name) asks whether that holds."""
        columns = {name: column for name, column in self.columns.items() if not column.is_supplied}
        steps = {name: step for name, step in self.steps.items() if not step.may_be_given}
        return {name: quantity for name, quantity in {**columns, **steps}.items() if quantity.only_if}

    @cached_property
    def deciding_names(self) -> frozenset[str]:
        """The names whose presence in a filing bears on what is in use. There are none in a rule without options."""
        names = set(self.optional_names)
        names.update(name for name, quantity in self.quantities.items() if quantity.only_if)
        for _, condition in self.conditions:
            names.update(condition.names)
        return frozenset(names)

    @cached_property
    def deciding_inputs(self) -> frozenset[str]:
        """The choices and flags whose values bear on what is in use."""
        return frozenset(names_read_by(condition for _, condition in self.whole.conditions))

    @cached_property
    def idle_options(self) -> tuple[str, ...]:
        """The optional or conditional figures that a filing may give, but on which no result or check rests."""
        results = list(self.file.headline)
        if self.file.rate:
            results += self.file.rate.supported
        for check in self.checks.values():
            results += names_read_by([check.when, check.require])
        results += names_read_by(step.fewest_where for step in self.steps.values())
        busy_names = {*self.reached_from(results), *self.deciding_inputs}
        givable = {**self.suppliable, **self.supplied_columns}
        options = [name for name, quantity in givable.items() if quantity.only_if or name in self.optional_names]
        return tuple(name for name in options if name not in busy_names)

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        """The law's figures in this version. Formulas and prose already hold their values."""
        return {**self.file.parameters, **self.version.parameters}

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        """Every figure that has a type: the filing's dates, inputs, columns and steps."""
        return {**FILING_DATES, **self.inputs, **self.columns, **self.steps}

    @cached_property
    def suppliable(self) -> Mapping[str, Quantity]:
        """What a filing may give under `inputs`."""
        suppliable_steps = {name: step for name, step in self.steps.items() if step.may_be_given}
        return {**self.inputs, **suppliable_steps}

    @cached_property
    def mistakes(self) -> Mapping[str, Sequence[Mistake]]:
        """The known mistakes of each input and step that has any."""
        figures: dict[str, Input | Step] = {**self.inputs, **self.steps}
        return {name: figure.mistakes for name, figure in figures.items() if figure.mistakes}

    @cached_property
    def supplied_columns(self) -> Mapping[str, Column]:
        """The columns that a filing gives in its experience."""
        return self.columns_of(None)

    def columns_of(self, schedule: str | None) -> Mapping[str, Column]:
        """Returns the columns that a filing gives in a schedule or, for None, in its experience."""
        return {
            name: column for name, column in self.columns.items() if column.schedule == schedule and column.is_supplied
        }

    @cached_property
    def optional_columns(self) -> tuple[str, ...]:
        """The rule's optional columns, and the optional standard ones to which it gives no meaning of its own."""
        standard_names = [name for name in OPTIONAL_COLUMNS if self.columns.get(name) is STANDARD_COLUMNS[name]]
        return (*standard_names, *(name for name in self.optional_names if name in self.columns))

    @cached_property
    def counts_calendar_years(self) -> bool:
        """Whether its law counts calendar years, or its formulas take a row for the year in the column `year`."""
        return self.file.calendar_years is not None or "year" in self.names_used

    @cached_property
    def windows(self) -> frozenset[int]:
        """The numbers of latest years that its steps select. A number that is worked out may be any."""
        windows = set()
        for step in self.steps.values():
            for node in walk(step.formula.root):
                match node:
                    case Call("latest_years", (_, Constant(Fraction() as years))):
                        windows.add(int(years))
                    case Call("latest_years"):
                        return frozenset(range(1, _LONGEST_WINDOW_YEARS))
        return frozenset(windows)

    def accumulates(self, term: Node) -> bool:
        """Whether a formula of columns adds up over time, as claims do and a count in force does not."""
        for name in self.reached_from(names_in(term)):
            column = self.columns.get(name)
            if column is None or column.formula:
                continue
            if column.is_added and column.over_a_year == "sum":
                return True
        return False

    @cached_property
    def row_sets(self) -> Mapping[str, str]:
        """Each name that stands for rows of the filing, and the group of those rows."""
        schedules = {name: name for name in self.schedules}
        return ROW_SETS | schedules

    @cached_property
    def allowance(self) -> str | None:
        """The step by which the rule allows for the block's size: its Z, or what it adds to a loss ratio."""
        if self.file.comparison and self.file.comparison.adjustment:
            return self.file.comparison.adjustment
        if CREDIBILITY in self.steps:
            return CREDIBILITY
        return None

    @cached_property
    def full_standards(self) -> frozenset[str]:
        """The steps that are sizes for full credibility, which filers take as whole numbers."""
        names = {name for name, step in self.steps.items() if step.is_full_standard}
        if self.file.comparison is None:
            return frozenset(names)
        for measure in self.file.comparison.measures:
            if measure.full and isinstance(measure.full.root, Name) and measure.full.root.name in self.steps:
                names.add(measure.full.root.name)
        return frozenset(names)

    @cached_property
    def weights_an_estimate(self) -> bool:
        """Whether credibility, observed, complement and estimate are all steps that give numbers."""
        names = (CREDIBILITY, OBSERVED, COMPLEMENT, ESTIMATE)
        return all(name in self.steps and self.steps[name].is_number for name in names)

    @cached_property
    def step_order(self) -> tuple[str, ...]:
        """The steps as written, except that each comes after the steps that it uses."""
        return tuple(name for name in self.reached_from(self.steps) if name in self.steps)

    @cached_property
    def names_used(self) -> frozenset[str]:
        """Every name on which a step, a check or a note rests."""
        conditions = [step.fewest_where for step in self.steps.values()]
        for check in self.checks.values():
            conditions += [check.when, check.require]
        conditions += [note.when for note in self.notes.values()]
        return frozenset(self.reached_from([*self.steps, *names_read_by(conditions)]))

    @cached_property
    def affected_by(self) -> Mapping[str, frozenset[str]]:
        """For each name, itself and every name whose value could change with it."""
        users: defaultdict[str, set[str]] = defaultdict(set)
        for name in (*self.columns, *self.tables, *self.steps):
            for used_name in self.uses(name):
                users[used_name].add(name)
        # `uses` leaves this condition out, since it goes in a circle by design.
        for name, step in self.steps.items():
            for used_name in names_read_by([step.fewest_where]):
                users[used_name].add(name)
        names = (*self.quantities, *self.readings, *self.tables, *self.row_sets)
        return {name: frozenset(follow_links([name], users.__getitem__)) for name in names}

    def uses(self, name: str) -> Sequence[str]:
        """Returns the names from which `name` is computed."""
        return self._names_used_by.get(name, ())

    @cached_property
    def _names_used_by(self) -> Mapping[str, Sequence[str]]:
        return {
            **{name: names_read_by(table.conditions) for name, table in self.tables.items()},
            **{name: names_read_by([column.formula]) for name, column in self.columns.items()},
            **{name: names_used_by_step(name, step) for name, step in self.steps.items()},
        }

    def reached_from(self, names: Iterable[str], not_beyond: Collection[str] = ()) -> list[str]:
        """Returns `names` and all that they rest on, each after what it uses. It stops at those in `not_beyond`."""
        if not not_beyond:
            return follow_links(names, self.uses)
        return follow_links(names, lambda name: [] if name in not_beyond else self.uses(name))
