"""Decides which evidence still speaks for the filer, after the reviewer's choices and corrections.

A letter quotes the evidence. So whatever was misread, or is about something else, must not reach the filing.
"""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from hashlib import sha256
from typing import Literal, TypeAlias

from compliance.errors import ComplianceError
from compliance.figures.reading import UnreadableFigure, read_figure
from compliance.filing.evidence import Evidence
from compliance.intake.experience import EXPERIENCE
from compliance.reports.starter.form import form_fields
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.rule import Rule
from compliance.sheets.delimited import read_delimited
from compliance.web.form.values import entered_text
from compliance.web.workbench.sources import STANDARD, Sources

Standing: TypeAlias = Literal["used", "rival", "doubted", "dismissed", "superseded"]
"""A rival is another figure that the filer gives for the same thing, and a doubted one may be. Evidence is superseded
by a correction."""

NARRATIVE = "narrative."
MARK = "sections_seen."
CELL = f"{EXPERIENCE}."
_UPLOADED = "uploaded "


def standings(sources: Sources, rule: Rule, values: Mapping[str, str]) -> dict[Evidence, Standing]:
    """Returns what each piece of evidence now counts as."""
    judge = _Judge(sources, rule, values)
    return {evidence: judge.standing_of(evidence) for evidence in sources.evidence}


def table_mark(values: Mapping[str, str]) -> str:
    """Returns the exhibit's text or, for a file, what tells it from any other."""
    content = values.get(f"{EXPERIENCE}.content")
    if content:
        return _UPLOADED + sha256(content.encode(errors="replace")).hexdigest()
    return values.get(EXPERIENCE, "").replace("\r\n", "\n")


class _Judge:
    def __init__(self, sources: Sources, rule: Rule, values: Mapping[str, str]) -> None:
        self._sources = sources
        self._rule = rule
        self._values = values
        self._quantities = {field.key: field.quantity for field in form_fields(rule)}
        self._table = table_mark(values)

    def standing_of(self, evidence: Evidence) -> Standing:
        if evidence.about == STANDARD:
            return _used_if(evidence.value in (None, self._rule.file.id))
        if evidence.about.startswith(NARRATIVE):
            mark = self._values.get(MARK + evidence.about.removeprefix(NARRATIVE))
            return _used_if(evidence.about in self._quantities and mark != "absent")
        if evidence.about == EXPERIENCE:
            return _used_if(not self._is_table_replaced())
        if self._is_corrected(evidence.about):
            return "superseded"
        if self._is_in_use(evidence):
            return "used"
        if evidence in self._sources.dismissed:
            return "dismissed"
        if evidence.doubt and evidence not in self._sources.upheld:
            return "doubted"
        return "rival"

    def _is_corrected(self, key: str) -> bool:
        """Tells whether the entry is none of those found. Which of them was misread is then unknown."""
        if key in self._sources.undrafted and not entered_text(key, self._values):
            return False
        found = self._sources.about(key)
        if not key.startswith(CELL):
            return not any(map(self._is_in_use, found))
        if self._is_table_replaced():
            return True
        return any(_digits(evidence.value or "") in self._corrected_cells for evidence in found)

    @cached_property
    def _corrected_cells(self) -> Counter[str]:
        return _cells_of(self._sources.table_as_read) - _cells_of(self._table)

    def _is_in_use(self, evidence: Evidence) -> bool:
        if evidence.about.startswith(CELL):
            return False  # It stands for one side of a disagreement between two exhibits.
        text = entered_text(evidence.about, self._values)
        if not text or evidence.value is None:
            return bool(text)
        quantity = self._quantities.get(evidence.about)
        return _meaning(text, quantity) == _meaning(evidence.value, quantity)

    def _is_table_replaced(self) -> bool:
        if not self._table.strip():
            return True
        as_read = self._sources.table_as_read
        is_a_file = self._table.startswith(_UPLOADED) or as_read.startswith(_UPLOADED)
        return is_a_file and self._table != as_read


def _used_if(holds: bool) -> Standing:
    return "used" if holds else "superseded"


def _meaning(text: str, quantity: Quantity | None) -> object:
    """Returns the value of a text, so that 5% and 0.05 are one figure."""
    words = " ".join(text.casefold().split())
    if quantity is None or quantity.type == "text":
        return words
    try:
        return read_figure(text, quantity.type, quantity.choices).value
    except UnreadableFigure:
        return words


def _cells_of(table: str) -> Counter[str]:
    try:
        rows = read_delimited(table.encode(errors="replace"), EXPERIENCE).rows
    except ComplianceError:
        return Counter()
    return Counter(_digits(cell) for row in rows for cell in row)


def _digits(cell: str) -> str:
    """Returns a figure's significant digits, which are the same whether or not the exhibit is in thousands."""
    return re.sub(r"\D", "", cell).strip("0")
