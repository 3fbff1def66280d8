"""Checks the names that a rule gives outside its formulas: in messages, the headline, `rate` and `comparison`."""

from collections.abc import Collection, Iterator
from itertools import chain
from typing import NamedTuple

from compliance.errors import quoted, suggestion
from compliance.files.document import KeyPath
from compliance.rulebook.checking.faults import Fault
from compliance.rulebook.fields import MESSAGE_KEYS
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import CREDIBILITY, DEVELOPED_CLAIMS, RESTATED_PREMIUM, SCOPES

_RESERVED_SCHEDULE_NAMES = (*SCOPES, "experience")


class _Reference(NamedTuple):
    """A name that stands at `path`, and the names that may stand there."""

    path: KeyPath
    name: str
    allowed_names: Collection[str]


def reference_faults(rule: Rule) -> Iterator[Fault]:
    """Finds the names that refer to nothing, or to the wrong kind of thing."""
    comparison = rule.file.comparison
    if comparison and (CREDIBILITY in rule.steps) == bool(comparison.adjustment):
        message = 'a rule is compared by a step named credibility, or else by its "adjustment:". Give one.'
        yield Fault(("comparison",), message)
    for name in rule.schedules:
        if name in _RESERVED_SCHEDULE_NAMES:
            yield Fault(("schedules", name), f"{name} is a name that every rule already has. Rename the schedule.")
    for path, name, allowed_names in _references(rule):
        if name not in allowed_names:
            yield Fault(path, f"{quoted(name)} cannot be used here. {suggestion(name, allowed_names)}")


def _references(rule: Rule) -> Iterator[_Reference]:
    single_figures = [name for name in rule.quantities if name not in rule.columns]
    single_figures += rule.readings
    numeric_steps = [name for name, step in rule.steps.items() if step.is_number]
    return chain(
        _in_authority(rule),
        _in_headline(rule),
        _in_checks_and_notes(rule, single_figures),
        _in_messages(rule, single_figures),
        _in_rate(rule, numeric_steps),
        _in_comparison(rule, numeric_steps),
        _in_averaged_figures(rule, single_figures),
        _in_columns(rule),
        _in_worded_choices(rule),
    )


def _in_authority(rule: Rule) -> Iterator[_Reference]:
    name = rule.file.authority.cited_in
    if name:
        text_inputs = [input_name for input_name, quantity in rule.inputs.items() if quantity.type == "text"]
        yield _Reference(("authority", "cited_in"), name, text_inputs)


def _in_headline(rule: Rule) -> Iterator[_Reference]:
    for index, name in enumerate(rule.file.headline):
        yield _Reference(("headline", index), name, rule.steps)


def _in_checks_and_notes(rule: Rule, single_figures: list[str]) -> Iterator[_Reference]:
    for check_name, check in rule.checks.items():
        if check.effect:
            for name in check.effect.assume:
                yield _Reference(("checks", check_name, "effect"), name, single_figures)
    for note_name, note in rule.notes.items():
        if note.qualifies:
            yield _Reference(("notes", note_name, "qualifies"), note.qualifies, rule.checks)


def _in_messages(rule: Rule, single_figures: list[str]) -> Iterator[_Reference]:
    # Parameters have been put in by now. They are here to be suggested for a misspelt name.
    shown_names = [*single_figures, *rule.parameters]
    for section, key in MESSAGE_KEYS:
        for entry_name, entry in getattr(rule, section).items():
            message = getattr(entry, key)
            if message is None:
                continue
            for name in message.names:
                yield _Reference((section, entry_name, key), name, shown_names)


def _in_worded_choices(rule: Rule) -> Iterator[_Reference]:
    for section in ("inputs", "columns", "steps"):
        for name, quantity in getattr(rule, section).items():
            for choice in quantity.choices_in_words:
                yield _Reference((section, name, "choices_in_words"), choice, quantity.choices)


def _in_rate(rule: Rule, numeric_steps: list[str]) -> Iterator[_Reference]:
    rate = rule.file.rate
    if rate is None:
        return
    for name in rate.supported:
        yield _Reference(("rate", "supported"), name, numeric_steps)
    if rate.proposed:
        yield _Reference(("rate", "proposed"), rate.proposed, rule.inputs)
    if rate.unit:
        choice_steps = [name for name, step in rule.steps.items() if step.choices]
        yield _Reference(("rate", "unit"), rate.unit, choice_steps)


def _in_comparison(rule: Rule, numeric_steps: list[str]) -> Iterator[_Reference]:
    comparison = rule.file.comparison
    if comparison is None:
        return
    for name in comparison.results:
        yield _Reference(("comparison", "result"), name, numeric_steps)
    if comparison.rows:
        row_steps = [name for name, step in rule.steps.items() if step.type == "rows"]
        yield _Reference(("comparison", "rows"), comparison.rows, row_steps)
    if comparison.adjustment:
        yield _Reference(("comparison", "adjustment"), comparison.adjustment, numeric_steps)
    if comparison.variants:
        choice_inputs = [name for name, quantity in rule.inputs.items() if quantity.choices]
        yield _Reference(("comparison", "variants"), comparison.variants, choice_inputs)


def _in_averaged_figures(rule: Rule, single_figures: list[str]) -> Iterator[_Reference]:
    for section, quantities in (("inputs", rule.inputs), ("steps", rule.steps)):
        for name, quantity in quantities.items():
            if quantity.per:
                yield _Reference((section, name, "per"), quantity.per, single_figures)


def _in_columns(rule: Rule) -> Iterator[_Reference]:
    for name, column in rule.columns.items():
        if column.per:
            amounts = [*rule.columns_of(column.schedule), *({RESTATED_PREMIUM, DEVELOPED_CLAIMS} & rule.columns.keys())]
            yield _Reference(("columns", name, "per"), column.per, amounts)
        if column.part_of:
            wholes = [key for key, whole in rule.supplied_columns.items() if whole.is_added and not whole.part_of]
            yield _Reference(("columns", name, "part_of"), column.part_of, wholes)
        if column.schedule:
            yield _Reference(("columns", name, "schedule"), column.schedule, rule.schedules)
    for name in rule.file.titles:
        yield _Reference(("titles", name), name, rule.supplied_columns)
