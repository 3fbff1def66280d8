"""Each model that can be fitted, from a portfolio and the options as a user names them.

A model's own modules are imported when it is fitted, since loading is much of the time of a fit.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from compliance.errors import ComplianceError, quoted, suggestion
from compliance.estimation.fit import Fitted
from compliance.estimation.hierarchy import fit_buhlmann, fit_detrended, fit_hierarchical
from compliance.estimation.observations import RISK_COLUMNS, read_observations
from compliance.estimation.options import as_list, as_number, as_text, as_title, as_whole_number, choose
from compliance.estimation.portfolio import open_portfolio
from compliance.estimation.sources.base import Portfolio
from compliance.files.python_values import as_flag
from compliance.progress import Tracker

_MEMBER_COLUMNS = ("group", "member", "year", "claims", "manual_premium")


def _buhlmann(
    portfolio: Portfolio,
    _track: Tracker,
    *,
    estimator: str | None = None,
    complement: str | None = None,
    detrend: bool = False,
    process: str | None = None,
    count_zero_weights: bool = False,
    **chosen_titles: str,
) -> Fitted:
    data = read_observations(
        portfolio, chosen_titles, count_zero_weights=count_zero_weights, may_have_one_period=process is not None
    )
    if not detrend:
        return fit_buhlmann(data, estimator, complement, process)
    if process is not None:
        raise ComplianceError("counts that are restated for trend are no longer counts. Leave out detrend or process.")
    return fit_detrended(data, partial(fit_buhlmann, estimator=estimator, complement=complement))


def _hierarchical(
    portfolio: Portfolio,
    _track: Tracker,
    *,
    level: Sequence[str] = (),
    detrend: bool = False,
    estimator: str | None = None,
    count_zero_weights: bool = False,
    **chosen_titles: str,
) -> Fitted:
    data = read_observations(portfolio, chosen_titles, level, count_zero_weights=count_zero_weights)
    if detrend:
        return fit_detrended(data, partial(fit_hierarchical, estimator=estimator))
    return fit_hierarchical(data, estimator)


def _regression(
    portfolio: Portfolio,
    track: Tracker,
    *,
    intercept: str | None = None,
    estimator: str | None = None,
    **chosen_titles: str,
) -> Fitted:
    from compliance.estimation.regression import fit_regression

    return fit_regression(read_observations(portfolio, chosen_titles), intercept, estimator, track)


def _fuhrer(
    portfolio: Portfolio,
    track: Tracker,
    *,
    estimator: str | None = None,
    attachment_point: Sequence[float] = (),
    pooling: bool = False,
    quadratic: bool = False,
    size: Sequence[int] = (),
    bootstrap: int = 0,
    seed: int = 0,
    **chosen_titles: str,
) -> Fitted:
    """Fits Fuhrer's parameters to two years of members' claims."""
    from compliance.estimation.fuhrer.members import read_members
    from compliance.estimation.fuhrer.moments import ESTIMATORS
    from compliance.estimation.fuhrer.parameters import FuhrerRequest, fit_fuhrer

    request = FuhrerRequest(
        estimator=choose("estimator", estimator, ESTIMATORS),
        attachment_points=attachment_point,
        pooling=pooling,
        quadratic=quadratic,
        sizes=size,
        replicates=bootstrap,
        seed=seed,
    )
    return fit_fuhrer(read_members(portfolio, chosen_titles), request, track)


def _full_standard(
    portfolio: Portfolio,
    track: Tracker,
    *,
    probability: float = 0.9,
    tolerance: float = 0.05,
    pooling_point: Sequence[float] = (),
    bootstrap: int = 1000,
    seed: int = 0,
    **chosen_titles: str,
) -> Fitted:
    """Fits the size for full credibility to the claims of member-years."""
    from compliance.estimation.full_standard.member_years import read_member_years
    from compliance.estimation.full_standard.standard import StandardRequest, fit_full_standard

    request = StandardRequest(
        probability=probability, tolerance=tolerance, pooling_points=pooling_point, replicates=bootstrap, seed=seed
    )
    return fit_full_standard(read_member_years(portfolio, chosen_titles), request, track)


def _group_risk(
    portfolio: Portfolio,
    track: Tracker,
    *,
    claims: Portfolio | None = None,
    observe: str | None = None,
    prior: Portfolio | None = None,
    likelihoods: Portfolio | None = None,
    factors: str | None = None,
    smoothing: float = 0,
    interval: float = 0.9,
) -> Fitted:
    """Prices each plan from its members and its claims, by the Bayesian model."""
    # This model alone needs SciPy, which is slow to load.
    from compliance.estimation.group_risk.likelihood import OBSERVABLE
    from compliance.estimation.group_risk.pricing import fit_group_risk
    from compliance.estimation.group_risk.request import GroupRiskRequest

    if claims is None:
        raise ComplianceError("fit group-risk needs the claims beside the members. Give claims.")
    if observe:
        choose("observe", observe, OBSERVABLE)
    request = GroupRiskRequest(
        claims=claims,
        observe=observe,
        prior=prior,
        likelihoods=likelihoods,
        factors=factors,
        smoothing=smoothing,
        interval=interval,
    )
    return fit_group_risk(portfolio, request, track)


class _Model(NamedTuple):
    fit: Callable[..., Fitted]
    """Its keyword-only arguments are the model's options."""
    column_roles: tuple[str, ...] = ()
    """The further options, each of which names a column."""

    @property
    def option_names(self) -> list[str]:
        return [*(self.fit.__kwdefaults__ or ()), *self.column_roles]


_MODELS = {
    "buhlmann": _Model(_buhlmann, RISK_COLUMNS),
    "hierarchical": _Model(_hierarchical, RISK_COLUMNS),
    "regression": _Model(_regression, RISK_COLUMNS),
    "fuhrer": _Model(_fuhrer, _MEMBER_COLUMNS),
    "full-standard": _Model(_full_standard, ("claims", "member_months", "member", "year")),
    "group-risk": _Model(_group_risk),
}


def _as_portfolio(option: str, source: object) -> Portfolio:
    return open_portfolio(source, option=option)


def _as_factors(option: str, value: object) -> str:
    """Takes only text, since a list of three numbers could as well be the factors themselves."""
    if not isinstance(value, str):
        raise ComplianceError.at(option, 'give text such as "0.05:20:63", or a prior with factors of your own.')
    return value


_READER_BY_OPTION: dict[str, Callable[[str, object], Any]] = {
    "attachment_point": partial(as_list, as_item=as_number),
    "bootstrap": as_whole_number,
    "claims": _as_portfolio,
    "complement": as_text,
    "count_zero_weights": as_flag,
    "detrend": as_flag,
    "estimator": as_text,
    "factors": _as_factors,
    "intercept": as_text,
    "interval": as_number,
    "level": partial(as_list, as_item=as_title),
    "likelihoods": _as_portfolio,
    "observe": as_text,
    "pooling": as_flag,
    "pooling_point": partial(as_list, as_item=as_number),
    "prior": _as_portfolio,
    "process": as_text,
    "probability": as_number,
    "quadratic": as_flag,
    "seed": as_whole_number,
    "size": partial(as_list, as_item=as_whole_number),
    "smoothing": as_number,
    "tolerance": as_number,
}


def fit_model(model_name: str, portfolio: Portfolio, track: Tracker, options: Mapping[str, object]) -> Fitted:
    """Fits the named model to a portfolio. An option of None has its default, and an unknown one is refused."""
    model = _MODELS[choose("model", model_name, list(_MODELS))]
    checked_options = {}
    for name, value in options.items():
        if name not in model.option_names:
            raise ComplianceError(f"fit {model_name} takes no {quoted(name)}. {suggestion(name, model.option_names)}")
        if value is None:
            continue
        if name in model.column_roles:
            checked_options[name] = as_title(name, value)
        else:
            checked_options[name] = _READER_BY_OPTION[name](name, value)
    return model.fit(portfolio, track, **checked_options)
