"""The command rules, and the commands under it."""

import json
from pathlib import Path

import click

from compliance.assessment.examples.cases import run_examples
from compliance.cli.options import PATH, branding_options, format_option, output_option, rules_option
from compliance.cli.output import print_result, tell
from compliance.files.disk import require_new, require_suffix, write_whole
from compliance.formats import json_text
from compliance.reports.rule_sheet.as_csv import examples_csv, rules_csv, sheet_csv
from compliance.reports.rule_sheet.entries import rule_sheet
from compliance.reports.rule_sheet.text import rule_markdown, rules_list, verification
from compliance.reports.state_survey.as_csv import states_csv
from compliance.reports.state_survey.text import states_text
from compliance.results.rules import example_result, rule_info
from compliance.results.state_survey import survey
from compliance.rulebook.catalog import Rulebook


@click.group()
def rules() -> None:
    """List, read, verify and write standards."""


@rules.command("list")
@format_option
@rules_option
def list_rules(output_format: str, rulebook: Rulebook) -> None:
    """List the standards."""
    summaries = [rule_info(standard) for standard in rulebook.standards()]
    if output_format == "json":
        print_result(json_text.listing("rules", summaries))
    elif output_format == "csv":
        print_result(rules_csv(summaries))
    else:
        print_result(rules_list(summaries))


@rules.command()
@click.argument("state", required=False)
@click.option("--line", metavar="LINE", help="Only this line of business, such as health or credit.")
@format_option
@rules_option
def states(state: str | None, line: str | None, output_format: str, rulebook: Rulebook) -> None:
    """Show what is known of each state's law, by line of business.

    STATE is a name, a postal code or Federal. It gives that one alone, with what was not verified in its rules.
    """
    entries = survey(rulebook.standards(), state, line)
    if output_format == "json":
        print_result(json_text.listing("states", entries))
    elif output_format == "csv":
        print_result(states_csv(entries))
    else:
        print_result(states_text(entries))


@rules.command()
@click.argument("name", metavar="ID")
@output_option("a sheet, on which to hold each step against its citation,")
@format_option
@branding_options
@rules_option
def show(name: str, output: Path | None, output_format: str, rulebook: Rulebook, **branding: Path | None) -> None:
    """Show one standard: its sources, inputs, steps and checks."""
    standard = rulebook.standard(name)
    if output:
        from compliance.formats.branding import Branding
        from compliance.reports.writing import write_rule

        write_rule(standard, output, Branding(**branding))
        tell(f"Wrote {output}.")
    elif output_format == "json":
        print_result(json_text.model_text(rule_sheet(standard)))
    elif output_format == "csv":
        print_result(sheet_csv(rule_sheet(standard)))
    else:
        print_result(rule_markdown(standard))


@rules.command()
@click.argument("names", metavar="[ID...]", nargs=-1)
@format_option
@rules_option
def verify(names: tuple[str, ...], output_format: str, rulebook: Rulebook) -> None:
    """Run the examples inside the rule files. Exits 1 if one fails."""
    standards = [rulebook.standard(name) for name in names]
    if not standards:
        standards = rulebook.standards()
    outcomes = [example_result(outcome) for standard in standards for outcome in run_examples(standard, rulebook)]
    if output_format == "json":
        print_result(json_text.listing("examples", outcomes))
    elif output_format == "csv":
        print_result(examples_csv(outcomes))
    else:
        print_result(verification(outcomes, [standard.file.id for standard in standards]))
    if not all(outcome.passed for outcome in outcomes):
        click.get_current_context().exit(1)


@rules.command()
@click.argument("name", metavar="ID")
@click.option("-o", "--output", metavar="FILE", type=PATH, help="A new .yaml file. Default: ID.yaml.")
@rules_option
def new(name: str, output: Path | None, rulebook: Rulebook) -> None:
    """Start a rule file. The ID of a bundled rule gives a copy of it, which takes its place."""
    content = rulebook.starter(name)
    if output is None:
        output = Path(f"{name}.yaml")
    require_new(output, ".yaml", ".yml")
    write_whole(output, content)
    tell(f'Wrote {output}. Edit it, then run "compliance rules verify {name} --rules {output}".')


@rules.command()
@click.argument("kind", type=click.Choice(["rule", "filing"], case_sensitive=False))
@click.option("-o", "--output", metavar="FILE", type=PATH, help="A .json file. Without it, the schema is printed.")
@rules_option
def schema(kind: str, output: Path | None, rulebook: Rulebook) -> None:
    """Give the JSON Schema of rule files or of filings, for an editor."""
    from compliance.reports.starter.json_schemas import filing_schema, rule_schema

    json_schema = rule_schema() if kind == "rule" else filing_schema(rulebook.standards())
    text = json.dumps(json_schema, indent=1) + "\n"
    if output:
        require_suffix(output, ".json")
        write_whole(output, text.encode())
        tell(f"Wrote {output}.")
    else:
        print_result(text)
