"""A standard applied to each row of a table, such as age by duration, and to their total."""

from collections.abc import Sequence
from dataclasses import dataclass

from compliance.analysis.figure_tables.cell_columns import read_cell_sheet
from compliance.analysis.figure_tables.normalizing import Cell, Normalization, normalize
from compliance.analysis.figure_tables.required_figures import require_figures, require_step
from compliance.assessment.assess import assess_values
from compliance.assessment.assignments import filing_of
from compliance.errors import ComplianceError, Problems
from compliance.filing.model import EnteredTable, Entries
from compliance.progress import Tracker
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import COMPLEMENT, OBSERVED


@dataclass(frozen=True, kw_only=True)
class CellRequest:
    """What the user asks of a table of cells."""

    values: Entries
    """The same for every row."""
    columns: Entries
    """For a name, the title of the column that holds it."""
    readings: Entries
    shown_steps: Sequence[str] = ()
    normalize: bool = False


@dataclass(frozen=True, kw_only=True)
class CellTable:
    """The figures of each cell."""

    standard: Standard
    label_titles: tuple[str, ...]
    shown_steps: tuple[str, ...]
    cells: tuple[Cell, ...]
    normalization: Normalization | None
    remarks: tuple[str, ...]


def calculate_cells(
    standard_name: str, entered: EnteredTable, request: CellRequest, rulebook: Rulebook, track: Tracker
) -> CellTable:
    """Applies a standard to each row of a table."""
    standard = rulebook.standard(standard_name)
    filing_of(standard, request.values)  # so that a wrong name is reported once, and not for each row
    sheet = read_cell_sheet(entered, standard, request.values, request.columns)

    cells = []
    remarks_by_finding: dict[str, str] = {}
    problems = Problems()
    for row in track(sheet.rows, len(sheet.rows), "Weighting"):
        place = sheet.table.place(row, None)
        with problems.gathering():
            values = {**request.values, **sheet.entries_of(row)}
            assessment = assess_values(standard_name, values, rulebook, request.readings)
            calculation = require_figures(assessment.calculation, standard.file.headline[:1], place)
            cells.append(Cell(sheet.labels_of(row), calculation, place))
            for finding in assessment.findings:
                if finding.is_open or finding.status == "note":
                    remarks_by_finding.setdefault(finding.id, finding.as_remark(place))
    problems.raise_any()
    if not cells:
        raise ComplianceError.at(sheet.table.name, "there are no rows under the column names. Add the data.")

    shown_steps = tuple(dict.fromkeys(request.shown_steps)) or _default_steps(standard, cells)
    # Rows that give different filing dates may fall under different versions of the rule.
    for rule in dict.fromkeys(cell.calculation.rule for cell in cells):
        for name in shown_steps:
            require_step(name, rule)
    normalization = None
    if request.normalize:
        normalization = normalize(cells, sheet.column_by_name, sheet.table.name)
        if not _is_read_in_any(normalization.weight_name, cells):
            # A cell's own check calls the weight unused, but the total rests on it.
            remarks_by_finding.pop(f"given.{normalization.weight_name}", None)
    return CellTable(
        standard=standard,
        label_titles=sheet.label_titles,
        shown_steps=shown_steps,
        cells=tuple(cells),
        normalization=normalization,
        remarks=(*dict.fromkeys(sheet.remarks), *remarks_by_finding.values()),
    )


def _default_steps(standard: Standard, cells: list[Cell]) -> tuple[str, ...]:
    """Returns the lead figure, what it weights and the result, as far as any cell has them."""
    candidates = [standard.file.headline[0], OBSERVED, COMPLEMENT]
    if standard.file.comparison:
        candidates += standard.file.comparison.results

    steps = cells[0].calculation.rule.steps
    return tuple(name for name in dict.fromkeys(candidates) if name in steps and _is_known_in_any(name, cells))


def _is_known_in_any(name: str, cells: list[Cell]) -> bool:
    return any(cell.calculation.number(name) is not None for cell in cells)


def _is_read_in_any(name: str, cells: list[Cell]) -> bool:
    rules = {cell.calculation.rule for cell in cells}
    return any(name in rule.reached_from(rule.file.headline) for rule in rules)
