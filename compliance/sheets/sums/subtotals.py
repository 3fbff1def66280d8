"""Finds the rows that are sums of other rows, by adding up."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import combinations, islice
from typing import NamedTuple

from compliance.figures.periods import Period
from compliance.sheets.sums.amounts import ZERO, Amount, added
from compliance.sheets.sums.coincidence import FEWEST_LINES_WITH_COINCIDENCES, Coincidences
from compliance.sheets.sums.line_pool import LinePool

_MOST_LINES_SEARCHED_WIDELY = 40
_MOST_LABELS_COMBINED = 4
_LONGEST_RUN_SEARCHED = 30
_LONGEST_RUN_OF_PERIODS = 130
_MOST_LINES_COMBINED_FREELY = 12


class Line(NamedTuple):
    """A row, with its labels and its amounts by the names of their columns."""

    period: Period | None
    labels: Mapping[str, str]
    amounts: Mapping[str, Amount]
    says_total: bool = False
    is_ordinary: bool = False
    """Whether it is known to be no total, whatever it equals."""


class Sum(NamedTuple):
    """How a line is the sum of others."""

    members: tuple[int, ...]
    """The lines that it adds up, none of which is a sum itself."""
    added_columns: tuple[str, ...]
    """The columns in which it agrees, on a figure that is more than rounding."""
    differing: tuple[str, ...] = ()
    """The columns in which it does not agree, though it does in the others."""


class Mismatch(NamedTuple):
    """A column in which a total differs from the sum of its rows."""

    column: str
    stated: float
    found: float


class Subtotals:
    """Searches some lines for those that add up others.

    Attributes:
        sums: What each such line adds up, by the line's index.
    """

    def __init__(
        self, lines: Sequence[Line], levels: Collection[str] = (), *, only_labelled_totals: bool = False
    ) -> None:
        """Runs the search.

        Columns among `levels` hold counts at a moment. With `only_labelled_totals`, a line must say that it is a total.
        """
        self.sums: dict[int, Sum] = {}
        self._lines = lines
        self._levels = levels
        self._only_labelled_totals = only_labelled_totals
        self._labels_by_line = [line.labels for line in lines]
        # These are members of no sum, since their own members would then count twice.
        self._totals: set[int] = set()
        self._columns_with_negatives = _columns_with_negatives(lines)
        self._coincidences: Coincidences | None = None
        if len(lines) >= FEWEST_LINES_WITH_COINCIDENCES and not only_labelled_totals:
            by_size = sorted(range(len(lines)), key=self._size_of_line, reverse=True)
            ranks = {index: rank for rank, index in enumerate(by_size, start=1)}
            self._coincidences = Coincidences([line.amounts for line in lines], ranks)
        self._lines_by_period: dict[Period | None, list[int]] = {}
        for index, line in enumerate(lines):
            if line.amounts:
                self._lines_by_period.setdefault(line.period, []).append(index)
        self._periods = [period for period in self._lines_by_period if period is not None]

        self._search_every_period()
        while self._finds_patterns():
            self._search_every_period()

    def mismatch(self, index: int) -> Mismatch | None:
        """Returns where a total that does not add up differs from the likeliest set of rows."""
        line = self._lines[index]
        pool = self._pool_within(line.period)
        member_sets = [self._lines_since_last_total(index, pool), *self._sets_sharing_labels(index, pool)]
        member_sets += self._sets_explaining_more(index, pool, member_sets)
        near_misses = []
        for members in member_sets:
            mismatches = self._mismatches(line, members)
            if mismatches:
                near_misses.append(mismatches)
        if not near_misses:
            return None
        return min(near_misses, key=_size_of_miss)[0]

    def _sets_explaining_more(
        self, index: int, pool: LinePool, usual_sets: list[tuple[int, ...]]
    ) -> list[tuple[int, ...]]:
        """Returns the sets of lines that agree with a total in more columns than any of the usual sets does.

        A total may pass over a row, such as a projection. But among many sets, one may fit a single column by chance,
        so a set must explain at least half of the columns.
        """
        line = self._lines[index]
        usual_sums = filter(None, (self._compare(line, members) for members in usual_sets))
        most_explained = max((len(found.added_columns) for found in usual_sums), default=0)
        better_sets = []
        for members in self._member_sets(index, pool, search_widely=True):
            found = self._compare(line, members)
            if found is None or len(found.added_columns) <= most_explained:
                continue
            if len(found.added_columns) >= len(found.differing):
                better_sets.append(members)
        return better_sets

    def _search_every_period(self) -> None:
        self.sums = {}
        self._totals = {index for index, line in enumerate(self._lines) if line.says_total}
        # A year may add up quarters that add up months, so the shortest periods come first.
        for period in sorted(self._periods, key=lambda period: period.months):
            self._search(period)
        self._search(None)

    def _finds_patterns(self) -> bool:
        """Whether sums that chance could explain one by one recur under one label, or fill one period."""
        if self._coincidences is None:
            return False
        labels = [tuple(line.labels.values()) for line in self._lines]
        periods = [line.period for line in self._lines]
        return self._coincidences.believe_patterns(labels) or self._coincidences.believe_patterns(periods)

    def _pool_within(self, period: Period | None) -> LinePool:
        """Returns the lines that a total of this period could cover. One without a period could cover any period."""
        if period is not None:
            periods: Sequence[Period | None] = [inner for inner in self._periods if period.holds(inner)]
        elif self._periods:
            periods = self._periods
        else:
            periods = [None]
        indexes = sorted(index for inner in periods for index in self._lines_by_period.get(inner, ()))
        return LinePool(indexes, self._labels_by_line)

    def _search(self, period: Period | None) -> None:
        """Tries the lines of one period, the smallest first, so that a sum of sums is seen as that of their members."""
        candidates = [index for index in self._lines_by_period.get(period, []) if not self._lines[index].is_ordinary]
        if self._only_labelled_totals:
            candidates = [index for index in candidates if self._lines[index].says_total]
        if not candidates:
            return
        pool = self._pool_within(period)
        if pool.indexes == [candidates[0]]:
            return  # there is no other line to add up
        by_size = sorted(candidates, key=self._size_of_line)
        largest = set(by_size[-_MOST_LINES_SEARCHED_WIDELY:])
        for index in by_size:
            is_likely = index in largest or self._lines[index].says_total
            best_sum = self._best_sum(index, pool, search_widely=is_likely)
            if best_sum is None:
                continue
            self.sums[index] = best_sum
            if not best_sum.differing:
                self._totals.add(index)

    def _size_of_line(self, index: int) -> float:
        return sum(abs(amount.value) for amount in self._lines[index].amounts.values())

    def _best_sum(self, index: int, pool: LinePool, *, search_widely: bool) -> Sum | None:
        """Returns the first sum that agrees in all columns, or else the first that agrees in some."""
        line = self._lines[index]
        partial_sum = None
        for members in self._member_sets(index, pool, search_widely=search_widely):
            if not members or self._is_copy(line, members):
                continue
            compared = self._compare(line, members)
            if compared is None or self._may_be_chance(index, compared, pool):
                continue
            if not compared.differing:
                return compared
            if partial_sum is None:
                partial_sum = compared
        return partial_sum

    def _may_be_chance(self, index: int, found: Sum, pool: LinePool) -> bool:
        """Whether a line of a long table could well be an ordinary one, though it adds up others of its period."""
        line = self._lines[index]
        if self._coincidences is None or line.says_total:
            return False
        if any(self._lines[member].period != line.period for member in found.members):
            return False
        neighbours = [*islice(pool.before(index), 1), *islice(pool.after(index), 1)]
        tries = len(pool.indexes)
        if any(neighbour in found.members for neighbour in neighbours):
            tries = len(neighbours)
        parts = {column: self._amounts_in(column, found.members) for column in found.added_columns}
        return not self._coincidences.is_believed(index, parts, tries, is_exact=not found.differing)

    def _is_copy(self, line: Line, members: tuple[int, ...]) -> bool:
        """Whether a line would be the sum of one other of its own period, without saying that it is a total."""
        return len(members) == 1 and not line.says_total and self._lines[members[0]].period == line.period

    def _compare(self, line: Line, members: tuple[int, ...]) -> Sum | None:
        """Compares a line with the sum of some others. Returns None unless some column shows it to be their total."""
        added_columns = []
        differing = []
        has_level_of_members = False
        spans_periods = len({self._lines[member].period for member in members}) > 1
        for column, stated in line.amounts.items():
            parts = self._amounts_in(column, members)
            total = added(parts)
            if parts and stated.is_near(total):
                if abs(stated.value) > total.rounding:
                    added_columns.append(column)
            elif column in self._levels and spans_periods:
                if self._is_level_of(stated, column, members):
                    has_level_of_members = True
            elif not all(stated.is_near(part) for part in parts):
                differing.append(column)

        if added_columns:
            return Sum(members, tuple(added_columns), tuple(differing))
        if has_level_of_members and not differing and all(column in self._levels for column in line.amounts):
            return Sum(members, added_columns=())
        return None

    def _is_level_of(self, stated: Amount, column: str, members: tuple[int, ...]) -> bool:
        """Whether a figure is the last or the mean of some counts at a moment, as their total may be."""
        member_periods = {self._lines[member].period for member in members}
        periods = [period for period in member_periods if period is not None]
        last_period = max(periods)
        last_members = [member for member in members if self._lines[member].period == last_period]
        last = added(self._amounts_in(column, last_members))
        mean = added(self._amounts_in(column, members)).value / len(periods)
        return stated.is_near(last) or stated.is_near(Amount(mean, 0))

    def _mismatches(self, line: Line, members: tuple[int, ...]) -> list[Mismatch]:
        """Returns the columns in which a line is not the sum of some others. Levels count only if no others differ."""
        mismatches = []
        for column, stated in line.amounts.items():
            parts = self._amounts_in(column, members)
            total = added(parts)
            if parts and not total.is_near(stated):
                mismatches.append(Mismatch(column, stated.value, total.value))
        outside_levels = [mismatch for mismatch in mismatches if mismatch.column not in self._levels]
        return outside_levels or mismatches

    def _amounts_in(self, column: str, members: Iterable[int]) -> list[Amount]:
        amounts = []
        for member in members:
            amount = self._lines[member].amounts.get(column)
            if amount is not None:
                amounts.append(amount)
        return amounts

    def _member_sets(self, index: int, pool: LinePool, *, search_widely: bool) -> Iterator[tuple[int, ...]]:
        """Yields the sets of lines that a line may add up, the likeliest first."""
        yield from self._runs_reaching(index, pool.before(index))
        yield from self._runs_reaching(index, pool.after(index))
        if search_widely:
            yield from self._sets_sharing_labels(index, pool)
            yield from self._sets_anywhere(index, pool)

    def _runs_reaching(self, index: int, neighbours: Iterable[int]) -> Iterator[tuple[int, ...]]:
        """Yields the runs from the start of `neighbours` at which some column comes to the line's figure."""
        targets = self._lines[index].amounts
        running_sums = dict.fromkeys(targets, ZERO)
        members: list[int] = []
        for neighbour in neighbours:
            if neighbour in self._totals:
                continue
            members.append(neighbour)
            amounts = self._lines[neighbour].amounts
            is_reached = False
            can_be_reached = False
            for column, target in targets.items():
                running_sum = running_sums[column]
                amount = amounts.get(column)
                if amount is not None:
                    running_sum = Amount(running_sum.value + amount.value, running_sum.rounding + amount.rounding)
                    running_sums[column] = running_sum
                if target.value and target.is_near(running_sum):
                    is_reached = True
                elif running_sum.value < target.value or column in self._columns_with_negatives:
                    can_be_reached = True
            if is_reached:
                yield tuple(sorted(members))
            elif not can_be_reached:
                return

    def _sets_sharing_labels(self, index: int, pool: LinePool) -> Iterator[tuple[int, ...]]:
        """Yields the sets of lines that share some of a line's labels, from most labels to none."""
        shared_columns = pool.columns_shared_by(index)[:_MOST_LABELS_COMBINED]
        for size in range(len(shared_columns), -1, -1):
            for columns in combinations(shared_columns, size):
                yield self._possible_members(index, pool.sharing_labels(index, columns))

    def _sets_anywhere(self, index: int, pool: LinePool) -> Iterator[tuple[int, ...]]:
        """Yields the runs that start anywhere in a small pool. For a total among very few lines, any set of them."""
        line = self._lines[index]
        longest = _LONGEST_RUN_SEARCHED
        if self._periods and line.period is None:
            longest = _LONGEST_RUN_OF_PERIODS
        if len(pool.indexes) > longest:
            return
        members = self._possible_members(index, pool.indexes)
        for start in range(len(members)):
            yield from self._runs_reaching(index, members[start:])
        if line.says_total and len(members) <= _MOST_LINES_COMBINED_FREELY:
            for size in range(2, len(members) - 1):
                yield from combinations(members, size)

    def _possible_members(self, index: int, indexes: Iterable[int]) -> tuple[int, ...]:
        return tuple([member for member in indexes if member != index and member not in self._totals])

    def _lines_since_last_total(self, index: int, pool: LinePool) -> tuple[int, ...]:
        last_total = max((total for total in self._totals if total < index), default=-1)
        return tuple(member for member in pool.indexes if last_total < member < index)


def _columns_with_negatives(lines: Iterable[Line]) -> set[str]:
    """Returns the columns in which a sum may come down again after it has passed a figure."""
    return {column for line in lines for column, amount in line.amounts.items() if amount.value < 0}


def _size_of_miss(mismatches: list[Mismatch]) -> tuple[int, float]:
    """Ranks a set of rows by the number of columns that differ, and then by the gap in the first."""
    return len(mismatches), abs(mismatches[0].stated - mismatches[0].found)
