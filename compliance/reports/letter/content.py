"""The letter on one filing: its head, its objections as the reviewer left them, and its close."""

from collections.abc import Iterator, Sequence
from datetime import date

from compliance.assessment.outcome import Assessment, Outcome, Unreadable
from compliance.errors import listed
from compliance.figures.dates import long_date
from compliance.filing.letter import LetterEntries
from compliance.filing.model import Filing
from compliance.formats.plain_text import clipped
from compliance.reports.letter.editing import Edited, apply_edits
from compliance.reports.letter.model import Letter, Objection, sentences
from compliance.reports.letter.objections import Drafts, drafts_of

_LONGEST_QUOTED_EDIT = 400
_NO_OBJECTIONS = "We raise no objection in this letter."
_NOT_COMPLETE = "Our review is not yet complete."
_NO_APPROVAL = "This letter is not an approval of the filing or of its rates, and further questions may follow."


def letter_of(assessment: Assessment) -> Letter:
    """Returns the letter, with all that the filing says under `letter` applied."""
    filing = assessment.filing
    drafts = drafts_of(assessment)
    entries = _with_numbers_of_questions(filing.letter or LetterEntries(), drafts)
    edited = apply_edits(drafts.objections, entries)
    has_changed_draft = any(not edit.is_gone for edit in edited.stale_edits)
    reasons_for_draft = [
        *_notes_on_dates(entries),
        *_notes_on_blanks(entries, assessment),
        *_notes_on_earlier(assessment),
    ]
    return Letter(
        file=assessment.file or "filing",
        state=assessment.form_state.code if assessment.form_state else "",
        sender=_lines(entries.sender),
        date=long_date(entries.date or date.today()),
        to=_lines(entries.to) or _addressee(filing),
        subject=" ".join(entries.subject.split()) or _subject(filing),
        opening=(sentences(_scope(assessment), _count(edited, drafts)), *_on_earlier_letter(entries, edited)),
        objections=edited.objections,
        closing=_closing(entries, len(edited.objections)),
        signer=_lines(entries.signer),
        is_draft=drafts.is_unsettled or has_changed_draft or bool(reasons_for_draft),
        dropped=edited.dropped,
        stale_edits=edited.stale_edits,
        for_reviewer=(*reasons_for_draft, *_notes_on_edits(edited), *drafts.for_reviewer),
    )


def letter_if_readable(outcome: Outcome) -> Letter | None:
    """Returns the letter on a filing, or None for one that could not be read."""
    if isinstance(outcome, Unreadable):
        return None
    return letter_of(outcome)


def _with_numbers_of_questions(entries: LetterEntries, drafts: Drafts) -> LetterEntries:
    """A question on an earlier objection takes that objection's number."""
    if entries.follows is None:
        return entries
    numbers = entries.follows.numbers | {draft.id: draft.number for draft in drafts.objections if draft.number}
    return entries.model_copy(update={"follows": entries.follows.model_copy(update={"numbers": numbers})})


def _lines(text: str) -> tuple[str, ...]:
    return tuple(" ".join(line.split()) for line in text.splitlines() if line.strip())


def _addressee(filing: Filing) -> tuple[str, ...]:
    """Returns the company, for the attention of its actuary. The actuary's own address may be a consultant's."""
    lines = _lines(filing.identity.company or "")
    if filing.actuary.name:
        name = ", ".join(filter(None, (filing.actuary.name, filing.actuary.designations)))
        lines += _lines(f"Attention: {name}")
    return lines


def _subject(filing: Filing) -> str:
    identity = filing.identity
    parts = [identity.company, identity.product]
    if identity.tracking_number:
        parts.append(f"tracking number {identity.tracking_number}")
    return " ".join("; ".join(filter(None, parts)).split()) or "Rate filing"


def _scope(assessment: Assessment) -> str:
    file = assessment.standard.file
    the_filing = "this filing"
    if assessment.filing.identity.filed_on:
        the_filing = f"your filing of {long_date(assessment.filing.identity.filed_on)}"

    if file.is_filers_own:
        scope = f"We have reviewed the arithmetic of {the_filing} against the credibility standard that it states."
    elif file.is_method:
        scope = f"We have reviewed the arithmetic of {the_filing} against the method of {file.authority.citation}."
    else:
        scope = f"We have reviewed the use of credibility in {the_filing} under {file.authority.citation}."
    return sentences(scope, assessment.standard.amendment_note)


def _count(edited: Edited, drafts: Drafts) -> str:
    if len(edited.objections) > 1:
        return f"We have {len(edited.objections)} objections."
    if edited.objections:
        return "We have one objection."
    if drafts.has_more_to_review:
        return _NOT_COMPLETE
    return _NO_OBJECTIONS


def _on_earlier_letter(entries: LetterEntries, edited: Edited) -> Iterator[str]:
    """Yields the paragraph that tells which objections were raised before, and which are new."""
    earlier = entries.follows
    if earlier is None:
        return
    opening = "This letter follows our earlier one, and concerns the filing as you have revised it."
    if earlier.date:
        opening = (
            f"This letter follows ours of {long_date(earlier.date)}, and concerns the filing as you have revised it."
        )
    old = [objection for objection in edited.objections if objection.number == earlier.numbers.get(objection.id)]
    new = [objection for objection in edited.objections if objection.id not in earlier.numbers]
    yield sentences(
        opening,
        _said_of(old, "remains open, and keeps its number", "remain open, and keep their numbers"),
        _said_of(new, "is new", "are new"),
    )


def _said_of(objections: Sequence[Objection], of_one: str, of_several: str) -> str:
    numbers = [str(objection.number) for objection in objections]
    if not numbers:
        return ""
    if len(numbers) == 1:
        return f"Objection {numbers[0]} {of_one}."
    return f"Objections {listed(numbers)} {of_several}."


def _closing(entries: LetterEntries, count: int) -> tuple[str, ...]:
    if count == 0:
        return (_NO_APPROVAL,)
    request = "Please reply" if count == 1 else "Please answer each objection under its number"
    if entries.reply_by:
        request += f" by {long_date(entries.reply_by)}"
    return (f"{request}, and enclose any exhibit that you revise. {_NO_APPROVAL}",)


def _notes_on_dates(entries: LetterEntries) -> Iterator[str]:
    """A reply date that has passed is not refused, since a saved review must still open on a later day."""
    if entries.date is None and entries.reply_by and entries.reply_by < date.today():
        yield (
            f"The reply date, {long_date(entries.reply_by)}, is before the letter's date, which is today. "
            "The letter is marked DRAFT until you change the reply date or give the letter its own date."
        )


def _notes_on_blanks(entries: LetterEntries, assessment: Assessment) -> Iterator[str]:
    """A blank that excuses the filer from a test would let an earlier objection drop out of the letter unseen."""
    if entries.follows is None or assessment.calculation is None:
        return
    rule = assessment.calculation.rule
    raised_checks = [check for name, check in rule.checks.items() if name in entries.follows.numbers]
    tested_names = {name for check in raised_checks for name in check.require.names}
    for finding in assessment.findings:
        if finding.kind == "unknown" and not finding.concerns_filer and finding.name in tested_names:
            yield f"The letter is marked DRAFT until you enter “{finding.subject}”, on which you objected before."


def _notes_on_earlier(assessment: Assessment) -> Iterator[str]:
    if assessment.filing.earlier_version and assessment.earlier is None:
        yield (
            "The earlier version that this review holds cannot be checked, so an objection to it may be unanswered. "
            "The letter is marked DRAFT until you add this version to the earlier review again."
        )


def _notes_on_edits(edited: Edited) -> Iterator[str]:
    for edit in edited.stale_edits:
        words = clipped(edit.text or edit.heading, _LONGEST_QUOTED_EDIT)
        if edit.is_gone:
            yield f"An objection that you edited no longer arises, so it is not in the letter. You wrote: “{words}”"
        else:
            yield (
                f"The draft of “{edit.heading}” is not the one that you edited. The letter holds the present draft, "
                f"and is marked DRAFT until you renew or remove your edit. You wrote: “{words}”"
            )
    for objection in edited.dropped:
        yield f"You dropped the objection “{objection.heading}”."
