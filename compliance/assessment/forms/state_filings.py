"""One form in many states: the standard that each state gets, and the shared entries that it takes."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

from compliance.assessment.outcome import Unreadable
from compliance.errors import ComplianceError, Problems, first_few, listed, quoted, suggestion
from compliance.figures.reading import UnreadableFigure
from compliance.filing.model import OPINION, EnteredTable, Entry, Filing, FormPart, SharedName, StateEntry, read_state
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.standard import Standard
from compliance.states import State

_Part = TypeVar("_Part")

_NOUNS_BY_SECTION = {
    "inputs": "an input",
    "submitted": "a computed figure",
    "narrative": "a narrative section",
    "readings": "a reading",
    "schedules": "a schedule",
}
_NATIONAL_CODES = (None, "US")


def state_filings(form: Filing, rulebook: Rulebook) -> list[Filing | Unreadable]:
    """Returns a plain filing for each state of a form, or the reasons why that state's entry cannot be read.

    Raises ComplianceError for a fault in what the states share, such as a name that none of them takes.
    """
    shared_standard = None
    if form.standard.text:
        shared_standard = rulebook.standard(form.standard.text, form.standard.place)
    standards: dict[State, Standard] = {}
    parts: dict[State, Filing | Unreadable] = {}
    for entry in form.states:
        try:
            standards[entry.state] = _standard_of(entry, shared_standard, rulebook)
        except ComplianceError as error:
            parts[entry.state] = Unreadable(form.file, error.details, form_state=entry.state)
    named_standards = list(dict.fromkeys(filter(None, (shared_standard, *standards.values()))))
    if not parts:
        _require_a_taker(form, named_standards)
    lines = frozenset(standard.file.line for standard in named_standards if not standard.file.is_method)
    columns = {name for standard in named_standards for rule in standard.versions for name in rule.supplied_columns}
    readers = Counter(_rows_read_by(entry.filing) for entry in form.states if entry.filing)
    for entry in form.states:
        if entry.filing and entry.state in standards:
            standard = standards[entry.state]
            part = FormPart(
                state=entry.state,
                states=tuple(other.state for other in form.states),
                shares_experience=readers[_rows_read_by(entry.filing)] > 1,
                is_standard_chosen=entry.names_a_standard or standard is shared_standard,
                lines=lines,
            )
            parts[entry.state] = _filing_under(standard, entry, part, columns)
    return [parts[entry.state] for entry in form.states]


def refuse_a_form(filing: Filing) -> None:
    """Raises ComplianceError if a filing has `states`, since it then has no single result."""
    if filing.states:
        codes = first_few(entry.state.code for entry in filing.states)
        code = filing.states[0].state.code
        raise ComplianceError.at(
            filing.file or "filing",
            f'this is one form in many states: {codes}. Choose one, with --state {code} or in Python state="{code}". '
            "The commands check and memo, and the functions check_all and memo_all, take them all.",
        )


def filing_of_state(filing: Filing, wanted: Entry | None, rulebook: Rulebook) -> Filing:
    """Returns the filing of the state that the user chose. A plain filing must be for that state, if it names one."""
    if wanted is None:
        refuse_a_form(filing)
        return filing
    try:
        state = read_state(wanted.text)
    except UnreadableFigure as error:
        raise ComplianceError.at(wanted.place, str(error)) from None
    name = filing.file or "the filing"
    if not filing.states:
        if not _is_for(state, filing, rulebook):
            raise ComplianceError.at(wanted.place, f"{name} has no states, and is not for {state.name}. Remove this.")
        return filing
    for part in state_filings(filing, rulebook):
        if part.form_state != state:
            continue
        if isinstance(part, Unreadable):
            raise ComplianceError(*part.problems)
        return part
    codes = listed((entry.state.code for entry in filing.states), "or")
    raise ComplianceError.at(wanted.place, f"{state.name} is not under states in {name}. Choose {codes}.")


def _is_for(state: State, filing: Filing, rulebook: Rulebook) -> bool:
    """Tells whether a plain filing names a state or, naming none, is under that state's law."""
    if filing.identity.state:
        return filing.identity.state == state.name
    return rulebook.standard(filing.standard.text, filing.standard.place).file.state == state


def _standard_of(entry: StateEntry, shared_standard: Standard | None, rulebook: Rulebook) -> Standard:
    """Returns the entry's own standard, or else the file's if it applies there, or else the general one."""
    if entry.filing is None:
        raise ComplianceError(*entry.problems)
    if entry.names_a_standard:
        return rulebook.standard(entry.filing.standard.text, entry.filing.standard.place)
    if shared_standard and _applies_in(entry.state, shared_standard.file):
        return shared_standard
    return rulebook.standard(GENERAL)


def _applies_in(state: State, file: RuleFile) -> bool:
    if file.is_method or file.state == state:
        return True
    return file.state is None and file.postal_code in _NATIONAL_CODES


def _rows_read_by(filing: Filing) -> object:
    """Returns what two states have in common if they take the same figures from one table."""
    directions = filing.experience.directions
    return filing.experience.origin, repr((directions.keep, directions.columns, directions.skip_rows))


def _names_taken_by(rule: Rule) -> dict[str, Collection[str]]:
    return {
        "inputs": rule.suppliable,
        "submitted": rule.steps,
        "narrative": {*rule.narrative, OPINION},
        "readings": rule.readings,
        "schedules": rule.schedules,
    }


def _require_a_taker(form: Filing, standards: list[Standard]) -> None:
    """Refuses a shared name that no standard of the form knows, which is most likely misspelt."""
    taken = [_names_taken_by(rule) for standard in standards for rule in standard.versions]
    problems = Problems()
    for section, noun in _NOUNS_BY_SECTION.items():
        known_names = sorted({name for names in taken for name in names[section]})
        for name, entry in getattr(form, section).items():
            if name not in known_names:
                remedy = suggestion(name, known_names)
                problems.add(entry.place, f"{quoted(name)} is not {noun} of any state's standard. {remedy}")
    problems.raise_any()


def _filing_under(standard: Standard, entry: StateEntry, part: FormPart, columns: set[str]) -> Filing:
    """Returns a state's filing without the shared entries that its standard does not take.

    `columns` are those that any standard of the form takes.
    """
    filing = entry.filing
    assert filing is not None
    rule = standard.in_force_on(filing.identity.filed_on) or standard.versions[-1]
    not_taken = list(_not_taken(filing, entry, rule))
    given = tuple(name for name in not_taken if _is_filled_in(getattr(filing, name.section)[name.name]))
    experience, unread = _without_columns(columns - rule.supplied_columns.keys(), filing.experience, rule)
    given += tuple(SharedName("experience", name) for name in unread)
    return replace(
        filing,
        experience=experience,
        standard=Entry(standard.file.id, filing.standard.place),
        inputs=_without(not_taken, "inputs", filing.inputs),
        submitted=_without(not_taken, "submitted", filing.submitted),
        narrative=_without(not_taken, "narrative", filing.narrative),
        readings=_without(not_taken, "readings", filing.readings),
        schedules=_without(not_taken, "schedules", filing.schedules),
        form_part=part._replace(not_taken=given),
    )


def _not_taken(filing: Filing, entry: StateEntry, rule: Rule) -> Iterator[SharedName]:
    """Yields the unknown names that the state did not fill in itself. One that it did is an error, as in any filing."""
    for section, known_names in _names_taken_by(rule).items():
        for name, value in getattr(filing, section).items():
            shared_name = SharedName(section, name)
            is_the_states_own = shared_name in entry.own_names and _is_filled_in(value)
            if name not in known_names and not is_the_states_own:
                yield shared_name


def _without_columns(foreign: set[str], table: EnteredTable, rule: Rule) -> tuple[EnteredTable, list[str]]:
    """Takes other standards' columns from typed rows and from `columns`, where they would be errors, and names them."""
    if not foreign:
        return table, []
    mapped = sorted(foreign.intersection(table.directions.columns))
    if mapped:
        kept = {name: titles for name, titles in table.directions.columns.items() if name not in mapped}
        return replace(table, directions=replace(table.directions, columns=kept)), mapped
    typed = sorted(foreign.intersection(name for row in table.rows for name in row.cells))
    # The reader may know such a name all the same, as a part of a figure that it takes.
    unknown = [name for name in typed if not vocabulary_of(rule).meaning(name).fields]
    if not unknown:
        return table, []
    rows = []
    for row in table.rows:
        kept_cells = {name: cell for name, cell in row.cells.items() if name not in unknown}
        rows.append(row._replace(cells=kept_cells))
    return replace(table, rows=tuple(rows)), unknown


def _is_filled_in(value: Entry | EnteredTable) -> bool:
    if isinstance(value, Entry):
        return bool(value.text)
    return bool(value.rows or value.sheet or value.book)


def _without(names: list[SharedName], section: str, parts: Mapping[str, _Part]) -> dict[str, _Part]:
    return {name: part for name, part in parts.items() if (section, name) not in names}
