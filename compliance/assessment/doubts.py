"""Weighs each doubt about the data by what its other answers would do to the result."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.checks import names_read_by, run_checks
from compliance.assessment.findings import OPEN_STATUSES, Status
from compliance.engine.evaluation import Evaluation
from compliance.errors import ComplianceError
from compliance.formula.values import ABSENT, Value
from compliance.intake.account import AccountEntry, Doubt, TableAccount
from compliance.intake.experience import EXPERIENCE
from compliance.intake.rows.other_states import OTHER_STATES_DOUBT
from compliance.rulebook.vocabulary import ROW_SETS

_MOST_ANSWERS_TRIED = 40
_NOT_TRIED = "There are too many doubts to try each answer."


class Change(NamedTuple):
    """A step or a check that comes out otherwise under another answer."""

    name: str
    label: str
    value: Value
    shown: str
    in_place_of: str


class Option(NamedTuple):
    """One answer to a doubt, and what it would do."""

    answer: str
    meaning: str
    changes: tuple[Change, ...] = ()
    """The headline figures first."""
    problem: str = ""
    """Why this answer gives no result, if it gives none."""


@dataclass(frozen=True)
class WeighedDoubt:
    """A doubt, with what each of its answers would do."""

    doubt: Doubt
    options: tuple[Option, ...]
    unsure_names: frozenset[str]
    """The steps and checks that it could change."""

    @property
    def is_material(self) -> bool:
        return bool(self.unsure_names)

    @property
    def needs_review(self) -> bool:
        return self.is_material and not self.doubt.is_answered


def weigh_doubts(evaluation: Evaluation) -> tuple[WeighedDoubt, ...]:
    """Reads the tables again with each other answer to each doubt, and records what changes."""
    if not evaluation.facts.doubts:
        return ()
    weigher = _DoubtWeigher(evaluation)
    return tuple(weigher.weigh(doubt) for doubt in evaluation.facts.doubts)


def mark_open_doubts(accounts: Iterable[TableAccount], doubts: tuple[WeighedDoubt, ...]) -> tuple[TableAccount, ...]:
    """Puts in doubt the rows and columns of each doubt that could change the result."""
    open_doubts = [weighed.doubt for weighed in doubts if weighed.needs_review]
    marked_accounts = []
    for account in accounts:
        open_ids = {doubt.id for doubt in open_doubts if doubt.table == account.table}
        rows = tuple(_mark_entry(entry, open_ids) for entry in account.rows)
        columns = tuple(_mark_entry(entry, open_ids) for entry in account.columns)
        marked_accounts.append(replace(account, rows=rows, columns=columns))
    return tuple(marked_accounts)


def _mark_entry(entry: AccountEntry, open_ids: set[str]) -> AccountEntry:
    if open_ids.isdisjoint(entry.doubts):
        return entry
    return entry._replace(standing="in_doubt")


class _DoubtWeigher:
    """Tries other answers against one evaluation, up to a limit for all its doubts together."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._rule = evaluation.rule
        self._statuses = _statuses_of_checks(evaluation)
        self._tries_left = _MOST_ANSWERS_TRIED

    def weigh(self, doubt: Doubt) -> WeighedDoubt:
        options = tuple(self._try_answer(doubt, answer, meaning) for answer, meaning in doubt.choices.items())
        unsure_names = {change.name for option in options for change in option.changes}
        if doubt.is_open_ended or any(option.problem for option in options):
            unsure_names |= self._names_resting_on(doubt.table)
        return WeighedDoubt(doubt, options, frozenset(unsure_names))

    def _try_answer(self, doubt: Doubt, answer: str, meaning: str) -> Option:
        if answer == doubt.taken or self._concerns_only_unread_rows(doubt):
            return Option(answer, meaning)
        if self._tries_left == 0:
            return Option(answer, meaning, problem=_NOT_TRIED)
        self._tries_left -= 1
        try:
            what_if = Evaluation(self._rule.whole, self._evaluation.facts.answering(doubt, answer))
        except ComplianceError as error:
            return Option(answer, meaning, problem=error.problems[0])
        changes = self._changed_steps(what_if) + self._changed_checks(what_if)
        return Option(answer, meaning, tuple(changes))

    def _concerns_only_unread_rows(self, doubt: Doubt) -> bool:
        """Tells whether a doubt is about other states' rows, under a rule that reads no nationwide experience."""
        return doubt.id == OTHER_STATES_DOUBT and "nationwide_rows" not in self._rule.names_used

    def _changed_steps(self, what_if: Evaluation) -> list[Change]:
        """Lists the steps that differ, the headline and submitted ones first."""
        wanted_names = (*self._rule.file.headline, *self._evaluation.facts.submitted)
        changes = []
        newly_known = []
        for name in dict.fromkeys((*wanted_names, *self._rule.step_order)):
            change = self._change_in_step(name, what_if)
            if change is None:
                continue
            if name not in wanted_names and isinstance(self._evaluation.value(name), ABSENT):
                newly_known.append(change)
            else:
                changes.append(change)
        # A step that is unknown now, and that nothing asks for, does not by itself make an answer matter.
        if not changes:
            return []
        return changes + newly_known

    def _change_in_step(self, name: str, what_if: Evaluation) -> Change | None:
        step = self._rule.steps.get(name)
        if step is None or step.type == "rows":
            return None
        value_now = self._evaluation.value(name)
        value_then = what_if.value(name)
        are_both_absent = isinstance(value_now, ABSENT) and isinstance(value_then, ABSENT)
        if value_then == value_now or are_both_absent:
            return None
        return Change(
            name=name,
            label=step.label,
            value=value_then,
            shown=_show_apart(value_then, value_now, name, what_if),
            in_place_of=_show_apart(value_now, value_then, name, self._evaluation),
        )

    def _changed_checks(self, what_if: Evaluation) -> list[Change]:
        statuses_then = dict(_statuses_of_checks(what_if))
        # Another answer may take away an option, and with it a check that is now unmet.
        for name, status in self._statuses.items():
            if status in OPEN_STATUSES:
                statuses_then.setdefault(name, "not_applicable")
        changes = []
        for name, status in statuses_then.items():
            # It may also bring in an option, and with it a check that only has to pass.
            status_now = self._statuses.get(name, "pass")
            if status != status_now:
                label = self._rule.whole.checks[name].label
                changes.append(Change(name=name, label=label, value=status, shown=status, in_place_of=status_now))
        return changes

    def _names_resting_on(self, table: str) -> set[str]:
        """Returns the steps and checks that any of a table's rows reach."""
        row_sets = list(ROW_SETS) if table == EXPERIENCE else [table.removeprefix("schedules.")]
        step_names: set[str] = set()
        for row_set in row_sets:
            step_names |= self._rule.affected_by[row_set]
        check_names = {name for name, check in self._rule.checks.items() if step_names & set(names_read_by(check))}
        return step_names | check_names


def _statuses_of_checks(evaluation: Evaluation) -> Mapping[str, Status]:
    return {finding.name: finding.status for finding in run_checks(evaluation)}


def _show_apart(value: Value, rival: Value, name: str, evaluation: Evaluation) -> str:
    kind = evaluation.kind_of(name)
    if isinstance(rival, Fraction):
        return evaluation.show(value, kind, rival)
    return evaluation.show(value, kind)
