"""Finds the figures in which two exhibits of the same experience differ by more than their printed rounding."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from compliance.extraction.exhibit.candidates import Candidate, CellKey
from compliance.filed_documents.locating import box_of, box_text
from compliance.filed_documents.model import Table
from compliance.filed_documents.spreadsheet import sheet_part
from compliance.filing.evidence import Evidence
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS
from compliance.sheets.sheet import cell_address

_NUMBER = re.compile(r"[-+−($ ]*(\d[\d,]*)?(?:\.(\d+))?[ )*]*(%?)\)?")
_SCALES = (1, 1000, 1_000_000)
_LONGEST_NUMBER = 30


class _Printed(NamedTuple):
    """A cell that shows a figure."""

    row: int
    """Among the candidate's lines."""
    column: int
    rounding: Fraction
    """Half a unit of its last digit."""


class _PrintedFigures:
    """Traces the figures that were read of a candidate back to its cells."""

    def __init__(self, candidate: Candidate) -> None:
        self.candidate = candidate
        self._cells: dict[Fraction, list[_Printed]] = {}
        for row, line in enumerate(candidate.lines):
            for column, cell in enumerate(line):
                number = _NUMBER.fullmatch(cell[:_LONGEST_NUMBER])
                if number and (number[1] or number[2]):
                    decimals = number[2] or ""
                    unit = Fraction(1, 10 ** (len(decimals) + 2 * len(number[3])))
                    value = int((number[1] or "").replace(",", "") + decimals) * unit
                    self._cells.setdefault(value, []).append(_Printed(row, column, unit / 2))

    def cell_of(self, key: CellKey) -> _Printed | None:
        """Returns the cell that shows a figure, or None for one that was worked out, as a sum of months is."""
        value = abs(self.candidate.cells[key])
        for scale in _SCALES:
            cells = self._cells.get(value / scale)
            if cells:
                of_the_year = [cell for cell in cells if str(key.period.year) in self._labels_of(cell)]
                cell = (of_the_year or cells)[0]
                return cell._replace(rounding=cell.rounding * scale)
        return None

    def rounding_of(self, key: CellKey) -> Fraction:
        """Returns by how much printing may have moved a figure."""
        cell = self.cell_of(key)
        if cell:
            return cell.rounding
        values = [value for other, value in self.candidate.cells.items() if other.column == key.column]
        if any(value.denominator > 1 for value in values):
            return abs(self.candidate.cells[key]) / 2000
        unit = max(scale for scale in _SCALES if all(value % scale == 0 for value in values))
        return Fraction(unit, 2) * max(len(self.candidate.lines) // len(self.candidate.rows), 2)

    def _labels_of(self, cell: _Printed) -> str:
        lines = self.candidate.lines
        above = [line[cell.column] for line in lines[: min(cell.row, 9)] if cell.column < len(line)]
        return " ".join([*lines[cell.row][:3], *above])


def differences_between(used: Candidate, other: Candidate) -> list[tuple[Evidence, Evidence]]:
    """Returns both places of each figure that differs, that of the exhibit in use first."""
    sides = (_PrintedFigures(used), _PrintedFigures(other))
    pairs = []
    for key in _shared_keys(used, other):
        gap = abs(used.cells[key] - other.cells[key])
        if gap and gap > max(side.rounding_of(key) for side in sides):
            pairs.append((_evidence(sides[0], key), _evidence(sides[1], key)))
    return pairs


def _shared_keys(used: Candidate, other: Candidate) -> Iterator[CellKey]:
    for key in used.cells:
        months = key._replace(column=MEMBER_MONTHS)
        is_worked_out = key.column == LIFE_YEARS and months in used.cells and months in other.cells
        if key in other.cells and not is_worked_out:
            yield key


def _evidence(figures: _PrintedFigures, key: CellKey) -> Evidence:
    candidate = figures.candidate
    evidence = Evidence(
        about=".".join(("experience", key.column, " ".join((key.scope, *key.choices)), key.period.label)),
        value=_as_text(candidate.cells[key]),
        file=candidate.document.name,
    )
    cell = figures.cell_of(key)
    source = candidate.source
    place: dict[str, object] = {}
    if cell:
        place["words"] = " | ".join(filter(None, candidate.lines[cell.row]))
    if isinstance(source, Table):
        place |= _place_in_table(candidate, source, cell)
    elif cell:
        place["part"] = sheet_part(source, f"cell {cell_address(cell.row, cell.column)}")
    elif source.title:
        place["part"] = f"sheet {source.title}"
    return evidence.model_copy(update=place)


def _place_in_table(candidate: Candidate, table: Table, cell: _Printed | None) -> dict[str, object]:
    lines_above = len(candidate.lines) - len(table.rows)
    if cell is None or cell.row < lines_above:
        location = table.rows[0].location
        return {"page": location.page, "part": location.part.partition(",")[0] or None}
    row = table.rows[cell.row - lines_above]
    text = "\t".join(row.cells)
    start = sum(len(earlier) + 1 for earlier in row.cells[: cell.column])
    box = row.box
    for passage in candidate.document.passages:
        if passage.text == text and passage.location == row.location:
            box = box_of(candidate.document, passage, start, start + len(row.cells[cell.column]))
            break
    return {"page": row.location.page, "part": row.location.part or None, "box": box_text(box)}


def _as_text(value: Fraction) -> str:
    if value.denominator == 1:
        return f"{value.numerator:,}"
    return f"{float(value):,.6f}".rstrip("0").rstrip(".")
