"""The memorandum's tables beside the experience: schedules, what was computed for each row, and the rule's own."""

from typing import NamedTuple

from markupsafe import Markup

from compliance.analysis.plain_steps import columns_as_applied
from compliance.assessment.calculation import Calculation
from compliance.errors import capitalized
from compliance.formats.grid import TextGrid, grid_of_columns
from compliance.formula.printer import print_formula
from compliance.formula.values import LookupTable
from compliance.reports import exhibits
from compliance.reports.memorandum.used_data import columns_used, names_shown
from compliance.reports.voice import Voice, choice_in_words, with_unit
from compliance.results.wording import Labelled
from compliance.rulebook.vocabulary import STANDARD_EVIDENCE

# A row costs the renderer about 10 ms, and nobody reads thousands on paper.
MOST_ROWS = 130
_MOST_ROWS_OF_A_RULE_TABLE = 40


class Exhibit(NamedTuple):
    """A table with its title."""

    title: str
    grid: TextGrid
    note: str = ""


def schedule_exhibits(calculation: Calculation) -> list[Exhibit]:
    """Returns each schedule that has rows."""
    tables = []
    for schedule, rows in calculation.facts.schedules.items():
        if schedule == STANDARD_EVIDENCE and "supported_standard" in calculation.rule.steps:
            continue  # it has an exhibit of its own
        header = ["Row"]
        texts = [[str(row.number) for row in rows]]
        for name, column in columns_used(calculation, schedule).items():
            if any(name in row.cells for row in rows):
                header.append(column.label)
                shown = exhibits.shown_column([row.cells.get(name) for row in rows], column.type)
                texts.append([with_unit(text, column.type) if column.is_number else text for text in shown])
        if rows:
            grid = grid_of_columns(header, texts)
            tables.append(cut_to_length(Exhibit(calculation.rule.schedules[schedule].label, grid)))
    return tables


def computed_exhibit(calculation: Calculation, voice: Voice) -> Exhibit | None:
    """Returns the figures that the rule computed for each row, but for those that only repeat a given one."""
    rule = calculation.rule
    shown_names = names_shown(calculation) - voice.aliases.keys()
    computed_names = [name for name, column in rule.columns.items() if column.formula and name in shown_names]
    rows, figures_by_column = exhibits.computed_figures(computed_names, calculation)
    if not rows:
        return None

    period_title, periods = exhibits.period_column(rows)
    header = [period_title]
    texts = [periods]
    if {row.group for row in calculation.facts.rows} != {"state"}:
        header = ["Experience"]
        texts = [[voice.rows((row,)) for row in rows]]
    for name, column in columns_used(calculation).items():
        if column.choices and any(name in row.cells for row in rows):
            header.append(column.label)
            texts.append([column.worded(str(row.cells.get(name, column.default or ""))) for row in rows])
    text_columns = len(header)
    for name in rule.reached_from(computed_names):
        if name in figures_by_column:
            column = rule.columns[name]
            header.append(column.label)
            shown = exhibits.shown_column(figures_by_column[name], column.type)
            texts.append([with_unit(text, column.type) for text in shown])
    grid = grid_of_columns(header, texts, text_columns)
    return cut_to_length(Exhibit("Figures by period", grid))


def formulas_of(computed: Exhibit | None, calculation: Calculation, voice: Voice) -> list[Labelled]:
    """Returns the formula of each column in the exhibit of computed figures."""
    if computed is None:
        return []
    columns = calculation.rule.columns
    by_label = {columns[name].label: formula for name, formula in columns_as_applied(calculation).items()}
    return [
        Labelled(label, Markup(print_formula(by_label[label], voice.notation)))
        for label in computed.grid.header
        if label in by_label
    ]


def rule_exhibits(calculation: Calculation) -> list[Exhibit]:
    """Returns the rule's tables that the calculation read, but for fitted and very long ones."""
    tables = []
    for name, table in calculation.rule.tables.items():
        as_read = calculation.values.get(name)
        if not isinstance(as_read, LookupTable):
            continue
        if table.basis == "data" or len(table.rows) > _MOST_ROWS_OF_A_RULE_TABLE:
            continue
        grid = exhibits.table_grid(as_read)
        header = list(map(capitalized, grid.header))
        rows = [list(map(choice_in_words, row)) for row in grid.rows]
        tables.append(Exhibit(table.label, grid._replace(header=header, rows=rows), f"{table.about} {table.cite}"))
    return tables


def cut_to_length(exhibit: Exhibit) -> Exhibit:
    """Returns the first rows of a very long exhibit, with its total if it has one, and says so."""
    grid = exhibit.grid
    row_count = len(grid.rows) - grid.has_total
    if row_count <= MOST_ROWS:
        return exhibit
    rows = grid.rows[:MOST_ROWS] + grid.rows[row_count:]
    notice = f"The first {MOST_ROWS} of {row_count:,} rows. The workbook of exhibits has them all."
    return Exhibit(exhibit.title, grid._replace(rows=rows), f"{exhibit.note} {notice}".strip())
