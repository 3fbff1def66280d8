"""Total rows, which are checked against the rows that they cover and then left out."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from compliance.errors import first_few, quoted
from compliance.figures.reading import UnreadableFigure, read_number
from compliance.figures.showing import show
from compliance.sheets.numerals import Numerals
from compliance.sheets.periods import parse_period
from compliance.sheets.sheet import Stored, TextTable

_TOTAL = re.compile(r"(?P<before>.*?)[\s,-]*\b(?:grand |sub-? ?)?totals?\b[\s,:*-]*(?P<after>.*)")
_SPAN = re.compile(r"\(?(?:\d{4} ?(?:-|–|to) ?\d{2,4}|all(?: years)?|(?:\w+[- ])?years?)?\)?")
_OTHER_TOTALS = re.compile(r"all(?: \w+)?|sum|combined|overall|\d{4} ?(?:-|–|to) ?\d{4}")
_NO_TOTALS = ("all other", "all others", "all states")
_AVERAGES = frozenset({"average", "mean", "weighted average"})
MAY_SUMMARISE = f"total|^(?:{'|'.join([_OTHER_TOTALS.pattern, *sorted(_AVERAGES)])})$"
_MOST_REPORTED = 20

_Labels = tuple[tuple[int, str], ...]


@dataclass
class _Sum:
    value: Fraction = Fraction(0)
    rounding: Fraction = Fraction(0)
    last: Fraction = Fraction(0)
    count: int = 0

    def add(self, value: Fraction, rounding: Fraction) -> None:
        self.value, self.rounding, self.last = self.value + value, self.rounding + rounding, value
        self.count += 1


def summary_rows(table: TextTable, label_columns: Iterable[int]) -> dict[int, int]:
    """The rows that total or average others, each with the column that says so. A label on every row is no total."""
    columns = {column: table.column(column) for column in label_columns}
    known = {cell.lower() for cells in (*columns.values(), table.headings.values()) for cell in set(cells)}
    found: dict[int, int] = {}
    for column, cells in columns.items():
        marks = {cell for cell in set(cells) if _summarises(cell.lower(), known)}
        if marks and marks != set(cells):
            found.update((row, column) for row, cell in enumerate(cells) if cell in marks)
    return dict(sorted(found.items()))


def _summarises(label: str, known: Collection[str]) -> bool:
    """Total 2024 and Company Total are totals, but Total Care Inc. is a name."""
    if "total" not in label or len(label) > 200:
        return (bool(_OTHER_TOTALS.fullmatch(label)) and label not in _NO_TOTALS) or label in _AVERAGES
    if not (match := _TOTAL.fullmatch(label)):
        return False
    rest = f"{match['before']} {match['after']}".strip()
    is_heading = any(each.startswith(rest) and "total" not in each for each in known) if len(known) < 100 else False
    return bool(not match["after"] or rest in known or is_heading or _SPAN.fullmatch(rest) or parse_period(rest))


def check_totals(
    table: TextTable,
    summaries: Mapping[int, int],
    label_columns: Sequence[int],
    summed: Mapping[int, Numerals],
    levels: Collection[int] = (),
) -> list[str]:
    """The mismatches. A total may cover the rows since the last one, all rows, or those that share its labels.

    Under a column of `levels`, the last figure or the mean will do too.
    """
    totals = {row: column for row, column in summaries.items() if table.rows[row][column].lower() not in _AVERAGES}
    mismatches = []
    for column, numerals in summed.items() if totals else ():
        figures = [_figure(cell, numerals) for cell in table.column(column)]
        sharing = _sums_by_label(table, figures, summaries)
        recent, above = _Sum(), _Sum()
        for row, figure in enumerate(figures):
            recent = _Sum() if row in table.headings else recent
            if figure and row not in summaries:
                recent.add(*figure)
                above.add(*figure)
            elif figure and row in totals:
                labels = tuple((at, table.rows[row][at]) for at in label_columns if at != totals[row])
                own = sharing(tuple(label for label in labels if label[1]))
                covered = [each for each in (recent, own, above, sharing(())) if each.count]
                if covered and not any(_agrees(figure, each, column in levels) for each in covered):
                    nearest = min(covered, key=lambda each: abs(each.value - figure[0]))
                    mismatches.append(
                        f"{table.place(row, column)}: the total is {show(figure[0], 'number')}, "
                        f"but the rows add up to {show(nearest.value, 'number')}."
                    )
            recent = _Sum() if row in totals else recent
    named = [f"{table.near(row)} ({quoted(table.rows[row][column])})" for row, column in summaries.items()]
    if named:
        outcome = "" if not totals else " A total does not agree with its rows." if mismatches else " Totals agree."
        table.understood.append(f"Not counted: {first_few(named, _MOST_REPORTED)}.{outcome if summed else ''}")
    return mismatches[:_MOST_REPORTED]


def _figure(cell: str, numerals: Numerals) -> tuple[Fraction, Fraction] | None:
    """A figure that was printed may have been rounded; one that a workbook stores only in its 15th digit."""
    with suppress(UnreadableFigure):
        figure = numerals.read(cell, read_number)
        is_exact = figure and isinstance(cell, Stored) and len(cell) > 15
        return (figure[0], abs(figure[0]) / 10**13) if figure and is_exact else figure
    return None


def _sums_by_label(
    table: TextTable, figures: Sequence[tuple[Fraction, Fraction] | None], summaries: Collection[int]
) -> Callable[[_Labels], _Sum]:
    @cache
    def grouped(columns: tuple[int, ...]) -> dict[tuple[str, ...], _Sum]:
        sums: dict[tuple[str, ...], _Sum] = {}
        for row, figure in enumerate(figures):
            if figure and row not in summaries:
                sums.setdefault(tuple(table.rows[row][at] for at in columns), _Sum()).add(*figure)
        return sums

    return lambda labels: grouped(tuple(at for at, _ in labels)).get(tuple(cell for _, cell in labels), _Sum())


def _agrees(total: tuple[Fraction, Fraction], rows: _Sum, is_level: bool) -> bool:
    value, rounding = total
    others = (rows.last, rows.value / rows.count) if is_level else ()
    return abs(value - rows.value) <= rounding + rows.rounding or any(abs(value - each) <= rounding for each in others)
