"""Notes on experience that can be read, but looks wrong. The bounds are ours, and are wide."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from compliance.errors import first_few
from compliance.figures.periods import YEAR, Period, runs_of
from compliance.figures.showing import show
from compliance.formula.values import Rows
from compliance.intake.facts import Facts
from compliance.intake.periods.gathering import PeriodSums, sums_by_period
from compliance.intake.remarks import Remark
from compliance.rulebook.vocabulary import SCOPES, STANDARD_COLUMNS

_ADDED = [name for name, column in STANDARD_COLUMNS.items() if column.is_added]
_LOSS_RATIOS = (Fraction(1, 50), Fraction(10))
# Dependents raise the lives of a subscriber; months taken for years raise them twelvefold.
_LIVES_FOR_EACH_IN_FORCE = (Fraction(1, 4), Fraction(6))
_FACTORS = (Fraction(1, 5), Fraction(20))


def check_data(facts: Facts) -> Iterator[Remark]:
    yield from facts.remarks
    totals = sums_by_period(facts.rows, _ADDED)
    for name, label, cases, advice in (
        ("gap", "A gap in the years", _gaps(totals), "Add the rows, with zeros if there was no business."),
        ("wider_scope", "A wider scope is smaller", _smaller(totals), "It should include the state's own experience."),
        ("exposure", "Life years at odds with the count in force", _exposure(totals), "Check months and years."),
        ("loss_ratio", "A loss ratio that suggests mixed units", _loss_ratios(totals), "Check for thousands."),
        ("claim_count", "Claims without a count", _uncounted(totals), "Leave the count blank if it is unknown."),
        ("factor", "An unusual factor", _factors(facts.rows), "Write a 2% increase as 1.02."),
    ):
        if found := first_few((f"in {case}" for case in cases), separator="; "):
            yield Remark(f"data.{name}", "note", label, f"{found[0].upper()}{found[1:]}. {advice}")
    filed, effective = (facts.supplied.get(name) for name in ("filed_on", "effective_on"))
    if filed and effective and effective.text < filed.text:
        message = f"The rates take effect on {effective.text}, before the filing date of {filed.text}. Check both."
        yield Remark("data.dates", "note", "Effective before it was filed", message)


def _label(key: tuple[str, Period | None]) -> str:
    scope, period = key
    return f"{scope} {period.label if period else 'rows'}"


def _gaps(totals: PeriodSums) -> Iterator[str]:
    for scope in SCOPES:
        runs = runs_of(period for group, period in totals if group == scope and period)
        gaps = [Period(earlier.last + 1, later.first - 1).label for earlier, later in pairwise(runs)]
        if gaps:
            yield f"the {scope} rows there is none for {first_few(gaps)}"


def _smaller(totals: PeriodSums) -> Iterator[str]:
    for (scope, period), sums in totals.items():
        own = totals.get((SCOPES[0], period), {}) if scope != SCOPES[0] else {}
        if name := next((name for name in own if name in sums and 0 <= sums[name] < own[name]), None):
            wide, narrow = (show(each[name], "number") for each in (sums, own))
            yield f"{_label((scope, period))}, {name} is {wide}, under the state's {narrow}"


def _exposure(totals: PeriodSums) -> Iterator[str]:
    low, high = _LIVES_FOR_EACH_IN_FORCE
    for key, sums in totals.items():
        count, lives = sums.get("average_in_force") or sums.get("in_force"), sums.get("life_years")
        years = Fraction(key[1].months, YEAR) if key[1] else 1
        if count and lives is not None and not low <= lives / years / count <= high:
            yield f"{_label(key)}, {show(lives, 'number')} life years stand beside {show(count, 'number')} in force"


def _loss_ratios(totals: PeriodSums) -> Iterator[str]:
    for key, sums in totals.items():
        premium, claims = sums.get("earned_premium"), sums.get("incurred_claims")
        if premium and claims and not _LOSS_RATIOS[0] <= abs(ratio := claims / premium) <= _LOSS_RATIOS[1]:
            yield f"{_label(key)}, claims are {show(ratio, 'ratio')} of premium"


def _uncounted(totals: PeriodSums) -> Iterator[str]:
    for key, sums in totals.items():
        if sums.get("claim_count") == 0 and (claims := sums.get("incurred_claims", Fraction(0))) > 0:
            yield f"{_label(key)}, claims of {show(claims, 'money')} have a claim_count of 0"


def _factors(rows: Rows) -> Iterator[str]:
    for row in rows:
        for name in ("on_level_factor", "development_factor", "completion_factor"):
            if isinstance(factor := row.cells.get(name), Fraction) and not _FACTORS[0] <= factor <= _FACTORS[1]:
                yield f"{row.label}, {name} is {show(factor, 'factor')}"
