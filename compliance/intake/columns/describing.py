"""Tells the user what each column was read as: in the account, and in sentences."""

from compliance.errors import listed
from compliance.intake.columns.layout import Layout
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.sources import Source, Term, columns_used_by
from compliance.intake.inquiry import Inquiry, column_spots
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.table import TextTable


def enter_in_account(layout: Layout, parts: list[Source], inquiry: Inquiry) -> None:
    """Records which columns are used, which are labels, and which of those the user left out."""
    table = layout.table
    for column, field in layout.words.items():
        inquiry.settle_column(table, column, "used", "", used_as=field)
    for source in (*parts, *layout.sources):
        tag_words = _describe_tag(source, layout.sources)
        for column in columns_used_by([source]):
            inquiry.settle_column(table, column, "used", tag_words, used_as=source.field)
        inquiry.reworked.update(column_spots(table, (*source.taken_off, *source.reversed_columns)))
        inquiry.reworked.update(column_spots(table, source.amending_columns))
        if source.per or source.is_a_level or source.takes_the_latest:
            inquiry.reworked.update(column_spots(table, source.columns))
    for column in layout.labels:
        if column in layout.left_out:
            inquiry.settle_column(table, column, "set_aside", "Named under leave_out")
        else:
            inquiry.settle_column(table, column, "explained", "A label")


def say_what_was_understood(layout: Layout, parts: list[Source], meanings: Meanings, vocabulary: Vocabulary) -> None:
    """Tells the user what each column was read as, and which were left out."""
    table = layout.table
    noun = "Columns"
    if table.is_turned:
        noun = "Lines"
    uses = {column: f"{table.title_of(column)} as {field}" for column, field in layout.words.items()}
    for source in layout.sources:
        uses[source.columns[0]] = _describe_source(source, layout, vocabulary)
    has_only_our_names = all(
        table.header[column] in (*meaning.fields, meaning.part) for column, meaning in meanings.items()
    )
    goes_without_saying = table.is_entered and has_only_our_names
    if uses and not goes_without_saying:
        table.understood.append(f"{noun}: {', '.join(uses[column] for column in sorted(uses))}.")
    if parts and not goes_without_saying:
        table.understood.append(f"Parts: {', '.join(_describe_source(part, layout, vocabulary) for part in parts)}.")
    used_columns = {*layout.words, *columns_used_by(layout.sources), *columns_used_by(parts)}
    unused_titles = [table.title_of(column) for column in meanings if column not in used_columns]
    if unused_titles:
        table.understood.append(f"{noun} left out: {listed(unused_titles)}.")


def _describe_source(source: Source, layout: Layout, vocabulary: Vocabulary) -> str:
    """Returns words such as: the sum of "Medical" and "Rx" as incurred_claims (nationwide)."""
    description = listed(map(layout.table.title_of, source.columns))
    if source.takes_the_latest:
        description = f"the latest of {description}"
    elif len(source.columns) > 1 and vocabulary.columns[source.field].type == "factor":
        description = f"the product of {description}"
    elif len(source.columns) > 1:
        description = f"the sum of {description}"
    if source.is_a_level:
        description += " times the period's years"
    elif source.per:
        description += f" times {source.per}"
    description += f" as {source.field}"
    if source.amendments:
        description += f" ({listed(_describe_amendment(term, layout.table) for term in source.amendments)})"
    if source.reversed_columns:
        description += f" (with the sign of {listed(map(layout.table.title_of, source.reversed_columns))} reversed)"
    tag_words = _describe_tag(source, layout.sources)
    if tag_words:
        description += f" ({tag_words})"
    return description


def _describe_amendment(term: Term, table: TextTable) -> str:
    title = table.title_of(term.column)
    if term.factor is not None:
        return f"with {table.title_of(term.factor)} applied to {title}"
    if term.per:
        title += f" times {term.per}"
    if term.sign < 0:
        return f"less {title}"
    return f"plus {title}"


def _describe_tag(source: Source, sources: list[Source]) -> str:
    """Returns a source's scope, choice and period. It is empty for columns that several sources share."""
    sharers = [sharer for sharer in sources if sharer.columns == source.columns]
    if len(sharers) > 1:
        return ""
    words = []
    if source.tag.place:
        words.append(source.tag.place.scope)
    if source.tag.choice:
        words.append(source.tag.choice.value)
    if source.tag.period:
        words.append(source.tag.period)
    return ", ".join(words)
