"""A rule as a sheet on which each step can be held against its citation."""

from itertools import groupby
from typing import NamedTuple

from compliance.formats.grid import TextGrid
from compliance.reports.rule_sheet.entries import rule_sheet
from compliance.resources import program_version
from compliance.results.models.rules import RuleEntry
from compliance.results.wording import Labelled, describe_source, full_title, provenance
from compliance.rulebook.standard import Standard

_TO_VERIFY_FIRST = ("Parameters", "Steps", "Checks", "Tables", "Readings")


class Provision(NamedTuple):
    """One row of the sheet."""

    name: str
    label: str
    details: list[list[str]]
    """Each is prose and code in turn, starting with prose."""
    source: str
    table: TextGrid | None


class RulePage(NamedTuple):
    """What the page and the workbook of a rule both show."""

    title: str
    particulars: list[Labelled]
    sections: dict[str, list[Provision]]


def rule_page(standard: Standard) -> RulePage:
    """Returns the sheet of a standard, with the sections that hold the law itself first."""
    sections = {}
    for section, entries in groupby(rule_sheet(standard).entries, key=lambda entry: entry.section):
        sections[section] = [_provision(entry) for entry in entries]
    first_sections = {section: sections[section] for section in _TO_VERIFY_FIRST if section in sections}
    return RulePage(standard.file.title, _particulars(standard), first_sections | sections)


def _particulars(standard: Standard) -> list[Labelled]:
    file = standard.file
    particulars = [
        Labelled("Standard", f"{full_title(file)} {standard.origin_note}".strip()),
        Labelled("Summary", file.summary),
    ]
    if not file.is_filers_own:
        particulars += [Labelled("Version", rule.version.described) for rule in standard.versions]
    particulars += [Labelled("Source", describe_source(source)) for source in file.sources]
    particulars += [Labelled("Not verified", item) for item in file.unverified]
    particulars.append(Labelled("Rule file", f"{file.id}, SHA-256 {standard.sha256}, shown by {program_version()}"))
    return particulars


def _provision(entry: RuleEntry) -> Provision:
    table = None
    if entry.table:
        header, *rows = entry.table
        table = TextGrid(header, rows, text_columns=0)
    return Provision(
        name=entry.name,
        label=entry.label,
        details=[detail.split("`") for detail in entry.details],
        source=provenance(entry.citation, entry.basis),
        table=table,
    )
