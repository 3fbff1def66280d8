"""Weighs the doubts that only some standards raise, such as a row partly within their years, by their figures."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from compliance.analysis.comparison.compared import ComparedRow
from compliance.analysis.shown import Shown
from compliance.assessment.doubt_findings import findings_on_doubts
from compliance.assessment.doubts import Change, Option, WeighedDoubt
from compliance.assessment.findings import Finding
from compliance.errors import ComplianceError, in_sentence
from compliance.formula.values import Unknown
from compliance.intake.account import Doubt
from compliance.intake.experience import EXPERIENCE

RowUnderAnswers = Callable[[ComparedRow, Mapping[str, str]], ComparedRow]
"""Works out a row again, with other answers. Raises ComplianceError."""


class _Effect(NamedTuple):
    """What one other answer does to one row."""

    doubt: Doubt
    answer: str
    change: Change | None = None
    problem: str = ""


class StandardDoubts:
    """Gathers those doubts row by row. One answer serves every standard, so each is put once."""

    def __init__(self, row_under: RowUnderAnswers) -> None:
        self._row_under = row_under
        self._effects: dict[str, list[_Effect]] = {}
        self.asked: dict[str, Doubt] = {}
        """By their ids, whether or not they matter."""

    def weigh(self, row: ComparedRow, doubts: Sequence[Doubt]) -> ComparedRow:
        """Tries each other answer on a row, and returns it with the open doubts and their effects in its remark."""
        sentences = [row.remark]
        for doubt in doubts:
            self.asked.setdefault(doubt.id, doubt)
            if not row.has_figure:
                continue
            effects = list(self._effects_on(row, doubt))
            self._effects.setdefault(doubt.id, []).extend(effects)
            if not doubt.is_answered:
                sentences += [doubt.question, *map(_in_a_remark, effects)]
        return replace(row, remark=" ".join(filter(None, sentences)))

    def weighed(self) -> list[WeighedDoubt]:
        """Returns the doubts that change some figure, and those that were answered, so that an answer can be undone."""
        weighed = []
        for doubt_id, doubt in self.asked.items():
            effects = self._effects.get(doubt_id, [])
            if not (effects or doubt.is_answered):
                continue
            options = tuple(_option(answer, meaning, effects) for answer, meaning in doubt.choices.items())
            questions = dict.fromkeys(effect.doubt.question for effect in effects) or [doubt.question]
            question = " ".join(questions).replace("The standard ", "A standard ")
            unsure_names = frozenset(EXPERIENCE for _ in effects)
            weighed.append(WeighedDoubt(replace(doubt, question=question), options, unsure_names))
        return weighed

    def _effects_on(self, row: ComparedRow, doubt: Doubt) -> Iterator[_Effect]:
        for answer in doubt.choices:
            if answer == doubt.taken:
                continue
            try:
                change = _change(row, self._row_under(row, {doubt.id: answer}))
            except ComplianceError as error:
                yield _Effect(doubt, answer, problem=error.problems[0])
                continue
            if change:
                yield _Effect(doubt, answer, change)


def notes_on(doubts: Sequence[WeighedDoubt]) -> list[Finding]:
    """Returns a note on each doubt that is open, and on each answer on which some figure rests."""
    notes = list(findings_on_doubts(weighed for weighed in doubts if weighed.needs_review))
    for weighed in doubts:
        doubt = weighed.doubt
        if weighed.is_material and doubt.is_answered:
            message = f"{doubt.question} The answer given is that {doubt.choices[doubt.taken]}."
            notes.append(Finding(kind="data", name="answered", status="note", subject=doubt.label, message=message))
    return notes


def _change(row: ComparedRow, other: ComparedRow) -> Change | None:
    """Returns the change in a row's Z or addition, or else in its weighted result."""
    figures: list[tuple[str, Shown, Shown]] = [
        ("Addition" if row.adjustment else "Credibility", row.allowance, other.allowance)
    ]
    if row.estimate and other.estimate:
        figures.append((row.estimate.label, row.estimate.figure, other.estimate.figure))
    for label, now, then in figures:
        if now.value != then.value:
            value = Unknown() if then.value is None else then.value
            return Change(label, f"{label} under {_name_of(row)}", value, then.text, now.text)
    return None


def _name_of(row: ComparedRow) -> str:
    setup = row.rule.file.comparison
    if row.variant and setup and setup.variants:
        return f"{row.rule.file.title}, {row.rule.inputs[setup.variants].worded(row.variant)}"
    return row.rule.file.title


def _in_a_remark(effect: _Effect) -> str:
    meaning = effect.doubt.choices[effect.answer]
    if effect.change is None:
        return f"If {meaning}, there is no result."
    change = effect.change
    return f"If {meaning}, the {in_sentence(change.name)} is {change.shown} in place of {change.in_place_of}."


def _option(answer: str, meaning: str, effects: list[_Effect]) -> Option:
    own_effects = [effect for effect in effects if effect.answer == answer]
    changes = tuple(effect.change for effect in own_effects if effect.change)
    problem = next((effect.problem for effect in own_effects if effect.problem), "")
    return Option(answer, meaning, changes, problem)
