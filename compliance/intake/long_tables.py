"""Plans how a long table, such as an extract by member and month, is added up before it is read."""

from compliance.errors import Problems, quoted
from compliance.figures.kinds import WORD_KINDS
from compliance.figures.period_labels import parse_label
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import holds_figures, is_a_code, stated_meanings, titled
from compliance.intake.meaning import IN_FORCE, LIFE_YEARS, MEMBER_MONTHS, Meaning, Role
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.condensing import CondensingPlan
from compliance.sheets.decimal_marks import decimal_mark
from compliance.sheets.table import Directions, TextTable

_ROWS_SAMPLED = 200
_ROWS_SEARCHED_FOR_REPEATS = 2000
_MOST_VALUES_OF_A_LABEL = 20
_FEWEST_ROWS_A_LABEL = 3
_MOST_EMPTY_SHARE_OF_A_KEY = 1 / 4
_EXPOSURE_FIELDS = frozenset({MEMBER_MONTHS, LIFE_YEARS, IN_FORCE})


def plan_condensing(table: TextTable, vocabulary: Vocabulary, directions: Directions) -> CondensingPlan | None:
    """Says which columns are added up, which keep rows apart, and which are mere labels.

    Returns None for a table with nothing to add, or whose rows depend on their neighbours, as those under a heading do.
    """
    if table.headings or table.ragged or table.is_turned:
        return None
    if directions.skip_rows or directions.use_rows:
        return None  # Once it is added to others, a row cannot be picked out.
    meanings, left_out = stated_meanings(table, vocabulary, directions, Problems())
    kept_by = {column for title in directions.keep for column in titled(table, title)}
    summed = []
    keys = []
    labels = []
    for column, meaning in meanings.items():
        title = table.header[column]
        cells = [row[column] for row in table.rows[:_ROWS_SAMPLED]]
        if _is_added(meaning, vocabulary):
            summed.append(column)
        elif meaning.fields or column in kept_by or _are_untitled_periods(title, cells):
            if _holds_words(meaning, vocabulary) and _may_continue_from_above(cells):
                return None
            keys.append(column)
        elif column in left_out or not holds_figures(cells) or is_a_code(title, meaning):
            labels.append(column)
        elif meaning.role is Role.UNKNOWN and not any("%" in cell for cell in cells):
            summed.append(column)
    if not summed:
        return None
    mark = directions.decimal or decimal_mark(table, dict.fromkeys(summed, "number"))
    return CondensingPlan(summed=tuple(summed), keys=tuple(keys), labels=tuple(labels), mark=mark)


def _is_added(meaning: Meaning, vocabulary: Vocabulary) -> bool:
    if not meaning.fields or meaning.is_a_period:
        return False
    return all(field in vocabulary.added_fields for field in meaning.fields)


def _are_untitled_periods(title: str, cells: list[str]) -> bool:
    return not title and all(map(parse_label, cells))


def _holds_words(meaning: Meaning, vocabulary: Vocabulary) -> bool:
    """Tells whether a column that keeps rows apart is a period or a label, as opposed to a factor."""
    if not meaning.fields or meaning.is_a_period:
        return True
    spec = vocabulary.columns.get(meaning.fields[0])
    return spec is None or spec.type in WORD_KINDS


def _may_continue_from_above(cells: list[str]) -> bool:
    """Tells whether so many labels are empty that each may hold for the rows below it."""
    return any(cells) and cells.count("") > len(cells) * _MOST_EMPTY_SHARE_OF_A_KEY


def describe_repeated_member(table: TextTable, vocabulary: Vocabulary) -> str:
    """Returns a message if one member has exposure twice in a period, as on the lines of claims, or else nothing.

    Only the first rows are searched.
    """
    meanings = dict(enumerate(map(vocabulary.meaning, table.header)))
    id_columns = [column for column, title in enumerate(table.header) if _is_a_member_id(title)]
    exposure_columns = [column for column, meaning in meanings.items() if _EXPOSURE_FIELDS.intersection(meaning.fields)]
    if not id_columns or not exposure_columns:
        return ""
    key_columns = list(id_columns)
    for column, meaning in meanings.items():
        # Rows that differ in a benefit or a plan are seen to later.
        if meaning.is_a_period or (not meaning.fields and _has_few_values(table, column)):
            key_columns.append(column)
    id_column = id_columns[0]
    exposure_column = exposure_columns[0]
    first_rows: dict[tuple[str, ...], int] = {}
    for row, cells in enumerate(table.rows[:_ROWS_SEARCHED_FOR_REPEATS]):
        has_exposure = bool(cells[exposure_column].strip("0.-"))
        if not cells[id_column] or not has_exposure:
            continue
        key = tuple(cells[column] for column in key_columns)
        first_row = first_rows.setdefault(key, row)
        if first_row != row:
            return (
                f"{table.title_of(id_column)} {quoted(cells[id_column])} has {table.title_of(exposure_column)} "
                f"twice in one period, at {table.short_place(first_row)} and {table.short_place(row)}."
            )
    return ""


def _is_a_member_id(title: str) -> bool:
    return bool(trade.MEMBER_IDS.fullmatch(" ".join(words_of(title))))


def _has_few_values(table: TextTable, column: int) -> bool:
    rows = table.rows[:_ROWS_SEARCHED_FOR_REPEATS]
    value_count = len({cells[column] for cells in rows})
    return value_count <= min(_MOST_VALUES_OF_A_LABEL, len(rows) / _FEWEST_ROWS_A_LABEL)
