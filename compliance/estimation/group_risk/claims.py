"""Reads the claims of each plan, and holds them against its members."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from compliance.errors import Problems, quoted
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.fit import Remarks
from compliance.estimation.group_risk.likelihood import LARGEST_AMOUNT
from compliance.estimation.group_risk.members import Membership
from compliance.estimation.group_risk.plan_table import PlanTable, note_how_read
from compliance.estimation.keys import refuse_repeats
from compliance.estimation.sources.base import Portfolio
from compliance.sheets.arrays import Floats


class Claims(NamedTuple):
    """What is observed of the plans' claims."""

    source: str
    observe: str
    """Either "count" or "amount"."""
    by_plan: dict[str, float]
    """Each plan's total over its years."""


def read_claims(
    portfolio: Portfolio, observe: str | None, memberships: Mapping[str, Membership], remarks: Remarks
) -> Claims:
    """Reads each plan's claims, in one row or in a row for each of its members' years."""
    finder = ColumnFinder(portfolio)
    plan_title = finder.require("plan")
    year_title = finder.find("year")
    observe, claims_title = _find_claims_column(finder, observe)
    number_titles = [title for title in (claims_title, year_title) if title]
    table = PlanTable(portfolio, plan_title, number_titles, contents="claims")
    note_how_read(portfolio, finder, remarks)
    _check_claims(table, claims_title, observe)

    keys = table.plans.codes.astype(np.int64)
    if year_title:
        _check_years(table, year_title, memberships)
        _, year_codes = np.unique(table.numbers[year_title], return_inverse=True)
        keys = keys * len(keys) + year_codes
    refuse_repeats(keys, lambda row: f"plan {quoted(table.plans.at(row))}", table.places)
    totals = np.bincount(table.plans.codes, table.numbers[claims_title]).tolist()
    return Claims(portfolio.name, observe, dict(zip(table.plans.names, totals, strict=True)))


def require_same_plans(claims: Claims, memberships: Mapping[str, Membership], members_source: str) -> None:
    """Refuses a plan that has claims and no members, or the reverse."""
    problems = Problems()
    for name in claims.by_plan:
        if name not in memberships:
            message = f"plan {quoted(name)} has no members in {members_source}. Add them, or remove the plan."
            problems.add(claims.source, message)
    for name in memberships:
        if name not in claims.by_plan:
            problems.add(claims.source, f"plan {quoted(name)} has no row here. Add one, with 0 if it had no claims.")
    problems.raise_any()


def _find_claims_column(finder: ColumnFinder, observe: str | None) -> tuple[str, str]:
    """Returns what is observed, and its column's title. Unless the user chose, it is the count where there is one."""
    if observe:
        return observe, finder.require(f"claim_{observe}")
    count_title = finder.find("claim_count")
    if count_title:
        return "count", count_title
    return "amount", finder.require("claim_amount")


def _check_claims(table: PlanTable, title: str, observe: str) -> None:
    claims: Floats = table.numbers[title]
    is_in_range = (claims >= 0) & (claims <= LARGEST_AMOUNT)
    problems = Problems()
    if observe == "count":
        table.report_invalid(title, is_in_range & (claims % 1 == 0), "a whole number", problems)
    else:
        table.report_invalid(title, is_in_range, "an amount", problems)
    problems.raise_any()


def _check_years(table: PlanTable, title: str, memberships: Mapping[str, Membership]) -> None:
    """Refuses a row without a year, and a plan whose claims are not of its members' years."""
    years = table.numbers[title]
    problems = Problems()
    table.report_invalid(title, ~np.isnan(years), "a year", problems)
    problems.raise_any()
    for name, rows in table.rows_by_plan():
        if name in memberships:
            for message in _year_mismatches(name, set(years[rows].tolist()), memberships[name].years):
                problems.add(table.source, message)
    problems.raise_any()


def _year_mismatches(name: str, claim_years: set[float], member_years: frozenset[float]) -> list[str]:
    """Returns a message for each way in which the years of a plan's claims differ from those of its members."""
    plan = f"plan {quoted(name)}"
    if not member_years:
        if len(claim_years) > 1:
            return [f"{plan} has claims of several years, and members of one. Give theirs too."]
        return []
    messages = []
    for year in sorted(claim_years ^ member_years):
        if year in claim_years:
            messages.append(f"in {year:g}, {plan} has claims but no members. Add them.")
        else:
            messages.append(f"in {year:g}, {plan} has members but no row here. Add one, even of 0.")
    return messages
