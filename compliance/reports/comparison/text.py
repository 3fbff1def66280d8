"""A comparison, for the terminal. Only here do keys stand, as hints of what to type."""

from collections.abc import Iterator
from textwrap import wrap

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.formats.terminal import bullet, columns, paragraph
from compliance.reports.comparison.accounts import (
    Account,
    accounts_of,
    accounts_without_credibility,
    elections_in_words,
)
from compliance.reports.comparison.entries import (
    Entry,
    entries_with_figures,
    entries_without_figures,
)
from compliance.reports.comparison.figures import ComparedTable, figure_table
from compliance.reports.comparison.notes import (
    TITLE,
    notes_on_the_block,
    notes_on_the_standards,
    review_notes,
    subject_of,
)
from compliance.reports.comparison.typed_advice import as_typed
from compliance.rulebook.vocabulary import SCOPES

_FIGURE_COLUMNS = (1, 4, 5, 6)
_WIDEST_NAME = 40
_INDENT = "    "


def comparison_text(compared: Compared, *, is_brief: bool = False) -> str:
    """Returns the figures, the standards that need more, each standard in words unless `is_brief`, and the notes."""
    lines = [TITLE, paragraph(subject_of(compared))]
    data_notes = [f"{note.label}. {note.message}" for note in compared.data_notes]
    if compared.filing is None:
        data_notes = [as_typed(note) for note in data_notes]
    lines += map(bullet, data_notes)
    entries = entries_with_figures(compared)
    if entries:
        lines += _table_lines(figure_table(entries, compared))
    reservations = [*notes_on_the_block(compared), *review_notes(compared)]
    if reservations:
        lines += ["", *map(bullet, reservations)]
    lacking = accounts_of(entries_without_figures(compared), compared)
    if lacking:
        lines += ["", "Standards that need more"]
        lines += [bullet(_need_of(account, compared)) for account in lacking]
    without_credibility = accounts_without_credibility(compared)
    if without_credibility:
        lines += ["", "Standards that use no credibility"]
    for account in without_credibility:
        citation, source = account.citations[0]
        lines.append(bullet(f"{_heading_of(account.entry)}. {citation}. {source}. {account.description.formula}"))
    remarked = [account for account in accounts_of(entries, compared) if account.remarks]
    if is_brief and remarked:
        lines += ["", "Remarks"]
        lines += [bullet(f"{account.entry.title}. {' '.join(account.remarks)}") for account in remarked]
    if entries and not is_brief:
        lines += ["", "What each standard says"]
        for account in accounts_of(entries, compared):
            lines += _account_lines(account)
    notes = [*notes_on_the_standards(compared), 'For the whole of a standard, see "compliance rules show ID".']
    lines += ["", *map(paragraph, notes)]
    return "\n".join(lines) + "\n"


def _table_lines(table: ComparedTable) -> Iterator[str]:
    # All groups are aligned together, and the headings are then put between their lines.
    groups = [[line for row in group.rows for line in _wrapped(row)] for group in table.groups]
    aligned_lines = iter(columns([table.header, *(line for group in groups for line in group)], _FIGURE_COLUMNS))
    yield from ("", next(aligned_lines))
    for group, lines in zip(table.groups, groups, strict=True):
        yield from ("", group.heading)
        for _ in lines:
            yield next(aligned_lines)


def _wrapped(row: tuple[str, ...]) -> list[tuple[str, ...]]:
    """Carries a long name over to further lines."""
    name, *cells = row
    first_part, *further_parts = wrap(name, _WIDEST_NAME, subsequent_indent="  ", break_on_hyphens=False) or [""]
    return [(first_part, *cells), *((part, *[""] * len(cells)) for part in further_parts)]


def _heading_of(entry: Entry) -> str:
    ids = ", ".join(row.standard.file.id for row in entry.rows)
    return f"{entry.title} [{ids}]"


def _need_of(account: Account, compared: Compared) -> str:
    if not account.needs:
        return f"{_heading_of(account.entry)}. {' '.join(account.remarks)}"
    row = account.entry.row
    sentences = [f"{_heading_of(account.entry)}. Needs: {account.needs} [{_keys_needed(row, compared)}]."]
    for words, (name, choice) in zip(elections_in_words(row), row.elections, strict=True):
        sentences.append(f"{words.removesuffix('.')} [{name}={choice}].")
    return " ".join(sentences)


def _keys_needed(row: ComparedRow, compared: Compared) -> str:
    """Names what to type, and apart from it the columns that cannot be typed, since there are several rows."""
    scopes = [data_row.group for data_row in compared.experience]
    to_type = []
    as_columns = []
    for dotted_name in row.needs:
        scope, _, name = dotted_name.rpartition(".")
        if name in row.rule.supplied_columns and scopes.count(scope or SCOPES[0]) > 1:
            as_columns.append(dotted_name)
        else:
            to_type.append(dotted_name)
    hints = [", ".join(to_type)]
    if as_columns:
        hints.append(f"as columns of the experience: {', '.join(as_columns)}")
    return "; ".join(filter(None, hints))


def _account_lines(account: Account) -> Iterator[str]:
    description = account.description
    yield ""
    yield paragraph(_heading_of(account.entry), "  ")
    statements = [f"{citation}. Source: {source}." for citation, source in account.citations]
    statements += [
        f"Formula: {description.formula}",
        f"Counted: {description.counted}",
        f"Period: {description.period}",
        f"Complement: {description.complement}",
        f"This block: {'; '.join(account.figures)}. Data used: {account.data_used}.",
        *account.remarks,
    ]
    for statement in statements:
        yield paragraph(statement, _INDENT, hanging=f"{_INDENT}  ")
