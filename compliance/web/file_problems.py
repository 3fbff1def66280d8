"""The problems of an uploaded filing, in the page's words.

A place always loses its keys. So does a message, if the filing can be opened and corrected on the page. Otherwise the
file must be corrected as text, and a key that the message quotes is what must be typed there.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from compliance.errors import ComplianceError, Problem
from compliance.filing.model import Filing
from compliance.filing.states import STATES
from compliance.reports.plain_words import PlainWords
from compliance.rulebook.catalog import GENERAL
from compliance.rulebook.standard import Standard
from compliance.states import find_state
from compliance.web.exchange.replies import Refused, shown_problems
from compliance.web.form.page import words_for
from compliance.web.plain_words import with_page_advice
from compliance.web.settings import current_settings

_KEY = re.compile(r"[a-z][a-z_]*(\.[\w-]+)*")
_FILE_NAME = re.compile(r".*\.(ya?ml|json|csv|tsv|txt|xls[xm]?|pdf|docx?)", re.IGNORECASE)
_SECTIONS_OF_NAMES = ("filing", "actuary", "inputs", "submitted", "narrative", "readings", "schedules")


@contextmanager
def refusing_in_page_words(filing: Filing | None = None) -> Iterator[None]:
    """Turns an error in an uploaded filing into a refusal. Without `filing`, the file is yet to be parsed."""
    try:
        yield
    except ComplianceError as error:
        raise Refused(shown_problems(in_page_words(error.details, filing))) from None


def in_page_words(problems: Iterable[Problem], filing: Filing | None) -> tuple[Problem, ...]:
    """Rewords the problems of a file. `filing` is None if the file could not even be parsed."""
    standard = _standard_of(filing)
    words = words_for((standard or current_settings().rulebook.standard(GENERAL)).versions[-1])
    reworded = []
    for problem in problems:
        # The form has no field for a key that the format lacks.
        if standard is None or "is not a key" in problem.message:
            message = with_page_advice(problem.message)
        else:
            message = words(problem.message)
        reworded.append(Problem(_place_in_words(problem.place, words), message))
    return tuple(reworded)


def _standard_of(filing: Filing | None) -> Standard | None:
    """Returns the standard in whose form the filing opens, if there is one."""
    if filing is None:
        return None
    try:
        return current_settings().rulebook.standard(filing.standard.text or GENERAL)
    except ComplianceError:
        return None


def _place_in_words(place: str, words: PlainWords) -> str:
    """Returns `a.yaml, line 4, “Annual trend”` for `a.yaml, line 4, inputs.annual_trend`."""
    file_name, *parts = place.split(", ")
    shown = [file_name]
    for part in parts:
        if _KEY.fullmatch(part) and not _FILE_NAME.fullmatch(part):
            shown += _key_in_words(part, words)
        else:
            shown.append(part)
    return ", ".join(shown)


def _key_in_words(key: str, words: PlainWords) -> list[str]:
    """Returns words for each step of a key, such as `Colorado`, `“Experience”`, `entry 2` and `“In force”`."""
    if not key:
        return []
    first, _, after_first = key.partition(".")
    second, _, after_second = after_first.partition(".")
    state = find_state(second)
    if first == STATES and state:
        return [state.name, *_key_in_words(after_second, words)]
    if first in _SECTIONS_OF_NAMES and second:
        return [words(f"{first}.{second}"), *_key_in_words(after_second, words)]
    if first.isdigit():
        return [f"entry {first}", *_key_in_words(after_first, words)]
    return [f"“{words.label(first)}”", *_key_in_words(after_first, words)]
