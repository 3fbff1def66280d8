"""The tables of the law, as a rule file states them."""

from functools import cached_property
from typing import Any

from pydantic import model_validator

from compliance.files.document import Schema
from compliance.formula.tree import Formula
from compliance.formula.values import LookupTable
from compliance.rulebook.definitions import Cited
from compliance.rulebook.fields import (
    CellField,
    FormulaField,
    Prose,
    Verbatim,
)


class TableRow(Schema):
    """A row of a table, which stands only where its condition holds."""

    cells: list[CellField]
    when: FormulaField | None = None

    @model_validator(mode="before")
    @classmethod
    def _accept_a_bare_list(cls, row: object) -> object:
        if isinstance(row, list):
            return {"cells": row}
        return row


class RuleTable(Cited):
    """A table of the law, in which formulas look figures up."""

    label: Prose
    about: Prose = ""
    columns: list[str]
    text_columns: list[str] = []
    rows: list[TableRow]

    @model_validator(mode="before")
    @classmethod
    def _keep_text_columns_as_text(cls, tree: Any) -> Any:
        # A table of the wrong shape is left to the validation of its keys.
        if not isinstance(tree, dict):
            return tree
        if not all(isinstance(tree.get(key), list) for key in ("columns", "text_columns", "rows")):
            return tree
        positions = {position for position, name in enumerate(tree["columns"]) if name in tree["text_columns"]}
        return {**tree, "rows": [_with_verbatim_cells(row, positions) for row in tree["rows"]]}

    @cached_property
    def conditions(self) -> list[Formula]:
        """The conditions of those rows that have one, in order."""
        return [row.when for row in self.rows if row.when]

    def lookup_table(self, name: str, conditions_met: tuple[bool, ...]) -> LookupTable:
        """Returns the table of the rows that stand, given whether each of `conditions` is met."""
        if conditions_met not in self._lookup_tables:
            outcomes = iter(conditions_met)
            rows = []
            for row in self.rows:
                if row.when is None or next(outcomes):
                    rows.append(tuple(row.cells))
            self._lookup_tables[conditions_met] = LookupTable(name, tuple(self.columns), tuple(rows))
        return self._lookup_tables[conditions_met]

    @cached_property
    def _lookup_tables(self) -> dict[tuple[bool, ...], LookupTable]:
        return {}


def _with_verbatim_cells(row: Any, positions: set[int]) -> Any:
    if isinstance(row, dict) and "cells" in row:
        return {**row, "cells": _with_verbatim_cells(row["cells"], positions)}
    if not isinstance(row, list):
        return row
    cells = list(row)
    for position, cell in enumerate(row):
        if position in positions and isinstance(cell, str):
            cells[position] = Verbatim(cell)
    return cells
