"""The functions that estimate from a portfolio, and test models on a simulated one."""

from compliance.analysis.fitting import fit_portfolio
from compliance.api.arguments import (
    FilePath,
    Look,
    Paths,
    as_branding,
    as_names,
    as_optional_text,
    as_path,
    as_rulebook,
    as_text,
)
from compliance.estimation.portfolio import open_portfolio
from compliance.files.input_guard import guarding_inputs
from compliance.progress import unwatched
from compliance.results.fit import fit_of
from compliance.results.models.competition import Competition
from compliance.results.models.fit import Fit


@guarding_inputs()
def fit(
    model: str,
    data: object,
    /,
    *,
    sheet: str | None = None,
    save: FilePath | None = None,
    save_likelihoods: FilePath | None = None,
    **options: object,
) -> Fit:
    """Estimates a credibility model's parameters from a portfolio.

    Args:
        model: "buhlmann", "hierarchical", "regression", "fuhrer", "full-standard" or "group-risk".
        data: A path or a DataFrame. For "group-risk", these are the members.
        sheet: The sheet to read, in a workbook of several.
        save: A .yaml file in which to save the fit as a rule, or a full standard as evidence for a filing.
        save_likelihoods: For "group-risk", a .csv file for each plan's likelihoods.
        **options: The options of the command, with _ in place of -.

    Returns:
        The parameters, and the figures of each risk.

    Raises:
        ComplianceError: If the data cannot be read, or is too little for the model.

    Example:
        >>> import compliance
        >>> fitted = compliance.fit("buhlmann", "examples/data/hachemeister.csv")
        >>> round(fitted.risks[0].credibility, 4)
        0.9847
    """
    from compliance.fitted_rules.writing import save_rule
    from compliance.reports.fit import likelihoods

    sheet = as_optional_text(sheet, "sheet")
    portfolio = open_portfolio(data, sheet)
    fitted = fit_portfolio(as_text(model, "model"), portfolio, unwatched, options)
    if save is not None:
        save_rule(fitted, portfolio, as_path(save, "save"))
    if save_likelihoods is not None:
        likelihoods.save_likelihoods(fitted, as_path(save_likelihoods, "save_likelihoods"))
    return fit_of(fitted)


@guarding_inputs()
def compete(
    *models: str,
    portfolio: object = None,
    years: int = 5,
    runs: int = 200,
    seed: int = 1,
    seeds: int = 5,
    observe: str = "count",
    smoothing: float = 0,
    output: FilePath | None = None,
    look: Look = None,
    rules: Paths = (),
) -> Competition:
    """Prices simulated plans under each model: first each alone, and then with the cheapest quote winning.

    Args:
        *models: "bayesian", or a standard's id with any inputs, as in "buhlmann:k=9000". The default is the paper's.
        portfolio: Your own plans, as a path or a DataFrame. The default is the paper's.
        years: The years of experience on which each quote rests.
        runs: How often each plan is simulated, for each seed.
        seed: The first seed.
        seeds: How many seeds to run.
        observe: Whether the models see the "count" or the "amount" of claims.
        smoothing: The share by which to smooth the fitted prior.
        output: A .pdf or .html file for the report.
        look: The paths of any of "logo", "stylesheet" and "templates", for that report.
        rules: Your own rule files, or folders of them.

    Returns:
        Each model's standing in each contest, and its errors.

    Raises:
        ComplianceError: If a model gives no credibility for the plans, or an option is out of range.

    Example:
        >>> import compliance
        >>> compliance.compete("bayesian", "fl-hmo", runs=2, seeds=1).models
        ['bayesian', 'fl-hmo']
    """
    from compliance.competition.study import Design, run_study
    from compliance.reports.writing import write_competition
    from compliance.results.competition import competition_of

    design = Design(years=years, runs=runs, seed=seed, seeds=seeds, observe=observe, smoothing=smoothing)
    study = run_study(as_names(models, "models"), portfolio, design, as_rulebook(rules), unwatched)
    result = competition_of(study)
    if output is not None:
        write_competition(result, as_path(output, "output"), as_branding(look))
    return result
