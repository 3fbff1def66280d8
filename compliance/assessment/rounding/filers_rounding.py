"""Follows a filer's calculation as it was rounded, one submitted figure after another."""

from collections.abc import Callable, Collection
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.findings import Status
from compliance.assessment.rounding.branches import is_prescribed
from compliance.assessment.rounding.carried import CarriedCalculation, is_too_coarse, ways_of_carrying
from compliance.assessment.rounding.printed_digits import PrintedFigure, Range, as_printed, printed_factors, range_of
from compliance.assessment.rounding.thresholds import legal_threshold_after, legal_threshold_before
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence, listed
from compliance.figures.reading import Figure

_MOST_LEEWAY_OF_DIGITS = Fraction(1, 200)
_TOO_FEW_DIGITS = "But that moves it by over half a percent, so the factors are needed with more digits."


class Explanation(NamedTuple):
    """How rounding leads to the filer's result."""

    how: str
    reservation: str
    """Why a person must look all the same. It is empty where the rounding decided nothing."""
    what_if: Evaluation
    carried_figures: str
    """The rounded figures that the filer calculated with, in words."""
    disputed_figures: str
    """The labels of those of them that are themselves for review."""

    @property
    def text(self) -> str:
        return f"{self.how} {self.reservation}".strip()


class FilersRounding:
    """Remembers which submitted figures did not fail, since the filer may have calculated on with those."""

    def __init__(self) -> None:
        self.accepted: dict[str, Figure] = {}
        self._names_for_review: set[str] = set()

    def record(self, name: str, figure: Figure, status: Status) -> None:
        """Takes note of how a submitted figure came out. They must be recorded in the order of the steps."""
        if status in ("pass", "review"):
            self.accepted[name] = figure
        if status == "review":
            self._names_for_review.add(name)

    def explain_figure(self, name: str, figure: Figure, evaluation: Evaluation) -> Explanation | None:
        """Returns how rounding gives a submitted figure, or None if it does not."""
        ways = []
        for carried in ways_of_carrying([name], evaluation, self.accepted, with_customs=True):
            if figure.agrees_with(carried.what_if.value(name)) and self._fits_the_other_figures(carried):
                return self._of_figure(name, figure, evaluation, carried, _follows_with(carried))
            ways.append(carried)
        return self._explain_by_printed_digits(name, figure, evaluation, ways)

    def explain_check(
        self, names: Collection[str], evaluation: Evaluation, is_met: Callable[[Evaluation], bool], *, is_law: bool
    ) -> Explanation | None:
        """Returns how the filer's own rounded figures meet a check that the exact ones do not, or None.

        Under a law the answer only leads to review. Elsewhere it leads to a pass, so a figure that the check compares
        is not simply rounded to its threshold.
        """
        carriable = {}
        for name, figure in self.accepted.items():
            if is_law or name not in names or not figure.agrees_with(evaluation.value(name)):
                carriable[name] = figure
        for carried in ways_of_carrying(names, evaluation, carriable, with_customs=False):
            if carried.phrases and is_met(carried.what_if) and self._fits_the_other_figures(carried):
                threshold = ""  # a check of the law is itself the threshold
                if not is_law:
                    threshold = legal_threshold_before(names, evaluation.assuming({}), carried.what_if)
                how = f"It holds with {listed(carried.phrases.values())}."
                return self._explanation(how, carried, threshold, evaluation)
        return None

    def _fits_the_other_figures(self, carried: CarriedCalculation) -> bool:
        """Tells whether a calculation also gives the earlier figures that the filer submitted."""
        names = carried.names_needed & self.accepted.keys()
        return all(self.accepted[name].agrees_with(carried.what_if.value(name)) for name in names)

    def _explain_by_printed_digits(
        self, name: str, figure: Figure, evaluation: Evaluation, ways: list[CarriedCalculation]
    ) -> Explanation | None:
        value = evaluation.value(name)
        if not isinstance(figure.value, Fraction) or not isinstance(value, Fraction):
            return None
        factors = printed_factors(name, evaluation)
        if not factors:
            return None
        # The filer's earlier figures pin the factors down: submitted claims and premium leave a loss ratio no room.
        earlier_figures = self._earlier_figures(name, evaluation)
        not_replaced = [factor for factor in factors if factor.name not in self.accepted]
        if earlier_figures and not range_of(name, evaluation, [*not_replaced, *earlier_figures]).holds(figure):
            return None

        unrounded = CarriedCalculation(evaluation, {}, frozenset())
        for carried in (unrounded, *ways):
            open_factors = [factor for factor in factors if factor.name not in carried.phrases]
            span = range_of(name, carried.what_if, open_factors)
            if span.moved_by and span.holds(figure):
                nearer_end = span.highest if figure.value > value else span.lowest
                how = _allowed_by_digits(span, carried, figure)
                explanation = self._of_figure(name, figure, evaluation, carried._replace(what_if=nearer_end), how)
                if not explanation.reservation and _is_far_from(carried.what_if, name, figure):
                    return explanation._replace(reservation=_TOO_FEW_DIGITS)
                return explanation
        return None

    def _earlier_figures(self, name: str, evaluation: Evaluation) -> list[PrintedFigure]:
        figures = []
        for used_name in evaluation.rule.reached_from([name]):
            figure = self.accepted.get(used_name)
            if figure is None or not isinstance(figure.value, Fraction):
                continue
            if evaluation.kind_of(used_name) not in ("count", "year") and not is_prescribed(used_name, evaluation):
                figures.append(as_printed(used_name, figure, evaluation))
        return figures

    def _of_figure(
        self, name: str, figure: Figure, evaluation: Evaluation, carried: CarriedCalculation, how: str
    ) -> Explanation:
        exact = evaluation.assuming({})  # a copy, so that these questions leave no trace in what is shown
        threshold = legal_threshold_after(name, exact, exact.assuming({name: figure.value}))
        if not threshold:
            threshold = legal_threshold_before([name], exact, carried.what_if)
        return self._explanation(how, carried, threshold, evaluation)

    def _explanation(
        self, how: str, carried: CarriedCalculation, threshold: str, evaluation: Evaluation
    ) -> Explanation:
        return Explanation(
            how=how,
            reservation=self._reservation(carried, threshold, evaluation),
            what_if=carried.what_if,
            carried_figures=listed(carried.phrases.values()),
            disputed_figures=self._disputed_figures(carried, evaluation),
        )

    def _disputed_figures(self, carried: CarriedCalculation, evaluation: Evaluation) -> str:
        steps = evaluation.rule.steps
        return listed([in_sentence(steps[name].label) for name in carried.phrases if name in self._names_for_review])

    def _reservation(self, carried: CarriedCalculation, threshold: str, evaluation: Evaluation) -> str:
        # These come first, since a figure may be for review for another reason than its rounding.
        disputed_figures = self._disputed_figures(carried, evaluation)
        if disputed_figures:
            return f"So it stands or falls with the submitted {disputed_figures}."
        if threshold:
            return f'But that rounding carries it across a threshold of the law, in "{threshold}".'
        for name in carried.phrases:
            figure = self.accepted.get(name)
            if figure and is_too_coarse(name, figure, evaluation):
                return f"But {figure.text} for {evaluation.shown(name)} has too few digits to calculate with."
        return ""


def _is_far_from(evaluation: Evaluation, name: str, figure: Figure) -> bool:
    """Tells whether a figure lies further from its value than one factor of two decimal places could carry it."""
    value = evaluation.value(name)
    if not isinstance(value, Fraction) or not isinstance(figure.value, Fraction):
        return False
    size = abs(value)
    if evaluation.kind_of(name) == "change":
        size = abs(1 + value)
    return abs(figure.value - value) - figure.rounding > size * _MOST_LEEWAY_OF_DIGITS


def _follows_with(carried: CarriedCalculation) -> str:
    return f"It follows from {listed(carried.phrases.values())}."


def _allowed_by_digits(span: Range, carried: CarriedCalculation, figure: Figure) -> str:
    low = span.lowest.shown_beside(span.name, figure)
    high = span.highest.shown_beside(span.name, figure)
    factors = listed(dict.fromkeys(factor.words for factor in span.moved_by))
    sentence = f"The printed digits of {factors} allow {low} to {high}"
    if carried.phrases:
        sentence += f", with {listed(carried.phrases.values())}"
    return f"{sentence}."
