"""Columns of money that may lower or raise the claims or the premium, such as rebates or a pooling charge."""

from typing import NamedTuple

from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source, Tag, Term, columns_used_by
from compliance.intake.inquiry import Inquiry, Spot
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    CLAIMS,
    COMPLETION,
    DEVELOPMENT,
    LIFE_YEARS,
    MEMBER_MONTHS,
    ON_LEVEL,
    PREMIUM,
    Meaning,
    Role,
)
from compliance.intake.spelling import words_of
from compliance.sheets.sums.column_arithmetic import parts_of, relation_of, signed_parts_of
from compliance.sheets.titles import parse_title

_NOUNS = {CLAIMS: "claims", PREMIUM: "premium"}
_FACTORS_OF = {CLAIMS: (COMPLETION, DEVELOPMENT), PREMIUM: (ON_LEVEL,)}
_WORDS_OF_NO_OFFSET = (trade.OTHER_MEASURES - trade.OFFSETS - {"fee", "fees", "risk"}).union(
    trade.CLAIM_EXPENSES, trade.COUNTING, trade.AVERAGE, {"retention", "underwriting", "investment"}
)
_WORDS_OF_A_RATIO = (trade.DERIVED | trade.FACTOR) - {"pmpm", "pmpy", "change", "share", "mlr"}
_WORDS_OF_CLAIMS = trade.BENEFITS | trade.CLAIMS - {"loss"}
_ROLES_OF_A_MAIN_FIGURE = (Role.WHOLE, Role.ULTIMATE, Role.PAID, Role.RESERVE)
_EXPOSURES_BY_WORD = {"pmpm": MEMBER_MONTHS, "pmpy": LIFE_YEARS}
_MONTHS_IN = {MEMBER_MONTHS: 1, LIFE_YEARS: 12}
_LEAST_SHARE = 0.001
"""Of the figure that it would change. A smaller column with a title that says nothing is taken for a count."""
_GREATEST_SHARE = 0.9
_GREATEST_SHARE_OF_A_DEDUCTION = 0.5


class Use(NamedTuple):
    """One way in which a spare column may be used."""

    meaning: str
    source: Source
    """It takes the place of any for the same field."""
    is_likely: bool = False


def set_deductions_apart(meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns) -> None:
    """Takes a column such as "Less: claims over the pooling point" out of the running for the figure itself."""
    for column in numbers.columns:
        meaning = meanings[column]
        if meaning.is_named or meaning.role is not Role.UNSURE or meaning.fields[0] not in _NOUNS:
            continue
        title = numbers.table.header[column]
        rivals = [rival for rival in numbers.columns if meaning.fields[0] in meanings[rival].fields]
        largest_size = max(numbers.size(rival) for rival in rivals if tags[rival] == tags[column])
        is_small = numbers.size(column) < _GREATEST_SHARE_OF_A_DEDUCTION * largest_size
        if trade.LESS.match(title) or (is_small and trade.OFFSETS.intersection(words_of(title))):
            meanings[column] = Meaning(Role.OTHER)


def possible_offsets(
    column: int, meaning: Meaning, given: dict[str, Source], numbers: NumberColumns, inquiry: Inquiry
) -> dict[str, Use]:
    """Returns the ways in which an unused column could change the claims or the premium, by their answers."""
    if numbers.table.is_entered or not _may_be_an_offset(column, meaning, numbers):
        return {}
    was_offered_already = Spot(numbers.table, "column", column) in inquiry.doubted
    if was_offered_already and meaning.role is Role.OTHER:
        return {}
    if was_offered_already and meaning.role is Role.UNSURE and not _is_minor(column, meaning, given, numbers):
        return {}
    fields = [field for field in _NOUNS if field in given and inquiry.is_needed(field)]
    words = set(words_of(numbers.table.header[column]))
    if words & trade.PREMIUM:
        fields.reverse()
    elif words & _WORDS_OF_CLAIMS:
        fields = [field for field in fields if field == CLAIMS]
    if not any(_has_a_likely_size(column, given[field], given, numbers) for field in fields):
        return {}
    if _is_accounted_for(column, given, numbers):
        return {}
    offsets: dict[str, Use] = {}
    for field in fields:
        offsets |= _offsets_of(field, column, given, numbers)
    return offsets


def with_units_of_amendments(source: Source, numbers: NumberColumns) -> Source:
    """Marks each amendment that is for each member. A source's own unit is known only after its amendments are."""
    terms = [term._replace(per=_unit_of(term.column, source, numbers)) for term in source.amendments]
    return source._replace(amendments=tuple(terms))


def sign_that_lowers(column: int, numbers: NumberColumns) -> int:
    """Returns the sign with which a column lowers a figure. A deduction may be printed as negative or as positive."""
    if max(numbers.values(column), default=0) <= 0:
        return 1
    return -1


def has_signs_of_an_offset(column: int, numbers: NumberColumns) -> bool:
    """Tells whether more than its size suggests that a column changes the claims or the premium."""
    title = numbers.table.header[column]
    if trade.LESS.match(title) or (trade.OFFSETS | trade.PREMIUM | _WORDS_OF_CLAIMS).intersection(words_of(title)):
        return True
    return _is_surely_money(column, numbers)


def _is_surely_money(column: int, numbers: NumberColumns) -> bool:
    return min(numbers.values(column), default=0) < 0 or parse_title(numbers.table.header[column]).is_money


def _may_be_an_offset(column: int, meaning: Meaning, numbers: NumberColumns) -> bool:
    """Tells whether a column is money, and is not known for a figure that stands apart, as commissions do."""
    title = numbers.table.header[column]
    words = set(words_of(title))
    if not any(numbers.values(column)) or parse_title(title).is_percent or words & _WORDS_OF_A_RATIO:
        return False
    restates_a_figure = meaning.amount is not None and meaning.amount.role in _ROLES_OF_A_MAIN_FIGURE
    if restates_a_figure or meaning.counts_lives:
        return False
    if meaning.fields:
        return meaning.role is Role.UNSURE and meaning.fields[0] in _NOUNS
    if words & trade.OFFSETS:
        return True
    if words & _WORDS_OF_NO_OFFSET:
        return False
    return meaning.role is Role.UNKNOWN or not words <= trade.ALL | {"expense", "expenses"}


def _is_minor(column: int, meaning: Meaning, given: dict[str, Source], numbers: NumberColumns) -> bool:
    """Tells whether a column is too small to be another version of the figure that its title speaks of."""
    source = given.get(meaning.fields[0])
    if source is None:
        return False
    return numbers.size(column) < _GREATEST_SHARE_OF_A_DEDUCTION * sum(map(numbers.size, source.columns))


def _unit_of(column: int, source: Source, numbers: NumberColumns) -> str:
    """Returns the exposure for each unit of which a column gives its amount. It is empty for totals."""
    for word in words_of(numbers.table.header[column]):
        if word in _EXPOSURES_BY_WORD:
            return _EXPOSURES_BY_WORD[word]
    if source.per in _MONTHS_IN and numbers.size(column) <= sum(map(numbers.size, source.columns)):
        return source.per
    return ""


def _has_a_likely_size(column: int, source: Source, given: dict[str, Source], numbers: NumberColumns) -> bool:
    """Tells whether a column is large enough to be money, and small enough to be only a part of a source."""
    if source.per and source.per not in _MONTHS_IN:
        return False
    size = numbers.size(column) * _units_in_a_row(_unit_of(column, source, numbers), given, numbers)
    source_size = sum(map(numbers.size, source.columns)) * _units_in_a_row(source.per, given, numbers)
    least_size = _LEAST_SHARE * source_size
    if _is_surely_money(column, numbers) and not all(abs(value) < 1 for value in numbers.values(column)):
        least_size = 0
    return least_size < size < _GREATEST_SHARE * source_size


def _units_in_a_row(per: str, given: dict[str, Source], numbers: NumberColumns) -> float:
    """Returns the mean exposure of a row, in that unit. It is 1 for totals, and 0 where the table has no exposure."""
    if not per:
        return 1
    for field, months in _MONTHS_IN.items():
        if field in given:
            member_months = months * sum(map(numbers.size, given[field].columns))
            return member_months / _MONTHS_IN[per] / len(numbers.compared_rows)
    return 0


def _is_accounted_for(column: int, given: dict[str, Source], numbers: NumberColumns) -> bool:
    """Tells whether a column follows from those in use, is already in one of them, or only repeats other columns."""
    used_columns = columns_used_by(list(given.values()))
    spare_columns = [spare for spare in numbers.columns if spare != column and spare not in used_columns]
    series = numbers[column]
    if relation_of(series, numbers.series_by_column(used_columns)):
        return True
    is_for_each_member = not _EXPOSURES_BY_WORD.keys().isdisjoint(words_of(numbers.table.header[column]))
    if is_for_each_member and relation_of(series, numbers.series_by_column([*used_columns, *spare_columns])):
        return True
    if parts_of(series, numbers.series_by_column(spare_columns)):
        return True
    spare_columns.sort(key=lambda spare: abs(spare - column))
    searched = numbers.series_by_column([column, *spare_columns])
    for field in _NOUNS.keys() & given.keys():
        for used in given[field].columns:
            # Taking the column off a larger one, or adding it to a smaller one, has given the figure in use.
            if column in signed_parts_of(numbers[used], searched, ()) and not _is_gross_of(used, column, numbers):
                return True
    return False


def _is_gross_of(used: int, column: int, numbers: NumberColumns) -> bool:
    """Tells whether a deduction is still in the column in use, since the table goes on to show what is left."""
    if not trade.DEDUCTIONS.intersection(words_of(numbers.table.header[column])):
        return False
    left_size = numbers.size(used) - numbers.size(column)
    return any(abs(numbers.size(other) - left_size) < _LEAST_SHARE * left_size for other in numbers.columns)


def _offsets_of(field: str, column: int, given: dict[str, Source], numbers: NumberColumns) -> dict[str, Use]:
    source = given[field]
    noun = _NOUNS[field]
    per = _unit_of(column, source, numbers)
    subject = "it"
    if min(numbers.values(column)) < 0 < max(numbers.values(column)):
        subject = "a positive figure"
    ending = ""
    if per:
        ending = f" for each {per.replace('_', ' ').removesuffix('s')}"
    factors = [given[factor].columns[0] for factor in _FACTORS_OF[field] if factor in given]
    if factors:
        ending += f", before {numbers.table.title_of(factors[0])} is applied"
    if field == PREMIUM and AT_CURRENT_RATES in given:
        ending += ", but not the premium at current rates"
    says_less = bool(trade.LESS.match(numbers.table.header[column]))
    lowering = sign_that_lowers(column, numbers)
    offsets = {}
    for verb, sign in (("lowers", lowering), ("raises", -lowering)):
        term = Term(column, sign=sign)
        offsets[f"{verb}_{noun}"] = Use(
            meaning=f"{subject} {verb} the {noun}{ending}",
            source=source._replace(amendments=(*source.amendments, term)),
            is_likely=says_less and verb == "lowers",
        )
    return offsets
