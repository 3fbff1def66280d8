"""The command compete."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from compliance.cli.options import PATH, branding_options, format_option, rules_option, smoothing_option
from compliance.cli.output import print_result, tell, while_busy, with_progress
from compliance.files.disk import require_suffix

if TYPE_CHECKING:
    from compliance.results.models.competition import Competition
    from compliance.rulebook.catalog import Rulebook


@click.command()
@click.argument("models", metavar="[MODEL...]", nargs=-1)
@click.option("--portfolio", metavar="FILE", type=PATH, help="Your own plans, in place of the paper's.")
@click.option("--years", default=5, show_default=True, help="Of claims in each history.")
@click.option("--runs", default=200, show_default=True, help="Histories quoted for each plan.")
@click.option("--seed", default=1, show_default=True, help="The first seed.")
@click.option("--seeds", default=5, show_default=True, help="How many seeds to run.")
@click.option(
    "--observe",
    type=click.Choice(["count", "amount"], case_sensitive=False),
    default="count",
    show_default=True,
    help="What the Bayesian model sees of the claims.",
)
@smoothing_option
@click.option("-o", "--output", metavar="FILE", type=PATH, help="Write the tables and charts to a .pdf or .html file.")
@format_option
@branding_options
@rules_option
def compete(
    models: tuple[str, ...],
    portfolio: Path | None,
    output: Path | None,
    output_format: str,
    rulebook: "Rulebook",
    **options: Any,
) -> None:
    """Test credibility models in competition, on simulated plans.

    A model is "bayesian", or a standard with any inputs that it needs, as in buhlmann:k=9000. The first meets each of
    the others. Without any, Pashayan's four compete.

    A portfolio has the columns plan, sum_insured, claim_probability (the insurer's), underlying_probability (the true
    one) and perhaps lives.
    """
    from compliance.competition.study import Design, run_study
    from compliance.formats.branding import Branding
    from compliance.reports.writing import write_competition
    from compliance.results.competition import competition_of

    branding = Branding(**{name: options.pop(name) for name in Branding._fields})
    if output:
        require_suffix(output, ".pdf", ".html")
    with while_busy("Competing"):
        study = run_study(models, portfolio, Design(**options), rulebook, with_progress)
        result = competition_of(study)
    if output:
        write_competition(result, output, branding)
        tell(f"Wrote {output}.")
    print_result(_in_format(result, output_format))
    for warning in result.warnings:
        tell(f"Warning: {warning}")


def _in_format(result: "Competition", output_format: str) -> str:
    from compliance.formats import json_text
    from compliance.reports.competition.as_csv import competition_as_csv
    from compliance.reports.competition.text import competition_as_text

    if output_format == "json":
        return json_text.model_text(result)
    if output_format == "csv":
        return competition_as_csv(result)
    return competition_as_text(result)
