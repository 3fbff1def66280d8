"""The command that drafts a filing from a filer's documents."""

from pathlib import Path

import click

from compliance.cli.options import PATH, rules_option
from compliance.cli.output import EXIT_BAD_INPUT, print_result, report_problems, tell, while_busy
from compliance.rulebook.catalog import Rulebook


@click.command()
@click.argument("files", nargs=-1, required=True, type=PATH)
@click.option("--standard", metavar="ID", help="The standard that applies. Without it, the likeliest is taken.")
@click.option("-o", "--output", metavar="FILE", type=PATH, help="A new .yaml file for the draft.")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    show_default=True,
    help="How to print what was found.",
)
@rules_option
def extract(
    files: tuple[Path, ...], standard: str | None, output: Path | None, output_format: str, rulebook: Rulebook
) -> None:
    """Draft a filing from a filer's PDF, Word and Excel files."""
    from compliance.extraction.files import BY_HAND, draft_from_files
    from compliance.formats.json_text import model_text
    from compliance.reports.extraction import extraction_text
    from compliance.results.extraction import extraction_of

    with while_busy("Reading"):
        drafted = draft_from_files(files, rulebook.for_figures_only(), standard, output)
    if output_format == "json":
        print_result(model_text(extraction_of(drafted)))
    else:
        print_result(extraction_text(extraction_of(drafted)))

    if output is None:
        tell("Nothing was saved. To keep the draft, add -o filing.yaml.")
    else:
        check = " ".join([f"compliance check {output}", *(f"--rules {folder}" for folder in rulebook.folders)])
        tell(f'Wrote {output}. Compare each entry with its place, write "confirmed: true", and run "{check}".')
    if drafted.unread:
        report_problems(map(str, drafted.unread))
        tell(f"The draft is from the other files alone. {BY_HAND}")
        raise click.exceptions.Exit(EXIT_BAD_INPUT)
