"""Adds up the rows of a long table that share their labels, exactly, before any fraction is made."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Decimal, localcontext
from operator import attrgetter, itemgetter
from typing import NamedTuple

from compliance.figures.reading import UnreadableFigure, read_number
from compliance.sheets.numerals import Numerals
from compliance.sheets.sheet import Repeated, Stale, Stored
from compliance.sheets.table import DecimalMark, TextTable

_MOST_GROUPS = 4000
_MOST_LABELS_IN_A_COLUMN = 60
_PLAIN_NUMBER = re.compile(r"-?\d{1,30}(?:\.\d{1,30})?", re.ASCII)
_EXACT = Context(prec=200)


@dataclass(frozen=True)
class CondensingPlan:
    """What becomes of each column when a table is condensed. A column that it does not name is emptied."""

    summed: tuple[int, ...]
    keys: tuple[int, ...]
    """Rows that differ in these stay apart."""
    labels: tuple[int, ...]
    """These are keys too while they have few values. Otherwise only the word "total" in them is kept."""
    mark: DecimalMark = "point"

    def narrowed(self, count_groups: Callable[[Sequence[int]], int]) -> "CondensingPlan":
        """Returns the plan with as many labels made keys as leave the table short.

        `count_groups` says how many groups some key columns would make.
        """
        keys = list(self.keys)
        label_counts = {column: count_groups([column]) for column in self.labels}
        for column in sorted(self.labels, key=lambda column: label_counts[column]):
            if label_counts[column] <= _MOST_LABELS_IN_A_COLUMN and count_groups([*keys, column]) <= _MOST_GROUPS:
                keys.append(column)
        labels = tuple(column for column in self.labels if column not in keys)
        return replace(self, keys=tuple(keys), labels=labels)


class Batch(NamedTuple):
    """A row of the sheet, or the sum of several."""

    cells: Sequence[str]
    line: int
    """The sheet's index of the first of them."""
    size: int = 1


def condense(table: TextTable, plan: CondensingPlan) -> bool:
    """Replaces a table's rows with their sums by label. Returns whether that could be done.

    It changes nothing where the middle of a long file is not plain enough to be added up unread.
    """
    batches: Iterable[Batch] = map(Batch, table.rows, table.row_lines)
    if table.sheet and table.sheet.middle:
        if plan.mark != "point":
            return False
        from compliance.sheets.long_csv import add_up_middle

        middle_sums = add_up_middle(table.sheet.middle, table.delimiter, len(table.header), plan)
        if middle_sums is None:
            return False
        plan, middle_batches = middle_sums
        batches = sorted([*batches, *middle_batches], key=attrgetter("line"))
    else:
        plan = plan.narrowed(lambda keys: _count_groups(table.rows, keys))

    with localcontext(_EXACT):
        sums = _RowAdder(table, plan).add_up(batches)
    table.rows = [batch.cells for batch in sums]
    table.row_lines = [batch.line for batch in sums]
    table.row_counts = [batch.size for batch in sums]
    table.breaks = set()
    table.understood.append(f"{sum(table.row_counts):,} rows were added up where they share their labels.")
    return True


def stored_sum(total: Decimal, like: str, *, is_stale: bool = False) -> Stored:
    """Returns a sum as a cell, in the number format of the cell `like`."""
    cell_type = Stale if is_stale else Stored
    cell = cell_type(f"{total.normalize(_EXACT):f}")
    if isinstance(like, Stored):
        cell.number_format = like.number_format
    elif "$" in like:
        cell.number_format = "$0"
    else:
        cell.number_format = ""
    return cell


def _count_groups(rows: Sequence[Sequence[str]], keys: Sequence[int]) -> int:
    """Counts the groups that the key columns make, but stops once they are too many."""
    if not keys:
        return 0
    groups: set[object] = set()
    for start in range(0, len(rows), _MOST_GROUPS):
        groups.update(map(itemgetter(*keys), rows[start : start + _MOST_GROUPS]))
        if len(groups) > _MOST_GROUPS:
            break
    return len(groups)


@dataclass(slots=True)
class _Group:
    """The running sums of the rows that share their labels."""

    first: Batch
    size: int
    sums: list[Decimal | None]
    """For each summed column. None where the group's rows have no figure."""
    is_stale: bool = False

    def add(self, size: int, numbers: list[Decimal | None]) -> None:
        self.size += size
        for position, number in enumerate(numbers):
            total = self.sums[position]
            if total is not None and number is not None:
                self.sums[position] = total + number


class _RowAdder:
    """Adds up rows by a plan."""

    def __init__(self, table: TextTable, plan: CondensingPlan) -> None:
        self._plan = plan
        self._width = len(table.header)
        self._numerals = Numerals(plan.mark)
        self._hidden_rows: frozenset[int] = frozenset()
        if table.sheet:
            self._hidden_rows = table.sheet.hidden_rows

    def add_up(self, batches: Iterable[Batch]) -> list[Batch]:
        """Returns one batch for each group, in the order of the sheet."""
        groups: dict[object, _Group] = {}
        unreadable = []
        for batch in batches:
            cells = batch.cells
            try:
                numbers = [self._read_number(cells[column]) for column in self._plan.summed]
            except UnreadableFigure:
                unreadable.append(batch)  # left as it stands, so that its error names its own row
                continue
            # Rows that lack a figure stay apart, since an empty cell is not zero.
            gaps = tuple([number is None for number in numbers])
            key = (*self._labels_kept(cells).values(), gaps, batch.line in self._hidden_rows)
            group = groups.get(key)
            if group is None:
                group = _Group(first=batch, size=batch.size, sums=numbers)
                groups[key] = group
            else:
                group.add(batch.size, numbers)
            if Stale in map(type, cells):
                group.is_stale = True
        sums = [self._as_batch(group) for group in groups.values()]
        return sorted(sums + unreadable, key=attrgetter("line"))

    def _labels_kept(self, cells: Sequence[str]) -> Mapping[int, str]:
        labels = {column: cells[column] for column in self._plan.keys}
        for column in self._plan.labels:
            if "total" in cells[column].lower():
                labels[column] = cells[column]
            else:
                labels[column] = ""
        return labels

    def _read_number(self, cell: str) -> Decimal | None:
        """Returns None for a cell that says nothing. A percentage cannot be added up, and so is unreadable."""
        if isinstance(cell, Repeated):
            return Decimal(0)
        has_decimal_point = self._plan.mark == "point" or isinstance(cell, Stored)
        if has_decimal_point and _PLAIN_NUMBER.fullmatch(cell):
            return Decimal(cell)
        if "%" in cell:
            raise UnreadableFigure(cell)
        figure = self._numerals.read(cell, read_number)
        if figure is None:
            return None
        value, _rounding = figure
        return Decimal(value.numerator) / value.denominator

    def _as_batch(self, group: _Group) -> Batch:
        cells = [""] * self._width
        for column, label in self._labels_kept(group.first.cells).items():
            cells[column] = label
        for column, total in zip(self._plan.summed, group.sums, strict=True):
            if total is not None:
                cells[column] = stored_sum(total, like=group.first.cells[column], is_stale=group.is_stale)
        return Batch(cells, group.first.line, group.size)
