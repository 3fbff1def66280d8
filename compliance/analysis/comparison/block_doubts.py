"""Weighs a doubt about a block's sheet by what it does to the rows, since a comparison has no one result."""

from collections.abc import Mapping
from fractions import Fraction

from compliance.assessment.doubts import Change, Option, WeighedDoubt
from compliance.errors import ComplianceError, in_sentence
from compliance.figures.showing import show
from compliance.formula.values import Rows
from compliance.intake.account import Doubt
from compliance.intake.experience import EXPERIENCE
from compliance.intake.table_facts import TableReader
from compliance.rulebook.quantities import Column
from compliance.rulebook.vocabulary import SCOPES

_OTHER_ROWS = Change(EXPERIENCE, "The experience", "other", shown="other figures", in_place_of="these")


def weigh_by_rows(doubt: Doubt, read: TableReader, rows: Rows, columns: Mapping[str, Column]) -> WeighedDoubt:
    """Reads the sheet again with each other answer, and records the totals that change."""
    options = []
    for answer, meaning in doubt.choices.items():
        if answer == doubt.taken:
            options.append(Option(answer, meaning))
            continue
        try:
            other_rows = read({doubt.id: answer}).rows
        except ComplianceError as error:
            options.append(Option(answer, meaning, problem=error.problems[0]))
        else:
            options.append(Option(answer, meaning, _changes(rows, other_rows, columns)))
    unsure_names: frozenset[str] = frozenset()
    if doubt.is_open_ended or any(option.changes or option.problem for option in options):
        unsure_names = frozenset({EXPERIENCE})
    return WeighedDoubt(doubt, tuple(options), unsure_names)


def _changes(rows: Rows, other_rows: Rows, columns: Mapping[str, Column]) -> tuple[Change, ...]:
    if _contents(rows) == _contents(other_rows):
        return ()
    summed = {name: column for name, column in columns.items() if column.is_added and column.over_a_year == "sum"}
    changes = []
    for scope in SCOPES:
        for name, column in summed.items():
            now, then = _total(rows, scope, name), _total(other_rows, scope, name)
            if now != then:
                label = f"{scope.capitalize()} {in_sentence(column.label)}"
                changes.append(Change(name, label, then, show(then, column.type), show(now, column.type)))
    return tuple(changes) or (_OTHER_ROWS,)


def _total(rows: Rows, scope: str, name: str) -> Fraction:
    cells = [row.cells.get(name) for row in rows if row.group == scope]
    return sum((cell for cell in cells if isinstance(cell, Fraction)), Fraction(0))


def _contents(rows: Rows) -> list[object]:
    return [(row.group, row.period, row.cells) for row in rows]
