"""The columns that speak of one figure, while those that follow from the others are struck off."""

from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Tag
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import Role
from compliance.intake.spelling import words_of

FULL_ROLES = (Role.WHOLE, Role.ULTIMATE)
"""The roles of a column that can give its figure alone."""
ADDEND_ROLES = (Role.PART, Role.RESERVE)
"""The roles of a column that is added to others."""


class Candidates:
    """The columns that could give one field, under one tag."""

    def __init__(self, field: str, tag: Tag, meanings: Meanings, numbers: NumberColumns, inquiry: Inquiry) -> None:
        self.field = field
        self.tag = tag
        self.meanings = meanings
        self.numbers = numbers
        self.inquiry = inquiry
        self.table = numbers.table
        self.roles: dict[int, Role] = {}
        """The columns that are still in the running. Arithmetic may correct the role that a title gave."""
        self.all_columns: list[int] = []
        """Those too that have been struck off."""

    def having(self, *roles: Role) -> list[int]:
        """Returns the candidates that have any of the roles."""
        return [column for column, role in self.roles.items() if role in roles]

    def named_by_the_user(self) -> list[int]:
        """Returns the candidates that the filing names under `columns`."""
        return [column for column in self.roles if self.meanings[column].is_named]

    def has_exact_title(self, column: int) -> bool:
        """Tells whether a column has one of the usual titles of its figure."""
        return self.meanings[column].is_exact

    def title_words(self, column: int) -> set[str]:
        """Returns the words of a column's title, spelt out."""
        return set(words_of(self.table.header[column]))

    def strike_off(self, column: int, reason: str) -> None:
        """Takes a column out of the running, and enters it in the account as explained."""
        self.inquiry.settle_column(self.table, column, "explained", reason)
        self.roles.pop(column, None)
