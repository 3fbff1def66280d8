"""The public form of a filing's sensitivity, curve and loss ratios."""

from compliance.results.models.base import Public


class SensitivityCase(Public):
    """The result with one thing changed."""

    group: str
    label: str
    allowance: float | None
    rate: float | None
    difference: float | None


class CurvePoint(Public):
    size: float
    value: float


class Curve(Public):
    """The credibility, or the addition to the loss ratio, that a block would get at each size."""

    measure: str
    in_proportion: list[str]
    is_adjustment: bool
    full_standard: float | None
    here: CurvePoint
    points: list[CurvePoint]


class PeriodLossRatio(Public):
    scope: str
    period: str
    loss_ratio: float


class Analysis(Public):
    """What the memorandum shows beyond the calculation itself."""

    allowance_step: str | None
    rate_step: str | None
    sensitivity: list[SensitivityCase]
    curve: Curve | None
    loss_ratios: list[PeriodLossRatio]
