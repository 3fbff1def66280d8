"""Reads a title that is none of the usual ones: its noun gives the figure, and its other words narrow it."""

from collections.abc import Set

from compliance.intake import trade_words as trade
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    AVERAGE_IN_FORCE,
    CLAIM_COUNT,
    CLAIMS,
    COMPLETION,
    DEVELOPMENT,
    IN_FORCE,
    LIFE_YEARS,
    MEMBER_MONTHS,
    ON_LEVEL,
    PREMIUM,
    PREMIUM_TREND,
    TREND,
    YEAR,
    Meaning,
    Role,
)
from compliance.intake.spelling import words_of
from compliance.patterns import lazy_pattern
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START, STATE

LONGEST_TITLE = 200
MOST_WORDS = 12

_LONGEST_CODE_OF_A_PART = 2
"""Such as the G of "Plan G"."""

_FULL_NAMES = lazy_pattern(
    r"earned premium|premiums? earned|incurred (?:claims|loss)|(?:claims|losses) incurred|member months|life years"
    r"|claim count|number (?:of )?claims|force"
)
_LOSS_RATIO = lazy_pattern(r"(?:(?:actual|incurred|medical) )*(?:(?:loss|benefit|claims?) ratio|lr|mlr)")
_START_OF_AN_EXPLANATION = lazy_pattern(r" (?:as of|including|incl|evaluated|valued|paid through|paid thru) ")
_MEMBER_MONTHS = lazy_pattern(r"\b(?:member|life|enrollee|insured) months?\b")
_LIFE_YEARS = lazy_pattern(r"\b(?:life|member) years\b")
_SPAN_OF_AN_AMOUNT = lazy_pattern(r"to date|(?:calendar|accident|policy) year")
_WITH_RESERVES = lazy_pattern(r"\b(?:incl|including|with|and|plus) (?:ibnr|ibnp|reserves?)\b")

_NOUNS_OF_MEASURES = trade.PREMIUM.union(
    trade.CLAIMS, trade.UNITS_IN_FORCE, trade.FACTOR, trade.DERIVED, {"months", "years", "members", "lives"}
)
_CHANGING_WORDS = trade.OTHER_MEASURES.union(trade.DERIVED, trade.PAID, trade.ULTIMATE, trade.PARTS, trade.AVERAGE)
_LENGTHS_OF_A_PERIOD = frozenset({"year", "years", "yr", "months", "quarter", "qtr"})
_WORDS_OF_CLAIMS = trade.CLAIMS | trade.ULTIMATE | trade.RESERVES | trade.PAID
_LINKING_WORDS = frozenset({"incl", "including", "excl", "excluding", "but", "not", "plus"})
_WORDS_OF_A_CHANGE_IN_RESERVES = trade.RESERVES | trade.CLAIMS | {"change", "in"}
_WORDS_OF_A_COUNT_IN_FORCE = trade.UNITS_IN_FORCE | trade.COUNTING | trade.AVERAGE | trade.ENROLMENT
_WORDS_OF_A_COUNT_OF_LIVES = trade.LIVES | trade.AS_STATED | trade.AVERAGE | trade.COUNTING | {"monthly"}
_WORDS_OF_OTHER_FIGURES = trade.OTHER_MEASURES | {"expense", "expenses", "cost", "costs"}
_NOT_OF_EARNED_PREMIUM = trade.CLAIMS | trade.AVERAGE | trade.RESERVES | trade.PAID | {"force", "inforce"}
_EXPOSURES_BY_UNIT = {"pmpm": MEMBER_MONTHS, "pmpy": LIFE_YEARS}
_WORDS_OF_A_COST = frozenset({"cost", "costs", "total", "net"})
_WORDS_OF_AN_ID = frozenset({"id", "key", "type"})
_ATTRIBUTES_OF_A_CLAIM = _WORDS_OF_AN_ID | {"date", "month", "year", "quarter", "status"}
_WORDS_OF_MONEY = frozenset({"incurred", "loss", "losses", "amount", "amt", "cost", "costs", "expense"})


def names_a_measure(title: str) -> bool:
    """Tells whether a title has a noun of its own, as "Earned premium" has and "Earned" or "Total" has not."""
    return not _NOUNS_OF_MEASURES.isdisjoint(words_of(title[:LONGEST_TITLE]))


def changes_the_meaning(text_over_a_title: str) -> bool:
    """Tells whether words over a title are all known to change its meaning, as "Paid" or "At current rates" do."""
    words = words_of(text_over_a_title[:LONGEST_TITLE])
    unknown_words = set(words) - _CHANGING_WORDS - trade.AS_STATED
    if any(len(word) > 1 for word in unknown_words):
        return False
    changing_words = _CHANGING_WORDS.intersection(words) - trade.SECTIONS
    return bool(changing_words or trade.AT_CURRENT_RATES.search(" ".join(words)))


def field_of_label(words: tuple[str, ...]) -> str | None:
    """Returns the field of a column of states or of periods, if these are the words of such a title."""
    text = " ".join(words)
    if trade.STATE_TITLES.fullmatch(text):
        return STATE
    present = {word for word in words if not word.isdigit()}
    if not present or not present <= trade.PERIOD_WORDS:
        return None
    # "Year ending" gives a whole period, and "Ending" only its last month.
    says_its_length = bool(present & _LENGTHS_OF_A_PERIOD) or text.startswith("month end")
    if not says_its_length:
        if present & trade.STARTS and present != {"beginning"}:
            return PERIOD_START
        if present & trade.ENDS:
            return PERIOD_END
    if present & trade.PERIOD_NOUNS and present != {"months"}:
        return YEAR
    return None


def meaning_of_words(words: tuple[str, ...], *, is_percent: bool = False) -> Meaning:
    """Returns the figure that the words of a title speak of, and how the column stands to it."""
    meaning = Meaning(Role.UNKNOWN)
    if len(words) <= MOST_WORDS:
        meaning = _meaning_by_noun(words, is_percent=is_percent)
    if is_percent or meaning.fields or meaning.per:
        return meaning
    return _meaning_before_explanation(words) or meaning


def _meaning_before_explanation(words: tuple[str, ...]) -> Meaning | None:
    """Returns the meaning of the words before "including" or "as of", if the rest only explains that figure."""
    pieces = _START_OF_AN_EXPLANATION.split(" ".join(words), maxsplit=1)
    if len(pieces) == 1:
        return None
    head, explanation = pieces
    makes_another_figure = bool(trade.CHANGING.intersection(explanation.split()))
    if makes_another_figure:
        return None
    meaning = _meaning_by_noun(tuple(head.split()), is_percent=False)
    if not meaning.fields or meaning.role not in (Role.WHOLE, Role.UNSURE):
        return None
    return meaning._replace(role=Role.UNSURE, is_clear=bool(_FULL_NAMES.search(head)))


def _meaning_by_noun(words: tuple[str, ...], *, is_percent: bool) -> Meaning:
    """Tries the nouns in turn. A word such as "factor" or "ratio" outweighs the figure that it is about."""
    present = set(words)
    text = " ".join(words)
    if present & trade.FACTOR or (is_percent and "complete" in present):
        return _meaning_of_factor(present, text)
    if present & _EXPOSURES_BY_UNIT.keys() and not is_percent:
        return _meaning_per_member(words)
    if "change" in present and present & trade.RESERVES and present <= _WORDS_OF_A_CHANGE_IN_RESERVES:
        return Meaning(Role.RESERVE, (CLAIMS,))
    if is_percent or present & trade.DERIVED:
        return Meaning(Role.OTHER, is_a_loss_ratio=bool(_LOSS_RATIO.fullmatch(text)))
    if _MEMBER_MONTHS.search(text):
        return narrowed(MEMBER_MONTHS, words, {"member", "life", "enrollee", "insured", "month", "months"})
    if _LIFE_YEARS.search(text):
        return narrowed(LIFE_YEARS, words, {"life", "member", "years"})
    if present & trade.PREMIUM:
        return _meaning_of_premium(words, text)
    if present & _WORDS_OF_CLAIMS or "incurred" in present:
        return _meaning_of_claims(words, text)
    if present & trade.UNITS_IN_FORCE and not _identifies_a_policy(present):
        if present & trade.AVERAGE:
            return narrowed(AVERAGE_IN_FORCE, words, _WORDS_OF_A_COUNT_IN_FORCE)
        return narrowed(IN_FORCE, words, _WORDS_OF_A_COUNT_IN_FORCE)
    if present & trade.LIVES and present <= _WORDS_OF_A_COUNT_OF_LIVES:
        return Meaning(Role.OTHER, counts_lives=True)
    if present & trade.BENEFITS and present <= trade.PARTS | trade.AS_STATED:
        return Meaning(Role.PART, (CLAIMS,), extra=words)
    if present & {"benefit", "benefits"} and present <= trade.AS_STATED:
        return Meaning(Role.WHOLE, (CLAIMS,))
    if present & _WORDS_OF_OTHER_FIGURES:
        return Meaning(Role.OTHER)
    return Meaning(Role.UNKNOWN)


def _meaning_per_member(words: tuple[str, ...]) -> Meaning:
    unit = next(word for word in words if word in _EXPOSURES_BY_UNIT)
    other_words = tuple(word for word in words if word not in _EXPOSURES_BY_UNIT)
    amount = _meaning_by_noun(other_words, is_percent=False)
    if other_words and set(other_words) <= _WORDS_OF_A_COST:
        amount = Meaning(Role.UNKNOWN)
    return Meaning(Role.OTHER, per=_EXPOSURES_BY_UNIT[unit], amount=amount)


def _identifies_a_policy(present: set[str]) -> bool:
    """Tells whether a title is like "Policy number" or "Policy form", and not like "Policy count" or "Policies"."""
    if present & _WORDS_OF_AN_ID:
        return True
    is_singular = bool(present & {"policy", "pol", "subscriber", "certificate", "cert", "contract"})
    is_a_count = bool(present & {"count", "counts", "cnt", "ct", "force", "inforce"})
    return is_singular and not is_a_count


def _meaning_of_factor(present: set[str], text: str) -> Meaning:
    if "trend" in present:
        return _meaning_of_trend_factor(present)
    if present & (trade.OTHER_MEASURES - {"cumulative", "age"}):
        return Meaning(Role.OTHER)
    if present & {"completion", "complete"}:
        return Meaning(Role.WHOLE, (COMPLETION,))
    if trade.AT_CURRENT_RATES.search(text) or "olf" in present or "rate level" in text:
        return Meaning(Role.WHOLE, (ON_LEVEL,))
    if present & {"development", "dev", "ldf", "cdf", "ultimate", "ibnr"}:
        return Meaning(Role.WHOLE, (DEVELOPMENT,))
    if "age" in present:
        return Meaning(Role.OTHER)
    return Meaning(Role.UNKNOWN)


def _meaning_of_trend_factor(present: set[str]) -> Meaning:
    words = {word for word in present if not word.isdigit()}
    if not words <= trade.OF_A_WHOLE_TREND:
        return Meaning(Role.OTHER)
    if words & trade.PREMIUM and "pure" not in words:
        return Meaning(Role.WHOLE, (PREMIUM_TREND,))
    return Meaning(Role.WHOLE, (TREND,))


def _meaning_of_premium(words: tuple[str, ...], text: str) -> Meaning:
    if _NOT_OF_EARNED_PREMIUM.intersection(words):
        return Meaning(Role.OTHER)
    if trade.AT_CURRENT_RATES.search(text):
        return narrowed(AT_CURRENT_RATES, words, trade.PREMIUM | {"restated", "crl", "rerated", "adjusted", "approved"})
    return narrowed(PREMIUM, words, trade.PREMIUM | {"income"})


def _meaning_of_claims(words: tuple[str, ...], text: str) -> Meaning:
    """Returns what a title that speaks of claims holds, such as their count, their payments or their reserves."""
    present = set(words)
    if present & trade.AVERAGE:
        return Meaning(Role.OTHER)
    if present & _ATTRIBUTES_OF_A_CLAIM and not _SPAN_OF_AN_AMOUNT.search(text):
        return Meaning(Role.UNKNOWN)
    if present & trade.COUNTING:
        if present & trade.RESERVES:
            return Meaning(Role.OTHER)
        return narrowed(CLAIM_COUNT, words, trade.CLAIMS | trade.COUNTING | trade.ULTIMATE)
    meaning = narrowed(CLAIMS, words, _WORDS_OF_CLAIMS | _LINKING_WORDS)
    if meaning.role is Role.OTHER:
        return meaning
    if present & trade.ULTIMATE or _WITH_RESERVES.search(text):
        return meaning._replace(role=Role.ULTIMATE)
    if present & {"excl", "excluding"}:
        # Claims without their reserves are whole as far as they go. What else is taken out, we cannot tell.
        if present & trade.RESERVES:
            return meaning
        return meaning._replace(role=Role.UNSURE)
    if _speaks_of_reserves(words, text):
        return meaning._replace(role=Role.RESERVE)
    if _speaks_of_payments(words):
        return meaning._replace(role=Role.PAID)
    if present & _WORDS_OF_MONEY:
        return meaning
    return meaning._replace(fields=(CLAIMS, CLAIM_COUNT))


def _speaks_of_reserves(words: tuple[str, ...], text: str) -> bool:
    if "not reported" in text or "not paid" in text:
        return True
    if "incurred" in words:
        # Under a band "Incurred claims", the last words are the column's own.
        return words[-1] in trade.RESERVES
    return bool(trade.RESERVES.intersection(words))


def _speaks_of_payments(words: tuple[str, ...]) -> bool:
    if "incurred" in words:
        return bool(trade.PAID.intersection(words[-2:]))
    return bool(trade.PAID.intersection(words))


def narrowed(field: str, words: tuple[str, ...], words_of_the_field: Set[str]) -> Meaning:
    """Returns how a column stands to its field, by what its title says beyond the field's own words."""
    extra = tuple(word for word in words if word not in words_of_the_field and word not in trade.AS_STATED)
    if not extra:
        return Meaning(Role.WHOLE, (field,))
    if _makes_another_figure(field, extra):
        return Meaning(Role.OTHER)
    is_wider = "incl" in words or "including" in words
    if not is_wider and _names_a_part(extra):
        return Meaning(Role.PART, (field,), extra=extra)
    return Meaning(Role.UNSURE, (field,), extra=extra, is_clear=bool(_FULL_NAMES.search(" ".join(words))))


def _makes_another_figure(field: str, extra_words: tuple[str, ...]) -> bool:
    foreign_words = trade.OTHER_MEASURES.intersection(extra_words)
    is_dated = any(word.isdigit() or word in trade.PERIOD_WORDS for word in extra_words)
    if is_dated and field in (CLAIMS, CLAIM_COUNT):
        # These are the words of a triangle, as in "Cumulative claims at 24 months".
        foreign_words -= {"months", "age", "cumulative"}
    return bool(foreign_words)


def _names_a_part(extra_words: tuple[str, ...]) -> bool:
    if trade.PARTS.isdisjoint(extra_words):
        return False
    return all(word in trade.PARTS or len(word) <= _LONGEST_CODE_OF_A_PART for word in extra_words)
