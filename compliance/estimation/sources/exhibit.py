"""A portfolio that may be laid out as an exhibit, with captions, units and totals."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Literal

import pyarrow as pa

from compliance.errors import ComplianceError, Problems, quoted, with_advice
from compliance.estimation.sources.base import MOST_BAD_CELLS_NAMED, ArrowColumns, Columns, Portfolio
from compliance.figures.period_labels import parse_label
from compliance.sheets.arrays import needs_tidying
from compliance.sheets.numerals import Numerals, numerals_of
from compliance.sheets.sheet import STALE_CAUSE, Broken, RawSheet, Stale
from compliance.sheets.sums.totals import find_summary_rows
from compliance.sheets.table import TableExpectations, TextTable
from compliance.sheets.titles import key_of, parse_title
from compliance.trade_terms import INSURANCE_JARGON, doubts_in

_MONEY_WORDS = frozenset({"loss", "losses", "claims", "premium"})
_NOT_MONEY_WORDS = frozenset({"ratio", "count", "number"})
_USUAL_TITLE_WORDS = _MONEY_WORDS | {
    "risk",
    "period",
    "year",
    "quarter",
    "ratio",
    "weight",
    "exposure",
    "group",
    "member",
    "plan",
    "rating",
}
_YEAR_TITLE_KEYS = ("year", "calendaryear")
_LONGEST_TITLE = 200
_MOST_WORDS_IN_A_TITLE = 3


class Exhibit(Portfolio):
    """A plain table is read by Arrow. Any other goes through the reader of exhibits, which is far slower."""

    _table: TextTable | None = None
    """What the reader of exhibits found, once it was needed."""
    _kept_rows: Sequence[int] = ()
    """The rows of that table that are no totals."""

    @abstractmethod
    def _read_plain_arrays(self, label_titles: Sequence[str], number_titles: Sequence[str]) -> ArrowColumns:
        """Reads the columns as they stand. Raises ArrowException if the table is not plain."""

    @abstractmethod
    def _read_sheet(self) -> RawSheet:
        """Reads every cell as text."""

    @abstractmethod
    def _is_too_large_to_read_twice(self) -> bool:
        """Tells whether a fault in the plain table is reported at once, without trying the reader of exhibits."""

    def read(self, label_titles: Sequence[str], number_titles: Sequence[str]) -> Columns:
        """Reads the table as a plain one, and again as an exhibit if that fails or a label looks like a total."""
        try:
            columns = super().read(label_titles, number_titles)
            if self._table or not any(map(needs_tidying, columns.labels.values())):
                return columns
        except ComplianceError:
            if self._table or self._is_too_large_to_read_twice():
                raise
        self._find_table()
        return super().read(label_titles, number_titles)

    def _find_table(self) -> TextTable:
        from compliance.sheets.finding.layout import find_table  # A plain table is spared its loading.

        if self._table is None:
            self._table = find_table(self._read_sheet(), TableExpectations(is_usual_title, jargon=INSURANCE_JARGON))
            self.understood = self._table.understood
        return self._table

    def _read_arrays(self, label_titles: Sequence[str], number_titles: Sequence[str]) -> ArrowColumns:
        has_units = any(parse_title(title).has_unit for title in number_titles)
        if self._table is None and not has_units:
            with suppress(pa.ArrowException):
                return self._read_plain_arrays(label_titles, number_titles)
        return self._tidy_arrays(self._find_table(), label_titles, number_titles)

    def _tidy_arrays(self, table: TextTable, label_titles: Sequence[str], number_titles: Sequence[str]) -> ArrowColumns:
        """Returns the table's columns as text, without their totals and with each number written plainly."""
        from compliance.sheets.finding.layout import hidden_in

        positions = _positions_of([*label_titles, *number_titles], table)
        numerals = numerals_of(table, {positions[title]: _kind_of(title) for title in number_titles})
        summed = {positions[title]: numerals[positions[title]] for title in number_titles if _adds_up(title)}
        total_rows, mismatches = find_summary_rows(table, [positions[title] for title in label_titles], summed)
        self._kept_rows = [row for row in range(len(table.rows)) if row not in total_rows]

        self.warnings = [*mismatches, *hidden_in(table), *doubts_in(table.captions)]
        if _has_stale_cells(table, positions):
            self.warnings.append(with_advice(f"{self.name}: {STALE_CAUSE.fact}", STALE_CAUSE.advice))

        arrays = {}
        problems = Problems()
        for title, position in positions.items():
            cells = [table.rows[row][position] for row in self._kept_rows]
            broken_rows = [row for row, cell in enumerate(cells) if isinstance(cell, Broken)]
            for row in broken_rows[:MOST_BAD_CELLS_NAMED]:
                problems.add(self.place(row, title), cells[row])
            plain_cells = _plain_cells(cells, title, numerals.get(position))
            arrays[title] = pa.array(list(map(str, plain_cells)), pa.string())
        problems.raise_any()
        return arrays


def is_usual_title(title: str) -> bool:
    """Tells whether a cell looks like the title of a portfolio's column."""
    words = parse_title(title[:_LONGEST_TITLE]).words
    if not 1 <= len(words) <= _MOST_WORDS_IN_A_TITLE:
        return False
    return words[0] in _USUAL_TITLE_WORDS or words[-1] in _USUAL_TITLE_WORDS


def _positions_of(titles: Sequence[str], table: TextTable) -> dict[str, int]:
    for title in titles:
        if title not in table.header:
            raise ComplianceError.at(table.place(None, None), f"{quoted(title)} is not here. Keep one row of titles.")
    return {title: table.header.index(title) for title in titles}


def _is_money(title: str) -> bool:
    words = set(parse_title(title).words)
    if words & _NOT_MONEY_WORDS:
        return False
    return "amount" in words or bool(words & _MONEY_WORDS)


def _kind_of(title: str) -> Literal["money", "number"]:
    if _is_money(title):
        return "money"
    return "number"


def _adds_up(title: str) -> bool:
    """Tells whether a total row should hold the sum of this column."""
    return _is_money(title) or "weight" in key_of(title)


def _has_stale_cells(table: TextTable, positions: Mapping[str, int]) -> bool:
    return any(isinstance(cell, Stale) for position in positions.values() for cell in table.column(position))


def _plain_cells(cells: list[str], title: str, numerals: Numerals | None) -> list[str]:
    """Writes years and numbers plainly. Other labels stay as they are."""
    if key_of(title) in _YEAR_TITLE_KEYS:
        plain_years = {cell: _plain_year(cell) for cell in set(cells)}
        return [plain_years[cell] for cell in cells]
    if numerals is None:
        return cells
    plain_numbers = []
    for cell in cells:
        if isinstance(cell, Broken):
            plain_numbers.append("")
        else:
            plain_numbers.append(numerals.plain(cell))
    return plain_numbers


def _plain_year(text: str) -> str:
    """Turns "CY 2024" into "2024". Anything but a bare calendar year stays as it is."""
    label = parse_label(text)
    if label and label.form == "year" and not label.remark:
        return str(label.period.year)
    return text
