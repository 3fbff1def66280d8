"""The commands that write a file: init and memo."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.assessment.assess import assess
from compliance.assessment.assignments import with_readings
from compliance.assessment.forms.state_filings import filing_of_state
from compliance.assessment.outcome import Assessment
from compliance.cli.options import PATH, branding_options, output_option, reading_option, rules_option, state_option
from compliance.cli.output import print_result, tell
from compliance.errors import ComplianceError
from compliance.filing.model import Entries, Entry, is_written
from compliance.filing.reader import read_filing
from compliance.formats.branding import Branding
from compliance.reports.rendering import PDF, WORD, WORKBOOK
from compliance.reports.starter.text import starter_filing, write_starter
from compliance.reports.writing import write_memorandum
from compliance.results.wording import tally_with_limit
from compliance.rulebook.catalog import Rulebook

if TYPE_CHECKING:
    from compliance.reports.memorandum.attachments import Attach


@click.command()
@click.argument("standard")
@click.option(
    "-o", "--output", metavar="FILE", type=PATH, help="A new .yaml or .xlsx file. Without it, YAML is printed."
)
@rules_option
def init(standard: str, output: Path | None, rulebook: Rulebook) -> None:
    """Write a starter filing that explains each field."""
    chosen_standard = rulebook.standard(standard)
    if output is None:
        print_result(starter_filing(chosen_standard))
        return
    write_starter(chosen_standard, output)
    next_command = f"compliance check {output}"
    if chosen_standard.users_files:
        for folder in rulebook.folders:
            next_command += f" --rules {folder}"
    tell(f'Wrote {output}. Fill it in, then run "{next_command}".')


@click.command()
@click.argument("filing", type=PATH)
@output_option("it", required=True, kinds=".pdf, .docx, .html or .xlsx")
@click.option(
    "--format",
    "kind",
    type=click.Choice(["pdf", "docx", "html", "xlsx"], case_sensitive=False),
    help="The kind of the files in a folder.  [default: pdf]",
)
@click.option("--replace", is_flag=True, help="Replace the memoranda that the folder holds.")
@state_option
@click.option(
    "--attach",
    type=click.Choice(["used", "all", "none"]),
    default="used",
    show_default=True,
    help="What the PDF carries: enough to run it again, your own files as well, or nothing.",
)
@branding_options
@reading_option
@rules_option
def memo(
    filing: Path,
    output: Path,
    kind: str | None,
    replace: bool,
    state: Entry | None,
    attach: "Attach",
    readings: Entries,
    rulebook: Rulebook,
    **branding: Path | None,
) -> None:
    """Write a filing's memorandum, or its exhibits in Excel.

    For one form in many states, -o names a folder, which gets a memorandum for each state.
    """
    entered = read_filing(filing)
    look = Branding(**branding)
    if entered.states and state is None:
        from compliance.cli.forms import write_every_memorandum

        suffix = f".{kind}" if kind else PDF
        write_every_memorandum(
            entered, output, suffix, rulebook, readings=readings, branding=look, attach=attach, may_replace=replace
        )
        return
    if kind and output.suffix.lower() != f".{kind}":
        raise ComplianceError.at("--format", f"one memorandum goes by the name of its file. End that in .{kind}.")
    assessment = assess(with_readings(filing_of_state(entered, state, rulebook), readings), rulebook)
    write_memorandum(assessment, rulebook, output, look, attach)
    _tell_of_memorandum(assessment, filing, output, attach, look)


def _tell_of_memorandum(assessment: Assessment, filing: Path, output: Path, attach: "Attach", look: Branding) -> None:
    tell(f"Wrote {output} ({tally_with_limit(assessment)}).")
    if assessment.is_draft:
        tell(f'It is stamped DRAFT; "compliance check {filing}" says why.')
    elif assessment.verdict == "review":
        tell(f'The memorandum does not list what is for review. See "compliance check {filing}" before you sign.')
    if output.suffix.lower() == WORKBOOK:
        return
    if not is_written(assessment.filing.opinion):
        tell("It has a blank space for your opinion. To print it there, write narrative.opinion.")
    if output.suffix.lower() == PDF:
        from compliance.reports.memorandum.attachments import describe_attachments

        tell(describe_attachments(assessment, attach))
    if output.suffix.lower() == WORD and look.stylesheet:
        tell("A stylesheet does not apply to Word, so change the look through Word's styles.")
