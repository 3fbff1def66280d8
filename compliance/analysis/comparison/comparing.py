"""Puts one block of experience under every standard."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.comparison.block import Block, filing_in_chosen_state, values_meant_for
from compliance.analysis.comparison.compared import Compared, ComparedMeasure, ComparedRow, Estimate
from compliance.analysis.comparison.reading_range import elections_that_help, reading_range
from compliance.analysis.comparison.reservations import reservations_on
from compliance.analysis.comparison.standard_doubts import StandardDoubts, notes_on
from compliance.analysis.comparison.weighting import (
    own_result,
    read_blend,
    rows_weighted,
    same_rows,
    with_credibility_of,
)
from compliance.analysis.curves import curve_of
from compliance.analysis.shown import UNKNOWN, shown_step, shown_value
from compliance.assessment.benchmarks import benchmark_inputs
from compliance.assessment.doubts import WeighedDoubt
from compliance.engine.evaluation import Evaluation
from compliance.engine.measures import MeasuredSize, comparison_remarks, measured_sizes
from compliance.engine.missing_inputs import explain_unknown, needed_names
from compliance.engine.variants import varying_input
from compliance.filing.model import EnteredTable, Entries, Filing
from compliance.formula.row_labels import with_state_named
from compliance.formula.values import Unknown
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import CREDIBILITY, SCOPES


class EvaluatedRow(NamedTuple):
    """A row of a comparison, and the evaluation behind it. There is none where no rule is in force."""

    row: ComparedRow
    evaluation: Evaluation | None


def compare(
    source: Filing | EnteredTable | None,
    values: Entries,
    rulebook: Rulebook,
    standards: Iterable[Standard],
    *,
    line: str = "",
    with_curves: bool = False,
) -> Compared:
    """Compares the standards on the experience of a filing or a sheet, on NAME=VALUE pairs, or on both.

    `line` is the line of business that leads, where it is not to be the filing's.
    """
    if isinstance(source, Filing) and source.states:
        source = filing_in_chosen_state(source, values, rulebook)
    standards = list(standards)
    comparer = _Comparer(source, values, rulebook, standards, line)
    state = comparer.block.state
    own_doubts = StandardDoubts(comparer.row_under)
    rows = []
    for row, evaluation in comparer.evaluated_rows():
        if evaluation:
            row = own_doubts.weigh(row, evaluation.facts.doubts)
            row = replace(row, reading_range=reading_range(evaluation, row.rule.allowance or CREDIBILITY))
        if evaluation and with_curves:
            row = replace(row, curve=curve_of(evaluation))
        # Or else a report would take the block's rows for those of the standard's state.
        rows.append(replace(row, remark=with_state_named(row.remark, state)))

    common_ids = {weighed.doubt.id for weighed in comparer.block.doubts}
    further_doubts = [weighed for weighed in own_doubts.weighed() if weighed.doubt.id not in common_ids]
    # An answer that keeps one coverage decides what the block is, so the reader is told of it.
    narrowing = [weighed for weighed in comparer.block.doubts if weighed.doubt.taken.startswith("only_")]
    answered = [weighed for weighed in narrowing if weighed.doubt.is_answered]
    notes = [*notes_on([*answered, *further_doubts]), *comparer.block.data_notes(own_doubts.asked)]
    return Compared(
        filing=comparer.filing,
        file=_name_of_file(source),
        state=state,
        line=comparer.leading_line,
        values=values,
        experience=comparer.block.rows,
        doubts=tuple(_naming_the_state(weighed, state) for weighed in (*comparer.block.doubts, *further_doubts)),
        data_notes=tuple(replace(note, message=with_state_named(note.message, state)) for note in notes),
        rows=tuple(rows),
        without_credibility=_laws_without_credibility(standards, comparer.leading_line),
        weighting=comparer.describe_weighting(),
    )


def _naming_the_state(weighed: WeighedDoubt, state: str) -> WeighedDoubt:
    question = with_state_named(weighed.doubt.question, state)
    return replace(weighed, doubt=replace(weighed.doubt, question=question))


def evaluate_standards(filing: Filing, rulebook: Rulebook, standards: Iterable[Standard]) -> list[EvaluatedRow]:
    """Compares the standards on a filing's experience, and keeps the evaluations for further what-ifs."""
    return _Comparer(filing, {}, rulebook, standards).evaluated_rows()


def standards_known(rulebook: Rulebook, chosen: Collection[Standard]) -> list[Standard]:
    """Returns the standards whose names and columns are understood, whichever of them are compared."""
    return [standard for standard in rulebook.standards() if standard in chosen or not standard.file.is_filers_own]


class _Comparer:
    def __init__(
        self,
        source: Filing | EnteredTable | None,
        values: Entries,
        rulebook: Rulebook,
        standards: Iterable[Standard],
        line: str = "",
    ) -> None:
        self.filing = None
        self._filed_standard = None
        if isinstance(source, Filing):
            self.filing = source
            self._filed_standard = rulebook.standard(source.standard.text, source.standard.place)
        self._own_line = line
        if self._filed_standard and self._knows_what_governs:
            self._own_line = self._filed_standard.file.line
        self.leading_line = line or self._own_line
        comparable = [standard for standard in standards if standard.file.comparison]
        self._standards = _without_unset_standards(comparable, self.filing, self._filed_standard, values)
        self._blend = read_blend(values)

        # A name that only a standard outside the selection takes is no mistake.
        known_standards = self._standards
        if values or isinstance(source, EnteredTable):
            known_standards = standards_known(rulebook, self._standards)
        self.block = Block(source, self._filed_standard, values, known_standards, self._standards)
        self._governing = self._governing_evaluation({})

    @property
    def _knows_what_governs(self) -> bool:
        """A filing under the filer's own standard names no law and no line of business, so any law may govern it."""
        return self._filed_standard is not None and not self._filed_standard.file.is_filers_own

    def evaluated_rows(self) -> list[EvaluatedRow]:
        rows = [row for standard in self._standards for row in self._rows_of(standard, {})]
        return sorted(rows, key=lambda evaluated: _place_in_the_table(evaluated.row, self.leading_line))

    def row_under(self, row: ComparedRow, answers: Mapping[str, str]) -> ComparedRow:
        """Works out a row again, with other answers to the doubts about the sheet. Raises ComplianceError."""
        comparer = copy(self)
        comparer._governing = self._governing_evaluation(answers)
        return next(other for other, _ in comparer._rows_of(row.standard, answers) if other.variant == row.variant)

    def describe_weighting(self) -> str:
        if self._blend:
            return "The weighted result is Z × observed + (1 − Z) × complement."
        if self._governing:
            return (
                "The weighted result is the filing's own calculation, "
                "with each standard's Z and the rows that the standard uses. "
                "It keeps the filing's complement, even where a standard has one of its own."
            )
        return (
            "The weighted result is each standard's own. For one that is common to all, give observed and complement."
        )

    def _governing_evaluation(self, answers: Mapping[str, str]) -> Evaluation | None:
        """Returns the filing under its own standard, if that has a Z for which others can stand in."""
        if self._filed_standard is None:
            return None
        evaluation = self.block.under(self._filed_standard, answers)
        if evaluation is None or CREDIBILITY not in evaluation.rule.steps:
            return None
        return evaluation

    def _rows_of(self, standard: Standard, answers: Mapping[str, str]) -> Iterator[EvaluatedRow]:
        blank_row = self._blank_row(standard)
        evaluation = self.block.under(standard, answers)
        if evaluation is None:
            yield EvaluatedRow(replace(blank_row, remark="No rule is in force on the filing date."), None)
            return

        is_filed_standard = standard is self._filed_standard
        for variant, variant_evaluation in self.block.by_variant(standard, evaluation):
            if self._governing and standard.file.is_method and not is_filed_standard:
                assumed = same_rows(source=self._governing, target=variant_evaluation)
                variant_evaluation = variant_evaluation.assuming(assumed)
            row = self._filled_row(replace(blank_row, rule=evaluation.rule.whole, variant=variant), variant_evaluation)
            if is_filed_standard and self._knows_what_governs and _chosen_variant(evaluation) in (variant, None):
                row = replace(row, governs=True)
            yield EvaluatedRow(row, variant_evaluation)

    def _blank_row(self, standard: Standard) -> ComparedRow:
        row = ComparedRow(standard=standard, rule=standard.versions[-1])
        if standard.versions[-1].allowance != CREDIBILITY:
            row = replace(row, adjustment=UNKNOWN)
        if self._knows_what_governs:
            row = replace(row, governs=False)
        if self._own_line:
            row = replace(row, same_line=_is_of_line(row, self._own_line))
        return row

    def _filled_row(self, row: ComparedRow, evaluation: Evaluation) -> ComparedRow:
        allowance_name = evaluation.rule.allowance or CREDIBILITY
        allowance = evaluation.value(allowance_name)
        # Nothing else has been asked of this evaluation yet, so the cells that it has read are those behind the Z.
        # A row of which only the year was read has been passed over.
        rows_read = [data_row for data_row, cells in evaluation.cells.items() if cells.keys() - {"year"}]
        rows_counted = tuple(sorted(rows_read, key=lambda data_row: data_row.group != SCOPES[0]))
        row = replace(row, rows_counted=rows_counted, rows_weighted=rows_weighted(evaluation))
        if row.adjustment:
            row = replace(row, adjustment=shown_step(allowance_name, evaluation))
        else:
            row = replace(row, credibility=shown_step(allowance_name, evaluation))

        remarks = comparison_remarks(evaluation)
        measures = tuple(_compared_measure(size, evaluation) for size in measured_sizes(evaluation))
        if isinstance(allowance, Unknown):
            needs = needed_names(allowance, evaluation.rule, allowance_name)
            row = replace(row, elections=elections_that_help(evaluation, allowance_name, needs))
            return replace(row, measures=measures, needs=tuple(needs), remark=explain_unknown(allowance, evaluation))
        if not isinstance(allowance, Fraction):
            return replace(row, measures=measures, remark=" ".join(remarks))

        estimate = own_result(evaluation) if row.adjustment else self._weighted_result(allowance, evaluation)
        return replace(
            row,
            measures=measures,
            remark=" ".join(remarks),
            estimate=estimate,
            reservations=reservations_on(allowance_name, evaluation, self.block.filed_on),
            is_not_credible=_is_classed_as_not_credible(evaluation),
        )

    def _weighted_result(self, credibility: Fraction, evaluation: Evaluation) -> Estimate | None:
        if self._blend:
            weighted = credibility * self._blend.observed + (1 - credibility) * self._blend.complement
            return Estimate("Weighted estimate", shown_value(weighted, self._blend.kind, evaluation))
        if self._governing:
            return own_result(with_credibility_of(evaluation, governing=self._governing))
        return own_result(evaluation)


def _without_unset_standards(
    standards: list[Standard], filing: Filing | None, filed_standard: Standard | None, values: Entries
) -> list[Standard]:
    """Leaves out a filer's own standard that nobody has set, unless nothing else was asked for."""

    def is_set(standard: Standard) -> bool:
        if not standard.file.is_filers_own or standard is filed_standard:
            return True
        if filing and benchmark_inputs(filing, standard):
            return True
        # Another standard may take its figures too, such as k, but not the choices that say what they are for.
        inputs = standard.versions[-1].inputs
        names = [name.removeprefix("inputs.") for name in (*values, *values_meant_for(standard, values))]
        return any(name in inputs and inputs[name].choices for name in names)

    return [standard for standard in standards if is_set(standard)] or standards


def _laws_without_credibility(standards: list[Standard], leading_line: str) -> tuple[ComparedRow, ...]:
    laws = [standard for standard in standards if not standard.file.is_method]
    rows = [ComparedRow(standard=law, rule=law.versions[-1]) for law in laws if law.versions[-1].allowance is None]
    return tuple(sorted(rows, key=lambda row: _place_in_the_table(row, leading_line)))


def _name_of_file(source: Filing | EnteredTable | None) -> str:
    if isinstance(source, Filing):
        return source.file or ""
    if source and source.source:
        return source.source.name
    if source:
        return "The pasted table"
    return ""


def _is_of_line(row: ComparedRow, line: str) -> bool:
    return row.standard.file.line.lower() == line.lower()


def _place_in_the_table(row: ComparedRow, leading_line: str) -> tuple[object, ...]:
    """Sorts the filing's standard first, then the laws of the leading line, the other lines, and the methods."""
    file = row.standard.file
    is_first = row.governs or file.is_filers_own
    line_order = (file.is_method, not _is_of_line(row, leading_line), not row.same_line, file.line.lower())
    return not is_first, line_order, row.adjustment is not None, file.jurisdiction


def _chosen_variant(evaluation: Evaluation) -> str | None:
    input_name = varying_input(evaluation.rule)
    if not input_name:
        return None
    choice = evaluation.value(input_name)
    if isinstance(choice, str):
        return choice
    return None


def _is_classed_as_not_credible(evaluation: Evaluation) -> bool:
    return "credibility_class" in evaluation.rule.steps and evaluation.value("credibility_class") == "not_credible"


def _compared_measure(size: MeasuredSize, evaluation: Evaluation) -> ComparedMeasure:
    full = None
    if size.full is not None:
        full = shown_value(size.full, "number", evaluation)
    shortfall = None
    if isinstance(size.full, Fraction) and isinstance(size.have, Fraction):
        shortfall = shown_value(max(size.full - size.have, Fraction(0)), "number", evaluation)
    have = shown_value(size.have, "number", evaluation)
    return ComparedMeasure(label=size.label, have=have, full=full, shortfall=shortfall)
