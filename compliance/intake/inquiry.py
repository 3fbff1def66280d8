"""One pass over a filing's table: its questions, its remarks, and what it does with each row and column."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from compliance.errors import Problems, listed, quoted
from compliance.figures.reading import as_name
from compliance.intake.account import Doubt, Standing
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS
from compliance.intake.remarks import Remark
from compliance.patterns import lazy_pattern
from compliance.sheets.sheet import RawSheet
from compliance.sheets.table import Directions, TextTable

_LONGEST_ID = 60
_LEAVE_OUT = "leave_out"
_AFTER_THE_PATH = lazy_pattern(', (?:sheet "|line |experience|schedules)')
_SUMS_OF_COLUMNS = ("add_columns", "add_rows")
_LABELS_BY_KIND = {
    "answer": "An answer that was not needed",
    "blank": "A factor that is empty in some rows",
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
    """What became of a row or a column, and why."""

    standing: Standing
    reason: str
    used_as: str = ""


@dataclass(frozen=True)
class Question:
    """Something that a table leaves open. Once it is asked, it is kept as a Doubt."""

    kind: str
    subject: str
    """With the kind, it makes the id under which the question is answered."""
    text: str
    choices: Mapping[str, str]
    """Each answer, and what it means. The first is taken until the user answers."""
    spots: Iterable[Spot] = ()
    """The rows and columns that it is about."""
    is_open_ended: bool = False
    """Whether the truth may be none of the choices."""
    advice: str = ""
    also_accepts: Mapping[str, str] = field(default_factory=dict)
    """Answers that are too many to try, each with what it means."""
    can_be_answered: bool = True
    disagreement: str = ""
    """Where the table disagrees with itself, both figures in words for its author."""
    label: str = ""
    """A heading in place of that of its kind."""


class Inquiry:
    """Keeps all that is asked, noted and settled while a filing's experience, or one schedule, is read once."""

    def __init__(self, key: str, directions: Directions, problems: Problems) -> None:
        self.key = key
        """The filing's key for the table: "experience", or "schedules.NAME"."""
        self.directions = directions
        self.problems = problems
        self.doubts: dict[str, Doubt] = {}
        self.own_states: tuple[str, ...] = ()
        """By their ids."""
        self.remarks: dict[str, Remark] = {}
        self.fates: dict[Spot, Fate] = {}
        self.pickable: set[Spot] = set()
        """The rows that `skip_rows` and `use_rows` can act on."""
        self.wanted: set[Spot] = set()
        """The rows that count because the filing names them under `use_rows`."""
        self.candidate_fields: dict[Spot, str] = {}
        """The field that each column was in the running for."""
        self.reworked: set[Spot] = set()
        """The columns that do not go into their field as they stand."""
        self.doubted: dict[Spot, list[str]] = {}
        """The ids of the doubts about each row and column."""
        self.understood: dict[TextTable, list[str]] = {}
        self.settled: set[tuple[TextTable, str]] = set()
        """What has been seen to in each table, so that a caption that speaks of it raises no second doubt."""
        self.sheets_of_notes: list[RawSheet] = []
        """The workbook's visible sheets that hold no experience. Their words may still speak of it."""
        self.is_entered = False
        """Whether the rows were typed into the filing, where they have no place for an answer."""
        self.fields_read: Collection[str] | None = None
        """The fields that the standard reads. None where several standards read the table."""
        self._entered_answers = {slug(doubt_id): answer for doubt_id, answer in directions.answers.items()}

    def take_over(self, earlier: "Inquiry") -> None:
        """Starts from a copy of all that another inquiry into the same tables has asked, noted and settled."""
        self.doubts = dict(earlier.doubts)
        self.remarks = dict(earlier.remarks)
        self.fates = dict(earlier.fates)
        self.pickable = set(earlier.pickable)
        self.wanted = set(earlier.wanted)
        self.candidate_fields = dict(earlier.candidate_fields)
        self.reworked = set(earlier.reworked)
        self.doubted = {spot: list(ids) for spot, ids in earlier.doubted.items()}
        self.understood = {table: list(lines) for table, lines in earlier.understood.items()}
        self.settled = set(earlier.settled)
        self.sheets_of_notes = earlier.sheets_of_notes

    def is_needed(self, field: str) -> bool:
        """Tells whether the standard reads a figure, so that it is worth a question."""
        if self.fields_read is None or field in self.fields_read:
            return True
        return field == MEMBER_MONTHS and LIFE_YEARS in self.fields_read

    def ask(self, question: Question) -> str:
        """Keeps a question as a doubt. Returns the user's answer, or else the first choice."""
        doubt_id = slug(f"{question.kind} {question.subject}")
        spots = list(question.spots)
        if spots and self.wanted.issuperset(spots) and _LEAVE_OUT in question.choices:
            # To want the rows is to have answered that they are not left out.
            choices = {answer: meaning for answer, meaning in question.choices.items() if answer != _LEAVE_OUT}
            self._overrule_answer(doubt_id)
            if len(choices) < 2:
                return next(iter(choices), _LEAVE_OUT)
            question = replace(question, choices=choices)
        for spot in spots:
            self.doubted.setdefault(spot, []).append(doubt_id)
        if doubt_id not in self.doubts:
            self.doubts[doubt_id] = self._make_doubt(doubt_id, question)
        return self.doubts[doubt_id].taken

    def _overrule_answer(self, doubt_id: str) -> None:
        """Drops an answer that leaves out rows which the filing also wants, and says so."""
        if as_name(self._entered_answers.get(doubt_id, "")) == _LEAVE_OUT:
            del self._entered_answers[doubt_id]
            message = "An answer leaves out rows that are named under use_rows. They count, and it has no effect."
            self.note("answer", _LABELS_BY_KIND["answer"], message)

    def has_answer_about(self, spot: Spot) -> bool:
        """Tells whether the user answered a question about a row or a column."""
        return any(self.doubts[doubt_id].is_answered for doubt_id in self.doubted.get(spot, ()))

    def _make_doubt(self, doubt_id: str, question: Question) -> Doubt:
        """Turns a question into a doubt, which takes the user's answer or else the first choice."""
        answer = self._answer_to(doubt_id, question)
        choices = dict(question.choices)
        if answer and answer not in choices:
            choices[answer] = question.also_accepts[answer]
        first_choice = next(iter(choices))
        return Doubt(
            table=self.key,
            id=doubt_id,
            kind=question.kind,
            label=question.label or _LABELS_BY_KIND[question.kind],
            question=question.text,
            choices=choices,
            taken=answer or first_choice,
            is_answered=answer is not None,
            is_open_ended=question.is_open_ended,
            advice=question.advice,
            can_be_answered=question.can_be_answered and not self.is_entered,
            further_choices=question.also_accepts,
            disagreement=question.disagreement,
        )

    def _answer_to(self, doubt_id: str, question: Question) -> str | None:
        """Returns the choice that the user made, if any. An answer that is no choice becomes a problem."""
        entered = self._entered_answers.get(doubt_id)
        if entered is None:
            return None
        for choice in (*question.choices, *question.also_accepts):
            if as_name(choice) == as_name(entered):
                return choice
        if as_name(entered).startswith(_SUMS_OF_COLUMNS):
            # A saved filing must still open, though its sum is now known to count some column twice.
            message = f"{quoted(entered)} does not fit the columns of this table, so its question is open again."
            self.note("unfit_answer", "An answer that does not fit", message)
            return None
        place = f"{self.directions.place}.answers.{doubt_id}"
        self.problems.add(place, f"{quoted(entered)} is not a choice. Write {listed(question.choices, 'or')}.")
        return None

    def note(self, name: str, label: str, message: str, status: Literal["note", "review"] = "note") -> None:
        """Keeps a remark. There is one of each name, however many tables give rise to it."""
        earlier = self.remarks.get(name)
        if earlier and message in earlier.message:
            message = earlier.message
        elif earlier:
            message = f"{earlier.message} {message}"
        self.remarks[name] = Remark(name=name, status=status, label=label, message=message)

    def note_disagreement(self, name: str, label: str, disagreement: str) -> None:
        """Keeps a remark that a table disagrees with itself, in a figure that is not used."""
        self.note(name, label, disagreement)
        self.remarks[name] = self.remarks[name]._replace(disagreement=self.remarks[name].message)

    def note_hidden(self, message: str) -> None:
        """Keeps a remark about hidden rows, columns or sheets."""
        self.note("not_visible", "What the sheet does not show", message)

    def note_unused_answers(self) -> None:
        """Keeps a remark about the user's answers to questions that were not asked."""
        unused = [doubt_id for doubt_id in self._entered_answers if doubt_id not in self.doubts]
        for doubt_id in unused:
            answer = quoted(f"{doubt_id}: {self._entered_answers[doubt_id]}")
            message = f"The answer {answer} has no effect, since that is not asked as the table is read now."
            self.note("answer", _LABELS_BY_KIND["answer"], message)

    def say(self, table: TextTable, line: str) -> None:
        """Adds a line to what was understood of a table."""
        self.understood.setdefault(table, []).append(line)

    def settle(self, spot: Spot, standing: Standing, reason: str, used_as: str = "") -> None:
        """Enters in the account what became of a row or a column."""
        self.fates[spot] = Fate(standing, reason, used_as)

    def settle_column(self, table: TextTable, column: int, standing: Standing, reason: str, used_as: str = "") -> None:
        """Enters in the account what became of a table's column."""
        self.settle(Spot(table, "column", column), standing, reason, used_as)


def with_first(answer: str, choices: Mapping[str, str]) -> dict[str, str]:
    """Returns the choices with one of them moved to the front, where it is taken until the user answers."""
    return {answer: choices[answer], **choices}


def column_spots(table: TextTable, columns: Iterable[int]) -> list[Spot]:
    """Returns the spots of a table's columns, for a question about them."""
    return [Spot(table, "column", column) for column in columns]


def slug(text: str) -> str:
    """Returns text in a form that is fit to be typed as a key, in YAML and in a workbook."""
    words = re.findall(r"[^\W_]+", text.lower())
    return "_".join(words)[:_LONGEST_ID].rstrip("_")


def short_name(table: TextTable) -> str:
    """Returns a table's name without its folder, which would make a memorandum depend on where it is written."""
    if table.is_entered:
        return "The typed table"
    return without_folder(table.name, table.name)


def where(table: TextTable, row: int | None, column: int | None = None) -> str:
    """Returns the place of a row or a cell, without the file's folder."""
    return without_folder(table.place(row, column), table.name)


def without_folder(text: str, name: str) -> str:
    """Returns text in which the path that starts `name`, a table's or a sheet's, is cut down to the file's name."""
    path = _AFTER_THE_PATH.split(name)[0]
    if not path:
        return text
    file_name = re.split(r"[/\\]", path)[-1]
    return text.replace(path, file_name)
