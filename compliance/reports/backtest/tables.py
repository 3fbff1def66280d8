"""The result of backtest in the words and the table that the terminal and the page share."""

from compliance.errors import counted, listed
from compliance.formats.grid import TextGrid
from compliance.results.models.backtest import Backtest, BacktestRow

_NO_FIGURE = "\N{EN DASH}"


def describe_backtest(result: Backtest) -> str:
    """Returns a sentence on what was predicted."""
    periods = f"period {result.periods[0]}"
    if len(result.periods) > 1:
        periods = f"periods {result.periods[0]} to {result.periods[-1]}"
    return (
        f"{counted(result.predictions, 'prediction')} for {counted(result.risks, 'risk')} in {periods}, "
        "each from the earlier periods only."
    )


def score_grid(result: Backtest) -> TextGrid:
    """Returns a row for each standard and reference, from the best."""
    header = ["Standard", "Beside the best", "Squared error", "To Z = 0", "Large errors", "Tau", "Mean Z"]
    return TextGrid(header=header, rows=[_cells(row) for row in result.rows], text_columns=2)


def conclusion(result: Backtest) -> str:
    """Says which did best, and which differences are beyond chance."""
    sentences = [_ranking("The smallest squared error", {row.standard: row.beside_best for row in result.rows})]
    standards = {row.standard: row.beside_best_standard for row in result.rows if row.beside_best_standard}
    if len(standards) > 1 and result.rows[0].standard not in standards:
        sentences.append(_ranking("Among the standards alone, the smallest", standards))
    return " ".join(sentences)


def _ranking(subject: str, verdict_by_name: dict[str, str]) -> str:
    best, *others = verdict_by_name
    near = [name for name in others if verdict_by_name[name] != "worse"]
    opening = f"{subject} is that of {best}"
    if not near:
        return f"{opening}, and its lead is beyond chance."
    if len(near) == len(others):
        return f"{opening}, but its lead is within chance."
    beaten = [name for name in others if name not in near]
    return f"{opening}. Its lead over {listed(beaten)} is beyond chance, and over the rest it is not."


def _cells(row: BacktestRow) -> list[str]:
    return [
        row.standard,
        row.beside_best,
        _significant(row.squared_error),
        _NO_FIGURE if row.relative_error is None else f"{row.relative_error:.1%}",
        f"{row.large_error_share:.1%}",
        _NO_FIGURE if row.kendall_tau is None else f"{row.kendall_tau:z.3f}",
        f"{row.mean_credibility:.1%}",
    ]


def _significant(number: float) -> str:
    if number >= 999.5:
        return f"{number:,.0f}"
    return f"{number:#.4g}"
