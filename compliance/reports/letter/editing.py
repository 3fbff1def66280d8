"""Applies what the reviewer dropped, edited, added and reordered to the drafted objections."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from compliance.filing.letter import EditedObjection, LetterEntries
from compliance.filing.model import is_written
from compliance.reports.letter.model import Objection, StaleEdit

_OWN_HEADING = "Further objection"


class Edited(NamedTuple):
    """The objections as they are to be sent, and those that are kept out."""

    objections: tuple[Objection, ...]
    dropped: tuple[Objection, ...]
    stale_edits: tuple[StaleEdit, ...]


def apply_edits(drafts: Sequence[Objection], entries: LetterEntries) -> Edited:
    """Returns the objections in the reviewer's words and order. An edit holds only while its draft is unchanged."""
    objections = [_with_edit(draft, entries.edited.get(draft.id)) for draft in drafts]
    objections += _own_objections(entries, {draft.id for draft in drafts})
    earlier_numbers = entries.follows.numbers if entries.follows else {}
    objections.sort(key=lambda objection: earlier_numbers.get(objection.id, math.inf))
    positions = {name: position for position, name in enumerate(dict.fromkeys(entries.order))}
    objections.sort(key=lambda objection: positions.get(objection.id, len(positions)))
    kept = [objection for objection in objections if objection.id not in entries.dropped]
    return Edited(
        objections=tuple(_numbered(kept, earlier_numbers)),
        dropped=tuple(objection for objection in objections if objection.id in entries.dropped),
        stale_edits=tuple(_stale_edits(drafts, entries)),
    )


def _numbered(objections: Sequence[Objection], earlier_numbers: Mapping[str, int]) -> Iterator[Objection]:
    """An objection keeps the number that it had in an earlier letter, and no new one takes a number that was used."""
    new_numbers = count(max(earlier_numbers.values(), default=0) + 1)
    free_numbers = set(earlier_numbers.values())
    for objection in objections:
        number = earlier_numbers.get(objection.id)
        if number is None or number not in free_numbers:  # one objection may have become two
            number = next(new_numbers)
        free_numbers.discard(number)
        yield objection._replace(number=number)


def _with_edit(draft: Objection, edit: EditedObjection | None) -> Objection:
    if edit is None or edit.draft != draft.fingerprint:
        return draft
    heading = " ".join(edit.heading.split()) or draft.heading
    return draft._replace(heading=heading, text=edit.text.strip() or draft.text, origin="edited")


def _own_objections(entries: LetterEntries, drafted_ids: set[str]) -> Iterator[Objection]:
    for name, own in entries.added.items():
        if is_written(own.heading) or is_written(own.text):
            heading = " ".join(own.heading.split()) or _OWN_HEADING
            # Under a draft's id, dropping either of the two would drop both.
            own_id = f"own-{name}" if name in drafted_ids else name
            yield Objection(own_id, heading, own.text.strip(), origin="added")


def _stale_edits(drafts: Sequence[Objection], entries: LetterEntries) -> Iterator[StaleEdit]:
    drafts_by_id = {draft.id: draft for draft in drafts}
    for name, edit in entries.edited.items():
        draft = drafts_by_id.get(name)
        if draft is None:
            yield StaleEdit(name, edit.heading, edit.text, is_gone=True)
        elif edit.draft != draft.fingerprint and name not in entries.dropped:
            yield StaleEdit(name, edit.heading or draft.heading, edit.text, is_gone=False)
