"""Tells a total from an ordinary row that equals a sum of others by chance, as some will in any long table."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from compliance.sheets.sums.amounts import Amount, added

FEWEST_LINES_WITH_COINCIDENCES = 30
"""In a shorter table, a sum is rare enough to be worth a question."""
_MOST_CHANCE = 0.001


class _DoubtfulSum(NamedTuple):
    chance: float
    figures: tuple[float, ...]
    """Those that agree with the sum."""


class Coincidences:
    """Weighs the sums of lines that do not say they are totals.

    A sum is believed if chance would hardly give one like it anywhere in the table, or so many among lines of one kind.
    """

    def __init__(self, amounts_by_line: Sequence[Mapping[str, Amount]], ranks: Mapping[int, int]) -> None:
        """`ranks` gives each line's place by its size, where the largest is 1."""
        self._amounts_by_line = amounts_by_line
        self._ranks = ranks
        self._repetitions: dict[str, float] = {}
        self._doubtful: dict[int, _DoubtfulSum] = {}
        self._sure: set[int] = set()
        self._believed: set[int] = set()
        """The doubtful sums that are part of a pattern."""

    def is_believed(self, index: int, parts: Mapping[str, Sequence[Amount]], tries: int, *, is_exact: bool) -> bool:
        """Tells whether a line's being a sum is evidence that it is a total. If not, an exact sum is remembered.

        `parts` holds the members' figures in the columns that agree, and `tries` counts the like sets of members.
        """
        if index in self._believed:
            return True
        chance = tries * self._chance_of_agreeing(index, parts)
        # Totals are among the largest lines, so a match counts for less with each line that is larger.
        if chance * self._ranks[index] < _MOST_CHANCE:
            self._sure.add(index)
            return True
        if is_exact:
            figures = tuple(self._amounts_by_line[index][column].value for column in parts)
            self._doubtful.setdefault(index, _DoubtfulSum(chance, figures))
        return False

    def believe_patterns(self, kind_by_line: Sequence[Hashable]) -> bool:
        """Believes the doubtful sums that are too many for chance among the lines of one kind. Tells if any were."""
        open_lines_by_kind: dict[Hashable, list[int]] = {}
        for index, kind in enumerate(kind_by_line):
            if index not in self._sure and index not in self._believed:
                open_lines_by_kind.setdefault(kind, []).append(index)

        count_before = len(self._believed)
        for open_lines in open_lines_by_kind.values():
            sums = {index: self._doubtful[index] for index in open_lines if index in self._doubtful}
            chance = _chance_of_so_many(list(sums.values()), len(open_lines))
            if chance * len(open_lines_by_kind) < _MOST_CHANCE:
                self._believed.update(sums)
        return len(self._believed) > count_before

    def _chance_of_agreeing(self, index: int, parts: Mapping[str, Sequence[Amount]]) -> float:
        """Multiplies the columns' chances. Columns of few values go together, as a premium does with a count."""
        chances_of_varied = []
        chances_of_repetitive = []
        for column, amounts in parts.items():
            chance = _chance_of_landing_on(self._amounts_by_line[index][column], amounts)
            repetition = self._repetition_in(column)
            if repetition:
                chances_of_repetitive.append(max(chance, repetition))
            else:
                chances_of_varied.append(chance)
        return math.prod(chances_of_varied) * min(chances_of_repetitive, default=1)

    def _repetition_in(self, column: str) -> float:
        """Returns the chance that two of a column's figures are alike, or zero if most of its figures differ."""
        if column not in self._repetitions:
            amounts = [line[column] for line in self._amounts_by_line if column in line]
            self._repetitions[column] = _repetition_among(amount.value for amount in amounts if amount.value)
        return self._repetitions[column]


def _repetition_among(values: Iterable[float]) -> float:
    counts = Counter(values)
    value_count = counts.total()
    if 2 * len(counts) > value_count:
        return 0
    return sum((count / value_count) ** 2 for count in counts.values())


def _chance_of_landing_on(stated: Amount, parts: Sequence[Amount]) -> float:
    """Returns the chance that a running sum, which moves by steps like these parts, comes as near to a figure."""
    gap = abs(stated.value - added(parts).value)
    mean_step = sum(abs(part.value) for part in parts) / len(parts)
    width = 2 * (gap + stated.rounding)
    if width >= mean_step:
        return 1
    return width / mean_step


def _chance_of_so_many(sums: Sequence[_DoubtfulSum], line_count: int) -> float:
    """Bounds the chance of the most telling of these sums among so many lines.

    A coincidence recurs while the figures stay the same, so like sums count once, unless the lines never fail to be
    sums as their figures change.
    """
    chances = {doubtful.figures: doubtful.chance for doubtful in sums}
    if len(sums) == line_count and len(chances) > 1:
        return math.prod(doubtful.chance for doubtful in sums)
    least = chance_so_far = 1.0
    for count, chance in enumerate(sorted(chances.values())):
        chance_so_far *= chance * (line_count - count) / (count + 1)
        least = min(least, chance_so_far)
    return least
