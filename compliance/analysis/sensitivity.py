"""The credibility and the rate under other readings, other methods, and the two extremes."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.comparison.comparing import EvaluatedRow, evaluate_standards
from compliance.analysis.comparison.weighting import with_credibility_of
from compliance.analysis.rate import difference_from_rate, rate_step
from compliance.analysis.shown import BLANK, UNKNOWN, Shown, shown_step
from compliance.assessment.calculation import Calculation
from compliance.assessment.freezing import resume
from compliance.assessment.outcome import Assessment
from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.vocabulary import CREDIBILITY

_METHODS = "Published methods, which are not law"
_OTHER_STANDARDS = "Other standards, for comparison only"


class SensitivityCase(NamedTuple):
    """The result with one thing changed."""

    group: str
    """The heading under which it stands. It is empty for the first case, which is the filing's own."""
    label: str
    allowance: Shown
    """The credibility or, for a standard without one, what it adds to the loss ratio."""
    rate: Shown = BLANK
    difference: Shown = BLANK


def sensitivity(assessment: Assessment, calculation: Calculation, rulebook: Rulebook) -> tuple[SensitivityCase, ...]:
    """Returns the filing's own result, and then its result with each one thing changed."""
    allowance_name = calculation.rule.allowance
    if allowance_name is None:
        return ()
    return tuple(_CaseMaker(calculation, allowance_name).every_case(assessment, rulebook))


def sensitivity_asked_for(
    assessment: Assessment, calculation: Calculation, rulebook: Rulebook
) -> tuple[SensitivityCase, ...]:
    """Returns the cases that a filing asks its memorandum to show: all of them, or only the methods that it names."""
    if assessment.filing.shows_sensitivity:
        return sensitivity(assessment, calculation, rulebook)
    if not assessment.named_benchmarks:
        return ()
    cases = sensitivity(assessment, calculation, rulebook)
    return tuple(case for case in cases if case.group in ("", _METHODS, _OTHER_STANDARDS))


class _CaseMaker:
    def __init__(self, calculation: Calculation, allowance_name: str) -> None:
        self._calculation = calculation
        self._evaluation = resume(calculation)
        self._allowance_name = allowance_name
        self._rate_name = rate_step(calculation)

    def every_case(self, assessment: Assessment, rulebook: Rulebook) -> Iterator[SensitivityCase]:
        yield self._case("", "As calculated here", self._evaluation)
        yield from self._other_readings()
        if self._allowance_name != CREDIBILITY:
            yield from self._without_the_allowance()
        elif not self._is_credibility_only_implied():
            yield from map(self._under_benchmark, _benchmarks(assessment, rulebook))
            yield from self._extremes()

    def _is_credibility_only_implied(self) -> bool:
        """Tells whether the rate is computed without the credibility, so that another would show no effect."""
        if self._rate_name is None:
            return False
        return self._rate_name not in self._calculation.rule.affected_by[CREDIBILITY]

    def _other_readings(self) -> Iterator[SensitivityCase]:
        for name, reading in self._calculation.rule.readings.items():
            for choice, meaning in reading.choices.items():
                if choice != self._calculation.values[name]:
                    what_if = self._evaluation.assuming({name: choice})
                    yield self._case("Other readings of the rule", f"{reading.label}: {meaning}", what_if)

    def _without_the_allowance(self) -> Iterator[SensitivityCase]:
        if self._rate_name is None or self._calculation.number(self._allowance_name) is None:
            return
        what_if = self._evaluation.assuming({self._allowance_name: Fraction(0)})
        yield self._case("Without the allowance", "Nothing is added", what_if)

    def _under_benchmark(self, benchmark: EvaluatedRow) -> SensitivityCase:
        row, evaluation = benchmark
        if row.standard.file.is_method:
            group = _METHODS
        else:
            group = _OTHER_STANDARDS
        if evaluation is None or row.credibility.value is None:
            return SensitivityCase(group, row.standard.file.title, UNKNOWN)

        title = row.standard.file.title
        if row.variant:
            title += f", {row.variant.replace('_', ' ')}"
        label = f"{title} ({_describe_measures(benchmark)}; {_describe_parameters(evaluation)})"
        return self._case(group, label, with_credibility_of(evaluation, governing=self._evaluation))

    def _extremes(self) -> Iterator[SensitivityCase]:
        if self._rate_name is None:
            return
        for credibility, label in ((0, "No credibility"), (1, "Full credibility")):
            what_if = self._evaluation.assuming({CREDIBILITY: Fraction(credibility)})
            yield self._case("The two extremes", label, what_if)

    def _case(self, group: str, label: str, what_if: Evaluation) -> SensitivityCase:
        if self._rate_name is None:
            return SensitivityCase(group, label, shown_step(self._allowance_name, what_if))
        # The rate is computed first, so that the allowance is shown with the digits that its comparisons need.
        rate = shown_step(self._rate_name, what_if)
        return SensitivityCase(
            group=group,
            label=label,
            allowance=shown_step(self._allowance_name, what_if),
            rate=rate,
            difference=difference_from_rate(what_if.value(self._rate_name), self._rate_name, self._calculation),
        )


def _benchmarks(assessment: Assessment, rulebook: Rulebook) -> list[EvaluatedRow]:
    """Evaluates the methods that the filing names. If it names none, takes those that its data reaches.

    A method that was made for another line of business is left out.
    """
    filing = assessment.filing
    own_file = assessment.standard.file
    if filing.benchmarks is not None:
        named = [method for method in assessment.named_benchmarks if not method.file.is_unsuited_to(own_file)]
        return evaluate_standards(filing, rulebook, named)
    methods = []
    for method in rulebook.bundled_methods():
        suits_the_line = not method.file.suits or own_file.line in method.file.suits
        if method.file.id != own_file.id and suits_the_line:
            methods.append(method)
    benchmarks = evaluate_standards(filing, rulebook, methods)
    return [benchmark for benchmark in benchmarks if benchmark.row.credibility.value is not None]


def _describe_measures(benchmark: EvaluatedRow) -> str:
    descriptions = []
    for measure in benchmark.row.measures:
        description = f"{measure.have.text} {measure.label}"
        if measure.full:
            description += f" of {measure.full.text}"
        descriptions.append(description)
    return "; ".join(descriptions)


def _describe_parameters(evaluation: Evaluation) -> str:
    supplied = evaluation.facts.supplied
    inputs = evaluation.rule.suppliable
    given = []
    for name, figure in supplied.items():
        if name in inputs:
            text = figure.text.replace("_", " ") if inputs[name].choices else figure.text
            given.append(f"{in_sentence(inputs[name].label)}: {text}")
    return "; ".join(given) or "its usual parameters"
