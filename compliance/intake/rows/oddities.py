"""Figures whose own arithmetic suggests another reading: a last year that is short, or claims with the wrong sign."""

from fractions import Fraction

from compliance.figures.dates import MONTH_NAMES
from compliance.figures.periods import YEAR
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.meaning import CLAIMS, IN_FORCE, LIFE_YEARS, MEMBER_MONTHS, PREMIUM
from compliance.intake.places import OWN
from compliance.intake.rows.record import Record, grouped, in_use, spots_of, total_of

_SHARE_OF_A_SHORT_YEAR = Fraction(7, 10)


def ask_about_a_short_year(records: list[Record], inquiry: Inquiry) -> None:
    """For each one in force, a part of a year has less exposure and premium than the whole years before it."""
    dated = [record for record in in_use(records) if record.period and not record.table.is_typed]
    by_period = grouped((record for record in dated if record.scope == OWN), lambda record: record.span)
    periods = sorted(by_period)
    if len(periods) < 2 or any(period.months != YEAR for period in periods):
        return
    last, before = periods[-1], periods[-2]
    label = by_period[last][0].when.label
    share = _share(by_period[last], by_period[before])
    if share is None or share >= _SHARE_OF_A_SHORT_YEAR or not label or label.form != "year":
        return
    ends = {f"through_{MONTH_NAMES[month % YEAR].lower()}": month for month in range(last.first, last.last)}
    meanings = {answer: f"it runs through {MONTH_NAMES[month % YEAR].title()}" for answer, month in ends.items()}
    likely = list(ends)[max(round(share * YEAR), 1) - 1]
    own = [record for record in dated if record.period == last]
    question = Question(
        "period",
        f"{last.label} short",
        f"In {short_name(own[0].table)}, {last.label} is small for its count in force, as part of a year would be.",
        {"whole": "it is a whole year", likely: meanings[likely]},
        spots_of(own),
        also_accepts=meanings,
    )
    if (answer := inquiry.ask(question)) in ends:
        for record in own:
            record.period = last._replace(last=ends[answer])


def _share(later: list[Record], earlier: list[Record]) -> Fraction | None:
    for name in (MEMBER_MONTHS, LIFE_YEARS, PREMIUM):
        now, count_now, then, count_then = (
            total_of(field, own) for own in (later, earlier) for field in (name, IN_FORCE)
        )
        if min(now, count_now, then, count_then) > 0:
            # By the year's mean count, since a block that grows fast has little exposure for its ending one.
            return now / ((count_then + count_now) / 2) / (then / count_then)
    return None


def ask_about_negative_claims(records: list[Record], inquiry: Inquiry) -> None:
    for table, own in grouped(in_use(records), lambda record: record.table).items():
        with_claims = [record for record in own if record.amount(CLAIMS)]
        if table.is_typed or len(with_claims) < 2 or any(record.amount(CLAIMS) > 0 for record in with_claims):
            continue
        text = f"In {short_name(table)}, all claims are negative, as a ledger shows what is paid out."
        choices = {"reverse": "their sign is reversed", "as_they_stand": "they are recoveries"}
        if inquiry.ask(Question("meaning", "negative claims", text, choices, spots_of(with_claims))) == "reverse":
            for record in with_claims:
                record.figures[CLAIMS] = record.figures[CLAIMS]._replace(value=-record.amount(CLAIMS))
