"""One reading of a filing's table: its questions, its remarks, and what it does with each row and column."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from compliance.errors import Problems, listed, quoted
from compliance.figures.reading import as_name
from compliance.intake.account import Doubt, Standing
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS
from compliance.intake.remarks import Remark
from compliance.sheets.table import Directions, TextTable

_LONGEST_ID = 60
_LABELS = {
    "answer": "An answer that was not needed",
    "calendar_years": "The standard counts calendar years",
    "column": "Which column is meant",
    "copies": "Rows that may be copies",
    "hidden": "Hidden rows, columns or sheets",
    "later_rows": "Rows that may not be experience",
    "meaning": "The table may mean something else",
    "overlap": "Rows that cover the same months",
    "period": "Which months a row covers",
    "repeated": "A figure that stands on several rows",
    "stale": "Formulas that may be out of date",
    "state": "Whose experience this is",
    "subtotal": "A row that may be a total",
    "total": "A total does not agree with its rows",
    "undated": "A row without a period",
    "valuations": "Rows that may be valuations",
    "versions": "Rows that may not add up",
    "window": "A row that is partly outside the years that count",
}


class Spot(NamedTuple):
    """A row or a column of one table."""

    table: TextTable
    axis: Literal["row", "column"]
    position: int


class Fate(NamedTuple):
    standing: Standing
    reason: str
    used_as: str = ""


@dataclass(frozen=True)
class Question:
    kind: str
    subject: str
    """With the kind, it makes the id under which the question is answered."""
    text: str
    choices: Mapping[str, str]
    """The first is taken until the user answers."""
    spots: Iterable[Spot] = ()
    is_open_ended: bool = False
    advice: str = ""
    also_accepts: Mapping[str, str] = field(default_factory=dict)
    """Answers that are too many to try, each with what it means."""
    can_be_answered: bool = True


class Inquiry:
    def __init__(self, key: str, directions: Directions, problems: Problems) -> None:
        self.key, self.directions, self.problems = key, directions, problems
        self.doubts: dict[str, Doubt] = {}
        self.remarks: dict[str, Remark] = {}
        self.fates: dict[Spot, Fate] = {}
        self.doubted: dict[Spot, list[str]] = {}
        self.understood: dict[TextTable, list[str]] = {}
        self.settled: set[tuple[TextTable, str]] = set()
        """What has been seen to in each table, so that a caption that speaks of it raises no second doubt."""
        self.is_typed = False
        self.fields_read: Collection[str] | None = None
        """By the standard. None where several standards read the table."""
        self._answers = {slug(name): answer for name, answer in directions.answers.items()}

    def is_needed(self, field: str) -> bool:
        """Whether a figure is worth a question."""
        name = LIFE_YEARS if field == MEMBER_MONTHS else field
        return self.fields_read is None or name in self.fields_read or field in self.fields_read

    def ask(self, question: Question) -> str:
        """The user's answer, or else the first choice."""
        name = slug(f"{question.kind} {question.subject}")
        for spot in question.spots:
            self.doubted.setdefault(spot, []).append(name)
        if name not in self.doubts:
            answer = self._answer(name, question)
            choices = dict(question.choices)
            if answer and answer not in choices:
                choices[answer] = question.also_accepts[answer]
            self.doubts[name] = Doubt(
                table=self.key,
                id=name,
                kind=question.kind,
                label=_LABELS[question.kind],
                question=question.text,
                choices=choices,
                taken=answer or next(iter(choices)),
                is_answered=answer is not None,
                is_open_ended=question.is_open_ended,
                advice=question.advice,
                can_be_answered=question.can_be_answered and not self.is_typed,
            )
        return self.doubts[name].taken

    def _answer(self, name: str, question: Question) -> str | None:
        if (answer := self._answers.get(name)) is None:
            return None
        for choice in (*question.choices, *question.also_accepts):
            if as_name(choice) == as_name(answer):
                return choice
        remedy = f"Write {listed(question.choices, 'or')}."
        self.problems.add(f"{self.directions.place}.answers.{name}", f"{quoted(answer)} is not a choice. {remedy}")
        return None

    def note(self, name: str, label: str, message: str, status: Literal["note", "review"] = "note") -> None:
        """One remark a kind, however many tables give rise to it."""
        if earlier := self.remarks.get(name):
            message = earlier.message if message in earlier.message else f"{earlier.message} {message}"
        self.remarks[name] = Remark(f"data.{name}", status, label, message)

    def note_hidden(self, message: str) -> None:
        self.note("not_visible", "What the sheet does not show", message)

    def note_unused_answers(self) -> None:
        if unused := [name for name in self._answers if name not in self.doubts]:
            self.note(
                "answer",
                _LABELS["answer"],
                f"As the table is read now, it does not ask {listed(unused, 'or')}. Such an answer has no effect.",
            )

    def say(self, table: TextTable, line: str) -> None:
        self.understood.setdefault(table, []).append(line)

    def settle(self, spot: Spot, standing: Standing, reason: str, used_as: str = "") -> None:
        self.fates[spot] = Fate(standing, reason, used_as)


def slug(text: str) -> str:
    """Fit to be typed as a key, in YAML and in a workbook."""
    return "_".join(re.findall(r"[^\W_]+", text.lower()))[:_LONGEST_ID].rstrip("_")


def short_name(table: TextTable) -> str:
    """Without its folder, which would make a memorandum depend on where it is written."""
    return "The typed rows" if table.is_typed else without_folder(table.name, table.name)


def where(table: TextTable, row: int | None, column: int | None = None) -> str:
    return without_folder(table.place(row, column), table.name)


def without_folder(text: str, name: str) -> str:
    path = re.split(', (?:sheet "|line |experience|schedules)', name)[0]
    return text.replace(path, re.split(r"[/\\]", path)[-1]) if path else text
