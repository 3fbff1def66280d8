"""Rows of one period that may not add up: copies, or the same experience on another basis."""

import re
from collections.abc import Callable
from fractions import Fraction

from compliance.errors import first_few, quoted
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, slug, where
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.record import (
    INNER_LABEL,
    OUTER_LABEL,
    Record,
    grouped,
    in_use,
    labels_but,
    of_one_period,
    rows_named,
    spots_of,
    total_of,
)
from compliance.sheets.titles import parse_title
from compliance.sheets.totals import says_total

_MOST_VERSIONS = 4
_ALIKE = Fraction(5, 100)


def ask_about_versions(records: list[Record], added: list[str], inquiry: Inquiry) -> None:
    _across_sections(records, lambda record: record.block, "tables", added, inquiry)
    _across_sections(records, lambda record: record.heading, "headings", added, inquiry)
    several = [record for group in of_one_period(records) for record in group]
    for title in dict.fromkeys(title for record in several for title in record.labels):
        _across_labels(title, in_use(several), added, inquiry)
        _named_in_a_caption(title, in_use(records), inquiry)
    _without_labels(records, inquiry)


def _words(text: str) -> set[str]:
    return set(parse_title(text).words)


def _across_sections(
    records: list[Record], name_of: Callable[[Record], str], what: str, added: list[str], inquiry: Inquiry
) -> None:
    """One table may summarise another, or be last year's. Only its name or a total can say that they add up."""
    groups = [group for group in of_one_period(records) if len(set(map(name_of, group))) > 1]
    if what == "headings":
        groups = [own for group in groups for own in grouped(group, lambda record: record.table).values()]
        groups = [group for group in groups if len(set(map(name_of, group))) > 1]
    groups = [group for group in groups if _share_a_figure(grouped(group, name_of), added)]
    if all(record.is_in_a_total for group in groups for record in group):
        return
    names = list(dict.fromkeys(name_of(record) for group in groups for record in group))
    shared = set.intersection(*map(_words, names))
    are_versions = any((_words(name) - shared) & trade.VERSIONS for name in names)
    are_segments = all(_words(name) & (trade.PARTS | trade.SEGMENT_TITLES) for name in names)
    are_alike = _are_alike(groups, name_of, added)
    if not are_segments or are_versions or _are_alike(groups, name_of, added, within=Fraction(0)):
        text = f"The {what} {first_few(map(quoted, names))} hold the same periods."
        series = {group[0].series for group in groups}
        rivals = [record for record in in_use(records) if record.series in series and name_of(record) in names]
        _ask(what, text, grouped(rivals, name_of), inquiry, are_likely_versions=are_versions or are_alike)


def _share_a_figure(by_name: dict[str, list[Record]], added: list[str]) -> bool:
    return any(sum(any(record.number(name) for record in own) for own in by_name.values()) > 1 for name in added)


def _across_labels(title: str, records: list[Record], added: list[str], inquiry: Inquiry) -> None:
    def label_of(record: Record) -> str:
        return record.labels.get(title, "")

    groups = grouped(records, lambda record: (record.series, record.period, labels_but(title, record))).values()
    sets = [group for group in groups if len(set(map(label_of, group))) > 1]
    by_label = grouped((record for group in sets for record in group), label_of)
    if not 1 < len(by_label) <= _MOST_VERSIONS or _is_left_out(title, sets[0][0]):
        return
    if all(record.is_in_a_total for group in sets for record in group):
        return
    is_a_segment = bool(_words(title) & trade.SEGMENT_TITLES)
    marked = [label for label in by_label if _words(label) & trade.VERSIONS]
    are_versions = len(marked) > 1 or (bool(marked) and not is_a_segment)
    are_alike = not is_a_segment and _are_alike(sets, label_of, added)
    are_versions = are_versions or bool(_words(title) & (trade.VERSION_TITLES - {"status", "source"}))
    if are_versions or are_alike:
        column = "the labels" if title in (INNER_LABEL, OUTER_LABEL) else quoted(title)
        text = f"Under {column}, {first_few(map(quoted, by_label))} may be the same experience on different bases."
        _ask(title, text, by_label, inquiry, are_likely_versions=are_versions)


def _named_in_a_caption(title: str, records: list[Record], inquiry: Inquiry) -> None:
    """A table may show several plans or accounts, though the filing is for one."""
    for (table, _), own in grouped(records, lambda record: (record.table, record.series)).items():
        by_label = grouped(own, lambda record: record.labels.get(title, ""))
        are_added = any(len({record.labels.get(title) for record in group}) > 1 for group in of_one_period(own))
        if not are_added or title in inquiry.directions.keep or _is_left_out(title, own[0]):
            continue
        for line in [*table.titles, *(note for note in table.footnotes if " only" in note.lower())]:
            named = [
                label
                for label in by_label
                if len(label) > 2 and re.search(rf"\b{re.escape(label)}\b", line, re.IGNORECASE)
            ]
            if len(named) == 1 and not says_total(named[0]):
                text = f"{quoted(line)} names {quoted(named[0])}, but rows with other labels are added to it."
                ordered = {named[0]: by_label[named[0]]} | by_label
                _ask(title, text, ordered, inquiry, are_likely_versions=" only" in line.lower())
                break


def _is_left_out(title: str, record: Record) -> bool:
    return any(key_for(record.table, column) == title for column in record.layout.left_out)


def _are_alike(
    groups: list[list[Record]], name_of: Callable[[Record], str], added: list[str], within: Fraction = _ALIKE
) -> bool:
    pairs = []
    for group in groups:
        for name in added:
            sums = [total_of(name, own) for own in grouped(group, name_of).values()]
            if all(sums):
                pairs.append((min(sums), max(sums)))
    return len(pairs) > 1 and all(high - low <= within * abs(high) for low, high in pairs)


def _ask(
    subject: str, text: str, by_name: dict[str, list[Record]], inquiry: Inquiry, *, are_likely_versions: bool
) -> None:
    names = sorted(by_name, key=lambda name: not _words(name) & trade.LATER_VERSIONS)
    only = {slug(f"only {name or 'unlabelled'}"): name for name in names}
    meanings = {answer: f"only {quoted(name)} counts" for answer, name in only.items()}
    choices = dict(list(meanings.items())[:_MOST_VERSIONS])
    adding = {"add": "they are added up"}
    choices = choices | adding if are_likely_versions else adding | choices
    spots = spots_of(record for own in by_name.values() for record in own)
    answer = inquiry.ask(Question("versions", subject, text, choices, spots, also_accepts=meanings))
    if answer == "add":
        return
    for record in (record for name, own in by_name.items() if name != only[answer] for record in own):
        record.leave_out("set_aside", f"Only {quoted(only[answer])} counts")


def _without_labels(records: list[Record], inquiry: Inquiry) -> None:
    """Rows that nothing tells apart. A long run of them is an extract, whose rows are meant to be added."""
    sets = [
        own
        for group in of_one_period(records)
        for own in grouped(group, lambda record: (record.tag, labels_but("", record))).values()
        if len(own) > 1 and own[0].period and not own[0].table.row_counts
    ]
    copies = {
        record: same[0]
        for own in sets
        for same in grouped(own, lambda record: tuple(record.table.rows[record.row])).values()
        for record in same[1:]
    }
    is_open = bool(sets) and not sets[0][0].table.is_typed and max(map(len, sets)) <= _MOST_VERSIONS
    unproven = [own for own in sets if not all(record.is_in_a_total for record in own)]
    if copies:
        pairs = (
            f"{where(copy.table, copy.row)} repeats {first.table.near(first.row)}" for copy, first in copies.items()
        )
        named = first_few(dict.fromkeys(pairs), separator="; ")
        if not (is_open and unproven and _are_copies(list(copies), named, inquiry)):
            inquiry.note("repeated_rows", "Repeated rows", f"{named}. Each is counted: remove any that is a copy.")
    elif sets:
        _note_added_up(sets, inquiry)
    rivals = [own for own in ([record for record in own if record not in copies] for own in unproven) if len(own) > 1]
    if is_open and rivals:
        _ask_which_row(rivals, inquiry)


def _are_copies(copies: list[Record], named: str, inquiry: Inquiry) -> bool:
    choices = {"add": "each row counts", "once": "a copy is left out"}
    if inquiry.ask(Question("copies", "", f"{named}.", choices, spots_of(copies))) == "add":
        return False
    for record in copies:
        record.leave_out("set_aside", "A copy")
    return True


def _note_added_up(sets: list[list[Record]], inquiry: Inquiry) -> None:
    periods = dict.fromkeys(f"{own[0].scope} {own[0].period.label}" for own in sets if own[0].period)
    message = f"Several rows were added up for {first_few(periods)}. Check that none replaces another."
    inquiry.note("repeated_years", "Several rows for one year", message)


def _ask_which_row(sets: list[list[Record]], inquiry: Inquiry) -> None:
    records = [record for own in sets for record in own]
    text = f"These rows share a period, and no label tells them apart: {rows_named(records)}."
    choices = {"add": "they are added up", "first": "only the first of a period counts", "last": "only the last counts"}
    answer = inquiry.ask(Question("versions", "rows", text, choices, spots_of(records)))
    if answer == "add":
        return
    for own in sets:
        for record in own[1:] if answer == "first" else own[:-1]:
            record.leave_out("set_aside", f"Only the {answer} row of a period counts")
