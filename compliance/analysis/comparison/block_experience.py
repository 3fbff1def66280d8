"""The rows of a comparison: the filing's, with the figures that were given as NAME=VALUE."""

from dataclasses import replace
from fractions import Fraction

from compliance.analysis.comparison.block_doubts import weigh_by_rows
from compliance.assessment.doubt_findings import finding_on_unweighed_doubt
from compliance.assessment.findings import finding_of
from compliance.errors import ComplianceError
from compliance.figures.periods import YEAR
from compliance.filing.model import EnteredTable
from compliance.formula.values import Row, Rows, are_calendar_years
from compliance.intake.experience import ExperienceReader
from compliance.intake.facts import Facts
from compliance.intake.plausibility import check_data
from compliance.intake.remarks import merged
from compliance.intake.terms import Terms
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import SCOPES


class BlockExperience:
    """Reads the experience once for all standards, and again for one that gathers periods in its own way."""

    def __init__(self, filed_table: EnteredTable, assigned_table: EnteredTable, terms: Terms) -> None:
        self._assigned_table = assigned_table
        self._read_filed = ExperienceReader(filed_table, terms)
        self._read_assigned = ExperienceReader(assigned_table, terms)
        filed = self._read_filed({})
        assigned = self._read_assigned({})
        self.rows = self._combine(filed.rows, assigned.rows)
        self.states_named = _states_in_words(filed.own_states)
        self._common_doubts = (*filed.doubts, *assigned.doubts)

        columns = terms.vocabulary.columns
        doubts = []
        for read, table in ((self._read_filed, filed), (self._read_assigned, assigned)):
            doubts += [weigh_by_rows(doubt, read, table.rows, columns) for doubt in table.doubts]
        self.doubts = tuple(doubts)
        notes = [finding_on_unweighed_doubt(weighed.doubt) for weighed in doubts if weighed.needs_review]
        facts = Facts(rows=self.rows, remarks=merged([*filed.remarks, *assigned.remarks]))
        notes += [finding_of(remark) for remark in check_data(facts)]
        self.data_notes = tuple(notes)

    def added_to(self, facts: Facts, rule: Rule) -> Facts:
        """Gives facts the rows as one rule sees them.

        Standards count calendar years alike. Other periods each gathers, and doubts, in its own way.
        """
        if are_calendar_years(self.rows):
            return replace(facts, rows=self.rows)
        filed = self._read_filed.under(rule)({})
        assigned = self._read_assigned.under(rule)({})
        own_doubts = tuple(doubt for doubt in (*filed.doubts, *assigned.doubts) if doubt not in self._common_doubts)
        return replace(facts, rows=self._combine(filed.rows, assigned.rows), doubts=own_doubts)

    def _combine(self, filed_rows: Rows, assigned_rows: Rows) -> Rows:
        """Adds each assigned figure to the filing's row of that scope, or puts it in place of the row's own."""
        rows = list(filed_rows)
        for assigned_row in assigned_rows:
            positions = [position for position, row in enumerate(rows) if row.group == assigned_row.group]
            if len(positions) > 1:
                raise ComplianceError.at(
                    self._assigned_table.rows[0].place,
                    "the filing has several rows, and this could be meant for any. Add it there.",
                )
            if positions:
                rows[positions[0]] = _overlay(rows[positions[0]], assigned_row)
            else:
                rows.append(assigned_row)
        return tuple(sorted(rows, key=lambda row: SCOPES.index(row.group)))


def with_member_months(facts: Facts, rule: Rule) -> Facts:
    """Turns life years into member months, for a standard whose figure rests on those."""
    if "member_months" not in rule.reached_from([rule.allowance or ""]):
        return facts
    rows = []
    for row in facts.rows:
        life_years = row.cells.get("life_years")
        if isinstance(life_years, Fraction) and "member_months" not in row.cells:
            rows.append(Row(row.group, row.period, {**row.cells, "member_months": life_years * YEAR}))
        else:
            rows.append(row)
    return replace(facts, rows=tuple(rows))


def _states_in_words(states: tuple[str, ...]) -> str:
    if len(states) > 1:
        return "all states together"
    return "".join(states)


def _overlay(filed_row: Row, assigned_row: Row) -> Row:
    cells = dict(filed_row.cells)
    if "life_years" in assigned_row.cells:  # the filing's member months would now contradict them
        cells.pop("member_months", None)
    cells.update(assigned_row.cells)
    return Row(filed_row.group, assigned_row.period or filed_row.period, cells)
