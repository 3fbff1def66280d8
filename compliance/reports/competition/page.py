"""The result of compete as a page, with charts of the prior and of premium by claim count."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.formats.charts import Chart, series_chart
from compliance.reports.competition.tables import TitledTable, describe_design, titled_tables
from compliance.resources import program_version
from compliance.results.models.competition import Competition

_CHART_WIDTH = 468
_CHART_HEIGHT = 190
_FEWEST_QUOTES_PLOTTED = 5
_LEAST_FITTED_SHARE_PLOTTED = 0.002
_MARGIN_AFTER_LAST_FACTOR = 1.25


class CompetitionPage(NamedTuple):
    """What the template of the competition gets."""

    subject: str
    tables: list[TitledTable]
    prior: Chart | None
    premiums: Chart | None
    remarks: list[str]
    generator: str


def competition_page(result: Competition) -> CompetitionPage:
    """Returns the tables, charts and remarks of a study, ready for the template."""
    return CompetitionPage(
        subject=describe_design(result),
        tables=titled_tables(result),
        prior=_prior_chart(result),
        premiums=_premium_chart(result),
        remarks=[*result.conventions, *result.warnings],
        generator=program_version(),
    )


def _prior_chart(result: Competition) -> Chart | None:
    """Draws the true and the fitted prior. They are cumulative, since a fitted prior is a few spikes."""
    if not result.prior:
        return None
    last_factor = max(
        point.rating_factor for point in result.prior if point.true or point.fitted > _LEAST_FITTED_SHARE_PLOTTED
    )
    points = [point for point in result.prior if point.rating_factor <= _MARGIN_AFTER_LAST_FACTOR * last_factor]
    factors = [point.rating_factor for point in points]
    series = {
        "True": _staircase(factors, [point.true for point in points]),
        "Fitted": _staircase(factors, [point.fitted for point in points]),
    }
    return series_chart(series, _CHART_WIDTH, _CHART_HEIGHT, "Rating factor", is_share=True)


def _staircase(factors: Sequence[float], shares: Sequence[float]) -> list[tuple[float, float]]:
    """Returns the corners of a cumulative distribution: two at each factor, before and after its share."""
    corners = []
    cumulative_share = 0.0
    for factor, share in zip(factors, shares, strict=True):
        corners.append((factor, min(cumulative_share, 1)))
        cumulative_share += share
        corners.append((factor, min(cumulative_share, 1)))
    return corners


def _premium_chart(result: Competition) -> Chart | None:
    rows = [row for row in result.by_claim_count if row.quotes >= _FEWEST_QUOTES_PLOTTED]
    if len(rows) < 2:
        return None
    series = {"Underlying": [(float(row.claim_count), row.underlying) for row in rows]}
    for model in result.models:
        series[model] = [(float(row.claim_count), row.premiums[model]) for row in rows]
    return series_chart(series, _CHART_WIDTH, _CHART_HEIGHT, f"Claims in {result.years} years", is_share=False)
