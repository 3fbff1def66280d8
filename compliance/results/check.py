"""An exact Assessment as the public Result, whose numbers are JSON's."""

from typing import TYPE_CHECKING

from compliance.analysis.effects import RateEffect, effect_on_rate
from compliance.analysis.steps import ExplainedStep, explain_steps
from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import Finding
from compliance.assessment.outcome import Outcome, Unreadable
from compliance.results.accounts import account_model, doubt_model
from compliance.results.form_summary import summary_of
from compliance.results.models import check as models
from compliance.results.models.base import ErrorDetail, json_number, json_value
from compliance.results.rules import rule_info, version_model
from compliance.states import find_state

if TYPE_CHECKING:
    from compliance.analysis.filing_analysis import FilingAnalysis


def result_of(outcome: Outcome, analysis: "FilingAnalysis | None" = None) -> models.Result:
    """Returns the public result of one filing."""
    if isinstance(outcome, Unreadable):
        return _result_of_unreadable(outcome)

    calculation = outcome.calculation
    # Findings and steps go in as dicts: pydantic builds them all in one call, which counts in a batch.
    # Empty lists are given too, since pydantic is slow to copy a default.
    fields: dict[str, object] = {
        "file": outcome.file,
        "standard": outcome.standard.file.id,
        "state": _postal_code(outcome.filing.identity.state),
        "summary": _summary_model(outcome),
        "verdict": outcome.verdict,
        "heading": outcome.heading,
        "findings": [finding_fields(finding, effect_on_rate(finding, calculation)) for finding in outcome.findings],
        "errors": [],
        "error_details": [],
        "left_out": outcome.left_out or (),
        "rule": rule_info(outcome.standard),
        "hashes": outcome.filing.hashes,
        "account": [account_model(account) for account in outcome.account],
        "doubts": [doubt_model(doubt) for doubt in outcome.doubts],
    }
    if calculation:
        fields.update(_fields_of_calculation(calculation))
    else:
        fields["values"] = dict.fromkeys(outcome.standard.versions[-1].step_order)
    if analysis:
        from compliance.results.analysis import analysis_model

        fields["analysis"] = analysis_model(analysis)
    return models.Result.model_validate(fields)


def finding_fields(finding: Finding, effect: RateEffect | None = None) -> dict[str, object]:
    """Returns the public fields of a finding."""
    fields: dict[str, object] = {
        "id": finding.id,
        "status": finding.status,
        "label": finding.label,
        "message": finding.message,
        "citation": finding.citation,
        "basis": finding.basis,
        "kind": finding.kind,
    }
    if effect:
        fields["effect"] = models.RateEffect(
            step=effect.step,
            value=json_number(effect.value),
            in_place_of=float(effect.in_place_of),
            message=effect.message,
        )
    return fields


def _summary_model(outcome: Outcome) -> models.StateSummary | None:
    summary = summary_of(outcome)
    if summary is None:
        return None
    return models.StateSummary(
        state=summary.state.code,
        standard=summary.standard or None,
        credibility=summary.credibility.number,
        indication=summary.indication.number,
        indication_step=summary.indication.name or None,
        indication_label=summary.indication.label or None,
        open=list(summary.open),
        passed_over=summary.passed_over or None,
    )


def _postal_code(state_name: str | None) -> str | None:
    state = find_state(state_name or "")
    if state is None:
        return None
    return state.code


def _result_of_unreadable(unreadable: Unreadable) -> models.Result:
    details = [ErrorDetail(place=problem.place, message=problem.message) for problem in unreadable.problems]
    return models.Result(
        file=unreadable.file,
        verdict=unreadable.verdict,
        heading=unreadable.heading,
        errors=list(unreadable.messages),
        error_details=details,
        state=unreadable.form_state.code if unreadable.form_state else None,
        summary=_summary_model(unreadable),
    )


def _fields_of_calculation(calculation: Calculation) -> dict[str, object]:
    rule = calculation.rule
    return {
        "values": {name: json_value(calculation.values[name]) for name in (*rule.inputs, *rule.step_order)},
        "readings": {name: calculation.values[name] for name in rule.readings},
        "understood": calculation.facts.understood,
        "version": version_model(rule.version),
        "steps": [_step_fields(explained) for explained in explain_steps(calculation)],
    }


def _step_fields(explained: ExplainedStep) -> dict[str, object]:
    return {
        "name": explained.name,
        "item": explained.step.item or None,
        "label": explained.step.label,
        "status": explained.status,
        "value": json_value(explained.value),
        "shown": explained.shown,
        "formula": explained.formula,
        "working": explained.working,
        "citation": explained.step.cite,
        "basis": explained.step.basis,
    }
