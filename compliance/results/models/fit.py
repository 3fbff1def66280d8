"""The public results of fit. Their fields are those of its JSON."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from compliance.errors import counted
from compliance.results.flattening import flat_columns
from compliance.results.frames import frame_of_columns
from compliance.results.models.base import Public

if TYPE_CHECKING:
    from pandas import DataFrame

_LABEL_FIELDS = ("within", "risk", "plan")


class Fit(Public):
    """What every fit holds. Each model adds its parameters and its tables."""

    format: int
    model: str
    estimator: str
    conventions: list[str]
    warnings: list[str]

    def to_frame(self) -> "DataFrame":
        """Returns a DataFrame with a row for each risk, plan or pooling point. Fuhrer's fit has one row.

        Example:
            >>> import compliance
            >>> risks = compliance.fit("buhlmann", "examples/data/hachemeister.csv").to_frame()
            >>> list(risks.columns)
            ['risk', 'weight', 'mean', 'credibility', 'estimate']
        """
        rows = self._rows()
        if not rows:
            return frame_of_columns({name: [value] for name, value in self if _is_parameter(name, value)})
        names = sorted(type(rows[0]).model_fields, key=lambda name: name not in _LABEL_FIELDS)
        columns = {name: [getattr(row, name) for row in rows] for name in names}
        return frame_of_columns(flat_columns(columns))

    def _rows(self) -> Sequence[Public]:
        rows: Sequence[Public] = getattr(self, "risks", None) or getattr(self, "plans", [])
        return rows

    def __repr__(self) -> str:
        counts = []
        for noun, field in (("risk", "risks"), ("plan", "plans"), ("warning", "warnings")):
            if hasattr(self, field):
                counts.append(counted(len(getattr(self, field)), noun))
        return f"<Fit of {self.model}: {', '.join(counts)}>"

    __str__ = __repr__


class WeightedMean(Public):
    """A mean, weighted by its credibility against a complement. Without any weight there is no mean."""

    weight: float
    mean: float | None
    credibility: float
    estimate: float


class Risk(WeightedMean):
    """One risk of a Bühlmann-Straub fit."""

    risk: str


class PeriodFactor(Public):
    """The factor that restates a period's ratios at the level of the last period."""

    period: str
    factor: float


class VarianceFit(Fit):
    """A fit of the variances within and between risks. Their quotient k has no value if the risks do not differ."""

    observations: int
    collective_mean: float
    within_variance: float
    between_variance: float
    k: float | None
    detrended_to: str | None = None
    periods: list[PeriodFactor] = []


class BuhlmannFit(VarianceFit):
    """Bühlmann-Straub credibility. `complement` says what weights the risks in the collective mean."""

    complement: str
    process: str | None = None
    risks: list[Risk]


class NestedMean(WeightedMean):
    """A mean `within` the named nodes, from the top. Its complement is the estimate for the last of them."""

    within: list[str]
    complement: float


class NestedRisk(NestedMean):
    """One risk of a hierarchical fit."""

    risk: str


class Node(NestedMean):
    """A group of risks, or of nodes of the level below."""

    node: str


class Level(Public):
    """One level above the risks, with the variance between its nodes."""

    level: str
    between_variance: float
    k: float | None
    nodes: list[Node]


class HierarchicalFit(VarianceFit):
    """Jewell's hierarchical credibility. The levels run from the top."""

    levels: list[Level]
    risks: list[NestedRisk]


class Trend(Public):
    """One risk's own line, and its line after weighting. The estimate is for the next period."""

    risk: str
    weight: float
    own_intercept: float | None
    own_slope: float | None
    credibility: float
    intercept: float
    slope: float
    estimate: float
    credibility_matrix: list[list[float]]


class RegressionFit(Fit):
    """Hachemeister's trend model. `intercept` says where the intercept is weighted."""

    intercept: str
    observations: int
    collective_intercept: float
    collective_slope: float
    within_variance: float
    between_covariance: list[list[float]]
    barycenter: float
    next_period: float
    risks: list[Trend]


class StopLoss(Public):
    """Fuhrer's moments for the second year's claims above an attachment point."""

    attachment_point: float
    mean: float
    a12: float
    b12: float
    k1: float
    k2: float


class Pooling(Public):
    """The best pooling point for a size of group. There is none where no pooling does best."""

    members: int
    pooling_point: float | None
    coefficient: float
    variance_explained: float
    variance_explained_unpooled: float


class Quadratic(Public):
    """The estimate constant + z1 X + z2 X² for a size of group, where X is its mean in the first year."""

    members: int
    constant: float | None
    z1: float | None
    z2: float | None


class Interval(Public):
    """A 95% bootstrap interval."""

    parameter: str
    low: float
    high: float


class FuhrerFit(Fit):
    """Fuhrer's moments and his k1, k2 and k3, under the paper's symbols."""

    years: list[str]
    groups: int
    members: int
    leavers: int
    joiners: int
    persistency: float
    mean_1: float
    mean_2: float
    year_2_scale: float = 1.0
    a11: float
    a12: float
    b11: float
    b12: float
    k1: float
    k2: float
    k3: float
    stop_loss: list[StopLoss] = []
    pooling: list[Pooling] = []
    quadratic: list[Quadratic] = []
    intervals: list[Interval] = []


class PooledStandard(Public):
    """The standard for claims that are capped at a pooling point, if there is one, with its 95% interval."""

    pooling_point: float | None
    share_pooled: float
    mean: float
    standard_deviation: float
    coefficient_of_variation: float
    full_standard: float
    full_standard_low: float | None
    full_standard_high: float | None


class Threshold(Public):
    """A law's size for full credibility in its own measure, and the tolerance that it buys on the fitted book."""

    standard: str
    variant: str | None
    jurisdiction: str
    line: str
    measure: str
    threshold: float
    life_years: float
    tolerance: float


class FullStandardFit(Fit):
    """The life years for full credibility. The figures at the top, and the first row of `pooling`, are unpooled."""

    probability: float
    tolerance: float
    normal_deviate: float
    observations: int
    observations_without_claims: int
    life_years: float
    mean: float
    standard_deviation: float
    coefficient_of_variation: float
    full_standard: float
    full_standard_low: float | None
    full_standard_high: float | None
    full_standard_member_months: float
    pooling: list[PooledStandard]
    thresholds: list[Threshold]

    def _rows(self) -> Sequence[Public]:
        return self.pooling


class PricedPlan(Public):
    """One plan's posterior rating factor, and its premium for one more year."""

    plan: str
    actual_to_expected: float
    expected: float
    rating_factor: float
    rating_factor_low: float
    rating_factor_high: float
    implied_credibility: float | None
    estimate: float


class PriorPoint(Public):
    """The prior's probability of one rating factor."""

    rating_factor: float
    probability: float


class GroupRiskFit(Fit):
    """Pashayan's Bayesian model of group risk."""

    observe: str
    prior_mean: float
    prior_standard_deviation: float
    interval: float
    plans: list[PricedPlan]
    prior: list[PriorPoint]


def _is_parameter(name: str, value: object) -> bool:
    return isinstance(value, int | float) and name != "format"


FIT_MODELS: dict[str, type[Fit]] = {
    "buhlmann": BuhlmannFit,
    "hierarchical": HierarchicalFit,
    "regression": RegressionFit,
    "fuhrer": FuhrerFit,
    "full-standard": FullStandardFit,
    "group-risk": GroupRiskFit,
}
