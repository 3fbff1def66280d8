"""The steps that search for a value, as spreadsheet formulas.

A spreadsheet has no loops, so each trial of a search is a what-if with working cells of its own.
"""

from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from compliance.engine.searches import HALVINGS
from compliance.figures.kinds import Kind
from compliance.formula.tree import Formula
from compliance.formula.values import ABSENT, Unknown, Value
from compliance.live_workbook.cells import ERROR, live_cell
from compliance.rulebook.quantities import Search

if TYPE_CHECKING:
    from compliance.live_workbook.view import View

_FEWEST_TRIALS = 3


class _WorkingFigure(NamedTuple):
    address: str
    value: Value


def fewest_formula(view: "View", name: str, condition: Formula, upper_limit: str) -> str:
    """Returns the formula for the smallest whole number that meets the condition, or else for the upper limit.

    Each number is worked out in full, so that a changed input may pick another.
    """
    step = view.evaluation.rule.steps[name]
    limit_value = view.value_of(step.formula.root)
    limit_cell = live_cell(upper_limit, limit_value, step.type, may_lack=view.may_lack(step.formula.root))
    limit = view.live.add_working(f"{step.label}, at most", limit_cell)
    trial_count = _FEWEST_TRIALS
    if isinstance(limit_value, Fraction):
        trial_count = max(int(limit_value), _FEWEST_TRIALS)

    # The formula is built from the inside out. A limit beyond the last trial gives no value.
    formula = f"IF({limit}+0<={trial_count},{limit},{ERROR})"
    for number in reversed(range(1, trial_count)):
        trial = view.assuming(name, str(number), Fraction(number), label=f"if {name} is {number}")
        formula = f"IF({limit}+0<={number},{limit},IF({trial.formula(condition.root)},{number},{formula}))"
    return formula


def least_formula(view: "View", name: str, search: Search, upper_limit: str) -> str:
    """Returns the formula for the least value that meets the condition, found by halving as the engine does."""
    step = view.evaluation.rule.steps[name]
    lower_limit = view.formula(search.start.root)
    low = _add_figure(view, f"{step.label}: from", lower_limit, view.value_of(search.start.root))
    high = _add_figure(view, f"{step.label}: to", upper_limit, view.value_of(step.formula.root))
    for halving in range(1, HALVINGS + 1):
        middle = _add_figure(view, f"Halving {halving}: middle", f"({low.address}+{high.address})/2", _mean(low, high))
        trial = view.assuming(name, middle.address, middle.value, label=f"in halving {halving}", is_searching=True)
        holds = middle.value
        if isinstance(middle.value, Fraction):
            holds = trial.value_of(search.holds.root)
        outcome = _add_figure(view, "The condition holds", trial.formula(search.holds.root), holds, kind="flag")
        low, high = _add_kept_half(view, low, middle, high, outcome)
    return f"{high.address}+0"


def _mean(low: _WorkingFigure, high: _WorkingFigure) -> Value:
    if isinstance(low.value, Fraction) and isinstance(high.value, Fraction):
        return (low.value + high.value) / 2
    return Unknown()


def _add_kept_half(
    view: "View", low: _WorkingFigure, middle: _WorkingFigure, high: _WorkingFigure, outcome: _WorkingFigure
) -> tuple[_WorkingFigure, _WorkingFigure]:
    """Adds the ends of the lower half if the condition holds in the middle, and else those of the upper half."""
    low_value: Value
    high_value: Value
    if isinstance(outcome.value, ABSENT):
        low_value, high_value = outcome.value, outcome.value
    elif outcome.value:
        low_value, high_value = low.value, middle.value
    else:
        low_value, high_value = middle.value, high.value
    return (
        _add_figure(view, "From", f"IF({outcome.address},{low.address},{middle.address})", low_value),
        _add_figure(view, "To", f"IF({outcome.address},{middle.address},{high.address})", high_value),
    )


def _add_figure(view: "View", label: str, formula: str, value: Value, kind: Kind = "number") -> _WorkingFigure:
    address = view.live.add_working(label, live_cell(formula, value, kind, may_lack=True))
    return _WorkingFigure(address, value)
