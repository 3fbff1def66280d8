"""The rulebook for the terminal. One rule is shown as Markdown, which also makes its page in docs/."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from compliance.errors import counted
from compliance.formats.terminal import bullet, columns, paragraph
from compliance.reports.rule_sheet.entries import rule_sheet
from compliance.results.models.rules import ExampleResult, RuleEntry, RuleInfo
from compliance.results.wording import describe_source, provenance
from compliance.rulebook.standard import Standard

_INTRODUCTIONS = {
    "Not verified": "Check these points yourself before you rely on this standard.",
    "Parameters": "These are the fixed figures of the standard. The source of each is given below it.",
    "Inputs": "These are the figures that a filing can give. Use the name in parentheses in a filing or a command.",
    "Optional parts": "A filing shows these parts of the calculation only if it uses them.",
    "Experience columns": "These are the figures in each row of the experience.",
    "Schedules": "These are tables that a filing can give beside its experience.",
    "Readings": "The text can be understood in more than one way on these points. A filing may choose among them.",
    "Steps": "The program computes these figures. Each is shown with its formula and its source.",
    "Checks": "The program applies these tests to a filing.",
    "Notes": "The program adds these remarks to a result when they apply.",
    "Narrative": "The actuary writes these sections of the memorandum.",
}


def rules_list(infos: Sequence[RuleInfo]) -> str:
    """Returns the table of standards."""
    rows = [("Id", "Line of business", "Standard")]
    for info in infos:
        title = info.title
        if not info.bundled:
            title += " (your own file)"
        rows.append((info.id, info.line, title))
    return "\n".join(columns(rows, indent="")) + "\n"


def rule_markdown(standard: Standard) -> str:
    """Returns one standard as Markdown."""
    file = standard.file
    line_of_business = file.line
    if file.is_method and not file.is_filers_own:
        line_of_business += ", not law"
    lines = [
        f"# {file.title}",
        "",
        bullet(f"Id, for commands and filings: `{file.id}`", ""),
        bullet(f"Subject: {line_of_business}", ""),
        bullet(f"Authority: {file.authority.citation}", ""),
        "",
        paragraph(f"{file.summary} {standard.origin_note}"),
    ]
    lines += _list_section("Sources", [describe_source(source) for source in file.sources])
    lines += _list_section("Not verified", file.unverified)
    if not file.is_filers_own:
        lines += _list_section("Versions", [f"{rule.version.described}." for rule in standard.versions])
    for section, entries in groupby(rule_sheet(standard).entries, key=lambda entry: entry.section):
        lines += _heading_lines(section)
        for entry in entries:
            lines += _entry_lines(entry)
    # A table ends in an empty line, and a heading starts with one.
    return "\n".join(lines).replace("\n\n\n", "\n\n").rstrip() + "\n"


def verification(outcomes: Sequence[ExampleResult], ids: Sequence[str]) -> str:
    """Returns the examples that failed, then a count for each standard and for all."""
    failed = [outcome for outcome in outcomes if not outcome.passed]
    lines = []
    for outcome in failed:
        lines.append(f"FAIL  {outcome.standard}: {outcome.name}")
        lines += [f"    {failure}" for failure in outcome.failures]
    example_counts = Counter(outcome.standard for outcome in outcomes)
    failure_counts = Counter(outcome.standard for outcome in failed)
    rows = []
    for rule_id in ids:
        failures = f"{failure_counts[rule_id]} failed" if failure_counts[rule_id] else ""
        rows.append((rule_id, counted(example_counts[rule_id], "example"), failures))
    lines += columns(rows, right=[1], indent="")
    lines.append(f"{len(outcomes) - len(failed)} passed, {len(failed)} failed")
    return "\n".join(lines) + "\n"


def _list_section(heading: str, items: Sequence[str]) -> list[str]:
    if not items:
        return []
    bullets = [bullet(item, "") for item in items]
    return [*_heading_lines(heading), *bullets]


def _heading_lines(heading: str) -> list[str]:
    lines = ["", f"## {heading}", ""]
    if heading in _INTRODUCTIONS:
        lines += [paragraph(_INTRODUCTIONS[heading]), ""]
    return lines


def _entry_lines(entry: RuleEntry) -> list[str]:
    lines = [bullet(f"**{entry.label}** (`{entry.name}`)", "")]
    for detail in (*entry.details, provenance(entry.citation, entry.basis)):
        if detail:
            lines.append(bullet(detail))
    if entry.table:
        lines += ["", *_table_lines(entry.table), ""]
    return lines


def _table_lines(table: list[list[str]]) -> list[str]:
    """Returns a Markdown table whose columns are aligned on the right, in the text too."""
    widths = [max(len(cell) for cell in column) for column in zip(*table, strict=True)]
    rows = []
    for row in table:
        rows.append([cell.rjust(width) for cell, width in zip(row, widths, strict=True)])
    alignment_row = [":".rjust(max(width, 2), "-") for width in widths]
    rows.insert(1, alignment_row)
    return [f"  | {' | '.join(row)} |" for row in rows]
