"""The public result of backtest. Its fields are those of its JSON."""

from typing import TYPE_CHECKING

from compliance.errors import counted
from compliance.results.frames import frame_of
from compliance.results.models.base import RESULT_FORMAT, Public

if TYPE_CHECKING:
    from pandas import DataFrame


class BacktestRow(Public):
    """How well one standard, or one of the three references, predicted."""

    standard: str
    title: str
    kind: str
    squared_error: float
    relative_error: float | None
    large_error_share: float
    kendall_tau: float | None
    mean_credibility: float
    excess_low: float
    excess_high: float
    beside_best: str
    beside_best_standard: str | None


class LeftOut(Public):
    """A standard that could not be applied to the data."""

    standard: str
    reason: str
    title: str = ""
    reason_in_words: str = ""
    """Without the keys that the reason tells a user to type."""


class Backtest(Public):
    """How each standard would have predicted a portfolio. The rows start from the smallest squared error."""

    format: int = RESULT_FORMAT
    risks: int
    periods: list[str]
    predictions: int
    measures: dict[str, str]
    detrend: bool
    large_error: float
    rows: list[BacktestRow]
    left_out: list[LeftOut]
    conventions: list[str]
    warnings: list[str]

    def to_frame(self) -> "DataFrame":
        """Returns a DataFrame with a row for each standard and reference, as the CSV has.

        Example:
            >>> import compliance
            >>> frame = compliance.backtest("examples/data/portfolio.csv", "fl-hmo").to_frame()
            >>> sorted(frame["standard"])
            ['fitted-buhlmann', 'fl-hmo', 'full-credibility', 'no-credibility']
        """
        return frame_of([dict(row) for row in self.rows])

    def __repr__(self) -> str:
        return f"<Backtest: {counted(len(self.rows), 'row')} on {counted(self.risks, 'risk')}>"

    __str__ = __repr__
