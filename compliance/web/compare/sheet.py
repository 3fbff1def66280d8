"""The sheet on Compare. It has Prepare's grid and questions, but knows the columns of every standard."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from compliance.analysis.comparison.block import common_terms
from compliance.analysis.comparison.compared import Compared
from compliance.analysis.comparison.comparing import standards_known
from compliance.errors import ComplianceError, Problem
from compliance.filing.model import FILING_FORMAT, EnteredTable, Identity
from compliance.intake.experience import EXPERIENCE
from compliance.rulebook.catalog import GENERAL
from compliance.rulebook.rule import Rule
from compliance.states import find_state
from compliance.web.form.page import words_for
from compliance.web.form.tables import form_tables
from compliance.web.form.values import STATE_FIELD, FormFiling
from compliance.web.grid.news import news_of
from compliance.web.grid.questions import questions_on
from compliance.web.live.tables import LiveTable
from compliance.web.settings import current_settings


class ComparedSheet:
    """The form's sheet during one request, if it has one."""

    def __init__(self, values: Mapping[str, str]) -> None:
        self._values = values
        self._rulebook = current_settings().rulebook
        # This standard belongs to no state, so its words suit any sheet.
        self._rule = self._rulebook.standard(GENERAL).versions[-1]
        self.words = words_for(self._rule)
        self._form = None
        self._table: LiveTable | None = None
        settings, source = form_tables(self._rule, values)[EXPERIENCE]
        if settings:
            files = {EXPERIENCE: source} if source else {}
            self._form = FormFiling({"format": FILING_FORMAT, "standard": GENERAL, EXPERIENCE: settings}, files)
            self._table = LiveTable(EXPERIENCE, self._form, values.get(f"{EXPERIENCE}.memory", ""))

    @property
    def is_given(self) -> bool:
        return self._table is not None

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Why the sheet cannot be read, once `reply` has tried."""
        if self._table is None:
            return ()
        return self._table.problems

    def entered(self) -> EnteredTable | None:
        """Opens the sheet. Raises ComplianceError."""
        if self._table is None:
            return None
        return self._table.entered

    def notes_on(self, compared: Compared) -> list[str]:
        """Returns the notes on the data, with the page's own advice."""
        return [f"{note.label}. {self.words.sentence(note.message)}" for note in compared.data_notes]

    def reply(self, compared: Compared | None) -> dict[str, object]:
        """Returns what the page must replace of the sheet. Without a comparison, there are no questions."""
        tables = {}
        if self._form and self._table:
            state = find_state(self._values.get("state", ""))
            identity = Identity.model_validate({"state": state and state.name})
            self._table, rule = self._read(self._form, self._table, identity)
            questions = None
            if compared:
                questions = questions_on(EXPERIENCE, compared.doubts, self.words)
            values = {**self._values, STATE_FIELD: identity.state or ""}
            tables[EXPERIENCE] = news_of(self._table, rule, values, self.words, questions=questions)
        return {"tables": tables, "holdsFiles": True}

    def _read(self, form: FormFiling, table: LiveTable, identity: Identity) -> tuple[LiveTable, Rule]:
        """Reads the sheet in the same terms as the comparison does. Returns it with a rule that has those columns."""
        rule = self._rule
        for terms in common_terms(standards_known(self._rulebook, ()), None, identity):
            if table.was_read:
                table = LiveTable(EXPERIENCE, form, sealed_memory="")
            rule = replace(self._rule, columns=terms.vocabulary.columns)
            with suppress(ComplianceError):
                table.reader(rule, terms)({})
            if not (table.was_read and table.problems):
                break
        return table, rule
