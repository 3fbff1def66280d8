"""Many filings, of which a bad one does not stop the rest."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, TypeVar

from compliance.assessment.assess import assess, read_with_its_rules
from compliance.assessment.assignments import readings_taken_by, with_readings
from compliance.assessment.forms.state_filings import filing_of_state
from compliance.assessment.outcome import Outcome, Unreadable
from compliance.errors import ComplianceError
from compliance.filing.model import Entries, Entry, Filing
from compliance.filing.reader import find_filings
from compliance.rulebook.catalog import Rulebook

Drawn = TypeVar("Drawn")

_FILINGS_WORTH_A_PROCESS = 150
_FILINGS_AT_A_TIME = 25
_MOST_PROCESSES = 8

_work_of_this_process: Callable[[Path], Any]


class Batch:
    """The filings in some files and folders. Iterating over it assesses each in turn."""

    def __init__(
        self,
        paths: Iterable[Path],
        rulebook: Rulebook,
        readings: Entries,
        *,
        attached_rules: bool = False,
        state: Entry | None = None,
    ) -> None:
        """With `attached_rules`, the rule files that a PDF carries are applied to that PDF's filing.

        A form gives an outcome for each of its states, or for `state` alone. Among many filings, each of `readings`
        goes only to the standards that have it.
        """
        self._state = state
        self._attached_rules = attached_rules
        self.paths = find_filings(paths)
        self._rulebook = rulebook
        self._readings = readings
        self._has_many_filings = len(self.paths) > 1
        if self._has_many_filings:
            self._refuse_unknown_readings()

    def __iter__(self) -> Iterator[Outcome]:
        return chain.from_iterable(map(self._assess, self.paths))

    def map(self, draw: Callable[[Outcome], Drawn]) -> Iterator[Drawn]:
        """Yields `draw` of each outcome, in order. A large batch is shared among processes, so `draw` must pickle."""
        process_count = min(os.cpu_count() or 1, _MOST_PROCESSES, len(self.paths) // _FILINGS_WORTH_A_PROCESS)
        work = partial(self._assess_and_draw, draw)
        done_count = 0
        if process_count > 1:
            for drawn in _in_processes(work, self.paths, process_count):
                done_count += 1
                yield from drawn
        yield from chain.from_iterable(map(work, self.paths[done_count:]))

    def _refuse_unknown_readings(self) -> None:
        for name, entry in self._readings.items():
            if not any(standard.has_reading(name) for standard in self._rulebook.standards()):
                raise ComplianceError.at(
                    entry.place, 'no standard has this reading. "compliance rules show ID" lists a rule\'s own.'
                )

    def _assess_and_draw(self, draw: Callable[[Outcome], Drawn], path: Path) -> list[Drawn]:
        return list(map(draw, self._assess(path)))

    def _assess(self, path: Path) -> list[Outcome]:
        try:
            filing, rulebook = read_with_its_rules(path, self._rulebook, attached_rules=self._attached_rules)
            if filing.states and self._state is None:
                return self._assess_form(filing, rulebook)
            return [self._assess_filing(filing_of_state(filing, self._state, rulebook), rulebook)]
        except ComplianceError as error:
            return [Unreadable(str(path), error.details)]

    def _assess_form(self, form: Filing, rulebook: Rulebook) -> list[Outcome]:
        from compliance.assessment.forms.assessing import assess_states

        return assess_states(form, rulebook, self._readings, is_among_many=self._has_many_filings)

    def _assess_filing(self, filing: Filing, rulebook: Rulebook) -> Outcome:
        readings = self._readings
        if readings and self._has_many_filings:
            standard = rulebook.standard(filing.standard.text, filing.standard.place)
            readings = readings_taken_by(standard, readings)
        return assess(with_readings(filing, readings), rulebook)


def _in_processes(work: Callable[[Path], Drawn], paths: Sequence[Path], process_count: int) -> Iterator[Drawn]:
    """Yields the work on each path in order, and stops early if processes cannot be started or one is ended.

    A locked-down machine may forbid them, or the threads that serve them, at any point. A fault in the work itself is
    not lost: it arises again when the caller does the rest.
    """
    # RuntimeError covers a broken pool, a thread that cannot start, and a system without semaphores.
    with suppress(OSError, RuntimeError, ImportError, EOFError):
        from concurrent.futures import ProcessPoolExecutor

        pool = ProcessPoolExecutor(process_count, initializer=_keep_work, initargs=(work,))
        try:
            yield from pool.map(_do_work, paths, chunksize=_FILINGS_AT_A_TIME)
        finally:
            pool.shutdown(cancel_futures=True)


def _keep_work(work: Callable[[Path], Any]) -> None:
    """Gives a new process its batch once, so that it loads each rule once."""
    global _work_of_this_process
    _work_of_this_process = work


def _do_work(path: Path) -> Any:
    return _work_of_this_process(path)
