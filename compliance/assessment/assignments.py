"""NAME=VALUE pairs as a filing, for calc, compare and the examples inside a rule."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

from compliance.errors import ComplianceError, Problems, quoted, suggestion
from compliance.figures.reading import UnreadableFigure, read_date
from compliance.files.loading import document_from
from compliance.filing.model import Actuary, EnteredRow, EnteredTable, Entries, Entry, Filing, Identity, read_state
from compliance.intake.meaning import PERIOD_FIELDS
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import FILING_DATES, PERIOD_END, PERIOD_START, SCOPES, STATE

_DEFAULT_SCOPE = SCOPES[0]
_SECTIONS = ("filing", "inputs", "submitted", "narrative", "readings")

_sections_by_standard: WeakKeyDictionary[Standard, Mapping[str, str]] = WeakKeyDictionary()


class _Section(NamedTuple):
    """A section of a filing, or a scope of its experience, and the names that belong in it."""

    key: str
    names: Iterable[str]
    needs_prefix: bool


def assigned_entries(arguments: Iterable[str], option: str = "") -> dict[str, Entry]:
    """Reads NAME=VALUE arguments. `option` is what stood before each of them, for errors."""
    entries: dict[str, Entry] = {}
    for argument in arguments:
        name, _, text = argument.partition("=")
        name = name.strip()
        text = text.strip()
        if not name or not text:
            raise ComplianceError.at(option + quoted(argument), "write NAME=VALUE, without spaces around the =.")
        if name in entries:
            raise ComplianceError.at(option + argument, _given_twice(name))
        entries[name] = Entry(text, option + argument)
    return entries


def as_entries(values: Mapping[str, object], prefix: str = "") -> dict[str, Entry]:
    """Turns Python values into text. A dict stands for its dotted names: submitted={"credibility": 0.5}.

    `prefix` goes before each name in an error.
    """
    tree = document_from(values, "values").tree
    if not isinstance(tree, dict):
        return {}

    entries = {}
    for name, value in _with_dotted_names(tree).items():
        if value is not None and not isinstance(value, str):
            raise ComplianceError.at(prefix + name, "a single value is expected here. Give one.")
        entries[name] = Entry((value or "").strip(), prefix + name)
    return entries


def filing_of(standard: Standard, entries: Entries) -> Filing:
    """Sorts NAME=VALUE pairs into the sections of a filing. The columns of one scope make one row."""
    problems = Problems()
    sections = _sort_into_sections(standard, entries, problems)
    for name, entry in sections["filing"].items():
        _check_particular(name, entry, problems)
    problems.raise_any()

    texts = {name: entry.text for name, entry in entries.items()}
    return Filing(
        file=None,
        standard=Entry(standard.file.id, "standard"),
        identity=Identity.model_validate({name: entry.text for name, entry in sections["filing"].items()}),
        actuary=Actuary(),
        experience=_one_row_for_each_scope(sections),
        inputs=sections["inputs"],
        submitted=sections["submitted"],
        narrative=sections["narrative"],
        readings=sections["readings"],
        files={"values": document_from(texts, "values").content},
    )


def names_accepted(standard: Standard) -> Mapping[str, str]:
    """Returns each name that may be assigned, and the section or scope to which it goes."""
    if standard not in _sections_by_standard:
        _sections_by_standard[standard] = _list_accepted_names(standard)
    return _sections_by_standard[standard]


def row_of_assignments(entries: Entries) -> EnteredTable:
    """Makes rows of experience from names that are known to be columns."""
    cells_by_scope: dict[str, dict[str, Entry]] = {scope: {} for scope in SCOPES}
    for dotted_name, entry in entries.items():
        scope, _, name = dotted_name.rpartition(".")
        cells = cells_by_scope[scope or _DEFAULT_SCOPE]
        if name in cells:
            raise ComplianceError.at(entry.place, _given_twice(name))
        cells[name] = entry
    return _one_row_for_each_scope(cells_by_scope)


def with_readings(filing: Filing, readings: Entries) -> Filing:
    """Returns the filing with `readings` in place of its own choices."""
    if not readings:
        return filing
    return replace(filing, readings={**filing.readings, **readings})


def readings_taken_by(standard: Standard, readings: Entries) -> Entries:
    """Returns those of some readings that a standard has, where they were chosen for several standards at once."""
    return {name: entry for name, entry in readings.items() if standard.has_reading(name)}


def suggest_name(name: str, accepted_names: Iterable[str]) -> str:
    """Offers the nearest accepted name. A dotted name is compared with dotted ones, and a bare one with bare ones."""
    is_dotted = "." in name
    return suggestion(name, [accepted for accepted in accepted_names if ("." in accepted) == is_dotted])


def _given_twice(name: str) -> str:
    return f"{name} is given twice. Keep one."


def _with_dotted_names(tree: Mapping[str, object]) -> dict[str, object]:
    flat: dict[str, object] = {}
    for name, value in tree.items():
        if isinstance(value, dict):
            flat.update({f"{name}.{inner_name}": inner_value for inner_name, inner_value in value.items()})
        else:
            flat[name] = value
    return flat


def _sort_into_sections(standard: Standard, entries: Entries, problems: Problems) -> dict[str, dict[str, Entry]]:
    section_by_name = names_accepted(standard)
    sections: dict[str, dict[str, Entry]] = {key: {} for key in (*_SECTIONS, *SCOPES)}
    for dotted_name, entry in entries.items():
        if dotted_name not in section_by_name:
            remedy = _remedy_for_unknown_name(dotted_name, entry, section_by_name)
            problems.add(entry.place, f"{standard.file.id} takes no {quoted(dotted_name)}. {remedy}")
            continue
        section = sections[section_by_name[dotted_name]]
        name = dotted_name.rpartition(".")[2]
        if name in section:
            problems.add(entry.place, _given_twice(name))
        else:
            section[name] = entry
    return sections


def _remedy_for_unknown_name(name: str, entry: Entry, accepted_names: Mapping[str, str]) -> str:
    if f"submitted.{name}" in accepted_names:
        return f"It is computed; to check a figure, write submitted.{name}={entry.text}."
    return suggest_name(name, accepted_names)


def _check_particular(name: str, entry: Entry, problems: Problems) -> None:
    """Reports a state or a date that cannot be read."""
    if not entry.text:
        return
    try:
        if name == STATE:
            read_state(entry.text)
        else:
            read_date(entry.text)
    except UnreadableFigure as error:
        problems.add(entry.place, error)


def _list_accepted_names(standard: Standard) -> dict[str, str]:
    section_by_name: dict[str, str] = {}
    for rule in standard.versions:
        for section in _sections_of(rule):
            section_by_name.update({f"{section.key}.{name}": section.key for name in section.names})
            if not section.needs_prefix:
                section_by_name.update(dict.fromkeys(section.names, section.key))
    # The prefix already says which scope a column belongs to.
    return {name: section for name, section in section_by_name.items() if not name.endswith(".scope")}


def _sections_of(rule: Rule) -> list[_Section]:
    sections = [
        _Section("filing", (*FILING_DATES, STATE), needs_prefix=False),
        _Section("inputs", rule.suppliable, needs_prefix=False),
        _Section("readings", rule.readings, needs_prefix=False),
        _Section("submitted", rule.steps, needs_prefix=True),
        _Section("narrative", rule.narrative, needs_prefix=True),
    ]
    columns = [*rule.supplied_columns, PERIOD_START, PERIOD_END]
    for scope in SCOPES:
        sections.append(_Section(scope, columns, needs_prefix=scope != _DEFAULT_SCOPE))
    return sections


def _one_row_for_each_scope(cells_by_scope: Mapping[str, Entries]) -> EnteredTable:
    """Makes the rows. A period given without a scope is that of every row that has none of its own."""
    shared_period = {name: entry for name, entry in cells_by_scope[_DEFAULT_SCOPE].items() if name in PERIOD_FIELDS}
    rows = []
    for scope in SCOPES:
        cells = cells_by_scope[scope]
        has_a_figure = any(entry.text for name, entry in cells.items() if name not in PERIOD_FIELDS)
        if not has_a_figure:
            continue
        place = next(iter(cells.values())).place
        row_cells = {"scope": Entry(scope, place)}
        if cells.keys().isdisjoint(PERIOD_FIELDS):
            row_cells.update(shared_period)
        row_cells.update(cells)
        rows.append(EnteredRow(place, row_cells))
    return EnteredTable(tuple(rows))
