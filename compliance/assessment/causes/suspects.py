"""The mistakes that could have been made in a filing, each with the figures that it would give."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.engine.evaluation import Evaluation
from compliance.figures.reading import Figure
from compliance.formula.tree import Constant
from compliance.formula.values import ABSENT
from compliance.intake.facts import Facts
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.quantities import Mistake, Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import CREDIBILITY, ROW_SETS

_SIDES = {1: "above", -1: "below"}
_MONTH_BY_MONTH = (
    "The figure follows if each month or quarter is trended by itself. "
    "The recomputed one gathers them into years first."
)


class Suspect(NamedTuple):
    """A mistake that the filer may have made, and the figures that it would give."""

    cause: str
    what_if: Evaluation


def wrong_answers(name: str, evaluation: Evaluation) -> Iterator[Suspect]:
    """Yields the mistakes of a step that only put one of its few possible answers into words: "Two years were used"."""
    step = evaluation.rule.steps[name]
    mistakes = [mistake for mistake in step.mistakes if _only_describes(mistake, step)]
    return _suspects_in(name, mistakes, evaluation)


def mistakes_known_to_the_rule(name: str, evaluation: Evaluation) -> Iterator[Suspect]:
    """Yields the rule's mistakes that bear on a figure.

    A wrong turn at one of the rule's choices, such as the scope of the data, comes first. Then come the mistakes of the
    figure's own step, and those of the steps and inputs before it.
    """
    rule = evaluation.rule
    used_names = _nearest_first(name, rule)
    names_with_mistakes = [used_name for used_name in used_names if used_name in rule.mistakes]
    for used_name in sorted(names_with_mistakes, key=lambda used_name: rule.quantities[used_name].type != "choice"):
        mistakes = [mistake for mistake in rule.mistakes[used_name] if not mistake.is_accepted_practice]
        yield from _suspects_in(used_name, mistakes, evaluation)

    if any(used_name in rule.tables for used_name in used_names):
        for shift, side in _SIDES.items():
            cause = f"The neighbouring bracket of the table was read, the one {side}."
            yield Suspect(cause, evaluation.shifting_brackets(shift))


def other_practices(name: str, evaluation: Evaluation) -> Iterator[Suspect]:
    """Yields the accepted ways of working, other than the rule's, that bear on a figure."""
    rule = evaluation.rule
    for used_name in rule.reached_from([name]):
        practices = [mistake for mistake in rule.mistakes.get(used_name, ()) if mistake.is_accepted_practice]
        yield from _suspects_in(used_name, practices, evaluation)

    # A size is counted as the rule says, however the rows are kept.
    if evaluation.facts.ungathered_rows and name not in rule.reached_from([CREDIBILITY]):
        by_month = Evaluation(rule.whole, replace(evaluation.facts, rows=evaluation.facts.ungathered_rows))
        if by_month.value(name) != evaluation.value(name):
            yield Suspect(_MONTH_BY_MONTH, by_month)


def side_of_neighbouring_bracket(name: str, figure: Figure, evaluation: Evaluation) -> str | None:
    """Returns "above" or "below", if a step reads a table and the figure stands in the next bracket."""
    rule = evaluation.rule
    if not any(used_name in rule.tables for used_name in rule.uses(name)):
        return None
    # The steps before it keep their values, so that only this step's own reading of the table moves.
    kept_values = {used_name: evaluation.value(used_name) for used_name in rule.uses(name) if used_name in rule.steps}
    for shift, side in _SIDES.items():
        if figure.agrees_with(evaluation.assuming(kept_values).shifting_brackets(shift).value(name)):
            return side
    return None


def other_standards_applied(name: str, evaluation: Evaluation, rulebook: Rulebook) -> Iterator[Suspect]:
    """Yields the Z of each other law of the same line that can be had from the same rows and inputs."""
    governing_rule = evaluation.rule
    if governing_rule.file.is_method or CREDIBILITY not in governing_rule.reached_from([name]):
        return
    if CREDIBILITY not in governing_rule.steps or not _was_worked_out(CREDIBILITY, evaluation):
        return
    counted_row_sets = ROW_SETS.keys() & governing_rule.reached_from([CREDIBILITY])
    for standard in rulebook.laws_with_credibility(governing_rule.file.line):
        rule = standard.versions[-1]
        if rule.file.id == governing_rule.file.id:
            continue
        other = Evaluation(rule, Facts(supplied=_inputs_taken_by(rule, evaluation), rows=evaluation.facts.rows))
        credibility = other.value(CREDIBILITY)
        # Nearly any standard gives none or all for some block, so those point to no standard in particular.
        if not isinstance(credibility, Fraction) or credibility in (0, 1):
            continue
        if _row_sets_read_by(other) <= counted_row_sets:
            cause = f"Another standard was applied: {rule.file.jurisdiction}'s ({rule.file.id}) gives this figure."
            yield Suspect(cause, evaluation.assuming({CREDIBILITY: credibility}))


def _nearest_first(name: str, rule: Rule) -> list[str]:
    """Returns a name, then those that it uses, then those that they use, and so on."""
    names = [name]
    for reached_name in names:
        names += [used_name for used_name in dict.fromkeys(rule.uses(reached_name)) if used_name not in names]
    return names


def _was_worked_out(name: str, evaluation: Evaluation) -> bool:
    """Tells whether a step has a value from its formula. No mistake was made in one that is given or does not apply."""
    return name not in evaluation.facts.supplied and not isinstance(evaluation.value(name), ABSENT)


def _suspects_in(name: str, mistakes: list[Mistake], evaluation: Evaluation) -> Iterator[Suspect]:
    """Yields those of a step's or an input's mistakes for which this filing gives room."""
    if not mistakes:
        return
    if name in evaluation.rule.steps and not _was_worked_out(name, evaluation):
        return
    for mistake in mistakes:
        # The condition runs in a what-if, so that a fault in it is not held against the filing.
        if mistake.when is not None and evaluation.assuming({}).holds(mistake.when, name) is not True:
            continue
        what_if = evaluation.assuming({name: mistake.formula})
        mistaken_value = what_if.value(name)
        if not isinstance(mistaken_value, ABSENT) and mistaken_value not in ((), evaluation.value(name)):
            yield Suspect(mistake.cause, what_if)


def _only_describes(mistake: Mistake, step: Step) -> bool:
    """Tells whether a mistake is one of a step's few possible answers, and not a calculation."""
    return not step.is_number or step.fewest_where is not None or isinstance(mistake.formula.root, Constant)


def _inputs_taken_by(rule: Rule, evaluation: Evaluation) -> dict[str, Figure]:
    """Returns the filing's choices, such as its coverage, that another rule offers under the same name."""
    figures = {}
    for name, spec in rule.inputs.items():
        if name not in evaluation.rule.inputs or not spec.choices:
            continue
        choice = evaluation.value(name)
        if isinstance(choice, str) and choice in spec.choices:
            figures[name] = Figure(choice, choice)
    return figures


def _row_sets_read_by(evaluation: Evaluation) -> set[str]:
    return {name for name in ROW_SETS if isinstance(evaluation.values.get(name), tuple)}
