"""A figure of the law that the filer states wrongly, such as the full standard, and what that leads to."""

from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import Finding
from compliance.assessment.freezing import resume
from compliance.formula.rewriting import with_parts_replaced
from compliance.formula.tree import Comparison, Constant, Formula, Name, Node


class Misstatement(NamedTuple):
    """An input that must equal a figure of the rule, and does not."""

    name: str
    stated: Fraction
    of_the_rule: Fraction


def misstatement_in(finding: Finding, calculation: Calculation) -> Misstatement | None:
    """Returns what an open check finds misstated, if all that it does is to hold an input against a figure."""
    if finding.kind != "check":
        return None
    match calculation.rule.checks[finding.name].require.root:
        case Comparison("==", Name(name), Constant(Fraction() as of_the_rule)) if name in calculation.rule.inputs:
            stated = calculation.number(name)
            if stated is not None and stated != of_the_rule:
                return Misstatement(name, stated, of_the_rule)
    return None


def accounts_for(misstatement: Misstatement, finding: Finding, calculation: Calculation) -> bool:
    """Tells whether the rule gives a wrong figure of the filing, once the stated figure replaces the rule's own."""
    facts = calculation.facts
    figures = {"submitted": facts.submitted, "given": facts.supplied}.get(finding.kind, {})
    if finding.name not in figures:
        return False

    def replacement_of(node: Node) -> Node | None:
        if isinstance(node, Constant) and node.value == misstatement.of_the_rule:
            return Constant(misstatement.stated, str(misstatement.stated))
        return None

    assumed = {}
    for name in calculation.rule.reached_from([finding.name]):
        is_worked_out = name == finding.name or name not in facts.supplied
        if name in calculation.rule.steps and is_worked_out:
            formula = calculation.rule.steps[name].formula
            assumed[name] = Formula(formula.source, with_parts_replaced(formula.root, replacement_of))
    return figures[finding.name].agrees_with(resume(calculation).assuming(assumed).value(finding.name))
