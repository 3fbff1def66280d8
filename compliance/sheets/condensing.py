"""Adds up the rows of a long table that share their labels, exactly, before any fraction is made."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Decimal, localcontext
from operator import itemgetter
from typing import NamedTuple

from compliance.figures.reading import UnreadableFigure, read_number
from compliance.sheets.numerals import Numerals
from compliance.sheets.sheet import Stale, Stored
from compliance.sheets.table import Mark, TextTable

LONG_TABLE_ROWS = 2000
_MOST_GROUPS = 4000
_MOST_LABELS_IN_A_COLUMN = 60
_PLAIN_NUMBER = re.compile(r"-?\d{1,30}(?:\.\d{1,30})?", re.ASCII)
_EXACT = Context(prec=200)


@dataclass(frozen=True)
class Plan:
    """What becomes of each column. Any other is emptied."""

    summed: tuple[int, ...]
    keys: tuple[int, ...]
    """Rows that differ in these stay apart."""
    labels: tuple[int, ...]
    """These are keys too while they have few values. Otherwise only the word "total" in them is kept."""
    mark: Mark = "point"

    def narrowed(self, groups_by: Callable[[Sequence[int]], int]) -> "Plan":
        """Makes keys of as many labels as leave the table short. `groups_by` counts the groups that keys make."""
        keys = list(self.keys)
        counts = {column: groups_by([column]) for column in self.labels}
        for column in sorted(self.labels, key=counts.__getitem__):
            if counts[column] <= _MOST_LABELS_IN_A_COLUMN and groups_by([*keys, column]) <= _MOST_GROUPS:
                keys.append(column)
        return replace(self, keys=tuple(keys), labels=tuple(column for column in self.labels if column not in keys))


class Batch(NamedTuple):
    """A row of the sheet, or the sum of several."""

    cells: Sequence[str]
    line: int
    """The sheet's index of the first of them."""
    size: int = 1


def condensed(table: TextTable, plan: Plan) -> TextTable | None:
    """None where the middle of a long file is not plain enough to be added up unread."""
    batches: Iterable[Batch] = map(Batch, table.rows, table.row_lines)
    if table.sheet and (middle := table.sheet.middle):
        from compliance.sheets.long_csv import add_up_middle

        summed = add_up_middle(middle, table.delimiter, len(table.header), plan) if plan.mark == "point" else None
        if summed is None:
            return None
        plan, batches = summed[0], sorted([*batches, *summed[1]], key=lambda batch: batch.line)
    else:
        plan = plan.narrowed(lambda keys: _groups_by(table.rows, keys))
    hidden = table.sheet.hidden_rows if table.sheet else frozenset()
    with localcontext(_EXACT):
        groups = _Groups(plan, len(table.header), hidden).of(batches)
    table.rows = [batch.cells for batch in groups]
    table.row_lines, table.row_counts = [batch.line for batch in groups], [batch.size for batch in groups]
    table.breaks = set()
    table.understood.append(f"{sum(table.row_counts):,} rows were added up where they share their labels.")
    return table


def _groups_by(rows: Sequence[Sequence[str]], keys: Sequence[int]) -> int:
    seen: set[object] = set()
    for start in range(0, len(rows) if keys else 0, _MOST_GROUPS):
        seen.update(map(itemgetter(*keys), rows[start : start + _MOST_GROUPS]))
        if len(seen) > _MOST_GROUPS:
            break
    return len(seen)


@dataclass(slots=True)
class _Group:
    first: Batch
    size: int
    sums: list[Decimal | None]
    is_stale: bool = False


class _Groups:
    def __init__(self, plan: Plan, width: int, hidden_rows: frozenset[int]) -> None:
        self._plan, self._width, self._hidden_rows = plan, width, hidden_rows
        self._numerals = Numerals(plan.mark)

    def of(self, batches: Iterable[Batch]) -> list[Batch]:
        groups: dict[object, _Group] = {}
        unreadable = []
        for batch in batches:
            cells = batch.cells
            try:
                numbers = [self._number(cells[column]) for column in self._plan.summed]
            except UnreadableFigure:
                unreadable.append(batch)  # left as it stands, so that its error names its own row
                continue
            # Rows that lack a figure stay apart, since an empty cell is not zero.
            lacking = tuple([number is None for number in numbers]) if None in numbers else ()
            key = (*self._labels(cells).values(), lacking, batch.line in self._hidden_rows)
            if (group := groups.get(key)) is None:
                group = groups[key] = _Group(batch, batch.size, numbers)
            else:
                group.size += batch.size
                group.sums = [
                    None if own is None or more is None else own + more
                    for own, more in zip(group.sums, numbers, strict=True)
                ]
            group.is_stale = group.is_stale or Stale in map(type, cells)
        return sorted([*map(self._batch, groups.values()), *unreadable], key=lambda batch: batch.line)

    def _labels(self, cells: Sequence[str]) -> Mapping[int, str]:
        labels = {column: cells[column] for column in self._plan.keys}
        for column in self._plan.labels:
            labels[column] = cells[column] if "total" in cells[column].lower() else ""
        return labels

    def _number(self, cell: str) -> Decimal | None:
        if (self._plan.mark == "point" or isinstance(cell, Stored)) and _PLAIN_NUMBER.fullmatch(cell):
            return Decimal(cell)
        if "%" in cell:
            raise UnreadableFigure(cell)
        figure = self._numerals.read(cell, read_number)
        return None if figure is None else Decimal(figure[0].numerator) / figure[0].denominator

    def _batch(self, group: _Group) -> Batch:
        cells = [""] * self._width
        for column, label in self._labels(group.first.cells).items():
            cells[column] = label
        for column, total in zip(self._plan.summed, group.sums, strict=True):
            if total is not None:
                cells[column] = stored_sum(total, group.first.cells[column], is_stale=group.is_stale)
        return Batch(cells, group.first.line, group.size)


def stored_sum(total: Decimal, like: str = "", *, is_stale: bool = False) -> Stored:
    """A sum as a cell, in the number format of the cell `like`."""
    cell = (Stale if is_stale else Stored)(f"{total.normalize(_EXACT):f}")
    cell.number_format = like.number_format if isinstance(like, Stored) else "$0" if "$" in like else ""
    return cell
