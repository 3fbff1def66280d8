"""A table whose rows each belong to a plan: that of the members, or that of the claims."""

from collections.abc import Iterator, Sequence

import numpy as np

from compliance.errors import ComplianceError, Problems, quoted
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.fit import Remarks
from compliance.estimation.sources.base import MOST_BAD_ROWS_NAMED, Flags, Portfolio
from compliance.sheets.arrays import Codes


class PlanTable:
    """The plan of each row, and its numbers by title."""

    def __init__(self, portfolio: Portfolio, plan_title: str, number_titles: Sequence[str], *, contents: str) -> None:
        """Reads the columns. `contents` says what the rows hold, for the message if there are none."""
        columns = portfolio.read([plan_title], number_titles)
        self.source = portfolio.name
        self.plans = columns.labels[plan_title]
        self.numbers = columns.numbers
        self.places = columns.places
        if not len(self.plans):
            raise ComplianceError.at(portfolio.name, f"there are no rows under the column names. Add the {contents}.")

    def rows_by_plan(self) -> Iterator[tuple[str, Codes]]:
        """Returns each plan's name with the indexes of its rows."""
        order = np.argsort(self.plans.codes, kind="stable")
        ends = np.bincount(self.plans.codes).cumsum()
        return zip(self.plans.names, np.split(order, ends[:-1]), strict=True)

    def report_invalid(self, title: str, is_valid: Flags, wanted: str, problems: Problems) -> None:
        """Adds a problem for the first few cells of a column that do not hold what is wanted."""
        for row in np.flatnonzero(~is_valid)[:MOST_BAD_ROWS_NAMED]:
            value = self.numbers[title][row]
            shown = "nothing" if np.isnan(value) else f"{value:g}"
            message = f"plan {quoted(self.plans.at(row))} has {shown} here. Give {wanted}."
            problems.add(self.places.of(row, title), message)


def note_how_read(portfolio: Portfolio, finder: ColumnFinder, remarks: Remarks) -> None:
    """Adds the remarks on how a table was read. Each convention names the table, since a fit has several."""
    name = portfolio.name
    if portfolio.path:
        name = portfolio.path.name
    of_the_table = finder.remarks()
    remarks.conventions += [f"{name}: {convention}" for convention in of_the_table.conventions]
    remarks.warnings += of_the_table.warnings
