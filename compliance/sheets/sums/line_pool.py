"""The lines that a total could cover, indexed by their positions and their labels."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence


class LinePool:
    """Some of a table's lines. Each is known by its index in the table.

    Attributes:
        indexes: The lines in the pool, in ascending order.
    """

    def __init__(self, indexes: list[int], labels_by_line: Sequence[Mapping[str, str]]) -> None:
        self.indexes = indexes
        self._index_set = set(indexes)
        self._labels_by_line = labels_by_line
        self._groupings: dict[tuple[str, ...], dict[tuple[str, ...], list[int]]] = {}

    def before(self, index: int) -> Iterator[int]:
        """Yields the lines before a line, the nearest first."""
        for position in reversed(range(bisect_left(self.indexes, index))):
            yield self.indexes[position]

    def after(self, index: int) -> Iterator[int]:
        """Yields the lines after a line, the nearest first."""
        for position in range(bisect_right(self.indexes, index), len(self.indexes)):
            yield self.indexes[position]

    def columns_shared_by(self, index: int) -> list[str]:
        """Returns the columns in which a line's label is that of some other line, but not the same on all."""
        columns = []
        for column in self._labels_by_line[index]:
            if len(self._group_by((column,))) < 2:
                continue
            other_count = len(self.sharing_labels(index, (column,)))
            if index in self._index_set:
                other_count -= 1
            if other_count > 0:
                columns.append(column)
        return columns

    def sharing_labels(self, index: int, columns: tuple[str, ...]) -> list[int]:
        """Returns the lines that have a line's labels in these columns. That includes itself, if it is in the pool."""
        return self._group_by(columns).get(self._labels_in(index, columns), [])

    def _labels_in(self, index: int, columns: tuple[str, ...]) -> tuple[str, ...]:
        labels = self._labels_by_line[index]
        return tuple([labels.get(column, "") for column in columns])

    def _group_by(self, columns: tuple[str, ...]) -> dict[tuple[str, ...], list[int]]:
        if columns not in self._groupings:
            groups: dict[tuple[str, ...], list[int]] = {}
            for index in self.indexes:
                groups.setdefault(self._labels_in(index, columns), []).append(index)
            self._groupings[columns] = groups
        return self._groupings[columns]
