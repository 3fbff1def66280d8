"""Leaves out the records that are sums of others. Adding up decides, and labels only help."""

from dataclasses import replace
from fractions import Fraction

from compliance.errors import first_few
from compliance.intake.inquiry import Inquiry, Question, where, with_first
from compliance.intake.places import UNKNOWN
from compliance.intake.rows.lookalikes import likeness_to_members
from compliance.intake.rows.record import (
    Record,
    grouped,
    grouped_by_table,
    groups_to_be_added,
    in_use,
    leave_out_all,
    rows_named,
    spots_of,
    total_of,
)
from compliance.intake.rows.reporting import label_in_account
from compliance.intake.rows.summary_labels import read_summary_labels, subject_of
from compliance.intake.rows.sums import RecordSum, Sums
from compliance.intake.rows.total_members import date_by_members, inform_members
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.coincidence import FEWEST_LINES_WITH_COINCIDENCES
from compliance.sheets.sums.subtotals import Mismatch
from compliance.sheets.sums.totals import MOST_REPORTED, describe_mismatch

A_TOTAL = "A total"

_MOST_ROWS_ADDED_UNASKED = 5000
_LEAST_SHARE_OF_SUMS = Fraction(1, 3)
"""The share of a label's rows that must be sums, for the label to mark a total."""
_FEWEST_ROWS_WITH_A_NEAR_SUM = 3
_LARGEST_GAP_OF_A_NEAR_SUM = Fraction(1, 100)
_MOST_ROWS_NEAR_BY_CHANCE = 6
"""Among more rows than these, an ordinary one is hardly ever as large as all the others together."""
_LEAST_SHARE_OF_NEAR_SUMS = Fraction(1, 2)


class Totals:
    """Decides which of the records in use are totals."""

    def __init__(self, records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
        self._records = in_use(records)
        self._specs = vocabulary.columns
        self._inquiry = inquiry
        self._added_fields = vocabulary.added_fields
        self._mismatched: list[Record] = []

    def leave_out(self) -> None:
        """Leaves out the totals and other summaries, asks about those in doubt, and tells the user which they were."""
        records = self._records
        if len(records) < 2:
            return
        read_summary_labels(records, self._added_fields, self._inquiry)
        only_marked = records[0].table.is_entered or len(records) > _MOST_ROWS_ADDED_UNASKED
        if only_marked and not any(record.is_marked_total for record in records):
            return
        sums = Sums(records, self._specs, only_marked=only_marked)
        if not only_marked and self._keep_lookalikes(sums):
            sums = Sums(records, self._specs, only_marked=False)
        has_undated_rows = _undate_stray_rows(records, sums)
        has_marked_rows = _mark_totals_by_their_labels(records, sums)
        if has_undated_rows or has_marked_rows:
            sums = Sums(records, self._specs, only_marked=only_marked)
        for record in in_use(records):
            self._judge(record, sums)
        if not only_marked:
            self._ask_about_near_sums()
        self._describe(sums)

    def _keep_lookalikes(self, sums: Sums) -> bool:
        """Asks about sums that look like ordinary rows, and tells whether any are taken for such."""
        unmarked = [record for record in in_use(self._records) if record.period and not record.is_marked_total]
        for namesakes in grouped(unmarked, _kind_of_row).values():
            exact_sums = filter(None, map(sums.exact_sum_of, namesakes))
            record_sums = [record_sum for record_sum in exact_sums if _is_within_one_period(record_sum)]
            if not _are_convincing(record_sums, sums):
                continue
            likeness = likeness_to_members(record_sums, namesakes, sums)
            if likeness is None or self._is_in_a_labelled_total(record_sums[0].members, sums):
                continue
            lookalikes = [record_sum.total for record_sum in record_sums]
            _take_as_ordinary(namesakes, is_ordinary=True)
            if self._is_counted_by_a_total(lookalikes[0]):
                continue
            evidence = f"is the sum of other rows, but {likeness.reason}"
            if self._is_called_a_total(lookalikes, evidence, is_likely=likeness.is_likely_a_total):
                _take_as_ordinary(namesakes, is_ordinary=False)
        return any(record.is_ordinary for record in unmarked)

    def _is_counted_by_a_total(self, record: Record) -> bool:
        """Tells whether a row that calls itself a total adds up once this record is one of its rows."""
        if not any(other.is_marked_total for other in self._records):
            return False
        return self._is_in_a_labelled_total([record], Sums(self._records, self._specs, only_marked=True))

    def _is_in_a_labelled_total(self, members: list[Record], sums: Sums) -> bool:
        """Tells whether a row that calls itself a total adds up these rows with others, and so counts them once."""
        totals = [record for record in self._records if record.is_marked_total]
        exact_sums = filter(None, map(sums.exact_sum_of, totals))
        return any(set(members) < set(record_sum.members) for record_sum in exact_sums)

    def _judge(self, record: Record, sums: Sums) -> None:
        record_sum = sums.sum_of(record)
        if record_sum and _is_surely_a_total(record_sum, sums):
            record.leave_out("explained", A_TOTAL)
            inform_members(record_sum, self._specs)
            if record.is_wanted:
                date_by_members(record_sum)
        elif record.is_marked_total:
            self._judge_unproven_total(record, sums)
        elif record_sum and _may_be_a_total(record_sum, sums):
            self._ask_whether_total([record], "is the sum of other rows, perhaps by chance", is_likely=True)

    def _judge_unproven_total(self, record: Record, sums: Sums) -> None:
        """Settles a row that calls itself a total, but does not add up."""
        if not any(_could_cover(record, member) for member in self._records):
            record.is_marked_total = False  # With nothing that it could cover, it is the only figure there is.
            return
        mismatch = sums.mismatch_of(record)
        if mismatch and len(self._mismatched) < MOST_REPORTED:
            self._mismatched.append(record)
            if self._inquiry.ask(_question_about_mismatch(record, mismatch)) == "count":
                return
        record.leave_out("explained", A_TOTAL)

    def _ask_about_near_sums(self) -> None:
        """Asks about rows that are nearly the sum of the others. A total may cover a small row that is not shown."""
        near_sums = []
        is_any_near_in_several_fields = False
        groups = groups_to_be_added(self._records)
        for group in groups:
            if len(group) < _FEWEST_ROWS_WITH_A_NEAR_SUM or any(record.is_in_a_total for record in group):
                continue
            fields = [name for name in self._added_fields if all(record.number(name) for record in group)]
            near_sum = _near_sum_among(group, fields)
            if near_sum is None or self._is_already_in_doubt(near_sum):
                continue
            near_sums.append(near_sum)
            if len(fields) > 1:
                is_any_near_in_several_fields = True
        for records in grouped(near_sums, _kind_of_row).values():
            if self._are_near_by_chance(records, groups):
                continue
            is_likely = len(records) > 1 or is_any_near_in_several_fields
            self._ask_whether_total(records, "is nearly the sum of the other rows of its period", is_likely=is_likely)

    def _are_near_by_chance(self, near_sums: list[Record], groups: list[list[Record]]) -> bool:
        """Tells whether rows of one kind in a long table are near the sum of a few others, and only now and then."""
        if len(self._records) < FEWEST_LINES_WITH_COINCIDENCES:
            return False
        kind = _kind_of_row(near_sums[0])
        groups_with_kind = [group for group in groups if kind in map(_kind_of_row, group)]
        if max(map(len, groups_with_kind)) > _MOST_ROWS_NEAR_BY_CHANCE:
            return False
        return len(near_sums) < _LEAST_SHARE_OF_NEAR_SUMS * len(groups_with_kind)

    def _is_already_in_doubt(self, record: Record) -> bool:
        """Tells whether the user is already asked if the record's row is a total."""
        doubt_ids = self._inquiry.doubted.get(record.spot, [])
        return any(self._inquiry.doubts[doubt_id].kind in ("subtotal", "total") for doubt_id in doubt_ids)

    def _ask_whether_total(self, records: list[Record], evidence: str, *, is_likely: bool) -> None:
        """Asks whether rows are totals, and leaves them out if they are."""
        if self._is_called_a_total(records, evidence, is_likely=is_likely):
            leave_out_all(records, "explained", A_TOTAL)

    def _is_called_a_total(self, records: list[Record], evidence: str, *, is_likely: bool) -> bool:
        choices = {"leave_out": "it is a total, and is not counted", "count": "it counts like any other row"}
        if not is_likely:
            choices = with_first("count", choices)
        question = Question(
            kind="subtotal",
            subject=subject_of(records[0]),
            text=f"The row at {rows_named(records)} {evidence}.",
            choices=choices,
            spots=spots_of(records),
        )
        return self._inquiry.ask(question) == "leave_out"

    def _describe(self, sums: Sums) -> None:
        left_out = [record for record in self._records if record.fate]
        for table, summaries in grouped_by_table(left_out).items():
            descriptions = dict.fromkeys(record.description for record in summaries)
            line = f"Not counted: {first_few(descriptions, MOST_REPORTED)}."
            if any(record in self._mismatched for record in summaries):
                line += " A total does not agree with its rows."
            elif _do_totals_agree(summaries, sums):
                line += " Totals agree."
            self._inquiry.say(table, line)


def _undate_stray_rows(records: list[Record], sums: Sums) -> bool:
    """Takes the carried period from rows that may belong to the whole table, and tells whether there were any.

    Such a row stands under the last year's rows, without a year of its own, and has no part in a sum of that year.
    """
    in_a_dated_sum = set()
    for record in records:
        record_sum = sums.exact_sum_of(record)
        if record_sum and record.period:
            in_a_dated_sum.update(record_sum.members)
    strays = []
    for table_records in grouped(records, lambda record: (record.table, record.tag)).values():
        for record in _possible_strays(table_records):
            if record not in in_a_dated_sum and not sums.exact_sum_of(record):
                strays.append(record)
    for record in strays:
        record.period = None
    return bool(strays)


def _possible_strays(records: list[Record]) -> list[Record]:
    """Returns the rows with a carried period that call themselves totals, or whose label sets them apart.

    Such a label is new at the end of the table, or follows an empty row and stands under no other period.
    """
    by_labels = grouped(records, lambda record: record.own_words)
    has_several_periods = len({record.period for record in records if record.period}) > 1
    last_dated_row = max((record.row for record in records if record.period and not record.when.is_carried), default=0)
    strays = []
    for record in records:
        if not record.when.is_carried:
            continue
        namesakes = by_labels[record.own_words]
        if record.row in record.table.breaks:
            is_set_apart = all(namesake.period == record.period for namesake in namesakes)
        else:
            is_set_apart = record.row > last_dated_row and len(namesakes) == 1
        if record.is_marked_total or (has_several_periods and is_set_apart):
            strays.append(record)
    return strays


def _mark_totals_by_their_labels(records: list[Record], sums: Sums) -> bool:
    """Makes a label that marks a sum in enough periods mark a total in all, and tells whether any did."""
    has_marked_rows = False
    unmarked = [record for record in records if record.period and not record.is_marked_total]
    for of_one_kind in grouped(unmarked, _kind_of_row).values():
        exact_sums = filter(None, map(sums.exact_sum_of, of_one_kind))
        proofs = [record_sum for record_sum in exact_sums if _adds_up_other_kinds(record_sum)]
        if _are_convincing(proofs, sums) and len(proofs) >= _LEAST_SHARE_OF_SUMS * len(of_one_kind):
            has_marked_rows = True
            for record in of_one_kind:
                record.is_marked_total = True
    return has_marked_rows


def _are_convincing(record_sums: list[RecordSum], sums: Sums) -> bool:
    """Tells whether sums under one label are too many, or have too many digits, to be an accident."""
    return len(record_sums) > 1 or any(map(sums.is_beyond_chance, record_sums))


def _is_within_one_period(record_sum: RecordSum) -> bool:
    return all(member.period == record_sum.total.period for member in record_sum.members)


def _take_as_ordinary(records: list[Record], *, is_ordinary: bool) -> None:
    for record in records:
        record.is_ordinary = is_ordinary


def _kind_of_row(record: Record) -> tuple[object, ...]:
    """Returns what the rows have in common that play the same part in different periods."""
    months = record.period.months if record.period else 0
    section = (record.table, record.tag.place, record.tag.choice, record.block, record.heading)
    return section, record.own_words, months, record.when.is_carried


def _adds_up_other_kinds(record_sum: RecordSum) -> bool:
    return _kind_of_row(record_sum.total) not in map(_kind_of_row, record_sum.members)


def _is_surely_a_total(record_sum: RecordSum, sums: Sums) -> bool:
    """Tells whether a sum is exact, and its label, its digits or its spanning several periods rule out chance."""
    if not record_sum.is_exact:
        return False
    if record_sum.total.is_marked_total or sums.is_beyond_chance(record_sum):
        return True
    periods = {member.period for member in record_sum.members}
    return len(periods) > 1 and record_sum.total.period not in periods


def _may_be_a_total(record_sum: RecordSum, sums: Sums) -> bool:
    if record_sum.total.period is None:
        return False
    return record_sum.is_exact or sums.is_beyond_chance(record_sum)


def _could_cover(total: Record, member: Record) -> bool:
    """Tells whether a record is one that a total could be meant to include, by its fields, period and place."""
    if member.is_marked_total or member.fate:
        return False
    if member.figures.keys().isdisjoint(total.figures):
        return False
    if total.period is None:
        return True
    if member.period is None or not total.period.holds(member.period):
        return False
    return total.place is None or total.scope == UNKNOWN or total.series == member.series


def _question_about_mismatch(total: Record, mismatch: Mismatch) -> Question:
    """Returns the question about a total that its rows do not add up to."""
    column = total.columns[mismatch.column][0]
    text = describe_mismatch(where(total.table, total.row, column), mismatch)
    # The author never saw the lines of a table that was copied from a PDF, so the row goes by its label.
    place = f"In the row “{label_in_account(total) or 'Total'}”, under “{total.table.header[column]}”"
    question = replace(
        question_about_a_total(text),
        subject=subject_of(total),
        spots=[total.spot],
        disagreement=describe_mismatch(place, mismatch),
    )
    if total.period is None:
        return question
    return replace(question, choices={**question.choices, "count": "it is no total, and counts like any other row"})


def question_about_a_total(text: str) -> Question:
    """Returns the question that any total raises which does not agree with its rows."""
    return Question(
        kind="total",
        subject="",
        text=text,
        choices={"leave_out": "the rows are used, and not the total"},
        is_open_ended=True,
        advice="A row may be missing, or a figure mistyped.",
        disagreement=text,
    )


def _near_sum_among(group: list[Record], fields: list[str]) -> Record | None:
    """Returns the largest record of a group, if it is nearly the sum of the others in all of the fields."""
    if not fields:
        return None
    largest = max(group, key=lambda record: record.amount(fields[0]))
    for name in fields:
        stated = largest.amount(name)
        sum_of_the_rest = total_of(name, group) - stated
        if abs(stated - sum_of_the_rest) > _LARGEST_GAP_OF_A_NEAR_SUM * abs(stated):
            return None
    return largest


def _do_totals_agree(summaries: list[Record], sums: Sums) -> bool:
    """Tells whether any of the rows is an exact sum, and all are that call themselves totals."""
    marked = [record for record in summaries if record.is_marked_total]
    return any(map(sums.exact_sum_of, summaries)) and all(map(sums.exact_sum_of, marked))
