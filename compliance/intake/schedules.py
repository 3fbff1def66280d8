"""Reads a schedule: a table of a rule's own, whose rows stand as they are given."""

from collections.abc import Mapping

from compliance.filing.model import EnteredTable
from compliance.formula.values import Row, Rows
from compliance.intake.blocks import Blocks
from compliance.intake.columns.laying_out import lay_out
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.meanings import require_titles
from compliance.intake.columns.sources import Tag
from compliance.intake.inquiry import Fate, Inquiry, without_folder
from compliance.intake.periods.of_rows import RowPeriod
from compliance.intake.rows.cells import CellReader
from compliance.intake.rows.hidden import ask_about_hidden_rows
from compliance.intake.rows.keeping import apply_keep
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.other_meanings import ask_about_stale_values
from compliance.intake.rows.picking import leave_out_skipped_rows, mark_picked_rows, note_overruled_rows
from compliance.intake.rows.record import Fault, Record, in_use
from compliance.intake.rows.totals import A_TOTAL, question_about_a_total
from compliance.intake.table_facts import (
    TableFacts,
    accounting_for_errors,
    conclude,
    inquiry_into,
    require_a_known_column,
)
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.totals import find_summary_rows
from compliance.sheets.table import TextTable

SCHEDULE_PREFIX = "schedules."
"""With a schedule's name, it makes the filing's key for that table."""


class ScheduleReader:
    """Reads one of a filing's schedules. It is called again for each other answer to a doubt."""

    def __init__(self, name: str, source: EnteredTable, vocabulary: Vocabulary) -> None:
        self._name = name
        self._source = source
        self._vocabulary = vocabulary
        self._blocks = Blocks(source, vocabulary, usual_sheet=name.replace("_", " "))

    def __call__(self, answers: Mapping[str, str]) -> TableFacts:
        """Reads the schedule, with `answers` on top of the filing's own. Raises ComplianceError."""
        inquiry = inquiry_into(SCHEDULE_PREFIX + self._name, self._source, answers)
        tables = self._blocks.tables(inquiry)
        if not tables:
            return TableFacts()
        with accounting_for_errors(tables, inquiry):
            return self._read(tables, inquiry)

    def _read(self, tables: list[TextTable], inquiry: Inquiry) -> TableFacts:
        require_titles(tables, inquiry.directions, inquiry.problems)
        layout = lay_out(tables[0], self._vocabulary, inquiry)
        require_a_known_column([layout], self._vocabulary, inquiry)
        records = [self._make_record(layout, row) for row, cells in enumerate(layout.table.rows) if any(cells)]
        mark_picked_rows(records, inquiry)
        self._leave_out_totals(layout, records, inquiry)
        leave_out_skipped_rows(records, inquiry)
        apply_keep(records, self._vocabulary.places, inquiry)
        ask_about_hidden_rows(records, inquiry)
        ask_about_stale_values(records, inquiry)
        note_overruled_rows(records, inquiry)
        inquiry.pickable.update(record.spot for record in records)
        used = Fate("used", "", used_as=self._name)
        for record in records:
            inquiry.fates[record.spot] = record.fate or used
        for record in in_use(records):
            for column, message in record.faults:
                inquiry.problems.add(layout.table.place(record.row, column), message)
        row_labels = {record.spot: record.words for record in records}
        return conclude(self._rows_of(in_use(records)), tables, row_labels, inquiry)

    def _make_record(self, layout: Layout, row: int) -> Record:
        """Reads one row of a schedule, which has figures and labels but no period."""
        table = layout.table
        cells = table.rows[row]
        reader = CellReader(layout, self._vocabulary)
        faults: list[Fault] = []
        figures = reader.numbers(row, layout.sources, faults)
        for column, field in layout.words.items():
            figures |= reader.word(cells[column], column, field, faults)
        labels = {key_for(table, column): cells[column] for column in sorted([*layout.words, *layout.labels])}
        return Record(
            layout=layout,
            row=row,
            tag=Tag(),
            columns={source.field: source.columns for source in layout.sources},
            when=RowPeriod(),
            period=None,
            figures=figures,
            faults=faults,
            labels=labels,
            own_words=tuple(labels.values()),
        )

    def _leave_out_totals(self, layout: Layout, records: list[Record], inquiry: Inquiry) -> None:
        """Leaves out a schedule's totals, and raises a doubt if one of them does not add up."""
        table = layout.table
        specs = self._vocabulary.columns
        added_columns = [source.columns[0] for source in layout.sources if specs[source.field].is_added]
        numerals = {column: layout.numerals[column] for column in added_columns}
        total_rows, mismatches = find_summary_rows(table, [*layout.words, *layout.labels], numerals)
        for record in records:
            if record.row in total_rows:
                record.leave_out("explained", A_TOTAL)
        if mismatches:
            inquiry.ask(question_about_a_total(without_folder(" ".join(mismatches), table.name)))

    def _rows_of(self, records: list[Record]) -> Rows:
        rows = []
        for number, record in enumerate(records, start=1):
            cells = {name: figure.value for name, figure in record.figures.items()}
            rows.append(Row(group=self._name, period=None, cells=cells, number=number))
        return tuple(rows)
