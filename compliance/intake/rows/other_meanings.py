"""Signs that a table which can be read does not mean what it is taken to mean."""

import re

from compliance.errors import quoted
from compliance.formula.values import Rows
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, short_name
from compliance.intake.meaning import AT_CURRENT_RATES, COMPLETION, DEVELOPMENT, ON_LEVEL, SCOPE
from compliance.intake.rows.explained_words import is_explained
from compliance.intake.rows.record import Record, grouped_by_table, in_use, rows_named, spots_of
from compliance.intake.terms import Terms
from compliance.rulebook.rule import Rule
from compliance.sheets.sheet import STALE_CAUSE, Stale
from compliance.sheets.table import TextTable
from compliance.trade_terms import MOST_CAPTIONS, NOT_A_YEARS_ACTUALS, speaks_of

_FACTOR_IN_PLACE_OF = {AT_CURRENT_RATES: ON_LEVEL, COMPLETION: DEVELOPMENT}


def ask_about_stale_values(records: list[Record], inquiry: Inquiry) -> None:
    """Asks about figures that come from formulas whose stored values may be out of date."""
    if inquiry.is_entered:
        return
    stale = [record for record in in_use(records) if _is_stale(record)]
    if not stale:
        return
    question = Question(
        kind="stale",
        subject="",
        text=f"In {rows_named(stale)}, {STALE_CAUSE}",
        choices={"as_stored": "the stored values are up to date"},
        spots=spots_of(stale),
        is_open_ended=True,
    )
    inquiry.ask(question)


def _is_stale(record: Record) -> bool:
    cells = record.table.rows[record.row]
    return any(isinstance(cells[column], Stale) for column in record.figure_columns)


def ask_about_unread_factors(rule: Rule, rows: Rows, inquiry: Inquiry) -> None:
    """Asks about a column that would restate the experience, but that the standard does not read.

    A user's rule may restate premium or develop claims by the factor alone.
    """
    for name, factor in _FACTOR_IN_PLACE_OF.items():
        is_unread = name in rule.optional_columns and name not in rule.names_used and factor in rule.names_used
        if not is_unread or not any(name in row.cells for row in rows):
            continue
        question = Question(
            kind="column",
            subject=f"unread {name}",
            text=f"The experience gives {name}, but this standard reads only {factor}.",
            choices={"leave_out": f"{name} is not used"},
            is_open_ended=True,
            advice=f"If it should count, give {factor} in its place.",
        )
        inquiry.ask(question)


def ask_about_captions(records: list[Record], terms: Terms, inquiry: Inquiry) -> None:
    """Asks about words around a table, such as "PMPM" or "cumulative", that its rows do not explain."""
    for table, table_records in grouped_by_table(records).items():
        if not table.is_entered and in_use(table_records):
            _ask_about_captions_of(table, table_records, terms, inquiry)


def _ask_about_captions_of(table: TextTable, records: list[Record], terms: Terms, inquiry: Inquiry) -> None:
    """Asks about each unexplained word around a table that suggests its figures are not a year's actual ones."""
    used = in_use(records)
    labels = dict.fromkeys(label for record in used for label in (record.heading, *record.labels.values()))
    lines = list(table.captions)
    if table.sheet and table.sheet.title:
        lines.append(table.sheet.title)
    lines += labels
    # Every record has a heading, if only an empty one, so a third label means that the rows' labels differ.
    do_labels_differ = len(labels) > 2
    for line in lines[:MOST_CAPTIONS]:
        if inquiry.directions.dismisses(line):
            continue
        is_a_label = line in labels
        for word in NOT_A_YEARS_ACTUALS.findall(line):
            if is_a_label and do_labels_differ and trade.PROJECTED.search(word):
                continue  # Rows that are marked as projected beside others have had their own question.
            if not is_explained(word.lower(), records, terms, inquiry):
                _ask_about_word(table, word, speaks_of(line, word), inquiry)
        if not is_a_label:
            _ask_about_choices(table, line, used, terms, inquiry)


def _ask_about_choices(table: TextTable, line: str, records: list[Record], terms: Terms, inquiry: Inquiry) -> None:
    """Asks about a line that speaks of one kind of coverage, over rows that would fall under the default."""
    for name, spec in terms.vocabulary.columns.items():
        if name == SCOPE or spec.default is None:
            continue
        if any(name in record.figures for record in records):
            continue
        for choice in spec.choices:
            if choice != spec.default and _mentions(line, choice):
                doubt = f"{quoted(line)} speaks of {choice}, but without a column {name} the rows are {spec.default}."
                _ask_about_word(table, choice, doubt, inquiry)


def _mentions(line: str, choice: str) -> bool:
    words = re.escape(choice.replace("_", " "))
    return bool(re.search(rf"\b{words}\b", line.lower()))


def _ask_about_word(table: TextTable, word: str, doubt: str, inquiry: Inquiry) -> None:
    question = Question(
        kind="meaning",
        subject=word,
        text=f"In {short_name(table)}, {doubt}",
        choices={"as_read": "each row is taken as the actual total of its period"},
        is_open_ended=True,
        advice="If that is wrong, correct the table.",
    )
    inquiry.ask(question)
