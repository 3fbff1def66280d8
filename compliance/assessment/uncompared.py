"""What a review has not checked, since the reviewer entered only some of the filer's figures."""

from collections.abc import Iterator
from fractions import Fraction

from compliance.assessment.findings import Finding
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.filing.model import Filing

_KINDS_OF_MAIN_STEPS = ("credibility", "ratio", "change", "rate")
_ONLY_THE_ENTRIES = (
    "Only the entered figures were checked. Nothing else in the filer's files was, so compare any rate tables and "
    "schedules with the request yourself."
)


def findings_on_uncompared(filing: Filing, evaluation: Evaluation) -> Iterator[Finding]:
    """Tells a reviewer how far the result reaches, and gives her the figures to look for in the filer's files."""
    if not filing.is_reviewers or filing.carried:
        return
    steps = evaluation.rule.steps
    figures = [f"{in_sentence(steps[name].label)}, {evaluation.shown(name)}" for name in _uncompared_steps(evaluation)]
    message = _ONLY_THE_ENTRIES
    if figures:
        opening = "These were recomputed but not compared, since no figure of the filer's was entered"
        message = f"{opening}: {'; '.join(figures)}. {message}"
    yield Finding(
        kind="unstated",
        name="other_figures",
        status="note",
        subject="What was not checked",
        message=message,
        concerns_filer=False,
    )


def _uncompared_steps(evaluation: Evaluation) -> Iterator[str]:
    """Yields the main steps on the way to the result that were worked out, and held against nothing."""
    rule = evaluation.rule
    facts = evaluation.facts
    results = rule.file.rate.supported if rule.file.rate else rule.file.headline
    for name in rule.reached_from(results, not_beyond=facts.supplied):
        if name not in rule.steps or name in facts.submitted or name in facts.supplied:
            continue
        is_main = name in rule.file.headline or evaluation.kind_of(name) in _KINDS_OF_MAIN_STEPS
        if is_main and isinstance(evaluation.value(name), Fraction):
            yield name
