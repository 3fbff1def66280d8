"""The experience as the memorandum shows it: a table for each place, in dollars, with loss ratios and totals."""

from collections.abc import Sequence
from fractions import Fraction

from compliance.analysis.loss_ratios import total_if_known
from compliance.assessment.calculation import Calculation
from compliance.errors import in_sentence, listed
from compliance.figures.kinds import Kind
from compliance.figures.showing import show
from compliance.filing.model import Filing
from compliance.formats.grid import TextGrid, grid_of_columns
from compliance.formula.values import Row, Rows, Value
from compliance.intake.meaning import CLAIMS, LIFE_YEARS, MEMBER_MONTHS, PREMIUM
from compliance.intake.periods.gathering import sums_by_period
from compliance.intake.places import NATIONWIDE, OWN
from compliance.reports.exhibits import BLANK, period_column, shown_column
from compliance.reports.memorandum.tables import MOST_ROWS, Exhibit, cut_to_length
from compliance.reports.memorandum.used_data import columns_used, rows_shown
from compliance.reports.voice import Voice, with_unit
from compliance.rulebook.quantities import Column
from compliance.rulebook.vocabulary import SCOPES


def experience_exhibits(calculation: Calculation, voice: Voice) -> list[Exhibit]:
    """Returns a table for each scope that the rule reads."""
    all_rows = rows_shown(calculation)
    columns = columns_used(calculation)
    exhibits = []
    for scope in SCOPES:
        rows = tuple(row for row in all_rows if row.group == scope)
        if not rows:
            continue
        notes = [_note_on_adding_up(scope, calculation, voice), _note_on_unused(rows, calculation)]
        if len(rows) > MOST_ROWS:
            notes.insert(0, f"{len(rows):,} rows, added up by period.")
            used_periods = {row.period for row in _rows_to_add_up(rows, calculation)}
            rows = _added_by_period(rows, columns)
            added_rows = tuple(row for row in rows if row.period in used_periods)
        else:
            added_rows = _rows_to_add_up(rows, calculation)
        grid = _grid(rows, columns, added_rows)
        if "Loss ratio" in grid.header:
            notes.insert(0, "The loss ratio is incurred claims over earned premium, before any factor.")
        exhibits.append(cut_to_length(Exhibit(voice.experience_of(scope), grid, " ".join(filter(None, notes)))))
    return exhibits


def selection(filing: Filing, calculation: Calculation) -> str:
    """Returns the sentences that tell how the experience differs from all that the source data holds as actual."""
    directions = filing.experience.directions
    sentences = [f"The experience is that for {title}: {listed(labels)}." for title, labels in directions.keep.items()]
    if directions.skip_rows:
        sentences.append("Some rows of the source data are excluded.")
    filed_on = filing.identity.filed_on
    periods = [row.period for row in rows_shown(calculation) if row.period]
    unfinished = dict.fromkeys(period.label for period in periods if filed_on and period.last_day > filed_on)
    if unfinished:
        sentences.append(f"The figures for {listed(unfinished)} run past the filing date, and so are not all actual.")
    return " ".join(sentences)


def _note_on_adding_up(scope: str, calculation: Calculation, voice: Voice) -> str:
    """Says how the nationwide figures were made, where the source data gives them without the state."""
    if scope == NATIONWIDE and calculation.facts.is_nation_added_up:
        state = voice.state or "the state"
        return f"These figures are the experience of {state} added to that of the other states."
    added_rows = calculation.facts.rows_added_into(calculation.cells)
    periods = dict.fromkeys(row.period.label for row in added_rows if row.period)
    if scope == OWN and periods:
        return f"Used in the calculation as part of the nationwide experience: {', '.join(periods)}."
    return ""


def _note_on_unused(rows: Rows, calculation: Calculation) -> str:
    used_rows = {*calculation.cells, *calculation.facts.rows_added_into(calculation.cells)}
    unused_periods = dict.fromkeys(row.period.label for row in rows if row.period and row not in used_rows)
    if not unused_periods or not any(row in calculation.cells for row in calculation.facts.rows):
        return ""
    return f"Shown for information, and not used in the calculation: {', '.join(unused_periods)}."


def _rows_to_add_up(rows: Rows, calculation: Calculation) -> Rows:
    """Returns the rows that the calculation used, so that the total is its total. One row alone needs none."""
    used_rows = tuple(row for row in rows if row in calculation.cells)
    if len(used_rows) > 1:
        return used_rows
    return rows


def _added_by_period(rows: Rows, columns: dict[str, Column]) -> Rows:
    """Adds the rows up, without the factors, which do not add up."""
    sums = sums_by_period(rows, [name for name, column in columns.items() if column.is_added])
    return tuple(Row(scope, period, cells) for (scope, period), cells in sums.items())


def _grid(rows: Rows, all_columns: dict[str, Column], added_rows: Rows) -> TextGrid:
    columns = {name: column for name, column in all_columns.items() if any(name in row.cells for row in rows)}
    has_total = len(rows) > 1 and any(map(_adds_up_over_time, columns.values()))
    period_title, periods = period_column(rows)
    total_label = "Total" if added_rows == rows else "Total used"
    header = [period_title]
    texts = [[*periods, total_label]]
    for name, column in columns.items():
        if column.choices:
            header.append(column.label)
            texts.append([column.worded(str(row.cells.get(name, column.default or BLANK))) for row in rows] + [""])
    text_columns = len(header)

    for name, column in columns.items():
        if column.choices:
            continue
        header.append(f"Of which {in_sentence(column.label)}" if column.part_of else column.label)
        texts.append(_figures_with_total(name, column, rows, added_rows))
        if name == CLAIMS and PREMIUM in columns:
            header.append("Loss ratio")
            texts.append([_loss_ratio((row,)) for row in rows] + [_loss_ratio(added_rows)])
    grid = grid_of_columns(header, texts, text_columns)
    if has_total:
        return grid._replace(has_total=True)
    return grid._replace(rows=grid.rows[:-1])


def _adds_up_over_time(column: Column) -> bool:
    return column.is_added and column.over_a_year == "sum"


def _figures_with_total(name: str, column: Column, rows: Rows, added_rows: Rows) -> list[str]:
    values: list[Value | None] = [row.cells.get(name, column.default_value) for row in rows]
    if not _adds_up_over_time(column):
        return [*_shown(values, column.type), ""]
    return _shown([*values, _total(name, added_rows)], column.type, is_exposure=name in (LIFE_YEARS, MEMBER_MONTHS))


def _shown(values: Sequence[Value | None], kind: Kind, *, is_exposure: bool = False) -> list[str]:
    if is_exposure and any(isinstance(value, Fraction) and (100 * value).denominator != 1 for value in values):
        # Months that are counted as years have endless decimals.
        return [show(value, kind, places=2) if isinstance(value, Fraction) else BLANK for value in values]
    return [with_unit(text, kind) for text in shown_column(values, kind)]


def _total(name: str, rows: Rows) -> Fraction | None:
    return total_if_known(row.cells.get(name) for row in rows)


def _loss_ratio(rows: Rows) -> str:
    claims = _total(CLAIMS, rows)
    premium = _total(PREMIUM, rows)
    if claims is None or not premium:
        return BLANK
    return with_unit(show(claims / premium, "ratio", places=3), "ratio")
