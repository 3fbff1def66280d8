"""Tries the mutants of one file against the examples of the rules that are read from it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from compliance.assessment.examples.cases import ExampleCase, example_cases, run_case
from compliance.errors import ComplianceError
from compliance.files.disk import read_text
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard
from mutation.mutants import Mutant, mutants_of
from mutation.targets import Target


class Fate(Enum):
    """What became of a mutant."""

    KILLED = "killed"
    UNLOADABLE = "unloadable"
    EQUIVALENT = "equivalent"
    UNCHANGED = "unchanged"
    SURVIVED = "survived"


class Trial(NamedTuple):
    """A mutant and its fate. The reason says why it could not be loaded, or why it is equivalent."""

    mutant: Mutant
    fate: Fate
    reason: str = ""


@dataclass(frozen=True, eq=False)
class _Case:
    rule_id: str
    position: int
    example_case: ExampleCase
    figures: frozenset[str]
    """The figures that it gives or expects, as `_digits_of` writes them."""


class _MutatedRulebook(Rulebook):
    """One rule, with a changed copy of one of its files."""

    def __init__(self, files: list[Path], unchanged: Rulebook) -> None:
        super().__init__(files)
        self._unchanged = unchanged

    def laws_with_credibility(self, line: str) -> Iterator[Standard]:
        """Spares each mutant the loading of the other states' rules, in which a wrong figure's cause is sought."""
        return self._unchanged.laws_with_credibility(line)


def try_mutants(target: Target) -> list[Trial]:
    """Returns the fate of each mutant of a file. Raises ComplianceError if an example fails on the file as it is."""
    with TemporaryDirectory() as folder:
        bench = _Bench(target, Path(folder) / target.path.name)
        return [bench.try_mutant(mutant) for mutant in mutants_of(target.path)]


class _Bench:
    """Writes each mutant to a scratch copy of the file, and runs the examples until one fails."""

    def __init__(self, target: Target, copy: Path) -> None:
        self._target = target
        self._copy = copy
        self._bundled = Rulebook()
        self._text = read_text(target.path)
        self._hashes: dict[str, str] = {}
        self._cases: list[_Case] = []
        self._latest_killer = 0
        self._write_copy(self._text)
        for rule_id in target.files_by_rule:
            self._add_cases_of(rule_id)

    def _add_cases_of(self, rule_id: str) -> None:
        """Takes a rule's cases from the unchanged copy. One that failed there would kill every mutant."""
        rulebook = self._rulebook_for(rule_id)
        standard = rulebook.standard(rule_id)
        self._hashes[rule_id] = standard.sha256
        for example_case in _cases_of(standard):
            if run_case(example_case, rulebook).failures:
                raise ComplianceError.at(rule_id, f'"{example_case.name}" fails already. Mend that example first.')
            case = _Case(
                rule_id=rule_id,
                position=len(self._cases),
                example_case=example_case,
                figures=_figures_in(example_case),
            )
            self._cases.append(case)

    def try_mutant(self, mutant: Mutant) -> Trial:
        """Returns what becomes of a mutant. It is unloadable if no rule that reads the file can be loaded."""
        self._write_copy(mutant.applied_to(self._text))
        rulebooks: dict[str, Rulebook] = {}
        load_errors: dict[str, ComplianceError] = {}
        for case in self._likely_killers_first(mutant):
            rule_id = case.rule_id
            if rule_id in load_errors:
                continue
            if rule_id not in rulebooks:
                rulebook = self._rulebook_for(rule_id)
                try:
                    standard = rulebook.standard(rule_id)
                except ComplianceError as error:
                    load_errors[rule_id] = error
                    continue
                if standard.sha256 == self._hashes[rule_id]:
                    return Trial(mutant, Fate.UNCHANGED)
                rulebooks[rule_id] = rulebook
            if _fails(case.example_case, rulebooks[rule_id]):
                self._latest_killer = case.position
                return Trial(mutant, Fate.KILLED)
        if load_errors and not rulebooks:
            first_error, *_ = load_errors.values()
            return Trial(mutant, Fate.UNLOADABLE, first_error.details[0].message)
        return Trial(mutant, Fate.SURVIVED)

    def _likely_killers_first(self, mutant: Mutant) -> list[_Case]:
        """Puts first the cases that name the figure, and among equals those near the case that killed last."""
        figures = {_digits_of(mutant.change.old), _digits_of(mutant.change.new)}

        def rank(case: _Case) -> tuple[bool, bool, int]:
            distance = abs(case.position - self._latest_killer)
            return distance > 0, figures.isdisjoint(case.figures), distance

        return sorted(self._cases, key=rank)

    def _write_copy(self, text: str) -> None:
        self._copy.write_bytes(text.encode())

    def _rulebook_for(self, rule_id: str) -> Rulebook:
        other_files = [path for path in self._target.files_by_rule[rule_id] if path != self._target.path]
        return _MutatedRulebook([self._copy, *other_files], self._bundled)


def _cases_of(standard: Standard) -> Iterator[ExampleCase]:
    for index in range(len(standard.file.examples)):
        yield from example_cases(standard, index)


def _fails(case: ExampleCase, rulebook: Rulebook) -> bool:
    """Tells whether `rules verify` would stop at this case: it fails, or the rule now refuses what it gives."""
    try:
        return bool(run_case(case, rulebook).failures)
    except ComplianceError:
        return True


def _figures_in(case: ExampleCase) -> frozenset[str]:
    entries = [*case.filing.inputs.values(), *case.expect.values()]
    for row in case.filing.experience.rows:
        entries.extend(row.cells.values())
    return frozenset(_digits_of(entry.text) for entry in entries)


def _digits_of(figure: str) -> str:
    """Returns a figure's significant digits, so that 7.5% and 0.0750 count as the same. It only guides the order."""
    return "".join(character for character in figure if character.isdigit()).strip("0") or figure
