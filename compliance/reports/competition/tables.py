"""The result of compete as tables of text, which the terminal and the page share."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from compliance.errors import counted
from compliance.formats.grid import TextGrid
from compliance.results.models.competition import Accuracy, Competition, Contest, Spread, Standing, spreads_of

_HEADING_BY_FIGURE = {
    "premium": "Premium",
    "underlying": "Underlying",
    "premium_to_underlying": "Premium / underlying",
    "share_won": "Share won",
    "mean_absolute_error": "Mean absolute error",
    "relative_spread": "Relative spread",
}
_AMOUNTS = ("premium", "underlying")
_TITLE_BY_KIND = {"alone": "Each model alone", "pair": "Two models in competition", "all": "All models in competition"}
_PAPERS_ROW_LABEL = "\N{EM SPACE}in the paper"


class TitledTable(NamedTuple):
    """One table of the result."""

    title: str
    grid: TextGrid


def describe_design(result: Competition) -> str:
    """Returns a sentence or two on the size of the study and its seeds."""
    quotes = f"{result.plans * result.runs:,} quotes on {result.plans:,} plans"
    size = f"{quotes}, each with {counted(result.years, 'year')} of claims"
    if len(result.seeds) == 1:
        return f"{size}; seed {result.seeds[0]}."
    return (
        f"{size}; seeds {result.seeds[0]} to {result.seeds[-1]}. "
        "A figure is the mean over the seeds, with their range in brackets."
    )


def titled_tables(result: Competition) -> list[TitledTable]:
    """Returns a table for each contest, and then that of the errors."""
    tables = [_contest_table(contest) for contest in result.contests]
    errors_title = "Errors by plan"
    if any(accuracy.mean_absolute_error.paper for accuracy in result.errors):
        errors_title += " (the paper's section 9)"
    tables.append(TitledTable(errors_title, _grid(result.errors)))
    return tables


def _contest_table(contest: Contest) -> TitledTable:
    title = _TITLE_BY_KIND[contest.kind]
    if contest.paper_table:
        title += f" (the paper's Table {contest.paper_table})"
    if contest.kind == "alone":
        return TitledTable(title, _grid(contest.standings, left_out={"share_won"}))
    return TitledTable(title, _grid(contest.standings))


def _grid(rows: Sequence[Standing | Accuracy], left_out: Collection[str] = ()) -> TextGrid:
    """Lays out a line for each model, and under it the paper's figures if there are any."""
    figures = [figure for figure in spreads_of(rows[0]) if figure not in left_out]
    lines = []
    for row in rows:
        spreads = spreads_of(row)
        our_cells = [_shown_with_range(figure, spreads[figure]) for figure in figures]
        lines.append([row.model, *our_cells])
        if any(spreads[figure].paper is not None for figure in figures):
            papers_cells = [_shown(figure, spreads[figure].paper) for figure in figures]
            lines.append([_PAPERS_ROW_LABEL, *papers_cells])
    headings = [_HEADING_BY_FIGURE[figure] for figure in figures]
    return TextGrid(["Model", *headings], lines)


def _shown_with_range(figure: str, spread: Spread) -> str:
    """Shows the mean over the seeds. A percentage also gets their range, as in "98% (96-101%)"."""
    mean = _shown(figure, spread.mean)
    low = _shown(figure, spread.low)
    high = _shown(figure, spread.high)
    if figure in _AMOUNTS or low == high:
        return mean
    return f"{mean} ({low.removesuffix('%')}-{high})"


def _shown(figure: str, value: float | None) -> str:
    if value is None:
        return "none"
    if figure in _AMOUNTS:
        return f"{value:,.0f}"
    return f"{value:.0%}"
