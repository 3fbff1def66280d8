"""Adds up the records of one period, and gathers months and quarters into years."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from compliance.errors import ComplianceError
from compliance.figures.kinds import Scalar
from compliance.figures.periods import YEAR, Period, runs_of
from compliance.formula.values import Row, Rows
from compliance.intake.meaning import COMPLETION, DEVELOPMENT
from compliance.intake.restating import factor_in
from compliance.rulebook.definitions import Column
from compliance.rulebook.vocabulary import SCOPES

PeriodSums = dict[tuple[str, Period | None], dict[str, Fraction]]


class Piece(NamedTuple):
    """A record's figures, ready to be gathered."""

    scope: str
    period: Period | None
    cells: dict[str, Scalar]
    place: str


def sums_by_period(rows: Rows, names: Sequence[str]) -> PeriodSums:
    """By scope and period, without a column that any of the period's rows lacks."""
    groups: dict[tuple[str, Period | None], list[Mapping[str, Scalar]]] = {}
    for row in rows:
        groups.setdefault((row.group, row.period), []).append(row.cells)
    return {
        key: {name: sum(values, Fraction(0)) for name in names if (values := _numbers(name, cells)) is not None}
        for key, cells in groups.items()
    }


class Gatherer:
    def __init__(self, columns: Mapping[str, Column], *, into_calendar_years: bool) -> None:
        self._columns, self._into_calendar_years = columns, into_calendar_years
        figures = {name: column for name, column in columns.items() if name not in ("year", "scope")}
        self._choices = [name for name, column in figures.items() if column.choices]
        self._added = [name for name, column in figures.items() if column.is_added]
        self._others = [name for name in figures if name not in self._choices and name not in self._added]
        self.has_rolled_up = False

    def rows(self, pieces: Iterable[Piece]) -> Rows:
        """In order of scope and period, so that the order of typing changes nothing."""
        merged = self._merged(pieces)
        last = {
            scope: max((own.period.last for own in merged if own.scope == scope and own.period), default=0)
            for scope in SCOPES
        }
        windows: dict[tuple[object, ...], list[Piece]] = {}
        for index, piece in enumerate(merged):
            window = self._window(piece.period, last[piece.scope])
            key = (index,) if window is None else (piece.scope, self._choices_of(piece), window)
            windows.setdefault(key, []).append(piece)
        gathered = [piece for own in windows.values() for piece in self._gathered(own)]
        gathered.sort(
            key=lambda piece: (
                SCOPES.index(piece.scope),
                (piece.period.last, piece.period.first) if piece.period else (),
            )
        )
        return tuple(Row(piece.scope, piece.period, piece.cells | _year_of(piece.period)) for piece in gathered)

    def _choices_of(self, piece: Piece) -> tuple[Scalar | None, ...]:
        return tuple(piece.cells.get(name, self._columns[name].default) for name in self._choices)

    def _merged(self, pieces: Iterable[Piece]) -> list[Piece]:
        """Rows with different factors stay apart. What one row lacks, their sum lacks."""
        groups: dict[tuple[object, ...], list[Piece]] = {}
        for piece in pieces:
            factors = [piece.cells.get(name) for name in self._others]
            groups.setdefault((piece.scope, piece.period, self._choices_of(piece), *factors), []).append(piece)
        merged = []
        for group in groups.values():
            cells = {name: cell for name, cell in group[0].cells.items() if name not in self._added}
            for name in self._added:
                if (values := _numbers(name, [piece.cells for piece in group])) is not None:
                    cells[name] = sum(values, Fraction(0))
            merged.append(group[0]._replace(cells=cells))
        return merged

    def _window(self, period: Period | None, last: int) -> tuple[int, int] | None:
        """Twelve months, counted back from the last. None for a period that fits into no one of them."""
        if period is None or period.months >= YEAR:
            return None
        end = last + (YEAR - 1 - last % YEAR if self._into_calendar_years else 0)
        window = (end - period.last) // YEAR
        return (window, period.lag) if window == (end - period.first) // YEAR else None

    def _gathered(self, pieces: list[Piece]) -> list[Piece]:
        periods = {piece.period for piece in pieces if piece.period}
        if len(periods) < 2:
            return pieces
        self.has_rolled_up = True
        return [
            self._rolled(run, [piece for piece in pieces if piece.period and run.holds(piece.period)])
            for run in runs_of(periods)
        ]

    def _rolled(self, run: Period, pieces: list[Piece]) -> Piece:
        cells = {name: pieces[0].cells[name] for name in ("scope", *self._choices) if name in pieces[0].cells}
        for name in self._added:
            over = self._columns[name].over_a_year
            counted = [piece for piece in pieces if over != "last" or (piece.period and piece.period.last == run.last)]
            if (values := _numbers(name, [piece.cells for piece in counted])) is None:
                continue
            if over == "mean":
                shares = [Fraction((piece.period or run).months, run.months) for piece in counted]
                values = [value * share for value, share in zip(values, shares, strict=True)]
            cells[name] = sum(values, Fraction(0))
        for name in self._others:
            if any(name in piece.cells for piece in pieces):
                cells[name] = self._averaged(name, run, pieces)
        return Piece(pieces[0].scope, run, cells, pieces[0].place)

    def _averaged(self, name: str, run: Period, pieces: list[Piece]) -> Scalar:
        """So that the factor times the year's amount is the sum of the same for its parts."""
        column = self._columns[name]
        own = [piece.cells.get(name, column.default_value) for piece in pieces]
        if len(set(own)) == 1 and own[0] is not None:
            return own[0]
        factors = [factor for factor in own if isinstance(factor, Fraction)]
        weights = _numbers(column.per, [piece.cells for piece in pieces]) if column.per else None
        if weights and name in (DEVELOPMENT, COMPLETION):
            weights = [
                weight / factor_in(piece.cells, COMPLETION) for weight, piece in zip(weights, pieces, strict=True)
            ]
        if not weights or not sum(weights) or len(factors) < len(own):
            raise ComplianceError(
                f"{pieces[-1].place}: {name} varies within {pieces[0].scope} {run.label}. Give one value for the year."
            )
        return sum((weight * factor for weight, factor in zip(weights, factors, strict=True)), Fraction(0)) / sum(
            weights
        )


def _year_of(period: Period | None) -> dict[str, Scalar]:
    return {"year": Fraction(period.year)} if period else {}


def _numbers(name: str, rows: Sequence[Mapping[str, Scalar]]) -> list[Fraction] | None:
    numbers = [cell for cells in rows if isinstance(cell := cells.get(name), Fraction)]
    return numbers if len(numbers) == len(rows) else None
