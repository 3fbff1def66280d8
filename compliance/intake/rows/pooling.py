"""Rows of one period that are added up although their labels differ, as those of two coverages do."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import attrgetter

from compliance.errors import first_few, quoted
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import SCOPE
from compliance.intake.rows.keeping import HEADING
from compliance.intake.rows.labels import key_for
from compliance.intake.rows.record import (
    INNER_LABEL,
    OUTER_LABEL,
    Record,
    flattened,
    grouped,
    groups_to_be_added,
    in_use,
    label_titles,
)
from compliance.intake.rows.versions import ask_which_version, is_left_out
from compliance.intake.terms import ChoiceInput
from compliance.rulebook.vocabulary import STATE
from compliance.sheets.titles import key_of, parse_title

_MOST_CHOICES = 12
"""More labels than this are no rule's choices, and are not worth matching."""


def ask_about_pooled_choices(records: list[Record], inputs: Sequence[ChoiceInput], inquiry: Inquiry) -> None:
    """Asks where the labels that are added up are different choices of an input, of which a rule takes one."""
    if not inputs:
        return
    groups = groups_to_be_added(records)
    for title in label_titles(flattened(groups)):
        label_of = partial(_label_under, title)
        labels = _labels_added_up(map(in_use, groups), label_of)
        if not 1 < len(labels) <= _MOST_CHOICES or title in inquiry.directions.keep:
            continue
        labelled = [record for record in in_use(records) if label_of(record)]
        chosen = next((entry for entry in inputs if _are_different_choices(title, labels, entry)), None)
        if chosen is None or is_left_out(title, labelled[0]):
            continue
        noun = chosen.name.replace("_", " ")
        text = f"{_naming(title, labels)} are in the same periods, but a standard takes one {noun} at a time."
        ask_which_version(title, text, grouped(labelled, label_of), inquiry, are_likely_versions=False)


def note_pooled_labels(records: list[Record], inquiry: Inquiry, *, is_compared: bool) -> None:
    """Names each column, and its labels, across which the rows of one period are added up."""
    groups = groups_to_be_added(records)
    if is_compared:
        # One standard keeps its own choices apart, such as single and joint, but the others add them up.
        groups = list(grouped(in_use(records), attrgetter("outside_place", "period")).values())
    ways: list[tuple[str, Callable[[Record], str]]] = [(HEADING, attrgetter("heading"))]
    added = flattened(group for group in groups if len(group) > 1)
    ways += [(title, partial(_label_under, title)) for title in label_titles(added) if not _is_settled(title, added)]
    sentences = []
    advice = ""
    for title, label_of in ways:
        labels = _labels_added_up(groups, label_of)
        if not labels:
            continue
        sentences.append(f"{_naming(title, labels)} are added together in each period.")
        if not advice and not inquiry.is_entered:
            advice = f'To count only one, add "keep: {{{_title_to_keep_by(title)}: {labels[0]}}}" beside the file.'
    if sentences:
        inquiry.note("rows_added", "Rows that are added together", " ".join([*sentences, advice]).strip())


def _is_settled(title: str, records: list[Record]) -> bool:
    """Tells whether the user has the column ignored, or it names the places, of which other messages tell."""
    first = next(record for record in records if title in record.labels)
    titles_of_places = [key_for(first.table, column) for column in first.layout.columns_of(STATE, SCOPE)]
    return title in (STATE, SCOPE, *titles_of_places) or is_left_out(title, first)


def _label_under(title: str, record: Record) -> str:
    return record.label(title)


def _labels_added_up(groups: Iterable[list[Record]], label_of: Callable[[Record], str]) -> list[str]:
    """Returns the labels of those groups that have several."""
    added: dict[str, None] = {}
    for group in groups:
        labels = dict.fromkeys(filter(None, map(label_of, group)))
        if len(labels) > 1:
            added |= labels
    return list(added)


def _title_to_keep_by(title: str) -> str:
    if title in (INNER_LABEL, OUTER_LABEL):
        return HEADING
    return title


def _naming(title: str, labels: list[str]) -> str:
    names = first_few(map(quoted, labels))
    if _title_to_keep_by(title) == HEADING:
        return f"The rows of {names}"
    return f"The rows with {names} under {quoted(title)}"


def _are_different_choices(title: str, labels: list[str], entry: ChoiceInput) -> bool:
    """Tells by the labels where they name choices, and otherwise by the title."""
    named = [_choice_named_by(label, entry) for label in labels]
    choices = set(filter(None, named))
    if len(choices) > 1:
        return True
    # "Single life" and "Joint life" are one coverage, and so are "Medical" and "Rx".
    if all(named) or all(trade.BENEFITS & _words(label) for label in labels):
        return False
    if _words(entry.name) <= _words(title):
        return True
    # An input's label, such as "Plan", is too common a title to tell by itself.
    if not choices:
        return False
    choices_words = set().union(*map(_words, entry.quantity.choices))
    return key_of(title) == key_of(entry.quantity.label) or all(_words(label) & choices_words for label in labels)


def _choice_named_by(label: str, entry: ChoiceInput) -> str:
    """Returns the choice whose words a label has, and of several the one with most words. Empty if there is none."""
    words = _words(label)
    choices = [choice for choice in entry.quantity.choices if _is_named_by(words, choice, entry)]
    return max(choices, key=lambda choice: len(_words(choice)), default="")


def _is_named_by(words: set[str], choice: str, entry: ChoiceInput) -> bool:
    # A letter, such as class A, names a plan or a region as often.
    if len(choice) == 1:
        return False
    wordings = (_words(choice), _words(entry.quantity.worded(choice)))
    return any(wording and wording <= words for wording in wordings)


def _words(text: str) -> set[str]:
    return set(parse_title(text.replace("_", " ").replace("-", " ")).words)
