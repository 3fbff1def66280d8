"""The title and the notes around a table of figures in the terminal."""

from collections.abc import Sequence

from compliance.formats.terminal import bullet, paragraph
from compliance.reports.check.text import text_with_unverified
from compliance.results.wording import full_title
from compliance.rulebook.standard import Standard


def framed(body: list[str], standard: Standard, remarks: Sequence[str]) -> str:
    """Puts the standard's title above the lines of a table, and the remarks and unverified parts below."""
    lines = [paragraph(full_title(standard.file)), *body]
    if remarks:
        lines += ["", "Notes"]
        lines += map(bullet, remarks)
    return text_with_unverified(lines, standard)
