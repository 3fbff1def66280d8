"""The answers that end a period early, which several questions about rows share."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.figures.dates import MONTH_NAMES
from compliance.figures.periods import YEAR


class ThroughAnswers(NamedTuple):
    """Answers such as `through_june`, which end a period early. Both are by the answer, in order of the months."""

    last_months: dict[str, int]
    meanings: dict[str, str]


def through_answers(months: Iterable[int], *, wording: str) -> ThroughAnswers:
    """Returns an answer for each month in which a period may end. Its meaning is `wording` and the month's name."""
    answers = ThroughAnswers(last_months={}, meanings={})
    for month in months:
        name = MONTH_NAMES[month % YEAR]
        answer = f"through_{name}"
        answers.last_months[answer] = month
        answers.meanings[answer] = f"{wording} {name.title()}"
    return answers
