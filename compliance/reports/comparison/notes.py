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
from compliance.reports.comparison.figures import result_title
from compliance.reports.plain_words import choice_words, report_words
from compliance.results.comparison_words import (
    needs_in_words,
    rows_in_words,
)
from compliance.rulebook.standard import Standard
from compliance.rulebook.vocabulary import COMPLEMENT, OBSERVED

TITLE = "Credibility under each standard"
_MOST_NEEDS_LISTED = 3


def subject_of(compared: Compared) -> str:
    """Says whose experience is compared, and which figures were given beside it."""
    parts = []
    names = [PurePath(compared.file).name]
    if compared.filing:
        identity = compared.filing.identity
        names = [name for name in (identity.company, identity.product) if name] or names
    if compared.filing or compared.file:
        title = clipped(", ".join(names), 100) or "The filing"
        parts.append(f"{title}: {clipped(rows_in_words(compared.experience, compared), 100)}")
    given = [_given_in_words(name, value, compared) for name, value in compared.values.items()]
    if given:
        parts.append(capitalized("; ".join(given)))
    return ". ".join(parts)


def data_notes(compared: Compared) -> list[str]:
    """Returns what is open or odd in the data, without the keys of a filing."""
    if not compared.rows:
        return []
    words = report_words(compared.rows[0].rule)
    return [f"{note.label}. {words.sentence(note.message)}" for note in compared.data_notes]


def footnotes(compared: Compared) -> list[str]:
    """Returns the notes on the figures, on the weighting and on the rules."""
    entries = entries_with_figures(compared)
    standards = dict.fromkeys(row.standard for row in compared.rows)
    notes = []
    if any(entry.row.adjustment for entry in entries):
        notes.append("A standard that shows points has no Z. It adds them to the loss ratio of a small block.")
    if len(standards) > 1:
        notes.append("Each standard counts its own rows and periods, so one measure can differ from line to line.")
    if any(entry.row.reading_range for entry in entries):
        notes.append("Where the text of a law bears several readings, the range runs from the lowest to the highest.")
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
