"""The year, quarter or month that a row's label means."""

import re
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from compliance.errors import quoted
from compliance.figures.dates import MONTHS, YEARS, parse_date

_FOOTNOTE = re.compile(r"\s*(?:[*†‡]+|[(\[](?:\d|[a-z])[)\]])$")
_YEAR = r"(?P<year>\d{4}|\d\d)"
_FORMS = [
    (re.compile(pattern, re.ASCII), parts)
    for pattern, parts in (
        (r"(?P<year>\d,?\d{3})(?:[.,]0+| ?cy)?", 1),
        (rf"(?:cy|calendar year|year)[- ']?{_YEAR}", 1),
        (r"(?P<year>\d{4})[- /]?q(?:tr|uarter)? ?(?P<part>\d)", 4),
        (rf"q(?:tr|uarter)? ?(?P<part>\d)[- /']+{_YEAR}", 4),
        (rf"(?P<part>\d)(?:st|nd|rd|th)? ?q(?:tr|uarter)?[- /']?{_YEAR}", 4),
        (r"(?P<year>\d{4})(?:[-/m]|(?=\d\d$))(?P<part>\d\d?)", 12),
        (r"(?P<part>\d\d?)[-/](?P<year>\d{4})", 12),
        (rf"(?P<part>[a-z]+)\.?,?[- /']*{_YEAR}", 12),
        (r"(?P<year>\d{4})[- ](?P<part>[a-z]+)", 12),
    )
]
_SHORT_YEAR = re.compile(r"(\d\d?/\d\d?/|\d\d?-[a-z]{3}-)(\d\d)", re.ASCII)
_DAY_FIRST = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})", re.ASCII)
_LAST_SHORT_YEAR = 69


class Period(NamedTuple):
    year: int
    part: int = 1
    parts: int = 1
    """1, 4 or 12."""
    is_off_calendar: bool = False
    """A year given by a date that neither starts nor ends a calendar year."""


def parse_period(label: str) -> Period | date | None:
    text = _FOOTNOTE.sub("", " ".join(label.lower().split())[:60])
    for form, parts in _FORMS:
        if match := form.fullmatch(text):
            typed = match.groupdict().get("part", "1")
            year, part = _full_year(match["year"]), int(typed) if typed.isdigit() else MONTHS.get(typed, 0)
            if year in YEARS and 1 <= part <= parts:
                return Period(year, part, parts)
    if len(ends := re.split(r" (?:-|–|to|through) ", text)) == 2:
        first, last = map(_date, ends)
        is_year = first and (first, last) == (date(first.year, 1, 1), date(first.year, 12, 31))
        return Period(first.year) if first and is_year else None
    return _date(text)


def read_periods(labels: Iterable[str]) -> dict[str, Period | str]:
    """For each label, its period or what is wrong. What a date stands for depends on the other dates."""
    parsed = {label: parse_period(label) for label in labels}
    days = {each for each in parsed.values() if isinstance(each, date)}
    months: dict[tuple[int, int], list[date]] = {}
    for day in sorted(days):
        months.setdefault((day.year, day.month), []).append(day)
    is_yearly = len(months) == len({day.year for day in days})
    parts = 1 if is_yearly else 4 if len({day.month % 3 for day in days}) == 1 else 12

    def period(label: str, each: Period | date | None) -> Period | str:
        if each is None:
            return (
                f"{quoted(label)} is not a year. Write 2025, CY 2025, 2025 Q1, Jan 2025 or a date, month first. "
                "If the row is no data, remove it."
            )
        if isinstance(each, Period):
            return each
        if (first := months[each.year, each.month][0]) != each:
            return f"{quoted(label)} is in the same month as {first}. Write the month first, and one date for a month."
        is_odd = is_yearly and (each.month, each.day) != (1, 1) and each.month != 12
        return Period(each.year, (each.month - 1) * parts // 12 + 1, parts, is_odd)

    return {label: period(label, each) for label, each in parsed.items()}


def within_year(year: str, part: str, parts: int) -> str:
    """One label from a column of years and one of months or quarters."""
    if not part:
        return year
    whole, own = parse_period(year), parse_period(part)
    if own and (not year or (whole and whole.year == own.year)):
        return part
    if not isinstance(whole, Period):
        return year or part
    return f"{whole.year}-{'Q' * (parts == 4 and part.isdigit())}{part}"


def _date(text: str) -> date | None:
    if match := _SHORT_YEAR.fullmatch(text):
        text = f"{match[1]}{_full_year(match[2])}"
    return parse_date(_DAY_FIRST.sub(r"\3-\2-\1", text))


def _full_year(digits: str) -> int:
    year = int(digits.replace(",", ""))
    return year if len(digits) > 2 else year + (2000 if year <= _LAST_SHORT_YEAR else 1900)
