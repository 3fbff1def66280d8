"""What the size of a column's figures says, where its title may mean dollars, a count or a share."""

from compliance.errors import listed
from compliance.intake.columns.candidates import FULL_ROLES
from compliance.intake.columns.meanings import Meanings
from compliance.intake.columns.number_columns import NumberColumns
from compliance.intake.columns.sources import Tag
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, MEMBER_MONTHS, PREMIUM, Meaning, Role
from compliance.sheets.sheet import Stored
from compliance.sheets.table import TextTable
from compliance.sheets.titles import parse_title

_LEAST_LIKELY_LOSS_RATIO = 0.1
_GREATEST_LIKELY_LOSS_RATIO = 5
_LEAST_DOLLARS_A_CLAIM = 100
_MOST_CLAIMS_A_MEMBER_MONTH = 3
_LEAST_DOLLARS_A_MEMBER_MONTH = 10
_LEAST_MEAN_OF_LARGE_AMOUNTS = 1000
_DOLLARS_OR_COUNT = frozenset({CLAIMS, CLAIM_COUNT})


def correct_by_sizes(meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, inquiry: Inquiry) -> None:
    """Corrects the meanings that the figures belie, and leaves each column with one field at most."""
    for column in numbers.columns:
        if _is_a_share(column, meanings[column], numbers):
            meanings[column] = Meaning(Role.OTHER)
    for column in numbers.columns:
        if len(meanings[column].fields) > 1:
            field = _choose_field(column, meanings, tags, numbers, inquiry)
            meanings[column] = meanings[column]._replace(fields=(field,))
    _find_count_among_claims(meanings, tags, numbers)


def _is_a_share(column: int, meaning: Meaning, numbers: NumberColumns) -> bool:
    """Tells whether a supposed part of premium or claims is far too small: an "IBNR load" of 0.04 is no amount."""
    is_money = PREMIUM in meaning.fields or CLAIMS in meaning.fields
    if not is_money or meaning.role is Role.WHOLE:
        return False
    values = numbers.values(column)
    if not any(values) or max(map(abs, values)) >= 1:
        return False
    largest_size = max(map(numbers.size, numbers.columns))
    return largest_size > _LEAST_MEAN_OF_LARGE_AMOUNTS * len(values)


def _choose_field(
    column: int, meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns, inquiry: Inquiry
) -> str:
    """Returns the field of a column whose title fits several, as "Claims" fits both dollars and a count."""
    table = numbers.table
    meaning = meanings[column]
    fields = _likely_fields(column, meanings, tags, numbers)
    if len(fields) > 1 and meaning.is_exact:
        inquiry.problems.add(
            table.place(None, column),
            f"this could be {listed(fields, 'or')}. Rename it, or say which under columns, "
            f'as in "{fields[0]}: {table.header[column]}".',
            candidates=fields,
        )
    elif set(fields) == _DOLLARS_OR_COUNT:
        question = Question(
            kind="column",
            subject=table.header[column],
            text=f"In {short_name(table)}, {table.title_of(column)} could be dollars or a count.",
            choices={CLAIMS: "it is dollars", CLAIM_COUNT: "it is a count"},
            spots=column_spots(table, [column]),
        )
        return inquiry.ask(question)
    return fields[0]


def _likely_fields(column: int, meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns) -> tuple[str, ...]:
    """Returns those of a column's fields that its figures and its neighbours leave open. There is always one."""
    fields = meanings[column].fields
    sure_columns: dict[str, int] = {}
    for neighbour in numbers.columns:
        meaning = meanings[neighbour]
        is_sure = meaning.role in FULL_ROLES and len(meaning.fields) == 1
        if is_sure and tags[neighbour] == tags[column]:
            sure_columns[meaning.fields[0]] = neighbour
    if set(fields) == _DOLLARS_OR_COUNT:
        field = _dollars_or_count(column, sure_columns, numbers)
        if field is None:
            return fields
        return (field,)
    missing_fields = tuple(field for field in fields if field not in sure_columns)
    return missing_fields or fields


def _dollars_or_count(column: int, sure_columns: dict[str, int], numbers: NumberColumns) -> str | None:
    """Returns the field of a column of "claims", or None where nothing tells."""
    if _is_marked_as_money(numbers.table, column):
        return CLAIMS
    if CLAIMS in sure_columns:
        if _is_the_count_of(sure_columns[CLAIMS], column, numbers):
            return CLAIM_COUNT
        return CLAIMS
    if not numbers.has_only_whole_numbers(column):
        return CLAIMS
    if PREMIUM in sure_columns and _makes_a_likely_loss_ratio(numbers.ratios(column, sure_columns[PREMIUM])):
        return CLAIMS
    if MEMBER_MONTHS in sure_columns:
        per_member_month = numbers.ratios(column, sure_columns[MEMBER_MONTHS])
        is_small = bool(per_member_month) and max(per_member_month) < _MOST_CLAIMS_A_MEMBER_MONTH
        if is_small and not speaks_of_a_unit(numbers.table):
            return CLAIM_COUNT
        if per_member_month and min(per_member_month) > _LEAST_DOLLARS_A_MEMBER_MONTH:
            return CLAIMS
    if CLAIM_COUNT in sure_columns:
        return CLAIMS
    return None


def _is_marked_as_money(table: TextTable, column: int) -> bool:
    if parse_title(table.header[column]).is_money:
        return True
    cells = table.column(column)
    number_formats = {cell.number_format for cell in cells if isinstance(cell, Stored)}
    return any("$" in text for text in (*cells, *number_formats))


def _is_the_count_of(dollars_column: int, column: int, numbers: NumberColumns) -> bool:
    if not numbers.has_only_whole_numbers(column) or sum(numbers.values(column)) < 0:
        return False
    is_small = max(numbers.ratios(column, dollars_column), default=0) < 1 / _LEAST_DOLLARS_A_CLAIM
    return is_small or parse_title(numbers.table.header[column]).key == "claims"


def _makes_a_likely_loss_ratio(ratios: list[float]) -> bool:
    if not ratios:
        return False
    mean = sum(ratios) / len(ratios)
    return _LEAST_LIKELY_LOSS_RATIO <= mean <= _GREATEST_LIKELY_LOSS_RATIO


def speaks_of_a_unit(table: TextTable) -> bool:
    """Tells whether a caption or a title gives a scale, such as thousands."""
    return any(parse_title(line).scale != 0 for line in (*table.captions, *table.header))


def _find_count_among_claims(meanings: Meanings, tags: dict[int, Tag], numbers: NumberColumns) -> None:
    """Takes "Incurred claims" for a count where it stands beside losses, in small whole numbers."""
    header = numbers.table.header
    claims_columns = [column for column in numbers.columns if meanings[column].fields == (CLAIMS,)]
    losses_columns = [column for column in claims_columns if _speaks_of_losses(header[column])]
    if not losses_columns:
        return
    for column in claims_columns:
        title = parse_title(header[column])
        if meanings[column].is_named or title.has_unit or "claims" not in title.words:
            continue
        neighbours = [neighbour for neighbour in numbers.columns if tags[neighbour] == tags[column]]
        if any(meanings[neighbour].fields == (CLAIM_COUNT,) for neighbour in neighbours):
            continue
        ratios = []
        for losses in losses_columns:
            if losses in neighbours:
                ratios += numbers.ratios(column, losses)
        is_small = bool(ratios) and max(ratios) < 1 / _LEAST_DOLLARS_A_CLAIM
        if is_small and numbers.has_only_whole_numbers(column):
            meanings[column] = meanings[column]._replace(fields=(CLAIM_COUNT,))


def _speaks_of_losses(title: str) -> bool:
    words = parse_title(title).words
    return "loss" in words or "losses" in words
