"""What a standard's Z is applied to in a comparison: two given figures, the filing's calculation, or its own."""

from fractions import Fraction
from typing import NamedTuple

from compliance.analysis.comparison.compared import Estimate
from compliance.analysis.shown import shown_step
from compliance.engine.evaluation import Evaluation
from compliance.engine.missing_inputs import needed_names
from compliance.errors import ComplianceError
from compliance.figures.kinds import Kind
from compliance.figures.reading import UnreadableFigure, read_number
from compliance.filing.model import Entries, Entry
from compliance.formula.values import Rows, Unknown, Value
from compliance.rulebook.vocabulary import COMPLEMENT, CREDIBILITY, OBSERVED


class Blend(NamedTuple):
    """The two figures that every standard's Z is to weight."""

    observed: Fraction
    complement: Fraction
    kind: Kind


def with_credibility_of(other: Evaluation, *, governing: Evaluation) -> Evaluation:
    """Returns the governing calculation with another standard's Z.

    The rows go with the Z, since a Z that was earned on one block must not weight another.
    """
    assumed = {CREDIBILITY: other.value(CREDIBILITY)}
    assumed.update(same_rows(source=other, target=governing))
    return governing.assuming(assumed)


def rows_weighted(evaluation: Evaluation) -> Rows:
    """Returns the experience to which a standard gives its Z, if it names any."""
    name = _name_of_rows(evaluation)
    if name is None:
        return ()
    rows = evaluation.value(name)
    if isinstance(rows, tuple):
        return rows
    return ()


def read_blend(values: Entries) -> Blend | None:
    """Returns the observed figure and the complement, if the user gave them."""
    entries = [values[name] for name in (OBSERVED, COMPLEMENT) if name in values]
    if not entries:
        return None
    if len(entries) == 1:
        raise ComplianceError.at(entries[0].place, "observed and complement go together. Give both.")
    kind: Kind = "ratio" if any(entry.text.endswith("%") for entry in entries) else "number"
    return Blend(_read_entry(values[OBSERVED], kind), _read_entry(values[COMPLEMENT], kind), kind)


def _read_entry(entry: Entry, kind: Kind) -> Fraction:
    try:
        number, _ = read_number(entry.text, kind)
    except UnreadableFigure as error:
        raise ComplianceError.at(entry.place, error) from None
    return number


def same_rows(*, source: Evaluation, target: Evaluation) -> dict[str, Value]:
    """Returns the assumption under which `target` uses the rows that `source` does."""
    source_name = _name_of_rows(source)
    target_name = _name_of_rows(target)
    if not source_name or not target_name:
        return {}
    rows = source.value(source_name)
    if isinstance(rows, Unknown):
        return {}
    return {target_name: rows}


def _name_of_rows(evaluation: Evaluation) -> str | None:
    setup = evaluation.rule.file.comparison
    if setup is None:
        return None
    return setup.rows


def own_result(evaluation: Evaluation) -> Estimate | None:
    """Returns the result that a standard itself draws from its Z, with what it lacks for that."""
    setup = evaluation.rule.file.comparison
    if setup is None or not setup.results:
        return None
    name = setup.results[0]
    value = evaluation.value(name)
    needs = []
    if isinstance(value, Unknown):
        needs = needed_names(value, evaluation.rule, name)
    return Estimate(evaluation.rule.steps[name].label, shown_step(name, evaluation), tuple(needs))
