"""What the title of a column of periods says of the months that a row covers."""

import re
from functools import lru_cache
from typing import NamedTuple

from compliance.figures.period_labels import MONTH_COUNT, TO_DATE, month_count
from compliance.figures.periods import YEAR
from compliance.figures.single_periods import QUARTER
from compliance.intake import trade_words as trade

_QUARTER_WORDS = {"quarter", "qtr"}
_MONTH_WORDS = {"month", "mo", "mth", "yyyymm", "yearmo"}
_YEAR_END_WORDS = {"ye", "fye"}
_YEAR_WORDS = {"year", "yr"} | _YEAR_END_WORDS
_END_WORDS = (trade.ENDS - {"last"}) | _YEAR_END_WORDS
_FISCAL_WORDS = {"fiscal", "fy", "fye"}
# "First month" gives one edge of a period, and not its length.
_EDGE_WORDS = {"first", "last", "from", "to", "start"}


class TitleHints(NamedTuple):
    """What a title says of every label under it."""

    months: int | None
    """The length that the title states, as "12 months ending" and "Quarter" do."""
    marks_the_start: bool
    marks_the_end: bool
    is_to_date: bool
    is_fiscal: bool

    @property
    def marks_an_edge(self) -> bool:
        """Whether a label is the start or the end of its period."""
        return self.marks_the_start or self.marks_the_end


@lru_cache(maxsize=256)
def title_hints(title: str) -> TitleHints:
    """Returns what a column's title says of its periods."""
    text = " ".join(title.lower().replace("_", " ").split())
    words = set(re.findall(r"[a-z]+", text))
    marks_the_start = bool(words & trade.STARTS)
    marks_the_end = bool(words & _END_WORDS)
    return TitleHints(
        months=_stated_months(text, words, marks_an_edge=marks_the_start or marks_the_end),
        marks_the_start=marks_the_start,
        marks_the_end=marks_the_end,
        is_to_date=bool(TO_DATE.search(text)),
        is_fiscal=bool(words & _FISCAL_WORDS),
    )


def _stated_months(text: str, words: set[str], *, marks_an_edge: bool) -> int | None:
    match = re.search(MONTH_COUNT, text)
    if match:
        return month_count(match["count"]) or None
    if words & _QUARTER_WORDS:
        return QUARTER
    if words & _MONTH_WORDS and not words & _EDGE_WORDS:
        return 1
    if words & _YEAR_WORDS and marks_an_edge:
        return YEAR
    return None
