"""The result of backtest as a page, with a chart of the errors."""

from typing import NamedTuple

from compliance.formats.charts import Chart, Range, range_chart
from compliance.formats.grid import TextGrid
from compliance.reports.backtest.tables import conclusion, describe_backtest, score_grid
from compliance.resources import program_version
from compliance.results.models.backtest import Backtest, BacktestRow, LeftOut


class BacktestPage(NamedTuple):
    """What the template of the back-test gets."""

    result: Backtest
    subject: str
    conclusion: str
    grid: TextGrid
    chart: Chart
    generator: str


def backtest_page(result: Backtest) -> BacktestPage:
    """Returns the table, the chart and the words of a back-test, ready for the template."""
    rows = [row.model_copy(update={"standard": _in_words(row)}) for row in result.rows]
    left_out = [LeftOut(standard=_in_words(left), reason=left.reason_in_words) for left in result.left_out]
    result = result.model_copy(update={"rows": rows, "left_out": left_out})
    return BacktestPage(
        result=result,
        subject=describe_backtest(result),
        conclusion=conclusion(result),
        grid=score_grid(result),
        chart=error_chart(result),
        generator=program_version(),
    )


def _in_words(row: BacktestRow | LeftOut) -> str:
    """Returns a standard's title, with any inputs that tell its rows apart."""
    _, _, inputs = row.standard.partition(":")
    if not inputs:
        return row.title
    return f"{row.title} ({inputs.replace('_', ' ').replace('=', ': ')})"


def error_chart(result: Backtest, width: int = 468) -> Chart:
    """Draws each squared error as a dot. Its line reaches the best one's error if chance explains the difference."""
    least = result.rows[0].squared_error
    ranges = [
        Range(row.standard, max(least + row.excess_low, 0), row.squared_error, least + row.excess_high)
        for row in result.rows
    ]
    return range_chart(ranges, width, "Weighted squared error (less is better)")
