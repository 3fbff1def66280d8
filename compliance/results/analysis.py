"""A filing's sensitivity, curve and loss ratios as public models."""

from compliance.analysis.curves import Curve, Point
from compliance.analysis.filing_analysis import FilingAnalysis
from compliance.analysis.sensitivity import SensitivityCase
from compliance.results.models import analysis as models
from compliance.results.models.base import json_number


def analysis_model(analysis: FilingAnalysis) -> models.Analysis:
    """Returns the public form of a filing's analysis."""
    loss_ratios = [
        models.PeriodLossRatio(scope=scope, period=period.label, loss_ratio=float(ratio))
        for scope, ratios in analysis.loss_ratios.items()
        for period, ratio in ratios
    ]
    return models.Analysis(
        allowance_step=analysis.allowance_step,
        rate_step=analysis.rate_step,
        sensitivity=[_case_model(case) for case in analysis.sensitivity],
        curve=curve_model(analysis.curve),
        loss_ratios=loss_ratios,
    )


def curve_model(curve: Curve | None) -> models.Curve | None:
    """Returns the public form of a curve, if there is one."""
    if curve is None:
        return None
    return models.Curve(
        measure=curve.measure,
        in_proportion=list(curve.in_proportion),
        is_adjustment=curve.is_adjustment,
        full_standard=json_number(curve.full),
        here=_point_model(curve.here),
        points=[_point_model(point) for point in curve.points],
    )


def _case_model(case: SensitivityCase) -> models.SensitivityCase:
    return models.SensitivityCase(
        group=case.group,
        label=case.label,
        allowance=json_number(case.allowance.value),
        rate=json_number(case.rate.value),
        difference=json_number(case.difference.value),
    )


def _point_model(point: Point) -> models.CurvePoint:
    size, value = point
    return models.CurvePoint(size=float(size), value=float(value))
