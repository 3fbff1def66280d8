"""The public account of a filing's tables, and the doubts that they leave."""

from compliance.intake.account import Standing
from compliance.results.models.base import JsonValue, Public


class Effect(Public):
    """A step or a check that another answer would change."""

    name: str
    label: str
    value: JsonValue
    shown: str
    in_place_of: str


class Choice(Public):
    answer: str
    meaning: str
    effects: list[Effect]
    problem: str | None


class Doubt(Public):
    """A question that a table leaves open. It is answered under the table's `answers`, by its id."""

    table: str
    id: str
    finding: str | None
    question: str
    taken: str
    answered: bool
    can_be_answered: bool
    material: bool
    choices: list[Choice]


class AccountEntry(Public):
    """A column, a row, or a run of rows that fared alike."""

    first: str
    last: str
    count: int
    label: str
    standing: Standing
    reason: str
    used_as: str
    doubts: list[str]


class Account(Public):
    """What became of each row and column of one table."""

    table: str
    name: str
    sheet: str | None
    rows: list[AccountEntry]
    columns: list[AccountEntry]
