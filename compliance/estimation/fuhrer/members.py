"""Two years of claims for each member of many groups."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from compliance.errors import ComplianceError, Problems, counted, first_few, quoted
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.fit import Remarks
from compliance.estimation.fuhrer.lookalikes import lookalike_warnings
from compliance.estimation.keys import encode_pairs, refuse_repeats
from compliance.estimation.period_codes import refuse_period_codes
from compliance.estimation.sources.base import MOST_BAD_ROWS_NAMED, Columns, Flags, Places, Portfolio
from compliance.estimation.times import times_of
from compliance.figures.period_labels import parse_label
from compliance.figures.periods import YEAR
from compliance.sheets.arrays import Codes, Floats, Labels


class MemberYear(NamedTuple):
    """One year's figures, with an entry for each member."""

    name: str
    claims: Floats
    premiums: Floats | None

    def over_premium(self, amounts: Floats) -> Floats:
        """Divides each member's amount by the manual premium, if there is one."""
        if self.premiums is None:
            return amounts
        return amounts / self.premiums

    def relative_claims(self) -> Floats:
        """Returns the claims, over the manual premium if there is one."""
        return self.over_premium(self.claims)


@dataclass(frozen=True, kw_only=True)
class Members:
    """The members who are present in both years."""

    source: str
    first_year: MemberYear
    second_year: MemberYear
    group: Codes
    group_sizes: Floats
    leavers: int
    joiners: int
    remarks: Remarks

    def sum_by_group(self, values: Floats) -> Floats:
        """Adds up a value of each member within each group."""
        return np.bincount(self.group, values, len(self.group_sizes)).astype(np.float64, copy=False)


class _Pairing(NamedTuple):
    """Where each row of the table belongs in an array of members by their two years."""

    slots: Codes
    first_rows: Codes
    """Each member's first row in the table."""

    def by_year(self, values: Floats) -> Floats:
        """Lays a column out by year and member, with NaN where the member is absent."""
        by_slot = np.full(2 * len(self.first_rows), np.nan)
        by_slot[self.slots] = values
        return by_slot.reshape(-1, 2).T


def read_members(portfolio: Portfolio, chosen_titles: Mapping[str, str | None]) -> Members:
    """Reads each member's claims in two years. Those who are present in only one year are counted and left out."""
    finder = ColumnFinder(portfolio, chosen_titles)
    label_titles = [
        finder.require("group"),
        finder.require("member"),
        finder.require("year"),
    ]
    claims_title = finder.require("claims")
    premium_title = finder.find("manual_premium")
    columns = portfolio.read(label_titles, [title for title in (claims_title, premium_title) if title])
    groups, member_ids, years = (columns.labels[title] for title in label_titles)
    if not len(years):
        raise ComplianceError.at(portfolio.name, "there are no rows under the column names. Add the data.")
    first_year_code = _first_year_code(years, portfolio.name)
    _require_figures(columns, claims_title, premium_title)

    pairing = _pair_years(groups, member_ids, years, first_year_code, columns.places)
    claims = pairing.by_year(columns.numbers[claims_title])
    has_joined, has_left = np.isnan(claims)
    has_stayed = ~(has_joined | has_left)
    group, group_sizes = _groups_of_stayers(groups, pairing.first_rows[has_stayed], portfolio.name)
    premiums = None
    if premium_title:
        premiums = pairing.by_year(columns.numbers[premium_title])

    members = Members(
        source=portfolio.name,
        first_year=_year_of_stayers(years.names[first_year_code], 0, claims, premiums, has_stayed),
        second_year=_year_of_stayers(years.names[1 - first_year_code], 1, claims, premiums, has_stayed),
        group=group,
        group_sizes=group_sizes,
        leavers=int(has_left.sum()),
        joiners=int(has_joined.sum()),
        remarks=finder.remarks(),
    )
    members.remarks.warnings += lookalike_warnings(label_titles, groups, member_ids, pairing.first_rows, claims)
    _remark_on(members)
    return members


def _first_year_code(years: Labels, source: str) -> int:
    """Returns which of the two years is the earlier."""
    if len(years) != 2:
        raise ComplianceError.at(
            source, f"there are {counted(len(years), 'year')} ({first_few(years.names)}). Give exactly two years."
        )
    refuse_period_codes(years.names, source)
    try:
        times = times_of(years.names, source).of_periods
    except ComplianceError:
        raise ComplianceError.at(
            source, f"the years {first_few(years.names)} are not numbers. Write 2024 and 2025, or 7/2024-6/2025."
        ) from None
    return times.index(min(times))


def _require_figures(columns: Columns, claims_title: str, premium_title: str | None) -> None:
    problems = Problems()
    for row in np.flatnonzero(np.isnan(columns.numbers[claims_title]))[:MOST_BAD_ROWS_NAMED]:
        problems.add(columns.places.of(row, claims_title), "this is empty. Write 0 for no claims, or remove the row.")
    if premium_title:
        has_premium = columns.numbers[premium_title] > 0
        for row in np.flatnonzero(~has_premium)[:MOST_BAD_ROWS_NAMED]:
            place = columns.places.of(row, premium_title)
            problems.add(place, "this is empty or not above zero. Give each member a premium.")
    problems.raise_any()


def _pair_years(groups: Labels, member_ids: Labels, years: Labels, first_year_code: int, places: Places) -> _Pairing:
    """Finds each row's member and year. An id need be unique only within its group."""

    def describe_row(row: int) -> str:
        return f"member {quoted(member_ids.at(row))} of group {quoted(groups.at(row))} in {years.at(row)}"

    member, first_rows = encode_pairs(groups.codes, member_ids.codes, len(member_ids))
    slots = member * np.int64(2) + (years.codes != first_year_code)
    refuse_repeats(slots, describe_row, places)
    return _Pairing(slots, first_rows)


def _groups_of_stayers(groups: Labels, stayers_rows: Codes, source: str) -> tuple[Codes, Floats]:
    """Returns each staying member's group, and each group's size. A group in which none stayed gets no code."""
    group = groups.codes[stayers_rows]
    sizes = np.bincount(group, minlength=len(groups))
    if np.count_nonzero(sizes) < 2 or sizes.max() < 2:
        raise ComplianceError.at(
            source,
            "the moments need two groups with members present in both years, and one of them "
            "with two such members. Check that a member has the same id in both years.",
        )
    has_members = sizes > 0
    new_codes = np.cumsum(has_members) - 1
    return new_codes[group], sizes[has_members].astype(np.float64)


def _year_of_stayers(name: str, year: int, claims: Floats, premiums: Floats | None, has_stayed: Flags) -> MemberYear:
    if premiums is None:
        return MemberYear(name, claims[year][has_stayed], None)
    return MemberYear(name, claims[year][has_stayed], premiums[year][has_stayed])


def _remark_on(members: Members) -> None:
    conventions = members.remarks.conventions
    conventions.append(
        f"Members present in one year only are left out: {counted(members.leavers, 'leaver')} and "
        f"{counted(members.joiners, 'joiner')}."
    )
    if members.first_year.premiums is not None:
        conventions.append("Claims are divided by each member's manual premium, so moments are of loss ratios.")
    _warn_unless_years_in_a_row(members)


def _warn_unless_years_in_a_row(members: Members) -> None:
    """Warns of a gap, an overlap or a part of a year, if both labels say which months they cover."""
    periods = []
    for year in (members.first_year, members.second_year):
        label = parse_label(year.name)
        if not label or label.form not in ("year", "span"):
            return
        periods.append(label.period)
    earlier, later = sorted(periods)
    are_adjacent = earlier.last + 1 == later.first
    are_whole_years = earlier.months == later.months == YEAR
    if not (are_adjacent and are_whole_years):
        members.remarks.warnings.append(
            f"{earlier.label} and {later.label} are not two years in a row, which the method assumes."
        )
