"""The methods that a filing names, to be shown beside its rule."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from compliance.assessment.assignments import filing_of
from compliance.assessment.findings import UNSUITED_METHOD, Finding
from compliance.errors import ComplianceError
from compliance.figures.reading import as_name
from compliance.filing.model import Entries, Filing
from compliance.intake.facts import read_facts
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard


def named_benchmarks(filing: Filing, rulebook: Rulebook) -> tuple[Standard, ...]:
    """Finds the methods that a filing names. Raises ComplianceError if one, or an input of one, cannot be used.

    Only the memorandum shows them, but a check should report the same mistakes as the memorandum would.
    """
    methods = []
    for benchmark in filing.benchmarks or ():
        method = rulebook.standard(benchmark.method.text, benchmark.method.place)
        comparison = method.file.comparison
        if comparison is None or comparison.adjustment:
            raise ComplianceError.at(benchmark.method.place, "this rule gives no Z to compare. Remove it.")
        methods.append(method)

    for method in methods:
        rule = method.in_force_on(filing.identity.filed_on)
        if rule is not None:
            read_facts(replace(filing_of(method, {}), inputs=benchmark_inputs(filing, method)), rule)
    return tuple(methods)


def findings_on_benchmarks(methods: Iterable[Standard], standard: Standard) -> Iterator[Finding]:
    """Says which of the named methods the memorandum leaves out, since they were made for another line."""
    unsuited = [method.file.title for method in methods if method.file.is_unsuited_to(standard.file)]
    if unsuited:
        yield Finding(
            kind="rule",
            name=UNSUITED_METHOD,
            status="note",
            subject="A method that does not suit the line",
            message=f"The memorandum does not show what was made for another line of business: {'; '.join(unsuited)}.",
        )


def benchmark_inputs(filing: Filing, method: Standard) -> Entries:
    """Returns the inputs that a filing gives to one of its benchmarks."""
    for benchmark in filing.benchmarks or ():
        if as_name(benchmark.method.text) == as_name(method.file.id):
            return benchmark.inputs
    return {}
