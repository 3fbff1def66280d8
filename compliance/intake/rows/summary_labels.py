"""What rows call themselves: a total, an average, a part of another row, or a deduction."""

from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question
from compliance.intake.rows.record import A_PART, Record, rows_named
from compliance.sheets.sums.total_labels import says_average, says_total


def read_summary_labels(records: list[Record], added_fields: list[str], inquiry: Inquiry) -> None:
    """Marks the records that call themselves totals, and leaves out averages, parts and deductions."""
    labels_by_record = {record: {*record.own_words, record.heading, record.block} - {""} for record in records}
    all_labels = set.union(*labels_by_record.values())
    # A label that stands on every row calls none of them a total.
    telling_labels = all_labels - set.intersection(*labels_by_record.values())
    lowercase_labels = {label.lower() for label in all_labels}
    total_labels = {label for label in telling_labels if says_total(label, lowercase_labels)}
    average_labels = {label for label in telling_labels if says_average(label)}
    for record, labels in labels_by_record.items():
        record.is_marked_total = bool(labels & total_labels) or _is_to_date_beside_its_parts(record, records)
        if labels & average_labels:
            record.leave_out("explained", "An average")
        elif any(map(trade.OF_WHICH.match, record.own_words)):
            record.leave_out("explained", A_PART)
        elif _is_a_positive_deduction(record, added_fields):
            _ask_about_deduction(record, inquiry)


def _is_to_date_beside_its_parts(record: Record, records: list[Record]) -> bool:
    """Tells whether a record is a year to date whose months or quarters also stand in the table."""
    label = record.when.label
    if label is None or not label.is_to_date or record.period is None:
        return False
    for part in records:
        if part.when.label is None or part.when.label.is_to_date or part.period is None:
            continue
        if record.period.holds(part.period) and part.series == record.series:
            return True
    return False


def _is_a_positive_deduction(record: Record, added_fields: list[str]) -> bool:
    """Tells whether a row such as "Less: reinsurance" has an amount that would be added."""
    says_less = any(map(trade.LESS.match, record.own_words))
    return says_less and any(record.amount(name) > 0 for name in added_fields)


def _ask_about_deduction(record: Record, inquiry: Inquiry) -> None:
    question = Question(
        kind="meaning",
        subject=subject_of(record),
        text=f"This row seems to be taken off another: {rows_named([record])}.",
        choices={"leave_out": "it is left out"},
        spots=[record.spot],
        is_open_ended=True,
        advice="To take it off, give it its period and write its figures as negative.",
    )
    inquiry.ask(question)
    record.leave_out("set_aside", "A deduction")


def subject_of(record: Record) -> str:
    """Returns the subject of a question about one summary row: its table's name, and its row."""
    row = record.table.short_place(record.row).rpartition(", ")[2]
    return f"{record.block} {row}"
