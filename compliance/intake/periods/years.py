"""The months of a label that is no date, such as "2025", "FY 2024-25" or "2026 YTD"."""

from itertools import pairwise

from compliance.errors import quoted
from compliance.figures.dates import MONTH_NAMES, MONTHS
from compliance.figures.period_labels import PeriodLabel
from compliance.figures.periods import YEAR, Period, calendar_year, ending_in, month_number
from compliance.intake.inquiry import Question, short_name
from compliance.intake.periods.caption_hints import CutOff, cut_offs_within, month_of_year
from compliance.intake.periods.column import GIVE_START_AND_END, PeriodColumn

_JUNE = 6
_DECEMBER = 12


def period_of_label(text: str, label: PeriodLabel, column: PeriodColumn) -> Period:
    """Returns the months of a label that names a year, part of one, or a span."""
    if label.form in ("span", "and_prior"):
        return label.period
    if label.form == "split" and _are_splits_spans(column):
        return label.period
    year = label.period.year
    if label.form == "to_date":
        return Period(label.period.first, month_number(year, _month_reached(text, year, column)))
    last_month = _last_month_of_years(label, column)
    if last_month == _DECEMBER and label.form == "year":
        return _year_up_to_the_cut_off(year, column)
    if column.year_end:
        year += column.year_end.years_later
    return ending_in(month_number(year, last_month))


def _are_splits_spans(column: PeriodColumn) -> bool:
    """Tells whether "2024-2025" is two years, as beside plain ones. Beside "2023-2024" it is twelve months."""
    years = sorted(label.period.year for label in column.labels.values() if label.form == "split")
    are_consecutive = any(later - earlier == 1 for earlier, later in pairwise(years))
    if are_consecutive or column.year_end:
        return False
    return len(column.labels) > 1


def _last_month_of_years(label: PeriodLabel, column: PeriodColumn) -> int:
    """Returns the month, from 1 to 12, in which a year with such a label ends."""
    year_end = column.year_end
    is_plain_year = label.form == "year" and not column.hints.is_fiscal
    if year_end is None:
        if is_plain_year:
            return _DECEMBER
        return _ask_about_unstated_year_end(label, column)
    is_called_calendar = label.kind.startswith("c") or "calendar" in column.title.lower()
    if is_plain_year and is_called_calendar:
        return _DECEMBER
    month_name = _month_name(year_end.month).title()
    if year_end.is_sure or not is_plain_year:
        column.say(f"The years end with {month_name}, as {quoted(year_end.line)} says.")
        return year_end.month
    text = f"{quoted(year_end.line)} may mean that each year ends with {month_name}."
    return _ask_for_month("year end", text, [year_end.month, _DECEMBER], column, is_open_ended=False)


def _ask_about_unstated_year_end(label: PeriodLabel, column: PeriodColumn) -> int:
    example = next(iter(column.labels))
    text = f"years such as {quoted(example)} do not say in which month they end."
    likely_months = [_DECEMBER, _JUNE]
    if label.form == "split":
        likely_months = [_JUNE]
    return _ask_for_month("year end", text, likely_months, column, is_open_ended=True)


def _month_reached(text: str, year: int, column: PeriodColumn) -> int:
    """Returns the month, from 1 to 12, through which a year to date runs: by its parts, a caption, or the user."""
    parts = [label.period for label in column.labels.values() if label.form == "span" and label.period.year == year]
    if parts and all(part.months < YEAR for part in parts):
        return month_of_year(max(part.last for part in parts))
    months = {month_of_year(cut_off.month) for cut_off in cut_offs_within(year, column.captions)}
    if len(months) == 1:
        return months.pop()
    doubt = f"{quoted(text)} does not say through which month it runs."
    return _ask_for_month(f"{year} through", doubt, [*sorted(months), _JUNE], column, is_open_ended=True)


def _ask_for_month(
    subject: str, text: str, likely_months: list[int], column: PeriodColumn, *, is_open_ended: bool
) -> int:
    """Asks in which month a period ends, and returns that month. The likely ones are offered."""
    meanings = {name: f"the last month is {name.title()}" for name in MONTH_NAMES}
    advice = "Any month may be the answer."
    if column.table.is_entered:
        advice = GIVE_START_AND_END
    question = Question(
        kind="period",
        subject=subject,
        text=f"In {short_name(column.table)}, {text}",
        choices={name: meanings[name] for name in map(_month_name, likely_months)},
        spots=column.spots,
        is_open_ended=is_open_ended,
        advice=advice,
        also_accepts=meanings,
    )
    return MONTHS[column.inquiry.ask(question)]


def _year_up_to_the_cut_off(year: int, column: PeriodColumn) -> Period:
    """Returns the calendar year, unless the data is said to stop within the column's latest year."""
    whole_year = calendar_year(year)
    latest_year = max(label.period.year for label in column.labels.values())
    cut_off = _cut_off_in(calendar_year(latest_year), column)
    if cut_off is None:
        return whole_year
    answer = _ask_about_cut_off(cut_off, latest_year, column)
    do_all_years_end_there = answer not in MONTH_NAMES
    if do_all_years_end_there:
        return ending_in(month_number(year, month_of_year(cut_off.month)))
    if year != latest_year:
        return whole_year
    return Period(whole_year.first, month_number(year, MONTHS[answer]))


def _cut_off_in(latest_year: Period, column: PeriodColumn) -> CutOff | None:
    """Finds the earliest month before December at which a caption stops a year whose months nothing else gives."""
    is_plain_year = any(label.form == "year" and label.period == latest_year for label in column.labels.values())
    if column.has_parts or not is_plain_year:
        return None
    cut_offs = cut_offs_within(latest_year.year, column.captions)
    return min((cut_off for cut_off in cut_offs if cut_off.month < latest_year.last), default=None)


def _ask_about_cut_off(cut_off: CutOff, latest_year: int, column: PeriodColumn) -> str:
    """Returns the name of the month through which the latest year runs, or else the answer that all years end there."""
    month_name = _month_name(month_of_year(cut_off.month))
    question = Question(
        kind="period",
        subject=f"{latest_year} through",
        text=f"In {short_name(column.table)}, {quoted(cut_off.line)} may cut {latest_year} short.",
        choices={
            month_name: f"{latest_year} runs through {month_name.title()}, and the others are calendar years",
            "december": "all are whole calendar years",
            f"years_ending_{month_name}": f"each year ends with {month_name.title()}",
        },
        spots=column.spots,
        also_accepts={name: f"{latest_year} runs through {name.title()}" for name in MONTH_NAMES},
    )
    return column.inquiry.ask(question)


def _month_name(month: int) -> str:
    return MONTH_NAMES[month - 1]
