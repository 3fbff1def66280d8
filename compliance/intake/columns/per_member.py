"""Amounts for each member month or member year. They are chosen as dollars are, and then multiplied by the exposure."""

from compliance.errors import listed
from compliance.figures.periods import YEAR
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sizes import speaks_of_a_unit
from compliance.intake.columns.sources import Source, Tag, columns_used_by, sources_by_field
from compliance.intake.inquiry import Inquiry, Question, Spot, column_spots, short_name
from compliance.intake.meaning import AT_CURRENT_RATES, CLAIMS, LIFE_YEARS, MEMBER_MONTHS, PREMIUM, Meaning, Role
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.column_arithmetic import parts_of, relation_of

_MONEY = (CLAIMS, PREMIUM, AT_CURRENT_RATES)
_EXPOSURES = (MEMBER_MONTHS, LIFE_YEARS)
_EXPOSURES_BY_ANSWER = {"per_member_month": MEMBER_MONTHS, "per_member_year": LIFE_YEARS}
_UNIT_WORDS = {MEMBER_MONTHS: "member month", LIFE_YEARS: "member year"}
_LARGEST_AMOUNT_A_MEMBER = 20_000
_LEAST_LIKELY_TOTAL_A_MEMBER_MONTH = 5


def admit_amounts_per_member(
    sources: list[Source], meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, vocabulary: Vocabulary
) -> bool:
    """Gives such columns the meaning of their amount, where no total gives it. Tells whether any was admitted."""
    admitted: dict[int, Meaning] = {}
    for column in numbers.columns:
        meaning = meanings[column]
        if meaning.amount is None or meaning.fields or not meaning.amount.fields:
            continue
        field = meaning.amount.fields[0]
        given = sources_by_field(sources, tags[column])
        may_have_exposure = _exposure_in(given) or any(other.counts_lives for other in meanings.values())
        if field in _MONEY and field in vocabulary.columns and field not in given and may_have_exposure:
            admitted[column] = meaning._replace(role=meaning.amount.role, fields=(field,), extra=meaning.amount.extra)
    taken_over = {(tags[column], meaning.fields): meaning.per for column, meaning in admitted.items()}
    for column in numbers.columns:
        meaning = meanings[column]
        key = (tags[column], admitted.get(column, meaning).fields)
        if key in taken_over and meaning.per != taken_over[key]:
            # Figures in another unit cannot be added to these.
            meanings[column] = Meaning(Role.OTHER)
        elif column in admitted:
            meanings[column] = admitted[column]
        elif admitted and _names_no_amount(meaning):
            # "Total PMPM" is known by adding up.
            meanings[column] = meaning._replace(role=Role.UNKNOWN)
    return bool(admitted)


def with_amounts_per_member(
    sources: list[Source], meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, inquiry: Inquiry
) -> list[Source]:
    """Returns the sources, with the exposure by which each is to be multiplied. A user's naming makes no total."""
    multiplied = []
    for source in [*sources, *_sources_without_a_noun(sources, meanings, tags, numbers, inquiry)]:
        exposure = _exposure_in(sources_by_field(sources, source.tag))
        per = _unit_of(source, exposure, meanings, numbers, inquiry)
        if not per:
            _ask_about_parts_per_member(source, meanings, tags, numbers, inquiry)
            multiplied.append(source)
        elif exposure:
            _note_multiplication(source, per, numbers, inquiry)
            multiplied.append(source._replace(per=per))
        elif any(meanings[column].is_exact for column in source.columns):
            unit = _UNIT_WORDS[per]
            message = f"this is an amount for each {unit}. Add a column of member months, or give the totals."
            inquiry.problems.add(numbers.table.place(None, source.columns[0]), message)
    return multiplied


def _exposure_in(given: dict[str, Source]) -> Source | None:
    return given.get(MEMBER_MONTHS) or given.get(LIFE_YEARS)


def _names_no_amount(meaning: Meaning) -> bool:
    return meaning.amount is not None and meaning.amount.role is Role.UNKNOWN and not meaning.fields


def _note_multiplication(source: Source, per: str, numbers: NumberColumns, inquiry: Inquiry) -> None:
    subject = listed(map(numbers.table.title_of, source.columns))
    if len(source.columns) > 1:
        subject = f"The sum of {subject}"
    message = f"{subject} is multiplied by {per.replace('_', ' ')}, so the amounts carry its rounding."
    inquiry.note("per_member_month", "Amounts worked out from PMPM", message)


def _unit_of(
    source: Source, exposure: Source | None, meanings: Meanings, numbers: NumberColumns, inquiry: Inquiry
) -> str:
    """Returns the exposure for each unit of which a source gives its figure. It is empty for totals."""
    if source.field in _EXPOSURES or numbers.table.is_entered:
        return ""
    units = {meanings[column].per for column in source.columns} - {""}
    if not units:
        return _unit_of_parts(source, meanings, numbers) or _ask_for_unit(source, exposure, meanings, numbers, inquiry)
    unmarked = [column for column in source.columns if not meanings[column].per]
    has_totals = any(meanings[column].fields or not _is_small(column, numbers) for column in unmarked)
    if len(units) > 1 or has_totals:
        titles = listed(map(numbers.table.title_of, source.columns))
        message = f"{titles} cannot be added up, since their titles give different units. Give all of them as totals."
        inquiry.problems.add(numbers.table.place(None, source.columns[0]), message)
    return min(units)


def _unit_of_parts(source: Source, meanings: Meanings, numbers: NumberColumns) -> str:
    """Returns the unit of the columns that add up to a source whose own title, such as "Total", gives none."""
    if not any(meaning.per for meaning in meanings.values()) or not _is_small(source.columns[0], numbers):
        return ""
    for unit in _EXPOSURES:
        columns = [column for column in numbers.columns if meanings[column].per == unit]
        if parts_of(numbers[source.columns[0]], numbers.series_by_column(columns)):
            return unit
    return ""


def _is_small(column: int, numbers: NumberColumns) -> bool:
    return all(abs(value) <= _LARGEST_AMOUNT_A_MEMBER for value in numbers.values(column))


def _ask_for_unit(
    source: Source, exposure: Source | None, meanings: Meanings, numbers: NumberColumns, inquiry: Inquiry
) -> str:
    """Asks whether money is for each member, where its title speaks of a rate or it is too small for totals."""
    if source.field not in _MONEY:
        return ""
    table = numbers.table
    column = source.columns[0]
    is_named = meanings[column].is_named
    is_titled_as_a_rate = is_named and not trade.FOR_EACH.isdisjoint(words_of(table.header[column]))
    may_be_in_cents = is_named or not numbers.has_only_whole_numbers(column)
    if not is_titled_as_a_rate and not (may_be_in_cents and _is_too_small_for_totals(source, exposure, numbers)):
        return ""
    choices = {"totals": "they are totals"}
    if exposure:
        choices["per_member_month"] = "they are multiplied by member months"
        choices["per_member_year"] = "they are multiplied by life years"
    question = Question(
        kind="column",
        subject=f"{source.field} unit",
        text=f"In {short_name(table)}, the figures of {table.title_of(column)} may be for each member, and no totals.",
        choices=choices,
        spots=column_spots(table, source.columns),
        is_open_ended=exposure is None,
        advice="If they are in any other unit, give the totals.",
    )
    return _EXPOSURES_BY_ANSWER.get(inquiry.ask(question), "")


def _is_too_small_for_totals(source: Source, exposure: Source | None, numbers: NumberColumns) -> bool:
    if exposure is None or speaks_of_a_unit(numbers.table):
        return False
    if not all(_is_small(column, numbers) for column in source.columns):
        return False
    member_months = numbers.size(exposure.columns[0])
    if exposure.field == LIFE_YEARS:
        member_months *= YEAR
    return 0 < sum(map(numbers.size, source.columns)) < _LEAST_LIKELY_TOTAL_A_MEMBER_MONTH * member_months


def _follows_from_others(column: int, others: list[int], numbers: NumberColumns) -> bool:
    series = numbers.series_by_column(other for other in others if other != column)
    return relation_of(numbers[column], series) is not None


def _sources_without_a_noun(
    sources: list[Source], meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, inquiry: Inquiry
) -> list[Source]:
    """Asks what a column such as "PMPM" is, where the claims are missing. Returns the sources that the user chose."""
    table = numbers.table
    chosen: list[Source] = []
    used_columns = columns_used_by(sources)
    for column in numbers.columns:
        given = sources_by_field([*sources, *chosen], tags[column])
        is_open = column not in used_columns and Spot(table, "column", column) not in inquiry.fates
        if not is_open or not _names_no_amount(meanings[column]) or not _exposure_in(given):
            continue
        fields = [field for field in (CLAIMS, PREMIUM) if field not in given and inquiry.is_needed(field)]
        is_an_offset = CLAIMS in given and not trade.OFFSETS.isdisjoint(words_of(table.header[column]))
        if not fields or is_an_offset or _follows_from_others(column, used_columns, numbers):
            continue
        question = Question(
            kind="column",
            subject=table.header[column],
            text=f"In {short_name(table)}, {table.title_of(column)} is an amount for each member, but of what?",
            choices={"leave_out": "it is left out"} | {field: f"it gives {field}" for field in fields},
            spots=column_spots(table, [column]),
        )
        answer = inquiry.ask(question)
        if answer in fields:
            chosen.append(Source(field=answer, columns=(column,), tag=tags[column]))
    return chosen


def _ask_about_parts_per_member(
    source: Source, meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, inquiry: Inquiry
) -> None:
    """Asks where some parts of a figure are totals, and another is given only for each member."""
    if any(meanings[column].role is not Role.PART for column in source.columns):
        return
    table = numbers.table
    totals = [column for column in numbers.columns if not meanings[column].per]
    for column in numbers.columns:
        amount = meanings[column].amount
        if amount is None or amount.role is not Role.PART or tags[column] != source.tag:
            continue
        if amount.fields[0] != source.field or _follows_from_others(column, totals, numbers):
            continue
        question = Question(
            kind="column",
            subject=table.header[column],
            text=f"In {short_name(table)}, {table.title_of(column)} is for each member, but other parts are totals.",
            choices={"leave_out": "it is left out"},
            spots=column_spots(table, [column]),
            is_open_ended=True,
            advice="If it should count, give it as a total too.",
        )
        inquiry.ask(question)
