"""Settles all the columns of one table."""

from copy import copy

from compliance.errors import Problems
from compliance.figures.kinds import WORD_KINDS, Kind
from compliance.figures.reading import as_name
from compliance.intake.columns.adjustments import with_adjustments
from compliance.intake.columns.basis import ask_about_rate_index, on_one_basis
from compliance.intake.columns.broken_rows import ask_about_broken_rows
from compliance.intake.columns.candidates import Candidates
from compliance.intake.columns.choosing import choose_source
from compliance.intake.columns.derived import strike_off_parts, strike_off_restatements, strike_off_revenue
from compliance.intake.columns.describing import enter_in_account, say_what_was_understood
from compliance.intake.columns.factors import develop_once, field_of_completion_factor, strike_off_developed
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.loss_ratios import ask_about_loss_ratios
from compliance.intake.columns.meanings import (
    NO_MEANING,
    Meanings,
    holds_figures,
    is_a_code,
    is_a_factor_of_a_segment,
    meanings_of,
    named_as,
)
from compliance.intake.columns.number_columns import NumberColumns, without_captions
from compliance.intake.columns.offsets import set_deductions_apart, with_units_of_amendments
from compliance.intake.columns.parts import sources_of_parts, without_parts_of_a_typed_whole
from compliance.intake.columns.per_member import admit_amounts_per_member
from compliance.intake.columns.side_tables import without_side_table
from compliance.intake.columns.signed import ask_about_net_amounts_within, signed_source
from compliance.intake.columns.sizes import correct_by_sizes
from compliance.intake.columns.sources import Source, Tag, in_column_order
from compliance.intake.columns.stand_ins import with_stand_ins
from compliance.intake.columns.tags import tags_of, with_places
from compliance.intake.columns.trended import strike_off_trended
from compliance.intake.columns.untitled import identify_untitled
from compliance.intake.columns.unused import account_for_unused, refuse_typos
from compliance.intake.inquiry import Inquiry, Spot
from compliance.intake.meaning import (
    CLAIMS,
    COMPLETION,
    DEVELOPMENT,
    LIFE_YEARS,
    MEMBER_MONTHS,
    PERIOD_FIELDS,
    PREMIUM,
    Role,
)
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.numerals import numerals_of
from compliance.sheets.table import TextTable


def lay_out(table: TextTable, vocabulary: Vocabulary, inquiry: Inquiry) -> Layout:
    """Works out what each column of a table holds, and enters each in the account."""
    meanings, left_out = meanings_of(table, vocabulary, inquiry)
    identify_untitled(table, meanings, left_out, vocabulary, inquiry)
    refuse_typos(table, meanings, left_out, vocabulary, inquiry)

    words = _columns_of_words(meanings, vocabulary)
    _prefer_named_columns(words, meanings)
    remaining = [column for column in meanings if column not in words]
    labels = [column for column in remaining if _is_a_label(table, column, meanings, left_out)]
    number_columns = [column for column in remaining if column not in labels]
    period_columns = [column for column, field in words.items() if field in PERIOD_FIELDS]

    numbers = NumberColumns(table, number_columns, period_columns, inquiry.directions.decimal)
    tags = tags_of(table, meanings, number_columns, vocabulary, has_periods=bool(period_columns))
    set_deductions_apart(meanings, tags, numbers)
    correct_by_sizes(meanings, tags, numbers, inquiry)
    _name_answered_factors(meanings, tags, numbers, vocabulary, inquiry)
    sources = _find_sources(meanings, tags, numbers, vocabulary, inquiry)
    sources = [with_units_of_amendments(source, numbers) for source in sources]
    sources = without_side_table(sources, meanings, table, inquiry)
    if vocabulary.is_experience:
        sources = on_one_basis(sources, meanings, numbers, inquiry)
        ask_about_rate_index(sources, numbers, inquiry)
    ask_about_broken_rows(sources, meanings, tags, numbers, vocabulary, inquiry)
    ask_about_loss_ratios(sources, numbers, inquiry)
    ask_about_net_amounts_within(sources, table, vocabulary, inquiry)

    parts = sources_of_parts(sources, meanings, tags, numbers, vocabulary, inquiry)
    layout = Layout(table=table, sources=sources, words=words, labels=labels, left_out=left_out, numerals={})
    enter_in_account(layout, parts, inquiry)
    say_what_was_understood(layout, parts, meanings, vocabulary)
    layout.sources.extend(parts)
    # This comes last, so that what it says of units follows the list of columns.
    all_sources = [*layout.sources, *_amendments_as_sources(layout.sources)]
    per_member = [source for source in all_sources if source.per in (MEMBER_MONTHS, LIFE_YEARS)]
    others = [source for source in all_sources if source not in per_member]
    decimal = inquiry.directions.decimal
    layout.numerals.update(numerals_of(table, _kinds_by_column(others, vocabulary), decimal))
    if per_member:
        # "In thousands" over a table does not speak of its PMPMs.
        layout.numerals.update(numerals_of(without_captions(table), _kinds_by_column(per_member, vocabulary), decimal))
    return layout


def _find_sources(
    meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> list[Source]:
    """Returns the source of each figure, and accounts for the other columns of numbers."""
    meanings_of_wholes = without_parts_of_a_typed_whole(meanings, numbers, vocabulary, inquiry)
    sources = _choose_sources(meanings_of_wholes, tags, numbers, vocabulary, inquiry)
    if admit_amounts_per_member(sources, meanings, tags, numbers, vocabulary):
        sources = _choose_sources(meanings, tags, numbers, vocabulary, inquiry)
    sources = with_stand_ins(sources, meanings, tags, numbers, vocabulary, inquiry)
    sources = with_places(sources, numbers, vocabulary, inquiry)
    sources = with_adjustments(sources, meanings, tags, numbers, inquiry)
    return account_for_unused(sources, meanings, numbers, vocabulary, inquiry)


def _name_answered_factors(
    meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> None:
    """Takes a column that an answer calls a completion or a development factor as if it were named under `columns`.

    That question comes after the claims are chosen, while the factor bears on their choice. So a trial asks it first.
    """
    fields = (COMPLETION, DEVELOPMENT)
    if not any(as_name(answer) in map(as_name, fields) for answer in inquiry.directions.answers.values()):
        return
    trial = copy(inquiry)
    trial.take_over(inquiry)
    trial.problems = Problems()
    for source in _find_sources(dict(meanings), dict(tags), numbers, vocabulary, trial):
        column = source.columns[0]
        if source.field not in fields or meanings[column].fields:
            continue
        meanings[column] = named_as(source.field, meanings[column], vocabulary)
        tags[column] = source.tag
        spot = Spot(numbers.table, "column", column)
        for doubt_id in trial.doubted.get(spot, ()):
            if trial.doubts[doubt_id].taken == source.field:
                inquiry.doubts[doubt_id] = trial.doubts[doubt_id]
                inquiry.doubted.setdefault(spot, []).append(doubt_id)


def _columns_of_words(meanings: Meanings, vocabulary: Vocabulary) -> dict[int, str]:
    words = {}
    for column, meaning in meanings.items():
        if meaning.fields and _is_a_field_of_words(meaning.fields[0], vocabulary):
            words[column] = meaning.fields[0]
    return words


def _is_a_field_of_words(field: str, vocabulary: Vocabulary) -> bool:
    spec = vocabulary.columns.get(field)
    if spec is None or spec.type in WORD_KINDS:
        return True
    return vocabulary.is_experience and field in PERIOD_FIELDS


def _prefer_named_columns(words: dict[int, str], meanings: Meanings) -> None:
    """Takes their meaning from the columns of words whose field the user gave to another column."""
    named_fields = {field for column, field in words.items() if meanings[column].is_named}
    for column, field in list(words.items()):
        if field in named_fields and not meanings[column].is_named:
            meanings[column] = NO_MEANING
            del words[column]


def _is_a_label(table: TextTable, column: int, meanings: Meanings, left_out: set[int]) -> bool:
    meaning = meanings[column]
    if meaning.fields:
        return False
    cells = table.column(column)
    if column in left_out or not holds_figures(cells):
        return True
    if is_a_code(table.header[column], meaning):
        return not is_a_factor_of_a_segment(table.header[column], cells)
    if meaning.role is not Role.UNKNOWN or _follows_a_partial_figure(column, meanings):
        return False
    # Digits that keep coming back are codes, unless they are round, as a fixed charge is.
    if all(cell.endswith("000") for cell in cells):
        return False
    is_repetitive = len(set(cells)) <= len(cells) / 2
    return is_repetitive and all(cell.isdigit() for cell in cells)


def _follows_a_partial_figure(column: int, meanings: Meanings) -> bool:
    earlier_meanings = [meanings[earlier] for earlier in meanings if earlier < column]
    return any(meaning.fields and meaning.role is not Role.WHOLE for meaning in earlier_meanings)


def _choose_sources(
    meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> list[Source]:
    """Chooses the columns that give each field, for each tag. Returns them in the table's order."""
    all_candidates = _gather_candidates(meanings, tags, numbers, vocabulary, inquiry)
    unknown_columns = [column for column in numbers.columns if meanings[column].role is Role.UNKNOWN]
    # Claims go first, since they decide whether a factor is still to be applied.
    claims_first = sorted(all_candidates.values(), key=lambda candidates: candidates.field != CLAIMS)
    sources = []
    for candidates in claims_first:
        signs = vocabulary.columns[candidates.field].signs
        if signs and not numbers.table.is_entered:
            net_source = signed_source(candidates, signs)
            if net_source:
                sources.append(net_source)
            continue
        factor_keys = [(COMPLETION, candidates.tag), (DEVELOPMENT, candidates.tag)]
        factors = [all_candidates[key] for key in factor_keys if key in all_candidates]
        if vocabulary.columns[candidates.field].is_added and not numbers.table.is_entered:
            strike_off_parts(candidates, unknown_columns)
            if candidates.field == CLAIMS:
                strike_off_trended(candidates, factors)
                strike_off_developed(candidates, factors)
            strike_off_restatements(candidates)
            strike_off_revenue(candidates)
        has_a_factor = any(factor.roles for factor in factors)
        source = choose_source(candidates, unknown_columns, has_a_factor=has_a_factor)
        if source and source.field == CLAIMS and not numbers.table.is_entered:
            source = develop_once(source, candidates, factors)
        if source:
            sources.append(source)
    return in_column_order(sources)


def _gather_candidates(
    meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> dict[tuple[str, Tag], Candidates]:
    """Groups the columns of numbers by their field and their tag."""
    all_candidates: dict[tuple[str, Tag], Candidates] = {}
    for column in numbers.columns:
        tag = tags[column]
        for field in meanings[column].fields:
            if field == COMPLETION:
                field = field_of_completion_factor(column, numbers, vocabulary, inquiry)
            if (field, tag) not in all_candidates:
                all_candidates[field, tag] = Candidates(field, tag, meanings, numbers, inquiry)
            all_candidates[field, tag].roles[column] = meanings[column].role
            all_candidates[field, tag].all_columns.append(column)
            inquiry.candidate_fields.setdefault(Spot(numbers.table, "column", column), field)
    return all_candidates


def _amendments_as_sources(sources: list[Source]) -> list[Source]:
    """Returns a source for each column of the amendments, so that its numbers are read in their own unit."""
    amending = []
    for source in sources:
        for term in source.amendments:
            amending.append(Source(field=source.field, columns=(term.column,), tag=source.tag, per=term.per))
            if term.factor is not None and term.divides:
                amending.append(Source(field=COMPLETION, columns=(term.factor,), tag=source.tag))
            elif term.factor is not None:
                amending.append(Source(field=DEVELOPMENT, columns=(term.factor,), tag=source.tag))
    return amending


def _kinds_by_column(sources: list[Source], vocabulary: Vocabulary) -> dict[int, Kind]:
    """Returns the kind of figure in each column of the sources, from left to right."""
    kinds: dict[int, Kind] = {}
    for source in sources:
        for column in source.columns:
            kinds[column] = vocabulary.columns[source.field].type
    for source in sources:
        if source.per == PREMIUM:
            kinds[source.columns[0]] = "ratio"
    return dict(sorted(kinds.items()))
