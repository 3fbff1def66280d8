"""Findings on the rows of experience that every standard gets."""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction

from compliance.assessment.findings import Finding
from compliance.engine.evaluation import Evaluation
from compliance.figures.periods import YEAR, Period, month_of
from compliance.formula.row_labels import describe_rows
from compliance.formula.values import ABSENT, Row, Rows

# Without a filing date, a year is allowed for the time from filing to taking effect.
_MOST_YEARS_BEFORE = {"filed_on": 2, "effective_on": 3}
_DATE_WORDS = {"filed_on": "the filing of", "effective_on": "the effective date of"}


def findings_on_experience(evaluation: Evaluation) -> Iterator[Finding]:
    """Notes the rows that no figure needed, and those with no premium or with negative claims."""
    unused_rows = _unused_rows(evaluation)
    if unused_rows:
        message = f"No figure of this standard needs these rows: {describe_rows(unused_rows)}."
        yield _note("left_out", "Experience left out", message)

    rows = evaluation.facts.rows
    rows_without_premium = tuple(row for row in rows if row.cells.get("earned_premium") == 0)
    if rows_without_premium:
        where = describe_rows(rows_without_premium)
        message = f"earned_premium is zero in {where}. Correct it, or leave it blank if unknown."
        yield _note("zero_premium", "Zero premium", message)

    rows_with_negative_claims = tuple(row for row in rows if _has_negative_claims(row))
    if rows_with_negative_claims:
        where = describe_rows(rows_with_negative_claims)
        message = f"incurred_claims is negative in {where}, and is used so. Check its sign."
        yield _note("negative_claims", "Negative claims", message)


def findings_on_age(evaluation: Evaluation) -> Iterator[Finding]:
    """Yields a matter for review if the experience that was used ended over two years before the filing."""
    file = evaluation.rule.file
    supports_a_proposal = file.rate is not None and file.rate.proposed is not None
    date_name = next((name for name in _MOST_YEARS_BEFORE if evaluation.is_given(name)), None)
    if date_name is None or (file.is_method and not supports_a_proposal):
        return
    day = evaluation.value(date_name)
    assert isinstance(day, date)

    for scope, period in _latest_periods_used(evaluation).items():
        # A policy year's claims go on for the policies' term after its last month.
        whole_months_between = month_of(day) - (period.last + 2 * period.lag) - 1
        if whole_months_between >= _MOST_YEARS_BEFORE[date_name] * YEAR:
            statement = (
                f"The {scope} experience that is used ends with {period.label}, "
                f"{whole_months_between} months before {_DATE_WORDS[date_name]} {day}."
            )
            yield Finding(
                kind="experience",
                name="stale",
                status="review",
                subject="The experience is old",
                message=f"{statement} Add the later periods, or correct the dates.",
                basis="ours",
                for_filer=statement,
            )
            return


def _unused_rows(evaluation: Evaluation) -> Rows:
    lead_figure = evaluation.value(evaluation.rule.file.headline[0])
    if isinstance(lead_figure, ABSENT):  # the rows may well be needed once it can be computed
        return ()
    used_rows = {*evaluation.cells, *evaluation.facts.rows_added_into(evaluation.cells)}
    return tuple(row for row in evaluation.facts.rows if row not in used_rows)


def _has_negative_claims(row: Row) -> bool:
    claims = row.cells.get("incurred_claims")
    return isinstance(claims, Fraction) and claims < 0


def _note(name: str, subject: str, message: str) -> Finding:
    return Finding(kind="experience", name=name, status="note", subject=subject, message=message)


def _latest_periods_used(evaluation: Evaluation) -> dict[str, Period]:
    """Returns the latest period of each scope from which a figure was read."""
    latest_by_scope: dict[str, Period] = {}
    for row in evaluation.facts.rows:
        if row.period is None or row not in evaluation.cells:
            continue
        latest = latest_by_scope.get(row.group)
        if latest is None or row.period.last > latest.last:
            latest_by_scope[row.group] = row.period
    return latest_by_scope
