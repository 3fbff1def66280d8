"""What each column is taken for, by the user's word or by its title."""

from collections.abc import Iterable

from compliance.errors import Problems, listed, quoted, suggestion
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name, with_first
from compliance.intake.meaning import PERIOD_FIELDS, SCOPE, YEAR, Meaning, Role
from compliance.intake.vocabulary import MISSOURI, Vocabulary
from compliance.patterns import lazy_pattern
from compliance.rulebook.vocabulary import ROW_LABELS, STATE
from compliance.sheets.numerals import looks_like_figure, says_nothing
from compliance.sheets.table import Directions, TextTable
from compliance.sheets.titles import key_of, parse_title

Meanings = dict[int, Meaning]
"""By the position of each column."""

NO_MEANING = Meaning(Role.UNKNOWN)

_OLD_NAMES_OF_THE_PERIOD = ("month", "quarter")
_WORDS_OF_MONEY = trade.ADDITIONS | {"fee", "fees", "charge", "charges", "refund", "refunds"}
_WORDS_OF_A_FIGURE = trade.DERIVED | trade.FACTOR | trade.CLAIMS | trade.PREMIUM | trade.DEDUCTIONS | _WORDS_OF_MONEY
_WORDS_OF_A_CODE = trade.SEGMENT_TITLES | trade.VERSION_TITLES | trade.PERIOD_NOUNS | {"id", "code", "zip"}
_FACTOR_OR_PERCENTAGE = lazy_pattern(r"^-?[012]?[.,]\d+$|%")
_FIELDS_READ_EVEN_IF_HIDDEN = frozenset({*PERIOD_FIELDS, SCOPE, STATE})


def plain(title: str) -> str:
    """Returns a title in lower case, with single spaces."""
    return " ".join(title.lower().split())


def titled(table: TextTable, title: str) -> list[int]:
    """Finds the columns that the user means by a title, or by a letter."""
    for normalize in (plain, key_of):
        wanted = normalize(title)
        columns = [column for column, heading in enumerate(table.header) if normalize(heading) == wanted]
        if wanted and columns:
            return columns
    if table.is_entered:
        return []
    letters = plain(title).removeprefix("column ").upper()
    return [column for column in range(len(table.header)) if table.letters(column) == letters]


def holds_figures(cells: Iterable[str]) -> bool:
    """Tells whether most of the different cells that say anything are figures."""
    filled = [cell for cell in set(cells) if not says_nothing(cell)]
    figure_count = sum(map(looks_like_figure, filled))
    return 2 * figure_count > len(filled)


def is_a_code(title: str, meaning: Meaning) -> bool:
    """Tells whether a column of numbers names something, as "Plan code" and "Age" do."""
    words = parse_title(title).words
    if meaning.fields or _WORDS_OF_A_FIGURE.intersection(words):
        return False
    if _WORDS_OF_A_CODE.intersection(words):
        return True
    text = " ".join(words)
    return bool(trade.VALUATION_TITLES.search(text) or trade.MEMBER_IDS.fullmatch(text))


def is_a_factor_of_a_segment(title: str, cells: Iterable[str]) -> bool:
    """Tells whether a column such as "Network savings" holds factors or percentages, though "Network" is a code."""
    words = set(parse_title(title).words)
    if words.isdisjoint(trade.SEGMENT_TITLES) or words <= _WORDS_OF_A_CODE | trade.COUNTING:
        return False
    figures = [cell for cell in cells if looks_like_figure(cell) and cell not in ("0", "1")]
    return bool(figures) and all(map(_FACTOR_OR_PERCENTAGE.search, figures))


def stated_meanings(
    table: TextTable, vocabulary: Vocabulary, directions: Directions, problems: Problems
) -> tuple[Meanings, set[int]]:
    """Returns what the titles and the user's directions say of each column, and the columns that the user left out."""
    meanings = {column: vocabulary.meaning(title) for column, title in enumerate(table.header)}
    if vocabulary.names_missouri(table.header):
        meanings[table.header.index(MISSOURI)] = NO_MEANING
    place = f"{directions.place}.columns"
    named_fields: dict[int, str] = {}
    for name, title in directions.titles_named:
        field = _field_called(name, vocabulary)
        if field is None:
            remedy = _remedy_for_unknown_field(name, title, vocabulary)
            problems.add(place, f"{quoted(name)} is not a column of this standard. {remedy}")
            continue
        for column in titled(table, title):
            first_field = named_fields.setdefault(column, field)
            if first_field != field:
                problems.add(place, f"{quoted(title)} is given twice. Keep one.")
            meanings[column] = named_as(field, meanings[column], vocabulary)
    left_out = {column for title in directions.leave_out for column in titled(table, title)} - set(named_fields)
    for column in left_out:
        meanings[column] = NO_MEANING
    return meanings, left_out


def named_as(field: str, meaning: Meaning, vocabulary: Vocabulary) -> Meaning:
    """Returns the meaning of a column that the user named. To name a part does not say which columns make the whole."""
    named = vocabulary.meaning_of_field(field)
    return meaning._replace(
        role=named.role, fields=named.fields, extra=named.extra, part=named.part, is_exact=True, is_named=not named.part
    )


def _field_called(name: str, vocabulary: Vocabulary) -> str | None:
    """Returns the field that a key under `columns` stands for, if there is one."""
    if vocabulary.is_experience and name in _OLD_NAMES_OF_THE_PERIOD:
        return YEAR
    if name in _field_names(vocabulary):
        return name
    return None


def _field_names(vocabulary: Vocabulary) -> list[str]:
    if vocabulary.is_experience:
        return [*vocabulary.columns, *ROW_LABELS]
    return list(vocabulary.columns)


def _remedy_for_unknown_field(name: str, title: str, vocabulary: Vocabulary) -> str:
    is_the_wrong_way_round = title in vocabulary.columns
    if is_the_wrong_way_round:
        return f'Write "{title}: {name}".'
    return suggestion(name, vocabulary.columns)


def require_titles(tables: list[TextTable], directions: Directions, problems: Problems) -> None:
    """Adds a problem for each title in the directions that no table has."""
    all_titles = [title for table in tables for title in table.header if title]

    def require(title: str, place: str) -> None:
        if not any(titled(table, title) for table in tables):
            problems.add(place, f"{tables[0].name} has no column {quoted(title)}. {suggestion(title, all_titles)}")

    for field, title in directions.titles_named:
        require(title, f"{directions.place}.columns.{field}")
    for words in directions.leave_out:
        if not _is_in_a_caption(words, tables) and not _is_a_doubtful_label(words, tables):
            require(words, directions.place)


def _is_in_a_caption(words: str, tables: list[TextTable]) -> bool:
    """Tells whether the words stand in a caption, a heading or the name of any table."""
    for table in tables:
        lines = [*table.captions, *table.headings.values(), table.name]
        if any(words.lower() in line.lower() for line in lines):
            return True
    return False


def _is_a_doubtful_label(words: str, tables: list[TextTable]) -> bool:
    """Tells whether the words stand in a cell, and raise a doubt there.

    Only such words may be dismissed. To name any other label would seem to leave its rows out.
    """
    if not trade.PROJECTED.search(words):
        return False
    for table in tables:
        for row in table.rows:
            if any(words.lower() in cell.lower() for cell in row):
                return True
    return False


def meanings_of(table: TextTable, vocabulary: Vocabulary, inquiry: Inquiry) -> tuple[Meanings, set[int]]:
    """Returns the meaning of each column, and the columns that the user left out.

    Empty columns, and hidden ones that are not read, are entered in the account here, and are in neither.
    """
    meanings, left_out = stated_meanings(table, vocabulary, inquiry.directions, inquiry.problems)
    if table.is_entered:
        _refuse_unknown_names(table, meanings, vocabulary, inquiry.problems)
    _drop_empty_columns(table, meanings, inquiry)
    if not table.is_entered:
        _ask_about_hidden_columns(table, meanings, inquiry)
    return meanings, left_out & set(meanings)


def _refuse_unknown_names(table: TextTable, meanings: Meanings, vocabulary: Vocabulary, problems: Problems) -> None:
    for column, meaning in meanings.items():
        if meaning.is_exact:
            continue
        title = table.header[column]
        remedy = suggestion(title, _field_names(vocabulary))
        problems.add(table.place(None, column), f"{quoted(title)} is not a column here. {remedy}")
        meanings[column] = NO_MEANING


def _drop_empty_columns(table: TextTable, meanings: Meanings, inquiry: Inquiry) -> None:
    for column in list(meanings):
        if any(table.column(column)):
            continue
        del meanings[column]
        if table.header[column]:
            inquiry.settle_column(table, column, "explained", "Empty")


def _ask_about_hidden_columns(table: TextTable, meanings: Meanings, inquiry: Inquiry) -> None:
    """Asks whether each hidden column that would be read is meant to be, and drops its meaning if it is not."""
    hidden_columns = [column for column in meanings if table.is_hidden_column(column)]
    if not hidden_columns:
        return
    inquiry.note_hidden(f"Hidden in {short_name(table)}: {listed(map(table.title_of, hidden_columns))}.")
    visible = {(meaning.fields, meaning.place) for column, meaning in meanings.items() if column not in hidden_columns}
    for column in hidden_columns:
        meaning = meanings[column]
        if not meaning.fields or meaning.is_named or _FIELDS_READ_EVEN_IF_HIDDEN.intersection(meaning.fields):
            continue
        choices = {"use": "it is read like any other", "leave_out": "it is left out"}
        has_a_visible_twin = meaning.role is Role.WHOLE and (meaning.fields, meaning.place) in visible
        if has_a_visible_twin:
            choices = with_first("leave_out", choices)
        question = Question(
            kind="hidden",
            subject=table.header[column],
            text=f"In {short_name(table)}, {table.title_of(column)} is hidden.",
            choices=choices,
            spots=column_spots(table, [column]),
        )
        if inquiry.ask(question) == "leave_out":
            inquiry.settle_column(table, column, "set_aside", "Hidden")
            del meanings[column]
