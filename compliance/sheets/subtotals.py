"""Finds the rows that are sums of other rows, by adding up."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from compliance.figures.periods import Period
from compliance.sheets.amounts import Amount, added

_MOST_TRIED_BY_LABELS = 40
_MOST_LABELS_COMBINED = 4
_LONGEST_RUN_SEARCHED = 30
_LONGEST_RUN_OF_PERIODS = 130
_SMALL_GROUP = 12


class Line(NamedTuple):
    period: Period | None
    labels: Mapping[str, str]
    amounts: Mapping[str, Amount]
    says_total: bool = False


class Sum(NamedTuple):
    members: tuple[int, ...]
    """The lines that it adds up, none of which is a sum itself."""
    added_columns: tuple[str, ...]
    differing: tuple[str, ...] = ()
    """The columns in which it does not agree, though it does in the others."""


class Mismatch(NamedTuple):
    column: str
    stated: float
    found: float


class Subtotals:
    def __init__(self, lines: Sequence[Line], levels: Collection[str] = (), *, only_said: bool = False) -> None:
        """Columns among `levels` hold counts at a moment. With `only_said`, a line must say that it is a total."""
        self._lines, self._levels = lines, levels
        self.sums: dict[int, Sum] = {}
        self._no_members = {index for index, line in enumerate(lines) if line.says_total}
        self._has_negatives = {name for line in lines for name, amount in line.amounts.items() if amount.value < 0}
        self._by_period: dict[Period | None, list[int]] = {}
        for index, line in enumerate(lines):
            if line.amounts:
                self._by_period.setdefault(line.period, []).append(index)
        self._is_dated = any(self._by_period)
        for period in sorted(filter(None, self._by_period), key=lambda period: period.months):
            self._search(self._by_period[period], self._within(period), only_said=only_said)
        self._search(self._by_period.get(None, []), self._within(None), only_said=only_said)

    def mismatch(self, index: int) -> Mismatch | None:
        """For a total that does not add up: where it differs from the likeliest set of rows."""
        line, pool = self._lines[index], _Pool(self._lines, self._within(self._lines[index].period))
        choices = [self._since_last_total(index, pool), *self._by_labels(index, pool)]
        misses = [self._misses(line, members) for members in choices if members]
        nearest = min(filter(None, misses), default=None, key=lambda own: (len(own), abs(own[0].stated - own[0].found)))
        return nearest[0] if nearest else None

    def _within(self, period: Period | None) -> list[int]:
        if period is None:
            return [
                index for index, line in enumerate(self._lines) if line.amounts and (line.period or not self._is_dated)
            ]
        inner = (own for each, own in self._by_period.items() if each and period.holds(each))
        return sorted(index for own in inner for index in own)

    def _search(self, candidates: list[int], within: list[int], *, only_said: bool) -> None:
        """The smallest first, so that a sum of sums is seen as the sum of their members."""
        if only_said:
            candidates = [index for index in candidates if self._lines[index].says_total]
        if not candidates or within == candidates[:1]:
            return
        pool = _Pool(self._lines, within)
        ordered = sorted(
            candidates, key=lambda index: sum(abs(each.value) for each in self._lines[index].amounts.values())
        )
        largest = set(ordered[-_MOST_TRIED_BY_LABELS:])
        for index in ordered:
            choices: list[Iterable[tuple[int, ...]]] = [self._runs_beside(index, pool)]
            if index in largest or self._lines[index].says_total:
                choices += [self._by_labels(index, pool), self._runs_elsewhere(index, pool)]
            if found := self._best(index, (members for each in choices for members in each)):
                self.sums[index] = found
                if not found.differing:
                    self._no_members.add(index)

    def _best(self, index: int, choices: Iterable[tuple[int, ...]]) -> Sum | None:
        line, partial = self._lines[index], None
        for members in choices:
            # One row that equals another of its own period is a copy, unless it says that it is a total.
            is_a_copy = len(members) == 1 and not line.says_total and self._lines[members[0]].period == line.period
            found = self._compared(line, members) if members and not is_a_copy else None
            if found and not found.differing:
                return found
            partial = partial or found
        return partial

    def _compared(self, line: Line, members: tuple[int, ...]) -> Sum | None:
        summed, differing, is_otherwise = [], [], False
        spans_periods = len({self._lines[member].period for member in members}) > 1
        for name, stated in line.amounts.items():
            parts = self._amounts(name, members)
            if parts and stated.is_near(added(parts)):
                summed += [name] if abs(stated.value) > added(parts).rounding else []
            elif name in self._levels and spans_periods:
                is_otherwise = is_otherwise or self._is_a_level_of(stated, name, members)
            elif parts and not all(stated.is_near(part) for part in parts):
                differing.append(name)
        if summed or (is_otherwise and not differing and set(line.amounts) <= set(self._levels)):
            return Sum(members, tuple(summed), tuple(differing))
        return None

    def _is_a_level_of(self, stated: Amount, name: str, members: tuple[int, ...]) -> bool:
        """Under a count at a moment, a total may be the last figure or the mean."""
        periods = sorted({period for member in members if (period := self._lines[member].period)})
        last = added(self._amounts(name, [member for member in members if self._lines[member].period in periods[-1:]]))
        mean = added(self._amounts(name, members)).value / max(len(periods), 1)
        return stated.is_near(last) or stated.is_near(Amount(mean, 0))

    def _misses(self, line: Line, members: tuple[int, ...]) -> list[Mismatch]:
        sums = {name: added(parts) for name in line.amounts if (parts := self._amounts(name, members))}
        missed = [name for name, found in sums.items() if not found.is_near(line.amounts[name])]
        flows = [name for name in missed if name not in self._levels]
        return [Mismatch(name, line.amounts[name].value, sums[name].value) for name in flows or missed]

    def _amounts(self, name: str, members: Iterable[int]) -> list[Amount]:
        return [amount for member in members if (amount := self._lines[member].amounts.get(name))]

    def _runs_beside(self, index: int, pool: "_Pool") -> Iterator[tuple[int, ...]]:
        before, after = pool.around(index)
        yield from self._runs_reaching(index, before)
        yield from self._runs_reaching(index, after)

    def _runs_elsewhere(self, index: int, pool: "_Pool") -> Iterator[tuple[int, ...]]:
        is_over_periods = self._is_dated and self._lines[index].period is None
        if len(pool.indexes) > (_LONGEST_RUN_OF_PERIODS if is_over_periods else _LONGEST_RUN_SEARCHED):
            return
        others = [other for other in pool.indexes if other != index and other not in self._no_members]
        for start in range(len(others)):
            yield from self._runs_reaching(index, others[start:])
        if self._lines[index].says_total and len(others) <= _SMALL_GROUP:
            yield from (members for size in range(2, len(others) - 1) for members in combinations(others, size))

    def _runs_reaching(self, index: int, neighbours: Iterable[int]) -> Iterator[tuple[int, ...]]:
        """The runs from the start of `neighbours` at which some column comes to the line's figure."""
        stated = self._lines[index].amounts
        so_far = dict.fromkeys(stated, Amount(0, 0))
        members: list[int] = []
        for other in neighbours:
            if other in self._no_members:
                continue
            members.append(other)
            is_reached = can_be_reached = False
            for name, target in stated.items():
                if amount := self._lines[other].amounts.get(name):
                    so_far[name] = Amount(so_far[name].value + amount.value, so_far[name].rounding + amount.rounding)
                is_near = bool(target.value) and target.is_near(so_far[name])
                is_reached = is_reached or is_near
                can_be_reached = (
                    can_be_reached or is_near or so_far[name].value < target.value or name in self._has_negatives
                )
            if is_reached:
                yield tuple(sorted(members))
            if not can_be_reached:
                return

    def _by_labels(self, index: int, pool: "_Pool") -> Iterator[tuple[int, ...]]:
        """The lines that share some of its labels, from most labels to none."""
        labels = self._lines[index].labels
        shared = [
            name for name in labels if pool.tells_apart(name) and len(pool.sharing((name,), labels)) > (index in pool)
        ]
        shared = shared[:_MOST_LABELS_COMBINED]
        for size in range(len(shared), -1, -1):
            for names in combinations(shared, size):
                yield tuple(
                    other for other in pool.sharing(names, labels) if other != index and other not in self._no_members
                )

    def _since_last_total(self, index: int, pool: "_Pool") -> tuple[int, ...]:
        last = max((other for other in self._no_members if other < index), default=-1)
        return tuple(other for other in pool.indexes if last < other < index)


class _Pool:
    """The lines that a total could cover, indexed by their labels."""

    def __init__(self, lines: Sequence[Line], indexes: list[int]) -> None:
        self._lines, self.indexes = lines, indexes
        self._members = set(indexes)
        self._grouped: dict[tuple[str, ...], dict[tuple[str, ...], list[int]]] = {}

    def __contains__(self, index: int) -> bool:
        return index in self._members

    def around(self, index: int) -> tuple[Iterator[int], Iterator[int]]:
        """Those before a line, the nearest first, and those after it."""
        start, stop = bisect_left(self.indexes, index), bisect_right(self.indexes, index)
        before = (self.indexes[position] for position in range(start - 1, -1, -1))
        return before, (self.indexes[position] for position in range(stop, len(self.indexes)))

    def tells_apart(self, name: str) -> bool:
        return len(self._groups((name,))) > 1

    def sharing(self, names: tuple[str, ...], labels: Mapping[str, str]) -> list[int]:
        return self._groups(names).get(tuple(labels[name] for name in names), [])

    def _groups(self, names: tuple[str, ...]) -> dict[tuple[str, ...], list[int]]:
        if names not in self._grouped:
            groups = self._grouped[names] = {}
            for index in self.indexes:
                groups.setdefault(tuple(self._lines[index].labels.get(name, "") for name in names), []).append(index)
        return self._grouped[names]
