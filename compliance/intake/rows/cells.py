"""Reads the cells of one row as figures. A cell that cannot be read becomes a fault, and stops nothing yet."""

from collections.abc import Iterable
from fractions import Fraction

from compliance.errors import quoted
from compliance.figures.reading import Figure, UnreadableFigure
from compliance.figures.showing import show
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.sources import Source
from compliance.intake.meaning import PREMIUM, Role
from compliance.intake.rows.record import NOTHING, Fault
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.definitions import Quantity
from compliance.sheets.grid import Repeated
from compliance.sheets.sheet import Broken

_LOSS_RATIO = Quantity(label="Loss ratio", type="ratio")


class CellReader:
    def __init__(self, layout: Layout, vocabulary: Vocabulary) -> None:
        self._layout, self._table, self._vocabulary = layout, layout.table, vocabulary

    def numbers(self, row: int, sources: Iterable[Source], faults: list[Fault]) -> dict[str, Figure]:
        figures = {}
        for source in sources:
            parts = [self._number(row, column, source, faults) for column in source.columns]
            if figure := self._combined(source, parts):
                figures[source.field] = figure
        if row in self._table.ragged:
            faults[:] = [(None, self._table.ragged[row])]
        return figures

    def word(self, cell: str, column: int, name: str, faults: list[Fault]) -> dict[str, Figure]:
        """A choice, a flag, a date or text."""
        if isinstance(cell, Broken):
            faults.append((column, str(cell)))
        elif cell:
            choice = self._vocabulary.choice_in(cell)
            try:
                return {
                    name: self._vocabulary.columns[name].read(choice.value if choice and choice.field == name else cell)
                }
            except UnreadableFigure as error:
                faults.append((column, str(error)))
        return {}

    def _number(self, row: int, column: int, source: Source, faults: list[Fault]) -> Figure | None:
        cell, spec = self._table.rows[row][column], self._vocabulary.columns[source.field]
        if not cell:
            return None
        if isinstance(cell, Repeated) and spec.is_added:
            return NOTHING
        try:
            figure = self._layout.numerals[column].read(cell, _LOSS_RATIO.read if source.per == PREMIUM else spec.read)
        except UnreadableFigure as error:
            faults.append((column, str(error)))
            return None
        if figure is None and spec.default is not None:
            faults.append(
                (column, f"{quoted(cell)} would be taken as {spec.default}. Give a figure, or clear the cell.")
            )
        return figure

    def _combined(self, source: Source, parts: list[Figure | None]) -> Figure | None:
        parts = [
            _negative(part) if column in source.taken_off else part
            for column, part in zip(source.columns, parts, strict=True)
        ]
        known = [part for part in parts if part]
        if not known:
            return None
        if len(parts) == 1 or source.takes_the_latest:
            return known[-1]
        # An empty part is unknown, but a year that is settled has no reserve.
        empty = [column for column, part in zip(source.columns, parts, strict=True) if part is None]
        if any(self._vocabulary.meaning(self._table.header[column]).role is not Role.RESERVE for column in empty):
            return None
        total = sum((part.value for part in known if isinstance(part.value, Fraction)), Fraction(0))
        return Figure(total, show(total, "number"), sum((part.rounding for part in known), Fraction(0)))


def _negative(figure: Figure | None) -> Figure:
    return figure._replace(value=-abs(figure.value)) if figure and isinstance(figure.value, Fraction) else NOTHING
