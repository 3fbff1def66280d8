"""The commands under fit."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from compliance.cli.options import PATH, format_option, sheet_option, smoothing_option
from compliance.cli.output import print_result, tell, while_busy, with_progress

if TYPE_CHECKING:
    from compliance.estimation.fit import Fitted

_Command = TypeVar("_Command", bound=Callable[..., Any])

_RISK_COLUMNS = ("risk", "period", "ratio", "loss", "weight")
_save_option = click.option(
    "--save", metavar="FILE.yaml", type=PATH, help="Write the fit as a rule file, or a full standard as evidence."
)
_zero_weights_option = click.option(
    "--count-zero-weights", is_flag=True, help="Count rows of zero weight in the degrees of freedom, as actuar can."
)
_detrend_option = click.option("--detrend", is_flag=True, help="Restate each period at the level of the last one.")


def _choice_option(name: str, about: str, *choices: str) -> Callable[[_Command], _Command]:
    """Makes an option whose first choice is the default. The model applies that default, as it does for Python."""
    return click.option(name, type=click.Choice(choices, case_sensitive=False), help=f"{about} Default: {choices[0]}.")


def _data_and_column_options(*roles: str) -> Callable[[_Command], _Command]:
    """Makes the argument DATA, an option to name the column for each role, and the options that every fit has."""
    options = [click.argument("data", type=PATH)]
    for role in roles:
        options.append(click.option(f"--{role}", metavar="TITLE", help=f"The column that holds the {role}."))
    options += [sheet_option, _save_option, format_option]

    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


@click.group()
def fit() -> None:
    """Estimate credibility from a portfolio.

    Its data may be a CSV file, a workbook or a Parquet file.
    """


@fit.command()
@_choice_option("--estimator", "Of the variance between risks.", "unbiased", "iterative")
@_choice_option("--complement", "What weights the collective mean.", "credibility", "exposure")
@_detrend_option
@click.option(
    "--process",
    type=click.Choice(["poisson", "binomial"], case_sensitive=False),
    help="The losses are counts of this kind, so one period a risk is enough.",
)
@_zero_weights_option
@_data_and_column_options(*_RISK_COLUMNS)
def buhlmann(**options: Any) -> None:
    """Bühlmann-Straub, or without weights Bühlmann.

    DATA has the columns risk, period, ratio (or loss) and weight. Or it has a row for each risk, with columns such as
    ratio_2024 and weight_2024.
    """
    _fit_and_print("buhlmann", **options)


@fit.command()
@click.option(
    "--level", metavar="TITLE", multiple=True, required=True, help="A column that groups the risks. Widest first."
)
@_choice_option("--estimator", "Of the variances.", "buhlmann-gisler", "ohlsson", "iterative")
@_detrend_option
@_zero_weights_option
@_data_and_column_options(*_RISK_COLUMNS)
def hierarchical(**options: Any) -> None:
    """Risks within levels, such as classes within industries.

    DATA is as for buhlmann, with a column for each level.
    """
    _fit_and_print("hierarchical", **options)


@fit.command()
@_choice_option("--intercept", "Where the intercept is weighted.", "origin", "barycenter")
@_choice_option("--estimator", "At the barycenter; the origin is always iterative.", "unbiased", "iterative")
@_data_and_column_options(*_RISK_COLUMNS)
def regression(**options: Any) -> None:
    """Hachemeister's model: a trend line for each risk.

    DATA is as for buhlmann, and its periods are numbers.
    """
    _fit_and_print("regression", **options)


@fit.command()
@_choice_option("--estimator", "The paper's assumes groups of one size, and no trend.", "weighted", "paper")
@click.option(
    "--attachment-point", metavar="AMOUNT", type=float, multiple=True, help="Give the stop-loss moments there."
)
@click.option("--pooling", is_flag=True, help="Find the best pooling point by size of group.")
@click.option("--quadratic", is_flag=True, help="Fit the quadratic form by size of group.")
@click.option("--size", metavar="MEMBERS", type=int, multiple=True, help="A size of group for those two.")
@click.option("--bootstrap", metavar="N", type=int, default=0, help="Give intervals from N resamples of the groups.")
@click.option("--seed", type=int, default=0, show_default=True, help="Of the resampling.")
@_data_and_column_options("group", "member", "year", "claims", "manual-premium")
def fuhrer(**options: Any) -> None:
    """Fuhrer's k1, k2 and k3, from two years of members' claims.

    DATA has the columns group, member, year, claims and perhaps manual_premium.
    """
    _fit_and_print("fuhrer", **options)


@fit.command("full-standard")
@click.option("--probability", metavar="P", help="Of being within the tolerance. Default: 90%.")
@click.option("--tolerance", metavar="K", help="As a share of the true mean. Default: 5%.")
@click.option("--pooling-point", metavar="AMOUNT", multiple=True, help="Give the standard for claims capped there.")
@click.option("--bootstrap", metavar="N", type=int, help="Resamples for the interval, or 0 for none. Default: 1000.")
@click.option("--seed", type=int, default=0, show_default=True, help="Of the resampling.")
@_data_and_column_options("claims", "member-months", "member", "year")
def full_standard(**options: Any) -> None:
    """The life years for full credibility that your own claims support.

    DATA has a row for each member and year, those without claims too, with the columns claims and perhaps
    member_months. --save writes the evidence, which a filing can name.
    """
    _fit_and_print("full-standard", **options)


@fit.command("group-risk")
@click.option("--members", "data", metavar="FILE", type=PATH, required=True, help="Each plan's members, by year.")
@click.option("--claims", metavar="FILE", type=PATH, required=True, help="Each plan's claims over those years.")
@click.option(
    "--observe",
    type=click.Choice(["count", "amount"], case_sensitive=False),
    help="Default: the count, where it is given.",
)
@click.option("--prior", metavar="FILE", type=PATH, help="The prior, in place of one fitted to the plans.")
@smoothing_option
@click.option(
    "--factors",
    metavar="FIRST:LAST:COUNT",
    help="The rating factors, at equal ratios. Default: 0.05:20:63, finer for large plans.",
)
@click.option("--interval", type=float, default=0.9, show_default=True, help="The probability of the interval.")
@click.option("--likelihoods", metavar="FILE", type=PATH, help="Earlier plans' likelihoods, which join in the prior.")
@click.option("--save-likelihoods", metavar="FILE.csv", type=PATH, help="Write those and the new ones.")
@_save_option
@format_option
def group_risk(**options: Any) -> None:
    """Pashayan's Bayesian premium for each group life plan.

    The members have the columns plan, year, sum_insured, claim_probability and perhaps lives; the claims plan, and
    claim_count or claim_amount; a prior rating_factor and probability.
    """
    _fit_and_print("group-risk", **options)


def _fit_and_print(
    model: str,
    data: Path,
    save: Path | None,
    output_format: str,
    sheet: str | None = None,
    save_likelihoods: Path | None = None,
    **options: Any,
) -> None:
    """Fits the model, saves what was asked for, and prints the result."""
    from compliance.analysis.fitting import fit_portfolio
    from compliance.estimation.portfolio import open_portfolio

    if save:
        from compliance.fitted_rules.writing import rule_id_for, save_rule

        rule_id_for(save)  # refuses a bad name before the work is done
    portfolio = open_portfolio(data, sheet)
    with while_busy(f"Fitting {data.name}"):
        fitted = fit_portfolio(model, portfolio, with_progress, options)
    rule_id = None
    if save:
        rule_id = save_rule(fitted, portfolio, save)
    if save_likelihoods:
        from compliance.reports.fit import likelihoods

        likelihoods.save_likelihoods(fitted, save_likelihoods)
        tell(f"Wrote {save_likelihoods}.")
    _print_fit(fitted, data, output_format)
    if save and model == "full-standard":
        from compliance.fitted_rules.standard_evidence import advice_on_evidence

        tell(f"Wrote {save}. {advice_on_evidence(fitted, save.name)}")
    elif rule_id:
        tell(f'Wrote {save}. Use it as the standard {rule_id}, as in "compliance init {rule_id} --rules {save}".')


def _print_fit(fitted: "Fitted", data: Path, output_format: str) -> None:
    if output_format == "text":
        from compliance.reports.fit.text import fit_as_text

        print_result(fit_as_text(fitted, str(data)))
    elif output_format == "json":
        from compliance.reports.fit.as_json import json_pieces

        for piece in json_pieces(fitted):
            print_result(piece)
    else:
        from compliance.reports.fit.as_csv import fit_as_csv

        print_result(fit_as_csv(fitted))
        # A table has no room for these.
        tell(f"Estimator: {fitted.estimator}.", *fitted.remarks.conventions)
    for warning in fitted.remarks.warnings:
        tell(f"Warning: {warning}")
