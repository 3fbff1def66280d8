"""A filing that holds only what a memorandum used. It has no comments, no other columns and no rows of members."""

import csv
import io
from collections.abc import Mapping
from decimal import Context, Decimal
from fractions import Fraction

from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError
from compliance.figures.kinds import PERCENT_KINDS, Scalar
from compliance.figures.periods import YEAR, Period
from compliance.files.yaml_writer import as_yaml
from compliance.filing.model import FILING_FORMAT, Entries
from compliance.filing.reader import parse_filing
from compliance.formula.values import Row
from compliance.intake.facts import read_facts
from compliance.intake.meaning import LIFE_YEARS, MEMBER_MONTHS
from compliance.reports.memorandum.used_data import columns_used, rows_shown
from compliance.rulebook.quantities import Column
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START

_ARITHMETIC = Context(prec=40)
"""A factor that was averaged over months may have endless decimals."""


def used_filing(assessment: Assessment, calculation: Calculation) -> bytes | None:
    """Returns, as YAML, a filing that gives the same figures. It is read back first, and None says that it differed."""
    columns = columns_used(calculation)
    rows = [_experience_row(row, columns, calculation.facts.column_rounding) for row in rows_shown(calculation)]
    # Typed rows cannot say that one counts which the reader would leave out, as a projected year. A table can.
    for experience in (rows, _as_table_that_all_counts(rows)):
        content = _filing_with(experience, assessment, calculation)
        if _reads_back_as(rows, content, columns, calculation):
            return content
    return None


def _as_table_that_all_counts(rows: list[dict[str, str]]) -> dict[str, object]:
    titles = list(dict.fromkeys(name for row in rows for name in row))
    text = io.StringIO()
    writer = csv.DictWriter(text, titles, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return {"text": text.getvalue(), "use_rows": [str(number) for number in range(2, len(rows) + 2)]}


def _reads_back_as(
    rows: list[dict[str, str]], content: bytes, columns: dict[str, Column], calculation: Calculation
) -> bool:
    try:
        facts = read_facts(parse_filing(content, "filing.yaml", _no_file), calculation.rule.whole)
    except ComplianceError:
        return False
    return rows == [_experience_row(row, columns, calculation.facts.column_rounding) for row in facts.rows]


def _no_file(path: str, place: str) -> tuple[str, bytes]:
    raise ComplianceError.at(place, f"{path} is not attached.")


def _filing_with(experience: object, assessment: Assessment, calculation: Calculation) -> bytes:
    filing = assessment.filing
    facts = calculation.facts
    tree: dict[str, object] = {
        "format": FILING_FORMAT,
        "standard": assessment.standard.file.id,
        "filing": {name: str(value) for name, value in filing.identity if value},
        "actuary": {name: value for name, value in filing.actuary if value},
        "experience": experience,
        "schedules": {
            name: [_cells(row, columns_used(calculation, name), {}) for row in rows]
            for name, rows in facts.schedules.items()
        },
        "inputs": _texts(filing.inputs),
        "submitted": _texts(filing.submitted),
        "readings": dict(facts.readings),
        "narrative": _texts(filing.narrative),
        "sections": [section._asdict() for section in filing.sections],
        "benchmarks": {benchmark.method.text: _texts(benchmark.inputs) for benchmark in filing.benchmarks or ()},
        "sensitivity": "true" if filing.shows_sensitivity else "",
        "rule_confirmed_on": str(filing.rule_confirmed_on or ""),
    }
    return as_yaml({key: value for key, value in tree.items() if value}).encode(errors="replace")


def _texts(entries: Entries) -> dict[str, str]:
    return {name: entry.text for name, entry in entries.items() if entry.text}


def _experience_row(row: Row, columns: dict[str, Column], rounding: Mapping[str, Fraction]) -> dict[str, str]:
    texts = {"scope": row.group, **_period(row.period), **_cells(row, columns, rounding)}
    months = row.cells.get(MEMBER_MONTHS)
    life_years = row.cells.get(LIFE_YEARS)
    if LIFE_YEARS in texts and isinstance(life_years, Fraction) and months == life_years * YEAR:
        # Months give the years exactly, where the years' own decimals would have no end.
        del texts[LIFE_YEARS]
        texts[MEMBER_MONTHS] = _decimal(life_years * YEAR)
    return texts


def _period(period: Period | None) -> dict[str, str]:
    if period is None:
        return {}
    if period.lag or period.is_calendar_year:
        return {"year": period.label}
    return {PERIOD_START: _month(period.first), PERIOD_END: _month(period.last)}


def _month(number: int) -> str:
    return f"{number // YEAR}-{number % YEAR + 1:02d}"


def _cells(row: Row, columns: dict[str, Column], rounding: Mapping[str, Fraction]) -> dict[str, str]:
    return {
        name: _text(row.cells[name], column, rounding.get(name))
        for name, column in columns.items()
        if name in row.cells
    }


def _text(value: Scalar, column: Column, rounding: Fraction | None) -> str:
    """Returns a cell as text. A factor keeps the places to which it was printed, since they decide its leeway."""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, Fraction):
        return str(value)
    if column.type in PERCENT_KINDS:
        return f"{_decimal(100 * value)}%"
    text = _decimal(value)
    places = 0
    while rounding and Fraction(1, 2 * 10**places) > rounding:
        places += 1
    whole, _, decimals = text.partition(".")
    if len(decimals) >= places:
        return text
    return f"{whole}.{decimals.ljust(places, '0')}"


def _decimal(number: Fraction) -> str:
    return f"{_ARITHMETIC.divide(Decimal(number.numerator), Decimal(number.denominator)):f}"
