"""Rows of one period that may not add up, since they are the same experience on different bases."""

import re
from collections.abc import Callable, Iterable
from fractions import Fraction
from operator import attrgetter

from compliance.errors import first_few, quoted
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, slug, with_first
from compliance.intake.rows.copies import ask_about_copies
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.record import (
    INNER_LABEL,
    OUTER_LABEL,
    Record,
    flattened,
    grouped,
    grouped_by_table,
    groups_alike_but_for,
    groups_to_be_added,
    in_use,
    label_titles,
    leave_out_all,
    spots_of,
    total_of,
)
from compliance.sheets.sums.total_labels import says_total
from compliance.sheets.table import TextTable
from compliance.sheets.titles import parse_title

_MOST_VERSIONS = 4
_LARGEST_DIFFERENCE_OF_VERSIONS = Fraction(5, 100)
_SHORTEST_LABEL_IN_A_CAPTION = 3
# A status or a source as often tells apart business that adds up.
_CLEAR_VERSION_TITLES = trade.VERSION_TITLES - {"status", "source"}

_NameOf = Callable[[Record], str]
"""Gives the words that may name a record's version: its table's name, its heading, or one of its labels."""


def ask_about_versions(records: list[Record], added_fields: list[str], inquiry: Inquiry) -> None:
    """Asks about tables, headings and labels that may repeat each other's experience, and then about copies."""
    groups = groups_to_be_added(records)
    if not groups:
        return
    _ask_about_sections("tables", attrgetter("block"), groups, records, added_fields, inquiry)
    groups_within_a_table: list[list[Record]] = []
    for group in groups_to_be_added(records):
        groups_within_a_table += grouped_by_table(group).values()
    _ask_about_sections("headings", attrgetter("heading"), groups_within_a_table, records, added_fields, inquiry)
    to_be_added = flattened(groups_to_be_added(records))
    for title in label_titles(to_be_added):
        _ask_about_labels(title, in_use(to_be_added), added_fields, inquiry)
        _ask_about_label_in_a_caption(title, in_use(records), inquiry)
    ask_about_copies(records, inquiry)


def _words(text: str) -> set[str]:
    return set(parse_title(text).words)


def _with_several_names(groups: Iterable[list[Record]], name_of: _NameOf) -> list[list[Record]]:
    return [group for group in groups if len(set(map(name_of, group))) > 1]


def _ask_about_sections(
    sections: str,
    name_of: _NameOf,
    groups: list[list[Record]],
    records: list[Record],
    added_fields: list[str],
    inquiry: Inquiry,
) -> None:
    """Asks about tables, or headings, that hold the same periods. `groups` are the records that would be added up.

    One table may summarise another, or be last year's. Only its name or a total can say that they add up.
    """
    groups = [group for group in _with_several_names(groups, name_of) if _share_an_amount(group, name_of, added_fields)]
    if all(record.is_in_a_total for record in flattened(groups)):
        return
    names = list(dict.fromkeys(map(name_of, flattened(groups))))
    words_of_all_names = set.intersection(*map(_words, names))
    are_named_as_versions = any((_words(name) - words_of_all_names) & trade.VERSIONS for name in names)
    are_named_as_segments = all(_words(name) & (trade.PARTS | trade.SEGMENT_TITLES) for name in names)
    are_identical = _are_alike(groups, name_of, added_fields, tolerance=Fraction(0))
    if are_named_as_segments and not are_named_as_versions and not are_identical:
        return
    series = {group[0].series for group in groups}
    rivals = [record for record in in_use(records) if record.series in series and name_of(record) in names]
    text = f"The {sections} {first_few(map(quoted, names))} hold the same periods."
    are_likely_versions = are_named_as_versions or _are_alike(groups, name_of, added_fields)
    ask_which_version(sections, text, grouped(rivals, name_of), inquiry, are_likely_versions=are_likely_versions)


def _share_an_amount(group: list[Record], name_of: _NameOf, added_fields: list[str]) -> bool:
    """Tells whether any amount is given under more than one name."""
    for field in added_fields:
        names = {name_of(record) for record in group if record.number(field)}
        if len(names) > 1:
            return True
    return False


def _ask_about_labels(title: str, records: list[Record], added_fields: list[str], inquiry: Inquiry) -> None:
    """Asks about a few labels under one title that are named as versions, or whose amounts are nearly the same."""

    def label_of(record: Record) -> str:
        return record.label(title)

    groups = _with_several_names(groups_alike_but_for(title, records), label_of)
    rivals = flattened(groups)
    by_label = grouped(rivals, label_of)
    if not 1 < len(by_label) <= _MOST_VERSIONS:
        return
    if is_left_out(title, rivals[0]) or all(record.is_in_a_total for record in rivals):
        return
    are_named_as_versions = _are_labels_named_as_versions(title, by_label)
    are_alike = not _is_a_segment_title(title) and _are_alike(groups, label_of, added_fields)
    if not are_named_as_versions and not are_alike:
        return
    column = "the labels" if title in (INNER_LABEL, OUTER_LABEL) else quoted(title)
    text = f"Under {column}, {first_few(map(quoted, by_label))} may be the same experience on different bases."
    ask_which_version(title, text, by_label, inquiry, are_likely_versions=are_named_as_versions)


def _is_a_segment_title(title: str) -> bool:
    return bool(_words(title) & trade.SEGMENT_TITLES)


def _are_labels_named_as_versions(title: str, labels: Iterable[str]) -> bool:
    """Tells by the title, or by the labels. Under a title such as "Plan", one such label may be a plan's name."""
    if _words(title) & _CLEAR_VERSION_TITLES:
        return True
    version_labels = [label for label in labels if _words(label) & trade.VERSIONS]
    if _is_a_segment_title(title):
        return len(version_labels) > 1
    return bool(version_labels)


def _ask_about_label_in_a_caption(title: str, records: list[Record], inquiry: Inquiry) -> None:
    """Asks where a caption names one label. A table may show several plans, though the filing is for one."""
    if title in inquiry.directions.keep:
        return
    for (table, _series), series in grouped(records, lambda record: (record.table, record.series)).items():
        if is_left_out(title, series[0]) or not _are_labels_added_up(title, series):
            continue
        by_label = grouped(series, lambda record: record.label(title))
        caption_and_label = _caption_naming_one_label(table, list(by_label))
        if caption_and_label is None:
            continue
        caption, label = caption_and_label
        text = f"{quoted(caption)} names {quoted(label)}, but rows with other labels are added to it."
        named_label_first = {label: by_label[label]} | by_label
        ask_which_version(title, text, named_label_first, inquiry, are_likely_versions=_says_only(caption))


def _are_labels_added_up(title: str, records: list[Record]) -> bool:
    return any(len({record.labels.get(title) for record in group}) > 1 for group in groups_to_be_added(records))


def _caption_naming_one_label(table: TextTable, labels: list[str]) -> tuple[str, str] | None:
    """Finds the first title, or footnote with "only", that names exactly one of the labels, and returns both."""
    for caption in table.titles + list(filter(_says_only, table.footnotes)):
        named_labels = [label for label in labels if _is_named_in(caption, label)]
        if len(named_labels) == 1 and not says_total(named_labels[0]):
            return caption, named_labels[0]
    return None


def _says_only(caption: str) -> bool:
    return " only" in caption.lower()


def _is_named_in(caption: str, label: str) -> bool:
    if len(label) < _SHORTEST_LABEL_IN_A_CAPTION:
        return False
    return bool(re.search(rf"\b{re.escape(label)}\b", caption, re.IGNORECASE))


def is_left_out(title: str, record: Record) -> bool:
    """Tells whether the user named the column under `leave_out`, and so means its rows to be added up."""
    return any(key_for(record.table, column) == title for column in record.layout.left_out)


def _are_alike(
    groups: list[list[Record]],
    name_of: _NameOf,
    added_fields: list[str],
    tolerance: Fraction = _LARGEST_DIFFERENCE_OF_VERSIONS,
) -> bool:
    """Tells whether each amount is nearly the same under every name. One amount alone could be so by chance."""
    comparisons = 0
    for group in groups:
        versions = grouped(group, name_of).values()
        for field in added_fields:
            sums = [total_of(field, version) for version in versions]
            if not all(sums):
                continue
            if max(sums) - min(sums) > tolerance * abs(max(sums)):
                return False
            comparisons += 1
    return comparisons > 1


def ask_which_version(
    subject: str, text: str, by_name: dict[str, list[Record]], inquiry: Inquiry, *, are_likely_versions: bool
) -> None:
    """Asks whether the records are added up, or only those under one name count. A later version is offered first."""
    names = sorted(by_name, key=lambda name: not _words(name) & trade.LATER_VERSIONS)
    name_by_answer = {slug(f"only {name or 'unlabelled'}"): name for name in names}
    meanings = {answer: f"only {quoted(name)} counts" for answer, name in name_by_answer.items()}
    choices = dict(list(meanings.items())[:_MOST_VERSIONS])
    choices["add"] = "they are added up"
    if not are_likely_versions:
        choices = with_first("add", choices)
    question = Question(
        kind="versions",
        subject=_subject_accepting({"add", *meanings}, subject, inquiry),
        text=text,
        choices=choices,
        spots=spots_of(flattened(by_name.values())),
        also_accepts=meanings,
    )
    answer = inquiry.ask(question)
    if answer == "add":
        return
    kept_name = name_by_answer[answer]
    for name, records in by_name.items():
        if name != kept_name:
            leave_out_all(records, "set_aside", f"Only {quoted(kept_name)} counts")


def _subject_accepting(answers: set[str], subject: str, inquiry: Inquiry) -> str:
    """Returns the subject, with a number where it is taken by a question whose choices do not fit these records.

    Questions with one subject share their answer, but two tables may have different labels under one title.
    """
    numbered_subject = subject
    number = 1
    while True:
        earlier_doubt = inquiry.doubts.get(slug(f"versions {numbered_subject}"))
        if earlier_doubt is None or answers.issuperset(earlier_doubt.choices):
            return numbered_subject
        number += 1
        numbered_subject = f"{number} {subject}"
