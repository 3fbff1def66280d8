"""Reads the form's tables for a live update, but not again while the user types elsewhere.

Reading a large sheet takes most of an update. So the reply carries what was read, sealed, and the page sends it back.
It is used only while the table, its directions and all else that the reader sees are the same. Downloads never use it.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256

from compliance.errors import ComplianceError, Problem
from compliance.filing.model import EnteredTable
from compliance.intake.account import TableAccount
from compliance.intake.facts import table_reader
from compliance.intake.table_facts import TableFacts, TableReader, UnreadableTable
from compliance.intake.terms import Terms
from compliance.intake.vocabulary import vocabulary_of
from compliance.rulebook.rule import Rule
from compliance.web.exchange.sealing import seal, unseal
from compliance.web.form.tables import schedule_of
from compliance.web.form.values import FormFiling, nested, table_at

_Answers = tuple[tuple[str, str], ...]


@dataclass
class _Memory:
    """What came of reading one table."""

    table_digest: str
    terms: tuple[object, ...] = ()
    outcomes: dict[_Answers, TableFacts | tuple[Problem, ...]] = field(default_factory=dict)
    """By the further answers that were tried."""


class LiveTable:
    """One of the form's tables during one update.

    Attributes:
        key: The filing's key for it.
        was_read: Whether it was read afresh, so that the page needs a new grid.
        accounts: What became of its rows and columns, if it was read afresh.
    """

    def __init__(self, key: str, form: FormFiling, sealed_memory: str) -> None:
        self.key = key
        self.source = form.files.get(key)
        self.was_read = False
        self.accounts: tuple[TableAccount, ...] = ()
        self._form = form
        self._settings = table_at(key, form.tree)
        self._has_learned = False

        digest = sha256(ascii((form.tree["standard"], key, self._settings)).encode())
        if self.source:
            digest.update(self.source.content)
        self._memory = _Memory(digest.hexdigest())
        earlier = unseal(sealed_memory)
        if isinstance(earlier, _Memory) and earlier.table_digest == self._memory.table_digest:
            self._memory = earlier

    @cached_property
    def entered(self) -> EnteredTable:
        """The table, opened as the command line opens it. Raises ComplianceError."""
        tree = {"standard": self._form.tree["standard"], **nested(self.key, self._settings)}
        filing = self._form._replace(tree=tree).parsed()
        schedule = schedule_of(self.key)
        if schedule is None:
            return filing.experience
        return filing.schedules[schedule]

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Why the table cannot be read as it stands."""
        outcome = self._memory.outcomes.get((), ())
        if isinstance(outcome, TableFacts):
            return ()
        return outcome

    def sealed_memory(self) -> str | None:
        """Returns what the page is to send back next time, or None if what it has still holds."""
        if not self._has_learned:
            return None
        return seal(self._memory)

    def reader(self, rule: Rule, terms: Terms) -> TableReader:
        """Returns a reader that opens the table only for what is not remembered."""
        own_state = terms.vocabulary.places.own_state
        described_terms = (rule.version.name, own_state, terms.filed_on, terms.effective_on, sorted(terms.idle_parts))
        if self._memory.terms != described_terms:
            self._memory = _Memory(self._memory.table_digest, described_terms)
        real_readers: list[TableReader] = []

        def read_afresh(answers: Mapping[str, str]) -> TableFacts:
            if not real_readers:
                real_readers.append(table_reader(self.key, self.entered, rule, terms))
            return real_readers[0](answers)

        def read(answers: Mapping[str, str]) -> TableFacts:
            tried = tuple(answers.items())
            if tried not in self._memory.outcomes:
                self._memory.outcomes[tried] = self._outcome_of(read_afresh, answers)
            outcome = self._memory.outcomes[tried]
            if isinstance(outcome, TableFacts):
                return outcome
            raise ComplianceError(*outcome)

        return read

    def read_if_unread(self, rule: Rule) -> None:
        """Reads a table that the check did not reach, as after a bad date, so that its grid can still be drawn."""
        if self._memory.outcomes:
            return
        read = self.reader(rule, Terms(vocabulary=vocabulary_of(rule), rule=rule))
        with suppress(ComplianceError):
            read({})

    def _outcome_of(self, read: TableReader, answers: Mapping[str, str]) -> TableFacts | tuple[Problem, ...]:
        """Reads the table once. Its account is for the grid alone, and is not worth remembering."""
        self._has_learned = True
        outcome: TableFacts | tuple[Problem, ...]
        accounts: tuple[TableAccount, ...] = ()
        try:
            table_facts = read(answers)
            outcome, accounts = replace(table_facts, accounts=()), table_facts.accounts
        except UnreadableTable as error:
            outcome, accounts = error.details, error.accounts
        except ComplianceError as error:
            outcome = error.details
        if not answers:
            self.was_read = True
            self.accounts = accounts
        return outcome
