"""Periods that no one cell gives in full: years such as PY1 and CY, and two dates with "to" between them."""

import re
from dataclasses import replace

from compliance.figures.period_labels import parse_label
from compliance.sheets.sheet import RawSheet

_ROWS_SEARCHED = 60
_BETWEEN_DATES = frozenset({"to", "through", "thru", "-", "–"})
_CURRENT_YEAR = re.compile(r"cy|(?:current|reporting) (?:year|yr)")
_EARLIER_YEAR = re.compile(
    r"(?:py|cy ?-) ?-?(?P<digit>\d)?"
    r"|(?:(?P<rank>1st|2nd|3rd|first|second|third) )?(?:prior|previous) (?:year|yr)(?: (?P<digit_after>\d))?"
)
_RANKS = {"1st": 1, "first": 1, "2nd": 2, "second": 2, "3rd": 3, "third": 3}
_REPORTING_YEAR = re.compile(r"\b(?:reporting|current|calendar|report) year\W{1,4}((?:19|20)\d\d)\b")


def with_periods_in_full(sheet: RawSheet) -> RawSheet:
    """Returns the sheet with each such period written out in one cell."""
    has_split_ranges = any(_with_dates_joined(row) is not row for row in sheet.rows[:_ROWS_SEARCHED])
    if has_split_ranges and not sheet.middle:
        sheet = replace(sheet, rows=list(map(_with_dates_joined, sheet.rows)))
    return _with_years_named(sheet)


def _with_dates_joined(row: list[str]) -> list[str]:
    """Returns a copy of a row with each range of three cells joined in the first, or the row itself if it has none."""
    for column in range(1, len(row) - 1):
        if row[column].lower() not in _BETWEEN_DATES:
            continue
        start, end = row[column - 1], row[column + 1]
        if start.isdigit() or not parse_label(start) or not parse_label(end):
            continue
        joined = f"{start} to {end}"
        if parse_label(joined):
            row = list(row)
            row[column - 1 : column + 2] = [joined, "", ""]
    return row


def _with_years_named(sheet: RawSheet) -> RawSheet:
    """Replaces labels such as CY and PY1 with their years.

    The sheet must state one reporting year, and have both that year and an earlier one as labels.
    """
    top = sheet.rows[:_ROWS_SEARCHED]
    stated_years = {int(year) for row in top for year in _REPORTING_YEAR.findall(" ".join(row).lower())}
    if len(stated_years) != 1:
        return sheet
    reporting_year = stated_years.pop()
    years_by_label = {}
    for row in top:
        for cell in row:
            years_back = _years_back(cell)
            if years_back is not None:
                years_by_label[cell] = reporting_year - years_back
    years = set(years_by_label.values())
    if reporting_year not in years or len(years) < 2:
        return sheet

    replacements = {label: str(year) for label, year in years_by_label.items()}
    rows = [[replacements.get(cell, cell) for cell in row] for row in top]
    meanings = ", ".join(f'"{label}" is {year}' for label, year in years_by_label.items())
    understood = (*sheet.understood, f"By the reporting year, {meanings}.")
    return replace(sheet, rows=rows + sheet.rows[_ROWS_SEARCHED:], understood=understood)


def _years_back(cell: str) -> int | None:
    """Returns how many years before the reporting year a label lies, or None if it is no such label."""
    text = " ".join(cell.lower().split())
    if _CURRENT_YEAR.fullmatch(text):
        return 0
    match = _EARLIER_YEAR.fullmatch(text)
    if match is None:
        return None
    digit = match["digit"] or match["digit_after"]
    if digit:
        return int(digit)
    return _RANKS.get(match["rank"], 1)
