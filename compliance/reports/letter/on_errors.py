"""Drafts the one objection to an error and to all that follows from it."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from compliance.analysis.alternatives import MovingReading, calculated_with, moving_readings, tests_lost
from compliance.analysis.consequences import Consequence, Error
from compliance.assessment.findings import Finding
from compliance.errors import capitalized, in_sentence, listed
from compliance.formula.tree import Name, Node
from compliance.reports.letter import on_figures, on_readings, on_tests
from compliance.reports.letter.arithmetic import Arithmetic, arithmetic_of
from compliance.reports.letter.case import Case
from compliance.reports.letter.effect import describe_effect, describe_reading, describe_unit
from compliance.reports.letter.grounds import cautions_on_ground, is_failure, is_law
from compliance.reports.letter.model import (
    ARITHMETIC,
    CONSEQUENCES,
    EFFECT,
    FILED,
    READINGS,
    REQUEST,
    Objection,
    as_list,
    sentences,
)

_NO_READING_AGREES = "None of the readings below gives the filed figure."


def objection_to_error(error: Error, earlier_errors: Sequence[Error], case: Case) -> Objection:
    """Returns the objection. `earlier_errors` are those that come before it in the calculation."""
    return _Draft(error, earlier_errors, case).objection()


def _is_figure(finding: Finding) -> bool:
    return finding.kind in ("submitted", "given")


class _Statement(NamedTuple):
    """The parts of an objection that depend on what kind of thing its cause is."""

    ground: str
    filed: str
    request: str
    comparisons: Sequence[str] = ()
    """The last lines of the arithmetic."""


class _Draft:
    """Words one error. Where the filing gives a step, the arithmetic is worked with the rule's own value for it."""

    def __init__(self, error: Error, earlier_errors: Sequence[Error], case: Case) -> None:
        self._error = error
        self._earlier_errors = earlier_errors
        self._case = case
        self._cause = error.cause
        self._findings = [error.cause, *(consequence.finding for consequence in error.consequences)]
        self._worked_case = on_figures.by_the_rule(error.cause, case)
        self._arithmetic = self._work_out()
        self._main_names = [finding.name for finding in self._findings if _is_figure(finding)]
        if case.rate_name and case.rate_name not in self._main_names:
            self._main_names.insert(1, case.rate_name)
        self._governed_step = on_readings.governed_step(error, case)
        if self._governed_step:
            self._main_names.insert(0, self._governed_step)
        self._readings = self._find_readings()
        if self._readings:  # they are found from the steps that are shown, and then marked in them
            self._arithmetic = self._work_out({reading.name for reading in self._readings})

    def _work_out(self, readings: Collection[str] = ()) -> Arithmetic:
        """Works out the cause, and each filed figure that follows from it, so that every figure can be checked."""
        formulas: list[Node] = [Name(finding.name) for finding in self._findings if _is_figure(finding)]
        if not _is_figure(self._cause):
            formulas.append(on_tests.condition_of(self._cause, self._case).root)
            formulas += [Name(name) for name in on_tests.message_of(self._cause, self._case).names]
        return arithmetic_of(formulas, self._worked_case, readings)

    def _find_readings(self) -> list[MovingReading]:
        main_names = self._main_names
        if not self._error.assumed:  # the rate is then its own figure only if its arithmetic comes to it
            main_names = [name for name in main_names if name != self._case.rate_name or name in self._arithmetic.names]
        names = list(dict.fromkeys((*main_names, *reversed(self._arithmetic.names))))
        tests = [finding for finding in self._findings if not _is_figure(finding)]
        if self._worked_case is not self._case:
            tests = []
        return list(moving_readings(names, tests, self._worked_case.calculation))

    def objection(self) -> Objection:
        heading = self._cause.subject if _is_figure(self._cause) else on_tests.heading_of_test(self._cause)
        if self._governed_step:
            heading = self._case.rule.steps[self._governed_step].label
        return Objection(
            id=self._cause.id,
            heading=heading,
            text="\n".join(filter(None, self._paragraphs())),
            caution="\n".join(dict.fromkeys(self._cautions())),
            finding_ids=tuple(finding.id for finding in (*self._findings, *self._error.misstatements)),
        )

    def _paragraphs(self) -> Iterator[str]:
        case, cause = self._case, self._cause
        statement = self._statement()
        yield statement.ground
        yield sentences(FILED, statement.filed, *self._misstatements())
        yield as_list(ARITHMETIC, [*self._arithmetic.lines, *statement.comparisons])
        yield as_list(CONSEQUENCES, list(self._consequences()))
        readings = [describe_reading(reading, self._main_names, cause, self._worked_case) for reading in self._readings]
        yield as_list(READINGS, readings)
        yield sentences(EFFECT, describe_effect(self._error, case), describe_unit(case))
        yield sentences(REQUEST, statement.request, *dict.fromkeys(self._further_requests()))

    def _statement(self) -> _Statement:
        if self._governed_step:
            return self._statement_on_reading(self._governed_step)
        if _is_figure(self._cause):
            return self._statement_on_figure()
        return self._statement_on_test()

    def _statement_on_reading(self, step_name: str) -> _Statement:
        case, cause = self._case, self._cause
        return _Statement(
            ground=on_readings.ground_of_step(step_name, cause, case),
            filed=sentences(
                on_figures.statement_of_figure(cause, case),
                on_figures.explanation_of(cause, case),
                on_readings.step_as_read(step_name, cause, case),
            ),
            request=on_readings.request_on_step(step_name, cause, case),
        )

    def _statement_on_figure(self) -> _Statement:
        case, cause = self._case, self._cause
        is_moved_by_a_reading = any(cause.name in reading.values for reading in self._readings)
        rests_on_a_reading = is_moved_by_a_reading or on_figures.is_against_our_working(self._error, case)
        filed = [
            on_figures.statement_of_figure(cause, case),
            on_figures.remainder_after(self._error, self._earlier_errors, case),
            on_figures.explanation_of(cause, case),
        ]
        if is_moved_by_a_reading and is_failure(cause):
            filed.append(_NO_READING_AGREES)
        return _Statement(
            ground=on_figures.ground_of_figure(cause, self._worked_case, rests_on_a_reading=rests_on_a_reading),
            filed=sentences(*filed),
            request=on_figures.request_on_figure(cause, case, rests_on_a_reading=rests_on_a_reading),
        )

    def _statement_on_test(self) -> _Statement:
        case, cause = self._case, self._cause
        remainder = on_tests.remainder_after(cause, self._earlier_errors, case)
        return _Statement(
            ground=on_tests.ground_of_test(cause, case),
            filed=sentences(on_tests.statement_of_test(cause, case), remainder),
            request=on_tests.request_on_test(cause, case),
            comparisons=on_tests.comparison_lines(cause, case),
        )

    def _misstatements(self) -> Iterator[str]:
        for finding in self._error.misstatements:
            yield on_tests.statement_of_test(finding, self._case, is_consequence=True)
            yield f"The stated figure accounts for the filed {self._case.named(self._cause.name)}."

    def _consequences(self) -> Iterator[str]:
        for consequence in self._error.consequences:
            yield self._describe(consequence)
        if self._cause.kind != "given":
            return
        corrected = calculated_with(self._error.assumed, self._case.calculation)
        for test in tests_lost(self._error.assumed, self._case.assessment.findings, self._case.calculation):
            message = self._case.filled(on_tests.message_of(test, self._case), corrected)
            yield sentences("With our figure,", in_sentence(message), self._citation(test))

    def _describe(self, consequence: Consequence) -> str:
        finding = consequence.finding
        if _is_figure(finding):
            statement = on_figures.statement_of_figure(finding, self._case)
        else:
            statement = sentences(
                on_tests.statement_of_test(finding, self._case, is_consequence=True), self._citation(finding)
            )
        if not consequence.other_causes:
            return statement
        if not all(map(_is_figure, consequence.other_causes)):
            return f"{statement} Part of this comes from another matter in this letter."
        others = listed(self._case.named(other.name) for other in consequence.other_causes)
        return f"{statement} Part of this comes from the filed {others}."

    def _citation(self, test: Finding) -> str:
        if is_law(test, self._case.file):
            return f"See {test.citation}."
        return ""

    def _further_requests(self) -> Iterator[str]:
        """Yields the request of each test that fails as a consequence, since it stands unless the cause is upheld."""
        for finding in self._error.misstatements:
            name = on_tests.condition_of(finding, self._case).names[0]
            yield f"Please also correct the {self._case.named(name)}."
        for finding in self._findings[1:]:
            if not _is_figure(finding):
                yield on_tests.request_on_consequence(finding, self._case)

    def _cautions_on_evidence(self) -> Iterator[str]:
        """Warns that the wrong one of two figures may have been entered, so that the filer made no error."""
        for finding in filter(_is_figure, self._findings):
            section = "inputs" if finding.kind == "given" else "submitted"
            case = on_figures.by_the_rule(finding, self._case)
            for evidence in case.evidence_for_our_figure(section, finding.name):
                yield (
                    f"The filer's documents also give {evidence.value} ({evidence.place}), which agrees with our "
                    f"{case.named(finding.name)}. See that the right figure was entered before you send this."
                )

    def _cautions(self) -> Iterator[str]:
        case, cause = self._case, self._cause
        yield from self._cautions_on_evidence()
        yield from cautions_on_ground(cause, case.file)
        if on_figures.is_against_our_working(self._error, case):
            yield "The difference lies in a step that the rule does not prescribe, so it is put as a question."
        if not is_failure(cause):
            yield f"The check leaves this to your judgment: {capitalized(case.plain(cause.message))}"
        for finding in self._findings[1:]:
            if not _is_figure(finding) and not is_failure(finding):
                yield f"Of its consequences, the check leaves this to your judgment: {case.plain(finding.message)}"
        if self._readings:
            labels = listed(dict.fromkeys(f"“{case.rule.readings[moving.name].label}”" for moving in self._readings))
            yield f"Confirm that your office reads the rule as the letter does on {labels}."
        our_labels = [f"“{case.rule.steps[name].label}”" for name in self._arithmetic.our_steps if name != cause.name]
        if our_labels:
            yield f"The rule does not prescribe how to work out {listed(our_labels)}."
        has_excerpt_on_the_way = any(case.rule.steps[name].basis == "excerpt" for name in self._arithmetic.names)
        if has_excerpt_on_the_way and cause.basis != "excerpt":
            yield "Some of the arithmetic rests on a secondary excerpt. Check the current text before you send it."
        if self._arithmetic.assumed_inputs:
            labels = listed(f"“{case.rule.quantities[name].label}”" for name in self._arithmetic.assumed_inputs)
            yield f"A default stands in for {labels}. See whether the filer states otherwise."
