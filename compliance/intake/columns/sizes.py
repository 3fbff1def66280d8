"""What the size of a column's figures says, where its title may mean dollars, a count or a share."""

from compliance.errors import listed
from compliance.intake.columns.figures import Figures
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.sources import Tag
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, MEMBER_MONTHS, PREMIUM, Meaning, Role
from compliance.sheets.sheet import Stored
from compliance.sheets.table import TextTable
from compliance.sheets.titles import parse_title

_LIKE_A_LOSS_RATIO = (0.1, 5)
_LEAST_PREMIUM_A_CLAIM = 100
_MOST_CLAIMS_A_MONTH = 3


def correct_by_sizes(meanings: Meanings, tags: dict[int, Tag], figures: Figures, inquiry: Inquiry) -> None:
    _dismiss_shares(meanings, figures)
    _tell_claims_apart(meanings, tags, figures, inquiry)
    _find_count_among_claims(meanings, tags, figures)


def _dismiss_shares(meanings: Meanings, figures: Figures) -> None:
    """An "IBNR load" of 0.04 is no amount."""
    for column in figures.columns:
        if not set(meanings[column].fields) & {PREMIUM, CLAIMS} or meanings[column].role is Role.WHOLE:
            continue
        values = figures.values(column)
        if any(values) and max(map(abs, values)) < 1 and max(map(figures.size, figures.columns)) > 1000 * len(values):
            meanings[column] = Meaning(Role.OTHER)


def _tell_claims_apart(meanings: Meanings, tags: dict[int, Tag], figures: Figures, inquiry: Inquiry) -> None:
    """A title such as "Claims" may be dollars or a count."""
    table = figures.table
    for column in [column for column in figures.columns if len(meanings[column].fields) > 1]:
        meaning = meanings[column]
        others = [other for other in figures.columns if other != column and tags[other] == tags[column]]
        sure = {
            meanings[other].fields: other for other in others if meanings[other].role in (Role.WHOLE, Role.ULTIMATE)
        }
        if set(meaning.fields) == {CLAIMS, CLAIM_COUNT}:
            fields = _dollars_or_count(column, sure, figures) or meaning.fields
        else:
            fields = tuple(field for field in meaning.fields if (field,) not in sure) or meaning.fields
        if len(fields) > 1 and meaning.is_exact:
            inquiry.problems.add(
                table.place(None, column),
                f"this could be {listed(fields, 'or')}. Rename it, or say which under columns, "
                f'as in "{fields[0]}: {table.header[column]}".',
            )
        elif set(fields) == {CLAIMS, CLAIM_COUNT}:
            text = f"In {short_name(table)}, {table.title_of(column)} could be dollars or a count."
            choices = {CLAIMS: "it is dollars", CLAIM_COUNT: "it is a count"}
            spots = [Spot(table, "column", column)]
            fields = (inquiry.ask(Question("column", table.header[column], text, choices, spots)),)
        meanings[column] = meaning._replace(fields=fields[:1])


def _find_count_among_claims(meanings: Meanings, tags: dict[int, Tag], figures: Figures) -> None:
    """Beside losses, "Incurred claims" in small whole numbers is their count."""
    of_claims = [column for column in figures.columns if meanings[column].fields == (CLAIMS,)]
    for column in of_claims:
        title = parse_title(figures.table.header[column])
        is_counted = any(
            meanings[other].fields == (CLAIM_COUNT,) and tags[other] == tags[column] for other in figures.columns
        )
        if is_counted or meanings[column].is_named or title.has_unit or "claims" not in title.words:
            continue
        losses = [
            other for other in of_claims if {"loss", "losses"} & set(parse_title(figures.table.header[other]).words)
        ]
        ratios = [ratio for other in losses if tags[other] == tags[column] for ratio in figures.ratios(column, other)]
        if (
            ratios
            and max(ratios) < 1 / _LEAST_PREMIUM_A_CLAIM
            and not any(value % 1 for value in figures.values(column))
        ):
            meanings[column] = meanings[column]._replace(fields=(CLAIM_COUNT,))


def _dollars_or_count(column: int, sure: dict[tuple[str, ...], int], figures: Figures) -> tuple[str, ...]:
    table = figures.table
    cells = table.column(column)
    formats = {cell.number_format for cell in cells if isinstance(cell, Stored)}
    if parse_title(table.header[column]).is_money or any("$" in text for text in (*cells, *formats)):
        return (CLAIMS,)
    ratios = figures.ratios(column, sure[PREMIUM,]) if (PREMIUM,) in sure else []
    is_premium_sized = bool(ratios) and _LIKE_A_LOSS_RATIO[0] <= sum(ratios) / len(ratios) <= _LIKE_A_LOSS_RATIO[1]
    if (CLAIMS,) in sure:
        is_whole = not any(value % 1 for value in figures.values(column))
        is_small = max(figures.ratios(column, sure[CLAIMS,]), default=0) < 1 / _LEAST_PREMIUM_A_CLAIM
        return (
            (CLAIM_COUNT,)
            if is_whole and (is_small or parse_title(table.header[column]).key == "claims")
            else (CLAIMS,)
        )
    has_cents = any(value % 1 for value in figures.values(column))
    per_month = figures.ratios(column, sure[MEMBER_MONTHS,]) if (MEMBER_MONTHS,) in sure else []
    if (
        per_month
        and max(per_month) < _MOST_CLAIMS_A_MONTH
        and not (has_cents or is_premium_sized or _speaks_of_a_unit(table))
    ):
        return (CLAIM_COUNT,)
    return (CLAIMS,) if (CLAIM_COUNT,) in sure or is_premium_sized or has_cents else ()


def _speaks_of_a_unit(table: TextTable) -> bool:
    return any(parse_title(line).scale != 0 for line in (*table.captions, *table.header))
