"""The back-test that the form asks for, and what the page shows of it."""

from typing import NamedTuple

from compliance.backtesting.study import Request, run_backtest
from compliance.estimation.options import as_number
from compliance.formats.charts import Chart
from compliance.formats.grid import TextGrid
from compliance.progress import Tracker
from compliance.reports.backtest.page import error_chart
from compliance.reports.backtest.tables import conclusion, describe_backtest, score_grid
from compliance.results.backtest import backtest_of
from compliance.results.models.backtest import Backtest
from compliance.rulebook.catalog import GENERAL
from compliance.web.fitting.carrying import Carry, evidence_text, section_values
from compliance.web.fitting.form import FitForm
from compliance.web.fitting.laws import laws_to_test
from compliance.web.fitting.words import FitWords
from compliance.web.settings import current_settings


class BacktestView(NamedTuple):
    """A back-test in the page's words."""

    title: str
    summary: str
    warnings: list[str]
    grid: TextGrid
    chart: Chart
    left_out: list[str]
    conventions: list[str]
    carry: Carry


def backtest_of_form(form: FitForm, track: Tracker) -> Backtest:
    """Tests the ticked laws. With none ticked it tries them all, as the command does."""
    settings = current_settings()
    options = form.options()
    request = Request(
        standards=[name for name in laws_to_test(settings.standards) if f"test.{name}" in form.values],
        measure=form.measure or None,
        detrend="detrend" in options,
        large_error=as_number("large_error", options.get("large_error", Request.large_error)),
        titles=form.settle_columns(),
    )
    return backtest_of(run_backtest(form.portfolio, request, settings.rulebook, track))


def backtest_view(result: Backtest, form: FitForm, words: FitWords) -> BacktestView:
    """Returns the table and the chart, in which each standard goes by its title."""
    titles = laws_to_test(current_settings().standards)
    rows = [row.model_copy(update={"standard": titles.get(row.standard, row.title)}) for row in result.rows]
    titled = result.model_copy(update={"rows": rows})
    summary = f"{describe_backtest(titled)} {conclusion(titled)}"
    grid = score_grid(titled)
    warnings = list(map(words, result.warnings))
    conventions = list(map(words, result.conventions))
    evidence = evidence_text(summary, form, [grid], [*warnings, " ".join(conventions)])
    return BacktestView(
        title=f"Back-test on {form.upload.name}",
        summary=summary,
        warnings=warnings,
        grid=grid,
        chart=error_chart(titled),
        left_out=[words(f"{left.standard}. {left.reason}") for left in result.left_out],
        conventions=conventions,
        carry=Carry(GENERAL, section_values("Back-test of credibility standards", evidence)),
    )
