"""The steps whose value is sought by trial: the fewest, or the least, at which a condition holds."""

from fractions import Fraction
from typing import TYPE_CHECKING

from compliance.formula.arithmetic import bounded, whole_number
from compliance.formula.evaluator import evaluate
from compliance.formula.tree import Formula
from compliance.formula.values import ABSENT, Value
from compliance.rulebook.quantities import Search

if TYPE_CHECKING:
    from compliance.engine.evaluation import Evaluation

HALVINGS = 50
_MOST_TRIALS = 100


def search_fewest(evaluation: "Evaluation", name: str, condition: Formula, most: Fraction) -> Value:
    """Tries 1, 2, 3 and so on, until the condition holds or `most` is reached."""
    for number in range(1, whole_number(most, "the most to try", 1, _MOST_TRIALS)):
        evaluation.trials[name] = number
        trial = evaluation.assuming({name: Fraction(number)})
        is_met = trial.run(condition, name)
        if is_met is False:
            continue
        evaluation.faults.update(trial.faults)
        if is_met is True:
            return Fraction(number)
        return is_met
    return most


def search_least(evaluation: "Evaluation", name: str, search: Search, high: Fraction) -> Value:
    """Halves the interval, to find the least value at which the condition holds."""
    low = evaluate(search.start.root, evaluation)
    if not isinstance(low, Fraction):
        return low
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        is_met = evaluate(search.holds.root, evaluation.assuming({name: middle}))
        if isinstance(is_met, ABSENT):
            return is_met
        if is_met:
            high = middle
        else:
            low = middle
    return bounded(high)
