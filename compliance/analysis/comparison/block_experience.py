"""The rows of a comparison: the filing's, with the figures that were given as NAME=VALUE."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from fractions import Fraction

from compliance.analysis.comparison.block_doubts import weigh_by_rows
from compliance.assessment.doubt_findings import finding_on_unweighed_doubt
from compliance.assessment.findings import Finding, finding_of
from compliance.errors import ComplianceError, Problem, first_few, quoted
from compliance.figures.periods import YEAR
from compliance.filing.model import EnteredTable
from compliance.formula.values import Row, Rows, are_calendar_years
from compliance.intake.experience import ExperienceReader
from compliance.intake.facts import Facts
from compliance.intake.inquiry import slug
from compliance.intake.plausibility import check_data
from compliance.intake.remarks import Remark, merged
from compliance.intake.terms import Terms
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import SCOPES

_SCOPE = "scope"


class BlockExperience:
    """Reads the experience once for all standards, and again for one that gathers periods in its own way."""

    def __init__(self, filed_table: EnteredTable, assigned_table: EnteredTable, terms: Terms) -> None:
        self._filed_table = filed_table
        self._assigned_table = assigned_table
        self._terms = terms
        self._read_filed = ExperienceReader(filed_table, terms)
        self._read_assigned = ExperienceReader(assigned_table, terms)
        filed = self._read_filed({})
        assigned = self._read_assigned({})
        self.rows = self._combine(filed.rows, assigned.rows)
        self.states_named = _states_in_words(filed.own_states)
        self._common_doubts = (*filed.doubts, *assigned.doubts)
        self._filed_remarks = filed.remarks
        self._assigned_remarks = assigned.remarks

        columns = terms.vocabulary.columns
        doubts = []
        for read, table in ((self._read_filed, filed), (self._read_assigned, assigned)):
            doubts += [weigh_by_rows(doubt, read, table.rows, columns) for doubt in table.doubts]
        self.doubts = tuple(doubts)

    def data_notes(self, asked_by_standards: Collection[str]) -> list[Finding]:
        """Returns what is open or odd in the data. An answer to what some standard asked is not called needless."""
        notes = [finding_on_unweighed_doubt(weighed.doubt) for weighed in self.doubts if weighed.needs_review]
        remarks = [*self._remarks_without_answers(asked_by_standards), *self._assigned_remarks]
        facts = Facts(rows=self.rows, remarks=merged(remarks))
        return notes + self._notes_on_rows_kept() + [finding_of(remark) for remark in check_data(facts)]

    def _notes_on_rows_kept(self) -> list[Finding]:
        sentences = [
            f"Only the rows with {first_few(map(quoted, labels))} under {quoted(title)} count."
            for title, labels in self._filed_table.directions.keep.items()
        ]
        if not sentences:
            return []
        return [Finding(kind="data", name="rows_kept", status="note", subject="Rows kept", message=" ".join(sentences))]

    def _remarks_without_answers(self, doubt_ids: Collection[str]) -> tuple[Remark, ...]:
        """Returns the remarks on the filed table, as if these doubts, which only a standard raises, had no answers."""
        directions = self._filed_table.directions
        passed_over = set(doubt_ids) - {doubt.id for doubt in self._common_doubts}
        answers = {name: answer for name, answer in directions.answers.items() if slug(name) not in passed_over}
        if len(answers) == len(directions.answers):
            return self._filed_remarks
        table = replace(self._filed_table, directions=replace(directions, answers=answers))
        return ExperienceReader(table, self._terms)({}).remarks

    def added_to(self, facts: Facts, rule: Rule, answers: Mapping[str, str]) -> Facts:
        """Gives facts the rows as one rule sees them, with `answers` on top of the user's.

        Standards count calendar years alike. Other periods each gathers, and doubts, in its own way.
        """
        if are_calendar_years(self.rows):
            return replace(facts, rows=self.rows)
        filed = self._read_filed.under(rule)(answers)
        assigned = self._read_assigned.under(rule)({})
        own_doubts = tuple(doubt for doubt in (*filed.doubts, *assigned.doubts) if doubt not in self._common_doubts)
        return replace(facts, rows=self._combine(filed.rows, assigned.rows), doubts=own_doubts)

    def _combine(self, filed_rows: Rows, assigned_rows: Rows) -> Rows:
        """Adds each assigned figure to the filing's row of that scope, or puts it in place of the row's own."""
        rows = list(filed_rows)
        for assigned_row in assigned_rows:
            positions = [position for position, row in enumerate(rows) if row.group == assigned_row.group]
            if len(positions) > 1:
                raise self._refusal_for([rows[position] for position in positions])
            if positions:
                rows[positions[0]] = _overlay(rows[positions[0]], assigned_row)
            else:
                rows.append(assigned_row)
        return tuple(sorted(rows, key=lambda row: SCOPES.index(row.group)))

    def _refusal_for(self, filed_rows: list[Row]) -> ComplianceError:
        """Refuses each figure that was assigned to the scope of several rows, and says what to do with it."""
        entered_rows = self._assigned_table.rows
        of_that_scope = (row for row in entered_rows if row.cells[_SCOPE].text == filed_rows[0].group)
        problems: list[Problem] = []
        for name, entry in next(of_that_scope, entered_rows[0]).cells.items():
            if name == _SCOPE:
                continue
            remedy = "and add a column for it to the experience"
            if any(name in row.cells for row in filed_rows):
                remedy = "since the rows have their own"
            message = f"the experience has several rows, and this could be meant for any. Leave it out here, {remedy}."
            problems += ComplianceError.at(entry.place, message).details
        return ComplianceError(*problems)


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
