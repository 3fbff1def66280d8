"""Checks at load that a rule's formulas, names and tables fit together."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from itertools import chain, pairwise
from typing import NamedTuple

from compliance.errors import Problems, counted, quoted, suggestion
from compliance.figures.kinds import Kind
from compliance.files.document import KeyPath
from compliance.formula.checker import Checker, Symbol
from compliance.formula.tree import Call, Formula, FormulaError, Name, walk
from compliance.formula.values import ValueType
from compliance.rulebook.checking.faults import Fault
from compliance.rulebook.checking.options import option_faults
from compliance.rulebook.checking.parameters import clashing_parameters, misused_names
from compliance.rulebook.checking.references import reference_faults
from compliance.rulebook.definitions import Check
from compliance.rulebook.quantities import Input, Quantity, Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import ComparisonSetup
from compliance.rulebook.tables import RuleTable
from compliance.rulebook.vocabulary import FILING_DATES
from compliance.rulebook.writing_out.merging import PlaceFinder

_VALUE_TYPES: dict[Kind, ValueType] = {"date": "date", "flag": "flag", "choice": "text", "text": "text", "rows": "rows"}
"""Every other kind of figure is a number to a formula."""
_FLAG = Symbol("flag")
_NUMBER = Symbol("number")
_LONGEST_CHAIN = 60


class _FormulaSlot(NamedTuple):
    """A place in a rule that may hold a formula, and what a formula there must give."""

    path: KeyPath
    formula: Formula | None
    wanted: Symbol

    @property
    def is_per_row(self) -> bool:
        return self.path[0] == "columns"


def check_consistency(rule: Rule, find_place: PlaceFinder) -> None:
    """Raises an error that lists the rule's faults. Each stage runs only once those before it have found none."""
    _refuse(clashing_parameters(rule), find_place)
    # No formula names a parameter any more. They are here to be suggested for a misspelt name.
    symbols = dict.fromkeys(rule.parameters, _NUMBER) | symbols_of(rule)
    slots = list(_formula_slots(rule))
    faults = chain(
        _formula_faults(slots, symbols),
        option_faults(rule),
        reference_faults(rule),
        misused_names(rule),
        _ragged_rows(rule),
    )
    _refuse(faults, find_place)
    _refuse(_dependency_faults(rule), find_place)
    _refuse(_unsorted_tables(rule, slots, symbols), find_place)


def symbols_of(rule: Rule) -> dict[str, Symbol]:
    """Returns the type of every name that the rule's formulas may use."""
    suppliable_names = {*rule.suppliable, *FILING_DATES, *rule.optional_columns, *rule.whole.conditional_figures}
    # Rows may come without a period, as those of `calc` do, and with either measure of their size.
    suppliable_names.update(("year", "life_years", "in_force"))
    symbols = {}
    for name, quantity in rule.quantities.items():
        symbols[name] = _symbol(quantity, per_row=name in rule.columns, suppliable=name in suppliable_names)
    for name, reading in rule.readings.items():
        symbols[name] = Symbol("text", tuple(reading.choices))
    for name, table in rule.tables.items():
        symbols[name] = Symbol("table", tuple(table.columns))
    for name in rule.row_sets:
        symbols[name] = Symbol("rows", suppliable=True)
    return symbols


def _refuse(faults: Iterable[Fault], find_place: PlaceFinder) -> None:
    problems = Problems()
    for fault in faults:
        problems.add(find_place(*fault.path), fault.message)
    problems.raise_any()


def _symbol(quantity: Quantity, *, per_row: bool = False, suppliable: bool = False) -> Symbol:
    value_type = _VALUE_TYPES.get(quantity.type, "number")
    return Symbol(value_type, tuple(quantity.choices), per_row=per_row, suppliable=suppliable)


def _formula_slots(rule: Rule) -> Iterator[_FormulaSlot]:
    for name, quantity in rule.inputs.items():
        yield from _slots_of_mistakes(("inputs", name), quantity)
    for name, column in rule.columns.items():
        if column.formula:
            yield _FormulaSlot(("columns", name, "formula"), column.formula, _symbol(column))
    for name, table in rule.tables.items():
        for index, row in enumerate(table.rows):
            yield _FormulaSlot(("tables", name, "rows", index, "when"), row.when, _FLAG)
    for name, step in rule.steps.items():
        yield from _slots_of_step(("steps", name), step)
    for name, check in rule.checks.items():
        yield from _slots_of_check(("checks", name), check, rule)
    for section in ("steps", "checks", "notes", "narrative"):
        for name, definition in getattr(rule, section).items():
            yield _FormulaSlot((section, name, "when"), definition.when, _FLAG)
    if rule.file.comparison:
        yield from _slots_of_comparison(rule.file.comparison)


def _slots_of_step(path: KeyPath, step: Step) -> Iterator[_FormulaSlot]:
    result = _symbol(step)
    yield _FormulaSlot((*path, "formula"), step.formula, result)
    if step.fewest_where:
        yield _FormulaSlot((*path, "fewest_where"), step.fewest_where, _FLAG)
    if step.may_differ:
        yield _FormulaSlot((*path, "may_differ", "when"), step.may_differ.when, _FLAG)
    if step.least_where:
        yield _FormulaSlot((*path, "least_where", "start"), step.least_where.start, _NUMBER)
        yield _FormulaSlot((*path, "least_where", "holds"), step.least_where.holds, _FLAG)
    yield from _slots_of_mistakes(path, step)


def _slots_of_mistakes(path: KeyPath, quantity: Input | Step) -> Iterator[_FormulaSlot]:
    for index, mistake in enumerate(quantity.mistakes):
        yield _FormulaSlot((*path, "mistakes", index, "formula"), mistake.formula, _symbol(quantity))
        yield _FormulaSlot((*path, "mistakes", index, "when"), mistake.when, _FLAG)


def _slots_of_check(path: KeyPath, check: Check, rule: Rule) -> Iterator[_FormulaSlot]:
    yield _FormulaSlot((*path, "require"), check.require, _FLAG)
    if check.effect:
        for name, formula in check.effect.assume.items():
            if name in rule.quantities:
                yield _FormulaSlot((*path, "effect", "assume", name), formula, _symbol(rule.quantities[name]))
    for index, exception in enumerate(check.only_review):
        yield _FormulaSlot((*path, "only_review", index, "when"), exception.when, _FLAG)


def _slots_of_comparison(comparison: ComparisonSetup) -> Iterator[_FormulaSlot]:
    for index, measure in enumerate(comparison.measures):
        path = ("comparison", "measures", index)
        yield _FormulaSlot((*path, "have"), measure.have, _NUMBER)
        yield _FormulaSlot((*path, "full"), measure.full, _NUMBER)
        yield _FormulaSlot((*path, "when"), measure.when, _FLAG)
    for index, remark in enumerate(comparison.remarks):
        yield _FormulaSlot(("comparison", "remarks", index, "when"), remark.when, _FLAG)


def _formula_faults(slots: list[_FormulaSlot], symbols: dict[str, Symbol]) -> Iterator[Fault]:
    """Finds the formulas that use an unknown name, mix types, or can give a word that is not a choice."""
    for slot in slots:
        if slot.formula is None:
            continue
        try:
            result = Checker(symbols, slot.is_per_row).expect(slot.formula.root, slot.wanted.type)
        except FormulaError as error:
            yield Fault(slot.path, str(error))
            continue
        choices = slot.wanted.words
        for word in result.words:
            if choices and word not in choices:
                yield Fault(slot.path, f"{quoted(word)} is not one of the choices. {suggestion(word, choices)}")


def _ragged_rows(rule: Rule) -> Iterator[Fault]:
    for name, table in rule.tables.items():
        if len(set(table.columns)) < len(table.columns):
            yield Fault(("tables", name, "columns"), "two columns have one name. Rename one.")
        for index, row in enumerate(table.rows):
            if len(row.cells) != len(table.columns):
                yield Fault(
                    ("tables", name, "rows", index),
                    f"there are {counted(len(row.cells), 'cell')} under {counted(len(table.columns), 'column')}. "
                    "Write numbers without commas, and ~ for an empty cell.",
                )


def _dependency_faults(rule: Rule) -> Iterator[Fault]:
    """Finds a circle of definitions, a chain that is too long to evaluate, or a second step with fewest_where."""
    section_of = {name: section for section in ("columns", "tables", "steps") for name in getattr(rule, section)}
    graph = {name: rule.uses(name) for name in section_of}
    try:
        order = list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        circle = list(reversed(error.args[1]))
        start = circle[0]
        yield Fault((section_of[start], start), f"this goes in a circle: {' uses '.join(circle)}. Break it.")
        return
    depths: dict[str, int] = {}
    for name in order:
        depths[name] = 1 + max((depths[used] for used in graph.get(name, ())), default=0)
        if depths[name] > _LONGEST_CHAIN:
            yield Fault((section_of[name], name), f"this ends a chain of over {_LONGEST_CHAIN} steps. Shorten it.")
            return
    searching_steps = [name for name, step in rule.steps.items() if step.fewest_where]
    for name in searching_steps[1:]:
        yield Fault(("steps", name, "fewest_where"), "only one step of a rule may have this. Remove it.")


def _unsorted_tables(rule: Rule, slots: list[_FormulaSlot], symbols: dict[str, Symbol]) -> Iterator[Fault]:
    """Finds the rows at which a column that `bracket` or `interpolate` searches does not rise."""
    if not rule.tables:
        return
    for table_name, column_name in sorted(_searched_columns(slots, symbols)):
        for index in _rows_that_do_not_rise(rule.tables[table_name], column_name):
            yield Fault(
                ("tables", table_name, "rows", index),
                f"column {column_name} does not rise from the row above. Correct it, or sort the rows.",
            )


def _searched_columns(slots: list[_FormulaSlot], symbols: dict[str, Symbol]) -> set[tuple[str, str]]:
    """Returns each table and column that some formula may search."""
    checker = Checker(symbols, per_row=True)
    columns: set[tuple[str, str]] = set()
    for slot in slots:
        if slot.formula is None:
            continue
        for node in walk(slot.formula.root):
            match node:
                case Call("bracket" | "interpolate", (_, Name(table), column, _)):
                    columns.update((table, word) for word in checker.infer(column).words)
    return columns


def _rows_that_do_not_rise(table: RuleTable, column_name: str) -> Iterator[int]:
    position = table.columns.index(column_name)
    for index, (row_above, row) in enumerate(pairwise(table.rows), start=1):
        # Two conditional rows may be readings of one and the same row.
        if row_above.when and row.when:
            continue
        cell_above = row_above.cells[position]
        cell = row.cells[position]
        rises = isinstance(cell_above, Fraction) and isinstance(cell, Fraction) and cell_above < cell
        if not rises:
            yield index
