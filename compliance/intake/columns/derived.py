"""Strikes off the candidates that other columns account for: copies, the parts of a total, and restatements."""

from collections.abc import Sequence

from compliance.intake.columns.candidates import ADDEND_ROLES, FULL_ROLES, Candidates
from compliance.intake.meaning import Role
from compliance.sheets.sums.column_arithmetic import is_product, parts_of, signed_parts_of

_PARTIAL_ROLES = (Role.PAID, Role.RESERVE)
"""A column of these roles is never the whole figure, whatever adds up to it."""
_REVENUE = frozenset({"revenue", "revenues"})


def strike_off_parts(candidates: Candidates, unknown_columns: list[int]) -> None:
    """Lets a column that others add up to stand for them, whatever their titles.

    A total or a part that is among `unknown_columns` is removed from that list.
    """
    if candidates.named_by_the_user():
        return
    _strike_off_copies(candidates)
    if len(candidates.roles) + len(unknown_columns) < 2:
        return
    largest_first = sorted([*candidates.roles, *unknown_columns], key=candidates.numbers.size, reverse=True)
    for total in largest_first:
        is_still_open = total in candidates.roles or total in unknown_columns
        if not is_still_open:
            continue
        parts = _find_parts(candidates, total, unknown_columns)
        if not parts:
            continue
        candidates.roles[total] = _role_of_total(candidates, total, parts)
        for part in parts:
            candidates.strike_off(part, f"A part of {candidates.table.title_of(total)}")
        unknown_columns[:] = [column for column in unknown_columns if column != total and column not in parts]


def _strike_off_copies(candidates: Candidates) -> None:
    """Keeps one of several equal columns: that with a usual title, or else the first."""
    table = candidates.table
    ranked = sorted(candidates.roles, key=lambda column: (not candidates.has_exact_title(column), column))
    for rank, column in enumerate(ranked):
        for original in ranked[:rank]:
            if candidates.roles.get(original) in FULL_ROLES and table.column(column) == table.column(original):
                candidates.strike_off(column, f"The same as {table.title_of(original)}")
                break


def _find_parts(candidates: Candidates, total: int, unknown_columns: list[int]) -> tuple[int, ...]:
    """Returns the columns that add up to `total`. There are none if it is no total of this figure."""
    numbers = candidates.numbers
    possible_parts = [column for column in (*candidates.roles, *unknown_columns) if column != total]
    parts = parts_of(numbers[total], numbers.series_by_column(possible_parts))
    if not parts:
        return _find_signed_parts(candidates, total, possible_parts)
    if _is_a_total_of_this_figure(candidates, total, parts):
        return parts
    return ()


def _find_signed_parts(candidates: Candidates, total: int, possible_parts: list[int]) -> tuple[int, ...]:
    """Returns the columns that come to `total` if some are taken off, such as rebates or the opening reserve."""
    numbers = candidates.numbers
    roles = candidates.roles
    if total not in roles or roles[total] in _PARTIAL_ROLES:
        return ()
    addends = set(candidates.having(*ADDEND_ROLES, Role.PAID)) - {total}
    if not addends:
        return ()
    partial_columns = [column for column in possible_parts if roles.get(column) not in FULL_ROLES]

    def distance_from_the_parts(column: int) -> int:
        return min(abs(column - part) for part in partial_columns)

    other_figures = [column for column in numbers.columns if candidates.meanings[column].role is Role.OTHER]
    other_figures.sort(key=distance_from_the_parts)
    searched = numbers.series_by_column([*partial_columns, *other_figures])
    never_taken_off = candidates.having(Role.PART, Role.PAID)
    parts = signed_parts_of(numbers[total], searched, never_taken_off)
    if addends.isdisjoint(parts):
        return ()
    return parts


def _is_a_total_of_this_figure(candidates: Candidates, total: int, parts: Sequence[int]) -> bool:
    roles = candidates.roles
    if roles.get(total) in _PARTIAL_ROLES:
        return _is_a_total_of_its_own_kind(candidates, total, parts)
    if any(roles.get(part) in FULL_ROLES for part in parts):
        # Premium and investment income add up to a total too, and so do claims and expenses.
        # So the total's title must name each part that is not known to be of this figure.
        foreign_parts = [part for part in parts if roles.get(part) not in (*ADDEND_ROLES, *FULL_ROLES)]
        return all(candidates.title_words(part) <= candidates.title_words(total) for part in foreign_parts)
    return any(part in roles for part in parts) or roles.get(total) in FULL_ROLES


def _is_a_total_of_its_own_kind(candidates: Candidates, total: int, parts: Sequence[int]) -> bool:
    """Tells whether payments add up to all payments, or reserves to all reserves."""
    return all(candidates.roles.get(part) in (candidates.roles[total], Role.PART, None) for part in parts)


def _role_of_total(candidates: Candidates, total: int, parts: Sequence[int]) -> Role:
    if candidates.roles.get(total) in _PARTIAL_ROLES:
        return candidates.roles[total]
    includes_a_reserve = any(candidates.roles.get(part) is Role.RESERVE for part in parts)
    if includes_a_reserve or candidates.roles.get(total) is Role.ULTIMATE:
        return Role.ULTIMATE
    return Role.WHOLE


def strike_off_restatements(candidates: Candidates) -> None:
    """Strikes off a column that is another times a factor. Any question is then about the factor."""
    for column in candidates.having(Role.UNSURE):
        product = _describe_as_product(candidates, column)
        if product:
            candidates.strike_off(column, product)


def _describe_as_product(candidates: Candidates, column: int) -> str:
    """Returns the two columns whose product a column is, in words. It is empty where there are none."""
    numbers = candidates.numbers
    factors = [factor for factor in numbers.columns if factor not in candidates.roles]
    for base in candidates.having(*FULL_ROLES):
        for factor in factors:
            if is_product(numbers[column], numbers[base], numbers[factor]):
                return f"{candidates.table.title_of(base)} times {candidates.table.title_of(factor)}"
    return ""


def strike_off_revenue(candidates: Candidates) -> None:
    """Strikes off a column of revenue that stands beside one of earned premium."""
    if not any("earned" in candidates.title_words(column) for column in candidates.having(Role.WHOLE)):
        return
    for column in candidates.having(Role.WHOLE, Role.UNSURE):
        words = candidates.title_words(column)
        if words & _REVENUE and "earned" not in words:
            candidates.strike_off(column, "Revenue, beside earned premium")
