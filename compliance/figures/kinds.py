"""The kinds of figure that a rule can declare."""

from datetime import date
from fractions import Fraction
from typing import Literal, TypeAlias

Kind: TypeAlias = Literal[
    "number",
    "count",
    "money",
    "rate",
    "factor",
    "ratio",
    "change",
    "credibility",
    "year",
    "date",
    "flag",
    "choice",
    "text",
    "rows",
]
Scalar: TypeAlias = Fraction | bool | str | date
"""The value of one figure."""

PERCENT_KINDS: frozenset[Kind] = frozenset({"ratio", "change", "credibility"})
"""Those that are shown with a percent sign."""
PLACES_IN_A_PERCENT = 2
WORD_KINDS = frozenset({"choice", "text", "flag", "date", "year"})
"""Those that are not amounts."""
RATIO_KINDS = PERCENT_KINDS | {"factor"}
"""Those that may be written with a percent sign."""

HOW_TO_WRITE: dict[Kind, str] = {
    "number": "a number",
    "count": "a whole number",
    "money": "dollars",
    "rate": "a rate, such as 0.51",
    "factor": "a factor, such as 1.05",
    "ratio": "a ratio, such as 65% or 0.65",
    "change": "a change, such as 6% or 0.06",
    "credibility": "a credibility, such as 50% or 0.5",
    "year": "a year, such as 2025",
    "date": "a date, such as 2027-01-01",
    "flag": "true or false",
    "choice": "one of the choices",
    "text": "any words",
    "rows": "rows of experience",
}
