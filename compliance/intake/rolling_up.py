"""Adds up the rows of one year and scope, and rolls months and quarters up to years."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from compliance.errors import Problems
from compliance.figures.kinds import Scalar
from compliance.formula.values import Row, Rows
from compliance.rulebook.definitions import Column
from compliance.rulebook.vocabulary import SCOPES
from compliance.sheets.periods import Period
from compliance.sheets.records import Record, Records

YearSums = dict[tuple[str, int | None], dict[str, Fraction]]

_UNITS = {4: "quarter", 12: "month"}
_NO_PERIOD = Period(0)


def sums_by_year(rows: Rows, names: Sequence[str]) -> YearSums:
    """By scope and year, without a column that any of the year's rows lacks."""
    totals: YearSums = {}
    for key, group in groupby(rows, key=lambda row: (row.group, row.year)):
        first, *others = (row.cells for row in group)
        sums = totals[key] = {name: cell for name in names if isinstance(cell := first.get(name), Fraction)}
        for cells in others:
            for name in list(sums):
                if isinstance(cell := cells.get(name), Fraction):
                    sums[name] += cell
                else:
                    del sums[name]
    return totals


class _Series(NamedTuple):
    """A scope's year, for one set of choices such as a plan."""

    scope: str
    year: int
    choices: tuple[Scalar | None, ...]

    def __str__(self) -> str:
        return " ".join(map(str, filter(None, (self.scope, *self.choices, self.year))))


@dataclass
class _Part:
    period: Period
    first_row: int
    cells: dict[str, Scalar]
    count: int = 1


class Years:
    def __init__(self, records: Records, columns: Mapping[str, Column], problems: Problems) -> None:
        self._records, self._columns, self._problems = records, columns, problems
        figures = {name: column for name, column in columns.items() if name not in ("year", "scope")}
        self._choices = [name for name, column in figures.items() if column.choices]
        self._added = [name for name, column in figures.items() if column.is_added]
        self._others = [name for name, column in figures.items() if not column.choices and not column.is_added]
        self._series: dict[_Series, dict[tuple[object, ...], _Part]] = {}

    def add(self, record: Record, cells: dict[str, Scalar]) -> None:
        """Rows with different factors stay apart. What one row lacks, their sum lacks."""
        period = record.period or _NO_PERIOD
        choices = tuple([cells.get(name, self._columns[name].default) for name in self._choices])
        parts = self._series.setdefault(_Series(str(cells.get("scope", SCOPES[0])), period.year, choices), {})
        key = (period, *[cells.get(name) for name in self._others])
        if (part := parts.get(key)) is None:
            parts[key] = _Part(period, record.row, cells)
            return
        part.count += 1
        for name in self._added:
            own, more = part.cells.get(name), cells.get(name)
            if isinstance(own, Fraction) and isinstance(more, Fraction):
                part.cells[name] = own + more
            else:
                part.cells.pop(name, None)
        if not period.year and part.count == 2:
            self._refuse_undated(record.row)

    def rows(self) -> list[Row]:
        dated = {series.scope for series in self._series if series.year}
        rows = []
        for series, by_key in self._series.items():
            parts = list(by_key.values())
            if not series.year and (series.scope in dated or len(parts) > 1):
                self._refuse_undated(parts[-1].first_row)
            if odd := next((part for part in parts if part.period.parts != parts[0].period.parts), None):
                self._refuse(odd.first_row, f"{series} has rows for periods of two lengths. Keep those of one length.")
            year = {"year": Fraction(series.year)} if series.year else {}
            each_row = [part.cells for part in parts] if parts[0].period.parts == 1 else [self._rolled(series, parts)]
            rows += [Row(series.scope, series.year or None, {**cells, **year}) for cells in each_row]
        return rows

    def added_up(self) -> list[str]:
        return [
            str(series)
            for series, parts in self._series.items()
            if sum(part.count for part in parts.values()) > len({part.period for part in parts.values()})
        ]

    def units(self) -> list[str]:
        lengths = {part.period.parts for parts in self._series.values() for part in parts.values()}
        return [unit for parts, unit in _UNITS.items() if parts in lengths]

    def part_years(self) -> dict[tuple[str, int], str]:
        short = {}
        for series, parts in self._series.items():
            periods = {part.period for part in parts.values()}
            whole = max(period.parts for period in periods)
            if len(periods) < whole:
                short[series[:2]] = f"{series} has {len(periods)} of {whole} {_UNITS[whole]}s"
            elif any(period.is_off_calendar for period in periods):
                short[series[:2]] = f"{series} has a date that neither starts nor ends a calendar year"
        return short

    def blank_among_filled(self) -> list[str]:
        cells = [part.cells for parts in self._series.values() for part in parts.values()]
        optional = (name for name in self._others if self._columns[name].default is not None)
        is_typed = self._records.table.is_typed
        return [] if is_typed else [name for name in optional if len({name in each for each in cells}) > 1]

    def _rolled(self, series: _Series, parts: Sequence[_Part]) -> dict[str, Scalar]:
        periods = {part.period for part in parts}
        cells = {name: parts[0].cells[name] for name in ("scope", *self._choices) if name in parts[0].cells}
        for name in self._added:
            over = self._columns[name].over_a_year
            values = _numbers(name, [part for part in parts if over != "last" or part.period == max(periods)])
            if values is not None:
                cells[name] = sum(values, Fraction(0)) / (len(periods) if over == "mean" else 1)
        for name in (name for name in self._others if any(name in part.cells for part in parts)):
            column = self._columns[name]
            own = [part.cells.get(name, column.default_value) for part in parts]
            weights = _numbers(column.per, parts) if column.per else None
            if len(set(own)) == 1 and own[0] is not None:
                cells[name] = own[0]
            elif weights and sum(weights) and len(numbers := [v for v in own if isinstance(v, Fraction)]) == len(own):
                cells[name] = sum((w * v for w, v in zip(weights, numbers, strict=True)), Fraction(0)) / sum(weights)
            else:
                self._refuse(parts[-1].first_row, f"{name} varies within {series}. Give one value for the year.")
        return cells

    def _refuse_undated(self, row: int) -> None:
        records = self._records
        if not records.table.is_typed and not any(series.year for series in self._series) and not records.bad_cells:
            advice = 'no column is known as the year. Title it "Year", or name it under columns.'
            self._problems.add(records.table.place(None, None), advice)
        elif not records.bad_cells:  # a year that could not be read is reported already
            self._refuse(row, 'this row has no year. Give each row its year, and label a total "Total".')

    def _refuse(self, row: int, message: str) -> None:
        self._problems.add(self._records.table.place(row, None), message)


def _numbers(name: str, parts: Sequence[_Part]) -> list[Fraction] | None:
    numbers = [cell for part in parts if isinstance(cell := part.cells.get(name), Fraction)]
    return numbers if len(numbers) == len(parts) else None
