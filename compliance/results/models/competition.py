"""The public result of compete. Its fields are those of its JSON."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from compliance.errors import counted
from compliance.results.frames import frame_of
from compliance.results.models.base import RESULT_FORMAT, Public

if TYPE_CHECKING:
    from pandas import DataFrame

FIGURE_COLUMNS = ("table", "model", "figure", "mean", "low", "high", "paper")


class Spread(Public):
    """One figure over the seeds."""

    mean: float | None
    low: float | None
    high: float | None
    paper: float | None


class Standing(Public):
    """The business that one model wins in a contest, spread over all quotes."""

    model: str
    premium: Spread
    underlying: Spread
    premium_to_underlying: Spread
    share_won: Spread


class Contest(Public):
    """Models alone, in a pair or all together, with the number of the paper's table of the same contest."""

    kind: str
    paper_table: str | None
    standings: list[Standing]


class Accuracy(Public):
    """How far one model's premiums are from the plans' underlying costs."""

    model: str
    premium_to_underlying: Spread
    mean_absolute_error: Spread
    relative_spread: Spread


class PriorShare(Public):
    """The share of plans at one rating factor, as fitted and in truth."""

    rating_factor: float
    fitted: float
    true: float


class ByCount(Public):
    """The mean underlying cost, and each model's mean premium, of the histories with one number of claims."""

    claim_count: int
    quotes: int
    underlying: float
    premiums: dict[str, float]


class Competition(Public):
    """Credibility models on simulated plans, alone and with the cheapest winning."""

    format: int = RESULT_FORMAT
    models: list[str]
    plans: int
    years: int
    runs: int
    seeds: list[int]
    observe: str
    contests: list[Contest]
    errors: list[Accuracy]
    prior: list[PriorShare]
    by_claim_count: list[ByCount]
    conventions: list[str]
    warnings: list[str]

    def to_frame(self) -> "DataFrame":
        """Returns a DataFrame with a row for each figure of each model in each contest, as the CSV has.

        Example:
            >>> import compliance
            >>> list(compliance.compete("bayesian", "fl-hmo", runs=2, seeds=1).to_frame().columns)
            ['table', 'model', 'figure', 'mean', 'low', 'high', 'paper']
        """
        return frame_of([dict(zip(FIGURE_COLUMNS, row, strict=True)) for row in figure_rows(self)])

    def __repr__(self) -> str:
        return f"<Competition: {counted(len(self.models), 'model')} on {counted(self.plans, 'plan')}>"

    __str__ = __repr__


def spreads_of(row: Standing | Accuracy) -> dict[str, Spread]:
    """Returns a model's figures by name."""
    return {figure: value for figure, value in row if isinstance(value, Spread)}


def figure_rows(result: Competition) -> Iterator[tuple[str | float | None, ...]]:
    """Yields a row of `FIGURE_COLUMNS` for each figure of each model, in each contest and among the errors."""
    rows: list[tuple[str, Standing | Accuracy]] = []
    for contest in result.contests:
        rows += [(_table_name(contest), standing) for standing in contest.standings]
    rows += [("errors", accuracy) for accuracy in result.errors]
    for table_name, row in rows:
        for figure, spread in spreads_of(row).items():
            yield table_name, row.model, figure, spread.mean, spread.low, spread.high, spread.paper


def _table_name(contest: Contest) -> str:
    if contest.kind == "pair":
        return " vs ".join(standing.model for standing in contest.standings)
    return contest.kind
