"""The claims of each member in each year, with the signs that a table holds something else."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from compliance.errors import ComplianceError, Problems, counted, quoted, with_advice
from compliance.estimation.column_finder import ColumnFinder
from compliance.estimation.fit import Remarks
from compliance.estimation.keys import encode_pairs
from compliance.estimation.sources.base import MOST_BAD_ROWS_NAMED, Columns, Flags, Places, Portfolio
from compliance.figures.periods import YEAR
from compliance.figures.reading import UnreadableFigure, read_number
from compliance.sheets.arrays import Floats
from compliance.sheets.plain_csv import BLANK_NUMBERS
from compliance.sheets.titles import key_of

_MOST_MONTHS = 12.1  # 366 days, counted in months of average length
_TITLES_OF_CLAIM_LINES = ("claim_id", "claim_number", "claim_no", "claim_line", "service_date", "date_of_service")
_WORDS_OF_EXPOSURE = ("month", "expos", "life", "days")
_FEW_ROWS = 1000
_FEW_CLAIMANTS = 100


@dataclass(frozen=True, kw_only=True)
class MemberYears:
    """A row for each member and year."""

    source: str
    claims: Floats
    life_years: Floats
    places: Places
    remarks: Remarks


def read_member_years(portfolio: Portfolio, chosen_titles: Mapping[str, str | None]) -> MemberYears:
    """Reads the claims and the exposure of each member-year. Rows with neither are left out."""
    finder = ColumnFinder(portfolio, chosen_titles)
    claims_title = finder.require("claims")
    months_title = finder.find("member_months")
    key_titles = _titles_of_a_member_year(finder)
    columns = portfolio.read(key_titles, [title for title in (claims_title, months_title) if title])
    claims = columns.numbers[claims_title]
    remarks = finder.remarks()

    months = np.full(len(claims), float(YEAR))
    if months_title:
        months = columns.numbers[months_title]
    is_used = ~((months == 0) & (claims == 0))
    if not key_titles:
        # A row without months or claims is blank. Beside an id, it may well be a member without claims.
        is_used &= ~(np.isnan(claims) & np.isnan(months))
    _require_figures(claims, months, is_used, columns.places, (claims_title, months_title))

    used_rows = np.flatnonzero(is_used)
    data = MemberYears(
        source=portfolio.name,
        claims=claims[used_rows],
        life_years=months[used_rows] / YEAR,
        places=columns.places.renumbered(lambda row: int(used_rows[row])),
        remarks=remarks,
    )
    _require_enough(data)
    if len(used_rows) < len(claims):
        remarks.conventions.append(f"Left out, with no months and no claims: {counted(int((~is_used).sum()), 'row')}.")
    _state_exposure(data, months_title, finder.unused)
    _warn_of_claim_lines(columns, key_titles, finder.unused, remarks)
    _warn_of_odd_claims(data)
    return data


def _titles_of_a_member_year(finder: ColumnFinder) -> list[str]:
    """Returns the columns that tell one member-year from another. Without a member's id, none does."""
    member = finder.find("member")
    if member is None:
        return []
    others = (finder.find("group"), finder.find("year"))
    return [member, *(title for title in others if title)]


def _require_figures(
    claims: Floats, months: Floats, is_used: Flags, places: Places, titles: tuple[str, str | None]
) -> None:
    claims_title, months_title = titles
    faults = (
        (np.isnan(claims), claims_title, "this is empty. Write 0 for no claims, or remove the row."),
        (
            ~(months > 0),
            months_title,
            "this is empty or not above zero. Give the months for which the member was covered.",
        ),
        (months > _MOST_MONTHS, months_title, "this is more than a year. Give a row for each member and year."),
    )
    problems = Problems()
    for is_faulty, title, message in faults:
        for row in np.flatnonzero(is_faulty & is_used)[:MOST_BAD_ROWS_NAMED]:
            problems.add(places.of(row, title), message)
    problems.raise_any()


def _require_enough(data: MemberYears) -> None:
    if len(data.claims) < 2:
        raise ComplianceError.at(data.source, "a variance needs two rows or more. Give a row for each member and year.")
    if data.claims.sum() <= 0:
        raise ComplianceError.at(data.source, "the claims add up to zero or less. Check the column of claims.")


def _state_exposure(data: MemberYears, months_title: str | None, unused_titles: list[str]) -> None:
    conventions, warnings = data.remarks.conventions, data.remarks.warnings
    if months_title is None:
        conventions.append("There is no column of member months, so each row counts as a whole life year.")
        for title in unused_titles:
            is_titled_so = any(word in title.lower() for word in _WORDS_OF_EXPOSURE)
            if is_titled_so or _could_be_months(data.places.portfolio, title):
                advice = "If some members were covered for part of a year, give their months as member_months."
                warnings.append(with_advice(f"The column {quoted(title)} was not read.", advice))
        return
    part_years = int(np.count_nonzero(data.life_years < 1))
    conventions.append(
        f"Part years ({counted(part_years, 'row')}) count for their months, and their claims are not annualized. "
        "Each row is measured against the mean for its months, so the standard is for a block with a like share "
        "of part years."
    )
    if data.life_years.max() <= 1 / YEAR:
        advice = (
            "If the column holds years, multiply it by 12. If a row is one month, add up each member's year, "
            "since a member's months are not independent."
        )
        warnings.append(with_advice("No row has more than one member month.", advice))


def _could_be_months(portfolio: Portfolio, title: str) -> bool:
    """Tells whether a column's figures differ, and are all above zero and at most a year's months."""
    figures = set()
    try:
        for text in portfolio.distinct_cells(title).names:
            if text in BLANK_NUMBERS:
                continue
            figure = float(read_number(text)[0])
            if not 0 < figure <= _MOST_MONTHS:
                return False
            figures.add(figure)
    except (ComplianceError, UnreadableFigure):
        return False  # a column that the fit does not use must not stop it
    return len(figures) > 1


def _warn_of_claim_lines(columns: Columns, key_titles: list[str], unused_titles: list[str], remarks: Remarks) -> None:
    remedy = "Add up each member's claims for each year, or the standard is wrong."
    repeats = _count_repeats(columns, key_titles)
    keys_of_lines = {key_of(title) for title in _TITLES_OF_CLAIM_LINES}
    telling_titles = [title for title in unused_titles if key_of(title) in keys_of_lines]
    opening = "The rows look like claim lines, and not member-years"
    if repeats:
        fact = f"{opening}: {counted(repeats, 'row')} would count a member again in one year."
        remarks.warnings.append(with_advice(fact, f"{remedy} If the rows are of different years, add a column year."))
    elif telling_titles:
        remarks.warnings.append(with_advice(f"{opening}: there is a column {quoted(telling_titles[0])}.", remedy))


def _count_repeats(columns: Columns, key_titles: list[str]) -> int:
    if not key_titles:
        return 0
    codes = columns.labels[key_titles[0]].codes
    for title in key_titles[1:]:
        labels = columns.labels[title]
        codes, _ = encode_pairs(codes, labels.codes, len(labels))
    return len(codes) - len(np.unique(codes))


def _warn_of_odd_claims(data: MemberYears) -> None:
    warnings = data.remarks.warnings
    claimants = int(np.count_nonzero(data.claims))
    if claimants == len(data.claims):
        warnings.append(
            "No row has zero claims, so the data may hold claimants only. Members without claims need a row with 0, "
            "or the standard is too low."
        )
    if len(data.claims) < _FEW_ROWS or claimants < _FEW_CLAIMANTS:
        warnings.append(
            f"There are too few rows to rely on: {len(data.claims):,}, of which {claimants:,} with claims. "
            "A small sample seldom holds the rare large claims, so its standard is most often too low."
        )
    negatives = int(np.count_nonzero(data.claims < 0))
    if negatives:
        warnings.append(f"Claims are negative in {counted(negatives, 'row')}. They are used as they are.")
