"""What each standard gets to see in a comparison: the same rows, and the inputs that are meant for it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from compliance.analysis.comparison.block_experience import BlockExperience, with_member_months
from compliance.analysis.comparison.full_year import at_latest_full_year
from compliance.assessment.assignments import filing_of, names_accepted, row_of_assignments, suggest_name
from compliance.assessment.benchmarks import benchmark_inputs
from compliance.assessment.findings import Finding
from compliance.assessment.forms.state_filings import state_filings
from compliance.assessment.outcome import Unreadable
from compliance.engine.evaluation import Evaluation
from compliance.engine.variants import Variant, variants_of
from compliance.errors import ComplianceError, Problems, first_few, quoted, suggestion
from compliance.figures.reading import as_name
from compliance.filing.model import EnteredTable, Entries, Entry, Filing, Identity
from compliance.intake.facts import Facts, read_facts
from compliance.intake.terms import Terms, choice_inputs_of
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.quantities import Column
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import SCOPES, STANDARD_COLUMNS, STATE
from compliance.states import find_state

_OWN_SECTIONS = ("inputs", "readings")


class Block:
    """The experience and the inputs that are compared.

    A filing's inputs stay with its own standard, since a name may mean something else elsewhere. So does a value
    whose name starts with a standard's id, as in buhlmann.k.
    """

    def __init__(
        self,
        source: Filing | EnteredTable | None,
        filed_standard: Standard | None,
        values: Entries,
        standards: list[Standard],
        compared: list[Standard],
    ) -> None:
        """`standards` are those whose names are understood, and `compared` those that get a row."""
        self._filing = None
        filed_table = EnteredTable()
        if isinstance(source, Filing):
            self._filing = source
            filed_table = source.experience
        elif source:
            filed_table = source
        self._filed_standard = filed_standard
        section_by_name: dict[str, str] = {}
        for standard in standards:
            section_by_name.update(names_accepted(standard))
        self._own_values = {standard: values_meant_for(standard, values) for standard in standards}
        addressed = {f"{standard.file.id}.{name}" for standard, own in self._own_values.items() for name in own}
        values = {name: entry for name, entry in values.items() if name not in addressed}
        _require_known(values, section_by_name, standards)

        columns = {name: entry for name, entry in values.items() if section_by_name[name] in SCOPES}
        particulars = {name: entry for name, entry in values.items() if section_by_name[name] == "filing"}
        self._inputs = {name: entry for name, entry in values.items() if name not in columns}
        assigned_table = row_of_assignments(columns)
        self._identity = self._identity_with(particulars, standards)

        self.state = self._identity.state or ""
        if filed_standard and filed_standard.file.state:
            self.state = filed_standard.file.state.name
        assigned_names = {name.rpartition(".")[2] for name in columns}
        choices = choice_inputs_of(*(standard.versions[-1] for standard in compared))
        candidates = (
            replace(terms, compared_choices=choices)
            for terms in common_terms(standards, filed_standard, self._identity, assigned_names)
        )
        self._experience = _read_in_any(candidates, filed_table, assigned_table)
        self.state = self.state or self._experience.states_named
        self.filed_on = self._identity.filed_on
        self.doubts = self._experience.doubts
        self.rows = self._experience.rows

    def data_notes(self, asked_by_standards: Collection[str]) -> list[Finding]:
        """Returns what is open or odd in the data, given the ids of the doubts that single standards raised."""
        return self._experience.data_notes(asked_by_standards)

    def under(self, standard: Standard, answers: Mapping[str, str]) -> Evaluation | None:
        """Starts an evaluation of the block under a standard. Returns None where no version of it is in force.

        `answers` are tried on top of the user's.
        """
        filing = self._filing_for(standard)
        rule = standard.in_force_on(filing.identity.filed_on)
        if rule is None:
            return None
        facts = self._experience.added_to(read_facts(filing, rule), rule, answers)
        # The filing's own standard gives what a check of the filing gives.
        if standard is not self._filed_standard:
            facts = with_member_months(at_latest_full_year(facts, rule), rule)
        return Evaluation(rule, facts)

    def by_variant(self, standard: Standard, evaluation: Evaluation) -> Iterator[tuple[str | None, Evaluation]]:
        """Yields every variant of a standard with its evaluation, unless NAME=VALUE asked for one."""
        facts = evaluation.facts
        for variant in variants_of(evaluation.rule):
            if not self._is_ruled_out(variant, facts, standard):
                variant_facts = replace(facts, supplied={**facts.supplied, **variant.supplied})
                yield variant.name, Evaluation(evaluation.rule.whole, variant_facts)

    def _is_ruled_out(self, variant: Variant, facts: Facts, standard: Standard) -> bool:
        assigned_names = {name.removeprefix("inputs.") for name in (*self._inputs, *self._own_values.get(standard, {}))}
        for name, figure in variant.supplied.items():
            is_assigned = name in assigned_names and name in facts.supplied
            if is_assigned and facts.supplied[name].value != figure.value:
                return True
        return False

    def _identity_with(self, particulars: Entries, standards: list[Standard]) -> Identity:
        identity = self._filing.identity if self._filing else Identity()
        if not particulars:
            return identity
        # Every standard reads the dates and the state alike, so any one will do.
        assigned = filing_of(standards[0], particulars).identity
        return identity.model_copy(update=assigned.model_dump(exclude_none=True))

    def _filing_for(self, standard: Standard) -> Filing:
        """Returns a filing, without experience, that holds the inputs which are meant for one standard."""
        accepted_names = names_accepted(standard)
        inputs = {
            name: entry
            for name, entry in self._inputs.items()
            if name in accepted_names and _suits(name, entry.text, standard)
        }
        inputs |= self._own_values.get(standard, {})
        assigned = replace(filing_of(standard, inputs), identity=self._identity)
        if self._filing is None:
            return assigned
        if standard is not self._filed_standard:
            return replace(assigned, inputs={**benchmark_inputs(self._filing, standard), **assigned.inputs})
        return replace(
            self._filing,
            identity=assigned.identity,
            experience=assigned.experience,
            inputs={**self._filing.inputs, **assigned.inputs},
            readings={**self._filing.readings, **assigned.readings},
        )


def filing_in_chosen_state(form: Filing, values: Entries, rulebook: Rulebook) -> Filing:
    """Returns the filing that a form in many states makes in the one state that `values` name."""
    states = [entry.state for entry in form.states]
    chosen = values.get(STATE)
    state = find_state(chosen.text) if chosen else None
    if state is None or state not in states:
        names = first_few(state.name for state in states)
        message = f"this is one form in many states ({names}). Choose one of them, as in {STATE}={states[0].code}."
        raise ComplianceError.at(form.file or "filing", message)
    filing = state_filings(form, rulebook)[states.index(state)]
    if isinstance(filing, Unreadable):
        raise ComplianceError(*filing.problems)
    return filing


def common_terms(
    standards: Sequence[Standard], filed_standard: Standard | None, identity: Identity, needed: Collection[str] = ()
) -> Iterator[Terms]:
    """Yields the terms in which the rows may be read once for all, to be tried in turn.

    The first know every standard's columns. But a sheet's "Plan" need not be that of a credit rule, which holds single
    or joint. So the next lack the other standards' columns of choices, and the last lack all of their own columns.
    """
    columns: dict[str, Column] = {}
    for standard in standards:
        for rule in standard.versions:
            columns.update(rule.supplied_columns)
    own_names = {*STANDARD_COLUMNS, *needed}
    filed_rule_file = None
    if filed_standard:
        filed_rule_file = filed_standard.file
        for rule in filed_standard.versions:
            columns.update(rule.supplied_columns)
            own_names.update(rule.supplied_columns)

    without_choices = {name: column for name, column in columns.items() if name in own_names or not column.choices}
    only_own = {name: column for name, column in columns.items() if name in own_names}
    choices = choice_inputs_of(*(standard.versions[-1] for standard in standards))
    for known_columns in (columns, without_choices, only_own):
        vocabulary = Vocabulary(known_columns, filed_rule_file, identity.state)
        yield Terms(vocabulary, identity.filed_on, identity.effective_on, compared_choices=choices)


def _read_in_any(
    candidates: Iterable[Terms], filed_table: EnteredTable, assigned_table: EnteredTable
) -> BlockExperience:
    """Reads the experience in the first terms that can. If none can, the error is that of the last."""
    errors = []
    for terms in candidates:
        try:
            return BlockExperience(filed_table, assigned_table, terms)
        except ComplianceError as error:
            errors.append(error)
    raise errors[-1]


def values_meant_for(standard: Standard, values: Entries) -> dict[str, Entry]:
    """Returns the inputs and readings that are given to one standard alone, by their names without its id."""
    prefix = f"{standard.file.id}."
    named = {name.removeprefix(prefix): entry for name, entry in values.items() if name.startswith(prefix)}
    return {name: entry for name, entry in named.items() if names_accepted(standard).get(name) in _OWN_SECTIONS}


def _require_known(values: Entries, section_by_name: dict[str, str], standards: list[Standard]) -> None:
    """Refuses a name that no standard takes, and a choice that none of them has."""
    accepted_names = [name for name, section in section_by_name.items() if section not in ("submitted", "narrative")]
    problems = Problems()
    for name, entry in values.items():
        if name not in accepted_names:
            problems.add(entry.place, f"no standard takes {quoted(name)}. {suggest_name(name, accepted_names)}")
            continue
        takers = [standard for standard in standards if name in names_accepted(standard)]
        if not any(_suits(name, entry.text, standard) for standard in takers):
            choices = [choice for standard in takers for choice in _choices_for(name, standard)]
            problems.add(entry.place, f"{quoted(entry.text)} is not a choice. {suggestion(entry.text, choices)}")
    problems.raise_any()


def _choices_for(name: str, standard: Standard) -> list[str]:
    quantity = standard.versions[-1].suppliable.get(name.removeprefix("inputs."))
    if quantity is None:
        return []
    return quantity.choices


def _suits(name: str, text: str, standard: Standard) -> bool:
    """Tells whether a standard can take a value. A choice of another standard, such as its coverage, passes it by."""
    choices = [as_name(choice) for choice in _choices_for(name, standard)]
    return not choices or as_name(text) in choices
