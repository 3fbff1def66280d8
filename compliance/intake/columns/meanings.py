"""What each column is taken for: by the user's word, by its title, or by its cells."""

from collections.abc import Iterable
from dataclasses import replace

from compliance.errors import Problems, listed, quoted, suggestion
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import PERIOD_FIELDS, SCOPE, YEAR, Meaning, Role
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.vocabulary import ROW_LABELS, STATE
from compliance.sheets.numerals import looks_like_figure, says_nothing
from compliance.sheets.table import Directions, TextTable
from compliance.sheets.titles import key_of, parse_title

Meanings = dict[int, Meaning]

NO_MEANING = Meaning(Role.UNKNOWN)
_OLD_NAMES_OF_THE_PERIOD = ("month", "quarter")


def plain(title: str) -> str:
    return " ".join(title.lower().split())


def titled(table: TextTable, title: str) -> list[int]:
    """The columns that the user means by a title, or by a letter."""
    for same in (plain, key_of):
        if columns := [column for column, own in enumerate(table.header) if same(own) == same(title) != ""]:
            return columns
    letters = plain(title).removeprefix("column ").upper()
    return [column for column in range(len(table.header)) if table.letters(column) == letters and not table.is_typed]


def holds_figures(cells: Iterable[str]) -> bool:
    filled = [cell for cell in set(cells) if not says_nothing(cell)]
    return 2 * sum(map(looks_like_figure, filled)) > len(filled)


def is_a_code(title: str, meaning: Meaning) -> bool:
    """Whether a column of numbers names something, as "Plan code" and "Age" do."""
    words = parse_title(title).words
    if meaning.fields or set(words) & (trade.DERIVED | trade.FACTOR | trade.CLAIMS | trade.PREMIUM):
        return False
    is_named = bool(
        set(words) & (trade.SEGMENT_TITLES | trade.VERSION_TITLES | trade.PERIOD_NOUNS | {"id", "code", "zip"})
    )
    text = " ".join(words)
    return is_named or bool(trade.VALUATION_TITLES.search(text) or trade.MEMBER_IDS.fullmatch(text))


def stated_meanings(
    table: TextTable, vocabulary: Vocabulary, directions: Directions, problems: Problems
) -> tuple[Meanings, set[int]]:
    """By the titles and the user's directions, with the columns that the user left out."""
    meanings = {column: vocabulary.meaning(title) for column, title in enumerate(table.header)}
    named: dict[int, str] = {}
    for name, title in directions.titles_named:
        field = YEAR if name in _OLD_NAMES_OF_THE_PERIOD and vocabulary.is_experience else name
        if field not in vocabulary.columns and not (vocabulary.is_experience and field in ROW_LABELS):
            known = vocabulary.columns
            remedy = f'Write "{title}: {name}".' if title in known else suggestion(name, known)
            problems.add(f"{directions.place}.columns", f"{quoted(name)} is not a column of this standard. {remedy}")
            continue
        for column in titled(table, title):
            if named.setdefault(column, field) != field:
                problems.add(f"{directions.place}.columns", f"{quoted(title)} is given twice. Keep one.")
            meanings[column] = meanings[column]._replace(
                role=Role.WHOLE, fields=(field,), extra=(), is_exact=True, is_named=True
            )
    left_out = {column for title in directions.leave_out for column in titled(table, title)} - set(named)
    return meanings | dict.fromkeys(left_out, NO_MEANING), left_out


def require_titles(tables: list[TextTable], directions: Directions, problems: Problems) -> None:
    """Each title in the directions must be that of a column in one table at least."""
    header = [title for table in tables for title in table.header if title]
    lines = [line.lower() for table in tables for line in (*table.captions, *table.headings.values(), table.name)]
    places = {f"{directions.place}.columns.{field}": list(titles) for field, titles in directions.columns.items()}
    places[directions.place] = [
        words for words in directions.leave_out if not any(words.lower() in line for line in lines)
    ]
    for place, titles in places.items():
        for title in titles:
            is_a_label = place == directions.place and _is_a_label(title, tables)
            if not is_a_label and not any(titled(table, title) for table in tables):
                problems.add(place, f"{tables[0].name} has no column {quoted(title)}. {suggestion(title, header)}")


def _is_a_label(words: str, tables: list[TextTable]) -> bool:
    """Only words that raise a doubt may be dismissed. To name any other label would seem to leave its rows out."""
    cells = (cell.lower() for table in tables for row in table.rows for cell in row)
    return bool(trade.PROJECTED.search(words)) and any(words.lower() in cell for cell in cells)


def meanings_of(table: TextTable, vocabulary: Vocabulary, inquiry: Inquiry) -> tuple[Meanings, set[int]]:
    """Empty columns are settled here, and are not among them."""
    meanings, left_out = stated_meanings(table, vocabulary, inquiry.directions, inquiry.problems)
    if table.is_typed:
        _refuse_unknown_names(table, meanings, vocabulary, inquiry.problems)
    for column in list(meanings):
        if not any(table.column(column)):
            del meanings[column]
            if table.header[column]:
                inquiry.settle(Spot(table, "column", column), "explained", "Empty")
    if not table.is_typed:
        _ask_about_hidden(table, meanings, inquiry)
    return meanings, left_out & set(meanings)


def _refuse_unknown_names(table: TextTable, meanings: Meanings, vocabulary: Vocabulary, problems: Problems) -> None:
    for column, meaning in meanings.items():
        if not meaning.is_exact:
            title, names = (
                table.header[column],
                [*vocabulary.columns, *(ROW_LABELS if vocabulary.is_experience else ())],
            )
            problems.add(table.place(None, column), f"{quoted(title)} is not a column here. {suggestion(title, names)}")
            meanings[column] = NO_MEANING


def _ask_about_hidden(table: TextTable, meanings: Meanings, inquiry: Inquiry) -> None:
    hidden = [column for column in meanings if table.is_hidden_column(column)]
    if hidden:
        inquiry.note_hidden(f"Hidden in {short_name(table)}: {listed(map(table.title_of, hidden))}.")
    visible = {(meaning.fields, meaning.place) for column, meaning in meanings.items() if column not in hidden}
    for column in hidden:
        meaning = meanings[column]
        if not meaning.fields or meaning.is_named or set(meaning.fields) & {*PERIOD_FIELDS, SCOPE, STATE}:
            continue
        choices = {"use": "it is read like any other", "leave_out": "it is left out"}
        if (meaning.fields, meaning.place) in visible and meaning.role is Role.WHOLE:
            choices = dict(reversed(choices.items()))
        spot, text = Spot(table, "column", column), f"In {short_name(table)}, {table.title_of(column)} is hidden."
        if inquiry.ask(Question("hidden", table.header[column], text, choices, [spot])) == "leave_out":
            inquiry.settle(spot, "set_aside", "Hidden")
            del meanings[column]


def without_captions(table: TextTable) -> TextTable:
    """A copy on which figures can be compared as they are printed, and which is told nothing."""
    return replace(table, titles=[], footnotes=[], shared_captions=[], headings={}, beside_a_unit={}, understood=[])
