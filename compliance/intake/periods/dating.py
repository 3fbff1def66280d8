"""Dates each row of a table: by a start and an end, by columns of periods, or by the lines above it."""

from compliance.errors import quoted
from compliance.figures.period_labels import PeriodLabel, first_month, last_month, parse_label
from compliance.figures.periods import Period
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import YEAR as YEAR_FIELD
from compliance.intake.periods.caption_hints import period_named_in
from compliance.intake.periods.carrying import Carrying
from compliance.intake.periods.column import PeriodColumn
from compliance.intake.periods.from_columns import DatedRows, date_by_columns
from compliance.intake.periods.of_rows import RowPeriod
from compliance.intake.periods.resolving import resolve_labels
from compliance.intake.periods.title_hints import title_hints
from compliance.patterns import lazy_pattern
from compliance.rulebook.vocabulary import PERIOD_END, PERIOD_START
from compliance.sheets.sheet import Broken
from compliance.sheets.table import TextTable

_NUMBER_OF_MONTHS = lazy_pattern(
    r"(?:(?:number|no\.?|#) (?:of )?)?months(?: (?:of|in) (?:experience|data|period|year))?"
)


def date_rows(layout: Layout, inquiry: Inquiry) -> DatedRows:
    """Finds the period of each row of a table."""
    table = layout.table
    year_columns = layout.columns_of(YEAR_FIELD)
    start_columns = layout.columns_of(PERIOD_START)
    end_columns = layout.columns_of(PERIOD_END)
    if start_columns and not end_columns:
        # Alone, "Period end" would date its row, so it stands among the years.
        end_columns = [column for column in year_columns if title_hints(table.header[column]).marks_the_end]
        year_columns = [column for column in year_columns if column not in end_columns]
    if start_columns and end_columns:
        return _date_by_start_and_end(layout, start_columns[0], end_columns[0], year_columns, inquiry)
    edge_columns = start_columns + end_columns
    if edge_columns:
        _refuse_a_lone_edge(table, edge_columns[0], inquiry)
    period_columns = edge_columns + year_columns
    if not period_columns:
        return DatedRows(_date_by_headings(table, inquiry), label_columns=[])
    dated = date_by_columns(layout, period_columns, inquiry)
    return dated._replace(rows=_cut_to_stated_months(dated.rows, table))


def _refuse_a_lone_edge(table: TextTable, column: int, inquiry: Inquiry) -> None:
    if table.is_entered and table.header[column] in (PERIOD_START, PERIOD_END):
        inquiry.problems.add(table.place(None, column), f"give both {PERIOD_START} and {PERIOD_END}.")


def _date_by_start_and_end(
    layout: Layout, start: int, end: int, year_columns: list[int], inquiry: Inquiry
) -> DatedRows:
    """Dates the rows by their first and last month. A row that has neither goes by its year, or the row above."""
    table = layout.table
    if year_columns:
        by_year = date_by_columns(layout, year_columns, inquiry)
    else:
        by_year = DatedRows([RowPeriod()] * len(table.rows), label_columns=[])
    is_dated = [bool(cells[start] or cells[end]) for cells in table.rows]
    carrying = Carrying(layout, is_dated)
    rows: list[RowPeriod] = []
    above = RowPeriod()
    for row, year in enumerate(by_year.rows):
        has_own_year = year.period is not None and not year.is_carried
        if is_dated[row]:
            rows.append(_period_between(table, row, start, end, year))
        elif not has_own_year and above.period and carrying.continues_the_row_above(row):
            rows.append(above._replace(is_carried=True))
        else:
            rows.append(year)
        if is_dated[row] or not carrying.is_spare(row):
            above = rows[-1]
    return by_year._replace(rows=rows)


def _period_between(table: TextTable, row: int, start: int, end: int, year: RowPeriod) -> RowPeriod:
    """Returns the period from a row's start to its end, which must agree with any year that the row gives."""
    start_cell = table.rows[row][start]
    end_cell = table.rows[row][end]
    start_label = parse_label(start_cell)
    end_label = parse_label(end_cell)
    if start_label is None:
        return RowPeriod(words=start_cell or end_cell, fault=(start, _why_no_month(start_cell)))
    if end_label is None:
        return RowPeriod(words=start_cell, fault=(end, _why_no_month(end_cell)))
    period = Period(first_month(start_label), last_month(end_label))
    if period.months < 1:
        return RowPeriod(fault=(end, f"the period ends before it starts, in {quoted(start_cell)}. Correct one."))
    label = PeriodLabel("span", period, remark=end_label.remark)
    if year.period is None:
        return RowPeriod(period, label)
    if not year.is_carried and not period.overlaps(year.period):
        return RowPeriod(period, fault=(None, f"{year.period.label} is not in {period.label}. Correct one."))
    return RowPeriod(period._replace(lag=year.period.lag), label)


def _why_no_month(cell: str) -> str:
    if isinstance(cell, Broken):
        return str(cell)
    if not cell:
        return "this is empty. Write it as 2025-06."
    return f"{quoted(cell)} is not a month. Write it as 2025-06."


def _date_by_headings(table: TextTable, inquiry: Inquiry) -> list[RowPeriod]:
    """Dates the rows by the last heading that names a period, or else by the table's titles and its sheet's name."""
    lines = list(table.titles)
    if table.sheet:
        lines.append(table.sheet.title)
    text = period_named_in(lines)
    text_by_row = []
    for row in range(len(table.rows)):
        if row in table.headings:
            text = period_named_in([table.headings[row]]) or text
        text_by_row.append(text)
    resolved = resolve_labels(PeriodColumn(table, None, text_by_row, inquiry))
    for text, period in resolved.periods.items():
        table.understood.append(f"The period is {period.label}, as {quoted(text)} says.")
    return [RowPeriod(resolved.periods.get(text), resolved.labels.get(text)) for text in text_by_row]


def _cut_to_stated_months(rows: list[RowPeriod], table: TextTable) -> list[RowPeriod]:
    """Shortens periods by a column that gives each one's number of months.

    The first of several periods lacks its first months. Any other lacks its last.
    """
    lengths = _stated_lengths(rows, table)
    if not lengths:
        return rows
    earliest = min(lengths)
    shortened: dict[Period | None, Period] = {}
    for period, months in lengths.items():
        if period == earliest and len(lengths) > 1:
            shortened[period] = period._replace(first=period.last - months + 1)
        else:
            shortened[period] = period._replace(last=period.first + months - 1)
    return [row._replace(period=shortened.get(row.period)) for row in rows]


def _stated_lengths(rows: list[RowPeriod], table: TextTable) -> dict[Period, int]:
    """Returns each period's number of months. Empty unless a column gives every period one number, which fits in it."""
    columns = [column for column, title in enumerate(table.header) if _NUMBER_OF_MONTHS.fullmatch(plain(title))]
    if not columns:
        return {}
    cell_by_period: dict[Period, str] = {}
    for row, cell in zip(rows, table.column(columns[0]), strict=True):
        if row.period is None:
            continue
        is_a_length = cell.isdecimal() and 0 < int(cell) <= row.period.months
        first_cell = cell_by_period.setdefault(row.period, cell)
        if not is_a_length or cell != first_cell:
            return {}
    return {period: int(cell) for period, cell in cell_by_period.items()}
