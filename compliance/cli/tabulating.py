"""The commands table and cells."""

from pathlib import Path

import click

from compliance.analysis.figure_tables.cells import CellRequest, calculate_cells
from compliance.analysis.figure_tables.tabulation import tabulate
from compliance.assessment.assignments import assigned_entries
from compliance.cli.options import PATH, format_option, reading_option, rules_option, sheet_option
from compliance.cli.output import print_result, tell, with_progress
from compliance.filing.model import Entries
from compliance.filing.reader import read_table
from compliance.formats import json_text
from compliance.reports.figure_tables.cells import cells_csv, cells_text
from compliance.reports.figure_tables.tabulation import tabulation_csv, tabulation_text
from compliance.results.figures import figures_of_cells, figures_of_tabulation
from compliance.rulebook.catalog import Rulebook

_show_option = click.option("--show", metavar="STEP", multiple=True, help="A step to show. May be repeated.")


@click.command()
@click.argument("standard")
@click.argument("assignments", metavar="NAME=VALUES...", nargs=-1)
@_show_option
@format_option
@reading_option
@rules_option
def table(
    standard: str,
    assignments: tuple[str, ...],
    show: tuple[str, ...],
    output_format: str,
    readings: Entries,
    rulebook: Rulebook,
) -> None:
    """Tabulate credibility by size, across a second parameter.

    The first name with a list of values makes the rows, and a second the columns. A list is A,B,C or
    FIRST:LAST:STEP, without commas inside a number.

    \b
    Example:
      compliance table fuhrer members=1,25,100,1000 persistency=100%,90%,80%
    """
    tabulation = tabulate(standard, assigned_entries(assignments), show, rulebook, readings)
    if output_format == "json":
        print_result(json_text.model_text(figures_of_tabulation(tabulation)))
    elif output_format == "csv":
        print_result(tabulation_csv(tabulation))
        tell(*tabulation.remarks)
    else:
        print_result(tabulation_text(tabulation))


@click.command()
@click.argument("standard")
@click.argument("data", metavar="TABLE", type=PATH)
@click.argument("assignments", metavar="[NAME=VALUE...]", nargs=-1)
@click.option("--column", metavar="NAME=TITLE", multiple=True, help="Read an input from the column of this title.")
@sheet_option
@click.option("--normalize", is_flag=True, help="Scale the estimates so that they add up to the total's.")
@_show_option
@format_option
@reading_option
@rules_option
def cells(
    standard: str,
    data: Path,
    assignments: tuple[str, ...],
    column: tuple[str, ...],
    sheet: str | None,
    normalize: bool,
    show: tuple[str, ...],
    output_format: str,
    readings: Entries,
    rulebook: Rulebook,
) -> None:
    """Apply a method to each row of a table.

    A column that is named after an input gives it for each row, and the other columns label the rows.
    NAME=VALUE holds for all rows.

    \b
    Example:
      compliance cells limited-fluctuation study.csv full_standard=3007 --normalize
    """
    request = CellRequest(
        values=assigned_entries(assignments),
        columns=assigned_entries(column, "--column "),
        readings=readings,
        shown_steps=show,
        normalize=normalize,
    )
    cell_table = calculate_cells(standard, read_table(data, sheet), request, rulebook, with_progress)
    if output_format == "json":
        print_result(json_text.model_text(figures_of_cells(cell_table)))
    elif output_format == "csv":
        print_result(cells_csv(cell_table))
        tell(*cell_table.remarks)
    else:
        print_result(cells_text(cell_table))
