"""The tables of a form in many states: their grids, the states that they hold, and each doubt asked once."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from compliance.assessment.doubts import WeighedDoubt
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError, Problem
from compliance.intake.experience import EXPERIENCE, ExperienceReader
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.intake.terms import Terms
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.states import State, find_state
from compliance.web.form.page import words_for
from compliance.web.form.tables import fields_of_table, table_keys
from compliance.web.form.values import OTHER, STATE_FIELD, form_filing
from compliance.web.grid.news import news_of
from compliance.web.grid.questions import Question, questions_on
from compliance.web.live.check import check_live
from compliance.web.live.tables import LiveTable
from compliance.web.many_states.entries import StatesForm, keys_taken_by, prefix_of, set_aside

IN_SHEET = "states_in_sheet"

_ARE_ALL_THERE = "state_others"
"""The doubt that has a tick of its own."""
_SECTIONS_THAT_BEAR_ON_A_TABLE = ("filing.", "inputs.")


class FormTables(NamedTuple):
    """What one update makes of the tables."""

    news: dict[str, dict[str, str]]
    """What the page must replace, by the table's field."""
    in_sheet: list[State]
    problems: dict[Problem, str]
    """The field of each problem in a table that is shown."""


def read_tables(form: StatesForm, assessments: Sequence[Assessment]) -> FormTables:
    """Reads each shared table as one state sees it, and the shown state's own tables."""
    tables = FormTables(news={}, in_sheet=[], problems={})
    shared_keys = [key for standard in form.standards_in_use for key in table_keys(standard.versions[-1], {})]
    for key in dict.fromkeys(shared_keys):
        readers = [state for state in form.standards if _reads_shared(form, state, key)]
        viewer = form.shown if form.shown in readers else next(iter(readers), None)
        if viewer is None and key != EXPERIENCE:
            continue
        of_readers = [assessment for assessment in assessments if assessment.form_state in readers]
        table = _add_table(tables, form, key, viewer=viewer, holder=form.shared, assessments=of_readers)
        if table and key == EXPERIENCE:
            tables.in_sheet.extend(_states_in(table, _standard_of(form, viewer).versions[-1], form))
    if form.shown:
        own = form.own[form.shown]
        of_shown = [assessment for assessment in assessments if assessment.form_state == form.shown]
        for key in table_keys(form.standards[form.shown].versions[-1], {}):
            _add_table(
                tables, form, key, viewer=form.shown, holder=own, assessments=of_shown, prefix=prefix_of(form.shown)
            )
    return tables


def _reads_shared(form: StatesForm, state: State, key: str) -> bool:
    if key.startswith(SCHEDULE_PREFIX) and key not in keys_taken_by(form.standards[state]):
        return False
    return not _holds(form.own[state], key)


def _holds(values: Mapping[str, str], key: str) -> bool:
    return any(values.get(name, "").strip() for name in fields_of_table(key))


def _standard_of(form: StatesForm, state: State | None) -> Standard:
    if state is None:
        return form.general
    return form.standards[state]


def _add_table(
    tables: FormTables,
    form: StatesForm,
    key: str,
    *,
    viewer: State | None,
    holder: Mapping[str, str],
    assessments: Sequence[Assessment],
    prefix: str = "",
) -> LiveTable | None:
    """Adds the news of the table that the values `holder` have under `key`, as the state `viewer` reads it."""
    if not _holds(holder, key):
        return None
    standard = _standard_of(form, viewer)
    rule = standard.versions[-1]
    values = _terms_of(form, viewer)
    values |= {name: text for name, text in holder.items() if name == key or name.startswith(f"{key}.")}
    table = check_live(form_filing(rule, values), rule, values, form.rulebook).tables.get(key)
    if table is None:
        return None
    questions = _questions(key, assessments)
    tables.news[prefix + key] = news_of(table, rule, values, words_for(rule), questions=questions, prefix=prefix)
    tables.problems.update(dict.fromkeys(table.problems, prefix + key))
    return table


def _terms_of(form: StatesForm, state: State | None) -> dict[str, str]:
    """Returns the entries that decide how a table is read for a state, such as its dates."""
    if state is None:
        return {}
    values = form.values_in(state)
    waiting = set_aside(values, [form.standards[state]])
    terms = {key: text for key, text in values.items() if key.startswith(_SECTIONS_THAT_BEAR_ON_A_TABLE)}
    terms = {key: text for key, text in terms.items() if key not in waiting}
    if STATE_FIELD in keys_taken_by(form.standards[state]):
        return terms | {STATE_FIELD: state.name}
    return terms | {OTHER + STATE_FIELD: state.name}


def _states_in(table: LiveTable, rule: Rule, form: StatesForm) -> list[State]:
    """Returns the states that the sheet names. While it is unchanged, the page says which they were."""
    names = form.shared.get(IN_SHEET, "").split()
    if table.was_read:
        names = []
        with suppress(ComplianceError):
            names = ExperienceReader(table.entered, Terms(vocabulary=vocabulary_of(rule), rule=rule)).places_named()
    return [state for state in map(find_state, names) if state]


def _questions(key: str, assessments: Sequence[Assessment]) -> list[Question]:
    """Returns each doubt once, as it stands in the first state whose result it could change."""
    witnesses: dict[str, tuple[WeighedDoubt, Assessment]] = {}
    for assessment in assessments:
        for weighed in assessment.doubts:
            if weighed.doubt.table != key:
                continue
            earlier, _ = witnesses.setdefault(weighed.doubt.id, (weighed, assessment))
            if (weighed.needs_review, weighed.is_material) > (earlier.needs_review, earlier.is_material):
                witnesses[weighed.doubt.id] = (weighed, assessment)
    questions = [_question(weighed, assessment) for weighed, assessment in witnesses.values()]
    return [question for question in questions if question.id != _ARE_ALL_THERE or question.is_open]


def _question(weighed: WeighedDoubt, assessment: Assessment) -> Question:
    assert assessment.form_state is not None
    [question] = questions_on(weighed.doubt.table, (weighed,), words_for(assessment.standard.versions[-1]))
    if not weighed.is_material or not question.answers:
        return question
    remark = f"One answer holds in every state. The effects are those in {assessment.form_state.name}."
    return question._replace(text=f"{question.text} {remark}")
