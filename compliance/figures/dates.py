"""Dates as people in the United States write them."""

import re
from datetime import date

YEARS = range(1900, 2200)
MONTH_NAMES = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
MONTHS = {spelling: number for number, name in enumerate(MONTH_NAMES, 1) for spelling in (name, name[:3])} | {"sept": 9}
_MIDNIGHT = re.compile(r"[t ]\s*(?:0?0:00(?::00(?:\.0+)?)?z?|12:00(?::00)? am)$")
_FORMS = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)",
        r"(?P<month>\d\d?)[-/](?P<day>\d\d?)[-/](?P<year>\d{4})",
        r"(?P<month>[a-z]+)\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
        r"(?P<day>\d\d?)[- ](?P<month>[a-z]+),?[- ](?P<year>\d{4})",
    )
]


def parse_date(text: str) -> date | None:
    plain = _MIDNIGHT.sub("", " ".join(text.lower().split()))
    for form in _FORMS:
        if match := form.fullmatch(plain):
            month = int(match["month"]) if match["month"].isdigit() else MONTHS.get(match["month"], 0)
            try:
                day = date(int(match["year"]), month, int(match["day"]))
            except ValueError:
                return None
            return day if day.year in YEARS else None
    return None
