"""Accounts for the columns of numbers that give no figure, and asks about those that might."""

from collections.abc import Iterator
from difflib import get_close_matches

from compliance.errors import counted, listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.figures import Figures
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.sources import Source
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    AVERAGE_IN_FORCE,
    CLAIM_COUNT,
    CLAIMS,
    COMPLETION,
    DEVELOPMENT,
    IN_FORCE,
    LIFE_YEARS,
    MEMBER_MONTHS,
    ON_LEVEL,
    PREMIUM,
    Role,
)
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.column_arithmetic import relation_of
from compliance.sheets.table import TextTable
from compliance.sheets.titles import key_of, parse_title

_NEEDED = {
    PREMIUM: (AT_CURRENT_RATES,),
    CLAIMS: (),
    CLAIM_COUNT: (),
    IN_FORCE: (AVERAGE_IN_FORCE,),
    MEMBER_MONTHS: (LIFE_YEARS,),
    LIFE_YEARS: (MEMBER_MONTHS,),
}
"""Each with the figures that can take its place."""
_LIKE_A_TYPO = 0.88
_LIKE_A_FACTOR = (0.3, 3)
_LIKE_RESTATED = (0.9, 1.6)


def account_for_unused(
    sources: list[Source], meanings: Meanings, figures: Figures, vocabulary: Vocabulary, inquiry: Inquiry
) -> list[Source]:
    """Returns the sources, with any column that the user's answer adds."""
    table, sources, unexplained = figures.table, list(sources), []
    used = [column for source in sources for column in source.columns]
    for column in figures.columns:
        spot = Spot(table, "column", column)
        if column in used or spot in inquiry.fates:
            continue
        if reason := _relation(column, used, meanings, figures):
            inquiry.settle(spot, "explained", reason)
        elif meanings[column].role is Role.UNKNOWN and (
            source := _asked_for(column, sources, figures, vocabulary, inquiry)
        ):
            sources = [own for own in sources if (own.field, own.tag) != (source.field, source.tag)] + [source]
        else:
            inquiry.settle(spot, "explained", "Not a figure that this standard takes")
            unexplained.append(column)
    if unexplained:
        titles = listed(map(table.title_of, unexplained))
        count = counted(len(unexplained), "line" if table.is_turned else "column")
        message = (
            f"{short_name(table)} has {count} that this standard does not know: {titles}. "
            'To use one, add "columns: {OUR NAME: YOUR TITLE}" beside the file.'
        )
        inquiry.note("columns_left_out", "Columns left out", message)
    return sources


def refuse_typos(
    table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary, inquiry: Inquiry
) -> None:
    """Left out, a misspelt factor would silently be 1."""
    taken = {field for meaning in meanings.values() if meaning.role is Role.WHOLE for field in meaning.fields}
    absent = {key: fields[0] for key, fields in vocabulary.keys.items() if not taken & set(fields)}
    for column, meaning in meanings.items():
        if meaning.role is not Role.UNKNOWN or column in left_out or table.is_typed:
            continue
        key = key_of(table.header[column][:200])
        if near := get_close_matches(key, [own for own in absent if abs(len(own) - len(key)) < 3], 1, _LIKE_A_TYPO):
            inquiry.problems.add(
                table.place(None, column),
                f'this is not a known column. Did you mean "{absent[near[0]]}"? Rename it, or name it under leave_out.',
            )


def _relation(column: int, used: list[int], meanings: Meanings, figures: Figures) -> str:
    table = figures.table
    title = parse_title(table.header[column])
    others = [*used, *(other for other in figures.columns if other not in used and other != column)]
    relation = relation_of(figures[column], figures.of(others))
    # Any unknown factor is the ratio of the figure that it makes to the one that it multiplies.
    # It has been applied if the larger of the two is the one that is used.
    if relation and (meanings[column].role is not Role.UNKNOWN or max(relation.columns, key=figures.size) in used):
        return relation.wording.format(*map(table.title_of, relation.columns))
    if title.is_percent or (
        set(title.words) & trade.DERIVED and not set(title.words) & (trade.PREMIUM | trade.CLAIMS - {"loss"})
    ):
        return "A ratio, which is worked out afresh where it is needed"
    return ""


def _asked_for(
    column: int, sources: list[Source], figures: Figures, vocabulary: Vocabulary, inquiry: Inquiry
) -> Source | None:
    table = figures.table
    options = {
        source.field: source
        for source in _could_be(column, sources, figures)
        if source.field in vocabulary.columns and inquiry.is_needed(source.field)
    }
    if not options:
        return None
    choices = {"leave_out": "it is left out"} | {field: f"it is {field}" for field in options}
    text = f"In {short_name(table)}, {table.title_of(column)} is not a known column, but its figures could matter."
    subject = table.header[column] or table.letters(column)
    return options.get(inquiry.ask(Question("column", subject, text, choices, [Spot(table, "column", column)])))


def _could_be(column: int, sources: list[Source], figures: Figures) -> Iterator[Source]:
    values = figures.values(column)
    before = [source for source in sources if source.columns[0] < column]
    if not values or not sources:
        return
    tag = max(before, key=lambda source: source.columns[0]).tag if before else sources[0].tag
    given = {source.field: source.columns[0] for source in sources if source.tag == tag}
    is_restated, is_developed = given.keys() & {ON_LEVEL, AT_CURRENT_RATES}, given.keys() & {DEVELOPMENT, COMPLETION}
    if all(_LIKE_A_FACTOR[0] <= value <= _LIKE_A_FACTOR[1] for value in values) and any(value % 1 for value in values):
        if PREMIUM in given and not is_restated:
            yield Source(ON_LEVEL, (column,), tag)
        if CLAIMS in given and not is_developed:
            yield Source(DEVELOPMENT if max(values) > 1 else COMPLETION, (column,), tag)
        return
    for base, field, is_done in ((PREMIUM, AT_CURRENT_RATES, is_restated), (CLAIMS, CLAIMS, is_developed)):
        ratios = figures.ratios(column, given[base]) if base in given and not is_done else []
        if ratios and all(_LIKE_RESTATED[0] <= ratio <= _LIKE_RESTATED[1] for ratio in ratios):
            yield Source(field, (column,), tag)
            return
    # Failing that, it may be a figure that the table lacks.
    is_whole = not any(value % 1 for value in values)
    for field, others in _NEEDED.items():
        is_a_count = field not in (PREMIUM, CLAIMS)
        if not given.keys() & {field, *others} and min(values) >= 0 and (is_whole or not is_a_count):
            yield Source(field, (column,), tag)
