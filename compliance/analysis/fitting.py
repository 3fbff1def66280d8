"""A fit as the command, the function and the page all give it."""

from collections.abc import Mapping

from compliance.estimation.fit import Fitted
from compliance.estimation.models import fit_model
from compliance.estimation.sources.base import Portfolio
from compliance.progress import Tracker


def fit_portfolio(model: str, portfolio: Portfolio, track: Tracker, options: Mapping[str, object]) -> Fitted:
    """Fits a model, and sets the laws' thresholds beside a full standard."""
    fitted = fit_model(model, portfolio, track, options)
    if fitted.model != "full-standard":
        return fitted
    # No other fit loads the rules.
    from compliance.analysis.thresholds import with_thresholds

    return with_thresholds(fitted)
