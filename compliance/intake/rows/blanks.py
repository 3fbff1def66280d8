"""Empty cells in a column that restates the experience. The writer may have meant 1, or forgotten a figure."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from compliance.errors import listed
from compliance.figures.reading import Figure
from compliance.figures.showing import show
from compliance.intake.inquiry import Inquiry, Question, slug
from compliance.intake.meaning import AT_CURRENT_RATES, COMPLETION, DEVELOPMENT, ON_LEVEL, PREMIUM
from compliance.intake.rows.record import Record, grouped, in_use, rows_named, spots_of
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.quantities import Column

_MOST_DEVELOPMENT_OF_MATURE_CLAIMS = Fraction(5, 100)
_DOES_THE_WORK_OF = {
    ON_LEVEL: AT_CURRENT_RATES,
    AT_CURRENT_RATES: ON_LEVEL,
    DEVELOPMENT: COMPLETION,
    COMPLETION: DEVELOPMENT,
}
"""For a column, the other one by which a row may be restated in the same way."""


class _Gap(NamedTuple):
    """A record whose cell is empty, and the factor that its neighbours suggest."""

    record: Record
    nearest_factor: Fraction


def ask_about_blank_factors(records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Asks about each column of factors, or of premium at current rates, that is empty in some rows only.

    The other answer gives such a row the factor of its nearest neighbour. So the doubt stops nobody where that factor
    is 1 too, or where the standard does not count the row.
    """
    if inquiry.is_entered:
        return
    for name, spec in vocabulary.columns.items():
        restates = spec.type == "factor" or name == AT_CURRENT_RATES
        if not restates or not inquiry.is_needed(name):
            continue
        with_column = [record for record in in_use(records) if name in record.columns]
        gaps = _find_gaps(name, with_column)
        if gaps and inquiry.ask(_question_about_field(name, spec, gaps)) == "nearest":
            for gap in gaps:
                _fill_in(name, gap.record, gap.nearest_factor)
        if name == AT_CURRENT_RATES:
            _restate_remaining_premium(with_column)


def factors_of_empty_cells(
    name: str, column: int, records: list[Record], factors: dict[Record, Fraction], inquiry: Inquiry
) -> dict[Record, Fraction]:
    """Returns a factor for each record that has none in the column of one part's factors. It asks as for any other."""
    empty = [record for record in records if record not in factors]
    taken = dict.fromkeys(empty, Fraction(1))
    if not factors:
        return taken
    gaps = [_Gap(record, _nearest_factor(record, factors)) for record in empty]
    gaps = [gap for gap in gaps if not _has_matured(name, gap, factors)]
    if not gaps:
        return taken
    table = records[0].table
    question = _question_about(table.header[column], table.title_of(column), "an empty cell is 1", gaps)
    if inquiry.ask(question) == "nearest":
        taken.update(gaps)
    return taken


def note_other_blanks(records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Keeps a remark about the columns that take their default in some rows, and raised no question."""
    if inquiry.is_entered:
        return
    partly_blank = []
    for name, spec in vocabulary.columns.items():
        if spec.default is None or slug(f"blank {name}") in inquiry.doubts:
            continue
        are_filled = [name in record.figures for record in in_use(records) if name in record.columns]
        if any(are_filled) and not all(are_filled):
            partly_blank.append(name)
    if partly_blank:
        message = f"Empty in some rows, where the default is used: {listed(partly_blank)}."
        inquiry.note("blank_factor", "Blank factors", message)


def _find_gaps(name: str, records: list[Record]) -> list[_Gap]:
    """Finds the records that lack a factor which others in their column have."""
    gaps = []
    for of_one_column in grouped(records, lambda record: (record.table, record.columns[name])).values():
        factors = {}
        for record in of_one_column:
            factor = _factor_of(name, record)
            if factor is not None:
                factors[record] = factor
        if not factors:
            continue
        for record in of_one_column:
            is_restated_otherwise = _DOES_THE_WORK_OF.get(name) in record.figures
            if not _is_blank(name, record) or is_restated_otherwise:
                continue
            gap = _Gap(record, _nearest_factor(record, factors))
            if not _has_matured(name, gap, factors):
                gaps.append(gap)
    return gaps


def _has_matured(name: str, gap: _Gap, developed: Iterable[Record]) -> bool:
    """Tells whether claims are older than all that are developed, of which the oldest are nearly complete.

    Exhibits commonly give no factor for such years.
    """
    if name not in (DEVELOPMENT, COMPLETION) or abs(gap.nearest_factor - 1) > _MOST_DEVELOPMENT_OF_MATURE_CLAIMS:
        return False
    return all(gap.record.known_period.last < record.known_period.last for record in developed)


def _is_blank(name: str, record: Record) -> bool:
    """Tells whether a record lacks a factor, or one of several that are multiplied together."""
    if name not in record.figures:
        return True
    columns = record.columns[name]
    cells = record.table.rows[record.row]
    return len(columns) > 1 and not all(cells[column] for column in columns)


def _factor_of(name: str, record: Record) -> Fraction | None:
    """Returns a record's factor. For premium at current rates, that is its ratio to earned premium."""
    number = record.number(name)
    if number is None or _is_blank(name, record):
        return None
    if name != AT_CURRENT_RATES:
        return number
    if not record.amount(PREMIUM):
        return None
    return number / record.amount(PREMIUM)


def _nearest_factor(record: Record, factors: dict[Record, Fraction]) -> Fraction:
    """Returns the factor of the nearest period, in the same series if it can. Of several, the furthest from 1."""

    def distance(neighbour: Record) -> tuple[bool, int, Fraction]:
        months_apart = abs(neighbour.known_period.last - record.known_period.last)
        return neighbour.series != record.series, months_apart, -abs(factors[neighbour] - 1)

    return factors[min(factors, key=distance)]


def _question_about_field(name: str, spec: Column, gaps: list[_Gap]) -> Question:
    records = [gap.record for gap in gaps]
    title = records[0].table.title_of(records[0].columns[name][0])
    if len(records[0].columns[name]) > 1:
        title = f"A part of {name}"
    return _question_about(name, title, _meaning_of_an_empty_cell(name, spec), gaps)


def _question_about(subject: str, title: str, meaning_of_an_empty_cell: str, gaps: list[_Gap]) -> Question:
    """Returns the question what the empty cells of one column mean."""
    records = [gap.record for gap in gaps]
    return Question(
        kind="blank",
        subject=subject,
        text=f"{title} is filled in for some rows, but is empty in {rows_named(records)}.",
        choices={
            "as_empty": meaning_of_an_empty_cell,
            "nearest": "such a row is restated as that of the nearest period is",
        },
        spots=spots_of(records),
        advice="If a figure was left out, fill it in.",
    )


def _meaning_of_an_empty_cell(name: str, spec: Column) -> str:
    if name == AT_CURRENT_RATES:
        return "the earned premium of such a row is at current rates"
    if spec.default is None:
        return "such a row gives no factor of its own"
    return f"an empty cell is {spec.default}"


def _fill_in(name: str, record: Record, factor: Fraction) -> None:
    if name != AT_CURRENT_RATES:
        record.figures[name] = Figure(factor, show(factor, "factor"))
        return
    premium = record.number(PREMIUM)
    if premium is not None:
        record.figures[name] = Figure(premium * factor, show(premium * factor, "money"))


def _restate_remaining_premium(records: list[Record]) -> None:
    """Works out premium at current rates where it is empty, since one empty month would lose the year's sum."""
    if not any(AT_CURRENT_RATES in record.figures for record in records):
        return
    for record in records:
        if AT_CURRENT_RATES not in record.figures:
            _fill_in(AT_CURRENT_RATES, record, record.number(ON_LEVEL) or Fraction(1))
