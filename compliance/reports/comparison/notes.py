"""What stands around a comparison's table: its title, its subject, and the notes on the data and the rules."""

import re
from collections.abc import Sequence
from pathlib import PurePath

from compliance.analysis.comparison.compared import Compared
from compliance.errors import capitalized, in_sentence
from compliance.filing.model import Entry as GivenValue
from compliance.filing.model import Identity
from compliance.formats.plain_text import clipped
from compliance.reports.comparison.entries import Entry, entries_with_figures
from compliance.reports.comparison.figures import note_title, result_title
from compliance.reports.plain_words import choice_words, report_words
from compliance.results.comparison_words import (
    needs_in_words,
    rows_in_words,
)
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import COMPLEMENT, OBSERVED

TITLE = "Credibility under each standard"
_MOST_NEEDS_LISTED = 3
_HOW_TO_ANSWER = re.compile(r" To settle it, set \S+\.answers\.(?P<doubt>\S+) to [^.]*\.")
_NAME_THE_STATE = (
    "To settle it, compare again and name the state: on the Compare tab, or in the command, as in state=OH."
)
_TYPED_FIGURES = (
    "Typed figures are taken as one year's. If they cover several years, give a sheet with a row for each period, "
    "since some standards count one year or average by year."
)
_ANSWER_THE_QUESTION = "To settle it, compare again with one of the answers that the command or the Compare tab offers."


def subject_of(compared: Compared) -> str:
    """Says whose experience is compared, and which figures were given beside it."""
    parts = []
    names = [PurePath(compared.file).name]
    if compared.filing:
        identity = compared.filing.identity
        names = [name for name in (identity.company, identity.product) if name] or names
    if compared.filing or compared.file:
        title = clipped(", ".join(names), 100) or "The filing"
        parts.append(": ".join(filter(None, [title, clipped(_experience_in_words(compared), 100)])))
    given = [_given_in_words(name, value, compared) for name, value in compared.values.items()]
    if given:
        parts.append(capitalized("; ".join(given)))
    return ". ".join(parts)


def data_notes(compared: Compared) -> list[str]:
    """Returns what is open or odd in the data, without the keys of a filing."""
    if not compared.rows:
        return []
    words = report_words(compared.rows[0].rule)
    notes = []
    for note in compared.data_notes:
        message = words.sentence(_HOW_TO_ANSWER.sub("", note.message))
        notes.append(f"{note.label}. {message} {_advice_on(note.message)}".strip())
    return notes


def _advice_on(message: str) -> str:
    """Tells the reader of a document how to answer a question, since a document has no place for the answer."""
    question = _HOW_TO_ANSWER.search(message)
    if question is None:
        return ""
    if question["doubt"] == "state_which":
        return _NAME_THE_STATE
    return _ANSWER_THE_QUESTION


def review_notes(compared: Compared) -> list[str]:
    """Says why each figure that is marked for review is so."""
    names_by_reason: dict[str, list[str]] = {}
    for entry in entries_with_figures(compared):
        for reason in entry.row.reservations:
            names_by_reason.setdefault(report_words(entry.row.rule).sentence(reason), []).append(entry.name)
    return [f"For review: {'; '.join(names)}. {reason}" for reason, names in names_by_reason.items()]


def notes_on_the_block(compared: Compared) -> list[str]:
    """Says what the figures are taken for, where a reader of the first table could take them for something else."""
    laws = [row.standard.file for row in compared.rows if row.has_figure and not row.standard.file.is_method]
    if not (compared.file or compared.filing):
        if laws and any(row.period is None for row in compared.experience):
            return [_TYPED_FIGURES]
        return []
    if compared.state and any(law.state and law.state.name != compared.state for law in laws):
        return [f"Every standard is applied to the one block of {compared.state}, and not to its own state's rows."]
    return []


def footnotes(compared: Compared) -> list[str]:
    """Returns all the notes that stand under a document's first table."""
    return [*notes_on_the_block(compared), *notes_on_the_standards(compared)]


def notes_on_the_standards(compared: Compared) -> list[str]:
    """Returns the notes on the figures, on the weighting and on the rules."""
    entries = entries_with_figures(compared)
    standards = dict.fromkeys(row.standard for row in compared.rows)
    notes = []
    if any(entry.row.adjustment for entry in entries):
        notes.append("A standard that shows points has no Z. It adds them to the loss ratio of a small block.")
    if note_title(entries, compared):
        notes.append("A note names the period or scope that was counted, where that is not all of the block's own.")
    if any(entry.row.reading_range for entry in entries):
        notes.append("The range covers the readings of a law's text, and the elections that it leaves to a filer.")
    if result_title(entries):
        notes.append(compared.weighting)
        notes += _needs_of_results(entries, compared)
    has_a_law = not all(standard.file.is_method for standard in standards)
    if has_a_law and all(row.governs is None for row in compared.rows):
        notes.append(
            "Each legal standard governs only its own line of business; on any other it is for comparison only."
        )
    if has_a_law:
        notes.append("The law may have changed since the date of a source.")
    if any(standard.file.unverified for standard in standards):
        notes.append("Some provisions were not verified against current law." if has_a_law else "Not all was verified.")
    return notes + [_origin_of(standard) for standard in standards if standard.origin_note]


def _experience_in_words(compared: Compared) -> str:
    """Names the block's rows. Those of a state without a name go by their periods alone."""
    words = rows_in_words(compared.experience, compared)
    if compared.state:
        return words
    return re.sub(r"^state\b;? ?", "", words)


def _origin_of(standard: Standard) -> str:
    """Returns the note on a rule that is not as bundled, with the rule's title in place of its id."""
    return re.sub(rf"^{re.escape(standard.file.id)}(?= )", lambda _: f"“{standard.file.title}”", standard.origin_note)


def _needs_of_results(entries: Sequence[Entry], compared: Compared) -> list[str]:
    lacking = [
        (entry, entry.row.estimate.needs) for entry in entries if entry.row.estimate and entry.row.estimate.needs
    ]
    if len({name for _, needs in lacking for name in needs}) > _MOST_NEEDS_LISTED:
        return ["Where there is no result, the standard needs more inputs for one."]
    if not lacking:
        return []
    phrases = dict.fromkeys(needs_in_words(needs, entry.row.rule, compared) for entry, needs in lacking)
    return [f"Where there is no result, the standard needs {'; or '.join(phrases)}."]


def _given_in_words(dotted_name: str, value: GivenValue, compared: Compared) -> str:
    """Returns a NAME=VALUE by its label, with its scope or the one standard for which it is meant."""
    parts = dotted_name.split(".")
    prefix, name = parts[0], parts[-1]
    rules = [row.rule for row in compared.rows if row.standard.file.id == prefix]
    whose = ""
    if rules:
        whose = f" for {rules[0].file.title}"
    elif prefix != name and prefix not in ("inputs", "readings", "filing"):
        whose = f" ({prefix.replace('-', ' ')})"

    label = choice_words(name)
    if name in Identity.model_fields:
        label = Identity.model_fields[name].title or label
    # These two go to every standard, so one method's word for them, such as "prior mean", would mislead.
    if not rules and dotted_name not in (OBSERVED, COMPLEMENT):
        rules = [row.rule for row in compared.rows]
    for rule in rules:
        named = rule.quantities.get(name) or rule.readings.get(name)
        if named:
            label = named.label
            break
    return f"{in_sentence(label)}{whose}: {clipped(choice_words(value.text), 60)}"
