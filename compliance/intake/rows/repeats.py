"""A figure that stands on several rows of one period, as a count of members does on each benefit's row."""

from typing import NamedTuple

from compliance.errors import quoted
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, short_name, with_first
from compliance.intake.meaning import (
    AVERAGE_IN_FORCE,
    CLAIM_COUNT,
    CLAIMS,
    IN_FORCE,
    LIFE_YEARS,
    MEMBER_MONTHS,
    PREMIUM,
)
from compliance.intake.rows.record import (
    ZERO,
    Record,
    flattened,
    grouped,
    groups_alike_but_for,
    groups_to_be_added,
    label_titles,
    spots_of,
)
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.totals import are_beyond_chance
from compliance.sheets.titles import parse_title

_EXPOSURES = (IN_FORCE, AVERAGE_IN_FORCE, LIFE_YEARS, MEMBER_MONTHS)
_SECTIONS = "the headings"
"""Stands for a title where rows differ in their heading or their table, and not in a column."""
# The same lives may have several coverages, and be insured against several perils.
_TITLES_OF_SEPARATE_LIVES = trade.SEGMENT_TITLES - {"coverage", "peril"}


class _Candidate(NamedTuple):
    """A field whose figure may be repeated over the labels under one title."""

    name: str
    title: str
    groups: list[list[Record]]
    """Each holds the records of one period that differ only under the title, and gives a number for the field."""


def count_repeats_once(records: list[Record], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Keeps a figure that the rows of one period repeat from being added up."""
    to_be_added = flattened(group for group in groups_to_be_added(records) if not group[0].table.is_entered)
    added_fields = vocabulary.added_fields
    for title in dict.fromkeys([*label_titles(to_be_added), _SECTIONS]):
        groups = _groups_differing_under(title, to_be_added)
        for name in added_fields:
            filled_groups = [group for group in groups if any(record.number(name) for record in group)]
            if name == CLAIMS or not filled_groups:
                continue
            candidate = _Candidate(name, title, filled_groups)
            are_benefits = _are_benefits(title, groups)
            if _is_repeated(candidate, added_fields, inquiry, are_benefits=are_benefits):
                _count_once(candidate, inquiry)


def _label_under(title: str, record: Record) -> str:
    if title == _SECTIONS:
        return f"{record.block} {record.heading}"
    return record.label(title)


def _groups_differing_under(title: str, records: list[Record]) -> list[list[Record]]:
    """Returns the groups of records that differ in their label under a title, and in nothing else."""
    if title == _SECTIONS:
        groups = list(grouped(records, lambda record: (record.series, record.period, *record.labels.items())).values())
    else:
        groups = groups_alike_but_for(title, records)
    return [group for group in groups if len({_label_under(title, record) for record in group}) > 1]


def _are_benefits(title: str, groups: list[list[Record]]) -> bool:
    """Tells whether every label names a benefit, such as "Medical" or "Rx", which the same lives have."""
    labels = {_label_under(title, record) for record in flattened(groups)}
    return all(trade.BENEFITS & set(parse_title(label).words) for label in labels)


def _is_repeated(candidate: _Candidate, added_fields: list[str], inquiry: Inquiry, *, are_benefits: bool) -> bool:
    """Decides whether the figure counts once in each group, and asks where the table cannot show it."""
    is_the_same_on_each_row = not _varies_within(candidate.groups, candidate.name)
    if is_the_same_on_each_row and any(_varies_within(candidate.groups, name) for name in added_fields):
        return _is_equal_figure_repeated(candidate, inquiry, are_benefits=are_benefits)
    if are_benefits:
        return _is_figure_shared_by_benefits(candidate, inquiry)
    return False


def _varies_within(groups: list[list[Record]], name: str) -> bool:
    return any(len({record.number(name) for record in group}) > 1 for group in groups)


def _is_equal_figure_repeated(candidate: _Candidate, inquiry: Inquiry, *, are_benefits: bool) -> bool:
    """Decides for a figure that is the same on rows whose other amounts differ."""
    name = candidate.name
    if are_benefits and name != CLAIM_COUNT:
        return True
    if any(name in record.summed_fields for record in flattened(candidate.groups)):
        return False
    values = {group[0].amount(name) for group in candidate.groups}
    is_likely = name != CLAIM_COUNT and are_beyond_chance(map(float, values))
    if is_likely and len(values) > 1 and not _separates_lives(candidate.title):
        return True
    return _ask_whether_repeated(candidate, inquiry, is_likely=is_likely)


def _separates_lives(title: str) -> bool:
    """Tells whether the labels under a title are likely to be different people's, as plans are."""
    return title == _SECTIONS or bool(_TITLES_OF_SEPARATE_LIVES & set(parse_title(title).words))


def _is_figure_shared_by_benefits(candidate: _Candidate, inquiry: Inquiry) -> bool:
    """Decides for a figure that stands on one benefit's row only, or differs between them."""
    name = candidate.name
    groups = candidate.groups
    stands_on_one_row = all(_count_with_figure(name, group) == 1 for group in groups)
    if stands_on_one_row and name in (*_EXPOSURES, PREMIUM):
        return not any(record.faults for record in flattened(groups))
    stands_on_several_rows = any(_count_not_zero(name, group) > 1 for group in groups)
    if stands_on_several_rows and name in _EXPOSURES:
        return _ask_whether_repeated(candidate, inquiry, is_likely=True)
    return False


def _count_with_figure(name: str, records: list[Record]) -> int:
    return sum(1 for record in records if name in record.figures)


def _count_not_zero(name: str, records: list[Record]) -> int:
    return sum(1 for record in records if record.number(name))


def _ask_whether_repeated(candidate: _Candidate, inquiry: Inquiry, *, is_likely: bool) -> bool:
    """Asks whether the rows of a period each repeat one figure. Returns True if it is to count once."""
    first = candidate.groups[0][0]
    column_title = candidate.name
    if candidate.name in first.columns:
        column_title = first.table.title_of(first.columns[candidate.name][0])
    choices = {"once": "it counts once, at its largest", "add": "the rows are added up"}
    if not is_likely:
        choices = with_first("add", choices)
    question = Question(
        kind="repeated",
        subject=f"{candidate.name} {candidate.title}",
        text=f"In {short_name(first.table)}, the rows of one period may each repeat the same {column_title}.",
        choices=choices,
        spots=spots_of(flattened(candidate.groups)),
    )
    return inquiry.ask(question) == "once"


def _count_once(candidate: _Candidate, inquiry: Inquiry) -> None:
    """Keeps the largest figure of each group, and makes the others zero."""
    name, title, groups = candidate
    for group in groups:
        largest = max(group, key=lambda record: record.amount(name))
        for record in group:
            if record is not largest:
                record.figures[name] = ZERO
    shown_title = title if title == _SECTIONS else quoted(title)
    inquiry.say(groups[0][0].table, f"{name} counts once for each period, and is not added up over {shown_title}.")
