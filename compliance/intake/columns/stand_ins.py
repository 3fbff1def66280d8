"""Columns from which a missing figure follows: an amount for each member month, a loss ratio, or a count of lives."""

from compliance.intake import trade_words as trade
from compliance.intake.columns.figures import Figures
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.sources import Source, Tag
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import AVERAGE_IN_FORCE, CLAIMS, IN_FORCE, LIFE_YEARS, MEMBER_MONTHS, PREMIUM
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary


def with_stand_ins(
    sources: list[Source],
    meanings: Meanings,
    tags: dict[int, Tag],
    figures: Figures,
    vocabulary: Vocabulary,
    inquiry: Inquiry,
) -> list[Source]:
    sources = list(sources)
    for column in figures.columns:
        if meanings[column].counts_lives:
            sources += _from_lives(column, tags[column], sources, figures, inquiry)
    for column in figures.columns:
        if field := meanings[column].per_member_month:
            sources = _from_amounts_per_month(field, column, tags[column], sources, figures, inquiry)
    for column in figures.columns:
        if meanings[column].is_a_loss_ratio:
            sources += _from_loss_ratio(column, tags[column], sources, figures, inquiry)
    return sorted(
        (source for source in sources if source.field in vocabulary.columns), key=lambda source: source.columns
    )


def _from_lives(column: int, tag: Tag, sources: list[Source], figures: Figures, inquiry: Inquiry) -> list[Source]:
    table = figures.table
    given = {source.field for source in sources if source.tag == tag}
    words = set(words_of(table.header[column]))
    is_a_mean = bool(words & trade.AVERAGE)
    options = {}
    if not given & {MEMBER_MONTHS, LIFE_YEARS}:
        exposure = Source(LIFE_YEARS, (column,), tag, is_a_level=True)
        if is_a_mean or figures.are_monthly:
            return [exposure]
        options[LIFE_YEARS] = (exposure, "it is the average number of lives")
    if not given & {IN_FORCE, AVERAGE_IN_FORCE}:
        count = Source(AVERAGE_IN_FORCE if is_a_mean else IN_FORCE, (column,), tag)
        options[count.field] = (count, "it is also the count of policies or certificates")
    options = {field: option for field, option in options.items() if inquiry.is_needed(field)}
    if not options:
        return []
    choices = {"leave_out": "it is left out"} | {field: meaning for field, (_, meaning) in options.items()}
    if len(options) == 1:
        choices = dict(reversed(choices.items()))
    text = f"In {short_name(table)}, {table.title_of(column)} counts lives, which may stand in for a missing figure."
    answer = inquiry.ask(Question("column", table.header[column], text, choices, [Spot(table, "column", column)]))
    return [options[answer][0]] if answer in options else []


def _from_loss_ratio(column: int, tag: Tag, sources: list[Source], figures: Figures, inquiry: Inquiry) -> list[Source]:
    table = figures.table
    given = {source.field for source in sources if source.tag == tag}
    if CLAIMS in given or PREMIUM not in given or not inquiry.is_needed(CLAIMS):
        return []
    text = f"{short_name(table)} has no claims, but it has {table.title_of(column)}."
    choices = {"leave_out": "claims are unknown", "times_premium": "claims are that ratio times earned premium"}
    answer = inquiry.ask(Question("column", table.header[column], text, choices, [Spot(table, "column", column)]))
    return [Source(CLAIMS, (column,), tag, per=PREMIUM)] if answer == "times_premium" else []


def _from_amounts_per_month(
    field: str, column: int, tag: Tag, sources: list[Source], figures: Figures, inquiry: Inquiry
) -> list[Source]:
    """Also where the user named the column: an amount for each member month is no total."""
    table = figures.table
    own = {source.field: source for source in sources if source.tag == tag}
    named = next((source for source in own.values() if source.columns == (column,)), None)
    if field in own and not named:
        return sources
    if MEMBER_MONTHS not in own and LIFE_YEARS not in own:
        if named:
            message = "this is an amount for each member month. Add a column of member months, or give the totals."
            inquiry.problems.add(table.place(None, column), message)
        return sources
    inquiry.note(
        "per_member_month",
        "Amounts worked out from PMPM",
        f"{table.title_of(column)} is multiplied by member months, so the amounts carry its rounding.",
    )
    others = [source for source in sources if source is not named]
    return [*others, Source(named.field if named else field, (column,), tag, per=MEMBER_MONTHS)]
