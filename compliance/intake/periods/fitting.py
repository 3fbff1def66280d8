"""Holds the rows' periods against those that the standard counts: its windows, and its calendar years."""

from fractions import Fraction

from compliance.errors import first_few
from compliance.figures.periods import YEAR, Period
from compliance.formula.values import Row, Rows
from compliance.intake.inquiry import Inquiry, Question
from compliance.rulebook.rule import Rule


def fitted_to(rule: Rule, rows: Rows, inquiry: Inquiry) -> Rows:
    if rule.counts_calendar_years:
        _ask_about_calendar_years(rule, rows, inquiry)
        return rows
    _note_short_periods(rows, inquiry)
    return _split_at_windows(rule, rows, inquiry)


def _ask_about_calendar_years(rule: Rule, rows: Rows, inquiry: Inquiry) -> None:
    others = list(dict.fromkeys(row.label for row in rows if row.period and not row.period.is_calendar_year))
    if not others:
        return
    law = rule.file.calendar_years
    why = f"{law.about} ({law.cite})" if law and law.cite else "This standard counts calendar years."
    question = Question(
        "calendar_years",
        "",
        f"{why} These rows are not calendar years: {first_few(others)}.",
        {"as_they_stand": "each is taken for the year in which it ends"},
        is_open_ended=True,
        advice="Give whole calendar years.",
        can_be_answered=False,
    )
    inquiry.ask(question)


def _note_short_periods(rows: Rows, inquiry: Inquiry) -> None:
    short = (
        f"{row.label} has {row.period.months} of 12 months" for row in rows if row.period and row.period.months < YEAR
    )
    if named := first_few(dict.fromkeys(short), separator="; "):
        inquiry.note(
            "part_year", "Part of a year", f"{named}. Each counts for its own months, and is not scaled to a year."
        )


def _split_at_windows(rule: Rule, rows: Rows, inquiry: Inquiry) -> Rows:
    last = {
        row.group: row.period.last
        for row in sorted(rows, key=lambda row: row.period.last if row.period else 0)
        if row.period
    }

    def cuts_in(row: Row) -> list[int]:
        """The first months of the windows that start within a row."""
        if row.period is None:
            return []
        starts = (last[row.group] + 1 - YEAR * years for years in sorted(rule.windows, reverse=True))
        return [start for start in starts if row.period.first < start <= row.period.last]

    if not (cut := [row for row in rows if cuts_in(row)]):
        return rows
    question = Question(
        "window",
        "",
        "The standard counts years back from the last month, and a year of that count starts within "
        f"{first_few(dict.fromkeys(row.label for row in cut))}.",
        {
            "leave_out": "a row counts only if all of it lies within the years that count",
            "prorate": "such a row is split evenly by months",
        },
        advice="Rows by month or by quarter settle this exactly.",
    )
    if inquiry.ask(question) == "leave_out":
        return rows
    return tuple(part for row in rows for part in _split(row, cuts_in(row), rule))


def _split(row: Row, cuts: list[int], rule: Rule) -> list[Row]:
    if row.period is None or not cuts:
        return [row]
    flows = [name for name, column in rule.supplied_columns.items() if column.is_added and column.over_a_year == "sum"]
    parts = []
    for first, following in zip([row.period.first, *cuts], [*cuts, row.period.last + 1], strict=True):
        period = Period(first, following - 1, row.period.lag)
        share = Fraction(period.months, row.period.months)
        shares = {name: cell * share for name in flows if isinstance(cell := row.cells.get(name), Fraction)}
        parts.append(Row(row.group, period, {**row.cells, **shares, "year": Fraction(period.year)}))
    return parts
