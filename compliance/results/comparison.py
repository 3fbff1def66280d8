"""An exact comparison as the public Comparison."""

from compliance.analysis.comparison.compared import Compared, ComparedMeasure, ComparedRow
from compliance.analysis.shown import Shown
from compliance.results import comparison_words as words
from compliance.results.analysis import curve_model
from compliance.results.check import finding_fields
from compliance.results.models import comparison as models
from compliance.results.models.base import json_number
from compliance.results.models.check import Finding


def comparison_of(compared: Compared, *, with_curves: bool = False) -> models.Comparison:
    """Returns the public result of a comparison. The curves are long, so they are included only on request."""
    return models.Comparison(
        rows=[_row_model(row, compared, with_curves) for row in compared.rows],
        weighting=compared.weighting,
        data_notes=[Finding.model_validate(finding_fields(note)) for note in compared.data_notes],
        leading_line=compared.line or None,
        without_credibility=[row.standard.file.id for row in compared.without_credibility],
    )


def _row_model(row: ComparedRow, compared: Compared, with_curve: bool) -> models.ComparisonRow:
    file = row.standard.file
    estimate, estimate_of, estimate_needs = None, None, []
    if row.estimate:
        estimate = _number(row.estimate.figure)
        estimate_of = row.estimate.label
        estimate_needs = list(row.estimate.needs)
    description = words.description_of(row.rule)
    sources = words.sources_behind(row.rule)
    lowest, highest = row.allowance, row.allowance
    if row.reading_range:
        lowest, highest = row.reading_range.lowest.figure, row.reading_range.highest.figure
    return models.ComparisonRow(
        standard=file.id,
        variant=row.variant,
        kind=file.authority.kind,
        jurisdiction=file.jurisdiction,
        line=file.line,
        credibility=_number(row.credibility),
        adjustment=_number(row.adjustment),
        measures=[_measure_model(measure) for measure in row.measures],
        estimate=estimate,
        estimate_of=estimate_of,
        needs=list(row.needs),
        estimate_needs=estimate_needs,
        remark=_remark_on(row),
        governs=row.governs,
        same_line=row.same_line,
        unverified=file.unverified,
        title=file.title,
        citation=file.authority.citation,
        formula_in_words=description.formula,
        counted=description.counted,
        period=description.period,
        complement=description.complement,
        source_kind="; ".join(source.kind for source in sources),
        source_date="; ".join(source.dated.replace(";", ",") for source in sources),
        lowest=_number(lowest),
        highest=_number(highest),
        other_readings=words.readings_in_words(row, compared),
        data_used=words.data_used(row, compared),
        needs_in_words=words.needs_in_words(row.needs, row.rule, compared),
        curve=curve_model(row.curve) if with_curve else None,
    )


def _remark_on(row: ComparedRow) -> str:
    remarks = [row.remark, row.standard.origin_note]
    if row.reservations:
        remarks += ["For review.", *row.reservations]
    return " ".join(remark for remark in remarks if remark)


def _measure_model(measure: ComparedMeasure) -> models.Measure:
    return models.Measure(
        label=measure.label,
        observed=_number(measure.have),
        full_standard=_number(measure.full),
        shortfall=_number(measure.shortfall),
    )


def _number(figure: Shown | None) -> float | None:
    if figure is None:
        return None
    return json_number(figure.value)
