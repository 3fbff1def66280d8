"""A fit as its public result."""

from compliance.estimation.fit import Fitted
from compliance.results.fit_values import fit_values
from compliance.results.models.fit import FIT_MODELS, Fit


def fit_of(fitted: Fitted) -> Fit:
    """Returns the public result of a fit, in the class of its model."""
    return FIT_MODELS[fitted.model].model_validate(fit_values(fitted))
