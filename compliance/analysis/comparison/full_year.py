"""The year that a comparison measures, under a standard that counts calendar years and was not filed under."""

from dataclasses import replace
from fractions import Fraction

from compliance.figures.periods import YEAR
from compliance.figures.reading import Figure
from compliance.formula.values import Rows, are_calendar_years
from compliance.intake.facts import Facts
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import SCOPES

_YEAR_MEASURED = "calendar_year"
_CALENDAR_DOUBT = "calendar_years"


def at_latest_full_year(facts: Facts, rule: Rule) -> Facts:
    """Ends the rows with the latest full year, and has the rule measure that year if it asks for one.

    A year that the user named stands, and so do rows about whose periods the user has answered.
    """
    year = _latest_full_year(facts.rows)
    if year is None or _YEAR_MEASURED in facts.supplied:
        return facts
    if rule.file.calendar_years:
        facts = _ending_with(year, facts)
    if _YEAR_MEASURED in rule.inputs and rule.inputs[_YEAR_MEASURED].type == "year":
        facts = replace(facts, supplied={**facts.supplied, _YEAR_MEASURED: Figure(Fraction(year), str(year))})
    return facts


def _latest_full_year(rows: Rows) -> int | None:
    periods = [row.period for row in rows if row.period and row.group == SCOPES[0]]
    return max((period.year for period in periods if period.months == YEAR), default=None)


def _ending_with(year: int, facts: Facts) -> Facts:
    if any(doubt.kind == _CALENDAR_DOUBT and doubt.is_answered for doubt in facts.doubts):
        return facts
    rows = tuple(row for row in facts.rows if row.period is None or row.period.year <= year)
    doubts = facts.doubts
    if are_calendar_years(rows):
        doubts = tuple(doubt for doubt in doubts if doubt.kind != _CALENDAR_DOUBT)
    return replace(facts, rows=rows, doubts=doubts)
