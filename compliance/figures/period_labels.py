"""What one label says of a period: a year, a month, a range, a date. The column as a whole settles the rest."""

import re
from datetime import date
from functools import lru_cache
from typing import Literal, NamedTuple

from compliance.figures.dates import MONTHS, YEARS
from compliance.figures.periods import YEAR, Period, calendar_year, ending_in, month_number, month_of
from compliance.figures.single_periods import (
    HALF_YEAR,
    MONTH,
    PLAIN_YEAR,
    QUARTER,
    full_year,
    parse_day,
    parse_part_with_year,
    parse_year,
)
from compliance.patterns import lazy_pattern

Form = Literal["span", "year", "date", "fiscal", "split", "to_date", "and_prior"]
"""How a label is written. Only a span gives its months outright. A split one is two years, as in 2024-25."""

_COUNT_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
MONTH_COUNT = rf"(?P<count>\d\d?|{'|'.join(_COUNT_WORDS)})[- ]?(?:months?|mos?\b\.?|mths?\b|m\b)"
TO_DATE = lazy_pattern(r"\bytd\b|\bytd(?=\d)|(?<=\d)ytd\b|\b(?:year[- ])?to[- ]date\b|\bpartial(?: year)?\b")

MONTH_NAME = rf"(?:{'|'.join(sorted(MONTHS, key=len, reverse=True))})\b\.?"
_FOOTNOTE = lazy_pattern(r"\s*(?:[*†‡⁰¹²³⁴-⁹]+|[(\[](?:\d|[b-dg-oq-z])[)\]])$")
_REMARK = lazy_pattern(
    r"(?:[\s,-]*[(\[]|[\s,-]+|(?<=\d))(?P<after>[apef]|(?:proj|est|fcst|forecast|budget|act|prelim)[a-z]*)\.?[)\]]?$"
    r"|^(?P<before>(?:proj|est|fcst|forecast|budget|act)[a-z]*)\.?[\s:-]+"
)
_YEAR_OF_A_FORM = lazy_pattern(r"(?:py ?-?[12]|(?:(?:first|second|1st|2nd) )?prior year|current year):? \(?(\d{4})\)?")
"""Such as "PY2 2023", where the year itself says all."""
_AND_PRIOR = lazy_pattern(
    r"(?P<last>\d{4}) ?(?:&|and|\+|or) ?(?:prior|earlier|before)|(?:prior to|pre|before)[- ](?P<next>\d{4})"
)
_YEAR_RANGE = lazy_pattern(r"(?P<fiscal>fy ?)?(?P<first>\d{4}) ?(?:[-–/]|to|through) ?(?P<last>\d{4}|\d\d)", re.ASCII)
_ENDING = lazy_pattern(
    rf"(?:(?:rolling |trailing |last )?{MONTH_COUNT}(?: period)?|(?P<quarter>quarter|qtr|qe)"
    r"|(?:fiscal |calendar |accident |experience )?(?:year|yr)|[fac]?ye|[ac]y|fy|ttm|ltm|r12)"
    r"[- ]?(?:end(?:ing|ed)?|through|thru|to)?[ :]+(?:in |on )?(?P<end>.+)"
)
_BEGINNING = lazy_pattern(rf"(?:{MONTH_COUNT}|year) (?:beginning|starting|from) (?P<start>.+)")
_NAMED_RANGE = lazy_pattern(r"(?P<name>[a-z]+(?: [a-z]+)?(?: \d| ?\d{4})?) ?[(:] ?(?P<range>[^()]+)\)?")
_RANGE_SEPARATOR = lazy_pattern(r" ?(?:[-–—]|\bto\b|\bthrough\b|\bthru\b) ?")
_THROUGH = lazy_pattern(r"\b(?:through|thru|as of|ending|ended)\b")
_YEAR_THEN_WORDS = lazy_pattern(r"(?:cy ?)?(?P<year>\d{4})[ ,-]+(?P<words>.+)")
_WORDS_THEN_YEAR = lazy_pattern(r"(?P<words>.+?)[ ,-]+(?P<year>\d{4})")
_QUARTER_ALONE = lazy_pattern(r"q(?:tr|uarter)? ?([1-4])|([1-4])(?:st|nd|rd|th)? ?q(?:tr|uarter)?")
_HALF_ALONE = lazy_pattern(r"h([12])|([12])h")
_END_OF_A_MONTH = lazy_pattern(rf"{MONTH_NAME} 3[01]|feb\w*\.? 2[89]")
"""Such as "June 30", which is a day, and no month of 2030."""
_MIDDLE_OF_A_MONTH = 15
_LONGEST_LABEL = 80


class PeriodLabel(NamedTuple):
    """A period as one label gives it."""

    form: Form
    period: Period
    """For a form other than a span, what it means by the calendar: its year, its years, or the month of its date."""
    day: date | None = None
    kind: str = ""
    """What it calls the year, such as "py" or "accident year"."""
    remark: str = ""
    """A word beside it, such as "p" or "estimated"."""
    is_to_date: bool = False


@lru_cache(maxsize=8192)
def parse_label(label: str) -> PeriodLabel | None:
    """Returns the period that a label names, or None if it names none."""
    text = " ".join(label.lower().replace("’", "'").split())
    text = _FOOTNOTE.sub("", text[:_LONGEST_LABEL])
    if not re.search(r"\d", text):
        return None
    remark = ""
    match = _REMARK.search(text)
    if match:
        remark = match["after"] or match["before"]
        text = _REMARK.sub("", text, count=1)
    for parse in (_parse_single, _parse_range, _parse_ending, _parse_beginning, _parse_and_prior, _parse_partial_year):
        parsed = parse(text)
        if parsed:
            return parsed._replace(remark=remark)
    return _parse_named_range(text)


@lru_cache(maxsize=1024)
def part_alone(label: str) -> tuple[int, int] | None:
    """Reads a month, quarter or half without its year. Returns the months before it in the year, and its length."""
    text = " ".join(label.lower().split()).rstrip(".")
    if text in MONTHS:
        return MONTHS[text] - 1, MONTH
    for form, months in ((_QUARTER_ALONE, QUARTER), (_HALF_ALONE, HALF_YEAR)):
        match = form.fullmatch(text)
        if match:
            number = int(match[1] or match[2])
            return (number - 1) * months, months
    return None


def month_count(text: str) -> int:
    """Returns the number that `MONTH_COUNT` matched, in digits or as a word."""
    if text.isdigit():
        return int(text)
    return _COUNT_WORDS.index(text) + 1


def first_month(label: PeriodLabel) -> int:
    """Returns the first month of a range that starts at this label. A day counts to the nearest start of a month."""
    if label.day and label.day.day > _MIDDLE_OF_A_MONTH:
        return label.period.first + 1
    return label.period.first


def last_month(label: PeriodLabel) -> int:
    """Returns the last month of a range that ends at this label. One that ends on 1 July ends with June."""
    if label.day and label.day.day <= _MIDDLE_OF_A_MONTH:
        return label.period.last - 1
    return label.period.last


def _parse_single(text: str) -> PeriodLabel | None:
    """Reads a year, a half, a quarter, a month or a date."""
    year_of_a_form = _YEAR_OF_A_FORM.fullmatch(text)
    if year_of_a_form:
        text = year_of_a_form[1]
    named_year = parse_year(text)
    if named_year:
        form: Form = "fiscal" if named_year.kind.startswith(("fy", "fiscal")) else "year"
        return PeriodLabel(form, calendar_year(named_year.year), kind=named_year.kind)
    if _END_OF_A_MONTH.fullmatch(text):
        return None
    period = parse_part_with_year(text)
    if period:
        return PeriodLabel("span", period)
    day = parse_day(text)
    if day:
        return PeriodLabel("date", ending_in(month_of(day), MONTH), day=day)
    return None


def _parse_range(text: str) -> PeriodLabel | None:
    """Reads two periods with a dash or a word between them, such as "2021-23" or "Jan-Jun 2026"."""
    years = _parse_year_range(text)
    if years:
        return years
    for separator in _RANGE_SEPARATOR.finditer(text):
        period = _period_between(text[: separator.start()].removeprefix("from "), text[separator.end() :])
        if period:
            return PeriodLabel("span", period)
    return None


def _parse_year_range(text: str) -> PeriodLabel | None:
    """Reads a label of two years, such as "2019-2023" or "2024-25"."""
    match = _YEAR_RANGE.fullmatch(text)
    if match is None:
        return None
    first, last = int(match["first"]), int(match["last"])
    if len(match["last"]) == 2:
        last += first // 100 * 100  # the same century
    if first >= last or first not in YEARS or last not in YEARS:
        return None
    years = Period(month_number(first, 1), month_number(last, YEAR))
    if last > first + 1:
        return PeriodLabel("span", years)
    if match["fiscal"]:
        return PeriodLabel("fiscal", calendar_year(last))
    return PeriodLabel("split", years)


def _period_between(start_text: str, end_text: str) -> Period | None:
    if PLAIN_YEAR.fullmatch(start_text) and re.fullmatch(r"\d\d?/\d\d", end_text):
        return None  # "2026 thru 3/31" names a day
    end = _parse_range_end(end_text)
    if end is None:
        return None
    start = _parse_range_end(start_text) or _parse_start_without_year(start_text, end)
    if start is None or first_month(start) > last_month(end):
        return None
    return Period(first_month(start), last_month(end))


def _parse_range_end(text: str) -> PeriodLabel | None:
    """Reads either end of a range, where 7/24 is July 2024."""
    match = re.fullmatch(r"(?P<month>\d\d?)/(?P<year>\d\d)", text, re.ASCII)
    if match:
        text = f"{match['month']}/{full_year(match['year'])}"
    return _parse_single(text)


def _parse_start_without_year(text: str, end: PeriodLabel) -> PeriodLabel | None:
    """Reads the start of "Jan-Jun 2026" or "July 1 - June 30, 2025", which takes its year from the end."""
    if not re.fullmatch(rf"{MONTH_NAME}(?: \d\d?)?|q[1-4]", text):
        return None
    for year in (end.period.year, end.period.year - 1):
        start = _parse_single(f"{text} {year}")
        if start and start.period.first <= end.period.last:
            return start
    return None


def _parse_named_range(text: str) -> PeriodLabel | None:
    """Reads a label such as "Prior (7/1/23-6/30/24)" or "Year 1: Jul 2024-Jun 2025". Its name becomes its remark."""
    match = _NAMED_RANGE.fullmatch(text)
    if match is None:
        return None
    label = _parse_range(match["range"])
    if label is None or label.form != "span":
        return None
    return label._replace(remark=match["name"].strip())


def _parse_ending(text: str) -> PeriodLabel | None:
    """Reads a label such as "12 months ending 6/30/2025" or "FYE 2025"."""
    match = _ENDING.fullmatch(text)
    if match is None:
        return None
    end = _parse_range_end(match["end"])
    months = _months_named(match)
    if end is None or months == 0:
        return None
    # A bare year does not say in which of its months a fiscal year, or a period of another length, ends.
    if end.form == "year" and months != YEAR:
        return None
    if end.form == "year" and text.startswith("f"):
        return PeriodLabel("fiscal", end.period)
    return PeriodLabel("span", ending_in(last_month(end), months))


def _parse_beginning(text: str) -> PeriodLabel | None:
    """Reads a label such as "12 months beginning 7/1/2024"."""
    match = _BEGINNING.fullmatch(text)
    if match is None:
        return None
    start = _parse_single(match["start"])
    months = _months_named(match)
    if start is None or months == 0:
        return None
    return PeriodLabel("span", ending_in(first_month(start) + months - 1, months))


def _months_named(match: re.Match[str]) -> int:
    """Returns the length of the period that `_ENDING` or `_BEGINNING` matched."""
    if match["count"]:
        return month_count(match["count"])
    if match.groupdict().get("quarter"):
        return QUARTER
    return YEAR


def _parse_and_prior(text: str) -> PeriodLabel | None:
    """Reads a label such as "2019 and prior" or "before 2020"."""
    match = _AND_PRIOR.fullmatch(text)
    if match is None:
        return None
    if match["last"]:
        last_year = int(match["last"])
    else:
        last_year = int(match["next"]) - 1
    if last_year not in YEARS:
        return None
    return PeriodLabel("and_prior", calendar_year(last_year))


def _parse_partial_year(text: str) -> PeriodLabel | None:
    """Reads a label such as "2026 YTD (Jan-Jun)", "2026 (6 months)", "YTD 6/30/2026" or "2026 through March"."""
    says_to_date = bool(TO_DATE.search(text))
    text, through_count = _THROUGH.subn(" ", TO_DATE.sub(" ", text))
    from_january = says_to_date or through_count > 0
    words = " ".join(re.sub(r"[()\[\]:]", " ", text).split()).strip(" -,")
    match = _YEAR_THEN_WORDS.fullmatch(words) or _WORDS_THEN_YEAR.fullmatch(words)
    if match and int(match["year"]) in YEARS:
        period = _months_within(int(match["year"]), match["words"], from_january=from_january)
        if period:
            return PeriodLabel("span", period, is_to_date=True)
    if not from_january:
        return None

    label = _parse_single(words) or _parse_range(words)
    if label is None:
        return None
    is_year = label.form in ("year", "fiscal")
    if not is_year and label.period.months > 1 and _parse_range(words):
        return label._replace(is_to_date=True)
    if not says_to_date:
        return None
    if is_year:
        return label._replace(form="to_date", is_to_date=True)
    last = last_month(label)
    return PeriodLabel("span", Period(last - last % YEAR, last), is_to_date=True)


def _months_within(year: int, words: str, *, from_january: bool) -> Period | None:
    """Reads the words beside a year as some of its months. With `from_january`, one month or day is their end."""
    january = month_number(year, 1)
    match = re.fullmatch(rf"(?:first )?{MONTH_COUNT}", words)
    if match:
        months = month_count(match["count"])
        if not 1 <= months <= YEAR:
            return None
        return Period(january, january + months - 1)

    if re.fullmatch(r"\d\d?/\d\d? ?(?:-|–|to) ?\d\d?/\d\d", words):
        words = re.sub(r"\d\d?/\d\d?", rf"\g<0>/{year}", words)  # two days, as in 1/1-6/30
    label = _parse_range(words) or _parse_range(f"{words} {year}")
    if label and label.form == "span":
        return label.period
    if from_january:
        return _months_up_to(year, words)
    part = part_alone(words)
    if part is None:
        return None
    months_before, months = part
    return Period(january + months_before, january + months_before + months - 1)


def _months_up_to(year: int, words: str) -> Period | None:
    """Returns the months from January up to the month or the day that the words name within a year."""
    end = _parse_single(words) or _parse_single(f"{words} {year}") or _parse_single(f"{words}/{year}")
    if end is None or end.form not in ("span", "date") or end.period.year != year:
        return None
    january = month_number(year, 1)
    if last_month(end) < january:
        return None
    return Period(january, last_month(end))
