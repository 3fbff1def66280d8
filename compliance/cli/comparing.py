"""The command compare."""

from pathlib import Path

import click

from compliance.analysis.comparison import comparing
from compliance.analysis.comparison.compared import Compared
from compliance.analysis.comparison.selection import select_line, select_standards
from compliance.assessment.assignments import assigned_entries
from compliance.cli.options import (
    branding_options,
    format_option,
    output_option,
    reading_option,
    rules_option,
    state_option,
)
from compliance.cli.output import print_result, tell
from compliance.errors import ComplianceError
from compliance.filing.block_source import read_block
from compliance.filing.model import Entries, Entry
from compliance.formats.branding import Branding
from compliance.reports.comparison.text import comparison_text
from compliance.rulebook.catalog import Rulebook


@click.command()
@click.argument("arguments", metavar="[FILING or SHEET] [NAME=VALUE...]", nargs=-1, required=True)
@click.option(
    "--only", metavar="WORD", multiple=True, help="An id, a state, a line of business, law or methods. May be repeated."
)
@click.option("--line", metavar="WORD", help="The line of business that leads. The default is the filing's own.")
@click.option("--sheet", metavar="TITLE", help="The sheet to read, in a workbook of experience.")
@click.option("--brief", is_flag=True, help="Print the figures without the description of each standard.")
@click.option("--with-curves", is_flag=True, help="Add each standard's curve of credibility by size to the JSON.")
@output_option("the comparison", kinds=".pdf, .docx, .html, .xlsx or .csv")
@format_option
@branding_options
@reading_option
@rules_option
@state_option
def compare(
    arguments: tuple[str, ...],
    only: tuple[str, ...],
    line: str | None,
    sheet: str | None,
    brief: bool,
    with_curves: bool,
    output: Path | None,
    output_format: str,
    readings: Entries,
    rulebook: Rulebook,
    state: Entry | None,
    **branding: Path | None,
) -> None:
    """Show one block of experience under every standard.

    The block is a filing, a CSV file or workbook of experience, or figures by name.
    A name is an experience column or an input. Give observed and complement to have each Z weight them.
    Beside a sheet, give any direction of a filing, as in experience.keep.Plan=HMO or
    "experience.columns.life_years=Lives insured".

    \b
    Example:
      compliance compare life_years=1280 claim_count=500 in_force=1250 observed=80% complement=70%
    """
    if with_curves and output_format != "json":
        raise ComplianceError.at("--with-curves", "this adds to the JSON. Add --format json.")
    path, assignments = _path_and_assignments(arguments)
    source, values = read_block(path, assigned_entries(assignments), sheet)
    values = dict(values)
    if state:
        values["state"] = state
    for name, entry in readings.items():
        values[f"readings.{name}"] = entry
    rulebook = rulebook.for_figures_only()
    standards = select_standards(rulebook, only)
    needs_curves = with_curves or output is not None
    leading_line = select_line(rulebook, line)
    compared = comparing.compare(source, values, rulebook, standards, line=leading_line, with_curves=needs_curves)
    if output:
        # The documents and the public models are slow to import, and the plain text needs neither.
        from compliance.reports.writing import write_comparison

        write_comparison(compared, output, Branding(**branding))
    if output_format == "text":
        print_result(comparison_text(compared, is_brief=brief))
    else:
        print_result(_as_data(compared, output_format, with_curves=with_curves))
    if output:
        tell(f"Wrote {output}.")


def _as_data(compared: Compared, output_format: str, *, with_curves: bool) -> str:
    from compliance.formats import json_text
    from compliance.reports.comparison.as_csv import comparison_csv
    from compliance.results.comparison import comparison_of

    result = comparison_of(compared, with_curves=with_curves)
    if output_format == "json":
        return json_text.model_text(result)
    return comparison_csv(result)


def _path_and_assignments(arguments: tuple[str, ...]) -> tuple[Path | None, tuple[str, ...]]:
    """Takes the first argument for a file, unless it has an equals sign and no file has that name."""
    first_argument = arguments[0]
    if "=" in first_argument and not Path(first_argument).is_file():
        return None, arguments
    return Path(first_argument), arguments[1:]
