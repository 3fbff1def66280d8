"""The result of backtest as text for the terminal, and as CSV."""

from compliance.formats import csv_text
from compliance.formats.terminal import bullet, grid, paragraph
from compliance.reports.backtest.tables import conclusion, describe_backtest, score_grid
from compliance.results.models.backtest import Backtest, BacktestRow


def backtest_as_text(result: Backtest) -> str:
    """Returns the scores, what they show, the standards that were not tested, and the conventions."""
    lines = ["Back-test of credibility standards", paragraph(describe_backtest(result))]
    lines += ["", *grid(score_grid(result)), "", paragraph(conclusion(result))]
    if result.left_out:
        lines += ["", "Not tested", *(bullet(f"{left.standard}: {left.reason}") for left in result.left_out)]
    lines += ["", "Conventions", *map(bullet, result.conventions)]
    return "\n".join(lines) + "\n"


def backtest_as_csv(result: Backtest) -> str:
    """Returns a row for each standard and reference."""
    return csv_text.table(tuple(BacktestRow.model_fields), [tuple(dict(row).values()) for row in result.rows])
