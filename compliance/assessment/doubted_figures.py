"""Figures that the filer's documents may give, that are not in use, and that would change the result."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from compliance.assessment.checks import allow_for_rounding, run_checks, run_notes
from compliance.assessment.findings import Finding, Status
from compliance.assessment.rounding.filers_rounding import FilersRounding
from compliance.assessment.statements import DoubtedFigure, doubted_figures
from compliance.assessment.submitted import check_submitted
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.figures.reading import Figure, UnreadableFigure
from compliance.filing.model import Filing
from compliance.intake.facts import Facts
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule

_HOW_TO_SETTLE = (
    'If it is about something else, delete it from "evidence". If it is about this figure, delete its "doubt".'
)
_HOW_TO_SETTLE_A_BLANK = (
    'If it is about something else, delete it from "evidence". If it is about this figure, enter it.'
)
_THOUSAND = 1000


def findings_on_doubted_figures(filing: Filing, rule: Rule, facts: Facts, rulebook: Rulebook) -> Iterator[Finding]:
    """Yields a finding for each entry whose doubted figure, if it were used, would raise or clear a matter."""
    doubted = list(doubted_figures(filing, rule))
    if not doubted:
        return
    matters = _matters_under(rule, facts, rulebook)
    deciding: dict[str, list[DoubtedFigure]] = {}
    for other in doubted:
        other_facts = _with_figure(other, rule, facts)
        if other_facts and _matters_under(rule, other_facts, rulebook) != matters:
            deciding.setdefault(other.key, []).append(other)
    for key, others in deciding.items():
        yield _finding(key, others)


def _finding(key: str, others: list[DoubtedFigure]) -> Finding:
    subject = f"{others[0].label}, perhaps stated in another way"
    advice = _HOW_TO_SETTLE
    if others[0].is_entry_blank:
        subject = f"{others[0].label}, perhaps stated but not entered"
        advice = _HOW_TO_SETTLE_A_BLANK
    return Finding(
        kind="doubted",
        name=key,
        status="review",
        subject=subject,
        message=" ".join((*map(_describe, others), advice)),
        concerns_filer=False,
    )


def _with_figure(other: DoubtedFigure, rule: Rule, facts: Facts) -> Facts | None:
    """Returns the facts with a figure in the place of the entry, or None if the rule would refuse it."""
    section, _, name = other.key.partition(".")
    if section == "submitted":
        return replace(facts, submitted={**facts.submitted, name: _as_result(other)})
    figure = other.figure
    if name in rule.suppliable:
        try:
            figure = rule.suppliable[name].read(figure.text)
        except UnreadableFigure:
            return None
    return replace(facts, supplied={**facts.supplied, name: figure})


def _as_result(other: DoubtedFigure) -> Figure:
    """Allows for an amount that was too round to be entered: "$12.3 million" is listed as 12,300,000."""
    value = other.figure.value
    if not other.is_entry_blank or not isinstance(value, Fraction) or value == 0 or value % _THOUSAND:
        return other.figure
    last_place = _THOUSAND
    while value % (last_place * 10) == 0:
        last_place *= 10
    return other.figure._replace(rounding=Fraction(last_place, 2))


def _matters_under(rule: Rule, facts: Facts, rulebook: Rulebook) -> dict[str, Status]:
    """Returns the status of each figure, check and note that fails or is for review."""
    evaluation = Evaluation(rule, facts)
    rounding = FilersRounding()
    findings = list(check_submitted(evaluation, rulebook, rounding))
    findings += [allow_for_rounding(check, evaluation, rounding) for check in run_checks(evaluation)]
    findings += run_notes(evaluation)
    return {finding.id: finding.status for finding in findings if finding.status in ("fail", "review")}


def _describe(other: DoubtedFigure) -> str:
    verb = "may give" if other.is_entry_blank else "may also give"
    sentence = f"The documents {verb} the {in_sentence(other.label)} as {other.described}"
    return f"{sentence}, which would change the result."
