"""A workbook's words and dates as text."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime, time

from compliance.errors import first_few
from compliance.sheets.cell_formats import shows_a_day
from compliance.sheets.sheet import MonthOnly

_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")
_ORDINAL_ENDINGS = ("st", "nd", "rd", "th")


def tidy_text(text: str) -> str:
    if "_x00" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return text.replace("\r\n", "\n").strip()


def date_text(moment: object, number_format: str) -> str:
    if not isinstance(moment, datetime):
        return str(moment)
    if moment.time() != time():
        return moment.isoformat(" ")
    day = moment.date().isoformat()
    return day if shows_a_day(number_format) else MonthOnly(day)


def without_raised_marks(runs: Iterable[tuple[str, bool]]) -> tuple[str, bool]:
    """The text of runs, each of which may be raised, and whether a footnote mark was left out of it."""
    runs = list(runs)
    whole = tidy_text("".join(text for text, _ in runs))
    level = tidy_text("".join(text for text, is_raised in runs if not is_raised or text in _ORDINAL_ENDINGS))
    return (level, level != whole) if level else (whole, False)


def marks_left_out(cells: Sequence[str]) -> tuple[str, ...]:
    return (f"A raised footnote mark was left out of {first_few(cells)}.",) if cells else ()
