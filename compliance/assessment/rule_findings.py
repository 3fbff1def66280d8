"""Findings on the rule file itself: where it came from, and which version was applied."""

import re
from collections.abc import Iterator
from datetime import date, timedelta

from compliance.assessment.findings import CONFIRMED, RULE_ORIGIN, Finding
from compliance.filing.model import Filing
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard

_LONGEST_CONFIRMATION = timedelta(days=366)
_VERSION_SUBJECT = "Version of the rule"
# A copy is usually younger than the text in it, so a filing of a few years before it is not questioned.
_YEARS_BEFORE_SOURCES = 5
# No rule file is older than this program, so an undated source was read in this year or later.
_YEAR_OF_UNDATED_SOURCES = 2026
# The lookarounds pass over the numbers of sections, such as 422.2010 and 2050.4.
_YEAR = r"(?<!\d)(?<!\d\.)(?:19|20)\d\d(?!\.?\d)"


def no_rule_in_force(standard: Standard, filing: Filing) -> Finding:
    """Returns the finding for a filing date that no version covers."""
    filed_on = filing.identity.filed_on
    periods = "; ".join(rule.version.described for rule in standard.versions)
    return Finding(
        kind="rule",
        name="in_force",
        status="missing",
        subject="No rule in force",
        message=f"There is no rule in force on {filed_on} among the versions held here: {periods}. "
        "Correct filing.filed_on, or add the text of that date with --rules.",
        citation=standard.file.authority.citation,
    )


def findings_on_the_rule(standard: Standard, rule: Rule, filing: Filing, *, expects_date: bool) -> Iterator[Finding]:
    """Says so if the rule is the user's own, or if it is not known to have been in force on the filing date."""
    if standard.origin_note:
        yield Finding(
            kind="rule", name=RULE_ORIGIN, status="note", subject="The user's own rule", message=standard.origin_note
        )
    if filing.rule_confirmed_on and not standard.file.is_method:
        yield _confirmation(filing.rule_confirmed_on, filing.identity.filed_on)
    if filing.identity.filed_on:
        yield from filed_before_the_sources(rule, filing.identity.filed_on)
        return

    version = rule.version.described
    if len(standard.versions) > 1 or rule.version.ends:
        yield Finding(
            kind="rule",
            name="version",
            status="missing" if expects_date else "note",
            subject=_VERSION_SUBJECT,
            message=f"Supply the date filing.filed_on, which picks the version. The figures here follow {version}.",
        )
    elif expects_date and rule.version.starts:
        yield Finding(
            kind="rule",
            name="version",
            status="note",
            subject=_VERSION_SUBJECT,
            message=f"Without filing.filed_on it is not known that {version} was in force.",
        )


def filed_before_the_sources(rule: Rule, filed_on: date) -> Iterator[Finding]:
    """Withholds a pass where a law's start is unknown, and nothing shows that it is as old as the filing."""
    if rule.file.is_method or rule.version.starts:
        return
    years = [int(year) for source in rule.file.sources for year in re.findall(_YEAR, source.dated)]
    if years:
        oldest_year = min(years)
        evidence = f"its oldest source here is of {oldest_year}"
    else:
        oldest_year = _YEAR_OF_UNDATED_SOURCES
        evidence = "its sources here bear no date"
    if rule.version.ends and rule.version.ends.year < oldest_year:
        oldest_year = rule.version.ends.year
        evidence = f"it is known only to have been in force in {oldest_year}"
    if oldest_year - filed_on.year <= _YEARS_BEFORE_SOURCES:
        return
    yield Finding(
        kind="rule",
        name="before_sources",
        status="review",
        subject="The rule may not have been in force",
        message=f"The filing is dated {filed_on}. The day on which the rule took effect is unknown, and {evidence}. "
        "Correct filing.filed_on, or compare the rule with the law of that date.",
        citation=rule.file.authority.citation,
        concerns_filer=False,
    )


def _confirmation(confirmed_on: date, filed_on: date | None) -> Finding:
    """Tells a reader of the check that the memorandum's silence on old sources rests on the actuary's word."""
    message = (
        f"The filing says that the rule was compared with the current law on {confirmed_on}, so the memorandum does "
        "not name its excerpts. The list of what was not verified here is unchanged."
    )
    if filed_on and filed_on - confirmed_on > _LONGEST_CONFIRMATION:
        message += " That was over a year before the filing date, so compare them again."
    return Finding(kind="rule", name=CONFIRMED, status="note", subject="The rule was confirmed", message=message)
