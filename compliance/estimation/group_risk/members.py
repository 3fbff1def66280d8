"""Reads the members of each plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.errors import ComplianceError, Problems, quoted
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.fit import Remarks
from compliance.estimation.group_risk.likelihood import LARGEST_AMOUNT, Lives
from compliance.estimation.group_risk.plan_table import PlanTable, note_how_read
from compliance.estimation.sources.base import Portfolio
from compliance.sheets.arrays import Codes, Floats


@dataclass(frozen=True, kw_only=True)
class Membership:
    """One plan's members."""

    exposed: Lives
    """Over all its years."""
    latest: Lives
    """In its last year."""
    years: frozenset[float]
    """Empty where the members have none."""
    further_probabilities: dict[str, Floats]
    """By role, for the rows of `exposed`."""


def read_memberships(
    portfolio: Portfolio, remarks: Remarks, further_probabilities: Sequence[str] = (), *, by_year: bool = True
) -> dict[str, Membership]:
    """Reads each plan's members, by the plan's name.

    `further_probabilities` are columns that must stand beside claim_probability. Unless `by_year`, a column of
    years is refused.
    """
    finder = ColumnFinder(portfolio)
    plan_title = finder.require("plan")
    title_by_role = _find_number_columns(finder, further_probabilities)
    if "year" in title_by_role and not by_year:
        raise ComplianceError.at(
            portfolio.name, "the members are the same in every year. Give one year, without its column."
        )
    table = PlanTable(portfolio, plan_title, list(title_by_role.values()), contents="members")
    note_how_read(portfolio, finder, remarks)
    _check_numbers(table, title_by_role)
    if by_year and "year" not in title_by_role:
        remarks.conventions.append("The members have no column year, so they are taken as one year's.")

    numbers = {role: table.numbers[title] for role, title in title_by_role.items()}
    numbers.setdefault("lives", np.ones(len(table.plans.codes)))
    memberships = {}
    problems = Problems()
    for name, rows in table.rows_by_plan():
        rows = rows[numbers["lives"][rows] > 0]
        if not len(rows):
            problems.add(portfolio.name, f"plan {quoted(name)} has no members. Add them, or remove the plan.")
            continue
        memberships[name] = _membership(numbers, rows, further_probabilities)
        if not memberships[name].exposed.expected_amount():
            message = f"plan {quoted(name)} has no member who could claim. Add them, or remove the plan."
            problems.add(portfolio.name, message)
    problems.raise_any()
    return memberships


def _find_number_columns(finder: ColumnFinder, further_probabilities: Sequence[str]) -> dict[str, str]:
    required_roles = ("sum_insured", "claim_probability", *further_probabilities)
    title_by_role = {role: finder.require(role) for role in required_roles}
    for role in ("lives", "year"):
        title = finder.find(role)
        if title:
            title_by_role[role] = title
    return title_by_role


def _check_numbers(table: PlanTable, title_by_role: Mapping[str, str]) -> None:
    problems = Problems()
    for role, title in title_by_role.items():
        values = table.numbers[title]
        is_in_range = (values >= 0) & (values <= LARGEST_AMOUNT)
        if role == "sum_insured":
            table.report_invalid(title, is_in_range, "an amount", problems)
        elif role in ("lives", "year"):
            table.report_invalid(title, is_in_range & (values % 1 == 0), "a whole number", problems)
        else:
            table.report_invalid(title, is_in_range & (values <= 1), "a probability from 0 to 1", problems)
    problems.raise_any()


def _membership(numbers: Mapping[str, Floats], rows: Codes, further_probabilities: Sequence[str]) -> Membership:
    """Returns one plan's lives: those of all its years, and those of the latest."""
    years: frozenset[float] = frozenset()
    latest_rows = rows
    if "year" in numbers:
        year_of_row = numbers["year"][rows]
        years = frozenset(year_of_row.tolist())
        latest_rows = rows[year_of_row == year_of_row.max()]
    return Membership(
        exposed=_lives_in(numbers, rows),
        latest=_lives_in(numbers, latest_rows),
        years=years,
        further_probabilities={role: numbers[role][rows] for role in further_probabilities},
    )


def _lives_in(numbers: Mapping[str, Floats], rows: Codes) -> Lives:
    return Lives(
        number=numbers["lives"][rows],
        probability=numbers["claim_probability"][rows],
        sum_insured=numbers["sum_insured"][rows],
    )
