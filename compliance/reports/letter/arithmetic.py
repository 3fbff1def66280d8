"""The arithmetic of an objection, a line for each figure, from the rows up to the figure in dispute."""

import re
from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.derivation import Derivation, DerivedStep, derivation_of
from compliance.analysis.plain_steps import PlainWorking
from compliance.figures.showing import show
from compliance.formula.printer import print_formula
from compliance.formula.tree import Call, Name, Node, names_in
from compliance.formula.values import Row
from compliance.reports.letter.case import Case
from compliance.reports.voice import with_unit
from compliance.rulebook.fields import UNCITED_BASES

_MOST_ROWS_IN_FULL = 6
_READ_FROM_A_TABLE = re.compile(r"the table's figure (?:for|interpolated at) ([^×÷+−()]*)")


class Arithmetic(NamedTuple):
    """The lines, and what the reviewer should know that they rest on."""

    lines: list[str]
    names: list[str]
    """The steps that are shown."""
    our_steps: list[str]
    assumed_inputs: list[str]


def arithmetic_of(formulas: Sequence[Node], case: Case, readings: Collection[str] = ()) -> Arithmetic:
    """Works the formulas out, with all that they rest on. A step that follows one of `readings` says so."""
    agreed_names = _agreed_names(case)
    derivation = derivation_of(formulas, case.calculation, case.notation, agreed_names)
    assumed_inputs = [name for name in derivation.inputs if _is_assumed(name, case)]

    lines = list(_lines_on_the_data(derivation, assumed_inputs, case))
    lines += _lines_on_rows(derivation, case)
    told_steps = [step for step in derivation.steps if not _is_unnamed_rows(step.name, case)]
    lines += [_step_line(step, step.name in agreed_names, readings, case) for step in told_steps]
    worked_names = [step.name for step in derivation.steps if any(step.working) and not _is_as_filed(step, case)]
    return Arithmetic(
        lines=lines,
        names=[step.name for step in derivation.steps],
        our_steps=[name for name in worked_names if _is_ours(name, case)],
        assumed_inputs=assumed_inputs,
    )


def _agreed_names(case: Case) -> set[str]:
    """Returns the figures on which both sides agree, and which need no working. The credibility's counts are shown."""
    rule = case.rule
    deciding_names = rule.reached_from([rule.allowance] if rule.allowance else [])
    submitted = case.calculation.facts.submitted
    return {
        name
        for name, figure in submitted.items()
        if name not in deciding_names
        and figure.agrees_with(case.calculation.values[name])
        and rule.allowance not in rule.reached_from([name])
    }


def _is_unnamed_rows(name: str, case: Case) -> bool:
    """Tells whether a step only selects rows that have no period by which to name them."""
    rows = case.calculation.values[name]
    return isinstance(rows, tuple) and not any(row.period for row in rows)


def _is_assumed(name: str, case: Case) -> bool:
    """Tells whether an input has a default that shapes a figure. A zero or a "no" only leaves something out."""
    return not case.calculation.is_given(name) and bool(case.calculation.values[name])


def _is_ours(name: str, case: Case) -> bool:
    """Tells whether a step is a way of working that no law prescribes. The sum of a filer's column is no such thing."""
    step = case.rule.steps[name]
    if isinstance(step.formula.root, Call) and step.formula.root.function == "total":
        term = step.formula.root.arguments[0]
        if isinstance(term, Name) and not case.rule.uses(term.name):
            return False
    return not case.file.is_method and step.basis in UNCITED_BASES


def _lines_on_the_data(derivation: Derivation, assumed_inputs: list[str], case: Case) -> Iterator[str]:
    places = case.places("experience")
    if places and any(step.rows for step in derivation.steps):
        yield f"The experience is taken from {'; '.join(places)}."
    given = [
        f"{case.named(name)}: {case.filed('inputs', name)}"
        for name in derivation.inputs
        if case.calculation.is_given(name)
    ]
    if given:
        yield f"From the filing, {'; '.join(given)}."
    if assumed_inputs:
        assumed = [f"{case.named(name)}: {case.recomputed(name)}" for name in assumed_inputs]
        yield f"Assumed by us, {'; '.join(assumed)}."
    formulas = [
        f"{case.notation.name(name)} = {print_formula(formula, case.notation)}"
        for name, formula in derivation.columns.items()
        if not isinstance(formula, Name)
    ]
    if formulas:
        yield f"In each row, {'; '.join(formulas)}."


def _lines_on_rows(derivation: Derivation, case: Case) -> list[str]:
    """Gives each period's computed cells and what they come from. A long table is shown by its ends."""
    formulas = {name: formula for name, formula in derivation.columns.items() if not isinstance(formula, Name)}
    names = [used for name, formula in formulas.items() for used in (*names_in(formula), name)]
    row_sets = sorted((step.rows for step in derivation.steps), key=len, reverse=True)  # the fullest gives the order
    rows = dict.fromkeys(row for row_set in row_sets for row in row_set if row.period)
    computed_rows = [row for row in rows if formulas.keys() & case.calculation.cells.get(row, {}).keys()]
    if len(computed_rows) <= _MOST_ROWS_IN_FULL:
        return [_row_line(row, names, case) for row in computed_rows]
    first, *between, last = computed_rows
    summary = f"The {len(between)} rows between the first and the last are worked out in the same way."
    return [_row_line(first, names, case), _row_line(last, names, case), summary]


def _row_line(row: Row, names: Sequence[str], case: Case) -> str:
    figures = {}
    for name in names:
        value = case.calculation.cells[row].get(name)
        if isinstance(value, Fraction):
            kind = case.calculation.kind_of(name)
            figures[case.notation.name(name)] = with_unit(show(value, kind), kind)
    return f"{case.voice.rows((row,))}: {'; '.join(f'{term} {figure}' for term, figure in figures.items())}."


def _is_as_filed(derived: DerivedStep, case: Case) -> bool:
    """Tells whether a step only takes over the filer's own figure for the same thing."""
    return any(
        case.calculation.is_given(name)
        and derived.working.formula == case.notation.name(name)
        and case.rule.quantities[name].label.startswith(case.rule.steps[derived.name].label)
        for name in case.rule.uses(derived.name)
    )


def _step_line(derived: DerivedStep, is_agreed: bool, readings: Collection[str], case: Case) -> str:
    name = derived.name
    label = case.rule.steps[name].label
    if case.calculation.is_given(name):
        return f"{label}: {case.filed('inputs', name)}, as filed."
    result = case.recomputed(name)
    if is_agreed:
        return f"{label}: {result}, which agrees with the filing."
    if _is_as_filed(derived, case):
        return f"{label}: {result}, as filed."

    sides = _sides_of(derived.working, result)
    line = f"{label}: {result}"
    if sides:
        line = " = ".join([label, *sides, result])
    if derived.working.reasons:
        line += f", since {' and '.join(derived.working.reasons)}"
    remarks = list(_remarks_on_step(derived, readings, case, is_worked_out=bool(sides)))
    if remarks:
        line += f" ({'; '.join(remarks)})"
    return f"{line}."


def _sides_of(working: PlainWorking, result: str) -> list[str]:
    """Returns the formula and then its figures, unless those would only repeat the formula or the result."""
    sides = [side for side in (working.formula, working.figures) if side]
    if working.figures.replace("-", "−") in (working.formula, result.replace("$", "")):
        return sides[:1]
    table_key = _READ_FROM_A_TABLE.fullmatch(working.figures)
    if table_key and len(sides) > 1:
        return [f"{working.formula} ({table_key[1]})"]
    return sides


def _remarks_on_step(
    derived: DerivedStep, readings: Collection[str], case: Case, *, is_worked_out: bool
) -> Iterator[str]:
    """Yields the rows and the tables that a step reads, and whether it rests on our own working or reading."""
    if any(row.period or row.number or case.voice.place(row.group) for row in derived.rows):
        yield _rows(derived, case)
    for table_name in derived.tables:
        table = case.rule.tables[table_name]
        yield f"table: {table.cite or table.label}"
    if is_worked_out and _is_ours(derived.name, case):
        yield "our working"
    if any(used in readings for used in case.rule.uses(derived.name)):
        yield "on our reading"


def _rows(derived: DerivedStep, case: Case) -> str:
    schedules = [case.rule.schedules.get(group) for group in dict.fromkeys(row.group for row in derived.rows)]
    if all(schedules):
        return "rows: " + ", ".join(schedule.label for schedule in schedules if schedule)
    return f"rows: {case.voice.rows(derived.rows)}"
