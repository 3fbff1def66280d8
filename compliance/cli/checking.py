"""The commands check and calc."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

import click

from compliance.assessment.assess import assess_values
from compliance.assessment.assignments import assigned_entries
from compliance.assessment.batch import Batch
from compliance.assessment.findings import Verdict, worst
from compliance.assessment.outcome import Outcome, Unreadable
from compliance.cli.options import (
    PATH,
    attached_rules_option,
    branding_options,
    explain_option,
    format_option,
    output_option,
    reading_option,
    rules_option,
    state_option,
)
from compliance.cli.output import EXIT_BAD_INPUT, print_result, report_problems, tell, while_busy, with_progress
from compliance.errors import ComplianceError
from compliance.filing.model import Entries, Entry
from compliance.reports.check.printing import (
    CsvPrinter,
    JsonPrinter,
    Printer,
    RenderedFiling,
    TextPrinter,
    render_with_letter,
    render_with_review,
)
from compliance.rulebook.catalog import Rulebook

_EXIT_STATUS: dict[Verdict, int] = {"error": EXIT_BAD_INPUT, "fail": 1, "review": 3, "incomplete": 3, "pass": 0}
_EXIT_STATUS_HELP = (
    "Exit status: 0 passed; 1 a check failed; 2 bad input; 3 no conclusion (review, or a missing input)."
)


@click.command(epilog=_EXIT_STATUS_HELP)
@click.argument("filings", metavar="FILING...", nargs=-1, required=True, type=PATH)
@explain_option
@click.option("--analysis", is_flag=True, help="Add the sensitivity, the curve and the loss ratios to the JSON.")
@output_option("the check report", kinds=".pdf, .html or .xlsx file, or the letter of objections to a .docx or .txt")
@click.option("--letter", is_flag=True, help="Make a .pdf or .html file the letter of objections.")
@format_option
@branding_options
@reading_option
@rules_option
@attached_rules_option
@state_option
def check(
    filings: tuple[Path, ...],
    explain: bool,
    analysis: bool,
    output: Path | None,
    letter: bool,
    output_format: str,
    readings: Entries,
    rulebook: Rulebook,
    attached_rules: bool,
    state: Entry | None,
    **branding: Path | None,
) -> None:
    """Check filings, or folders of them. A memorandum that this program made counts as the filing that it carries."""
    if analysis and output_format != "json":
        raise ComplianceError.at("--analysis", "this adds to the JSON. Add --format json.")
    if letter and output is None:
        raise ComplianceError.at("--letter", "this needs a file to write. Add -o letter.pdf.")
    rulebook = rulebook.for_figures_only()
    batch = Batch(filings, rulebook, readings, attached_rules=attached_rules, state=state)
    is_brief = len(batch.paths) > 1 and not explain
    printer = _printer(
        output_format,
        rulebook,
        explain=explain,
        is_brief=is_brief,
        with_analysis=analysis,
        is_of_one_state=state is not None,
    )
    if output is None:
        rendered_filings = list(with_progress(batch.map(printer.render), len(batch.paths), "Checking"))
    else:
        from compliance.reports.writing import names_a_letter

        if names_a_letter(output, filings, is_asked_for=letter):
            rendered_filings = _render_and_write_letters(batch, printer, output, branding)
        else:
            rendered_filings = _render_and_write_review(batch, printer, output, branding)
    _print_and_exit(rendered_filings, printer)


def _render_and_write_letters(
    batch: Batch, printer: Printer, output: Path, branding: Mapping[str, Path | None]
) -> list[RenderedFiling]:
    """Writes a letter on each filing, tells the reviewer what it leaves out, and returns what is to be printed."""
    from compliance.formats.branding import Branding
    from compliance.reports.letter.as_text import notes_for_reviewer
    from compliance.reports.writing import write_letters

    results = list(with_progress(batch.map(partial(render_with_letter, printer)), len(batch.paths), "Checking"))
    letters = [letter for _, letter in results]
    with while_busy(f"Writing {output.name}"):
        written = write_letters(letters, output, Branding(**branding))
    for path, letter in written:
        tell(f"Wrote {path}.", *notes_for_reviewer(letter))
    if None in letters:
        tell("No letter was written on a filing that could not be read.")
    return [rendered_filing for rendered_filing, _ in results]


def _render_and_write_review(
    batch: Batch, printer: Printer, output: Path, branding: Mapping[str, Path | None]
) -> list[RenderedFiling]:
    """Writes the check report on the batch, and returns what is to be printed for each filing."""
    from compliance.formats.branding import Branding
    from compliance.reports.writing import write_review

    rendered_filings = []
    reviews = []
    results = batch.map(partial(render_with_review, printer))
    for rendered_filing, review in with_progress(results, len(batch.paths), "Checking"):
        rendered_filings.append(rendered_filing)
        reviews.append(review)
    with while_busy(f"Writing {output.name}"):
        write_review(reviews, output, Branding(**branding))
    tell(f"Wrote {output}.")
    return rendered_filings


@click.command(epilog=_EXIT_STATUS_HELP)
@click.argument("standard")
@click.argument("assignments", metavar="NAME=VALUE...", nargs=-1)
@explain_option
@format_option
@reading_option
@rules_option
def calc(
    standard: str,
    assignments: tuple[str, ...],
    explain: bool,
    output_format: str,
    readings: Entries,
    rulebook: Rulebook,
) -> None:
    """Check a few figures, without a file.

    A name is an input, an experience column, or submitted.STEP. Put nationwide. or class. before a column to
    give a row of that scope.

    \b
    Example:
      compliance calc tx-medicare-supplement in_force=1250 submitted.credibility=60%
    """
    outcome: Outcome
    try:
        outcome = assess_values(standard, assigned_entries(assignments), rulebook, readings)
    except ComplianceError as error:
        outcome = Unreadable(None, error.details)
    printer = _printer(output_format, rulebook, explain=explain)
    _print_and_exit([printer.render(outcome)], printer)


def _printer(
    output_format: str,
    rulebook: Rulebook,
    *,
    explain: bool,
    is_brief: bool = False,
    with_analysis: bool = False,
    is_of_one_state: bool = False,
) -> Printer:
    if output_format == "json":
        return JsonPrinter(rulebook, with_analysis=with_analysis)
    if output_format == "csv":
        return CsvPrinter()
    return TextPrinter(explain, is_brief=is_brief, is_of_one_state=is_of_one_state)


def _print_and_exit(filings: Sequence[RenderedFiling], printer: Printer) -> None:
    """Prints the results and the problems, and exits with the status of the worst verdict."""
    print_result(printer.join(filings))
    # Filings that share their problems, such as those of a broken rule, report them once.
    for problems in dict.fromkeys(filing.problems for filing in filings):
        report_problems(problems)
    worst_verdict = worst(filing.verdict for filing in filings)
    click.get_current_context().exit(_EXIT_STATUS[worst_verdict])
