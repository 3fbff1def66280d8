"""Sees that claims are developed once: by a factor, or in the column that holds them, and never by both."""

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.candidates import FULL_ROLES, Candidates
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.part_factors import with_factor_on_its_parts
from compliance.intake.columns.sources import Source
from compliance.intake.columns.workings import Working, factors_in, find_fits
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name, with_first
from compliance.intake.meaning import COMPLETION, DEVELOPMENT, Role
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.column_arithmetic import is_product, signed_parts_of

_TOLERANCE_OF_AN_INVERSE = 0.01
_LEAST_SHARE_BEFORE_A_FACTOR = 0.25


def strike_off_developed(claims: Candidates, factors: list[Candidates]) -> None:
    """Strikes off a factor that arithmetic finds in the claims, or else the claims that include it.

    `factors` holds the candidates for the completion factor and then those for the development factor, where the
    table has any.
    """
    for factor in factors:
        for factor_column in list(factor.roles):
            _settle_pair(claims, factor, factor_column)
    if any(factor.roles for factor in factors):
        _settle_workings(claims, factors)


def develop_once(source: Source, claims: Candidates, factors: list[Candidates]) -> Source:
    """Settles each factor that is left: whether the chosen claims include it, and which of their parts it is for."""
    for factor in factors:
        for factor_column in list(factor.roles):
            if _may_include(source, claims, factor, factor_column):
                _ask_whether_already_applied(source, claims, factor, factor_column)
    remaining = [factor for factor in factors if factor.roles]
    if len(remaining) == 2:
        _strike_off_inverse(completion=remaining[0], development=remaining[1])
    if source.takes_the_latest:
        return source
    for factor in factors:
        if claims.inquiry.is_needed(factor.field):
            for factor_column in list(factor.roles):
                source = with_factor_on_its_parts(source, claims, factor, factor_column)
    return source


def _settle_pair(claims: Candidates, factor: Candidates, factor_column: int) -> None:
    pair = _find_claims_before_and_after(claims, factor.field, factor_column)
    if pair is None:
        return
    before, after = pair
    title_of = claims.table.title_of
    if claims.roles[before] is Role.WHOLE or claims.roles[after] is Role.UNSURE:
        claims.strike_off(after, f"{title_of(before)} with {title_of(factor_column)} applied")
    else:
        claims.strike_off(before, f"{title_of(after)} before {title_of(factor_column)}")
        factor.strike_off(factor_column, f"Already applied in {title_of(after)}")


def _settle_workings(claims: Candidates, factors: list[Candidates]) -> None:
    """Strikes off the factors with which a column is worked out from others, and those others."""
    divides = {column: factor.field == COMPLETION for factor in factors for column in factor.roles}
    named_columns = claims.named_by_the_user()
    title_of = claims.table.title_of
    for result in named_columns or claims.having(*FULL_ROLES, Role.UNSURE, Role.PART):
        if result not in claims.roles:
            continue
        working = _working_with_a_factor(result, claims, divides)
        for term in working:
            is_open = term.column in claims.roles or term.column not in claims.all_columns
            if is_open and term.column not in named_columns:
                claims.strike_off(term.column, f"A part of {title_of(result)}")
        for factor in factors:
            for factor_column in factor.roles.keys() & factors_in(working):
                factor.strike_off(factor_column, f"Already applied in {title_of(result)}")


def _working_with_a_factor(result: int, claims: Candidates, divides: dict[int, bool]) -> Working:
    """Finds how a column follows from other claims and a factor, if need be with offsets. Empty where it does not."""
    if len(claims.all_columns) < 2:
        return ()
    numbers = claims.numbers
    spare_columns = [column for column in numbers.columns if not claims.meanings[column].fields]
    for offsets in ([], spare_columns):
        for fit in find_fits(result, [*claims.all_columns, *offsets], divides, numbers, signed=offsets):
            if fit.is_shown and not fit.breaks and _needs_its_factor(result, fit.working, numbers):
                return fit.working
    return ()


def _needs_its_factor(result: int, working: Working, numbers: NumberColumns) -> bool:
    """Tells whether a working has a factor, and fails without it. On a small part, one may hide in the rounding."""
    if not factors_in(working):
        return False
    parts = numbers.series_by_column(term.column for term in working)
    return not signed_parts_of(numbers[result], parts, added_only=())


def _find_claims_before_and_after(claims: Candidates, factor_field: str, factor_column: int) -> tuple[int, int] | None:
    """Finds two columns of claims of which the second is the first with the factor applied."""
    numbers = claims.numbers
    if all(value == 1 for value in numbers.values(factor_column)):
        return None

    for after in claims.having(Role.ULTIMATE, Role.WHOLE, Role.UNSURE):
        for before in claims.roles:
            if before != after and _is_developed(before, after, factor_field, factor_column, numbers):
                return before, after
    return None


def _is_developed(before: int, after: int, factor_field: str, factor_column: int, numbers: NumberColumns) -> bool:
    if factor_field == DEVELOPMENT:
        return is_product(numbers[after], numbers[before], numbers[factor_column])
    return is_product(numbers[before], numbers[after], numbers[factor_column])


def _may_include(source: Source, claims: Candidates, factor: Candidates, factor_column: int) -> bool:
    """Tells whether the chosen claims could already be developed, by their titles or by the columns beside them."""
    numbers = claims.numbers
    if source.takes_the_latest or all(claims.meanings[column].role is Role.PAID for column in source.columns):
        return False
    if _is_titled_as_developed(source, claims):
        return True
    chosen = source.columns[0]
    later_columns = [column for column in numbers.columns if column not in (chosen, factor_column)]
    if any(_is_developed(chosen, later, factor.field, factor_column, numbers) for later in later_columns):
        return False
    size = sum(map(numbers.size, source.columns))
    other_sizes = [numbers.size(column) for column in claims.roles if column not in source.columns]
    return sum(other for other in other_sizes if other < size) > _LEAST_SHARE_BEFORE_A_FACTOR * size


def _is_titled_as_developed(source: Source, claims: Candidates) -> bool:
    for column in source.columns:
        if claims.roles.get(column) in (Role.ULTIMATE, Role.RESERVE) or claims.title_words(column) & trade.ULTIMATE:
            return True
    return False


def _ask_whether_already_applied(source: Source, claims: Candidates, factor: Candidates, factor_column: int) -> None:
    """Asks whether the chosen claims already include a factor, and strikes the factor off if they do."""
    table = claims.table
    titles = listed(map(table.title_of, source.columns))
    choices = {"apply": "the factor is applied", "leave_out": "the factor is not applied again"}
    if _is_likely_within(source, claims, factor):
        choices = with_first("leave_out", choices)
    question = Question(
        kind="column",
        subject=factor.field,
        text=f"In {short_name(table)}, {titles} may already include {table.title_of(factor_column)}.",
        choices=choices,
        spots=column_spots(table, [factor_column]),
    )
    if claims.inquiry.ask(question) == "leave_out":
        factor.strike_off(factor_column, f"Taken as already applied in {titles}")


def _is_likely_within(source: Source, claims: Candidates, factor: Candidates) -> bool:
    """A completion factor is mostly for paid claims, while incurred losses with case reserves are still developed."""
    if factor.field == COMPLETION:
        return True
    if any(claims.title_words(column) & {"ibnr", "ibnp"} for column in claims.all_columns):
        return True
    chosen = source.columns[0]
    is_ultimate = claims.roles.get(chosen) is Role.ULTIMATE and not claims.has_exact_title(chosen)
    return is_ultimate or bool(claims.title_words(chosen) & trade.ULTIMATE)


def _strike_off_inverse(completion: Candidates, development: Candidates) -> None:
    """Strikes off a completion factor that is one over the development factor, since they are the same factor."""
    numbers = completion.numbers
    completion_column = next(iter(completion.roles))
    development_column = next(iter(development.roles))
    pairs = zip(numbers[completion_column], numbers[development_column], strict=True)
    both = [(share.value, multiplier.value) for share, multiplier in pairs if share and multiplier]
    if all(share == 1 for share, _ in both):
        return  # No row shows them to be one factor, so each may serve rows of its own.
    if all(abs(share * multiplier - 1) < _TOLERANCE_OF_AN_INVERSE for share, multiplier in both):
        completion.strike_off(completion_column, f"The inverse of {numbers.table.title_of(development_column)}")


def field_of_completion_factor(column: int, numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry) -> str:
    """Returns the field of a column that is titled as a completion factor. Some offices call a multiplier so."""
    table = numbers.table
    if table.is_entered or DEVELOPMENT not in vocabulary.columns:
        return COMPLETION
    values = numbers.values(column)
    if not values or min(values) < 1 or max(values) == 1:
        return COMPLETION
    title = table.title_of(column)
    question = Question(
        kind="column",
        subject="completion over 1",
        text=f"In {short_name(table)}, {title} is over 1, which a share of claims that is complete is not.",
        choices={"multiplies": "it multiplies claims", "divides": "it divides claims"},
        spots=column_spots(table, [column]),
    )
    if inquiry.ask(question) == "multiplies":
        return DEVELOPMENT
    return COMPLETION
