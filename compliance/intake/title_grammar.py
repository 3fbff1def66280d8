"""Reads a title that is none of the usual ones: its noun gives the figure, and its other words narrow it."""

import re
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
    YEAR,
    Meaning,
    Role,
)
from compliance.intake.spelling import words_of
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START, STATE

LONGEST_TITLE = 200
MOST_WORDS = 12

_FULL_NAMES = re.compile(
    r"earned premium|premiums? earned|incurred (?:claims|loss)|(?:claims|losses) incurred|member months|life years"
    r"|claim count|number (?:of )?claims|force"
)
_LOSS_RATIO = re.compile(r"(?:(?:actual|incurred|medical) )*(?:(?:loss|benefit|claims?) ratio|lr|mlr)")
_EXPLANATION = re.compile(r" (?:as of|including|incl|evaluated|valued|paid through|paid thru) ")


def names_a_measure(title: str) -> bool:
    """Whether a title has a noun of its own, as "Earned premium" has and "Earned" or "Total" has not."""
    nouns = trade.PREMIUM | trade.CLAIMS | trade.UNITS_IN_FORCE | trade.FACTOR | trade.DERIVED
    return bool((nouns | {"months", "years", "members", "lives"}) & set(words_of(title[:LONGEST_TITLE])))


def qualifies(words_over: str) -> bool:
    """Whether words over a title are all known to change its meaning, as "Paid" or "At current rates" do."""
    words = words_of(words_over[:LONGEST_TITLE])
    changing = trade.OTHER_MEASURES | trade.DERIVED | trade.PAID | trade.ULTIMATE | trade.PARTS | trade.AVERAGE
    is_changed = bool((changing - trade.SECTIONS) & set(words) or trade.AT_CURRENT_RATES.search(" ".join(words)))
    return is_changed and all(word in changing or word in trade.AS_STATED or len(word) == 1 for word in words)


def label_field(words: tuple[str, ...]) -> str | None:
    """For the title of a column of states or of periods."""
    text = " ".join(words)
    if trade.STATE_TITLES.fullmatch(text):
        return STATE
    plain = {word for word in words if not word.isdigit()}
    if not plain or not plain <= trade.PERIOD_WORDS:
        return None
    says_its_length = bool({"year", "years", "yr", "months", "quarter", "qtr"} & plain) or text.startswith("month end")
    if plain & trade.STARTS and not says_its_length and plain != {"beginning"}:
        return PERIOD_START
    if plain & trade.ENDS and not says_its_length:
        return PERIOD_END
    return YEAR if plain & trade.PERIOD_NOUNS and plain != {"months"} else None


def measure_of(words: tuple[str, ...], *, is_percent: bool = False) -> Meaning:
    found = _measure(words, is_percent=is_percent) if len(words) <= MOST_WORDS else Meaning(Role.UNKNOWN)
    head, *explanation = _EXPLANATION.split(" ".join(words), maxsplit=1)
    if explanation and not is_percent and not found.fields and not found.per_member_month:
        # What follows "including" explains a figure, unless it makes a ratio or another figure of it.
        own = _measure(tuple(head.split()), is_percent=False)
        if own.fields and own.role in (Role.WHOLE, Role.UNSURE) and not set(explanation[0].split()) & trade.CHANGING:
            return own._replace(role=Role.UNSURE, is_clear=bool(_FULL_NAMES.search(head)))
    return found


def _measure(words: tuple[str, ...], *, is_percent: bool) -> Meaning:
    present, text = set(words), " ".join(words)
    if present & trade.FACTOR or (is_percent and "complete" in present):
        return _factor(present, text)
    if "pmpm" in present and not is_percent:
        return _per_member_month(tuple(word for word in words if word != "pmpm"))
    if "change" in present and present & trade.RESERVES and present <= trade.RESERVES | trade.CLAIMS | {"change", "in"}:
        return Meaning(Role.RESERVE, (CLAIMS,))
    if is_percent or present & trade.DERIVED:
        return Meaning(Role.OTHER, is_a_loss_ratio=bool(_LOSS_RATIO.fullmatch(text)))
    if re.search(r"\b(?:member|life|enrollee|insured) months?\b", text):
        return narrowed(MEMBER_MONTHS, words, {"member", "life", "enrollee", "insured", "month", "months"})
    if re.search(r"\b(?:life|member) years\b", text):
        return narrowed(LIFE_YEARS, words, {"life", "member", "years"})
    if present & trade.PREMIUM:
        return _premium(words, text)
    if present & (trade.CLAIMS | trade.ULTIMATE | trade.RESERVES | trade.PAID) or "incurred" in present:
        return _claims(words, text)
    if present & trade.UNITS_IN_FORCE and not present & {"id", "key", "type"} and not _is_an_id(words):
        name = AVERAGE_IN_FORCE if present & trade.AVERAGE else IN_FORCE
        return narrowed(name, words, trade.UNITS_IN_FORCE | trade.COUNTING | trade.AVERAGE | trade.ENROLMENT)
    if present & trade.LIVES and present <= trade.LIVES | trade.AS_STATED | trade.AVERAGE | trade.COUNTING | {
        "monthly"
    }:
        return Meaning(Role.OTHER, counts_lives=True)
    if present & trade.BENEFITS and present <= trade.PARTS | trade.AS_STATED:
        return Meaning(Role.PART, (CLAIMS,), extra=words)
    if present & {"benefit", "benefits"} and present <= trade.AS_STATED:
        return Meaning(Role.WHOLE, (CLAIMS,))
    is_known = present & (trade.OTHER_MEASURES | {"expense", "expenses", "cost", "costs"})
    return Meaning(Role.OTHER if is_known else Role.UNKNOWN)


def _per_member_month(words: tuple[str, ...]) -> Meaning:
    own = _measure(words, is_percent=False)
    is_whole = own.role in (Role.WHOLE, Role.ULTIMATE) and own.fields[0] in (PREMIUM, AT_CURRENT_RATES, CLAIMS)
    return Meaning(Role.OTHER, per_member_month=own.fields[0] if is_whole else "")


def _is_an_id(words: tuple[str, ...]) -> bool:
    """Such as "Policy", "Policy number" or "Policy form", as opposed to "Policy count" and "Policies"."""
    is_singular = bool({"policy", "pol", "subscriber", "certificate", "cert", "contract"} & set(words))
    return is_singular and not {"count", "counts", "cnt", "ct", "force", "inforce"} & set(words)


def _factor(present: set[str], text: str) -> Meaning:
    if present & (trade.OTHER_MEASURES - {"cumulative", "age"}):
        return Meaning(Role.OTHER)
    if present & {"completion", "complete"}:
        return Meaning(Role.WHOLE, (COMPLETION,))
    if trade.AT_CURRENT_RATES.search(text) or "olf" in present or "rate level" in text:
        return Meaning(Role.WHOLE, (ON_LEVEL,))
    if present & {"development", "dev", "ldf", "cdf", "ultimate", "ibnr"}:
        return Meaning(Role.WHOLE, (DEVELOPMENT,))
    return Meaning(Role.OTHER if "age" in present else Role.UNKNOWN)


def _premium(words: tuple[str, ...], text: str) -> Meaning:
    if set(words) & (trade.CLAIMS | trade.AVERAGE | trade.RESERVES | trade.PAID | {"force", "inforce"}):
        return Meaning(Role.OTHER)
    if trade.AT_CURRENT_RATES.search(text):
        return narrowed(AT_CURRENT_RATES, words, trade.PREMIUM | {"restated", "crl", "rerated", "adjusted", "approved"})
    return narrowed(PREMIUM, words, trade.PREMIUM | {"income"})


def _claims(words: tuple[str, ...], text: str) -> Meaning:
    present = set(words)
    is_no_amount = present & {"id", "key", "type", "date", "month", "year", "quarter", "status"} and not re.search(
        r"to date|(?:calendar|accident|policy) year", text
    )
    if present & trade.AVERAGE or is_no_amount:
        return Meaning(Role.OTHER if present & trade.AVERAGE else Role.UNKNOWN)
    if present & trade.COUNTING:
        is_of_reserves = bool(present & trade.RESERVES)
        return (
            Meaning(Role.OTHER)
            if is_of_reserves
            else narrowed(CLAIM_COUNT, words, trade.CLAIMS | trade.COUNTING | trade.ULTIMATE)
        )
    linking = {"incl", "including", "excl", "excluding", "but", "not", "plus"}
    found = narrowed(CLAIMS, words, trade.CLAIMS | trade.ULTIMATE | trade.RESERVES | trade.PAID | linking)
    if found.role is Role.OTHER:
        return found
    if present & trade.ULTIMATE or re.search(r"\b(?:incl|including|with|and|plus) (?:ibnr|ibnp|reserves?)\b", text):
        return found._replace(role=Role.ULTIMATE)
    if re.search(r"\b(?:excl|excluding)\b", text):
        return found if present & trade.RESERVES else found._replace(role=Role.UNSURE)
    if "not reported" in text or "not paid" in text or (present & trade.RESERVES and "incurred" not in present):
        return found._replace(role=Role.RESERVE)
    # Under a band "Incurred claims", the last words are the column's own.
    if words[-1] in trade.RESERVES:
        return found._replace(role=Role.RESERVE)
    if present & trade.PAID and ("incurred" not in present or set(words[-2:]) & trade.PAID):
        return found._replace(role=Role.PAID)
    is_money = bool(present & {"incurred", "loss", "losses", "amount", "amt", "cost", "costs", "expense"})
    return found if is_money else found._replace(fields=(CLAIMS, CLAIM_COUNT))


def narrowed(field: str, words: tuple[str, ...], own: Set[str]) -> Meaning:
    """By what a title says beyond its measure's own words."""
    extra = tuple(word for word in words if word not in own and word not in trade.AS_STATED)
    is_dated = any(word.isdigit() or word in trade.PERIOD_WORDS for word in extra)
    of_a_triangle = {"months", "age", "cumulative"} if is_dated and field in (CLAIMS, CLAIM_COUNT) else set()
    if set(extra) & (trade.OTHER_MEASURES - of_a_triangle):
        return Meaning(Role.OTHER)
    if not extra:
        return Meaning(Role.WHOLE, (field,))
    is_wider = "incl" in words or "including" in words
    if not is_wider and trade.PARTS & set(extra) and all(word in trade.PARTS or len(word) < 3 for word in extra):
        return Meaning(Role.PART, (field,), extra=extra)
    return Meaning(Role.UNSURE, (field,), extra=extra, is_clear=bool(_FULL_NAMES.search(" ".join(words))))
