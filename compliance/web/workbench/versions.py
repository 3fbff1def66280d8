"""Starts the form of a filer's next version from the present one."""

from collections.abc import Mapping
from dataclasses import replace

from compliance.assessment.outcome import Assessment
from compliance.filing.letter import EarlierLetter, LetterEntries, OwnObjection
from compliance.intake.experience import EXPERIENCE
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.reports.letter.content import letter_of
from compliance.reports.letter.on_paperwork import LACKING_DATA
from compliance.reports.revision.disputed import figures_in_dispute
from compliance.web.form.values import OTHER, entered_text
from compliance.web.workbench.letter_form import EDITS, values_of_letter
from compliance.web.workbench.opening import entry_of
from compliance.web.workbench.our_pdf import AS_CARRIED
from compliance.web.workbench.review_filing import FIRST_VERSION
from compliance.web.workbench.sources import held_json, sources_in, without_sources
from compliance.web.workbench.statements import table_mark

# The filer's results are not among these: only the new files can say what it now claims.
_LIKELY_TO_HOLD = ("inputs.", "filing.", "actuary.")
_THE_REVIEWERS_OWN = ("readings.", SCHEDULE_PREFIX)


def copy_to_type_over(values: Mapping[str, str]) -> dict[str, str]:
    """Returns the entries and marks, without the present version's places and letter."""
    of_one_version = (EDITS, "letter.", FIRST_VERSION, AS_CARRIED)
    return {key: text for key, text in without_sources(values).items() if not key.startswith(of_one_version)}


def letter_that_follows(first: Assessment, values: Mapping[str, str]) -> dict[str, str]:
    """Returns the field that makes a version's letter follow that on `first`, with the reviewer's own objections."""
    entries = held_json(LetterEntries, values, EDITS)
    sent = letter_of(first).objections
    if entries.follows or not sent:
        return {}
    first_entries = first.filing.letter or LetterEntries()
    numbers = {objection.id: objection.number for objection in sent}
    for objection in sent:
        if objection.id != LACKING_DATA:  # a consequence may outlast its cause, and is then no new objection
            numbers |= dict.fromkeys(objection.finding_ids, objection.number)
    if first_entries.follows:
        numbers = first_entries.follows.numbers | numbers
    own = {
        objection.id: OwnObjection(heading=objection.heading, text=objection.text)
        for objection in sent
        if not objection.finding_ids  # her own, and the questions on a still earlier version
    }
    changes = {"follows": EarlierLetter(date=first_entries.date, numbers=numbers), "added": own | entries.added}
    return {EDITS: values_of_letter(entries.model_copy(update=changes))[EDITS]}


def with_gaps_filled(
    drafted_values: Mapping[str, str], first_values: Mapping[str, str], first: Assessment
) -> dict[str, str]:
    """Adds the first version's data where the new files are silent, as a short reply is. Each must be confirmed.

    A figure under objection is the likeliest to have changed, so it is asked for and left blank.
    """
    taken = {}
    for field_key, text in first_values.items():
        key = field_key.removeprefix(OTHER)
        if text and key.startswith(_LIKELY_TO_HOLD) and not entered_text(key, drafted_values):
            taken[field_key] = text
    sources = sources_in(drafted_values)
    taken = {key: text for key, text in taken.items() if not sources.about(key.removeprefix(OTHER))}
    has_own_exhibit = table_mark(drafted_values).strip() or sources.about(EXPERIENCE)
    if table_mark(first_values).strip() and not has_own_exhibit:
        taken |= {key: text for key, text in first_values.items() if entry_of(key) == EXPERIENCE}
        sources = replace(sources, table_as_read=table_mark(first_values))

    keys = [entry_of(key.removeprefix(OTHER)) for key in taken]
    sources = replace(sources, asked=tuple(dict.fromkeys((*sources.asked, *keys))))
    disputed = {f"inputs.{name}" for sent in letter_of(first).objections for name in figures_in_dispute(sent, first)}
    taken = {key: text for key, text in taken.items() if key.removeprefix(OTHER) not in disputed}
    own = {key: text for key, text in first_values.items() if key.startswith(_THE_REVIEWERS_OWN)}
    return {**own, **drafted_values, **taken, **sources.as_values()}
