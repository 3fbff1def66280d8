"""Reads the cells of one row as figures. A cell that cannot be read becomes a fault, and stops nothing yet."""

from collections.abc import Iterable
from fractions import Fraction

from compliance.errors import quoted
from compliance.figures.reading import Figure, UnreadableFigure
from compliance.figures.showing import show
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.sources import Source, Tag
from compliance.intake.meaning import PREMIUM, Role
from compliance.intake.rows.record import ZERO, Fault
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.quantities import Input
from compliance.sheets.sheet import Broken, Repeated

_LOSS_RATIO = Input(label="Loss ratio", type="ratio")
_MONEY = Input(label="Amount", type="money")


class CellReader:
    """Reads the cells of one table. Its methods add what they cannot read to the list of faults that they are given."""

    def __init__(self, layout: Layout, vocabulary: Vocabulary) -> None:
        self._layout = layout
        self._table = layout.table
        self._vocabulary = vocabulary

    def numbers(self, row: int, sources: Iterable[Source], faults: list[Fault]) -> dict[str, Figure]:
        """Returns a row's numbers by their fields. A field that is unknown is missing."""
        figures = {}
        for source in sources:
            parts = [self._part(row, column, source, faults) for column in source.columns]
            figure = self._combined(source, parts)
            if figure:
                figures[source.field] = figure
        if row in self._table.ragged:
            # Cells that have shifted explain every other fault of the row.
            faults.clear()
            faults.append((None, self._table.ragged[row]))
        return figures

    def factor(self, row: int, column: int, field: str, faults: list[Fault]) -> Figure | None:
        """Returns the factor in one cell, read as a field's factors are, or None if it has none."""
        return self._number(row, column, Source(field=field, columns=(column,), tag=Tag()), faults)

    def money(self, row: int, column: int, faults: list[Fault]) -> Figure:
        """Returns the amount in one cell, of either sign. A cell without one gives zero."""
        cell = self._table.rows[row][column]
        if not cell or isinstance(cell, Repeated):
            return ZERO
        try:
            return self._layout.numerals[column].read(cell, _MONEY.read) or ZERO
        except UnreadableFigure as error:
            faults.append((column, str(error)))
            return ZERO

    def word(self, cell: str, column: int, name: str, faults: list[Fault]) -> dict[str, Figure]:
        """Reads a choice, a flag, a date or text, and returns it under its field. Empty where there is none."""
        if isinstance(cell, Broken):
            faults.append((column, str(cell)))
            return {}
        if not cell:
            return {}
        text = cell
        choice = self._vocabulary.choice_in(cell)
        if choice and choice.field == name:
            text = choice.value
        try:
            return {name: self._vocabulary.columns[name].read(text)}
        except UnreadableFigure as error:
            faults.append((column, str(error)))
            return {}

    def _part(self, row: int, column: int, source: Source, faults: list[Fault]) -> Figure | None:
        """Returns what one column adds to its field."""
        figure = self._number(row, column, source, faults)
        if column in source.reversed_columns and figure and isinstance(figure.value, Fraction):
            return figure._replace(value=-figure.value, text=show(-figure.value, "number"))
        if column not in source.taken_off:
            return figure
        if figure and isinstance(figure.value, Fraction):
            return figure._replace(value=-abs(figure.value))
        return ZERO

    def _number(self, row: int, column: int, source: Source, faults: list[Fault]) -> Figure | None:
        """Returns the figure in a cell, or None if it has none. What cannot be read is added to `faults`."""
        cell = self._table.rows[row][column]
        if not cell:
            return None
        spec = self._vocabulary.columns[source.field]
        if isinstance(cell, Repeated) and spec.is_added:
            return ZERO
        quantity = _LOSS_RATIO if source.per == PREMIUM else spec
        try:
            figure = self._layout.numerals[column].read(cell, quantity.read)
        except UnreadableFigure as error:
            faults.append((column, str(error)))
            return None
        if figure is None and spec.default is not None:
            message = f"{quoted(cell)} would be taken as {spec.default}. Give a figure, or clear the cell."
            faults.append((column, message))
        return figure

    def _combined(self, source: Source, parts: list[Figure | None]) -> Figure | None:
        """Returns the one figure that a field's columns give together: their sum, their product or the latest."""
        known_parts = [part for part in parts if part]
        if not known_parts:
            return None
        if len(parts) == 1 or source.takes_the_latest:
            return known_parts[-1]
        if self._vocabulary.columns[source.field].type == "factor":
            return _product_of(known_parts)
        # An empty part is unknown, but a year that is settled has no reserve, and a net amount may have one side.
        is_a_net_amount = self._vocabulary.columns[source.field].signs is not None
        for column, part in zip(source.columns, parts, strict=True):
            if part is None and not is_a_net_amount and not self._is_a_reserve(column):
                return None
        total = sum((part.value for part in known_parts if isinstance(part.value, Fraction)), Fraction(0))
        rounding = sum((part.rounding for part in known_parts), Fraction(0))
        return Figure(total, show(total, "number"), rounding)

    def _is_a_reserve(self, column: int) -> bool:
        return self._vocabulary.meaning(self._table.header[column]).role is Role.RESERVE


def _product_of(factors: list[Figure]) -> Figure:
    """Multiplies factors together. The product's rounding holds what theirs could do to it."""
    product = Fraction(1)
    greatest_product = Fraction(1)
    for factor in factors:
        assert isinstance(factor.value, Fraction)
        product *= factor.value
        greatest_product *= factor.value + factor.rounding
    return Figure(product, show(product, "factor"), greatest_product - product)
