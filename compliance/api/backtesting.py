"""The function that tests standards on a portfolio's own history."""

from collections.abc import Iterable

from compliance.api.arguments import (
    FilePath,
    Look,
    Paths,
    as_branding,
    as_names,
    as_optional_text,
    as_path,
    as_rulebook,
)
from compliance.backtesting.study import Request, run_backtest
from compliance.errors import ComplianceError, quoted, suggestion
from compliance.estimation.observations import RISK_COLUMNS
from compliance.estimation.options import as_number, as_title
from compliance.estimation.portfolio import open_portfolio
from compliance.files.input_guard import guarding_inputs
from compliance.files.python_values import as_flag
from compliance.progress import unwatched
from compliance.results.backtest import backtest_of
from compliance.results.models.backtest import Backtest


@guarding_inputs()
def backtest(
    data: object,
    standards: str | Iterable[str] = (),
    *,
    measure: str | None = None,
    detrend: bool = False,
    large_error: float = 0.2,
    sheet: str | None = None,
    output: FilePath | None = None,
    look: Look = None,
    rules: Paths = (),
    **titles: object,
) -> Backtest:
    """Predicts each period of each risk from the earlier ones, under each standard, and scores the predictions.

    Args:
        data: A path or a DataFrame, as for `fit("buhlmann", ...)`.
        standards: Ids, with any inputs, as in "tx-credit:coverage=life". The default is every law that gives a Z.
        measure: What the weight is, such as "life_years", where its title does not say.
        detrend: Whether to restate the earlier periods at the level of the last of them.
        large_error: The share of a prediction beyond which an error is large.
        sheet: The sheet to read, in a workbook of several.
        output: A .pdf or .html file for the report.
        look: The paths of any of "logo", "stylesheet" and "templates", for that report.
        rules: Your own rule files, or folders of them.
        **titles: The title of the column for any of risk, period, ratio, loss and weight.

    Returns:
        A row for each standard, and for no credibility, full credibility and fitted Bühlmann-Straub.

    Raises:
        ComplianceError: If the data cannot be read, or is too little for a back-test.

    Example:
        >>> import compliance
        >>> compliance.backtest("examples/data/portfolio.csv", ["co-health", "fl-hmo"])
        <Backtest: 5 rows on 120 risks>
    """
    for role in titles:
        if role not in RISK_COLUMNS:
            raise ComplianceError(f"backtest takes no {quoted(role)}. {suggestion(role, [*RISK_COLUMNS, 'standards'])}")
    sheet = as_optional_text(sheet, "sheet")
    request = Request(
        standards=as_names(standards, "standards"),
        measure=measure,
        detrend=as_flag("detrend", detrend),
        large_error=as_number("large_error", large_error),
        titles={role: as_title(role, title) for role, title in titles.items() if title is not None},
    )
    result = backtest_of(run_backtest(open_portfolio(data, sheet), request, as_rulebook(rules), unwatched))
    if output is not None:
        from compliance.reports.writing import write_backtest

        write_backtest(result, as_path(output, "output"), as_branding(look))
    return result
