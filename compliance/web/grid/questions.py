"""The doubts about a table, as questions that are answered by a click."""

from typing import NamedTuple

from compliance.assessment.doubts import Option, WeighedDoubt
from compliance.errors import in_sentence
from compliance.reports.plain_words import PlainWords, choice_words

_MOST_CHANGES_NAMED = 2
_KINDS_THAT_CHOOSE_ROWS = ("copies", "overlap", "valuations", "versions")


class Answer(NamedTuple):
    """One way to settle a question."""

    value: str
    meaning: str
    effect: str
    is_chosen: bool


class Question(NamedTuple):
    """A doubt as the page asks it."""

    id: str
    label: str
    text: str
    answers: list[Answer]
    is_open: bool
    """Whether it could change the result, and has no answer yet."""
    is_answered: bool
    chooses_rows: bool
    """Whether an answer says which of its rows count, and so takes the place of their ticks."""


def questions_on(key: str, doubts: tuple[WeighedDoubt, ...], words: PlainWords) -> list[Question]:
    """Returns the questions about one table, in the order in which they were asked."""
    return [_question(weighed, words) for weighed in doubts if weighed.doubt.table == key]


def _question(weighed: WeighedDoubt, words: PlainWords) -> Question:
    doubt = weighed.doubt
    answers = []
    if doubt.can_be_answered:
        for option in weighed.options:
            is_chosen = doubt.is_answered and option.answer == doubt.taken
            effect = words.sentence(_effect(option, weighed))
            answers.append(Answer(option.answer, words.sentence(option.meaning), effect, is_chosen))
        for answer, meaning in doubt.further_choices.items():
            if answer not in doubt.choices:
                answers.append(Answer(answer, words.sentence(meaning), effect="", is_chosen=False))
    return Question(
        id=doubt.id,
        label=doubt.label,
        text=words.sentence(f"{doubt.question} {doubt.advice}".strip()),
        answers=answers,
        is_open=weighed.needs_review,
        is_answered=doubt.is_answered,
        chooses_rows=doubt.kind in _KINDS_THAT_CHOOSE_ROWS or "leave_out" in doubt.choices,
    )


def _effect(option: Option, weighed: WeighedDoubt) -> str:
    if option.answer == weighed.doubt.taken:
        return "Your answer" if weighed.doubt.is_answered else "Assumed for now"
    if option.problem:
        return f"There would be no result: {option.problem}"
    changes = [
        f"{in_sentence(change.label)}: {choice_words(change.shown)} in place of {choice_words(change.in_place_of)}"
        for change in option.changes[:_MOST_CHANGES_NAMED]
    ]
    return "; ".join(changes) or "No figure changes"
