"""Sees that claims are developed once: by a factor, or in the column that holds them, and never by both."""

from compliance.intake.columns.candidates import Candidates
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name, with_first
from compliance.intake.meaning import COMPLETION, DEVELOPMENT, Role
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.column_arithmetic import is_product

_TOLERANCE_OF_AN_INVERSE = 0.01


def develop_once(claims: Candidates, factors: list[Candidates]) -> None:
    """Strikes off a factor that the claims already include, or else the claims that include it.

    `factors` holds the candidates for the completion factor and then those for the development factor, where the
    table has any.
    """
    for factor in factors:
        for factor_column in list(factor.roles):
            _settle_factor(claims, factor, factor_column)
    remaining = [factor for factor in factors if factor.roles]
    if len(remaining) == 2:
        _strike_off_inverse(completion=remaining[0], development=remaining[1])


def _settle_factor(claims: Candidates, factor: Candidates, factor_column: int) -> None:
    pair = _find_claims_before_and_after(claims, factor.field, factor_column)
    if pair is None:
        _ask_whether_already_applied(claims, factor, factor_column)
        return
    before, after = pair
    title_of = claims.table.title_of
    if claims.roles[before] is Role.WHOLE or claims.roles[after] is Role.UNSURE:
        claims.strike_off(after, f"{title_of(before)} with {title_of(factor_column)} applied")
    else:
        claims.strike_off(before, f"{title_of(after)} before {title_of(factor_column)}")
        factor.strike_off(factor_column, f"Already applied in {title_of(after)}")


def _find_claims_before_and_after(claims: Candidates, factor_field: str, factor_column: int) -> tuple[int, int] | None:
    """Finds two columns of claims of which the second is the first with the factor applied."""
    numbers = claims.numbers
    if all(value == 1 for value in numbers.values(factor_column)):
        return None

    def is_developed(before: int, after: int) -> bool:
        if factor_field == DEVELOPMENT:
            return is_product(numbers[after], numbers[before], numbers[factor_column])
        return is_product(numbers[before], numbers[after], numbers[factor_column])

    for after in claims.having(Role.ULTIMATE, Role.WHOLE, Role.UNSURE):
        for before in claims.roles:
            if before != after and is_developed(before, after):
                return before, after
    return None


def _ask_whether_already_applied(claims: Candidates, factor: Candidates, factor_column: int) -> None:
    """Asks whether ultimate claims already include a factor, and strikes the factor off if they do."""
    ultimate_columns = claims.having(Role.ULTIMATE)
    if not ultimate_columns:
        return
    table = claims.table
    ultimate = ultimate_columns[0]
    choices = {"apply": "the factor is applied", "leave_out": "the factor is not applied again"}
    if not claims.has_exact_title(ultimate):
        choices = with_first("leave_out", choices)
    question = Question(
        kind="column",
        subject=factor.field,
        text=f"In {short_name(table)}, {table.title_of(ultimate)} may already include {table.title_of(factor_column)}.",
        choices=choices,
        spots=column_spots(table, [factor_column]),
    )
    if claims.inquiry.ask(question) == "leave_out":
        factor.strike_off(factor_column, f"Taken as already applied in {table.title_of(ultimate)}")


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
