"""What a back-test says of its method, and of a trend in the data."""

import numpy as np

from compliance.backtesting.book import Book
from compliance.backtesting.scores import MOST_RANKED
from compliance.errors import listed, quoted
from compliance.estimation.layers import divide_or_zero
from compliance.estimation.trend import describe_movement


def state_method(book: Book, *, large_error: float, detrend: bool, prediction_count: int) -> None:
    """Adds the conventions by which the periods were predicted and scored."""
    conventions = book.remarks.conventions
    if book.titles:
        sources = [f"{measure.replace('_', ' ')} from {quoted(title)}" for measure, title in book.titles.items()]
        conventions.append(f"The standards read {listed(sources)}.")
    conventions += [
        "Each risk stands for a state's block. A standard gives Z to the risk's weighted mean over its own window of "
        "earlier periods. Its latest version is used, whatever line of business it was written for.",
        "The complement is the weighted mean of all risks in all earlier periods, and not any that a law prescribes. "
        "The fitted model uses its own: the mean of the risks, weighted by credibility.",
        "The squared error is weighted by the predicted period's weight. An error is large if it exceeds "
        f"{large_error * 100:g}% of the prediction. That share and the mean Z count each prediction once.",
        "Kendall's tau is of actual ÷ predicted on predicted ÷ mean, where both divisors are above 0. Above 0 it "
        "points to too little credibility, and under 0 to too much.",
        "Chance is judged risk by risk, at 95% for all the pairs together. It leaves out shocks that all risks share.",
    ]
    if _has_gaps(book):
        conventions.append(
            "Some risks skip periods. After a gap, a standard's window ends at the risk's last observed period, "
            "however long ago that was."
        )
    if prediction_count > MOST_RANKED:
        conventions.append(f"Kendall's tau is from a fixed random sample of about {MOST_RANKED:,} predictions.")
    if detrend:
        conventions.append(
            "For each prediction, the earlier periods are restated at the level of the last of them, by comparing "
            "the same risks. No trend is projected beyond that."
        )


def _has_gaps(book: Book) -> bool:
    """Returns whether some risk returns after an absence, even one that all the risks share."""
    run_starts = book.is_observed.copy()
    for line in range(1, len(book.periods)):
        if book.periods[line].first == book.periods[line - 1].last + 1:
            run_starts[line] &= ~book.is_observed[line - 1]
    return bool((run_starts.sum(axis=0) > 1).any())


def warn_of_trend(book: Book, *, detrend: bool) -> None:
    """Warns if the portfolio's level moves, since that bears on the order of the standards."""
    data = book.observations
    weight_by_risk = book.weight.sum(axis=0)
    mean_by_risk = divide_or_zero(np.einsum("ij,ij->j", book.weight, book.ratio), weight_by_risk)
    movement = describe_movement(data, weight_by_risk, data.ratio - mean_by_risk[data.risk])
    if not movement:
        return
    warning = f"The periods' means {movement} beyond chance, as with trend. "
    if detrend:
        warning += "The move into each predicted period is still in every error."
    else:
        warning += "That favours short windows, whatever their Z. Restate the data at one level, or use --detrend."
    book.remarks.warnings.append(warning)
