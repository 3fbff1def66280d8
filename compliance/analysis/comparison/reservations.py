"""Why a standard's figure is for review, whatever the block's data may be."""

from datetime import date

from compliance.assessment.rule_findings import filed_before_the_sources
from compliance.assessment.submitted import reasons_it_may_differ
from compliance.engine.evaluation import Evaluation


def reservations_on(name: str, evaluation: Evaluation, filed_on: date | None) -> tuple[str, ...]:
    """Returns the reasons for which a check would not hold a filer to this figure, such as a text that was replaced."""
    reasons = [reason.say for reason in reasons_it_may_differ(name, evaluation)]
    if filed_on:
        reasons += [finding.message for finding in filed_before_the_sources(evaluation.rule, filed_on)]
    return tuple(dict.fromkeys(reasons))
