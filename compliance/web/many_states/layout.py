"""The parts of the form that follow from the states and their standards, and are drawn again when those change."""

import json
from collections.abc import Callable, Mapping
from typing import NamedTuple

from flask import render_template

from compliance.errors import first_few
from compliance.intake.experience import EXPERIENCE
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.reports.plain_words import PlainWords
from compliance.reports.starter.form import SECTION_ADVICE
from compliance.rulebook.standard import Standard
from compliance.states import State
from compliance.web.form import layout as form_layout
from compliance.web.form.layout import Field
from compliance.web.form.page import form_context, words_for
from compliance.web.form.switching import labels_set_aside
from compliance.web.form.values import BENCHMARKS, SENSITIVITY, STATE_FIELD, sections_in
from compliance.web.many_states.entries import (
    ENTERED_UNDER,
    KEPT,
    STANDARD,
    StatesForm,
    prefix_of,
    set_aside,
    with_prefix,
)

DRAWN = "drawn."
"""Before the name of a part. That field says what the part on the page was drawn for."""
_SHARED_SECTIONS = ("filing", "actuary", "inputs", "narrative")
_NEVER_THE_SAME = ("filing.tracking_number", "filing.prior_tracking_number")
_OFTEN_NOT_THE_SAME = (*_NEVER_THE_SAME, "filing.filed_on", "filing.effective_on")


class StateChoice(NamedTuple):
    """A ticked state, with the standards that it can be filed under."""

    state: State
    chosen: str
    laws: list[Standard]
    others: list[Standard]
    """The national rules, and any other standard that an opened filing names."""


def changed_parts(form: StatesForm, in_sheet: list[State]) -> dict[str, str]:
    """Returns the HTML of each part that the page lacks, or has for other states and standards."""
    choices = " ".join(f"{state.code}:{form.own[state].get(STANDARD, '')}" for state in form.standards)
    sheet = " ".join(state.code for state in in_sheet)
    shown = form.shown.code if form.shown else ""
    parts: dict[str, tuple[str, Callable[[], Mapping[str, object]]]] = {
        "choice": (f"{choices}/{sheet}", lambda: _choice_context(form, in_sheet)),
        "shared": (choices, lambda: _shared_context(form)),
        "state": (f"{choices}/{shown}", lambda: _state_context(form)),
    }
    return {
        name: render_template(f"web/many_states/{name}.html", drawn=(DRAWN + name, drawn_for), **context())
        for name, (drawn_for, context) in parts.items()
        if form.shared.get(DRAWN + name) != drawn_for
    }


def unwanted_fields(form: StatesForm) -> list[str]:
    """Returns the empty inputs that no state has a use for, and those of the shown state that it has none for."""
    if not form.standards:
        return form_layout.unwanted_fields(form.general.versions[-1], form.shared)
    wanted: set[str] = set()
    unwanted: set[str] = set()
    keys = []
    for state, standard in form.standards.items():
        rule = standard.versions[-1]
        idle = form_layout.unwanted_fields(rule, form.values_in(state))
        unwanted.update(idle)
        wanted.update({f"inputs.{name}" for name in rule.suppliable}.difference(idle))
        if state == form.shown:
            keys = [prefix_of(state) + key for key in idle]
    return [*sorted(unwanted - wanted), *keys]


def shared_fields(form: StatesForm) -> dict[str, Field]:
    """Returns the fields that several states take in the same sense, and any other that is filled in."""
    fields: dict[str, Field] = {}
    takers: dict[str, list[State]] = {}
    unlike = set(_NEVER_THE_SAME)
    for standard in form.standards_in_use:
        rule = standard.versions[-1]
        states = [state for state, own_standard in form.standards.items() if own_standard is standard]
        for members in form_layout.fields_by_section(rule, form.shared, words_for(rule)).values():
            for field in members:
                first = fields.setdefault(field.key, field)
                fields[field.key] = first._replace(is_main=first.is_main or field.is_main)
                takers.setdefault(field.key, []).extend(states)
                if first.options != field.options:
                    unlike.add(field.key)
    fields.pop(STATE_FIELD, None)

    shared = {}
    for key, field in fields.items():
        is_for_all = len(takers[key]) == len(form.standards)
        can_be_shared = key.partition(".")[0] in _SHARED_SECTIONS and key not in unlike
        if not field.value and not (can_be_shared and (is_for_all or len(takers[key]) > 1)):
            continue
        if not is_for_all:
            names = first_few(sorted(state.name for state in takers[key]))
            field = field._replace(advice=f"For {names}. {field.advice}".strip())
        shared[key] = field
    return shared


def _choice_context(form: StatesForm, in_sheet: list[State]) -> dict[str, object]:
    national = form.rulebook.laws_of_no_state()
    choices = []
    for state, standard in form.standards.items():
        laws = form.rulebook.laws_of(state)
        others = list(national)
        if standard not in (*laws, *national, form.general):
            others.append(standard)
        chosen = standard.file.id if form.own[state].get(STANDARD) else ""
        choices.append(StateChoice(state, chosen, laws, others))
    line_names = sorted({law.file.line for choice in choices for law in choice.laws})
    lines = {f"line:{name}": name for name in line_names}
    lines[form.general.file.id] = "Another line: my own standard"
    lines |= {standard.file.id: standard.file.title for standard in national}
    return {
        "in_sheet": [state for state in form.own if state in in_sheet],
        "not_in_sheet": [state for state in form.own if state not in in_sheet],
        "ticked": form.standards,
        "choices": choices,
        "lines": lines,
        "line": form.shared.get("line"),
        "undecided": form.undecided,
    }


def _shared_context(form: StatesForm) -> dict[str, object]:
    context = form_context(form.standards_in_use[0], form.shared)
    words = words_for(form.standards_in_use[0].versions[-1])
    waiting = set_aside(form.shared, form.standards_in_use)
    fields: dict[str, list[Field]] = {}
    for key, field in shared_fields(form).items():
        fields.setdefault(key.partition(".")[0], []).append(field)
    schedules: dict[str, form_layout.TableField] = {}
    for standard in form.standards_in_use:
        rule = standard.versions[-1]
        tables = form_layout.table_fields(rule, {}, words_for(rule))
        schedules |= {key: table for key, table in tables.items() if key != EXPERIENCE}
    return context | {
        "fields": fields,
        "tables": schedules,
        "unwanted": unwanted_fields(form),
        "set_aside": waiting,
        "set_aside_labels": labels_set_aside(waiting, words),
    }


def _state_context(form: StatesForm) -> dict[str, object]:
    """Draws one state's fields. What was entered for the others waits in hidden ones, so that 50 states stay light."""
    waiting: dict[str, str] = {}
    for state, values in form.own.items():
        if state != form.shown:
            # A ticked state's standard has its list on the page.
            has_a_list = state in form.standards
            kept = {key: text for key, text in values.items() if not (has_a_list and key == STANDARD)}
            waiting |= with_prefix(state, {key: text for key, text in kept.items() if _is_worth_keeping(key, text)})
    context: dict[str, object] = {"state": form.shown, "states": list(form.standards), "waiting": waiting}
    if form.shown is None:
        return context
    return _context_of_own_fields(form, form.shown) | context


def _is_worth_keeping(key: str, text: str) -> bool:
    if key.endswith(".memory"):
        return False
    return bool(text) or key.startswith("sections.")


def _context_of_own_fields(form: StatesForm, state: State) -> dict[str, object]:
    standard, own, prefix = form.standards[state], form.own[state], prefix_of(state)
    rule = standard.versions[-1]
    words = words_for(rule)
    shared = shared_fields(form)
    fields = {}
    for section, members in form_layout.fields_by_section(rule, own, words).items():
        fields[section] = [_own_field(field, prefix, shared) for field in members if field.key != STATE_FIELD]
    waiting = set_aside(own, [standard])
    tables = form_layout.table_fields(rule, {key: text for key, text in own.items() if key not in waiting}, words)
    return form_context(standard, {}) | {
        "prefix": prefix,
        "entered_under": prefix + ENTERED_UNDER,
        "values": with_prefix(state, own),
        "fields": fields,
        "advice": SECTION_ADVICE,
        "unwanted": unwanted_fields(form),
        "other_fields": [
            field._replace(key=prefix + field.key) for field in form_layout.other_fields(rule, own, words)
        ],
        "tables": {prefix + key: table for key, table in tables.items()},
        "sections": sections_in(own),
        "kept": [
            Field(prefix + key, _label_of_kept(key.removeprefix(KEPT), text, words), value=text)
            for key, text in own.items()
            if key.startswith(KEPT) and text
        ],
        "set_aside": with_prefix(state, waiting),
        "set_aside_labels": labels_set_aside(waiting, words),
    }


def _own_field(field: Field, prefix: str, shared: Mapping[str, Field]) -> Field:
    """Returns a state's field. One that is also shared stays out of the way until it is filled in."""
    own = field._replace(key=prefix + field.key)
    if field.key not in shared:
        return own
    is_main = bool(field.value) or field.key in _OFTEN_NOT_THE_SAME
    return own._replace(is_main=is_main, advice=f"Left blank, the shared entry holds. {field.advice}".strip())


def _label_of_kept(key: str, text: str, words: PlainWords) -> str:
    if key == SENSITIVITY:
        return "Show the sensitivity" if text == json.dumps("true") else "Do not show the sensitivity"
    if key == BENCHMARKS:
        return "Show the other methods that the opened filing chose for this state"
    label = form_layout.label_of_key(key, words)
    is_a_table = key == EXPERIENCE or key.startswith(SCHEDULE_PREFIX)
    if is_a_table and text != json.dumps([]):
        return f"Read the shared “{label}” with the choices that the opened filing made for this state"
    return f"Do without the shared “{label}”"
