"""Finds the unused columns of percentages or factors that could change the result, such as a history of rates."""

from itertools import pairwise, permutations

from compliance.intake import trade_words as trade
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import AT_CURRENT_RATES, CLAIMS, DEVELOPMENT, ON_LEVEL, PREMIUM, PREMIUM_TREND, TREND
from compliance.intake.spelling import words_of
from compliance.patterns import lazy_pattern
from compliance.sheets.sums.amounts import Amount, added
from compliance.sheets.sums.column_arithmetic import Series, divided, relation_of
from compliance.sheets.titles import parse_title

_ADVICE_ON_A_RATE_HISTORY = (
    "The program does not bring premium to current rates from a history of rate changes. Add a column of on-level "
    "factors or of premium at current rates, or answer that this column is left out."
)
_ADVICE_ON_ANY_OTHER = (
    "If it should change the claims or the premium, give it as a factor such as 1.05, in a column titled "
    f"claims_factor or {ON_LEVEL}."
)
_RATE_HISTORY = lazy_pattern(
    r"\b(?:rates?|premiums?|prices?) (?:\w+ )?(?:increase|incr|decrease|change|chg|action|revision|history|index)"
    r"|\b(?:increase|change)s? (?:in|to) rates?\b|\b(?:approved|implemented|filed|renewal) (?:increase|change|rate)"
    r"|\brate (?:level|adjust\w+)$"
)
_LOSS_RATIO = lazy_pattern(r"\b(?:(?:loss|benefit|claims?|lae|combined) ratios?|lr|mlr|blr)\b")
_WORDS_THAT_STAND_APART = frozenset(
    {"credibility", "z", "commission", "commissions", "lapse", "persistency", "frequency", "freq", "years", "per"}
)
"""Words of a small figure that is no adjustment of claims or premium."""
_GREATEST_FACTOR = 3
_GREATEST_INDEX = 300
_MOST_COLUMNS_COMPARED = 12


def holds_percentages_or_factors(column: int, numbers: NumberColumns) -> bool:
    """Tells whether a column is marked as percentages, or holds only small numbers that are not all whole."""
    table = numbers.table
    values = numbers.values(column)
    if not any(values):
        return False
    if parse_title(table.header[column]).is_percent or any("%" in cell for cell in table.column(column)):
        return True
    return max(map(abs, values)) <= _GREATEST_FACTOR and not numbers.has_only_whole_numbers(column)


def is_a_rate_history(column: int, numbers: NumberColumns) -> bool:
    """Tells whether a column is titled as the changes in rates, or as their index, and holds no large amounts."""
    if any(abs(value) > _GREATEST_INDEX for value in numbers.values(column)):
        return False
    return bool(_RATE_HISTORY.search(" ".join(words_of(numbers.table.header[column]))))


def advice_on_unapplied(column: int, given: dict[str, Source], numbers: NumberColumns, inquiry: Inquiry) -> str:
    """Returns how to apply an unused column that could change the result. It is empty for any other column."""
    if is_a_rate_history(column, numbers):
        lacks_current_rates = PREMIUM in given and given.keys().isdisjoint([ON_LEVEL, AT_CURRENT_RATES])
        could_matter = lacks_current_rates and inquiry.is_needed(ON_LEVEL) and any(numbers.values(column))
        if could_matter and not _follows_from_others(column, numbers):
            return _ADVICE_ON_A_RATE_HISTORY
        return ""
    if given.keys().isdisjoint([PREMIUM, CLAIMS]) or not inquiry.is_needed(DEVELOPMENT):
        return ""
    if not holds_percentages_or_factors(column, numbers) or _stands_apart(numbers.table.header[column], given):
        return ""
    if _follows_from_others(column, numbers):
        return ""
    return _ADVICE_ON_ANY_OTHER


def _stands_apart(title: str, given: dict[str, Source]) -> bool:
    """Tells whether a title is that of a loss ratio or a statistic, or of a trend that a column in use holds."""
    words = words_of(title)
    if "trend" in words:
        return TREND in given or PREMIUM_TREND in given or "years" in words
    if _LOSS_RATIO.search(" ".join(words)):
        is_of_expenses_alone = trade.CLAIM_EXPENSES.intersection(words) and trade.CLAIMS.isdisjoint(words)
        return not is_of_expenses_alone
    return bool(_WORDS_THAT_STAND_APART.intersection(words))


def _follows_from_others(column: int, numbers: NumberColumns) -> bool:
    """Tells whether a column is worked out from amounts: as their ratio, their growth or their share of a total.

    Other percentages do not count, since a rate change follows from its own index, and neither is applied.
    """
    amount_columns = [other for other in numbers.columns if not holds_percentages_or_factors(other, numbers)]
    amounts = numbers.series_by_column(other for other in amount_columns if other != column)
    if relation_of(numbers[column], amounts):
        return True
    bases = list(amounts.values())[:_MOST_COLUMNS_COMPARED]
    if any(_is_shown_as(numbers[column], _shares(base)) for base in bases):
        return True
    if is_a_rate_history(column, numbers) and "rate" in numbers.table.header[column].lower():
        # Premium for each member grows by just the rate change, which is then no less a change in rates.
        return False
    ratios: list[Series] = [list(map(divided, top, bottom)) for top, bottom in permutations(bases, 2)]
    return any(_is_shown_as(numbers[column], _growth(base)) for base in [*bases, *ratios])


def _shares(series: Series) -> Series:
    total = added(filter(None, series))
    return [divided(amount, total) for amount in series]


def _growth(series: Series) -> Series:
    growth: list[Amount | None] = [None]
    for earlier, later in pairwise(series):
        ratio = divided(later, earlier)
        if ratio:
            ratio = Amount(ratio.value - 1, ratio.rounding)
        growth.append(ratio)
    return growth


def _is_shown_as(stated: Series, shares: Series) -> bool:
    """Tells whether a column prints some shares, as they are or in percent."""
    pairs = [(amount, share) for amount, share in zip(stated, shares, strict=True) if amount and share]
    for scale in (1, 100):
        if pairs and all(
            amount.is_near(Amount(scale * share.value, scale * share.rounding)) for amount, share in pairs
        ):
            return True
    return False
