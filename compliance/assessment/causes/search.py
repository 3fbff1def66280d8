"""Looks for a known mistake that reproduces a submitted figure, where chance would not."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.causes.chance import MOST_CHANCE, ChanceBudget, chance_of_match
from compliance.assessment.causes.suspects import (
    Suspect,
    mistakes_known_to_the_rule,
    other_standards_applied,
    side_of_neighbouring_bracket,
    wrong_answers,
)
from compliance.assessment.rounding.carried import values_as_submitted
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence, listed
from compliance.figures.reading import Figure
from compliance.formula.values import ABSENT
from compliance.rulebook.catalog import Rulebook

_MOST_CAUSES = 2


class LikelyCause(NamedTuple):
    """A sentence on a wrong figure, and the mistakes that it names."""

    sentence: str = ""
    causes: tuple[str, ...] = ()


def likely_cause(
    name: str, figure: Figure, evaluation: Evaluation, rulebook: Rulebook, accepted: Mapping[str, Figure]
) -> LikelyCause:
    """Returns a sentence that names the mistakes which reproduce a wrong figure, or nothing if none does.

    A mistake is named only if a figure of so many digits is unlikely to match it by chance. `accepted` holds the
    earlier submitted figures that did not fail, with which the filer may have calculated as they are printed.
    """
    search = _Search(name, figure, evaluation, accepted)
    causes = search.wrong_figures_carried_forward()
    if not causes:
        causes = search.descriptions_among(wrong_answers(name, evaluation))
    if not causes:
        causes = search.causes_among(mistakes_known_to_the_rule(name, evaluation))
    if not causes:
        causes = search.causes_among(other_standards_applied(name, evaluation, rulebook))
    if causes:
        return LikelyCause("Likely cause: " + " Or: ".join(in_sentence(cause) for cause in causes), tuple(causes))

    # A near miss often lands in the next bracket by chance, so this is told as a fact and not as a cause.
    side = side_of_neighbouring_bracket(name, figure, evaluation)
    if side:
        return LikelyCause(f"The submitted figure stands in the neighbouring bracket of the table, the one {side}.")
    return LikelyCause()


def _right_figures(evaluation: Evaluation) -> dict[str, Figure]:
    """Returns the submitted figures that the filer got right."""
    submitted = evaluation.facts.submitted
    return {name: figure for name, figure in submitted.items() if figure.agrees_with(evaluation.value(name))}


class _Search:
    """Holds suspects against one wrong figure, and against the filer's other figures."""

    def __init__(self, name: str, figure: Figure, evaluation: Evaluation, accepted: Mapping[str, Figure]) -> None:
        self._name = name
        self._figure = figure
        self._evaluation = evaluation
        self._right_figures = {**_right_figures(evaluation), **accepted}
        self._rounded_values = values_as_submitted(evaluation, accepted)
        self._other_wrong_figures = {
            other_name: other_figure
            for other_name, other_figure in evaluation.facts.submitted.items()
            if other_name != name
            and other_name not in self._right_figures
            and not isinstance(evaluation.value(other_name), ABSENT)
        }
        used_names = evaluation.rule.reached_from([name])
        self._earlier_wrong_names = [used_name for used_name in used_names if used_name in self._other_wrong_figures]
        self._witnesses = self._figures_that_tell_more()
        self._suspects_tried = 0
        self._budget = None
        right_value = evaluation.value(name)
        if isinstance(right_value, Fraction):
            self._budget = ChanceBudget(right_value, figure, evaluation.kind_of(name))

    def wrong_figures_carried_forward(self) -> list[str]:
        """Returns the cause that the figure follows from earlier wrong ones, if it does.

        It spends no chance, since a filer is expected to go on from the filing's own figures.
        """
        wrong_values = {name: self._other_wrong_figures[name].value for name in self._earlier_wrong_names}
        # The earliest wrong figure alone carries the least rounding, so each is tried before all together.
        candidates = [{name: value} for name, value in wrong_values.items()]
        if len(wrong_values) > 1:
            candidates.append(wrong_values)
        for assumed in candidates:
            what_if = self._evaluation.assuming(assumed)
            if not self._keeps_right_figures(what_if):
                continue
            if any(self._figure.agrees_with(way.value(self._name)) for way in self._ways_of_working(what_if)):
                labels = listed(in_sentence(self._evaluation.rule.steps[name].label) for name in assumed)
                return [f"It follows from the submitted {labels}."]
        return []

    def descriptions_among(self, suspects: Iterable[Suspect]) -> list[str]:
        """Returns the causes that put the figure into words. They guess nothing, and so spend no chance."""
        causes = []
        for suspect in suspects:
            is_reproduced = self._figure.agrees_with(suspect.what_if.value(self._name))
            if is_reproduced and self._fits_other_figures(suspect.what_if):
                causes.append(suspect.cause)
        return causes[:_MOST_CAUSES]

    def causes_among(self, suspects: Iterable[Suspect]) -> list[str]:
        """Returns the causes of the first suspects that reproduce the figure beyond chance.

        Suspects come nearest first, and none is drawn once it could no longer be named.
        """
        causes: list[str] = []
        remaining_suspects = iter(suspects)
        while len(causes) < _MOST_CAUSES and self._could_name_another():
            suspect = next(remaining_suspects, None)
            if suspect is None:
                break
            if self._is_likely(suspect) and suspect.cause not in causes:
                causes.append(suspect.cause)
        return causes

    def _could_name_another(self) -> bool:
        if self._witnesses:
            return True
        if self._budget is None or not isinstance(self._figure.value, Fraction):
            return False
        return self._budget.could_admit(self._figure.value)

    def _is_likely(self, suspect: Suspect) -> bool:
        value = suspect.what_if.value(self._name)
        if isinstance(value, ABSENT) or value == self._evaluation.value(self._name):
            return False
        if not self._fits_other_figures(suspect.what_if):
            return False

        return any(self._matches_beyond_chance(way) for way in self._ways_of_working(suspect.what_if))

    def _ways_of_working(self, what_if: Evaluation) -> Iterator[Evaluation]:
        """Yields a wrong calculation made with exact figures, and then with the filer's own as they were rounded."""
        yield what_if
        untouched_values = {
            name: value
            for name, value in self._rounded_values.items()
            if what_if.value(name) == self._evaluation.value(name)
        }
        if untouched_values:
            yield what_if.assuming(untouched_values)

    def _matches_beyond_chance(self, what_if: Evaluation) -> bool:
        value = what_if.value(self._name)
        self._suspects_tried += 1
        # A suspect spends its chance whether or not it matches, since it could have.
        is_admitted = self._budget is not None and isinstance(value, Fraction) and self._budget.admits(value)
        return self._figure.agrees_with(value) and (is_admitted or self._is_borne_out(what_if))

    def _fits_other_figures(self, what_if: Evaluation) -> bool:
        return self._keeps_right_figures(what_if) and not self._contradicts_earlier_figures(what_if)

    def _keeps_right_figures(self, what_if: Evaluation) -> bool:
        """A mistake that would also have changed a figure that the filer got right was not made."""
        for name, figure in self._right_figures.items():
            value = what_if.value(name)
            if value != self._evaluation.value(name) and not figure.agrees_with(value):
                return False
        return True

    def _contradicts_earlier_figures(self, what_if: Evaluation) -> bool:
        """Tells whether a mistake works through a step for which the filer shows some other wrong figure."""
        for name in self._earlier_wrong_names:
            value = what_if.value(name)
            if value != self._evaluation.value(name) and not self._other_wrong_figures[name].agrees_with(value):
                return True
        return False

    def _figures_that_tell_more(self) -> dict[str, Figure]:
        """Returns the other wrong figures, but for those that any cause of this one would reproduce as well."""
        if not self._other_wrong_figures:
            return {}
        carried_on = self._evaluation.assuming({self._name: self._figure.value})
        others = self._other_wrong_figures.items()
        return {name: figure for name, figure in others if not figure.agrees_with(carried_on.value(name))}

    def _is_borne_out(self, what_if: Evaluation) -> bool:
        """Tells whether a mistake reproduces another wrong figure too, to more digits than chance would give.

        The chances of two figures are not multiplied, since one error may be behind both.
        """
        for name, figure in self._witnesses.items():
            right_value = self._evaluation.value(name)
            if not isinstance(right_value, Fraction) or not isinstance(figure.value, Fraction):
                continue
            chance = chance_of_match(figure.value, right_value, figure, self._evaluation.kind_of(name))
            if chance * self._suspects_tried < MOST_CHANCE and figure.agrees_with(what_if.value(name)):
                return True
        return False
