"""Findings on options that a filing gives, but that its calculation does not use."""

from collections.abc import Iterator

from compliance.assessment.findings import Finding
from compliance.engine.evaluation import Evaluation
from compliance.formula.printer import print_formula
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.rule import Rule


def findings_on_unused_options(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a finding for each optional figure that the filing gives, and on which no result or check rests."""
    rule = evaluation.rule
    for name in rule.idle_options:
        quantity = rule.quantities[name]
        if not evaluation.is_given(name):
            continue
        yield Finding(
            kind="given",
            name=name,
            status="review",
            subject=quantity.label,
            message=f"{name} is given, but no result or check rests on it. {_remedy(quantity, rule)}",
            concerns_filer=False,
        )


def _remedy(quantity: Quantity, rule: Rule) -> str:
    explanation = quantity.about
    _, condition = rule.whole.split_condition(quantity)
    if condition:
        explanation = f"It can count only if {print_formula(condition)}."
    return f"{explanation} If it was meant to count, correct the other inputs. If not, remove it.".strip()
