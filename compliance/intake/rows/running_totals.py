"""Rows that each hold the year so far, or all years so far, as statutory statements do."""

from fractions import Fraction
from itertools import pairwise

from compliance.figures.period_labels import TO_DATE
from compliance.figures.periods import YEAR
from compliance.intake.inquiry import Inquiry, Question, short_name, with_first
from compliance.intake.meaning import CLAIMS, MEMBER_MONTHS, PREMIUM
from compliance.intake.rows.record import Record, flattened, grouped, grouped_by_table, in_use, spots_of
from compliance.intake.vocabulary import Vocabulary
from compliance.patterns import lazy_pattern
from compliance.sheets.table import TextTable

RUNNING_TOTALS = "running totals"

_CUMULATIVE = lazy_pattern(r"\b(?:cumulative|itd|inception[- ]to[- ]date)\b")
# The step from one row to the next, as a share of the first row.
_SMALLEST_STEADY_STEP = Fraction(2, 3)
_LARGEST_STEADY_STEP = Fraction(3, 2)

_Run = list[Record]
"""Records with the same labels, in order of their periods."""


def undo_running_totals(records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Takes from each running total the one before it, so that each row holds its own period alone."""
    flows = [name for name in vocabulary.added_fields if vocabulary.columns[name].over_a_year == "sum"]
    for table, table_records in grouped_by_table(in_use(records)).items():
        if table.is_entered or not all(record.period for record in table_records):
            continue
        runs = _runs_of_running_totals(_runs_by_label(table_records), table, inquiry)
        if not runs:
            continue
        inquiry.settled.add((table, RUNNING_TOTALS))
        inquiry.say(table, "The amounts are running totals, so each row counts less the one before it.")
        for run in runs:
            _take_differences(run, flows)


def _runs_by_label(records: list[Record]) -> list[_Run]:
    groups = grouped(records, lambda record: (record.series, record.heading, *record.labels.values()))
    return [sorted(group, key=lambda record: record.known_period) for group in groups.values()]


def _runs_of_running_totals(runs: list[_Run], table: TextTable, inquiry: Inquiry) -> list[_Run]:
    """Returns the runs within which each row includes the one before. Empty where the rows stand alone."""
    column_titles = [table.header[column] for column in runs[0][0].figure_columns]
    words_around = " ".join([*table.captions, *column_titles]).lower()
    yearly_runs = _split_by_year(runs)
    if yearly_runs and all(map(_grows_from_january, yearly_runs)):
        if _starts_again_each_year(runs, yearly_runs) or TO_DATE.search(words_around):
            return yearly_runs
        return _ask_whether_running_totals(yearly_runs, table, inquiry, is_likely=False)
    if _CUMULATIVE.search(words_around) and all(map(_never_falls, runs)):
        return _ask_whether_running_totals(runs, table, inquiry, is_likely=all(map(_grows_steadily, runs)))
    return []


def _split_by_year(runs: list[_Run]) -> list[_Run]:
    """Returns each year of each run that has more than one row."""
    yearly_runs: list[_Run] = []
    for run in runs:
        yearly_runs += grouped(run, lambda record: record.known_period.year).values()
    return [run for run in yearly_runs if len(run) > 1]


def _grows_from_january(run: _Run) -> bool:
    return run[0].known_period.first % YEAR == 0 and _grows_steadily(run)


def _starts_again_each_year(runs: list[_Run], yearly_runs: list[_Run]) -> bool:
    """Tells whether amounts that grow within each of several years fall back between them."""
    years = {run[0].known_period.year for run in yearly_runs}
    return len(years) > 1 and not all(_is_ascending(_sizes(run)) for run in runs)


def _never_falls(run: _Run) -> bool:
    sizes = _sizes(run)
    claims = [record.amount(CLAIMS) for record in run]
    return len(sizes) > 1 and _is_ascending(sizes) and _is_ascending(claims)


def _is_ascending(amounts: list[Fraction]) -> bool:
    return amounts == sorted(amounts)


def _grows_steadily(run: _Run) -> bool:
    """Tells whether the steps from row to row are each about as large as the first row."""
    sizes = _sizes(run)
    steps = [(later - earlier) / sizes[0] for earlier, later in pairwise(sizes)]
    return bool(steps) and all(_SMALLEST_STEADY_STEP <= step <= _LARGEST_STEADY_STEP for step in steps)


def _sizes(run: _Run) -> list[Fraction]:
    """Returns the steadiest figure that all the rows have. Empty where the periods do not follow each other."""
    for earlier, later in pairwise(run):
        if earlier.known_period.last + 1 != later.known_period.first:
            return []
    for name in (PREMIUM, MEMBER_MONTHS, CLAIMS):
        if all(record.amount(name) > 0 for record in run):
            return [record.amount(name) for record in run]
    return []


def _ask_whether_running_totals(runs: list[_Run], table: TextTable, inquiry: Inquiry, *, is_likely: bool) -> list[_Run]:
    """Returns the runs if they are taken for running totals, and else none."""
    choices = {
        "as_they_stand": "each row holds its own period alone",
        "differences": "each row includes the one before",
    }
    if is_likely:
        choices = with_first("differences", choices)
    question = Question(
        kind="valuations",
        subject=RUNNING_TOTALS,
        text=f"In {short_name(table)}, the amounts rise from row to row, as running totals do.",
        choices=choices,
        spots=spots_of(flattened(runs)),
    )
    inquiry.settled.add((table, RUNNING_TOTALS))
    if inquiry.ask(question) == "differences":
        return runs
    return []


def _take_differences(run: _Run, flows: list[str]) -> None:
    # From the last row back, so that each row is still a running total when it is taken off.
    for later, earlier in pairwise(reversed(run)):
        for name in flows:
            before = earlier.number(name)
            after = later.number(name)
            if before is None:
                later.figures.pop(name, None)
            elif after is not None:
                later.figures[name] = later.figures[name]._replace(value=after - before)
