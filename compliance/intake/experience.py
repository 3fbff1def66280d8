"""Reads a filing's experience: its tables, then their columns, then their rows, and last their periods."""

from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from compliance.filing.model import EnteredTable
from compliance.filing.workbook import EXPERIENCE_SHEET
from compliance.formula.values import Rows
from compliance.intake.blocks import Blocks
from compliance.intake.columns.laying_out import lay_out
from compliance.intake.columns.meanings import require_titles
from compliance.intake.inquiry import Inquiry, Spot
from compliance.intake.periods.fitting import fitted_to
from compliance.intake.periods.gathering import Gatherer
from compliance.intake.places import ELSEWHERE
from compliance.intake.rows.amending import amend_amounts
from compliance.intake.rows.blanks import ask_about_blank_factors, note_other_blanks
from compliance.intake.rows.form_states import hold_against_form
from compliance.intake.rows.hidden import ask_about_hidden_rows
from compliance.intake.rows.joining import join_tables
from compliance.intake.rows.keeping import apply_keep
from compliance.intake.rows.labels import block_name
from compliance.intake.rows.later import leave_out_later_rows
from compliance.intake.rows.making import RecordMaker
from compliance.intake.rows.nation import ask_about_missing_periods
from compliance.intake.rows.oddities import (
    ask_about_a_short_year,
    ask_about_negative_claims,
    ask_about_negative_deductions,
)
from compliance.intake.rows.other_meanings import ask_about_captions, ask_about_stale_values, ask_about_unread_factors
from compliance.intake.rows.other_states import settle_states
from compliance.intake.rows.overlaps import ask_about_overlaps
from compliance.intake.rows.picking import leave_out_skipped_rows, mark_picked_rows, note_overruled_rows
from compliance.intake.rows.pieces import pieces_of
from compliance.intake.rows.placing import assign_places
from compliance.intake.rows.pooling import ask_about_pooled_choices, note_pooled_labels
from compliance.intake.rows.record import Record, in_use
from compliance.intake.rows.repeats import count_repeats_once
from compliance.intake.rows.reporting import enter_rows_in_account, label_in_account, report_faults
from compliance.intake.rows.running_totals import undo_running_totals
from compliance.intake.rows.state_within import ask_whether_the_state_is_within
from compliance.intake.rows.totals import Totals
from compliance.intake.rows.undated import leave_out_empty_rows, refuse_undated_sums, settle_undated
from compliance.intake.rows.valuations import keep_latest_valuations
from compliance.intake.rows.versions import ask_about_versions
from compliance.intake.table_facts import (
    TableFacts,
    accounting_for_errors,
    conclude,
    inquiry_into,
    require_a_known_column,
)
from compliance.intake.terms import Terms
from compliance.patterns import lazy_pattern
from compliance.rulebook.rule import Rule
from compliance.sheets.table import TextTable

EXPERIENCE = "experience"
"""The filing's key for its experience."""

_HAS_TWO_PLACES = lazy_pattern(r"[.,]\d\d|%")
_ROUNDING_OF_THREE_PLACES = Fraction(5, 10_000)


class FirstPass(NamedTuple):
    """The tables as records, each with its place, and with the totals and the skipped rows left out."""

    tables: list[TextTable]
    records: list[Record]
    inquiry: Inquiry


class ExperienceReader:
    """Reads a filing's experience. It is called again for each other answer to a doubt."""

    def __init__(self, source: EnteredTable, terms: Terms) -> None:
        self._source = source
        self._terms = terms
        self._vocabulary = terms.vocabulary
        self._blocks = Blocks(source, terms.vocabulary, EXPERIENCE_SHEET)

    def under(self, rule: Rule) -> "ExperienceReader":
        """Returns a reader of the same tables that counts years as `rule` does."""
        reader = copy(self)
        reader._terms = replace(self._terms, rule=rule)
        return reader

    def __call__(self, answers: Mapping[str, str]) -> TableFacts:
        """Reads the experience, with `answers` on top of the filing's own. Raises ComplianceError."""
        tables, records, inquiry = self.first_pass(answers)
        if not tables:
            return TableFacts()
        with accounting_for_errors(tables, inquiry):
            return self._read(tables, records, inquiry)

    def places_named(self) -> list[str]:
        """Returns the name of each place that has rows, whether or not their cells can be read."""
        records = self.first_pass({}).records
        return list(dict.fromkeys(record.place.name for record in records if record.place))

    def first_pass(self, answers: Mapping[str, str]) -> FirstPass:
        """Finds the tables and makes their records. Totals go first, since they cover rows that are left out later."""
        inquiry = self._inquiry(answers)
        tables = self._blocks.tables(inquiry)
        if not tables:
            return FirstPass([], [], inquiry)
        with accounting_for_errors(tables, inquiry):
            records = self._make_records(tables, inquiry)
            assign_places(records, self._vocabulary.places, inquiry)
            mark_picked_rows(records, inquiry)
            leave_out_empty_rows(records)
            Totals(records, self._vocabulary, inquiry).leave_out()
            leave_out_skipped_rows(records, inquiry)
        return FirstPass(tables, records, inquiry)

    def _inquiry(self, answers: Mapping[str, str]) -> Inquiry:
        inquiry = inquiry_into(EXPERIENCE, self._source, answers)
        if self._terms.rule:
            inquiry.fields_read = self._terms.rule.names_used - self._terms.idle_parts
        return inquiry

    def _read(self, tables: list[TextTable], records: list[Record], inquiry: Inquiry) -> TableFacts:
        rule = self._terms.rule
        self._sift(records, inquiry)
        enter_rows_in_account(records, inquiry)
        report_faults(in_use(records), inquiry)
        inquiry.problems.raise_any()
        rows, ungathered_rows = self._gather_periods(in_use(records), tables[0], inquiry)
        if rule:
            rows = fitted_to(rule, rows, inquiry)
            ask_about_unread_factors(rule, rows, inquiry)
        note_other_blanks(records, self._vocabulary, inquiry)
        row_labels = {record.spot: label_in_account(record) for record in records}
        table_facts = conclude(rows, tables, row_labels, inquiry)
        return replace(
            table_facts,
            column_rounding=self._rounding_of_factors(in_use(records)),
            ungathered_rows=ungathered_rows,
            is_nation_added_up=any(record.scope == ELSEWHERE for record in in_use(records)),
        )

    def _make_records(self, tables: list[TextTable], inquiry: Inquiry) -> list[Record]:
        """Returns the records of the tables that hold figures, or of all tables if none does."""
        require_titles(tables, inquiry.directions, inquiry.problems)
        layouts = [lay_out(table, self._vocabulary, inquiry) for table in tables]
        require_a_known_column(layouts, self._vocabulary, inquiry)
        layouts_with_figures = [layout for layout in layouts if layout.sources]
        if layouts_with_figures:
            for layout in layouts:
                if not layout.sources:
                    _pass_over(layout.table, inquiry)
            layouts = layouts_with_figures
        tables_in_use = [layout.table for layout in layouts]
        records = []
        for layout in layouts:
            block = block_name(layout.table, tables_in_use)
            records += RecordMaker(layout, block, self._vocabulary, inquiry).records()
        return records

    def _sift(self, records: list[Record], inquiry: Inquiry) -> None:
        """Leaves out the records that do not count, and asks about those that may not."""
        places = self._vocabulary.places
        settle_undated(records, inquiry)
        apply_keep(records, places, inquiry)
        settle_states(records, places, inquiry)
        if self._terms.form_part:
            hold_against_form(records, self._terms.form_part, inquiry)
        leave_out_later_rows(records, self._terms, inquiry)
        ask_about_hidden_rows(records, inquiry)
        keep_latest_valuations(records, inquiry)
        amend_amounts(records, self._vocabulary, inquiry)
        undo_running_totals(records, self._vocabulary, inquiry)
        ask_about_blank_factors(records, self._vocabulary, inquiry)
        join_tables(records, self._vocabulary.added_fields)

        unjoined = [record for record in records if not record.is_joined]
        ask_about_versions(unjoined, self._vocabulary.added_fields, inquiry)
        ask_about_pooled_choices(unjoined, self._terms.choice_inputs, inquiry)
        count_repeats_once(unjoined, self._vocabulary, inquiry)
        ask_about_overlaps(unjoined, inquiry)
        refuse_undated_sums(unjoined)
        ask_about_a_short_year(unjoined, inquiry)
        ask_whether_the_state_is_within(records, places, inquiry)
        ask_about_missing_periods(unjoined, inquiry)
        ask_about_negative_claims(unjoined, inquiry)
        ask_about_negative_deductions(unjoined, self._vocabulary, inquiry)

        ask_about_stale_values(records, inquiry)
        ask_about_captions(records, self._terms, inquiry)
        note_overruled_rows(records, inquiry)
        note_pooled_labels(unjoined, inquiry, is_compared=self._terms.compared_choices is not None)

    def _gather_periods(self, records: list[Record], first_table: TextTable, inquiry: Inquiry) -> tuple[Rows, Rows]:
        """Returns the rule's rows, with shorter periods rolled up. If any were, it also returns the rows before."""
        into_calendar_years = self._terms.counts_calendar_years
        gatherer = Gatherer(self._vocabulary.columns, into_calendar_years=into_calendar_years)
        rows = gatherer.rows(pieces_of([record for record in records if not record.is_joined]))
        if gatherer.rows_as_entered:
            inquiry.say(first_table, _describe_rolling_up(into_calendar_years=into_calendar_years))
        return rows, gatherer.rows_as_entered

    def _rounding_of_factors(self, records: list[Record]) -> dict[str, Fraction]:
        """Returns the finest rounding in each column of factors, since a spreadsheet drops the zeros of 1.500."""
        rounding_by_column = {}
        for name, spec in self._vocabulary.columns.items():
            if spec.type != "factor":
                continue
            factors = [record.figures[name] for record in records if name in record.figures]
            if not factors:
                continue
            roundings = [factor.rounding for factor in factors]
            # Factors such as 1.2 and 1.5 are 1.200 and 1.500 without their zeros.
            if not any(_HAS_TWO_PLACES.search(factor.text) for factor in factors):
                roundings.append(_ROUNDING_OF_THREE_PLACES)
            rounding_by_column[name] = min(roundings)
        return rounding_by_column


def _describe_rolling_up(*, into_calendar_years: bool) -> str:
    periods = "calendar years" if into_calendar_years else "twelve months each, counted back from the last"
    return (
        f"Shorter periods were rolled up to {periods}. Amounts are added, the count in force is the last one, "
        "and factors are weighted by what they multiply."
    )


def _pass_over(table: TextTable, inquiry: Inquiry) -> None:
    for row in range(len(table.rows)):
        inquiry.settle(Spot(table, "row", row), "explained", "In a table that holds no experience")
