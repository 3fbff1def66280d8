"""Notes on experience that can be read, but looks wrong. The bounds are ours, and are wide."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from compliance.errors import first_few
from compliance.figures.periods import YEAR, Period, runs_of
from compliance.figures.showing import show
from compliance.formula.values import Rows
from compliance.intake.facts import Facts
from compliance.intake.meaning import (
    AT_CURRENT_RATES,
    AVERAGE_IN_FORCE,
    CLAIM_COUNT,
    CLAIMS,
    COMPLETION,
    DEVELOPMENT,
    IN_FORCE,
    LIFE_YEARS,
    ON_LEVEL,
    PREMIUM,
)
from compliance.intake.periods.gathering import PeriodSums, sums_by_period
from compliance.intake.places import OWN
from compliance.intake.remarks import Remark
from compliance.rulebook.vocabulary import SCOPES, STANDARD_COLUMNS

_ADDED_FIELDS = [name for name, column in STANDARD_COLUMNS.items() if column.is_added]
_LEAST_LOSS_RATIO = Fraction(1, 50)
_GREATEST_LOSS_RATIO = Fraction(10)
# Dependents raise the lives of a subscriber; months taken for years raise them twelvefold.
_FEWEST_LIVES_A_POLICY = Fraction(1, 4)
_MOST_LIVES_A_POLICY = Fraction(6)
_GREATEST_ROUNDING_OF_A_FACTOR = Fraction(1, 200)
_LEAST_FACTOR = Fraction(1, 5)
_GREATEST_FACTOR = Fraction(20)


def check_data(facts: Facts) -> Iterator[Remark]:
    """Yields the remarks that were made while the tables were read, and then notes on figures that look wrong."""
    yield from facts.remarks
    totals = sums_by_period(facts.rows, _ADDED_FIELDS)
    yield from _note_on(
        _gaps(totals),
        name="gap",
        label="A gap in the years",
        advice="Add the rows, with zeros if there was no business.",
    )
    yield from _note_on(
        _wider_scopes_that_are_smaller(totals),
        name="wider_scope",
        label="A wider scope is smaller",
        advice="It should include the state's own experience.",
    )
    yield from _note_on(
        _unusual_exposures(totals),
        name="exposure",
        label="Life years at odds with the count in force",
        advice="Check months and years.",
    )
    yield from _note_on(
        _unusual_loss_ratios(totals),
        name="loss_ratio",
        label="A loss ratio that suggests mixed units",
        advice="Check for thousands.",
    )
    yield from _note_on(
        _claims_without_a_count(totals),
        name="claim_count",
        label="Claims without a count",
        advice="Leave the count blank if it is unknown.",
    )
    yield from _note_on(
        _unusual_factors(facts.rows), name="factor", label="An unusual factor", advice="Write a 2% increase as 1.02."
    )
    yield from _note_on(
        _unusual_restatements(facts.rows),
        name="restated_premium",
        label="Premium at current rates that suggests mixed units",
        advice="Check for thousands, and correct one of them.",
        status="review",
    )
    yield from _note_on_conflicting_premiums(facts.rows)
    yield from _note_on_dates(facts)


def _note_on(
    cases: Iterator[str], *, name: str, label: str, advice: str, status: Literal["note", "review"] = "note"
) -> Iterator[Remark]:
    """Yields one note that lists the first few cases, if there are any. Each case is worded to follow "in"."""
    listing = first_few((f"in {case}" for case in cases), separator="; ")
    if listing:
        message = f"{listing[0].upper()}{listing[1:]}. {advice}"
        yield Remark(name=name, status=status, label=label, message=message)


def _note_on_conflicting_premiums(rows: Rows) -> Iterator[Remark]:
    cases = list(_conflicting_premiums(rows))
    if cases:
        disagreement = f"In {first_few(cases, separator='; in ')}."
        yield Remark(
            name="premium_at_current_rates",
            status="review",
            label="Two premiums at current rates",
            message=f"{disagreement} The first is used. Remove or correct one of them.",
            disagreement=disagreement,
        )


def _note_on_dates(facts: Facts) -> Iterator[Remark]:
    filed = facts.supplied.get("filed_on")
    effective = facts.supplied.get("effective_on")
    # The dates are written with the year first, so their text sorts as they do.
    if filed and effective and effective.text < filed.text:
        message = f"The rates take effect on {effective.text}, before the filing date of {filed.text}. Check both."
        yield Remark(name="dates", status="note", label="Effective before it was filed", message=message)


def _label(scope: str, period: Period | None) -> str:
    if period is None:
        return f"{scope} rows"
    return f"{scope} {period.label}"


def _gaps(totals: PeriodSums) -> Iterator[str]:
    for scope in SCOPES:
        runs = runs_of(period for group, period in totals if group == scope and period)
        gaps = [Period(earlier.last + 1, later.first - 1).label for earlier, later in pairwise(runs)]
        if gaps:
            yield f"the {scope} rows there is none for {first_few(gaps)}"


def _wider_scopes_that_are_smaller(totals: PeriodSums) -> Iterator[str]:
    """Yields, for each period of a wider scope, the first figure that is under the state's."""
    for (scope, period), sums in totals.items():
        if scope == OWN:
            continue
        for name, state_sum in totals.get((OWN, period), {}).items():
            if name in sums and 0 <= sums[name] < state_sum:
                wider = show(sums[name], "number")
                yield f"{_label(scope, period)}, {name} is {wider}, under the state's {show(state_sum, 'number')}"
                break


def _unusual_exposures(totals: PeriodSums) -> Iterator[str]:
    """Yields a clause for each period whose life years are out of proportion to its count in force."""
    for (scope, period), sums in totals.items():
        in_force = sums.get(AVERAGE_IN_FORCE) or sums.get(IN_FORCE)
        life_years = sums.get(LIFE_YEARS)
        if not in_force or life_years is None:
            continue
        lives = life_years
        if period:
            lives = life_years / Fraction(period.months, YEAR)
        if not _FEWEST_LIVES_A_POLICY <= lives / in_force <= _MOST_LIVES_A_POLICY:
            yield (
                f"{_label(scope, period)}, {show(life_years, 'number')} life years "
                f"stand beside {show(in_force, 'number')} in force"
            )


def _unusual_loss_ratios(totals: PeriodSums) -> Iterator[str]:
    for (scope, period), sums in totals.items():
        premium = sums.get(PREMIUM)
        claims = sums.get(CLAIMS)
        if not premium or not claims:
            continue
        loss_ratio = claims / premium
        if not _LEAST_LOSS_RATIO <= abs(loss_ratio) <= _GREATEST_LOSS_RATIO:
            yield f"{_label(scope, period)}, claims are {show(loss_ratio, 'ratio')} of premium"


def _claims_without_a_count(totals: PeriodSums) -> Iterator[str]:
    for (scope, period), sums in totals.items():
        claims = sums.get(CLAIMS, Fraction(0))
        if claims > 0 and sums.get(CLAIM_COUNT) == 0:
            yield f"{_label(scope, period)}, claims of {show(claims, 'money')} have a claim_count of 0"


def _unusual_factors(rows: Rows) -> Iterator[str]:
    for row in rows:
        for name in (ON_LEVEL, DEVELOPMENT, COMPLETION):
            factor = row.cells.get(name)
            if isinstance(factor, Fraction) and not _LEAST_FACTOR <= factor <= _GREATEST_FACTOR:
                yield f"{row.label}, {name} is {show(factor, 'factor')}"


def _unusual_restatements(rows: Rows) -> Iterator[str]:
    """Yields a clause for each row whose two premiums imply an on-level factor that no rate history would give."""
    for row in rows:
        stated, earned = (row.cells.get(name) for name in (AT_CURRENT_RATES, PREMIUM))
        if not (isinstance(stated, Fraction) and isinstance(earned, Fraction)) or earned <= 0:
            continue
        if not _LEAST_FACTOR <= stated / earned <= _GREATEST_FACTOR:
            yield f"{row.label}, it is {show(stated, 'money')} beside an earned premium of {show(earned, 'money')}"


def _conflicting_premiums(rows: Rows) -> Iterator[str]:
    """Yields a clause for each row whose premium at current rates is not what its own on-level factor gives."""
    for row in rows:
        stated, earned, factor = (row.cells.get(name) for name in (AT_CURRENT_RATES, PREMIUM, ON_LEVEL))
        if not (isinstance(stated, Fraction) and isinstance(earned, Fraction) and isinstance(factor, Fraction)):
            continue
        if abs(stated - earned * factor) > earned * _GREATEST_ROUNDING_OF_A_FACTOR + 1:
            yield (
                f"{row.label}, the premium at current rates is given as {show(stated, 'money')}, "
                f"but earned premium times the on-level factor is {show(earned * factor, 'money')}"
            )
