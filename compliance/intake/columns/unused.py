"""Accounts for the columns of numbers that give no figure, and asks about those that might."""

from difflib import get_close_matches

from compliance.errors import counted, listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.basis_words import word_that_kept_out
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.offsets import Use, has_signs_of_an_offset, possible_offsets
from compliance.intake.columns.percentages import advice_on_unapplied, is_a_rate_history
from compliance.intake.columns.sources import Source, Tag, columns_used_by, sources_by_field
from compliance.intake.inquiry import Inquiry, Question, Spot, column_spots, short_name, slug, with_first
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    AVERAGE_IN_FORCE,
    CLAIM_COUNT,
    CLAIMS,
    CLAIMS_FACTOR,
    COMPLETION,
    DEVELOPMENT,
    IN_FORCE,
    LIFE_YEARS,
    MEMBER_MONTHS,
    ON_LEVEL,
    PREMIUM,
    Meaning,
    Role,
)
from compliance.intake.title_grammar import LONGEST_TITLE
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.column_arithmetic import relation_of
from compliance.sheets.table import TextTable
from compliance.sheets.titles import key_of, parse_title

_SUBSTITUTES = {
    PREMIUM: (AT_CURRENT_RATES,),
    CLAIMS: (),
    CLAIM_COUNT: (),
    IN_FORCE: (AVERAGE_IN_FORCE,),
    MEMBER_MONTHS: (LIFE_YEARS,),
    LIFE_YEARS: (MEMBER_MONTHS,),
}
"""The figures that a table may lack, each with those that can take its place."""

_MOST_UNKNOWN_COLUMNS_OF_AN_EXHIBIT = 8
"""A table with more is an extract from a database, and a question about each column would bury the real ones."""
_WORDS_OF_AN_AMOUNT = trade.PREMIUM | (trade.CLAIMS - {"loss"})
_LEAST_LIKENESS_OF_A_TYPO = 0.88
_MOST_LETTERS_LOST_IN_A_TYPO = 2
_LEAST_LIKELY_FACTOR = 0.3
_GREATEST_LIKELY_FACTOR = 3
_LEAST_LIKELY_RESTATEMENT = 0.9
_GREATEST_LIKELY_RESTATEMENT = 1.6


def refuse_typos(
    table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary, inquiry: Inquiry
) -> None:
    """Adds a problem for each title that is nearly that of a missing figure.

    If it were left out, a misspelt factor would silently be 1.
    """
    if table.is_entered:
        return
    given_fields = {field for meaning in meanings.values() if meaning.role is Role.WHOLE for field in meaning.fields}
    missing = {key: fields[0] for key, fields in vocabulary.fields_by_key.items() if given_fields.isdisjoint(fields)}
    for column, meaning in meanings.items():
        if meaning.role is not Role.UNKNOWN or column in left_out:
            continue
        title_key = key_of(table.header[column][:LONGEST_TITLE])
        keys = [key for key in missing if abs(len(key) - len(title_key)) <= _MOST_LETTERS_LOST_IN_A_TYPO]
        near_keys = get_close_matches(title_key, keys, n=1, cutoff=_LEAST_LIKENESS_OF_A_TYPO)
        if near_keys:
            field = missing[near_keys[0]]
            inquiry.problems.add(
                table.place(None, column),
                f'this is not a known column. Did you mean "{field}"? Rename it, or name it under leave_out.',
                candidates=[field],
            )


def account_for_unused(
    sources: list[Source], meanings: Meanings, numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> list[Source]:
    """Explains each column that gives no figure. Returns the sources, with any column that the user's answer adds."""
    table = numbers.table
    used_columns = columns_used_by(sources)
    foreign_columns = []
    unknown_count = sum(meanings[column].role is Role.UNKNOWN for column in numbers.columns)
    is_an_extract = unknown_count > _MOST_UNKNOWN_COLUMNS_OF_AN_EXHIBIT
    for column in numbers.columns:
        if column in used_columns or Spot(table, "column", column) in inquiry.fates:
            continue
        offsets = {}
        advice = ""
        if sources and vocabulary.is_experience:
            given = sources_by_field(sources, _tag_to_the_left(column, sources))
            if not is_an_extract or has_signs_of_an_offset(column, numbers):
                offsets = possible_offsets(column, meanings[column], given, numbers, inquiry)
            if _is_still_unexplained(column, meanings[column], table, inquiry):
                advice = advice_on_unapplied(column, given, numbers, inquiry)
        explanation = _explain_as_derived(column, meanings[column], used_columns, numbers)
        if advice and not _is_within_a_used_column(column, used_columns, numbers):
            explanation = ""
        elif explanation:
            advice = ""
        if not explanation and any(source.field in meanings[column].fields for source in sources):
            explanation = "Another column gives this figure"
        if explanation and not offsets:
            inquiry.settle_column(table, column, "explained", explanation)
            continue
        readings = {}
        is_unknown = meanings[column].role is Role.UNKNOWN and not meanings[column].per and not explanation
        if is_unknown or (advice and looks_like_a_factor(column, numbers)):
            readings = _readings_as_a_field(column, sources, numbers, vocabulary, inquiry)
        new_source = _ask_what_it_is(column, readings | offsets, advice, numbers, inquiry)
        if new_source:
            sources = _with_replacement(sources, new_source)
        elif inquiry.has_answer_about(Spot(table, "column", column)):
            inquiry.settle_column(table, column, "explained", "Left out by the actuary")
        else:
            inquiry.settle_column(table, column, "explained", "Not a figure that this standard takes")
            foreign_columns.append(column)
    if foreign_columns:
        _note_columns_left_out(table, foreign_columns, inquiry)
    return sources


def _is_still_unexplained(column: int, meaning: Meaning, table: TextTable, inquiry: Inquiry) -> bool:
    """Tells whether a column is no known figure, and no question has been asked about it."""
    return not meaning.fields and not meaning.per and Spot(table, "column", column) not in inquiry.doubted


def _is_within_a_used_column(column: int, used_columns: list[int], numbers: NumberColumns) -> bool:
    """Tells whether a factor in use is worked out from this column, as a whole trend is from its parts."""
    others = numbers.series_by_column(other for other in numbers.columns if other != column)
    relation = relation_of(numbers[column], others)
    return relation is not None and any(other in used_columns for other in relation.columns)


def _with_replacement(sources: list[Source], new_source: Source) -> list[Source]:
    """Returns the sources with a new one, which takes the place of any for the same field and tag."""
    kept = [source for source in sources if (source.field, source.tag) != (new_source.field, new_source.tag)]
    return [*kept, new_source]


def _note_columns_left_out(table: TextTable, columns: list[int], inquiry: Inquiry) -> None:
    noun = "column"
    if table.is_turned:
        noun = "line"
    titles = listed(map(table.title_of, columns))
    message = (
        f"{short_name(table)} has {counted(len(columns), noun)} that this standard does not know: {titles}. "
        'To use one, add "columns: {OUR NAME: YOUR TITLE}" beside the file.'
    )
    for column in columns:
        word = word_that_kept_out(table.header[column])
        if word:
            message += f' {table.title_of(column)} was not taken because "{word}" makes it another figure.'
    inquiry.note("columns_left_out", "Columns left out", message)


def _explain_as_derived(column: int, meaning: Meaning, used_columns: list[int], numbers: NumberColumns) -> str:
    """Returns how a column follows from the others, in words. It is empty where the column does not."""
    table = numbers.table
    spare_columns = [spare for spare in numbers.columns if spare not in used_columns and spare != column]
    relation = relation_of(numbers[column], numbers.series_by_column([*used_columns, *spare_columns]))
    if relation:
        # Any unknown factor is the ratio of the figure that it makes to the one that it multiplies.
        # It has been applied if the larger of the two is the one that is used.
        largest_column = max(relation.columns, key=numbers.size)
        if meaning.role is not Role.UNKNOWN or largest_column in used_columns:
            return relation.wording.format(*map(table.title_of, relation.columns))
    if not meaning.per and _is_titled_as_a_ratio(table.header[column]):
        return "A ratio, which is worked out afresh where it is needed"
    return ""


def _is_titled_as_a_ratio(title: str) -> bool:
    parsed = parse_title(title)
    if trade.OFFSETS.intersection(parsed.words):
        return False
    if parsed.is_percent:
        return True
    return bool(trade.DERIVED.intersection(parsed.words)) and _WORDS_OF_AN_AMOUNT.isdisjoint(parsed.words)


def _readings_as_a_field(
    column: int, sources: list[Source], numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> dict[str, Use]:
    """Returns the figures that matter and that an unknown column could be, by their answers."""
    if not sources or not numbers.values(column):
        return {}
    tag = _tag_to_the_left(column, sources)
    uses = {}
    for field in _possible_fields(column, sources_by_field(sources, tag), numbers):
        if field in vocabulary.columns and inquiry.is_needed(field):
            uses[field] = Use(f"it is {field}", Source(field=field, columns=(column,), tag=tag))
    return uses


def _ask_what_it_is(
    column: int, uses: dict[str, Use], advice: str, numbers: NumberColumns, inquiry: Inquiry
) -> Source | None:
    """Asks about a column that has any possible use. Returns the source that the answer makes, if it makes one.

    `advice` tells how to apply a column that could matter, where no answer can.
    """
    if not uses and not advice:
        return None
    table = numbers.table
    if uses and not is_a_rate_history(column, numbers):
        advice = ""
    choices = {"leave_out": "it is left out"}
    for answer, use in uses.items():
        choices[answer] = use.meaning
    likely_answers = [answer for answer, use in uses.items() if use.is_likely]
    if likely_answers:
        choices = with_first(likely_answers[0], choices)
    subject = table.header[column] or table.letters(column)
    if slug(f"column {subject}") in inquiry.doubted.get(Spot(table, "column", column), ()):
        subject = f"offset {subject}"
    question = Question(
        kind="column",
        subject=subject,
        text=f"In {short_name(table)}, {table.title_of(column)} is not a known column, but its figures could matter.",
        choices=choices,
        spots=column_spots(table, [column]),
        is_open_ended=bool(advice),
        advice=advice,
    )
    answer = inquiry.ask(question)
    if answer not in uses:
        return None
    return uses[answer].source


def _tag_to_the_left(column: int, sources: list[Source]) -> Tag:
    """Returns the tag of the nearest source to the left of a column, or else that of the first source."""
    to_the_left = [source for source in sources if source.columns[0] < column]
    if not to_the_left:
        return sources[0].tag
    nearest = max(to_the_left, key=lambda source: source.columns[0])
    return nearest.tag


def _possible_fields(column: int, given: dict[str, Source], numbers: NumberColumns) -> list[str]:
    """Returns the fields that a column could be, by its size: a factor, a restated amount, or a missing figure."""
    can_restate_premium = PREMIUM in given and ON_LEVEL not in given and AT_CURRENT_RATES not in given
    can_develop_claims = CLAIMS in given and DEVELOPMENT not in given and COMPLETION not in given
    if looks_like_a_factor(column, numbers):
        fields = []
        if can_restate_premium:
            fields.append(ON_LEVEL)
        if can_develop_claims and max(numbers.values(column)) > 1:
            fields.append(DEVELOPMENT)
        elif can_develop_claims:
            fields.append(COMPLETION)
        if CLAIMS in given and CLAIMS_FACTOR not in given:
            fields.append(CLAIMS_FACTOR)
        return fields
    missing_fields = _missing_fields_that_fit(column, given, numbers)
    if can_restate_premium and _looks_like_a_restatement(column, given[PREMIUM], numbers):
        return [AT_CURRENT_RATES, *(field for field in missing_fields if field == CLAIMS)]
    if can_develop_claims and _looks_like_a_restatement(column, given[CLAIMS], numbers):
        return [*(field for field in missing_fields if field == PREMIUM), CLAIMS]
    return missing_fields


def looks_like_a_factor(column: int, numbers: NumberColumns) -> bool:
    """Tells whether a column's numbers all lie near 1, and are not all whole."""
    is_near_one = all(_LEAST_LIKELY_FACTOR <= value <= _GREATEST_LIKELY_FACTOR for value in numbers.values(column))
    return is_near_one and not numbers.has_only_whole_numbers(column)


def _looks_like_a_restatement(column: int, original: Source, numbers: NumberColumns) -> bool:
    ratios = numbers.ratios(column, original.columns[0])
    return bool(ratios) and all(_LEAST_LIKELY_RESTATEMENT <= ratio <= _GREATEST_LIKELY_RESTATEMENT for ratio in ratios)


def _missing_fields_that_fit(column: int, given: dict[str, Source], numbers: NumberColumns) -> list[str]:
    if min(numbers.values(column)) < 0:
        return []
    could_be_a_count = numbers.has_only_whole_numbers(column)
    fields = []
    for field, substitutes in _SUBSTITUTES.items():
        is_missing = given.keys().isdisjoint([field, *substitutes])
        is_money = field in (PREMIUM, CLAIMS)
        if is_missing and (is_money or could_be_a_count):
            fields.append(field)
    return fields
