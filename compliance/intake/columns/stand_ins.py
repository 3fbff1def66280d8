"""Columns from which a missing figure follows: an amount for each member month, a loss ratio, or a count of lives."""

from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.per_member import with_amounts_per_member
from compliance.intake.columns.sources import Source, Tag, in_column_order, sources_by_field
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name, with_first
from compliance.intake.meaning import AVERAGE_IN_FORCE, CLAIMS, IN_FORCE, LIFE_YEARS, MEMBER_MONTHS, PREMIUM
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.table import TextTable


def with_stand_ins(
    sources: list[Source],
    meanings: Meanings,
    tags: dict[int, Tag],
    numbers: NumberColumns,
    vocabulary: Vocabulary,
    inquiry: Inquiry,
) -> list[Source]:
    """Returns the sources, with one more for each missing figure that another column can stand in for.

    The order matters: lives may give the exposure that a PMPM needs, and a PMPM the premium that a loss ratio needs.
    """
    table = numbers.table
    sources = list(sources)
    for column in numbers.columns:
        if meanings[column].counts_lives:
            sources += _sources_from_lives(column, tags[column], sources, numbers, inquiry)
    sources = with_amounts_per_member(sources, meanings, tags, numbers, inquiry)
    for column in numbers.columns:
        if meanings[column].is_a_loss_ratio:
            sources += _sources_from_loss_ratio(column, tags[column], sources, table, inquiry)
    return in_column_order([source for source in sources if source.field in vocabulary.columns])


def _sources_from_lives(
    column: int, tag: Tag, sources: list[Source], numbers: NumberColumns, inquiry: Inquiry
) -> list[Source]:
    """Returns a count of lives as the missing exposure or the missing count in force, or else nothing."""
    given = sources_by_field(sources, tag)
    is_a_mean = bool(trade.AVERAGE.intersection(words_of(numbers.table.header[column])))
    stand_ins = []
    if MEMBER_MONTHS not in given and LIFE_YEARS not in given:
        exposure = Source(field=LIFE_YEARS, columns=(column,), tag=tag, is_a_level=True)
        if is_a_mean or numbers.are_monthly:
            return [exposure]
        stand_ins.append(exposure)
    if IN_FORCE not in given and AVERAGE_IN_FORCE not in given:
        count_field = IN_FORCE
        if is_a_mean:
            count_field = AVERAGE_IN_FORCE
        stand_ins.append(Source(field=count_field, columns=(column,), tag=tag))
    needed = [stand_in for stand_in in stand_ins if inquiry.is_needed(stand_in.field)]
    if not needed:
        return []
    answer = inquiry.ask(_question_about_lives(column, needed, numbers.table))
    return [stand_in for stand_in in needed if stand_in.field == answer]


def _question_about_lives(column: int, stand_ins: list[Source], table: TextTable) -> Question:
    """Returns the question whether a count of lives stands in for a missing figure."""
    choices = {"leave_out": "it is left out"}
    for stand_in in stand_ins:
        if stand_in.field == LIFE_YEARS:
            choices[stand_in.field] = "it is the average number of lives"
        else:
            choices[stand_in.field] = "it is also the count of policies or certificates"
    # Where only one figure is missing, the column is taken for it until the user answers.
    if len(stand_ins) == 1:
        choices = with_first(stand_ins[0].field, choices)
    title = table.title_of(column)
    return Question(
        kind="column",
        subject=table.header[column],
        text=f"In {short_name(table)}, {title} counts lives, which may stand in for a missing figure.",
        choices=choices,
        spots=column_spots(table, [column]),
    )


def _sources_from_loss_ratio(
    column: int, tag: Tag, sources: list[Source], table: TextTable, inquiry: Inquiry
) -> list[Source]:
    """Returns a loss ratio times premium as the missing claims, if the user says so, or else nothing."""
    given = sources_by_field(sources, tag)
    if CLAIMS in given or PREMIUM not in given or not inquiry.is_needed(CLAIMS):
        return []
    question = Question(
        kind="column",
        subject=table.header[column],
        text=f"{short_name(table)} has no claims, but it has {table.title_of(column)}.",
        choices={"leave_out": "claims are unknown", "times_premium": "claims are that ratio times earned premium"},
        spots=column_spots(table, [column]),
    )
    if inquiry.ask(question) == "times_premium":
        return [Source(field=CLAIMS, columns=(column,), tag=tag, per=PREMIUM)]
    return []
