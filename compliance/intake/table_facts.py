"""What one of a filing's tables yields, and the first and last steps that the readers of all tables share."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from fractions import Fraction

from compliance.errors import ComplianceError, Problems, listed
from compliance.filing.model import EnteredTable
from compliance.formula.values import Rows
from compliance.intake.account import Doubt, TableAccount
from compliance.intake.accounting import account_of
from compliance.intake.columns.layout import Layout
from compliance.intake.inquiry import Inquiry, Spot, short_name
from compliance.intake.remarks import Remark
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.table import TextTable

_TITLES_GIVEN_AS_EXAMPLES = 4


@dataclass(frozen=True)
class TableFacts:
    """The rows of a filing's experience or of one schedule, with all that there is to say of how they were read."""

    rows: Rows = ()
    understood: tuple[str, ...] = ()
    remarks: tuple[Remark, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    accounts: tuple[TableAccount, ...] = ()
    column_rounding: Mapping[str, Fraction] = field(default_factory=dict)
    """For each column of factors, half a unit of the last place to which any of its cells is printed."""
    ungathered_rows: Rows = ()
    """The months or quarters themselves, where `rows` gathers them into years."""
    is_nation_added_up: bool = False
    """Whether the nationwide rows were made by adding the state's own to those of the other states."""
    own_states: tuple[str, ...] = ()
    """The states whose rows were taken as the block's own, where the standard and the filing name none."""


TableReader = Callable[[Mapping[str, str]], TableFacts]
"""Reads a table with further answers to its doubts. Raises ComplianceError."""


class UnreadableTable(ComplianceError):
    """A table that was found, but has problems. It keeps the account as far as that was drawn up."""

    accounts: tuple[TableAccount, ...] = ()


@contextmanager
def accounting_for_errors(tables: list[TextTable], inquiry: Inquiry) -> Iterator[None]:
    """Adds the account so far to an error inside the block, so that a page can show each problem in its table."""
    try:
        yield
    except ComplianceError as error:
        unreadable = UnreadableTable(*error.details)
        unreadable.accounts = tuple(account_of(table, {}, inquiry) for table in tables if not table.is_entered)
        raise unreadable from None


def inquiry_into(key: str, source: EnteredTable, answers: Mapping[str, str]) -> Inquiry:
    """Starts an inquiry into a table, with `answers` on top of those in the filing."""
    directions = replace(source.directions, answers={**source.directions.answers, **answers})
    inquiry = Inquiry(key, directions, Problems())
    inquiry.is_entered = bool(source.rows)
    return inquiry


def require_a_known_column(layouts: list[Layout], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Adds a problem if no table on the sheets has a column that is known, by its title or otherwise."""
    first_table = layouts[0].table
    if first_table.is_entered or any(_has_a_known_column(layout, vocabulary) for layout in layouts):
        return
    examples = listed(list(vocabulary.columns)[:_TITLES_GIVEN_AS_EXAMPLES], "or")
    inquiry.problems.add(
        first_table.place(None, None),
        f"no column has a known title, such as {examples}. Rename them, or say what they are under columns. "
        "If the titles run down the side, put a period over each column of figures.",
    )


def _has_a_known_column(layout: Layout, vocabulary: Vocabulary) -> bool:
    if layout.sources or layout.words:
        return True
    return any(vocabulary.meaning(title).fields for title in layout.table.header)


def conclude(rows: Rows, tables: list[TextTable], row_labels: dict[Spot, str], inquiry: Inquiry) -> TableFacts:
    """Ends an inquiry, and returns the rows with its outcome. Raises ComplianceError if it met any problem."""
    inquiry.note_unused_answers()
    inquiry.problems.raise_any()
    understood = []
    for table in tables:
        lines = [*table.understood, *inquiry.understood.get(table, ())]
        understood += [f"{short_name(table)}: {line}" for line in lines]
    return TableFacts(
        rows=rows,
        understood=tuple(dict.fromkeys(understood)),
        remarks=tuple(inquiry.remarks.values()),
        doubts=tuple(inquiry.doubts.values()),
        own_states=inquiry.own_states,
        accounts=tuple(account_of(table, row_labels, inquiry) for table in tables if not table.is_entered),
    )
