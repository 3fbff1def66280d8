"""Sees that claims are developed once: by a factor, or in the column that holds them, and never by both."""

from compliance.intake.columns.figures import Figures
from compliance.intake.columns.sources import Contest
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import COMPLETION, DEVELOPMENT, Role
from compliance.intake.terms import Terms
from compliance.sheets.column_arithmetic import is_product


def develop_once(claims: Contest, factors: list[Contest], figures: Figures, inquiry: Inquiry) -> None:
    for contest in factors:
        for factor in list(contest.roles):
            _settle(claims, contest, factor, figures, inquiry)
    columns = [next(iter(contest.roles)) for contest in factors if contest.roles]
    if len(columns) == 2 and all(abs(one * other - 1) < 0.01 for one, other in _pairs(figures, *columns)):
        factors[0].explain(columns[0], f"The inverse of {figures.table.title_of(columns[1])}")


def _pairs(figures: Figures, one: int, other: int) -> list[tuple[float, float]]:
    return [
        (left.value, right.value) for left, right in zip(figures[one], figures[other], strict=True) if left and right
    ]


def _settle(claims: Contest, contest: Contest, factor: int, figures: Figures, inquiry: Inquiry) -> None:
    table = figures.table

    def develops(base: int, result: int) -> bool:
        larger, smaller = (result, base) if contest.field == DEVELOPMENT else (base, result)
        is_neutral = all(value == 1 for value in figures.values(factor))
        return not is_neutral and is_product(figures[larger], figures[smaller], figures[factor])

    for result in claims.having(Role.ULTIMATE, Role.WHOLE, Role.UNSURE):
        for base in [base for base in claims.roles if base != result and develops(base, result)]:
            if claims.roles[base] is Role.WHOLE or claims.roles[result] is Role.UNSURE:
                claims.explain(result, f"{table.title_of(base)} with {table.title_of(factor)} applied")
            else:
                claims.explain(base, f"{table.title_of(result)} before {table.title_of(factor)}")
                contest.explain(factor, f"Already applied in {table.title_of(result)}")
            return
    for ultimate in claims.having(Role.ULTIMATE)[:1]:
        spot = Spot(table, "column", factor)
        text = f"In {short_name(table)}, {table.title_of(ultimate)} may already include {table.title_of(factor)}."
        choices = {"apply": "the factor is applied", "leave_out": "the factor is not applied again"}
        if not claims.is_exact(ultimate):
            choices = dict(reversed(choices.items()))
        if inquiry.ask(Question("column", contest.field, text, choices, [spot])) == "leave_out":
            contest.explain(factor, f"Taken as already applied in {table.title_of(ultimate)}")


def field_of_factor(field: str, column: int, figures: Figures, terms: Terms, inquiry: Inquiry) -> str:
    """Some offices call a multiplier a completion factor, and the reverse."""
    table = figures.table
    if field != COMPLETION or table.is_typed or DEVELOPMENT not in terms.vocabulary.columns:
        return field
    values = figures.values(column)
    if not values or min(values) < 1 or max(values) == 1:
        return field
    text = (
        f"In {short_name(table)}, {table.title_of(column)} is over 1, which a share of claims that is complete is not."
    )
    choices = {"multiplies": "it multiplies claims", "divides": "it divides claims"}
    answer = inquiry.ask(Question("column", "completion over 1", text, choices, [Spot(table, "column", column)]))
    return DEVELOPMENT if answer == "multiplies" else field
