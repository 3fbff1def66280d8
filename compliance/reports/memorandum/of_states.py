"""The memoranda of one form in many states, each under a name of its own."""

from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

from compliance.assessment.outcome import Outcome, Unreadable
from compliance.errors import ComplianceError
from compliance.formats.branding import Branding
from compliance.reports.memorandum.attachments import Attach
from compliance.reports.rendering import memorandum_as
from compliance.rulebook.catalog import Rulebook


class StateMemorandum(NamedTuple):
    """One state's memorandum, or why it has none."""

    outcome: Outcome
    file_name: str
    content: bytes | None
    problems: tuple[str, ...] = ()


def memorandum_name(outcome: Outcome, suffix: str) -> str:
    """Returns a name such as dental-AZ.pdf, for Arizona in dental.yaml."""
    assert outcome.form_state is not None
    return f"{PurePath(outcome.file or 'memorandum').stem}-{outcome.form_state.code}{suffix}"


def state_memoranda(
    suffix: str, outcomes: Iterable[Outcome], rulebook: Rulebook, branding: Branding, attach: Attach = "used"
) -> Iterator[StateMemorandum]:
    """Yields each state's memorandum in the format that a suffix names. One state's trouble does not stop the rest."""
    for outcome in outcomes:
        name = memorandum_name(outcome, suffix)
        if isinstance(outcome, Unreadable):
            yield StateMemorandum(outcome, name, None, outcome.messages)
            continue
        try:
            memorandum = StateMemorandum(outcome, name, memorandum_as(suffix, outcome, rulebook, branding, attach))
        except ComplianceError as error:
            unwritten = Unreadable(outcome.file, error.details, form_state=outcome.form_state)
            memorandum = StateMemorandum(unwritten, name, None, unwritten.messages)
        yield memorandum
