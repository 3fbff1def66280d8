"""The list of standards, one standard's sheet, and the outcomes of examples, as CSV."""

from collections.abc import Iterable

from compliance.formats import csv_text
from compliance.results.models.rules import ExampleResult, RuleEntry, RuleInfo, RuleSheet


def rules_csv(rules: Iterable[RuleInfo]) -> str:
    """Returns a row for each standard."""
    header = ("id", "title", "jurisdiction", "line", "kind", "citation", "bundled")
    return csv_text.table(header, ([getattr(rule, name) for name in header] for rule in rules))


def sheet_csv(sheet: RuleSheet) -> str:
    """Returns a row for each input, table, step and check of one standard."""
    header = ("section", "name", "label", "details", "citation", "basis")
    rows = [
        (entry.section, entry.name, entry.label, _details_of(entry), entry.citation, entry.basis)
        for entry in sheet.entries
    ]
    return csv_text.table(header, rows)


def examples_csv(examples: Iterable[ExampleResult]) -> str:
    """Returns a row for each case of each example."""
    rows = [(example.standard, example.name, example.passed, " ".join(example.failures)) for example in examples]
    return csv_text.table(("standard", "name", "passed", "failures"), rows)


def _details_of(entry: RuleEntry) -> str:
    table_lines = [" | ".join(row) for row in entry.table]
    return "\n".join(entry.details + table_lines)
