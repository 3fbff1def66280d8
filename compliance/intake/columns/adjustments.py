"""Asks about columns that would change the projected claims or premium: parts of a trend, loads and claim expenses."""

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source, Tag, columns_used_by, sources_by_field
from compliance.intake.columns.unused import looks_like_a_factor
from compliance.intake.inquiry import Inquiry, Question, Spot, column_spots, short_name, with_first
from compliance.intake.meaning import CLAIMS, CLAIMS_FACTOR, PREMIUM, PREMIUM_TREND, TREND, Role
from compliance.intake.spelling import words_of
from compliance.patterns import lazy_pattern
from compliance.sheets.sums.column_arithmetic import is_product

_TREND_TO_A_DATE = lazy_pattern(r"(?:claims? |loss )?trend to \d[\d/-]+")
_MULTIPLIED_FIELDS = {TREND: CLAIMS, PREMIUM_TREND: PREMIUM, CLAIMS_FACTOR: CLAIMS}
_WHAT_IT_DOES = {TREND: "trend the claims", PREMIUM_TREND: "trend the premium", CLAIMS_FACTOR: "multiply the claims"}


def with_adjustments(
    sources: list[Source], meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, inquiry: Inquiry
) -> list[Source]:
    """Returns the sources, with the factors and expenses that the user's answers apply. Only a projection has any."""
    if inquiry.fields_read is None or CLAIMS_FACTOR not in inquiry.fields_read:
        return sources
    used_columns = columns_used_by(sources)
    spare_columns = [
        column
        for column in numbers.columns
        if column not in used_columns
        and meanings[column].role in (Role.OTHER, Role.UNKNOWN)
        and Spot(numbers.table, "column", column) not in inquiry.fates
        and numbers.values(column)
    ]
    for tag in dict.fromkeys(tags[column] for column in spare_columns):
        columns = [column for column in spare_columns if tags[column] == tag]
        sources = sources + _factors_applied(columns, tag, sources_by_field(sources, tag), numbers, inquiry)
        sources = _with_claim_expenses(columns, tag, sources, numbers, inquiry)
    return sources


def _factors_applied(
    columns: list[int], tag: Tag, given: dict[str, Source], numbers: NumberColumns, inquiry: Inquiry
) -> list[Source]:
    factor_columns = [column for column in columns if looks_like_a_factor(column, numbers)]
    applied = []
    for field, multiplied_field in _MULTIPLIED_FIELDS.items():
        if field in given or multiplied_field not in given:
            continue
        parts = [column for column in factor_columns if _field_of_factor(numbers.table.header[column]) == field]
        parts = _without_those_within_a_product(parts, numbers)
        parts = [part for part in parts if not _is_applied_in(given[multiplied_field], part, numbers)]
        if not parts:
            continue
        if _trends_to_a_date(parts, numbers) or _ask_whether_applied(field, parts, numbers, inquiry):
            applied.append(Source(field=field, columns=tuple(parts), tag=tag))
    return applied


def _field_of_factor(title: str) -> str | None:
    """Returns the factor of which a column may be one part, by its title."""
    words = set(words_of(title))
    if "trend" not in words:
        if {"loss", "ratio"} <= words:
            return None
        if words & (trade.CLAIM_EXPENSES | trade.LOADS):
            return CLAIMS_FACTOR
        return None
    if words & trade.OF_ONE_YEARS_TREND:
        return None
    if words & trade.PREMIUM and "pure" not in words:
        return PREMIUM_TREND
    return TREND


def _trends_to_a_date(columns: list[int], numbers: NumberColumns) -> bool:
    """Tells whether a lone factor is titled as "Trend to 7/1/27" is, and so holds all the trend of its row."""
    return len(columns) == 1 and bool(_TREND_TO_A_DATE.fullmatch(numbers.table.header[columns[0]].lower()))


def _without_those_within_a_product(columns: list[int], numbers: NumberColumns) -> list[int]:
    """Drops two factors whose product is among the others."""
    for product in columns:
        others = [column for column in columns if column != product]
        for position, first in enumerate(others):
            for second in others[position + 1 :]:
                if is_product(numbers[product], numbers[first], numbers[second]):
                    return [column for column in columns if column not in (first, second)]
    return columns


def _is_applied_in(source: Source, factor: int, numbers: NumberColumns) -> bool:
    """Tells whether the column that is used is some other column times the factor."""
    used = source.columns[0]
    bases = [column for column in numbers.columns if column not in (used, factor)]
    return any(is_product(numbers[used], numbers[base], numbers[factor]) for base in bases)


def _ask_whether_applied(field: str, columns: list[int], numbers: NumberColumns, inquiry: Inquiry) -> bool:
    table = numbers.table
    titles = listed(map(table.title_of, columns))
    choices = {"apply": "it is applied", "leave_out": "it is left out"}
    if len(columns) > 1:
        choices = {"apply": "they are multiplied together and applied", "leave_out": "they are left out"}
    advice = ""
    words = {word for column in columns for word in words_of(table.header[column])}
    are_for_parts = len(columns) > 1 and bool(words & trade.BENEFITS)
    if are_for_parts:
        choices = with_first("leave_out", choices)
        advice = (
            "If each is for one part of the claims, give medical_trend and drug_trend, or one factor for the whole."
        )
    question = Question(
        kind="column",
        subject=field,
        text=f"In {short_name(table)}, {titles} may be meant to {_WHAT_IT_DOES[field]}.",
        choices=choices,
        spots=column_spots(table, columns),
        advice=advice,
    )
    return inquiry.ask(question) == "apply"


def _with_claim_expenses(
    columns: list[int], tag: Tag, sources: list[Source], numbers: NumberColumns, inquiry: Inquiry
) -> list[Source]:
    """Asks whether amounts of claim expense are added to the claims, unless the title of those includes them."""
    table = numbers.table
    claims = sources_by_field(sources, tag).get(CLAIMS)
    if claims is None or claims.per or claims.takes_the_latest:
        return sources
    included_words = {word for column in claims.columns for word in words_of(table.header[column])}
    expenses = []
    for column in columns:
        words = set(words_of(table.header[column]))
        is_an_amount = not words & (trade.DERIVED | trade.FACTOR) and not looks_like_a_factor(column, numbers)
        names_only_expense = bool(words & trade.CLAIM_EXPENSES - included_words) and "and" not in words
        if is_an_amount and names_only_expense and "%" not in table.header[column]:
            expenses.append(column)
    if not expenses:
        return sources
    question = Question(
        kind="column",
        subject="claim expenses",
        text=f"In {short_name(table)}, {listed(map(table.title_of, expenses))} may belong with the claims.",
        choices={"leave_out": "the claims are used alone", "add": "the expense is added to the claims"},
        spots=column_spots(table, expenses),
    )
    if inquiry.ask(question) != "add":
        return sources
    with_expenses = claims._replace(columns=(*claims.columns, *expenses))
    return [with_expenses, *(source for source in sources if source is not claims)]
