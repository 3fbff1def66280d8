"""The rows of a triangle: each period at several ages. Cumulative amounts count once, at the latest age."""

import re
from fractions import Fraction
from itertools import pairwise

from compliance.errors import quoted
from compliance.figures.period_labels import parse_label
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, short_name, with_first
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, PREMIUM
from compliance.intake.rows.record import (
    Record,
    flattened,
    grouped_by_table,
    groups_alike_but_for,
    in_use,
    label_titles,
    spots_of,
)
from compliance.patterns import lazy_pattern

EARLIER_VALUATION = "An earlier valuation"

_AGE = lazy_pattern(r"\D{0,12}?(\d{1,3})(?: ?(?:months?|mos?\.?|m|years?|yrs?\.?))?", re.IGNORECASE)
_LEAST_DEVELOPMENT = Fraction(7, 10)

_Triangle = list[list[Record]]
"""For each period, its valuations in order of age."""


def keep_latest_valuations(records: list[Record], inquiry: Inquiry) -> None:
    """Leaves out all but the latest valuation of each period, where a column of labels gives ages or dates."""
    for table, table_records in grouped_by_table(in_use(records)).items():
        if table.is_entered:
            continue
        for title in label_titles(table_records):
            triangle = _triangle_under(title, in_use(table_records))
            if triangle and _holds_valuations(title, triangle, inquiry):
                inquiry.say(
                    table,
                    f"The amounts are cumulative by {quoted(title)}, so each period counts at its latest valuation.",
                )
                _keep_latest(triangle)


def _age_in(label: str) -> int | None:
    """Returns a number by which valuations sort: the month of a date, or an age such as "24 months"."""
    period_label = parse_label(label)
    if period_label:
        return period_label.period.last
    match = _AGE.fullmatch(label)
    if match:
        return int(match[1])
    return None


def _triangle_under(title: str, records: list[Record]) -> _Triangle:
    """Arranges the records by the ages under a title. Empty where the labels are no ages."""
    ages: dict[Record, int] = {}
    for record in records:
        age = _age_in(record.label(title))
        if age is None or record.is_in_a_total:
            return []
        ages[record] = age
    triangle = []
    for valuations in groups_alike_but_for(title, records):
        repeats_an_age = len({ages[record] for record in valuations}) < len(valuations)
        if repeats_an_age:
            return []
        triangle.append(sorted(valuations, key=lambda record: ages[record]))
    if all(len(valuations) == 1 for valuations in triangle):
        return []
    return triangle


def _holds_valuations(title: str, triangle: _Triangle, inquiry: Inquiry) -> bool:
    """Decides by three signs: the title, the shape and the growth. All three settle it, and two raise a question."""
    is_titled = bool(trade.VALUATION_TITLES.search(title.lower().replace("_", " ")))
    is_staircase = _is_staircase(triangle)
    is_cumulative = _is_cumulative(triangle)
    if is_staircase and is_cumulative and is_titled:
        return True
    if is_staircase:
        is_in_doubt = is_cumulative or is_titled
    else:
        is_in_doubt = is_cumulative and is_titled and not _is_age_of_the_insured(title, triangle)
    if not is_in_doubt:
        return False
    choices = {"latest": "each period counts at its latest valuation", "add": "the rows are added up"}
    if not is_cumulative:
        choices = with_first("add", choices)
    question = Question(
        kind="valuations",
        subject=title,
        text=f"In {short_name(triangle[0][0].table)}, {quoted(title)} may give each period at several valuations.",
        choices=choices,
        spots=spots_of(flattened(triangle)),
    )
    return inquiry.ask(question) != "add"


def _is_staircase(triangle: _Triangle) -> bool:
    """Tells whether later periods have fewer valuations."""
    ends_and_depths = set()
    for valuations in triangle:
        period = valuations[0].period
        if period:
            ends_and_depths.add((period.last, len(valuations)))
    depths = [depth for _end, depth in sorted(ends_and_depths)]
    never_deepens = all(later <= earlier for earlier, later in pairwise(depths))
    return len(depths) > 1 and never_deepens and depths[0] > depths[-1]


def _is_cumulative(triangle: _Triangle) -> bool:
    """Tells whether claims hold up from age to age. Incurred claims may fall a little, and increments fall a lot."""
    growth = []
    for valuations in triangle:
        for earlier, later in pairwise(valuations):
            growth += _development_between(earlier, later)
    return bool(growth) and min(growth) > _LEAST_DEVELOPMENT


def _development_between(earlier: Record, later: Record) -> list[Fraction]:
    ratios = []
    for name in (CLAIMS, CLAIM_COUNT):
        before = earlier.number(name)
        after = later.number(name)
        if before and after is not None:
            ratios.append(after / before)
    return ratios


def _is_age_of_the_insured(title: str, triangle: _Triangle) -> bool:
    """Tells whether the title is "Age", which is more often the insured's, unless each period has one premium."""
    return title.lower().strip() == "age" and not all(map(_has_one_premium, triangle))


def _has_one_premium(valuations: list[Record]) -> bool:
    premiums = {record.number(PREMIUM) for record in valuations}
    return len(premiums) == 1 and bool(premiums.pop())


def _keep_latest(triangle: _Triangle) -> None:
    """Leaves out the earlier valuations. A latest one without premium takes the last that was given."""
    for *earlier_valuations, latest in triangle:
        for record in reversed(earlier_valuations):
            record.leave_out("explained", EARLIER_VALUATION)
            if PREMIUM in record.figures:
                latest.figures.setdefault(PREMIUM, record.figures[PREMIUM])
