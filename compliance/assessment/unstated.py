"""A review that lacks the filer's own credibility, and so has checked nothing of it."""

from collections.abc import Iterator

from compliance.assessment.findings import Finding, Status
from compliance.engine.evaluation import Evaluation
from compliance.filing.model import Filing
from compliance.formula.tree import Conditional, Constant
from compliance.formula.values import NOT_APPLICABLE, Unknown
from compliance.intake.facts import CREDIBILITY, states_no_credibility
from compliance.rulebook.quantities import Step


def findings_on_unstated_credibility(filing: Filing, evaluation: Evaluation) -> Iterator[Finding]:
    """Asks a reviewer for the filer's credibility. If she finds that none is stated, it asks the filer."""
    if not filing.is_reviewers or filing.carried or not _lacks_credibility(evaluation):
        return
    if not states_no_credibility(filing):
        yield Finding(
            kind="unstated",
            name=CREDIBILITY,
            status="missing",
            subject="The filer's credibility is not entered",
            message=f'Enter the filer\'s figure as submitted.{CREDIBILITY}. If the filing states none, enter "none".',
            concerns_filer=False,
        )
        return

    value = evaluation.value(CREDIBILITY)
    sentence = "The filing does not state the credibility that it gives to the experience."
    if not isinstance(value, Unknown):
        sentence += f" We compute {evaluation.shown(CREDIBILITY)}."
    status: Status = "review"
    if value == 1:  # A filer with fully credible experience has nothing to blend, and may well give no figure.
        status = "note"
    yield Finding(
        kind="unstated",
        name=CREDIBILITY,
        status=status,
        subject="The credibility is not stated",
        message=sentence,
        for_filer=sentence,
    )


def _lacks_credibility(evaluation: Evaluation) -> bool:
    """Tells whether the rule has a credibility for this filing, which is neither submitted nor an input."""
    rule = evaluation.rule
    facts = evaluation.facts
    if CREDIBILITY not in rule.steps or CREDIBILITY in facts.submitted or CREDIBILITY in facts.supplied:
        return False
    value = evaluation.value(CREDIBILITY)
    if value is NOT_APPLICABLE or _is_all_or_nothing(rule.steps[CREDIBILITY]):
        return False
    # A credibility that the filer selected is an input under another name.
    used_names = facts.supplied.keys() & set(rule.reached_from([CREDIBILITY]))
    return not any(
        evaluation.kind_of(name) == "credibility" and facts.supplied[name].value == value for name in used_names
    )


def _is_all_or_nothing(step: Step) -> bool:
    """Tells whether a law only chooses whose experience to use. A filer then has no credibility to state."""
    if step.formula is None or not isinstance(step.formula.root, Conditional):
        return False
    choice = step.formula.root
    return isinstance(choice.then, Constant) and isinstance(choice.otherwise, Constant)
