"""Checks at load that each `only_if` can be answered before any formula is evaluated."""

from collections.abc import Iterator

from compliance.errors import quoted, suggestion
from compliance.formula.printer import print_formula
from compliance.formula.tree import Call, Comparison, Constant, Logic, Name, Node, Not
from compliance.rulebook.checking.faults import Fault
from compliance.rulebook.rule import Rule

_REMEDY = 'only_if takes given(name), a flag input and choice_input == "word", joined by and, or and not.'


def option_faults(rule: Rule) -> Iterator[Fault]:
    """Finds the conditions that ask for more than what a filing states, and what-ifs that would need another rule."""
    later_figures = list(rule.conditional_figures)
    for name in rule.conditional_figures:
        condition = rule.quantities[name].only_if
        assert condition is not None
        too_early = [asked_name for asked_name in condition.names if asked_name in later_figures]
        if too_early:
            section = "steps" if name in rule.steps else "columns"
            yield Fault((section, name, "only_if"), f"{too_early[0]} does not stand before this. Move it up.")
        later_figures.remove(name)
    for path, condition in rule.conditions:
        for message in _faults_in(condition.root, rule):
            yield Fault(path, message)
    for name, step in rule.steps.items():
        if step.only_if_submitted and step.only_if is None:
            yield Fault(("steps", name, "only_if_submitted"), 'this needs an only_if. Add one, if only "true".')
    for check_name, check in rule.checks.items():
        if check.effect and not rule.deciding_inputs.isdisjoint(check.effect.assume):
            message = "an effect cannot assume an input that an only_if names. Assume a step instead."
            yield Fault(("checks", check_name, "effect"), message)


def _faults_in(node: Node, rule: Rule) -> Iterator[str]:
    match node:
        case Constant(bool()):
            return
        case Not(operand):
            yield from _faults_in(operand, rule)
        case Logic(_, operands):
            for operand in operands:
                yield from _faults_in(operand, rule)
        case Call("given", (Name(name),)):
            if name not in rule.quantities:
                yield f"{quoted(name)} is not defined. {suggestion(name, rule.quantities)}"
        case Name(name) if name in rule.inputs and rule.inputs[name].type == "flag":
            return
        case Comparison("==" | "!=", Name(name), Constant(str(word))) if name in rule.inputs:
            choices = rule.inputs[name].choices
            if word not in choices:
                yield f"{quoted(word)} is not one of the choices. {suggestion(word, choices)}"
        case _:
            yield f"{quoted(print_formula(node))} cannot stand here. {_REMEDY}"
