"""What the lines around a table say of the months that a row covers."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.figures.dates import MONTHS
from compliance.figures.period_labels import MONTH_COUNT, MONTH_NAME, last_month, parse_label
from compliance.figures.periods import YEAR, Period, month_number
from compliance.intake.columns.meanings import plain
from compliance.patterns import lazy_pattern

_DAY = r"(?: \d\d?(?:st|th)?\b)?"
_DATE = rf"(?:{MONTH_NAME}{_DAY},? \d{{4}}|\d\d?/(?:\d\d?/)?\d{{4}}|\d\d?/\d\d?/\d\d|\d{{4}}-\d\d(?:-\d\d)?)"

# "years ending June 30", "FYE 6/30/2025"
_YEARS_ENDING = lazy_pattern(
    rf"\b(?:years?|(?:12|twelve)[- ]months?(?: periods?)?|periods|fy|fye|ye)[ (]+(?:(?:that )?end(?:ing|ed|s)?:? )?"
    rf"(?:in |on |each |at )?(?:(?P<name>{MONTH_NAME}){_DAY}|(?P<number>\d\d?)/(?:28|29|30|31))"
    r"(?! ?(?:-|–|to\b|through\b|thru\b))(?P<year>[,/ ]+\d{2,4})?"
)
_SPEAKS_OF_AN_END = lazy_pattern(r"end|\bf?ye\b")
# "July 1 through June 30"
_MONTH_TO_MONTH = lazy_pattern(
    rf"\b(?P<first>{MONTH_NAME}){_DAY}(?: of (?:\w+ ){{1,3}}year)?"
    rf" ?(?:-|–|to|through|thru) ?(?P<last>{MONTH_NAME}){_DAY}(?![\d,]* \d{{4}})"
)
# "2025 is October 2024 through September 2025"
_YEAR_DEFINED = lazy_pattern(
    rf"(?<![\d/-])(?P<year>(?:19|20)\d\d)\b[^\d.;]{{1,40}}?(?P<span>{_DATE} ?(?:-|–|to|through|thru) ?{_DATE})"
)
# "as of 6/30/2025"
_CUT_OFF = lazy_pattern(rf"\b(?:through|thru|as of|as at|to|ending|ended|-|–):? (?P<date>{_DATE})")
# "through June", but not "paid through June"
_MONTH_REACHED = lazy_pattern(rf"(?<!paid )(?<!\d )\b(?:through|thru) (?P<name>{MONTH_NAME})(?![ ,-]*\d)")
# "year ended 6/30/2025", "calendar year 2025"
_PERIOD_IN_A_LINE = lazy_pattern(
    rf"(?:{MONTH_COUNT}|year|quarter) end(?:ing|ed) {_DATE}|{_DATE} ?(?:-|–|to|through|thru) ?{_DATE}"
    r"|\b(?:cy|calendar year|accident year|experience year) ?\d{4}\b(?! ?(?:-|–|to|through))"
)
_FOOTNOTE_MARK = lazy_pattern(r"(?:[*†‡¹²³⁴]+|[(\[]\w[)\]])$")
# In a footnote, "may" is more often the verb.
_NAMES_A_MONTH = lazy_pattern(rf"\b(?!may\b){MONTH_NAME}|\d/\d")
_OF_THE_VALUATION = lazy_pattern(r"paid|valu|run-?out|as of|rate|effective")
_POLICY_YEAR = lazy_pattern(r"\b(?:policy|underwriting|uw) (?:year|yr)|\b(?:py|uwy|uy)\b")


class YearEnd(NamedTuple):
    """The month in which a line says that the table's years end."""

    month: int
    """From 1 to 12."""
    line: str
    is_sure: bool
    """A line such as "for the year ended June 30, 2025" may speak of the report, and not of its rows."""
    years_later: int = 0
    """1 where a year is named after the one in which it starts."""


class CutOff(NamedTuple):
    """The month through which a line says that the data runs."""

    month: int
    """Its number, as a period has it."""
    line: str


def month_of_year(month: int) -> int:
    """Returns 1 for the number of any January, and 12 for that of any December."""
    return month % YEAR + 1


def find_year_end(lines: Iterable[str]) -> YearEnd | None:
    """Finds the month in which the years end, by the first line that says."""
    for line in lines:
        year_end = _year_end_by_example(line) or _year_end_by_its_months(line) or _year_end_by_name(line)
        if year_end:
            return year_end
    return None


def _year_end_by_example(line: str) -> YearEnd | None:
    """Reads a line such as "Plan year 2025 is October 2024 through September 2025"."""
    match = _YEAR_DEFINED.search(plain(line))
    if not match:
        return None
    label = parse_label(match["span"])
    if not label or label.period.months != YEAR:
        return None
    years_later = label.period.year - int(match["year"])
    if years_later not in (0, 1):
        return None
    return YearEnd(month=month_of_year(label.period.last), line=line, is_sure=True, years_later=years_later)


def _year_end_by_its_months(line: str) -> YearEnd | None:
    """Reads a line such as "Years run from July 1 through June 30"."""
    match = _MONTH_TO_MONTH.search(plain(line))
    if not match:
        return None
    first = _month_named(match["first"])
    last = _month_named(match["last"])
    is_a_whole_year = (last - first) % YEAR == YEAR - 1
    if not is_a_whole_year:
        return None
    return YearEnd(month=last, line=line, is_sure=True)


def _year_end_by_name(line: str) -> YearEnd | None:
    """Reads a line such as "Years ending June 30"."""
    text = plain(line)
    match = _YEARS_ENDING.search(text)
    if not match or not _SPEAKS_OF_AN_END.search(text):
        return None
    month = _month_named(match["name"]) if match["name"] else int(match["number"])
    if not 1 <= month <= YEAR:
        return None
    return YearEnd(month=month, line=line, is_sure=not match["year"] or month == YEAR)


def cut_offs_within(year: int, lines: Sequence[str]) -> list[CutOff]:
    """Finds the months of one year through which lines say that the data runs.

    A line that names no year, such as "Through June", is taken to speak of this one.
    """
    cut_offs = [cut_off for cut_off in _dated_cut_offs(lines) if cut_off.month // YEAR == year]
    for line in lines:
        month = _undated_cut_off(line)
        if month is not None:
            cut_offs.append(CutOff(month_number(year, month), line))
    return cut_offs


def _dated_cut_offs(lines: Iterable[str]) -> list[CutOff]:
    cut_offs = []
    for line in lines:
        for match in _CUT_OFF.finditer(plain(line)):
            label = parse_label(match["date"])
            if label:
                cut_offs.append(CutOff(last_month(label), line))
    return cut_offs


def _undated_cut_off(line: str) -> int | None:
    """Returns 6 for "January to June" and for "Through June". Months that start later are no cut-off."""
    text = plain(line)
    span = _MONTH_TO_MONTH.search(text)
    if span:
        if _month_named(span["first"]) != 1:
            return None
        return _month_named(span["last"])
    reached = _MONTH_REACHED.search(text)
    if reached:
        return _month_named(reached["name"])
    return None


def footnote_on_months(cells: Iterable[str], footnotes: Iterable[str]) -> str:
    """Finds a footnote that names a month, and whose mark stands on any of the cells. Empty where there is none."""
    matches = filter(None, map(_FOOTNOTE_MARK.search, cells))
    marks = {match[0].strip() for match in matches}
    for footnote in footnotes:
        if not any(_starts_with_mark(footnote, mark) for mark in marks):
            continue
        text = footnote.lower()
        if _NAMES_A_MONTH.search(text) and not _OF_THE_VALUATION.search(text):
            return footnote
    return ""


def _starts_with_mark(footnote: str, mark: str) -> bool:
    """Tells whether a footnote is the mark's own. One star does not refer to the footnote with two."""
    return footnote.startswith(mark) and not footnote.startswith(f"{mark}*")


def speaks_of_policy_years(text: str) -> bool:
    """Tells whether text speaks of policy or underwriting years."""
    return bool(_POLICY_YEAR.search(text.lower().replace("_", " ")))


def period_named_in(lines: Iterable[str]) -> str:
    """Returns the words for the one period that the lines name. Empty where they name none, or several."""
    words_by_period: dict[Period, str] = {}
    for line in lines:
        for words in _words_that_may_name_a_period(line):
            label = parse_label(words)
            if label and label.form != "date":
                words_by_period.setdefault(label.period, words)
                break
    if len(words_by_period) != 1:
        return ""
    return next(iter(words_by_period.values()))


def _words_that_may_name_a_period(line: str) -> list[str]:
    after_last_comma = line.rpartition(",")[2].strip()
    candidates = [line, after_last_comma]
    match = _PERIOD_IN_A_LINE.search(plain(line))
    if match:
        candidates.append(match[0])
    return candidates


def _month_named(name: str) -> int:
    return MONTHS[name.rstrip(".")]
