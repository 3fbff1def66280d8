"""Puts each open finding under its cause, by calculating again with the filer's own wrong figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from compliance.analysis.misstated import accounts_for, misstatement_in
from compliance.assessment.calculation import Calculation
from compliance.assessment.causes.suspects import mistakes_known_to_the_rule, other_practices
from compliance.assessment.findings import Finding
from compliance.assessment.freezing import calculated_without, resume
from compliance.assessment.rounding.carried import values_as_submitted
from compliance.engine.evaluation import Assumptions, Evaluation
from compliance.figures.reading import Figure
from compliance.formula.values import ABSENT, NOT_APPLICABLE

_MOST_ERRORS_COMBINED = 3


class Consequence(NamedTuple):
    """A finding that would not have arisen without an error."""

    finding: Finding
    other_causes: tuple[Finding, ...] = ()
    """The other errors, where it follows only from several together."""


@dataclass
class Error:
    """One error, with all that follows from it."""

    cause: Finding
    assumed: Assumptions
    """What turns the calculation into its other form: the filer's, or the rule's where the filing overrides it."""
    consequences: list[Consequence] = field(default_factory=list)
    carried_on: dict[str, Figure] = field(default_factory=dict)
    """The submitted figures that show it, with which the filer may have gone on calculating."""
    misstatements: list[Finding] = field(default_factory=list)
    """The checks on a figure of the law that the filer states wrongly, where that figure gives this error."""


def errors_among(findings: Sequence[Finding], calculation: Calculation) -> list[Error]:
    """Groups open findings on submitted figures, given steps, checks and notes. Each stands in exactly one error."""
    grouping = _Grouping(calculation)
    for finding in sorted(findings, key=grouping.turn_of):
        grouping.add(finding)
    return grouping.errors


def is_met(finding: Finding, evaluation: Evaluation) -> bool:
    """Tells whether a check or a note raises no matter in an evaluation."""
    if finding.kind == "note":
        return evaluation.run(evaluation.rule.notes[finding.name].when, finding.name) is False
    check = evaluation.rule.checks[finding.name]
    if evaluation.holds(check.when, finding.name) is False:
        return True
    outcome = evaluation.run(check.require, finding.name)
    return outcome is True or outcome is NOT_APPLICABLE


class _Grouping:
    """Takes findings one by one, each after all that could have caused it."""

    def __init__(self, calculation: Calculation) -> None:
        evaluation = resume(calculation)
        self.errors: list[Error] = []
        self._calculation = calculation
        self._evaluation = evaluation
        self._rule = evaluation.rule
        self._submitted = evaluation.facts.submitted
        right_figures = {
            name: figure for name, figure in self._submitted.items() if figure.agrees_with(evaluation.value(name))
        }
        self._rounded_values = values_as_submitted(evaluation, right_figures)

    def turn_of(self, finding: Finding) -> tuple[int, int]:
        """A choice of method comes before the figures that it moves, and those come before the tests of them."""
        if finding.kind == "check" and self._rule.checks[finding.name].effect:
            return (0, 0)
        if finding.kind == "given":
            return (1, self._rule.step_order.index(finding.name))
        if finding.kind == "submitted":
            return (2, self._rule.step_order.index(finding.name))
        return (3, 0)

    def add(self, finding: Finding) -> None:
        explained = self._error_explained_by(finding)
        if explained:
            explained.misstatements.append(finding)
            return
        causes = self._causes_of(finding)
        if not causes:
            self.errors.append(self._new_error(finding))
            return
        first, *others = causes
        first.consequences.append(Consequence(finding, tuple(other.cause for other in others)))
        if finding.kind == "submitted" and not others:
            first.carried_on[finding.name] = self._submitted[finding.name]

    def _error_explained_by(self, finding: Finding) -> Error | None:
        misstatement = misstatement_in(finding, self._calculation)
        if misstatement is None:
            return None
        return next(
            (error for error in self.errors if accounts_for(misstatement, error.cause, self._calculation)), None
        )

    def _new_error(self, finding: Finding) -> Error:
        name = finding.name
        if finding.kind == "given":
            return Error(finding, {name: calculated_without(name, self._calculation).values[name]})
        if finding.kind == "submitted":
            return Error(finding, self._way_to(finding), carried_on={name: self._submitted[name]})
        if finding.kind == "check":
            effect = self._rule.checks[name].effect
            if effect:
                return Error(finding, effect.assume)
        return Error(finding, {})

    def _way_to(self, finding: Finding) -> Assumptions:
        """Returns the named mistake or the reading that gives a submitted figure, or else just that figure."""
        name = finding.name
        figure = self._submitted[name]
        if isinstance(self._evaluation.value(name), ABSENT):
            return {}
        for suspect in (*other_practices(name, self._evaluation), *mistakes_known_to_the_rule(name, self._evaluation)):
            is_named = suspect.cause in finding.explained.causes
            if is_named and suspect.what_if.assumed and figure.agrees_with(suspect.what_if.value(name)):
                return suspect.what_if.assumed
        choices = dict(finding.explained.readings)
        if choices and figure.agrees_with(self._evaluation.under_readings(choices).value(name)):
            return choices
        return {name: figure.value}

    def _causes_of(self, finding: Finding) -> Sequence[Error]:
        """Returns the fewest errors that together account for a finding."""
        if finding.kind == "given":
            return ()
        errors = [error for error in self.errors if error.assumed]
        for count in range(1, _MOST_ERRORS_COMBINED + 1):
            for causes in combinations(errors, count):
                if self._follows(finding, causes):
                    return causes
        if finding.kind == "submitted":
            return [error for error in self.errors if self._repeats(finding, error)][:1]
        return ()

    def _repeats(self, finding: Finding, error: Error) -> bool:
        """Tells whether a figure shows the same error as an earlier one, though it is not calculated from that."""
        name = finding.name
        earlier_name = error.cause.name
        if error.cause.kind != "submitted" or isinstance(self._evaluation.value(name), ABSENT):
            return False
        earlier_figure = self._submitted[earlier_name]
        is_the_same_figure = self._evaluation.value(name) == self._evaluation.value(earlier_name)
        if is_the_same_figure and self._submitted[name].value == earlier_figure.value:
            return self._evaluation.kind_of(name) == self._evaluation.kind_of(earlier_name)

        way = self._way_to(finding)
        if way == {name: self._submitted[name].value}:
            return False
        if earlier_figure.agrees_with(self._evaluation.assuming(way).value(earlier_name)):
            error.assumed = {**error.assumed, **way}
            return True
        return finding.explained == error.cause.explained

    def _follows(self, finding: Finding, causes: Sequence[Error]) -> bool:
        for what_ifs in self._ways_of_working(causes):
            if finding.kind == "submitted":
                if self._gives(finding.name, what_ifs):
                    return True
            elif any(
                is_met(finding, what_if) for what_if in (*what_ifs, *map(self._with_proposal_unrounded, what_ifs))
            ):
                return True
        return False

    def _with_proposal_unrounded(self, what_if: Evaluation) -> Evaluation:
        """Takes a proposal for the filer's own supported rate, where it is that rate rounded, as $0.82 is $0.8157."""
        rate = self._rule.file.rate
        if rate is None or rate.proposed is None or rate.proposed not in self._evaluation.facts.supplied:
            return what_if
        proposal = self._evaluation.facts.supplied[rate.proposed]
        for name in rate.supported:
            if name not in self._rule.steps or proposal.agrees_with(self._evaluation.value(name)):
                continue
            filers_rate = what_if.value(name)
            if isinstance(filers_rate, Fraction) and proposal.agrees_with(filers_rate):
                return what_if.assuming({rate.proposed: filers_rate})
        return what_if

    def _gives(self, name: str, what_ifs: Sequence[Evaluation]) -> bool:
        """Tells whether a submitted figure lies among the values that the what-ifs give it."""
        figure = self._submitted[name]
        values = [what_if.value(name) for what_if in what_ifs]
        if all(value == self._evaluation.value(name) for value in values):
            return False
        if any(figure.agrees_with(value) for value in values):
            return True
        # A table or a threshold jumps, so a figure between two values is given only by a smooth formula.
        numbers = [value for value in values if isinstance(value, Fraction)]
        if not isinstance(figure.value, Fraction) or len(set(numbers)) < len(values):
            return False
        return min(numbers) <= figure.value <= max(numbers)

    def _ways_of_working(self, causes: Sequence[Error]) -> Iterator[list[Evaluation]]:
        """Yields each way in which the filer may have gone on: one what-if, or three across a figure's rounding."""
        unrounded = {name: value for error in causes for name, value in error.assumed.items()}
        figures = {name: figure for error in causes for name, figure in error.carried_on.items()}
        as_printed = {**unrounded, **{name: figure.value for name, figure in figures.items()}}

        for assumed in (unrounded, as_printed):
            what_if = self._evaluation.assuming(assumed)
            yield [what_if]
            untouched = {
                name: value
                for name, value in self._rounded_values.items()
                if what_if.value(name) == self._evaluation.value(name)
            }
            if untouched:
                yield [what_if.assuming(untouched)]

        for name, figure in figures.items():
            is_whole = self._evaluation.kind_of(name) in ("count", "year")
            if isinstance(figure.value, Fraction) and figure.rounding and not is_whole:
                ends = (figure.value - figure.rounding, figure.value, figure.value + figure.rounding)
                yield [self._evaluation.assuming({**unrounded, name: end}) for end in ends]
