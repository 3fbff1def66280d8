"""What each column is taken for: by the user's word, by its title, or by its cells."""

import re
from collections.abc import Iterable
from dataclasses import replace

from compliance.errors import Problems, listed, quoted, suggestion
from compliance.intake import trade_words as trade
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name, slug
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, PERIOD_FIELDS, SCOPE, YEAR, Meaning, Role
from compliance.intake.places import ELSEWHERE
from compliance.intake.spelling import words_of
from compliance.intake.title_grammar import measure_of
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.vocabulary import ROW_LABELS, STATE
from compliance.sheets.numerals import looks_like_figure, says_nothing
from compliance.sheets.period_labels import parse_label, part_alone
from compliance.sheets.sheet import Stored
from compliance.sheets.table import Directions, TextTable
from compliance.sheets.titles import key_of, parse_title
from compliance.sheets.totals import says_total

Meanings = dict[int, Meaning]

NO_MEANING = Meaning(Role.UNKNOWN)
_AGE = re.compile(
    r"(?:(?:months?|age|lag|maturity|development|dev|of|in|at|evaluated|as)\W+)*(\d{1,3})(?: ?months?| ?mos\.?)?"
)
_MOST_LABELS_LOOKED_UP = 200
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
        _ask_which_period(table, meanings, left_out, vocabulary, inquiry)
        _know_by_cells(table, meanings, left_out, vocabulary)
        _know_by_caption(table, meanings, left_out, vocabulary)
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


def _ask_which_period(
    table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary, inquiry: Inquiry
) -> None:
    """Where no title names the period, and several columns hold periods."""
    if not vocabulary.is_experience or any(set(own.fields) & set(PERIOD_FIELDS) for own in meanings.values()):
        return
    rivals = {}
    for column in sorted(meanings.keys() - left_out):
        cells = set(filter(None, table.column(column)))
        if (
            not meanings[column].fields
            and len(cells) > 1
            and _are_periods(table.header[column], table.column(column), cells, set())
        ):
            rivals[slug(table.header[column]) or f"column_{table.letters(column).lower()}"] = column
    if len(rivals) > 1:
        text = f"In {short_name(table)}, {listed(map(table.title_of, rivals.values()), 'or')} could date the rows."
        choices = {name: f"it is {table.title_of(column)}" for name, column in rivals.items()}
        spots = [Spot(table, "column", column) for column in rivals.values()]
        meanings[rivals[inquiry.ask(Question("column", YEAR, text, choices, spots))]] = Meaning(
            Role.WHOLE, (YEAR,), is_exact=True
        )


def _know_by_cells(table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary) -> None:
    """A column of periods, of places or of choices needs no known title."""
    for column, meaning in meanings.items():
        cells = {cell for cell in table.column(column) if cell and not says_total(cell)}
        speaks_of_years = bool({"year", "years"} & set(parse_title(table.header[column]).words))
        is_a_figure = meaning.fields and holds_figures(cells) and not (speaks_of_years and not meaning.is_clear)
        if meaning.is_exact or not cells or is_a_figure:
            continue
        taken = {field for other in meanings.values() if other.is_exact for field in other.fields}
        field = _field_of_cells(table, column, cells, taken, vocabulary)
        if field and (column not in left_out or field == STATE):
            meanings[column] = Meaning(Role.WHOLE, (field,), is_exact=field != STATE)
        elif meaning.fields and not holds_figures(cells):
            meanings[column] = NO_MEANING


def _know_by_caption(table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary) -> None:
    """Where columns are titled by age, month or plan alone, the line above says what they hold."""
    of_figures = [
        column
        for column, meaning in meanings.items()
        if column not in left_out
        and not set(meaning.fields) & set(PERIOD_FIELDS)
        and holds_figures(table.column(column))
    ]
    if not vocabulary.is_experience or any(meanings[column].role is Role.WHOLE for column in of_figures):
        return
    ages = {column: match[1] for column in of_figures if (match := _AGE.fullmatch(plain(table.header[column])))}
    for caption in [*reversed(table.titles), table.sheet.title if table.sheet else ""]:
        if len(ages) > 1:
            found = measure_of(tuple(word for word in words_of(caption) if word in trade.ALL and word != "cumulative"))
            if set(found.fields) & {CLAIMS, CLAIM_COUNT} and found.role is not Role.PAID:
                meanings.update(
                    {column: Meaning(Role.UNSURE, found.fields, extra=(age,)) for column, age in ages.items()}
                )
                return
        elif (own := vocabulary.meaning(caption)).role is Role.WHOLE and set(own.fields) <= set(vocabulary.columns) - {
            YEAR,
            SCOPE,
        }:
            for column in of_figures:
                meanings[column] = _under_caption(own, table.header[column], vocabulary)
            return


def _under_caption(caption: Meaning, title: str, vocabulary: Vocabulary) -> Meaning:
    whole = caption._replace(is_exact=False)
    if place := vocabulary.places.exactly(title):
        return whole._replace(place=place)
    if part_alone(title) or says_total(title) or not title:
        return whole
    if vocabulary.meaning(title).role is Role.OTHER:
        return Meaning(Role.OTHER)
    words = words_of(title)
    return whole._replace(role=Role.PART if trade.PARTS & set(words) else Role.UNSURE, extra=words)


def _field_of_cells(table: TextTable, column: int, cells: set[str], taken: set[str], vocabulary: Vocabulary) -> str:
    if vocabulary.is_experience and _are_periods(table.header[column], table.column(column), cells, taken):
        return YEAR
    if len(cells) > _MOST_LABELS_LOOKED_UP:
        return ""
    places = [vocabulary.places.exactly(cell) for cell in cells] if vocabulary.is_experience else [None]
    is_ours = any(place and place.scope != ELSEWHERE for place in places)
    is_spelt_out = any(place and len(cell) > 2 for place, cell in zip(places, cells, strict=False))
    if is_ours or (all(places) and (is_spelt_out or len(places) > 2 or key_of(table.header[column]) == STATE)):
        return STATE
    choices = {choice.field for cell in cells if (choice := vocabulary.choice_in(cell))} - taken
    return choices.pop() if len(choices) == 1 else ""


def _are_periods(title: str, column: list[str], cells: set[str], taken: set[str]) -> bool:
    words = set(words_of(title))
    if words & trade.NO_EXPERIENCE_PERIOD or trade.VALUATION_TITLES.search(title.lower()):
        return False
    if YEAR in taken:
        return all(map(part_alone, cells))
    if taken & set(PERIOD_FIELDS):
        return False
    labels = {cell: parse_label(cell) for cell in cells}
    figures = [cell for cell in cells if looks_like_figure(cell) or isinstance(cell, Stored)]
    years = sorted(label.period.year for cell in figures if (label := labels[cell]))
    # Counts near 2,000 are no years.
    are_consecutive = len(years) == len(figures) and (not years or years[-1] - years[0] < 2 * len(years))
    is_titled_otherwise = bool(title) and len(years) == 1 and key_of(title) != "rowlabels" and len(column) == 1
    return any(labels.values()) and are_consecutive and not is_titled_otherwise


def without_captions(table: TextTable) -> TextTable:
    """A copy on which figures can be compared as they are printed, and which is told nothing."""
    return replace(table, titles=[], footnotes=[], shared_captions=[], headings={}, beside_a_unit={}, understood=[])
