"""Makes the public result of a back-test."""

from compliance.backtesting.study import NO_CREDIBILITY, Score, Study
from compliance.results.models.backtest import Backtest, BacktestRow, LeftOut


def backtest_of(study: Study) -> Backtest:
    """Returns a finished back-test as its JSON holds it."""
    (baseline,) = [score for score in study.scores if score.name == NO_CREDIBILITY]
    return Backtest(
        risks=study.risk_count,
        periods=study.period_names,
        predictions=study.prediction_count,
        measures=dict(study.book.titles),
        detrend=study.request.detrend,
        large_error=study.request.large_error,
        rows=[_row_of(score, baseline) for score in study.scores],
        left_out=[LeftOut(**untested._asdict()) for untested in study.left_out],
        conventions=study.book.remarks.conventions,
        warnings=study.book.remarks.warnings,
    )


def _row_of(score: Score, baseline: Score) -> BacktestRow:
    relative_error = None
    if baseline.squared_error:
        relative_error = score.squared_error / baseline.squared_error
    kind = "reference"
    beside_best_standard = None
    if score.over_best_standard is not None:
        kind = "standard"
        beside_best_standard = score.over_best_standard.verdict
    return BacktestRow(
        standard=score.name,
        title=score.title,
        kind=kind,
        squared_error=score.squared_error,
        relative_error=relative_error,
        large_error_share=score.large_error_share,
        kendall_tau=score.kendall_tau,
        mean_credibility=score.mean_credibility,
        excess_low=score.over_best.low,
        excess_high=score.over_best.high,
        beside_best=score.over_best.verdict,
        beside_best_standard=beside_best_standard,
    )
