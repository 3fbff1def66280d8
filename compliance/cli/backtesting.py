"""The command backtest."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from compliance.cli.options import PATH, branding_options, format_option, rules_option, sheet_option
from compliance.cli.output import print_result, tell, while_busy, with_progress
from compliance.files.disk import require_suffix

if TYPE_CHECKING:
    from compliance.results.models.backtest import Backtest
    from compliance.rulebook.catalog import Rulebook


@click.command()
@click.argument("data", type=PATH)
@click.argument("more_standards", metavar="[ID...]", nargs=-1)
@click.option("--standard", "standards", metavar="ID", multiple=True, help="Default: every law that gives a Z.")
@click.option(
    "--measure",
    metavar="NAME",
    help="What the weight is: life_years, member_months, claim_count, in_force, average_in_force or earned_premium.",
)
@click.option("--detrend", is_flag=True, help="Restate the earlier periods at the level of the last of them.")
@click.option("--large-error", default=0.2, show_default=True, help="The share of a prediction that is a large error.")
@click.option("--risk", metavar="TITLE", help="The column that holds the risk.")
@click.option("--period", metavar="TITLE", help="The column that holds the period.")
@click.option("--ratio", metavar="TITLE", help="The column that holds the ratio.")
@click.option("--loss", metavar="TITLE", help="The column that holds the loss.")
@click.option("--weight", metavar="TITLE", help="The column that holds the weight.")
@sheet_option
@click.option("-o", "--output", metavar="FILE", type=PATH, help="Write the table and a chart to a .pdf or .html file.")
@format_option
@branding_options
@rules_option
def backtest(data: Path, output: Path | None, output_format: str, rulebook: "Rulebook", **options: Any) -> None:
    """Test how each standard would have predicted your portfolio.

    DATA is as for fit buhlmann. Further columns, such as claim_count and in_force, give the standards their measures.
    A standard may carry inputs, as in tx-credit:coverage=life.
    """
    from compliance.backtesting.study import Request, run_backtest
    from compliance.estimation.observations import RISK_COLUMNS
    from compliance.estimation.portfolio import open_portfolio
    from compliance.results.backtest import backtest_of

    if output:
        require_suffix(output, ".pdf", ".html")
    request = Request(
        standards=[*options["standards"], *options["more_standards"]],
        measure=options["measure"],
        detrend=options["detrend"],
        large_error=options["large_error"],
        titles={role: options[role] for role in RISK_COLUMNS if options[role]},
    )
    with while_busy(f"Testing on {data.name}"):
        portfolio = open_portfolio(data, options["sheet"])
        result = backtest_of(run_backtest(portfolio, request, rulebook.for_figures_only(), with_progress))
    if output:
        from compliance.formats.branding import Branding
        from compliance.reports.writing import write_backtest

        write_backtest(result, output, Branding(**{name: options[name] for name in Branding._fields}))
        tell(f"Wrote {output}.")
    _print(result, output_format)
    tell(*(f"Warning: {warning}" for warning in result.warnings))


def _print(result: "Backtest", output_format: str) -> None:
    from compliance.formats import json_text
    from compliance.reports.backtest.printing import backtest_as_csv, backtest_as_text

    if output_format == "text":
        print_result(backtest_as_text(result))
    elif output_format == "json":
        print_result(json_text.model_text(result))
    else:
        print_result(backtest_as_csv(result))
        # A table has no room for these.
        tell(*(f"Not tested: {left.standard}. {left.reason}" for left in result.left_out), *result.conventions)
