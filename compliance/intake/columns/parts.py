"""Keeps a part of a figure, such as drug claims, beside the whole, where the standard treats that part by itself."""

from compliance.errors import listed
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import NO_MEANING, Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Source, Tag
from compliance.intake.inquiry import Inquiry
from compliance.intake.meaning import Role
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.sums.column_arithmetic import is_sum, parts_of
from compliance.sheets.table import TextTable


def without_parts_of_a_typed_whole(
    meanings: Meanings, numbers: NumberColumns, vocabulary: Vocabulary, inquiry: Inquiry
) -> Meanings:
    """Returns the meanings from which a figure is chosen. A part that is typed beside its whole is within it."""
    table = numbers.table
    part_columns = [column for column, meaning in meanings.items() if meaning.part]
    if not table.is_entered or not part_columns:
        return meanings
    remaining = dict(meanings)
    for whole_column, whole in meanings.items():
        parts = [column for column in part_columns if meanings[column].fields == whole.fields]
        if whole.role is not Role.WHOLE or not parts:
            continue
        remaining.update(dict.fromkeys(parts, NO_MEANING))
        has_every_part = len(parts) == len(vocabulary.parts_of(whole.fields[0]))
        if has_every_part and not is_sum(numbers[whole_column], [numbers[column] for column in parts]):
            message = (
                f"this is not the sum of {listed(map(table.title_of, parts))}. Correct it, or give only the parts."
            )
            inquiry.problems.add(table.place(None, whole_column), message)
        for column in parts:
            inquiry.settle_column(table, column, "explained", f"A part of {table.title_of(whole_column)}")
    return remaining


def sources_of_parts(
    sources: list[Source],
    meanings: Meanings,
    tags: dict[int, Tag],
    numbers: NumberColumns,
    vocabulary: Vocabulary,
    inquiry: Inquiry,
) -> list[Source]:
    """Returns a source for each part that the standard needs, and that the table shows."""
    part_sources = []
    for whole in sources:
        columns = [column for column in numbers.columns if tags[column] == whole.tag]
        for part in vocabulary.parts_of(whole.field):
            if not inquiry.is_needed(part):
                continue
            part_columns = [column for column in columns if meanings[column].part == part]
            if not part_columns:
                titled = [column for column in columns if _is_titled_as(part, numbers.table.header[column], vocabulary)]
                part_columns = _choose_among_titled(titled, part, whole, meanings, numbers, inquiry)
            if part_columns:
                taken_off = tuple(column for column in part_columns if column in whole.taken_off)
                source = Source(field=part, columns=tuple(part_columns), tag=whole.tag, taken_off=taken_off)
                source = source._replace(per=_unit_of_part(part_columns[0], whole, meanings))
                part_sources.append(_with_its_amendments(source, whole, numbers.table, vocabulary))
    return part_sources


def _with_its_amendments(part: Source, whole: Source, table: TextTable, vocabulary: Vocabulary) -> Source:
    """Gives a part those amendments of the whole that are its own: its factor, and offsets such as drug rebates."""
    amendments = []
    for term in whole.amendments:
        is_its_offset = term.factor is None and _is_titled_as(part.field, table.header[term.column], vocabulary)
        is_its_factor = term.factor is not None and term.column in part.columns
        if is_its_factor or (is_its_offset and term.column not in part.columns):
            amendments.append(term)
    return part._replace(amendments=tuple(amendments))


def _unit_of_part(column: int, whole: Source, meanings: Meanings) -> str:
    """Returns what a part is multiplied by. One that is added into the whole is in the whole's unit."""
    if column in whole.columns:
        return whole.per
    return meanings[column].per


def _is_titled_as(part: str, title: str, vocabulary: Vocabulary) -> bool:
    """Tells whether a title has a word for this part, and no word for another part or for taking it out."""
    words = set(words_of(title))
    whole = vocabulary.columns[part].part_of or ""
    named_parts = [name for name in vocabulary.parts_of(whole) if words.intersection(vocabulary.columns[name].titles)]
    if named_parts != [part]:
        return False
    takes_it_out = bool(words & trade.WITHOUT)
    return not takes_it_out


def _choose_among_titled(
    titled: list[int], part: str, whole: Source, meanings: Meanings, numbers: NumberColumns, inquiry: Inquiry
) -> list[int]:
    """Returns those that add up into the whole, or else the only one. Among others, the user chooses."""
    table = numbers.table
    in_the_whole = [column for column in titled if column in whole.columns]
    if in_the_whole:
        return in_the_whole
    amounts = [column for column in titled if whole.field in meanings[column].fields]
    deductions = [column for column in titled if trade.DEDUCTIONS.intersection(words_of(table.header[column]))]
    rivals = sorted({*amounts, *deductions})
    if len(rivals) > 1:
        others = [column for column in numbers.columns if column not in whole.columns]
        addends = parts_of(numbers[whole.columns[0]], numbers.series_by_column(others))
        if set(rivals) <= set(addends or ()):
            return rivals
        inquiry.problems.add(
            table.place(None, rivals[0]),
            f"{listed(map(table.title_of, rivals), 'or')} could be {part}. "
            f'Choose under columns, as in "{part}: column {table.letters(rivals[0])}".',
        )
        return []
    return amounts
