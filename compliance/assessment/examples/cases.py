"""Runs the examples inside a rule file."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from compliance.assessment.assess import assess
from compliance.assessment.assignments import filing_of
from compliance.assessment.examples.expectations import unmet_expectations, unmet_findings
from compliance.assessment.freezing import resume
from compliance.errors import Problem
from compliance.filing.model import Entries, Entry, Filing
from compliance.filing.tables import inline_table
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.schema import Example
from compliance.rulebook.standard import Standard


class ExampleOutcome(NamedTuple):
    """How one case of an example fared. It passed if it has no failures."""

    standard: str
    name: str
    failures: tuple[str, ...]


class ExampleCase(NamedTuple):
    """One position in the side-by-side lists of an example: a filing, and what is expected of it."""

    name: str
    filing: Filing
    expect: Entries
    findings: Entries


def run_examples(standard: Standard, rulebook: Rulebook) -> Iterator[ExampleOutcome]:
    """Runs every case of every example in a rule file. A file without examples gets one outcome, which fails."""
    if not standard.file.examples:
        yield _no_examples(standard)
    for index in range(len(standard.file.examples)):
        for case in example_cases(standard, index):
            yield run_case(case, rulebook)


def run_case(case: ExampleCase, rulebook: Rulebook) -> ExampleOutcome:
    """Assesses a case's filing under the rulebook, and holds the result against what the case expects.

    Raises ComplianceError where the case itself is miswritten.
    """
    assessment = assess(case.filing, rulebook)
    evaluation = resume(assessment.calculation) if assessment.calculation else None
    unmet: list[Problem] = []
    unmet.extend(unmet_findings(case.findings, assessment.findings, assessment.standard))
    unmet.extend(unmet_expectations(case.expect, evaluation, assessment.findings, assessment.standard))
    return ExampleOutcome(assessment.standard.file.id, case.name, tuple(str(problem) for problem in unmet))


def example_cases(standard: Standard, index: int) -> Iterator[ExampleCase]:
    """Yields the cases of the example at `index`. Its lists run side by side, one case for each position."""
    example = standard.file.examples[index]
    document = standard.document
    experience = inline_table(document, example.experience or [], "examples", index, "experience")
    schedules = {
        name: inline_table(document, rows, "examples", index, "schedules", name)
        for name, rows in example.schedules.items()
    }

    def entries_at(position: int, section: str, lists: Mapping[str, list[str | None]]) -> Entries:
        entries = {}
        for name, values in lists.items():
            # A single value stands for every case.
            text = values[position % len(values)] or ""
            entries[name] = Entry(text, document.place("examples", index, section, name))
        return entries

    for position in range(_case_count(example)):
        given = entries_at(position, "given", example.given)
        filing = filing_of(standard, given)
        all_experience = replace(experience, rows=experience.rows + filing.experience.rows)
        yield ExampleCase(
            name=_case_name(example, given),
            filing=replace(filing, experience=all_experience, schedules=schedules),
            expect=entries_at(position, "expect", example.expect),
            findings=entries_at(position, "findings", example.findings),
        )


def _no_examples(standard: Standard) -> ExampleOutcome:
    message = 'this rule has no examples, so nothing was verified. Add a case from the law under "examples:".'
    problem = Problem(standard.document.place("examples"), message)
    return ExampleOutcome(standard.file.id, "The rule has examples", (str(problem),))


def _case_count(example: Example) -> int:
    lists = [*example.given.values(), *example.expect.values(), *example.findings.values()]
    return max(len(values) for values in lists)


def _case_name(example: Example, given: Entries) -> str:
    """Returns the example's name, with the values that set this case apart from the others."""
    varied = [f"{name}={given[name].text}" for name, values in example.given.items() if len(values) > 1]
    if not varied:
        return example.name
    return f"{example.name} ({', '.join(varied)})"
