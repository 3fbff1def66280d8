"""A letter as plain text. No line is wrapped, so that it can be pasted into a filing system's form."""

from collections.abc import Iterator

from compliance.formats.plain_text import strip_control_characters
from compliance.reports.letter.model import Letter

_LINE_TO_SIGN_ON = "_" * 32


def letter_text(letter: Letter) -> str:
    """Returns the whole letter, with an empty line between its blocks."""
    text = "\n\n".join(block for block in _blocks(letter) if block)
    return strip_control_characters(text.replace("\t", " ")) + "\n"


def _blocks(letter: Letter) -> Iterator[str]:
    if letter.is_draft:
        yield "DRAFT"
    yield "\n".join(letter.sender)
    yield letter.date
    yield "\n".join(letter.to)
    yield f"Re: {letter.subject}"
    yield from letter.opening
    for objection in letter.objections:
        yield f"{objection.number}. {objection.heading}"
        for paragraph in objection.paragraphs:
            first_line = f"{paragraph.lead} {paragraph.text}".strip()
            yield "\n".join([first_line, *(f"  - {item}" for item in paragraph.items)])
    yield from letter.closing
    yield "Sincerely,"
    yield "\n".join(["", _LINE_TO_SIGN_ON, *letter.signer])


def notes_for_reviewer(letter: Letter) -> list[str]:
    """Returns what the terminal tells the reviewer beside a letter, with what is needed to drop or edit each part."""
    lines = []
    if letter.is_draft:
        lines.append("  It is marked DRAFT.")
    for objection in letter.objections:
        handle = objection.id
        if objection.origin == "drafted":
            handle += f", draft {objection.fingerprint}"
        lines.append(f"  {objection.number}. {objection.heading} [{handle}]")
        lines += [f"     Not for the letter: {caution}" for caution in objection.caution.splitlines()]
    if letter.for_reviewer:
        lines.append("  For you, and not in the letter:")
        lines += [f"  - {matter}" for matter in letter.for_reviewer]
    return lines
