"""A blank filing that explains each field its standard needs."""

from collections.abc import Sequence
from pathlib import Path

from compliance.files.disk import require_new, write_whole
from compliance.filing.model import FILING_FORMAT
from compliance.formats.terminal import paragraph
from compliance.reports.starter.form import (
    SECTION_ADVICE,
    FormField,
    experience_fields,
    fields_in,
    form_fields,
    schedule_fields,
)
from compliance.results.wording import full_title
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard

_ADVICE_COLUMN = 26
_BLANKS_ADVICE = 'A field left blank is unknown. "compliance check" on this file says what is still needed.'
_EXPERIENCE_ADVICE = (
    'Copy the row for each year. Or name a CSV file or a workbook in its place: "experience: data.csv".'
)
_NARRATIVE_ADVICE = 'The actuary\'s own words. Put "|" after the name, and the text on indented lines below it.'
_OWN_SECTIONS = """\
# Optional: further sections of the memorandum. Copy the two lines for each.
sections:
  - title:
    text:"""
_CONFIRMATION = """\
# The day on which you compared this standard with the current law. Until you give it, the memorandum names the
# edition that the standard rests on.
rule_confirmed_on:"""
_SENSITIVITY = """\
# Optional: true adds the result under other readings and credibilities to the memorandum.
sensitivity:"""
_BENCHMARKS_SECTION = """\
# Optional: the methods to show beside the rule in the memorandum, each with its inputs, as in "buhlmann: {k: 500}".
benchmarks:"""


def write_starter(standard: Standard, output: Path) -> None:
    """Writes a blank filing to a new file, as YAML or as a workbook, according to the file's suffix."""
    suffix = require_new(output, ".yaml", ".yml", ".xlsx")
    if suffix == ".xlsx":
        from compliance.reports.starter.workbook import starter_workbook

        write_whole(output, starter_workbook(standard))
    else:
        write_whole(output, starter_filing(standard).encode())


def starter_filing(standard: Standard) -> str:
    """Returns a blank filing under the latest version of the standard, as YAML with comments."""
    rule = standard.versions[-1]
    fields = form_fields(rule)
    sections = [
        _opening(standard),
        _brief_section("filing", fields),
        _brief_section("actuary", fields),
        _experience_section(rule),
        _schedules_section(rule),
        _explained_section("inputs", fields),
        _submitted_section(standard, fields),
        _explained_section("narrative", fields, _NARRATIVE_ADVICE),
        _explained_section("readings", fields, SECTION_ADVICE["readings"]),
        [_OWN_SECTIONS],
        [_SENSITIVITY],
    ]
    if not standard.file.is_method:
        sections += [[_BENCHMARKS_SECTION], [_CONFIRMATION]]
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"


def _opening(standard: Standard) -> list[str]:
    return [
        _comment(full_title(standard.file)),
        "#",
        _comment(standard.file.summary),
        "#",
        _comment(_BLANKS_ADVICE),
        f"format: {FILING_FORMAT}",
        f"standard: {standard.file.id}",
    ]


def _brief_section(section: str, fields: Sequence[FormField]) -> list[str]:
    """Returns the lines of a section whose advice stands beside each key."""
    lines = [f"{section}:"]
    for field in fields_in(fields, section):
        lines.append(_with_advice_beside(f"  {field.name}:", field.advice))
    return lines


def _explained_section(section: str, fields: Sequence[FormField], advice: str = "") -> list[str]:
    """Returns the lines of a section whose advice stands above each key, or no lines if it has no fields."""
    section_fields = fields_in(fields, section)
    if not section_fields:
        return []
    lines = []
    if advice:
        lines.append(_comment(advice))
    lines.append(f"{section}:")
    for field in section_fields:
        lines.append(_comment(f"{field.quantity.label}. {field.advice}", indent="  "))
        lines.append(f"  {field.name}:")
    return lines


def _submitted_section(standard: Standard, fields: Sequence[FormField]) -> list[str]:
    advice = f'{SECTION_ADVICE["submitted"]} Any step of "compliance rules show {standard.file.id}" may be added.'
    keys = [f"  {field.name}:" for field in fields_in(fields, "submitted") if field.is_main]
    return [_comment(advice), "submitted:", *keys]


def _experience_section(rule: Rule) -> list[str]:
    columns = experience_fields(rule)
    if not columns:
        return []
    return [_comment(_EXPERIENCE_ADVICE), "experience:", *_blank_row(columns, indent="  ")]


def _schedules_section(rule: Rule) -> list[str]:
    schedules = {name: schedule for name, schedule in rule.schedules.items() if not schedule.is_fitted}
    if not schedules:
        return []
    lines = ["schedules:"]
    for name, schedule in schedules.items():
        lines.append(_comment(f"{schedule.about} Copy the row, or name a file in its place.", indent="  "))
        lines.append(f"  {name}:")
        lines += _blank_row(schedule_fields(rule, name), indent="    ")
    return lines


def _blank_row(columns: Sequence[FormField], indent: str) -> list[str]:
    """Returns the lines of one item of a YAML list, with a key for each column."""
    lines = []
    marker = "-"
    for column in columns:
        lines.append(_with_advice_beside(f"{indent}{marker} {column.name}:", column.advice))
        marker = " "
    return lines


def _comment(text: str, indent: str = "") -> str:
    return paragraph(text, f"{indent}# ")


def _with_advice_beside(key: str, advice: str) -> str:
    if not advice:
        return key
    return paragraph(advice, indent=f"{key} ".ljust(_ADVICE_COLUMN) + "# ", hanging=" " * _ADVICE_COLUMN + "# ")
